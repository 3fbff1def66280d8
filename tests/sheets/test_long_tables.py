"""A long extract is added up before it is read, and exactly."""

import random
from fractions import Fraction

import pytest

from compliance import ComplianceError
from tests.intake.support import workbook
from tests.sheets.support import facts_of, figures

HEADER = "Member ID,Month,State,Earned Premium,Incurred Claims,Member Months"


def extract(count, write_amount):
    """Its lines, and Texas's premium and claims in cents."""
    generator, lines, totals = random.Random(count), [HEADER], [0, 0]
    for number in range(count):
        state = "TX" if number // 12 % 3 else "OK"
        amounts = generator.randrange(10**5), generator.randrange(-(10**4), 10**14)
        lines.append(f"M{number // 12},2025-{number % 12 + 1:02d},{state},{','.join(map(write_amount, amounts))},1")
        if state == "TX":
            totals = [total + amount for total, amount in zip(totals, amounts, strict=True)]
    return lines, totals


def plain(cents):
    return f"{'-' * (cents < 0)}{abs(cents) // 100}.{abs(cents) % 100:02d}"


def decorated(cents):
    text = f"${abs(cents) // 100:,}.{abs(cents) % 100:02d}"
    return f'"({text})"' if cents < 0 else f'"{text}"'


@pytest.mark.slow
@pytest.mark.parametrize("count", [3000, 20_000])
@pytest.mark.parametrize(("write_amount", "ending"), [(plain, "\n"), (decorated, "\r\n")])
def test_the_sums_are_exact_beyond_a_floats_digits(write, count, write_amount, ending):
    lines, totals = extract(count, write_amount)
    facts = facts_of(write("e.csv", ending.join(lines)))
    expected = [("state", 2025, *(Fraction(total, 100) for total in totals))]
    assert figures(facts, "earned_premium", "incurred_claims") == expected
    assert sum(entry.size for entry in facts.accounts[0].rows) == len(lines)


def test_a_bad_cell_in_the_middle_is_named_by_its_row(write):
    lines, _ = extract(20_000, plain)
    lines[9_999] = "M1,2025-01,TX,1O0,5,1"
    with pytest.raises(ComplianceError, match='row 10000, column "Earned Premium": "1O0" is not a number'):
        facts_of(write("e.csv", "\n".join(lines)))


def test_an_empty_cell_in_the_middle_is_not_zero(write):
    lines, _ = extract(20_000, plain)
    lines[9_999] = "M1,2025-01,TX,,5,1"
    assert figures(facts_of(write("e.csv", "\n".join(lines))), "earned_premium") == [("state", 2025, None)]


def test_a_total_in_the_middle_is_not_counted(write):
    lines, totals = extract(20_000, plain)
    lines.insert(10_000, "Total,,,5,5,5")
    assert figures(facts_of(write("e.csv", "\n".join(lines))), "earned_premium")[0][2] == Fraction(totals[0], 100)


@pytest.mark.slow
def test_an_amount_that_is_merged_down_counts_once_in_a_long_table(tmp_path):
    def merged(book):
        book.worksheets()[0].merge_range(1, 2, 3, 2, 900)

    rows = [f"2025,Group {number},1,5" for number in range(2100)]
    path = workbook(tmp_path / "e.xlsx", merged, Data="\n".join(["Year,Group,Earned Premium,Incurred Claims", *rows]))
    assert figures(facts_of(path), "earned_premium") == [("state", 2025, 900 + 2097)]
