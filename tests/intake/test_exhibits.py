"""Tables laid out as exhibits give the figures of a clean one, or an error that names the cause."""

from fractions import Fraction as F

import pytest

import compliance
from compliance import ComplianceError
from tests.sheets.support import facts_of, figures, remarks
from tests.support import example, flat

NAMES = ("earned_premium", "incurred_claims", "in_force")
CLEAN = [("state", 2024, 4_000_000, 3_200_000, 1100), ("state", 2025, 5_000_000, 4_100_000, 1250)]
BOTH_SCOPES = [
    *CLEAN,
    ("nationwide", 2024, 8_000_000, 6_000_000, 1600),
    ("nationwide", 2025, 9_000_000, 7_000_000, 1700),
]

EXHIBITS = {
    "a unit in a heading": "Exhibit 1 - Texas Experience ($ thousands)\nYear,Premium,Losses,Policies\n"
    "2024,4000,3200,1100\n2025,5000,4100,1250\n",
    "ruled lines": "Year,Premium,Losses,Policies\n,-,-,-\n2024,4000000,3200000,1100\n2025,5000000,4100000,1250\n====\n",
    "titles, units, a total and footnotes": """\
Example Mutual (fictional),,,,
"Exhibit 1, Experience",,,,
,,,,
,Calendar Year,Earned Premium ($000s),Incurred Claims ($),Policies in Force
,CY 2024,"4,000","$3,200,000.00","1,100"
,,,,
,CY 2025*,"5,000"," $ 4,100,000 ","1,250"
,Total,"9,000","7,300,000",
,,,,
* Paid through March 31, 2026
Source: the ledger,,,,
""",
    "a unit in the title": "Experience (dollars in thousands)\nYear,Premium,Losses,Certificates\n"
    "2024,4000,3200,1100\n2025,5000,4100,1250\n",
    "a unit in a footnote": "Year,Premium,Losses,Certificates\n"
    "2024,4,3.2,1100\n2025,5,4.1,1250\nAmounts in millions.\n",
    "titles on two lines, numbered": "Calendar,Earned,Incurred,Paid,\nYear,Premium,Claims,Claims,Subscribers\n"
    "(1),(2),(3),(4),(5)\n,($000),($000),,\n2024,4000,3200,7,1100\n2025,5000,4100,8,1250\n",
    "semicolons and decimal commas": "year;earned premium;incurred claims;in force\r"
    "31.12.2024;4.000.000,00;3 200 000,00;1.100\r31.12.2025;5.000.000,00;4 100 000,00;1.250\r",
    "tabs and dates": "YEAR\tEARNED_PREMIUM\tIncurred  Claims\tInforce\r\n"
    "12/31/2024\t4,000,000\t3,200,000\t1,100\r\n12/31/2025\t5,000,000\t4,100,000\t1,250\r\n",
    "years across the top": "Exhibit 2\n,CY 2024,CY 2025,Total\nEarned Premium ($000s),4000,5000,9000\n"
    "Incurred Claims,3200000,4100000,7300000\nLoss ratio,80%,82%,81%\nIn force,1100,1250,\nNote: unaudited\n",
    "years across, with a corner": "Year,2024,2025\n"
    "Premium,4000000,5000000\nLosses,3200000,4100000\nPolicies,1100,1250\n",
    "years without a title": ",Premium,Losses,Policies\n2024,4000000,3200000,1100\n2025,5000000,4100000,1250\n",
    "a total on top": "Year,Premium,Losses,Policies\nTotal,9000000,7300000,\n"
    "2025,5000000,4100000,1250\n2024,4000000,3200000,1100\n",
    "claims that say they are dollars": "sep=;\nYear;Premium;Claims;Policies\n"
    "2024;4000000;$3200000;1100\n2025;5000000;$4100000;1250\n",
}
SCOPED = {
    "bands over the years": ",Texas,,Nationwide (including Texas),\n,2024,2025,2024,2025\n"
    "Premium,4000000,5000000,8000000,9000000\nLosses,3200000,4100000,6000000,7000000\nPolicies,1100,1250,1600,1700\n",
    "headings": "Year,Premium,Losses,Policies\nTexas,,,\n2024,4000000,3200000,1100\n2025,5000000,4100000,1250\n"
    "Texas total,9000000,7300000,\nNationwide,,,\n2024,8000000,6000000,1600\n2025,9000000,7000000,1700\n"
    "Total,17000000,13000000,\n",
    "two tables": "Texas Experience\n"
    "Year,Premium,Losses,Policies\n2024,4000000,3200000,1100\n2025,5000000,4100000,1250\n"
    "\nCountrywide Experience\nYear,Premium,Losses,Policies\n2024,8000000,6000000,1600\n2025,9000000,7000000,1700\n",
    "side by side": ",Texas,,,Nationwide,,\nYear,Premium,Losses,Policies,Premium,Losses,Policies\n"
    "2024,4000000,3200000,1100,8000000,6000000,1600\n2025,5000000,4100000,1250,9000000,7000000,1700\n",
    "a column of places": "Region,Year,Premium,Losses,Policies\nTX,2024,4000000,3200000,1100\n"
    "TX,2025,5000000,4100000,1250\nNationwide,2024,8000000,6000000,1600\nNationwide,2025,9000000,7000000,1700\n",
    "across, with headings": ",2024,2025\nTexas\nPremium,4000000,5000000\nLosses,3200000,4100000\nPolicies,1100,1250\n"
    "Nationwide\nPremium,8000000,9000000\nLosses,6000000,7000000\nPolicies,1600,1700\n",
}


