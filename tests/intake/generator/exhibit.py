"""Composes an exhibit from a form of period, a breakdown, an arrangement of scopes and some surroundings."""

from random import Random

from tests.intake.generator.business import FILING, Span, added, make_business
from tests.intake.generator.columns import choose_columns, made_up_word
from tests.intake.generator.periods import FORMS, calendar_years
from tests.intake.generator.sheet import Sheet, save_csv, save_workbook

SUBTOTALS = ["Total", "Subtotal", "Total All Plans", "All Plans Combined", "Block", "Whole form", "Aggregate"]
BREAKDOWNS = ["none", "none", "plans", "plans with subtotals", "plans with subtotals", "pivot"]
ARRANGEMENTS = [
    *["alone"] * 3,
    "turned",
    "column of scopes",
    "column of states",
    "headings",
    "stacked",
    "side by side",
    "a sheet each",
    "scope over measures",
    "measure over scopes",
]


class Exhibit:
    def __init__(self, seed):
        random = self._random = Random(seed)
        form = random.choice(FORMS)
        self._periods = form(random)
        self.arrangement, self.breakdown = random.choice(ARRANGEMENTS), random.choice(BREAKDOWNS)
        has_one_title = len(self._periods.titles) == 1
        if self.arrangement == "turned" or (self.breakdown == "pivot" and not has_one_title):
            self.breakdown = "none"
        self._plans = random.choice([["Plan F", "Plan G", "Plan N"], [made_up_word(random) for _ in range(3)]])
        self._plans = self._plans[: 1 if self.breakdown == "none" else random.randint(2, 3)]
        self._subtotal = random.choice([*SUBTOTALS, made_up_word(random)])
        self._subtotal_comes_first, self._repeats_periods = random.random() < 0.25, random.random() < 0.5
        self._grand_total = random.choice([None, None, "Total", "Grand Total", "", made_up_word(random)])
        self._is_projected = form is calendar_years and random.random() < 0.3
        unit = 1000 if self._periods.spans[0].months == 12 and random.random() < 0.15 else 1
        self._business = make_business(random, self._periods.spans, len(self._plans), lag=self._periods.lag, unit=unit)
        may_have_bands = " over " not in self.arrangement and self.arrangement != "turned"
        self._columns = choose_columns(random, self._business, unit=unit, may_have_bands=may_have_bands)
        self._names = {
            "state": random.choice(["Texas", "TX", "Texas Only"]),
            "nationwide": random.choice(["Nationwide", "Countrywide", "All States"]),
        }
        self.kind = (form.__name__, self.breakdown, self.arrangement)

    @property
    def answers(self):
        return self._business.answers(self.arrangement not in ("alone", "turned", "column of states"))

    def filing(self, folder):
        """With other states in the table, only the filing can say that the form is not used nationwide."""
        inputs = {"used_nationwide": "no"} if self.arrangement == "column of states" else {}
        return {**FILING, "inputs": FILING["inputs"] | inputs, "experience": self.save(folder)}

    def save(self, folder):
        sheets = [self._surrounded(sheet) for sheet in getattr(self, f"_{self.arrangement.replace(' ', '_')}")()]
        if len(sheets) == 1 and self._random.random() < 0.3:
            save_csv(sheets[0], folder / "exhibit.csv")
            return folder / "exhibit.csv"
        save_workbook(sheets, folder / "exhibit.xlsx")
        return folder / "exhibit.xlsx"

    def _label_titles(self):
        has_plans = self.breakdown.startswith("plans")
        return [*self._periods.titles, *(["Plan"] if has_plans else [])]

    def _header(self, leading=()):
        labels = [*leading, *self._label_titles()]
        titles = Sheet([[*labels, *(column.title for column in self._columns)]])
        banded = [at for at, column in enumerate(self._columns, len(labels)) if column.band]
        if not banded:
            return titles
        return Sheet([[*[None] * banded[0], "Incurred Claims"]], [(0, banded[0], 0, banded[-1])]).below(titles)

    def _lines(self, scope):
        """Each row's labels, figures and span."""
        business = self._business
        for span in business.spans:
            period, whole = self._periods.cells(span), business.of(scope, span)
            parts = [(plan, business.cells[scope, span, number]) for number, plan in enumerate(self._plans)]
            if self.breakdown in ("none", "pivot"):
                yield period, whole, span
                yield from (([plan], figures, span) for plan, figures in parts if self.breakdown == "pivot")
                continue
            if self.breakdown == "plans with subtotals":
                parts.insert(0 if self._subtotal_comes_first else len(parts), (self._subtotal, whole))
            for number, (label, figures) in enumerate(parts):
                shown = period if self._repeats_periods or not number else [None] * len(period)
                yield [*shown, label], figures, span

    def _body(self, scope, *, has_total=True):
        lines = list(self._lines(scope))
        width = len(self._label_titles())
        if self._grand_total is not None and has_total:
            total = added(self._business.of(scope, span) for span in self._business.spans)
            lines.append(([self._grand_total or None, *[None] * (width - 1)], total, None))
        if self._is_projected and has_total:
            future = Span(2027 * 12, 2027 * 12 + 11)
            lines.append(([*self._periods.cells(future), *[None] * (width - 1)], lines[0][1], future))
        return Sheet([[*labels, *(column.value(row, span) for column in self._columns)] for labels, row, span in lines])

    def _table(self, scope):
        return self._header().below(self._body(scope))

    def _titled(self, scope):
        return Sheet([[f"{self._names[scope]} Experience"]]).below(self._table(scope))

    def _alone(self):
        return [self._table("state")]

    def _turned(self):
        return [self._table("state").turned()]

    def _with_a_column(self, title, names):
        is_merged = self._random.random() < 0.5
        sheet = self._header([title])
        first_row = len(sheet.rows)
        for scope, name in names.items():
            rows = self._body(scope, has_total=False).rows
            sheet.below(Sheet([[None if is_merged and number else name, *row] for number, row in enumerate(rows)]))
        if is_merged:
            sheet.merge_down(0, first_row)
        return [sheet]

    def _column_of_scopes(self):
        return self._with_a_column(self._random.choice(["Basis", "Region", "Experience", None]), self._names)

    def _column_of_states(self):
        names = self._random.choice([{"other": "OK", "state": "TX"}, {"state": "Texas", "other": "New Mexico"}])
        return self._with_a_column(self._random.choice(["State", "Issue State", "ST"]), names)

    def _headings(self):
        sheet = self._header()
        for scope, name in self._names.items():
            sheet.below(Sheet([[name]])).below(self._body(scope))
        return [sheet]

    def _stacked(self):
        return [self._titled("state").below(self._titled("nationwide"), gap=self._random.randint(1, 2))]

    def _side_by_side(self):
        left = self._titled("state")
        return [left.put(self._titled("nationwide"), 0, left.width + 1)]

    def _a_sheet_each(self):
        sheets = [Sheet(name=name).below(self._table(scope)) for scope, name in self._names.items()]
        return [Sheet([["Prepared for the rate filing of 2026"]], name="Cover"), *sheets]

    def _banded(self, pairs, band_of, title_of):
        """`pairs` are the scope and the index of each column of figures."""
        labels = self._label_titles()
        sheet = Sheet([list(labels), [None] * len(labels)], [(0, at, 1, at) for at in range(len(labels))])
        bands = list(map(band_of, pairs))
        for at, band in enumerate(bands):
            is_first = bands.index(band) == at
            sheet.rows[0].append(band if is_first else None)
            if is_first:
                sheet.merges.append((0, len(labels) + at, 0, len(labels) + at + bands.count(band) - 1))
        sheet.rows[1] += map(title_of, pairs)
        bodies = {scope: self._body(scope).rows for scope in self._names}
        for number, row in enumerate(bodies["state"]):
            sheet.rows.append([*row[: len(labels)], *(bodies[scope][number][len(labels) + at] for scope, at in pairs)])
        return [sheet]

    def _scope_over_measures(self):
        pairs = [(scope, at) for scope in self._names for at in range(len(self._columns))]
        return self._banded(pairs, lambda pair: self._names[pair[0]], lambda pair: self._columns[pair[1]].title)

    def _measure_over_scopes(self):
        pairs = [(scope, at) for at in range(len(self._columns)) for scope in self._names]
        return self._banded(pairs, lambda pair: self._columns[pair[1]].title, lambda pair: self._names[pair[0]])

    def _surrounded(self, table):
        random = self._random
        if table.name == "Cover":
            return table
        sheet = Sheet(name=table.name)
        if random.random() < 0.6:
            sheet.rows += [["Example Mutual (fictional)"], ["Exhibit 3: Historical experience"]]
        sheet.below(table, gap=random.randint(0, 1) if sheet.rows else 0)
        if random.random() < 0.25:
            sheet.below(Sheet([["Credibility", 0.613], ["Target loss ratio", 0.75]]), gap=1)
        if random.random() < 0.4:
            sheet.below(Sheet([["Notes:"], ["(1) Claims are paid through 7/31/2026."]]), gap=1)
        return Sheet(name=sheet.name).put(sheet, random.choice([0, 0, 2]), random.choice([0, 0, 1]))
