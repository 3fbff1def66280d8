format: 1
standard: co-health
confirmed: false
filing: {filed_on: 2026-07-20, effective_on: 2027-01-01}
experience:
  text: |
    Year,Earned Premium,Incurred Claims,Claim Count,Member Months
    2023,290000,190000,150,4700
    2024,300000,203000,167,5100
    2025,310000,207000,183,5560
  answers: {}
inputs: {annual_trend: 2.0%, target_loss_ratio: 60%, complement_rate_change: 4%}
submitted: {credibility: 64%}
sections_seen: {credibility: inadequate, collateral_data: absent}
evidence:
  - {about: submitted.credibility, value: 64%, file: memorandum.pdf, page: 1, box: 72 300 120 312, words: Z is 64%.}
  - {about: inputs.annual_trend, value: 2.0%, file: memorandum.pdf, page: 1, words: a trend of 2.0%}
  - {about: inputs.annual_trend, value: 9%, file: cover.docx, part: paragraph 9, doubt: It may be last year's.}
  - {about: inputs.target_loss_ratio, value: 55%, file: cover.docx, part: paragraph 2}
