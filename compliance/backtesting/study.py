"""Runs a back-test: chooses what can be tested, predicts it, and scores the predictions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from compliance.backtesting.applied_standard import AppliedStandard, CannotApply
from compliance.backtesting.array_evaluation import OWN_ROWS
from compliance.backtesting.book import MEASURES, Book, read_book
from compliance.backtesting.predictions import Past, Prediction
from compliance.backtesting.remarks import state_method, warn_of_trend
from compliance.backtesting.scores import MOST_RANKED, Chance, Excess, Outcome, Tally
from compliance.errors import ComplianceError, counted, listed
from compliance.estimation.options import choose
from compliance.estimation.sources.base import Flags, Portfolio
from compliance.progress import Tracker
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.vocabulary import CREDIBILITY

NO_CREDIBILITY = "no-credibility"
_FULL_CREDIBILITY = "full-credibility"
_FITTED = "fitted-buhlmann"
_TITLE_BY_REFERENCE = {
    NO_CREDIBILITY: "No credibility (Z = 0)",
    _FULL_CREDIBILITY: "Full credibility (Z = 1)",
    _FITTED: "Bühlmann-Straub, fitted on the earlier periods",
}
_PERIODS_TO_FIT = 2
_FEWEST_RISKS = 10
_FEW_EFFECTIVE_RISKS = 30


@dataclass(frozen=True, kw_only=True)
class Request:
    """What the user asks of a back-test."""

    standards: Sequence[str] = ()
    """Without any, every law that draws a Z from the experience is tried."""
    measure: str | None = None
    detrend: bool = False
    large_error: float = 0.2
    titles: Mapping[str, str] = field(default_factory=dict)
    """The columns that the user named, by role."""


class Score(NamedTuple):
    """How well one standard or one reference predicted."""

    name: str
    title: str
    squared_error: float
    large_error_share: float
    kendall_tau: float | None
    mean_credibility: float
    over_best: Excess
    over_best_standard: Excess | None
    """None for a reference."""


class Untested(NamedTuple):
    """A standard that could not be applied, under the names of the public result."""

    standard: str
    title: str
    reason: str
    reason_in_words: str


class Study(NamedTuple):
    """A finished back-test."""

    request: Request
    book: Book
    scores: list[Score]
    """From the smallest squared error."""
    left_out: list[Untested]
    risk_count: int
    period_names: list[str]
    """Those that were predicted."""
    prediction_count: int


def run_backtest(portfolio: Portfolio, request: Request, rulebook: Rulebook, track: Tracker) -> Study:
    """Predicts each period of each risk from the earlier ones, under each standard and each reference."""
    if not 0 < request.large_error < 1:
        raise ComplianceError.at("large_error", "give a share above 0 and under 1, such as 0.2 for 20%.")
    if request.measure is not None:
        choose("measure", request.measure, MEASURES)
    standards = _standards(request.standards, rulebook)
    book = read_book(portfolio, request.titles, request.measure)
    tested = _choose_tested(book)
    prediction_count = int(np.count_nonzero(tested))
    lines = np.flatnonzero(tested.any(axis=1)).tolist()

    titles = _TITLE_BY_REFERENCE | {standard.name: standard.file.title for standard in standards}
    tallies = {name: Tally(len(book.risk_names), request.large_error) for name in titles}
    left_out: dict[str, Untested] = {}
    generator = np.random.default_rng(0)
    for line in track(lines, len(lines), "Predicting each period"):
        past = Past(book, line, detrend=request.detrend)
        risks = np.flatnonzero(tested[line])
        ranked = np.flatnonzero(generator.random(len(risks)) < MOST_RANKED / prediction_count)
        outcome = Outcome(risks, book.weight[line, risks], book.ratio[line, risks], ranked, past.mean)
        for name, prediction in reference_predictions(past).items():
            tallies[name].add(prediction, outcome)
        for standard in standards:
            if standard.name in left_out:
                continue
            try:
                tallies[standard.name].add(past.under(standard.weigh(book, line, tested[line], track)), outcome)
            except CannotApply as reason:
                left_out[standard.name] = Untested(standard.name, standard.file.title, str(reason), reason.in_words)
                del tallies[standard.name]

    state_method(book, large_error=request.large_error, detrend=request.detrend, prediction_count=prediction_count)
    warn_of_trend(book, detrend=request.detrend)
    if len(left_out) == len(standards):
        book.remarks.warnings.append("No standard could be applied, so only the three references are scored.")
    elif request.standards and left_out:
        untested_titles = dict.fromkeys(f"“{untested.title}”" for untested in left_out.values())
        book.remarks.warnings.append(f"Asked for, but not tested: {listed(untested_titles)}.")
    return Study(
        request=request,
        book=book,
        scores=_scores(book, tested, tallies, titles),
        left_out=list(left_out.values()),
        risk_count=int(np.count_nonzero(tested.any(axis=0))),
        period_names=[book.period_names[line] for line in lines],
        prediction_count=prediction_count,
    )


def reference_predictions(past: Past) -> dict[str, Prediction]:
    """Returns the predictions that the standards stand beside."""
    return {
        NO_CREDIBILITY: past.at_constant_credibility(0.0),
        _FULL_CREDIBILITY: past.at_constant_credibility(1.0),
        _FITTED: past.fitted(),
    }


def _standards(entered: Sequence[str], rulebook: Rulebook) -> list[AppliedStandard]:
    if not entered:
        laws = [standard for standard in rulebook.standards() if not standard.file.is_method]
        entered = [law.file.id for law in laws if CREDIBILITY in law.versions[-1].affected_by.get(OWN_ROWS, ())]
    applied = [AppliedStandard(name, rulebook) for name in entered]
    for standard in applied:
        if standard.name in _TITLE_BY_REFERENCE:
            raise ComplianceError.at(standard.name, "a back-test has a row of this name. Give your rule another id.")
    return list({standard.name: standard for standard in applied}.values())


def _choose_tested(book: Book) -> Flags:
    """Marks each observation whose risk has a history, once the portfolio has enough of one to be fitted."""
    if len(book.periods) <= _PERIODS_TO_FIT:
        raise ComplianceError.at(
            book.source,
            f"there is too little data: {counted(len(book.periods), 'period')}. A back-test needs at least three, "
            "two to fit on and one to predict. Add periods.",
        )
    tested = np.zeros_like(book.is_observed)
    earlier_periods = np.zeros(len(book.risk_names), np.int32)
    for line, is_observed in enumerate(book.is_observed):
        if earlier_periods.max() >= _PERIODS_TO_FIT and np.count_nonzero(earlier_periods) > 1:
            tested[line] = is_observed & (earlier_periods > 0)
        earlier_periods += is_observed
    risk_count = int(np.count_nonzero(tested.any(axis=0)))
    if risk_count < _FEWEST_RISKS:
        raise ComplianceError.at(
            book.source,
            f"there is too little data: {counted(risk_count, 'risk')} can be predicted from earlier periods. "
            f"A back-test needs at least {_FEWEST_RISKS}, since with fewer chance decides the order. Add risks.",
        )
    return tested


def _scores(book: Book, tested: Flags, tallies: Mapping[str, Tally], titles: Mapping[str, str]) -> list[Score]:
    weight_by_risk = np.einsum("ij,ij->j", book.weight, tested)
    count = int(np.count_nonzero(tested))
    errors = {name: float(tally.squares_by_risk.sum() / weight_by_risk.sum()) for name, tally in tallies.items()}
    ranking = sorted(errors, key=errors.__getitem__)
    standards = [name for name in ranking if name not in _TITLE_BY_REFERENCE]
    chance = Chance(weight_by_risk, len(tallies))
    if chance.effective_risks < _FEW_EFFECTIVE_RISKS:
        book.remarks.warnings.append(
            f"By weight, the portfolio counts as only {counted(round(chance.effective_risks), 'equal risk')}, "
            "so the order of the standards is unsure, and the intervals are rough."
        )
    scores = []
    for name in ranking:
        tally = tallies[name]
        over_best_standard = None
        if name in standards:
            over_best_standard = chance.excess(tally, tallies[standards[0]])
        scores.append(
            Score(
                name=name,
                title=titles[name],
                squared_error=errors[name],
                large_error_share=tally.large_errors / count,
                kendall_tau=tally.tau(),
                mean_credibility=tally.credibility / count,
                over_best=chance.excess(tally, tallies[ranking[0]]),
                over_best_standard=over_best_standard,
            )
        )
    return scores
