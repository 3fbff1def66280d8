format: 1
id: nc-credit-unemployment
title: North Carolina credit unemployment minimum loss ratio
jurisdiction: North Carolina
postal_code: NC
line: Credit insurance
authority: {citation: 11 NCAC 16 .0502-.0504, kind: regulation}
summary: >-
  Credibility is the square root of at most {most_years:words} years' claims over {full_credibility_at}. The loss
  ratio at the current rate is weighted against {loss_ratio_standard}, and must reach {loss_ratio_standard}.
  Otherwise the rate falls until it does.

sources:
  - title: 11 NCAC 16 .0502, .0503 and .0504
    kind: text
    dated: readopted 2018-10-01
    address: ncrules.state.nc.us, title 11, chapter 16
unverified:
  - Rule .0501, which sets the standard that these rules demonstrate, was not read.
versions:
  - {name: The rules as readopted in 2018, starts: 2018-10-01}

parameters:
  full_credibility_at: {label: Claims for full credibility, value: 1082, cite: 11 NCAC 16 .0502(6), basis: text}
  loss_ratio_standard:
    label: Loss ratio that must be reached, and that takes the remaining weight
    value: 60%
    cite: 11 NCAC 16 .0504(4), (6)
    basis: text
  most_years: {label: Most years of experience, value: 3, cite: 11 NCAC 16 .0502(3), basis: text}

use:
  - restated-experience
  - disclosures
  - stated-standard: {full: full_credibility_at}
  - square-root-credibility: {measure: total_claim_count, full: full_credibility_at}
headline: [credibility, loss_ratio, weighted_loss_ratio, compliance_ratio, maximum_rate]
rate: {supported: [maximum_rate, compliance_ratio], proposed: proposed_rate}

inputs:
  current_rate:
    label: Current rate
    type: rate
    above: 0
  proposed_rate:
    label: Proposed rate
    type: rate
    min: 0
    about: Only where the rate is to change.

steps:
  experience_period:
    label: Experience used
    type: rows
    about: North Carolina experience of the latest {most_years:words} years at most.
    formula: latest_years(state_rows, most_years)
    cite: 11 NCAC 16 .0502(3), .0503(b)
    basis: text
    mistakes:
      - {formula: state_rows, cause: "More than {most_years:words} years were counted."}
      - {formula: "latest_years(state_rows, 1)", cause: Only the latest year was counted.}
      - formula: latest_years(nationwide_rows, most_years)
        cause: The wrong scope. Nationwide experience was used.
  loss_ratio:
    item: "1"
    label: Loss ratio at the current rate
    type: ratio
    formula: total(developed_claims, experience_period) / total(restated_premium, experience_period)
    cite: 11 NCAC 16 .0504(1)
    basis: text
    mistakes:
      - formula: total(developed_claims, experience_period) / total(earned_premium, experience_period)
        cause: The premium was not restated at the current rate.
  total_claim_count:
    label: Claims
    type: count
    formula: total(claim_count, experience_period)
    cite: 11 NCAC 16 .0502(4)
    basis: text
  credibility:
    item: "2"
    label: Credibility
    cite: 11 NCAC 16 .0502(6), .0504(2)
    basis: text
  experience_share:
    item: "3"
    label: Contribution of the experience
    type: ratio
    formula: loss_ratio * credibility
    cite: 11 NCAC 16 .0504(3)
    basis: text
  remaining_share:
    item: "4"
    label: Contribution of the {loss_ratio_standard} loss ratio
    type: ratio
    formula: loss_ratio_standard * (1 - credibility)
    cite: 11 NCAC 16 .0504(4)
    basis: text
  weighted_loss_ratio:
    item: "5"
    label: Weighted loss ratio
    in_opening: >-
      The loss ratio at the current rate is {loss_ratio}. With a credibility of {credibility}, the weighted loss ratio
      is {weighted_loss_ratio}.
    type: ratio
    formula: experience_share + remaining_share
    cite: 11 NCAC 16 .0504(5)
    basis: text
  compliance_ratio:
    item: "6"
    label: Weighted loss ratio over {loss_ratio_standard}
    type: factor
    formula: weighted_loss_ratio / loss_ratio_standard
    cite: 11 NCAC 16 .0504(6)
    basis: text
  maximum_rate:
    label: Rate supported, at most the current one
    in_opening: >-
      That supports a rate of {maximum_rate}.
    type: rate
    about: >-
      A lower rate raises only the loss ratio of the experience, so the quotient reaches 1 just when that ratio
      reaches {loss_ratio_standard}, whatever the credibility. The rule grants no increase.
    formula: current_rate if compliance_ratio >= 1 else current_rate * loss_ratio / loss_ratio_standard
    cite: 11 NCAC 16 .0504(6)
    basis: ours
    mistakes:
      - formula: current_rate * compliance_ratio
        when: compliance_ratio < 1
        cause: The rate was multiplied by the quotient, which leaves the quotient under 1 at the new rate.

