import io
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfWriter
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.utils import ImageReader
from reportlab.platypus import Frame, PageBreak, Paragraph, Table

from compliance import limits
from compliance.errors import ComplianceError
from compliance.filed_documents.locating import box_of
from compliance.filed_documents.model import Box
from compliance.filed_documents.pictures import picture_of
from compliance.filed_documents.reading import read_document
from tests.filed_documents.support import PROSE, on_canvas, story_as_pdf, typed

BODY = ParagraphStyle("body", fontName="Times-Roman", fontSize=10, leading=12, spaceAfter=8)
EXHIBIT = """\
                 Earned     Incurred
Year            Premium       Claims
---------    ----------   ----------
2023         $  410,000   $  250,500
2024            432,100      (1,200)
Total 2023-
2024         $  842,100   $  249,300
"""
CELLS = [
    ("Year", "Earned Premium", "Incurred Claims"),
    ("2023", "$410,000", "$250,500"),
    ("2024", "432,100", "(1,200)"),
    ("Total 2023-2024", "$842,100", "$249,300"),
]


def read(content):
    return read_document(content, "memo.pdf")


def cells_in(content):
    (table,) = read(content).tables
    return [*table.header, *(row.cells for row in table.rows)]


def texts(content, kind):
    return [passage.text for passage in read(content).passages if passage.kind == kind]


def scan(canvas):
    canvas.drawImage(ImageReader(Image.new("L", (60, 80), 200)), 0, 0, 612, 792)


def turned_page(text_turns, page_turns):
    def draw(canvas):
        canvas.translate(306, 396)
        canvas.rotate(90 * text_turns)
        canvas.translate(-250, -600)
        typed(EXHIBIT)(canvas)

    writer = PdfWriter(clone_from=io.BytesIO(on_canvas(draw)))
    writer.pages[0].rotate(90 * page_turns)
    file = io.BytesIO()
    writer.write(file)
    return file.getvalue()


def test_a_typed_exhibit_keeps_its_signs_and_its_wrapped_total():
    assert cells_in(on_canvas(typed(EXHIBIT))) == CELLS


@pytest.mark.parametrize(
    "total",
    ["Total\n2023-2024    $  842,100   $  249,300", "Total        $  842,100   $  249,300\n2023-2024"],
)
def test_a_wrapped_total_never_becomes_a_row_for_a_period(total):
    assert cells_in(on_canvas(typed(EXHIBIT.partition("Total")[0] + total))) == CELLS


def test_a_heading_among_the_rows_stays_a_row_of_its_own():
    labels = ["Texas", "2024", "Total", "Nationwide", "2024"]
    lines = ["Year        Premium   Claims"]
    lines += [label if label in ("Texas", "Nationwide") else f"{label:14}1,000      600" for label in labels]
    assert [row[0] for row in cells_in(on_canvas(typed("\n".join(lines))))[1:]] == labels


def test_a_band_beside_titles_that_are_merged_down_covers_its_own_columns():
    rows = [
        ["Year", "Policies\nin Force", "Claims", "", ""],
        ["", "", "Paid", "Reserve", "Incurred"],
        ["2024", "748", "1,100", "49", "1,149"],
    ]
    spans = [("SPAN", (2, 0), (4, 0)), ("SPAN", (0, 0), (0, 1)), ("SPAN", (1, 0), (1, 1))]
    table = Table(rows, colWidths=70, style=[("ALIGN", (0, 0), (-1, -1), "CENTER"), *spans])
    titles = ("Year", "Policies in Force", "Claims Paid", "Claims Reserve", "Claims Incurred")
    assert cells_in(story_as_pdf([table]))[0] == titles


def test_bands_that_are_typed_between_dashes_reach_as_far_as_those():
    text = """\
        ------------ Texas -----------   ---- Nationwide ----
Year    Policies    Premium     Claims    Policies     Claims
2024         700      1,000        600       1,500      5,000"""
    titles = ("Year", "Texas Policies", "Texas Premium", "Texas Claims", "Nationwide Policies", "Nationwide Claims")
    assert cells_in(on_canvas(typed(text)))[0] == titles


