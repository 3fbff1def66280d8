"""Arrow's columns as NumPy codes and floats."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from compliance.sheets import kernels
from compliance.sheets.sums.total_labels import MAY_SUMMARISE

Floats: TypeAlias = NDArray[np.float64]
Codes: TypeAlias = NDArray[np.integer[Any]]

_MANY_ROWS = 20_000
_MANY_IDS = 1000
"""Among the first of many rows. With fewer ids than this, hashing them is fast."""
_WIDEST_ID_RANGE_PER_ROW = 4
_FEWEST_ROWS_IN_A_RUN = 3
_RULED_LINE_OR_ERROR = "^[-=_]+$|^#.*[!?A]$"


@dataclass(frozen=True)
class Labels:
    """A column of text: for each row, a position among its distinct values, in order of first appearance."""

    codes: Codes
    distinct: Any
    """An Arrow array of text."""

    def __len__(self) -> int:
        return len(self.distinct)

    @cached_property
    def names(self) -> list[str]:
        """The distinct values, as Python's text."""
        names: list[str] = self.distinct.to_pylist()
        return names

    def at(self, row: int) -> str:
        """Returns the label of one row."""
        return str(self.distinct[int(self.codes[row])].as_py())


def labels_of(array: Any) -> Labels:
    """Returns an Arrow column as labels. Spaces around a label are dropped, and a missing one is empty."""
    if pa.types.is_dictionary(array.type):
        array = kernels.cast(array, array.type.value_type)
    if _comes_in_runs(array):
        return _labels_by_runs(array)
    return _labels_row_by_row(array)


def blank_code(labels: Labels) -> int:
    """Returns the code of the empty label, or -1 if no row has it."""
    lengths = as_numpy(kernels.call("binary_length", labels.distinct), np.int32)
    blank_codes = np.flatnonzero(lengths == 0)
    if len(blank_codes) == 0:
        return -1
    return int(blank_codes[0])


def needs_tidying(labels: Labels) -> bool:
    """Whether a label may be a total, a ruled line or a spreadsheet's error."""
    if _is_all_digits(labels.distinct):
        return False
    return kernels.any_matches(labels.distinct, f"{MAY_SUMMARISE}|{_RULED_LINE_OR_ERROR}")


def as_numpy(array: Any, dtype: type) -> NDArray[Any]:
    """Returns a copy of an Arrow column whose values have this type. A missing value becomes NaN.

    It goes through the buffers, because Arrow's own conversion imports pandas, which takes longer than a fit.
    """
    parts = [_chunk_as_numpy(chunk, dtype) for chunk in _chunks_of(array) if len(chunk)]
    if not parts:
        return np.zeros(0, dtype)
    return np.concatenate(parts)


def _chunks_of(array: Any) -> list[Any]:
    if isinstance(array, pa.ChunkedArray):
        return list(array.chunks)
    return [array]


def _chunk_as_numpy(chunk: Any, dtype: type) -> NDArray[Any]:
    validity_bits, data = chunk.buffers()
    span = slice(chunk.offset, chunk.offset + len(chunk))
    values: NDArray[Any] = np.frombuffer(data, dtype, span.stop)[span]
    if not chunk.null_count:
        return values
    is_valid = np.unpackbits(np.frombuffer(validity_bits, np.uint8), bitorder="little")[span]
    return np.where(is_valid, values, np.nan)


def _is_all_digits(texts: Any) -> bool:
    is_digits = kernels.call("ascii_is_decimal", texts)
    return bool(kernels.call("all", is_digits).as_py())


def _comes_in_runs(array: Any) -> bool:
    """Tells whether a long column of text starts with labels that repeat, as one does by which the table is sorted."""
    if len(array) <= _MANY_ROWS or array.type != pa.string():
        return False
    values, _ = _runs_of(array[:_MANY_ROWS])
    return len(values) * _FEWEST_ROWS_IN_A_RUN <= _MANY_ROWS


