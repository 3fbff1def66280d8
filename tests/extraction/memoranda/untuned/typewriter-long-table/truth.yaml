producer: ReportLab
style: "Typewriter face, Roman headings, borderless table over a page with dollar signs set apart"
files: [justification.pdf]
standard: tx-medicare-supplement
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ["EXAMPLE BLUEBONNET MUTUAL LIFE COMPANY"]
  filing.effective_on: ["2027-01-01"]
  filing.filed_on: ["2026-07-30"]
  filing.naic_code: ["99158"]
  filing.product: ["Individual Medicare Supplement Plan G"]
  filing.tracking_number: ["EXBB-134588340"]
  inputs.annual_trend: ["6.0%", "6.5%"]
  inputs.anticipated_loss_ratio: ["72.6%"]
  inputs.complement_rate_change: ["6.0%"]
  inputs.in_force_basis: ["ending"]
  inputs.market: ["individual"]
  inputs.mature_loss_ratio: ["75.7%"]
  inputs.prior_in_force_basis: ["ending"]
  inputs.proposed_rate_change: ["10.5%"]
  inputs.target_loss_ratio: ["72.0%"]
  submitted.credibility: ["80.6%"]
  submitted.data_scope: ["nationwide"]
  submitted.experience_rate_change: ["12.6%"]
  submitted.indicated_rate_change: ["11.4%"]
  submitted.minimum_loss_ratio: ["65%"]
  submitted.policies_in_force: ["1,709"]
  submitted.projected_loss_ratio: ["81.1%"]
  submitted.state_credibility: ["12.3%"]
  submitted.state_in_force: ["685"]
experience:
  - {year: 2016, scope: state, earned_premium: 1727100, incurred_claims: 1205516, in_force: 1010}
  - {year: 2017, scope: state, earned_premium: 1759590, incurred_claims: 1221155, in_force: 980}
  - {year: 2018, scope: state, earned_premium: 1770273, incurred_claims: 1221488, in_force: 939}
  - {year: 2019, scope: state, earned_premium: 1799401, incurred_claims: 1297368, in_force: 909}
  - {year: 2020, scope: state, earned_premium: 1804152, incurred_claims: 1293577, in_force: 868}
  - {year: 2021, scope: state, earned_premium: 1804879, incurred_claims: 1286879, in_force: 827}
  - {year: 2022, scope: state, earned_premium: 1826376, incurred_claims: 1294901, in_force: 797}
  - {year: 2023, scope: state, earned_premium: 1819043, incurred_claims: 1346092, in_force: 756}
  - {year: 2024, scope: state, earned_premium: 1806411, incurred_claims: 1329518, in_force: 715}
  - {year: 2025, scope: state, earned_premium: 1817148, incurred_claims: 1330152, in_force: 685}
  - {year: 2016, scope: nationwide, earned_premium: 4463100, incurred_claims: 3070613, in_force: 2610}
  - {year: 2017, scope: nationwide, earned_premium: 4517478, incurred_claims: 3089955, in_force: 2516}
  - {year: 2018, scope: nationwide, earned_premium: 4545398, incurred_claims: 3249960, in_force: 2411}
  - {year: 2019, scope: nationwide, earned_premium: 4586591, incurred_claims: 3261066, in_force: 2317}
  - {year: 2020, scope: nationwide, earned_premium: 4597677, incurred_claims: 3250558, in_force: 2212}
  - {year: 2021, scope: nationwide, earned_premium: 4598404, incurred_claims: 3232678, in_force: 2107}
  - {year: 2022, scope: nationwide, earned_premium: 4612917, incurred_claims: 3385881, in_force: 2013}
  - {year: 2023, scope: nationwide, earned_premium: 4590918, incurred_claims: 3351370, in_force: 1908}
  - {year: 2024, scope: nationwide, earned_premium: 4555187, incurred_claims: 3307066, in_force: 1803}
  - {year: 2025, scope: nationwide, earned_premium: 4533586, incurred_claims: 3431925, in_force: 1709}
sections:
  alternate_standard: null
  scope: "I. PURPOSE"
  credibility: "V. CREDIBILITY"
  data: "IV. EXPERIENCE"
  limitations: null
  qualification: "VIII. OPINION"
planted: "none"
