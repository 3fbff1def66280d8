format: 1
id: nc-credit
title: North Carolina credit life and health rate deviation
jurisdiction: North Carolina
postal_code: NC
line: Credit insurance
authority: {citation: 11 NCAC 16 .0401-.0403, kind: regulation}
summary: >-
  A case's credibility is the square root of its claims over {full_credibility_at}. Its loss ratio is weighted first
  against its class of business and then against {remaining_loss_ratio}. The result, over the benchmark loss ratio,
  is the factor by which the current rate is adjusted.

sources:
  - title: 11 NCAC 16 .0401, .0402 and .0403
    kind: text
    dated: .0402 as of 1994; .0403 undated
    address: ncrules.state.nc.us, title 11, chapter 16
  - title: American Academy of Actuaries, Credibility Practice Note, section 5.2.3
    kind: excerpt
    dated: July 2008
unverified:
  - The credibility formula and the definition of a case come from a 2008 excerpt.
  - The rules were probably readopted in 2018. The copy of .0402 that was read dates from 1994.
  - An exception at the end of item 15 of .0403, and any later item, were not read. The exception turns on the size
    of the factor.
  - The length of the experience period was not read, so every year in the filing is used. More than
    {most_years:words} years are for review.
versions:
  - {name: "The rules as copied, with .0401(3) and (6) as excerpted in 2008"}

parameters:
  full_credibility_at: {label: Claims for full credibility, value: 1082, cite: 11 NCAC 16 .0401(6), basis: excerpt}
  remaining_loss_ratio:
    label: Loss ratio that takes the weight left over
    value: 60%
    cite: 11 NCAC 16 .0403(11)
    basis: text
  least_credibility: {label: Least credibility of a case, value: 25%, cite: 11 NCAC 16 .0401(3), basis: excerpt}
  most_years:
    label: Most years of experience, as in the sister rule for credit unemployment
    value: 3
    cite: 11 NCAC 16 .0502(3)
    basis: ours
  deadline_month: {label: Month of the filing deadline, value: 3, cite: 11 NCAC 16 .0402, basis: text}
  deadline_day: {label: Day of the filing deadline, value: 31, cite: 11 NCAC 16 .0402, basis: text}

use:
  - restated-experience
  - disclosures
  - stated-standard: {full: full_credibility_at}
  - square-root-credibility: {measure: case_claim_count, full: full_credibility_at}
  - square-root-credibility: {measure: class_claim_count, full: full_credibility_at, step: class_credibility}
headline: [credibility, class_credibility, weighted_loss_ratio, rate_adjustment_factor, adjusted_rate]
rate: {supported: [adjusted_rate, rate_adjustment_factor], proposed: proposed_rate}

inputs:
  expense_ratio:
    label: Expense ratio
    type: ratio
    min: 0
    below: 1
  elected_credibility:
    label: Minimum credibility that the insurer elected
    type: credibility
    default: least_credibility
  current_rate:
    label: Current approved rate
    type: rate
    above: 0
  proposed_rate:
    label: Proposed rate
    type: rate
    min: 0

