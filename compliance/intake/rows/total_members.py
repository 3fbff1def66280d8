"""What a total shows of the rows that it adds up, which must outlast the total's being left out."""

from collections.abc import Mapping

from compliance.intake.places import OWN, UNKNOWN, Place
from compliance.intake.rows.record import ZERO, Record, flattened, groups_to_be_added
from compliance.intake.rows.sums import RecordSum
from compliance.rulebook.quantities import Column


def inform_members(record_sum: RecordSum, specs: Mapping[str, Column]) -> None:
    """Gives a total's members its place, the proof that they add up, and the figures that only it states."""
    total = record_sum.total
    members = record_sum.members
    if total.period:
        _place_within_the_state(total, members)
    for member in flattened(groups_to_be_added(members)):
        member.is_in_a_total = True
        member.summed_fields.update(record_sum.added_fields)
    are_of_one_series = len({member.series for member in members}) == 1
    if not total.period or not are_of_one_series:
        return
    for name in total.figures:
        if total.number(name) is None:
            continue
        if specs[name].is_added:
            _hand_down_amount(name, total, members, is_a_flow=specs[name].over_a_year == "sum")
        else:
            _hand_down_factor(name, total, members)


def date_by_members(record_sum: RecordSum) -> None:
    """Gives a total that is to count, and has no period, the months of its rows if those run without a gap."""
    total = record_sum.total
    periods = [member.period for member in record_sum.members if member.period]
    if total.period or len(periods) < len(record_sum.members):
        return
    months = {month for period in periods for month in range(period.first, period.last + 1)}
    if len(months) == max(months) - min(months) + 1:
        total.period = periods[0]._replace(first=min(months), last=max(months))
        total.faults = [fault for fault in total.faults if fault != total.when.fault]


def _place_within_the_state(total: Record, members: list[Record]) -> None:
    """Takes unknown places for the state's, where they add up to its row, or with rows that name no place."""
    is_the_states_row = total.place is not None and total.scope == OWN
    if not is_the_states_row and all(member.place for member in members):
        return
    for member in members:
        if member.scope == UNKNOWN:
            member.place = Place(OWN)


def _members_lacking(name: str, members: list[Record]) -> list[Record]:
    return [member for member in members if name not in member.figures and not member.faults]


def _hand_down_factor(name: str, total: Record, members: list[Record]) -> None:
    if len(_members_lacking(name, members)) == len(members):
        for member in members:
            member.figures[name] = total.figures[name]


def _hand_down_amount(name: str, total: Record, members: list[Record], *, is_a_flow: bool) -> None:
    """Keeps an amount that only the total states, such as the count over rows of benefits, for its rows together.

    Where only some of the rows lack it, the total shows that they add nothing.
    """
    lacking = _members_lacking(name, members)
    do_all_lack_it = len(lacking) == len(members)
    do_all_repeat_it = all(member.number(name) == total.number(name) for member in members)
    are_of_one_period = all(member.period == total.period for member in members)
    if are_of_one_period and (do_all_lack_it or do_all_repeat_it):
        first, *rest = members
        first.figures[name] = total.figures[name]
        for member in rest:
            member.figures[name] = ZERO
    elif (are_of_one_period or is_a_flow) and not do_all_lack_it:
        for member in lacking:
            member.figures[name] = ZERO
