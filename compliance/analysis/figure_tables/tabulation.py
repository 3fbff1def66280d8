"""A standard's figures over a range of one or two of its inputs: the table that an underwriter keeps."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from compliance.analysis.figure_tables.required_figures import require_figures
from compliance.assessment.assess import assess_values
from compliance.assessment.calculation import Calculation
from compliance.errors import ComplianceError
from compliance.filing.model import Entries, Entry
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard

_MOST_CASES = 20_000
_NUMBER = r"\d{1,15}(?:\.\d{1,15})?"
_RANGE = re.compile(rf"(?P<first>-?{_NUMBER})%?:(?P<last>-?{_NUMBER})(?P<unit>%?):(?P<step>{_NUMBER})%?", re.ASCII)
_THOUSANDS_AFTER_A_COMMA = re.compile(r"0\d\d(\.\d*)?")


class Axis(NamedTuple):
    """An input that varies, and its values as they were entered."""

    name: str
    values: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Tabulation:
    """A calculation for each combination of values."""

    standard: Standard
    axes: tuple[Axis, ...]
    """Down the side, and perhaps across the top."""
    fixed: Entries
    shown_steps: tuple[str, ...]
    cases: Mapping[tuple[str, ...], Calculation]
    remarks: tuple[str, ...]


def tabulate(
    standard_name: str, values: Entries, shown_steps: Sequence[str], rulebook: Rulebook, readings: Entries
) -> Tabulation:
    """Calculates a standard at each value of the one or two names that were given a list or a range."""
    standard = rulebook.standard(standard_name)
    axes, fixed = _split_into_axes(values)
    shown_steps = tuple(dict.fromkeys(shown_steps)) or (standard.file.headline[0],)

    cases = {}
    remarks_by_finding: dict[str, str] = {}
    for case in product(*(axis.values for axis in axes)):
        varied = {axis.name: Entry(text, f"{axis.name}={text}") for axis, text in zip(axes, case, strict=True)}
        place = " ".join(entry.place for entry in varied.values())
        assessment = assess_values(standard_name, {**fixed, **varied}, rulebook, readings)
        cases[case] = require_figures(assessment.calculation, shown_steps, place)
        for finding in assessment.findings:
            if finding.status in ("fail", "review", "note"):
                remarks_by_finding.setdefault(finding.id, finding.as_remark(place))
    remarks = tuple(remarks_by_finding.values())
    return Tabulation(standard=standard, axes=axes, fixed=fixed, shown_steps=shown_steps, cases=cases, remarks=remarks)


def _split_into_axes(values: Entries) -> tuple[tuple[Axis, ...], Entries]:
    """Returns the names that have several values, and those that have one."""
    axes = []
    fixed = {}
    for name, entry in values.items():
        texts = _list_values(entry)
        if len(texts) > 1:
            axes.append(Axis(name, texts))
        else:
            fixed[name] = Entry(texts[0], entry.place)

    if len(axes) not in (1, 2):
        raise ComplianceError(
            f"{len(axes)} names have a list of values. Give one for the rows and perhaps one for the columns, "
            "as in life_years=100,500,1000 or life_years=100:1000:100."
        )
    if math.prod(len(axis.values) for axis in axes) > _MOST_CASES:
        raise ComplianceError(f"the table would have over {_MOST_CASES:,} figures. Give fewer values.")
    return tuple(axes), fixed


def _list_values(entry: Entry) -> tuple[str, ...]:
    texts: list[str] = []
    for part in entry.text.split(","):
        text = part.strip()
        if not text or _THOUSANDS_AFTER_A_COMMA.fullmatch(text):
            raise ComplianceError.at(entry.place, "a comma parts two values here. Write numbers without commas.")
        range_match = _RANGE.fullmatch(text)
        if range_match:
            texts += _expand_range(range_match, entry.place)
        else:
            texts.append(text)
    return tuple(dict.fromkeys(texts))


def _expand_range(match: re.Match[str], place: str) -> list[str]:
    first = Decimal(match["first"])
    last = Decimal(match["last"])
    step = Decimal(match["step"])
    is_in_one_unit = match[0].count("%") in (0, 3)
    if not step or not 0 <= (last - first) / step < _MOST_CASES or not is_in_one_unit:
        raise ComplianceError.at(
            place, f"write a range as FIRST:LAST:STEP, rising, in one unit and in under {_MOST_CASES:,} steps."
        )
    count = int((last - first) / step) + 1
    return [f"{first + index * step:f}{match['unit']}" for index in range(count)]
