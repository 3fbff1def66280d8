producer: LibreOffice
style: "Lettered outline, ruled table with years across in thousands, numbered calculation lines"
files: [co-memorandum.pdf]
standard: co-health
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["Example Timberline Life Insurance Company"]
  filing.effective_on: ["2027-01-01"]
  filing.filed_on: ["2026-08-21"]
  filing.naic_code: ["99637"]
  filing.product: ["Group Hospital Indemnity"]
  filing.tracking_number: ["EXTL-134612907"]
  inputs.annual_trend: ["5.5%"]
  inputs.complement_loss_ratio: ["74.8%"]
  inputs.proposed_rate_change: ["+9.5%"]
  inputs.rating_months: ["12"]
  inputs.target_loss_ratio: ["67.0%"]
  inputs.uses_collateral_data: ["true"]
  submitted.claim_credibility: ["67.1%"]
  submitted.counted_claims: ["900"]
  submitted.credibility: ["67.1%"]
  submitted.indicated_rate_change: ["9.9%"]
  submitted.life_year_credibility: ["86.0%"]
  submitted.projected_claims: ["1,514,000"]
  submitted.projected_loss_ratio: ["71.2%"]
  submitted.projected_premium: ["2,125,000"]
  submitted.total_life_years: ["1,480"]
  submitted.weighted_loss_ratio: ["73.6%"]
experience:
  - {year: 2023, scope: state, life_years: 455, claim_count: 268, earned_premium: 612000, incurred_claims: 371000, on_level_factor: 1.092, premium_at_current_rates: 668000, trend_factor: 1.239}
  - {year: 2024, scope: state, life_years: 498, claim_count: 301, earned_premium: 688000, incurred_claims: 437000, on_level_factor: 1.04, premium_at_current_rates: 716000, trend_factor: 1.174}
  - {year: 2025, scope: state, life_years: 527, claim_count: 331, earned_premium: 741000, incurred_claims: 486000, on_level_factor: 1.0, premium_at_current_rates: 741000, trend_factor: 1.113}
sections:
  credibility: "F. Credibility"
  collateral_data: "G. Use of Nationwide Results"
  combined_data: "H. Sufficiency of the Pooled Data"
  method_changes: null
  scope: "A. Summary"
  data: "E. Source Records"
  limitations: null
  qualification: "J. Certification"
planted: "The weights are swapped in the blend: the complement gets Z. The blended ratio should be 72.4%, not 73.6%, and the indication 8.1%, not 9.9%."
