format: 1
id: md-credit
title: Maryland credit life and health case rates
jurisdiction: Maryland
postal_code: MD
takes_short_names: false
line: Credit insurance
authority: {citation: "COMAR 31.13.01, Regulations .04, .08, .10 and .18", kind: regulation}
summary: >-
  No credibility is assigned. An account with more than ${case_premium} of premium in a year is a case, and is rated on
  its own loss ratio over {period_years:words} years. Above {increase_above} it may be charged more than the prima facie
  rate. Under {standard_ratio} its rate is taken to fall in proportion.

sources:
  - {title: "COMAR 31.13.01.04, .08, .10 and .18", kind: text, dated: copy of 2026-07-22}
  - title: "COMAR 31.13.01.05, .06D and .09"
    kind: text
    dated: undated copy
    address: https://github.com/maryland-dsd/law-xml/blob/bb9b5463e9a3f9ef865b491045edd6ab9e74265f/us/md/exec/comar/31/13/01.xml
unverified:
  - The prima facie rates for health are not held here, so the filing supplies its own.
  - The rate of a case with a loss ratio of {increase_above} or less is our reading.
  - The rule does not define the credible statistics on which other business may apply for a higher rate.
  - Each of the filing's years is taken for a policy year.
  - The rule defines a case by gross premium before refunds, actual or reasonably expected, and lets accounts be
    combined. Earned premium stands in for it here, so a smaller account may still be a case.
  - The rate for decreasing term is that of the total-of-payments method. The net payoff balance method is not checked.
versions:
  - {name: The rules as copied in 2026}

parameters:
  case_premium: {label: Premium in a policy year above which an account is a case, value: 50000,
    cite: "COMAR 31.13.01.04B(4)", basis: text}
  period_years: {label: Consecutive years of experience, value: 2, cite: "COMAR 31.13.01.04B(12)", basis: text}
  joint_multiple: {label: Multiple for joint lives, value: 1.80, cite: COMAR 31.13.01.10B, basis: text}
  increase_above: {label: Loss ratio above which the rate may rise, value: 58%, cite: COMAR 31.13.01.18B-E, basis: text}
  standard_ratio: {label: Loss ratio from which an increase is measured, value: 55%, cite: COMAR 31.13.01.18B-E, basis: text}
  loading: {label: Multiple of the excess that goes into the rate, value: 1.41, cite: COMAR 31.13.01.18B-E, basis: text}

use: [restated-experience, disclosures]
titles:
  premium_at_current_rates: [prima facie premium, prima facie earned premium, premium at prima facie rates,
    earned premium at prima facie rates]
headline: [maximum_rate, actual_loss_ratio, prima_facie_rate, is_case]
rate: {supported: [maximum_rate], proposed: proposed_rate}

inputs:
  coverage: {label: Coverage, type: choice, choices: [life, health]}
  premium_basis:
    label: Basis of the premium
    type: choice
    choices: [decreasing, level, monthly_balance]
    choices_in_words:
      decreasing: decreasing term, per $100
      level: level term, per $100
      monthly_balance: monthly balance, per $1,000
  insured_lives: {label: Lives insured, type: choice, choices: [single, joint], default: single}
  proposed_rate: {label: Proposed rate, type: rate, min: 0, about: In the same unit as the prima facie rate.}

readings:
  case_year:
    label: The year that makes an account a case
    about: An account is a case by its premium in a policy year, and the experience period has {period_years:words}.
    cite: COMAR 31.13.01.04B(4)
    default: either
    choices:
      either: Either year of the period will do.
      latest: The latest year decides.

tables:
  life_rates:
    label: Prima facie rates for one life
    about: Decreasing and level term are for a year, per $100. The monthly balance is for a month, per $1,000.
    cite: COMAR 31.13.01.10A
    basis: text
    columns: [premium_basis, rate]
    rows:
      - [decreasing, 0.43]
      - [level, 0.71]
      - [monthly_balance, 0.66]

