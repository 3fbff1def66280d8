"""What all the public models share: their base class, the format's number, and values as JSON holds them."""

from datetime import date
from fractions import Fraction
from typing import TypeAlias

from pydantic import BaseModel, ConfigDict

from compliance.formula.row_labels import describe_rows
from compliance.formula.values import Value

RESULT_FORMAT = 1

JsonValue: TypeAlias = bool | int | float | str | None


def json_value(value: Value | None) -> JsonValue:
    """Returns an exact value as JSON holds it. What is unknown or does not apply becomes None."""
    if type(value) is Fraction:
        numerator, denominator = value.as_integer_ratio()
        if denominator == 1:
            return numerator
        return numerator / denominator
    if isinstance(value, (bool, str)):
        return value
    if isinstance(value, tuple):
        return describe_rows(value)
    if isinstance(value, date):
        return value.isoformat()
    return None


def json_number(number: Fraction | None) -> float | None:
    """Returns an exact number as a float."""
    if number is None:
        return None
    return float(number)


class Public(BaseModel):
    """A frozen part of a result. A field added after the first release has a default, so that older JSON loads."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class ErrorDetail(Public):
    """One reason why a filing could not be read."""

    place: str
    message: str
