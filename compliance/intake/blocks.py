"""Finds the tables that a filing names: on one sheet, or on each visible sheet of a workbook.

The search of a sheet is imported late, since rows that were written into the filing do without it.
"""

from collections.abc import Sequence
from dataclasses import replace

from compliance.errors import ComplianceError, listed, quoted
from compliance.filing.model import EnteredTable
from compliance.filing.workbook import FILING_SHEET, KEY, VALUE
from compliance.intake.adjustments_apart import ask_about_adjustments_apart
from compliance.intake.columns.meanings import plain
from compliance.intake.inquiry import Inquiry, Question, without_folder
from compliance.intake.meaning import PERIOD_FIELDS, Role
from compliance.intake.title_grammar import changes_the_meaning, names_a_measure
from compliance.intake.vocabulary import MISSOURI, Vocabulary
from compliance.sheets.sheet import RawSheet
from compliance.sheets.table import Directions, TableExpectations, TextTable
from compliance.sheets.workbook import NAME_A_SHEET, Workbook
from compliance.trade_terms import INSURANCE_JARGON

_ROWS_SEARCHED_FOR_TITLES = 50
_LONG_TABLE_ROWS = 2000
_A_FURTHER_SHEET = "Another sheet of the workbook"
_READ_TOO = "read_too"
_READ_INSTEAD = "read_instead"
_WAYS_TO_WANT_A_SHEET = {_READ_TOO: "the sheet is read too", _READ_INSTEAD: "the sheet is read instead"}


def expected_by(vocabulary: Vocabulary, directions: Directions) -> TableExpectations:
    """Returns what the search of a sheet needs to know of a standard's titles, and of those that the user named."""
    named_fields = {plain(title): field for field, title in directions.titles_named}

    def fields_of(title: str) -> tuple[str, ...]:
        if plain(title) in named_fields:
            return (named_fields[plain(title)],)
        return vocabulary.meaning(title).fields

    def is_title(title: str) -> bool:
        return bool(fields_of(title))

    def is_place(text: str) -> bool:
        return vocabulary.places.exactly(text) is not None or vocabulary.choice_in(text) is not None

    def is_period_title(title: str) -> bool:
        return any(field in PERIOD_FIELDS for field in fields_of(title))

    if not vocabulary.is_experience:
        return TableExpectations(is_title=is_title, jargon=INSURANCE_JARGON)
    return TableExpectations(
        is_title=is_title,
        is_place=is_place,
        is_period_title=is_period_title,
        stands_alone=names_a_measure,
        qualifies=changes_the_meaning,
        jargon=INSURANCE_JARGON,
    )


