"""One filing's part of a check report, as plain text, which is small and can cross processes."""

from collections.abc import Iterable
from typing import NamedTuple

from compliance.assessment.findings import (
    HEADINGS_WORST_FIRST,
    NOT_APPLIED,
    OPEN_STATUSES,
    UNREAD_STANDARD,
    Heading,
    Status,
)
from compliance.figures.kinds import Kind
from compliance.reports.letter.model import Objection
from compliance.results.form_summary import StateSummary
from compliance.results.wording import (
    Labelled,
)


class FigureComparison(NamedTuple):
    """A submitted figure beside the recomputed one."""

    label: str
    submitted: str
    recomputed: str
    status: str
    outcome: str
    kind: Kind
    submitted_number: float | None
    recomputed_number: float | None


class ReviewedFinding(NamedTuple):
    """A finding, with its effect on the rate."""

    id: str
    status: Status
    outcome: str
    label: str
    message: str
    source: str
    effect: str


class Review(NamedTuple):
    """One filing's part of the report."""

    file: str
    verdict: Heading
    conclusion: str
    subject: str
    """For the head of a letter."""
    tally: str = ""
    standard: str = ""
    title: str = ""
    company: str = ""
    identity: tuple[Labelled, ...] = ()
    figures: tuple[FigureComparison, ...] = ()
    findings: tuple[ReviewedFinding, ...] = ()
    objections: tuple[Objection, ...] = ()
    for_reviewer: tuple[str, ...] = ()
    """What is open but is no objection, and the objections that were dropped or have gone stale."""
    errors: tuple[str, ...] = ()
    unverified: tuple[str, ...] = ()
    hashes: tuple[Labelled, ...] = ()
    understood: tuple[str, ...] = ()
    """How the data was read."""
    readings: tuple[Labelled, ...] = ()
    sources: tuple[str, ...] = ()
    limit: str = ""
    """What must stand beside the verdict in a list of many filings, where no law was applied."""
    summary: StateSummary | None = None
    """Its line, where it is one state of a form."""
    form: str | None = None
    """The file, without the state."""

    @property
    def checked_under(self) -> str:
        """The standard's id, with the limit of its verdict."""
        if self.limit:
            return f"{self.standard} ({self.limit})"
        return self.standard

    @property
    def cautions(self) -> dict[str, list[int]]:
        """The numbers of the objections to which each caution applies."""
        numbers: dict[str, list[int]] = {}
        for objection in self.objections:
            for caution in objection.caution.splitlines():
                numbers.setdefault(caution, []).append(objection.number)
        return numbers

    @property
    def first_matter(self) -> str:
        """The worst thing that is wrong, for a list of many filings. Failing that, a rule that was passed over."""
        if self.errors:
            return self.errors[0]
        for finding in self.findings:
            if finding.status in OPEN_STATUSES:
                return finding.label
        for finding in self.findings:
            if finding.id in (f"rule.{NOT_APPLIED}", f"rule.{UNREAD_STANDARD}"):
                return finding.label
        return ""


def worst_first(reviews: Iterable[Review]) -> list[Review]:
    """Sorts reviews by their verdict, and then by their number of objections."""
    return sorted(reviews, key=lambda review: (HEADINGS_WORST_FIRST.index(review.verdict), -len(review.objections)))
