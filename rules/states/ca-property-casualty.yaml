format: 1
id: ca-property-casualty
title: California homeowners and private passenger auto credibility adjustment
jurisdiction: California
postal_code: CA
line: Property and casualty
authority: {citation: 10 CCR 2644.23(a)-(c), kind: regulation}
summary: >-
  For each homeowners form and each private passenger auto coverage, credibility is the square root of the incurred
  claims over {full_credibility_at}. It weights projected loss and defense cost against a complement.

sources:
  - title: 10 CCR 2644.23(a)-(c)
    kind: text
    dated: copy of 2024-09-20
    address: regulations.justia.com/states/california/title-10/chapter-5/subchapter-4-8/article-4/section-2644-23
unverified:
  - The formula of the complement, in subsection (d), and all later subsections were not read. The filing gives it.
  - The projections and the length of the experience period were not read, so every year in the filing is counted.
versions:
  - {name: The rule as copied in 2024}

parameters:
  full_credibility_at: {label: Claims for full credibility, value: 3000, cite: 10 CCR 2644.23(b), basis: text}

use:
  - disclosures
  - stated-standard: {full: full_credibility_at}
  - square-root-credibility: {measure: total_claim_count, full: full_credibility_at}
headline: [credibility, projected_loss_and_defense, weighted_loss_and_defense]
rate: {supported: [weighted_loss_and_defense]}

inputs:
  line_of_business:
    label: Line of business
    type: choice
    choices: [homeowners, private_passenger_auto, other]
  projected_loss:
    label: Projected loss
    type: money
    min: 0
    about: This and the next two are in one unit, such as dollars for each exposure.
  projected_defense_cost:
    label: Projected defense and cost containment expense
    type: money
  complement_loss_and_defense:
    label: Complementary loss and defense cost
    type: money
    min: 0

steps:
  experience_period:
    label: Experience used
    type: rows
    formula: state_rows
    basis: ours
    mistakes:
      - {formula: "latest_years(state_rows, 1)", cause: Only the latest year was counted.}
      - {formula: nationwide_rows, cause: The wrong scope. Nationwide experience was used.}
  total_claim_count:
    label: Incurred claims in the experience period
    type: count
    formula: total(claim_count, experience_period)
    cite: 10 CCR 2644.23(b)
    basis: text
  credibility:
    label: Credibility
    cite: 10 CCR 2644.23(b)
    basis: text
    may_differ:
      when: given(line_of_business) and line_of_business == "other"
      say: For other lines the rule sets no formula, and asks for the most actuarially sound method.
      to_filer: For this line the rule sets no formula, so our figure is only a guide.
    more_mistakes:
      - {formula: "min(1, sqrt(total_claim_count / 1082))", cause: "1,082 claims were taken as full credibility."}
  projected_loss_and_defense:
    label: Projected loss and defense cost
    type: money
    min: 0
    may_be_given: true
    formula: projected_loss + projected_defense_cost
    cite: 10 CCR 2644.23(c)
    basis: text
    mistakes:
      - {formula: projected_loss, cause: Defense cost was left out.}
  weighted_loss_and_defense:
    label: Weighted loss and defense cost
    in_opening: >-
      The experience holds {total_claim_count} claims, which gives a credibility of {credibility}. Its projected loss
      and defense cost of {projected_loss_and_defense} is weighted with the complement, to {weighted_loss_and_defense}.
    type: money
    formula: credibility * projected_loss_and_defense + (1 - credibility) * complement_loss_and_defense
    cite: 10 CCR 2644.23(c)
    basis: text
    mistakes:
      - {formula: projected_loss_and_defense, cause: The experience was given full weight.}
      - formula: (1 - credibility) * projected_loss_and_defense + credibility * complement_loss_and_defense
        cause: The two weights were swapped.

checks:
  line_covered:
    label: The standard of {full_credibility_at} claims governs this line
    require: line_of_business != "other"
    severity: review
    otherwise: For other lines the rule asks for the most actuarially sound method, so these figures are only a guide.
    to_filer: The rule's standard does not govern this line, for which it asks for the most actuarially sound method.
    request: Why is the method that was used the most actuarially sound for this line? Please support it.
    cite: 10 CCR 2644.23(b)
    basis: text
  adjustment_made:
    label: The weighted loss and defense cost is sound
    when: credibility < 1
    unneeded: The data is fully credible.
    require: weighted_loss_and_defense >= 0
    otherwise: The weighted figure is {weighted_loss_and_defense}. Correct the projected defense cost.
    to_filer: The weighted figure comes to {weighted_loss_and_defense}, which cannot be right.
    request: How was the defense cost projected? Please show the calculation, or correct it.
    cite: 10 CCR 2644.23(a), (c)
    basis: ours

comparison:
  formula_in_words: Z is the square root of claims over {full_credibility_at}, and at most 1.
  counted: Incurred claims of one homeowners form or one private passenger auto coverage.
  period: The part that we read sets no period, so every year is counted.
  complement: A complementary loss and defense cost. We have not read its formula.
  measures:
    - {label: claims, have: total_claim_count, full: full_credibility_at}
  rows: experience_period
  result: weighted_loss_and_defense

examples:
  - name: Either side of full credibility
    given: {claim_count: [0, 750, 2999, 3000, 3001]}
    expect: {credibility: [0, 0.5, about 0.999833, 1, 1]}
    findings: {adjustment_made: [missing, missing, missing, not_applicable, not_applicable]}
  - name: The weighted figure   # 0.8 x (900 + 50) + 0.2 x 800
    given: {claim_count: 1920, projected_loss: 900, projected_defense_cost: [50, -1200],
            complement_loss_and_defense: 800}
    expect: {weighted_loss_and_defense: [920, -80]}
    findings: {adjustment_made: [pass, fail]}
  - name: Another line
    given: {claim_count: 750, line_of_business: [homeowners, other], submitted.credibility: 0.83}
    findings: {line_covered: [pass, review], submitted.credibility: [fail, review]}
  - name: A weighted figure either side of 0   # 0.8 x (900 - 1,100) + 0.2 x 800
    given: {claim_count: 1920, projected_loss: 900, projected_defense_cost: [-1100, -1101],
            complement_loss_and_defense: 800}
    findings: {adjustment_made: [pass, fail]}
  - name: A filer who took 1,082 claims as full   # sqrt(500 / 1,082), and 1,500 is over 1,082
    given: {claim_count: [500, 1500], submitted.credibility: [0.679785, 100%]}
    expect: {message.submitted.credibility: "1,082 claims were taken", comparison.claims.full: 3000}
  - name: A filer who swapped the weights   # 0.2 x 950 + 0.8 x 800
    given: {claim_count: 1920, projected_loss_and_defense: 950, complement_loss_and_defense: 800,
            submitted.weighted_loss_and_defense: 830}
    expect: {message.submitted.weighted_loss_and_defense: weights were swapped}
  - name: A filer who counted only the latest year
    given: {submitted.total_claim_count: 200}
    experience: [{year: 2024, claim_count: 100}, {year: 2025, claim_count: 200}]
    expect: {message.submitted.total_claim_count: Only the latest year}
  - name: The limits of what a filing may give
    expect:
      accepts.projected_loss: 0
      refuses.projected_loss: -1
      accepts.complement_loss_and_defense: 0
      refuses.complement_loss_and_defense: -1
      accepts.projected_loss_and_defense: 0
      refuses.projected_loss_and_defense: -1
  - name: A filer's own words on the standard for full credibility
    given: {stated_full_standard: [~, 2999, 3000, 3001]}
    findings: {stated_standard_agrees: [none, review, pass, review]}
