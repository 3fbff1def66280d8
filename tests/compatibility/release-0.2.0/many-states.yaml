# One fictional form in four states. The company and its figures are made up.
format: 1
standard: general            # for each state whose entry names no other
filing:
  company: Example Summit Dental (fictional)
  product: Individual dental, form D-100
  filed_on: 2026-08-17
  effective_on: 2027-01-01
actuary:
  name: Example Actuary (fictional)
  designations: FSA, MAAA
  employer: Example Summit Dental (fictional)
experience: experience.csv   # one sheet, with a column of states
inputs:
  credibility_formula: square_root
  credibility_measure: life_years
  full_standard: 2000
  standard_source: Example Summit Dental rating manual (fictional), section 2
  annual_trend: 3%
  target_loss_ratio: 68%
  complement_rate_change: 3%
  proposed_rate_change: 4%
narrative:
  scope: |
    This memorandum supports the change in rates on form D-100 from 1 January 2027. It is written for the state's
    rate reviewers.
  credibility: |
    We treat 2,000 life years as fully credible, as in our earlier filings, and use the square root formula below
    that. The complement is one year of trend on the present rates.
  data: |
    The figures come from the policy and claim systems, and agree with the annual statements.
  limitations: |
    In a small block, a year's result can differ widely from this projection. The information is as of 30 June 2026.
  qualification: |
    The example's actuary is an employee of the company. A real memorandum states the signer's qualification here.
  opinion: |
    In my opinion, the calculation in this memorandum follows the standard that it names, and its assumptions are
    reasonable. This is a fictional example, and not the opinion of any real actuary.
states:
  CO:
    standard: co-health
    filing: {tracking_number: EXMP-000131}
    inputs: {uses_collateral_data: true}
    narrative:
      credibility: |
        The form is two years old, and its Colorado data holds 1,250 life years and 1,280 claims, short of both
        standards. We use all of it, and give it the lower of the two credibilities.
      collateral_data: |
        The collateral data is the same form's experience in the other states. It leaves Colorado out, so nothing
        is counted twice. With our judgment of trend, it indicates an increase of 3%.
      combined_data: |
        Together the two hold 4,845 life years and 4,918 claims, which meets both standards.
      method_changes: |
        In place of the Colorado indication alone, we use its credibility-weighted average with the collateral one.
  AZ: {}
  NV:
    submitted: {credibility: 37.4%}   # the root of 280 / 2,000
  UT:
    inputs: {proposed_rate_change: 1.5%}
