producer: Word (.docx by python-docx)
style: "In-house Word memo with Roman-numbered headings and bullets; experience only in a workbook with years across"
files: [memorandum.docx, exhibit.xlsx]
standard: co-health
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["Example Bluestem Dental Insurance Company"]
  filing.effective_on: ["2027-04-01"]
  filing.filed_on: ["2026-11-16"]
  filing.naic_code: ["99677"]
  filing.product: ["BrightPath Individual Dental PPO"]
  filing.tracking_number: ["XBDI-134809552"]
  inputs.annual_trend: ["4.2%", "4.5%"]
  inputs.complement_loss_ratio: ["69.4%"]
  inputs.proposed_rate_change: ["-7.0%"]
  inputs.rating_months: ["12"]
  inputs.target_loss_ratio: ["72%", "72.0%"]
  inputs.uses_collateral_data: ["true"]
  submitted.counted_claims: ["4,272"]
  submitted.credibility: ["84%", "0.839"]
  submitted.experience_rate_change: ["-5.8%"]
  submitted.fully_credible: ["false"]
  submitted.indicated_rate_change: ["-5.5%"]
  submitted.projected_claims: ["$433,792"]
  submitted.projected_loss_ratio: ["67.8%"]
  submitted.projected_premium: ["$639,753"]
  submitted.total_life_years: ["1,408"]
  submitted.weighted_loss_ratio: ["68.1%"]
experience:
  - {year: 2023, scope: state, life_years: 431, claim_count: 1288, earned_premium: 186240, on_level_factor: 1.05, premium_at_current_rates: 195552, incurred_claims: 111930, development_factor: 1, trend_factor: 1.1911}
  - {year: 2024, scope: state, life_years: 468, claim_count: 1421, earned_premium: 207915, on_level_factor: 1.025, premium_at_current_rates: 213113, incurred_claims: 126470, development_factor: 1.002, trend_factor: 1.1431}
  - {year: 2025, scope: state, life_years: 509, claim_count: 1563, earned_premium: 231088, on_level_factor: 1.0, premium_at_current_rates: 231088, incurred_claims: 139355, development_factor: 1.018, trend_factor: 1.097}
sections:
  credibility: "V. Statistical Reliability of State Results"
  collateral_data: "VI. Manual Rate"
  combined_data: null
  method_changes: "VII. Blending and Result"
  scope: "I. Background and Request"
  data: "III. Information Used"
  limitations: "VIII. Risks and Restrictions"
  qualification: "IX. Acknowledgment"
planted: "none"
