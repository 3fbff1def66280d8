import pytest

from tests.extraction.support import draft_of, passage, seen


@pytest.mark.parametrize(
    ("lines", "key"),
    [
        (["# Contents", "7. Credibility|1"], "submitted.credibility"),
        (["Had we used 1,082, the indicated change would be 2.2%."], "submitted.indicated_rate_change"),
        (["Colorado asks for 2,000 life years before it treats data as fully credible."], "submitted.total_life_years"),
        (["Last year the benefits ratio we aimed for, in the prior filing, was 65.0%."], "inputs.target_loss_ratio"),
        (["# Sensitivity", "Increase needed on plan experience alone|17.5%"], "submitted.experience_rate_change"),
    ],
)
def test_a_number_that_is_not_of_this_filing_is_not_taken(lines, key):
    assert seen(draft_of(*lines, standard="co-health"), key) == []


def test_a_gist_yields_to_a_plain_label():
    draft = draft_of("The ratio we aim for is 70%.", "The target loss ratio is 65%.", standard="co-health")
    assert seen(draft, "inputs.target_loss_ratio") == [("65%", True)]


def test_a_filers_own_numbering_is_not_read_as_the_rules():
    draft = draft_of("(3)|Commission|0.30", "(4)|Taxes|0.02", "(5)|Profit|0.03", standard="nc-credit")
    assert seen(draft, "submitted.case_share") == []


def test_an_amount_in_thousands_is_written_out_and_not_entered():
    row = passage("Projected claims|10,577")
    draft = draft_of("# Ohio experience ($000 omitted)", row, standard="co-health")
    assert seen(draft, "submitted.projected_claims") == [("10,577,000", False)]
    assert "submitted" not in draft.tree


@pytest.mark.parametrize(
    ("lines", "amount"),
    [
        (["The rebate is $12.3 million."], "12,300,000"),
        (["Rebate|$12.3M"], "12,300,000"),
        (["Rebate|12.3MM"], "12,300,000"),
        (["The rebate is $450K."], "450,000"),
        (["The rebate is $1.25 bn."], "1,250,000,000"),
        (["# Summary (in millions)", "Rebate|1.2"], "1,200,000"),
        (["# Summary (in thousands)", "Rebate|450"], "450,000"),
    ],
)
def test_a_rounded_amount_is_listed_and_not_entered(lines, amount):
    draft = draft_of(*lines, standard="us-commercial-mlr")
    assert seen(draft, "submitted.rebate") == [(amount, False)]
    assert "submitted" not in draft.tree


def test_the_exact_amount_is_entered_beside_its_rounding():
    draft = draft_of("The rebate is $1.2 million.", "Rebate|$1,234,567", standard="us-commercial-mlr")
    assert draft.tree["submitted"] == {"rebate": "1,234,567"}


def test_an_input_in_a_table_of_thousands_is_never_certain():
    draft = draft_of("# Summary (in thousands)", "Rebate paid|1,234.5", standard="us-commercial-mlr")
    assert seen(draft, "inputs.rebate_paid") == [("1,234.5", False)]


def test_a_yes_or_a_no_about_the_complement_is_not_taken_for_a_number():
    draft = draft_of("The interval holds the complement|Yes", standard="limited-fluctuation-amounts")
    assert draft.tree["submitted"] == {"complement_in_interval": "true"}


@pytest.mark.parametrize(
    ("standard", "caption", "is_certain"),
    [
        ("ca-credit", "We request a deviation for credit life, Class B.", True),
        ("ca-credit", "Experience of the class", False),
        ("ca-credit", "Class B, nationwide", False),
        ("nc-credit", "Class B", False),  # North Carolina weights the case with its class
    ],
)
def test_the_name_of_the_class_that_is_filed_casts_no_doubt(standard, caption, is_certain):
    draft = draft_of(caption, "Credibility factor|0.65", standard=standard)
    assert seen(draft, "submitted.credibility") == [("0.65", is_certain)]


@pytest.mark.parametrize(("parts", "section"), [((), "inputs"), (("Projected loss|$800.00",), "submitted")])
def test_a_sum_is_an_input_only_if_none_of_its_parts_is_stated(parts, section):
    draft = draft_of(*parts, "Projected loss and DCCE|$812.00", standard="ca-property-casualty")
    assert draft.tree[section]["projected_loss_and_defense"] == "812.00"
