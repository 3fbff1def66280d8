"""Holds the rows of a wider scope against the states' rows, so that the nation has each state once in each period."""

from fractions import Fraction

from compliance.errors import first_few
from compliance.intake.inquiry import Inquiry, Question, with_first
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, IN_FORCE, LIFE_YEARS, MEMBER_MONTHS, PREMIUM
from compliance.intake.places import (
    CLASS,
    ELSEWHERE,
    NATIONWIDE,
    OWN,
    THE_REST,
    Place,
    says_the_rest,
    states_excluded_in,
)
from compliance.intake.rows.record import A_PART, Record, grouped, in_use, leave_out_all, rows_named, spots_of, total_of

SMALL_NATION_DOUBT = "state_nation_too_small"
"""The id of the question about a nation that is less than its states."""

_SIZES = (PREMIUM, CLAIMS, CLAIM_COUNT, MEMBER_MONTHS, LIFE_YEARS, IN_FORCE)
_LARGEST_GAP_OF_A_NEAR_SUM = Fraction(1, 100)


def complete_the_nation(records: list[Record], inquiry: Inquiry) -> None:
    """Adds another state's rows to those of a nation that excludes it, as "Nationwide excl. Texas" does in Ohio."""
    wider = [record for record in in_use(records) if record.scope in (NATIONWIDE, ELSEWHERE)]
    has_a_whole_nation = any(record.scope == NATIONWIDE and not _excluded_by(record) for record in wider)
    for excluded, partial in grouped(wider, _excluded_by).items():
        if not excluded or any(record.place == THE_REST for record in partial):
            continue
        if has_a_whole_nation:
            leave_out_all(partial, "explained", A_PART)
            continue
        of_states = [record for record in wider if record.place and not _excluded_by(record)]
        lacking = [record for record in _within(partial, of_states) if record.place_name in excluded]
        absent = excluded - {record.place_name for record in lacking}
        for record in (*partial, *lacking):
            record.place = Place(NATIONWIDE)
            record.is_in_a_total = True
        has_a_whole_nation = True
        if absent:
            text = f"These rows exclude {first_few(sorted(absent))}, of which there are none: {rows_named(partial)}."
            ask_whether_usable([*partial, *lacking], "nation lacks states", text, inquiry)


def count_listed_states_once(records: list[Record], inquiry: Inquiry) -> None:
    """Leaves out the other states' rows that a row such as "All states except Texas" already holds."""
    rest = [record for record in in_use(records) if record.place == THE_REST]
    excluded = {name for record in rest for name in _excluded_by(record)}
    named = [record for record in in_use(records) if record.scope == ELSEWHERE and record.place != THE_REST]
    listed = [record for record in _within(rest, named) if record.place_name not in excluded]
    gaps = _gaps(rest, listed)
    if not listed or not (gaps or excluded):
        return
    texts = [text for record in rest for text in _texts_of(record)]
    is_the_rest_in_words = any(map(says_the_rest, texts))
    is_all_in_words = bool(excluded) and not is_the_rest_in_words
    could_hold_them = all(gap >= 0 for gap in gaps)
    is_near = any(abs(gap) <= _LARGEST_GAP_OF_A_NEAR_SUM for gap in gaps)
    is_exactly_their_sum = len(gaps) > 1 and not any(gaps)
    is_surely_held = (is_all_in_words and could_hold_them) or is_exactly_their_sum
    if not is_surely_held:
        is_nearly_their_sum = all(abs(gap) <= _LARGEST_GAP_OF_A_NEAR_SUM for gap in gaps)
        is_suspect = bool(excluded) or any("total" in record.words.lower() for record in rest)
        is_suspect_of_a_fitting_size = is_suspect and (could_hold_them or is_near)
        if not (is_all_in_words or is_nearly_their_sum or is_suspect_of_a_fitting_size):
            return
        is_likely = could_hold_them or is_nearly_their_sum
        if _ask_whether_held(rest, listed, inquiry, is_likely=is_likely) == "add":
            return
    leave_out_all(listed, "explained", A_PART)


def ask_about_a_small_nation(records: list[Record], inquiry: Inquiry) -> None:
    """Asks where the nationwide rows are less than the states' rows together."""
    nation = [record for record in in_use(records) if record.scope == NATIONWIDE]
    states = [record for record in in_use(records) if record.scope in (OWN, ELSEWHERE)]
    if not any(record.scope == ELSEWHERE for record in states):
        return
    # A row that excludes a state by name may hold the others, so it is no further part.
    parts = [record for record in states if not _excluded_by(record)]
    if any(gap < 0 for gap in _gaps(nation, parts)):
        text = f"The nationwide rows are less than the states' rows together: {rows_named(nation)}."
        ask_whether_usable(nation, "nation too small", text, inquiry)


