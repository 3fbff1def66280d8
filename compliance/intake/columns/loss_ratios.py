"""Holds the columns that are used against the exhibit's own loss ratio, which wrong columns do not reproduce."""

import operator
from collections.abc import Callable
from statistics import median
from typing import TypeAlias

from compliance.errors import first_few
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Source, columns_used_by, sources_by_field
from compliance.intake.columns.workings import change_by
from compliance.intake.inquiry import Inquiry, Question, column_spots, short_name
from compliance.intake.meaning import AT_CURRENT_RATES, CLAIMS, COMPLETION, DEVELOPMENT, ON_LEVEL, PREMIUM
from compliance.intake.spelling import with_spaces
from compliance.patterns import lazy_pattern
from compliance.rulebook.vocabulary import STANDARD_COLUMNS
from compliance.sheets.sums.amounts import Amount
from compliance.sheets.sums.column_arithmetic import Series
from compliance.sheets.titles import parse_title

_LOSS_RATIO = lazy_pattern(r"\b(?:(?:loss|benefit|claims?) ratio|[mb]?lr|l r|mbr|mcr)\b")
_OF_OTHER_FIGURES = lazy_pattern(
    r"expect|target|permiss|trend|project|anticip|pricing|minimum|lifetime|cumul|itd|paid|written|credib|weight|prior"
    r"|rolling|adj|filed|complement|industry|manual|aca|federal|month"
)
_TOLERANCE = 0.005
_SCALES = (1, 100)
"""A loss ratio is written as 0.8 or as 80."""
_GREATEST_PLAIN_RATIO = 5
_FIELDS_OF_A_RATIO = (CLAIMS, PREMIUM, AT_CURRENT_RATES, ON_LEVEL, DEVELOPMENT, COMPLETION)

_ValuesByRow: TypeAlias = list[float | None]


def ask_about_loss_ratios(sources: list[Source], numbers: NumberColumns, inquiry: Inquiry) -> None:
    """Raises a doubt if the table states loss ratios, and none follows from the sources. Notes single rows."""
    table = numbers.table
    used_columns = set(columns_used_by(sources))
    unused_columns = [column for column in numbers.columns if column not in used_columns]
    ratio_columns = [column for column in unused_columns if _is_a_loss_ratio(table.header[column])]
    if not ratio_columns:
        return
    # A rule that has figures of its own may define the ratio in its own way.
    if any(source.field not in STANDARD_COLUMNS for source in sources):
        return
    worked_ratios = []
    for tag in dict.fromkeys(source.tag for source in sources):
        worked_ratios += _work_out_loss_ratios(sources_by_field(sources, tag), numbers)
    if not worked_ratios:
        return
    followed_columns = [
        column
        for column in ratio_columns
        if any(_agrees_in_most_rows(numbers[column], worked) for worked in worked_ratios)
    ]
    for column in followed_columns:
        disagreement = _describe_odd_rows(column, worked_ratios, sources, numbers)
        if disagreement:
            inquiry.note_disagreement("printed_ratio", "A loss ratio that its row does not give", disagreement)
    if followed_columns:
        return
    title = table.title_of(ratio_columns[0])
    question = Question(
        kind="meaning",
        subject="loss ratio",
        text=f"In {short_name(table)}, {title} does not follow from the columns that are used.",
        choices={"as_read": "the loss ratio rests on figures that do not count here"},
        spots=column_spots(table, [ratio_columns[0]]),
        is_open_ended=True,
        advice="If a column of premium, claims or factors was missed, name it under columns.",
        disagreement=_describe_odd_rows(ratio_columns[0], worked_ratios, sources, numbers),
    )
    inquiry.ask(question)


def _is_a_loss_ratio(title: str) -> bool:
    text = " ".join(parse_title(with_spaces(title)).words)
    return bool(_LOSS_RATIO.search(text)) and not _OF_OTHER_FIGURES.search(text)


def _work_out_loss_ratios(sources: dict[str, Source], numbers: NumberColumns) -> list[_ValuesByRow]:
    """Returns claims over premium in every way, with each as stated and as restated."""
    if CLAIMS not in sources or any(source.per or source.takes_the_latest for source in sources.values()):
        return []
    values = {field: _values_of(source, numbers) for field, source in sources.items()}
    all_claims = []
    for claims in (values[CLAIMS], _amended(values[CLAIMS], sources[CLAIMS], numbers)):
        all_claims.append(claims)
        if DEVELOPMENT in values:
            all_claims.append(_row_by_row(operator.mul, claims, values[DEVELOPMENT]))
        if COMPLETION in values:
            all_claims.append(_row_by_row(operator.truediv, claims, values[COMPLETION]))
    all_premiums = [values[field] for field in (PREMIUM, AT_CURRENT_RATES) if field in values]
    if PREMIUM in values:
        all_premiums.append(_amended(values[PREMIUM], sources[PREMIUM], numbers))
    if PREMIUM in values and ON_LEVEL in values:
        all_premiums.append(_row_by_row(operator.mul, values[PREMIUM], values[ON_LEVEL]))
    return [_row_by_row(operator.truediv, claims, premium) for claims in all_claims for premium in all_premiums]


