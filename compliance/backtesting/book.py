"""A portfolio as arrays by period and risk, with the measures of size that its titles name."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from compliance.backtesting.calendar import periods_of
from compliance.errors import ComplianceError, listed, quoted
from compliance.estimation.fit import Remarks
from compliance.estimation.observations import Observations, read_observations
from compliance.estimation.sources.base import Flags, Portfolio
from compliance.figures.periods import YEAR, Period
from compliance.sheets.arrays import Codes, Floats, Labels
from compliance.sheets.titles import key_of, parse_title

_TITLES_BY_MEASURE = {
    "life_years": ("life years", "member years"),
    "member_months": ("member months",),
    "claim_count": ("claim count", "claim counts", "number of claims"),
    "in_force": ("in force", "policies in force", "subscribers"),
    "average_in_force": ("average in force",),
    "earned_premium": ("earned premium", "premium"),
}
MEASURES = tuple(_TITLES_BY_MEASURE)
_MOST_CELLS = 50_000_000
_AMOUNT = "incurred_claims"
COLUMNS = (*MEASURES, _AMOUNT)
"""What a portfolio can tell a rule."""
_COLUMN_BY_KEY = {key_of(title): measure for measure, titles in _TITLES_BY_MEASURE.items() for title in titles}
_COLUMN_BY_KEY[key_of(_AMOUNT)] = _AMOUNT


@dataclass(frozen=True, kw_only=True)
class Book:
    """Each array has a line for each period, from the earliest, and a column for each risk."""

    source: str
    risk_names: list[str]
    period_names: list[str]
    periods: list[Period]
    weight: Floats
    """Zero where there is no observation, as the ratio is."""
    ratio: Floats
    is_observed: Flags
    columns: Mapping[str, Floats]
    """By a rule's name for each. NaN where a cell is blank."""
    titles: Mapping[str, str]
    """The title from which each of those was read."""
    observations: Observations
    """The same weights and ratios as rows, for what a back-test shares with a fit."""
    remarks: Remarks


def read_book(portfolio: Portfolio, chosen_titles: Mapping[str, str], measure: str | None) -> Book:
    """Reads what `fit buhlmann` reads, and any further measures. `measure` says what the weight is."""
    titled = {}
    for title in portfolio.header:
        column = _column_named_by(title)
        if column:
            titled[title] = column
    data = read_observations(portfolio, chosen_titles, further_titles=list(titled))
    further = {title: column for title, column in titled.items() if title not in data.titles.values()}
    if "period" not in data.titles and further:
        data.remarks.warnings.append(f"Not used, for want of a period: {listed(map(quoted, further))}.")
        further = {}
    sizes = [title for title, column in further.items() if column in MEASURES]
    if sizes and "weight" not in data.titles:
        if len(sizes) > 1:
            choices = listed(map(quoted, sizes))
            raise ComplianceError.at(portfolio.name, f"{choices} could each be the weight. Choose with --weight.")
        return read_book(portfolio, {**chosen_titles, "weight": sizes[0]}, measure)
    if titled.get(data.titles.get("loss", "")) == _AMOUNT:
        further[data.titles["loss"]] = _AMOUNT

    periods = periods_of(data.period_names, data.titles.get("period", ""), data.source, data.remarks)
    order = sorted(range(len(periods)), key=periods.__getitem__)
    period_names = [data.period_names[code] for code in order]
    line_of_period = np.argsort(order)
    shape = (len(periods), len(data.risk_names))
    if shape[0] * shape[1] > _MOST_CELLS:
        raise ComplianceError.at(
            data.source, f"{shape[1]:,} risks by {shape[0]:,} periods are too many. Gather the periods into years."
        )
    cells = line_of_period[data.period] * shape[1] + data.risk
    weight = _spread(data.weight, cells, shape)

    titles = {}
    columns = {}
    measure = _measure_of_weight(data, measure)
    if measure:
        titles[measure] = data.titles.get("weight", "weight")
        columns[measure] = weight
    for title, values in _read_further(portfolio, data, further, line_of_period).items():
        column = further[title]
        if column in titles:
            both = listed([quoted(titles[column]), quoted(title)])
            raise ComplianceError.at(data.source, f"{both} both give {column}. Rename or remove one.")
        titles[column] = title
        columns[column] = np.where(weight > 0, values, 0)
    _add_the_other_exposure(columns)
    return Book(
        source=data.source,
        risk_names=data.risk_names,
        period_names=period_names,
        periods=sorted(periods),
        weight=weight,
        ratio=_spread(data.ratio, cells, shape),
        is_observed=weight > 0,
        columns=columns,
        titles=titles,
        observations=replace(data, period=line_of_period[data.period], period_names=period_names),
        remarks=data.remarks,
    )


