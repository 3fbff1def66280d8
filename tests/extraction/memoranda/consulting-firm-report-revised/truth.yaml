producer: Chromium
style: "Large consulting firm report with cover, contents, running heads, notes and a separate workbook (second version)"
files: [memorandum.pdf, exhibit.xlsx]
standard: fl-hmo
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["Example Mangrove Coast Health Plan, Inc."]
  filing.effective_on: ["2027-01-01"]
  filing.filed_on: ["2026-09-22"]
  filing.naic_code: ["99412"]
  filing.product: ["Gulfside Select Group HMO"]
  filing.tracking_number: ["26-041877"]
  inputs.annual_trend: ["6.8%"]
  inputs.complement_rate_change: ["6.8%"]
  inputs.proposed_rate_change: ["10.9%"]
  inputs.rating_months: ["12"]
  inputs.target_loss_ratio: ["84.5%"]
  inputs.trend_to: ["2027-07-01"]
  submitted.credibility: ["39.0%"]
  submitted.experience_rate_change: ["17.5%"]
  submitted.indicated_rate_change: ["11.0%"]
  submitted.projected_claims: ["$35,233,142"]
  submitted.projected_loss_ratio: ["99.2%"]
  submitted.projected_premium: ["$35,500,534"]
  submitted.subscribers: ["1,085"]
experience:
  - {year: 2023, scope: state, in_force: 968, earned_premium: 9872415, on_level_factor: 1.142, premium_at_current_rates: 11274298, incurred_claims: 8531206, completion_factor: 1.0, trend_factor: 1.301}
  - {year: 2024, scope: state, in_force: 1031, earned_premium: 11046730, on_level_factor: 1.071, premium_at_current_rates: 11831048, incurred_claims: 9702854, completion_factor: 0.998, trend_factor: 1.2182}
  - {year: 2025, scope: state, in_force: 1085, earned_premium: 12395188, on_level_factor: 1.0, premium_at_current_rates: 12395188, incurred_claims: 10473619, completion_factor: 0.972, trend_factor: 1.1406}
sections:
  scope: "2. Purpose of This Report"
  benefits: "3. Covered Services"
  morbidity: "4. Expected Claim Costs"
  retention: "6. Administrative Costs and Margin"
  rate_classes: "7. Rating Variables"
  area_factors: "8. Geographic Rating"
  trend: "5. Cost and Utilization Trend"
  credibility: "9. Weight Given to Plan Experience"
  data: "11. Reliance"
  limitations: "12. Caveats and Distribution"
  qualification: "13. Statement of the Actuary"
planted: "none"
