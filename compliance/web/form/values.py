"""Turns the form's values into a filing, and a filing into the form's values.

A field is named by its key in the filing. An opened filing's entry that has no field gets one under `other.`, so that
nothing is lost. Programs may also post any keys as YAML in `further`, which the page itself no longer has.
"""

import base64
import re
from collections.abc import Iterable, Mapping, Sequence
from copy import deepcopy
from typing import Any, NamedTuple

from compliance import limits
from compliance.errors import ComplianceError
from compliance.figures.reading import FLAGS, as_name
from compliance.files.yaml_reader import parse_yaml
from compliance.files.yaml_writer import as_yaml
from compliance.filing.model import FILING_FORMAT, Benchmark, Filing, OwnSection, TableSource
from compliance.filing.reader import parse_filing
from compliance.intake.experience import EXPERIENCE
from compliance.intake.schedules import SCHEDULE_PREFIX
from compliance.reports.memorandum.attachments import Attach, as_attach
from compliance.reports.starter.form import ENTRY_SECTIONS, form_fields
from compliance.rulebook.rule import Rule
from compliance.states import find_state
from compliance.web.exchange.replies import FILING_NAME, field_place
from compliance.web.form.tables import form_tables, values_of_table

OTHER = "other."
BENCHMARKS = "benchmarks"
NO_BENCHMARKS = "no_benchmarks"
CONFIRMED_ON = "rule_confirmed_on"
SENSITIVITY = "sensitivity"
STATE_FIELD = "filing.state"
TICKED = "true"

_FURTHER_FIELD = "further"
_SECTION_TITLE = re.compile(r"sections\.(\d{1,4})\.title")
# Base64 adds a third, and the filing must still open.
_MOST_BYTES_HELD = limits.DOCUMENT_BYTES * 3 // 5

Tree = dict[str, Any]


class FormFiling(NamedTuple):
    """The filing that a form stands for."""

    tree: Tree
    files: dict[str, TableSource]
    """The uploaded files that it names, by the key of their table."""

    def fetch(self, path: str, named_at: str) -> tuple[str, bytes]:
        """Returns a file that the filing names. The machine's own files are never opened."""
        for source in self.files.values():
            if source.name == path:
                return source
        raise ComplianceError.at(named_at, "no file can be named here. Paste the table, or upload it.")

    def parsed(self) -> Filing:
        """Reads the filing from its text, as the command line would. Raises ComplianceError."""
        return parse_filing(filing_text(self.tree), FILING_NAME, self.fetch)

    @property
    def can_hold_its_files(self) -> bool:
        """Whether the saved filing has room for the uploaded files."""
        return sum(len(source.content) for source in self.files.values()) <= _MOST_BYTES_HELD


def form_filing(rule: Rule, values: Mapping[str, str]) -> FormFiling:
    """Returns the filing that the form's values make."""
    tree: Tree = {"format": FILING_FORMAT, "standard": rule.file.id}
    keys = [field.key for field in form_fields(rule)]
    keys += [key for key in values if key.startswith(OTHER)]
    for key in (*keys, CONFIRMED_ON, SENSITIVITY):
        text = typed_text(values, key)
        if text:
            _merge(tree, nested(key.removeprefix(OTHER), text))
    sections = sections_in(values)
    if any(section["title"] or section["text"] for section in sections):
        tree["sections"] = sections
    benchmarks = _benchmarks_in(values)
    if benchmarks or values.get(NO_BENCHMARKS):
        tree[BENCHMARKS] = benchmarks

    files = {}
    for key, table in form_tables(rule, values).items():
        if table.settings:
            _merge(tree, nested(key, table.settings))
        if table.source:
            files[key] = table.source
    _merge(tree, _further_settings(values))
    return FormFiling(tree, files)


def saved_text(filing: FormFiling) -> bytes:
    """Returns the filing as one file that holds its uploads, so that it opens wherever the browser puts it."""
    if not filing.can_hold_its_files:
        return filing_text(filing.tree)
    return filing_text(with_files_held(filing))


def with_files_held(filing: FormFiling) -> Tree:
    """Returns the filing's tree with the content of each uploaded file beside its name."""
    tree = deepcopy(filing.tree)
    for key, source in filing.files.items():
        table_at(key, tree)["content"] = base64.encodebytes(source.content).decode()
    return tree


def table_at(key: str, tree: Tree) -> Any:
    """Returns what a filing's tree holds under a table's key."""
    if key == EXPERIENCE:
        return tree.get(EXPERIENCE)
    return tree["schedules"][key.removeprefix(SCHEDULE_PREFIX)]


def attach_in(values: Mapping[str, str]) -> Attach:
    """Returns what the PDF is to carry. It is chosen for each download, and is no part of the filing."""
    return as_attach(values.get("attach") or "used")


def sections_in(values: Mapping[str, str]) -> list[dict[str, str]]:
    """Returns the title and the text of each further section, in order."""
    numbers = [match[1] for match in map(_SECTION_TITLE.fullmatch, values) if match]
    sections = []
    for number in sorted(numbers, key=int):
        sections.append({part: typed_text(values, f"sections.{number}.{part}") for part in ("title", "text")})
    return sections


