"""What a program may depend on, as plain data that can be saved with a release."""

import inspect
import re

import click
from pydantic import BaseModel

import compliance
from compliance.cli import command_line
from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.web.app import create_app


def public_interface():
    """Returns a line for each function's argument, model's field, command's option and route."""
    return sorted({*python_names(), *options_of(command_line, "compliance"), *routes()})


def python_names():
    for name in compliance.__all__:
        value = getattr(compliance, name)
        yield name
        if inspect.isfunction(value):
            yield from arguments_of(value)
        elif issubclass(value, BaseModel):
            yield from fields_of(value, name)


def arguments_of(function):
    for position, argument in enumerate(inspect.signature(function).parameters.values()):
        if argument.kind in (argument.POSITIONAL_OR_KEYWORD, argument.KEYWORD_ONLY):
            yield f"{function.__name__}({argument.name}=)"
        if argument.kind in (argument.POSITIONAL_OR_KEYWORD, argument.POSITIONAL_ONLY):
            yield f"{function.__name__}(argument {position + 1} is {argument.name})"


def fields_of(model, name):
    """Yields the fields of a result by their paths, to any depth."""
    schema = model.model_json_schema(mode="serialization")

    def walk(node, path, entered):
        reference = node.get("$ref")
        if reference and reference not in entered:
            yield from walk(schema["$defs"][reference.rpartition("/")[2]], path, {*entered, reference})
        for field, inner in node.get("properties", {}).items():
            yield f"{path}.{field}"
            yield from walk(inner, f"{path}.{field}", entered)
        for inner in (*node.get("anyOf", ()), node.get("items"), node.get("additionalProperties")):
            if isinstance(inner, dict):
                yield from walk(inner, path, entered)

    yield from walk(schema, name, set())


def options_of(command, name):
    yield name
    for parameter in command.params:
        if isinstance(parameter, click.Option):
            yield from (f"{name} {flag}" for flag in parameter.opts + parameter.secondary_opts)
        if isinstance(parameter.type, click.Choice):
            yield from (f"{name} {parameter.opts[-1]} {choice}" for choice in parameter.type.choices)
    if isinstance(command, click.Group):
        context = click.Context(command)
        for inner in command.list_commands(context):
            yield from options_of(command.get_command(context, inner), f"{name} {inner}")


def routes():
    for rule in create_app(Rulebook(), Branding()).url_map.iter_rules():
        for method in rule.methods - {"HEAD", "OPTIONS"}:
            yield f"{method} {re.sub('<.*?>', '*', rule.rule)}"
