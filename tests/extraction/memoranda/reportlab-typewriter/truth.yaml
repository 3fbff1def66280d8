producer: ReportLab
style: "Typewriter: Courier, lettered capitals, dot leaders on numbered items, space-aligned quarterly tables that run over a page without a repeated header, \"$\" set apart, wrapped total labels"
files: [memorandum.pdf]
standard: nc-credit
figures:
  inputs.stated_full_standard: ["1,082"]
  filing.company: ["Imaginary Piedmont Life Insurance Company"]
  filing.product: ["Single Premium Credit Accident and Health"]
  filing.tracking_number: ["IMPL-134380771"]
  filing.naic_code: ["99546"]
  filing.filed_on: ["2026-03-20"]
  filing.effective_on: ["2026-07-01"]
  inputs.expense_ratio: ["42.0%"]
  inputs.elected_credibility: ["25%"]
  inputs.current_rate: ["2.15"]
  inputs.proposed_rate: ["2.42"]
  submitted.case_premium: ["872,221"]
  submitted.class_premium: ["2,944,109"]
  submitted.case_claim_count: ["254"]
  submitted.class_claim_count: ["793"]
  submitted.case_loss_ratio: ["0.6959"]
  submitted.credibility: ["0.4845"]
  submitted.case_share: ["0.3372"]
  submitted.class_loss_ratio: ["0.6187"]
  submitted.class_credibility: ["0.8561"]
  submitted.class_weight: ["0.4413"]
  submitted.class_share: ["0.2730"]
  submitted.remaining_weight: ["0.0742"]
  submitted.remaining_share: ["0.0445"]
  submitted.weighted_loss_ratio: ["0.6547"]
  submitted.stated_expense_ratio: ["0.4200"]
  submitted.benchmark_loss_ratio: ["0.5800"]
  submitted.rate_adjustment_factor: ["1.1288"]
  submitted.adjusted_rate: ["2.4269"]
experience:
  - {period_start: 2023-01, period_end: 2023-03, scope: state, earned_premium: 67435, incurred_claims: 46258, claim_count: 19}
  - {period_start: 2023-04, period_end: 2023-06, scope: state, earned_premium: 68596, incurred_claims: 46046, claim_count: 20}
  - {period_start: 2023-07, period_end: 2023-09, scope: state, earned_premium: 68634, incurred_claims: 49275, claim_count: 19}
  - {period_start: 2023-10, period_end: 2023-12, scope: state, earned_premium: 69640, incurred_claims: 45674, claim_count: 18}
  - {period_start: 2024-01, period_end: 2024-03, scope: state, earned_premium: 72365, incurred_claims: 47087, claim_count: 21}
  - {period_start: 2024-04, period_end: 2024-06, scope: state, earned_premium: 74155, incurred_claims: 47383, claim_count: 21}
  - {period_start: 2024-07, period_end: 2024-09, scope: state, earned_premium: 74394, incurred_claims: 53910, claim_count: 21}
  - {period_start: 2024-10, period_end: 2024-12, scope: state, earned_premium: 73730, incurred_claims: 52808, claim_count: 22}
  - {period_start: 2025-01, period_end: 2025-03, scope: state, earned_premium: 73572, incurred_claims: 47868, claim_count: 20}
  - {period_start: 2025-04, period_end: 2025-06, scope: state, earned_premium: 77014, incurred_claims: 50713, claim_count: 21}
  - {period_start: 2025-07, period_end: 2025-09, scope: state, earned_premium: 77273, incurred_claims: 60490, claim_count: 25}
  - {period_start: 2025-10, period_end: 2025-12, scope: state, earned_premium: 75413, incurred_claims: 59433, claim_count: 27}
  - {period_start: 2023-01, period_end: 2023-03, scope: class, earned_premium: 235024, incurred_claims: 145553, claim_count: 61}
  - {period_start: 2023-04, period_end: 2023-06, scope: class, earned_premium: 228926, incurred_claims: 132521, claim_count: 58}
  - {period_start: 2023-07, period_end: 2023-09, scope: class, earned_premium: 230413, incurred_claims: 150176, claim_count: 68}
  - {period_start: 2023-10, period_end: 2023-12, scope: class, earned_premium: 232421, incurred_claims: 157623, claim_count: 69}
  - {period_start: 2024-01, period_end: 2024-03, scope: class, earned_premium: 248377, incurred_claims: 151610, claim_count: 70}
  - {period_start: 2024-04, period_end: 2024-06, scope: class, earned_premium: 244524, incurred_claims: 155481, claim_count: 68}
  - {period_start: 2024-07, period_end: 2024-09, scope: class, earned_premium: 241034, incurred_claims: 132402, claim_count: 56}
  - {period_start: 2024-10, period_end: 2024-12, scope: class, earned_premium: 249704, incurred_claims: 147544, claim_count: 65}
  - {period_start: 2025-01, period_end: 2025-03, scope: class, earned_premium: 256560, incurred_claims: 153051, claim_count: 65}
  - {period_start: 2025-04, period_end: 2025-06, scope: class, earned_premium: 257351, incurred_claims: 179769, claim_count: 82}
  - {period_start: 2025-07, period_end: 2025-09, scope: class, earned_premium: 262693, incurred_claims: 176920, claim_count: 74}
  - {period_start: 2025-10, period_end: 2025-12, scope: class, earned_premium: 257082, incurred_claims: 138807, claim_count: 57}
sections:
  scope: "A. PURPOSE"
  credibility: "E. CREDIBILITY"
  data: "D. RECORDS USED"
  limitations: "H. CAUTIONS"
  qualification: "I. CERTIFICATION"
planted: "none"
