"""A tree of text that remembers where each part stands, and its validation by a schema."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias, TypeVar, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from compliance import limits
from compliance.errors import ComplianceError, Problems, quoted, suggestion

Tree: TypeAlias = "dict[str, Tree] | list[Tree] | str | None"
KeyPath: TypeAlias = tuple[str | int, ...]
"""The keys and list positions that lead from the top of a tree to one of its parts."""
Model = TypeVar("Model", bound=BaseModel)

# Both are by the type of pydantic's error.
_ADVICE_FOR_FILES = {
    "string_type": "a single value is expected here. Put text that holds a colon or brackets in quotes.",
    "dict_type": 'lines of "name: value" are expected here, with a space after each colon.',
    "model_type": 'lines of "name: value" are expected here, with a space after each colon.',
    "list_type": 'a list is expected here: lines that start with "- ", or [a, b].',
    "too_short": "this is empty. Fill it in.",
    "bool_parsing": "write true or false.",
}
_ADVICE_FOR_PYTHON = {
    "string_type": "a single value is expected here. Give one.",
    "dict_type": "names with their values are expected here. Give a dict, or a Series whose index holds the names.",
    "model_type": "names with their values are expected here. Give a dict, or a Series whose index holds the names.",
    "list_type": "a list is expected here. Give one.",
}


class Schema(BaseModel):
    """The base of every file's schema: an unknown key is an error.

    Write an empty default as [] or {}, which pydantic copies. Its look at a `default_factory` slows every start.
    """

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


@dataclass(frozen=True)
class Document:
    """What a file holds, as text, with the place of each part."""

    name: str
    tree: Tree
    content: bytes
    lines: Mapping[KeyPath, int] = field(default_factory=dict)
    cells: Mapping[KeyPath, str] = field(default_factory=dict)
    """In a workbook, the sheet and row of each value."""
    encoding: str = ""
    """Where it is not UTF-8."""
    is_from_python: bool = False
    """Whether a program passed the values, so that advice on writing YAML would not help."""

    def place(self, *path: str | int) -> str:
        """Returns where a part stands, such as "filing.yaml, line 7, inputs.annual_trend"."""
        if path in self.cells:
            return place_of_keys(f"{self.name}, {self.cells[path]}", path)
        # A key that is absent has no line, so it takes that of the nearest key around it.
        enclosing = path
        while enclosing and enclosing not in self.lines:
            enclosing = enclosing[:-1]
        if enclosing in self.lines:
            return place_of_keys(f"{self.name}, line {self.lines[enclosing]}", path)
        return place_of_keys(self.name, path)

    def require_format(self, newest: int) -> None:
        """Refuses a file of an unknown format. Call it before `validate`, to which newer keys would look like typos."""
        if not isinstance(self.tree, dict):
            return
        stated = self.tree.get("format")
        readable = [str(number) for number in range(1, newest + 1)]
        if stated is not None and stated not in readable:
            raise ComplianceError.at(
                self.place("format"),
                f"this release reads format {newest}, not {quoted(str(stated))}. "
                f"Upgrade credibility-compliance, or write format: {newest}.",
            )

    def validate(self, schema: type[Model]) -> Model:
        """Returns the tree as an instance of `schema`, or raises ComplianceError with everything that does not fit."""
        try:
            return schema.model_validate(self.tree)
        except ValidationError as error:
            problems = Problems()
            for detail in error.errors():
                path = tuple(key for key in detail["loc"] if key != "[key]")
                problems.add(self.place(*path), self._explain(detail, schema))
            problems.raise_any()
            raise

    def _explain(self, detail: ErrorDetails, schema: type[BaseModel]) -> str:
        """Puts one of pydantic's errors into words that say what to do."""
        error_type = detail["type"]
        path = detail["loc"]
        if error_type == "extra_forbidden":
            key = str(path[-1])
            return f"{quoted(key)} is not a key here. {suggestion(key, _keys_allowed(schema, path[:-1]))}"
        if error_type == "missing":
            return f'this is required. Add "{path[-1]}:".'
        if error_type == "value_error":
            return str(detail["ctx"]["error"])
        if detail["input"] is None:
            return "this is empty. Fill it in."
        if error_type == "literal_error":
            return f"{quoted(str(detail['input']))} is not allowed. Use {detail['ctx']['expected']}."
        if self.is_from_python and error_type in _ADVICE_FOR_PYTHON:
            return _ADVICE_FOR_PYTHON[error_type]
        return _ADVICE_FOR_FILES.get(error_type, f"{detail['msg']}.")


def place_of_keys(container: str, path: KeyPath) -> str:
    """Adds dotted keys to a place: "filing, experience.2.year". A list's items count from 1."""
    keys = []
    for key in path:
        if isinstance(key, str):
            keys.append(key)
        else:
            keys.append(str(key + 1))
    dotted = ".".join(keys)
    if not dotted:
        return container
    return f"{container}, {dotted}"


def nested_too_deep(place: str) -> ComplianceError:
    """Returns the error for values that are nested beyond the limit, or that hold themselves."""
    return ComplianceError.at(place, f"this is nested more than {limits.NESTING} deep. Check the brackets.")


def _keys_allowed(annotation: Any, path: KeyPath) -> list[str]:
    """Returns the keys that a schema allows at the end of `path`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = {info.alias or name: info for name, info in annotation.model_fields.items()}
        if not path:
            return list(fields)
        return _keys_allowed(fields[str(path[0])].annotation, path[1:])
    if get_origin(annotation) in (dict, list):
        return _keys_allowed(get_args(annotation)[-1], path[1:])
    keys = []
    for union_member in get_args(annotation):
        keys.extend(_keys_allowed(union_member, path))
    return keys
