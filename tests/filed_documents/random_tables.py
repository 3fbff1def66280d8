"""Makes random tables, and prints them as other producers than ours do."""

import html
import random
import shutil
import subprocess
from dataclasses import dataclass

import docx
import pytest
from reportlab.lib.pagesizes import landscape, letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph, Spacer, Table

from tests.filed_documents.support import PROSE, saved, story_as_pdf

TITLES = (
    "Policies in Force",
    "Earned Premium",
    "Premium at Current Rates",
    "Incurred Claims",
    "Member Months",
    "Number of Claims",
    "Reserve",
    "Change in contract reserves",
)
TOTALS = ("Total", "Total 2021-2024", "Total for all the years shown", "All Years Combined")
MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


@dataclass
class Drawn:
    """A table, and the style in which it is printed."""

    titles: list
    rows: list
    bands: list
    """Each stands over an equal share of the columns after the first."""
    marked: tuple
    """The row and column of the cell that has a raised mark."""
    font: int
    size: int
    padding: int
    is_ruled: bool
    vertical: str
    title_alignment: str
    repeats_header: bool
    is_landscape: bool
    paragraphs_before: int

    @property
    def whole_titles(self):
        if not self.bands:
            return self.titles
        share = (len(self.titles) - 1) // len(self.bands)
        return [self.titles[0], *(f"{self.bands[at // share]} {title}" for at, title in enumerate(self.titles[1:]))]

    def markup(self, row, column):
        mark = "<sup>1</sup>" if (row, column) == self.marked else ""
        return html.escape(self.rows[row][column]) + mark


