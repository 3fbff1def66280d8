"""A table's rows as values by field, each with its period."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from compliance.errors import Problems, listed, quoted
from compliance.figures.kinds import WORD_KINDS
from compliance.figures.reading import Figure, UnreadableFigure
from compliance.sheets.doubts import doubts_about
from compliance.sheets.headers import Tag, Vocabulary
from compliance.sheets.numerals import looks_like_figure, numerals_of
from compliance.sheets.periods import Period, parse_period, read_periods, within_year
from compliance.sheets.roles import PARTS_OF_A_YEAR, YEAR, Directions, Role, assign_roles, title_of
from compliance.sheets.sheet import Broken, TextTable
from compliance.sheets.totals import check_totals, summary_rows

Readers = Mapping[str, Callable[[str], Figure]]

_MOST_BAD_CELLS = 1000


class Record(NamedTuple):
    row: int
    period: Period | None
    figures: dict[str, Figure]


class Records:
    """Cells that cannot be read go to `problems`, all of them, and are left out of their records."""

    def __init__(
        self, table: TextTable, vocabulary: Vocabulary, readers: Readers, directions: Directions, problems: Problems
    ) -> None:
        self.table, self._vocabulary, self._readers, self._problems = table, vocabulary, readers, problems
        self.bad_cells = 0
        self.roles = assign_roles(table, vocabulary, directions, problems)
        fields = {column: vocabulary.fields[role.name] for column, role in self.roles.by_column.items()}
        if not table.is_typed or any(table.header[column] != each.name for column, each in fields.items()):
            self._describe_roles()
        kinds = {column: each.kind for column, each in fields.items() if each.kind not in WORD_KINDS}
        self._numerals = numerals_of(table, kinds, directions.decimal)
        self.label_columns = [column for column in self.roles.unknown if self._holds_words(column)]
        words = [column for column in fields if column not in kinds]
        labels = [*words, *self.label_columns, *filter(self._holds_words, self.roles.left_out)]
        self._summaries = summary_rows(table, labels)
        summed = {column: self._numerals[column] for column, each in fields.items() if each.adds_up and column in kinds}
        levels = [column for column in summed if fields[column].is_level]
        self.mismatches = check_totals(table, self._summaries, labels, summed, levels) if self._summaries else []

        self.doubts: list[str] = []
        if not table.is_typed:
            self._refuse_doubtful_choices()
            self.doubts = doubts_about(table, vocabulary, self.roles, directions)

    def __iter__(self) -> Iterator[Record]:
        table = self.table
        labels, column = self._period_labels()
        periods = read_periods({label for row, label in enumerate(labels) if label and row not in self._summaries})
        by_tag = self._columns_by_tag()
        heading: Tag | None = None
        for row, cells in enumerate(table.rows):
            heading = self._vocabulary.tag(table.headings[row]) if row in table.headings else heading
            if row in self._summaries or not any(cells):
                continue
            period = periods[labels[row]] if labels and labels[row] else None
            if isinstance(period, str):
                self._refuse(row, column, labels[row] if isinstance(labels[row], Broken) else period)
                period = None
            for tag, columns in by_tag.items():
                figures = {}
                for at, name, read in columns:
                    try:
                        if cells[at] and (figure := read(cells[at])) is not None:
                            figures[name] = figure
                    except UnreadableFigure as error:
                        self._refuse(row, at, error)
                if len(by_tag) == 1 or any(cells[at] for at, _, _ in columns if at in self._numerals):
                    yield Record(row, period, self._tagged(figures, (heading, tag), row))
            if self.bad_cells > _MOST_BAD_CELLS:
                self._problems.add(table.place(row, None), "reading stopped here. Correct the cells above first.")
                return

    def _refuse(self, row: int, column: int | None, message: object) -> None:
        self.bad_cells += 1
        self._problems.add(self.table.place(row, column), message)

    def _tagged(self, figures: dict[str, Figure], tags: tuple[Tag | None, ...], row: int) -> dict[str, Figure]:
        for name, choice in filter(None, tags):
            if (own := figures.setdefault(name, Figure(choice, choice)).value) != choice:
                self._refuse(row, None, f"this is marked both {own} and {choice}. Keep one.")
        return figures

    def _columns_by_tag(self) -> dict[Tag | None, list[tuple[int, str, Callable[[str], Figure | None]]]]:
        """Columns such as "Nationwide premium" make a record of their own, with the row's labels."""
        roles = {at: role for at, role in self.roles.by_column.items() if role.name not in (YEAR, *PARTS_OF_A_YEAR)}
        tags = dict.fromkeys(role.tag for at, role in roles.items() if at in self._numerals) or {None: None}
        return {
            tag: [
                (at, role.name, self._reader(at, role.name))
                for at, role in roles.items()
                if role.tag == tag or at not in self._numerals
            ]
            for tag in tags
        }

    def _reader(self, column: int, name: str) -> Callable[[str], Figure | None]:
        def read_number(cell: str) -> Figure | None:
            figure = self._numerals[column].read(cell, self._readers[name])
            if figure is None and (default := self._vocabulary.fields[name].default) is not None:
                raise UnreadableFigure(f"{quoted(cell)} would be taken as {default}. Give a figure, or clear the cell.")
            return figure

        def read_word(cell: str) -> Figure:
            if isinstance(cell, Broken):
                raise UnreadableFigure(str(cell))
            tag = self._vocabulary.tag(cell[:200])
            return self._readers[name](tag.choice if tag and tag.field == name else cell)

        return read_number if column in self._numerals else read_word

    def _period_labels(self) -> tuple[list[str], int | None]:
        columns = {role.name: column for column, role in self.roles.by_column.items()}
        years = self.table.column(columns[YEAR]) if YEAR in columns else []
        for name, parts in PARTS_OF_A_YEAR.items():
            if name in columns:
                own = self.table.column(columns[name])
                pairs = list(zip(_carried_down(years, own), own, strict=True))
                joined = {pair: within_year(*pair, parts) for pair in set(pairs)}
                return [joined[pair] for pair in pairs], columns[name]
        return years, columns.get(YEAR)

    def _refuse_doubtful_choices(self) -> None:
        """Either would put rows under the default choice without a word."""
        table, tag = self.table, self._vocabulary.tag
        for column in self.label_columns:
            cells = {cell for row, cell in enumerate(table.column(column)) if cell and row not in self._summaries}
            tags = {cell: tag(cell[:200]) for cell in sorted(cells)[:_MOST_BAD_CELLS]}
            if known := next((cell for cell, each in tags.items() if each), None):
                other = next((cell for cell, each in tags.items() if not each), None)
                if other and (found := tags[known]) and Role(found.field) not in self.roles.by_column.values():
                    self._problems.add(
                        table.place(None, column),
                        f"{quoted(known)} is a {found.field}, but {quoted(other)} is not. Give each row its "
                        f"{found.field}, or to add all rows up name this column under leave_out.",
                    )
        for column, role in self.roles.by_column.items():
            field, above = self._vocabulary.fields[role.name], ""
            for row, cell in enumerate(table.column(column)) if field.choices else ():
                if not cell and (found := tag(above[:200])) and found.choice != field.default:
                    if row not in self._summaries:
                        message = f"this is empty below {quoted(above)}, as a merged cell is. Fill it in on every row."
                        self._refuse(row, column, message)
                else:
                    above = cell

    def _holds_words(self, column: int) -> bool:
        return not all(map(looks_like_figure, filter(None, set(self.table.column(column)))))

    def _describe_roles(self) -> None:
        table = self.table
        mapped = [
            f"{title_of(table, column)} as {role.name}" + (f" ({role.tag.choice})" if role.tag else "")
            for column, role in self.roles.by_column.items()
        ]
        table.understood += [f"Columns: {', '.join(mapped)}."] if mapped else []
        if unused := sorted([*self.roles.unknown, *self.roles.left_out]):
            table.understood.append(f"Columns left out: {listed(title_of(table, column) for column in unused)}.")
        for row, heading in table.headings.items():
            if (tag := self._vocabulary.tag(heading)) and row < len(table.rows):
                table.understood.append(
                    f"From {table.near(row)}, under {quoted(heading)}, {tag.field} is {tag.choice}."
                )


def _carried_down(years: list[str], parts: list[str]) -> list[str]:
    """A year that is merged down its quarters stands on the first of them only."""
    carried, above = [], ""
    dated = {part for part in set(parts) if not part or parse_period(part)}
    for year, part in zip(years or [""] * len(parts), parts, strict=True):
        above = year or above
        carried.append(year if part in dated else above)
    return carried
