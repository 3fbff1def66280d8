"""A YAML file, a JSON file or Python values, as one kind of Document."""

import json
from pathlib import Path
from typing import Any

from compliance import limits
from compliance.errors import ComplianceError, quoted
from compliance.files.decoding import decode
from compliance.files.disk import read_within, require_size
from compliance.files.document import Document, KeyPath, Tree, nested_too_deep
from compliance.files.python_tree import tree_of
from compliance.files.yaml_reader import parse_yaml


def load_document(path: Path) -> Document:
    """Reads a YAML or JSON file from the disk."""
    return parse_document(read_within(path, limits.DOCUMENT_BYTES), str(path))


def parse_document(content: bytes, name: str) -> Document:
    """Reads a file's content as JSON if its name ends in .json, and otherwise as YAML."""
    require_size(len(content), limits.DOCUMENT_BYTES, name)
    text, encoding = decode(content, name)
    if name.lower().endswith(".json"):
        tree = _parse_json(text, name)
        lines = _lines_of_json(text, name)
    else:
        tree, lines = parse_yaml(text, name)
    return Document(name=name, tree=tree, content=content, lines=lines, encoding=encoding)


def document_from(values: object, name: str) -> Document:
    """Reads Python values as if they stood in a JSON file. A Series whose index is text counts as a dict.

    Raises ComplianceError at a value that has no text, such as a set, bytes or a DataFrame.
    """
    tree = tree_of(values, name)
    content = json.dumps(tree, sort_keys=True, indent=1).encode()
    return Document(name=name, tree=tree, content=content, is_from_python=True)


def _parse_json(text: str, name: str) -> Tree:
    """Reads JSON with its numbers kept as text, and refuses a key that is given twice."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key, value in pairs:
            if key in mapping:
                parse_yaml(text, name)  # says on which lines, if it can
                raise ComplianceError.at(name, f"{quoted(key)} is given twice. Keep one.")
            mapping[key] = value
        return mapping

    try:
        values = json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        raise ComplianceError.at(
            f"{name}, line {error.lineno}",
            f"this is not valid JSON ({error.msg}). Check the commas, quotes and brackets.",
        ) from None
    except RecursionError:
        raise nested_too_deep(name) from None
    return tree_of(values, name)


def _lines_of_json(text: str, name: str) -> dict[KeyPath, int]:
    """Finds the line of each key. The JSON parser keeps none, but nearly all JSON is also YAML, whose parser does."""
    try:
        _, lines = parse_yaml(text.replace("\t", " "), name)
    except ComplianceError:
        return {}
    return lines
