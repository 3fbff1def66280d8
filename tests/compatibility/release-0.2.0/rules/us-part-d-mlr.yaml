format: 1
id: us-part-d-mlr
adopts: medicare-mlr
title: Medicare Part D minimum medical loss ratio
jurisdiction: Federal
takes_short_names: false
authority: {citation: 42 CFR 423.2410-423.2440, kind: regulation}
citations: {part: 42 CFR 423}
sources:
  - {title: "42 CFR 423.2440, as of 85 FR 33908", kind: text, dated: as amended 2020-06-02,
     address: github.com/AlextheYounga/ecfr}
  - {title: 42 CFR 423.2410 and 423.2420, kind: text, dated: as amended to 2018, address: github.com/AlextheYounga/ecfr}
versions:
  - {name: The rule as amended in 2020}

parameters:
  partly_credible_at: {value: 4800}
  fully_credible_above: {value: 360000}

tables:
  base_table:
    rows:
      - [partly_credible_at, 0.084]
      - [ 12000, 0.053]
      - [ 24000, 0.037]
      - [ 48000, 0.026]
      - [120000, 0.017]
      - [240000, 0.012]
      - [fully_credible_above, 0.010]

examples:
  - name: 36,000 member months at 80%   # halfway from 3.7% to 2.6%; 1.85% of 10,000,000
    given: {member_months: 36000, earned_premium: 10000000, incurred_claims: 8000000, quality_improvement: 0,
            taxes_and_fees: 0}
    expect: {credibility_adjustment: 0.0315, remittance: 185000}
  - name: Each row of the table, and either side of its ends
    given: {member_months: [4799, 4800, 12000, 24000, 48000, 120000, 240000, 360000, 360001]}
    expect:
      credibility_adjustment: [0, 0.084, 0.053, 0.037, 0.026, 0.017, 0.012, 0.01, 0]
      comparison.member_months.full: 360001
