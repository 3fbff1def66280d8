"""Combines columns of codes into one key, and finds the rows that repeat a key."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.errors import ComplianceError, counted
from compliance.sheets.arrays import Codes

_MOST_REPEATS_NAMED = 10
_SPARSEST_COUNTED = 4


def first_rows(codes: Codes, count: int) -> Codes:
    rows = np.zeros(count, np.intp)
    rows[codes[::-1]] = np.arange(len(codes) - 1, -1, -1)
    return rows


def nested(outer: Codes, inner: Codes, inner_count: int) -> tuple[Codes, Codes]:
    """A code for each pair of an outer and an inner code, and the first row of each pair."""
    rows = first_rows(inner, inner_count)
    if (outer[rows][inner] == outer).all():
        return inner, rows
    keys = outer.astype(np.int64) * inner_count + inner
    if (size := int(keys.max()) + 1) <= _SPARSEST_COUNTED * len(keys):
        present = np.zeros(size, bool)
        present[keys] = True
        codes = (np.cumsum(present, dtype=np.int32) - 1)[keys]
        return codes, first_rows(codes, int(present.sum()))
    _, rows, inverse = np.unique(keys, return_index=True, return_inverse=True)
    return inverse, rows


def refuse_repeats(keys: NDArray[Any], describe: Callable[[int], str], place: Callable[[int], str]) -> None:
    """Two rows for one thing may be parts to add or a copy to drop, and only the user knows which."""
    if int(keys.max()) < _SPARSEST_COUNTED * len(keys):
        seen = np.zeros(int(keys.max()) + 1, bool)
        seen[keys] = True
        if np.count_nonzero(seen) == len(keys):
            return
    order = np.argsort(keys, kind="stable")
    repeats = np.flatnonzero(keys[order][1:] == keys[order][:-1])
    problems = [
        f"{place(order[at + 1])}: {describe(order[at])} is also at {place(order[at]).rpartition(', ')[2]}. "
        "Add the two rows up, or remove one."
        for at in repeats[:_MOST_REPEATS_NAMED]
    ]
    if len(repeats) > _MOST_REPEATS_NAMED:
        problems.append(f"In all, {counted(len(repeats), 'row')} repeat an earlier one.")
    if problems:
        raise ComplianceError(*problems)
