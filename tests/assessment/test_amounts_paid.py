"""A blank amount paid is unknown, and not zero."""

import pytest

import compliance
from tests.assessment.support import findings_by_id

NO_EXTRAS = {"year": 2025, "quality_improvement": 0, "taxes_and_fees": 0, "earned_premium": 1000000}
COMMERCIAL = NO_EXTRAS | {"life_years": 80000, "incurred_claims": 700000}
MEDICARE = NO_EXTRAS | {"member_months": 400000, "incurred_claims": 750000}
GUARANTEE = {"year": 2025, "earned_premium": 1000000, "incurred_claims": 500000, "guaranteed_loss_ratio": "60%"}
SUPPLEMENT = {"life_years": 20000, "total_premium": 1000000, "total_claims": 450000, "benchmark_ratio": "0.5"}
SUPPLEMENT |= {"refunds_since_inception": 0, "premium_in_force": 0}

# Each owes 100,000: ten points of 1,000,000, or 1,000,000 - 450,000 / 0.5.
each_rule = pytest.mark.parametrize(
    ("standard", "values", "owed", "check"),
    [
        ("us-commercial-mlr", COMMERCIAL | {"market": "individual"}, "rebate", "minimum_loss_ratio"),
        ("us-medicare-advantage-mlr", MEDICARE, "remittance", "minimum_loss_ratio"),
        ("us-part-d-mlr", MEDICARE, "remittance", "minimum_loss_ratio"),
        ("wv-loss-ratio-guarantee", GUARANTEE, "refund", "refund"),
        ("md-medicare-supplement-refund", SUPPLEMENT, "refund", "refund"),
    ],
)


@each_rule
@pytest.mark.parametrize(
    ("stated", "status"), [("100,000", "pass"), ("120,000", "pass"), ("50,000", "missing"), ("0", "fail")]
)
def test_the_stated_amount_stands_in_for_a_blank_payment(standard, values, owed, check, stated, status):
    found = findings_by_id(compliance.calc(standard, **values, submitted={owed: stated}))
    assert found[check].status == status
    assert f"{owed}_paid" in found[check].message
    assert (found[f"submitted.{owed}"].status == "pass") == (stated == "100,000")


@each_rule
@pytest.mark.parametrize("paid", [0, 90000])
def test_a_payment_that_is_short_fails_whatever_is_stated(standard, values, owed, check, paid):
    result = compliance.calc(standard, **values, **{f"{owed}_paid": paid}, submitted={owed: "100,000"})
    assert findings_by_id(result)[check].status == "fail"


@pytest.mark.parametrize(("keys", "status"), [({}, "fail"), ({"confirmed": True}, "missing")])
def test_with_neither_amount_a_filer_fails_and_a_reviewer_is_asked(keys, status):
    filing = {"standard": "us-commercial-mlr", "inputs": {"market": "individual"}, "experience": [COMMERCIAL], **keys}
    found = findings_by_id(compliance.check(filing))["minimum_loss_ratio"]
    assert found.status == status
    assert "rebate_paid" in found.message
