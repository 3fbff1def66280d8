"""A web page with tables, which reporting systems save under the name of a workbook."""

import re
from html.parser import HTMLParser

from compliance.errors import ComplianceError
from compliance.sheets.sheet import ERROR_CODES, Merge, RawSheet, error_cell, require_room

_START_SEEN = 2000
_WIDEST_SPAN = 1000
_BLOCKS = frozenset({"p", "div", "br", "h1", "h2", "h3", "h4", "h5", "h6", "caption", "table"})
_UNSEEN = frozenset({"style", "script", "title", "xml", "sup"})
_SAVE_AGAIN = "Open it in Excel, and save it as .xlsx."


def is_markup(text: str) -> bool:
    return bool(re.match(r"\s*(?:<[!?a-z][^>]*>|mime-version:)", text[:_START_SEEN], re.IGNORECASE))


def read_markup(text: str, name: str) -> RawSheet:
    start = text[:_START_SEEN].lower().lstrip()
    if start.startswith("mime-version"):
        raise ComplianceError(f"{name}: this is a web archive (MHTML), not a workbook. {_SAVE_AGAIN}")
    if "schemas-microsoft-com:office:spreadsheet" in start and "<html" not in start:
        raise ComplianceError(f"{name}: this is an XML Spreadsheet 2003 file, which is not read. {_SAVE_AGAIN}")
    page = _Page(name)
    page.feed(text)
    page.finish()
    if not page.has_cells:
        raise ComplianceError(f"{name}: this is HTML or XML without a table, not a workbook. {_SAVE_AGAIN}")
    return RawSheet(name, page.rows, understood=("Read as an HTML page.",), merges=tuple(page.merges))


class _Page(HTMLParser):
    """Text outside the tables becomes a row of its own, so that titles are seen."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.rows: list[list[str]] = []
        self.merges: list[Merge] = []
        self.has_cells = False
        self._open_merges: list[Merge] = []
        self._pieces: list[str] = []
        self._span: tuple[int, int] | None = None
        self._unseen = ""
        self._cells = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag in ("td", "th", "tr"):
            self.finish()
            if tag == "tr" or not self.rows:
                self.rows.append([])
                self._open_merges = [merge for merge in self._open_merges if merge.bottom >= len(self.rows) - 1]
            if tag != "tr":
                self._span = (_span(dict(attrs), "rowspan"), _span(dict(attrs), "colspan"))
        elif tag in _BLOCKS:
            self._break_line()

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen:
            self._unseen = ""
        elif tag in ("td", "th", "tr", "table"):
            self.finish()
            if tag == "table":
                self.rows.append([])
        elif tag in _BLOCKS:
            self._break_line()

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._pieces.append(data)

    def _break_line(self) -> None:
        if self._span:
            self._pieces.append(" ")
        else:
            self.finish()

    def finish(self) -> None:
        """Ends the cell, or the line of text, that is being read."""
        text, span = " ".join("".join(self._pieces).split()), self._span
        self._pieces, self._span = [], None
        if span:
            self._add_cell(error_cell(text) if text in ERROR_CODES else text, *span)
        elif text:
            self.rows.append([text])

    def _add_cell(self, text: str, height: int, width: int) -> None:
        row, top = self.rows[-1], len(self.rows) - 1
        while any(merge.left <= len(row) <= merge.right for merge in self._open_merges):
            row.append("")
        if height > 1 or width > 1:
            self.merges.append(Merge(top, len(row), top + height - 1, len(row) + width - 1))
            self._open_merges.append(self.merges[-1])
        row.extend([text, *[""] * (width - 1)])
        self.has_cells = True
        self._cells += width
        require_room(len(self.rows), self._cells, self._name)


def _span(attributes: dict[str, str | None], name: str) -> int:
    text = attributes.get(name) or ""
    return min(max(int(text), 1), _WIDEST_SPAN) if text.isascii() and text.isdigit() and len(text) < 9 else 1
