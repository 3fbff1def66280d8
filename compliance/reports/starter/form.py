"""The fields that a filing under one rule may fill in, each with its explanation."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from compliance.filing.model import OPINION, Actuary, Identity
from compliance.formula.printer import print_formula
from compliance.reports.rule_sheet.entries import how_to_give
from compliance.rulebook.quantities import Column, Quantity
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import FILING_DATES, ROW_SETS, SCOPES, STATE
from compliance.states import all_states

ENTRY_SECTIONS = ("inputs", "submitted", "narrative", "readings")
"""The sections of a filing whose names come from its rule."""

SECTION_ADVICE = {
    "submitted": "Optional: the figures that the filer reported, with the digits reported. Each is recomputed.",
    "readings": "Where the text bears two readings. Left blank, the default is used, and a check that would pass under "
    "another reading is marked for review.",
}
_DATE_ADVICE = {
    "filed_on": "Such as 2026-09-01. It picks the version of the rule.",
    "effective_on": "When the rates take effect.",
}
_STATE_ADVICE = "Where the filing is made. In a table of several states, only its rows count."
_DEFAULT_SCOPE = SCOPES[0]


class FormField(NamedTuple):
    """One thing to fill in, whether in YAML, in a workbook or on the web page."""

    section: str
    name: str
    quantity: Quantity
    advice: str = ""
    is_main: bool = True
    """False for what few filings need."""

    @property
    def key(self) -> str:
        """The field's path in a filing, such as inputs.annual_trend."""
        return f"{self.section}.{self.name}"

    @property
    def options(self) -> list[str]:
        """The only words that the field takes. It is empty if the field is not a choice or a flag."""
        if self.quantity.choices:
            return self.quantity.choices
        if self.quantity.type == "flag":
            return ["true", "false"]
        return []

    @property
    def is_long(self) -> bool:
        """Whether the field takes several lines."""
        return self.section == "narrative" or self.key == "actuary.address"


@lru_cache(maxsize=64)
def form_fields(rule: Rule) -> tuple[FormField, ...]:
    """Returns every field of a filing under the rule, apart from the columns of its tables."""
    return (
        *_identity_fields(rule),
        *_actuary_fields(rule),
        *_input_fields(rule),
        *_submitted_fields(rule),
        *_narrative_fields(rule),
        *_reading_fields(rule),
    )


def fields_in(fields: Iterable[FormField], *sections: str) -> list[FormField]:
    """Returns those of the fields that belong to one of the sections."""
    return [field for field in fields if field.section in sections]


def experience_fields(rule: Rule) -> list[FormField]:
    """Returns the columns of experience that the rule needs. There are none if it reads no experience."""
    scopes = [scope for row_set, scope in ROW_SETS.items() if row_set in rule.names_used]
    if not scopes:
        return []
    wanted_names = {"year", *rule.names_used}
    if scopes != [_DEFAULT_SCOPE]:
        wanted_names.add("scope")
    wanted_names -= set(rule.optional_columns)

    fields = []
    for name, column in rule.supplied_columns.items():
        if name not in wanted_names:
            continue
        advice = _column_advice(column)
        if name == "scope":
            advice = f"This standard uses {' and '.join(scopes)} rows. {column.about}"
        fields.append(FormField(section="experience", name=name, quantity=column, advice=advice))
    return fields


def schedule_fields(rule: Rule, schedule: str) -> list[FormField]:
    """Returns the columns of one of the rule's schedules."""
    return [
        FormField(section=schedule, name=name, quantity=column, advice=_column_advice(column))
        for name, column in rule.columns_of(schedule).items()
    ]


def _column_advice(column: Column) -> str:
    return f"{column.about} {how_to_give(column)}".strip()


def _identity_fields(rule: Rule) -> Iterator[FormField]:
    advice = dict(_DATE_ADVICE)
    if rule.file.is_filers_own:
        advice["filed_on"] = "Such as 2026-09-01."
    for name, model_field in Identity.model_fields.items():
        if name != STATE:
            quantity = FILING_DATES.get(name, Quantity(label=model_field.title or name, type="text"))
            yield FormField(section="filing", name=name, quantity=quantity, advice=advice.get(name, ""))
        elif rule.file.is_filers_own:
            states = Quantity(label="State", type="choice", choices=sorted(state.name for state in all_states()))
            yield FormField(section="filing", name=name, quantity=states, advice=_STATE_ADVICE)


def _actuary_fields(rule: Rule) -> Iterator[FormField]:
    for name, model_field in Actuary.model_fields.items():
        advice = ""
        if rule.file.actuary and name in rule.file.actuary.must_state:
            advice = "This standard requires it."
        quantity = Quantity(label=model_field.title or name, type="text")
        yield FormField(section="actuary", name=name, quantity=quantity, advice=advice)


def _input_fields(rule: Rule) -> Iterator[FormField]:
    for name, quantity in rule.suppliable.items():
        sentences = [how_to_give(quantity)]
        if name in rule.steps:
            sentences.append("Optional: left blank, it is worked out where it can be.")
        sentences.append(quantity.about)
        advice = " ".join(sentence for sentence in sentences if sentence)
        yield FormField(section="inputs", name=name, quantity=quantity, advice=advice)


def _submitted_fields(rule: Rule) -> Iterator[FormField]:
    """Yields a field for each step that is a figure, with the headline figures first."""
    headline = rule.file.headline
    for name in dict.fromkeys((*headline, *rule.step_order)):
        step = rule.steps[name]
        if step.type == "rows":
            continue
        advice = ""
        if step.item:
            advice = f"Item {step.item}."
        yield FormField(section="submitted", name=name, quantity=step, advice=advice, is_main=name in headline)


def _narrative_fields(rule: Rule) -> Iterator[FormField]:
    for name, section in rule.narrative.items():
        need = "Required" if section.required else "Advised"
        if section.when:
            need += f" when {print_formula(section.when.root)}"
        if section.required_if:
            need = f"Required if {print_formula(section.required_if.root)}, and otherwise advised"
        advice = f"{need}. {section.ask}"
        if name == OPINION:
            advice += _what_to_certify(rule)
        yield FormField(
            section="narrative",
            name=name,
            quantity=Quantity(label=section.label, type="text"),
            advice=advice,
            is_main=section.required or section.required_if is not None,
        )
    if OPINION not in rule.narrative:
        yield FormField(
            section="narrative",
            name=OPINION,
            quantity=Quantity(label="Opinion", type="text"),
            advice=f"Your own opinion, which is printed above your signature.{_what_to_certify(rule)}",
        )


def _what_to_certify(rule: Rule) -> str:
    """Returns sentences to follow the advice on the opinion, where the rule has the actuary certify anything."""
    attestation = rule.file.actuary
    if attestation is None or not attestation.must_certify:
        return ""
    return f" This standard has you certify {attestation.certification}. Say so here in your own words."


def _reading_fields(rule: Rule) -> Iterator[FormField]:
    for name, reading in rule.readings.items():
        meanings = " ".join(f"{choice}: {meaning.rstrip('.')}." for choice, meaning in reading.choices.items())
        yield FormField(
            section="readings",
            name=name,
            quantity=Quantity(label=reading.label, type="choice", choices=list(reading.choices)),
            advice=f"{reading.about} {meanings} The default is {reading.default}.",
        )
