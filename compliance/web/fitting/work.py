"""Does the task that the form asks for."""

from collections.abc import Callable, Iterable
from functools import partial
from http import HTTPStatus

from flask import Response, jsonify, render_template

from compliance.analysis.fitting import fit_portfolio
from compliance.errors import ComplianceError, counted
from compliance.estimation.fit import Fitted
from compliance.fitted_rules.writing import rule_text
from compliance.formats import json_text
from compliance.progress import Tracker, unwatched
from compliance.reports import rendering
from compliance.reports.backtest.printing import backtest_as_csv
from compliance.reports.fit.as_csv import fit_as_csv
from compliance.reports.fit.as_json import json_pieces
from compliance.web.exchange.replies import download
from compliance.web.exchange.streaming import Channel, Message, streamed
from compliance.web.fitting.backtest import BacktestView, backtest_of_form, backtest_view
from compliance.web.fitting.form import FitForm
from compliance.web.fitting.outcome import FitView, fit_view
from compliance.web.fitting.tasks import BACKTEST
from compliance.web.fitting.words import FitWords
from compliance.web.form.file_names import data_stem
from compliance.web.settings import current_settings

_FIT_WRITERS: dict[str, Callable[[Fitted], str]] = {
    ".csv": fit_as_csv,
    ".json": lambda fitted: "".join(json_pieces(fitted)),
}


def streamed_result() -> Response:
    """Starts the posted task, and returns the reply that follows it."""
    return streamed(partial(_work, FitForm()))


def result_file(document: str, suffix: str) -> Response | tuple[Response, int]:
    """Does the posted task again, and returns its result or its standard as a file."""
    form = FitForm()
    stem = data_stem(form.upload.name, form.task.name)
    try:
        if form.task.name == BACKTEST:
            return _backtest_file(form, stem, suffix)
        fitted = _fit(form, unwatched)
        if document == "standard":
            return download(stem, suffix, [".yaml"], lambda: rule_text(fitted, form.portfolio, stem.lower()))
        return download(stem, suffix, _FIT_WRITERS, lambda: _FIT_WRITERS[suffix](fitted).encode())
    except ComplianceError as error:
        return jsonify(FitWords(form).refusal(error)), HTTPStatus.UNPROCESSABLE_ENTITY


def _work(form: FitForm, channel: Channel) -> Message:
    channel.begin(f"Reading {form.upload.name}")
    try:
        words = FitWords(form, form.portfolio.header)
    except ComplianceError as error:
        channel.send({"choices": _choices_of_a_sheet(form)})
        return FitWords(form).refusal(error)
    channel.send({"choices": _choices(form, is_read=True)})
    channel.begin("Calculating")
    view: FitView | BacktestView
    try:
        if form.task.name == BACKTEST:
            template = "web/fit/backtest.html"
            view = backtest_view(backtest_of_form(form, channel.track), form, words)
        else:
            template = "web/fit/result.html"
            view = fit_view(_fit(form, channel.track), form, words, current_settings().rulebook)
    except ComplianceError as error:
        return words.refusal(error)
    status = f"{view.title}, with {counted(len(view.warnings), 'warning')}."
    return {"html": render_template(template, view=view), "status": status}


def _backtest_file(form: FitForm, stem: str, suffix: str) -> Response:
    result = backtest_of_form(form, unwatched)
    writers: dict[str, Callable[[], bytes]] = {
        ".csv": lambda: backtest_as_csv(result).encode(),
        ".json": lambda: json_text.model_text(result).encode(),
        ".pdf": lambda: rendering.backtest_as(suffix, result, current_settings().branding),
    }
    return download(stem, suffix, writers, lambda: writers[suffix]())


def _choices(form: FitForm, *, is_read: bool) -> str:
    def as_options(titles: Iterable[str]) -> list[tuple[str, str]]:
        return [(title, title) for title in titles]

    return render_template("web/fit/choices.html", form=form, is_read=is_read, as_options=as_options)


def _choices_of_a_sheet(form: FitForm) -> str:
    """Returns the list of sheets alone, for a file in which no table was found."""
    try:
        return _choices(form, is_read=False)
    except ComplianceError:  # The workbook itself is damaged, as the reply goes on to say.
        return ""


def _fit(form: FitForm, track: Tracker) -> Fitted:
    return fit_portfolio(form.task.name, form.portfolio, track, {**form.settle_columns(), **form.options()})
