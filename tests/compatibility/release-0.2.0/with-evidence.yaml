format: 1
standard: general
schedules: {standard_evidence: evidence.yaml}
experience:
  text: |
    Year,Life Years
    2024,100
    2025,171
  use_rows: [2]
inputs: {credibility_formula: square_root, credibility_measure: life_years, full_standard: 1083, observed: 610, complement: 530}
