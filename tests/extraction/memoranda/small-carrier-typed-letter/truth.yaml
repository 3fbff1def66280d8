producer: LibreOffice (from .docx)
style: "Small carrier’s typed letter with run-in underlined headings, tabbed columns and numbered items"
files: [memorandum.pdf]
standard: nc-credit
figures:
  inputs.stated_full_standard: ["1,082"]
  filing.company: ["Example Tar River Life Insurance Company"]
  filing.effective_on: ["2026-07-01"]
  filing.filed_on: ["2026-03-18"]
  filing.naic_code: ["99105"]
  filing.product: ["Credit Accident and Health"]
  filing.tracking_number: ["XTRL-134502338"]
  inputs.current_rate: ["$2.10"]
  inputs.elected_credibility: ["25%"]
  inputs.expense_ratio: [".4300", "43%"]
  inputs.proposed_rate: ["$2.34", "$2.31"]
  submitted.adjusted_rate: ["$2.3461"]
  submitted.benchmark_loss_ratio: [".5700"]
  submitted.case_claim_count: ["187"]
  submitted.case_loss_ratio: ["68.2%", ".6823"]
  submitted.case_premium: ["$378,635"]
  submitted.case_share: [".2836"]
  submitted.class_claim_count: ["713"]
  submitted.class_credibility: [".8118"]
  submitted.class_loss_ratio: ["60.5%", ".6055"]
  submitted.class_premium: ["$1,613,037"]
  submitted.class_share: [".2872"]
  submitted.class_weight: [".4743"]
  submitted.credibility: ["42%", ".4157"]
  submitted.rate_adjustment_factor: ["1.1172"]
  submitted.remaining_share: [".0660"]
  submitted.remaining_weight: [".1100"]
  submitted.stated_expense_ratio: [".4300"]
  submitted.weighted_loss_ratio: [".6368"]
experience:
  - {year: 2023, scope: state, earned_premium: 118460, incurred_claims: 79315, claim_count: 58}
  - {year: 2024, scope: state, earned_premium: 126905, incurred_claims: 90872, claim_count: 66}
  - {year: 2025, scope: state, earned_premium: 133270, incurred_claims: 88140, claim_count: 63}
  - {year: 2023, scope: class, earned_premium: 512380, incurred_claims: 301455, claim_count: 221}
  - {year: 2024, scope: class, earned_premium: 538915, incurred_claims: 334208, claim_count: 243}
  - {year: 2025, scope: class, earned_premium: 561742, incurred_claims: 340967, claim_count: 249}
sections:
  scope: "Our request."
  credibility: "Credibility."
  data: "The figures."
  limitations: null
  qualification: "Certification."
planted: "none"