steps:
  case_experience:
    label: Experience of the case
    type: rows
    about: Only North Carolina experience may be used.
    formula: state_rows
    cite: 11 NCAC 16 .0402
    basis: text
    mistakes:
      - formula: latest_years(state_rows, 1)
        cause: Only the latest year was counted.
      - formula: class_rows
        cause: The wrong scope. The class's experience was used for the case.
      - formula: nationwide_rows
        cause: The wrong scope. Nationwide experience was used for the case.
  case_premium:
    label: Premium of the case, at the current rate
    type: money
    formula: total(restated_premium, case_experience)
    cite: 11 NCAC 16 .0401
    basis: text
    mistakes:
      - formula: total(earned_premium, case_experience)
        cause: The premium was not restated at the current approved rate.
  case_loss_ratio:
    item: "3"
    label: Loss ratio of the case
    type: ratio
    formula: total(developed_claims, case_experience) / case_premium
    cite: 11 NCAC 16 .0403(3)
    basis: text
  case_claim_count:
    label: Claims of the case
    type: count
    formula: total(claim_count, case_experience)
    cite: 11 NCAC 16 .0401(6)
    basis: excerpt
    mistakes:
      - formula: total(life_years, case_experience)
        cause: The wrong measure. Life years were counted in place of claims.
  credibility:
    item: "4"
    label: Credibility of the case
    cite: 11 NCAC 16 .0401(6), .0403(4)
    basis: excerpt
    more_mistakes:
      - formula: min(1, sqrt(case_claim_count / 2000))
        cause: Full credibility was set at 2,000 claims, not at {full_credibility_at}.
  case_share:
    item: "5"
    label: Contribution of the case
    type: ratio
    formula: case_loss_ratio * credibility
    cite: 11 NCAC 16 .0403(5)
    basis: text
  class_premium:
    label: Premium of the class, at the current rate
    type: money
    formula: total(restated_premium, class_rows)
    cite: 11 NCAC 16 .0401
    basis: text
  class_loss_ratio:
    item: "6"
    label: Loss ratio of the class
    type: ratio
    formula: total(developed_claims, class_rows) / class_premium
    cite: 11 NCAC 16 .0403(6)
    basis: text
  class_claim_count:
    label: Claims of the class
    type: count
    formula: total(claim_count, class_rows)
    cite: 11 NCAC 16 .0401(6)
    basis: excerpt
  class_credibility:
    item: "7"
    label: Credibility of the class
    cite: 11 NCAC 16 .0401(6), .0403(7)
    basis: excerpt
    mistakes:
      - {formula: class_credibility ** 2, cause: The square root was left out for the class.}
  class_weight:
    item: "8"
    label: Weight of the class
    type: ratio
    formula: class_credibility * (1 - credibility)
    cite: 11 NCAC 16 .0403(8)
    basis: text
  class_share:
    item: "9"
    label: Contribution of the class
    type: ratio
    formula: class_loss_ratio * class_weight
    cite: 11 NCAC 16 .0403(9)
    basis: text
  remaining_weight:
    item: "10"
    label: Weight left over
    type: ratio
    formula: (1 - credibility) * (1 - class_credibility)
    cite: 11 NCAC 16 .0403(10)
    basis: text
  remaining_share:
    item: "11"
    label: Contribution of the {remaining_loss_ratio} loss ratio
    type: ratio
    formula: remaining_loss_ratio * remaining_weight
    cite: 11 NCAC 16 .0403(11)
    basis: text
  weighted_loss_ratio:
    item: "12"
    label: Weighted loss ratio
    in_opening: >-
      The case has a loss ratio of {case_loss_ratio}, with a credibility of {credibility}. Weighted as the rule directs,
      the loss ratio is {weighted_loss_ratio}.
    type: ratio
    formula: case_share + class_share + remaining_share
    cite: 11 NCAC 16 .0403(12)
    basis: text
    mistakes:
      - formula: case_share + remaining_loss_ratio * (1 - credibility)
        cause: The class was left out, and {remaining_loss_ratio} took all the remaining weight.
      - formula: case_share + class_loss_ratio * (1 - credibility)
        cause: The class was treated as fully credible.
  stated_expense_ratio:
    item: "13"
    label: Expense ratio
    type: ratio
    formula: expense_ratio
    cite: 11 NCAC 16 .0403(13)
    basis: text
  benchmark_loss_ratio:
    item: "14"
    label: Benchmark loss ratio
    type: ratio
    formula: 1 - expense_ratio
    cite: 11 NCAC 16 .0401, .0403(14)
    basis: text
  rate_adjustment_factor:
    item: "15"
    label: Rate adjustment factor
    in_opening: >-
      Against the benchmark of {benchmark_loss_ratio}, that gives a rate adjustment factor of {rate_adjustment_factor}.
    type: factor
    formula: weighted_loss_ratio / benchmark_loss_ratio
    cite: 11 NCAC 16 .0403(15)
    basis: text
  adjusted_rate:
    label: Current rate times the factor
    in_opening: >-
      The current rate of {current_rate}, times that factor, is {adjusted_rate}.
    type: rate
    formula: current_rate * rate_adjustment_factor
    basis: ours
  required_credibility:
    label: Credibility that a case needs
    type: credibility
    formula: max(least_credibility, elected_credibility)
    cite: 11 NCAC 16 .0401(3)
    basis: excerpt

