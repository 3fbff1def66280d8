"""check on a member-month extract, beside pandas for a CSV file and a bare pass of openpyxl for a workbook."""

import json
import random
import subprocess
import sys
import tempfile
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import xlsxwriter
from timing import COMPLIANCE, describe_machine, judge, python, race, run_apart

CSV_ROWS = 1_000_000
WORKBOOK_ROWS = 200_000
PLANS = ("Gold", "Silver", "Bronze")
HEADER = ("Member ID", "Month", "Plan", "Earned Premium", "Incurred Claims", "Claim Count", "Member Months")
FILING = """\
standard: co-health
filing: {{effective_on: 2027-01-01}}
experience: {table}
inputs: {{annual_trend: 6%, target_loss_ratio: 85%}}
"""
PANDAS = "import pandas; pandas.read_csv({path!r}).groupby('Month')[{figures!r}].sum()"
OPENPYXL = """\
import openpyxl
for row in openpyxl.load_workbook({path!r}, read_only=True, data_only=True).active.iter_rows(values_only=True): pass
"""


class MemberMonth(NamedTuple):
    member: str
    month: str
    plan: str
    premium_cents: int
    claims_cents: int

    def cells(self):
        """Returns the row as it stands under HEADER."""
        claim_count = int(self.claims_cents > 0)
        return self.member, self.month, self.plan, self.premium_cents / 100, self.claims_cents / 100, claim_count, 1


def member_months(count):
    """Yields three years of months for one member after another. They are the same on every run."""
    generator = random.Random(1)
    for number in range(count):
        member, month = divmod(number, 36)
        claims_cents = 0
        if generator.random() < 0.4:
            claims_cents = generator.randrange(200_000)
        yield MemberMonth(
            member=f"M{member:07d}",
            month=f"{2023 + month // 12}-{month % 12 + 1:02d}",
            plan=PLANS[member % len(PLANS)],
            premium_cents=generator.randrange(30_000, 70_000),
            claims_cents=claims_cents,
        )


def write_table(path, count):
    rows = chain([HEADER], (member_month.cells() for member_month in member_months(count)))
    if path.suffix == ".csv":
        with path.open("w") as file:
            file.writelines(",".join(map(str, row)) + "\n" for row in rows)
        return
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)


def check_command(table, count):
    """Writes a table and its filing, and returns the command that checks them, once it has added them up exactly."""
    run_apart(write_table, table, count)
    filing = table.with_suffix(".yaml")
    filing.write_text(FILING.format(table=table.name))
    command = [*COMPLIANCE, "check", filing]
    printed = subprocess.run([*command, "--format", "json"], capture_output=True, check=False).stdout
    premium = json.loads(printed)["results"][0]["values"]["projected_premium"]
    if premium != sum(member_month.premium_cents for member_month in member_months(count)) / 100:
        sys.exit(f"{table.name}: the premium is not exact.")
    return command


def judge_csv(table):
    commands = {
        "check, CSV": check_command(table, CSV_ROWS),
        "pandas": python(PANDAS.format(path=str(table), figures=list(HEADER[3:]))),
    }
    ours, pandas = race(commands, statuses=(0, 3)).values()
    return [judge("CSV ÷ pandas", ours.seconds / pandas.seconds, 2), judge("CSV, MB", ours.megabytes, 400)]


def judge_workbook(book):
    commands = {
        "check, workbook": check_command(book, WORKBOOK_ROWS),
        "openpyxl": python(OPENPYXL.format(path=str(book))),
    }
    ours, openpyxl = race(commands, rounds=3, statuses=(0, 3)).values()
    return [judge("workbook ÷ openpyxl", ours.seconds / openpyxl.seconds, 1.5)]


def main():
    describe_machine()
    with tempfile.TemporaryDirectory() as folder:
        targets_met = judge_csv(Path(folder, "extract.csv")) + judge_workbook(Path(folder, "book.xlsx"))
    sys.exit(not all(targets_met))


if __name__ == "__main__":
    main()
