"""Chooses among the columns that speak of one figure: a total over its parts, incurred claims over paid."""

from itertools import pairwise
from typing import TypeAlias

from compliance.errors import listed
from compliance.intake import trade_words as trade
from compliance.intake.columns.candidates import ADDEND_ROLES, FULL_ROLES, Candidates
from compliance.intake.columns.offsets import sign_that_lowers
from compliance.intake.columns.part_factors import is_capitation, naming_words
from compliance.intake.columns.percentages import holds_percentages_or_factors
from compliance.intake.columns.sources import Source, Term
from compliance.intake.inquiry import Question, column_spots, short_name, slug
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, PREMIUM, Role
from compliance.sheets.sums.column_arithmetic import is_sum

_Option: TypeAlias = tuple[int, ...]
"""Columns that together could give the figure."""

_NO_COLUMN: _Option = ()
_TOLERANCE_OF_A_ROUGH_TOTAL = 0.05
_LEAST_RATIO_OF_A_RIVAL = 0.5
_GREATEST_RATIO_OF_A_RIVAL = 2
_LEAST_GROWTH_OF_A_VALUATION = 0.5
_LEAST_SHARE_OF_A_SMALL_PART = 0.001
_DEDUCTIONS_BEFORE_THE_PARTS = 1
_DEDUCTIONS_AFTER_THE_PARTS = 2


def choose_source(candidates: Candidates, unknown_columns: list[int], *, has_a_factor: bool) -> Source | None:
    """Returns the source of the candidates' field, and asks where more than one would be sensible.

    `has_a_factor` says whether a completion or a development factor will be applied.
    """
    whole_columns = candidates.having(Role.WHOLE)
    if len(whole_columns) == len(candidates.roles) == 1:
        return Source(field=candidates.field, columns=tuple(whole_columns), tag=candidates.tag)
    return _Chooser(candidates).choose(unknown_columns, has_a_factor=has_a_factor)