checks:
  elected_credibility:
    label: The elected minimum is at least {least_credibility}
    when: given(elected_credibility)
    unneeded: No election is stated, so the minimum is {least_credibility}.
    require: elected_credibility >= least_credibility
    otherwise: The elected minimum of {elected_credibility} is under the floor of {least_credibility}.
    request: Please elect a minimum that is not under the floor, and define the case again.
    cite: 11 NCAC 16 .0401(3)
    basis: excerpt
  minimum_credibility:
    label: The case is credible enough to be a case
    require: credibility >= required_credibility
    otherwise: >-
      With {case_claim_count} claims the case is {credibility} credible, under the {required_credibility} that a
      case needs. Combine it with similar accounts of the same plan and class.
    to_filer: >-
      With {case_claim_count} claims the case is {credibility} credible, under the {required_credibility} that a case
      needs.
    request: >-
      Please combine the case with similar accounts of the same plan and class, until it is {required_credibility}
      credible.
    cite: 11 NCAC 16 .0401(3)
    basis: excerpt
  maximum_rate:
    label: The proposed rate is within the adjusted rate
    require: proposed_rate <= adjusted_rate
    severity: review
    otherwise: >-
      The proposed rate of {proposed_rate} is above {adjusted_rate}, the current rate times the factor.
      Item 15 ends in an exception that was not read; see whether it applies.
    to_filer: The proposed rate of {proposed_rate} is above {adjusted_rate}, the current rate times the factor.
    request: >-
      Does the company rely on an exception for the higher rate? Please cite an exception that allows the proposed
      rate, or lower the rate to {adjusted_rate}.
    cite: 11 NCAC 16 .0403(15)
    basis: ours

notes:
  unread_exception:
    label: An exception to the factor was not read
    when: proposed_rate > current_rate if given(proposed_rate) else rate_adjustment_factor > 1
    say: >-
      Item 15 ends in an exception that turns on the size of the factor, and it was not read. See whether it limits
      this increase.
    cite: 11 NCAC 16 .0403(15)
    basis: text
  long_experience:
    label: More than {most_years:words} years of experience
    when: years_spanned(case_experience) > most_years or years_spanned(class_rows) > most_years
    severity: review
    say: >-
      The experience spans more than {most_years:words} years, and all of it was used. This rule's limit was not read,
      but the sister rule for credit unemployment stops at {most_years:words}. See whether the earlier years may count.
    to_filer: The experience spans more than {most_years:words} years.
    request: Please cite the authority for so long a period, or use the latest {most_years:words} years.
    cite: 11 NCAC 16 .0502(3)
    basis: ours
  state_experience_only:
    label: North Carolina experience only
    when: given(nationwide_rows)
    say: The filing has nationwide rows. Only North Carolina experience may be used, so they play no part.
    cite: 11 NCAC 16 .0402
    basis: text
  filing_deadline:
    label: Filing deadline
    when: filed_on > date(year_of(filed_on), deadline_month, deadline_day)
    say: >-
      The filing is dated {filed_on}. The 1994 text sets a deadline of {deadline_day} {deadline_month:month}, which
      may no longer stand.
    cite: 11 NCAC 16 .0402
    basis: text

# A filing may name these in its other sections, so a gap is noted and withholds no pass.
narrative:
  class_and_plan:
    label: Class of business and plan of insurance (item 1)
    ask: Name the class of business and the plan of insurance.
    required: false
    cite: 11 NCAC 16 .0403(1)
    basis: text
  case_and_accounts:
    label: The case and its accounts (item 2)
    ask: Name the case, and each account that is in it.
    required: false
    cite: 11 NCAC 16 .0403(2)
    basis: text

actuary:
  must_state: [name, designations, employer, address, phone]
  must_certify:
    - that the actuary has reviewed these rules
    - that the calculations conform to them
    - that the data is accurate, and conforms to them
  cite: 11 NCAC 16 .0402
  basis: text

comparison:
  formula_in_words: Z is the square root of claims over {full_credibility_at}, and at most 1.
  counted: The case's claims in North Carolina.
  period: The part that we read sets no period.
  complement: The loss ratio of the class of business, as far as it is credible, and then {remaining_loss_ratio}.
  measures:
    - {label: claims, have: case_claim_count, full: full_credibility_at}
  rows: case_experience
  result: weighted_loss_ratio

