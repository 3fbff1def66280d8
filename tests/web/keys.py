"""Finds the keys of a filing, and the advice about YAML, in words that are meant for people."""

import re

from compliance.rulebook.catalog import Rulebook

IDS = "|".join(standard.file.id for standard in Rulebook().standards() if "-" in standard.file.id)


KEY = re.compile(
    rf"""[a-z0-9]_[a-z0-9] | (?i:ya?ml|json) | \B--[a-z] | "\w+:" | \b[a-z]+=[a-z] | \b(?:{IDS})\b
       | \b(?:filing|actuary|inputs|narrative|submitted|readings|schedules|experience|data)\.[a-z]
       | \bunder\ (?:columns|keep|inputs|readings|narrative|submitted|answers|experience)\b""",
    re.VERBOSE,
)


def keys_in(text):
    text = re.sub(r"https?://\S+|\S+\.(csv|xlsx)", "", text)
    return [text[max(match.start() - 50, 0) : match.end() + 30] for match in KEY.finditer(text)]
