"""YAML read as text: 19.10, 0123 and NO stay as entered until a schema gives them a type."""

import re
from collections.abc import Iterator
from typing import Any, NoReturn

import yaml

from compliance import limits
from compliance.errors import ComplianceError, Problems, quoted
from compliance.files.document import KeyPath, Tree, nested_too_deep

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_EMPTY = frozenset({"", "~", "null", "Null", "NULL"})
# YAML drops " #12" as a comment, where the writer meant "form #12".
_CUT_BY_HASH = re.compile(r" #[^\s#]")
_LINE_BREAK = re.compile(r"\r\n|[\r\n\x85\u2028\u2029]")
_SYNTAX_HINTS = {
    "mapping values are not allowed": 'Put text that holds ": " in quotes, and check the indentation.',
    "cannot start any token": "Indent with spaces, not tabs, and put text that starts with a sign in quotes.",
    "escape": "Put a Windows path in single quotes, or use forward slashes.",
    "end of stream": "Close the quotation mark or bracket.",
}


def parse_yaml(text: str, name: str) -> tuple[Tree, dict[KeyPath, int]]:
    """Returns the tree of text that YAML gives, and the line of each key and list item."""
    try:
        builder = _TreeBuilder(text, name)
        return builder.build(), builder.lines
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, name) from None
    except (yaml.YAMLError, UnicodeError):
        place = f"{name}, line {_line_of_control_character(text)}"
        raise ComplianceError.at(place, "there is a control character here. Delete it.") from None


def _line_of_control_character(text: str) -> int:
    for number, line in enumerate(text.split("\n"), 1):
        if yaml.reader.Reader.NON_PRINTABLE.search(line):
            return number
    return 1


def _syntax_error(error: yaml.MarkedYAMLError, name: str) -> ComplianceError:
    place = name
    if error.problem_mark:
        place += f", line {error.problem_mark.line + 1}"
    problem = error.problem or "it cannot be read"
    hint = _syntax_hint(problem)
    if error.context_mark:
        problem += f", in what begins on line {error.context_mark.line + 1}"
    return ComplianceError.at(place, f"this is not valid YAML ({problem}). {hint}")


def _syntax_hint(problem: str) -> str:
    for words, hint in _SYNTAX_HINTS.items():
        if words in problem:
            return hint
    return "Check the indentation, quotes and brackets."


class _TreeBuilder:
    """Builds a tree from the parser's events, because the library's own composer accepts a repeated key."""

    def __init__(self, text: str, name: str) -> None:
        self.lines: dict[KeyPath, int] = {}
        self._name = name
        self._events: Iterator[Any] = iter(_LOADER(text).get_event, None)
        self._anchors: dict[str, Tree] = {}
        self._aliased_values = 0
        self._problems = Problems()
        # The lines serve only to find a value that a # cuts short, and most files have none.
        self._source_lines: list[str] = []
        if _CUT_BY_HASH.search(text):
            self._source_lines = _LINE_BREAK.split(text)

    def build(self) -> Tree:
        """Returns the tree of the file's one YAML document. Empty documents around it are ignored."""
        file_tree: Tree = None
        for event in self._events:
            if not isinstance(event, yaml.NodeEvent):
                continue
            tree = self._read_node(event, ())
            if tree is None:
                continue
            if file_tree is not None:
                self._refuse(event, "a second document starts here. Keep one to a file.")
            file_tree = tree
        self._problems.raise_any()
        return file_tree

    def _read_node(self, event: Any, path: KeyPath) -> Tree:
        """Reads the value that starts with `event`, and takes the events of all that is inside it."""
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                self._refuse(event, f"*{event.anchor} names no anchor. Put text that starts with * in quotes.")
            return self._copy_for_alias(self._anchors[event.anchor], event, len(path))
        if event.tag:
            self._refuse(event, "YAML tags are not read. Put text that starts with ! in quotes.")
        tree: Tree
        if isinstance(event, yaml.ScalarEvent):
            tree = self._read_scalar(event)
        elif len(path) >= limits.NESTING:
            raise nested_too_deep(self._place(event))
        elif isinstance(event, yaml.MappingStartEvent):
            tree = self._read_mapping(path)
        else:
            tree = self._read_sequence(path)
        if event.anchor:
            self._anchors[event.anchor] = tree
        return tree

    def _read_scalar(self, event: Any) -> str | None:
        """Returns a value's text, or None if it is empty. Reports text that a # would cut short."""
        text: str = event.value
        # Text in quotes or in a block has a style, and is never empty or cut short by accident.
        if event.style:
            return text
        if self._source_lines and self._is_cut_by_hash(event.end_mark):
            self._problems.add(
                self._place(event), "the text from # on would be lost. To keep it, put the whole value in quotes."
            )
        if text in _EMPTY:
            return None
        return text

    def _is_cut_by_hash(self, end: Any) -> bool:
        return end.line < len(self._source_lines) and bool(_CUT_BY_HASH.match(self._source_lines[end.line], end.column))

    def _read_mapping(self, path: KeyPath) -> Tree:
        """Reads keys and their values to the end of a mapping, and records the line of each key."""
        mapping: dict[str, Tree] = {}
        for event in self._events:
            if isinstance(event, yaml.MappingEndEvent):
                break
            if not isinstance(event, yaml.ScalarEvent):
                self._refuse(event, "a name is expected here. Put text that starts with { or [ in quotes.")
            key = event.value
            key_path = (*path, key)
            if key in mapping:
                self._refuse(event, f"{quoted(key)} is also on line {self.lines[key_path]}. Keep one.")
            self.lines[key_path] = _line_of(event)
            mapping[key] = self._read_node(next(self._events), key_path)
        return mapping

    def _read_sequence(self, path: KeyPath) -> Tree:
        items: list[Tree] = []
        for event in self._events:
            if isinstance(event, yaml.SequenceEndEvent):
                break
            item_path = (*path, len(items))
            self.lines[item_path] = _line_of(event)
            items.append(self._read_node(event, item_path))
        return items

    def _copy_for_alias(self, tree: Tree, event: Any, depth: int) -> Tree:
        """Copies an anchor's values and counts them, since aliases of aliases can make a small file huge."""
        self._aliased_values += 1
        if self._aliased_values > limits.ALIASED_VALUES or depth > limits.NESTING:
            self._refuse(event, "the aliases repeat too much. Write the values out.")
        if isinstance(tree, dict):
            return {key: self._copy_for_alias(value, event, depth + 1) for key, value in tree.items()}
        if isinstance(tree, list):
            return [self._copy_for_alias(value, event, depth + 1) for value in tree]
        return tree

    def _place(self, event: Any) -> str:
        return f"{self._name}, line {_line_of(event)}"

    def _refuse(self, event: Any, message: str) -> NoReturn:
        raise ComplianceError.at(self._place(event), message)


def _line_of(event: Any) -> int:
    line: int = event.start_mark.line
    return line + 1
