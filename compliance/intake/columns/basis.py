"""Asks about a column that may be on another basis than it is read on, so that nothing is adjusted twice."""

from compliance.errors import listed, quoted
from compliance.intake.columns.basis_words import (
    DEVELOPED_BASIS,
    MEMBERS_BASIS,
    ON_LEVEL_BASIS,
    TRENDED_BASIS,
    Basis,
    caption_on,
    title_tells_of,
    word_that_changes,
)
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Source, columns_used_by, sources_by_field
from compliance.intake.inquiry import Inquiry, Question, column_spots, short_name
from compliance.intake.meaning import (
    AT_CURRENT_RATES,
    AVERAGE_IN_FORCE,
    CLAIMS,
    COMPLETION,
    DEVELOPMENT,
    IN_FORCE,
    ON_LEVEL,
    PREMIUM,
    TREND,
    Role,
)
from compliance.intake.spelling import words_of
from compliance.patterns import lazy_pattern
from compliance.sheets.sums.column_arithmetic import is_product

_AMOUNTS_BY_FACTOR = {
    ON_LEVEL: (PREMIUM, ON_LEVEL_BASIS),
    COMPLETION: (CLAIMS, DEVELOPED_BASIS),
    DEVELOPMENT: (CLAIMS, DEVELOPED_BASIS),
}
_OTHER_BASES = {CLAIMS: TRENDED_BASIS, IN_FORCE: MEMBERS_BASIS, AVERAGE_IN_FORCE: MEMBERS_BASIS}
_READ_AS = {
    CLAIMS: "actual claims before trend",
    IN_FORCE: "a count of policies or subscribers",
    AVERAGE_IN_FORCE: "a count of policies or subscribers",
}
_YEAR = lazy_pattern(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def on_one_basis(sources: list[Source], meanings: Meanings, numbers: NumberColumns, inquiry: Inquiry) -> list[Source]:
    """Returns the sources without the factors that their amounts already include, and asks about any other basis."""
    if numbers.table.is_entered:
        return sources
    reader = _BasisReader(sources, meanings, numbers, inquiry)
    kept = []
    for source in sources:
        if inquiry.is_needed(source.field):
            if source.field in _AMOUNTS_BY_FACTOR and reader.is_already_applied(source):
                continue
            reader.ask_about_another_basis(source)
        kept.append(source)
    return kept


def ask_about_rate_index(sources: list[Source], numbers: NumberColumns, inquiry: Inquiry) -> None:
    """Asks about on-level factors that start at 1 and end above it, as an index of rate levels does."""
    table = numbers.table
    if table.is_entered or not inquiry.is_needed(ON_LEVEL):
        return
    for source in sources:
        if source.field != ON_LEVEL or not _rises_from_one(source.columns[0], numbers):
            continue
        question = Question(
            kind="column",
            subject="index of rate levels",
            text=f"In {short_name(table)}, {table.title_of(source.columns[0])} rises from 1 towards the latest "
            "period, as an index of rate levels does. On-level factors move towards 1.",
            choices={"as_read": "it multiplies premium"},
            spots=column_spots(table, source.columns),
            is_open_ended=True,
            advice="If it is an index, give the current level divided by each period's level.",
        )
        inquiry.ask(question)


def _rises_from_one(column: int, numbers: NumberColumns) -> bool:
    factors_by_year: dict[str, list[float]] = {}
    for position, factor in enumerate(numbers[column]):
        year = _YEAR.search(numbers.period_at(position))
        if year and factor:
            factors_by_year.setdefault(year[0], []).append(factor.value)
    if len(factors_by_year) < 2:
        return False
    return min(factors_by_year[min(factors_by_year)]) == 1 and min(factors_by_year[max(factors_by_year)]) > 1


class _BasisReader:
    """Holds the chosen columns of one table against what its titles, headings and footnotes say of them."""

    def __init__(self, sources: list[Source], meanings: Meanings, numbers: NumberColumns, inquiry: Inquiry) -> None:
        self._sources = sources
        self._meanings = meanings
        self._numbers = numbers
        self._inquiry = inquiry
        self._table = numbers.table
        used_columns = columns_used_by(sources)
        self._spare_columns = [column for column in numbers.columns if column not in used_columns]

    def is_already_applied(self, factor: Source) -> bool:
        """Asks whether an amount includes its factor, if any words say so, and enters the answer in the account."""
        field, basis = _AMOUNTS_BY_FACTOR[factor.field]
        given = sources_by_field(self._sources, factor.tag)
        amount = given.get(field)
        if amount is None or (field == PREMIUM and AT_CURRENT_RATES in given):
            return False
        if self._is_shown_before(factor, amount):
            return False
        table = self._table
        caption = self._caption_on(basis)
        is_paid = all(self._meanings[column].role is Role.PAID for column in amount.columns)
        if is_paid and "paid" not in caption.lower():
            return False
        if not caption and not any(_is_titled_as_adjusted(table.header[column], basis) for column in amount.columns):
            return False
        titles = listed(map(table.title_of, amount.columns))
        text = f"In {short_name(table)}, {titles} may already include {table.title_of(factor.columns[0])}."
        if caption:
            text += f" The sheet says {quoted(caption)}."
        question = Question(
            kind="column",
            subject=factor.field,
            text=text,
            choices={"leave_out": "the factor is not applied again", "apply": "the factor is applied"},
            spots=column_spots(table, factor.columns),
        )
        if self._inquiry.ask(question) != "leave_out":
            return False
        for column in factor.columns:
            self._inquiry.settle_column(table, column, "explained", f"Taken as already applied in {titles}")
        return True

    def _is_shown_before(self, factor: Source, amount: Source) -> bool:
        """Tells whether another column is this amount with the factor applied, so that the amount lacks it."""
        before = self._numbers[amount.columns[0]]
        factors = self._numbers[factor.columns[0]]
        for column in self._spare_columns:
            after = self._numbers[column]
            if factor.field == COMPLETION and is_product(before, after, factors):
                return True
            if factor.field != COMPLETION and is_product(after, before, factors):
                return True
        return False

    def _caption_on(self, basis: Basis) -> str:
        """Returns the line that tells of a basis, unless a column that is not used is the one that it speaks of."""
        for column in self._spare_columns:
            title = self._table.header[column]
            if title_tells_of(basis, title) and not title.lower().endswith("pmpm"):
                return ""
        return caption_on(basis, self._table, self._inquiry.directions)

    def ask_about_another_basis(self, source: Source) -> None:
        """Asks about a column whose title, or a line around it, makes it another figure than it is read as."""
        table = self._table
        basis = _OTHER_BASES.get(source.field)
        if basis is TRENDED_BASIS and self._has_trend_of_one(source):
            basis = None
        sign = self._sign_in_titles(source, basis)
        if basis and not sign:
            caption = self._caption_on(basis)
            if caption:
                sign = f"the sheet says {quoted(caption)}"
        if not sign:
            return
        advice = "If that is wrong, correct the table."
        if source.field == CLAIMS and self._inquiry.is_needed(TREND):
            advice = "If that is wrong, give actual claims. Trended claims can stay if a column trend_factor holds 1."
        titles = listed(map(table.title_of, source.columns))
        question = Question(
            kind="meaning",
            subject=f"basis of {source.field}",
            text=f"In {short_name(table)}, {titles} may not be {source.field} as the standard means it: {sign}.",
            choices={"as_read": f"it is read as {_READ_AS.get(source.field, 'the actual total of each period')}"},
            spots=column_spots(table, source.columns),
            is_open_ended=True,
            advice=advice,
        )
        self._inquiry.ask(question)

    def _sign_in_titles(self, source: Source, basis: Basis | None) -> str:
        for column in source.columns:
            title = self._table.header[column]
            if not self._meanings[column].is_named:
                continue
            word = word_that_changes(title, source.field)
            is_multiplied_out = bool(source.per) and word in ("per", "ratio")
            is_not_trended_again = word == "trended" and source.field == CLAIMS and basis is None
            if word and not is_multiplied_out and not is_not_trended_again:
                return f"its title says {quoted(word)}"
            if basis and title_tells_of(basis, title):
                return f"its title says {quoted(title)}"
        return ""

    def _has_trend_of_one(self, claims: Source) -> bool:
        trend = sources_by_field(self._sources, claims.tag).get(TREND)
        return trend is not None and set(self._numbers.values(trend.columns[0])) == {1}


def _is_titled_as_adjusted(title: str, basis: Basis) -> bool:
    return "adjusted" in words_of(title) or title_tells_of(basis, title)
