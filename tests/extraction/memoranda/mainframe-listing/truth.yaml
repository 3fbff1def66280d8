producer: ReportLab
style: "Monospaced upper-case landscape mainframe listing whose experience table runs over a page"
files: [memorandum.pdf]
standard: tx-medicare-supplement
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["Example Lone Mesa Life Insurance Company"]
  filing.effective_on: ["2027-01-01"]
  filing.filed_on: ["2026-08-28"]
  filing.naic_code: ["99351"]
  filing.product: ["Medicare Supplement Plan G"]
  filing.tracking_number: ["XLML-134715083"]
  inputs.annual_trend: ["6.0%"]
  inputs.anticipated_loss_ratio: ["74.6%"]
  inputs.complement_rate_change: ["6.0%"]
  inputs.in_force_basis: ["ending"]
  inputs.market: ["individual"]
  inputs.mature_loss_ratio: ["75.3%"]
  inputs.prior_in_force_basis: ["ending"]
  inputs.proposed_rate_change: ["7.0%"]
  inputs.rating_months: ["12"]
  inputs.target_loss_ratio: ["74.0%"]
  inputs.third_year_loss_ratio: ["70.8%"]
  inputs.used_nationwide: ["true"]
  submitted.credibility: ["0.790"]
  submitted.data_scope: ["nationwide"]
  submitted.experience_rate_change: ["8.3%"]
  submitted.indicated_rate_change: ["7.8%"]
  submitted.minimum_loss_ratio: ["65.0%"]
  submitted.policies_in_force: ["1,685"]
  submitted.projected_claims: ["21,304,282"]
  submitted.projected_loss_ratio: ["80.1%"]
  submitted.projected_premium: ["26,582,919"]
  submitted.state_credibility: ["0.096"]
  submitted.state_in_force: ["644"]
experience:
  - {year: 2021, scope: state, in_force: 812, earned_premium: 1689420, incurred_claims: 1132610}
  - {year: 2022, scope: state, in_force: 771, earned_premium: 1702865, incurred_claims: 1187044}
  - {year: 2023, scope: state, in_force: 733, earned_premium: 1731508, incurred_claims: 1236950}
  - {year: 2024, scope: state, in_force: 689, earned_premium: 1748312, incurred_claims: 1281733}
  - {year: 2025, scope: state, in_force: 644, earned_premium: 1761077, incurred_claims: 1310468}
  - {year: 2021, scope: nationwide, in_force: 2140, earned_premium: 4398115, incurred_claims: 2968204, on_level_factor: 1.352, premium_at_current_rates: 5946251, trend_factor: 1.5036}
  - {year: 2022, scope: nationwide, in_force: 2031, earned_premium: 4431702, incurred_claims: 3071559, on_level_factor: 1.276, premium_at_current_rates: 5654852, trend_factor: 1.4185}
  - {year: 2023, scope: nationwide, in_force: 1918, earned_premium: 4478960, incurred_claims: 3190877, on_level_factor: 1.192, premium_at_current_rates: 5338920, trend_factor: 1.3382}
  - {year: 2024, scope: nationwide, in_force: 1802, earned_premium: 4519483, incurred_claims: 3296140, on_level_factor: 1.104, premium_at_current_rates: 4989509, trend_factor: 1.2625}
  - {year: 2025, scope: nationwide, in_force: 1685, earned_premium: 4553216, incurred_claims: 3402918, on_level_factor: 1.022, premium_at_current_rates: 4653387, trend_factor: 1.191}
sections:
  alternate_standard: null
  scope: "010 REASON FOR FILING"
  credibility: "030 CREDIBILITY"
  data: "020 SOURCE OF DATA"
  limitations: "100 LIMITS ON USE"
  qualification: "110 CERTIFICATION"
planted: "Every trend factor runs twelve months too long (2025 has 1.191 where 1.1236 is right). The projected loss ratio should be 75.6%, not 80.1%, and the indication 3.0%, not 7.8%, so the request of 7.0% is unsupported."
