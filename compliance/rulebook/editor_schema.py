"""Extends the JSON Schema of rule files to those that hold only a part of each entry."""

import json
from typing import Any

from compliance.rulebook.writing_out.adoption import STATE_KEYS
from compliance.rulebook.writing_out.amendment import AmendmentFile
from compliance.rulebook.writing_out.partial_adoption import WHERE_UNREAD

JsonSchema = dict[str, Any]

_PARTIAL_PREFIX = "Partial"
_REFERENCE_PREFIX = "#/definitions/"
_KEYS_OF_AN_ADOPTER = ["format", "id", "jurisdiction", "authority", "sources", "versions"]
_AMENDMENT = {
    "required": ["format", "amends", "source", "dated", "parameters"],
    "propertyNames": {"enum": list(AmendmentFile.model_fields)},
}


def schema_of_every_kind(rule: JsonSchema, shared: JsonSchema, definitions: JsonSchema) -> JsonSchema:
    """Returns one schema for all the kinds of file, from those of a whole rule and of a plain shared file.

    A model, its adopter, a shared file with arguments and a rule that fills one in complete one another. So in those
    no key of an entry is required, and an entry may be empty.
    """
    partial_definitions = {_PARTIAL_PREFIX + name: _partial(schema) for name, schema in definitions.items()}
    step_keys = partial_definitions["PartialStep"]["properties"]
    step_keys["more_mistakes"] = step_keys["mistakes"]
    partial_definitions["PartialExample"]["properties"]["assumes"] = {"type": ["array", "string"]}

    partial_rule = _partial(rule)
    model_keys = {key: schema for key, schema in partial_rule["properties"].items() if key not in STATE_KEYS}
    model_keys |= {"model": {"type": "string"}, "citations": {"type": "object"}, WHERE_UNREAD: {"type": "object"}}
    shared_with_arguments = _partial(shared)
    shared_with_arguments["properties"]["arguments"] = {"type": "object"}
    passes_arguments = {"required": ["use"], "properties": {"use": {"contains": {"type": "object"}}}}

    schema = rule
    for condition, schema_of_kind in (
        (passes_arguments, {**partial_rule, "required": rule["required"]}),
        ({"required": ["adopts"]}, {**partial_rule, "required": _KEYS_OF_AN_ADOPTER}),
        ({"required": ["model"]}, {**partial_rule, "properties": model_keys}),
        ({"required": ["shared"]}, shared),
        ({"required": ["shared", "arguments"]}, shared_with_arguments),
        ({"required": ["amends"]}, _AMENDMENT),
    ):
        schema = {"if": condition, "then": schema_of_kind, "else": schema}
    return {**schema, "definitions": definitions | partial_definitions}


def _partial(schema: JsonSchema) -> JsonSchema:
    text = json.dumps(schema).replace(_REFERENCE_PREFIX, _REFERENCE_PREFIX + _PARTIAL_PREFIX)
    partial: JsonSchema = json.loads(text)
    partial.pop("required", None)
    if partial.get("type") == "object":
        partial["type"] = ["object", "null"]
    return partial
