producer: Chromium
style: "Consulting report, blue headings, figures in prose, July-June experience only in a workbook"
files: [actuarial-memorandum.pdf, rate-development.xlsx]
standard: fl-hmo
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["Example Mangrove Health Plan, Inc."]
  filing.effective_on: ["2027-04-01"]
  filing.filed_on: ["2026-11-09"]
  filing.naic_code: ["99412"]
  filing.product: ["Mangrove Select Large Group HMO"]
  filing.tracking_number: ["EXMG-134770218"]
  inputs.annual_trend: ["6.8%"]
  inputs.complement_rate_change: ["6.8%"]
  inputs.proposed_rate_change: ["8.2%", "8.6%"]
  inputs.rating_months: ["12"]
  inputs.target_loss_ratio: ["83.5%"]
  submitted.credibility: ["60.4%"]
  submitted.experience_rate_change: ["10.2%"]
  submitted.indicated_rate_change: ["8.9%"]
  submitted.projected_claims: ["32,359,362"]
  submitted.projected_loss_ratio: ["92.1%"]
  submitted.projected_premium: ["35,152,033"]
  submitted.subscribers: ["1,406"]
experience:
  - {period_start: 2023-07, period_end: 2024-06, scope: state, in_force: 1188, earned_premium: 9412650, incurred_claims: 7655310, on_level_factor: 1.142, completion_factor: 1.0, premium_at_current_rates: 10749246}
  - {period_start: 2024-07, period_end: 2025-06, scope: state, in_force: 1297, earned_premium: 10874220, incurred_claims: 8961480, on_level_factor: 1.071, completion_factor: 0.998, premium_at_current_rates: 11646290}
  - {period_start: 2025-07, period_end: 2026-06, scope: state, in_force: 1406, earned_premium: 12530940, incurred_claims: 10118760, on_level_factor: 1.018, completion_factor: 0.962, premium_at_current_rates: 12756497}
sections:
  scope: "1 Purpose of this filing"
  benefits: "2 Covered services"
  morbidity: "3 Expected claim costs"
  retention: "4 Administrative costs and margin"
  rate_classes: "5 Rating tiers"
  area_factors: "6 Geographic relativities"
  trend: "7 Claim cost inflation"
  credibility: "8 Weight given to Plan experience"
  data: "9 Information relied on"
  limitations: "10 Caveats"
  qualification: "11 Statement of the actuary"
planted: "none"
