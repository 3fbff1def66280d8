"""Checks the arguments of the public functions, so that a wrong one raises ComplianceError and says what to give."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TypeAlias

from compliance.errors import ComplianceError, suggestion
from compliance.files.python_values import is_instance_of, items_of
from compliance.filing.model import Entry
from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.kept_rulebooks import rulebook_for

FilePath: TypeAlias = str | PathLike[str]
FilingSource: TypeAlias = FilePath | Mapping[str, object]
Paths: TypeAlias = FilePath | Iterable[FilePath]
Look: TypeAlias = Mapping[str, FilePath] | None
"""Any of logo, stylesheet and templates."""
Values: TypeAlias = Mapping[str, object] | None
Readings: TypeAlias = Mapping[str, str] | None


def as_text(value: object, argument: str) -> str:
    """Returns an argument that must be one name, such as a standard's id."""
    if not isinstance(value, str):
        raise _wrong_type(value, argument, "a name, as text")
    return value


def as_optional_text(value: object, argument: str) -> str | None:
    """Returns an argument that is one name, or None."""
    if value is None:
        return None
    return as_text(value, argument)


def as_names(value: object, argument: str) -> list[str]:
    """Returns an argument that may be one name or several."""
    if isinstance(value, str):
        return [value]
    return [as_text(name, argument) for name in _as_list(value, argument, "a name, or a list of names")]


def as_path(value: object, argument: str) -> Path:
    """Returns an argument that must name one file."""
    if not isinstance(value, str | PathLike):
        raise _wrong_type(value, argument, "the path of a file")
    return Path(value)


def as_paths(value: object, argument: str) -> list[Path]:
    """Returns an argument that may name one file or folder, or several."""
    if isinstance(value, str | PathLike):
        return [Path(value)]
    return [as_path(path, argument) for path in _as_list(value, argument, "a path, or a list of paths")]


def as_dict(value: object, argument: str) -> dict[str, object]:
    """Returns an argument that gives values by name: a dict, a Series such as one row of a DataFrame, or None."""
    if value is None:
        return {}
    if isinstance(value, Mapping):
        return dict(value)
    if not is_instance_of(value, "pandas", "Series"):
        raise _wrong_type(value, argument, "a dict, or a Series whose index holds the names")

    names = list(getattr(value, "index"))  # noqa: B009
    if not all(isinstance(name, str) for name in names) or len(set(names)) < len(names):
        raise ComplianceError.at(argument, "the index of this Series must hold each name once, as text.")
    return dict(zip(names, items_of(value), strict=True))


def as_filing(value: object) -> Path | Mapping[str, object]:
    """Returns a filing's path, or its keys and values."""
    if isinstance(value, str | PathLike):
        return Path(value)
    if is_instance_of(value, "pandas", "DataFrame"):
        raise ComplianceError.at(
            "filing", 'a DataFrame is only the experience. Give a dict, as in {"standard": ID, "experience": frame}.'
        )
    if isinstance(value, Mapping) or is_instance_of(value, "pandas", "Series"):
        return as_dict(value, "filing")
    raise _wrong_type(value, "filing", "the path of a filing, or a dict")


def as_state(value: object) -> Entry | None:
    """Returns the state that the caller chose of a form, if any."""
    if value is None:
        return None
    return Entry(as_text(value, "state"), "state")


def as_branding(look: object) -> Branding:
    """Returns the firm's look."""
    paths = {}
    for name, path in as_dict(look, "look").items():
        if name not in Branding._fields:
            raise ComplianceError.at("look", f"there is no {name}. {suggestion(str(name), Branding._fields)}")
        paths[name] = as_path(path, f"look.{name}")
    return Branding(**paths)


def as_rulebook(rules: object) -> Rulebook:
    """Returns the bundled rules, with the user's own from the files and folders in `rules`."""
    return rulebook_for(as_paths(rules, "rules"))


def _as_list(value: object, argument: str, expected: str) -> list[object]:
    # A DataFrame can be iterated too, but gives only the names of its columns.
    if not isinstance(value, Iterable) or is_instance_of(value, "pandas", "DataFrame"):
        raise _wrong_type(value, argument, expected)
    try:
        return list(value)
    except TypeError:  # an array of no dimensions
        raise _wrong_type(value, argument, expected) from None


def _wrong_type(value: object, argument: str, expected: str) -> ComplianceError:
    return ComplianceError.at(argument, f"a value of type {type(value).__name__} cannot be used. Give {expected}.")
