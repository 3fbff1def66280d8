"""Finds which columns of the user's table give a standard's inputs, and which only label the rows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from compliance.assessment.assignments import names_accepted
from compliance.errors import ComplianceError, quoted, suggestion
from compliance.figures.kinds import WORD_KINDS, Kind
from compliance.figures.reading import UnreadableFigure, as_name
from compliance.filing.model import EnteredTable, Entries, Entry
from compliance.intake.meaning import PERIOD_FIELDS
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import STATE
from compliance.sheets.finding.captions import is_unit, starts_as_footnote
from compliance.sheets.finding.layout import hidden_in
from compliance.sheets.numerals import Numerals, numerals_of
from compliance.sheets.sheet import column_letters
from compliance.sheets.sums.totals import find_summary_rows
from compliance.sheets.table import A_FOOTNOTE, TableExpectations, TextTable
from compliance.sheets.titles import key_of
from compliance.trade_terms import INSURANCE_JARGON, doubts_in


@dataclass(frozen=True, kw_only=True)
class CellSheet:
    """The user's table, in which each row but the totals is one cell."""

    table: TextTable
    column_by_name: Mapping[str, int]
    """For each name that differs by row, its column."""
    label_columns: tuple[int, ...]
    numerals: Mapping[int, Numerals]
    rows: tuple[int, ...]
    remarks: tuple[str, ...]

    @property
    def label_titles(self) -> tuple[str, ...]:
        return tuple(as_name(self.table.header[column]) or column_letters(column) for column in self.label_columns)

    def labels_of(self, row: int) -> tuple[str, ...]:
        return tuple(self.table.rows[row][column] for column in self.label_columns)

    def entries_of(self, row: int) -> dict[str, Entry]:
        """Returns a row's figures, as if each had been given as NAME=VALUE."""
        return {name: self._entry(row, column) for name, column in self.column_by_name.items()}

    def _entry(self, row: int, column: int) -> Entry:
        text = self.table.rows[row][column]
        place = self.table.place(row, column)
        if column not in self.numerals:
            return Entry(text, place)
        try:
            return Entry(self.numerals[column].plain(text), place)
        except UnreadableFigure as error:
            raise ComplianceError.at(place, error) from None


def read_cell_sheet(entered: EnteredTable, standard: Standard, values: Entries, titles: Entries) -> CellSheet:
    """Reads a table of cells. `values` hold for every row, and `titles` name the column of an input."""
    known_titles = {key_of(name) for name in names_accepted(standard)}
    known_titles.update(key_of(entry.text) for entry in titles.values())
    table = entered.laid_out(TableExpectations(lambda title: key_of(title) in known_titles, jargon=INSURANCE_JARGON))

    column_by_name = _find_columns(table, standard, titles)
    for name, entry in values.items():
        if name in column_by_name:
            raise ComplianceError.at(entry.place, f"{name} is also a column of the table. Keep one.")
    other_columns = [column for column in range(len(table.header)) if column not in column_by_name.values()]
    label_columns = [column for column in other_columns if any(table.column(column))]
    _refuse_a_last_cell_without_figures(table, label_columns)

    rule = standard.versions[-1]
    kinds = {column: _kind_of(name, rule) for name, column in column_by_name.items()}
    numerals = numerals_of(table, {column: kind for column, kind in kinds.items() if kind not in WORD_KINDS})
    additive_numerals = {
        column: numerals[column]
        for name, column in column_by_name.items()
        if column in numerals and _adds_up(name, rule)
    }
    total_rows, mismatches = find_summary_rows(table, label_columns, additive_numerals)
    return CellSheet(
        table=table,
        column_by_name=column_by_name,
        label_columns=tuple(label_columns),
        numerals=numerals,
        rows=tuple(row for row in range(len(table.rows)) if row not in total_rows),
        remarks=(*table.understood, *mismatches, *hidden_in(table), *doubts_in(table.captions)),
    )


def _refuse_a_last_cell_without_figures(table: TextTable, label_columns: list[int]) -> None:
    """Refuses a line of labels alone, which the table's reader took for a footnote. Higher up it is an error too."""
    if table.sheet is None:
        return
    labels_by_line = {table.column_lines[column]: table.column(column) for column in label_columns}
    for row, role in table.surroundings.items():
        if role == A_FOOTNOTE and _holds_only_labels(table.sheet.rows[row], labels_by_line):
            raise ComplianceError.at(
                f"{table.name}, row {table.sheet.row_number(row)}",
                'this row has a label and no figure. Give its figures, or remove it. Start a note with "Note:".',
            )


def _holds_only_labels(cells: Sequence[str], labels_by_line: Mapping[int, Sequence[str]]) -> bool:
    """Tells whether each filled cell stands under labels, and has no more words than the longest of them."""
    filled = {line: cell for line, cell in enumerate(cells) if cell.strip()}
    if starts_as_footnote(cells) or any(map(is_unit, filled.values())) or not filled.keys() <= labels_by_line.keys():
        return False
    for line, cell in filled.items():
        most_words = max(len(label.split()) for label in labels_by_line[line])
        if len(cell.split()) > most_words or cell.lower().startswith("total"):
            return False
    return True


def _find_columns(table: TextTable, standard: Standard, titles: Entries) -> dict[str, int]:
    accepted_names = names_accepted(standard)
    column_by_name = {}
    for name, section in accepted_names.items():
        is_the_state = section == "filing" and name.endswith(STATE)
        if name in PERIOD_FIELDS or is_the_state:  # these only label a cell
            continue
        column = _column_titled(name, table)
        if column is not None:
            column_by_name[name] = column

    for name, title in titles.items():
        if name not in accepted_names:
            remedy = suggestion(name, accepted_names)
            raise ComplianceError.at(title.place, f"{standard.file.id} takes no {quoted(name)}. {remedy}")
        column = _column_titled(title.text, table)
        if column is None:
            raise ComplianceError.at(title.place, f"there is no such column. {suggestion(title.text, table.header)}")
        column_by_name[name] = column

    if not table.rows or not column_by_name:
        raise ComplianceError.at(
            table.name,
            f"no row has a figure that {standard.file.id} takes. Name the columns after its inputs, "
            "or use --column NAME=TITLE.",
        )
    return column_by_name


def _column_titled(title: str, table: TextTable) -> int | None:
    columns = [column for column, header in enumerate(table.header) if key_of(header) == key_of(title)]
    if not columns:
        return None
    if len(columns) > 1:
        raise ComplianceError.at(table.place(None, columns[1]), "two columns have this title. Keep one.")
    return columns[0]


def _kind_of(dotted_name: str, rule: Rule) -> Kind:
    name = dotted_name.rpartition(".")[2]
    if name in rule.quantities:
        return rule.quantities[name].type
    return "text"


def _adds_up(dotted_name: str, rule: Rule) -> bool:
    name = dotted_name.rpartition(".")[2]
    if name in rule.columns:
        return rule.columns[name].is_added
    return rule.quantities[name].adds_up
