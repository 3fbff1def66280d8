"""Every state's name and postal code can mark a rule's own experience, also where the code is an ordinary word."""

import pytest

from compliance import ComplianceError
from compliance.filing.reader import read_filing
from compliance.intake.facts import read_facts
from compliance.intake.places import ELSEWHERE, NATIONWIDE, OWN, Places
from compliance.rulebook.catalog import Rulebook
from compliance.states import State, all_states
from tests.intake.support import RIGHT, TWO_YEARS, asked, check, values, workbook
from tests.support import MADE_UP_RULE

HEADER = "Year,Earned Premium,Policies in Force"
BOTH_SCOPES = [("state", 500, 10), ("nationwide", 900, 30)]
UNDER_TITLES = "\n2025,500,10,900,30"

# Each gives BOTH_SCOPES. The state's name or code takes the place of "@".
LAYOUTS = {
    "a column of scopes": f"Scope,{HEADER}\n@,2025,500,10\nnationwide,2025,900,30",
    "a column of states": f"State,{HEADER}\n@,2025,500,10\nNationwide,2025,900,30",
    "a column with another title": f"Region,{HEADER}\n@,2025,500,10\nNationwide,2025,900,30",
    "the start of a title": "Year,@ Premium,@ Policies in Force,Nationwide Premium,Nationwide Policies in Force"
    + UNDER_TITLES,
    "the end of a title": "Year,Premium @,Policies in Force (@),Premium Nationwide,Policies in Force (Nationwide)"
    + UNDER_TITLES,
    "titles in capitals": "YEAR,@ PREMIUM,@ POLICIES IN FORCE,NATIONWIDE PREMIUM,IN FORCE NATIONWIDE" + UNDER_TITLES,
    "a program's titles": "year,@_premium,@_in_force,nationwide_premium,nationwide_in_force" + UNDER_TITLES,
    "a band over titles": f",@,,Nationwide,\n{HEADER},Earned Premium,Policies in Force" + UNDER_TITLES,
    "titles under a band": ",Earned Premium,,Policies in Force,\nYear,@,Nationwide,@,Nationwide\n2025,500,900,10,30",
    "a column for each place": "Year,Measure,@,Nationwide\n2025,Premium,500,900\n2025,Policies in Force,10,30",
    "a heading": f"{HEADER}\n@,,\n2025,500,10\nNationwide,,\n2025,900,30",
    "a longer heading": f"{HEADER}\n\n@ POLICIES IN FORCE\n2025,500,10\nNationwide policies in force\n2025,900,30",
    "a later heading": f"{HEADER}\n\nNationwide,,\n2025,900,30\n@,,\n2025,500,10",
    "a heading that leaves it out": f"{HEADER}\n@,,\n2025,500,10\nNationwide excluding @,,\n2025,400,20",
    "a table's title": f"@ Experience\n{HEADER}\n2025,500,10\n\nNationwide Experience\n{HEADER}\n2025,900,30",
    "years across": ",2025\n@\nPremium,500\nPolicies in force,10\nNationwide\nPremium,900\nPolicies in force,30",
}
AMERICAN_SAMOA = State("AS", "American Samoa", "")
CODES_THAT_ARE_WORDS = ("AS", "CO", "ID", "IN", "MO", "OR")


def rule_of(write, jurisdiction, postal_code=None):
    identity = jurisdiction
    if postal_code:
        identity += f"\npostal_code: {postal_code}"
    path = write("zz.yaml", MADE_UP_RULE.replace("Nowhere", identity))
    return Rulebook([path]).standard("zz-test").versions[-1]


def rows_and_doubts(experience, rule):
    facts = read_facts(read_filing({"standard": "zz-test", "experience": experience}), rule)
    rows = [(row.group, row.cells.get("earned_premium"), row.cells.get("in_force")) for row in facts.rows]
    return rows, [doubt.id for doubt in facts.doubts]


def experience_in_every_layout(spelling, folder):
    experience = {name: {"text": layout.replace("@", spelling)} for name, layout in LAYOUTS.items()}
    sheets = {spelling: f"{HEADER}\n2025,500,10", "Nationwide": f"{HEADER}\n2025,900,30"}
    experience["a sheet's name"] = workbook(folder / "e.xlsx", **sheets)
    nationwide = {"scope": "nationwide", "year": 2025, "earned_premium": 900, "in_force": 30}
    for key in ("scope", "state"):
        experience[f"a typed {key}"] = [
            {key: spelling, "year": 2025, "earned_premium": 500, "in_force": 10},
            nationwide,
        ]
    return experience


def as_case(state):
    if state.code in CODES_THAT_ARE_WORDS:
        return pytest.param(state, id=state.code)
    return pytest.param(state, id=state.code, marks=pytest.mark.slow)


@pytest.mark.parametrize("state", [as_case(state) for state in (*all_states(), AMERICAN_SAMOA)])
def test_a_states_code_and_name_mark_its_own_experience_in_every_layout(write, tmp_path, state):
    rule = rule_of(write, state.name, state.code)
    for spelling in (state.code, state.name):
        for layout, experience in experience_in_every_layout(spelling, tmp_path).items():
            assert rows_and_doubts(experience, rule) == (BOTH_SCOPES, []), f"{spelling} in {layout}"


def test_the_list_has_the_fifty_states_the_district_and_three_territories():
    assert len({state.code for state in all_states()}) == 54


