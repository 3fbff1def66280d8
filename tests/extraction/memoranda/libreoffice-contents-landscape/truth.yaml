producer: LibreOffice
style: "Cover with contents, Roman-numbered headings, landscape exhibit in thousands with Texas and nationwide side by side under merged headers, projection in a workbook"
files: [memorandum.pdf, exhibit.xlsx]
standard: tx-medicare-supplement
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["Placeholder Prairie Life Insurance Company"]
  filing.product: ["Individual Medicare Supplement Plan G"]
  filing.tracking_number: ["PLPR-134655902"]
  filing.naic_code: ["99327"]
  filing.filed_on: ["2026-09-02"]
  filing.effective_on: ["2027-01-01"]
  inputs.market: ["individual"]
  inputs.in_force_basis: ["ending"]
  inputs.prior_in_force_basis: ["ending"]
  inputs.alternate_standard: ["false"]
  inputs.annual_trend: ["6.5%"]
  inputs.target_loss_ratio: ["74.0%"]
  inputs.rating_months: ["12"]
  inputs.complement_rate_change: ["6.5%"]
  inputs.proposed_rate_change: ["10.5%"]
  inputs.anticipated_loss_ratio: ["74.1%"]
  inputs.mature_loss_ratio: ["76.8%"]
  inputs.third_year_loss_ratio: ["70.5%"]
  submitted.state_in_force: ["785"]
  submitted.state_credibility: ["19%"]
  submitted.data_scope: ["nationwide"]
  submitted.policies_in_force: ["1,640"]
  submitted.credibility: ["73%", "76.0%"]
  submitted.minimum_loss_ratio: ["65%"]
  submitted.projected_claims: ["12,344,000"]
  submitted.projected_premium: ["14,903,000"]
  submitted.projected_loss_ratio: ["82.8%"]
  submitted.experience_rate_change: ["11.9%"]
  submitted.indicated_rate_change: ["10.6%"]
experience:
  - {year: 2022, scope: state, in_force: 655, earned_premium: 1214000, incurred_claims: 868000}
  - {year: 2023, scope: state, in_force: 702, earned_premium: 1371000, incurred_claims: 1003000}
  - {year: 2024, scope: state, in_force: 748, earned_premium: 1552000, incurred_claims: 1149000}
  - {year: 2025, scope: state, in_force: 785, earned_premium: 1749000, incurred_claims: 1312000}
  - {year: 2022, scope: nationwide, in_force: 1402, earned_premium: 2655000, incurred_claims: 1885000, on_level_factor: 1.268, premium_at_current_rates: 3366540, trend_factor: 1.4591}
  - {year: 2023, scope: nationwide, in_force: 1511, earned_premium: 3012000, incurred_claims: 2187000, on_level_factor: 1.208, premium_at_current_rates: 3638496, trend_factor: 1.3701}
  - {year: 2024, scope: nationwide, in_force: 1588, earned_premium: 3391000, incurred_claims: 2496000, on_level_factor: 1.14, premium_at_current_rates: 3865740, trend_factor: 1.2865}
  - {year: 2025, scope: nationwide, in_force: 1640, earned_premium: 3768000, incurred_claims: 2803000, on_level_factor: 1.07, premium_at_current_rates: 4031760, trend_factor: 1.2079}
sections:
  alternate_standard: null
  scope: "I. Purpose of Filing"
  credibility: "VI. Credibility"
  data: "IV. Experience Data"
  limitations: "IX. Reliances and Limitations"
  qualification: "X. Statement of Qualification"
planted: "Every year is trended 12 months too far (2025 takes 36 months, not 24). The right projected loss ratio is 77.8%, not 82.8%, and the right indication 5.4%, not 10.6%, so the request of 10.5% is not supported."
