"""What a filer says in words: its credibility, its standard, and what an earlier filing chose."""

import pytest

from tests.extraction.support import draft_of, seen


def entered(text, standard, section):
    return draft_of(*text.split("\n"), standard=standard).tree.get(section, {})


@pytest.mark.parametrize(
    ("text", "credibility"),
    [
        ("The Colorado experience is fully credible.", "100%"),
        ("With 1,130 claims, we consider the block to be fully credible.", "100%"),
        ("The experience is large, so it is fully credible and no complement is used.", "100%"),
        ("We give full weight to our own experience and no weight to the manual rate.", "100%"),
        ("Full credibility is assigned to the Colorado data.", "100%"),
        ("The experience meets the standard for full credibility.", "100%"),
        ("Credibility|Full", "100%"),
        ("The Colorado experience is not credible.", "0%"),
        ("No credibility is given to the experience of this form.", "0%"),
        ("The block has zero credibility, but the nationwide data is fully credible.", "0%"),
        ("The Colorado experience is not fully credible.", None),
        ("The Colorado experience is less than fully credible.", None),
        ("The experience does not meet the standard for full credibility.", None),
        ("We do not give full weight to the experience.", None),
        ("The nationwide experience is fully credible.", None),
        ("The manual rate rests on a large block, so it is fully credible.", None),
        ("The Colorado and collateral data together are fully credible.", None),
        ("Experience is fully credible at 2,000 claims.", None),
        ("A block with 1,082 claims is fully credible.", None),
        ("Data with fewer than 100 claims is not credible.", None),
        ("If the block grows, the experience is fully credible.", None),
        ("In the prior filing, the experience was fully credible.", None),
        ("Is the experience fully credible?", None),
        ("We give no weight to the 2020 experience.", None),
        ("The standard for full credibility of the experience is in the rule.", None),
    ],
)
def test_words_give_a_credibility_only_where_they_claim_it_for_the_filings_own_experience(text, credibility):
    draft = draft_of(text, standard="co-health")
    assert seen(draft, "submitted.credibility") == ([(credibility, False)] if credibility else [])


def test_a_number_is_entered_before_words_that_contradict_it():
    draft = draft_of("The experience is fully credible.", "Credibility is 75.2%.", standard="co-health")
    assert seen(draft, "submitted.credibility") == [("75.2%", True), ("100%", False)]


def test_a_rule_that_turns_to_nationwide_data_keeps_the_two_credibilities_apart():
    text = "The Texas experience is not credible. The nationwide experience is fully credible."
    submitted = entered(text, "tx-medicare-supplement", "submitted")
    assert (submitted["state_credibility"], submitted["credibility"]) == ("0%", "100%")


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("The standard for full credibility is 1,082 claims.", "1,082"),
        ("Full credibility requires 1,500 life years.", "1,500"),
        ("Full credibility standard|3,007", "3,007"),
        ("We use 1,082 claims as the standard for full credibility.", "1,082"),
        ("It takes 1,082 claims to be fully credible.", "1,082"),
        ("A form earns no weight at 500 lives and is 100% credible at 1,500.", "1,500"),
        ("The rule asks for at least 1,200 claims before data is fully credible.", "1,200"),
        ("The block needs 870 more claims to be fully credible.", None),
        ("The block is not fully credible at 1,130 claims.", None),
        ("The experience is fully credible with 2,400 claims.", None),
        ("The block falls short of the full credibility standard with 1,130 claims.", None),
        ("The prior filing used a full credibility standard of 1,082 claims.", None),
    ],
)
def test_the_filers_standard_is_drafted_under_a_law_that_has_its_own(text, size):
    assert entered(text, "co-health", "inputs").get("stated_full_standard") == size


def test_both_sizes_of_a_standard_are_kept():
    draft = draft_of("Full credibility requires 2,000 life years and 1,082 claims.", standard="co-health")
    assert [value for value, _ in seen(draft, "inputs.stated_full_standard")] == ["2,000", "1,082"]
    assert "submitted" not in draft.tree


@pytest.mark.parametrize(
    ("text", "basis"),
    [
        ("Year|Life years|Incurred losses", None),
        ("Credibility is 0.65 on 9,500 life years.", None),
        ("Credibility is based on the life years of the last three years.", None),
        ("Credibility is based on life years in the prior year.", None),
        ("Credibility is based on life years, unlike the prior filing.", None),
        ("Credibility is based on life years instead of the prior basis.", None),
        ("Credibility is based on life years; the prior filing used claim count.", "claim_count"),
        ("In the last filing, credibility was based on the number of claims.", "claim_count"),
        ("Credibility is based on life years, as in earlier filings.", "life_years"),
        ("We previously used life years for credibility.", "life_years"),
        ("The basis last notified or approved: claim count", "claim_count"),
    ],
)
def test_an_earlier_basis_is_drafted_only_from_words_about_an_earlier_filing(text, basis):
    assert entered(text, "me-credit", "inputs").get("prior_credibility_basis") == basis


@pytest.mark.parametrize(
    "text",
    [
        "The 2025 loss ratio on policies in force three years or more was 63.8%.",
        "The loss ratio for certificates in force at least 3 years is 63.8%.",
        "Policies three or more years old had a loss ratio of 63.8%.",
        "Loss ratio, durations 3 and later|63.8%",
    ],
)
def test_the_loss_ratio_on_older_policies_is_found(text):
    assert entered(text, "tx-medicare-supplement", "inputs") == {"mature_loss_ratio": "63.8%"}


def test_a_number_that_is_entered_as_one_figure_is_no_doubted_rival_of_another():
    text = "We request a rate increase of 9.7%. The complement of credibility is a rate change of 5.0%."
    draft = draft_of(text, standard="co-health")
    assert seen(draft, "inputs.proposed_rate_change") == [("9.7%", True)]