def ask_about_missing_periods(records: list[Record], inquiry: Inquiry) -> None:
    """Asks where a wider scope ends before the state's own rows, or a part of the nation lacks a later period."""
    dated = [record for record in in_use(records) if record.period]
    own_periods = {record.known_period for record in dated if record.scope == OWN}
    if not own_periods:
        return
    latest = max(own_periods, key=lambda period: period.last)
    for scope in (NATIONWIDE, CLASS):
        wider = [record for record in dated if record.scope == scope]
        if wider and max(record.known_period.last for record in wider) < latest.last:
            text = f"The state's own rows run through {latest.label}, but the {scope} rows end earlier: "
            ask_whether_usable(wider, f"{scope} ends early", f"{text}{rows_named(wider)}.", inquiry)
    elsewhere = [record for record in dated if record.scope == ELSEWHERE]
    lacks = []
    for name, of_place in grouped(elsewhere, lambda record: record.place_name).items():
        periods = {record.known_period for record in of_place}
        # A state may have begun to sell later, so only the periods after its first are missed.
        later = sorted(period for period in own_periods if period.first > min(periods).first)
        missing = [period for period in later if not any(map(period.overlaps, periods))]
        if missing:
            lacks.append(f"{name} for {missing[0].label}")
    if lacks:
        text = f"The nation's periods cover different states, since there is no row of {first_few(lacks)}."
        ask_whether_usable(elsewhere, "nation uneven", text, inquiry)


def _texts_of(record: Record) -> list[str]:
    """Returns the words that may say whose a record is."""
    texts = [*record.labels.values(), record.heading, record.block]
    if record.tag.place:
        texts += [record.table.header[column] for column in record.figure_columns]
    return texts


def _excluded_by(record: Record) -> frozenset[str]:
    return frozenset().union(*map(states_excluded_in, _texts_of(record)))


def _within(wholes: list[Record], parts: list[Record]) -> list[Record]:
    """Returns the parts that share a coverage and some months with any of the wholes."""
    spans = {(whole.choices, whole.known_period) for whole in wholes}
    return [
        part
        for part in parts
        if any(part.choices == choices and period.overlaps(part.known_period) for choices, period in spans)
    ]


def _gaps(wholes: list[Record], parts: list[Record]) -> list[Fraction]:
    """Returns by what share the wholes exceed the parts, in each period and size. It is zero within their rounding."""
    parts_by_period = grouped(parts, lambda record: (record.period, record.choices))
    gaps = []
    for key, of_period in grouped(wholes, lambda record: (record.period, record.choices)).items():
        for name in _SIZES:
            having = [part for part in parts_by_period.get(key, []) if part.number(name) is not None]
            if name not in (PREMIUM, CLAIMS):
                # A count may be repeated on each benefit's row.
                having = list({(part.place, part.number(name)): part for part in having}.values())
            summed = total_of(name, having)
            if summed <= 0 or all(whole.number(name) is None for whole in of_period):
                continue
            gap = total_of(name, of_period) - summed
            figures = [record.figures[name] for record in (*of_period, *having) if name in record.figures]
            if abs(gap) <= sum(figure.rounding for figure in figures):
                gap = Fraction(0)
            gaps.append(gap / summed)
    return gaps


def _ask_whether_held(rest: list[Record], listed: list[Record], inquiry: Inquiry, *, is_likely: bool) -> str:
    names = first_few(dict.fromkeys(record.place_name for record in listed))
    choices = {"included": "they include those states", "add": "those states are added to them"}
    if not is_likely:
        choices = with_first("add", choices)
    text = f"These rows may or may not include {names}: {rows_named(rest)}."
    return inquiry.ask(Question(kind="state", subject="rest", text=text, choices=choices, spots=spots_of(rest)))


def ask_whether_usable(wider: list[Record], subject: str, text: str, inquiry: Inquiry) -> None:
    """Offers to leave the rows out, so that the doubt stops only a result that rests on them."""
    choices = {"use": "the rows are used as they stand", "leave_out": "they are left out"}
    question = Question(kind="state", subject=subject, text=text, choices=choices, spots=spots_of(wider))
    if inquiry.ask(question) == "leave_out":
        leave_out_all(wider, "set_aside", "Incomplete wider experience")
