"""Chooses among the columns that speak of one figure: a total over its parts, incurred claims over paid."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

from compliance.errors import listed
from compliance.intake import trade_words as trade
from compliance.intake.columns.figures import Figures
from compliance.intake.columns.meanings import Meanings
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name, slug
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, Choice, Role
from compliance.intake.places import Place
from compliance.intake.spelling import words_of
from compliance.sheets.column_arithmetic import is_product, is_sum, parts_of, signed_parts_of

_ADDENDS = (Role.PART, Role.RESERVE)
_NEARLY = 0.05
_RIVAL_SIZE = (0.5, 2)


class Tag(NamedTuple):
    """What a column's title says of all its figures."""

    place: Place | None = None
    choice: Choice | None = None
    period: str = ""
    band: str = ""
    """Words that we do not know, over a group of columns whose titles repeat."""


class Source(NamedTuple):
    field: str
    columns: tuple[int, ...]
    """Several are added up."""
    tag: Tag
    taken_off: tuple[int, ...] = ()
    """Those of its columns that are subtracted, whatever their sign."""
    takes_the_latest: bool = False
    """Whether its columns are the valuations of a triangle."""
    is_a_level: bool = False
    """Whether it is a mean over the period, which is multiplied by the period's years."""
    per: str = ""
    """The field by which it is multiplied, if it is an amount for each unit of that."""


