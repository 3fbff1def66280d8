"""check on a member-month extract, beside pandas for a CSV file and a bare pass of openpyxl for a workbook."""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import xlsxwriter
from timing import COMPLIANCE, describe_machine, judge, python, race

CSV_ROWS, WORKBOOK_ROWS = 1_000_000, 200_000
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


def rows(count):
    """With premium and claims in cents."""
    generator = random.Random(1)
    for number in range(count):
        member, month = divmod(number, 36)
        claims = generator.randrange(200_000) if generator.random() < 0.4 else 0
        labels = (
            f"M{member:07d}",
            f"{2023 + month // 12}-{month % 12 + 1:02d}",
            ("Gold", "Silver", "Bronze")[member % 3],
        )
        yield *labels, generator.randrange(30_000, 70_000), claims, int(claims > 0), 1


def write_table(path, count):
    in_dollars = ((*row[:3], row[3] / 100, row[4] / 100, *row[5:]) for row in rows(count))
    if path.suffix == ".csv":
        with path.open("w") as file:
            file.writelines(",".join(map(str, row)) + "\n" for part in ([HEADER], in_dollars) for row in part)
        return
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        for number, row in enumerate(in_dollars, 1):
            sheet.write_row(number, 0, row)


def checking(table, count):
    """The command, once it has been seen to add up the premium to the cent."""
    subprocess.run([sys.executable, __file__, table, str(count)], check=True)  # so that this process stays small
    filing = table.with_suffix(".yaml")
    filing.write_text(FILING.format(table=table.name))
    command = [*COMPLIANCE, "check", filing]
    printed = subprocess.run([*command, "--format", "json"], capture_output=True, check=False).stdout
    if json.loads(printed)["results"][0]["values"]["projected_premium"] != sum(row[3] for row in rows(count)) / 100:
        sys.exit(f"{table.name}: the premium is not exact.")
    return command


def main():
    describe_machine()
    with tempfile.TemporaryDirectory() as folder:
        table, book = Path(folder, "extract.csv"), Path(folder, "book.xlsx")
        peer = python(PANDAS.format(path=str(table), figures=list(HEADER[3:])))
        ours, pandas = race({"check, CSV": checking(table, CSV_ROWS), "pandas": peer}, statuses=(0, 3)).values()
        met = [judge("CSV ÷ pandas", ours.seconds / pandas.seconds, 2), judge("CSV, MB", ours.megabytes, 400)]
        peer = python(OPENPYXL.format(path=str(book)))
        commands = {"check, workbook": checking(book, WORKBOOK_ROWS), "openpyxl": peer}
        ours, openpyxl = race(commands, rounds=3, statuses=(0, 3)).values()
        met.append(judge("workbook ÷ openpyxl", ours.seconds / openpyxl.seconds, 1.5))
    sys.exit(not all(met))


if __name__ == "__main__":
    if sys.argv[1:]:
        write_table(Path(sys.argv[1]), int(sys.argv[2]))
    else:
        main()
