"""Works out where a chart's lines, ticks and marks go. templates/parts.html draws them as SVG.

Lengths are in points, and y grows downward, as it does in SVG.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.curves import Curve
from compliance.errors import capitalized, listed
from compliance.figures.periods import YEAR, Period
from compliance.figures.showing import show
from compliance.formats.chart_frame import NARROW_WIDTH, Frame, Label, Position, round_ticks

_LOW_HEIGHT = 120
_MOST_YEARS_LABELLED = 8
_WIDTH_OF_A_TICK = 48
_WIDTH_OF_A_PERIOD_LETTER = 4.5
_LETTERS_BETWEEN_PERIODS = 4
_WIDTH_OF_A_MARK_LETTER = 4.2
_WIDTH_OF_A_NARROW_MARK_LETTER = 3.2
_LEAST_ROOM_AROUND_RATIOS = 0.05
_HEIGHT_OF_A_RANGE = 16
_LONGEST_RANGE_NAME = 44
_TOP_OF_AN_EMPTY_AXIS = 0.1

_RatiosByScope = Mapping[str, Sequence[tuple[Period, Fraction]]]


class Line(NamedTuple):
    """One line of a chart."""

    name: str
    points: str
    """As SVG's polyline takes them: "x,y x,y"."""
    dots: Sequence[Position] = ()


class Range(NamedTuple):
    """A named figure, with an interval around it."""

    name: str
    low: float
    value: float
    high: float


class Chart(NamedTuple):
    """All that the template needs to draw a chart. `left` to `bottom` are the edges of the plotted area."""

    width: int
    height: int
    left: float
    right: float
    top: float
    bottom: float
    x_ticks: list[Label]
    y_ticks: list[Label]
    x_title: Label
    lines: list[Line]
    labels: list[Label]
    here: Position | None = None
    """The mark that shows where the filing stands."""
    is_one_ink: bool = False
    """Whether the lines are drawn alike, since their places tell them apart."""


