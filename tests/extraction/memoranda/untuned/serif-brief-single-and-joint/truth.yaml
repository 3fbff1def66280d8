producer: Chromium
style: "Justified serif brief, italic headings, book-style tables, single and joint side by side"
files: [maine-deviation.pdf]
standard: me-credit
figures:
  inputs.stated_full_standard: ["40,000"]
  filing.company: ["Example Spruce Coast Assurance Company"]
  filing.effective_on: ["2026-09-01"]
  filing.filed_on: ["2026-05-12"]
  filing.naic_code: ["99803"]
  filing.product: ["Monthly Outstanding Balance Credit Life"]
  filing.tracking_number: ["EXSC-134493025"]
  inputs.coverage: ["life"]
  inputs.credibility_basis: ["life_years"]
  inputs.prior_credibility_basis: ["life_years"]
  inputs.proposed_joint_rate: ["0.948"]
  inputs.proposed_rate: ["0.554"]
  inputs.split_into_cases: ["false"]
  submitted.actual_losses: ["578,300"]
  submitted.actual_to_expected: ["1.229"]
  submitted.credibility: ["0.75"]
  submitted.deviated_rate: ["0.5542"]
  submitted.expected_losses: ["470,434"]
  submitted.joint_deviated_rate: ["0.9483"]
  submitted.joint_prima_facie_claim_cost: ["0.630"]
  submitted.joint_prima_facie_rate: ["0.840"]
  submitted.prima_facie_claim_cost: ["0.315"]
  submitted.prima_facie_rate: ["0.500"]
  submitted.total_life_years: ["13,740"]
experience:
  - {year: 2023, scope: state, plan: single, life_years: 3710, claim_count: 9, earned_premium: 171300, incurred_claims: 128900}
  - {year: 2024, scope: state, plan: single, life_years: 3845, claim_count: 11, earned_premium: 180450, incurred_claims: 151200}
  - {year: 2025, scope: state, plan: single, life_years: 3990, claim_count: 10, earned_premium: 188720, incurred_claims: 139650}
  - {year: 2023, scope: state, plan: joint, life_years: 702, claim_count: 3, earned_premium: 54810, incurred_claims: 47300}
  - {year: 2024, scope: state, plan: joint, life_years: 731, claim_count: 4, earned_premium: 57960, incurred_claims: 61850}
  - {year: 2025, scope: state, plan: joint, life_years: 762, claim_count: 3, earned_premium: 60480, incurred_claims: 49400}
sections:
  scope: "Background and request"
  credibility: "Reliability of the experience"
  data: "The Maine record"
  limitations: "Uncertainty"
  qualification: null
planted: "Credibility is read one bracket too high: 13,740 life years earn 0.70, not 0.75. The deviated rates should be 0.5506 and 0.9411."
