"""The names that every rule may use without declaring them, and those that mean something to the program."""

from compliance.rulebook.column_titles import STANDARD_TITLES
from compliance.rulebook.quantities import Column, Input

SCOPES = ("state", "nationwide", "class")
ROW_SETS = {f"{scope}_rows": scope for scope in SCOPES}
"""The names by which formulas see the rows of each scope."""

STANDARD_EVIDENCE = "standard_evidence"
CREDIBILITY = "credibility"
OBSERVED = "observed"
COMPLEMENT = "complement"
ESTIMATE = "estimate"
WEIGHT = "weight"
EXPOSURE = "exposure"
SUM_INSURED_MEAN = "sum_insured_mean"
SUM_INSURED_VARIANCE = "sum_insured_variance"
HIDDEN_MEANINGS = {
    CREDIBILITY: "the rule's Z",
    OBSERVED: "the figure that gets the weight Z",
    COMPLEMENT: "the figure that gets the weight 1 - Z",
    ESTIMATE: "the observed figure and the complement, weighted by Z",
    WEIGHT: "the size of a cell",
    EXPOSURE: "the size of a cell",
    SUM_INSURED_MEAN: "the mean sum insured of a simulated plan",
    SUM_INSURED_VARIANCE: "the variance of a simulated plan's sums insured",
}
"""The names by which the program looks a figure up in any rule, and what it takes each for."""

FILING_DATES = {
    "filed_on": Input(label="Filing date", type="date"),
    "effective_on": Input(label="Effective date", type="date"),
}

PERIOD_START = "period_start"
PERIOD_END = "period_end"
STATE = "state"
ROW_LABELS = {
    PERIOD_START: "The row's first month, such as 2024-07.",
    PERIOD_END: "The row's last month, such as 2025-06.",
    STATE: "The row's state. Only the standard's own state counts as state experience.",
}
"""What a row may say of itself beside its columns. Formulas do not see these."""

OPTIONAL_COLUMNS = ("premium_at_current_rates", "completion_factor")
"""Shown only where a filing gives them. A rule that defines one of these names keeps its own meaning for it."""

RESTATED_PREMIUM = "restated_premium"
DEVELOPED_CLAIMS = "developed_claims"
"""With RESTATED_PREMIUM, the computed columns by which a factor may be averaged over a year's months."""

SCOPE_WORDS = {
    "state": ("statewide", "this state"),
    "nationwide": ("countrywide", "national", "all states", "US"),
    "class": ("class of business",),
}
"""The other words by which an exhibit may name each scope."""

_COLUMNS: dict[str, dict[str, object]] = {
    "year": {
        "label": "Year",
        "type": "year",
        "about": "Calendar year. For other months, give period_start and period_end.",
    },
    "scope": {
        "label": "Scope",
        "type": "choice",
        "choices": list(SCOPES),
        "default": "state",
        "about": "Nationwide rows include the state; class is the class of business.",
    },
    "earned_premium": {"label": "Earned premium", "type": "money", "min": "0"},
    "premium_at_current_rates": {
        "label": "Premium at current rates",
        "type": "money",
        "min": "0",
        "about": "Optional. It takes the place of earned premium times the on-level factor.",
    },
    # Released reserves can make a year's incurred claims negative.
    "incurred_claims": {"label": "Incurred claims", "type": "money"},
    "claim_count": {"label": "Claim count", "type": "count"},
    "life_years": {
        "label": "Life years",
        "type": "number",
        "min": "0",
        "adds_up": True,
        "about": "Or give member_months.",
    },
    "member_months": {"label": "Member months", "type": "number", "min": "0", "adds_up": True},
    "in_force": {"label": "In force", "type": "count", "over_a_year": "last", "about": "At the end of the period."},
    "average_in_force": {
        "label": "Average in force",
        "type": "number",
        "min": "0",
        "adds_up": True,
        "over_a_year": "mean",
    },
    "on_level_factor": {
        "label": "On-level factor",
        "type": "factor",
        "above": "0",
        "default": "1",
        "per": "earned_premium",
        "about": "Multiplies premium.",
    },
    "development_factor": {
        "label": "Development factor",
        "type": "factor",
        "above": "0",
        "default": "1",
        "per": "incurred_claims",
        "about": "Multiplies claims.",
    },
    "completion_factor": {
        "label": "Completion factor",
        "type": "factor",
        "above": "0",
        "default": "1",
        "per": "incurred_claims",
        "about": "Divides claims.",
    },
}

STANDARD_COLUMNS = {
    name: Column.model_validate({**keys, "titles": STANDARD_TITLES.get(name, [])}) for name, keys in _COLUMNS.items()
}
"""The columns of experience that every rule has."""


def without_minimum(name: str) -> Column:
    """Returns a standard column that also takes negative figures."""
    keys = {key: value for key, value in _COLUMNS[name].items() if key != "min"}
    return Column.model_validate({**keys, "titles": STANDARD_COLUMNS[name].titles})
