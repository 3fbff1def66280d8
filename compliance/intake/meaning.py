"""The standard columns by name, and what a title is taken to say."""

from enum import Enum, auto
from typing import NamedTuple

from compliance.intake.places import Place
from compliance.rulebook.vocabulary import PERIOD_END, PERIOD_START

YEAR, SCOPE = "year", "scope"
PREMIUM, CLAIMS, CLAIM_COUNT = "earned_premium", "incurred_claims", "claim_count"
AT_CURRENT_RATES, ON_LEVEL = "premium_at_current_rates", "on_level_factor"
DEVELOPMENT, COMPLETION = "development_factor", "completion_factor"
MEMBER_MONTHS, LIFE_YEARS = "member_months", "life_years"
IN_FORCE, AVERAGE_IN_FORCE = "in_force", "average_in_force"
PERIOD_FIELDS = (YEAR, PERIOD_START, PERIOD_END)


class Role(Enum):
    """How a column stands to the figure that it speaks of."""

    WHOLE = auto()
    PART = auto()
    UNSURE = auto()
    """Its title has words that we do not know."""
    ULTIMATE = auto()
    PAID = auto()
    RESERVE = auto()
    OTHER = auto()
    """A figure of the trade that no standard takes, such as written premium or a loss ratio."""
    UNKNOWN = auto()


class Choice(NamedTuple):
    field: str
    value: str


class Meaning(NamedTuple):
    role: Role
    fields: tuple[str, ...] = ()
    """Two for "Claims", which may be dollars or a count."""
    place: Place | None = None
    choice: Choice | None = None
    extra: tuple[str, ...] = ()
    """The words that narrow it, such as "pharmacy"."""
    is_exact: bool = False
    is_named: bool = False
    """Whether the user said so, under `columns`."""
    is_clear: bool = False
    """Whether its unknown words stand beside the full name of its figure, as in "Plan G earned premium"."""
    per_member_month: str = ""
    """The field of which it gives the amount for each member month."""
    counts_lives: bool = False
    is_a_loss_ratio: bool = False
