"""Lays one file's entries over another's, and remembers the file and line that each part came from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import TypeAlias

from compliance.files.document import Document, KeyPath, Tree

RuleEntries: TypeAlias = dict[str, Tree]
PlaceFinder: TypeAlias = Callable[..., str]
"""Takes the keys that lead to a part of a file, and returns its place for an error."""


@dataclass(frozen=True)
class MergedDocument(Document):
    """A rule file with parts of other files in it. Its name and content are those of the rule file itself."""

    origins: Mapping[KeyPath, PlaceFinder] = field(default_factory=dict)
    """For a part of the tree, what finds the places within that part."""

    def place(self, *path: str | int) -> str:
        """Returns the place in the file where this part was written."""
        depth = len(path)
        while path[:depth] not in self.origins:
            depth -= 1
        return self.origins[path[:depth]](*path[depth:])


class Merger:
    """Builds a MergedDocument from a rule file and what it borrows."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._origins: dict[KeyPath, PlaceFinder] = {(): document.place}

    def borrow(self, path: KeyPath, origin: PlaceFinder) -> None:
        """Records that the part at `path` was written elsewhere."""
        self._origins[path] = origin

    def overlay(self, borrowed: RuleEntries, changes: RuleEntries, path: KeyPath, origin: PlaceFinder) -> RuleEntries:
        """Returns the borrowed entries with the rule's changes, key by key at any depth.

        A value or a list replaces the borrowed one, and an empty value removes it. `more_mistakes` adds to a
        step's `mistakes`. `origin` finds places within `borrowed`.
        """
        merged: RuleEntries = {}
        for key, borrowed_value in borrowed.items():
            inner_origin = partial(origin, key)
            change = changes.get(key)
            if key not in changes:
                merged[key] = borrowed_value
                self.borrow((*path, key), inner_origin)
            elif isinstance(borrowed_value, dict) and isinstance(change, dict):
                merged[key] = self.overlay(borrowed_value, change, (*path, key), inner_origin)
            elif change is not None:
                merged[key] = change
        for key, change in changes.items():
            if key not in borrowed:
                merged[key] = change
        if "mistakes" in merged and isinstance(merged.get("more_mistakes"), list):
            more_mistakes = (merged.pop("more_mistakes"), partial(self._document.place, *path, "more_mistakes"))
            mistakes_origin = self._origins.get((*path, "mistakes"), partial(self._document.place, *path, "mistakes"))
            merged["mistakes"] = self.join((*path, "mistakes"), (merged["mistakes"], mistakes_origin), more_mistakes)
        return merged

    def join(self, path: KeyPath, *lists: tuple[Tree, PlaceFinder]) -> list[Tree]:
        """Returns the items of the lists, each of which comes with its origin, as the one list at `path`."""
        joined: list[Tree] = []
        for items, origin in lists:
            for index, item in enumerate(items_of(items)):
                self.borrow((*path, len(joined)), partial(origin, index))
                joined.append(item)
        return joined

    def document(self, tree: Tree) -> MergedDocument:
        """Returns the merged tree as a document."""
        return MergedDocument(
            name=self._document.name, tree=tree, content=self._document.content, origins=self._origins
        )


def entries_at(tree: Tree, *keys: str) -> RuleEntries:
    """Returns the mapping that the keys lead to. Any other shape gives no entries, and is left to validation."""
    for key in keys:
        if not isinstance(tree, dict):
            return {}
        tree = tree.get(key)
    if isinstance(tree, dict):
        return tree
    return {}


def items_of(tree: Tree) -> list[Tree]:
    """Returns the items of a list. Any other shape gives no items, and is left to validation."""
    if isinstance(tree, list):
        return tree
    return []
