"""Any rule that gives a credibility, as an insurer that quotes."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from compliance.assessment.standard_with_inputs import read_standard_with_inputs
from compliance.competition.market import Census, Histories, Plan
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import describe_fault, needed_names
from compliance.errors import ComplianceError, listed
from compliance.figures.periods import calendar_year
from compliance.figures.reading import Figure
from compliance.formula.functions import FUNCTIONS
from compliance.formula.tree import Call, Name, walk
from compliance.formula.values import Row, Unknown
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import CREDIBILITY, SCOPES
from compliance.sheets.arrays import Floats

_FIRST_YEAR = 2001


class _Weighting(NamedTuple):
    """What a rule makes of one history."""

    credibility: float
    years_used: list[int]
    """Positions in the history."""


class RuleEntrant:
    """Weights the mean claims of the years that the rule uses against the expected claims."""

    def __init__(self, entered: str, rulebook: Rulebook) -> None:
        """`entered` is a standard with any inputs that it needs, as in buhlmann:k=9000."""
        named = read_standard_with_inputs(entered, rulebook, experience_is="simulated")
        if CREDIBILITY not in named.rule.steps:
            raise ComplianceError.at(entered, "this standard gives no Z, so it cannot quote. Leave it out.")
        self.standard = named.standard
        self.name = named.name
        self._rule = named.rule
        self._facts = named.facts
        self._deciding_names = _deciding_names(self._rule)
        self._tells_years_apart = _tells_years_apart(self._rule, self._deciding_names)
        self._weighting_by_view: dict[Hashable, _Weighting] = {}

    def quote(self, plans: list[Plan], histories: Histories) -> Floats:
        """Returns a year's premium, by plan and run. Histories that look alike to the rule are evaluated once."""
        premiums = np.empty(histories.counts.shape[:2])
        for index, plan in enumerate(plans):
            census = plan.census
            counts = histories.counts[index]
            amounts = histories.amounts[index]
            count_views = self._views_of(counts, {"claim_count"})
            amount_views = self._views_of(amounts, {"incurred_claims", "observed"})
            for run, view in enumerate(zip(count_views, amount_views, strict=True)):
                weighting = self._weighting_by_view.get((census, view))
                if weighting is None:
                    weighting = self._evaluate(census, counts[run], amounts[run])
                    self._weighting_by_view[census, view] = weighting
                credibility, years_used = weighting
                mean_claims = amounts[run, years_used].sum() / len(years_used)
                premiums[index, run] = credibility * mean_claims + (1 - credibility) * census.expected_claims
        return premiums

    def _views_of(self, by_run_and_year: Floats, names: set[str]) -> list[Hashable]:
        """Returns what the rule can see of each run through these names: nothing, its total, or each year."""
        if not names & self._deciding_names:
            return [None] * len(by_run_and_year)
        if self._tells_years_apart:
            return [tuple(years) for years in by_run_and_year.tolist()]
        totals: list[Hashable] = by_run_and_year.sum(axis=1).tolist()
        return totals

    def _evaluate(self, census: Census, counts: Floats, amounts: Floats) -> _Weighting:
        rows = _experience_rows(census, counts, amounts)
        supplied = {}
        for name, value in _offered_inputs(census, amounts).items():
            if name in self._deciding_names and name in self._rule.suppliable:
                supplied[name] = Figure(Fraction(value), "")
        supplied.update(self._facts.supplied)
        evaluation = Evaluation(self._rule, replace(self._facts, rows=rows, supplied=supplied))
        credibility = evaluation.value(CREDIBILITY)
        if not isinstance(credibility, Fraction):
            raise ComplianceError.at(self.name, self._why_no_credibility(evaluation))
        return _Weighting(float(credibility), [rows.index(row) for row in self._rows_used(evaluation, rows)])

    def _rows_used(self, evaluation: Evaluation, rows: tuple[Row, ...]) -> tuple[Row, ...]:
        """Returns the rows that the rule says it uses, or else all of them."""
        step_name = _rows_step_name(self._rule)
        if step_name:
            used = evaluation.value(step_name)
            if isinstance(used, tuple) and used:
                return used
        return rows

    def _why_no_credibility(self, evaluation: Evaluation) -> str:
        value = evaluation.value(CREDIBILITY)
        if isinstance(value, Unknown) and value.needs:
            names = needed_names(value, evaluation.rule, CREDIBILITY)
            return f"its Z needs {listed(names)}. Give inputs as in {self.standard.file.id}:{names[0]}=VALUE."
        if evaluation.faults:
            return " ".join(describe_fault(owner, evaluation) for owner in evaluation.faults)
        return "it gives no Z here."


def _experience_rows(census: Census, counts: Floats, amounts: Floats) -> tuple[Row, ...]:
    """Returns a history as a row a year. Each life is one policy, and the expected claims are the premium."""
    lives = Fraction(census.lives.number.sum())
    every_year = {
        "life_years": lives,
        "member_months": 12 * lives,
        "in_force": lives,
        "average_in_force": lives,
        "earned_premium": Fraction(census.expected_claims),
    }
    rows = []
    for year, (count, amount) in enumerate(zip(counts, amounts, strict=True), _FIRST_YEAR):
        this_year = {"year": Fraction(year), "claim_count": Fraction(count), "incurred_claims": Fraction(amount)}
        rows.append(Row(SCOPES[0], calendar_year(year), {**every_year, **this_year}))
    return tuple(rows)


def _offered_inputs(census: Census, amounts: Floats) -> dict[str, float]:
    """Returns the inputs that a plan and its history can give to a rule that has them."""
    return {
        "observed": float(amounts.mean()),
        "complement": census.expected_claims,
        "sum_insured_mean": census.sum_insured_mean,
        "sum_insured_variance": census.sum_insured_variance,
    }


def _rows_step_name(rule: Rule) -> str | None:
    """Returns the name of the step that holds the rows on which the rule's credibility rests, if it says."""
    if rule.file.comparison is None:
        return None
    return rule.file.comparison.rows


def _deciding_names(rule: Rule) -> set[str]:
    """Returns the names that can change the credibility or the rows."""
    results = {CREDIBILITY, _rows_step_name(rule)}
    return {name for name, affected in rule.affected_by.items() if affected & results}


def _tells_years_apart(rule: Rule, deciding_names: set[str]) -> bool:
    """Tells whether it may matter in which year a claim fell. It cannot if rows are only used to total a column."""
    for call in _calls_in_steps(rule, deciding_names):
        takes_rows = "rows" in FUNCTIONS[call.function].parameters
        if takes_rows and not _totals_a_bare_column(call, rule):
            return True
    return False


def _calls_in_steps(rule: Rule, names: set[str]) -> Iterator[Call]:
    for name in names & rule.steps.keys():
        step = rule.steps[name]
        formulas = [step.formula, step.when, step.fewest_where]
        if step.least_where:
            formulas += [step.least_where.start, step.least_where.holds]
        for formula in formulas:
            if formula:
                yield from (node for node in walk(formula.root) if isinstance(node, Call))


def _totals_a_bare_column(call: Call, rule: Rule) -> bool:
    if call.function != "total":
        return False
    summed = call.arguments[0]
    return isinstance(summed, Name) and summed.name in rule.supplied_columns
