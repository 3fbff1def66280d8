# A fictional filing. The company and its figures are made up. Its experience is an exhibit, as an office keeps it.
format: 1
standard: co-health
filing:
  company: Example Peak Insurance (fictional)
  product: Hospital indemnity, form EX-HI-30
  tracking_number: EXMP-000120
  filed_on: 2026-07-20
  effective_on: 2027-01-01
actuary:
  name: Example Actuary (fictional)
  designations: ASA, MAAA
  employer: Example Peak Insurance (fictional)
experience: experience.csv
inputs:
  annual_trend: 2%
  target_loss_ratio: 60%
  complement_rate_change: 4%
  proposed_rate_change: 4.6%
  uses_collateral_data: true
submitted:
  credibility: 50%
narrative:
  scope: |
    This memorandum supports a 4.6% increase on form EX-HI-30 from 1 January 2027. It is written for the state's
    rate reviewers.
  credibility: |
    Three years of Colorado data hold 1,280 life years and 500 claims, short of both standards. We use all of it,
    and give it the lower of the two credibilities.
  collateral_data: |
    The collateral data is the same form's experience in eleven other states, with the same benefits and
    underwriting. It leaves Colorado out, so nothing is counted twice. It indicates an increase of 4%.
  combined_data: |
    Together the two hold 19,400 life years and 7,650 claims over the same three years, which meets both standards.
  method_changes: |
    In place of the Colorado indication alone, we use its credibility-weighted average with the collateral one.
  data: |
    The figures come from the policy and claim systems, and agree with the annual statements. The latest claims are
    96% complete. Premium is restated to the rates of April 2025.
  limitations: |
    With so few claims, a year's result can differ widely from this projection. The information is as of
    31 May 2026.
  qualification: |
    The example's actuary is an employee of the company. A real memorandum states the signer's qualification here.
  opinion: |
    In my opinion, the calculation in this memorandum follows the standard that it names, and its assumptions are
    reasonable. This is a fictional example, and not the opinion of any real actuary.
