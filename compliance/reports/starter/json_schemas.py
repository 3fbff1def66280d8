"""JSON Schemas, with which an editor completes and checks rule files and filings.

They describe the shape only. We read every value as text, so a number is as good as a string.
"""

from collections.abc import Iterable
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from compliance.filing.reviewers_schema import ReviewersFilingFile
from compliance.filing.schema import TableFile
from compliance.filing.states import KEYS_OF_THE_WHOLE_FILE
from compliance.reports.rule_sheet.entries import how_to_give
from compliance.reports.starter.form import ENTRY_SECTIONS, FormField, fields_in, form_fields
from compliance.rulebook.editor_schema import schema_of_every_kind
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import RuleFile, SharedFile
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import ROW_LABELS

_Schema = dict[str, Any]

_ANY_SCALAR = {"type": ["string", "number", "boolean", "null"]}
_SCHEMA_VERSION = "http://json-schema.org/draft-07/schema#"
_REFERENCE_TEMPLATE = "#/definitions/{model}"


class _ShapeOnlyGenerator(GenerateJsonSchema):
    """Lets any scalar stand where a model holds text or a date, and anything where a function of ours reads it."""

    def str_schema(self, schema: Any) -> _Schema:
        return dict(_ANY_SCALAR)

    def date_schema(self, schema: Any) -> _Schema:
        return dict(_ANY_SCALAR)

    def function_plain_schema(self, schema: Any) -> _Schema:
        return {}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def rule_schema() -> _Schema:
    """Returns the schema of a rule file. A shared file and a model rule are told by their keys."""
    rule_file = _model_schema(RuleFile)
    shared_file = _model_schema(SharedFile)
    definitions = {**shared_file.pop("definitions"), **rule_file.pop("definitions")}
    definitions["TableRow"] = {"anyOf": [{"type": "array"}, definitions["TableRow"]]}
    kinds_of_file = schema_of_every_kind(rule_file, shared_file, definitions)
    return {"$schema": _SCHEMA_VERSION, "title": "Rule file", **kinds_of_file}


def filing_schema(standards: Iterable[Standard]) -> _Schema:
    """Returns the schema of a filing. Once a filing names a standard by its id, the editor knows that one's fields."""
    standards_by_id = {standard.file.id: standard for standard in standards}
    schema = _model_schema(ReviewersFilingFile)
    properties = schema["properties"]
    for section in ENTRY_SECTIONS:
        properties[section] = {"type": ["object", "null"], "additionalProperties": _ANY_SCALAR}
    properties["standard"] = {"anyOf": [{"enum": list(standards_by_id)}, {"type": "string"}]}
    properties["experience"] = _table_schema()
    properties["sensitivity"] = dict(_ANY_SCALAR)
    properties["sections"] = {"anyOf": [properties["sections"], {"type": "null"}]}
    properties["benchmarks"] = {"type": ["object", "array", "string", "null"]}
    properties["schedules"] = {"type": ["object", "null"], "additionalProperties": _table_schema()}
    state_entry = {"type": ["object", "string", "null"], "propertyNames": {"enum": _keys_of_a_state(properties)}}
    properties["states"] = {"type": ["object", "array", "null"], "additionalProperties": state_entry}
    # With states, the shared sections hold the names of several standards, and no standard need be shared.
    del schema["required"]
    schema["anyOf"] = [{"required": ["standard"]}, {"required": ["states"]}]

    conditions = []
    for standard_id, standard in standards_by_id.items():
        names_the_standard = {"properties": {"standard": {"const": standard_id}}, "required": ["standard"]}
        names_the_standard["not"] = {"required": ["states"]}
        conditions.append({"if": names_the_standard, "then": _standard_schema(standard)})
    return {"$schema": _SCHEMA_VERSION, **schema, "title": "Filing", "allOf": conditions}


def _keys_of_a_state(properties: _Schema) -> list[str]:
    return [key for key in properties if key not in KEYS_OF_THE_WHOLE_FILE]


def _model_schema(model: type[BaseModel]) -> _Schema:
    """Returns a model's schema, with its definitions under the key that draft 7 gives them."""
    schema = model.model_json_schema(ref_template=_REFERENCE_TEMPLATE, schema_generator=_ShapeOnlyGenerator)
    renamed_keys = {"$defs": "definitions"}
    return {renamed_keys.get(key, key): value for key, value in schema.items()}


def _table_schema() -> _Schema:
    """Returns the schema of a table: its rows, the name of its file, or its file with directions for reading it."""
    with_directions = _model_schema(TableFile)
    with_directions["properties"] |= {
        "leave_out": {"type": ["array", "string", "null"]},
        "skip_rows": {"type": ["array", "string", "integer", "null"]},
        "use_rows": {"type": ["array", "string", "integer", "null"]},
        "keep": {"type": ["object", "null"]},
        "columns": {"type": ["object", "null"]},
    }
    return {"anyOf": [{"type": ["array", "string", "null"]}, with_directions]}


def _standard_schema(standard: Standard) -> _Schema:
    """Returns what a filing under one standard may hold, in any of its versions."""
    properties: _Schema = {section: {"properties": {}, "additionalProperties": False} for section in ENTRY_SECTIONS}
    for rule in standard.versions:
        for field in fields_in(form_fields(rule), *ENTRY_SECTIONS):
            properties[field.section]["properties"][field.name] = _field_schema(field)
    properties["experience"] = {"items": {"properties": _column_schemas(standard.versions[-1])}}
    return {"properties": properties}


def _column_schemas(rule: Rule) -> dict[str, _Schema]:
    descriptions = {name: f"{column.label}. {how_to_give(column)}" for name, column in rule.supplied_columns.items()}
    descriptions.update(ROW_LABELS)
    return {name: {"description": description, **_ANY_SCALAR} for name, description in descriptions.items()}


def _field_schema(field: FormField) -> _Schema:
    description = f"{field.quantity.label}. {field.advice}".strip()
    if field.quantity.choices:
        return {"description": description, "enum": [*field.quantity.choices, None]}
    return {"description": description, **_ANY_SCALAR}