steps:
  experience_period:
    label: Experience used
    type: rows
    formula: latest_years(state_rows, period_years)
    cite: COMAR 31.13.01.04B(12)
    basis: text
    mistakes:
      - {formula: state_rows, cause: "More than {period_years:words} years were counted."}
  years_given:
    label: Years of experience
    type: number
    about: A part of a year counts as a part.
    formula: months_covered(experience_period) / 12
    basis: ours
  is_case:
    label: The account is a case
    type: flag
    may_be_given: true
    formula: >-
      total(restated_premium, latest_years(experience_period, 1)) > case_premium
      or (case_year == "either" and total(restated_premium, year_back(experience_period, 1)) > case_premium)
    cite: COMAR 31.13.01.04B(4)
    basis: text
  actual_loss_ratio:
    label: Loss ratio at prima facie rates
    type: ratio
    formula: total(developed_claims, experience_period) / total(restated_premium, experience_period)
    cite: COMAR 31.13.01.04B(18-1)
    basis: text
  prima_facie_rate:
    label: Prima facie rate
    type: rate
    above: 0
    may_be_given: true
    formula: >-
      not_stated() if coverage == "health"
      else round(joint_multiple * lookup(life_rates, "rate", premium_basis), 2) if insured_lives == "joint"
      else lookup(life_rates, "rate", premium_basis)
    cite: COMAR 31.13.01.10A, B
    basis: text
  decimals:
    label: Decimals of the rate
    type: count
    formula: 3 if premium_basis == "monthly_balance" else 2
    cite: COMAR 31.13.01.10D, .18F
    basis: text
  increased_rate:
    label: Increased rate
    type: rate
    when: actual_loss_ratio > increase_above
    formula: round(prima_facie_rate * (1 + loading * (actual_loss_ratio - standard_ratio)), decimals)
    cite: COMAR 31.13.01.18B-E
    basis: text
    mistakes:
      - formula: round(prima_facie_rate * (1 + loading * (actual_loss_ratio - increase_above)), decimals)
        cause: The excess was measured from {increase_above}, and not from {standard_ratio}.
      - formula: round(prima_facie_rate * (1 + loading * (round(actual_loss_ratio, 2) - standard_ratio)), decimals)
        cause: The loss ratio was rounded to two decimals, as it is in the report of COMAR 31.13.01.06D(13).
        is_accepted_practice: true
  reduced_rate:
    label: Reduced rate
    type: rate
    about: The rate at which the case would have had a loss ratio of {standard_ratio}.
    when: is_case and actual_loss_ratio < standard_ratio
    formula: round(prima_facie_rate * max(actual_loss_ratio, 0) / standard_ratio, decimals)
    basis: ours
    may_differ: &our-reading
      when: actual_loss_ratio <= increase_above
      say: The rate at a loss ratio of {increase_above} or less is our reading.
      to_filer: The rate at a loss ratio of {increase_above} or less rests on our reading of the rule.
  maximum_rate:
    label: Highest rate
    in_opening: At a loss ratio of {actual_loss_ratio}, the highest rate is {maximum_rate}.
    type: rate
    about: Business that is not a case gets an increased rate only by applying with credible statistics.
    formula: >-
      increased_rate if actual_loss_ratio > increase_above
      else reduced_rate if is_case and actual_loss_ratio < standard_ratio else prima_facie_rate
    cite: COMAR 31.13.01.08D, .18
    basis: ours
    may_differ: *our-reading

