"""The tolerance that each law's size for full credibility buys on a book whose variation was fitted."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from math import sqrt
from typing import NamedTuple

from compliance.engine.evaluation import Evaluation
from compliance.engine.variants import variants_of
from compliance.estimation.fit import Fitted
from compliance.estimation.tables import Table
from compliance.figures.periods import YEAR
from compliance.intake.facts import Facts
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.schema import RuleFile
from compliance.rulebook.standard import Standard

_UNITS_IN_A_LIFE_YEAR = {"life years": 1, "member months": YEAR}


class _FullSize(NamedTuple):
    """The size from which one variant of a law gives full credibility."""

    law: RuleFile
    variant: str | None
    measure: str
    size: Fraction

    @property
    def life_years(self) -> float:
        return float(self.size / _UNITS_IN_A_LIFE_YEAR[self.measure])


def with_thresholds(fitted: Fitted) -> Fitted:
    """Adds the table of thresholds to a fit of a full standard."""
    laws = [law for law in Rulebook().for_figures_only().standards() if law.file.comparison and not law.file.is_method]
    sizes = [size for law in laws for size in _full_sizes_of(law)]
    sizes.sort(key=lambda full: (full.law.line, full.law.id))
    spread = fitted.parameters["normal_deviate"] * fitted.parameters["coefficient_of_variation"]
    table: Table = {
        "standard": [full.law.id for full in sizes],
        "variant": [full.variant for full in sizes],
        "jurisdiction": [full.law.jurisdiction for full in sizes],
        "line": [full.law.line for full in sizes],
        "measure": [full.measure for full in sizes],
        "threshold": [float(full.size) for full in sizes],
        "life_years": [full.life_years for full in sizes],
        "tolerance": [spread / sqrt(full.life_years) for full in sizes],
    }
    left_out = [law.file.id for law in laws if law.file.id not in table["standard"]]
    notes = [
        "A threshold of N life years buys a tolerance of z (σ ÷ μ) ÷ √N on the unpooled claims. It is the size from "
        "which the law's latest version gives full credibility, or adds nothing to a loss ratio. It governs only its "
        "own line, and a law may ask for a number of claims as well.",
        f"These laws measure size in a way that gives no life years without a guess: {', '.join(left_out)}.",
    ]
    remarks = replace(fitted.remarks, conventions=[*fitted.remarks.conventions, *notes], on_laws=notes)
    return replace(fitted, tables={**fitted.tables, "thresholds": table}, remarks=remarks)


def _full_sizes_of(law: Standard) -> Iterator[_FullSize]:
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
                yield _FullSize(law=law.file, variant=variant.name, measure=measure.label, size=size)
