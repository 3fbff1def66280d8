"""What an objection says of one of the rule's checks or notes."""

import re
from collections.abc import Iterator, Sequence

from compliance.analysis.alternatives import errors_that_move
from compliance.analysis.consequences import Error
from compliance.analysis.misstated import misstatement_in
from compliance.analysis.plain_steps import figures_behind
from compliance.analysis.waits import short_waits
from compliance.assessment.findings import Finding
from compliance.errors import counted, in_sentence, listed
from compliance.figures.dates import long_date
from compliance.formula.tree import Formula
from compliance.reports.letter.case import Case
from compliance.reports.letter.grounds import BASES_IN_LAW, ground_of_question, is_failure, is_law, requirement
from compliance.reports.letter.model import BASIS, sentences
from compliance.reports.letter.on_readings import other_reading
from compliance.rulebook.definitions import Check, Note
from compliance.rulebook.fields import Message

_CORRECTION = "Please correct the filing, or show that it meets this requirement."
_QUESTION = "How does the company account for this? Please explain and support it, or revise the filing."
_LEANS_ON_ITS_MESSAGE = re.compile(r"^Please \w+ (?:it|them)\b|\bthat[.,]")
_LEANS_ON_ITS_QUESTION = re.compile(r"\b(?:it|its|them|they|their|those|these|both|each|(?:that|the) support)\b")


def definition_of(finding: Finding, case: Case) -> Check | Note:
    """Returns the check or the note of the rule that raised a finding."""
    if finding.kind == "note":
        return case.rule.notes[finding.name]
    return case.rule.checks[finding.name]


def condition_of(finding: Finding, case: Case) -> Formula:
    """Returns the formula whose outcome raised the matter."""
    definition = definition_of(finding, case)
    if isinstance(definition, Note):
        return definition.when
    return definition.require


def message_of(finding: Finding, case: Case) -> Message:
    """Returns what the rule says of the matter, in its words for a filer where it has those."""
    definition = definition_of(finding, case)
    if definition.to_filer:
        return definition.to_filer
    if isinstance(definition, Note):
        return definition.say
    return definition.otherwise


def heading_of_test(finding: Finding) -> str:
    """Returns the objection's heading. A check's label is a statement, which is now in question."""
    if finding.kind == "check":
        return f"Whether {in_sentence(finding.subject)}"
    return finding.subject


def is_breach(finding: Finding, case: Case) -> bool:
    """Tells whether the words of a law are plainly not met."""
    return is_law(finding, case.file) and is_failure(finding)


def ground_of_test(finding: Finding, case: Case) -> str:
    """Returns the first paragraph: the law that is not met, or why this is only a question."""
    if is_breach(finding, case):
        return requirement(finding, "the filing must meet this test")
    citation = _citation_of_misstated(finding, case)
    if citation:
        return f"{BASIS} This question arises under {citation}."
    return ground_of_question(finding, case.file)


def _citation_of_misstated(finding: Finding, case: Case) -> str:
    """The comparison of a stated figure with the law's is our own, but the law's figure is not."""
    misstatement = misstatement_in(finding, case.calculation)
    if misstatement is None or case.file.is_method:
        return ""
    citations = [
        parameter.cite
        for parameter in case.rule.parameters.values()
        if parameter.value.replace(",", "") == str(misstatement.of_the_rule) and parameter.basis in BASES_IN_LAW
    ]
    return "; ".join(dict.fromkeys(filter(None, citations)))


def statement_of_test(finding: Finding, case: Case, *, is_consequence: bool = False) -> str:
    """Says what was filed and found, and where the filed figures stand."""
    remark = _remark(finding, case, is_consequence=is_consequence)
    message = case.filled(message_of(finding, case))
    return sentences(message, *_days_counted(finding, case), *_places(finding, case), remark)


def _days_counted(finding: Finding, case: Case) -> Iterator[str]:
    """Counts the days of a waiting period that is too short, and names the first day that would do."""
    for wait in short_waits(condition_of(finding, case), case.calculation):
        yield (
            f"From the {case.named(wait.start_name)} to the {case.named(wait.end_name)} there are "
            f"{counted(wait.days, 'day')}. The earliest {case.named(wait.end_name)} that meets the test is "
            f"{long_date(wait.earliest_end)}."
        )


def _remark(finding: Finding, case: Case, *, is_consequence: bool) -> str:
    """Says on what the test would be met. Of a consequence, it is plain that the filed figures would meet it."""
    reading = other_reading(finding, case)
    if reading:
        return f"This would not arise on {reading}."
    remark = finding.for_filer.replace("submitted", "filed")
    if finding.explained.disputed_figures and not is_consequence:
        remark = sentences(remark, f"This would not arise with the {finding.explained.disputed_figures} as filed.")
    return case.plain(remark)


def _places(finding: Finding, case: Case) -> Iterator[str]:
    supplied = case.calculation.facts.supplied
    for name in dict.fromkeys((*condition_of(finding, case).names, *message_of(finding, case).names)):
        if name in supplied and case.calculation.number(name) is not None:
            places = case.places(f"inputs.{name}", supplied[name], case.calculation.kind_of(name))
            if places:
                yield f"The {case.named(name).removeprefix('stated ')} is stated in {'; '.join(places)}."


def remainder_after(finding: Finding, earlier_errors: Sequence[Error], case: Case) -> str:
    """Says that the filer's own wrong figures would not have cleared the matter either."""
    bearing = errors_that_move(condition_of(finding, case).names, earlier_errors, case.calculation)
    if not bearing:
        return ""
    labels = listed(case.named(earlier.cause.name) for earlier in bearing)
    return f"This arises even with the {labels} as filed, so it is a separate matter."


def comparison_lines(finding: Finding, case: Case) -> list[str]:
    """Returns the comparisons of figures that settled the matter."""
    condition = condition_of(finding, case)
    lines = [f"The comparison: {text}." for text in figures_behind(condition, case.calculation, case.notation)]
    for name in condition.names:
        if case.calculation.number(name) is not None and case.calculation.kind_of(name) == "rate":
            term = case.notation.name(name)
            figure = f"{term} ({case.calculation.shown(name)})"
            lines = [line.replace(figure, f"{term} ({case.recomputed(name)})") for line in lines]
    return lines


def request_on_consequence(finding: Finding, case: Case) -> str:
    """Returns the rule's request without its question, or nothing where what is left would not stand by itself."""
    own_request = definition_of(finding, case).request
    if own_request is None:
        return ""
    question, _, request = case.filled(own_request).rpartition("? ")
    if _LEANS_ON_ITS_MESSAGE.search(request) or (question and _LEANS_ON_ITS_QUESTION.search(request)):
        return ""
    return f"If our figures stand, {in_sentence(request)}"


def request_on_test(finding: Finding, case: Case) -> str:
    """Returns the rule's own request. Where no law is plainly breached, it is put as a question."""
    own_request = definition_of(finding, case).request
    if own_request is None:
        return _CORRECTION if is_breach(finding, case) else _QUESTION
    request = case.filled(own_request)
    if is_breach(finding, case) or "?" in request:
        return request
    return f"Does the company agree? If not, please say why. If it does, {in_sentence(request)}"
