"""Whether a second version answers each objection to the first. Silence is never taken for an answer."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.assessment.findings import Finding, FindingKind
from compliance.assessment.outcome import Assessment
from compliance.errors import in_sentence, listed
from compliance.reports.letter.model import Objection
from compliance.reports.revision.differences import NOT_STATED, is_rewritten
from compliance.reports.revision.disputed import figures_in_dispute, inputs_behind
from compliance.results.models.revision import Change, Standing

_KINDS_RAISED_ONLY_ON_A_FAULT: tuple[FindingKind, ...] = ("note", "given", "reading", "experience", "data", "undefined")
"""Where one of these is gone, so is the fault. A finding of any other kind is gone when nothing was checked."""
_MOST_CHANGES_NAMED = 4


class Answer(NamedTuple):
    standing: Standing
    reason: str
    changed_under: tuple[Change, ...] = ()
    """Where the objection is gone only because what it rests on has changed, those changes."""


def ids_in(objection: Objection) -> tuple[str, ...]:
    """The request for lacking data has an id of its own, which is that of no finding."""
    return (objection.id, *objection.finding_ids)


class Judge:
    """Holds the findings behind an objection against those of the second version."""

    def __init__(
        self, first: Assessment, second: Assessment, changes: Sequence[Change], second_drafts: Sequence[Objection]
    ) -> None:
        self._first = first
        self._second = second
        self._changes = changes
        self._first_findings = {finding.id: finding for finding in first.findings}
        self._second_findings = {finding.id: finding for finding in second.findings}
        self._second_causes = {
            finding_id: objection.id for objection in second_drafts for finding_id in objection.finding_ids
        }

    def answer_to(self, objection: Objection) -> Answer:
        """Judges the cause first, and then its consequences."""
        if not objection.finding_ids:
            return Answer("to_judge", "You wrote this objection, so only you can tell whether it is answered.")
        if self._first.standard.file.id != self._second.standard.file.id:
            return Answer("to_judge", "The second version is under another standard.")
        cause, *consequences = (self._first_findings[finding_id] for finding_id in objection.finding_ids)
        answer = self._answer_to_finding(cause)
        gap = self._gap_in_second(objection, cause, answer)
        if gap:
            return Answer("to_judge", gap)
        if answer.standing != "answered":
            return answer
        # What now follows from another error is that error's objection.
        own_consequences = [
            finding for finding in consequences if self._second_causes.get(finding.id, cause.id) in ids_in(objection)
        ]
        remaining = [later for later in map(self._answer_to_finding, own_consequences) if later.standing != "answered"]
        if remaining:
            return Answer("partly", " ".join([answer.reason, *(later.reason for later in remaining)]))
        if self._is_second_in_doubt():
            return Answer("to_judge", f"It seems answered, but the second version is not settled. {answer.reason}")
        return answer

    def _gap_in_second(self, objection: Objection, cause: Finding, answer: Answer) -> str:
        """Says what an answer rests on that was not found in the filer's new files, where it was read from those."""
        second = self._second.filing
        if not second.evidence or self._first.calculation is None:
            return ""
        quantities = self._first.calculation.rule.quantities
        blanks = [name for name in figures_in_dispute(objection, self._first) if name not in second.inputs]
        if blanks:
            labels = listed(f"“{quantities[name].label}”" for name in blanks)
            return f"Nothing is entered for {labels} in the second version. Look for it in the filer's files."
        if answer.standing != "stands":
            return ""
        placed = {evidence.about for evidence in second.evidence}
        changed = {change.name for change in self._changes if change.part == "inputs"}
        carried = [
            f"“{quantities[name].label}”"
            for name in inputs_behind(objection, self._first)
            if f"inputs.{name}" not in placed and name not in changed
        ]
        if cause.kind == "experience" and "experience" not in placed:
            carried.append("the exhibit")
        if not carried:
            return ""
        return f"{answer.reason} But that rests on {listed(carried)}, which the new files are not known to repeat."

    def _is_second_in_doubt(self) -> bool:
        open_findings = [finding for finding in self._second.findings if finding.is_open]
        if any(finding.kind == "draft" or finding.id == "pages.figures" for finding in open_findings):
            return True
        return any(doubt.needs_review for doubt in self._second.doubts)

    def _answer_to_finding(self, before: Finding) -> Answer:
        after = self._second_findings.get(before.id)
        if after is None:
            return self._answer_where_it_is_gone(before)
        if before.kind in ("narrative", "actuary"):
            return self._answer_on_section(before, after)
        if after.status == "missing" and before.status != "missing":
            return Answer("to_judge", f"{_about(after)} cannot be checked, for lack of a figure.")
        if after.is_open:
            return Answer("stands", self._still_open(before, after))
        if after.status == "not_applicable":
            reason = f"{_about(after)} no longer applies.{self._what_moved(before)}"
            return Answer("to_judge", reason, tuple(self._changes_under(before)))
        return self._answer_where_it_holds(before, after)

    def _answer_where_it_is_gone(self, before: Finding) -> Answer:
        if before.kind == "submitted":
            return Answer("to_judge", f"The second version does not state the {in_sentence(before.subject)}.")
        if before.kind == "stated":
            if any(evidence.about == before.name for evidence in self._second.filing.evidence):
                return Answer("answered", "One figure was found for it in the second version.")
            return Answer("to_judge", "No place that states this figure is known in the second version.")
        if before.kind == "pages":
            is_checked = self._second.filing.carried is not None
        else:
            is_checked = before.kind in (*_KINDS_RAISED_ONLY_ON_A_FAULT, "unknown", "unstated") and self._has_a_result()
        if is_checked:
            return Answer("answered", f"It does not arise in the second version.{self._what_moved(before)}")
        return Answer("to_judge", f"{_about(before)} was not checked in the second version.")

    def _has_a_result(self) -> bool:
        is_unknown = any(finding.kind == "unknown" for finding in self._second.findings)
        return self._second.calculation is not None and not is_unknown

    def _answer_on_section(self, before: Finding, after: Finding) -> Answer:
        if not after.concerns_filer and after.is_open:
            return Answer("to_judge", "You have not marked it in the second version.")
        if after.is_open:
            return Answer("stands", "It is still absent." if after.status == "missing" else "It is marked inadequate.")
        if after.status == "not_applicable":
            return Answer("to_judge", "It is not required of the second version.")
        mark = self._second.filing.sections_seen.get(after.name)
        if before.status == "missing" or (mark and mark.text):
            return Answer("answered", "It is present in the second version.")
        if is_rewritten(after.name, self._first.filing, self._second.filing):
            return Answer("to_judge", "It was rewritten. Read it, and mark it.")
        return Answer("to_judge", "It is there, and you have not marked whether it suffices.")

    def _still_open(self, before: Finding, after: Finding) -> str:
        if after.kind == "submitted":
            return self._figure_beside_recomputed(after)
        if after.message == before.message:
            return f"{_about(after)} is as it was."
        return f"{_about(after)} is still open.{self._what_moved(before)}"

    def _answer_where_it_holds(self, before: Finding, after: Finding) -> Answer:
        """A figure that now agrees only because what it rests on was changed is no correction."""
        moved = self._what_moved(before)
        if after.kind != "submitted":
            return Answer("answered", f"{_about(after)} now holds.{moved}")
        sentence = self._figure_beside_recomputed(after)
        is_restated = any(change.part == "submitted" and change.name == after.name for change in self._changes)
        if is_restated or before.status == "missing" or not moved:
            return Answer("answered", sentence + moved)
        reason = f"{sentence} The filer kept the figure, and changed what it rests on.{moved}"
        return Answer("to_judge", reason, tuple(self._changes_under(before)))

    def _figure_beside_recomputed(self, finding: Finding) -> str:
        calculation = self._second.calculation
        if calculation is None or finding.status == "missing":
            return f"{_about(finding)} still cannot be recomputed."
        filed = calculation.facts.submitted[finding.name].text
        sentence = f"The second version gives the {in_sentence(finding.subject)} as {filed}"
        if finding.is_open:
            return f"{sentence}, and it is recomputed as {calculation.shown_beside_submitted(finding.name)}."
        return f"{sentence}, which agrees."

    def _what_moved(self, finding: Finding) -> str:
        """Names the changed entries that a finding rests on. It starts with a space, or is empty."""
        changes = list(self._changes_under(finding))
        if not changes:
            return ""
        phrases = [_in_words(change) for change in changes[:_MOST_CHANGES_NAMED]]
        if len(changes) > _MOST_CHANGES_NAMED:
            phrases.append(f"{len(changes) - _MOST_CHANGES_NAMED} more")
        return f" Changed: {listed(phrases)}."

    def _changes_under(self, finding: Finding) -> Iterator[Change]:
        names = set()
        for assessment in (self._first, self._second):
            if assessment.calculation is None:
                continue
            rule = assessment.calculation.rule
            if finding.kind == "check" and finding.name in rule.checks:
                names.update(rule.reached_from(rule.checks[finding.name].require.names))
            else:
                names.update(rule.reached_from([finding.name]))
        for change in self._changes:
            if change.part in ("experience", "inputs", "readings") and change.name in names:
                yield change


def _about(finding: Finding) -> str:
    return f"“{finding.subject}”"


def _in_words(change: Change) -> str:
    label = in_sentence(change.label)
    if change.part == "readings":
        return f"the reading of {label}"
    if change.first == NOT_STATED:
        return f"{label} (added as {change.second})"
    if change.second == NOT_STATED:
        return f"{label} (removed)"
    return f"{label} (from {change.first} to {change.second})"
