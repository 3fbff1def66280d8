"""A table whose titles name another state than the rule's is likely the wrong exhibit."""

import re
from functools import cache
from pathlib import Path

from compliance.errors import quoted
from compliance.sheets.doubts import open_titles
from compliance.sheets.roles import Directions
from compliance.sheets.sheet import TextTable


@cache
def _states() -> re.Pattern[str]:
    names = Path(__file__).with_name("state-names.txt").read_text(encoding="utf-8").splitlines()
    return re.compile(rf"\b(?:{'|'.join(names)})\b", re.IGNORECASE)


def other_states(table: TextTable, directions: Directions, jurisdiction: str) -> list[str]:
    """Where the rule's state is named too, the other is likely part of a company's name or address."""
    named = {state: title for title in open_titles(table, directions) for state in _states().findall(title)}
    if not named or not _states().fullmatch(jurisdiction) or jurisdiction.lower() in map(str.lower, named):
        return []
    return [
        f"{quoted(title)} speaks of {state}, but the rows are read under {jurisdiction}'s standard."
        for state, title in named.items()
    ]
