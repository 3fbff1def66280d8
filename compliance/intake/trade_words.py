"""The words of the trade. They suggest what a title means; no list is complete, so arithmetic and doubts go first."""

import re

from compliance.figures.dates import MONTHS
from compliance.patterns import lazy_pattern


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Words in the titles of figures.
PREMIUM = _words("premium premiums prem prems ep revenue revenues")
CLAIMS = _words("claim claims clm clms loss losses")
UNITS_IN_FORCE = _words(
    "policies policy pol pols pif certificates certificate certs cert subscribers subscriber subs policyholders "
    "contracts contract force inforce"
)
LIVES = _words("lives members member membership enrollment enrollees insureds")
ENROLMENT = _words("enrollment membership lives insured insureds")
"""Words that may stand beside a count in force, and leave it one."""
COUNTING = _words("count counts cnt ct number no num nbr")
FACTOR = _words("factor factors fctr fct ldf cdf olf")
OF_A_WHOLE_TREND = _words(
    "trend trending factor factors fctr fct total cumulative combined overall net selected "
    "loss losses claim claims cost pure premium premiums prem lae and to the midpoint rating period"
)
"""The words of a factor that holds all the trend of a row, and not that of one year or one component."""
OF_ONE_YEARS_TREND = _words("annual annualized yearly years months length")
CLAIM_EXPENSES = _words("lae alae ulae dcc dcce aoe")
LOADS = _words("load loads loading catastrophe cat excess pooling benefit benefits morbidity demographic law")
"""In the title of a factor, these say that it adjusts the claims."""
DERIVED = _words(
    "ratio ratios lr mlr blr pmpm pmpy pepm pspm pmps per percent pct percentage severity frequency freq change "
    "growth share pure index weight weights yoy"
)
"""Words that make a ratio or a rate of a figure."""
AVERAGE = _words("average avg mean")
FOR_EACH = _words("per pepm pspm pmps pepy")
"""Words that make an amount one for each unit of something."""
AT_CURRENT_RATES = lazy_pattern(
    r"on ?level|current (?:\w+ )?(?:rate|level)|present (?:rate|level)|restated|\bcrl\b|rerated"
)
ULTIMATE = _words("ultimate ult completed developed")
PAID = _words("paid payments")
RESERVES = _words("ibnr ibnp reserve reserves unpaid outstanding case liability runout")
AS_STATED = _words(
    "total sum as of the in and for all at to with by amount amounts amt actual annual historical experience direct "
    "net gross combined earned incurred inc reported est estimated exposure exposed covered ending end eoy eop ye "
    "year period rate rates level current present on onlevel leveled levelled basis lae alae dcc dcce benefit "
    "benefits expense expenses cost costs calendar accident dollars active enrolled date"
)
"""Words that leave a figure what it is."""
OTHER_MEASURES = _words(
    "written wp collected billed unearned annualized ceded assumed reinsurance reinsured expected manual projected "
    "forecast budget trended trend proposed required indicated allowed beginning boy bop opening prior new lapsed "
    "terminated issued cancelled canceled renewed cumulative ytd itd admin administrative commission commissions tax "
    "taxes fee fees margin profit gain contribution rebate rebates refund refunds recoveries open closed denied "
    "target permissible credibility risk age area demographic seasonality seasonal morbidity discount interest "
    "difference variance start persistency lapse members membership lives enrollees enrollment insureds dependents "
    "groups months"
)
"""Words that make it a figure which no standard takes."""
SECTIONS = _words("credibility members membership lives enrollees enrollment insureds")
"""As a heading, these only group the lines below."""
CHANGING = _words("trend trended projected expected ceded written pmpm per ratio change")
"""After "including" or "as of", these make another figure of a title, and do not merely explain it."""
DEDUCTIONS = _words("less rebate rebates recoveries recovery subrogation")
ADDITIONS = _words("capitation incentive incentives withhold withholds adjustment adjustments settlement settlements")
OFFSETS = DEDUCTIONS.union(
    ADDITIONS,
    _words("refund refunds reinsurance ceded stop stoploss pool pooled pooling excess over above salvage cob"),
)
"""Words of an amount that is often taken off claims or premium, or added to them."""
LESSENING = _words("less before after minus excluding excl ex")
WITHOUT = _words("non ex excl excluding without except")
PARTS = _words(
    "medical med pharmacy rx drug drugs prescription inpatient outpatient ip op professional physician hospital "
    "facility ancillary dental vision behavioral capitation capitated ffs other single family couple spouse child "
    "children employee individual group small tier male female gold silver bronze platinum catastrophic hmo ppo pos "
    "epo hdhp plan plans form product joint"
)
"""Words that narrow a figure to a part of it."""
BENEFITS = _words(
    "medical med pharmacy rx drug drugs prescription inpatient outpatient professional physician hospital facility "
    "ancillary dental vision behavioral capitation"
)
"""The parts that are claims even where the title does not say so."""

