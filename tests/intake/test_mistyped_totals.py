"""A total that does not add up is held against the rows that explain most of it."""

import pytest

import compliance

TITLES = ("Earned premium", "Incurred claims", "Life years", "Claim count")
YEARS = ["2023,900000,700000,800,300", "2024,1100000,800000,900,400", "2025,1400000,1000000,1000,500"]
TOTALS = (3_400_000, 2_500_000, 2700, 1200)
PROJECTED = "2026 Projected,1500000,1100000,1100,550"
LAYOUTS = {
    "a projection above the total": [*YEARS, PROJECTED, "Total 2023-2025,{}"],
    "an earlier year outside it": ["2022,710000,520000,650,260", *YEARS, "Total,{}"],
    "the total on top": ["Total,{}", *YEARS, PROJECTED],
    "no other row": [*YEARS, "Total,{}"],
}


def note_on_total(write, lines, totals):
    text = "\n".join([f"Year,{','.join(TITLES)}", *lines]).format(",".join(map(str, totals)))
    notes = compliance.compare(write("e.csv", text), only="co-health").data_notes
    return next(note.message for note in notes if note.id == "data.total")


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("column", range(len(TITLES)))
def test_the_column_that_is_off_is_named(write, layout, column):
    totals = list(TOTALS)
    totals[column] += TOTALS[column] // 100 * 7
    expected = f'"{TITLES[column]}": the total is {totals[column]:,}, but the rows add up to {TOTALS[column]:,}.'
    assert expected in note_on_total(write, LAYOUTS[layout], totals)


def test_rows_that_fit_one_column_by_chance_are_not_taken_for_the_totals(write):
    # The life years are those of 2024 and 2025, and nothing else fits.
    message = note_on_total(write, LAYOUTS["no other row"], (3_950_000, 2_930_000, 1900, 1410))
    assert "the total is 3,950,000, but the rows add up to 3,400,000" in message
