"""The summary of a form in many states as the page shows it, in Prepare and in Review."""

from collections.abc import Iterable
from typing import NamedTuple

from compliance.assessment.outcome import Assessment, Outcome
from compliance.results.form_summary import StateSummary, matter_of, summary_of
from compliance.results.wording import STATUS_WORDS
from compliance.web.form.page import words_for

_MOST_MATTERS_NAMED = 2


class SummaryLine(NamedTuple):
    """One state's line, in the page's words."""

    summary: StateSummary
    open: list[str]
    more_open: int


def summary_lines(outcomes: Iterable[Outcome]) -> list[SummaryLine]:
    """Returns a line for each outcome that is one state's. Errors are told in full elsewhere."""
    lines = []
    for outcome in outcomes:
        summary = summary_of(outcome)
        if summary is None:
            continue
        matters = ["An error in its entries"]
        if isinstance(outcome, Assessment):
            words = words_for(outcome.standard.versions[-1])
            # A check's label says what ought to hold, so by itself it would read as if it did.
            open_findings = [finding for finding in outcome.findings if finding.is_open]
            matters = [f"{STATUS_WORDS[finding.status]}: {words(matter_of(finding))}" for finding in open_findings]
            if summary.passed_over:
                matters.append(words(summary.passed_over))
        lines.append(SummaryLine(summary, matters[:_MOST_MATTERS_NAMED], len(matters[_MOST_MATTERS_NAMED:])))
    return lines