def test_cells_with_no_more_than_a_space_between_them_are_parted():
    rows = [("Year", "Subscribers", "Earned premium", "Incurred claims"), ("2024", "1,010", "$3,105,000", "$2,391,000")]
    style = [(side, (0, 0), (-1, -1), 1.5) for side in ("LEFTPADDING", "RIGHTPADDING")]
    assert cells_in(story_as_pdf([Table(rows, style=style)])) == rows


def test_a_table_that_is_drawn_column_by_column_is_read_by_rows():
    def draw(canvas):
        for column in range(3):
            for row, cells in enumerate(CELLS):
                canvas.drawRightString(160 + 120 * column, 600 - 16 * row, cells[column])

    assert cells_in(on_canvas(draw)) == CELLS


@pytest.mark.parametrize("text_turns", range(4))
@pytest.mark.parametrize("page_turns", range(4))
def test_a_turned_page_is_read_upright_and_its_figure_is_found_in_its_picture(text_turns, page_turns):
    content = turned_page(text_turns, page_turns)
    assert cells_in(content) == CELLS
    document = read(content)
    passage = document.passages[1]
    start = passage.text.index("250,500")
    box = box_of(document, passage, start, start + 7)
    # Seven letters of Courier at 9 points.
    assert max(box.right - box.left, box.bottom - box.top) == pytest.approx(7 * 5.4, abs=1)
    page = Image.open(io.BytesIO(picture_of(content, 1, None))).convert("L")
    assert page.crop([2 * edge for edge in box]).getextrema()[0] < 100
    row = document.tables[0].rows[0].box
    assert row.left - 3 < box.left < box.right < row.right + 3
    assert row.top - 3 < box.top < box.bottom < row.bottom + 3


def test_a_watermark_on_a_diagonal_is_left_out():
    def draw(canvas):
        typed(EXHIBIT)(canvas)
        canvas.rotate(45)
        canvas.drawString(540, 400, "DRAFT 2")

    assert cells_in(on_canvas(draw)) == CELLS


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("The form had 1,385<sup>2</sup> subscribers at the end of the year.", "had 1,385 subscribers"),
        ("We give the experience of this state a weight of 0.77<sup>12</sup>. It is low.", "of 0.77. It"),
        ("We give the experience of this state a weight of 77.5%.<sup>1</sup> It is low.", "of 77.5%. It"),
        ("<sup>1</sup>200 claims were counted in the state in that year.", "200 claims"),
    ],
)
def test_a_raised_mark_never_becomes_a_digit(markup, text):
    assert f" {text}" in " " + texts(story_as_pdf([Paragraph(markup, BODY)]), "paragraph")[-1]


@pytest.mark.parametrize("alignment", [0, 4])
def test_two_columns_of_text_are_read_one_after_the_other(alignment):
    def draw(canvas):
        style = ParagraphStyle("column", BODY, alignment=alignment)
        for left, opening in ((60, "First."), (320, "Second.")):
            Frame(left, 300, 200, 400).addFromList([Paragraph(f"{opening} {PROSE}", style)] * 2, canvas)

    assert texts(on_canvas(draw), "paragraph") == [f"First. {PROSE}"] * 2 + [f"Second. {PROSE}"] * 2


def test_running_heads_are_told_from_headings_and_text():
    heading = ParagraphStyle("heading", BODY, fontName="Times-Bold")
    story = []
    for title in ("Trend", "Credibility"):
        story += [Paragraph(title, heading), Paragraph(PROSE, BODY), PageBreak()]
    content = story_as_pdf(story)
    assert texts(content, "heading") == ["Trend", "Credibility"]
    assert texts(content, "paragraph") == [PROSE, PROSE]
    assert texts(content, "margin") == [
        "Example Mutual, rates for 2027",
        "Page 1",
        "Example Mutual, rates for 2027",
        "Page 2",
    ]