examples:
  - name: Either side of 1,082 claims
    given: {claim_count: [0, 1081, 1082, 1083], class.claim_count: [1083, 1082, 1081, 0]}
    expect: {credibility: [0, about 0.999538, 1, 1], class_credibility: [1, 1, about 0.999538, 0]}
  - name: The 25% that makes a case   # 1,082 / 16 = 67.625
    given: {claim_count: [67, 68, 69]}
    findings: {minimum_credibility: [fail, pass, pass]}
  - name: An election of 50%   # 1,082 / 4 = 270.5
    given: {claim_count: [270, 271], elected_credibility: 50%}
    findings: {minimum_credibility: [fail, pass]}
  - name: An election of 100%
    given: {claim_count: [1081, 1082, 1083], elected_credibility: 100%}
    findings: {minimum_credibility: [fail, pass, pass]}
  - name: An election cannot lower the floor
    given: {claim_count: 67, elected_credibility: [24%, 25%, 26%]}
    findings: {elected_credibility: [fail, pass, pass], minimum_credibility: fail}
  - name: A case within its class
    given: {expense_ratio: 0.40}
    experience:
      - {scope: state, claim_count: 150, earned_premium: 100000, incurred_claims: 72000}
      - {scope: class, claim_count: 600, earned_premium: 1000000, incurred_claims: 650000}
    expect:
      credibility: about 0.372333
      class_credibility: about 0.744667
      weighted_loss_ratio: about 0.668050
      benchmark_loss_ratio: 0.6
      rate_adjustment_factor: about 1.113417
  - name: A fully credible case needs no class   # 72,000 / (80,000 x 1.25) / 0.60 x 0.50 = 0.60
    given: {expense_ratio: 40%, current_rate: 0.50, proposed_rate: [0.59, 0.60, 0.61]}
    experience:
      - {claim_count: 1082, earned_premium: 80000, on_level_factor: 1.25, incurred_claims: 72000}
    expect: {rate_adjustment_factor: 1.2}
    findings: {maximum_rate: [pass, pass, review]}
  - name: The old deadline
    given: {filed_on: [2026-03-30, 2026-03-31, 2026-04-01]}
    findings: {filing_deadline: [none, none, note]}
  - name: Nationwide rows play no part
    given: {claim_count: 150, nationwide.claim_count: [5000, ~]}
    expect: {credibility: about 0.372333}
    findings: {state_experience_only: [note, none]}
  - name: A filer who took 2,000 claims as full   # sqrt(500 / 2,000); and no mistake passes 100%
    given: {claim_count: [500, 4500], submitted.credibility: [0.500000, 150%]}
    expect:
      message.submitted.credibility: ["set at 2,000 claims", without Likely cause]
      comparison.claims.have: [500, 4500]
      comparison.claims.full: 1082
  - name: A filer who left out the class's square root   # 541 / 1,082
    given: {class.claim_count: 541, submitted.class_credibility: 0.50}
    expect: {message.submitted.class_credibility: left out for the class}
  - name: A filer's mistakes with the class   # 0.372333 x 0.72 + 0.627667 x 0.60, or x 0.65
    given: {submitted.weighted_loss_ratio: [0.64468, 0.67606]}
    experience:
      - {scope: state, claim_count: 150, earned_premium: 100000, incurred_claims: 72000}
      - {scope: class, claim_count: 600, earned_premium: 1000000, incurred_claims: 650000}
    expect: {message.submitted.weighted_loss_ratio: [class was left out, treated as fully credible]}
  - name: A filer who counted only the latest year
    given: {submitted.case_claim_count: 60}
    experience: [{year: 2024, claim_count: 50}, {year: 2025, claim_count: 60}]
    expect: {message.submitted.case_claim_count: Only the latest year}
  - name: The unread exception is named beside any increase   # factors of 1 and 61 / 60
    given: {expense_ratio: 40%, claim_count: 1082, earned_premium: 100, current_rate: 0.50,
            incurred_claims: [60, 61, 61, 61], proposed_rate: [~, ~, 0.50, 0.505]}
    findings: {unread_exception: [none, note, none, note]}
  - name: More than three years of the case
    given: {year: [2023, 2022], claim_count: 50}
    experience: [{year: 2025, claim_count: 50}]
    findings: {long_experience: [none, review]}
  - name: More than three years of the class
    given: {year: [2023, 2022], class.claim_count: 50}
    experience: [{year: 2025, scope: class, claim_count: 50}]
    findings: {long_experience: [none, review]}
  - name: The limits of what a filing may give
    expect:
      accepts.expense_ratio: [0%, 99%]
      refuses.expense_ratio: [-1%, 100%]
      accepts.current_rate: 0.01
      refuses.current_rate: 0
      accepts.proposed_rate: 0
      refuses.proposed_rate: -0.01
  - name: A filer's own words on the standard for full credibility
    given: {stated_full_standard: [~, 1081, 1082, 1083]}
    findings: {stated_standard_agrees: [none, review, pass, review]}
