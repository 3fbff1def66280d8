"""The standard columns by name, and what a title is taken to say."""

from enum import Enum, auto
from typing import NamedTuple

from compliance.intake.places import Place
from compliance.rulebook.vocabulary import PERIOD_END, PERIOD_START

YEAR = "year"
SCOPE = "scope"
PREMIUM = "earned_premium"
CLAIMS = "incurred_claims"
CLAIM_COUNT = "claim_count"
AT_CURRENT_RATES = "premium_at_current_rates"
ON_LEVEL = "on_level_factor"
DEVELOPMENT = "development_factor"
COMPLETION = "completion_factor"
CLAIMS_FACTOR = "claims_factor"
TREND = "trend_factor"
PREMIUM_TREND = "premium_trend_factor"
MEMBER_MONTHS = "member_months"
LIFE_YEARS = "life_years"
IN_FORCE = "in_force"
AVERAGE_IN_FORCE = "average_in_force"

PERIOD_FIELDS = (YEAR, PERIOD_START, PERIOD_END)


class Role(Enum):
    """How a column stands to the figure that it speaks of."""

    WHOLE = auto()
    PART = auto()
    """One of several that add up to the figure, such as pharmacy claims."""
    UNSURE = auto()
    """Its title has words that we do not know."""
    ULTIMATE = auto()
    """The whole of claims, with the reserves or the development already in it."""
    PAID = auto()
    RESERVE = auto()
    OTHER = auto()
    """A figure of the trade that no standard takes, such as written premium or a loss ratio."""
    UNKNOWN = auto()


class Choice(NamedTuple):
    """One value of a column of choices, such as joint coverage."""

    field: str
    value: str


class Meaning(NamedTuple):
    """What a column is taken to hold."""

    role: Role
    fields: tuple[str, ...] = ()
    """Two for "Claims", which may be dollars or a count."""
    place: Place | None = None
    choice: Choice | None = None
    extra: tuple[str, ...] = ()
    """The words that narrow it, such as "pharmacy"."""
    part: str = ""
    """The standard's own column for this part of the figure, where the user gave that column's name."""
    is_exact: bool = False
    """Whether its title is one of the usual titles of its figure."""
    is_named: bool = False
    """Whether the user said so, under `columns`."""
    is_clear: bool = False
    """Whether its unknown words stand beside the full name of its figure, as in "Plan G earned premium"."""
    per: str = ""
    """The exposure, member months or life years, for each of which it gives an amount."""
    amount: "Meaning | None" = None
    """What such a title says without its unit."""
    counts_lives: bool = False
    """Whether it counts members, and so may stand in for exposure or for the count in force."""
    is_a_loss_ratio: bool = False
    is_a_deduction: bool = False
    """Whether its title starts with "Less", so that its figures may be printed as negative."""

    @property
    def is_a_period(self) -> bool:
        """Whether the column dates the rows."""
        return any(field in PERIOD_FIELDS for field in self.fields)
