"""Follows the manual's walk-throughs on the web page, by the labels and the entries that their text gives."""

import re
from pathlib import Path

from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parent.parent
RATE_STUDY = ROOT / "examples" / "walk-through" / "rate-study.xlsx"
BLOCK = ROOT / "examples" / "walk-through" / "block.xlsx"
FILERS_MEMORANDUM = ROOT / "examples" / "filer" / "memorandum.pdf"

_LABEL = re.compile(r"\*\*(.+?)\*\*", re.DOTALL)
_ENTRY = re.compile(r"\| \*\*(.+?)\*\* \| (.+?) \|")


class Reader:
    """Someone who follows one walk-through. A label in bold stands in `unused_labels` until it is met on the page."""

    def __init__(self, name, page, folder):
        self.page = page
        self.folder = folder
        text = (ROOT / "docs" / f"walk-{name}.md").read_text(encoding="utf-8")
        section = text.partition("## On the web page")[2].partition("\n## ")[0]
        self._steps = re.split(r"^\d+\. ", section, flags=re.MULTILINE)
        self._labels = {" ".join(label.split()) for label in _LABEL.findall(section)}
        self.unused_labels = set(self._labels)

    def named(self, label):
        """Returns a label, if the text names it too."""
        if label not in self._labels:
            raise LookupError(f'The walk-through does not name "{label}" in bold.')
        self.unused_labels.discard(label)
        return label

    def entries(self, step):
        """Returns the labels and the entries in a step's table."""
        return [(self.named(label), entry) for label, entry in _ENTRY.findall(self._steps[step])]

    def see(self, *labels):
        for label in labels:
            words = re.compile(rf"^\s*{re.escape(self.named(label))}\.?\s*$")
            expect(self.page.get_by_text(words).locator("visible=true").first).to_be_visible()

    def follow(self, label):
        self.page.get_by_role("link", name=self.named(label), exact=True).click()

    def press(self, label):
        self.page.get_by_role("button", name=self.named(label)).click()

    def unfold(self, label):
        self.page.get_by_text(self.named(label), exact=True).first.click()

    def upload(self, label, path):
        self.page.get_by_label(self.named(label), exact=True).set_input_files(path)

    def enter(self, step):
        for label, entry in self.entries(step):
            field = self.page.get_by_label(label, exact=True).locator("visible=true")
            if field.evaluate("field => field.tagName") == "SELECT":
                field.select_option(label=entry)
            else:
                field.fill(entry)

    def wait_for(self, selector, text):
        expect(self.page.locator(selector).first).to_contain_text(text)
        self.page.wait_for_selector(".results[aria-busy]", state="detached")

    def download(self, label):
        with self.page.expect_download() as started:
            self.press(label)
        path = self.folder / started.value.suggested_filename
        started.value.save_as(path)
        return path

    def pause(self, picture):
        """Marks the moment that a picture shows. The script that takes the pictures overrides it."""


def follow_actuary(reader):
    """Returns the memorandum and the saved filing."""
    reader.follow("Prepare")
    reader.follow("Colorado")
    reader.follow("Colorado health rate filings")
    reader.see("What this standard rests on", "The filing", "Inputs", "Narrative and opinion", "The actuary")
    reader.enter(step=2)

    reader.upload("Upload your workbook or CSV file", RATE_STUDY)
    reader.wait_for(".glance", "Credibility: 61.40%")
    reader.pause("actuary-sheet")
    reader.press("They are left out")
    reader.wait_for(".glance", "Credibility: 60%")

    reader.enter(step=5)
    reader.enter(step=6)
    reader.wait_for(".conclusion", reader.named("Pass"))
    reader.pause("page")
    memorandum = reader.download("Memorandum (PDF)")
    reader.download("Check report (PDF)")
    return memorandum, reader.download("Save the filing")


def follow_regulator(reader):
    """Returns the letter and the saved review."""
    page = reader.page
    reader.follow("Review")
    reader.upload("Drop filings or a filer's own files on this page, or choose them", FILERS_MEMORANDUM)
    reader.wait_for(".confirming", "15 of 15 still to confirm")
    reader.see("The standard", "Experience", "What the filer states", "Annual trend")
    expect(page.get_by_role("button", name="Go to the next")).to_be_visible()
    of_standard, of_exhibit, *of_entries = page.get_by_role("checkbox", name=reader.named("Confirmed")).all()
    of_standard.check()
    of_exhibit.check()
    reader.wait_for(".confirming", "13 of 15")
    reader.pause("regulator-confirm")
    for tick in of_entries:
        tick.check()

    reader.see("Sections of the memorandum")
    for section, mark in reader.entries(step=5):
        page.get_by_role("group", name=section, exact=True).get_by_label(mark).check()
    reader.wait_for(".conclusion", reader.named("Fail"))
    expect(page.locator(".objections > li")).to_have_count(4)
    reader.unfold("The whole objection")
    reader.see("Objections", "Edit", "Drop", "Not for the letter", "The head of your letter")

    reader.enter(step=8)
    return reader.download("Letter (Word)"), reader.download("Save the review")


def follow_analyst(reader):
    """Returns the comparison as a PDF and as a workbook."""
    reader.follow("Compare")
    reader.unfold("Or take the block from a filing, or from a sheet of experience")
    reader.upload("Upload your workbook or CSV file", BLOCK)
    reader.wait_for(".results", "Colorado")
    reader.pause("analyst-sheet")

    reader.enter(step=3)
    reader.wait_for(".results", "Health: this block's line of business")
    reader.see("Z", "Has", "Full at", "Short by", "Other readings")
    reader.see("What each standard says", "Standards that need more")
    return reader.download("Comparison (PDF)"), reader.download("Comparison (Excel)")
