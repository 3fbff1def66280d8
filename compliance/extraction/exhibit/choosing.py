"""Chooses the experience exhibit among a filer's tables, by what the sheet reader makes of each under the standard."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date

from compliance.errors import counted, in_sentence, listed, quoted
from compliance.extraction.exhibit.candidates import WHOSE_TABLE, Candidate, CellKey, candidates_in, cells_of
from compliance.extraction.exhibit.captions import unit_elsewhere
from compliance.extraction.exhibit.classes import with_the_class_named
from compliance.extraction.exhibit.differences import differences_between
from compliance.extraction.exhibit.joining import Joined, with_table
from compliance.filed_documents.locating import box_text
from compliance.filed_documents.model import FiledDocument, Table
from compliance.filed_documents.refusals import BY_HAND
from compliance.files.document import Tree
from compliance.filing.evidence import Evidence
from compliance.intake.experience import EXPERIENCE
from compliance.intake.meaning import LIFE_YEARS, MEMBER_MONTHS
from compliance.intake.places import OWN
from compliance.intake.terms import Terms
from compliance.intake.vocabulary import vocabulary_of
from compliance.rulebook.standard import Standard
from compliance.sheets.sheet import RawSheet

_MOST_COMPARED = 12
_MOST_NAMED = 3
_LONGEST_WORDS = 200
_FOOTING = ("total", "subtotal")


@dataclass(frozen=True)
class Exhibit:
    """The experience that was found, with its places and what the reviewer must know of it."""

    entry: dict[str, Tree]
    """What goes under the draft's experience. Empty where a table seems to be the exhibit, and cannot be read."""
    evidence: tuple[Evidence, ...]
    cautions: tuple[str, ...]


@dataclass
class _Choice:
    """The tables that make up the exhibit so far, and what there is to say of the others."""

    joined: Joined
    doubts: list[str] = field(default_factory=list)
    differences: list[Evidence] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    passed_over: list[Candidate] = field(default_factory=list)
    """The tables that had further figures, and could not be added."""


def find_exhibit(
    documents: Sequence[FiledDocument], standard: Standard, state: str | None = None, filed_on: date | None = None
) -> Exhibit | None:
    """Returns the experience among the documents' tables, or None if none seems to hold any.

    `state` is the filing's, which tells a standard that has no state of its own whose experience counts.
    Rows after `filed_on` are no experience.
    """
    rule = standard.versions[-1]
    terms = Terms(vocabulary_of(rule, filing_state=state), filed_on=filed_on, rule=rule)
    candidates = with_the_class_named(list(candidates_in(documents, terms)), terms)
    readable = [candidate for candidate in candidates if _has_past_rows(candidate, filed_on)]
    readable.sort(key=lambda candidate: _merit(candidate, terms), reverse=True)
    unreadable = [candidate for candidate in candidates if candidate.problem and not candidate.suspicion]
    unreadable = [candidate for candidate in unreadable if candidate.has_amounts]
    best = next((candidate for candidate in readable if _amounts_in(candidate, terms)), None)
    if best is None or (unreadable and best.suspicion):
        return _without_a_table(unreadable)

    choice = _Choice(Joined((best,), best.entry, best.facts))
    others = [candidate for candidate in readable if candidate is not best]
    others.sort(key=lambda candidate: (bool(candidate.suspicion), isinstance(candidate.source, Table)))
    for other in others[:_MOST_COMPARED]:
        _weigh(other, choice, terms)
    if len(others) > _MOST_COMPARED:
        choice.doubts.append(f"{len(others):,} other tables may hold experience, and not all were compared with it.")
    for candidate in unreadable[:_MOST_NAMED]:
        choice.doubts.append(f"The table in {_place_of(candidate)} may hold experience too, and could not be read.")
    doubts = list(dict.fromkeys([*_doubts_about(choice, terms), *choice.doubts]))

    evidence = [found for part in choice.joined.parts for found in _evidence_of(part, " ".join(doubts) or None)]
    cautions = [f"Look at the experience in {_place_of(best)}. {doubt}" for doubt in doubts]
    return Exhibit(choice.joined.entry, (*evidence, *choice.differences), (*cautions, *choice.cautions))


