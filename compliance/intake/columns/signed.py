"""Reads a net amount whose titles tell its sign, as "Risk adjustment received" and "Risk adjustment paid" do."""

from compliance.errors import listed
from compliance.intake import trade_words as trade
from compliance.intake.columns.candidates import Candidates
from compliance.intake.columns.sources import Source
from compliance.intake.inquiry import Inquiry, Question, column_spots, short_name
from compliance.intake.meaning import CLAIMS, PREMIUM, Role
from compliance.intake.spelling import words_of
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.quantities import Signs
from compliance.sheets.sums.column_arithmetic import signed_parts_of
from compliance.sheets.table import TextTable

_AS_PRINTED = "as_printed"
_REVERSE = "reverse"
_LEAVE_OUT = "leave_out"
_WORDS_THAT_LEAVE_OUT = trade.WITHOUT | {"before", "gross"}


def signed_source(candidates: Candidates, signs: Signs) -> Source | None:
    """Returns the columns that add up to a net amount, and says which of them have their sign reversed."""
    columns = candidates.named_by_the_user() or _without_parts_of_a_net(candidates)
    treatments: dict[int, str] = {}
    directions_seen = set()
    for column in columns:
        direction = _direction_of(candidates.table.header[column], signs)
        is_a_rival = direction in directions_seen and not candidates.meanings[column].is_named
        directions_seen.add(direction)
        treatments[column] = _treatment_of(column, direction, candidates, signs, is_a_rival=is_a_rival)
        if treatments[column] == _LEAVE_OUT:
            candidates.strike_off(column, "Left out of the net amount")
    used = tuple(column for column in columns if treatments[column] != _LEAVE_OUT)
    if not used:
        return None
    reversed_columns = tuple(column for column in used if treatments[column] == _REVERSE)
    return Source(field=candidates.field, columns=used, tag=candidates.tag, reversed_columns=reversed_columns)


def ask_about_net_amounts_within(
    sources: list[Source], table: TextTable, vocabulary: Vocabulary, inquiry: Inquiry
) -> None:
    """Asks about premium or claims whose title includes a net amount, which may then count wrongly or twice."""
    given_fields = {source.field for source in sources}
    for source in sources:
        if source.field not in (PREMIUM, CLAIMS):
            continue
        for column in source.columns:
            title = table.header[column]
            net_amounts = vocabulary.net_amounts_named_in(title)
            if source.field == CLAIMS:
                net_amounts = [field for field in net_amounts if field in given_fields]
            if not net_amounts or _WORDS_THAT_LEAVE_OUT.intersection(words_of(title)):
                continue
            question = Question(
                kind="meaning",
                subject=title,
                text=f"In {short_name(table)}, {table.title_of(column)} may already include {listed(net_amounts)}.",
                choices={"as_read": "it does not include that"},
                spots=column_spots(table, [column]),
                is_open_ended=True,
                advice="If it does, give the figure before that amount, and the amount in a column of its own.",
            )
            inquiry.ask(question)


def _without_parts_of_a_net(candidates: Candidates) -> list[int]:
    """Returns the candidates, or only their net where the table shows that too."""
    columns = list(candidates.roles)
    numbers = candidates.numbers
    # Any of three such columns follows from the other two, so the title must say which is the net.
    nets = [column for column in columns if candidates.title_words(column) & {"net", "total"}]
    for net in nets:
        others = [column for column in columns if column != net]
        if len(others) < 2:
            continue
        parts = signed_parts_of(numbers[net], numbers.series_by_column(others), [])
        if parts:
            for part in parts:
                candidates.strike_off(part, f"A part of {candidates.table.title_of(net)}")
            break
    return list(candidates.roles)


def _direction_of(title: str, signs: Signs) -> str | None:
    """Returns what a title's first word of direction asks for. In "Received (paid)", the first is the positive."""
    for word in words_of(title):
        if word in signs.plus:
            return _AS_PRINTED
        if word in signs.minus:
            return _REVERSE
    return None


def _treatment_of(column: int, direction: str | None, candidates: Candidates, signs: Signs, *, is_a_rival: bool) -> str:
    """Returns whether a column is used as printed, reversed or left out. It asks unless title and figures agree."""
    meaning = candidates.meanings[column]
    if meaning.is_named and direction is None:
        return _AS_PRINTED
    if is_a_rival:
        return _ask(column, "may repeat another column", direction or _AS_PRINTED, candidates, signs)
    if direction is None:
        likeliest = _AS_PRINTED
        if _may_be_printed_as_a_deduction(column, direction, candidates, signs):
            likeliest = _REVERSE
        return _ask(
            column, f"does not say what is {signs.plus[0]} and what is {signs.minus[0]}", likeliest, candidates, signs
        )
    if _may_be_printed_as_a_deduction(column, direction, candidates, signs):
        likeliest = _REVERSE
        if direction == _REVERSE:
            likeliest = _AS_PRINTED
        return _ask(column, "is negative, as a deduction may be printed", likeliest, candidates, signs)
    if meaning.role is Role.UNSURE:
        return _ask(column, f"may not be {candidates.field}", direction, candidates, signs)
    return direction


def _may_be_printed_as_a_deduction(column: int, direction: str | None, candidates: Candidates, signs: Signs) -> bool:
    """Tells whether a column's minus signs may only repeat what its title says, as under "Paid" or "Less"."""
    amounts = [amount for amount in candidates.numbers.values(column) if amount]
    if not amounts or max(amounts) > 0:
        return False
    title = candidates.table.header[column]
    if trade.LESS.match(title):
        return True
    words = candidates.title_words(column)
    names_both_directions = bool(words.intersection(signs.plus)) and bool(words.intersection(signs.minus))
    if names_both_directions:
        return False
    return direction == _REVERSE or signs.is_seldom_negative


def _ask(column: int, doubt: str, likeliest: str, candidates: Candidates, signs: Signs) -> str:
    table = candidates.table
    meanings = {
        _AS_PRINTED: f"a positive figure is an amount {signs.plus[0]}, and a negative one an amount {signs.minus[0]}",
        _REVERSE: f"a positive figure is an amount {signs.minus[0]}, and a negative one an amount {signs.plus[0]}",
        _LEAVE_OUT: "it is left out",
    }
    question = Question(
        kind="meaning",
        subject=table.header[column],
        text=f"In {short_name(table)}, {table.title_of(column)} {doubt}.",
        choices={likeliest: meanings[likeliest], **meanings},
        spots=column_spots(table, [column]),
    )
    return candidates.inquiry.ask(question)
