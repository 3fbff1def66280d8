"""The form of a standard: its fields in the page's words, and which of them stay out of the way."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from compliance.errors import capitalized
from compliance.figures.reading import FLAGS
from compliance.formula.rewriting import Settler
from compliance.intake.experience import EXPERIENCE
from compliance.reports.plain_words import PlainWords, choice_words
from compliance.reports.rule_sheet.entries import how_to_give
from compliance.reports.starter.form import FormField, experience_fields, fields_in, form_fields, schedule_fields
from compliance.rulebook.definitions import Reading
from compliance.rulebook.quantities import Input, Quantity
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import COMPLEMENT, OBSERVED
from compliance.web.form.tables import schedule_of, table_keys
from compliance.web.form.values import BENCHMARKS, OTHER, STATE_FIELD, as_option, is_state_settled
from compliance.web.plain_words import plain_words

_NARRATIVE_LINES = 4
_PROPOSED_CHANGE = "proposed_rate_change"
_SECTION_WORDS = {"inputs": "input", "submitted": "submitted figure", "readings": "reading"}


class Field(NamedTuple):
    """One control with its label."""

    key: str
    label: str
    advice: str = ""
    value: str = ""
    options: Sequence[tuple[str, str]] = ()
    """Each value with its words."""
    lines: int = 0
    is_main: bool = True
    is_wide: bool = False


class TableField(NamedTuple):
    """A place for a table."""

    label: str
    about: str
    columns: list[Field]


class Method(NamedTuple):
    """A method that the memorandum can show beside the standard."""

    key: str
    title: str
    fields: list[Field]


def fields_by_section(rule: Rule, values: Mapping[str, str], words: PlainWords) -> dict[str, list[Field]]:
    """Returns the rule's fields by the filing's section. One that is filled in is never tucked away."""
    sections: dict[str, list[Field]] = {}
    for form_field in form_fields(rule):
        field = _field(form_field, form_field.key, values, words)
        if form_field.section == "readings":
            field = field._replace(advice=words(_advice_on_reading(rule.readings[form_field.name])))
        is_main = bool(field.value) or _is_main(form_field, rule)
        sections.setdefault(form_field.section, []).append(field._replace(is_main=is_main))
    return sections


def _is_main(field: FormField, rule: Rule) -> bool:
    if field.section != "inputs":
        return field.is_main
    if isinstance(field.quantity, Input):
        return not field.quantity.optional or field.name == _PROPOSED_CHANGE
    # The rest are steps that may be given. They are the usual way in only where no table could give them.
    return not experience_fields(rule) or (rule.file.is_method and field.name in (OBSERVED, COMPLEMENT))


def _field(field: FormField, key: str, values: Mapping[str, str], words: PlainWords) -> Field:
    value = as_option(values.get(key, ""), field.options)
    options = [(option, _option_in_words(option, field.quantity)) for option in field.options]
    if options and value and value not in field.options:
        options.append((value, choice_words(value)))
    lines = 0
    if field.section == "narrative":
        lines = _NARRATIVE_LINES
    elif field.is_long or "\n" in value:
        lines = 2
    return Field(
        key=key,
        label=field.quantity.label,
        advice=words(_advice(field)),
        value=value,
        options=options,
        lines=lines,
        is_wide=field.section in ("narrative", "readings"),
    )


def _advice(field: FormField) -> str:
    """Returns a field's advice, without the choices that its list shows anyway."""
    quantity = field.quantity
    if not field.options or field.section != "inputs":
        return field.advice
    default = ""
    if isinstance(quantity, Input) and quantity.default:
        default = f"The default is {_option_in_words(quantity.default, quantity)}."
    return field.advice.replace(how_to_give(quantity), default).strip()


def _advice_on_reading(reading: Reading) -> str:
    meanings = [f"“{choice_words(choice)}”: {meaning.rstrip('.')}." for choice, meaning in reading.choices.items()]
    return " ".join([reading.about, *meanings, f"The default is “{choice_words(reading.default)}”."])


def unwanted_fields(rule: Rule, values: Mapping[str, str]) -> list[str]:
    """Returns the keys of the empty inputs that have no use beside the others, as k has none under a square root."""
    given = {name: bool(values.get(f"inputs.{name}", "").strip()) for name in rule.suppliable}
    choices: dict[str, str | bool] = {}
    for name in rule.deciding_inputs:
        text = values.get(f"inputs.{name}") or rule.inputs[name].default or ""
        choices[name] = FLAGS.get(text, False) if rule.inputs[name].type == "flag" else text
    keys = []
    for name, quantity in rule.suppliable.items():
        if given[name] or quantity.only_if is None:
            continue
        # An input that itself brings an option in must be there to be filled.
        settler = Settler(given=given | {name: True}, choices=choices)
        if settler.decide(quantity.only_if.root) is False:
            keys.append(f"inputs.{name}")
    return keys


