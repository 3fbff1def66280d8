"""Turns a table into records: one for each row, or several where columns carry places or periods."""

from collections.abc import Iterable
from fractions import Fraction

from compliance.errors import quoted
from compliance.figures.kinds import Scalar
from compliance.figures.period_labels import part_alone
from compliance.figures.periods import YEAR, Period
from compliance.figures.reading import Figure
from compliance.intake.columns.layout import Layout
from compliance.intake.columns.sources import Source, Tag
from compliance.intake.inquiry import Inquiry
from compliance.intake.meaning import LIFE_YEARS, MEMBER_MONTHS, PERIOD_FIELDS, SCOPE, Choice
from compliance.intake.periods.column import PeriodColumn
from compliance.intake.periods.dating import date_rows
from compliance.intake.periods.of_rows import RowPeriod
from compliance.intake.periods.resolving import resolve_labels
from compliance.intake.rows.cells import CellReader
from compliance.intake.rows.labels import filled_down, headings_by_row, key_for, names_of
from compliance.intake.rows.record import INNER_LABEL, OUTER_LABEL, Fault, Record
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.vocabulary import STATE


class RecordMaker:
    """Makes the records of one table."""

    def __init__(self, layout: Layout, block: str, vocabulary: Vocabulary, inquiry: Inquiry) -> None:
        """`block` is the name that tells the table from any others."""
        self._layout = layout
        self._table = layout.table
        self._block = block
        self._vocabulary = vocabulary
        self._cell_reader = CellReader(layout, vocabulary)
        self._sources_by_tag = _sources_by_tag(layout)

        period_texts = [tag.period for tag in self._sources_by_tag]
        self._periods_of_tags = resolve_labels(PeriodColumn(self._table, None, period_texts, inquiry))
        dated = date_rows(layout, inquiry)
        self._row_periods = dated.rows
        single_months = [row for row in dated.rows if row.period and row.period.months == 1]
        self._has_monthly_rows = len(single_months) > 1

        self._word_fields = {column: name for column, name in layout.words.items() if name not in PERIOD_FIELDS}
        self._choice_fields = [name for name, spec in vocabulary.columns.items() if spec.choices and name != SCOPE]
        label_columns = sorted([*layout.labels, *dated.label_columns, *self._word_fields])
        self._labels_by_column = {column: filled_down(layout, column) for column in label_columns}
        self._label_titles = {column: key_for(self._table, column) for column in label_columns}
        self._headings = headings_by_row(self._table)

    def records(self) -> list[Record]:
        """Returns the records of all rows that are not empty, tag by tag."""
        has_several_tags = len(self._sources_by_tag) > 1
        records = []
        for tag, sources in self._sources_by_tag.items():
            for row, cells in enumerate(self._table.rows):
                if not any(cells):
                    continue
                record = self._record(row, tag, sources)
                if not has_several_tags or self._has_amounts(record):
                    records.append(record)
        if not self._table.is_entered:
            for column in self._layout.columns_of(*self._choice_fields):
                self._refuse_gaps_in_choices(column, records)
        return records

    def _has_amounts(self, record: Record) -> bool:
        """Tells whether any of a record's amounts is filled in. Under a tag without amounts, any figure will do."""
        amount_columns: list[int] = []
        for name, columns in record.columns.items():
            if self._vocabulary.columns[name].is_added:
                amount_columns += columns
        if not amount_columns:
            return record.has_cells
        cells = self._table.rows[record.row]
        return any(cells[column] for column in amount_columns)

    def _record(self, row: int, tag: Tag, sources: list[Source]) -> Record:
        """Reads one row's period, figures and labels for one tag."""
        when = self._period_of(row, tag)
        faults: list[Fault] = []
        if when.fault:
            faults.append(when.fault)
        figures = self._cell_reader.numbers(row, sources, faults)
        _work_out_stand_ins(figures, sources, self._years_covered(when.period))
        for column, name in self._word_fields.items():
            if name not in (SCOPE, STATE):
                figures |= self._cell_reader.word(self._labels_by_column[column][row], column, name, faults)
        _add_choices(self._choices_around(row, tag), figures, faults)
        label_cells = [self._table.rows[row][column] for column in self._labels_by_column]
        return Record(
            layout=self._layout,
            row=row,
            tag=tag,
            columns={source.field: source.columns for source in sources},
            when=when,
            period=when.period,
            figures=figures,
            faults=faults,
            labels=self._labels_of(row, when),
            own_words=(when.words, *label_cells),
            heading=self._headings[row],
            block=" ".join(filter(None, (self._block, tag.band))),
            choices=tuple(self._choice_or_default(name, figures) for name in self._choice_fields),
        )

    def _period_of(self, row: int, tag: Tag) -> RowPeriod:
        """Returns the row's period, unless the columns' titles name a part of it, or a period of their own."""
        if not tag.period:
            return self._row_periods[row]
        part = part_alone(tag.period)
        if part:
            return self._row_periods[row].narrowed_to(*part)
        return RowPeriod(self._periods_of_tags.periods[tag.period], self._periods_of_tags.labels[tag.period])

    def _labels_of(self, row: int, when: RowPeriod) -> dict[str, str]:
        labels = {self._label_titles[column]: cells[row] for column, cells in self._labels_by_column.items()}
        if when.period and when.words:
            labels[INNER_LABEL] = when.words
        if when.outer_words:
            labels[OUTER_LABEL] = when.outer_words
        return labels

    def _years_covered(self, period: Period | None) -> Fraction | None:
        """Returns the years by which a row's mean count is multiplied. None where that cannot be known."""
        if period is None:
            if self._layout.columns_of(*PERIOD_FIELDS):
                return None
            return Fraction(1)
        if period.months > 1 and self._has_monthly_rows:
            return None  # Over several months, such a count may be their sum or their mean.
        return Fraction(period.months, YEAR)

    def _choices_around(self, row: int, tag: Tag) -> list[Choice]:
        """Returns the choices that a column's title or a heading names, or else the first in the table's names."""
        if not self._choice_fields:
            return []
        choices = self._choices_in(self._headings[row].split(", "))
        if tag.choice:
            choices.insert(0, tag.choice)
        if choices or self._layout.columns_of(*self._choice_fields):
            return choices
        return self._choices_in(names_of(self._table))[:1]

    def _choices_in(self, texts: Iterable[str]) -> list[Choice]:
        return list(filter(None, map(self._vocabulary.choice_in, texts)))

    def _choice_or_default(self, name: str, figures: dict[str, Figure]) -> object:
        if name in figures:
            return figures[name].value
        return self._vocabulary.columns[name].default

    def _refuse_gaps_in_choices(self, column: int, records: list[Record]) -> None:
        """Faults an empty cell below another choice than the default, under which it would fall without a word."""
        default = self._vocabulary.columns[self._word_fields[column]].default
        cell_above = ""
        for record in records:
            cell = self._labels_by_column[column][record.row]
            if cell:
                cell_above = cell
                continue
            choice_above = self._vocabulary.choice_in(cell_above)
            if choice_above and choice_above.value != default:
                message = f"this is empty below {quoted(cell_above)}, as a merged cell is. Fill it in on every row."
                record.faults.append((column, message))


