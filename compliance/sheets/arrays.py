"""Arrow's columns as NumPy codes and floats."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from compliance.sheets.totals import MAY_SUMMARISE

Floats: TypeAlias = NDArray[np.float64]
Codes: TypeAlias = NDArray[np.integer[Any]]

_MANY_ROWS = 20_000


@dataclass(frozen=True)
class Labels:
    """A column of text: for each row, a position among its distinct values, in order of first appearance."""

    codes: Codes
    distinct: Any

    def __len__(self) -> int:
        return len(self.distinct)

    @cached_property
    def names(self) -> list[str]:
        names: list[str] = self.distinct.to_pylist()
        return names

    def at(self, row: int) -> str:
        return str(self.distinct[int(self.codes[row])].as_py())


def labels_of(array: Any) -> Labels:
    import pyarrow.compute as pc

    if pa.types.is_dictionary(array.type):
        array = array.cast(array.type.value_type)
    if len(array) > _MANY_ROWS and (numbered := _numbered(array)) is not None:
        return numbered
    encoded = pc.dictionary_encode(array, null_encoding="encode")
    chunks = encoded.chunks if isinstance(encoded, pa.ChunkedArray) else [encoded]
    if not chunks:
        return Labels(np.zeros(0, np.int32), pa.array([], pa.string()))
    codes = np.concatenate([as_numpy(chunk.indices, np.int32) for chunk in chunks])
    distinct = chunks[-1].dictionary.cast(pa.string())
    trimmed = pc.utf8_trim_whitespace(distinct.fill_null("") if distinct.null_count else distinct)
    if trimmed.equals(distinct):
        return Labels(codes, distinct)
    merged = labels_of(trimmed)
    return Labels(merged.codes[codes], merged.distinct)


def _numbered(array: Any) -> Labels | None:
    """Ids that are digits in a narrow range index an array, which is several times faster than hashing them."""
    import pyarrow.compute as pc

    is_text = array.type == pa.string()
    if array.null_count or not (is_text or pa.types.is_integer(array.type)):
        return None
    if len(pc.unique(array[:_MANY_ROWS])) < _MANY_ROWS // 20 or (
        is_text and not pc.all(pc.ascii_is_decimal(array)).as_py()
    ):
        return None
    if (keys := _whole_numbers(array)) is None:
        return None
    if (span := int(keys.max()) - int(keys.min()) + 1) > 4 * len(keys):
        return None
    keys -= keys.min()
    first = np.full(span, -1, np.int32)
    first[keys[::-1]] = np.arange(len(keys) - 1, -1, -1, dtype=np.int32)
    first_of_each = first[keys]
    if is_text and ((lengths := as_numpy(pc.binary_length(array), np.int32))[first_of_each] != lengths).any():
        return None  # 001 and 1 are two ids
    is_first = first_of_each == np.arange(len(keys), dtype=np.int32)
    mask = pa.Array.from_buffers(pa.bool_(), len(keys), [None, pa.py_buffer(np.packbits(is_first, bitorder="little"))])
    return Labels((np.cumsum(is_first, dtype=np.int32) - 1)[first_of_each], array.filter(mask).cast(pa.string()))


def _whole_numbers(array: Any) -> NDArray[Any] | None:
    """In half the memory where they fit, since fresh memory is much of the time."""
    for arrow_type, numpy_type in ((pa.int32(), np.int32), (pa.int64(), np.int64)):
        with suppress(pa.ArrowInvalid):
            return as_numpy(array.cast(arrow_type), numpy_type)
    return None


def blank_code(labels: Labels) -> int:
    import pyarrow.compute as pc

    blank = np.flatnonzero(as_numpy(pc.binary_length(labels.distinct), np.int32) == 0)
    return int(blank[0]) if len(blank) else -1


def needs_tidying(labels: Labels) -> bool:
    """Whether a label may be a total, a ruled line or a spreadsheet's error."""
    import pyarrow.compute as pc

    if pc.all(pc.ascii_is_decimal(labels.distinct)).as_py():
        return False
    pattern = f"{MAY_SUMMARISE}|^[-=_]+$|^#.*[!?A]$"
    return bool(pc.any(pc.match_substring_regex(labels.distinct, pattern, ignore_case=True)).as_py())


def as_numpy(array: Any, dtype: type) -> NDArray[Any]:
    """Through the buffers, because Arrow's own conversion imports pandas, which takes longer than a fit."""
    parts = []
    for chunk in array.chunks if isinstance(array, pa.ChunkedArray) else [array]:
        if not len(chunk):
            continue
        validity, data = chunk.buffers()
        span = slice(chunk.offset, chunk.offset + len(chunk))
        values: NDArray[Any] = np.frombuffer(data, dtype, span.stop)[span]
        if chunk.null_count:
            values = np.where(np.unpackbits(np.frombuffer(validity, np.uint8), bitorder="little")[span], values, np.nan)
        parts.append(values)
    return np.concatenate(parts) if parts else np.zeros(0, dtype)
