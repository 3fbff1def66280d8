"""An HTML table as a Word table, whose header repeats on each page."""

from collections.abc import Callable
from xml.etree.ElementTree import Element

from compliance.formats.word.ooxml import Xml, element, paragraph
from compliance.formats.word.page import classes, text_of
from compliance.formats.word.setting import Setting
from compliance.formats.word.table_layout import Cell, Row, column_widths, read_rows

_TWIPS_IN_A_POINT = 20
_FULL_WIDTH = 5000
_STYLED_FIRST_ROW = 0x20
_STYLED_LAST_ROW = 0x40
_MOST_LETTERS_IN_AN_UNSPLIT_ROW = 800
# The width of a digit, and a cell's two margins, in each size of table.
_LETTER, _PADDING = 5.2, 10
_SMALL_LETTER, _SMALL_PADDING = 4.3, 5
_LABEL_WIDTHS = {"particulars": 100, "hashes": 144}
"""These tables set labels beside their values, and have no rules."""

BlocksOf = Callable[[Element, Setting], list[Xml]]


def word_table(table: Element, setting: Setting, blocks_of: BlocksOf) -> list[Xml]:
    """Returns the table, or nothing if it has no cells. `blocks_of` gives the content of a cell."""
    rows = read_rows(table)
    if not rows:
        return []
    widths = _widths(table, rows, setting.room)
    grid = element("w:tblGrid", *[element("w:gridCol", w=_twips(width)) for width in widths])
    made = element("w:tbl", _table_properties(table, rows), grid)
    for row in rows:
        made_row = element("w:tr", _row_properties(row))
        for cell in row.cells:
            width = sum(widths[cell.column : cell.column + cell.columns])
            cell_setting = _cell_setting(table, row, cell.source)._replace(room=width - _PADDING)
            content = _cell_content(cell, cell_setting, blocks_of)
            made_row.append(element("w:tc", _cell_properties(table, row, cell, width), *content))
        made.append(made_row)
    return [made]


def _twips(points: float) -> int:
    return round(points * _TWIPS_IN_A_POINT)


def _label_width(table: Element) -> int:
    return max((_LABEL_WIDTHS.get(name, 0) for name in classes(table)), default=0)


def _widths(table: Element, rows: list[Row], room: float) -> list[float]:
    if "wide" in classes(table):
        return column_widths(rows, room, _SMALL_LETTER, _SMALL_PADDING)
    widths = column_widths(rows, room, _LETTER, _PADDING)
    label_width = min(_label_width(table), room / 2)
    if label_width and len(widths) == 2:
        return [label_width, room - label_width]
    return widths


def _table_properties(table: Element, rows: list[Row]) -> Xml:
    style = "ExhibitTable"
    if _label_width(table):
        style = "ParticularsTable"
    elif "wide" in classes(table):
        style = "WideExhibitTable"
    look = 0
    if rows[0].is_header:
        look |= _STYLED_FIRST_ROW
    if "total" in classes(rows[-1].source):
        look |= _STYLED_LAST_ROW
    return element(
        "w:tblPr",
        element("w:tblStyle", val=style),
        element("w:tblW", w=_FULL_WIDTH, type="pct"),
        element("w:tblLook", val=f"{look:04X}"),
    )


def _row_properties(row: Row) -> Xml:
    properties = element("w:trPr")
    # Word cuts off a row that may not be split and is taller than a page.
    if len(text_of(row.source)) <= _MOST_LETTERS_IN_AN_UNSPLIT_ROW:
        properties.append(element("w:cantSplit"))
    if row.is_header:
        properties.append(element("w:tblHeader"))
    return properties


def _cell_setting(table: Element, row: Row, cell: Element) -> Setting:
    setting = Setting(style=_cell_style(table, row, cell), keeps_lines="signing" in classes(table))
    is_result = "figure" in classes(cell) and {"headline", "steps"} & set(classes(table))
    if is_result or "outcome" in classes(cell) or {"total", "own"} & set(classes(row.source)):
        return setting.marked("bold")
    return setting


def _cell_style(table: Element, row: Row, cell: Element) -> str:
    if "source" in classes(cell) or "hashes" in classes(table):
        return "TableSource"
    if cell.tag == "th" and _label_width(table):
        return "TableLabel"
    style = "Table"
    if "figure" in classes(cell) or "text-align:right" in cell.get("style", "").replace(" ", ""):
        style += "Figure"
    else:
        style += "Text"
    if row.is_header or "group" in classes(cell):
        style += "Heading"
    if "wide" in classes(table):
        style += "Small"
    return style


def _cell_content(cell: Cell, setting: Setting, blocks_of: BlocksOf) -> list[Xml]:
    if "line" in classes(cell.source):
        setting = setting._replace(style="SignatureLine")
    if cell.continues:
        return [paragraph(setting.style)]
    return blocks_of(cell.source, setting) or [paragraph(setting.style)]


def _cell_properties(table: Element, row: Row, cell: Cell, width: float) -> Xml:
    properties = element("w:tcPr", element("w:tcW", w=_twips(width), type="dxa"))
    if cell.columns > 1:
        properties.append(element("w:gridSpan", val=cell.columns))
    if cell.continues:
        properties.append(element("w:vMerge"))
    elif cell.rows > 1:
        properties.append(element("w:vMerge", val="restart"))
    if row.is_header or "signing" in classes(table):
        properties.append(element("w:vAlign", val="bottom"))
    return properties
