"""Keeps rulebooks between the calls of a Python program, so that each rule is loaded once."""

from collections.abc import Sequence
from functools import lru_cache
from hashlib import sha256
from pathlib import Path

from compliance.files.disk import read_bytes
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.index.files import rule_files_in

_MOST_KEPT = 4


def rulebook_for(folders: Sequence[Path]) -> Rulebook:
    """Returns the rulebook with the user's own rules in `folders`. It is a new one if any of their files changed."""
    if not folders:
        return _bundled_rulebook()
    return _rulebook_with(tuple(folders), _fingerprint(folders))


@lru_cache(maxsize=1)
def _bundled_rulebook() -> Rulebook:
    return Rulebook()


@lru_cache(maxsize=_MOST_KEPT)
def _rulebook_with(folders: tuple[Path, ...], _fingerprint: tuple[tuple[Path, bytes], ...]) -> Rulebook:
    return Rulebook(folders)


def _fingerprint(folders: Sequence[Path]) -> tuple[tuple[Path, bytes], ...]:
    """Hashes each file. A time of change would not do: an edit within one tick of the clock leaves it as it was."""
    paths = [path for folder in folders for path in rule_files_in(folder)]
    return tuple((path, sha256(read_bytes(path)).digest()) for path in paths)
