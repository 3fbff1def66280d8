"""The public result of table and cells."""

from typing import TYPE_CHECKING

from compliance.errors import counted
from compliance.results.frames import frame_of
from compliance.results.models.base import RESULT_FORMAT, JsonValue, Public

if TYPE_CHECKING:
    from pandas import DataFrame


class FigureRow(Public):
    labels: dict[str, str]
    values: dict[str, JsonValue]


class Figures(Public):
    """A standard's figures for each case of a table, or for each cell of the user's."""

    format: int = RESULT_FORMAT
    standard: str
    rows: list[FigureRow]
    total: dict[str, JsonValue] | None = None
    normalization_factor: float | None = None
    remarks: list[str]
    unverified: list[str]

    def to_frame(self) -> "DataFrame":
        """Returns a DataFrame with a row for each case or cell: first its labels, as text, and then its figures.

        The total is not among the rows. A figure that shares a label's name gets the ending "_computed".

        Example:
            >>> import compliance
            >>> compliance.table("fl-hmo", in_force=[800, 1250]).to_frame()
              in_force  credibility
            0      800          0.2
            1     1250          0.5
        """
        records = []
        for row in self.rows:
            record: dict[str, JsonValue] = dict(row.labels)
            for name, value in row.values.items():
                column = f"{name}_computed" if name in row.labels else name
                record[column] = value
            records.append(record)
        return frame_of(records)

    def __repr__(self) -> str:
        return f"<Figures under {self.standard}: {counted(len(self.rows), 'row')}>"

    __str__ = __repr__
