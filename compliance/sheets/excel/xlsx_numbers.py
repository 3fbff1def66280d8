"""The numbers of an .xlsx sheet as cells of text, by their styles and the workbook's settings."""

from typing import NamedTuple

from compliance.sheets.cell_formats import stored
from compliance.sheets.cell_text import date_text
from compliance.sheets.sheet import Broken, Stale, Stored

NOT_CALCULATED = Broken("this formula has no stored value. Open the file in Excel, and save it.")
_TOO_LARGE_FOR_A_DATE = Broken("this number is formatted as a date, and is too large for one. Format it as a number.")
_MOST_NUMBERS_KEPT = 200_000


class CellStyle(NamedTuple):
    """What matters of a cell's formatting."""

    number_format: str = "General"
    is_date: bool = False
    is_centred_across: bool = False


class BookSettings(NamedTuple):
    """What all the sheets of a workbook share."""

    shared_strings: list[str]
    marked_strings: set[int]
    """The indexes of the shared strings from which a raised footnote mark was left out."""
    styles: dict[str, CellStyle]
    """By their indexes, as a cell's XML writes them."""
    counts_from_1904: bool
    zeros_are_doubtful: bool
    """Whether a formula that stores 0 may never have been calculated."""
    may_be_stale: bool


class NumberReader:
    """Turns the numbers in a sheet's XML into cells."""

    def __init__(self, settings: BookSettings) -> None:
        self._settings = settings
        self._cells_made: dict[tuple[str, str], str] = {}

    def read(self, value: str, style: CellStyle) -> str:
        """Returns the cell for a number or a date.

        Equal cells share one text, which saves most of the time and memory on a long extract.
        """
        key = (value, style.number_format)
        cell = self._cells_made.get(key)
        if cell is not None:
            return cell
        if style.is_date:
            cell = self._read_date(float(value), style)
        elif value.isdigit():
            cell = stored(int(value), style.number_format)
        else:
            cell = stored(float(value), style.number_format)
        if len(self._cells_made) < _MOST_NUMBERS_KEPT:
            self._cells_made[key] = cell
        return cell

    def read_formula_result(self, value: str, style: CellStyle) -> str:
        """Returns the cell for a formula's stored value, marked if it may be missing or out of date."""
        if self._settings.zeros_are_doubtful and float(value) == 0:
            return NOT_CALCULATED
        cell = self.read(value, style)
        if self._settings.may_be_stale and isinstance(cell, Stored):
            stale = Stale(cell)
            stale.number_format = cell.number_format
            return stale
        return cell

    def _read_date(self, serial: float, style: CellStyle) -> str:
        from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

        epoch = MAC_EPOCH if self._settings.counts_from_1904 else WINDOWS_EPOCH
        try:
            moment = from_excel(serial, epoch)
        except (OverflowError, ValueError):
            return _TOO_LARGE_FOR_A_DATE
        return date_text(moment, style.number_format)
