"""Chooses among the columns that speak of one figure: a total over its parts, incurred claims over paid."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.errors import listed
from compliance.intake.columns.figures import Figures
from compliance.intake.columns.meanings import Meanings
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name, slug
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, Choice, Role
from compliance.intake.places import Place
from compliance.sheets.column_arithmetic import is_sum, parts_of, signed_parts_of

_ADDENDS = (Role.PART, Role.RESERVE)
_RIVAL_SIZE = (0.5, 2)


class Tag(NamedTuple):
    """What a column's title says of all its figures."""

    place: Place | None = None
    choice: Choice | None = None
    period: str = ""


class Source(NamedTuple):
    field: str
    columns: tuple[int, ...]
    """Several are added up."""
    tag: Tag
    takes_the_latest: bool = False
    """Whether its columns are the valuations of a triangle."""
    is_a_level: bool = False
    """Whether it is a mean over the period, which is multiplied by the period's years."""
    is_per_member_month: bool = False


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
        if self.roles.get(total) not in (Role.WHOLE, Role.ULTIMATE) or not self.having(*_ADDENDS, Role.PAID):
            return ()
        # Rebates, or the reserve at the start of the period, may be taken off.
        own = [column for column in others if self.roles.get(column) not in (Role.WHOLE, Role.ULTIMATE)]
        beside = [column for column in self._figures.columns if self._meanings[column].role is Role.OTHER]
        beside.sort(key=lambda column: min(abs(column - other) for other in own))
        return signed_parts_of(self._figures[total], self._figures.of([*own, *beside]))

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
        if self.roles.get(total) in (Role.WHOLE, Role.ULTIMATE):
            return True
        if Role.WHOLE in roles or Role.ULTIMATE in roles:
            # Incurred claims and expenses add up to a total, too.
            return all(role in (*_ADDENDS, Role.WHOLE, Role.ULTIMATE) for role in roles)
        return any(roles)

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
        return Source(self.field, chosen, self.tag) if chosen else None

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
        if unsure := self.having(Role.UNSURE):
            if len(parts) > 1:
                totals = [(column,) for column in parts if "total" in self._table.header[column].lower()]
                options = [*totals[:1], *options, *((column,) for column in parts)]
            elif not self._meanings[unsure[0]].is_clear:
                options.append(())
        return self._choose(options)

    def _from_payments(self, *, has_a_factor: bool) -> tuple[int, ...]:
        paid, reserves = self.having(Role.PAID), self.having(Role.RESERVE)
        if not paid:
            return ()
        if reserves or has_a_factor:
            whole = (*paid, *([] if has_a_factor else reserves))
            return self._choose([whole, *([(column,) for column in paid] if len(paid) > 1 else [])])
        return self._choose([(), tuple(paid)]) if self._inquiry.is_needed(self.field) else ()

    def _choose(self, options: list[tuple[int, ...]]) -> tuple[int, ...]:
        table = self._table
        by_name = {self._name_of(option): option for option in options}
        if len(by_name) == 1:
            return options[0]
        columns = sorted({column for option in options for column in option})
        choices = {name: self._describe(option) for name, option in by_name.items()}
        text = f"In {short_name(table)}, {listed(map(table.title_of, columns), 'or')} could be {self.field}."
        subject = " ".join(filter(None, (self.field, self.tag.place and self.tag.place.scope, self.tag.period)))
        spots = [Spot(table, "column", column) for column in columns]
        return by_name.get(self._inquiry.ask(Question("column", subject, text, choices, spots)), options[0])

    def _name_of(self, option: tuple[int, ...]) -> str:
        if len(option) == 1:
            title = self._table.header[option[0]]
            is_unique = bool(title) and self._table.header.count(title) == 1
            return slug(title if is_unique else f"column {self._table.letters(option[0])}")
        return (
            "_".join(["add_columns", *(self._table.letters(column).lower() for column in option)])
            if option
            else "leave_out"
        )

    def _describe(self, option: tuple[int, ...]) -> str:
        titles = listed(map(self._table.title_of, option))
        if len(option) > 1:
            return f"{titles} are added up"
        return f"{titles} is used" if option else "it is left out"
