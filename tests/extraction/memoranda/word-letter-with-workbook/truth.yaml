producer: LibreOffice
style: "A business letter sent as .docx saved by LibreOffice, run-in bold headings, lettered borderless calculation, experience only in a workbook with years across"
files: [memorandum.docx, exhibit.xlsx]
standard: me-credit
figures:
  inputs.stated_full_standard: ["40,000"]
  filing.company: ["Fictional Pine Assurance Company"]
  filing.product: ["Monthly Outstanding Balance Credit Life"]
  filing.tracking_number: ["FPAC-134512640"]
  filing.naic_code: ["99433"]
  filing.filed_on: ["2026-05-18"]
  filing.effective_on: ["2026-09-01"]
  inputs.coverage: ["life"]
  inputs.credibility_basis: ["life_years"]
  inputs.prior_credibility_basis: ["life_years"]
  inputs.split_into_cases: ["false"]
  inputs.proposed_rate: ["0.563"]
  inputs.proposed_joint_rate: ["0.966"]
  submitted.total_life_years: ["16,600"]
  submitted.credibility: ["0.80"]
  submitted.prima_facie_rate: ["0.50"]
  submitted.joint_prima_facie_rate: ["0.84"]
  submitted.prima_facie_claim_cost: ["0.315"]
  submitted.joint_prima_facie_claim_cost: ["0.630"]
  submitted.actual_losses: ["802,210"]
  submitted.expected_losses: ["641,641"]
  submitted.actual_to_expected: ["1.250"]
  submitted.deviated_rate: ["0.5631"]
  submitted.joint_deviated_rate: ["0.9661"]
experience:
  - {year: 2023, scope: state, plan: single, life_years: 4610, earned_premium: 248730, incurred_claims: 196410, claim_count: 19}
  - {year: 2024, scope: state, plan: single, life_years: 4825, earned_premium: 263115, incurred_claims: 221980, claim_count: 22}
  - {year: 2025, scope: state, plan: single, life_years: 4990, earned_premium: 274460, incurred_claims: 208345, claim_count: 20}
  - {year: 2023, scope: state, plan: joint, life_years: 690, earned_premium: 61240, incurred_claims: 55120, claim_count: 4}
  - {year: 2024, scope: state, plan: joint, life_years: 725, earned_premium: 65015, incurred_claims: 48900, claim_count: 3}
  - {year: 2025, scope: state, plan: joint, life_years: 760, earned_premium: 68770, incurred_claims: 71455, claim_count: 5}
sections:
  scope: "Request"
  credibility: "Weight given to the experience"
  data: "Source of the figures"
  limitations: "Limits of this letter"
  qualification: "My qualifications"
planted: "16,600 life years are rounded up to the next bracket, 0.80; they fall in the bracket from 14,600, which gives 0.75. The right deviated rates are 0.5591 and 0.9582, so the proposed 0.563 and 0.966 are too high."
