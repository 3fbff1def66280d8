"""What the tests of the assessment share."""

import compliance

# Z is 0.5, expected losses are 63,000, and the deviated rate is 0.5 + 0.5 x (80 / 63 - 1) x 0.315 = 0.5425.
MAINE = {"coverage": "life", "life_years": 5600, "earned_premium": 100000, "incurred_claims": 80000}
# The projected loss ratio is 0.8 x 1.06 ** 2 = 89.888%, and the indication is 5.75%.
FLORIDA = {"year": 2025, "in_force": 2500, "earned_premium": 1000000, "incurred_claims": 800000}
FLORIDA |= {"annual_trend": "6%", "target_loss_ratio": "85%", "effective_on": "2027-01-01"}

SHEET = "State,Year,Claim count,Policies in force\nAZ,2025,100,700\nNV,2025,400,800\nFL,2025,900,1250\nTX,2025,64,300\n"
ROOT_OF_CLAIMS = {"credibility_formula": "square_root", "credibility_measure": "claim_count", "full_standard": 1600}


def step(formula, label="Figure", **keys):
    """Returns a step of a made-up rule."""
    return {"label": label, "type": "number", "formula": formula, "basis": "ours", **keys}


def ids(result):
    return [found.id for found in result.findings]


def findings_by_id(result):
    return {found.id: found for found in result.findings}


def form(states, **keys):
    return {"experience": {"text": SHEET}, "inputs": ROOT_OF_CLAIMS, "states": states, **keys}


def by_state(filing, **options):
    return {result.state: result for result in compliance.check_all(filing, **options)}
