"""Tells which standard a filing was probably made under, from its citations, its state and its line of business."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.errors import listed
from compliance.extraction.draft import StandardCandidate
from compliance.extraction.phrases import trade_phrases, word_list
from compliance.extraction.sightings import Sighting, Spot
from compliance.filed_documents.model import FiledDocument
from compliance.patterns import lazy_pattern
from compliance.rulebook.catalog import GENERAL, Rulebook
from compliance.rulebook.standard import Standard
from compliance.states import State, find_state, state_name_pattern

STANDARD = "standard"
STATE = "filing.state"

_OPENING_PASSAGES = 60
"""A filing names its state and its line at the start. Later passages also speak of others."""
_TITLE_PASSAGES = 8
_LONGEST_TITLE = 120
_WEIGHT_IN_TITLE = 3
_WEIGHT_AS_ADDRESSEE = 10
_CLEAR_LEAD = 3
_CHARACTERS_OF_CONTEXT = 45
_FEWEST_DIGITS_IN_A_SECTION = 4

_SECTION_NUMBER = lazy_pattern(r"\.?\d[\dA-Za-z]*(?:[.:-]\d[\dA-Za-z]*)*")
_RANGE_OF_SECTIONS = lazy_pattern(r"(\.\d+)-(?=\d*\.\d)")
_LEADS_TO_A_SECTION = lazy_pattern(
    r"§|\b(?:[A-Z]\.?){3,5}\b|(?i:\b(?:section|rule|reg|regulation|code|chapter|part)s?\b)"
)
_BEFORE_THE_ADDRESSEE = lazy_pattern(
    r"(?:^|\t)(?:(?:filing )?state|jurisdiction)(?: of filing)?[:\t ]+$", re.IGNORECASE
)
_AFTER_THE_ADDRESSEE = lazy_pattern(r" (?:department|division|office|bureau|insurance (?:dep|div|adm))", re.IGNORECASE)
_BEFORE_A_HOME_STATE = lazy_pattern(r"(?:domicil\w*|incorporated|home office|organized)\b[^.]*$", re.IGNORECASE)
_STATE_BY_CODE = lazy_pattern(r"(?:^|\t)(?i:(?:filing )?state|jurisdiction)[:\t ]+([A-Z]{2})(?:$|\t)")


class Choice(NamedTuple):
    """The standards that may apply, the likeliest first, and what was seen of the first and of the state."""

    candidates: tuple[StandardCandidate, ...]
    sightings: tuple[Sighting, ...]
    cautions: tuple[str, ...]
    state: State | None


class _Fit(NamedTuple):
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
        is_cited = self.citation is not None
        is_a_states = self.law.file.state is not None
        return is_cited, self.is_the_subject, is_a_states, self.names_its_program, self.title_share

    @property
    def reason(self) -> str:
        file = self.law.file
        if self.citation:
            return f"The documents cite {file.authority.citation}."
        if file.state is None:
            return f"The documents speak of the subject of {file.authority.citation}, but do not cite it."
        return f"The documents name {file.jurisdiction} and the line ({file.line.lower()}), but do not cite the rule."


def choose_standard(documents: Sequence[FiledDocument], rulebook: Rulebook, chosen: str | None) -> Choice:
    """Returns the standards that may apply. One that the user has `chosen` comes first."""
    opening = list(_opening_of(documents))
    state, state_sighting = _state_of(opening)
    laws = list(rulebook.laws_of_no_state())
    if state:
        laws += rulebook.laws_of(state)
    weighed = list(_fits_of(laws, documents, opening))
    fits = [fit for fit in weighed if _may_apply(fit)]
    hinted = [fit for fit in weighed if not _may_apply(fit) and (fit.citation or fit.subject)]
    fits.sort(key=lambda fit: fit.rank, reverse=True)

    candidates = [_candidate(fit.law, fit.reason) for fit in fits]
    candidates.append(_candidate(rulebook.standard(GENERAL), _reason_for_general(state, fits, rulebook)))
    candidates += [_candidate(fit.law, fit.reason) for fit in hinted]
    listed_ids = {candidate.id for candidate in candidates}
    for law in laws:
        if law.file.state and law.file.id not in listed_ids:
            candidates.append(_candidate(law, f"It is a rule of the same state, for {law.file.line.lower()}."))
    sightings = []
    if state_sighting:
        sightings.append(state_sighting)
    if chosen is not None:
        return _as_chosen(rulebook.standard(chosen), Choice(tuple(candidates), tuple(sightings), (), state))

    doubts = _doubts_of_choice(fits, state_sighting, candidates, has_laws=bool(state and rulebook.laws_of(state)))
    if not fits:
        doubts += tuple(f"{fit.reason} That may be only in passing." for fit in hinted)
    spot = None
    if fits:
        spot = fits[0].citation or fits[0].subject or fits[0].line
    elif state_sighting:
        spot = state_sighting.spot
    if spot:
        sightings.insert(0, Sighting(STANDARD, candidates[0].id, spot, doubts))
    cautions = []
    if doubts:
        cautions.append(f"The standard is a guess: {candidates[0].title}. {' '.join(doubts)}")
    return Choice(tuple(candidates), tuple(sightings), tuple(cautions), state)


def _as_chosen(standard: Standard, found: Choice) -> Choice:
    """Puts the user's standard first, and warns where the documents point to another."""
    others = tuple(candidate for candidate in found.candidates if candidate.id != standard.file.id)
    likeliest = found.candidates[0]
    cautions = []
    if likeliest.id not in (standard.file.id, GENERAL):
        cautions.append(f"The documents point to another standard: {likeliest.title}. {likeliest.reason}")
    return found._replace(candidates=(_candidate(standard, "You chose it."), *others), cautions=tuple(cautions))


