import pytest

from tests.extraction.support import draft_of

MEDIGAP = "tx-medicare-supplement"
CALIFORNIA = "ca-property-casualty"


def remarks(draft):
    """Returns what is quoted as left over, by the entry that has the doubt."""
    found = {}
    for evidence in draft.evidence:
        quoted = (evidence.doubt or "").partition("The sentence also gives ")[2]
        if quoted:
            found[evidence.about.partition(".")[2]] = quoted.removesuffix(", which the draft does not use.")
    return found


@pytest.mark.parametrize(
    ("standard", "sentence", "quoted"),
    [
        ("me-credit", "The proposed rate is $0.54 for single lives and $0.99 for joint lives.", "$0.99"),
        (MEDIGAP, "The expected third-year loss ratio is 68.0% for Plan G and 61.0% for Plan N.", "61.0%"),
        (
            MEDIGAP,
            "We propose an increase of 7.3%, plus a further 4.0% for area, for a total of 11.6%.",
            "4.0% and 11.6%",
        ),
        (CALIFORNIA, "With 1,900 claims against a standard of 3,000 claims, the credibility is 0.68.", "1,900"),
        ("co-health", "The annual trend is 6.5%, and 11.2% for drugs.", "11.2%"),
        ("co-health", "We propose an increase of 7.3%, plus a further 4.0% deferred from the prior filing.", "4.0%"),
        ("co-health", "Note|The annual trend is 6.5%, and 11.2% for drugs.|14.4%", "11.2%"),
    ],
)
def test_the_further_figures_of_a_sentence_are_quoted_once(standard, sentence, quoted):
    assert list(remarks(draft_of(sentence, standard=standard)).values()) == [quoted]


def test_the_doubt_goes_to_the_nearest_entry_and_keeps_nothing_out_of_the_draft():
    sentence = "The indicated rate change is 7.3%, and we propose an increase of 7.3%, for a total of 11.6% with fees."
    draft = draft_of(sentence, standard=MEDIGAP)
    assert remarks(draft) == {"proposed_rate_change": "11.6%"}
    assert draft.tree["inputs"]["proposed_rate_change"] == "7.3%"


@pytest.mark.parametrize(
    "lines",
    [
        ["The annual trend is 6.5% and the target loss ratio is 71.0%."],
        ["The annual trend is 6.5% for 24 months from January 1, 2026, under section 6 of 3 CCR 702-4, as in 2025."],
        ["The annual trend is 6.5%, against 7.4% in the prior filing."],
        ["Z = sqrt(1,250/2,000) = 79.1%"],
        ["The annual trend is 6.5%. Commissions are 11.2%."],
        ["The credibility is 79.1%, against the 2,000 life years of the rule."],
        ["The target loss ratio is 71.2%.", "The annual trend is 6.5%, and claims stay near 71% of premium."],
    ],
)
def test_other_entries_dates_citations_and_the_laws_figures_are_not_left_over(lines):
    draft = draft_of(*lines, standard="co-health")
    assert any(evidence.about.startswith(("inputs.", "submitted.")) for evidence in draft.evidence)
    assert remarks(draft) == {}


def test_a_sentence_is_shown_although_its_figure_is_plainer_elsewhere():
    lines = ["The proposed rate is $0.54.", "The proposed rate is $0.54 for single lives and $0.99 for joint lives."]
    assert list(remarks(draft_of(*lines, standard="me-credit")).values()) == ["$0.99"]


def test_a_conflict_stays_plain_and_its_further_figure_becomes_a_caution():
    lines = ["We propose an increase of 5.1%.", "We propose an increase of 7.3%, plus a further 4.0% for area."]
    draft = draft_of(*lines, standard=MEDIGAP)
    assert [evidence.doubt for evidence in draft.evidence if evidence.about.endswith("rate_change")] == [None, None]
    assert any("The sentence also gives 4.0%" in caution for caution in draft.cautions)
