"""A table between the form and the filing: its pasted text or its file, and the directions for reading it.

For the table `experience`, the form has these fields:

    experience              pasted text
    experience.file         the name of an uploaded file
    experience.content      that file in Base64, since the server keeps nothing
    experience.directions   what was chosen in the grid, as JSON with the filing's own keys
"""

import base64
import json
from collections.abc import Mapping
from pathlib import PureWindowsPath
from typing import Any, NamedTuple

from compliance.errors import ComplianceError
from compliance.filing.model import EnteredTable, TableSource
from compliance.intake.experience import EXPERIENCE
from compliance.intake.schedules import SCHEDULE_PREFIX
from compliance.intake.vocabulary import vocabulary_of
from compliance.rulebook.rule import Rule
from compliance.sheets.table import Directions
from compliance.web.exchange.replies import field_place
from compliance.web.form.table_text import entered_rows_text, sheets_text, titles_for

DIRECTIONS = ".directions"
_FILE = ".file"
_CONTENT = ".content"


class FormTable(NamedTuple):
    """One table as the form holds it."""

    settings: dict[str, Any]
    """What stands under its key in the filing. It is empty where there is no table."""
    source: TableSource | None


def table_keys(rule: Rule, values: Mapping[str, str]) -> list[str]:
    """Returns the filing's key for each table of the rule, and for any other that an opened filing brought."""
    keys = [EXPERIENCE, *(SCHEDULE_PREFIX + name for name in rule.schedules)]
    keys += [key.removesuffix(DIRECTIONS) for key in values if is_directions_field(key)]
    return list(dict.fromkeys(keys))


def fields_of_table(key: str) -> tuple[str, ...]:
    """Returns the fields that hold a table itself, apart from the directions for reading it."""
    return key, key + _FILE, key + _CONTENT


def is_directions_field(key: str) -> bool:
    """Tells whether a field of the form holds the directions for a table."""
    return key.endswith(DIRECTIONS) and key.startswith((EXPERIENCE, SCHEDULE_PREFIX))


def form_tables(rule: Rule, values: Mapping[str, str]) -> dict[str, FormTable]:
    """Returns the form's tables by their keys. Two different files never share a name."""
    tables = {}
    contents_by_name: dict[str, bytes] = {}
    for key in table_keys(rule, values):
        source = _uploaded_file(key, values)
        # A table's text is not stripped, since its first cell may be empty.
        text = values.get(key, "").replace("\r\n", "\n")
        settings: dict[str, Any] = {}
        if source:
            while contents_by_name.setdefault(source.name, source.content) != source.content:
                source = source._replace(name=f"Other {source.name}")
            settings = {"file": source.name, **directions_in(key, values)}
        elif text.strip():
            settings = {"text": text, **directions_in(key, values)}
        tables[key] = FormTable(settings, source)
    return tables


def directions_in(key: str, values: Mapping[str, str]) -> dict[str, Any]:
    """Returns the directions that the form holds for a table."""
    try:
        directions = json.loads(values.get(key + DIRECTIONS) or "{}")
    except (ValueError, RecursionError):
        directions = None
    if not isinstance(directions, dict):
        raise ComplianceError.at(field_place(key), "the choices for this table are damaged. Upload it again.")
    return {name: setting for name, setting in directions.items() if setting}


def _uploaded_file(key: str, values: Mapping[str, str]) -> TableSource | None:
    name = PureWindowsPath(values.get(key + _FILE, "")).name
    if not name:
        return None
    try:
        return TableSource(name, base64.b64decode(values.get(key + _CONTENT, ""), validate=True))
    except ValueError:
        raise ComplianceError.at(field_place(key), "the file did not arrive whole. Upload it again.") from None


def values_of_table(key: str, table: EnteredTable, rule: Rule) -> dict[str, str]:
    """Returns the fields for a table of an opened filing. A file stays a file, and typed rows become text."""
    directions = _directions_as_written(table.directions)
    values = {}
    if table.source:
        values[key + _FILE] = PureWindowsPath(table.source.name).name
        values[key + _CONTENT] = base64.b64encode(table.source.content).decode()
        if table.sheet and table.sheet.title:
            directions["sheet"] = table.sheet.title
    elif table.sheet:
        values[key] = sheets_text([table.sheet])
    else:
        vocabulary = vocabulary_of(rule, schedule_of(key))
        titles, named_columns = titles_for(table, vocabulary)
        values[key] = entered_rows_text(table, vocabulary.columns, titles)
        if named_columns:
            directions["columns"] = named_columns
    values[key + DIRECTIONS] = json.dumps(directions)
    return values


def schedule_of(key: str) -> str | None:
    """Returns the name of the schedule that a table's key stands for, or None for the experience."""
    if key == EXPERIENCE:
        return None
    return key.removeprefix(SCHEDULE_PREFIX)


def _directions_as_written(directions: Directions) -> dict[str, Any]:
    settings = {
        "columns": {name: list(titles) for name, titles in directions.columns.items()},
        "leave_out": list(directions.leave_out),
        "keep": {title: list(labels) for title, labels in directions.keep.items()},
        "skip_rows": list(directions.skip_rows),
        "use_rows": list(directions.use_rows),
        "answers": dict(directions.answers),
        "decimal": directions.decimal,
    }
    return {name: setting for name, setting in settings.items() if setting}