@pytest.mark.parametrize(
    ("jurisdiction", "postal_code"),
    [("Indiana", None), ("State of Indiana", "IN"), ("Department of Insurance", "IN"), ("Indiana", "EX")],
)
@pytest.mark.parametrize("spelling", ["IN", "in", "Indiana"])
def test_the_own_state_is_that_of_the_postal_code_or_else_of_the_jurisdiction(
    write, jurisdiction, postal_code, spelling
):
    rule = rule_of(write, jurisdiction, postal_code)
    table = f"Scope,{HEADER}\n{spelling},2025,500,10\nOH,2025,70,7\nnationwide,2025,900,30"
    assert rows_and_doubts({"text": table}, rule) == (BOTH_SCOPES, [])


def test_a_declared_state_refuses_the_rows_of_another(write):
    rule = rule_of(write, "Department of Insurance", "IN")
    with pytest.raises(ComplianceError, match="those of Ohio, and none is of Indiana"):
        rows_and_doubts({"text": f"State,{HEADER}\nOH,2025,500,10"}, rule)


@pytest.mark.parametrize(
    ("code", "text", "scope"),
    [
        ("IN", "Policies in force", None),
        ("IN", "POLICIES IN FORCE", None),
        ("IN", "Policies not in force", None),
        ("IN", "CHANGE IN RESERVES", None),
        ("IN", "AMOUNTS IN $000S", None),
        ("IN", "OHIO POLICIES IN FORCE", ELSEWHERE),
        ("IN", "CLAIMS INCURRED IN OHIO", ELSEWHERE),
        ("IN", "Nationwide premium in thousands", NATIONWIDE),
        ("IN", "Nationwide change in reserves", NATIONWIDE),
        ("IN", "IN MEDICARE SUPPLEMENT", OWN),
        ("IN", "Individual IN Medicare Supplement", OWN),
        ("IN", "EXPERIENCE FOR IN POLICIES", OWN),
        ("IN", "nationwide ex in earned premium", ELSEWHERE),
        ("IN", "Non-IN policies in force", ELSEWHERE),
        ("IN", "Not in Indiana", ELSEWHERE),
        ("TX", "Not in Texas", ELSEWHERE),
        ("OR", "Nationwide single or joint", NATIONWIDE),
        ("OR", "IDAHO SINGLE OR JOINT LIFE", ELSEWHERE),
        ("CO", "Claims net of co-pay", None),
        ("CO", "UTAH EXPERIENCE OF EXAMPLE INS CO", ELSEWHERE),
        ("ID", "Nationwide by member ID", NATIONWIDE),
        ("MO", "KANSAS PREMIUM PER MO", ELSEWHERE),
        ("WA", "Washington, D.C. policies", ELSEWHERE),
        ("VA", "West Virginia policies", ELSEWHERE),
    ],
)
def test_the_words_around_a_code_say_whether_it_is_the_state(code, text, scope):
    place = Places("The regulator", postal_code=code).within(text)
    assert (place and place.scope) == scope


@pytest.mark.parametrize("code", ["IN", "TX"])
@pytest.mark.parametrize("title", ["Total In Force Policies", "IN FORCE AT YEAR END", "Claim ID", "Member MO"])
def test_a_title_that_starts_or_ends_with_such_a_word_names_no_state(code, title):
    assert Places("The regulator", postal_code=code).split(title) == (None, title)


@pytest.mark.parametrize(("code", "words"), [("IN", "INCURRED CLAIMS"), ("CO", "CLAIM COUNT")])
def test_a_code_is_not_cut_out_of_the_other_words_of_a_title(code, words):
    _, other_words = Places("The regulator", postal_code=code).split(f"GROUP ({code}) {words}")
    assert other_words.endswith(words)


def test_mo_is_the_month_where_no_other_title_is_a_place(write):
    months = [f"2025,{month},MO,10,{month}" for month in range(1, 13)]
    table = "\n".join(["Year,MO,State,Earned Premium,Policies in Force", *months])
    assert rows_and_doubts({"text": table}, rule_of(write, "Missouri")) == ([("state", 120, 12)], [])


OTHER_BUSINESS = "Year,Earned Premium,Incurred Claims,Subscribers\n2025,800300,600400,350"


def test_a_sheet_named_ind_is_not_indianas(tmp_path):
    result = check(workbook(tmp_path / "e.xlsx", Ind=TWO_YEARS))
    assert (values(result), asked(result)) == (pytest.approx(RIGHT), [])


def test_individual_business_is_not_dropped_beside_group_business(tmp_path):
    assert check(workbook(tmp_path / "e.xlsx", Ind=TWO_YEARS, Grp=OTHER_BUSINESS)).values["subscribers"] == 1600


@pytest.mark.parametrize(("title", "subscribers"), [("State", 600), ("Market", 1300)])
def test_ind_is_indiana_only_in_a_column_of_states(title, subscribers):
    other = {"State": "Fla.", "Market": "Grp"}[title]
    result = check(f"{title},Year,Subscribers\n{other},2025,600\nInd.,2025,700\n")
    assert result.values["subscribers"] == subscribers


@pytest.mark.parametrize("name", ["MA", "HI", "Ill"])
def test_a_short_name_beside_a_sheet_that_names_no_state_is_in_doubt(tmp_path, name):
    path = workbook(tmp_path / "e.xlsx", **{name: OTHER_BUSINESS, "Commercial": TWO_YEARS})
    assert asked(check(path)) == ["data.meaning"]
    assert check({"file": path, "answers": {"meaning_whose": "state"}}).values["subscribers"] == 1600


@pytest.mark.parametrize("names", [("MA", "Florida"), ("Massachusetts", "Commercial")])
def test_a_sheet_that_is_surely_another_states_raises_no_doubt_about_its_name(tmp_path, names):
    result = check(workbook(tmp_path / "e.xlsx", **dict(zip(names, (OTHER_BUSINESS, TWO_YEARS), strict=True))))
    assert (values(result), asked(result)) == (pytest.approx(RIGHT), [])