def _sources_by_tag(layout: Layout) -> dict[Tag, list[Source]]:
    """Groups the sources by their tags. A table without figures has one plain tag, so that its rows have records."""
    if not layout.sources:
        return {Tag(): []}
    sources_by_tag: dict[Tag, list[Source]] = {}
    for source in layout.sources:
        sources_by_tag.setdefault(source.tag, []).append(source)
    return sources_by_tag


def _add_choices(choices: list[Choice], figures: dict[str, Figure], faults: list[Fault]) -> None:
    for choice in choices:
        figure = figures.setdefault(choice.field, Figure(choice.value, choice.value))
        if figure.value != choice.value:
            faults.append((None, f"this is marked both {figure.value} and {choice.value}. Keep one."))


def _work_out_stand_ins(figures: dict[str, Figure], sources: list[Source], years_covered: Fraction | None) -> None:
    """Turns mean counts into exposure, and then amounts for each member month or for each dollar into amounts."""
    for source in sources:
        if source.is_a_level:
            _multiply(figures, source.field, years_covered)
    member_months = member_months_in(figures)
    for source in sources:
        if source.per == MEMBER_MONTHS:
            _multiply(figures, source.field, member_months)
        elif source.per == LIFE_YEARS:
            _multiply(figures, source.field, member_months)
            _multiply(figures, source.field, Fraction(1, YEAR))
        elif source.per:
            _multiply(figures, source.field, _value_of(source.per, figures))


def member_months_in(figures: dict[str, Figure]) -> Scalar | None:
    """Returns a row's exposure in member months, if it has any."""
    if MEMBER_MONTHS in figures:
        return figures[MEMBER_MONTHS].value
    life_years = _value_of(LIFE_YEARS, figures)
    if isinstance(life_years, Fraction):
        return life_years * YEAR
    return None


def _value_of(name: str, figures: dict[str, Figure]) -> Scalar | None:
    if name not in figures:
        return None
    return figures[name].value


def _multiply(figures: dict[str, Figure], name: str, factor: Scalar | None) -> None:
    """Multiplies a figure in place. With a factor that is unknown, the figure becomes unknown."""
    figure = figures.pop(name, None)
    if figure and isinstance(figure.value, Fraction) and isinstance(factor, Fraction):
        figures[name] = Figure(figure.value * factor, figure.text, figure.rounding * factor)
