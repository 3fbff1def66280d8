"""The tolerance that each law's size for full credibility buys on a book whose variation was fitted."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from math import sqrt
from typing import NamedTuple

from compliance.engine.evaluation import Evaluation
from compliance.engine.variants import variants_of
from compliance.estimation.fit import Fitted
from compliance.figures.periods import YEAR
from compliance.intake.facts import Facts
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard

_UNITS_IN_A_LIFE_YEAR = {"life years": 1, "member months": YEAR}


class _Threshold(NamedTuple):
    standard: str
    variant: str | None
    jurisdiction: str
    line: str
    measure: str
    threshold: float
    life_years: float


def with_thresholds(fitted: Fitted) -> Fitted:
    """Adds the table of thresholds to a fit of a full standard."""
    laws = [law for law in Rulebook().for_figures_only().standards() if law.file.comparison and not law.file.is_method]
    found = [threshold for law in laws for threshold in _thresholds_of(law)]
    found.sort(key=lambda threshold: (threshold.line, threshold.standard))
    table = {name: [getattr(threshold, name) for threshold in found] for name in _Threshold._fields}
    spread = fitted.parameters["normal_deviate"] * fitted.parameters["coefficient_of_variation"]
    table["tolerance"] = [spread / sqrt(threshold.life_years) for threshold in found]

    left_out = [law.file.id for law in laws if law.file.id not in table["standard"]]
    conventions = [
        *fitted.remarks.conventions,
        "A threshold of N life years buys a tolerance of z (σ ÷ μ) ÷ √N on the unpooled claims. It is the size from "
        "which the law's latest version gives full credibility, or adds nothing to a loss ratio. It governs only its "
        "own line, and a law may ask for a number of claims as well.",
        f"These laws measure size in a way that gives no life years without a guess: {', '.join(left_out)}.",
    ]
    remarks = replace(fitted.remarks, conventions=conventions)
    return replace(fitted, tables={**fitted.tables, "thresholds": table}, remarks=remarks)


def _thresholds_of(law: Standard) -> Iterator[_Threshold]:
    """Yields the thresholds in life years or member months, even one that a filer must elect."""
    rule = law.versions[-1]
    if rule.file.comparison is None:
        return
    for variant in variants_of(rule):
        evaluation = Evaluation(rule, Facts(supplied=variant.supplied))
        for measure in rule.file.comparison.measures:
            if measure.label not in _UNITS_IN_A_LIFE_YEAR or measure.full is None:
                continue
            size = evaluation.run(measure.full, measure.label)
            if isinstance(size, Fraction):
                yield _Threshold(
                    standard=law.file.id,
                    variant=variant.name,
                    jurisdiction=law.file.jurisdiction,
                    line=law.file.line,
                    measure=measure.label,
                    threshold=float(size),
                    life_years=float(size / _UNITS_IN_A_LIFE_YEAR[measure.label]),
                )