checks:
  maximum_rate:
    label: The proposed rate is within the highest rate
    require: proposed_rate <= maximum_rate
    otherwise: >-
      The proposed rate of {proposed_rate} is above the {maximum_rate} that a loss ratio of {actual_loss_ratio} supports.
    only_review:
      - when: >-
          proposed_rate <= prima_facie_rate or (actual_loss_ratio <= increase_above and proposed_rate
          <= round(prima_facie_rate * (1 + loading * (actual_loss_ratio - standard_ratio)), decimals))
        say: The rate at a loss ratio of {increase_above} or less is our reading.
        to_filer: That rate rests on our reading of the rule.
      - when: >-
          proposed_rate
          <= round(prima_facie_rate * (1 + loading * (round(actual_loss_ratio, 2) - standard_ratio)), decimals)
        say: The formula gives that much if the loss ratio is rounded to two decimals, as in COMAR 31.13.01.06D(13).
    request: Please propose a rate of {maximum_rate} or less, or show how a higher one follows from the rule.
    cite: COMAR 31.13.01.08D, .18
    basis: text
  experience_period:
    label: The experience is of {period_years:words} consecutive years
    when: is_case or proposed_rate > prima_facie_rate
    unneeded: The rate does not rest on the account's experience.
    require: years_given >= period_years
    severity: review
    otherwise: The latest {period_years:words} consecutive years are not all given.
    request: Is there experience for {period_years:words} consecutive years? Please provide it.
    cite: COMAR 31.13.01.04B(12)
    basis: text
  credible_statistics:
    label: Business that is not a case keeps to the prima facie rate
    when: not is_case
    unneeded: The account is a case.
    require: proposed_rate <= prima_facie_rate
    severity: review
    otherwise: >-
      The account is not a case, so a rate above {prima_facie_rate} needs an application with credible statistics.
      The rule does not say what is credible.
    request: Are the statistics behind the higher rate credible? Please show why.
    cite: COMAR 31.13.01.09D, .18A
    basis: text

narrative:
  credible_statistics_support:
    label: Credibility of the statistics
    ask: The account is not a case. Say why the statistics that support the higher rate are credible.
    when: not is_case and proposed_rate > prima_facie_rate
    cite: COMAR 31.13.01.09D, .18A
    basis: text

