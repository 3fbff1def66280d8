"""The public result of setting a filer's second version beside the first."""

from typing import TYPE_CHECKING, Literal, TypeAlias

from compliance.assessment.findings import Verdict
from compliance.errors import counted
from compliance.results.frames import frame_of
from compliance.results.models.base import RESULT_FORMAT, Public

if TYPE_CHECKING:
    from pandas import DataFrame

Part: TypeAlias = Literal["filing", "experience", "inputs", "readings", "submitted", "results", "narrative"]
Standing: TypeAlias = Literal["answered", "partly", "stands", "to_judge", "new"]


class Change(Public):
    """One thing that differs between the versions, as each shows it."""

    part: Part
    name: str
    """The input, step, reading, section or column."""
    label: str
    first: str
    second: str


class ObjectionStanding(Public):
    """What the second version does to one objection."""

    number: int | None
    """Its number in the letter on the first version. None for a new one."""
    id: str
    heading: str
    standing: Standing
    reason: str


class Revision(Public):
    """What changed in a filer's second version, and which objections it answers."""

    format: int = RESULT_FORMAT
    first_file: str | None
    second_file: str | None
    first_verdict: Verdict
    second_verdict: Verdict
    cautions: list[str]
    objections: list[ObjectionStanding]
    changes: list[Change]

    def to_frame(self) -> "DataFrame":
        """Returns a DataFrame with a row for each change.

        Example:
            >>> import compliance
            >>> first = {"standard": "TX", "submitted": {"credibility": "60%"}}
            >>> second = {"standard": "TX", "submitted": {"credibility": "50%"}}
            >>> compliance.changes(first, second).to_frame()[["label", "first", "second"]].values.tolist()
            [['Credibility', '60%', '50%']]
        """
        return frame_of([change.model_dump() for change in self.changes], Change.model_fields)

    def __repr__(self) -> str:
        answered = [objection for objection in self.objections if objection.standing == "answered"]
        return f"<Revision: {counted(len(self.changes), 'change')}, {counted(len(answered), 'objection')} answered>"

    __str__ = __repr__