def _runs_of(array: Any) -> tuple[Any, Codes]:
    """Returns the value and the length of each run of equal values."""
    chunks = _chunks_of(kernels.call("run_end_encode", array))
    values = pa.chunked_array([chunk.values for chunk in chunks], array.type)
    lengths = [np.diff(as_numpy(chunk.run_ends, np.int32), prepend=0) for chunk in chunks]
    return values, np.concatenate(lengths)


def _labels_by_runs(array: Any) -> Labels:
    """Codes each run of equal labels once."""
    values, lengths = _runs_of(array)
    labels = _labels_row_by_row(values)
    return Labels(np.repeat(labels.codes, lengths), labels.distinct)


def _labels_row_by_row(array: Any) -> Labels:
    if _holds_many_numeric_ids(array):
        labels = _labels_by_indexing(array)
        if labels is not None:
            return labels
    return _labels_by_hashing(array)


def _labels_by_hashing(array: Any) -> Labels:
    chunks = _chunks_of(kernels.dictionary_encode(array))
    if not chunks:
        return Labels(np.zeros(0, np.int32), pa.array([], pa.string()))
    codes = as_numpy(pa.chunked_array([chunk.indices for chunk in chunks]), np.int32)
    distinct = kernels.cast(chunks[-1].dictionary, pa.string())
    without_nulls = distinct.fill_null("") if distinct.null_count else distinct
    trimmed = kernels.call("utf8_trim_whitespace", without_nulls)
    if trimmed.equals(distinct):
        return Labels(codes, distinct)
    # Labels that differed only in their spaces are now one.
    merged = labels_of(trimmed)
    return Labels(merged.codes[codes], merged.distinct)


def _holds_many_numeric_ids(array: Any) -> bool:
    if len(array) <= _MANY_ROWS or array.null_count:
        return False
    is_text = array.type == pa.string()
    if not is_text and not pa.types.is_integer(array.type):
        return False
    if len(kernels.call("unique", array[:_MANY_ROWS])) < _MANY_IDS:
        return False
    return not is_text or _is_all_digits(array)


def _labels_by_indexing(array: Any) -> Labels | None:
    """Codes numeric ids by letting them index an array, which is several times faster than hashing them.

    Returns None where their range is too wide for that, or where two ids are the same number.
    """
    ids = _as_whole_numbers(array)
    if ids is None:
        return None
    row_count = len(ids)
    id_range = int(ids.max()) - int(ids.min()) + 1
    if id_range > _WIDEST_ID_RANGE_PER_ROW * row_count:
        return None
    ids -= ids.min()

    # Written from the last row to the first, so that each id keeps its first row.
    first_row_by_id = np.full(id_range, -1, np.int32)
    first_row_by_id[ids[::-1]] = np.arange(row_count - 1, -1, -1, dtype=np.int32)
    first_rows = first_row_by_id[ids]
    if array.type == pa.string():
        lengths = as_numpy(kernels.call("binary_length", array), np.int32)
        if (lengths[first_rows] != lengths).any():
            return None  # 001 and 1 are two ids

    is_first = first_rows == np.arange(row_count, dtype=np.int32)
    codes = (np.cumsum(is_first, dtype=np.int32) - 1)[first_rows]
    mask_bits = pa.py_buffer(np.packbits(is_first, bitorder="little"))
    mask = pa.Array.from_buffers(pa.bool_(), row_count, [None, mask_bits])
    distinct = kernels.call("filter", array, mask)
    return Labels(codes, kernels.cast(distinct, pa.string()))


def _as_whole_numbers(array: Any) -> NDArray[Any] | None:
    """Returns ids as integers, in half the memory where they fit, since fresh memory is much of the time."""
    for arrow_type, numpy_type in ((pa.int32(), np.int32), (pa.int64(), np.int64)):
        with suppress(pa.ArrowInvalid):
            return as_numpy(kernels.cast(array, arrow_type), numpy_type)
    return None
