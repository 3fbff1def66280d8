"""What differs between two versions of a filing. Figures are compared by value, and not by how they are written."""

from collections import Counter
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from compliance.assessment.calculation import Calculation
from compliance.assessment.outcome import Assessment
from compliance.figures.kinds import PERCENT_KINDS, Kind, Scalar
from compliance.figures.reading import Figure
from compliance.figures.showing import show
from compliance.filing.model import OPINION, Filing, Identity, is_written
from compliance.formula.values import ABSENT, Row, Rows
from compliance.intake.meaning import SCOPE
from compliance.reports.voice import Voice, choice_in_words, with_unit
from compliance.results.models.revision import Change, Part
from compliance.rulebook.quantities import Column
from compliance.rulebook.vocabulary import FILING_DATES

NOT_STATED = "Not stated"
_MOST_PLACES = 12


class _Item(NamedTuple):
    """One thing that a version states or leads to."""

    part: Part
    name: str
    label: str
    value: object
    shown: str
    kind: Kind = "text"
    row: str = ""


def differences(first: Assessment, second: Assessment) -> list[Change]:
    """Lists the changes: those of the filing's particulars, its figures, its results and then its narrative."""
    first_items = {(item.part, item.name, item.row): item for item in _items(first)}
    second_items = {(item.part, item.name, item.row): item for item in _items(second)}
    changes = []
    for key, item in {**first_items, **second_items}.items():
        before, after = first_items.get(key), second_items.get(key)
        if before is None or after is None or before.value != after.value:
            changes.append(_change(item, before, after))
    return [*changes, *_narrative_changes(first, second)]


def _change(item: _Item, before: _Item | None, after: _Item | None) -> Change:
    first_text = before.shown if before else NOT_STATED
    second_text = after.shown if after else NOT_STATED
    if first_text == second_text and before and after:
        first_text, second_text = _shown_apart(before, after), _shown_apart(after, before)
    return Change(part=item.part, name=item.name, label=item.label, first=first_text, second=second_text)


def _shown_apart(item: _Item, other: _Item) -> str:
    if isinstance(item.value, Fraction) and isinstance(other.value, Fraction):
        return with_unit(show(item.value, item.kind, [other.value]), item.kind)
    return item.shown


def _items(assessment: Assessment) -> Iterator[_Item]:
    file = assessment.standard.file
    yield _Item("filing", "standard", "Standard", file.id, file.title)
    for name, particular in assessment.filing.identity:
        if particular:
            yield _Item("filing", name, Identity.model_fields[name].title or name, particular, str(particular))
    calculation = assessment.calculation
    if calculation is None:
        return
    voice = Voice(assessment.filing, calculation)
    yield from _cells(calculation, voice)
    supplied = {name: figure for name, figure in calculation.facts.supplied.items() if name not in FILING_DATES}
    yield from _figures("inputs", supplied, calculation)
    for name, reading in calculation.rule.readings.items():
        choice = calculation.shown(name)
        yield _Item("readings", name, reading.label, choice, reading.choices[choice])
    yield from _figures("submitted", calculation.facts.submitted, calculation)
    for name in file.headline:
        value = calculation.values[name]
        if not isinstance(value, (*ABSENT, tuple)):
            label = calculation.rule.steps[name].label
            yield _Item("results", name, label, value, voice.figure(name), calculation.kind_of(name))


def _cells(calculation: Calculation, voice: Voice) -> Iterator[_Item]:
    """Yields each cell of the experience and of the schedules."""
    tables = [(None, calculation.facts.rows), *calculation.facts.schedules.items()]
    for schedule, rows in tables:
        columns = calculation.rule.columns_of(schedule)
        endings = _endings_that_tell_apart(rows, columns)
        for row in rows:
            row_words = _row_in_words(row, schedule, calculation, voice) + endings[row]
            for name, value in row.cells.items():
                if name not in columns:
                    continue
                kind = columns[name].type
                yield _Item(
                    part="experience",
                    name=name,
                    label=f"{columns[name].label}, {row_words}",
                    value=value,
                    shown=with_unit(show(value, kind), kind),
                    kind=kind,
                    row=row.label + endings[row],
                )


def _endings_that_tell_apart(rows: Rows, columns: Mapping[str, Column]) -> dict[Row, str]:
    """Returns an ending such as " (joint)" for each row that shares its period, and an empty one for any other."""
    rows_in_period = Counter(row.label for row in rows)
    times_seen: Counter[tuple[str, ...]] = Counter()
    endings = dict.fromkeys(rows, "")
    for row in rows:
        if rows_in_period[row.label] == 1:
            continue
        words = [
            column.worded(str(row.cells[name]))
            for name, column in columns.items()
            if column.choices and name in row.cells and name != SCOPE
        ]
        key = (row.label, *words)
        times_seen[key] += 1
        if times_seen[key] > 1 or not words:
            words.append(f"row {times_seen[key]}")
        endings[row] = f" ({', '.join(words)})"
    return endings


def _row_in_words(row: Row, schedule: str | None, calculation: Calculation, voice: Voice) -> str:
    if schedule:
        return f"row {row.number} of {calculation.rule.schedules[schedule].label}"
    return voice.rows((row,))


def _figures(part: Part, figures: Mapping[str, Figure], calculation: Calculation) -> Iterator[_Item]:
    for name, figure in figures.items():
        quantity = calculation.rule.quantities[name]
        yield _Item(part, name, quantity.label, figure.value, _as_filed(figure.value, quantity.type), quantity.type)


def _as_filed(value: Scalar, kind: Kind) -> str:
    """Returns a filer's figure with all its digits, in the units of the other version."""
    if kind == "choice":
        return choice_in_words(str(value))
    if not isinstance(value, Fraction):
        return show(value, kind)
    places = 2 if kind in PERCENT_KINDS else 0
    while places < _MOST_PLACES and (value * 10**places).denominator != 1:
        places += 1
    return with_unit(show(value, kind, places=places), kind)


def _narrative_changes(first: Assessment, second: Assessment) -> Iterator[Change]:
    labels = {OPINION: "Opinion"}
    for assessment in (first, second):
        if assessment.calculation:
            labels |= {name: section.label for name, section in assessment.calculation.rule.narrative.items()}
        labels |= {section.title: section.title for section in assessment.filing.sections}
    for name, label in labels.items():
        before, after = _standing_of_section(name, first.filing), _standing_of_section(name, second.filing)
        if is_rewritten(name, first.filing, second.filing):
            after = "Rewritten"
        # Nothing is known of a section that the reviewer has not looked for.
        if before and after and before != after:
            yield Change(part="narrative", name=name, label=label, first=before, second=after)


def is_rewritten(name: str, first: Filing, second: Filing) -> bool:
    """Tells whether both versions hold a section's text, and its words differ."""
    before, after = _text_of(name, first), _text_of(name, second)
    return is_written(before) and is_written(after) and before.split() != after.split()


def _text_of(name: str, filing: Filing) -> str:
    if name in filing.narrative:
        return filing.narrative[name].text
    return " ".join(section.text for section in filing.sections if section.title == name)


def _standing_of_section(name: str, filing: Filing) -> str:
    if name in filing.sections_seen and filing.sections_seen[name].text:
        return filing.sections_seen[name].text.capitalize()
    if is_written(_text_of(name, filing)):
        return "Present"
    if filing.is_reviewers:
        return ""
    return "Absent"
