"""What a filing may hold. docs/preparing.md explains each key.

The docstring of a class here may be published in the filing's JSON Schema.
"""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from compliance.figures.reading import read_figure
from compliance.files.document import Schema, Tree
from compliance.filing.dates import OptionalDate
from compliance.filing.model import FILING_FORMAT, Actuary, Identity, is_written

Section = dict[str, str | None]
"""Names with their text, which is None where it was left blank."""


def _as_list(names: Tree) -> Tree:
    """Lets one name stand for a list of one, and a blank for an empty list."""
    if isinstance(names, str):
        return [names]
    return names or []


_Names = Annotated[list[str], BeforeValidator(_as_list), Field(min_length=1)]


def _names_as_keys(names: Tree) -> Tree:
    """Lets a list of methods stand for a mapping that gives none of them inputs."""
    if isinstance(names, str):
        # A workbook's cell holds the list as one text.
        names = [name.strip() for name in names.split(",") if name.strip().lower() not in ("", "none")]
    if isinstance(names, list):
        return dict.fromkeys(map(str, names))
    return names


def _in_lower_case(word: Tree) -> Tree:
    if isinstance(word, str):
        return word.strip().lower() or None
    return word


_SectionMark = Annotated[Literal["present", "absent", "inadequate"] | None, BeforeValidator(_in_lower_case)]


def _rows_only(table: Tree) -> Tree:
    """Passes over a table that stands in a file, which TableFiles validates."""
    if isinstance(table, list):
        return table
    return []


def _without_blanks(tree: Any, schema: type[Schema]) -> Any:
    """Drops the schema's keys that were left blank. An unknown key stays, to be reported."""
    return {key: value for key, value in tree.items() if not (value is None and key in schema.model_fields)}


class TableFile(Schema):
    """Where a table stands, and how to read it."""

    file: str | None = None
    sheet: str | None = None
    text: str | None = None
    """The table itself, as it would be pasted."""
    content: str | None = None
    """The file itself in Base64, as the web page saves it. `file` is then only its name."""
    columns: dict[str, _Names] = {}
    leave_out: Annotated[list[str], BeforeValidator(_as_list)] = []
    keep: dict[str, _Names] = {}
    skip_rows: Annotated[list[str], BeforeValidator(_as_list)] = []
    use_rows: Annotated[list[str], BeforeValidator(_as_list)] = []
    answers: dict[str, str] = {}
    decimal: Annotated[Literal["point", "comma"] | None, BeforeValidator(_in_lower_case)] = None

    @model_validator(mode="before")
    @classmethod
    def _accept_a_bare_path(cls, tree: Any) -> Any:
        if isinstance(tree, dict):
            return _without_blanks(tree, cls)
        if isinstance(tree, str):
            return {"file": tree}
        return {}


_Rows = Annotated[list[Section], BeforeValidator(_rows_only)]


class FurtherSection(Schema):
    title: str | None = None
    text: str | None = None

    @model_validator(mode="after")
    def _has_a_title(self) -> Self:
        if is_written(self.text) and not is_written(self.title):
            raise ValueError('this section has no title. Add "title:".')
        return self


def _numbered_as_list(sections: Tree) -> Tree:
    """Lets a workbook's keys, such as sections.1.title, stand for a list in the order of their numbers."""
    if isinstance(sections, dict) and all(key.isascii() and key.isdigit() for key in sections):
        return [sections[key] for key in sorted(sections, key=int)]
    return sections


def _as_flag(text: Tree) -> object:
    return read_figure(str(text), "flag").value


# The keys that only a review has are added in `reviewers_schema`.
class FilingFile(Schema):
    format: str = str(FILING_FORMAT)
    standard: str
    filing: Identity = Field(default_factory=Identity)
    actuary: Actuary = Field(default_factory=Actuary)
    experience: _Rows = []
    schedules: dict[str, _Rows] = {}
    inputs: Section = {}
    submitted: Section = {}
    narrative: Section = {}
    readings: Section = {}
    benchmarks: Annotated[dict[str, Section | None] | None, BeforeValidator(_names_as_keys)] = None
    sections: Annotated[list[FurtherSection], BeforeValidator(_numbered_as_list)] = []
    rule_confirmed_on: OptionalDate = None
    sensitivity: Annotated[bool, BeforeValidator(_as_flag)] = False
    confirmed: Annotated[bool | None, BeforeValidator(_as_flag)] = None
    sections_seen: dict[str, _SectionMark] = {}
    states: Any = None

    @model_validator(mode="before")
    @classmethod
    def _require_a_mapping(cls, tree: Any) -> Any:
        """Refuses a file that has no keys, and takes a blank section for an absent one."""
        if isinstance(tree, dict) and tree.keys() == {"rows"}:
            raise ValueError('this is a table, not a filing. Name it in a filing, under "schedules".')
        if not isinstance(tree, dict):
            raise ValueError('this is not a filing. Start one with "compliance init STANDARD".')
        return _without_blanks(tree, cls)


class TableFiles(Schema):
    """A second look at a filing, for the tables that stand in files."""

    experience: TableFile = Field(default_factory=TableFile)
    schedules: dict[str, TableFile] = {}


class LoneTable(Schema):
    """Rows that a Python program passes outside any filing."""

    table: list[Section]


class SavedRows(Schema):
    """A table in a YAML file of its own, as a fit saves its evidence."""

    rows: list[Section] = Field(min_length=1)

    @model_validator(mode="before")
    @classmethod
    def _require_rows(cls, tree: Any) -> Any:
        if not isinstance(tree, dict) or "rows" not in tree:
            raise ValueError('this holds no table. Name a CSV file, a workbook, or what "fit full-standard" saved.')
        return tree
