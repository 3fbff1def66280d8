format: 1
id: limited-fluctuation
title: Limited fluctuation credibility, by claim count
jurisdiction: None
line: Credibility method
authority: {citation: "Credibility Practice Note (2008), 3.5-3.8", kind: method}
summary: >-
  Experience is fully credible when it has enough claims to lie within a tolerance of its true value with a given
  probability. Short of that, credibility is the square root of the share of those claims that it has.
sources:
  - title: American Academy of Actuaries, Credibility Practice Note, 3.1 and 3.5-3.8
    kind: paper
    dated: July 2008
  - {title: "Introduction to Credibility (slides)", kind: paper, dated: undated}
versions:
  - {name: As published}

use: [confidence, estimate, disclosures]
headline: [credibility, full_standard, full_exposure, estimate]
rate: {supported: [estimate]}

inputs:
  severity_cv:
    label: Coefficient of variation of a claim's size
    type: number
    min: 0
    default: 0
    about: Leave it at 0 to judge frequency alone.
  variance_to_mean:
    label: Variance of the claim count over its mean
    type: number
    min: 0
    default: 1
    about: It is 1 for a Poisson count. Give 0 to judge severity alone.
  frequency:
    label: Expected claims for each unit of exposure
    type: number
    above: 0
    per: exposure
    about: If it is given, expected claims are counted in place of actual ones.

steps:
  frequency_standard:
    label: Claims for full credibility of a Poisson frequency
    type: number
    above: 0
    when: not given(full_standard)
    may_be_given: true
    is_full_standard: true
    formula: (normal_deviate / tolerance) ** 2
    cite: Introduction to Credibility, example 3
    basis: paper
  full_standard:
    label: Claims for full credibility
    type: number
    above: 0
    may_be_given: true
    formula: frequency_standard * (variance_to_mean + severity_cv ** 2)
    cite: Introduction to Credibility, example 3
    basis: paper
    mistakes:
      - formula: frequency_standard * variance_to_mean
        cause: The variation of severity was left out.
      - formula: frequency_standard * severity_cv ** 2
        cause: The variation of frequency was left out.
      - formula: frequency_standard * (variance_to_mean + severity_cv)
        cause: The coefficient of variation was not squared.
  exposure:
    label: Exposure
    type: number
    min: 0
    when: given(frequency) or given(exposure)
    may_be_given: true
    adds_up: true
    formula: total(life_years, rated_experience)
    basis: ours
  full_exposure:
    label: Exposure for full credibility
    type: number
    when: given(frequency)
    is_full_standard: true
    formula: full_standard / frequency
    cite: Introduction to Credibility, example 3
    basis: paper
  counted_claims:
    label: Claims
    type: number
    formula: exposure * frequency if given(frequency) else total(claim_count, rated_experience)
    cite: Credibility Practice Note (2008), 3.5 and 3.6
    basis: paper
  credibility:
    label: Credibility
    type: credibility
    formula: min(1, sqrt(counted_claims / full_standard))
    cite: Credibility Practice Note (2008), 3.5
    basis: paper
    mistakes:
      - {formula: credibility ** 2, cause: The square root was left out.}

notes:
  frequency_only:
    label: Only frequency is judged
    when: not given(full_standard) and severity_cv == 0 and variance_to_mean > 0
    say: >-
      This standard allows for the number of claims alone. Losses or a loss ratio also vary with the size of claims,
      and need more of them: give severity_cv.
    basis: ours
  severity_only:
    label: Only severity is judged
    when: not given(full_standard) and variance_to_mean == 0
    say: >-
      This standard allows for the size of claims alone, with a coefficient of variation (severity_cv) of
      {severity_cv}. It suits a mean claim, and not losses or a loss ratio.
    basis: ours

comparison:
  formula_in_words: >-
    Z is the square root of claims over a full standard, and at most 1. A tolerance and a probability set that
    standard.
  counted: Claims, actual or expected.
  period: The method sets no period.
  complement: None is prescribed. The user gives it.
  measures:
    - {label: claims, have: counted_claims, full: full_standard}
  rows: rated_experience
  result: estimate

