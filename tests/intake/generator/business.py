"""A made-up block of Texas business, and its right answers, worked here without the product."""

from dataclasses import dataclass
from typing import NamedTuple

TREND = 0.06
MIDDLE_OF_THE_RATING_PERIOD = 2027 * 12 + 6
FILING = {
    "standard": "tx-medicare-supplement",
    "filing": {"filed_on": "2026-08-14", "effective_on": "2027-01-01"},
    "inputs": {"annual_trend": "6%", "target_loss_ratio": "75%"},
}


class Span(NamedTuple):
    """Months are counted from January of the year 0."""

    first: int
    last: int

    @property
    def months(self):
        return self.last - self.first + 1


class Figures(NamedTuple):
    premium: int
    current_premium: int
    medical: int
    drugs: int
    policies: int
    member_months: int

    @property
    def claims(self):
        return self.medical + self.drugs


def added(figures):
    return Figures(*map(sum, zip(*figures, strict=True)))


@dataclass
class Business:
    spans: list[Span]
    plans: int
    cells: dict[tuple[str, Span, int], Figures]
    completion: dict[Span, float]
    is_restated: bool
    lag: int

    def of(self, scope, span):
        return added(self.cells[scope, span, plan] for plan in range(self.plans))

    def answers(self, has_nationwide):
        own = self.of("state", self.spans[-1]).policies
        scope = "nationwide" if has_nationwide and own < 2000 else "state"
        policies = self.of(scope, self.spans[-1]).policies
        rows = [self.of(scope, span) for span in self.spans]
        return {
            "state_in_force": own,
            "policies_in_force": policies,
            "credibility": min(1, max(0, (policies - 500) / 1500)),
            "projected_premium": sum(row.current_premium if self.is_restated else row.premium for row in rows),
            "projected_claims": sum(
                row.claims / self.completion.get(span, 1) * self._trend(span)
                for span, row in zip(self.spans, rows, strict=True)
            ),
        }

    def _trend(self, span):
        if self.spans[0].months < 12:  # months and quarters count in years that end with the last of them
            last = self.spans[-1].last - (self.spans[-1].last - span.last) // 12 * 12
            span = Span(max(last - 11, self.spans[0].first), last)
        midpoint = (span.first + span.last + 1) / 2 + self.lag
        return (1 + TREND) ** ((MIDDLE_OF_THE_RATING_PERIOD - midpoint) / 12)


def make_business(random, spans, plans, *, lag=0, unit=1):
    cells = {}
    for plan in range(plans):
        size = random.randint(300, 2200) // plans
        for scope, multiple in (
            ("state", 1),
            ("nationwide", random.uniform(1.3, 4)),
            ("other", random.uniform(0.4, 2)),
        ):
            for span in spans:
                cells[scope, span, plan] = _figures(random, size * multiple, span, unit)
    completion = {}
    if random.random() < 0.3:
        completion = dict.fromkeys(spans, 1.0) | {spans[-1]: round(random.uniform(0.85, 0.99), 3)}
    return Business(spans, plans, cells, completion, random.random() < 0.35, lag)


def _figures(random, size, span, unit):
    policies = round(size * random.uniform(0.85, 1.15))
    member_months = round(policies * span.months * random.uniform(0.95, 1.05))
    premium = member_months * random.uniform(150, 190)
    shares = (1, random.uniform(1.02, 1.2), random.uniform(0.5, 0.7), random.uniform(0.08, 0.2))
    return Figures(*(round(premium * share / unit) * unit for share in shares), policies, member_months)
