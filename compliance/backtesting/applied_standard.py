"""A standard applied to each risk's history: its Z, and the periods on which that rests."""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from compliance.assessment.standard_with_inputs import read_standard_with_inputs
from compliance.backtesting.array_evaluation import OWN_ROWS, ArrayEvaluation, NoArrayForm
from compliance.backtesting.book import COLUMNS, MEASURES, Book
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import describe_fault, needed_names
from compliance.engine.readings import other_readings
from compliance.errors import listed, quoted
from compliance.estimation.sources.base import Flags
from compliance.formula.values import Row, Unknown, Value
from compliance.progress import Tracker
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.vocabulary import CREDIBILITY, SCOPES
from compliance.sheets.arrays import Floats

_LARGEST_DENOMINATOR = 10**9  # recovers the decimal that was typed, and a twelfth of it


class CannotApply(Exception):
    """The standard gives some risk no Z. The message says why, with the keys to type, and `in_words` without."""

    def __init__(self, reason: str, in_words: str = "") -> None:
        super().__init__(reason)
        self.in_words = in_words or reason


class Weighting(NamedTuple):
    """What a standard makes of the earlier periods."""

    credibility: Floats
    """By risk."""
    window: Flags
    """By period and risk: whether the standard uses that experience."""


class AppliedStandard:
    """The latest version of a standard, with the inputs that were given for it."""

    def __init__(self, entered: str, rulebook: Rulebook) -> None:
        """`entered` is a standard with any inputs that it needs, as in tx-credit:coverage=life."""
        named = read_standard_with_inputs(entered, rulebook, experience_is="the portfolio's")
        self.file = named.standard.file
        self.name = named.name
        self._rule = named.rule
        self._facts = named.facts
        self._rows_name = OWN_ROWS
        if self._rule.file.comparison and self._rule.file.comparison.rows:
            self._rows_name = self._rule.file.comparison.rows

    def weigh(self, book: Book, period_count: int, is_asked: Flags, track: Tracker) -> Weighting:
        """Applies the standard to the first periods of the risks that are asked for. Raises CannotApply."""
        if CREDIBILITY not in self._rule.steps:
            raise CannotApply("It gives no Z.")
        first_risk = int(is_asked.argmax())
        self.weigh_exactly(book, period_count, first_risk)  # tells at once of anything that the data lacks
        observed = book.is_observed[:period_count]
        arrays = ArrayEvaluation(self._evaluation(book, period_count, first_risk), book, period_count)
        try:
            credibility = np.array(np.broadcast_to(arrays.value(CREDIBILITY), is_asked.shape), float)
            window = np.array(arrays.value(self._rows_name))
            if window.shape != observed.shape:
                raise NoArrayForm
        except NoArrayForm:
            credibility = np.full(is_asked.shape, np.nan)
            window = observed.copy()
        unsettled = np.flatnonzero(is_asked & (np.isnan(credibility) | ~window.any(axis=0))).tolist()
        if unsettled:
            for risk in track(unsettled, len(unsettled), f"Applying {self.name}"):
                credibility[risk], window[:, risk] = self.weigh_exactly(book, period_count, risk)
        return Weighting(credibility, window)

    def weigh_exactly(self, book: Book, period_count: int, risk: int) -> tuple[float, list[bool]]:
        """Returns one risk's Z and window from the engine that checks filings. Raises CannotApply."""
        evaluation = self._evaluation(book, period_count, risk)
        credibility = evaluation.value(CREDIBILITY)
        if not isinstance(credibility, Fraction):
            raise self._with_a_way_out(self._why_not(credibility, evaluation, book, risk), evaluation)
        rows = evaluation.value(self._rows_name)
        if not isinstance(rows, tuple) or not rows:
            raise self._why_not(rows, evaluation, book, risk)
        if evaluation.facts.rows[-1] not in rows:
            raise CannotApply("It leaves out a history's latest period, so it is no way to predict the next.")
        periods_used = {row.period for row in rows}
        return float(credibility), [period in periods_used for period in book.periods[:period_count]]

    def _evaluation(self, book: Book, period_count: int, risk: int) -> Evaluation:
        rows = []
        for line in np.flatnonzero(book.is_observed[:period_count, risk]):
            period = book.periods[line]
            cells = {"year": Fraction(period.year)}
            for name, values in book.columns.items():
                if not np.isnan(values[line, risk]):
                    cells[name] = Fraction(values[line, risk]).limit_denominator(_LARGEST_DENOMINATOR)
            rows.append(Row(SCOPES[0], period, cells))
        return Evaluation(self._rule, replace(self._facts, rows=tuple(rows)))

    def _why_not(self, value: Value, evaluation: Evaluation, book: Book, risk: int) -> CannotApply:
        risk_name = quoted(book.risk_names[risk])
        if not isinstance(value, Unknown) or not value.needs:
            reason = f"It gives no Z for the risk {risk_name}."
            faults = [describe_fault(owner, evaluation) for owner in evaluation.faults]
            return CannotApply(" ".join([reason, *faults]), in_words=reason)
        columns = list(dict.fromkeys(need.name for need in value.needs if need.section == "experience"))
        inputs = list(dict.fromkeys(need.name for need in value.needs if need.section == "inputs"))
        blank = [name for name in columns if name in book.columns]
        if blank:
            return self._lacking(blank, f"which is blank in a period of the risk {risk_name}")
        if columns and set(columns) <= set(COLUMNS):
            if book.titles.keys() & set(MEASURES):
                return self._lacking(columns, "which the data lacks")
            return self._lacking(columns, "which the data lacks", "If that is the weight, say so with --measure.")
        if inputs:
            return self._lacking_an_input(needed_names(value, evaluation.rule, CREDIBILITY), inputs)
        others = dict.fromkeys(f"{need.name} rows" if need.section == "rows" else need.name for need in value.needs)
        return self._lacking(list(others), "which a portfolio does not hold")

    def _with_a_way_out(self, refusal: CannotApply, evaluation: Evaluation) -> CannotApply:
        """Adds the nearest other reading under which the data does give a Z, if there is one."""
        for reading in other_readings(evaluation, [CREDIBILITY]):
            if isinstance(reading.evaluation.value(CREDIBILITY), Fraction):
                separator = "," if ":" in self.name else ":"
                choices = ",".join(f"{name}={choice}" for name, choice in reading.changes.items())
                return CannotApply(
                    f"{refusal} Another reading gives a Z, as in {self.name}{separator}{choices}.",
                    in_words=f"{refusal.in_words} Another reading gives a Z. {reading.in_words}",
                )
        return refusal

    def _lacking(self, names: list[str], clause: str, advice: str = "") -> CannotApply:
        return CannotApply(
            f"It needs {listed(names)}, {clause}. {advice}".strip(),
            in_words=f"It needs {listed(map(self._label_of, names))}, {clause}.",
        )

    def _lacking_an_input(self, preferred_names: list[str], inputs: list[str]) -> CannotApply:
        name = next((name for name in preferred_names if name in self._rule.suppliable), inputs[0])
        separator = "," if ":" in self.name else ":"
        advice = f"It needs an input, as in {self.name}{separator}{name}="
        in_words = f"It needs {self._label_of(name)}, which was not given."
        if name in self._rule.inputs and self._rule.inputs[name].choices:
            first, *others = self._rule.inputs[name].choices
            return CannotApply(f"{advice}{first} (or {', '.join(others)}).", in_words)
        return CannotApply(f"{advice}VALUE.", in_words)

    def _label_of(self, name: str) -> str:
        if name in self._rule.quantities:
            return f"“{self._rule.quantities[name].label}”"
        return name.replace("_", " ")
