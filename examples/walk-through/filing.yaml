# A fictional filing, for the actuary's walk-through. The company and its figures are made up.
format: 1
standard: co-health
filing:
  company: Example Summit Insurance (fictional)
  product: Hospital indemnity, form EX-HI-50
  filed_on: 2026-07-20
  effective_on: 2027-01-01
actuary:
  name: Example Actuary (fictional)
experience:
  file: rate-study.xlsx
  answers:
    hidden_rows: leave_out
inputs:
  uses_collateral_data: true
  annual_trend: 3%
  target_loss_ratio: 62%
  complement_rate_change: 3%
  proposed_rate_change: 8%
narrative:
  credibility: Our 720 claims earn 60% credibility.
  collateral_data: This form in other states indicates 3%.
  combined_data: Together they meet both standards.
  method_changes: We weight the two indications.
  opinion: In my opinion the assumptions are reasonable.
