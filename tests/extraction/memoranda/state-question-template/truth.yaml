producer: LibreOffice (from .docx)
style: "State fill-in template with numbered questions, boxed answers, tick boxes and July-to-June periods"
files: [memorandum.pdf]
standard: co-health
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["Example Timberline Mutual Assurance Company"]
  filing.effective_on: ["2027-01-01"]
  filing.filed_on: ["2026-09-30"]
  filing.naic_code: ["99538"]
  filing.product: ["Summit Hospital Expense Plan"]
  filing.tracking_number: ["XTMA-134771206"]
  inputs.annual_trend: ["5.5%"]
  inputs.complement_rate_change: ["4.0%"]
  inputs.proposed_rate_change: ["15.5%"]
  inputs.rating_months: ["12"]
  inputs.target_loss_ratio: ["65.0%"]
  inputs.uses_collateral_data: ["true"]
  submitted.claim_credibility: ["81.5%"]
  submitted.counted_claims: ["1,330"]
  submitted.credibility: ["60.4%"]
  submitted.experience_rate_change: ["17.1%"]
  submitted.fully_credible: ["false"]
  submitted.indicated_rate_change: ["15.5%"]
  submitted.life_year_credibility: ["60.4%"]
  submitted.projected_claims: ["$1,684,505"]
  submitted.projected_loss_ratio: ["76.1%"]
  submitted.projected_premium: ["$2,212,750"]
  submitted.total_life_years: ["730"]
experience:
  - {period_start: 2023-07, period_end: 2024-06, scope: state, member_months: 2724, claim_count: 402, earned_premium: 612480, premium_at_current_rates: 701902, incurred_claims: 441870}
  - {period_start: 2024-07, period_end: 2025-06, scope: state, member_months: 2928, claim_count: 451, earned_premium: 689315, premium_at_current_rates: 738946, incurred_claims: 497236}
  - {period_start: 2025-07, period_end: 2026-06, scope: state, member_months: 3108, claim_count: 477, earned_premium: 771902, premium_at_current_rates: 771902, incurred_claims: 538114}
sections:
  credibility: "6. Credibility."
  collateral_data: "7. Other data relied on."
  combined_data: "8. Sufficiency in the aggregate."
  method_changes: "9. Effect on ratemaking."
  scope: "1. Summary."
  data: "11. Data quality."
  limitations: "12. Qualifications to the results."
  qualification: "PART C. CERTIFICATION"
planted: "Line 10g weights the Colorado change by the claim credibility (81.5%) and the complement by one less the adopted 60.4%, so the weights exceed 100%. The indication should be 11.9%, not 15.5%, and the request of 15.5% is unsupported."
