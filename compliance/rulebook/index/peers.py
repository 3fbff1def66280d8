"""Finds the laws of one line of insurance that give a credibility, without loading any rule."""

import re
from collections.abc import Iterable

from compliance.rulebook.index.files import FileIndex, FileKey
from compliance.rulebook.index.short_names import as_id
from compliance.rulebook.vocabulary import CREDIBILITY


def ids_with_credibility(line: str, bundled_ids: Iterable[str], index: FileIndex) -> list[str]:
    """Returns those of some bundled rules that are of a line, and have a credibility among their headline figures."""
    rule_ids = []
    for rule_id in sorted(bundled_ids):
        header = index.header(FileKey("id", rule_id))
        if "adopts" in header:
            header = {**index.header(FileKey("model", as_id(header["adopts"]))), **header}
        headline = re.findall(r"\w+", header.get("headline", ""))
        if as_id(header.get("line", "")) == as_id(line) and CREDIBILITY in headline:
            rule_ids.append(rule_id)
    return rule_ids
