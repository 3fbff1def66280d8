"""Names a state's laws without loading them, since a form in fifty states would otherwise load every one."""

import re
from typing import NamedTuple

from compliance.patterns import lazy_pattern
from compliance.rulebook.index.files import FileIndex, FileKey

_PLAIN_LINE = lazy_pattern(
    r"""^(title|line|adopts|jurisdiction): +"?((?:\{jurisdiction}|\w)[\w ,.()'/-]*?)"? *\r?\n(?! )""", re.MULTILINE
)


class LawName(NamedTuple):
    """As much of a law as a finding says of one that was not applied."""

    id: str
    title: str
    line: str


def bundled_law_name(rule_id: str, index: FileIndex) -> LawName | None:
    """Reads a bundled law's title and line from its text. Returns None if it must be loaded to tell."""
    key = FileKey("id", rule_id)
    if key in index.users:
        return None
    values = dict(_PLAIN_LINE.findall(index.text(key)))
    model = FileKey("model", values.get("adopts", ""))
    if "line" not in values and model in index.bundled and model not in index.users:
        values = dict(_PLAIN_LINE.findall(index.text(model))) | values
    if not values.keys() >= {"title", "line", "jurisdiction"}:
        return None
    return LawName(rule_id, values["title"].replace("{jurisdiction}", values["jurisdiction"]), values["line"])
