"""What speaks for each law: its citation, its line of business, and the words of its title."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.extraction.phrases import trade_phrases, word_list
from compliance.extraction.sightings import Spot
from compliance.extraction.standard.citations import citation_of, section_numbers
from compliance.extraction.standard.opening import TITLE_PASSAGES
from compliance.filed_documents.model import FiledDocument
from compliance.rulebook.standard import Standard

_LONGEST_TITLE = 120


class LawFit(NamedTuple):
    """What speaks for one law."""

    law: Standard
    citation: Spot | None
    line: Spot | None
    title_share: float
    """The share of the telling words of its title that the documents open with. One in their own title counts twice."""
    subject: Spot | None
    """For a law of no state, where the opening first has a run of the words of its title."""
    is_the_subject: bool
    """Whether that is in the documents' own title."""
    names_its_program: bool
    """Whether it is a national law for one program, such as Medicare Advantage, which the opening names."""
    lacks_its_purpose: bool
    """Whether the law is for one kind of report in its line, such as a refund, and the documents are not that."""

    @property
    def rank(self) -> tuple[bool, bool, bool, bool, float]:
        """The likelier law has the greater rank."""
        is_cited = self.citation is not None
        is_a_states = self.law.file.state is not None
        return is_cited, self.is_the_subject, is_a_states, self.names_its_program, self.title_share

    @property
    def reason(self) -> str:
        """What speaks for it, as a sentence."""
        file = self.law.file
        if self.citation:
            return f"The documents cite {file.authority.citation}."
        if file.state is None:
            return f"The documents speak of the subject of {file.authority.citation}, but do not cite it."
        return f"The documents name {file.jurisdiction} and the line ({file.line.lower()}), but do not cite the rule."


def fits_of(
    laws: Sequence[Standard], documents: Sequence[FiledDocument], opening: Sequence[tuple[int, Spot]]
) -> Iterator[LawFit]:
    """Yields what speaks for each of the laws."""
    opening_words = set(re.findall(r"[a-z]+", " ".join(spot.passage.text for _, spot in opening).lower()))
    titles = [spot for position, spot in opening if position < TITLE_PASSAGES and spot.end < _LONGEST_TITLE]
    own_title_words = set(re.findall(r"[a-z]+", " ".join(spot.passage.text for spot in titles).lower()))
    whole_texts = ["\n".join(passage.text for passage in document.passages) for document in documents]
    laws_by_section = Counter(number for law in laws for number in set(section_numbers(law.file.authority.citation)))
    for law in laws:
        title_words = set(re.findall(r"[a-z]{3,}", law.file.title.lower()))
        title_words -= {*law.file.jurisdiction.lower().split(), *word_list("in_any_title")}
        share = (len(title_words & opening_words) + len(title_words & own_title_words)) / max(1, len(title_words))
        in_title = _subject_of(law, titles)
        subject = in_title or _subject_of(law, [spot for _, spot in opening])
        line = _line_of(law, opening)
        sections = section_numbers(law.file.authority.citation)
        if law.file.state and line is None:
            # A number that two laws share, such as that of their agency, does not tell which is cited.
            sections = [number for number in sections if laws_by_section[number] == 1]
        citation = citation_of(sections, documents, whole_texts)
        stated_words = own_title_words
        if citation:
            stated_words = opening_words
        program = _program_of(law)
        names_its_program = False
        if program:
            names_its_program = _first_match(program, [spot for _, spot in opening]) is not None
        if program and not names_its_program:
            # Several national laws have one subject, and only the program tells them apart.
            in_title = subject = None
        yield LawFit(
            law=law,
            citation=citation,
            line=line,
            title_share=share,
            subject=subject,
            is_the_subject=in_title is not None,
            names_its_program=names_its_program,
            lacks_its_purpose=_lacks_its_purpose(law, title_words - stated_words),
        )


def _program_of(law: Standard) -> re.Pattern[str] | None:
    """Returns a pattern for the name with which a national law's title starts: its last two words, as "Part D"."""
    name = re.match(r"(?:[A-Z][a-z]* ){2,}", law.file.title)
    if law.file.state or name is None:
        return None
    return re.compile(rf"\b{' '.join(name[0].split()[-2:])}\b", re.IGNORECASE)


def _lacks_its_purpose(law: Standard, unstated_title_words: set[str]) -> bool:
    """A rule that its state's name stands for is the likeliest one in its line, whatever the documents are for."""
    if law.file.takes_short_names:
        return False
    return not unstated_title_words.isdisjoint(word_list("narrow_purposes"))


def _subject_of(law: Standard, spots: Sequence[Spot]) -> Spot | None:
    """Finds three words in a row of a national law's title, or their initials, as "MLR". It applies in any state."""
    if law.file.state:
        return None
    words = re.findall(r"[a-z]+", law.file.title.lower().partition(",")[0])
    runs = [run for run in zip(words, words[1:], words[2:], strict=False) if min(map(len, run)) > 2]
    if not runs:
        return None
    initials = "".join(word[0] for word in runs[-1]).upper()
    pattern = re.compile(rf"\b(?:{initials}|(?i:{'|'.join(map(' '.join, runs))}))\b")
    return _first_match(pattern, spots)


def _first_match(pattern: re.Pattern[str], spots: Sequence[Spot]) -> Spot | None:
    for whole in spots:
        match = pattern.search(whole.passage.text)
        if match:
            return whole.at(*match.span())
    return None


def _line_of(law: Standard, opening: Sequence[tuple[int, Spot]]) -> Spot | None:
    """Finds the first words that name a law's line of business."""
    names = [law.file.line.lower(), *trade_phrases().lines.get(law.file.line, ())]
    pattern = re.compile(rf"\b(?:{'|'.join(map(re.escape, names))})\b(?! insurance company| company)", re.IGNORECASE)
    return _first_match(pattern, [spot for _, spot in opening])
