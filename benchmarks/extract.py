"""extract on a PDF of 200 pages, beside a bare pass of pypdfium2 over its text."""

import random
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import COMPLIANCE, describe_machine, judge, python, race, run_apart

PAGES = 200

BARE_PASS = """
import pypdfium2
for page in pypdfium2.PdfDocument({path!r}):
    page.get_textpage().get_text_range()
"""

# As in the page's server, which has loaded its modules and set up the collector before a file arrives.
IN_ONE_PROCESS = """
import gc, pathlib, statistics, time
import pypdfium2
from compliance.cli import _OBJECTS_BETWEEN_COLLECTIONS
from compliance.extraction.drafting import draft_filing
from compliance.filed_documents.reading import read_document
from compliance.rulebook.catalog import Rulebook

gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
content = pathlib.Path({path!r}).read_bytes()
rulebook = Rulebook()
ratios = []
for _ in range(12):
    started = time.process_time()
    for page in pypdfium2.PdfDocument(content):
        page.get_textpage().get_text_range()
    halfway = time.process_time()
    draft_filing([read_document(content, "filing.pdf")], rulebook)
    ratios.append((time.process_time() - halfway) / (halfway - started))
print(statistics.median(ratios[1:]))
"""

OPENING = (
    "This memorandum is submitted to the Florida Office of Insurance Regulation under Rule 69O-191.055, F.A.C. "
    "Claims are projected at an annual trend of 6.8%, and the target loss ratio is 84.5%. We assign the experience a "
    "credibility of 59.0%, and request a rate increase of 10.6%."
)
SENTENCES = (
    "The plan covers inpatient and outpatient hospital care, physician services and prescription drugs.",
    "Members pay a deductible of ${number:,} a year, and then {share}% of the allowed charge.",
    "Rates vary by benefit plan, by the age and sex mix of the group, and by contract tier.",
    "The factors below were reviewed against the Company's own claims in Area {share}, and are unchanged.",
    "Premium and enrollment were reconciled to the annual statement, and no material difference was found.",
    "Except in an emergency, care outside the network is not covered unless it was approved beforehand.",
    "A group that renews during the year keeps its rates until its next anniversary.",
    "The same trend and the same credibility apply to every plan of this form.",
)
EXPERIENCE = [
    ["Year", "Subscribers", "Member Months", "Earned Premium", "Incurred Claims"],
    ["2023", "1,188", "26,412", "$12,874,310", "$11,302,655"],
    ["2024", "1,274", "28,190", "$14,511,872", "$12,807,431"],
    ["2025", "1,385", "30,655", "$16,702,944", "$14,424,118"],
    ["Total", "", "85,257", "$44,089,126", "$38,534,204"],
]


def paragraph(draw):
    """Returns six sentences."""
    sentences = draw.sample(SENTENCES, 6)
    return " ".join(text.format(number=draw.randrange(500, 6000), share=draw.randrange(10, 40)) for text in sentences)


def rate_table(draw):
    """Returns a header and twelve rows of six cells."""
    rows = [["Age", "Employee", "Spouse", "Children", "Family", "Factor"]]
    for age in range(20, 80, 5):
        rates = [f"${draw.uniform(200, 1900):,.2f}" for _ in range(4)]
        rows.append([f"{age} to {age + 4}", *rates, f"{draw.uniform(0.6, 3):.3f}"])
    return rows


def write_with_reportlab(path):
    """Writes the filing. Every page has a heading, four paragraphs and a table, and the last has the exhibit."""
    from reportlab.lib.styles import getSampleStyleSheet
    from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table

    styles = getSampleStyleSheet()
    story = []
    for heading, paragraphs, rows in pages():
        story.append(Paragraph(heading, styles["Heading2"]))
        story += [Paragraph(text, styles["BodyText"]) for text in paragraphs]
        story += [Table(rows, style=[("ALIGN", (1, 0), (-1, -1), "RIGHT")], spaceBefore=12), PageBreak()]
    SimpleDocTemplate(str(path)).build(story)


def write_with_libreoffice(path):
    """Writes the same filing in Word's format, and has LibreOffice print it."""
    import docx

    document = docx.Document()
    document.styles["Normal"].font.size = docx.shared.Pt(9)
    for heading, paragraphs, rows in pages():
        document.add_heading(heading, 2).paragraph_format.page_break_before = True
        for text in paragraphs:
            document.add_paragraph(text)
        table = document.add_table(0, len(rows[0]), "Table Grid")
        for row in rows:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                cell.text = text
    source = path.with_suffix(".docx")
    document.save(source)
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", path.parent, source]
    subprocess.run(command, check=True, capture_output=True)


def pages():
    """Yields the heading, the paragraphs and the table of each page."""
    draw = random.Random(1)
    yield "Actuarial Memorandum", [OPENING, *(paragraph(draw) for _ in range(3))], rate_table(draw)
    for number in range(2, PAGES):
        yield f"Rates of Plan {number}", [paragraph(draw) for _ in range(4)], rate_table(draw)
    yield "Exhibit 1. Florida Experience", [paragraph(draw) for _ in range(4)], EXPERIENCE


def judge_producer(producer, write, folder):
    """Returns whether extraction from one producer's PDF meets each target."""
    path = folder / f"{producer}.pdf"
    draft = folder / f"{producer}.yaml"
    run_apart(write, path)
    commands = {
        f"pypdfium2, {producer}": python(BARE_PASS.format(path=str(path))),
        f"extract, {producer}": [*COMPLIANCE, "extract", path],
    }
    bare, ours = race(commands).values()
    subprocess.run([*COMPLIANCE, "extract", path, "-o", draft], check=True, capture_output=True)
    if not all(figure in draft.read_text(encoding="utf-8") for figure in ("14,424,118", "6.8%", "fl-hmo")):
        sys.exit("The draft lacks the exhibit, the trend or the standard.")
    warm = subprocess.run(python(IN_ONE_PROCESS.format(path=str(path))), check=True, capture_output=True)
    return [
        judge("extract / bare pass, whole processes", ours.seconds / bare.seconds, 3),
        judge("extract / bare pass, in a running process", float(warm.stdout), 3),
        judge("MB", ours.megabytes, 500),
    ]


WRITERS = {"ReportLab": write_with_reportlab, "LibreOffice": write_with_libreoffice}


def main():
    describe_machine()
    targets_met = []
    with tempfile.TemporaryDirectory() as folder:
        for producer, write in WRITERS.items():
            targets_met += judge_producer(producer, write, Path(folder))
    sys.exit(not all(targets_met))


if __name__ == "__main__":
    main()
