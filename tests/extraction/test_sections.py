"""Where the sections that a rule asks for are found."""

from tests.extraction.support import draft_of

TEXT = "This section holds enough words to count as the text that stands under a heading."


def test_a_section_is_found_at_its_heading_and_not_in_the_contents():
    contents = ["# Contents", "# Credibility ........ 2", "Morbidity|3", "Retention", "Area factors"]
    draft = draft_of(*contents, "# 4. Credibility", TEXT, f"Retention. {TEXT}", standard="fl-hmo")
    words = {entry.about: entry.words for entry in draft.evidence}
    assert words.keys() == {"narrative.credibility", "narrative.retention"}
    assert words["narrative.credibility"] == "4. Credibility"
    assert "narrative.morbidity" in draft.not_found
    assert "sections_seen" not in draft.tree


def test_a_section_under_the_filers_own_heading_is_placed_by_its_words_with_a_doubt():
    draft = draft_of(
        "# Is the block big enough?",
        "It takes 1,082 claims to be fully credible, so we use the square root rule for this block.",
        "# Blending",
        "The two loss ratios are averaged, and the result is set against the target of the form.",
        standard="general",
    )
    (evidence,) = [evidence for evidence in draft.evidence if evidence.about == "narrative.credibility"]
    assert evidence.words == "Is the block big enough?"
    assert "does not name it" in evidence.doubt