class Blocks:
    """Finds the tables of a filing's experience, or of one of its schedules.

    Each sheet is searched once, however often its tables are read with other answers.
    """

    def __init__(self, source: EnteredTable, vocabulary: Vocabulary, usual_sheet: str) -> None:
        self._source = source
        self._vocabulary = vocabulary
        self._usual_sheet = usual_sheet
        self._expected = expected_by(vocabulary, source.directions)
        self._tables_by_sheet: dict[RawSheet, list[TextTable]] = {}
        self._repeated_member_by_sheet_name: dict[str, str] = {}

    def tables(self, inquiry: Inquiry) -> list[TextTable]:
        """Returns the tables, and raises any doubt about the sheets that they stand on."""
        source = self._source
        if source.rows:
            return [source.as_text()]
        sheets = self._choose_sheets(inquiry)
        tables = []
        for sheet in sheets:
            # The caller adds to what was understood, so it gets a copy.
            tables += [replace(table, understood=list(table.understood)) for table in self._tables_on(sheet)]
        if source.book:
            titles_read = {sheet.title for sheet in sheets}
            unread = [quoted(title) for title in source.book.visible if title not in titles_read]
            if unread:
                tables[0].understood.append(f"Sheets not read: {listed(unread)}.")
        for sheet in sheets:
            self._ask_about_repeated_member(sheet, inquiry)
            if sheet.is_hidden:
                inquiry.note_hidden(f"The sheet {quoted(sheet.title)} is hidden, and was read.")
        return tables

    def _ask_about_repeated_member(self, sheet: RawSheet, inquiry: Inquiry) -> None:
        """Raises a doubt if a sheet's rows may repeat a member's exposure and premium."""
        repetition = self._repeated_member_by_sheet_name.get(sheet.name)
        if not repetition:
            return
        question = Question(
            kind="repeated",
            subject="members",
            text=f"In {without_folder(sheet.name, sheet.name)}, {repetition}",
            choices={"add": "all rows are added up"},
            is_open_ended=True,
            advice="If it is repeated on each claim, keep exposure and premium on one row for each member and period.",
        )
        inquiry.ask(question)

    def _tables_on(self, sheet: RawSheet) -> list[TextTable]:
        if sheet not in self._tables_by_sheet:
            self._tables_by_sheet[sheet] = self._search(sheet)
        return self._tables_by_sheet[sheet]

    def _search(self, sheet: RawSheet) -> list[TextTable]:
        from compliance.intake.long_tables import describe_repeated_member
        from compliance.sheets.finding.layout import find_table, find_tables

        if not self._vocabulary.is_experience:
            return [find_table(sheet, self._expected)]
        tables = find_tables(sheet, self._expected_on(sheet))
        self._repeated_member_by_sheet_name[sheet.name] = describe_repeated_member(tables[0], self._vocabulary)
        if sheet.middle:
            # Only the ends of this sheet were loaded. If its middle cannot be added up, all of it is needed.
            if not self._try_to_condense(tables):
                return self._search(sheet.whole())
        elif any(len(table.rows) > _LONG_TABLE_ROWS for table in tables):
            self._try_to_condense(tables)
        return tables

    def _expected_on(self, sheet: RawSheet) -> TableExpectations:
        """Returns what to look for on a sheet. Where "MO" stands among places, it is no title of a period."""
        if not any(map(self._vocabulary.names_missouri, sheet.rows[:_ROWS_SEARCHED_FOR_TITLES])):
            return self._expected
        return replace(
            self._expected,
            is_title=lambda title: title != MISSOURI and self._expected.is_title(title),
            is_period_title=lambda title: title != MISSOURI and self._expected.is_period(title),
        )

    def _try_to_condense(self, tables: list[TextTable]) -> bool:
        """Adds up the like rows of a sheet's only table, in place. Returns whether that could be done."""
        from compliance.intake.long_tables import plan_condensing
        from compliance.sheets.condensing import condense

        if len(tables) != 1:
            return False
        plan = plan_condensing(tables[0], self._vocabulary, self._source.directions)
        if plan is None:
            return False
        return condense(tables[0], plan)

    def _choose_sheets(self, inquiry: Inquiry) -> list[RawSheet]:
        if self._source.book:
            return self._choose_sheets_of(self._source.book, inquiry)
        if self._source.sheet:
            return [self._source.sheet]
        return []

    def _choose_sheets_of(self, book: Workbook, inquiry: Inquiry) -> list[RawSheet]:
        """Returns the visible sheets that hold the table, and the hidden ones that the user wants."""
        sheets = self._choose_visible_sheets(book, inquiry)
        usual_title = book.find(self._usual_sheet)
        hidden_titles = [title for title in book.titles if title not in book.visible]
        for title in hidden_titles:
            if title == usual_title and _is_wanted(title, "is hidden, but has the usual name", _READ_INSTEAD, inquiry):
                return [book.read(title)]
            if self._expected.is_place(title) and _is_wanted(title, "is hidden", _READ_TOO, inquiry):
                sheets.append(book.read(title))
        unread = [quoted(title) for title in hidden_titles if book.sheet_if_read(title) not in sheets]
        if unread:
            name = without_folder(book.name, book.name)
            inquiry.note_hidden(
                f'Hidden in {name}, and not read: {listed(unread)}. To read one, name it with "sheet:".'
            )
        return sheets

    def _choose_visible_sheets(self, book: Workbook, inquiry: Inquiry) -> list[RawSheet]:
        if not self._vocabulary.is_experience:
            return [book.only_sheet(self._usual_sheet)]
        if book.find(self._usual_sheet) in book.visible:
            sheets = [book.named(self._usual_sheet)]
        else:
            sheets = self._sheets_with_experience(book)
        sheets += self._further_sheets(book, sheets, inquiry)
        for sheet, tables in self._tables_by_sheet.items():
            if sheets == [sheet] or sheet.is_hidden:
                continue
            if sheet.title not in self._source.sheets_of_schedules:
                ask_about_adjustments_apart(sheet.title, tables, self._vocabulary, inquiry)
        return sheets

    def _further_sheets(self, book: Workbook, chosen: list[RawSheet], inquiry: Inquiry) -> list[RawSheet]:
        """Asks about each other visible sheet that may bear on the experience, and returns those that are wanted."""
        chosen_titles = [sheet.title for sheet in chosen]
        has_usual_sheet = book.find(self._usual_sheet) in chosen_titles
        is_a_starter = _is_a_starter(book)
        circumstance = f"stands beside {listed(map(quoted, chosen_titles))}, and may belong to the experience"
        wanted = []
        for title in book.visible:
            if title in chosen_titles:
                continue
            is_named_for_a_place = has_usual_sheet and self._expected.is_place(title)
            if not is_named_for_a_place and (is_a_starter or title in self._source.sheets_of_schedules):
                continue
            if not is_named_for_a_place and not self._may_bear_on_experience(book, title):
                inquiry.sheets_of_notes.append(book.read(title))
            elif _is_wanted(title, circumstance, _READ_TOO, inquiry, label=_A_FURTHER_SHEET):
                wanted.append(book.read(title))
        return wanted

    def _may_bear_on_experience(self, book: Workbook, title: str) -> bool:
        """Tells whether a sheet has experience, or any table by period. Reading it will show whether that matters."""
        try:
            sheet = book.read(title)
            if sheet.rows and self._holds_experience(sheet):
                return True
        except ComplianceError:
            return True  # What cannot be read is not known to be harmless.
        tables = self._tables_by_sheet.get(sheet, [])
        return any(table.rows and any(map(self._expected.is_period, table.header)) for table in tables)

    def _sheets_with_experience(self, book: Workbook) -> list[RawSheet]:
        filled_sheets = book.filled()
        if len(filled_sheets) == 1:
            return filled_sheets
        sheets = [sheet for sheet in filled_sheets if self._holds_experience(sheet)]
        if not sheets:
            titles = listed((quoted(sheet.title) for sheet in filled_sheets), "or")
            raise ComplianceError.at(book.name, f"any of the sheets {titles} could be meant. {NAME_A_SHEET}")
        return sheets

    def _holds_experience(self, sheet: RawSheet) -> bool:
        """Tells whether a sheet has a table of experience.

        A sheet that has the titles of experience, but cannot be read, is an error and is not passed over.
        """
        try:
            tables = self._tables_on(sheet)
        except ComplianceError:
            if any(self._count_figures(row) > 1 for row in sheet.rows[:_LONG_TABLE_ROWS]):
                raise
            return False
        return any(table.rows and self._has_titles_of_experience(table) for table in tables)

    def _has_titles_of_experience(self, table: TextTable) -> bool:
        figure_count = self._count_figures(table.header)
        if figure_count == 1:
            return any(map(self._expected.is_period, table.header))
        return figure_count > 1

    def _count_figures(self, titles: Sequence[str]) -> int:
        """Counts the titles that are those of figures which the standard takes."""
        measures = filter(self._expected.is_measure, titles)
        return sum(self._vocabulary.meaning(title).role is not Role.OTHER for title in measures)


def _is_a_starter(book: Workbook) -> bool:
    """Tells whether a workbook is a filing in our own layout, where each sheet has its known part."""
    title = book.find(FILING_SHEET)
    if title is None:
        return False
    return any(KEY in row and VALUE in row for row in book.read(title).rows)


def _is_wanted(title: str, circumstance: str, wanting_answer: str, inquiry: Inquiry, label: str = "") -> bool:
    """Asks whether a sheet is to be read. It is not, until the user gives `wanting_answer`."""
    question = Question(
        kind="hidden",
        subject=f"sheet {title}",
        text=f"The sheet {quoted(title)} {circumstance}.",
        choices={"leave_out": "the sheet is not read", wanting_answer: _WAYS_TO_WANT_A_SHEET[wanting_answer]},
        label=label,
    )
    return inquiry.ask(question) == wanting_answer
