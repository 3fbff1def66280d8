"""The controls of the grid: a "use as" list for each column of a table, and a tick for each of its rows."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.figures.kinds import WORD_KINDS
from compliance.intake.account import AccountEntry
from compliance.intake.columns.meanings import plain
from compliance.intake.meaning import SCOPE, YEAR
from compliance.reports.plain_words import ROW_LABEL_WORDS
from compliance.reports.starter.form import experience_fields
from compliance.rulebook.rule import Rule
from compliance.sheets.table import Directions

# The values of a list's options, which tables/directions.js turns into directions.
AS_READ = "auto"
NOT_USED = "skip"
USE = "use:"
_KEEP = "keep:"

_WORDS_IN_A_LIST = {YEAR: "Year or period", SCOPE: "State or nationwide"}
_PARTS_OF_A_YEAR = frozenset({"month", "mo", "quarter", "qtr", "half"})
_MOST_LABELS_OFFERED = 40
A_LABEL = "A label"

Options = list[tuple[str, str]]
"""Each value with its words."""


class UseAs(NamedTuple):
    """The list that says what a column is."""

    title: str
    names: list[str]
    """The ways in which directions may name the column. The first is the one to write."""
    chosen: str
    groups: dict[str, Options]
    """By their headings. The first has none."""
    could_give: str
    """The use that it might take up by itself, once no other column has it."""
    reworked_into: str
    """The use that it has in a way which no direction can state."""
    is_part_of_year: bool
    """Whether it holds months or quarters, and so shares its use with a column of years."""


class Tick(NamedTuple):
    """The box that says whether a row counts."""

    names: list[str]
    is_ticked: bool
    is_fixed: bool


def uses_under(rule: Rule, schedule: str | None) -> dict[str, Options]:
    """Returns all that a column can be used as, with what the standard reads first."""
    labels = {name: _WORDS_IN_A_LIST.get(name, column.label) for name, column in rule.columns_of(schedule).items()}
    main_names = list(labels)
    if schedule is None:
        labels |= ROW_LABEL_WORDS
        main_names = [field.name for field in experience_fields(rule)]
    return {
        "Figures of this standard": [(USE + name, labels[name]) for name in main_names],
        "Other figures": [(USE + name, label) for name, label in labels.items() if name not in main_names],
    }


def single_uses(rule: Rule, schedule: str | None) -> list[str]:
    """Returns the uses that only one column can have, since they cannot be added up or multiplied."""
    columns = rule.columns_of(schedule)
    names = [name for name, column in columns.items() if column.type in WORD_KINDS]
    return [USE + name for name in (YEAR, SCOPE, *ROW_LABEL_WORDS, *names)]


def names_of_column(entry: AccountEntry) -> list[str]:
    """Returns the ways in which directions may name a column."""
    return [entry.named_by, f"column {entry.first}", entry.first]


def use_as(
    entry: AccountEntry, uses: dict[str, Options], directions: Directions, cells: Sequence[str], *, is_at_fault: bool
) -> UseAs:
    """Returns a column's list. `cells` are its texts, of which a column of labels offers each to choose rows by."""
    names = names_of_column(entry)
    plain_names = set(map(plain, names))
    named_fields = [field for field, title in directions.titles_named if plain(title) in plain_names]
    is_left_out = not plain_names.isdisjoint(map(plain, directions.leave_out))
    kept_labels = [labels for title, labels in directions.keep.items() if plain(title) in plain_names]

    first_options = [(NOT_USED, "Not used")]
    groups = {"": first_options, **uses}
    if entry.reason == A_LABEL:
        first_options.insert(0, (AS_READ, "Label"))
        groups = {"": first_options, "Choose rows": _choices_of_rows(cells), **uses}
    elif named_fields or is_left_out or kept_labels:
        first_options.append((AS_READ, "Go by its title"))

    chosen = NOT_USED
    if kept_labels:
        chosen = _KEEP + " or ".join(kept_labels[0])
        if chosen not in dict(groups.get("Choose rows", ())):
            first_options.append((chosen, f"Only {chosen.removeprefix(_KEEP)}"))
    elif entry.is_reworked and not named_fields:
        chosen = AS_READ
        labels = dict(option for options in uses.values() for option in options)
        first_options.append((AS_READ, f"{labels[USE + entry.used_as]}, worked out"))
    elif entry.used_as:
        chosen = USE + entry.used_as
    elif named_fields:
        chosen = USE + named_fields[0]
    elif is_at_fault and not is_left_out:
        chosen = ""
        first_options.insert(0, (chosen, "Choose…"))
    elif entry.reason == A_LABEL:
        chosen = AS_READ
    return UseAs(
        title=entry.label,
        names=names,
        chosen=chosen,
        groups=groups,
        could_give=USE + entry.could_give,
        reworked_into=USE + entry.used_as if entry.is_reworked else "",
        is_part_of_year=not _PARTS_OF_A_YEAR.isdisjoint(plain(entry.label).split()),
    )


def _choices_of_rows(cells: Sequence[str]) -> Options:
    labels = list(dict.fromkeys(filter(None, cells)))
    if not 1 < len(labels) <= _MOST_LABELS_OFFERED:
        return []
    return [(_KEEP + label, f"Only {label}") for label in labels]


def tick(entry: AccountEntry, position: str, sheet_title: str) -> Tick | None:
    """Returns a row's box. A title or a footnote has none, and another state's row has one that cannot be ticked."""
    if entry.is_surrounding:
        return None
    names = [position]
    if sheet_title:
        names.insert(0, f"{sheet_title}!{position}")
    return Tick(names=names, is_ticked=entry.standing == "used", is_fixed=not entry.can_be_picked)
