# The draft of examples/filer/memorandum.pdf, once it has been confirmed. The company and its figures are made up.
format: '1'
confirmed: true
sections_seen:
  credibility: present
  collateral_data: present
  combined_data: absent
  method_changes: absent
standard: co-health
filing:
  company: Example Mesa Insurance Company (fictional)
  product: Hospital indemnity, form EX-HI-40
  state: Colorado
  filed_on: '2026-07-20'
  effective_on: '2027-01-01'
inputs:
  uses_collateral_data: 'true'
  annual_trend: 2.0%
  target_loss_ratio: 60.0%
  complement_rate_change: 4.0%
  proposed_rate_change: 13.8%
submitted:
  counted_claims: '500'
  credibility: 64%
  projected_loss_ratio: 71.6%
  indicated_rate_change: 13.8%
experience:
  text: |
    Exhibit 1: Colorado experience,,,,
    Year,Earned Premium,Incurred Claims,Claim Count,Member Months
    2023,"412,600","271,900",148,"4,620"
    2024,"459,300","310,400",167,"5,112"
    2025,"505,800","348,700",185,"5,628"
    Total,"1,377,700","931,000",500,"15,360"
evidence:
- about: standard
  value: co-health
  file: memorandum.pdf
  page: 1
  box: 142.1 253.2 177.6 266.0
  words: This memorandum is submitted to the Colorado Division of Insurance under Regulation 4-2-11. The company
    and all its figures are made up. We request a rate ...
- about: filing.company
  value: Example Mesa Insurance Company (fictional)
  file: memorandum.pdf
  page: 1
  box: 170.9 117.4 425.0 130.2
  words: 'Company: | Example Mesa Insurance Company (fictional)'
- about: filing.product
  value: Hospital indemnity, form EX-HI-40
  file: memorandum.pdf
  page: 1
  box: 170.9 138.8 363.4 151.6
  words: 'Product: | Hospital indemnity, form EX-HI-40'
- about: filing.state
  value: Colorado
  file: memorandum.pdf
  page: 1
  box: 294.3 237.8 345.0 250.6
  words: This memorandum is submitted to the Colorado Division of Insurance under Regulation 4-2-11. The company
    and all ...
- about: filing.filed_on
  value: '2026-07-20'
  file: memorandum.pdf
  page: 1
  box: 170.0 160.2 244.6 173.0
  words: 'Filing date: | July 20, 2026'
- about: filing.effective_on
  value: '2027-01-01'
  file: memorandum.pdf
  page: 1
  box: 170.0 181.6 259.5 194.4
  words: 'Effective date: | January 1, 2027'
- about: inputs.uses_collateral_data
  value: 'true'
  file: memorandum.pdf
  page: 1
  box: 94.7 418.8 194.7 432.9
  words: 4. Collateral data
  doubt: It is taken from the wording, and is not stated as such.
- about: inputs.uses_collateral_data
  value: 'true'
  file: memorandum.pdf
  page: 1
  box: 102.4 446.6 183.1 459.4
  words: The collateral data is the same form's experience in other states. The complement of ...
  doubt: It is taken from the wording, and is not stated as such.
- about: inputs.annual_trend
  value: 2.0%
  file: memorandum.pdf
  page: 1
  box: 318.9 322.8 346.8 335.6
  words: Claims are projected at an annual trend of 2.0%. The target loss ratio is 60.0%.
- about: inputs.annual_trend
  value: 3.0%
  file: memorandum.pdf
  page: 1
  box: 212.9 508.2 240.8 521.0
  words: Annual trend | 3.0%
- about: inputs.target_loss_ratio
  value: 60.0%
  file: memorandum.pdf
  page: 1
  box: 483.4 322.8 518.3 335.6
  words: Claims are projected at an annual trend of 2.0%. The target loss ratio is 60.0%.
- about: inputs.complement_rate_change
  value: 4.0%
  file: memorandum.pdf
  page: 1
  box: 237.3 462.0 265.2 474.8
  words: The collateral data is the same form's experience in other states. The complement of credibility is 4.0%.
- about: inputs.proposed_rate_change
  value: 13.8%
  file: memorandum.pdf
  page: 1
  box: 169.2 268.6 204.1 281.4
  words: '... Division of Insurance under Regulation 4-2-11. The company and all its figures are made up. We request
    a rate increase of 13.8%.'
- about: submitted.counted_claims
  value: '500'
  file: memorandum.pdf
  page: 2
  box: 391.3 206.1 412.2 218.9
  words: Total | 1,377,700 | 931,000 | 500 | 15,360
  doubt: It stands in an exhibit, and only its column says what it is.
- about: submitted.credibility
  value: 64%
  file: memorandum.pdf
  page: 1
  box: 152.4 392.4 176.9 405.2
  words: The Colorado experience in Exhibit 1 falls short of the standard. We assign it a credibility of 64%.
  doubt: Check what this figure refers to, since the words near it include "it".
- about: submitted.projected_loss_ratio
  value: 71.6%
  file: memorandum.pdf
  page: 1
  box: 212.9 529.6 247.8 542.4
  words: Projected loss ratio | 71.6%
- about: submitted.indicated_rate_change
  value: 13.8%
  file: memorandum.pdf
  page: 1
  box: 212.9 551.0 247.8 563.8
  words: Indicated rate change | 13.8%
- about: experience
  file: memorandum.pdf
  page: 2
  box: 78.0 103.0 522.1 218.8
  words: 'Exhibit 1: Colorado experience'
- about: narrative.credibility
  file: memorandum.pdf
  page: 1
  box: 78.0 349.2 166.0 363.3
  words: 3. Credibility
- about: narrative.collateral_data
  file: memorandum.pdf
  page: 1
  box: 78.0 418.8 194.7 432.9
  words: 4. Collateral data
- about: narrative.scope
  file: memorandum.pdf
  page: 1
  box: 78.0 210.0 222.2 224.1
  words: 1. Scope and purpose