@pytest.mark.parametrize("name", EXHIBITS)
def test_an_exhibit_gives_the_clean_figures(write, name):
    facts = facts_of(write("e.csv", EXHIBITS[name]))
    assert figures(facts, *NAMES) == CLEAN
    assert "data.total" not in remarks(facts)


@pytest.mark.parametrize("name", SCOPED)
def test_scopes_are_told_apart(write, name):
    facts = facts_of(write("e.csv", SCOPED[name]))
    assert (figures(facts, *NAMES), remarks(facts)) == (BOTH_SCOPES, {})


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("(1,234)", -1234),
        ("($1,234.50)", F("-1234.5")),
        ("$ (1,234)", -1234),
        ("$-12", -12),
        ("1234-", -1234),
        (" $ -   ", 0),
        ("—", 0),
        ("", None),
        ("N/A", None),
    ],
)
def test_an_accountants_number(write, cell, value):
    facts = facts_of(write("e.csv", f'year,in_force,incurred_claims\n2025,1,"{cell}"\n'))
    assert figures(facts, "incurred_claims") == [("state", 2025, value)]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("year;earned_premium\n2025;1.234\n", 'row 2, column "earned_premium": "1.234" could have thousands or'),
        ("year;earned_premium\n2024;1,5\n2025;2.5\n", '"1,5" has a decimal comma, but "2.5" at row 3'),
        ('year,earned_premium\n2024,"1,310"\n2025,"1,25"\n', '"1,25" is not a number. Use a point'),
        ("year,earned_premium\n2025,1,250\n", "row 2: this has 3 cells under 2 columns"),
        ("year,Claims\n2025,400\n", "this could be incurred_claims or claim_count"),
        ("year,Premium ($M)\n2025,4\n", "M could mean thousands or millions"),
        ("Premium is in thousands here\nyear,Premium\n2025,4\n", "gives a unit, but not clearly"),
        ("year,Policies,Subscribers\n2025,4,5\n", "would both be in_force"),
        ("year,in_force,Developmnt Factor\n2025,4,1.1\n", 'Did you mean "development_factor"?'),
        ("year,in_force\n2024,4\n2O25,5\n", 'row 3, column "year": "2O25" is not a year'),
        ("year,in_force\n2024,4\n2025,5\n,3\n", "row 4: this row has no year"),
        ("year,in_force\n01/01/2025,4\n01/02/2025,5\n", "is in the same month as 2025-01-01"),
        ("2023,7,8\nyear,in_force,claim_count\n2025,4,1\n", "row 1: there are figures above the column names"),
        ('year,in_force\n2024,"4\n2025,5\n', "row 2: this is not valid CSV"),
        ("year,in_force,LDF\n2025,4,n/a\n", '"n/a" would be taken as 1'),
        (",($000s),\nYear,Premium,Losses\n2025,4,3\n", 'column "Losses": "($000s)" stands to the left'),
        ("Year,Premium,Losses\n,in millions,\n2025,4,3\n", 'column "Losses": "in millions" stands to the left'),
        ("Year,Premium\n2025,4\nNationwide ($000s),\n2025,9\n", "the headings give different units"),
        ("State,Year,In Force\nOK,2025,9000\n", "those of Oklahoma, and none is of Texas"),
        ("Ref,In Force\nx,4\ny,5\n", "no column is known as the year"),
        ("year;Premium;LDF;Loss Ratio\n2025;$250,000;1,050;60.0%\n", 'has a decimal comma, but "60.0%"'),
        ("a,b\n1,2\n", "no column has a known title"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_cause(write, table, words):
    with pytest.raises(ComplianceError) as error:
        facts_of(write("e.csv", table))
    assert words in str(error.value)


@pytest.mark.parametrize("word", ["YTD", "Expected", "Ceded", "Beginning", "PMPM"])
def test_a_word_over_a_title_is_part_of_it(write, word):
    for table in (
        f"Year,,{word}\n,Policies,Earned Premium\n2025,7,300\n",
        f",2025\nPolicies,7\n{word}\nEarned Premium,300\n",
    ):
        facts = facts_of(write("e.csv", table))
        assert figures(facts, "in_force", "earned_premium") == [("state", 2025, 7, None)]
        assert f' left out: "{word} Earned Premium"' in " ".join(facts.understood)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Nationwide Medicare Supplement\nYear,In Force\n2025,9000\n", "Nationwide"),
        ("Oklahoma Experience\nYear,In Force\n2025,9000\n", "Oklahoma"),
        ("Rolling 12 months\nYear,In Force\n2025,9000\n", "Rolling"),
        ("Year,In Force\n2025,9000\n* 2025 is six months\n", "six months"),
        ("Year,In Force,,Lag,Development Factor\n2025,9000,,12,1.25\n", "Lag"),
    ],
)
def test_a_sign_of_another_meaning_is_in_doubt_until_it_is_dismissed(write, table, words):
    assert words in remarks(facts_of(write("e.csv", table)))["data.meaning"]
    assert "data.meaning" not in remarks(facts_of({"file": write("e.csv", table), "leave_out": words}))


