"""Claims are developed once, by the factor that is theirs, and no offset or broken row goes by in silence."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from tests.intake.support import asked, check

# Completed: 800,000 + 1,200,000 + 2,000,000 = 4,000,000. As it stands: 3,540,000.
PAID = (800000, 1140000, 1600000)
COMPLETION = (1, 0.95, 0.8)
COMPLETED = (800000, 1200000, 2000000)
CAPITATION = (101000, 152000, 247000)  # 500,000
DRUGS = (210000, 198000, 270000)  # 678,000. Completed: 210,000 + 200,000 + 300,000 = 710,000.
DRUG_COMPLETION = (1, 0.99, 0.9)
TOTAL = (901000, 1352000, 2247000)
OFFSET = (31000, 47000, 22000)  # 100,000
NEGATIVE = (-31000, -47000, -22000)
PREMIUM = (1300000, 1900000, 2700000)  # 5,900,000


def table(columns):
    columns = {"Year": (2023, 2024, 2025), "Subscribers": (410, 520, 610), "Earned Premium": PREMIUM, **columns}
    rows = [columns, *zip(*columns.values(), strict=True)]
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


def checked(columns, /, more_rows="", **directions):
    experience = {"text": table(columns) + more_rows, **directions}
    return check(experience, inputs={"annual_trend": "0%", "target_loss_ratio": "80%"})


def claims(result):
    return pytest.approx(result.values["projected_claims"])


def message(result, finding_id):
    return next(finding.message for finding in result.findings if finding.id == finding_id)


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        (
            {
                "FFS Paid Claims": PAID,
                "Completion Factor": COMPLETION,
                "Capitation": CAPITATION,
                "Total Incurred Claims": TOTAL,
            },
            4_500_000,
        ),
        (
            {
                "Incurred Claims": TOTAL,
                "Capitation": CAPITATION,
                "Paid Claims": PAID,
                "% Complete": ("100%", "95%", "80%"),
            },
            4_500_000,
        ),
        (
            {"FFS Paid": PAID, "Completion Factor": COMPLETION, "FFS Incurred": COMPLETED, "Capitation": CAPITATION},
            4_500_000,
        ),
        (
            {
                "Paid Claims": PAID,
                "IBNR": (0, 60000, 400000),
                "Incurred Claims": COMPLETED,
                "Completion Factor": COMPLETION,
            },
            4_000_000,
        ),
        (
            {
                "Paid Claims": PAID,
                "IBNR": (0, 60000, 400000),
                "Capitation": CAPITATION,
                "Incurred Claims": TOTAL,
                "Completion Factor": COMPLETION,
            },
            4_500_000,
        ),
        (
            {
                "Medical Paid": PAID,
                "Medical Completion Factor": COMPLETION,
                "Rx Paid": DRUGS,
                "Rx Completion Factor": DRUG_COMPLETION,
                "Incurred Claims": (1010000, 1400000, 2300000),
            },
            4_710_000,
        ),
    ],
)
def test_a_factor_that_arithmetic_finds_in_the_claims_is_not_applied_again(columns, expected):
    result = checked(columns)
    assert (claims(result), asked(result)) == (expected, [])


@pytest.mark.parametrize("directions", [{}, {"columns": {"incurred_claims": "Incurred Claims"}}])
def test_a_factor_beside_other_claims_is_a_question_where_arithmetic_shows_nothing(directions):
    columns = {"Paid Claims": PAID, "Completion Factor": COMPLETION, "Incurred Claims": (900000, 1330000, 2400000)}
    assert "may already include" in message(checked(columns, **directions), "data.column")
    assert claims(checked(columns, answers={"column_completion_factor": "leave_out"}, **directions)) == 4_630_000
    assert claims(checked(columns, answers={"column_completion_factor": "apply"}, **directions)) == 5_300_000


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ({"FFS Claims": PAID, "FFS Completion Factor": COMPLETION, "Capitation": CAPITATION}, 4_500_000),
        (
            {"Fee-for-service paid claims": PAID, "Completion factor (FFS)": COMPLETION, "Capitation": CAPITATION},
            4_500_000,
        ),
        ({"Medical Claims": PAID, "Pharmacy Claims": DRUGS, "Rx Completion Factor": DRUG_COMPLETION}, 4_250_000),
        ({"Medical Claims": PAID, "Pharmacy Claims": DRUGS, "Non-Rx Completion Factor": COMPLETION}, 4_678_000),
        (
            {
                "Medical Paid": PAID,
                "Medical Completion Factor": COMPLETION,
                "Rx Paid": DRUGS,
                "Rx Completion Factor": DRUG_COMPLETION,
            },
            4_710_000,
        ),
        (
            {
                "Medical Claims": PAID,
                "Rx Claims": DRUGS,
                "Total Claims": (1010000, 1338000, 1870000),
                "Medical LDF": (1, 1.05, 1.25),
            },
            4_675_000,
        ),
        ({"Incurred Claims": PAID, "Medical Completion Factor": COMPLETION}, 4_000_000),
    ],
)
def test_a_factor_whose_title_names_a_part_is_applied_to_that_part_alone(columns, expected):
    result = checked(columns, answers={"column_incurred_claims": "add_columns_d_f"})
    assert (claims(result), asked(result)) == (expected, [])


def test_a_factor_that_hides_in_the_rounding_of_a_small_part_is_still_applied():
    # 111 + 19 / 0.96 is within rounding of 130, but so is 111 + 19. Completed: 1,101 + 1,051 + 130 / 0.96.
    columns = {
        "Medical Claims ($000s)": (841, 917, 111),
        "Pharmacy Claims ($000s)": (260, 134, 19),
        "Incurred Claims ($000s)": (1101, 1051, 130),
        "Completion Factor": (1, 1, 0.96),
    }
    assert claims(checked(columns)) == 1_101_000 + 1_051_000 + 130_000 / 0.96


def test_a_total_row_adds_up_the_parts_before_their_factor():
    columns = {"FFS Claims": PAID, "FFS Completion Factor": ("", 0.95, 0.8), "Capitation": CAPITATION}
    result = checked(columns, "Total,,5900000,3540000,,500000\n", answers={"blank_ffs_completion_factor": "as_empty"})
    assert (claims(result), asked(result)) == (4_500_000, [])


def test_an_empty_factor_of_a_part_is_a_question():
    columns = {"FFS Claims": PAID, "FFS Completion Factor": (1, 0.95, ""), "Capitation": CAPITATION}
    assert asked(checked(columns)) == ["data.blank"]


@pytest.mark.parametrize("title", ["FFS Claims", "FFS Paid Claims"])
def test_a_factor_for_no_named_part_is_a_question_beside_capitation(title):
    columns = {title: PAID, "Completion Factor": COMPLETION, "Capitation": CAPITATION}
    result = checked(columns)
    assert (claims(result), asked(result)) == (4_500_000, ["data.column"])
    # The capitation becomes 101,000 + 160,000 + 308,750.
    result = checked(columns, answers={"column_reach_of_completion_factor": "apply_to_d_f"})
    assert (claims(result), asked(result)) == (4_569_750, [])


def test_a_factor_for_a_part_that_has_no_column_is_a_question():
    assert asked(checked({"Incurred Claims": PAID, "Rx Completion Factor": DRUG_COMPLETION})) == ["data.column"]


@pytest.mark.parametrize("amounts", [OFFSET, NEGATIVE, (53000, "", 47000), (120000, -42000, 22000)])
@pytest.mark.parametrize(
    "title",
    [
        "Rx Rebates",
        "Stop-loss Recoveries",
        "Zorblat",
        "Prior period adjustment",
        "Network access fees",
        "Provider bonus expense",
        "Large claims",
        "Claims over pooling point",
    ],
)
def test_money_that_may_be_an_offset_is_a_question_whatever_its_title(title, amounts):
    columns = {"Incurred Claims": COMPLETED, title: amounts}
    question = "column_" + title.lower().replace(" ", "_").replace("-", "_")
    assert asked(checked(columns)) == ["data.column"]
    for answer, expected in (("lowers_claims", 3_900_000), ("raises_claims", 4_100_000), ("leave_out", 4_000_000)):
        result = checked(columns, answers={question: answer})
        assert (claims(result), asked(result)) == (expected, [])


def test_among_many_unknown_columns_only_those_that_look_like_money_are_questions():
    statistics = {
        f"Statistic {letter}": (9001 + 977 * n**2, 7013 + 131 * n**3, 8803) for n, letter in enumerate("ABCDEFGHI")
    }
    columns = {"Incurred Claims": COMPLETED, **statistics}
    assert asked(checked(columns)) == []
    assert "Statistic A" in message(checked(columns), "data.columns_left_out")
    for title, amounts in (("Rx Rebates", OFFSET), ("Zorp", NEGATIVE)):
        assert asked(checked(columns | {title: amounts})) == ["data.column"]


def test_an_offset_may_lower_the_premium():
    result = checked(
        {"Incurred Claims": COMPLETED, "Experience refunds": NEGATIVE},
        answers={"column_experience_refunds": "lowers_premium"},
    )
    assert result.values["projected_premium"] == 5_800_000


def test_an_offset_is_not_explained_away_by_its_own_pmpm():
    columns = {
        "Member Months": (10000, 10000, 20000),
        "Incurred Claims": COMPLETED,
        "Rebates": OFFSET,
        "Rebates PMPM": (3.1, 4.7, 1.1),
    }
    result = checked(columns, answers={"column_rebates": "lowers_claims"})
    assert (claims(result), asked(result)) == (3_900_000, [])


@pytest.mark.parametrize(
    "columns",
    [
        {"Commissions": OFFSET, "Admin expense": CAPITATION, "Written premium": (1310000, 1950000, 2740000)},
        {"Gross claims": (831000, 1247000, 2022000), "Rx rebates": OFFSET},
        {"Gross claims": (831000, 1247000, 2022000), "Zorblat": NEGATIVE},
        {"Left over": (500000, 700000, 700000)},
        {"Admissions": (31, 47, 52)},
    ],
)
def test_a_column_that_stands_apart_or_is_already_in_the_claims_is_no_offset(columns):
    result = checked({"Incurred Claims": COMPLETED, **columns})
    assert claims(result) == 4_000_000
    assert not any("lowers" in finding.message for finding in result.findings)


def group_renewal(**directions):
    text = (
        "Year,Member Months,Medical Claims,Rx Claims,Less: Claims over $150K pooling point,Pooling Charge PMPM\n"
        "2024,4000,1890000,450000,120000,30.5\n2025,6000,2350000,560000,310000,30.5\n"
    )
    inputs = {
        "credibility_formula": "square_root",
        "credibility_measure": "member_months",
        "full_standard": 10000,
        "annual_trend": "0%",
        "complement": 640,
    }
    filing = {"standard": "general", "filing": {"effective_on": "2027-01-01"}, "inputs": inputs}
    return compliance.check(filing | {"experience": {"text": text, **directions}})


@pytest.mark.parametrize(
    "directions",
    [
        {"answers": {"column_incurred_claims": "add_columns_c_d_less_e"}},
        {"answers": {}, "columns": {"incurred_claims": ["Medical Claims", "Rx Claims", "column E"]}},
    ],
)
def test_pooled_claims_are_taken_off_and_the_charge_is_added_for_each_member_month(directions):
    answers = directions["answers"] | {"column_pooling_charge_pmpm": "raises_claims"}
    result = group_renewal(**directions | {"answers": answers})
    # (5,250,000 - 430,000) / 10,000 + 30.50
    assert (result.values["estimate"], asked(result)) == (512.5, [])


def test_hundreds_for_each_member_month_are_dollars_and_no_count():
    assert "count" not in message(group_renewal(), "data.column")


def test_positive_rebates_in_a_list_of_columns_are_a_question():
    columns = {"Claims paid out": COMPLETED, "Rebates": OFFSET}
    named = {"incurred_claims": list(columns)}
    assert asked(checked(columns, columns=named)) == ["data.column"]
    assert claims(checked(columns, columns=named, answers={"column_sign_of_rebates": "subtract"})) == 3_900_000


@pytest.mark.parametrize(
    ("columns", "stated", "worked"),
    [
        (
            {"Paid Claims": PAID, "Completion Factor": COMPLETION, "Ultimate Claims": (800000, 1200000, 2100000)},
            "2,100,000",
            "2,000,000",
        ),
        (
            {"Paid Claims": PAID, "LDF": (1, 1, 1.02), "Ultimate Claims": (800000, 1140000, 1732000)},
            "1,732,000",
            "1,632,000",
        ),
        (
            {"Medical": COMPLETED, "Capitation": CAPITATION, "Incurred Claims": (901000, 1352000, 2274000)},
            "2,274,000",
            "2,247,000",
        ),
        (
            {"Paid Claims": PAID, "IBNR": (0, 0, 400000), "Incurred Claims": (800000, 1140000, 2400000)},
            "2,400,000",
            "2,000,000",
        ),
        (
            {
                "FFS Paid": PAID,
                "Completion Factor": COMPLETION,
                "Capitation": CAPITATION,
                "Incurred Claims": (901000, 1352000, 2347000),
            },
            "2,347,000",
            "2,247,000",
        ),
        (
            {
                "Incurred Claims": PAID,
                "On-Level Factor": (1.12, 1.05, 1.01),
                "Premium at Current Rates": (1456000, 1995000, 2927000),
            },
            "2,927,000",
            "2,727,000",
        ),
    ],
)
def test_a_row_that_breaks_the_arithmetic_of_the_others_is_named_with_both_figures(columns, stated, worked):
    answers = {"column_completion_factor": "leave_out", "column_development_factor": "leave_out"}
    result = checked(columns, answers=answers)
    assert "data.total" in asked(result)
    assert f"4, it is {stated}, where that gives {worked}." in message(result, "data.total")


def test_only_its_own_answer_settles_a_broken_row():
    columns = {"Paid Claims": PAID, "Completion Factor": COMPLETION, "Ultimate Claims": (800000, 1200000, 2100000)}
    result = checked(
        columns, answers={"column_completion_factor": "leave_out", "total_across_ultimate_claims": "as_stated"}
    )
    assert (claims(result), asked(result)) == (4_100_000, [])


def test_settled_years_in_which_paid_and_incurred_agree_make_no_relation():
    columns = {"Paid Losses": PAID, "Incurred Losses": (800000, 1140000, 1900000), "LDF": (1, 1, 1.1)}
    assert "data.total" not in asked(checked(columns))


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.tuples(*[st.integers(60, 99)] * 3), st.booleans())
def test_an_exhibit_gives_the_same_claims_with_its_own_total_or_without(percents, has_a_total):
    paid = [completed * percent // 100 for completed, percent in zip(COMPLETED, percents, strict=True)]
    columns = {
        "FFS Claims": paid,
        "FFS Completion Factor": [percent / 100 for percent in percents],
        "Capitation": CAPITATION,
    }
    if has_a_total:
        columns["Incurred Claims"] = TOTAL
    assert claims(checked(columns)) == 4_500_000


@pytest.mark.parametrize(
    ("columns", "answers", "expected"),
    [
        (
            {"FFS Claims PMPM": (80, 114, 80), "FFS Completion Factor": COMPLETION, "Capitation PMPM": (11, 13, 17)},
            {},
            4_580_000,
        ),
        (
            {"Claims PMPM": (80, 120, 100), "Rebates PMPM": (3.1, 4.7, 1.1)},
            {"column_rebates_pmpm": "lowers_claims"},
            3_900_000,
        ),
        ({"Claims PMPM": (80, 120, 100), "Rebates": OFFSET}, {"column_rebates": "lowers_claims"}, 3_900_000),
        (
            {"Incurred Claims": COMPLETED, "Pooling charge PMPY": (24, 24, 24)},
            {"column_pooling_charge_pmpy": "raises_claims"},
            4_080_000,
        ),
    ],
)
def test_amounts_for_each_member_take_their_factors_and_offsets_in_their_own_unit(columns, answers, expected):
    result = checked({"Member Months": (10000, 10000, 20000), **columns}, answers=answers)
    assert (claims(result), asked(result)) == (expected, [])


@pytest.mark.parametrize(("title", "amounts"), [("Rx Rebates", NEGATIVE), ("Zorblat", OFFSET)])
def test_an_offset_within_completed_claims_is_not_taken_again(title, amounts):
    columns = {"Paid Claims": PAID, "Completion Factor": COMPLETION, title: amounts}
    result = checked(columns | {"Incurred Claims": (769000, 1153000, 1978000)})
    assert (claims(result), asked(result)) == (3_900_000, [])


def test_a_fixed_charge_is_no_code():
    assert asked(checked({"Incurred Claims": COMPLETED, "Zorblat": (50000, 50000, 50000)})) == ["data.column"]


def test_a_bare_total_that_breaks_in_one_row_is_named():
    result = checked({"Medical": PAID, "Rx": DRUGS, "Total": (1010000, 1338000, 1970000)})
    assert "it is 1,970,000, where that gives 1,870,000." in message(result, "data.total")