examples:
  - name: Each prima facie rate for life   # 1.8 x 0.43 = 0.774; 1.8 x 0.71 = 1.278; 1.8 x 0.66 = 1.188
    given:
      coverage: life
      premium_basis: [decreasing, level, monthly_balance, decreasing, level, monthly_balance]
      insured_lives: [~, ~, single, joint, joint, joint]
    expect: {prima_facie_rate: [0.43, 0.71, 0.66, 0.77, 1.28, 1.19]}
  - name: Either side of 55% and of 58%   # 0.66 x 0.44 / 0.55; 0.66 x 0.549 / 0.55; 0.66 x 1.04371; 0.66 x 1.2115
    given:
      incurred_claims: [44000, 54900, 55000, 58000, 58100, 70000]
      earned_premium: 100000
      coverage: life
      premium_basis: monthly_balance
    expect:
      maximum_rate: [0.528, 0.659, 0.66, 0.66, 0.689, 0.8]
      reduced_rate: [0.528, 0.659, not_applicable, not_applicable, not_applicable, not_applicable]
      increased_rate: [not_applicable, not_applicable, not_applicable, not_applicable, 0.689, 0.8]
  - name: Health has its own rate, rounded to the cent per $100   # 2.21 x 1.2115 = 2.677415; 2.21 x 0.8 = 1.768
    given:
      prima_facie_rate: [2.21,  2.21,  ~]
      incurred_claims:  [70000, 44000, 70000]
      earned_premium: 100000
      coverage: health
      premium_basis: decreasing
    expect: {maximum_rate: [2.68, 1.77, unknown]}
  - name: A rate that is too high fails, unless only our reading makes it so
    given:
      incurred_claims: [70000, 70000, 70000, 44000, 44000, 44000, 55000, 55100, 58000, 58100]
      proposed_rate:   [0.799, 0.8,   0.801, 0.529, 0.66,  0.661, 0.661, 0.661, 0.661, 0.69]
      earned_premium: 100000
      coverage: life
      premium_basis: monthly_balance
    findings: {maximum_rate: [pass, pass, fail, review, review, fail, fail, review, review, fail]}
  - name: From 55% to 58%, no reading allows more than the formula   # 0.66 x 1.0141 = 0.669; 0.66 x 1.0423 = 0.688
    given:
      incurred_claims: [56000, 56000, 56000, 58000, 58000]
      proposed_rate:   [0.669, 0.670, 5,     0.688, 0.689]
      earned_premium: 100000
      coverage: life
      premium_basis: monthly_balance
    findings: {maximum_rate: [review, fail, fail, review, fail]}
  - name: A rate from the loss ratio as it is reported is only for review   # 65.6% gives 0.759, and 66% gives 0.762
    given: {proposed_rate: [0.759, 0.762, 0.763], incurred_claims: 65600, earned_premium: 100000, coverage: life,
            premium_basis: monthly_balance}
    findings: {maximum_rate: [pass, review, fail]}
  - name: So is a submitted rate from that loss ratio
    given: {submitted.maximum_rate: [0.759, 0.762, 0.770], incurred_claims: 65600, earned_premium: 100000, coverage: life,
            premium_basis: monthly_balance}
    findings: {submitted.maximum_rate: [pass, review, fail]}
  - name: At exactly 58% the doubt is our reading
    given: {proposed_rate: 0.688, incurred_claims: 58000, earned_premium: 100000, coverage: life,
            premium_basis: monthly_balance}
    expect: {message.maximum_rate: our reading}
  - name: Negative claims give no negative rate
    given: {earned_premium: 100000, incurred_claims: -5000, coverage: life, premium_basis: level}
    expect: {maximum_rate: 0}
  - name: A submitted rate that differs   # 0.66 x (1 + 1.41 x 0.12) = 0.772
    given:
      incurred_claims:        [70000, 58000, 44000]
      submitted.maximum_rate: [0.772, 0.688, 0.600]
      earned_premium: 100000
      coverage: life
      premium_basis: monthly_balance
    findings: {submitted.maximum_rate: [fail, review, review]}
    expect: {message.submitted.maximum_rate: [measured from 58%, our reading, our reading]}
  - name: Either side of $50,000 in the latest year
    given: {year: 2025, earned_premium: [50000, 50001], incurred_claims: 0, coverage: life, premium_basis: level}
    expect: {is_case: [false, true], maximum_rate: [0.71, 0]}
  - name: Either side of $50,000 in the earlier year, under each reading
    given: {year: 2024, earned_premium: [50000, 50001, 50001], case_year: [~, ~, latest]}
    experience:
      - {year: 2025, earned_premium: 40000}
    expect: {is_case: [false, true, false]}
  - name: Other business needs credible statistics for more than the prima facie rate
    given: {earned_premium: 1000, incurred_claims: 700, coverage: life, premium_basis: level, proposed_rate: [0.7, 0.71, 0.72]}
    findings:
      credible_statistics: [pass, pass, review]
      experience_period: [not_applicable, not_applicable, review]
      narrative.credible_statistics_support: [not_applicable, not_applicable, missing]
  - name: Only the latest two years count, and they are consecutive
    given: {year: [2024, 2023], earned_premium: 100000, incurred_claims: 40000}
    experience:
      - {year: 2025, earned_premium: 100000, incurred_claims: 60000}
    expect: {actual_loss_ratio: [0.5, 0.6]}
    findings: {experience_period: [pass, review]}
  - name: Part of a year is not a year
    given: {period_start: [2024-01, 2024-02], period_end: 2024-12, earned_premium: 90000}
    experience:
      - {year: 2025, earned_premium: 100000}
    findings: {experience_period: [pass, review]}
  - name: The limits of what a filing may give
    expect:
      accepts.prima_facie_rate: 0.01
      refuses.prima_facie_rate: 0
      accepts.proposed_rate: 0
      refuses.proposed_rate: -0.01
