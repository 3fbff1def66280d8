producer: ReportLab
style: "Times, numbered sections, fully ruled tables with wrapped headers and a wrapped total label, numbered calculation lines, exhibit in two parts"
files: [memorandum.pdf]
standard: fl-hmo
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["Example Harbor Health Plan, Inc."]
  filing.product: ["Harbor Select Large Group HMO"]
  filing.tracking_number: ["EXHB-134900217"]
  filing.naic_code: ["99101"]
  filing.filed_on: ["2026-08-14"]
  filing.effective_on: ["2027-01-01"]
  inputs.annual_trend: ["6.8%"]
  inputs.medical_trend: ["6.0%"]
  inputs.drug_trend: ["10.0%"]
  inputs.target_loss_ratio: ["84.5%"]
  inputs.rating_months: ["12"]
  inputs.complement_rate_change: ["6.8%"]
  inputs.proposed_rate_change: ["11.3%"]
  submitted.subscribers: ["1,385"]
  submitted.credibility: ["69.25%"]
  submitted.projected_claims: ["47,055,054"]
  submitted.projected_premium: ["49,173,706"]
  submitted.projected_loss_ratio: ["95.7%"]
  submitted.experience_rate_change: ["13.2%"]
  submitted.indicated_rate_change: ["11.3%"]
experience:
  - {year: 2023, scope: state, in_force: 1188, member_months: 26412, earned_premium: 12874310, incurred_claims: 11302655, on_level_factor: 1.1798, premium_at_current_rates: 15189111, development_factor: 1.0, trend_factor: 1.301}
  - {year: 2024, scope: state, in_force: 1274, member_months: 28190, earned_premium: 14511872, incurred_claims: 12807431, on_level_factor: 1.1172, premium_at_current_rates: 16212663, development_factor: 1.0, trend_factor: 1.2182}
  - {year: 2025, scope: state, in_force: 1385, member_months: 30655, earned_premium: 16702944, incurred_claims: 14424118, on_level_factor: 1.064, premium_at_current_rates: 17771932, development_factor: 1.018, trend_factor: 1.1406}
sections:
  scope: "1. Scope and Purpose"
  benefits: "2. Description of Benefits"
  morbidity: "3. Morbidity"
  retention: "4. Retention"
  rate_classes: "5. Rate Classes"
  area_factors: null
  trend: "7. Trend Assumption"
  credibility: "8. Credibility"
  data: "10. Data and Reliance"
  limitations: "11. Limitations"
  qualification: "12. Actuarial Certification"
planted: "Credibility is taken as 1,385 / 2,000 = 69.25%, not (1,385 - 500) / 1,500 = 59.0%. The right indication is 10.60%, against 11.26% as filed, so the request of 11.3% is not supported."
