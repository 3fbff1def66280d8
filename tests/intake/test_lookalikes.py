"""A row that equals the sum of others is not known to be a total while it looks like one of them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.intake.support import asked, check

HEADER = "Calendar Year,{},Earned Premium,Incurred Claims,Subscribers"
ALLOCATED = ["701150,475950,400", "420690,285570,240", "280460,190380,160"]  # 50%, 30% and 20% of 1,402,300
UNEVEN = ["701150,475950,400", "420690,175321,290", "280460,300629,110"]


def table(labels, figures, *other_rows):
    rows = [f"2025,{label},{cells}" for label, cells in zip(labels, figures, strict=True)]
    title = "Issue Year" if labels[0].isdigit() else "Product"
    return "\n".join([HEADER.format(title), *other_rows, *rows])


def premium_when(answer, text):
    row = next(number for number, line in enumerate(text.splitlines(), 1) if ",701150," in line)
    result = check({"text": text, "answers": {f"subtotal_row_{row}": answer}})
    assert "data.subtotal" not in asked(result)
    return result.values["projected_premium"]


@pytest.mark.parametrize(
    ("labels", "figures"),
    [
        (["2023", "2024", "2025"], ALLOCATED),
        (["2023", "2024", "2025"], UNEVEN),
        (["Form 10", "Form 20", "Form 30"], UNEVEN),
        (["Plan F", "Plan G", "Plan N"], UNEVEN),
        (["Gold", "Silver", "Bronze"], ALLOCATED),
    ],
)
def test_a_sum_that_looks_like_its_rows_is_a_question(labels, figures):
    text = table(labels, figures)
    assert asked(check(text)) == ["data.subtotal"]
    assert premium_when("count", text) == 1_402_300
    assert premium_when("leave_out", text) == 701_150


def test_a_label_that_is_a_plain_row_in_another_year_raises_one_question_and_no_mistyped_total():
    text = table(["Gold", "Silver", "Bronze"], UNEVEN, "2024,Gold,928060,633920,532", "2024,Silver,397740,271680,228")
    assert asked(check(text)) == ["data.subtotal"]
    assert premium_when("count", text) == 1_402_300 + 1_325_800


def test_a_labelled_total_that_counts_the_row_settles_it():
    result = check(table(["2023", "2024", "2025", "Total"], [*ALLOCATED, "1402300,951900,800"]))
    assert result.values["projected_premium"] == 1_402_300
    assert asked(result) == []


def test_a_labelled_total_that_passes_over_the_row_settles_it():
    figures = [*ALLOCATED, "100001,90001,50", "801151,565951,450"]
    result = check(table(["Managed care", "HMO", "POS", "Indemnity", "Total"], figures))
    assert result.values["projected_premium"] == 801_151
    assert asked(result) == []


def test_a_sum_that_is_unlike_its_rows_is_still_a_total():
    result = check(table(["Both plans", "Plan F", "Plan G"], UNEVEN))
    assert result.values["projected_premium"] == 701_150
    assert asked(result) == []


@settings(max_examples=15, derandomize=True, deadline=None)
@given(st.integers(100_000, 9_000_000), st.integers(5, 45))
def test_half_of_an_allocation_is_never_dropped_in_silence(premium, percent):
    figures = [f"{premium * share},{premium * share * 4 // 5},{share * 9}" for share in (50, percent, 50 - percent)]
    result = check(table(["Gold", "Silver", "Bronze"], figures))
    assert result.values["projected_premium"] == premium * 100 or "data.subtotal" in asked(result)
