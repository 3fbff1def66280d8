"""The result of a comparison, as data."""

from dataclasses import dataclass
from typing import NamedTuple

from compliance.analysis.comparison.reading_range import ReadingRange
from compliance.analysis.curves import Curve
from compliance.analysis.shown import UNKNOWN, Shown
from compliance.assessment.doubts import WeighedDoubt
from compliance.assessment.findings import Finding
from compliance.filing.model import Entries, Filing
from compliance.formula.values import Rows
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard


class ComparedMeasure(NamedTuple):
    """The block's size by one measure, beside the size that earns full credibility."""

    label: str
    have: Shown
    full: Shown | None
    shortfall: Shown | None


class Estimate(NamedTuple):
    """The result that a standard's credibility leads to."""

    label: str
    figure: Shown
    needs: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class ComparedRow:
    """The block under one standard, or under one variant of it."""

    standard: Standard
    rule: Rule
    """The whole version in force, or else the latest."""
    variant: str | None = None
    credibility: Shown = UNKNOWN
    adjustment: Shown | None = None
    """In place of a Z, for a standard that adds to a loss ratio."""
    reading_range: ReadingRange | None = None
    """None where no other reading of the law changes the figure."""
    measures: tuple[ComparedMeasure, ...] = ()
    rows_counted: Rows = ()
    """The rows from which the Z, or the addition, took a figure."""
    rows_weighted: Rows = ()
    """The experience to which the standard gives that weight."""
    estimate: Estimate | None = None
    needs: tuple[str, ...] = ()
    elections: tuple[tuple[str, str], ...] = ()
    """Each input, with its choice, by which the filer could do without what the row needs."""
    remark: str = ""
    reservations: tuple[str, ...] = ()
    """Why the figure is for review, such as a source that may no longer be the law."""
    is_not_credible: bool = False
    """Whether a standard that adds points classes the block as too small for any."""
    curve: Curve | None = None
    """Only where curves were asked for."""
    governs: bool | None = None
    """Whether this is the filing's standard and coverage.

    It is None without a filing, and for one under the filer's own standard.
    """
    same_line: bool | None = None
    """Whether its line of business is the block's. It is None where that is not known."""

    @property
    def allowance(self) -> Shown:
        return self.adjustment or self.credibility

    @property
    def has_figure(self) -> bool:
        return self.allowance.value is not None


@dataclass(frozen=True, kw_only=True)
class Compared:
    """One block of experience under every standard."""

    filing: Filing | None
    file: str
    """The name of the filing or of the sheet, if it has one."""
    state: str
    """The name of the block's own state, if it is known, or words that say that several were added up."""
    line: str
    """The line of business that leads, if one does."""
    values: Entries
    experience: Rows
    doubts: tuple[WeighedDoubt, ...]
    data_notes: tuple[Finding, ...]
    rows: tuple[ComparedRow, ...]
    without_credibility: tuple[ComparedRow, ...]
    """The laws that neither weight a block nor add to its loss ratio. These rows hold no figure."""
    weighting: str
    """How the weighted results were formed."""
