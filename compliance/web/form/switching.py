"""Carries a form's values over to another standard, so that nothing is typed twice."""

import json
from collections.abc import Iterable, Mapping

from compliance.errors import capitalized
from compliance.intake.experience import EXPERIENCE
from compliance.intake.schedules import SCHEDULE_PREFIX
from compliance.reports.plain_words import PlainWords, choice_words
from compliance.reports.starter.form import ENTRY_SECTIONS, fields_in, form_fields
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import ROW_LABELS
from compliance.web.form.layout import label_of_key
from compliance.web.form.tables import DIRECTIONS, directions_in
from compliance.web.form.values import CONFIRMED_ON, OTHER, STATE_FIELD, sections_in

SET_ASIDE = "aside."
"""Before the name of a field that the present standard lacks. It is no part of the filing, and only waits."""

_NARRATIVE = "narrative"
# A confirmation is of one rule, and must never pass to another.
_OF_ONE_RULE = (CONFIRMED_ON, "readings.")


def values_under(rule: Rule, earlier_rule: Rule, earlier_values: Mapping[str, str]) -> dict[str, str]:
    """Returns the values of one standard's form as those of another's."""
    values = {key.removeprefix(SET_ASIDE): text for key, text in earlier_values.items() if key.startswith(SET_ASIDE)}
    if earlier_rule.file.state and rule.file.is_filers_own:
        values.setdefault(STATE_FIELD, earlier_rule.file.state.name)
    for key, text in earlier_values.items():
        if key.startswith(SET_ASIDE) or not (text or key.startswith("sections.")):
            continue
        if key.startswith(_OF_ONE_RULE):
            key = f"{earlier_rule.file.id}:{key}"
        values[key.removeprefix(OTHER)] = text

    field_keys = {field.key for field in form_fields(rule)}
    _move_narrative(values, rule, earlier_rule)
    carried = {}
    for key, text in values.items():
        key = key.removeprefix(f"{rule.file.id}:")
        if not _has_a_place(key, field_keys, rule):
            key = SET_ASIDE + key
        carried[key] = text
    _drop_unknown_uses(carried, rule)
    return carried


def _move_narrative(values: dict[str, str], rule: Rule, earlier_rule: Rule) -> None:
    """Keeps narrative that a standard does not take as further sections, and returns those that it does take."""
    labels = {field.key: field.quantity.label for field in fields_in(form_fields(rule), _NARRATIVE)}
    earlier_labels = {field.key: field.quantity.label for field in fields_in(form_fields(earlier_rule), _NARRATIVE)}
    sections = sections_in(values)
    for key in list(values):
        section, _, name = key.partition(".")
        if section == "sections":
            del values[key]
        elif section == _NARRATIVE and key not in labels:
            title = earlier_labels.get(key) or capitalized(choice_words(name))
            sections.append({"title": title, "text": values.pop(key)})

    keys_by_title = {label: key for key, label in labels.items()}
    for number, further in enumerate(sections, start=1):
        own_key = keys_by_title.get(further["title"])
        if own_key and not values.get(own_key):
            values[own_key] = further["text"]
        else:
            values |= {f"sections.{number}.{part}": text for part, text in further.items()}


def labels_set_aside(keys: Iterable[str], words: PlainWords) -> list[str]:
    """Names what the user entered under another standard, and this one does not take."""
    labels = []
    for key in keys:
        field_key = key.removeprefix(SET_ASIDE).rpartition(":")[2]
        if field_key != STATE_FIELD and not field_key.endswith(DIRECTIONS):
            labels.append(label_of_key(field_key, words))
    return list(dict.fromkeys(labels))


def _has_a_place(key: str, field_keys: set[str], rule: Rule) -> bool:
    if ":" in key:
        return False
    section, _, rest = key.partition(".")
    if section in ENTRY_SECTIONS or key == STATE_FIELD:
        return key in field_keys
    if key.startswith(SCHEDULE_PREFIX):
        return rest.partition(".")[0] in rule.schedules
    return True


def _drop_unknown_uses(values: dict[str, str], rule: Rule) -> None:
    """Forgets that a column was chosen as a figure which this standard does not take."""
    directions = directions_in(EXPERIENCE, values)
    columns = directions.get("columns")
    if isinstance(columns, dict):
        known_names = {*rule.supplied_columns, *ROW_LABELS}
        directions["columns"] = {name: titles for name, titles in columns.items() if name in known_names}
        values[EXPERIENCE + DIRECTIONS] = json.dumps(directions)