def _candidate(standard: Standard, reason: str) -> StandardCandidate:
    return StandardCandidate(id=standard.file.id, title=standard.file.title, reason=reason)


def _reason_for_general(state: State | None, fits: Sequence[_Fit], rulebook: Rulebook) -> str:
    if fits:
        return "It checks the arithmetic alone, where no rule applies."
    if state is None:
        return "The documents name no state, and cite no rule that is known here."
    if rulebook.laws_of(state):
        return f"The documents name {state.name}, but none of its rules here, nor their lines of business."
    return f"The documents name {state.name}, which has no rule here."


def _doubts_of_choice(
    fits: Sequence[_Fit], state: Sighting | None, candidates: Sequence[StandardCandidate], *, has_laws: bool
) -> tuple[str, ...]:
    if not fits:
        if state is None or has_laws:
            return (candidates[0].reason,)
        return state.doubts
    if fits[0].citation is None:
        return (fits[0].reason,)
    rivals = [fit.law.file.authority.citation for fit in fits[1:] if fit.citation]
    if rivals:
        return (f"The documents also cite {listed(rivals)}.",)
    if fits[0].line is None:
        return ("The documents cite the rule, but do not open with its line of business.",)
    others = [fit for fit in fits[1:] if fit.names_its_program or not fits[0].names_its_program]
    closer = [fit.law.file.title for fit in others if fit.is_the_subject or fit.title_share > fits[0].title_share]
    if closer:
        return (f"The documents' words also suit another rule: {closer[0]}.",)
    if fits[0].law.file.state is None and state:
        return (f"The rule is not that of {state.value}, and may be cited only in passing.",)
    return ()


def _may_apply(fit: _Fit) -> bool:
    """A law of no state is often cited in passing, so its subject must also be that of the documents."""
    if fit.lacks_its_purpose:
        return False
    if fit.law.file.state is None:
        return fit.is_the_subject or (fit.citation is not None and fit.title_share > 1 / 2)
    return fit.citation is not None or fit.line is not None


def _opening_of(documents: Sequence[FiledDocument]) -> Iterator[tuple[int, Spot]]:
    """Yields the first passages of each document, each with its position there."""
    for document in documents:
        for position, passage in enumerate(document.passages[:_OPENING_PASSAGES]):
            yield position, Spot(document, passage, 0, len(passage.text))


def _state_of(opening: Sequence[tuple[int, Spot]]) -> tuple[State | None, Sighting | None]:
    """Returns the state that the documents speak of most, and its weightiest mention."""
    weights: Counter[State] = Counter()
    best: dict[State, tuple[int, Spot]] = {}
    for position, whole in opening:
        for state, weight, spot in _states_in(whole, is_title=position < _TITLE_PASSAGES):
            weights[state] += weight
            if state not in best or weight > best[state][0]:
                best[state] = (weight, spot)
    if not weights:
        return None, None
    (state, weight), *others = weights.most_common()
    rivals = [other.name for other, other_weight in others if other_weight * _CLEAR_LEAD > weight]
    sighting = Sighting(STATE, state.name, best[state][1])
    if rivals:
        return state, sighting.doubted(f"The documents also name {listed(rivals[:_CLEAR_LEAD])}.")
    if weight <= _WEIGHT_IN_TITLE:
        return state, sighting.doubted(f"The documents name {state.name} only in passing.")
    return state, sighting


