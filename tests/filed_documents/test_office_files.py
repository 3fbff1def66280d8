import docx
import openpyxl
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from compliance import limits
from compliance.errors import ComplianceError
from compliance.filed_documents.locating import location_of
from compliance.filed_documents.reading import read_document
from compliance.files.decoding import OLD_OFFICE
from tests.filed_documents.support import saved


def with_table(rows):
    document = docx.Document()
    table = document.add_table(0, len(rows[0]))
    for texts in rows:
        for cell, text in zip(table.add_row().cells, texts, strict=True):
            cell.text = text
    return document, table


def cells_in(document):
    (table,) = read_document(saved(document), "memo.docx").tables
    return [*table.header, *(row.cells for row in table.rows)]


def test_word_is_read_without_deleted_and_hidden_text():
    document = docx.Document()
    document.styles.add_style("Aside", docx.enum.style.WD_STYLE_TYPE.CHARACTER).font.hidden = True
    paragraph = document.add_paragraph("The trend is ")
    paragraph._p.append(parse_xml(f"<w:del {nsdecls('w')}><w:r><w:delText>5.0%</w:delText></w:r></w:del>"))
    paragraph._p.append(parse_xml(f"<w:ins {nsdecls('w')}><w:r><w:t>6.8%</w:t></w:r></w:ins>"))
    paragraph.add_run(" or 9%").font.hidden = True
    paragraph.add_run(" or 10%", style="Aside")
    paragraph.add_run(".")
    read = read_document(saved(document), "memo.docx")
    assert [(passage.text, passage.location.part) for passage in read.passages] == [
        ("The trend is 6.8%.", "paragraph 1")
    ]
    assert "tracked changes" in read.cautions[0]
    assert "hidden text" in read.cautions[1]


def test_a_row_whose_deletion_is_tracked_is_left_out():
    document, table = with_table([("Year", "Premium"), ("2023", "100"), ("2024", "200")])
    table.rows[1]._tr.get_or_add_trPr().append(parse_xml(f"<w:del {nsdecls('w')}/>"))
    assert cells_in(document) == [("Year", "Premium"), ("2024", "200")]


def test_a_label_that_is_merged_down_is_repeated_and_a_figure_is_not():
    document, table = with_table(
        [("State", "Year", "Paid", "IBNR"), ("Texas", "2023", "100", "7"), ("", "2024", "200", "")]
    )
    for column in (0, 3):
        table.cell(1, column).merge(table.cell(2, column))
    assert cells_in(document)[1:] == [("Texas", "2023", "100", "7"), ("Texas", "2024", "200", "")]


def test_a_sign_in_a_cell_of_its_own_goes_with_its_number():
    document, table = with_table([("Year", "Premium", "", ""), ("2023", "$", "(100", ")"), ("2024", "", "200", "")])
    table.cell(0, 1).merge(table.cell(0, 3))
    assert cells_in(document) == [("Year", "Premium"), ("2023", "$(100)"), ("2024", "200")]


@pytest.mark.parametrize("gap", ["\t", "     "])
def test_lines_that_are_set_out_by_hand_are_a_table(gap):
    rows = [("Year", "Premium", "Claims"), ("2023", "100,000", "60,000"), ("2024", "200,000", "90,000")]
    document = docx.Document()
    for row in rows:
        document.add_paragraph(gap.join(row))
    assert cells_in(document) == rows


def test_a_figure_on_a_sheet_has_its_cell_and_hidden_rows_are_not_searched():
    book = openpyxl.Workbook()
    book.active.title = "Rates"
    book.active.append(["Old trend", None, 0.05])
    book.active.append(["Trend", None, 0.068])
    book.active["C2"].number_format = "0.0%"
    book.active.row_dimensions[1].hidden = True
    (passage,) = read_document(saved(book), "rates.xlsx").passages
    assert passage.text == "Trend\t\t6.8%"
    assert location_of(passage, passage.text.index("6.8")).part == "sheet Rates, cell C2"


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        (OLD_OFFICE + "EncryptedPackage\0".encode("utf-16-le"), "memo.docx", "encrypted"),
        (OLD_OFFICE + "WordDocument\0".encode("utf-16-le"), "memo.docx", "old Word file"),
        (OLD_OFFICE + b"nothing", "rates.xls", "cannot be read as a workbook"),
        (b"PK\x03\x04 cut short", "memo.docx", "damaged"),
        (b"\x89PNG", "page.png", "a picture"),
        (b"{\\rtf1", "memo.rtf", "no PDF, Word, Excel or CSV"),
        (b"", "memo.pdf", "empty"),
    ],
)
def test_a_file_that_cannot_be_read_names_the_remedy(content, name, words):
    with pytest.raises(ComplianceError, match=f"{name}: .*{words}.*by hand on the form"):
        read_document(content, name)


def test_a_word_file_without_text_or_with_too_much_is_refused(monkeypatch):
    content = saved(docx.Document())
    with pytest.raises(ComplianceError, match="holds no text"):
        read_document(content, "memo.docx")
    monkeypatch.setattr(limits, "WORD_TEXT_BYTES", 1000)
    with pytest.raises(ComplianceError, match="over the limit"):
        read_document(content, "memo.docx")