checks:
  minimum_loss_ratio:
    label: The quotient is at least 1, or the rate falls until it is
    require: compliance_ratio >= 1 or (given(proposed_rate) and proposed_rate <= maximum_rate)
    otherwise: >-
      The quotient is {compliance_ratio}, under 1. The rate must fall until the loss ratio, now {loss_ratio}, is
      {loss_ratio_standard}.
    request: Please lower the rate until the loss ratio is {loss_ratio_standard}, and show the calculation.
    cite: 11 NCAC 16 .0504(6)
    basis: text
  no_increase:
    label: The proposed rate is not an increase
    when: given(proposed_rate)
    unneeded: No new rate is proposed.
    require: proposed_rate <= current_rate
    severity: review
    otherwise: The proposed {proposed_rate} is above the current {current_rate}. These rules do not support an increase.
    to_filer: >-
      The proposed rate of {proposed_rate} is above the current {current_rate}. We find no provision for an increase in
      these rules.
    request: On what ground is an increase sought? Please support it, or withdraw it.
    basis: ours

actuary:
  must_state: [name, designations, employer, address, phone]
  must_certify:
    - that the actuary has reviewed rules .0501 to .0504
    - that the calculations and the preparation of the data conform to them
    - that the data is accurate, and conforms to .0502
  cite: 11 NCAC 16 .0503(d), (e)
  basis: text

comparison:
  formula_in_words: Z is the square root of claims over {full_credibility_at}, and at most 1.
  counted: Claims in North Carolina.
  period: The latest {most_years:words} years at most.
  complement: A loss ratio of {loss_ratio_standard}.
  measures:
    - {label: claims, have: total_claim_count, full: full_credibility_at}
  rows: experience_period
  result: weighted_loss_ratio

examples:
  - name: Either side of full credibility
    given: {claim_count: [0, 1081, 1082, 1083]}
    expect: {credibility: [0, about 0.999538, 1, 1]}
  - name: Either side of a quotient of 1, at a credibility that is no fraction
    given: {claim_count: 150, earned_premium: 10000, incurred_claims: [5999, 6000, 6001]}
    findings: {minimum_loss_ratio: [fail, pass, pass]}
  - name: The rate falls until the quotient is 1   # 0.372333 x 0.45 + 0.627667 x 0.6; 0.40 x 0.45 / 0.60
    given: {claim_count: 150, earned_premium: 1000, incurred_claims: 450, current_rate: 0.40,
            proposed_rate: [0.29, 0.30, 0.31, 0.40, 0.41]}
    expect: {weighted_loss_ratio: about 0.54415, compliance_ratio: about 0.9069, maximum_rate: 0.3}
    findings: {minimum_loss_ratio: [pass, pass, fail, fail, fail], no_increase: [pass, pass, pass, pass, review]}
  - name: Three years at most
    experience:
      - {year: 2022, claim_count: 1000}
      - {year: 2023, claim_count: 40}
      - {year: 2024, claim_count: 50}
      - {year: 2025, claim_count: 60}
    expect: {total_claim_count: 150}
  - name: Before the readoption
    given: {claim_count: 1, filed_on: [2018-09-30, 2018-10-01]}
    findings: {rule.in_force: [missing, none]}
  - name: Without a claim the quotient is 1, and the rate stands
    given: {claim_count: 0, earned_premium: 1000, incurred_claims: 0, current_rate: 0.40}
    expect: {compliance_ratio: 1, maximum_rate: 0.4, comparison.claims.have: 0, comparison.claims.full: 1082}
  - name: A filer who counted only the latest year
    given: {submitted.total_claim_count: 60}
    experience: [{year: 2024, claim_count: 50}, {year: 2025, claim_count: 60}]
    expect: {message.submitted.total_claim_count: Only the latest year}
  - name: The quotient is blamed only where it is under 1   # 0.40 x 0.90692, and 0.40 x 1.1
    given: {claim_count: [150, 1082], earned_premium: 1000, incurred_claims: [450, 660], current_rate: 0.40,
            submitted.maximum_rate: [0.36277, 0.44000]}
    expect: {message.submitted.maximum_rate: [multiplied by the quotient, without Likely cause]}
  - name: The limits of what a filing may give
    expect:
      accepts.current_rate: 0.01
      refuses.current_rate: 0
      accepts.proposed_rate: 0
      refuses.proposed_rate: -0.01
  - name: A filer's own words on the standard for full credibility
    given: {stated_full_standard: [~, 1081, 1082, 1083]}
    findings: {stated_standard_agrees: [none, review, pass, review]}
