"""Puts the page's words in place of the keys and the options in what a fit says."""

import re
from collections.abc import Iterable

from compliance.errors import ComplianceError, Problem, capitalized
from compliance.web.exchange.replies import field_place, refusal
from compliance.web.fitting.form import FitForm
from compliance.web.fitting.laws import laws_to_test
from compliance.web.settings import current_settings

_ADVICE = {
    r"It needs an input, as in \S+( \(or [^)]*\))?\.": (
        "It needs a choice that the data does not make. If that is a coverage, tick it under “Standards to test”."
    ),
    r"give their months as member_months": "give their months in a column, and choose it under --member-months",
    r"(Choose|say so) with --": r"\1 under --",
    r"Give --weight": "Choose its column under --weight",
    r"use fit buhlmann with --process poisson or binomial": "choose Poisson or binomial counts under --process",
    r"Use --detrend to restate each period at the last one's level": "Tick --detrend",
    r"([Uu]se) --detrend": r"\1 the tick --detrend",
    r"without --process": "with --process estimated from the periods",
    r"Leave out detrend or process": "Untick --detrend, or have --process estimated from the periods",
    r"Drop --detrend": "Untick --detrend",
    r'Name one: with "sheet:" in a filing, or with --sheet\.': "Choose one under “Sheet”.",
    r"Name it with (--[a-z-]+) TITLE": r"Choose it under \1",
    r'in a filing add "decimal: point" or "decimal: comma"': "write the numbers without separators for thousands",
}
_KEY = r"(?P<key>\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b)"
_OPTION = r"--(?P<option>[a-z][a-z-]*)(?: (?P<value>[A-Za-z_]+)\b)?"
_LABELS = {
    "process": "Kind of count",
    "detrended_to": "Restated at the level of period",
    "persistency": "Share of members who stay",
    "complement": "What weights the collective mean",
    "within_variance": "Variance within a risk",
    "between_variance": "Variance between risks",
    "k": "k, the weight that earns a credibility of one half",
    "mean_1": "Mean in the first year",
    "mean_2": "Mean in the second year",
    "year_2_scale": "Factor that brings the second year to the level of the first",
    "a11": "Variance of a member's claims (a11)",
    "a12": "Covariance of a member's two years (a12)",
    "b11": "Covariance of two members in one year (b11)",
    "b12": "Covariance of two members across the years (b12)",
    "k1": "Credibility of one member (k1)",
    "k2": "What one member foretells of another (k2)",
    "k3": "Correlation of two members in one year (k3)",
}


def label_of(name: str) -> str:
    """Returns the words for a parameter, a table or a column of a fit."""
    return _LABELS.get(name) or capitalized(name.replace("_", " "))


class FitWords:
    """Rewords messages about one form. The file's name, its titles and all that is quoted stay as they are."""

    def __init__(self, form: FitForm, titles: Iterable[str] = ()) -> None:
        self._form = form
        self._options = {option.name: option for option in form.task.options}
        if form.task.measure:
            self._options["measure"] = form.task.measure
        self._labels = {role.name: role.label for role in form.task.roles}
        self._labels |= {name: option.label for name, option in self._options.items()}
        standards = current_settings().standards
        self._titles = {standard.file.id: standard.file.title for standard in standards if "-" in standard.file.id}
        self._titles |= laws_to_test(standards)
        laws = "|".join(map(re.escape, sorted(self._titles, key=len, reverse=True))) or "(?!)"
        own_texts = sorted({form.upload.name, *titles} - {""}, key=len, reverse=True)
        own_pattern = "|".join(map(re.escape, own_texts)) or "(?!)"
        # In 'read life_years from "life_years"', the first is our key and no title. So is one after "says".
        own_pattern = f'(?<!says )(?:{own_pattern})(?! from ")'
        self._parts = re.compile(rf'"[^"]*"|(?<![\w-])(?:{own_pattern}|(?P<law>{laws}))(?![\w-])|{_OPTION}|{_KEY}')

    def __call__(self, message: str) -> str:
        """Returns the message in the page's words."""
        for pattern, words in _ADVICE.items():
            message = re.sub(pattern, words, message)
        return self._parts.sub(self._reword, message)

    def refusal(self, error: ComplianceError) -> dict[str, object]:
        """Returns the reply to bad input, with a problem about an option beside its field."""
        return refusal(map(self._at_its_field, error.details), self)

    def _at_its_field(self, problem: Problem) -> Problem:
        name = problem.place.removeprefix("--").replace("-", "_")
        if name not in self._options:
            return problem
        key = name if name == "measure" else self._form.option_key(name)
        return Problem(place=field_place(key), message=capitalized(problem.message))

    def _reword(self, part: re.Match[str]) -> str:
        if part["law"]:
            return self._titles[part["law"]]
        if part["key"] in _LABELS:
            return f"“{_LABELS[part['key']]}”"
        if part["key"]:
            return part["key"].replace("_", " ")
        if not part["option"]:
            return part[0]
        name = part["option"].replace("-", "_")
        choices = {}
        if name in self._options:
            choices = dict(self._options[name].choices)
        words = "an option of the command line"
        if name in self._labels:
            words = f"“{self._labels[name]}”"
        if part["value"] in choices:
            return f"“{choices[part['value']]}” under {words}"
        if part["value"] and not part["value"].isupper():
            return f"{words} {part['value']}"
        return words
