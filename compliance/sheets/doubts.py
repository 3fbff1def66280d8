"""Signs that a table which can be read does not mean what it is taken to mean."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise

from compliance.errors import listed, quoted
from compliance.sheets.captions import NOT_A_YEARS_ACTUALS
from compliance.sheets.headers import Vocabulary
from compliance.sheets.roles import Directions, Roles, title_of
from compliance.sheets.sheet import TextTable

_MOST_CAPTIONS = 200


def doubts_about(table: TextTable, vocabulary: Vocabulary, roles: Roles, directions: Directions) -> list[str]:
    labels = dict.fromkeys(cell for column in roles.unknown for cell in table.column(column) if cell[:1].isalpha())
    doubts = doubts_in([*_not_dismissed(table.captions, directions), *labels])
    settled = {name for role in roles.by_column.values() for name in (role.name, role.tag and role.tag.field)}
    for title in open_titles(table, directions) if 0 not in table.headings else ():
        for name, choice in sorted(vocabulary.tags_within(title[:200])):
            if name not in settled and choice != (default := vocabulary.fields[name].default):
                doubts.append(
                    f"{quoted(title)} speaks of {choice}, but without a column {name} the rows are {default}."
                )
    return [*doubts, *_side_tables(table, roles)]


def open_titles(table: TextTable, directions: Directions) -> list[str]:
    """The sheet's name and the titles above the table, but for those that the user dismissed."""
    return _not_dismissed([*re.findall(r', sheet "(.*)"$', table.name), *table.titles], directions)


def _not_dismissed(captions: Iterable[str], directions: Directions) -> list[str]:
    dismissed = [text.lower() for text in directions.leave_out]
    return [caption for caption in captions if not any(text in caption.lower() for text in dismissed)]


def doubts_in(captions: Iterable[str]) -> list[str]:
    return [
        f"{quoted(caption)} speaks of {quoted(word[0])}, but rows are read as actual totals of calendar periods."
        for caption in islice(captions, _MOST_CAPTIONS)
        if (word := NOT_A_YEARS_ACTUALS.search(caption))
    ]


def _side_tables(table: TextTable, roles: Roles) -> Iterator[str]:
    """Beyond an empty column, one that is unknown is likely the key of another table."""
    filled = sorted([*roles.by_column, *roles.unknown, *roles.left_out])
    for before, start in pairwise(filled):
        if start > before + 1 and start in roles.unknown and min(roles.by_column, default=start) < start:
            end = next((last for last, after in pairwise(filled) if last >= start and after > last + 1), filled[-1])
            if taken := [title_of(table, column) for column in roles.by_column if start < column <= end]:
                yield f"Another table seems to start at {title_of(table, start)}, but {listed(taken)} was read."