def _add_the_other_exposure(columns: dict[str, Floats]) -> None:
    """Adds life years where there are only member months, and the reverse."""
    if "member_months" in columns and "life_years" not in columns:
        columns["life_years"] = columns["member_months"] / YEAR
    if "life_years" in columns and "member_months" not in columns:
        columns["member_months"] = columns["life_years"] * YEAR


def _column_named_by(title: str) -> str | None:
    """Returns what a title names. "In force ($)" counts no policies, and "Premium %" is no premium."""
    parsed = parse_title(title)
    column = _COLUMN_BY_KEY.get(parsed.key)
    if parsed.is_percent:
        return None
    if parsed.is_money and column not in ("earned_premium", _AMOUNT):
        return None
    return column


def _measure_of_weight(data: Observations, stated: str | None) -> str | None:
    """Returns what the weight measures, if its title or the user says."""
    title = data.titles.get("weight", "")
    if stated and not title and (data.weight == 1).all():
        raise ComplianceError.at(data.source, "--measure says what the weight is, but there is none. Give --weight.")
    by_title = _column_named_by(title)
    # Any other column of that title could as well hold amounts.
    if key_of(title) == "claims" and not parse_title(title).is_money and not (data.weight % 1).any():
        by_title = "claim_count"
    if stated and by_title and stated != by_title:
        raise ComplianceError.at(
            data.source, f"the weight is {quoted(title)}, but --measure says {stated}. Correct one of them."
        )
    return stated or by_title


def _read_further(
    portfolio: Portfolio, data: Observations, column_by_title: Mapping[str, str], line_of_period: Codes
) -> dict[str, Floats]:
    """Returns further columns by title, each by period and risk."""
    if not column_by_title:
        return {}
    risk_title, period_title = data.titles["risk"], data.titles["period"]
    read = portfolio.read([risk_title, period_title], list(column_by_title))
    risk = _codes_among(read.labels[risk_title], data.risk_names)
    period = _codes_among(read.labels[period_title], data.period_names)
    is_kept = (risk >= 0) & (period >= 0)
    shape = (len(data.period_names), len(data.risk_names))
    cells = (line_of_period[period] * shape[1] + risk)[is_kept]
    arrays = {}
    for title, values in read.numbers.items():
        is_negative = values < 0
        if column_by_title[title] in MEASURES and is_negative.any():
            place = read.places.of(int(is_negative.argmax()), title)
            raise ComplianceError.at(place, "a measure of size cannot be negative. Correct it.")
        arrays[title] = _spread(values[is_kept], cells, shape)
    return arrays


def _codes_among(labels: Labels, names: Sequence[str]) -> Codes:
    """Returns each row's position among the names, or -1."""
    if labels.names == names:
        return labels.codes
    position_by_name = {name: position for position, name in enumerate(names)}
    return np.array([position_by_name.get(name, -1) for name in labels.names])[labels.codes]


def _spread(values: Floats, cells: Codes, shape: tuple[int, int]) -> Floats:
    array = np.zeros(shape)
    array.ravel()[cells] = values
    return array
