"""What the tab can do, with the columns and the options of each task in the page's words."""

from typing import NamedTuple

BUHLMANN = "buhlmann"
FUHRER = "fuhrer"
FULL_STANDARD = "full-standard"
BACKTEST = "backtest"
OTHER_MEASURE = "exposure"


class Role(NamedTuple):
    """A column that a task reads."""

    name: str
    label: str
    advice: str
    is_required: bool = False
    likely_titles: tuple[str, ...] = ()
    """Preselected where the reader itself knows none of the titles. The user sees the choice."""
    likely_words: tuple[str, ...] = ()
    """Failing those, the one title that holds any of these words is preselected."""
    unlikely_words: tuple[str, ...] = ()
    """A title with one of these holds something else, as "Claim count" does."""


class Option(NamedTuple):
    """A choice, a tick or a figure. Its name is that of the fit's own option."""

    name: str
    label: str
    advice: str = ""
    choices: tuple[tuple[str, str], ...] = ()
    blank: str = ""
    """What a list says for its default."""
    is_tick: bool = False
    is_list: bool = False


class Task(NamedTuple):
    """One estimate or test."""

    name: str
    title: str
    about: str
    example: str
    """A file among the bundled data."""
    roles: tuple[Role, ...]
    options: tuple[Option, ...]
    measure: Option | None = None
    """Asks what the sizes count. Only the user can know that, so it has no default."""


_MEASURE_WORDS = ("size", "count", "year", "years", "months", "date", "premium", "claims", "loss", "losses", "ratio")
_RISK_ROLES = (
    Role(
        "risk",
        "Risk",
        "The group, class or policy.",
        is_required=True,
        likely_words=("risk", "group", "class", "policy", "employer", "account", "plan", "contract"),
        unlikely_words=_MEASURE_WORDS,
    ),
    Role("period", "Period", "Choose none if each period has columns of its own, such as Ratio 2024 and Weight 2024."),
    Role("ratio", "Ratio", "Losses for each unit of weight, such as a loss ratio."),
    Role("loss", "Loss", "In place of the ratio. It is divided by the weight."),
    Role(
        "weight",
        "Weight",
        "The size of the risk in that period.",
        likely_titles=("life_years", "member_months", "payroll"),
    ),
)
_CLAIMS = Role(
    "claims",
    "Claims",
    "The member's claims in that year, with zeros included.",
    is_required=True,
    likely_words=("claims", "claim", "losses", "loss", "allowed", "paid", "incurred"),
    unlikely_words=("#", "count", "number", "no", "num", "id", "date", "ratio", "per", "pmpm", "premium", "expected"),
)
_DETREND = Option("detrend", "Restate each period at the level of the last", is_tick=True)
_SUMMED_MEASURES = (
    ("life_years", "Life years"),
    ("member_months", "Member months"),
    ("claim_count", "Claims"),
    ("earned_premium", "Earned premium"),
)

_BUHLMANN = Task(
    name=BUHLMANN,
    title="Bühlmann-Straub credibility",
    about="Estimates k from a row for each risk and period.",
    example="hachemeister.csv",
    roles=_RISK_ROLES,
    options=(
        Option(
            "process",
            "Variance within a risk",
            "With one period a risk, it must follow from the kind of count.",
            (("poisson", "Poisson counts"), ("binomial", "Binomial counts")),
            "Estimated from the periods",
        ),
        Option("estimator", "Variance between risks", "", (("iterative", "Iterative"),), "Unbiased"),
        Option("complement", "Collective mean", "", (("exposure", "Weighted by size"),), "Weighted by credibility"),
        _DETREND,
    ),
    measure=Option(
        "measure",
        "The weight counts",
        "A state's curve is drawn only in the measure that the state counts.",
        (*_SUMMED_MEASURES, (OTHER_MEASURE, "Something else, such as payroll")),
    ),
)
_FUHRER = Task(
    name=FUHRER,
    title="Fuhrer's parameters",
    about="Estimates k1, k2 and k3 from two years of each member's claims.",
    example="members.csv",
    roles=(
        Role(
            "group",
            "Group",
            "The employer or the plan.",
            is_required=True,
            likely_words=("group", "employer", "plan"),
            unlikely_words=_MEASURE_WORDS,
        ),
        Role("member", "Member", "The same in both years.", is_required=True),
        Role("year", "Year", "One of two years in a row.", is_required=True),
        _CLAIMS,
        Role("manual_premium", "Manual premium", "Optional. Claims are divided by it."),
    ),
    options=(
        Option("estimator", "Estimator", "", (("paper", "As in the paper of 1988"),), "Weighted for unequal groups"),
        Option("bootstrap", "Resamples of the groups", "Optional, such as 1,000. They give intervals."),
    ),
    measure=Option(
        "measure",
        "A member is",
        "A state's curve is drawn only in the measure that the state counts.",
        (("life_years", "One covered life"), ("in_force", "One subscriber, with any dependants")),
    ),
)
_FULL_STANDARD = Task(
    name=FULL_STANDARD,
    title="A standard for full credibility",
    about="Finds the life years that your own claims call for, from a row for each member and year.",
    example="member-years.csv",
    roles=(
        _CLAIMS,
        Role("member_months", "Member months", "With none, each row is a whole life year."),
        Role("member", "Member", "Optional. It shows whether a member has two rows in one year."),
        Role("year", "Year", "Optional, with the member."),
    ),
    options=(
        Option("probability", "Probability", "If blank, 90%."),
        Option("tolerance", "Tolerance", "If blank, 5% of the true mean."),
        Option("pooling_point", "Pooling points", "Optional, such as 50,000; 100,000.", is_list=True),
        Option("bootstrap", "Resamples for the interval", "If blank, 1,000. With 0 there is no interval."),
    ),
)
_BACKTEST = Task(
    name=BACKTEST,
    title="A back-test of the standards",
    about="Shows how each standard would have predicted your risks, from three periods or more.",
    example="portfolio.csv",
    roles=_RISK_ROLES,
    options=(
        Option("large_error", "An error is large beyond", "If blank, 20% of the prediction."),
        _DETREND,
    ),
    measure=Option(
        "measure",
        "The weight counts",
        "Needed unless its title says so. Further columns, such as Claim count, are read by their titles.",
        (*_SUMMED_MEASURES, ("in_force", "Policies in force at the period's end")),
    ),
)
TASKS = {task.name: task for task in (_BUHLMANN, _FUHRER, _FULL_STANDARD, _BACKTEST)}
