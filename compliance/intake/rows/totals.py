"""Leaves out the records that are sums of others. Adding up decides, and labels only help."""

from collections.abc import Iterator
from fractions import Fraction

from compliance.errors import first_few
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, where
from compliance.intake.places import OWN, UNKNOWN, Place
from compliance.intake.rows.record import NOTHING, Record, grouped, in_use, of_one_period, rows_named, spots_of
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.amounts import amount_of
from compliance.sheets.subtotals import Line, Subtotals, Sum
from compliance.sheets.totals import MOST_REPORTED, describe_mismatch, is_beyond_chance, says_average, says_total

A_TOTAL = "A total"

_MOST_ROWS_ADDED_UNASKED = 5000
_NEARLY = Fraction(1, 100)


class Totals:
    def __init__(self, records: list[Record], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
        self._specs, self._inquiry = vocabulary.columns, inquiry
        self._added = [name for name, spec in self._specs.items() if spec.is_added]
        self._levels = [name for name in self._added if self._specs[name].over_a_year != "sum"]
        self._records = in_use(records)
        self._mismatched: list[Record] = []

    def leave_out(self) -> None:
        records = self._records
        if len(records) < 2:
            return
        self._read_labels()
        only_said = records[0].table.is_typed or len(records) > _MOST_ROWS_ADDED_UNASKED
        if only_said and not any(record.says_total for record in records):
            return
        self._search(only_said=only_said)
        if self._undate_stray_rows() | self._spread_labels():
            self._search(only_said=only_said)
        for record in in_use(records):
            self._judge(record)
        if not only_said:
            self._ask_about_near_sums()
        self._describe()

    def _read_labels(self) -> None:
        """A label that stands on every row calls none of them a total."""
        words = {record: {*record.own_words, record.heading, record.block} - {""} for record in self._records}
        everywhere = set.intersection(*words.values())
        distinct = set().union(*words.values())
        known = {label.lower() for label in distinct}
        totals = {label for label in distinct - everywhere if says_total(label, known)}
        averages = {label for label in distinct - everywhere if says_average(label)}
        for record, own in words.items():
            record.says_total = bool(own & totals) or self._is_to_date_beside_its_parts(record)
            if own & averages:
                record.leave_out("explained", "An average")
            elif any(map(trade.OF_WHICH.match, record.own_words)):
                record.leave_out("explained", "A part of another row")
            elif any(map(trade.LESS.match, record.own_words)) and any(record.amount(name) > 0 for name in self._added):
                self._ask_about_deduction(record)

    def _ask_about_deduction(self, record: Record) -> None:
        text = f"This row seems to be taken off another: {rows_named([record])}."
        advice = "To take it off, give it its period and write its figures as negative."
        choices = {"leave_out": "it is left out"}
        self._inquiry.ask(
            Question("meaning", _subject(record), text, choices, [record.spot], is_open_ended=True, advice=advice)
        )
        record.leave_out("set_aside", "A deduction")

    def _is_to_date_beside_its_parts(self, record: Record) -> bool:
        label, period = record.when.label, record.period
        if not (label and label.is_to_date and period):
            return False
        others = (other for other in self._records if other.when.label and not other.when.label.is_to_date)
        return any(other.period and period.holds(other.period) and other.series == record.series for other in others)

    def _search(self, *, only_said: bool) -> None:
        self._lines = list(map(self._line, self._records))
        self._subtotals = Subtotals(self._lines, self._levels, only_said=only_said)
        self._index = {record: index for index, record in enumerate(self._records)}

    def _line(self, record: Record) -> Line:
        amounts = {
            name: amount_of(number, record.figures[name].rounding)
            for name in self._added
            if record.fate is None and (number := record.number(name)) is not None
        }
        around = {"\0place": str(record.place), "\0table": str(id(record.table)), "\0heading": record.heading}
        around["\0hidden"] = str(record.table.is_hidden_row(record.row))
        return Line(
            record.period,
            {**around, "\0tag": f"{record.tag[:2]} {record.tag.band}", **record.labels},
            amounts,
            record.says_total,
        )

    def _sum_of(self, record: Record) -> Sum | None:
        """Nationwide experience is no subtotal, though states add up to it."""
        found = self._subtotals.sums.get(self._index[record])
        if found is None or record.period is None:
            return found
        members = self._members(found)
        is_placed = record.place is not None and record.scope != UNKNOWN
        are_its_areas = record.scope == OWN and all(member.scope == UNKNOWN for member in members)
        if is_placed and not are_its_areas and any(member.series[0] != record.series[0] for member in members):
            return None
        states_a_choice = any(spec.choices and name in record.figures for name, spec in self._specs.items())
        is_of_another_choice = states_a_choice and any(member.choices != record.choices for member in members)
        return None if is_of_another_choice and not record.says_total else found

    def _members(self, found: Sum) -> list[Record]:
        return [self._records[index] for index in found.members]

    def _is_exact(self, record: Record) -> bool:
        found = self._sum_of(record)
        return found is not None and not found.differing

    def _undate_stray_rows(self) -> bool:
        """A row under the last year's rows, without a year of its own, may belong to the whole table."""
        exact = [
            found
            for record in self._records
            if record.period and (found := self._sum_of(record)) and not found.differing
        ]
        covered = {member for found in exact for member in self._members(found)}
        strays = [record for record in self._strays() if not self._is_exact(record) and record not in covered]
        for record in strays:
            record.period = None
        return bool(strays)

    def _strays(self) -> Iterator[Record]:
        for own in grouped(self._records, lambda record: (record.table, record.tag)).values():
            periods_of = grouped(own, lambda record: record.own_words)
            has_several_periods = len({record.period for record in own if record.period}) > 1
            last = max((record.row for record in own if record.period and not record.when.is_carried), default=0)
            for record in own:
                is_unique = len(periods_of[record.own_words]) == 1 and record.row > last and has_several_periods
                if record.when.is_carried and (record.says_total or is_unique):
                    yield record

    def _spread_labels(self) -> bool:
        """A label that marks a sum in most periods marks a total in all."""
        has_spread = False
        dated = [record for record in self._records if record.period and not record.says_total]
        for own in grouped(dated, _kind_of_row).values():
            sums = [(record, found) for record in own if (found := self._sum_of(record)) and not found.differing]
            sums = [
                (record, found)
                for record, found in sums
                if _kind_of_row(record) not in map(_kind_of_row, self._members(found))
            ]
            is_proven = len(sums) > 1 or any(self._is_beyond_chance(record, found) for record, found in sums)
            if is_proven and 3 * len(sums) >= len(own):
                has_spread = True
                for record in own:
                    record.says_total = True
        return has_spread

    def _is_beyond_chance(self, record: Record, found: Sum) -> bool:
        return is_beyond_chance(self._lines[self._index[record]], found.added_columns)

    def _judge(self, record: Record) -> None:
        found = self._sum_of(record)
        if found and not found.differing and self._is_surely_a_total(record, found):
            self._accept(record, found)
        elif record.says_total:
            self._judge_unproven(record)
        elif found and record.period and (not found.differing or self._is_beyond_chance(record, found)):
            self._ask_whether_total([record], "is the sum of other rows, perhaps by chance", is_likely=True)

    def _is_surely_a_total(self, record: Record, found: Sum) -> bool:
        if record.says_total or self._is_beyond_chance(record, found):
            return True
        periods = {member.period for member in self._members(found)}
        return len(periods) > 1 and record.period not in periods

    def _accept(self, total: Record, found: Sum) -> None:
        total.leave_out("explained", A_TOTAL)
        members = self._members(found)
        # What adds up to the state's row, or with rows that name no place, lies within the state.
        if total.period and ((total.place and total.scope == OWN) or any(member.place is None for member in members)):
            for member in members:
                if member.scope == UNKNOWN:
                    member.place = Place(OWN)
        for group in of_one_period(members):
            for member in group:
                member.is_in_a_total = True
                member.summed.update(found.added_columns)
        if total.period and len({member.series for member in members}) == 1:
            for name in total.figures:
                self._hand_down(name, total, members)

    def _hand_down(self, name: str, total: Record, members: list[Record]) -> None:
        """What only the total states, such as the count over rows of benefits, still holds for its rows together."""
        lacking = [member for member in members if name not in member.figures and not member.faults]
        is_one_period = all(member.period == total.period for member in members)
        if total.number(name) is None:
            return
        if name not in self._added:
            if len(lacking) == len(members):
                for member in members:
                    member.figures[name] = total.figures[name]
        elif is_one_period and (len(lacking) == len(members) or _all_repeat(name, total, members)):
            for member in members:
                member.figures[name] = total.figures[name] if member is members[0] else NOTHING
        elif (is_one_period or name not in self._levels) and len(lacking) < len(members):
            for member in lacking:
                member.figures[name] = NOTHING

    def _judge_unproven(self, record: Record) -> None:
        """A row that calls itself a total, with nothing that it could cover, is the only figure there is."""
        if not any(_could_cover(record, other) for other in self._records):
            record.says_total = False
            return
        mismatch = self._subtotals.mismatch(self._index[record])
        if mismatch and len(self._mismatched) < MOST_REPORTED:
            self._mismatched.append(record)
            column = record.columns[mismatch.column][0]
            text = describe_mismatch(where(record.table, record.row, column), mismatch)
            choices = {"leave_out": "the rows are used, and not the total"}
            if record.period:
                choices["count"] = "it is no total, and counts like any other row"
            question = Question(
                "total",
                _subject(record),
                text,
                choices,
                [record.spot],
                is_open_ended=True,
                advice="A row may be missing, or a figure mistyped.",
            )
            if self._inquiry.ask(question) == "count":
                return
        record.leave_out("explained", A_TOTAL)

    def _ask_about_near_sums(self) -> None:
        """A total may also cover a small row that is not shown."""
        near = []
        for group in of_one_period(self._records):
            names = [name for name in self._added if all(record.number(name) for record in group)]
            if len(group) < 3 or not names or any(record.is_in_a_total for record in group):
                continue
            largest = max(group, key=lambda record: record.number(names[0]) or 0)
            if all(_is_nearly_half(name, largest, group) for name in names):
                near.append((largest, len(names)))
        asked = {
            spot
            for spot, names in self._inquiry.doubted.items()
            if any(name.startswith(("subtotal", "total")) for name in names)
        }
        near = [(record, columns) for record, columns in near if record.spot not in asked]
        for own in grouped((record for record, _ in near), _kind_of_row).values():
            is_likely = len(own) > 1 or any(columns > 1 for _, columns in near)
            self._ask_whether_total(own, "is nearly the sum of the other rows of its period", is_likely=is_likely)

    def _ask_whether_total(self, records: list[Record], why: str, *, is_likely: bool) -> None:
        choices = {"leave_out": "it is a total, and is not counted", "count": "it counts like any other row"}
        if not is_likely:
            choices = dict(reversed(choices.items()))
        text = f"The row at {rows_named(records)} {why}."
        if (
            self._inquiry.ask(Question("subtotal", _subject(records[0]), text, choices, spots_of(records)))
            == "leave_out"
        ):
            for record in records:
                record.leave_out("explained", A_TOTAL)

    def _describe(self) -> None:
        summaries = [record for record in self._records if record.fate]
        for table, own in grouped(summaries, lambda record: record.table).items():
            line = f"Not counted: {first_few(dict.fromkeys(record.named for record in own), MOST_REPORTED)}."
            if any(record in self._mismatched for record in own):
                line += " A total does not agree with its rows."
            elif all(self._is_exact(record) for record in own if record.says_total) and any(map(self._is_exact, own)):
                line += " Totals agree."
            self._inquiry.say(table, line)


def _kind_of_row(record: Record) -> tuple[object, ...]:
    months = record.period.months if record.period else 0
    return record.table, record.tag[:2], record.block, record.heading, record.own_words, months, record.when.is_carried


def _subject(record: Record) -> str:
    return f"{record.block} {record.table.near(record.row).rpartition(', ')[2]}"


def _all_repeat(name: str, total: Record, members: list[Record]) -> bool:
    return all(member.number(name) == total.number(name) for member in members)


def _could_cover(total: Record, other: Record) -> bool:
    if other.says_total or other.fate or not other.figures.keys() & total.figures.keys():
        return False
    if total.period and not (other.period and total.period.holds(other.period)):
        return False
    return total.period is None or total.place is None or total.scope == UNKNOWN or total.series == other.series


def _is_nearly_half(name: str, record: Record, group: list[Record]) -> bool:
    own = record.number(name) or Fraction(0)
    others = sum((other.number(name) or Fraction(0) for other in group), -own)
    return abs(own - others) <= _NEARLY * abs(own)