@pytest.mark.parametrize(
    "table",
    [
        "Year,Projected?,In Force\n2025,Actual,1100\n2026,Projected,2300\n",
        ",Actual,Projected\n,2025,2026\nIn Force,1100,2300\n",
        "State,Year,In Force\nTX,2025,1100\nOK,2025,2300\n",
        "Year,In Force\n2025,1100\nOklahoma,\n2025,2300\n",
    ],
)
def test_projections_and_other_states_are_not_the_states_experience(write, table):
    assert figures(facts_of(write("e.csv", table)), "in_force") == [("state", 2025, 1100)]


@pytest.mark.parametrize("label", ["Company Total", "Combined", "All Plans"])
def test_a_total_by_another_name(write, label):
    facts = facts_of(write("e.csv", f"Year,Form,In Force\n2025,F,600\n2025,All other,500\n2025,{label},1100\n"))
    assert figures(facts, "in_force") == [("state", 2025, 1100)]


@pytest.mark.parametrize(
    ("caption", "premium", "life_years"),
    [("In $1,000s", 12_000, 3), ("(in $1000)", 12_000, 3), ("$ in MM", 12_000_000, 3), (",,(000s)", 12, 3000)],
)
def test_a_unit_above_the_header(write, caption, premium, life_years):
    facts = facts_of(write("e.csv", f"{caption}\nYear,Premium,Life Years\n2025,12,3\n"))
    assert figures(facts, "earned_premium", "life_years") == [("state", 2025, premium, life_years)]


@pytest.mark.parametrize(("unit", "claims"), [("($000s)", 3000), ("($)", 3)])
def test_a_line_of_units_that_leaves_no_money_open(write, unit, claims):
    facts = facts_of(write("e.csv", f",($000s),{unit},\nYear,Premium,Losses,Policies\n2025,4,3,2\n"))
    assert figures(facts, *NAMES) == [("state", 2025, 4000, claims, 2)]


def test_another_state_beside_the_rules_own_is_no_doubt(write):
    table = "Example Mutual of Ohio (fictional)\nTexas Medicare Supplement\nYear,In Force\n2025,9000\n"
    assert "data.meaning" not in remarks(facts_of(write("e.csv", table)))


def test_every_bad_cell_is_reported_at_once(write):
    with pytest.raises(ComplianceError) as error:
        facts_of(write("e.csv", "year,Premium,Policies\n2023,#REF!,1\n2024,1O,2.5\n2O25,3,4\n"))
    places = [problem.split(": ")[0].partition("e.csv, ")[2] for problem in error.value.problems]
    assert places == [
        'row 2, column "Premium"',
        'row 3, column "Premium"',
        'row 3, column "Policies"',
        'row 4, column "year"',
    ]


TOTAL_IS_OFF = ("review", 'e.csv, row 4, column "earned_premium": the total is 302, but the rows add up to 300.')


@pytest.mark.parametrize(("total", "expected"), [("300", []), ("301", []), ("302", [TOTAL_IS_OFF])])
def test_a_total_may_differ_by_the_rounding_of_its_rows(write, total, expected):
    table = write("e.csv", f"year,earned_premium,in_force\n2024,100,5\n2025,200,600\nTotal,{total},\n")
    findings = compliance.check({"standard": "fl-hmo", "experience": table}).findings
    reports = [report for report in findings if report.id == "data.total"]
    assert [(report.status, report.message.split(" For now")[0]) for report in reports] == expected


def test_what_was_understood_is_said(run, write, tmp_path):
    write("e.csv", EXHIBITS["titles, units, a total and footnotes"].encode("utf-16"))
    filing = write("a.yaml", "standard: Florida\nexperience: e.csv\n")
    run("check", filing, "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8").replace("&#34;", '"')
    for text, column in ((flat(run("check", filing, "--explain").stdout), "in_force"), (page, "in force")):
        for words in (
            "Read as UTF-16",
            f'"Policies in Force" as {column}',
            'multiplied by 1,000: "Earned Premium ($000s)"',
            'above the table: row 1 ("Example Mutual (fictional)")',
            'Not counted: row 8 ("Total"). Totals agree.',
            'row 11 ("Source: the ledger")',
        ):
            assert words in text


def test_compare_reads_the_same_exhibit(write):
    table = write("e.csv", EXHIBITS["years across the top"])
    compared = compliance.compare({**example("fl-hmo.yaml"), "experience": table})
    assert (compared.rows[0].credibility, [note.id for note in compared.data_notes]) == (0.5, [])