def _values_of(source: Source, numbers: NumberColumns) -> _ValuesByRow:
    """Adds up a source's columns in each row. A row in which all are empty gives None."""
    values: _ValuesByRow = []
    for amounts in zip(*(numbers[column] for column in source.columns), strict=True):
        terms = []
        for column, amount in zip(source.columns, amounts, strict=True):
            if amount is None:
                continue
            if column in source.taken_off:
                terms.append(-abs(amount.value))
            elif column in source.reversed_columns:
                terms.append(-amount.value)
            else:
                terms.append(amount.value)
        if terms:
            values.append(sum(terms))
        else:
            values.append(None)
    return values


def _amended(values: _ValuesByRow, source: Source, numbers: NumberColumns) -> _ValuesByRow:
    """Returns a source's values with its amendments, but for those that are for each member."""
    terms = [term for term in source.amendments if not term.per]
    amended: _ValuesByRow = []
    for position, value in enumerate(values):
        if value is None:
            amended.append(None)
        else:
            amended.append(value + sum(change_by(term, position, numbers) for term in terms))
    return amended


def _row_by_row(operation: Callable[[float, float], float], lefts: _ValuesByRow, rights: _ValuesByRow) -> _ValuesByRow:
    """Multiplies or divides two columns. A row gives None if either is empty, or if the right one is zero."""
    results: _ValuesByRow = []
    for left, right in zip(lefts, rights, strict=True):
        if left is None or not right:
            results.append(None)
        else:
            results.append(operation(left, right))
    return results


def _agrees_in_most_rows(stated_ratios: Series, worked_ratios: _ValuesByRow) -> bool:
    """Tells whether half the rows or more agree. Not all need to, since a total's ratio may be weighted otherwise."""
    all_pairs = zip(stated_ratios, worked_ratios, strict=True)
    compared = sum(stated is not None and worked is not None for stated, worked in all_pairs)
    return any(2 * _count_agreeing(stated_ratios, worked_ratios, scale) >= compared for scale in _SCALES)


def _count_agreeing(stated_ratios: Series, worked_ratios: _ValuesByRow, scale: int) -> int:
    pairs = zip(stated_ratios, worked_ratios, strict=True)
    return sum(_agrees(stated, worked, scale) for stated, worked in pairs)


def _agrees(stated: Amount | None, worked: float | None, scale: int, share_rounded: float = 0) -> bool:
    if stated is None or worked is None:
        return False
    return stated.is_near(Amount(scale * worked, scale * (_TOLERANCE + abs(worked) * share_rounded)))


def _describe_odd_rows(
    column: int, worked_ratios: list[_ValuesByRow], sources: list[Source], numbers: NumberColumns
) -> str:
    """Gives both figures for the rows whose loss ratio no way of working gives. It is empty if there are none."""
    stated_ratios = numbers[column]
    scale = 1
    if median(map(abs, numbers.values(column) or [0])) > _GREATEST_PLAIN_RATIO:
        scale = 100
    usual_way = max(worked_ratios, key=lambda worked: _count_agreeing(stated_ratios, worked, scale))
    used_columns = list(columns_used_by([source for source in sources if source.field in _FIELDS_OF_A_RATIO]))
    cases = []
    for position, (stated, worked) in enumerate(zip(stated_ratios, usual_way, strict=True)):
        if stated is None or worked is None:
            continue
        amounts = [numbers[used][position] for used in used_columns]
        share_rounded = sum(amount.rounding / abs(amount.value) for amount in amounts if amount and amount.value)
        if any(_agrees(stated, way[position], either, share_rounded) for way in worked_ratios for either in _SCALES):
            continue
        period = numbers.period_at(position) or "one row"
        cases.append(f"{stated.value / scale:.1%} for {period}, but that row's claims and premium give {worked:.1%}")
    if not cases:
        return ""
    return f"“{numbers.table.header[column]}” is printed as {first_few(cases, separator='; as ')}."