def random_table(seed):
    draw = random.Random(seed)
    bands = draw.choice([[], [], ["Texas", "Nationwide"]])
    titles = draw.sample(TITLES, draw.randint(2, 3 if bands else 6)) * max(len(bands), 1)
    count = draw.choice([3, 4, 5, 60])
    labels = [str(2025 - count + at) for at in range(count)]
    if count == 60:
        labels = [f"{MONTHS[at % 12]} {2021 + at // 12}" for at in range(count)]
    forms = [draw.choice(["{:,}", "${:,}", "({:,})"]) for _ in titles]
    sizes = [10 ** draw.randint(3, 6) for _ in titles]
    rows = [
        [label, *(form.format(draw.randrange(size // 20, size)) for form, size in zip(forms, sizes, strict=True))]
        for label in [*labels, draw.choice(TOTALS)]
    ]
    if draw.random() < 0.4 and len(titles) > 2:
        rows[-1][draw.randint(1, len(titles))] = ""
    return Drawn(
        titles=[draw.choice(["Period", "Experience Period"]), *titles],
        rows=rows,
        bands=bands,
        marked=(draw.randrange(count), draw.randint(0, len(titles))),
        font=draw.randrange(3),
        size=draw.choice([8, 9, 10]),
        padding=draw.choice([0, 1, 3, 5]),
        is_ruled=draw.random() < 0.5,
        vertical=draw.choice(["top", "middle", "bottom"]),
        title_alignment=draw.choice(["left", "center", "right"]),
        repeats_header=draw.random() < 0.5,
        is_landscape=draw.random() < 0.3,
        paragraphs_before=draw.randint(1, 12),
    )


def with_reportlab(drawn):
    font = ("Helvetica", "Times-Roman", "Courier")[drawn.font]

    def cell(text, alignment):
        code = ("left", "center", "right").index(alignment)
        style = ParagraphStyle("cell", fontName=font, fontSize=drawn.size, leading=drawn.size * 1.2, alignment=code)
        return Paragraph(text, style)

    data = [[cell(title, drawn.title_alignment) for title in drawn.titles]]
    style = [("VALIGN", (0, 0), (-1, -1), drawn.vertical.upper())]
    style += [(side, (0, 0), (-1, -1), drawn.padding) for side in ("TOPPADDING", "BOTTOMPADDING")]
    if drawn.is_ruled:
        style.append(("GRID", (0, 0), (-1, -1), 0.5, "black"))
    if drawn.bands:
        share = (len(drawn.titles) - 1) // len(drawn.bands)
        data.insert(0, [""] * len(drawn.titles))
        for at, band in enumerate(drawn.bands):
            data[0][1 + at * share] = cell(band, "center")
            style.append(("SPAN", (1 + at * share, 0), ((at + 1) * share, 0)))
    header_size = len(data)
    for row, cells in enumerate(drawn.rows):
        data.append([cell(drawn.markup(row, at), "right" if at else "left") for at in range(len(cells))])
    table = Table(data, colWidths=77, style=style, repeatRows=header_size * drawn.repeats_header)
    prose = ParagraphStyle("prose", fontName=font, fontSize=10, leading=13, spaceAfter=8)
    heading = ParagraphStyle("heading", fontName="Helvetica-Bold", fontSize=12, leading=15, spaceAfter=8)
    story = [Paragraph(PROSE, prose) for _ in range(drawn.paragraphs_before)]
    story += [Paragraph("Exhibit 1. Experience", heading), table, Spacer(1, 12), Paragraph(PROSE, prose)]
    return story_as_pdf(story, landscape(letter) if drawn.is_landscape else letter)


def as_html(drawn):
    font = ("Liberation Sans", "Liberation Serif", "Liberation Mono")[drawn.font]
    look = f'valign="{drawn.vertical}" width="100" style="font: {drawn.size}pt \'{font}\'"'
    header = "".join(f'<th {look} align="{drawn.title_alignment}">{title}</th>' for title in drawn.titles)
    header = f"<tr>{header}</tr>"
    if drawn.bands:
        share = (len(drawn.titles) - 1) // len(drawn.bands)
        bands = "".join(f'<th {look} colspan="{share}">{band}</th>' for band in drawn.bands)
        header = f"<tr><th></th>{bands}</tr>{header}"
    if drawn.repeats_header:
        header = f"<thead>{header}</thead>"
    body = ""
    for row, cells in enumerate(drawn.rows):
        markup = [
            f'<td {look} align="{"right" if at else "left"}">{drawn.markup(row, at)}</td>' for at in range(len(cells))
        ]
        body += f'<tr style="break-inside: avoid">{"".join(markup)}</tr>'
    size = "11in 8.5in" if drawn.is_landscape else "8.5in 11in"
    return (
        f"<!doctype html><meta charset=utf-8><style>@page {{size: {size}; margin: 1in 0.4in}}"
        "td, th {padding-left: 5pt; padding-right: 5pt}</style>"
        f"{f'<p>{PROSE}</p>' * drawn.paragraphs_before}<h3>Exhibit 1. Experience</h3>"
        f'<table border="{int(drawn.is_ruled)}" cellspacing="0" cellpadding="{drawn.padding}">{header}{body}</table>'
        f"<p>{PROSE}</p>"
    )


def as_word(drawn):
    document = docx.Document()
    section = document.sections[0]
    section.left_margin = section.right_margin = docx.shared.Pt(36)
    section.header.paragraphs[0].text = "Example Mutual, rates for 2027"
    for _ in range(drawn.paragraphs_before):
        document.add_paragraph(PROSE)
    document.add_heading("Exhibit 1. Experience", 2)
    table = document.add_table(0, len(drawn.titles), "Table Grid" if drawn.is_ruled else None)

    def fill(cell, text, alignment):
        paragraph = cell.paragraphs[0]
        paragraph.alignment = ("left", "center", "right").index(alignment)
        paragraph.paragraph_format.space_after = docx.shared.Pt(2 * drawn.padding)
        paragraph.paragraph_format.line_spacing = 1
        cell.vertical_alignment = {"top": 0, "middle": 1, "bottom": 3}[drawn.vertical]
        text, _, mark = text.removesuffix("</sup>").partition("<sup>")
        for run in (paragraph.add_run(text), paragraph.add_run(mark)):
            run.font.size = docx.shared.Pt(drawn.size)
            run.font.name = ("Liberation Sans", "Liberation Serif", "Liberation Mono")[drawn.font]
        run.font.superscript = True

    def add_row(*settings):
        row = table.add_row()
        for setting in ("cantSplit", *settings):
            row._tr.get_or_add_trPr().append(docx.oxml.OxmlElement(f"w:{setting}"))
        return row.cells

    header_settings = ["tblHeader"] * drawn.repeats_header
    if drawn.bands:
        cells = add_row(*header_settings)
        share = (len(drawn.titles) - 1) // len(drawn.bands)
        for at, band in enumerate(drawn.bands):
            fill(cells[1 + at * share].merge(cells[(at + 1) * share]), band, "center")
    for cell, title in zip(add_row(*header_settings), drawn.titles, strict=True):
        fill(cell, title, drawn.title_alignment)
    for row in range(len(drawn.rows)):
        for at, cell in enumerate(add_row()):
            fill(cell, drawn.markup(row, at), "right" if at else "left")
    document.add_paragraph(PROSE).paragraph_format.space_before = docx.shared.Pt(12)
    return saved(document)


def with_libreoffice(word_files, folder):
    """Returns the PDF that LibreOffice prints of each Word file."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed; .ci/run installs it")
    paths = [folder / f"{number}.docx" for number in range(len(word_files))]
    for path, content in zip(paths, word_files, strict=True):
        path.write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True)
    return [path.with_suffix(".pdf").read_bytes() for path in paths]
