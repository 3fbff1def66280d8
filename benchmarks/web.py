"""A live update of the web page, beside the whole process of the command that does the same."""

import json
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

import xlsxwriter
from timing import COMPLIANCE, ROOT, describe_machine, judge, race
from werkzeug.test import encode_multipart

from compliance.filing.reader import read_filing
from compliance.rulebook.catalog import Rulebook
from compliance.sheets.sheet import column_letters
from compliance.web.form.values import values_of

UPDATES = 25
CLICKS = 5
COLUMNS = 50
ROWS = 500
PLANS = 20
INCOMPLETE = 3
"""The exit status of the wide filing, which has no narrative."""
WIDE_FILING = """\
standard: fl-hmo
filing: {filed_on: 2026-08-14, effective_on: 2027-01-01}
inputs: {annual_trend: 5%, target_loss_ratio: 80%}
experience: wide.xlsx
"""


def write_wide_filing(folder):
    """Writes a filing whose workbook has a row for each month and plan, and many columns that no standard reads."""
    numbers = random.Random(1)
    titles = ["Month", "Plan", "Earned Premium", "Incurred Claims", "Subscribers"]
    spare_titles = [f"Statistic {column_letters(column)}" for column in range(len(titles), COLUMNS)]
    with xlsxwriter.Workbook(folder / "wide.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, titles + spare_titles)
        for row in range(ROWS):
            month, plan = divmod(row, PLANS)
            labels = [f"{2024 + month // 12}-{month % 12 + 1:02}", f"Plan {plan}"]
            figures = [numbers.randint(40_000, 60_000), numbers.randint(30_000, 50_000), numbers.randint(40, 90)]
            sheet.write_row(row + 1, 0, labels + figures + [numbers.randint(100, 9999) for _ in spare_titles])
    filing = folder / "wide.yaml"
    filing.write_text(WIDE_FILING)
    return filing


def form_of(path):
    """Returns the values that the page holds for a filing."""
    filing = read_filing(path)
    return values_of(filing, Rulebook().standard(filing.standard.text).versions[-1])


def update_seconds(what, address, forms):
    """Sends each form in turn as the page does, with what the last reply read. Returns the median time of a reply."""
    opener = build_opener(ProxyHandler({}))
    memories = {}
    times = []
    for form in forms:
        boundary, body = encode_multipart(form | memories)
        request = Request(address, body, {"Content-Type": f'multipart/form-data; boundary="{boundary}"'})
        started = time.perf_counter()
        with opener.open(request) as reply:
            tables = json.load(reply).get("tables", {})
        times.append(time.perf_counter() - started)
        memories |= {f"{key}.memory": news["memory"] for key, news in tables.items() if "memory" in news}
    print(f"  {what:<44}{statistics.median(times):8.3f} s")
    return statistics.median(times)


def main():
    describe_machine()
    filing = ROOT / "examples" / "ca-credit.yaml"
    block = {"life_years": "1280", "claim_count": "500", "in_force": "1250"}
    with tempfile.TemporaryDirectory() as folder:
        wide_filing = write_wide_filing(Path(folder))
        values, wide_values = form_of(filing), form_of(wide_filing)
        commands = {
            "check": [*COMPLIANCE, "check", filing],
            "check, 50 columns by 500 rows": [*COMPLIANCE, "check", wide_filing],
            "compare": [*COMPLIANCE, "compare", *(f"{name}={value}" for name, value in block.items())],
        }
        check, wide_check, compare = race(commands, rounds=5, statuses=(0, INCOMPLETE)).values()

    # Each update differs from the last, as when one types. A click on the grid has the sheet read and drawn again.
    prepare_forms = [values | {"inputs.proposed_rate": f"0.{index}"} for index in range(UPDATES)]
    wide_forms = [wide_values | {"inputs.annual_trend": f"5.{index}%"} for index in range(UPDATES)]
    clicked_forms = [wide_values | {"experience.directions": f'{{"skip_rows": {2 + row}}}'} for row in range(CLICKS)]
    compare_forms = [block | {"life_years": str(1280 + 37 * index)} for index in range(UPDATES)]
    serve = [*COMPLIANCE, "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            prepared = update_seconds("Prepare", f"{address}prepare/ca-credit/check", prepare_forms)
            typed = update_seconds("Prepare, 50 by 500, typing", f"{address}prepare/fl-hmo/check", wide_forms)
            clicked = update_seconds("Prepare, 50 by 500, a tick", f"{address}prepare/fl-hmo/check", clicked_forms)
            compared = update_seconds("Compare", f"{address}compare/check", compare_forms)
        finally:
            server.terminate()
    targets_met = [
        judge("an update of Prepare / check", prepared / check.seconds, 0.2),
        judge("typing beside a sheet of 50 by 500 / check", typed / wide_check.seconds, 0.2),
        judge("an update of Compare / compare", compared / compare.seconds, 0.2),
    ]
    print(f"     a tick on that sheet / check: {clicked / wide_check.seconds:.2f}")
    sys.exit(not all(targets_met))


if __name__ == "__main__":
    main()
