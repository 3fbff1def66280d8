"""Asks about a row that breaks the arithmetic which the exhibit's other rows follow."""

from compliance.errors import first_few
from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Source, Tag, Term, columns_used_by
from compliance.intake.columns.workings import Break, Fit, Working, factors_in, find_fits
from compliance.intake.inquiry import Inquiry, Question, column_spots, where
from compliance.intake.meaning import AT_CURRENT_RATES, CLAIMS, COMPLETION, DEVELOPMENT, ON_LEVEL, PREMIUM, Role
from compliance.intake.spelling import words_of
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.table import TextTable

_FACTORS_OF = {CLAIMS: (COMPLETION, DEVELOPMENT), AT_CURRENT_RATES: (ON_LEVEL,)}
_MOST_BREAKS_NAMED = 3


def ask_about_broken_rows(
    sources: list[Source],
    meanings: Meanings,
    tags: dict[int, Tag],
    numbers: NumberColumns,
    vocabulary: Vocabulary,
    inquiry: Inquiry,
) -> None:
    """Raises a doubt of its own for each amount that follows from other columns in most rows, and not in all."""
    if numbers.table.is_entered:
        return
    used_columns = set(columns_used_by(sources))
    explained: list[set[int]] = []
    for result in sorted(numbers.columns, key=numbers.size, reverse=True):
        field = _field_of(result, meanings, numbers.table)
        if not field or not vocabulary.columns[field].is_added or not inquiry.is_needed(field):
            continue
        neighbours = [column for column in numbers.columns if tags[column] == tags[result]]
        fit = _best_fit(result, field, neighbours, meanings, numbers)
        if fit is None:
            continue
        columns = {result, *(term.column for term in fit.working), *factors_in(fit.working)}
        # One wrong figure is told once, though its relation can be written for each of its columns.
        if fit.breaks and columns & used_columns and columns not in explained:
            inquiry.ask(_question_about(result, fit, numbers))
        explained.append(columns)


def _field_of(column: int, meanings: Meanings, table: TextTable) -> str:
    """Returns a column's field, if it has one. A bare "Total" has that of the column before it."""
    fields = meanings[column].fields
    if not fields and words_of(table.header[column]) == ("total",) and column - 1 in meanings:
        fields = meanings[column - 1].fields
    return next(iter(fields), "")


def _best_fit(result: int, field: str, neighbours: list[int], meanings: Meanings, numbers: NumberColumns) -> Fit | None:
    fields_of_terms = {field}
    if field == AT_CURRENT_RATES:
        fields_of_terms.add(PREMIUM)
    terms = []
    signed = []
    factors = {}
    for column in neighbours:
        meaning = meanings[column]
        is_an_offset = not meaning.fields and bool(trade.OFFSETS.intersection(words_of(numbers.table.header[column])))
        if is_an_offset or fields_of_terms.intersection(meaning.fields):
            terms.append(column)
        if is_an_offset or meaning.role is Role.RESERVE:
            signed.append(column)
        if set(meaning.fields).intersection(_FACTORS_OF.get(field, ())) and numbers.values(column):
            factors[column] = COMPLETION in meaning.fields and min(numbers.values(column)) < 1
    for fit in find_fits(result, terms, factors, numbers, signed):
        if not fit.breaks or fit.is_shown or _is_expected(result, fit.working, meanings):
            return fit
    return None


def _is_expected(result: int, working: Working, meanings: Meanings) -> bool:
    """Tells whether the titles call for a working, so that rows with a factor of 1 or no reserve speak for it."""
    meaning = meanings[result]
    roles = [meanings[term.column].role for term in working]
    if len(working) == 1:
        is_restated = meaning.role is Role.ULTIMATE or meaning.fields == (AT_CURRENT_RATES,)
        return is_restated and roles[0] in (Role.PAID, Role.WHOLE)
    is_a_plain_sum = all(term == Term(term.column) for term in working)
    is_whole = meaning.role in (Role.WHOLE, Role.ULTIMATE)
    return is_whole and is_a_plain_sum and set(roles) == {Role.PAID, Role.RESERVE}


def _question_about(result: int, fit: Fit, numbers: NumberColumns) -> Question:
    table = numbers.table
    sentences = [f"In the other rows, {table.title_of(result)} is {_describe_working(fit.working, table)}."]
    sentences += [_describe_break(broken, table) for broken in fit.breaks[:_MOST_BREAKS_NAMED]]
    if len(fit.breaks) > _MOST_BREAKS_NAMED:
        sentences.append(f"In all, {len(fit.breaks)} rows differ.")
    return Question(
        kind="total",
        label="A row does not follow the arithmetic of the others",
        subject=f"across {table.header[result]}",
        text=" ".join(sentences),
        choices={"as_stated": "the figures are right as they stand"},
        spots=column_spots(table, [result]),
        is_open_ended=True,
        advice="If a figure is wrong, correct it.",
        disagreement=_describe_for_the_author(result, fit, numbers),
    )


def _describe_for_the_author(result: int, fit: Fit, numbers: NumberColumns) -> str:
    """Names the rows by their periods, since the author never saw the lines of a table that was copied from a PDF."""
    table = numbers.table
    cases = []
    for broken in fit.breaks:
        period = numbers.period_at(numbers.compared_rows.index(broken.row)) or "one row"
        cases.append(f"for {period} it is {_shown(broken.stated)}, where that gives {_shown(broken.worked)}")
    working = _describe_working(fit.working, table)
    return f"In the other rows, {table.title_of(result)} is {working}, but {first_few(cases, separator='; ')}."


def _describe_working(working: Working, table: TextTable) -> str:
    words = []
    for term in sorted(working, key=lambda term: -term.sign):
        if term.sign < 0:
            words.append("less")
        elif words:
            words.append("plus")
        words.append(table.title_of(term.column))
        if term.factor is not None and term.divides:
            words.append(f"divided by {table.title_of(term.factor)}")
        elif term.factor is not None:
            words.append(f"times {table.title_of(term.factor)}")
    return " ".join(words)


def _describe_break(broken: Break, table: TextTable) -> str:
    return f"In {where(table, broken.row)}, it is {_shown(broken.stated)}, where that gives {_shown(broken.worked)}."


def _shown(amount: float) -> str:
    return f"{amount:,.2f}".removesuffix(".00")
