"""A filing's tables as rows of a rule's columns, and what was made of them on the way."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from compliance.errors import Problems, counted, first_few, listed
from compliance.figures.kinds import Scalar
from compliance.figures.showing import show
from compliance.filing.model import TypedTable
from compliance.formula.values import Row, Rows
from compliance.intake.other_states import other_states
from compliance.intake.remarks import Remark
from compliance.intake.rolling_up import Years
from compliance.rulebook.definitions import Column
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import RuleFile
from compliance.rulebook.vocabulary import SCOPE_WORDS, SCOPES
from compliance.sheets.headers import Field, Vocabulary
from compliance.sheets.records import Record, Records
from compliance.sheets.roles import PARTS_OF_A_YEAR, expecting, title_of
from compliance.sheets.sheet import TextTable


@dataclass
class Reading:
    """How the tables of one filing were read."""

    problems: Problems = field(default_factory=Problems)
    understood: list[str] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    part_years: set[tuple[str, int]] = field(default_factory=set)

    def remark(self, name: str, label: str, message: str, status: Literal["note", "review"] = "note") -> None:
        """One finding a kind, however many tables give rise to it."""
        earlier = next((each for each in self.remarks if each.id == f"data.{name}"), None)
        if earlier:
            self.remarks[self.remarks.index(earlier)] = earlier._replace(message=f"{earlier.message} {message}")
        else:
            self.remarks.append(Remark(f"data.{name}", status, label, message))


class Columns:
    """The columns that a table may have, and the ways of writing their titles and choices."""

    def __init__(self, specs: Mapping[str, Column], file: RuleFile | None) -> None:
        self.specs, self.jurisdiction = specs, file.jurisdiction if file else ""
        self.readers = {name: column.read for name, column in specs.items()}
        parts = [
            Field(
                name,
                "text",
                (f"{name} ending", f"calendar {name}", f"incurred {name}", *("qtr",) * (name == "quarter")),
            )
            for name in PARTS_OF_A_YEAR
        ]
        fields = [_field(name, column, file) for name, column in specs.items()]
        self.vocabulary = Vocabulary([*(parts if "year" in specs else []), *fields])


@lru_cache(maxsize=256)
def columns_of(rule: Rule, schedule: str | None = None) -> Columns:
    return Columns(rule.columns_of(schedule), rule.file)


def _field(name: str, column: Column, file: RuleFile | None) -> Field:
    choices = {choice: choice for choice in column.choices}
    if name == "scope":
        own = [] if not file or file.is_method else [file.jurisdiction, *[file.id[:2]] * (file.id[2:3] == "-")]
        choices = dict.fromkeys(own, SCOPES[0]) | choices
        choices |= {word: scope for scope, words in SCOPE_WORDS.items() for word in words}
    titles = (column.label, *column.titles)
    return Field(name, column.type, titles, choices, column.default, column.is_added, column.over_a_year != "sum")


def read_experience(table: TypedTable, columns: Columns, reading: Reading) -> Rows:
    """In order of scope and year, so that the order of typing changes nothing."""
    rows: list[Row] = []
    with reading.problems.gathering():
        if records := _records(table, columns, reading):
            years = Years(records, columns.specs, reading.problems)
            for record in _noting_repeats(records, reading):
                years.add(record, _cells(record, records, reading.problems))
            rows = years.rows()
            _remark_on_years(years, records, reading)
            _conclude(records, reading)
    return tuple(sorted(rows, key=lambda row: (SCOPES.index(row.group), row.year or 0)))


def read_schedule(name: str, table: TypedTable, columns: Columns, reading: Reading) -> Rows:
    with reading.problems.gathering():
        if records := _records(table, columns, reading):
            cells = [{key: figure.value for key, figure in record.figures.items()} for record in records]
            _conclude(records, reading)
            return tuple(Row(name, None, each, number) for number, each in enumerate(cells, 1))
    return ()


def _records(table: TypedTable, columns: Columns, reading: Reading) -> Records | None:
    if not table.rows and not table.sheet:
        return None
    text = table.laid_out(expecting(columns.vocabulary, table.directions))
    records = Records(text, columns.vocabulary, columns.readers, table.directions, reading.problems)
    records.doubts += other_states(text, table.directions, columns.jurisdiction)
    if not records.roles.by_column and not text.is_typed:
        reading.problems.add(
            text.place(None, None),
            f"no column has a known title, such as {listed(list(columns.specs)[:4], 'or')}. "
            "Rename them, or say what they are under columns.",
        )
    return records


def _cells(record: Record, records: Records, problems: Problems) -> dict[str, Scalar]:
    cells = {name: figure.value for name, figure in record.figures.items()}
    if isinstance(months := cells.get("member_months"), Fraction):
        cells["life_years"] = months / 12
        if (stated := record.figures.get("life_years")) and not stated.agrees_with(months / 12):
            problems.add(
                records.table.place(record.row, None),
                f"{show(months, 'number')} member months are {show(months / 12, 'number')} life years, "
                f"not {show(stated.value, 'number')}. Correct one, or give only one.",
            )
    return cells


def _noting_repeats(records: Records, reading: Reading) -> Iterator[Record]:
    table, first, repeats = records.table, dict[tuple[object, ...], int](), dict[int, int]()
    heading = None
    for record in records:
        heading = table.headings.get(record.row, heading)
        if (earlier := first.setdefault((heading, *table.rows[record.row]), record.row)) != record.row:
            repeats[record.row] = earlier
        yield record
    if repeats:
        pairs = (f"{table.place(row, None)} repeats {table.near(earlier)}" for row, earlier in repeats.items())
        message = (
            f"{_without_folder(first_few(pairs, separator='; '), table)}. Each is counted: remove any that is a copy."
        )
        reading.remark("repeated_rows", "Repeated rows", message)


def _remark_on_years(years: Years, records: Records, reading: Reading) -> None:
    table, roles = records.table, records.roles
    if added := years.added_up():
        message = f"Several rows were added up for {first_few(added)}."
        table.understood.append(message)
        if not roles.left_out and not any(each.id == "data.repeated_rows" for each in reading.remarks):
            reading.remark(
                "repeated_years", "Several rows for one year", f"{message} Check that none replaces another."
            )
    if units := years.units():
        table.understood.append(
            f"Rows by {listed(units)} were rolled up to years. Amounts are added, the count in force is the last one, "
            "and factors are weighted by what they multiply."
        )
    if short := years.part_years():
        reading.part_years |= set(short)
        reading.remark(
            "part_year",
            "Part of a year",
            f"{first_few(short.values(), separator='; ')}. Each is used as it stands: it is not "
            "scaled to a year, and is taken to be centered on 1 July.",
        )
    if blanks := years.blank_among_filled():
        reading.remark(
            "blank_factor", "Blank factors", f"Empty in some rows, where the default is used: {listed(blanks)}."
        )


def _conclude(records: Records, reading: Reading) -> None:
    table = records.table
    name = "The typed rows" if table.is_typed else _without_folder(table.name, table)
    reading.understood += [f"{name}: {line}" for line in table.understood]
    if records.mismatches:
        message = f"{_without_folder(' '.join(records.mismatches), table)} A row may be missing, or a figure mistyped."
        reading.remark("total", "A total does not agree with its rows", message, "review")
    if records.doubts:
        message = f"In {name}: {' '.join(records.doubts)} If the reading is right, name those words under leave_out."
        reading.remark("meaning", "The table may mean something else", message, "review")
    if unknown := [title_of(table, column) for column in records.roles.unknown]:
        message = f"{name} has {counted(len(unknown), 'column')} that this standard does not know: {listed(unknown)}."
        reading.remark("columns_left_out", "Columns left out", f"{message} To use one, name it under columns.")


def _without_folder(text: str, table: TextTable) -> str:
    """A path would make the memorandum depend on the folder from which it is written."""
    path = re.split(', (?:sheet "|line |experience|schedules)', table.name)[0]
    return text.replace(path, re.split(r"[/\\]", path)[-1]) if path else text
