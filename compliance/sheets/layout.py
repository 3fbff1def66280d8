"""Finds the table on a sheet: under its titles, above its footnotes, with years down the side or across the top."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from compliance.errors import ComplianceError, Problems, counted, quoted
from compliance.sheets.captions import (
    NOT_A_YEARS_ACTUALS,
    belongs_to_header,
    beside_a_unit,
    is_unit,
    split_footnotes,
    text_of,
    with_captions,
)
from compliance.sheets.headers import parse_title
from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.periods import parse_period
from compliance.sheets.sheet import RawSheet, TextTable, column_letters, require_room

_ROWS_SEARCHED = 100
_ANOTHER_MEASURE = re.compile(
    r"\b(?:expected|ceded|assumed|paid|written|beginning|on[- ]level|trended|prior)\b", re.IGNORECASE
)


def _never(_text: str) -> bool:
    return False


@dataclass(frozen=True)
class Expected:
    """What the caller knows of the table that it looks for."""

    is_title: Callable[[str], bool]
    is_heading: Callable[[str], bool] = _never
    is_year_title: Callable[[str], bool] | None = None
    """Without it, years across the top stay columns."""


def find_table(sheet: RawSheet, expected: Expected) -> TextTable:
    filled = [index for index, row in enumerate(sheet.rows) if "".join(row).strip("-–—=_ ")]
    if not filled:
        raise ComplianceError(f"{sheet.name}: this is empty. Add a row of column names, then the figures.")
    top = filled[:_ROWS_SEARCHED]
    headers = {index: _titles(sheet, index, expected) for index in top}
    known = {index: sum(map(expected.is_title, filter(None, titles))) for index, (titles, _) in headers.items()}
    widths = {index: sum(map(bool, sheet.rows[index])) for index in top}
    if most := max(known.values()):
        at = max(top, key=lambda index: (known[index], widths[index] > 1, index - headers[index][1], -index))
    else:
        at = next(index for index in top if widths[index] > max(widths.values()) / 2)
    if turned := _years_across(sheet, top, expected, most):
        return _turned(sheet, filled, *turned, expected)
    return _upright(sheet, filled, at, *headers[at], expected)


def _titles(sheet: RawSheet, index: int, expected: Expected) -> tuple[list[str], int]:
    """A row's titles, completed by the lines directly above, and the first row that gave to them."""
    titles, first = [" ".join(cell.split()) for cell in sheet.rows[index]], index
    if sum(map(looks_like_figure, titles)) > sum(map(expected.is_title, filter(None, titles))):
        return titles, first
    while first and index - first < 3:
        upper = {at: " ".join(cell.split()) for at, cell in enumerate(sheet.rows[first - 1][: len(titles)]) if cell}
        leftmost = next(at for at, title in enumerate(titles) if title)
        is_caption = list(upper) == [leftmost]
        if not upper or is_caption or any(map(looks_like_figure, upper.values())):
            break
        joined = _under(upper, titles, expected)
        if joined == titles and not all(map(is_unit, upper.values())):
            break
        titles, first = joined, first - 1
    return titles, first


def _under(upper: dict[int, str], titles: list[str], expected: Expected) -> list[str]:
    """A band such as "Nationwide" or "PMPM" stands over the columns up to the next one, as a merged cell does."""
    joined, band = list(titles), ""
    are_headings = all(map(expected.is_heading, upper.values()))
    for at, title in enumerate(titles):
        above = upper.get(at, band if title else "")
        is_short = len(above.split()) <= 4 and ":" not in above
        if at in upper:
            band = above if are_headings or (is_short and NOT_A_YEARS_ACTUALS.search(above)) else ""
        both = f"{above} {title}".strip()
        # "Paid" over "Claims" is not the claims, whether or not we know what it is.
        qualifies = bool(band or (is_short and _ANOTHER_MEASURE.search(above)))
        qualifies = qualifies or (above.isalpha() and (title.isalpha() or not expected.is_title(title)))
        if above and (expected.is_title(both) or (title and qualifies)):
            joined[at] = both
    return joined


def _upright(
    sheet: RawSheet, filled: list[int], at: int, titles: list[str], first: int, expected: Expected
) -> TextTable:
    above, below = [index for index in filled if index < first], [index for index in filled if index > at]
    lines_of_units = sheet.rows[first:at]
    while below and belongs_to_header(cells := sheet.rows[below[0]]):
        lines_of_units.append(cells)
        units = [cell if is_unit(cell) else "" for cell in cells] + [""] * len(titles)
        titles = [f"{title} {unit}".strip() for title, unit in zip(titles, units, strict=False)]
        below.pop(0)
    footnotes = split_footnotes(sheet, below, len(titles))
    headings, body, problems = {}, list[int](), Problems()
    if above and expected.is_heading(text_of(sheet.rows[above[-1]])):
        headings[0] = text_of(sheet.rows[above.pop()])
    named = max(index for index, title in enumerate(titles) if title) + 1
    header_lines = sheet.rows[first : at + 1]
    for index in below:
        row = sheet.rows[index]
        if len(row) - row.count("") == 1 and expected.is_heading(text_of(row)):
            headings[len(body)] = text_of(row)
        elif row in header_lines:
            continue
        elif len(row) - row.count("") == 1 and _is_words(max(row)):
            problems.add(
                f"{sheet.name}, row {index + 1}",
                f"{quoted(text_of(row))} stands alone among the rows, and is not a known heading. Put the rows under "
                "it on a sheet of their own or, if they are of the same kind as those above, remove it.",
            )
        else:
            body.append(index)
            # A short or long row has probably shifted, which would put figures under the wrong names.
            if sheet.delimiter and len(row) != len(titles) and (len(row) < named or any(row[named:])):
                problems.add(
                    f"{sheet.name}, row {index + 1}",
                    f"this has {counted(len(row), 'cell')} under {counted(named, 'column')}. "
                    "Give each column one cell, and write numbers without commas or in quotes.",
                )
    problems.raise_any()
    width = max([len(titles), *(len(sheet.rows[index]) for index in body)])
    require_room(len(body), len(body) * width, sheet.name)
    titles += [""] * (width - len(titles))

    def place(row: int | None, column: int | None) -> str:
        where = f"{sheet.name}, row {(at if row is None else body[row]) + 1}"
        if column is None:
            return where
        return f"{where}, column {quoted(titles[column]) if titles[column] else column_letters(column)}"

    rows: list[Sequence[str]] = [_padded(sheet.rows[index], width) for index in body]
    table = TextTable(sheet.name, titles, rows, place, headings=headings, captions=_units_of(headings, sheet.name))
    table.beside_a_unit = beside_a_unit(lines_of_units, titles)
    return with_captions(table, sheet, above, footnotes)


