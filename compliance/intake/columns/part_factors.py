"""Applies a factor to one part of the claims alone, as "FFS completion factor" asks beside capitation."""

from compliance.errors import listed
from compliance.intake import trade_words as trade
from compliance.intake.columns.candidates import Candidates
from compliance.intake.columns.sources import Source, Term
from compliance.intake.inquiry import Question, column_spots, short_name
from compliance.intake.meaning import COMPLETION, Role
from compliance.sheets.sums.column_arithmetic import parts_of

_WORDS_OF_ANY_PART = trade.AS_STATED | trade.FACTOR | trade.CLAIMS | trade.PAID | trade.ULTIMATE | trade.RESERVES
_CAPITATION = "capitation"
_USUAL_NAMES = {
    "med": "medical",
    "pharmacy": "rx",
    "drug": "rx",
    "drugs": "rx",
    "prescription": "rx",
    "ip": "inpatient",
    "op": "outpatient",
    "physician": "professional",
    "capitated": _CAPITATION,
}
_KINDS_OF_CLAIMS = trade.BENEFITS | {"ffs"}


def with_factor_on_its_parts(source: Source, claims: Candidates, factor: Candidates, factor_column: int) -> Source:
    """Returns the source of claims. A factor that is for some parts only goes into it, and is no factor of the row."""
    parts = _parts_of(source, claims)
    covered = _covered_parts(parts, claims, factor_column)
    if covered == parts:
        return source
    factor.strike_off(factor_column, "For a part of the claims that is not used")
    terms = [Term(part, factor=factor_column, divides=factor.field == COMPLETION) for part in covered]
    return source._replace(amendments=(*source.amendments, *terms))


def naming_words(claims: Candidates, column: int) -> set[str]:
    """Returns the words of a title that may say which part of the claims it is about."""
    return {_USUAL_NAMES.get(word, word) for word in claims.title_words(column) - _WORDS_OF_ANY_PART}


def is_capitation(claims: Candidates, column: int) -> bool:
    """Tells whether a column holds capitation, which is known at once and so seldom needs completing."""
    words = naming_words(claims, column)
    return _CAPITATION in words and not words & trade.WITHOUT


def _parts_of(source: Source, claims: Candidates) -> list[int]:
    """Returns the columns that add up to the claims: the source's own, or those of which it is the total."""
    if len(source.columns) > 1:
        return [column for column in source.columns if column not in source.taken_off]
    total = source.columns[0]
    narrowed = [column for column in claims.all_columns if column != total and claims.meanings[column].extra]
    return list(parts_of(claims.numbers[total], claims.numbers.series_by_column(narrowed)) or [total])


def _covered_parts(parts: list[int], claims: Candidates, factor_column: int) -> list[int]:
    """Returns the parts that a factor is for. It asks where the titles do not tell."""
    factor_words = naming_words(claims, factor_column)
    words_by_part = {part: naming_words(claims, part) for part in parts}
    shared_words = set.intersection(*words_by_part.values())
    telling_words = factor_words & set.union(*words_by_part.values()) - shared_words - trade.WITHOUT
    named = [part for part in parts if telling_words <= words_by_part[part]]
    if telling_words and factor_words & trade.WITHOUT:
        named = [part for part in parts if not telling_words & words_by_part[part]]
    elif not named:
        named = [part for part in parts if telling_words & words_by_part[part]]
    likeliest = [part for part in named if not is_capitation(claims, part)] or named
    if _CAPITATION in factor_words:
        likeliest = named
    unmatched_words = factor_words & _KINDS_OF_CLAIMS - shared_words - telling_words
    if len(claims.all_columns) == 1:
        # Beside a lone column of claims, "medical" is a word for all of them.
        unmatched_words -= {"medical"}
    are_reserves_among_them = any(claims.meanings[part].role is Role.RESERVE for part in parts)
    if likeliest == named and not unmatched_words:
        return named
    if are_reserves_among_them:
        likeliest = [part for part in likeliest if claims.meanings[part].role is not Role.RESERVE]
    return _ask_which_parts(likeliest, parts, claims, factor_column)


def _ask_which_parts(likeliest: list[int], parts: list[int], claims: Candidates, factor_column: int) -> list[int]:
    table = claims.table
    options = [likeliest, parts]
    options += [[part for part in parts if part != omitted] for omitted in parts]
    options += [[part] for part in parts]
    options_by_answer = {}
    choices = {}
    for option in options:
        answer = "leave_out"
        meaning = "it is left out"
        if option:
            answer = "_".join(["apply_to", *(table.letters(part).lower() for part in option)])
            meaning = f"it is applied to {listed(map(table.title_of, option))}"
        options_by_answer[answer] = option
        choices[answer] = meaning
    question = Question(
        kind="column",
        subject=f"reach of {table.header[factor_column]}",
        text=f"In {short_name(table)}, {table.title_of(factor_column)} may be for only a part of the claims.",
        choices=choices,
        spots=column_spots(table, [factor_column]),
        advice="If its part has no column, give the claims in a column for each part.",
    )
    return options_by_answer[claims.inquiry.ask(question)]
