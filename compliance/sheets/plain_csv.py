"""A CSV file with one row of titles and nothing untidy, parsed by Arrow on all cores."""

import csv
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pyarrow as pa

BLANK_NUMBERS = ["", "NA", "N/A", "NaN", "nan", "NULL"]
_PIECE_BYTES = 2_000_000


def plain_header(path: Path) -> tuple[str, ...] | None:
    with path.open("rb") as file:
        line = file.readline(100_000)
    try:
        titles = tuple(next(csv.reader([line.decode("utf-8-sig").rstrip("\r\n")], strict=True)))
    except (UnicodeDecodeError, csv.Error, StopIteration):
        return None
    is_plain = all(title and title == " ".join(title.split()) and ";" not in title for title in titles)
    return titles if is_plain and len(titles) > 1 and line.endswith(b"\n") else None


def read_plain(path: Path, header: Sequence[str], types: Mapping[str, Any]) -> dict[str, Any]:
    """Piece by piece, since Arrow's own threads would hold the whole file twice over. Raises ArrowException."""
    from pyarrow import csv as arrow_csv

    options = (
        arrow_csv.ReadOptions(use_threads=False, column_names=header, block_size=2 * _PIECE_BYTES),
        arrow_csv.ParseOptions(ignore_empty_lines=False),
        arrow_csv.ConvertOptions(column_types=types, include_columns=list(types), null_values=BLANK_NUMBERS),
    )

    def parse(start: int, end: int) -> Any:
        with path.open("rb") as file:
            file.seek(start)
            return arrow_csv.read_csv(pa.py_buffer(file.read(end - start)), *options)

    edges = _line_starts(path)
    with ThreadPoolExecutor(pa.cpu_count()) as pool:
        table = pa.concat_tables(list(pool.map(parse, edges, edges[1:])))
    return {title: table[title] for title in types}


def _line_starts(path: Path) -> list[int]:
    """Where each piece starts, from the second line on, and where the last ends."""
    size, edges = path.stat().st_size, list[int]()
    with path.open("rb") as file:
        while not edges or edges[-1] < size:
            file.seek(edges[-1] + _PIECE_BYTES if edges else 0)
            file.readline()
            edges.append(min(file.tell(), size))
    return edges