def curve_chart(curve: Curve, width: int, height: int, here: str) -> Chart:
    """Returns the chart of credibility as a block grows. `here` is the text beside the filing's own mark."""
    largest_size = float(curve.points[-1][0])
    x_ticks = [tick for tick in round_ticks(0, largest_size, width // _WIDTH_OF_A_TICK) if tick <= largest_size]
    if width < NARROW_WIDTH:
        x_ticks = [0, x_ticks[-1]]
    frame = Frame(width=width, height=height, x_span=(0, largest_size), y_ticks=_curve_y_ticks(curve, height))
    mark = frame.position(*curve.here)
    line = Line("", _polyline([frame.position(*point) for point in curve.points]))
    chart = _chart(frame, _number_texts(x_ticks), _curve_title(curve, frame), [line])
    return chart._replace(labels=[_mark_label(here, mark, curve, frame)], here=mark)


def _curve_y_ticks(curve: Curve, height: int) -> list[float]:
    is_low = height <= _LOW_HEIGHT
    if not curve.is_adjustment:
        if is_low:
            return [0, 0.5, 1]
        return [0, 0.25, 0.5, 0.75, 1]
    highest = float(max(value for _, value in curve.points)) or _TOP_OF_AN_EMPTY_AXIS
    if is_low:
        return round_ticks(0, highest, intervals=2)
    return round_ticks(0, highest, intervals=4)


def _curve_title(curve: Curve, frame: Frame) -> str:
    title = curve.measure
    if curve.in_proportion:
        title += f", with {listed(curve.in_proportion)}"
        if not frame.is_narrow:
            title += " in proportion"
    return capitalized(title)


def _mark_label(text: str, mark: Position, curve: Curve, frame: Frame) -> Label:
    """Places the text beside the mark, on a side where the curve leaves room."""
    x, y = mark
    letter_width = _WIDTH_OF_A_NARROW_MARK_LETTER if frame.is_narrow else _WIDTH_OF_A_MARK_LETTER
    fits_on_the_right = x <= frame.width - 6 - letter_width * len(text)
    # Right of and below the mark lies the area under a rising curve, which is empty.
    if fits_on_the_right:
        label = Label(x=x + 6, y=y + 10, text=text, anchor="start")
    else:
        label = Label(x=x - 4, y=y + 14, text=text, anchor="end")

    if curve.is_adjustment:
        # These curves fall, so the room is above on the right, and below on the left.
        has_room_below = y + 8 < frame.bottom
        if has_room_below and not fits_on_the_right:
            return label._replace(y=min(y + 14, frame.bottom - 2))
        return label._replace(y=max(y - 4, 8))

    is_near_the_axis = y > frame.bottom - 16
    if not is_near_the_axis:
        return label
    level_with_mark = min(y + 4, frame.bottom - 3)
    if fits_on_the_right:
        return label._replace(x=label.x + 4, y=level_with_mark)
    return label._replace(x=label.x - 4, y=level_with_mark)


def loss_ratio_chart(by_scope: _RatiosByScope, width: int, height: int) -> Chart:
    """Returns the chart of each scope's loss ratios. Each period stands at its midpoint, on an axis of years."""
    points = [point for scope_points in by_scope.values() for point in scope_points]
    periods = {_year_of(period): period for period, _ in points}
    first, last = min(periods), max(periods)
    y_ticks = _ratio_ticks([float(ratio) for _, ratio in points])
    frame = Frame(width=width, height=height, x_span=(first - 0.5, last + 0.5), y_ticks=y_ticks)

    lines = []
    for scope, scope_points in by_scope.items():
        dots = [frame.position(_year_of(period), ratio) for period, ratio in scope_points]
        lines.append(Line(scope, _polyline(dots), dots))
    title = "Period"
    if all(period.is_calendar_year for period in periods.values()):
        title = "Year"
    chart = _chart(frame, _period_texts(periods, width), title, lines)
    if last - first >= _MOST_YEARS_LABELLED:
        return chart
    return chart._replace(labels=_ratio_labels(points, frame))


def _year_of(period: Period) -> float:
    return float(period.midpoint / YEAR)


def _ratio_ticks(ratios: Sequence[float]) -> list[float]:
    """Returns ticks that leave room around the ratios, and go below zero only if a ratio does."""
    lowest, highest = min(ratios), max(ratios)
    room = max(_LEAST_ROOM_AROUND_RATIOS, (highest - lowest) / 5)
    start = lowest - room
    if lowest >= 0:
        start = max(0, start)
    return round_ticks(start, highest + room, intervals=5)


def _period_texts(periods: Mapping[float, Period], width: int) -> dict[float, str]:
    """Returns the names of the latest period and of as many earlier ones as fit, by their places on the axis."""
    first, last = min(periods), max(periods)
    letters = max(len(period.label) for period in periods.values()) + _LETTERS_BETWEEN_PERIODS
    years_for_a_name = _WIDTH_OF_A_PERIOD_LETTER * letters * (last - first + 1) / width
    ticks = [last]
    for year in sorted(periods, reverse=True):
        if ticks[-1] - year >= years_for_a_name:
            ticks.append(year)
    return {tick: periods[tick].label for tick in ticks}


def _ratio_labels(points: Sequence[tuple[Period, Fraction]], frame: Frame) -> list[Label]:
    """Writes each ratio above its dot, or below it where another scope's dot stands higher."""
    labels = []
    for period, ratio in points:
        highest = max(rival for rival_period, rival in points if rival_period.midpoint == period.midpoint)
        x, y = frame.position(_year_of(period), ratio)
        text = show(ratio, "ratio", places=3)
        if ratio < highest:
            labels.append(Label(x, y + 11, text))
        else:
            labels.append(Label(x, y - 6, text))
    return labels


def series_chart(
    series: Mapping[str, Sequence[tuple[float, float]]], width: int, height: int, x_title: str, *, is_share: bool
) -> Chart:
    """Returns a chart of named lines, whose axes start at zero. Its heights are shares, or else amounts."""
    all_points = [point for points in series.values() for point in points]
    largest_x = max(x for x, _ in all_points) or 1
    largest_y = max(y for _, y in all_points) or 1
    x_ticks = round_ticks(0, largest_x, width // _WIDTH_OF_A_TICK)
    frame = Frame(width=width, height=height, x_span=(0, x_ticks[-1]), y_ticks=round_ticks(0, largest_y, intervals=5))
    lines = []
    for name, points in series.items():
        lines.append(Line(name, _polyline([frame.position(*point) for point in points])))
    chart = _chart(frame, _number_texts(x_ticks), x_title, lines)
    if is_share:
        return chart
    return chart._replace(y_ticks=[frame.y_label(tick, _amount_text(tick)) for tick in frame.y_ticks])


def range_chart(ranges: Sequence[Range], width: int, x_title: str) -> Chart:
    """Returns a chart with a line for each range, from the top. An upright marks the value of the first."""
    names = [_shortened(figure.name) for figure in ranges]
    x_ticks = round_ticks(0, max(figure.high for figure in ranges) or 1, intervals=5)
    height = _HEIGHT_OF_A_RANGE * (len(ranges) + 2)
    frame = Frame(width=width, height=height, x_span=(0, x_ticks[-1]), y_ticks=[0, len(ranges)])
    frame.left += round(_WIDTH_OF_A_MARK_LETTER * max(map(len, names))) - _HEIGHT_OF_A_RANGE
    y_ticks = [frame.y_label(0, "")]
    lines = []
    for level, name, figure in zip(range(len(ranges), 0, -1), names, ranges, strict=True):
        y_ticks.append(frame.y_label(level, name))
        ends = [frame.position(figure.low, level), frame.position(figure.high, level)]
        lines.append(Line("", _polyline(ends), [frame.position(figure.value, level)]))
    upright = [frame.position(ranges[0].value, level) for level in (0, len(ranges))]
    chart = _chart(frame, _number_texts(x_ticks), x_title, [*lines, Line("", _polyline(upright))])
    return chart._replace(y_ticks=y_ticks, is_one_ink=True)


def _shortened(name: str) -> str:
    if len(name) <= _LONGEST_RANGE_NAME:
        return name
    return name[: _LONGEST_RANGE_NAME - 1] + "…"


def _chart(frame: Frame, x_texts: Mapping[float, str], x_title: str, lines: list[Line]) -> Chart:
    """Returns a chart of the lines, with percentages up its side."""
    return Chart(
        width=frame.width,
        height=frame.height,
        left=frame.left,
        right=frame.right,
        top=frame.top,
        bottom=frame.bottom,
        x_ticks=[frame.x_label(tick, text) for tick, text in x_texts.items()],
        y_ticks=[frame.y_label(tick, _percent_text(tick)) for tick in frame.y_ticks],
        x_title=frame.x_title(x_title),
        lines=lines,
        labels=[],
    )


def _number_texts(ticks: Sequence[float]) -> dict[float, str]:
    return {tick: f"{tick:,.10g}" for tick in ticks}


def _percent_text(share: float) -> str:
    return f"{round(share * 100, 6):,g}%"


def _amount_text(amount: float) -> str:
    if amount >= 1e6:
        return f"{amount / 1e6:g}m"
    if amount >= 1e3:
        return f"{amount / 1e3:g}k"
    return f"{amount:g}"


def _polyline(positions: Sequence[Position]) -> str:
    return " ".join(f"{x},{y}" for x, y in positions)
