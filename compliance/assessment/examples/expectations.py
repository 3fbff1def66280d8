"""Holds an assessment against what an example expects of it."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from compliance.assessment.examples.finding_ids import possible_finding_ids
from compliance.assessment.findings import STATUSES_WORST_FIRST, Finding
from compliance.engine.evaluation import Evaluation
from compliance.engine.measures import comparison_remarks, measured_sizes
from compliance.engine.missing_inputs import describe_fault, describe_unknown
from compliance.errors import ComplianceError, Problem, quoted, suggestion
from compliance.figures.kinds import Kind
from compliance.figures.reading import UnreadableFigure, as_name, read_figure, read_number
from compliance.filing.model import Entries, Entry
from compliance.formula.values import NOT_APPLICABLE, Unknown, Value
from compliance.rulebook.quantities import Quantity
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard

_NONE = "none"
_ROUNDED = "about "
_WITHOUT = "without "
_REMARKS = "comparison.remarks"
_KINDS_WITHOUT_ARITHMETIC = ("choice", "text", "flag", "date")


def unmet_findings(expected_statuses: Entries, findings: Sequence[Finding], standard: Standard) -> Iterator[Problem]:
    """Yields a problem for each finding under an example's `findings` whose status is not the expected one.

    Raises ComplianceError for a status that does not exist, or a finding that the standard never gives.
    """
    for finding_id, expected in expected_statuses.items():
        finding = _finding_with_id(finding_id, expected.place, findings, standard)
        _require_status(expected)
        status = finding.status if finding else _NONE
        if status != expected.text:
            yield Problem(expected.place, f"expected {expected.text}, got {status}.")


def unmet_expectations(
    expectations: Entries, evaluation: Evaluation | None, findings: Sequence[Finding], standard: Standard
) -> Iterator[Problem]:
    """Yields a problem for each entry under an example's `expect` that is not met.

    Raises ComplianceError for a key that names nothing in the rule, or a value that cannot be read.
    """
    for key, expected in expectations.items():
        section, dot, name = key.partition(".")
        if evaluation is None:
            yield Problem(expected.place, "no rule is in force on that date.")
        elif not dot:
            yield from _unmet_step(key, expected, evaluation)
        elif key == _REMARKS and standard.file.comparison:
            yield from _unmet_words(" ".join(comparison_remarks(evaluation)), expected)
        elif section == "comparison":
            yield from _unmet_measure(key, expected, evaluation)
        elif section == "message":
            finding = _finding_with_id(name, expected.place, findings, standard)
            message = finding.message if finding else ""
            yield from _unmet_words(message, expected)
        elif section == "effect":
            yield from _unmet_effect(name, expected, evaluation)
        elif section == "accepts":
            yield from _unmet_acceptance(name, expected, evaluation.rule.whole)
        elif section == "refuses":
            yield from _unmet_refusal(name, expected, evaluation.rule.whole)
        else:
            remedy = suggestion(section, ("comparison", "message", "effect", "accepts", "refuses"))
            raise ComplianceError.at(expected.place, f"{quoted(section)} cannot stand before a dot here. {remedy}")


def _finding_with_id(finding_id: str, place: str, findings: Sequence[Finding], standard: Standard) -> Finding | None:
    """Finds a finding. A misspelt id is refused: it is absent from every result, so it would pass as "none"."""
    for finding in findings:
        if finding.id == finding_id:
            return finding
    possible_ids = possible_finding_ids(standard)
    if finding_id not in possible_ids:
        remedy = suggestion(finding_id, possible_ids)
        raise ComplianceError.at(place, f"{quoted(finding_id)} is not a finding of {standard.file.id}. {remedy}")
    return None


def _require_status(expected: Entry) -> None:
    statuses = (*STATUSES_WORST_FIRST, _NONE)
    if expected.text not in statuses:
        remedy = suggestion(expected.text, statuses)
        raise ComplianceError.at(expected.place, f"{quoted(expected.text)} is not a status. {remedy}")


def _unmet_step(name: str, expected: Entry, evaluation: Evaluation) -> Iterator[Problem]:
    steps = evaluation.rule.whole.steps
    if name not in steps:
        raise ComplianceError.at(expected.place, f"{quoted(name)} is not a step. {suggestion(name, steps)}")
    step = steps[name]
    yield from _unmet_value(evaluation.value(name), expected, step.type, step.choices, evaluation)


def _unmet_effect(check_and_step: str, expected: Entry, evaluation: Evaluation) -> Iterator[Problem]:
    """Checks a key such as effect.CHECK.STEP: the step's value under what the check's effect assumes."""
    check_name, _, step_name = check_and_step.partition(".")
    effects = {name: check.effect for name, check in evaluation.rule.checks.items() if check.effect}
    if check_name not in effects:
        remedy = suggestion(check_name, effects)
        raise ComplianceError.at(expected.place, f"{quoted(check_name)} is not a check with an effect. {remedy}")
    yield from _unmet_step(step_name, expected, evaluation.assuming(effects[check_name].assume))


def _unmet_measure(key: str, expected: Entry, evaluation: Evaluation) -> Iterator[Problem]:
    """Checks a key such as comparison.life_years.full. A measure that is not shown does not apply."""
    valid_keys = _comparison_keys(evaluation.rule.whole)
    if key not in valid_keys:
        remedy = suggestion(key, valid_keys)
        raise ComplianceError.at(expected.place, f"{quoted(key)} is not shown in the comparison. {remedy}")
    shown_values: dict[str, Value] = {}
    for size in measured_sizes(evaluation):
        shown_values[_measure_key(size.label, "have")] = size.have
        if size.full is not None:
            shown_values[_measure_key(size.label, "full")] = size.full
    yield from _unmet_value(shown_values.get(key, NOT_APPLICABLE), expected, "number", (), evaluation)


def _comparison_keys(rule: Rule) -> list[str]:
    if rule.file.comparison is None:
        return []
    keys = [_REMARKS]
    for measure in rule.file.comparison.measures:
        keys.append(_measure_key(measure.label, "have"))
        if measure.full:
            keys.append(_measure_key(measure.label, "full"))
    return keys


def _measure_key(label: str, part: str) -> str:
    return f"comparison.{as_name(label)}.{part}"


def _unmet_words(text: str, expected: Entry) -> Iterator[Problem]:
    """Checks that the text holds the expected words, lacks those after "without", or is empty for "none"."""
    words = " ".join(expected.text.split())
    if not words:
        raise ComplianceError.at(expected.place, 'this is empty. Give some words of the text, or "none".')
    if words == _NONE:
        if text:
            yield Problem(expected.place, f"expected none, got: {text}")
    elif words.startswith(_WITHOUT):
        unwanted_words = words.removeprefix(_WITHOUT)
        if not text or unwanted_words.lower() in text.lower():
            yield Problem(expected.place, f"expected a text without {quoted(unwanted_words)}, got: {text or 'none.'}")
    elif words.lower() not in text.lower():
        yield Problem(expected.place, f"expected the words {quoted(words)}, got: {text or 'none.'}")


def _unmet_acceptance(name: str, figure: Entry, rule: Rule) -> Iterator[Problem]:
    quantity = _quantity_that_a_filing_gives(name, figure.place, rule)
    try:
        quantity.read(figure.text)
    except UnreadableFigure as error:
        yield Problem(figure.place, f"expected it to be accepted, but {error}")


def _unmet_refusal(name: str, figure: Entry, rule: Rule) -> Iterator[Problem]:
    quantity = _quantity_that_a_filing_gives(name, figure.place, rule)
    try:
        # A figure that is refused for the way in which it is written would say nothing of the limits.
        read_figure(figure.text, quantity.type, quantity.choices)
    except UnreadableFigure as error:
        raise ComplianceError.at(figure.place, error) from None
    try:
        quantity.read(figure.text)
    except UnreadableFigure:
        return
    yield Problem(figure.place, f"expected {figure.text} to be refused, but it is within the limits.")


def _quantity_that_a_filing_gives(name: str, place: str, rule: Rule) -> Quantity:
    quantities: dict[str, Quantity] = dict(rule.suppliable)
    quantities.update({column_name: column for column_name, column in rule.columns.items() if column.is_supplied})
    if name not in quantities:
        raise ComplianceError.at(place, f"{quoted(name)} is not an input or a column. {suggestion(name, quantities)}")
    return quantities[name]


def _unmet_value(
    value: Value, expected: Entry, kind: Kind, choices: Sequence[str], evaluation: Evaluation
) -> Iterator[Problem]:
    try:
        is_met = _is_as_expected(value, expected.text, kind, choices, evaluation)
    except UnreadableFigure as error:
        raise ComplianceError.at(expected.place, error) from None
    if not is_met:
        yield Problem(expected.place, f"expected {expected.text}, got {_describe_value(value, kind, evaluation)}")


def _is_as_expected(value: Value, expected: str, kind: Kind, choices: Sequence[str], evaluation: Evaluation) -> bool:
    if expected == "unknown":
        return isinstance(value, Unknown)
    if expected == "not_applicable":
        return value is NOT_APPLICABLE
    if kind == "rows":
        return evaluation.show(value, kind) == expected
    if kind in _KINDS_WITHOUT_ARITHMETIC:
        return read_figure(expected, kind, choices).value == value
    return _is_the_number(value, expected)


def _is_the_number(value: Value, expected: str) -> bool:
    """Compares exactly, unless the example says "about". A number may be written as a quotient, such as 1/3."""
    if expected.startswith(_ROUNDED):
        return read_figure(expected.removeprefix(_ROUNDED), "number").agrees_with(value)
    dividend_text, _, divisor_text = expected.partition("/")
    divisor, _ = read_number(divisor_text or "1")
    if divisor == 0:
        return False
    dividend, _ = read_number(dividend_text)
    return dividend / divisor == value


def _describe_value(value: Value, kind: Kind, evaluation: Evaluation) -> str:
    """Returns the value with a full stop. An unknown one is followed by the reasons why it is unknown."""
    if isinstance(value, Fraction):
        return f"{float(value):.10g}."
    sentences = [f"{evaluation.show(value, kind)}."]
    if isinstance(value, Unknown):
        sentences.append(describe_unknown(value, evaluation.rule))
        sentences.extend(describe_fault(owner, evaluation) for owner in evaluation.faults)
    return " ".join(sentences)
