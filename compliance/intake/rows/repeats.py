"""A figure that stands on several rows of one period, as a count of members does on each benefit's row."""

from fractions import Fraction

from compliance.errors import quoted
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, short_name
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, PREMIUM
from compliance.intake.rows.record import NOTHING, Record, grouped, in_use, labels_but, of_one_period, spots_of
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.titles import parse_title
from compliance.sheets.totals import are_beyond_chance

_EXPOSURES = ("in_force", "average_in_force", "life_years", "member_months")
_SECTIONS = "the headings"


def count_repeats_once(records: list[Record], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
    groups = [group for group in of_one_period(records) if not group[0].table.is_typed]
    several = [record for group in groups for record in group]
    added = [name for name, spec in vocabulary.columns.items() if spec.is_added]
    for title in dict.fromkeys([*(title for record in several for title in record.labels), _SECTIONS]):
        if sets := _sets_differing_in(title, in_use(several)):
            for name in added:
                _settle(name, title, sets, added, inquiry)


def _label(title: str, record: Record) -> str:
    return f"{record.block} {record.heading}" if title == _SECTIONS else record.labels.get(title, "")


def _sets_differing_in(title: str, records: list[Record]) -> list[list[Record]]:
    def rest(record: Record) -> tuple[object, ...]:
        others = tuple(record.labels.items()) if title == _SECTIONS else labels_but(title, record)
        return record.series, record.period, others

    return [own for own in grouped(records, rest).values() if len({_label(title, record) for record in own}) > 1]


def _settle(name: str, title: str, sets: list[list[Record]], added: list[str], inquiry: Inquiry) -> None:
    filled = [own for own in sets if any(record.number(name) for record in own)]
    if not filled or name == CLAIMS:
        return
    labels = {_label(title, record) for own in sets for record in own}
    are_benefits = all(trade.BENEFITS & set(parse_title(label).words) for label in labels)
    if all(len({record.number(name) for record in own}) == 1 for own in filled) and any(
        _differs(other, filled) for other in added
    ):
        is_once = _is_once(name, title, filled, inquiry, are_benefits=are_benefits)
    elif not are_benefits:
        is_once = False
    elif name in (*_EXPOSURES, PREMIUM) and all(sum(name in record.figures for record in own) == 1 for own in filled):
        is_once = not any(record.faults for own in filled for record in own)
    else:
        is_on_several = any(sum(bool(record.number(name)) for record in own) > 1 for own in filled)
        is_once = name in _EXPOSURES and is_on_several and _asked(name, title, filled, inquiry, is_likely=True)
    if is_once:
        _count_once(name, title, filled, inquiry)


def _differs(name: str, sets: list[list[Record]]) -> bool:
    return any(len({record.number(name) for record in own}) > 1 for own in sets)


def _is_once(name: str, title: str, sets: list[list[Record]], inquiry: Inquiry, *, are_benefits: bool) -> bool:
    if are_benefits and name != CLAIM_COUNT:
        return True
    if any(name in record.summed for own in sets for record in own):
        return False
    values = {own[0].number(name) or Fraction(0) for own in sets}
    is_beyond_chance = are_beyond_chance(map(float, values))
    is_a_segment = title == _SECTIONS or bool(
        (trade.SEGMENT_TITLES - {"coverage", "peril"}) & set(parse_title(title).words)
    )
    if is_beyond_chance and len(values) > 1 and not is_a_segment and name != CLAIM_COUNT:
        return True
    return _asked(name, title, sets, inquiry, is_likely=is_beyond_chance and name != CLAIM_COUNT)


def _asked(name: str, title: str, sets: list[list[Record]], inquiry: Inquiry, *, is_likely: bool) -> bool:
    first = sets[0][0]
    column = first.table.title_of(first.columns[name][0]) if name in first.columns else name
    text = f"In {short_name(first.table)}, the rows of one period may each repeat the same {column}."
    choices = {"once": "it counts once, at its largest", "add": "the rows are added up"}
    if not is_likely:
        choices = dict(reversed(choices.items()))
    spots = spots_of(record for own in sets for record in own)
    return inquiry.ask(Question("repeated", f"{name} {title}", text, choices, spots)) == "once"


def _count_once(name: str, title: str, sets: list[list[Record]], inquiry: Inquiry) -> None:
    for own in sets:
        largest = max(own, key=lambda record: record.number(name) or 0)
        for record in own:
            if record is not largest:
                record.figures[name] = NOTHING
    across = title if title == _SECTIONS else quoted(title)
    inquiry.say(sets[0][0].table, f"{name} counts once for each period, and is not added up over {across}.")