def _units_of(headings: dict[int, str], name: str) -> list[str]:
    """A column has one unit, so headings may give one only if it is the same for all rows."""
    scales = {parse_title(heading).scale for heading in headings.values()}
    if scales - {0} and (len(scales) > 1 or 0 not in headings):
        raise ComplianceError(f"{name}: the headings give different units to different rows. Use one unit throughout.")
    return list(headings.values())[:1] if scales - {0} else []


def _years_across(sheet: RawSheet, top: list[int], expected: Expected, known_in_a_row: int) -> tuple[int, int] | None:
    """The row of years and the column of titles, where more titles stand in a column than in any row."""
    if expected.is_year_title is None:
        return None
    titles = [
        (index, at) for index in top for at, cell in enumerate(sheet.rows[index]) if cell and expected.is_title(cell)
    ]
    if not titles:
        return None
    column, count = Counter(at for _, at in titles).most_common(1)[0]
    titled = [index for index, at in titles if at == column]
    named = [index for index in titled if expected.is_year_title(sheet.rows[index][column])]
    for index in named or reversed([index for index in top if index < titled[0]]):
        cells = [cell for cell in sheet.rows[index][column + 1 :] if cell]
        if count >= known_in_a_row and cells and sum(bool(parse_period(cell)) for cell in cells) >= len(cells) / 2:
            return index, column
    return None


def _turned(sheet: RawSheet, filled: list[int], years: int, column: int, expected: Expected) -> TextTable:
    def label(index: int) -> str:
        return " ".join(_padded(sheet.rows[index], column + 1)[column].split())

    first = years
    while first - 1 in filled[:_ROWS_SEARCHED] and label(first - 1) and expected.is_title(label(first - 1)):
        first -= 1
    above, below = [index for index in filled if index < first], [index for index in filled if index >= first]
    footnotes = split_footnotes(sheet, below, len(sheet.rows[years]), keep=years)
    width = max(len(sheet.rows[index]) for index in below)
    require_room(width, width * len(below), sheet.name)
    grid = {index: _padded(sheet.rows[index], width) for index in below}
    heading = text_of(sheet.rows[above[-1]]) if above else ""
    heading = heading if expected.is_heading(heading) else ""
    titles: dict[int, str] = {}
    if above and (bands := _bands(sheet.rows[above[-1]], column, width, expected)):
        index = above.pop()
        grid[index], titles[index], heading = bands, "Heading", ""
    for index, cells in grid.items():
        if index in titles:
            continue
        if label(index) and not any(cells[column + 1 :]) and not expected.is_title(label(index)):
            changes = NOT_A_YEARS_ACTUALS.search(label(index)) or _ANOTHER_MEASURE.search(label(index))
            heading = label(index) if changes else heading if expected.is_heading(heading) else ""
        heading = next((cell for cell in cells[: column + 1] if cell and expected.is_heading(cell)), heading)
        figures = cells[column + 1 :]
        if index == years:
            titles[index] = "Year"
        elif any(figures) and (figures != grid[years][column + 1 :] or _is_figure_title(label(index), expected)):
            units = (cell for cell in figures if is_unit(cell))
            titles[index] = " ".join(filter(None, (heading, label(index), *dict.fromkeys(units))))
    kept = [
        at
        for at in range(column + 1, width)
        if any(looks_like_figure(grid[index][at]) for index in titles) or parse_period(grid[years][at])
    ]
    sources = list(titles)

    def place(row: int | None, field: int | None) -> str:
        line = "" if field is None else f", row {sources[field] + 1} ({quoted(titles[sources[field]])})"
        return f"{sheet.name}{line}" + ("" if row is None else f", column {column_letters(kept[row])}")

    table = TextTable(sheet.name, list(titles.values()), [[grid[each][at] for each in sources] for at in kept], place)
    table.understood.append(f"The years run across the top, in row {years + 1}.")
    return with_captions(table, sheet, above, footnotes)


def _bands(row: list[str], column: int, width: int, expected: Expected) -> list[str]:
    """Headings over the years, each carried on to the next."""
    cells = _padded(row, width)[:width]
    if any(cells[: column + 1]) or not all(map(expected.is_heading, filter(None, cells))):
        return []
    for at in range(1, width):
        cells[at] = cells[at] or cells[at - 1]
    return cells


def _is_figure_title(title: str, expected: Expected) -> bool:
    return bool(title) and expected.is_title(title) and not (expected.is_year_title or _never)(title)


def _is_words(text: str) -> bool:
    is_label = looks_like_figure(text) or parse_period(text) or "total" in text.lower()
    return bool(re.search(r"[^\W\d]{3}", text)) and not is_label


def _padded(row: list[str], width: int) -> list[str]:
    return row if len(row) >= width else row + [""] * (width - len(row))
