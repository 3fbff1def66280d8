"""What the tests of the page share."""

import base64
import html
import io
import json
import re
from html.parser import HTMLParser

import xlsxwriter
from axe_playwright_python.sync_playwright import Axe

from tests.support import flat

# Colorado experience by plan: period, plan, premium, medical claims, drug claims, claim count and member months.
PLAN_ROWS = [
    (2023, "Basic", 250_000, 120_000, 30_000, 90, 2800),
    (2023, "Plus", 170_000, 84_000, 19_000, 60, 1900),
    (2024, "Basic", 275_000, 139_000, 34_000, 101, 3000),
    (2024, "Plus", 190_000, 96_000, 22_000, 66, 2100),
    (2025, "Basic", 305_000, 150_000, 37_000, 112, 3300),
    (2025, "Plus", 210_000, 101_000, 25_000, 71, 2260),
]


# The directions that get past the misspelt title of untidy_workbook.
PREMIUM = {"earned_premium": ["Earned Premuim"]}


def untidy_workbook(path):
    """Saves PLAN_ROWS as an office keeps them.

    There is a sheet of notes, merged titles and years, a misspelt title, a loss ratio, subtotals, a projection, and
    in row 15 a hidden row of a plan that was sold.
    """
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Notes").write(0, 0, "Ask Pat about the lapse study")
        sheet = book.add_worksheet("Exhibit 2")
        dollars, percent = (book.add_format({"num_format": code}) for code in ("$#,##0", "0.0%"))
        sheet.merge_range("B1:I1", "Example Peak Insurance (fictional)")
        sheet.merge_range("B2:I2", "Exhibit 2: Colorado experience")
        sheet.merge_range("E4:G4", "Incurred Claims")
        titles = ["Year", "Plan", "Earned Premuim", "Medical", "Rx", "Total", "Loss Ratio", "Claim Count"]
        sheet.write_row("B5", [*titles, "Member Months"])

        def write(row, plan, premium, medical, drugs, claims, months):
            sheet.write(row, 2, plan)
            sheet.write_row(row, 3, [premium, medical, drugs, medical + drugs], dollars)
            sheet.write(row, 7, (medical + drugs) / premium, percent)
            sheet.write_row(row, 8, [claims, months])

        for row, basic, plus in zip((5, 8, 11), PLAN_ROWS[::2], PLAN_ROWS[1::2], strict=True):
            sheet.merge_range(row, 1, row + 2, 1, "")
            sheet.write(row, 1, basic[0])
            write(row, *basic[1:])
            write(row + 1, *plus[1:])
            write(row + 2, "Both plans", *map(sum, zip(basic[2:], plus[2:], strict=True)))
        sheet.write(14, 1, 2025)
        write(14, "Legacy", 97_000, 71_000, 12_000, 43, 910)
        sheet.set_row(14, options={"hidden": True})
        sheet.write(15, 1, 2027)
        write(15, "Projected", 560_000, 281_000, 70_000, 195, 5900)
        sheet.write(17, 1, "Source: the policy and claim systems. All figures are made up.")
    return path


def uploaded(path, key="experience", **directions):
    """Returns the fields that the page posts for an uploaded table."""
    return {
        f"{key}.file": path.name,
        f"{key}.content": base64.b64encode(path.read_bytes()).decode(),
        f"{key}.directions": json.dumps(directions),
    }


def uploads(files):
    """Returns the field that the page posts for files, which are given by their names."""
    return {"files": [(io.BytesIO(content), name) for name, content in files.items()]}


def opened_in_prepare(client, files):
    """Returns the form that Prepare shows for a saved filing."""
    return client.post("/prepare/", data=uploads(files)).json["html"]


def update(client, values, standard="co-health"):
    """Returns the reply to a live update of Prepare."""
    return client.post(f"/prepare/{standard}/check", data=values).json


def text_of(markup):
    """Returns what a person sees or hears of some HTML."""
    spoken = re.findall(r'aria-label="([^"]*)"', markup)
    return flat(html.unescape(" ".join([re.sub(r"<[^>]*>", " ", markup), *spoken])))


class _FormReader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values = {}
        self._select = self._textarea = None

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        name = attributes.get("name")
        is_unticked = attributes.get("type") in ("checkbox", "radio") and "checked" not in attributes
        if tag == "input" and name and not is_unticked:
            self.values[name] = attributes["value"]
        elif tag == "select":
            self._select = name
        elif tag == "option" and self._select and "selected" in attributes:
            self.values[self._select] = attributes["value"]
        elif tag == "textarea":
            self._textarea = name

    def handle_data(self, data):
        if self._textarea:
            self.values[self._textarea] = data.removeprefix("\n")

    def handle_endtag(self, tag):
        self._textarea = None


def posted_by(markup):
    """Returns the values that a browser would post for a form."""
    reader = _FormReader()
    reader.feed(re.sub(r"<template.*?</template>", "", markup, flags=re.DOTALL))
    return reader.values


def downloaded(page, button, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def drop_on(page, selector, path):
    """Drops a file on an element, as from the desktop."""
    page.wait_for_selector("body.is-ready")
    transfer = page.evaluate_handle(
        """([name, bytes]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(bytes)], name));
            return transfer;
        }""",
        [path.name, list(path.read_bytes())],
    )
    page.dispatch_event(selector, "drop", {"dataTransfer": transfer})


def figure(page, label):
    return page.locator(".headline tr", has=page.get_by_text(label, exact=True)).locator("td")


def faults_of(page, width):
    """Opens all that is folded, and returns what axe finds serious and whether the page is wider than its window."""
    page.wait_for_selector(".results[aria-busy]", state="detached")
    page.evaluate("document.querySelectorAll('details').forEach((details) => { details.open = true; })")
    faults = [
        (page.url, violation["id"], violation["nodes"][0]["html"][:300])
        for violation in Axe().run(page).response["violations"]
        if violation["impact"] in ("serious", "critical")
    ]
    if page.evaluate("document.documentElement.scrollWidth") > width:
        faults.append((page.url, "too wide"))
    return faults
