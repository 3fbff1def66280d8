"""Writes the untidy workbooks from which the manual's walk-throughs start. All their figures are made up."""

from datetime import datetime
from pathlib import Path

import xlsxwriter

FOLDER = Path(__file__).resolve().parent.parent / "examples" / "walk-through"
# A fixed date, so that each run writes the same bytes.
CREATED = datetime(2026, 7, 1)
SOURCE_NOTE = "Source: the policy and claim systems. The company and all its figures are made up."

# Each plan's earned premium, medical claims, drug claims, claim count and member months.
PLANS_BY_YEAR = {
    2023: {"Basic": (300_000, 160_000, 41_000, 131, 3_620), "Plus": (200_000, 103_000, 26_000, 87, 2_380)},
    2024: {"Basic": (336_000, 181_000, 46_000, 146, 3_910), "Plus": (224_000, 118_000, 30_000, 95, 2_570)},
    2025: {"Basic": (372_000, 198_000, 51_000, 158, 4_190), "Plus": (248_000, 129_000, 32_000, 103, 2_770)},
}
ON_LEVEL_FACTORS = {2023: 1.10, 2024: 1.05, 2025: 1.00}
CLOSED_PLAN = (45_000, 37_000, 9_000, 34, 510)
PROJECTION = (680_000, 371_000, 95_000, 280, 7_400)

# The analyst's block, for 2023, 2024 and 2025.
BLOCK = {
    "Earned Premium ($000s)": (1_410, 1_560, 1_730),
    "Incurred Claims ($000s)": (1_102, 1_259, 1_399),
    "Number of Claims": (296, 327, 357),
    "Member Months": (14_100, 15_060, 15_840),
    "Policies in Force": (1_190, 1_270, 1_400),
}


class Sheet:
    """A worksheet in an office's usual dress."""

    def __init__(self, book, name):
        self.book = book
        self.cells = book.add_worksheet(name)
        self.cells.hide_gridlines(2)
        self.cells.set_landscape()
        self.cells.fit_to_pages(1, 1)
        self.cells.print_row_col_headers()
        self.title = book.add_format({"bold": True, "align": "center", "font_size": 12})
        self.heading = book.add_format(
            {"bold": True, "align": "center", "text_wrap": True, "bg_color": "#DDE6F0", "border": 1}
        )
        self.note = book.add_format({"italic": True, "font_size": 9})

    def style(self, number_format="General", **look):
        return self.book.add_format({"num_format": number_format, "valign": "top", **look})


def write_plan(sheet, row, label, figures, factor, **look):
    """Writes one row of the rate study, from column B on."""
    premium, medical, drugs, claim_count, member_months = figures
    dollars = sheet.style("$#,##0", **look)
    sheet.cells.write(f"B{row}", label, sheet.style(**look))
    sheet.cells.write(f"C{row}", premium, dollars)
    sheet.cells.write(f"D{row}", factor, sheet.style("0.000", **look))
    sheet.cells.write_row(f"E{row}", [medical, drugs], dollars)
    sheet.cells.write_formula(f"G{row}", f"=E{row}+F{row}", dollars, medical + drugs)
    sheet.cells.write_formula(f"H{row}", f"=G{row}/C{row}", sheet.style("0.0%", **look), (medical + drugs) / premium)
    sheet.cells.write_row(f"I{row}", [claim_count, member_months], sheet.style("#,##0", **look))


def write_rate_study(book):
    """Writes an exhibit with merged titles, subtotals, a hidden row and a projection."""
    sheet = Sheet(book, "Exhibit 2")
    cells = sheet.cells
    cells.set_column("A:J", 11)
    cells.merge_range("A1:J1", "Example Summit Insurance (fictional)", sheet.title)
    cells.merge_range("A2:J2", "Exhibit 2: Colorado experience, form EX-HI-50", sheet.title)
    tall_titles = {
        "A": "Year",
        "B": "Plan",
        "C": "Earned Premium",
        "D": "On-Level Factor",
        "H": "Loss Ratio",
        "I": "Claim Count",
        "J": "Member Months",
    }
    for column, title in tall_titles.items():
        cells.merge_range(f"{column}4:{column}5", title, sheet.heading)
    cells.merge_range("E4:G4", "Incurred Claims", sheet.heading)
    cells.write_row("E5", ["Medical", "Rx", "Total"], sheet.heading)

    year_style = sheet.style(align="left")
    row = 6
    for year, plans in PLANS_BY_YEAR.items():
        cells.merge_range(f"A{row}:A{row + len(plans)}", "", year_style)
        cells.write(f"A{row}", year, year_style)
        for plan, figures in plans.items():
            write_plan(sheet, row, plan, figures, ON_LEVEL_FACTORS[year])
            row += 1
        subtotals = [sum(column) for column in zip(*plans.values(), strict=True)]
        write_plan(sheet, row, "Both plans", subtotals, ON_LEVEL_FACTORS[year], bold=True, bottom=1)
        row += 1

    cells.write("A15", 2025, year_style)
    write_plan(sheet, 15, "Legacy", CLOSED_PLAN, 1)
    cells.set_row(14, options={"hidden": True})
    cells.write("A16", 2027, sheet.style(align="left", italic=True))
    write_plan(sheet, 16, "Projected", PROJECTION, 1, italic=True)
    cells.write("A18", SOURCE_NOTE, sheet.note)


def write_block(book):
    """Writes an exhibit with the years across the top, amounts in thousands, a total and a ratio."""
    sheet = Sheet(book, "Summary")
    cells = sheet.cells
    cells.set_column("A:A", 28)
    cells.set_column("B:E", 12)
    cells.merge_range("A1:E1", "Example Prairie Health (fictional)", sheet.title)
    cells.merge_range("A2:E2", "Experience summary, form EX-IH-70", sheet.title)
    cells.merge_range("B4:D4", "Calendar Year", sheet.heading)
    cells.write_row("A5", ["", 2023, 2024, 2025, "Total"], sheet.heading)

    count = sheet.style("#,##0")
    for row, (title, figures) in enumerate(BLOCK.items(), start=6):
        cells.write(f"A{row}", title)
        cells.write_row(f"B{row}", figures, count)
        if title != "Policies in Force":
            cells.write_formula(f"E{row}", f"=SUM(B{row}:D{row})", count, sum(figures))

    premiums = BLOCK["Earned Premium ($000s)"]
    claims = BLOCK["Incurred Claims ($000s)"]
    cells.write("A11", "Loss Ratio", sheet.style(top=1))
    for column, premium, claim in zip("BCDE", [*premiums, sum(premiums)], [*claims, sum(claims)], strict=True):
        cells.write_formula(f"{column}11", f"={column}7/{column}6", sheet.style("0.0%", top=1), claim / premium)
    cells.write("A13", SOURCE_NOTE, sheet.note)


def write_workbooks(folder):
    for name, write in (("rate-study.xlsx", write_rate_study), ("block.xlsx", write_block)):
        with xlsxwriter.Workbook(folder / name) as book:
            book.set_properties({"created": CREATED})
            write(book)


if __name__ == "__main__":
    write_workbooks(FOLDER)