# Words in the labels of rows, and in the titles of such labels.
SEGMENT_TITLES = _words(
    "plan product form tier metal market segment region area county line lob group class channel gender sex band "
    "network block account company entity coverage peril territory duration option"
)
VERSION_TITLES = _words("basis version scenario view run source status vintage")
VERSIONS = _words(
    "gross net direct ceded original revised restated adjusted unadjusted prior previous current old before after "
    "expected paid incurred allowed reported ultimate developed trended untrended draft final filed updated industry"
)
LATER_VERSIONS = _words("revised restated updated current final")
WITHIN_A_STATE = _words("county city town parish zip")
WHOLE_COMPANY = lazy_pattern(r"\b(?:(?:total|all|whole|entire) company|company total)\b", re.IGNORECASE)
VALUATION_TITLES = lazy_pattern(r"\b(?:age|lag|maturity|valu\w+|eval\w*|as of|dev(?:elopment)?|months?)\b")
MEMBER_IDS = lazy_pattern(
    r"(?:member|mbr|subscriber|policy|certificate|insured|person|enrollee) ?(?:id|number|no|key)?"
)
PROJECTED = lazy_pattern(
    r"^[pf]$|\b(?:proj\w*|forecast\w*|fcst|budget\w*|pro forma|future|anticipated)\b", re.IGNORECASE
)
LESS = lazy_pattern(r"\W*(?:less|minus|deduct)\b(?! than)", re.IGNORECASE)
OF_WHICH = lazy_pattern(r"\W*(?:of which|o/w|thereof|memo)\b", re.IGNORECASE)
ESTIMATED = lazy_pattern(r"^e$|\best(?:imated?)?\b", re.IGNORECASE)

# Words in the titles of periods and of states.
PERIOD_NOUNS = _words(
    "year years yr period periods month months mo mth quarter qtr date dates cy ay py fy yyyymm yearmo"
)
PERIOD_WORDS = (
    PERIOD_NOUNS
    | frozenset(MONTHS)
    | _words(
        "calendar cal accident incurral incurred experience policy underwriting uw fiscal service dos loss coverage "
        "eligibility reporting plan of the for ending ended end beginning begin start starting first last from to "
        "through thru twelve rolling trailing half"
    )
)
STARTS = _words("from start starting begin beginning first")
ENDS = _words("to end ending ended through thru last")
NO_EXPERIENCE_PERIOD = _words("issue issued paid payment valuation evaluation effective birth dob renewal as")
"""Words that mark a date as that of something other than the experience."""
STATE_TITLES = lazy_pattern(
    r"(?:issue |situs |policy |contract |filing |rating )?(?:state|st|jurisdiction)(?: code| name| of issue| abbr\w*)?"
)

# How titles are spelt out.
SHORT_FORMS = {
    "pd": "paid",
    "mbr": "member",
    "mem": "member",
    "mbrs": "members",
    "mos": "months",
    "mths": "months",
    "yrs": "years",
    "if": "force",
    "iss": "issue",
    "cd": "code",
    "dt": "date",
    "tot": "total",
    "inc": "incurred",
    "est": "estimated",
    "curr": "current",
    "cur": "current",
    "lvl": "level",
    "adj": "adjusted",
    "mms": "member months",
    "mbrmos": "member months",
}
OFTEN_SHORTENED = [
    "earned",
    "premium",
    "premiums",
    "incurred",
    "claim",
    "claims",
    "losses",
    "member",
    "members",
    "months",
    "month",
    "amount",
    "count",
    "subscriber",
    "subscribers",
    "policy",
    "policies",
    "certificate",
    "certificates",
    "contracts",
    "written",
    "ultimate",
    "reported",
    "reserve",
    "allowed",
    "completion",
    "development",
    "factor",
    "current",
    "average",
    "exposure",
    "medical",
    "pharmacy",
    "capitation",
    "ending",
    "beginning",
    "number",
    "total",
    "calendar",
    "accident",
    "quarter",
    "service",
    "period",
    "expected",
    "projected",
    "state",
    "issue",
    "enrollment",
]
"""Words that are also known by their first letters, or without their vowels. Where two fit, the earlier is meant."""
PHRASES = [
    (lazy_pattern(rf"\b(?:{phrase})\b"), usual_words)
    for phrase, usual_words in (
        ("(?:loss|claims?) adjustment expenses?", "lae"),
        ("fee for service|non ?capitated", "ffs"),
        ("per (?:member|life|enrollee|insured) (?:per |a )?(?:months?|mo|mth)", "pmpm"),
        ("per (?:member|life|enrollee|insured) (?:per |a )?(?:years?|yr)", "pmpy"),
        ("(?:increase|decrease|chg) in", "change in"),
        ("exp(?= (?:yr|year|period|mo))", "experience"),
        ("(?:rate|on) level adjust(?:ed|ment)(?: factor)?$", "on level factor"),
        ("(?:total|all|whole|entire) company|company total", "total"),
        ("incurred and paid", "incurred"),
        ("direct and assumed", "direct"),
        ("end of (?:the )?(?:year|period|month|quarter)|(?:year|period|month|quarter) end", "ending"),
        ("today ?s", "current"),
        ("years of life|(?:insured|person) years", "life years"),
        ("(?:death|disability) benefits(?= incurred| paid)|(?<=incurred )(?:death|disability) benefits", "claims"),
        ("member (?:mo|mth)", "member months"),
    )
]
"""Patterns of words, each with the usual words that take its place."""

_LISTED_WORDS = _words("life complete").union(
    PREMIUM,
    CLAIMS,
    UNITS_IN_FORCE,
    LIVES,
    COUNTING,
    FACTOR,
    DERIVED,
    AVERAGE,
    ULTIMATE,
    PAID,
    RESERVES,
    AS_STATED,
    OTHER_MEASURES,
    PARTS,
    SEGMENT_TITLES,
    VERSIONS,
    PERIOD_WORDS,
)
ALL = _LISTED_WORDS - set(SHORT_FORMS)
"""The words that are known as they stand, and need no spelling out."""
