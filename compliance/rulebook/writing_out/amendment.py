"""A user's few lines that change the figures of a rule, where the law has moved since the rule file was written."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import partial
from typing import Any, NamedTuple

from pydantic import Field

from compliance.errors import ComplianceError, Problems, in_sentence, listed, quoted, suggestion
from compliance.figures.dates import long_date
from compliance.files.document import Document, Schema, Tree
from compliance.rulebook.fields import DateField, IdField, Prose
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import Example
from compliance.rulebook.standard import Standard
from compliance.rulebook.writing_out.merging import Merger, RuleEntries, entries_at, items_of
from compliance.rulebook.writing_out.substitution import WrittenNumber


class AmendmentFile(Schema):
    format: str
    amends: IdField
    source: Prose
    """The citation of the text that has the new figures."""
    dated: DateField
    starts: DateField | None = None
    """The first filing date to which they apply. Without it, they apply to the whole of the rule's latest version."""
    parameters: dict[str, str] = Field(min_length=1)
    examples: list[Example] = []


class Amended(NamedTuple):
    """A rule's document with the new figures in it."""

    document: Document
    note: str
    """What changed, for any reader: it names no key and no file."""


def amend(document: Document, standard: Standard, amendment: Document) -> Amended:
    """Puts the new figures into the versions that they concern. `standard` is what `document` gives as it stands."""
    file = amendment.validate(AmendmentFile)
    rule = _first_version_concerned(file, standard, amendment)
    _check_figures(file, rule, amendment)
    _check_order(file, rule, document, amendment)

    tree = entries_at(document.tree)
    versions: list[Tree] = []
    for written, loaded in zip(items_of(tree.get("versions")), standard.file.versions, strict=True):
        is_concerned = (loaded.starts or date.min) >= (rule.version.starts or date.min)
        if not is_concerned:
            versions.append(written)
            continue
        version = entries_at(written)
        if file.starts and (loaded.starts or date.min) < file.starts:
            versions.append({**version, "ends": str(file.starts - timedelta(days=1))})
            version = {**version, "starts": str(file.starts)}
        versions.append(_with_new_figures(version, file, rule))

    # The rule's own examples were worked with the old figures.
    examples = items_of(entries_at(amendment.tree).get("examples"))
    merger = Merger(document)
    merger.borrow(("examples",), partial(amendment.place, "examples"))
    return Amended(merger.document({**tree, "versions": versions, "examples": examples}), _note(file, rule))


def _first_version_concerned(file: AmendmentFile, standard: Standard, amendment: Document) -> Rule:
    rule = standard.in_force_on(file.starts)
    if rule is None:
        periods = "; ".join(rule.version.period for rule in standard.versions)
        raise ComplianceError.at(
            amendment.place("starts"), f"no version of the rule is in force on that day ({periods}). Correct the date."
        )
    return rule


def _check_figures(file: AmendmentFile, rule: Rule, amendment: Document) -> None:
    problems = Problems()
    for name, text in file.parameters.items():
        fault = _fault_in_figure(name, text, rule)
        if fault:
            problems.add(amendment.place("parameters", name), fault)
    problems.raise_any()


def _fault_in_figure(name: str, text: str, rule: Rule) -> str:
    if name not in rule.parameters:
        return (
            f"{quoted(name)} is not a parameter of {rule.file.id}. {suggestion(name, rule.parameters)} To change a "
            f'table or a formula, edit a copy from "compliance rules new {rule.file.id}".'
        )
    old = _number(rule.parameters[name].value)
    new = WrittenNumber.read(text)
    if new is None or new.is_percentage != old.is_percentage or (new.value < 0 <= old.value):
        return f"write the new figure in the form of the old one, which is {old.formatted()}."
    return ""


def _check_order(file: AmendmentFile, rule: Rule, document: Document, amendment: Document) -> None:
    """Refuses figures that turn a scale upside down, as a full standard under the minimum would."""
    old_texts = {name: parameter.value for name, parameter in rule.parameters.items()}
    new_texts = old_texts | file.parameters
    for first, second in _parameters_of_one_scale(rule, document):
        old_side = _side_of(old_texts[first], old_texts[second])
        if _side_of(new_texts[first], new_texts[second]) != old_side:
            message = f"{first} must stay {old_side} {second}. Check both figures."
            raise ComplianceError.at(amendment.place("parameters"), message)


def _side_of(figure: str, other_figure: str) -> str:
    difference = _number(figure).value - _number(other_figure).value
    if difference < 0:
        return "under"
    if difference > 0:
        return "over"
    return "equal to"


def _parameters_of_one_scale(rule: Rule, document: Document) -> Iterator[tuple[str, str]]:
    """Yields the pairs that are the two ends of a shared scale."""
    for use in items_of(entries_at(document.tree).get("use")):
        for arguments in entries_at(use).values():
            start = str(entries_at(arguments).get("from"))
            end = str(entries_at(arguments).get("to"))
            if start in rule.parameters and end in rule.parameters:
                yield start, end


def _with_new_figures(version: RuleEntries, file: AmendmentFile, rule: Rule) -> RuleEntries:
    parameters: dict[str, Any] = dict(entries_at(version, "parameters"))
    for name, text in file.parameters.items():
        label = rule.parameters[name].label
        parameters[name] = {"label": label, "value": text, "cite": _without_braces(file.source), "basis": "text"}
    return {**version, "name": f"{version['name']}, and with the figures of {file.dated}", "parameters": parameters}


def _without_braces(text: str) -> str:
    """In a rule's prose, braces would be taken for a parameter."""
    return text.replace("{", "(").replace("}", ")")


def _note(file: AmendmentFile, rule: Rule) -> str:
    changes = [
        f"{in_sentence(rule.parameters[name].label)} ({_number(text).formatted()} in place of "
        f"{_number(rule.parameters[name].value).formatted()})"
        for name, text in file.parameters.items()
    ]
    opening = f"For filings from {long_date(file.starts)}, these" if file.starts else "These"
    source = file.source.removesuffix(".")
    return f"{opening} figures are taken from {source}, in its text of {long_date(file.dated)}: {listed(changes)}."


def _number(text: str) -> WrittenNumber:
    """Reads a figure that has already been checked."""
    number = WrittenNumber.read(text)
    assert number is not None
    return number
