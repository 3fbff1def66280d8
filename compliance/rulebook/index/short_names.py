"""Finds the rule that a postal code or a jurisdiction's name stands for, without loading any rule."""

import re
from functools import lru_cache

from compliance.rulebook.index.files import FileIndex, FileKey
from compliance.states import State

_POSTAL_CODE_LENGTH = 2
_IDENTITY_KEYS = ("jurisdiction", "postal_code", "takes_short_names")
_EMPTY_VALUES = ("", "null")


@lru_cache(maxsize=1024)
def as_id(text: str) -> str:
    """Returns the text in the form of an id: "N.C. Credit" gives "nc-credit"."""
    return "-".join(re.findall(r"[^\W_]+", text.lower().replace(".", "")))


def ids_with_short_name(short_name: str, index: FileIndex) -> list[str]:
    """Returns the ids of the rules that a short name, in the form of an id, could stand for.

    Among bundled rules, one that has `takes_short_names` comes before the rest of its jurisdiction. It does not come
    before a rule that the user added, since the user may well mean that one. A bundled rule with
    `takes_short_names: false` is never meant, since a state's name says nothing of the filing's line.
    """
    fitting_ids = []
    preferred_ids = []
    for rule_id in index.names("id"):
        identity = _read_identity(rule_id, index)
        if identity.get("takes_short_names") == "false" and FileKey("id", rule_id) in index.bundled:
            continue
        if short_name and short_name in (identity.get("jurisdiction"), _postal_code(rule_id, identity)):
            fitting_ids.append(rule_id)
            if identity.get("takes_short_names") == "true":
                preferred_ids.append(rule_id)
    are_all_bundled = all(FileKey("id", rule_id) in index.bundled for rule_id in fitting_ids)
    if preferred_ids and are_all_bundled:
        return preferred_ids
    return fitting_ids


def ids_of_state(state: State, index: FileIndex) -> list[str]:
    """Returns the ids of all the rules that answer to a state's name or its postal code."""
    ids = []
    for rule_id in index.names("id"):
        identity = _read_identity(rule_id, index)
        if identity.get("jurisdiction") == as_id(state.name) or _postal_code(rule_id, identity) == as_id(state.code):
            ids.append(rule_id)
    return ids


def _read_identity(rule_id: str, index: FileIndex) -> dict[str, str]:
    header = index.header(FileKey("id", rule_id))
    return {key: as_id(header[key]) for key in _IDENTITY_KEYS if key in header}


def _postal_code(rule_id: str, identity: dict[str, str]) -> str | None:
    """Returns the declared code, or else the two letters that start an id such as tx-credit."""
    declared_code = identity.get("postal_code", "")
    if declared_code not in _EMPTY_VALUES:
        return declared_code
    prefix, hyphen, _ = rule_id.partition("-")
    if hyphen and len(prefix) == _POSTAL_CODE_LENGTH:
        return prefix
    return None