def values_of_sections(sections: Iterable[OwnSection]) -> dict[str, str]:
    """Returns the fields of further sections."""
    values = {}
    for number, section in enumerate(sections, start=1):
        values[f"sections.{number}.title"] = section.title
        values[f"sections.{number}.text"] = section.text
    return values


def _benchmarks_in(values: Mapping[str, str]) -> Tree:
    """Returns the inputs of each method that is ticked."""
    benchmarks: Tree = {}
    for key in values:
        section, _, rest = key.partition(".")
        method, _, name = rest.partition(".")
        if section != BENCHMARKS or not values.get(f"{BENCHMARKS}.{method}"):
            continue
        inputs = benchmarks.setdefault(method, {})
        if name and typed_text(values, key):
            inputs[name] = typed_text(values, key)
    return benchmarks


def typed_text(values: Mapping[str, str], key: str) -> str:
    """Returns a field's text, without the line ends that a browser sends and the spaces around it."""
    return values.get(key, "").replace("\r\n", "\n").strip()


def entered_text(key: str, values: Mapping[str, str]) -> str:
    """Returns what the form holds for an entry, whether or not the standard has a field for it."""
    return (values.get(key) or values.get(OTHER + key, "")).strip()


def state_name(rule: Rule, values: Mapping[str, str]) -> str:
    """Returns the name of the state in which the filing is made. It is empty where that is not known."""
    state = rule.file.state or find_state(entered_text(STATE_FIELD, values))
    if state is None:
        return ""
    return state.name


def is_state_settled(rule: Rule, values: Mapping[str, str]) -> bool:
    """Tells whether the rule fixes the state, and the form names no other."""
    if rule.file.state is None:
        return False
    text = entered_text(STATE_FIELD, values)
    return not text or find_state(text) == rule.file.state


def _further_settings(values: Mapping[str, str]) -> Tree:
    place = field_place(_FURTHER_FIELD)
    settings = parse_yaml(values.get(_FURTHER_FIELD, ""), place)[0] or {}
    if not isinstance(settings, dict):
        raise ComplianceError.at(place, 'lines of "name: value" are expected here.')
    return settings


def values_of(filing: Filing, rule: Rule) -> dict[str, str]:
    """Returns the text of each field of the form."""
    fields = {field.key: field for field in form_fields(rule)}
    values = {}
    for key, text in _texts_by_key(filing).items():
        if key in fields:
            values[key] = as_option(text, fields[key].options)
        else:
            values[OTHER + key] = text

    values |= values_of_table(EXPERIENCE, filing.experience, rule)
    for name, table in filing.schedules.items():
        values |= values_of_table(SCHEDULE_PREFIX + name, table, rule)
    values |= values_of_sections(filing.sections)
    if filing.benchmarks == ():
        values[NO_BENCHMARKS] = TICKED
    for benchmark in filing.benchmarks or ():
        method_key = f"{BENCHMARKS}.{method_id(benchmark)}"
        values[method_key] = TICKED
        values |= {f"{method_key}.{name}": entry.text for name, entry in benchmark.inputs.items()}
    if filing.rule_confirmed_on:
        values[CONFIRMED_ON] = str(filing.rule_confirmed_on)
    if filing.shows_sensitivity:
        values[SENSITIVITY] = TICKED
    return values


def method_id(benchmark: Benchmark) -> str:
    """Returns the id of a method, however the filing spells it."""
    return as_name(benchmark.method.text).replace("_", "-")


def _texts_by_key(filing: Filing) -> dict[str, str]:
    """Returns all that the filing fills in outside its tables."""
    texts = {f"filing.{name}": str(value) for name, value in filing.identity if value}
    texts |= {f"actuary.{name}": value for name, value in filing.actuary if value}
    for section in ENTRY_SECTIONS:
        for name, entry in getattr(filing, section).items():
            if entry.text:
                texts[f"{section}.{name}"] = entry.text
    return texts


def as_option(text: str, options: Sequence[str]) -> str:
    """Returns the option of a drop-down list that the text means, such as true for "Yes", or else the text."""
    name = as_name(text)
    meanings = [name]
    if "true" in options and name in FLAGS:
        meanings.append(str(FLAGS[name]).lower())
    for option in options:
        if as_name(option) in meanings:
            return option
    return text


def nested(key: str, value: object) -> Tree:
    """Returns {"inputs": {"market": value}} for the key inputs.market."""
    section, dot, name = key.partition(".")
    if not dot:
        return {section: value}
    return {section: {name: value}}


def _merge(tree: Tree, addition: Tree, key_prefix: str = "") -> None:
    """Adds one tree to another, and refuses a key that both fill in."""
    for key, value in addition.items():
        if key not in tree:
            tree[key] = value
        elif isinstance(tree[key], dict) and isinstance(value, dict):
            _merge(tree[key], value, f"{key_prefix}{key}.")
        else:
            raise ComplianceError.at(
                field_place(_FURTHER_FIELD), f"{key_prefix}{key} is also filled in above. Keep one."
            )


def filing_text(tree: Tree) -> bytes:
    """Returns a filing's tree as the content of its file."""
    return as_yaml(tree).encode(errors="replace")
