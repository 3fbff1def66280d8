"""Two different figures that the filer's documents state for one thing."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from compliance.assessment.findings import Finding
from compliance.errors import in_sentence, listed
from compliance.figures.kinds import Kind
from compliance.figures.reading import Figure, UnreadableFigure, read_figure
from compliance.figures.units import in_our_unit
from compliance.filing.evidence import Evidence
from compliance.filing.model import Filing, Identity
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import FILING_DATES

_MOST_PLACES_NAMED = 3


class _Subject(NamedTuple):
    """What some evidence is about."""

    label: str
    kind: Kind
    in_use: str
    """The filing's own entry for it. It is empty where there is none, as for a cell of the exhibit."""


class _Statement(NamedTuple):
    """One figure, with every place at which it is stated."""

    figure: Figure
    places: list[str]


class DoubtedFigure(NamedTuple):
    """A figure that may be about an entry, and that differs from it or finds it blank."""

    key: str
    label: str
    figure: Figure
    described: str
    """The figure with its places."""
    is_entry_blank: bool


def findings_on_statements(filing: Filing, rule: Rule) -> Iterator[Finding]:
    """Yields a finding for each thing of which the evidence holds figures that cannot be roundings of one another."""
    evidence_by_key: dict[str, list[Evidence]] = {}
    for evidence in filing.evidence:
        evidence_by_key.setdefault(evidence.about, []).append(evidence)
    for key, evidence_on_key in evidence_by_key.items():
        subject = _subject_of(key, filing, rule)
        if subject is None:
            continue
        statements = _statements(evidence_on_key, subject)
        if any(_differ(one.figure, other.figure) for one, other in combinations(statements, 2)):
            yield _finding(key, subject, statements)


def figures_stated(key: str, filing: Filing, rule: Rule) -> list[Figure]:
    """Returns each figure that the filer's documents state for one of the filing's keys."""
    subject = _subject_of(key, filing, rule)
    if subject is None:
        return []
    evidence_on_key = [evidence for evidence in filing.evidence if evidence.about == key]
    return [statement.figure for statement in _statements(evidence_on_key, subject)]


def doubted_figures(filing: Filing, rule: Rule) -> Iterator[DoubtedFigure]:
    """Yields the figures that are held against nothing, only because they are in doubt or were not entered."""
    for key in dict.fromkeys(evidence.about for evidence in filing.evidence):
        subject = _subject_of(key, filing, rule)
        if subject is None:
            continue
        is_blank = key.startswith(("inputs.", "submitted.")) and not subject.in_use
        counted = []
        if not is_blank:
            counted = figures_stated(key, filing, rule)
            if not counted or not subject.in_use:
                continue
        undoubted = [entry.model_copy(update={"doubt": None}) for entry in filing.evidence if entry.about == key]
        for statement in _statements(undoubted, subject):
            if all(_differ(statement.figure, figure) for figure in counted):
                described = _describe(statement, subject.kind)
                yield DoubtedFigure(key, subject.label, statement.figure, described, is_blank)


def _subject_of(key: str, filing: Filing, rule: Rule) -> _Subject | None:
    """Returns what a key stands for. Names and headings give None, since they are worded in many ways."""
    section, _, name = key.partition(".")
    if section == "filing" and name in FILING_DATES:
        return _Subject(Identity.model_fields[name].title or name, "date", str(getattr(filing.identity, name) or ""))
    if section == "experience":
        return _cell_of_exhibit(name, rule)
    entries = {"inputs": filing.inputs, "submitted": filing.submitted}.get(section)
    quantity = rule.quantities.get(name)
    if entries is None or quantity is None or quantity.type in ("text", "rows"):
        return None
    kind: Kind = "text" if quantity.type == "choice" else quantity.type
    return _Subject(quantity.label, kind, entries[name].text if name in entries else "")


def _cell_of_exhibit(name: str, rule: Rule) -> _Subject | None:
    """Reads COLUMN.SCOPE.PERIOD."""
    column_name, _, row = name.partition(".")
    column = rule.columns.get(column_name)
    if column is None or not row:
        return None
    scope, _, period = row.partition(".")
    if scope == "state":
        return _Subject(f"{column.label} for {period}", column.type, "")
    return _Subject(f"{column.label} for {period} ({scope})", column.type, "")


def _statements(evidence_on_key: Sequence[Evidence], subject: _Subject) -> list[_Statement]:
    """Returns the figures that are stated. One that was in doubt counts only if the filing uses it."""
    in_use = _read(subject.in_use, subject.kind)
    statements: dict[object, _Statement] = {}
    for evidence in evidence_on_key:
        figure = _read(evidence.value or "", subject.kind)
        if figure is None:
            continue
        if evidence.doubt and (in_use is None or in_use.value != figure.value):
            continue
        statements.setdefault(figure.value, _Statement(figure, [])).places.append(evidence.place)
    return list(statements.values())


def _read(text: str, kind: Kind) -> Figure | None:
    if not text.strip():
        return None
    try:
        return read_figure(text, kind)
    except UnreadableFigure:
        return None


def _differ(one: Figure, other: Figure) -> bool:
    """Tells whether no one value could have been rounded to both. Two neighbours, as 61% and 62%, differ."""
    if isinstance(one.value, Fraction) and isinstance(other.value, Fraction):
        return abs(one.value - other.value) >= one.rounding + other.rounding
    return one.value != other.value


def _finding(key: str, subject: _Subject, statements: list[_Statement]) -> Finding:
    stated = listed(_describe(statement, subject.kind) for statement in statements)
    sentence = f"The filing states the {in_sentence(subject.label)} as {stated}."
    in_use = _read(subject.in_use, subject.kind)
    if in_use:
        sentence += f" This review uses {in_our_unit(in_use, subject.kind)}."
    return Finding(
        kind="stated",
        name=key,
        status="review",
        subject=f"{subject.label}, stated in different ways",
        message=sentence,
        for_filer=sentence,
    )


def _describe(statement: _Statement, kind: Kind) -> str:
    places = list(dict.fromkeys(statement.places))[:_MOST_PLACES_NAMED]
    return f"{in_our_unit(statement.figure, kind)} ({'; '.join(places)})"
