"""Nested Python values, as the tree of text that a file would give."""

from collections.abc import Iterable, Mapping
from typing import Any

from compliance import limits
from compliance.errors import ComplianceError, quoted
from compliance.files.data_frames import is_data_frame, is_series
from compliance.files.document import KeyPath, Tree, nested_too_deep, place_of_keys
from compliance.files.python_values import is_sequence, items_of, plain_text, why_unreadable


def tree_of(value: Any, name: str, path: KeyPath = ()) -> Tree:
    """Returns `value` as dicts, lists and text. `name` and `path` say where it stands, for messages.

    A Series whose index is text counts as a dict, and any other Series or array as a list.
    """
    if len(path) > limits.NESTING:
        raise nested_too_deep(name)
    if type(value) is str:
        return plain_text(value)
    if isinstance(value, Mapping):
        return _mapping_tree(value.items(), name, path)
    if is_series_of_names(value):
        return _mapping_tree(zip(value.index, items_of(value), strict=True), name, path)
    if is_sequence(value):
        return [tree_of(item, name, (*path, position)) for position, item in enumerate(items_of(value))]
    if is_data_frame(value):
        raise ComplianceError.at(
            place_of_keys(name, path),
            "a DataFrame can stand only for a table, such as a filing's experience. "
            "Give a single value here, or a dict or Series of named values.",
        )
    reason = why_unreadable(value)
    if reason:
        raise ComplianceError.at(place_of_keys(name, path), reason)
    return plain_text(value)


def is_series_of_names(value: Any) -> bool:
    """Tells whether `value` is a Series whose index is all text, and which so stands for a dict."""
    return is_series(value) and all(isinstance(label, str) for label in value.index)


def _mapping_tree(pairs: Iterable[tuple[object, object]], name: str, path: KeyPath) -> Tree:
    tree: dict[str, Tree] = {}
    for label, value in pairs:
        key = str(label)
        if key in tree:
            raise ComplianceError.at(place_of_keys(name, path), f"{quoted(key)} is given twice. Keep one.")
        tree[key] = tree_of(value, name, (*path, key))
    return tree
