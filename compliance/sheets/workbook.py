"""Opens a file of any kind that holds sheets, and chooses among them."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol

from compliance.errors import ComplianceError, listed, quoted, suggestion
from compliance.files.decoding import OLD_OFFICE, ZIP
from compliance.sheets.delimited import read_delimited
from compliance.sheets.sheet import RawSheet

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls")
NAME_A_SHEET = 'Name one: with "sheet:" in a filing, or with --sheet.'


class _WorkbookFile(Protocol):
    """What the reader of each file format offers."""

    titles: list[str]
    hidden_titles: set[str]

    def read(self, title: str, name: str) -> RawSheet: ...


class Workbook:
    """An Excel file, whose sheets are read when they are first asked for.

    Attributes:
        name: What messages call the file.
        titles: The names on its tabs, in order.
        visible: Those of the titles whose sheets are not hidden.
    """

    def __init__(self, content: bytes, name: str) -> None:
        self._file = _open_file(content, name)
        self._sheets_read: dict[str, RawSheet] = {}
        self.name = name
        self.titles = self._file.titles
        self.visible = [title for title in self.titles if title not in self._file.hidden_titles]

    def find(self, title: str) -> str | None:
        """Returns a title as the workbook spells it, whatever its case and the spaces around it, or None."""
        wanted = title.strip().lower()
        for tab_title in self.titles:
            if tab_title.strip().lower() == wanted:
                return tab_title
        return None

    def read(self, title: str) -> RawSheet:
        """Returns the sheet that has exactly this title."""
        if title not in self._sheets_read:
            with _refusing_damage(self.name):
                self._sheets_read[title] = self._file.read(title, f"{self.name}, sheet {quoted(title)}")
        return self._sheets_read[title]

    def sheet_if_read(self, title: str) -> RawSheet | None:
        """Returns the sheet if it has been read already, and otherwise None."""
        return self._sheets_read.get(title)

    def named(self, title: str) -> RawSheet:
        """Returns the sheet that the user named, or refuses the name."""
        tab_title = self.find(title)
        if not tab_title:
            raise ComplianceError.at(self.name, f"there is no sheet {quoted(title)}. {suggestion(title, self.titles)}")
        return self.read(tab_title)

    def filled(self) -> list[RawSheet]:
        """Returns the visible sheets that hold anything, and refuses a workbook that has none."""
        sheets = [sheet for sheet in map(self.read, self.visible) if sheet.rows]
        if sheets:
            return sheets
        hidden = [quoted(title) for title in self.titles if title not in self.visible]
        if hidden:
            raise ComplianceError.at(self.name, f"only hidden sheets hold anything: {listed(hidden)}. {NAME_A_SHEET}")
        raise ComplianceError.at(self.name, "the workbook is empty. Add a row of column names, then the figures.")

    def only_sheet(self, usual: str = "") -> RawSheet:
        """Returns the visible sheet that has the `usual` title, or else the only one that holds anything."""
        tab_title = self.find(usual)
        if tab_title and tab_title in self.visible:
            return self.read(tab_title)
        sheets = self.filled()
        if len(sheets) > 1:
            titles = listed((quoted(sheet.title) for sheet in sheets), "or")
            raise ComplianceError.at(self.name, f"any of the sheets {titles} could be meant. {NAME_A_SHEET}")
        return sheets[0]


def is_workbook(content: bytes) -> bool:
    """Whether a file starts as an .xlsx or an .xls file does, whatever its name."""
    return content.startswith((ZIP, OLD_OFFICE))


def read_sheet(content: bytes, name: str, sheet: str | None, *, in_full: bool = True) -> RawSheet:
    """Reads a text file, or one sheet of a workbook: the one that `sheet` names, or else its only one.

    Unless `in_full`, the middle of a long CSV file is left to be added up later.
    """
    if is_workbook(content):
        book = Workbook(content, name)
        if sheet:
            return book.named(sheet)
        return book.only_sheet()
    if sheet:
        raise ComplianceError.at(name, f"this is no workbook, so it has no sheet {quoted(sheet)}. Name no sheet.")
    return read_delimited(content, name, in_full=in_full)


def _open_file(content: bytes, name: str) -> _WorkbookFile:
    from compliance.sheets.excel.xls import Xls
    from compliance.sheets.excel.xlsx import Xlsx

    with _refusing_damage(name):
        if content.startswith(ZIP):
            return Xlsx(content, name)
        return Xls(content)


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    """Turns any failure inside the block into an error that says that the file is damaged."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except ComplianceError:
        raise
    except Exception:  # the libraries raise nearly anything on a damaged file
        raise ComplianceError.at(
            name, "this cannot be read as a workbook. Open it in Excel, and save it as .xlsx without a password."
        ) from None