def test_a_table_under_a_new_caption_does_not_go_on_from_the_page_before():
    story = []
    for place in ("Texas", "Nationwide"):
        story += [Paragraph(f"{place} experience", BODY), Table(CELLS), PageBreak()]
    assert [table.captions for table in read(story_as_pdf(story)).tables] == [
        ("Texas experience",),
        ("Nationwide experience",),
    ]


def test_dots_that_lead_to_a_value_part_it_from_its_label():
    assert texts(on_canvas(typed("Annual trend ........ 6.8%")), "row") == ["Annual trend\t6.8%"]


def test_a_scan_is_refused_with_the_remedy():
    with pytest.raises(ComplianceError, match=r"memo.pdf: this PDF is a scan.*by hand on the form"):
        read(on_canvas(scan, scan))


def test_text_that_was_recognized_in_a_scan_is_not_trusted():
    def recognized(canvas):
        scan(canvas)
        text = canvas.beginText(50, 700)
        text.setTextRenderMode(3)
        text.textLines(EXHIBIT)
        canvas.drawText(text)

    with pytest.raises(ComplianceError, match="a digit may be wrong"):
        read(on_canvas(recognized))


def test_the_scanned_pages_of_a_file_are_named():
    document = read(on_canvas(typed(EXHIBIT), scan, scan))
    assert len(document.tables) == 1
    assert document.cautions[0].startswith("Pages 2, 3 of memo.pdf hold only a picture.")


def test_a_font_that_names_no_letters_is_refused():
    def draw(canvas):
        from reportlab.pdfbase import pdfmetrics, ttfonts

        pdfmetrics.registerFont(ttfonts.TTFont("Vera", "Vera.ttf", asciiReadable=False))
        canvas.setFont("Vera", 9)
        canvas.drawString(50, 700, PROSE[:100])

    with pytest.raises(ComplianceError, match="does not say which letters"):
        read(on_canvas(draw).replace(b"/ToUnicode", b"/NoUnicode"))


def test_a_password_is_refused_and_a_lock_on_changes_is_not():
    with pytest.raises(ComplianceError, match=r"encrypted.*without a password.*by hand"):
        read(on_canvas(typed(EXHIBIT), encrypt="secret"))
    assert cells_in(on_canvas(typed(EXHIBIT), encrypt=StandardEncryption("", "owner", canModify=0))) == CELLS


@pytest.mark.parametrize(
    ("limit", "value", "words"),
    [("FILED_PAGES", 1, "1 pages"), ("FILED_BYTES", 100, "MB"), ("FILED_CHARACTERS", 50, "50 characters")],
)
def test_a_file_past_a_limit_is_refused(monkeypatch, limit, value, words):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(ComplianceError, match=f"over the limit of .*{words}.*by hand"):
        read(on_canvas(typed(EXHIBIT), typed(EXHIBIT)))


def test_a_file_that_is_cut_short_is_called_damaged():
    with pytest.raises(ComplianceError, match="this PDF is damaged"):
        read(on_canvas(typed(EXHIBIT))[:300])


@pytest.mark.parametrize(("page", "box"), [(2, None), (1, Box(900, 10, 950, 20)), (1, Box(9, 9, 1, float("nan")))])
def test_a_picture_of_no_place_is_refused(page, box):
    with pytest.raises(ComplianceError, match="Choose the file"):
        picture_of(on_canvas(typed(EXHIBIT)), page, box)


def test_threads_read_and_draw_at_once():
    content = on_canvas(typed(EXHIBIT))
    picture = picture_of(content, 1, Box(50, 85, 250, 160))
    with ThreadPoolExecutor(4) as pool:
        results = pool.map(lambda _: (cells_in(content), picture_of(content, 1, Box(50, 85, 250, 160))), range(12))
        assert list(results) == [(CELLS, picture)] * 12


def test_titles_in_capitals_that_touch_are_cut_between_their_columns():
    memorandum = Path(__file__).parents[1] / "extraction/memoranda/libreoffice-auto-decrease/memorandum.pdf"
    headers = [table.header for table in read(memorandum.read_bytes()).tables]
    assert (("Accident Year", "Earned Premium", "Incurred Losses", "Claim Count"),) in headers
