format: 1
standard: general
filing:
  company: Example Mesa Health (fictional)
  product: Form EX-2
  state: AZ
  naic_code: "00000"
  tracking_number: EXMP-000003
  prior_tracking_number: EXMP-000002
  filed_on: 2026-09-01
  effective_on: 2027-01-01
actuary: {name: Example Actuary (fictional), designations: FSA}
experience:
  file: periods.csv
  keep: {Product: PPO}
  skip_rows: [5]
inputs:
  credibility_formula: square_root
  credibility_measure: member_months
  full_standard: 24000
  standard_source: The rating manual (fictional)
  target_loss_ratio: 75%
  fixed_expense_ratio: 5%
  complement_rate_change: 4%
submitted: {credibility: 50%}
narrative: {opinion: An example of an opinion.}
sections:
  - {title: Rate history, text: Rates last changed in 2025.}
rule_confirmed_on: 2026-08-20
sensitivity: true