def _states_in(whole: Spot, *, is_title: bool) -> Iterator[tuple[State, int, Spot]]:
    text = whole.passage.text
    by_code = _STATE_BY_CODE.search(text)
    if by_code:
        state = find_state(by_code[1])
        if state:
            yield state, _WEIGHT_AS_ADDRESSEE, whole._replace(start=by_code.start(1), end=by_code.end(1))
    for match in state_name_pattern().finditer(text):
        state = find_state(match[0])
        before = text[max(0, match.start() - _CHARACTERS_OF_CONTEXT) : match.start()]
        if state is None or _BEFORE_A_HOME_STATE.search(before):
            continue
        weight = 1
        if _BEFORE_THE_ADDRESSEE.search(before) or _AFTER_THE_ADDRESSEE.match(text, match.end()):
            weight = _WEIGHT_AS_ADDRESSEE
        elif is_title:
            weight = _WEIGHT_IN_TITLE
        yield state, weight, whole._replace(start=match.start(), end=match.end())


def _fits_of(
    laws: Sequence[Standard], documents: Sequence[FiledDocument], opening: Sequence[tuple[int, Spot]]
) -> Iterator[_Fit]:
    opening_words = set(re.findall(r"[a-z]+", " ".join(spot.passage.text for _, spot in opening).lower()))
    titles = [spot for position, spot in opening if position < _TITLE_PASSAGES and spot.end < _LONGEST_TITLE]
    own_title_words = set(re.findall(r"[a-z]+", " ".join(spot.passage.text for spot in titles).lower()))
    whole_texts = ["\n".join(passage.text for passage in document.passages) for document in documents]
    laws_by_section = Counter(number for law in laws for number in set(_section_numbers(law.file.authority.citation)))
    for law in laws:
        title_words = set(re.findall(r"[a-z]{3,}", law.file.title.lower()))
        title_words -= {*law.file.jurisdiction.lower().split(), *word_list("in_any_title")}
        share = (len(title_words & opening_words) + len(title_words & own_title_words)) / max(1, len(title_words))
        in_title = _subject_of(law, titles)
        subject = in_title or _subject_of(law, [spot for _, spot in opening])
        line = _line_of(law, opening)
        sections = _section_numbers(law.file.authority.citation)
        if law.file.state and line is None:
            # A number that two laws share, such as that of their agency, does not tell which is cited.
            sections = [number for number in sections if laws_by_section[number] == 1]
        citation = _citation_of(sections, documents, whole_texts)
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
        yield _Fit(
            law,
            citation,
            line,
            share,
            subject,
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
            return whole._replace(start=match.start(), end=match.end())
    return None


def _line_of(law: Standard, opening: Sequence[tuple[int, Spot]]) -> Spot | None:
    """Finds the first words that name a law's line of business."""
    names = [law.file.line.lower(), *trade_phrases().lines.get(law.file.line, ())]
    pattern = re.compile(rf"\b(?:{'|'.join(map(re.escape, names))})\b(?! insurance company| company)", re.IGNORECASE)
    return _first_match(pattern, [spot for _, spot in opening])


def _citation_of(
    sections: Sequence[str], documents: Sequence[FiledDocument], whole_texts: Sequence[str]
) -> Spot | None:
    """Finds one of a law's section numbers, where the words before it show that it is no amount."""
    for section in sections:
        for document, whole_text in zip(documents, whole_texts, strict=True):
            if section not in whole_text:
                continue
            for passage in document.passages:
                start = passage.text.find(section)
                if start >= 0 and _is_cited(passage.text, start, start + len(section)):
                    return Spot(document, passage, start, start + len(section))
    return None


def _section_numbers(citation: str) -> list[str]:
    """Returns the numbers that tell a citation from others. Of a range, those are its ends."""
    numbers = _SECTION_NUMBER.findall(_RANGE_OF_SECTIONS.sub(r"\1 ", citation))
    telling = [number for number in numbers if sum(map(str.isdigit, number)) >= _FEWEST_DIGITS_IN_A_SECTION]
    # A federal rule is often cited by its part alone.
    for part in re.findall(r"CFR (\d+)\.", citation):
        telling += [f"CFR {part}", f"CFR Part {part}", f"CFR part {part}", f"CFR § {part}", f"C.F.R. § {part}"]
    return [*telling, *re.findall(r"(?i:chapter) \d{3,}|[A-Z]{2,}-\d+", citation), citation]


def _is_cited(text: str, start: int, end: int) -> bool:
    if text[end : end + 1].isdigit():
        return False
    if text[start].isalpha():
        return True
    if text[start].isdigit() and text[start - 1 : start].isdigit():
        return False
    return _LEADS_TO_A_SECTION.search(text[max(0, start - _CHARACTERS_OF_CONTEXT) : start]) is not None
