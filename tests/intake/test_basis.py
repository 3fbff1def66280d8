"""Words about a column's basis count wherever they stand, so that nothing is adjusted twice."""

import pytest

import compliance
from tests.intake.support import RIGHT, TWO_YEARS, asked, check, values


def with_factor(title, first, second):
    header, earlier, later = TWO_YEARS.splitlines()
    return f"{header},{title}\n{earlier},{first}\n{later},{second}\n"


ON_LEVEL = with_factor("On-Level Factor", "1.10", "1.00")
COMPLETION = with_factor("Completion Factor", "1.00", "0.80")
DEVELOPMENT = with_factor("LDF", "1.00", "1.25")


@pytest.mark.parametrize(
    "text",
    [
        ON_LEVEL.replace("Earned Premium", "Adjusted Earned Premium"),
        "Premium restated to current rate level\n" + ON_LEVEL,
        ON_LEVEL + "Premiums reflect all approved rate increases.\n",
        ON_LEVEL + "On-level factors are for reference.\n",
        COMPLETION + "Claims include a provision for IBNR.\n",
        COMPLETION + "Completion factors have already been applied.\n",
        "Losses developed to ultimate\n" + DEVELOPMENT,
    ],
)
def test_a_factor_that_is_said_to_be_included_is_left_out_and_asked_about(text):
    result = check(text)
    assert asked(result) == ["data.column"]
    assert values(result) == pytest.approx(RIGHT)


def test_the_answer_applies_the_factor_after_all():
    text = ON_LEVEL + "Premium is at current rates.\n"
    result = check({"text": text, "answers": {"column_on_level_factor": "apply"}})
    assert asked(result) == []
    assert result.values["projected_premium"] == pytest.approx(4000100 * 1.1 + 5000300)


@pytest.mark.parametrize(
    "note",
    [
        "Source: general ledger. Amounts are rounded.",
        "Premium is not at current rates.",
        "On-level factors bring premium to current rates.",
        "Claims have not been trended.",
        "Claims include IBNR.",
        "Subscriber counts exclude dependents.",
    ],
)
def test_a_plain_footnote_asks_nothing(note):
    result = check(f"{ON_LEVEL}{note}\n")
    assert asked(result) == []
    assert result.values["projected_premium"] == pytest.approx(4000100 * 1.1 + 5000300)


@pytest.mark.parametrize(
    "note", ["Claims were trended to 2027.", "Incurred claims include 10% trend.", "Counts include dependents."]
)
def test_a_footnote_that_gives_another_basis_is_asked_about(note):
    assert asked(check(f"{TWO_YEARS}{note}\n")) == ["data.meaning"]


def test_trended_claims_with_a_trend_factor_of_one_are_not_trended_again():
    result = check(with_factor("trend_factor", "1", "1") + "Claims were trended to 2027.\n")
    assert asked(result) == []
    assert result.values["projected_claims"] == pytest.approx(3200200 + 4100400)


@pytest.mark.parametrize(
    ("field", "usual", "title", "word"),
    [
        ("incurred_claims", "Incurred Claims", "Trended Incurred Claims", "trended"),
        ("in_force", "Subscribers", "Members in Force", "members"),
        ("earned_premium", "Earned Premium", "Expected Premium", "expected"),
    ],
)
def test_naming_a_column_does_not_settle_a_word_that_changes_it(field, usual, title, word):
    text = TWO_YEARS.replace(usual, title)
    assert any(f'because "{word}"' in finding.message for finding in check(text).findings)
    named = {"text": text, "columns": {field: title}}
    assert asked(check(named)) == ["data.meaning"]
    confirmed = check(named | {"answers": {f"meaning_basis_of_{field}": "as_read"}})
    assert asked(confirmed) == []
    assert values(confirmed) == pytest.approx(RIGHT)


def test_on_level_factors_that_rise_from_one_are_asked_about_in_either_order_of_rows():
    header, earlier, later = with_factor("On-Level Factor", "1.00", "1.10").splitlines()
    assert asked(check(f"{header}\n{earlier}\n{later}\n")) == ["data.column"]
    assert asked(check(f"{header}\n{later}\n{earlier}\n")) == ["data.column"]
    header, earlier, later = ON_LEVEL.splitlines()
    assert asked(check(f"{header}\n{later}\n{earlier}\nTotal,9000400,7300600,,\n")) == []


def test_the_error_on_a_row_that_is_no_period_mentions_skip_rows():
    with pytest.raises(compliance.ComplianceError, match="skip_rows"):
        check(TWO_YEARS + "2026 (annualized),5200000,4300000,1300\n")
