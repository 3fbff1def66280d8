"""Opens the data of a fit, whatever its source."""

from collections import Counter
from os import PathLike
from pathlib import Path

from compliance.errors import ComplianceError, quoted
from compliance.estimation.sources.base import Portfolio
from compliance.estimation.sources.parquet_file import ParquetFile
from compliance.estimation.sources.sheet_file import SheetFile, Upload
from compliance.files.disk import require_file

_PARQUET_SUFFIXES = (".parquet", ".pq")


def open_portfolio(source: object, sheet: str | None = None, *, option: str = "") -> Portfolio:
    """Opens a file, or a table that a Python program holds, and reads its titles.

    `option` is the one that gave the table, if any did. Messages name it, since a DataFrame has no name of its own.
    """
    if isinstance(source, str | PathLike):
        portfolio = _open_file(Path(source), sheet)
    elif isinstance(source, Upload):
        portfolio = SheetFile(source, sheet)
    else:
        portfolio = _open_in_memory(source, option)
    if sheet and not isinstance(portfolio, SheetFile):
        raise ComplianceError.at(
            portfolio.name, f"this is no workbook, so it has no sheet {quoted(sheet)}. Name no sheet."
        )
    for title, count in Counter(portfolio.header).items():
        if count > 1:
            raise ComplianceError.at(portfolio.name, f"two columns are named {quoted(title)}. Rename one.")
    return portfolio


def _open_file(path: Path, sheet: str | None) -> Portfolio:
    require_file(path)
    if path.suffix.lower() in _PARQUET_SUFFIXES:
        return ParquetFile(path)
    return SheetFile(path, sheet)


def _open_in_memory(source: object, option: str) -> Portfolio:
    # This loads pandas, which takes longer than most fits of a file.
    from compliance.estimation.sources.data_frame import DataFrameSource, as_data_frame

    name = "the DataFrame"
    if option:
        name += f" for {option}"
    portfolio = DataFrameSource(as_data_frame(source, option), name)
    if not portfolio.header:
        raise ComplianceError.at(name, "there are no columns. Add the data.")
    return portfolio
