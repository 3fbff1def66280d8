"""The public result of compare."""

from typing import TYPE_CHECKING

from compliance.errors import counted
from compliance.results.frames import frame_of
from compliance.results.models.analysis import Curve
from compliance.results.models.base import RESULT_FORMAT, Public
from compliance.results.models.check import Finding

if TYPE_CHECKING:
    from pandas import DataFrame


class Measure(Public):
    label: str
    observed: float | None
    full_standard: float | None
    shortfall: float | None


class ComparisonRow(Public):
    standard: str
    variant: str | None
    kind: str
    jurisdiction: str
    line: str
    credibility: float | None
    adjustment: float | None
    measures: list[Measure]
    estimate: float | None
    estimate_of: str | None
    needs: list[str]
    estimate_needs: list[str]
    remark: str
    governs: bool | None
    same_line: bool | None
    unverified: list[str]
    title: str = ""
    citation: str = ""
    formula_in_words: str = ""
    counted: str = ""
    period: str = ""
    complement: str = ""
    source_kind: str = ""
    source_date: str = ""
    lowest: float | None = None
    highest: float | None = None
    other_readings: str = ""
    data_used: str = ""
    needs_in_words: str = ""
    curve: Curve | None = None


class Comparison(Public):
    """One block of experience under every standard."""

    format: int = RESULT_FORMAT
    rows: list[ComparisonRow]
    weighting: str
    data_notes: list[Finding] = []
    leading_line: str | None = None
    without_credibility: list[str] = []

    def to_frame(self) -> "DataFrame":
        """Returns a DataFrame with a row for each standard, or for each coverage of one.

        The measures and the curve, of which a row can have several points, are in `rows`.

        Example:
            >>> import compliance
            >>> frame = compliance.compare(in_force=1250, only="fl-hmo").to_frame()
            >>> frame[["standard", "credibility"]].values.tolist()
            [['fl-hmo', 0.5]]
        """
        columns = [name for name in ComparisonRow.model_fields if name not in ("measures", "curve", "unverified")]
        return frame_of([row.model_dump() for row in self.rows], columns)

    def __repr__(self) -> str:
        known_rows = [row for row in self.rows if row.credibility is not None or row.adjustment is not None]
        return f"<Comparison: {counted(len(self.rows), 'row')}, {len(known_rows)} with a figure>"

    __str__ = __repr__
