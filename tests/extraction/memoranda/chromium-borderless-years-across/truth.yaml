producer: Chromium
style: "Sans serif, unnumbered plain-language headings, borderless tables, years across, \"$\" set apart, figures in sentences and label/value lists"
files: [memorandum.pdf]
standard: co-health
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["Sample Peak Life & Health Company"]
  filing.product: ["Group Hospital Indemnity"]
  filing.tracking_number: ["SMPK-134771058"]
  filing.naic_code: ["99214"]
  filing.filed_on: ["2026-10-09"]
  filing.effective_on: ["2027-04-01"]
  inputs.annual_trend: ["4.5%", "4.2%"]
  inputs.target_loss_ratio: ["65.0%"]
  inputs.rating_months: ["12"]
  inputs.complement_loss_ratio: ["68.4%"]
  inputs.uses_collateral_data: ["true"]
  inputs.proposed_rate_change: ["6.0%"]
  submitted.total_life_years: ["4,621"]
  submitted.counted_claims: ["1,200"]
  submitted.life_year_credibility: ["100%"]
  submitted.claim_credibility: ["77.5%"]
  submitted.credibility: ["77.5%"]
  submitted.projected_claims: ["2,035,567"]
  submitted.projected_premium: ["2,941,918"]
  submitted.projected_loss_ratio: ["69.2%"]
  submitted.weighted_loss_ratio: ["69.0%"]
  submitted.indicated_rate_change: ["6.2%"]
experience:
  - {year: 2023, scope: state, life_years: 1412, claim_count: 352, earned_premium: 842615, on_level_factor: 1.0712, premium_at_current_rates: 902609, incurred_claims: 511902, completion_factor: 1.0, trend_factor: 1.1911}
  - {year: 2024, scope: state, life_years: 1538, claim_count: 401, earned_premium: 941380, on_level_factor: 1.04, premium_at_current_rates: 979035, incurred_claims: 598447, completion_factor: 0.996, trend_factor: 1.1431}
  - {year: 2025, scope: state, life_years: 1671, claim_count: 447, earned_premium: 1060274, on_level_factor: 1.0, premium_at_current_rates: 1060274, incurred_claims: 633918, completion_factor: 0.941, trend_factor: 1.097}
sections:
  credibility: "How credible the Colorado experience is"
  collateral_data: "Supporting experience from other states"
  combined_data: "The two sources together"
  method_changes: null
  scope: "Why we are filing"
  data: "Where the data comes from"
  limitations: "Cautions"
  qualification: "About the actuary"
planted: "none"