class Contest:
    """The columns that could give one field, under one tag."""

    def __init__(
        self, field: str, tag: Tag, roles: dict[int, Role], meanings: Meanings, figures: Figures, inquiry: Inquiry
    ) -> None:
        self.field, self.tag, self.roles = field, tag, roles
        self._meanings, self._figures, self._inquiry, self._table = meanings, figures, inquiry, figures.table

    def having(self, *roles: Role) -> list[int]:
        return [column for column, role in self.roles.items() if role in roles]

    def is_exact(self, column: int) -> bool:
        return self._meanings[column].is_exact

    def explain(self, column: int, reason: str) -> None:
        self._inquiry.settle(Spot(self._table, "column", column), "explained", reason)
        self.roles.pop(column, None)

    def absorb_parts(self, unknown: list[int]) -> None:
        """A column that others add up to stands for them, whatever the titles. Those of `unknown` are taken from it."""
        if any(self._meanings[column].is_named for column in self.roles):
            return
        self._drop_copies()
        for total in sorted([*self.roles, *unknown], key=self._figures.size, reverse=True):
            parts = self._parts_of(total, unknown) if total in self.roles or total in unknown else ()
            if parts:
                has_reserve = any(self.roles.get(part) is Role.RESERVE for part in parts)
                is_ultimate = has_reserve or self.roles.get(total) is Role.ULTIMATE
                self.roles[total] = Role.ULTIMATE if is_ultimate else Role.WHOLE
                for part in parts:
                    self.explain(part, f"A part of {self._table.title_of(total)}")
                unknown[:] = [column for column in unknown if column not in (total, *parts)]

    def _parts_of(self, total: int, unknown: list[int]) -> tuple[int, ...]:
        others = [column for column in (*self.roles, *unknown) if column != total]
        parts = parts_of(self._figures[total], self._figures.of(others))
        if parts:
            return parts if self._may_total(total, parts) else ()
        addends = [column for column in self.having(*_ADDENDS, Role.PAID) if column != total]
        if self.roles.get(total) in (None, Role.PAID, Role.RESERVE) or not addends:
            return ()
        # Rebates, or the reserve at the start of the period, may be taken off.
        own = [column for column in others if self.roles.get(column) not in (Role.WHOLE, Role.ULTIMATE)]
        beside = [column for column in self._figures.columns if self._meanings[column].role is Role.OTHER]
        beside.sort(key=lambda column: min(abs(column - other) for other in own))
        parts = signed_parts_of(
            self._figures[total], self._figures.of([*own, *beside]), self.having(Role.PART, Role.PAID)
        )
        return parts if set(parts) & set(addends) else ()

    def _drop_copies(self) -> None:
        ranked = sorted(self.roles, key=lambda column: (not self._meanings[column].is_exact, column))
        for position, column in enumerate(ranked):
            for other in ranked[:position]:
                is_whole = self.roles.get(other) in (Role.WHOLE, Role.ULTIMATE) and column in self.roles
                if is_whole and self._table.column(column) == self._table.column(other):
                    self.explain(column, f"The same as {self._table.title_of(other)}")

    def _may_total(self, total: int, parts: Sequence[int]) -> bool:
        roles = [self.roles.get(part) for part in parts]
        if self.roles.get(total) in (Role.PAID, Role.RESERVE):
            return False
        if Role.WHOLE in roles or Role.ULTIMATE in roles:
            # Premium and investment income add up to a total too, and so do claims and expenses.
            named = set(words_of(self._table.header[total]))
            strangers = [part for part in parts if self.roles.get(part) not in (*_ADDENDS, Role.WHOLE, Role.ULTIMATE)]
            return all(named >= set(words_of(self._table.header[part])) for part in strangers)
        return any(roles) or self.roles.get(total) in (Role.WHOLE, Role.ULTIMATE)

    def drop_restatements(self) -> None:
        """A column that is another times a factor follows from them, so any question is about the factor."""
        figures, title = self._figures, self._table.title_of
        for result in self.having(Role.UNSURE):
            for base, factor in product(self.having(Role.WHOLE, Role.ULTIMATE), figures.columns):
                if (
                    result in self.roles
                    and factor not in self.roles
                    and is_product(figures[result], figures[base], figures[factor])
                ):
                    self.explain(result, f"{title(base)} times {title(factor)}")
        if any("earned" in words_of(self._table.header[column]) for column in self.having(Role.WHOLE)):
            for column in self.having(Role.WHOLE, Role.UNSURE):
                if {"revenue", "revenues"} & set(
                    words := words_of(self._table.header[column])
                ) and "earned" not in words:
                    self.explain(column, "Revenue, beside earned premium")

    def source(self, unknown: list[int], *, has_a_factor: bool) -> Source | None:
        if named := [column for column in self.roles if self._meanings[column].is_named]:
            is_a_list = len(self._inquiry.directions.columns.get(self.field, ())) > 1
            chosen = tuple(named) if is_a_list or self._is_single(named) else ()
        elif valuations := self._valuations():
            return Source(self.field, valuations, self.tag, takes_the_latest=True)
        elif wholes := self.having(Role.ULTIMATE) or self.having(Role.WHOLE):
            chosen = self._among_wholes(wholes)
        elif parts := self.having(Role.PART, Role.UNSURE):
            chosen = self._among_parts(parts, unknown)
        else:
            chosen = self._from_payments(has_a_factor=has_a_factor)
        taken_off = tuple(column for column in chosen if column in self._deductions and not named)
        return Source(self.field, chosen, self.tag, taken_off) if chosen else None

    @cached_property
    def _deductions(self) -> list[int]:
        """Columns such as rebates, which stand beside the parts of claims."""
        parts, header = self.having(Role.PART), self._table.header
        beside = range(min(parts) - 1, max(parts) + 3) if parts and self.field == CLAIMS else range(0)
        others = [column for column in self._figures.columns if column in beside and not self._meanings[column].fields]
        return [column for column in others if trade.DEDUCTIONS & set(words_of(header[column]))]

    def _is_single(self, columns: list[int]) -> bool:
        for column in columns[1:]:
            self._inquiry.problems.add(
                self._table.place(None, column),
                f"this and {self._table.title_of(columns[0])} would both be {self.field}. Remove one, or choose "
                f'under columns, as in "{self.field}: column {self._table.letters(column)}".',
            )
        return len(columns) == 1

    def _valuations(self) -> tuple[int, ...]:
        """Columns by age, each shorter than the one before and no smaller in any row, are a cumulative triangle."""
        columns = [column for column in self.roles if any(map(str.isdigit, self._meanings[column].extra))]
        if self.field not in (CLAIMS, CLAIM_COUNT) or len(columns) < 2 or self.having(Role.WHOLE, Role.ULTIMATE):
            return ()
        growth = [ratio for pair in zip(columns[1:], columns, strict=False) for ratio in self._figures.ratios(*pair)]
        return tuple(columns) if growth and min(growth) > _RIVAL_SIZE[0] and sum(growth) >= len(growth) else ()

    def _among_wholes(self, wholes: list[int]) -> tuple[int, ...]:
        exact = [column for column in wholes if self._meanings[column].is_exact]
        if len(exact) > 1 and not self._is_single(exact):
            return ()
        best = (exact or wholes)[0]
        options: list[tuple[int, ...]] = [(best,)]
        options += [(column,) for column in self.having(Role.WHOLE, Role.ULTIMATE) if column != best]
        options += [(column,) for column in self.having(Role.UNSURE) if self._is_a_rival(column, best)]
        is_open = self.roles[best] is Role.WHOLE and not self._includes_reserves(best)
        if addends := self.having(*(_ADDENDS if is_open else (Role.PART,))):
            options.append((best, *addends))
        return self._choose(options)

    def _includes_reserves(self, whole: int) -> bool:
        parts = self._figures.of(self.having(Role.PAID, Role.RESERVE))
        return len(parts) > 1 and is_sum(self._figures[whole], list(parts.values()))

    def _is_a_rival(self, column: int, best: int) -> bool:
        ratios = self._figures.ratios(column, best)
        return bool(ratios) and all(_RIVAL_SIZE[0] <= ratio <= _RIVAL_SIZE[1] for ratio in ratios)

    def _among_parts(self, parts: list[int], unknown: list[int]) -> tuple[int, ...]:
        reserves = self.having(Role.RESERVE)
        options = [(*parts, *reserves), tuple(parts)] if reserves else [tuple(parts)]
        if beside := [column for column in unknown if min(parts) - 1 <= column <= max(parts) + 1]:
            options.append((*parts, *beside))
        if self._deductions:
            options.append((*options[0], *self._deductions))
        unsure = self.having(Role.UNSURE)
        if len(parts) > 1:
            totals = [(column,) for column in parts if self._may_be_the_total(column, parts)]
            options = [*totals[:1], *options, *((column,) for column in (parts if unsure == parts else unsure))]
            options += [tuple(self.having(Role.PART))] if unsure and unsure != parts else []
        elif unsure and not self._meanings[unsure[0]].is_clear:
            options.append(())
        return self._choose(options)

    def _may_be_the_total(self, column: int, parts: list[int]) -> bool:
        """Though it is not their exact sum. "Total medical" beside "Total Rx" is none."""
        saying = [part for part in parts if "total" in words_of(self._table.header[part])]
        rest = sum(self._figures.size(part) for part in parts if part != column)
        is_about_the_sum = len(parts) > 2 and abs(self._figures.size(column) - rest) <= _NEARLY * rest
        return is_about_the_sum or saying == [column]

    def _from_payments(self, *, has_a_factor: bool) -> tuple[int, ...]:
        paid, reserves = self.having(Role.PAID), self.having(Role.RESERVE)
        if not paid:
            return ()
        if reserves or has_a_factor:
            whole = (*paid, *([] if has_a_factor else reserves))
            rivals: list[tuple[int, ...]] = [(column,) for column in paid] if len(paid) > 1 else []
            if not has_a_factor and self._are_balances(reserves[0], paid[0]):
                rivals.append(())
            return self._choose([whole, *rivals])
        return self._choose([(), tuple(paid)]) if self._inquiry.is_needed(self.field) else ()

    def _are_balances(self, reserve: int, paid: int) -> bool:
        """What is unpaid of each year's own claims lies mostly in the last. A balance at each year's end does not."""
        shares = self._figures.ratios(reserve, paid)
        is_a_change = "change" in self._table.header[reserve].lower()
        return not is_a_change and len(shares) > 1 and min(shares) > max(shares) / 2

    def _choose(self, options: list[tuple[int, ...]]) -> tuple[int, ...]:
        table = self._table
        by_name = {self._name_of(option): option for option in options}
        if len(by_name) == 1:
            return options[0]
        columns = sorted({column for option in options for column in option})
        choices = {name: self._describe(option) for name, option in by_name.items()}
        text = f"In {short_name(table)}, {listed(map(table.title_of, columns), 'or')} could be {self.field}."
        subject = " ".join(
            filter(None, (self.field, self.tag.place and self.tag.place.scope, self.tag.period, self.tag.band))
        )
        spots = [Spot(table, "column", column) for column in columns]
        return by_name.get(self._inquiry.ask(Question("column", subject, text, choices, spots)), options[0])

    def _name_of(self, option: tuple[int, ...]) -> str:
        if len(option) == 1:
            title = self._table.header[option[0]]
            is_unique = bool(title) and self._table.header.count(title) == 1
            return slug(title if is_unique else f"column {self._table.letters(option[0])}")
        if not option:
            return "leave_out"
        letters = [
            ("less_" if column in self._deductions else "") + self._table.letters(column).lower() for column in option
        ]
        return "_".join(["add_rows" if self._table.is_turned else "add_columns", *letters])

    def _describe(self, option: tuple[int, ...]) -> str:
        titles = listed(map(self._table.title_of, option))
        if taken_off := [column for column in option if column in self._deductions]:
            rest = self._describe(tuple(column for column in option if column not in taken_off))
            return f"{rest}, less {listed(map(self._table.title_of, taken_off))}"
        if len(option) > 1:
            return f"{titles} are added up"
        return f"{titles} is used" if option else "none is used"
