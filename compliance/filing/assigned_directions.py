"""The directions for reading a sheet, given beside it as NAME=VALUE."""

from compliance.errors import ComplianceError, Problems, quoted, suggestion
from compliance.filing.model import Entries, Entry
from compliance.sheets.table import DecimalMark, Directions

PREFIX = "experience."
SHEET = f"{PREFIX}sheet"
_BY_NAME = {"columns": "OUR_NAME", "keep": "TITLE", "answers": "QUESTION"}
_PLAIN = ("leave_out", "skip_rows", "use_rows", "decimal", "sheet")


def directions_of(entries: Entries) -> Directions:
    """Reads names such as experience.keep.Plan, which are the keys that a filing has under its experience."""
    problems = Problems()
    by_name: dict[str, dict[str, str]] = {direction: {} for direction in _BY_NAME}
    plain: dict[str, Entry] = {}
    for dotted_name, entry in entries.items():
        direction, _, name = dotted_name.removeprefix(PREFIX).partition(".")
        if direction in _BY_NAME and name:
            by_name[direction][name] = entry.text
        elif direction in _BY_NAME:
            problems.add(entry.place, f"a name is missing. Write {PREFIX}{direction}.{_BY_NAME[direction]}=VALUE.")
        elif direction in _PLAIN and not name:
            plain[direction] = entry
        elif direction in _PLAIN:
            problems.add(entry.place, f"{direction} takes no name. Write {PREFIX}{direction}=VALUE.")
        else:
            remedy = suggestion(direction, [*_BY_NAME, *_PLAIN])
            problems.add(entry.place, f"{quoted(direction)} is not a direction for a sheet. {remedy}")
    problems.raise_any()

    texts = {direction: entry.text for direction, entry in plain.items()}
    return Directions(
        place=PREFIX.removesuffix("."),
        columns={name: _one_or_several(text) for name, text in by_name["columns"].items()},
        keep={title: _one_or_several(text) for title, text in by_name["keep"].items()},
        answers=by_name["answers"],
        leave_out=_one_or_several(texts.get("leave_out", "")),
        skip_rows=_items_of(texts.get("skip_rows", "")),
        use_rows=_items_of(texts.get("use_rows", "")),
        decimal=_decimal_mark(plain.get("decimal")),
    )


def _one_or_several(text: str) -> list[str]:
    """A title may hold a comma, so only brackets make a list of titles."""
    if not text or (text.startswith("[") and text.endswith("]")):
        return _items_of(text)
    return [text]


def _items_of(text: str) -> list[str]:
    items = text.removeprefix("[").removesuffix("]").split(",")
    return [item.strip() for item in items if item.strip()]


def _decimal_mark(entry: Entry | None) -> DecimalMark | None:
    if entry is None:
        return None
    if entry.text.lower() == "point":
        return "point"
    if entry.text.lower() == "comma":
        return "comma"
    raise ComplianceError.at(entry.place, f"{quoted(entry.text)} is not a choice. Write point or comma.")