def implied_entries(rule: Rule, values: Mapping[str, str]) -> dict[str, str]:
    """Returns the entries of an opened filing that only repeat what its standard says. They are kept out of sight."""
    key = OTHER + STATE_FIELD
    if key in values and is_state_settled(rule, values):
        return {key: values[key]}
    return {}


def other_fields(rule: Rule, values: Mapping[str, str], words: PlainWords) -> list[Field]:
    """Returns a field for each entry of an opened filing that the standard's form has none for."""
    implied = implied_entries(rule, values)
    fields = []
    for key, text in values.items():
        if key.startswith(OTHER) and key not in implied:
            lines = 2 if "\n" in text else 0
            fields.append(Field(key=key, label=label_of_key(key.removeprefix(OTHER), words), value=text, lines=lines))
    return fields


def label_of_key(key: str, words: PlainWords) -> str:
    """Returns words for a key that has no field, such as "Annual trend (input)"."""
    section, _, name = key.partition(".")
    label = words.label(name.partition(".")[0] or section)
    if section in _SECTION_WORDS:
        return f"{label} ({_SECTION_WORDS[section]})"
    return label


def table_fields(rule: Rule, values: Mapping[str, str], words: PlainWords) -> dict[str, TableField]:
    """Returns the places for tables. One that the rule does not read is there only if it is filled."""
    tables = {}
    for key in table_keys(rule, values):
        name = schedule_of(key) or EXPERIENCE
        about = ""
        columns = []
        if key == EXPERIENCE:
            columns = experience_fields(rule)
        elif name in rule.schedules:
            about = words(rule.schedules[name].about)
            if not rule.schedules[name].is_fitted:
                columns = schedule_fields(rule, name)
        if columns or values.get(key) or values.get(f"{key}.file"):
            shown_columns = [Field(column.name, column.quantity.label, words(column.advice)) for column in columns]
            tables[key] = TableField(words.label(name), about, shown_columns)
    return tables


def methods(standard: Standard, standards: tuple[Standard, ...], values: Mapping[str, str]) -> list[Method]:
    """Returns the published methods that give a credibility, and any other that an opened filing names."""
    by_id = {candidate.file.id: candidate for candidate in standards}
    ids = [candidate.file.id for candidate in standards if candidate is not standard and _can_be_shown(candidate)]
    ids += [key.split(".")[1] for key in values if key.startswith(f"{BENCHMARKS}.")]
    return [_method(method_id, by_id.get(method_id), standards, values) for method_id in dict.fromkeys(ids)]


def fields_behind_credibility(standard: Standard, standards: tuple[Standard, ...], common: Collection[str]) -> Method:
    """Returns the inputs and readings on which a standard's Z rests, apart from the `common` ones, for Compare."""
    rule = standard.versions[-1]
    names = set(rule.reached_from([rule.allowance or ""])) - {*common, rule.allowance}
    fields = []
    for form_field in form_fields(rule):
        if form_field.section in ("inputs", "readings") and form_field.name in names:
            key = f"{standard.file.id}.{form_field.key}"
            fields.append(_field(form_field, key, {}, plain_words(rule, standards)))
    return Method(standard.file.id, standard.file.title, fields)


def _can_be_shown(standard: Standard) -> bool:
    file = standard.file
    return file.is_method and not file.is_filers_own and file.comparison is not None and not file.comparison.adjustment


def _method(
    method_id: str, standard: Standard | None, standards: tuple[Standard, ...], values: Mapping[str, str]
) -> Method:
    key = f"{BENCHMARKS}.{method_id}"
    title = capitalized(method_id.replace("-", " "))
    fields = {}
    if standard:
        title = standard.file.title
        rule = standard.versions[-1]
        behind_credibility = rule.reached_from([rule.allowance or rule.file.headline[0]])
        for form_field in fields_in(form_fields(rule), "inputs"):
            field_key = f"{key}.{form_field.name}"
            if form_field.name in behind_credibility or values.get(field_key):
                fields[field_key] = _field(form_field, field_key, values, plain_words(rule, standards))
    for field_key, text in values.items():
        if field_key.startswith(f"{key}.") and field_key not in fields:
            label = capitalized(choice_words(field_key.removeprefix(f"{key}.")))
            fields[field_key] = Field(key=field_key, label=label, value=text)
    return Method(key, title, list(fields.values()))


def _option_in_words(option: str, quantity: Quantity) -> str:
    """Returns the rule's own words for a choice, as the memorandum prints them, or else the page's."""
    return quantity.choices_in_words.get(option) or choice_words(option)
