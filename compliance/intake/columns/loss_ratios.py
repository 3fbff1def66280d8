"""Holds the columns that are used against the exhibit's own loss ratio, which a wrong reading does not reproduce."""

import re

from compliance.intake.columns.figures import Figures
from compliance.intake.columns.sources import Source
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name
from compliance.intake.meaning import AT_CURRENT_RATES, CLAIMS, COMPLETION, DEVELOPMENT, ON_LEVEL, PREMIUM
from compliance.intake.spelling import parted
from compliance.rulebook.vocabulary import STANDARD_COLUMNS
from compliance.sheets.amounts import Amount
from compliance.sheets.column_arithmetic import Series
from compliance.sheets.titles import parse_title

_LOSS_RATIO = re.compile(r"\b(?:(?:loss|benefit|claims?) ratio|[mb]?lr|l r|mbr|mcr)\b")
_OF_OTHER_FIGURES = re.compile(
    r"expect|target|permiss|trend|project|anticip|pricing|minimum|lifetime|cumul|itd|paid|written|credib|weight|prior"
    r"|rolling|adj|filed|complement|industry|manual|aca|federal"
)
_LEEWAY = 0.005
_SCALES = (1, 100)

_Row = list[float | None]


def ask_about_loss_ratios(sources: list[Source], figures: Figures, inquiry: Inquiry) -> None:
    table = figures.table
    used = {column for source in sources for column in source.columns}
    stated = [column for column in figures.columns if column not in used and _is_a_loss_ratio(table.header[column])]
    if not stated:
        return
    by_tag = [{own.field: own for own in sources if own.tag == tag} for tag in {source.tag for source in sources}]
    worked = [ratios for own in by_tag for ratios in _worked_out(own, figures)]
    has_figures_of_its_own = any(source.field not in STANDARD_COLUMNS for source in sources)
    if not worked or has_figures_of_its_own:
        return
    if any(_agrees(figures[column], ratios) for column in stated for ratios in worked):
        return
    spot = Spot(table, "column", stated[0])
    question = Question(
        "meaning",
        "loss ratio",
        f"In {short_name(table)}, {table.title_of(stated[0])} does not follow from the columns that are used.",
        {"as_read": "the loss ratio rests on figures that do not count here"},
        [spot],
        is_open_ended=True,
        advice="If a column of premium, claims or factors was missed, name it under columns.",
    )
    inquiry.ask(question)


def _is_a_loss_ratio(title: str) -> bool:
    text = " ".join(parse_title(parted(title)).words)
    return bool(_LOSS_RATIO.search(text)) and not _OF_OTHER_FIGURES.search(text) and "month" not in text


def _worked_out(sources: dict[str, Source], figures: Figures) -> list[_Row]:
    """Claims over premium, each as stated and as restated."""
    if CLAIMS not in sources or any(source.per or source.takes_the_latest for source in sources.values()):
        return []
    amounts = {field: _amounts(source, figures) for field, source in sources.items()}
    tops = [amounts[CLAIMS]]
    tops += [
        _times(amounts[CLAIMS], amounts[field], power)
        for field, power in ((DEVELOPMENT, 1), (COMPLETION, -1))
        if field in amounts
    ]
    bottoms = [amounts[field] for field in (PREMIUM, AT_CURRENT_RATES) if field in amounts]
    if PREMIUM in amounts and ON_LEVEL in amounts:
        bottoms.append(_times(amounts[PREMIUM], amounts[ON_LEVEL], 1))
    return [_times(top, bottom, -1) for top in tops for bottom in bottoms]


def _amounts(source: Source, figures: Figures) -> _Row:
    rows = zip(*(figures[column] for column in source.columns), strict=True)
    signs = [-1 if column in source.taken_off else 1 for column in source.columns]
    return [
        sum(-abs(part.value) if sign < 0 else part.value for part, sign in zip(parts, signs, strict=True) if part)
        if any(parts)
        else None
        for parts in rows
    ]


def _times(one: _Row, other: _Row, power: int) -> _Row:
    return [left * right**power if left is not None and right else None for left, right in zip(one, other, strict=True)]


def _agrees(stated: Series, worked: _Row) -> bool:
    """In most rows, since a total's ratio may be weighted otherwise."""
    pairs = [(one, other) for one, other in zip(stated, worked, strict=True) if one and other is not None]
    for scale in _SCALES:
        near = sum(one.is_near(Amount(scale * other, scale * _LEEWAY)) for one, other in pairs)
        if 2 * near >= len(pairs):
            return True
    return False
