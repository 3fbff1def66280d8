"""A sheet and a filing of several states, which the tests of that form share."""

from compliance.assessment.forms.assessing import assess_states
from compliance.filing.reader import read_filing
from compliance.rulebook.catalog import Rulebook

# Under a standard of 1,600 claims, Arizona's 400 give Z = 50% and Ohio's 100 give 25%.
SHEET = """\
State,Year,Earned Premium,Incurred Claims,Claim Count,Member Months,Subscribers
AZ,2025,1000000,780000,400,9100,700
CO,2025,910000,610000,500,6000,450
FL,2025,2300000,1700000,930,21000,1250
OH,2025,420000,330000,100,3300,260
"""


OWN_STANDARD = {
    "inputs.credibility_formula": "square_root",
    "inputs.credibility_measure": "claim_count",
    "inputs.full_standard": "1600",
}


BY_HAND = """\
standard: general
filing: {company: Example Mutual (fictional), product: EX-7, filed_on: 2026-08-03, effective_on: 2027-01-01}
experience: {file: sheet.csv, answers: {state-others: nationwide}}
inputs: {credibility_formula: square_root, credibility_measure: claim_count, full_standard: 1600, annual_trend: 0%,
  target_loss_ratio: 65%, complement_rate_change: 4%, proposed_rate_change: 5%}
sections: [{title: History, text: Rates last changed in 2022.}]
sensitivity: true
benchmarks: [limited-fluctuation]
states:
  AZ: {submitted: {credibility: 60%}}
  Colorado:
    standard: co-health
    filing: {tracking_number: EXMP-CO-1, effective_on: 2027-04-01}
    inputs: {complement_rate_change: 6%, proposed_rate_change: }
    narrative: {collateral_data: The other states.}
    rule_confirmed_on: 2026-08-01
    sections: [{title: Colorado only, text: A note.}]
    sensitivity: false
    benchmarks: []
  FL: fl-hmo
  OH: {experience: {skip_rows: [2]}}
  NV:
    experience: [{year: 2025, earned_premium: 500000, incurred_claims: 300000, claim_count: 16}]
  TX: {experience: {text: "Year,Earned Premium,Incurred Claims,Claim Count\\n2025,100000,70000,64"}}
"""


def contents_of(path):
    """Returns all that decides each state's memorandum."""
    contents = {}
    for outcome in assess_states(read_filing(path), Rulebook()):
        filing, calculation = outcome.filing, outcome.calculation
        contents[outcome.form_state.code] = (
            outcome.standard.file.id,
            {name: calculation.shown(name) for name in calculation.rule.step_order},
            [(finding.id, finding.status) for finding in outcome.findings],
            (filing.identity, filing.sections, filing.shows_sensitivity, filing.rule_confirmed_on),
            [standard.file.id for standard in outcome.named_benchmarks],
            {name: entry.text for name, entry in filing.narrative.items()},
        )
    return contents
