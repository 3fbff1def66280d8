"""Names a download for its form and state, so that several filings can share a folder."""

import re
import unicodedata
from collections.abc import Mapping
from pathlib import PurePath

from compliance.rulebook.rule import Rule
from compliance.web.form.values import state_name

_LONGEST_PRODUCT = 60


def file_stem(document: str, rule: Rule, values: Mapping[str, str]) -> str:
    """Returns a name such as Form-EX-30-Colorado-memorandum, in letters that every system takes."""
    product = _in_plain_letters(values.get("filing.product", ""))
    # A form's number mostly comes last, so a long name loses its start.
    parts = [product[-_LONGEST_PRODUCT:].strip("-"), _in_plain_letters(state_name(rule, values)), document]
    return "-".join(filter(None, parts))


def data_stem(file_name: str, work: str) -> str:
    """Returns a name such as book-2025-buhlmann, for what was made of an uploaded file."""
    name = _in_plain_letters(PurePath(file_name).stem)[:_LONGEST_PRODUCT].strip("-")
    return f"{name or 'fitted'}-{work}"


def comparison_stem(block: str, state: str) -> str:
    """Returns a name such as book-2025-Ohio-comparison, for a block that goes by a product's or a file's name."""
    parts = [_in_plain_letters(block)[-_LONGEST_PRODUCT:].strip("-"), _in_plain_letters(state), "comparison"]
    return "-".join(filter(None, parts))


def _in_plain_letters(text: str) -> str:
    without_accents = unicodedata.normalize("NFKD", text).encode("ascii", errors="ignore").decode()
    return "-".join(re.findall(r"[A-Za-z0-9]+", without_accents))
