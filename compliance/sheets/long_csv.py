"""Adds up the middle of a long CSV file in Arrow's decimals, a piece at a time."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv as arrow_csv

from compliance.sheets.arrays import as_numpy
from compliance.sheets.condensing import Batch, Plan, stored_sum
from compliance.sheets.sheet import ERROR_CODES, Middle, error_cell

_PIECE_BYTES = 4_000_000
_MOST_THREADS = 4
# Two million figures of this size cannot overflow the 38 digits of their sum.
_FIGURE = pa.decimal128(31, 20)
_DECORATED = r"^ *(\(?|-?) *\$? *-?([1-9]\d{0,2}(,\d{3})+|\d*)(\.\d*)?\)? *$"


def add_up_middle(middle: Middle, delimiter: str, width: int, plan: Plan) -> tuple[Plan, list[Batch]] | None:
    """The plan as narrowed, and the sums. None where a line is not a plain row of the table."""
    pieces = list(_pieces(middle.content))
    reader = _Reader(delimiter, width, plan)
    try:
        sample = reader.read(pieces[0])
        plan = plan.narrowed(lambda keys: _groups_by(sample, keys))
        with ThreadPoolExecutor(min(pa.cpu_count(), _MOST_THREADS)) as pool:
            rest = pool.map(lambda piece: _sums(reader.read(piece), plan, width), pieces[1:])
            results = [_sums(sample, plan, width), *rest]
    except pa.ArrowException:
        return None
    if sum(rows for rows, _ in results) != middle.lines:
        return None
    batches, lines_before = [], middle.after_row
    for rows, own in results:
        batches += [batch._replace(line=lines_before + batch.line) for batch in own if any(batch.cells)]
        lines_before += rows
    return plan, batches


def _pieces(content: memoryview) -> Iterator[memoryview]:
    start = 0
    while start < len(content):
        stop = min(start + _PIECE_BYTES, len(content))
        while stop < len(content) and content[stop - 1] != ord("\n"):
            stop += 1
        yield content[start:stop]
        start = stop


class _Reader:
    def __init__(self, delimiter: str, width: int, plan: Plan) -> None:
        wanted = [str(column) for column in (*plan.summed, *plan.keys, *plan.labels)]
        self._options = (
            arrow_csv.ReadOptions(
                use_threads=False, column_names=list(map(str, range(width))), block_size=2 * _PIECE_BYTES
            ),
            arrow_csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            arrow_csv.ConvertOptions(
                column_types=dict.fromkeys(wanted, pa.string()),
                include_columns=wanted,
                null_values=[""],
                strings_can_be_null=True,
            ),
        )

    def read(self, piece: memoryview) -> Any:
        return arrow_csv.read_csv(pa.py_buffer(piece), *self._options).combine_chunks()


def _groups_by(table: Any, keys: Sequence[int]) -> int:
    return len(_grouped(table, [table[str(column)].chunk(0) for column in keys])[1])


def _grouped(table: Any, keys: Sequence[Any]) -> tuple[Any, Any]:
    """The rows in order of their groups, and where in that order each group starts."""
    codes = np.zeros(len(table), np.int64)
    for key in keys:
        encoded = pc.dictionary_encode(key, null_encoding="encode")
        codes = codes * len(encoded.dictionary) + as_numpy(encoded.indices, np.int32)
        if codes.max() > len(table):
            codes = np.unique(codes, return_inverse=True)[1]
    # A stable sort of small integers is a radix sort.
    order = np.argsort(codes.astype(np.uint16) if codes.max() < 2**16 else codes, kind="stable")
    ordered = codes[order]
    return order, np.flatnonzero(np.concatenate([[True], ordered[1:] != ordered[:-1]]))


def _sums(table: Any, plan: Plan, width: int) -> tuple[int, list[Batch]]:
    figures = {column: _decimals(table[str(column)].chunk(0)) for column in plan.summed}
    keys = {column: table[str(column)].chunk(0) for column in plan.keys}
    for column in plan.labels:
        labels = table[str(column)].chunk(0)
        is_total = pc.or_(pc.match_substring(labels, "otal"), pc.match_substring(labels, "OTAL"))
        if pc.any(is_total).as_py():
            keys[column] = pc.if_else(is_total, labels, pa.nulls(len(labels), pa.string()))
    lacking = [pc.is_null(array) for array in figures.values() if array.null_count]
    order, starts = _grouped(table, [*keys.values(), *lacking])
    firsts = _indices(order[starts])
    columns = [[""] * len(starts) for _ in range(width)]
    for column, array in keys.items():
        columns[column] = list(map(_label, array.take(firsts).to_pylist()))
    for column, array in figures.items():
        is_known = pc.is_valid(array.take(firsts)).to_pylist()
        like = "$" if "$" in (table[str(column)][0].as_py() or "") else ""
        totals = _totals(array, order, starts)
        columns[column] = [
            stored_sum(total, like) if known else "" for total, known in zip(totals, is_known, strict=True)
        ]
    sizes = np.diff(starts, append=len(table)).tolist()
    return len(table), list(map(Batch, zip(*columns, strict=True), order[starts].tolist(), sizes))


def _totals(decimals: Any, order: Any, starts: Any) -> list[Decimal]:
    """Each 128-bit figure is four words of 32 bits, whose sums fit in 64."""
    words = np.frombuffer(decimals.buffers()[1], np.uint32, 4 * (decimals.offset + len(decimals))).reshape(-1, 4)
    ordered = words[decimals.offset :][order]
    low = np.add.reduceat(ordered[:, :3], starts, dtype=np.int64).tolist()
    high = np.add.reduceat(ordered[:, 3].view(np.int32), starts, dtype=np.int64).tolist()
    scaled = (
        first + (second << 32) + (third << 64) + (top << 96)
        for (first, second, third), top in zip(low, high, strict=True)
    )
    return [Decimal(f"{units}e-{_FIGURE.scale}") for units in scaled]


def _decimals(texts: Any) -> Any:
    try:
        return texts.cast(_FIGURE)
    except pa.ArrowInvalid:
        if not pc.all(pc.match_substring_regex(texts, _DECORATED)).as_py():
            raise
    bare = pc.replace_substring_regex(texts, "[$, ]", "")
    return pc.replace_substring_regex(bare, r"^\((.*)\)$", r"-\1").cast(_FIGURE)


def _indices(positions: Any) -> Any:
    """Through a buffer, because Arrow's own conversion imports pandas."""
    return pa.Array.from_buffers(pa.int64(), len(positions), [None, pa.py_buffer(positions.astype(np.int64))])


def _label(text: str | None) -> str:
    label = (text or "").strip()
    return error_cell(label) if label in ERROR_CODES else label