def _has_past_rows(candidate: Candidate, filed_on: date | None) -> bool:
    return any(period.last_day <= (filed_on or date.max) for _, period in candidate.rows)


def _amounts_in(candidate: Candidate, terms: Terms) -> set[str]:
    """Returns the columns of a candidate that are amounts or counts. A table of factors alone is no exhibit."""
    columns = {key.column for key in candidate.cells}
    if MEMBER_MONTHS in columns:
        columns.discard(LIFE_YEARS)
    return {name for name in columns if terms.vocabulary.columns[name].type in ("money", "count", "number")}


def _merit(candidate: Candidate, terms: Terms) -> tuple[int, ...]:
    """Returns how likely a candidate is the exhibit. A sheet goes before its copy in print, as it has every digit."""
    amounts = _amounts_in(candidate, terms)
    return (
        not candidate.suspicion,
        min(len(amounts), 2),
        any(scope == OWN for scope, _ in candidate.rows),
        isinstance(candidate.source, RawSheet),
        len(amounts),
        len(candidate.cells),
    )


def _weigh(other: Candidate, choice: _Choice, terms: Terms) -> None:
    """Holds a further table against the exhibit, and adds it if it has more of the same experience."""
    if other.suspicion and not other.rows <= choice.joined.rows:
        return
    is_differing = _compare(other, choice, terms)
    new_keys = _further_figures(other, choice.joined, terms)
    if not new_keys:
        return
    if is_differing and (other.suspicion or len(_amounts_in(other, terms)) < 2):
        return
    joined = None
    if not is_differing and _belongs_with(other, choice.joined, new_keys):
        joined = with_table(choice.joined, other, terms)
    if joined:
        choice.joined = joined
    elif len(_amounts_in(other, terms)) > 1 or not _has_columns_of(other, choice):
        choice.passed_over.append(other)


def _has_columns_of(other: Candidate, choice: _Choice) -> bool:
    return {key.column for key in other.cells} <= {key.column for key in cells_of(choice.joined.facts)}


def _further_figures(other: Candidate, joined: Joined, terms: Terms) -> list[CellKey]:
    """Returns the figures of a table that the standard uses and the exhibit lacks."""
    cells = cells_of(joined.facts)
    return [key for key in other.cells if key not in cells and terms.rule and key.column in terms.rule.names_used]


def _compare(other: Candidate, choice: _Choice, terms: Terms) -> bool:
    """Notes the figures in which a table differs from the exhibit, and tells whether there are any."""
    is_differing = False
    for part in choice.joined.parts:
        pairs = differences_between(part, other)
        if not pairs:
            continue
        is_differing = True
        if other.suspicion:
            continue
        if 2 * len(pairs) <= len(part.cells.keys() & other.cells.keys()):
            choice.differences += [found for pair in pairs for found in pair if found not in choice.differences]
            choice.cautions.append(
                f"The experience in {_place_of(other)} differs in {counted(len(pairs), 'figure')} "
                f"from that in {_place_of(part)}, which was taken."
            )
        elif len(_amounts_in(other, terms)) >= min(len(_amounts_in(part, terms)), 2):
            # So many differences are no slip of the filer's: the two tables are about different things.
            choice.doubts.append(f"The table in {_place_of(other)} has other figures for the same periods.")
    return is_differing


def _belongs_with(other: Candidate, joined: Joined, new_keys: list[CellKey]) -> bool:
    """Whether a table has another scope, further columns for the same rows, or later rows under the same titles."""
    rows = joined.rows
    scopes = {scope for scope, _ in rows}
    if all(key.scope not in scopes or (key.scope, key.period) in rows for key in new_keys):
        return True
    source = other.source
    tables = [part.source for part in joined.parts if isinstance(part.source, Table)]
    return isinstance(source, Table) and any(table.header == source.header for table in tables)


