format: 1
id: ex-dental
title: Example State dental rate filings
jurisdiction: Example State
postal_code: EX
line: Dental
authority: {citation: EX Code 12-3, kind: regulation}
summary: Credibility is the square root of the claims over {full_credibility_at}.
sources: [{title: EX Code 12-3, kind: text, dated: copy of 2026-01-05}]
versions:
  - {name: The rule of 2010, ends: 2019-12-31}
  - {name: The rule of 2020, starts: 2020-01-01}
parameters:
  full_credibility_at: {label: Claims for full credibility, value: 900, cite: EX Code 12-3(b), basis: text}
use:
  - square-root-credibility: {measure: claims, full: full_credibility_at}
headline: [credibility]
columns:
  dental_claims: {label: Dental claims, type: money, part_of: incurred_claims}
  groups: {label: Groups, type: count, over_a_year: last}
schedules:
  study: {label: The study, is_fitted: true}
steps:
  claims:
    label: Claims
    type: count
    formula: total(claim_count, state_rows)
    inherits_leeway: false
    cite: EX Code 12-3(a)
    basis: text
  shortfall:
    label: Claims short of the standard
    type: count
    formula: max(0, full_credibility_at - claims)
    only_if: "true"
    only_if_submitted: true
    basis: ours
examples:
  - name: A quarter of the standard
    given: {claim_count: 225}
    expect: {credibility: 0.5}