class _Chooser:
    """Lists the options for one figure, the likeliest first, and puts them to the user."""

    def __init__(self, candidates: Candidates) -> None:
        self._candidates = candidates
        self._field = candidates.field
        self._meanings = candidates.meanings
        self._numbers = candidates.numbers
        self._inquiry = candidates.inquiry
        self._table = candidates.table
        self._deductions = self._find_deductions()
        self._unlikely_options: list[_Option] = []
        """These are not offered, but a filing may answer with one."""

    def choose(self, unknown_columns: list[int], *, has_a_factor: bool) -> Source | None:
        """Returns the columns that give the field, or None if none does. The user's choice comes first."""
        tag = self._candidates.tag
        named_columns = self._candidates.named_by_the_user()
        if named_columns:
            return self._source_named_by_the_user(named_columns)
        valuations = self._find_valuations()
        if valuations:
            return Source(field=self._field, columns=valuations, tag=tag, takes_the_latest=True)
        columns = self._choose_columns(unknown_columns, has_a_factor=has_a_factor)
        if not columns:
            return None
        taken_off = tuple(column for column in columns if column in self._deductions)
        return Source(field=self._field, columns=columns, tag=tag, taken_off=taken_off)

    def _source_named_by_the_user(self, columns: list[int]) -> Source | None:
        is_a_list = len(self._inquiry.directions.columns.get(self._field, ())) > 1
        if len(columns) > 1 and not is_a_list:
            self._refuse_all_but_the_first(columns)
            return None
        deductions = [column for column in columns if is_a_list and self._is_named_as_a_deduction(column, columns)]
        added = tuple(column for column in columns if column not in deductions)
        terms = tuple(Term(column, sign=sign_that_lowers(column, self._numbers)) for column in deductions)
        return Source(field=self._field, columns=added, tag=self._candidates.tag, amendments=terms)

    def _is_named_as_a_deduction(self, column: int, named_columns: list[int]) -> bool:
        """Tells whether one in a list of columns is taken off the others. It asks where the title only hints at it."""
        table = self._table
        is_the_largest = column == max(named_columns, key=self._numbers.size)
        if is_the_largest or self._field not in (CLAIMS, PREMIUM) or table.is_entered:
            return False
        if trade.LESS.match(table.header[column]):
            return True
        hints = self._candidates.title_words(column) & trade.OFFSETS - trade.ADDITIONS
        if not hints or sum(self._numbers.values(column)) <= 0:
            return False
        question = Question(
            kind="column",
            subject=f"sign of {table.header[column]}",
            text=f"In {short_name(table)}, {table.title_of(column)} may be a deduction from {self._field}.",
            choices={"add": "it is added", "subtract": "it is subtracted"},
            spots=column_spots(table, [column]),
        )
        return self._inquiry.ask(question) == "subtract"

    def _choose_columns(self, unknown_columns: list[int], *, has_a_factor: bool) -> _Option:
        wholes = self._candidates.having(Role.ULTIMATE) or self._candidates.having(Role.WHOLE)
        if wholes:
            return self._choose_among_wholes(wholes)
        parts = self._candidates.having(Role.PART, Role.UNSURE)
        if parts:
            return self._choose_among_parts(parts, unknown_columns, has_a_factor=has_a_factor)
        return self._choose_among_payments(has_a_factor=has_a_factor)

    def _find_deductions(self) -> list[int]:
        """Finds columns such as rebates, which stand beside the parts of claims."""
        parts = self._candidates.having(Role.PART)
        if not parts or self._field != CLAIMS:
            return []
        first = min(parts) - _DEDUCTIONS_BEFORE_THE_PARTS
        last = max(parts) + _DEDUCTIONS_AFTER_THE_PARTS
        deductions = []
        for column in self._numbers.columns:
            is_spare = first <= column <= last and not self._meanings[column].fields
            if is_spare and trade.DEDUCTIONS & self._candidates.title_words(column):
                deductions.append(column)
        return deductions

    def _refuse_all_but_the_first(self, columns: list[int]) -> None:
        for column in columns[1:]:
            self._inquiry.problems.add(
                self._table.place(None, column),
                f"this and {self._table.title_of(columns[0])} would both be {self._field}. Remove one, or choose "
                f'under columns, as in "{self._field}: column {self._table.letters(column)}".',
            )

    def _find_valuations(self) -> _Option:
        """Finds the columns of a cumulative triangle: they are titled by age, and on the whole they grow."""
        if self._field not in (CLAIMS, CLAIM_COUNT) or self._candidates.having(*FULL_ROLES):
            return _NO_COLUMN
        columns = [column for column in self._candidates.roles if self._is_titled_by_age(column)]
        growth = []
        for younger, older in pairwise(columns):
            growth += self._numbers.ratios(older, younger)
        if not growth:
            return _NO_COLUMN
        grows_on_average = sum(growth) >= len(growth)
        if grows_on_average and min(growth) > _LEAST_GROWTH_OF_A_VALUATION:
            return tuple(columns)
        return _NO_COLUMN

    def _is_titled_by_age(self, column: int) -> bool:
        return any(word.isdigit() for word in self._meanings[column].extra)

    def _choose_among_wholes(self, wholes: list[int]) -> _Option:
        """Takes the best of the columns that hold the whole figure, and offers its rivals and its possible addends."""
        candidates = self._candidates
        exactly_titled = [column for column in wholes if candidates.has_exact_title(column)]
        if len(exactly_titled) > 1:
            self._refuse_all_but_the_first(exactly_titled)
            return _NO_COLUMN
        best = wholes[0]
        if exactly_titled:
            best = exactly_titled[0]
        options: list[_Option] = [(best,)]
        are_all_parts = all(trade.PARTS.intersection(self._meanings[column].extra) for column in wholes)
        if are_all_parts and len(wholes) > 1:
            options.insert(0, (*wholes, *candidates.having(Role.PART)))
        options += [(column,) for column in candidates.having(*FULL_ROLES) if column != best]
        options += [(column,) for column in candidates.having(Role.UNSURE) if self._is_about_as_large(column, best)]
        addends = candidates.having(Role.PART)
        if self._may_lack_reserves(best):
            addends = candidates.having(*ADDEND_ROLES)
        if addends:
            options.append((best, *addends))
        return self._ask_which(options)

    def _may_lack_reserves(self, whole: int) -> bool:
        """Tells whether neither a column's title nor its arithmetic shows that it includes the reserves."""
        if self._candidates.roles[whole] is not Role.WHOLE:
            return False
        parts = [self._numbers[column] for column in self._candidates.having(Role.PAID, Role.RESERVE)]
        is_paid_plus_reserves = len(parts) > 1 and is_sum(self._numbers[whole], parts)
        return not is_paid_plus_reserves

    def _is_about_as_large(self, column: int, best: int) -> bool:
        ratios = self._numbers.ratios(column, best)
        return bool(ratios) and all(_LEAST_RATIO_OF_A_RIVAL <= ratio <= _GREATEST_RATIO_OF_A_RIVAL for ratio in ratios)

    def _choose_among_parts(self, parts: list[int], unknown_columns: list[int], *, has_a_factor: bool) -> _Option:
        """Chooses where no column is known to be whole. `parts` includes those whose titles are unsure."""
        payments = self._payments_beside(parts)
        sums = self._ways_to_add_up(sorted([*payments, *parts]), unknown_columns)
        is_completed = has_a_factor or bool(self._candidates.having(Role.RESERVE))
        are_narrowed = all(self._meanings[column].extra for column in payments)
        if payments and not (is_completed and are_narrowed):
            without_payments = self._ways_to_add_up(parts, unknown_columns)
            if all(is_capitation(self._candidates, part) for part in parts):
                # Capitation is never all the claims beside payments. The doubt is whether those are complete.
                self._unlikely_options += without_payments
                without_payments = [_NO_COLUMN]
            sums += without_payments
        unsure = self._candidates.having(Role.UNSURE)
        if len(parts) == 1:
            if unsure and not self._meanings[unsure[0]].is_clear:
                return self._ask_which([*sums, _NO_COLUMN])
            return self._ask_which(sums)
        options: list[_Option] = []
        rough_totals = [column for column in parts if self._may_be_the_total(column, parts)]
        if rough_totals:
            options.append((rough_totals[0],))
        options += sums
        options += [(column,) for column in unsure]
        sure_parts = self._candidates.having(Role.PART)
        if unsure and sure_parts:
            options.append(tuple(sure_parts))
        return self._ask_which(options)

    def _payments_beside(self, parts: list[int]) -> list[int]:
        """Returns the paid claims that are of another part than these, as FFS claims are beside capitation."""
        candidates = self._candidates
        paid = candidates.having(Role.PAID)
        if all(is_capitation(candidates, part) for part in parts):
            return [column for column in paid if not is_capitation(candidates, column)]
        if candidates.having(Role.UNSURE):
            return []
        taken_words = {word for part in parts for word in naming_words(candidates, part)}
        return [column for column in paid if naming_words(candidates, column) & trade.PARTS - taken_words]

    def _ways_to_add_up(self, parts: list[int], unknown_columns: list[int]) -> list[_Option]:
        """Returns the sum of the parts, with and without the reserves, unknown neighbours and deductions."""
        reserves = self._candidates.having(Role.RESERVE)
        with_reserves = (*parts, *reserves)
        sums = [with_reserves]
        if reserves:
            sums.append(tuple(parts))
        neighbours = [column for column in unknown_columns if min(parts) - 1 <= column <= max(parts) + 1]
        neighbours = [column for column in neighbours if not self._is_a_factor_beside(column, parts)]
        if neighbours:
            sums.append((*parts, *neighbours))
        if self._deductions:
            sums.append((*with_reserves, *self._deductions))
        titled_less = [column for column in self._deductions if trade.LESS.match(self._table.header[column])]
        if titled_less:
            sums.insert(0, (*with_reserves, *titled_less))
        return sums

    def _is_a_factor_beside(self, column: int, parts: list[int]) -> bool:
        """Tells whether a column holds factors or percentages, and not a small amount in the parts' own unit."""
        is_tiny = self._numbers.size(column) < _LEAST_SHARE_OF_A_SMALL_PART * sum(map(self._numbers.size, parts))
        return is_tiny and holds_percentages_or_factors(column, self._numbers)

    def _may_be_the_total(self, column: int, parts: list[int]) -> bool:
        """Tells whether a column may total the others, though it is not their exact sum.

        "Total medical" beside "Total Rx" is no total.
        """
        titled_total = [part for part in parts if "total" in self._candidates.title_words(part)]
        if titled_total == [column]:
            return True
        size_of_the_rest = sum(self._numbers.size(part) for part in parts if part != column)
        difference = abs(self._numbers.size(column) - size_of_the_rest)
        return len(parts) > 2 and difference <= _TOLERANCE_OF_A_ROUGH_TOTAL * size_of_the_rest

    def _choose_among_payments(self, *, has_a_factor: bool) -> _Option:
        """Chooses where there are only paid claims, which a factor or the reserves may complete."""
        paid = self._candidates.having(Role.PAID)
        if not paid:
            return _NO_COLUMN
        single_columns: list[_Option] = []
        if len(paid) > 1:
            single_columns = [(column,) for column in paid]
        if has_a_factor:
            return self._ask_which([tuple(paid), *single_columns])
        reserves = self._candidates.having(Role.RESERVE)
        if reserves:
            options = [(*paid, *reserves), *single_columns]
            if self._may_be_year_end_balances(reserves[0], paid[0]):
                options.append(_NO_COLUMN)
            return self._ask_which(options)
        if self._inquiry.is_needed(self._field):
            return self._ask_which([_NO_COLUMN, tuple(paid)])
        return _NO_COLUMN

    def _may_be_year_end_balances(self, reserve: int, paid: int) -> bool:
        """Tells whether the reserves keep about one share of the payments, as a balance at each year's end does.

        What is unpaid of each year's own claims lies mostly in the last year.
        """
        if "change" in self._table.header[reserve].lower():
            return False
        shares = self._numbers.ratios(reserve, paid)
        return len(shares) > 1 and min(shares) > max(shares) / 2

    def _ask_which(self, options: list[_Option]) -> _Option:
        """Returns the option that the user chose, or else the first. A single option raises no question."""
        table = self._table
        options_by_answer = {self._answer_for(option): option for option in options}
        if len(options_by_answer) == 1:
            return options[0]
        columns = sorted({column for option in options for column in option})
        titles = listed(map(table.title_of, columns), "or")
        tag = self._candidates.tag
        unlikely = {self._answer_for(option): option for option in self._unlikely_options}
        question = Question(
            kind="column",
            subject=" ".join(filter(None, (self._field, tag.scope, tag.period, tag.band))),
            text=f"In {short_name(table)}, {titles} could be {self._field}.",
            choices={answer: self._describe(option) for answer, option in options_by_answer.items()},
            spots=column_spots(table, columns),
            also_accepts={answer: self._describe(option) for answer, option in unlikely.items()},
        )
        return (unlikely | options_by_answer).get(self._inquiry.ask(question), options[0])

    def _answer_for(self, option: _Option) -> str:
        """Returns what the user writes to choose an option, such as "add_columns_c_d_less_e"."""
        table = self._table
        if not option:
            return "leave_out"
        if len(option) == 1:
            title = table.header[option[0]]
            if title and table.header.count(title) == 1:
                return slug(title)
            return slug(f"column {table.letters(option[0])}")
        words = ["add_columns"]
        if table.is_turned:
            words = ["add_rows"]
        for column in option:
            if column in self._deductions:
                words.append("less")
            words.append(table.letters(column).lower())
        return "_".join(words)

    def _describe(self, option: _Option) -> str:
        taken_off = [column for column in option if column in self._deductions]
        if taken_off:
            added = tuple(column for column in option if column not in taken_off)
            return f"{self._describe(added)}, less {listed(map(self._table.title_of, taken_off))}"
        if not option:
            return "none is used"
        titles = listed(map(self._table.title_of, option))
        if len(option) == 1:
            return f"{titles} is used"
        return f"{titles} are added up"