examples:
  - name: The usual standards   # (1.644854 / 0.05) ** 2, (1.644854 / 0.03) ** 2 and (1.959964 / 0.1) ** 2
    given: {probability: [90%, 90%, 95%], tolerance: [5%, 3%, 10%]}
    expect: {full_standard: [about 1082.2, about 3006.2, about 384.1]}
  - name: Either side of a given standard
    given: {full_standard: 400, claim_count: [0, 100, 399, 400, 401]}
    expect: {credibility: [0, 0.5, about 0.99875, 1, 1]}
  - name: Exposure with a frequency
    given: {full_standard: 400, exposure: 500, frequency: 0.2, observed: 80%, complement: 60%}
    expect: {full_exposure: 2000, credibility: 0.5, estimate: 0.7}
  - name: A percentage without its sign
    given: {claim_count: 1, complement: 0.75, observed: [0.67, 30, 67]}
    findings: {mixed_units: [none, none, note]}
  - name: A filer who left out severity   # (2 / 0.1) ** 2 x (1 + 2 ** 2)
    given: {normal_deviate: 2, tolerance: 10%, severity_cv: 2, submitted.full_standard: 400}
    expect:
      full_standard: 2000
      comparison.claims.full: 2000
      message.submitted.full_standard: variation of severity was left out
  - name: A filer who left out frequency, or did not square the variation   # 400 x 9, and 400 x (1 + 3)
    given: {normal_deviate: 2, tolerance: 10%, severity_cv: 3, submitted.full_standard: [3600, 1600]}
    expect: {message.submitted.full_standard: [variation of frequency was left out, was not squared]}
  - name: Frequency, severity or both   # (2 / 0.1) ** 2 is 400
    given:
      normal_deviate: 2
      tolerance: 10%
      variance_to_mean: [1,   0.5, 0,   0, 0.5]
      severity_cv:      [0,   0,   0.5, 0, 0.5]
    expect: {full_standard: [400, 200, 100, 0, 300]}
    findings:
      frequency_only: [note, note, none, none, none]
      severity_only:  [none, none, note, note, none]
  - name: A standard that is given may be of any kind
    given: {full_standard: 400, variance_to_mean: [0, 1]}
    findings: {frequency_only: none, severity_only: none}
  - name: The usual 1,082 claims, times 1 + 3 ** 2   # without rounding it is 10,822.2
    given: {severity_cv: 3, submitted.full_standard: [10820, 10830, 10840]}
    findings: {submitted.full_standard: [pass, pass, fail]}
  - name: Exposure for full credibility, rounded up   # 400 / 0.3 is 1,333.3
    given: {full_standard: 400, frequency: 0.3, submitted.full_exposure: [1334, 1335]}
    findings: {submitted.full_exposure: [pass, fail]}
  - name: A filer who left out the square root
    given: {full_standard: 400, claim_count: 100, submitted.credibility: 0.25}
    expect: {message.submitted.credibility: square root was left out}
  - name: A filer who swapped the weights   # 0.75 x 100 + 0.25 x 200
    given: {full_standard: 400, claim_count: 25, observed: 100, complement: 200, submitted.estimate: 125}
    expect: {estimate: 175, message.submitted.estimate: weights were swapped}
  - name: The edges of what looks like a percentage without its sign
    given:
      observed:   [0,  2,  1.9, 0.01, 0.75]
      complement: [67, 81, 77,  2,    30.1]
    findings: {mixed_units: [none, none, note, note, note]}
  - name: The limits of what a filing may give
    expect:
      accepts.severity_cv: 0
      refuses.severity_cv: -0.01
      accepts.variance_to_mean: 0
      refuses.variance_to_mean: -0.01
      accepts.frequency_standard: 0.01
      refuses.frequency_standard: 0
      accepts.frequency: 0.01
      refuses.frequency: 0
      accepts.full_standard: 0.01
      refuses.full_standard: 0
      accepts.exposure: 0
      refuses.exposure: -0.01
      accepts.probability: [1%, 99%]
      refuses.probability: [0%, 100%]
      accepts.tolerance: [1%, 99%]
      refuses.tolerance: [0%, 100%]
      accepts.normal_deviate: 0.01
      refuses.normal_deviate: 0
      accepts.weight: 0
      refuses.weight: -0.01