def _doubts_about(choice: _Choice, terms: Terms) -> Iterator[str]:
    first, *later_parts = choice.joined.parts
    if first.suspicion:
        yield f"It is called {quoted(first.suspicion)}, so it may be no actual experience."
    if len(_amounts_in(first, terms)) < 2 and not later_parts:
        yield "It has only one kind of figure, so it may be another table than the exhibit."
    scopes = {scope for scope, _ in first.rows}
    for part in later_parts:
        if any(scope in scopes for scope, _ in part.rows - first.rows):
            yield f"Further periods were taken from the table in {_place_of(part)}, which has the same titles."
        if part.suspicion:
            yield f"Further columns for its periods were taken from {quoted(part.suspicion)}, in {_place_of(part)}."
    for part in choice.joined.parts:
        unit = ""
        if isinstance(part.source, Table):
            unit = unit_elsewhere(part.document, part.lines)
        if unit:
            yield f"It was read in dollars, though {part.document.name} also says: {unit[:_LONGEST_WORDS]}"
        if part.left_out:
            yield (
                f"It could only be read without {listed(map(quoted, part.left_out))}: {part.refusal} "
                "Once that is mended, take the title out of experience.leave_out."
            )
        if part.stray_words:
            yield (
                f"{quoted(part.stray_words)} stands in a column of figures, so another table may have been read "
                "as part of it. Compare its titles with the page."
            )
        if part.guess:
            yield part.guess
        if isinstance(part.source, Table) and _adds_up_rows(part):
            yield "Several rows of one period were added up, so a heading that sets them apart may have been missed."
    for doubt in choice.joined.facts.doubts:
        if doubt.kind in _FOOTING or doubt.is_open_ended:
            yield doubt.question[:1].upper() + doubt.question[1:]
        elif doubt.id == WHOSE_TABLE:
            yield f"{doubt.question} It was taken that {doubt.choices[doubt.taken]}."
    for other in choice.passed_over:
        keys = _further_figures(other, choice.joined, terms)
        labels = dict.fromkeys(in_sentence(terms.vocabulary.columns[key.column].label) for key in keys)
        if labels:
            yield f"The table in {_place_of(other)} has further figures ({listed(labels)}), which were not taken."


def _adds_up_rows(candidate: Candidate) -> bool:
    return any(remark.name in ("repeated_years", "repeated_rows") for remark in candidate.facts.remarks)


def _without_a_table(unreadable: list[Candidate]) -> Exhibit | None:
    if not unreadable:
        return None
    cautions = [
        f"The table in {_place_of(candidate)} may be the experience, and could not be read: {candidate.problem} "
        f"If it is the experience, {BY_HAND}."
        for candidate in unreadable[:_MOST_NAMED]
    ]
    return Exhibit({}, tuple(_evidence_of(unreadable[0], "It could not be read.")), tuple(cautions))


def _evidence_of(candidate: Candidate, doubt: str | None) -> list[Evidence]:
    """Returns a table's place on each of its pages, or a sheet's name."""
    source = candidate.source
    words = ". ".join(candidate.captions)[-_LONGEST_WORDS:] or None
    evidence = Evidence(about=EXPERIENCE, file=candidate.document.name, words=words, doubt=doubt)
    if isinstance(source, RawSheet):
        if source.title:
            return [evidence.model_copy(update={"part": f"sheet {source.title}"})]
        return [evidence]
    if not source.boxes:
        return [evidence.model_copy(update={"part": source.rows[0].location.part.partition(",")[0]})]
    return [evidence.model_copy(update={"page": page, "box": box_text(box)}) for page, box in source.boxes]


def _place_of(candidate: Candidate) -> str:
    return _evidence_of(candidate, None)[0].place
