"""Filings whose figures are worked by hand, for the letter's tests."""

import compliance


def texas(submitted=None, **inputs):
    """Z is (1,250 - 500) / 1,500 = 50%. The experience indicates 84 / 70 - 1 = 20%, so with 4% the change is 12%."""
    return {
        "standard": "tx-medicare-supplement",
        "experience": [{"year": "2025", "in_force": "1250"}],
        "inputs": {
            "projected_loss_ratio": "84%",
            "target_loss_ratio": "70%",
            "complement_rate_change": "4%",
            "proposed_rate_change": "12%",
            **inputs,
        },
        "submitted": submitted or {},
    }


def only(filing, **options):
    (objection,) = compliance.letter(filing, **options).objections
    return objection


WRONG_Z = texas({"credibility": "0.75", "indicated_rate_change": "16.0%"}, proposed_rate_change="16%")


def colorado(credibility):
    """The roots of 1,280 / 2,000 and 500 / 2,000 are 80% and 50%."""
    return {
        "standard": "co-health",
        "experience": [{"year": "2025", "life_years": "1280", "claim_count": "500"}],
        "submitted": {"credibility": credibility},
    }


def evidence(value, page):
    return {"about": "submitted.credibility", "value": value, "file": "memo_v2.pdf", "page": page}
