format: 1
id: tx-credit
title: Texas credit life and health rate deviation
jurisdiction: Texas
postal_code: TX
takes_short_names: false
line: Credit insurance
authority: {citation: "28 TAC 3.5002, 3.5202, 3.5601-3.5610", kind: regulation}
summary: >-
  A rate from {lowest_share} to {highest_share} of the presumptive rate may be filed and used. Any other needs approval,
  for a case of credible size that meets a minimum loss ratio. A table gives the case's credibility from its life
  years or claims. No rate is derived from the credibility here.

sources:
  - title: The Department's order adopting 28 TAC 3.5002, 3.5202 and 3.5601-3.5610
    kind: text
    dated: in force from 2005-06-07
    address: https://tdi.texas.gov/rules/2004/0519-059.html
unverified:
  - The sections that were read hold no formula from the credibility to a rate, so a rate that needs approval is
    always for review.
  - Sections 3.5605, 3.5606, 3.5609 and 3.5611, and form CI-DRF, were not read.
  - Later copies of 3.5002, 3.5202 and 3.5604 agree with the order, but no later copy of the table was seen.
  - The presumptive rates are not held here, so the filing supplies its own.
  - Only Texas experience is counted. A case that is rated on several states' experience is not checked.
versions:
  - {name: The rules of 2005, starts: 2005-06-07}

parameters:
  most_years: {label: Most years of experience, value: 3, cite: &definitions 28 TAC 3.5002, basis: text}
  least_credibility: {label: Least credibility of a single account case, value: 25%, cite: *definitions, basis: text}
  lowest_share:
    {label: Lowest share of the presumptive rate without approval, value: 70%, cite: &band 28 TAC 3.5601, basis: text}
  highest_share: {label: Highest share of the presumptive rate without approval, value: 130%, cite: *band, basis: text}
  notice_days: {label: Days ahead that approval is asked, value: 60, cite: 28 TAC 3.5602, basis: text}
  rate_band: {label: Change within which the current rate stands, value: 5%, cite: 28 TAC 3.5604, basis: text}

use:
  - disclosures
  - life-years-or-claims-credibility:
      {table: credibility_table, counted_by: credibility_basis, life_years: total_life_years, claims: total_claim_count}
headline: [credibility, lowest_automatic_rate, highest_automatic_rate, needs_approval]

inputs:
  coverage:
    label: Coverage
    type: choice
    choices: [life, disability_7_day, disability_14_day, disability_30_day, disability_90_day]
    choices_in_words: {disability_7_day: 7-day disability, disability_14_day: 14-day disability,
      disability_30_day: 30-day disability, disability_90_day: 90-day disability}
  credibility_basis:
    label: What credibility is measured on
    type: choice
    choices: [life_years, claim_count]
    default: life_years
  prior_credibility_basis:
    label: The basis last notified or approved
    type: choice
    choices: [life_years, claim_count]
    about: Leave blank for a first filing.
  basis_change_approved: {label: A change of that basis has been approved, type: flag, default: false}
  prima_facie_rate: {label: Presumptive rate, type: rate, above: 0}
  proposed_rate: {label: Proposed rate, type: rate, min: 0, about: In the same unit as the presumptive rate.}
  current_rate:
    label: Rate now charged
    type: rate
    above: 0
    about: It is needed only for a rate that needs approval.
  single_account: {label: The case is a single account, type: flag, default: true}
  elected_credibility:
    label: Minimum credibility that the insurer elected for a single account case
    type: credibility
    default: least_credibility
  class_e: {label: The business is of class E (dealers and retailers), type: flag, default: false}
  revolving: {label: The accounts are revolving, type: flag, default: false}
  anticipated_loss_ratio:
    label: Anticipated loss ratio at the proposed rate
    type: ratio
    min: 0
    about: It is needed only for a rate that needs approval.

tables:
  credibility_table:
    label: Credibility by life years or claims
    cite: &table 28 TAC 3.5603
    basis: text
    columns: [Z, life, disability_7_day, disability_14_day, disability_30_day, disability_90_day, claim_count]
    rows:
      - [0.00,     0,    0,    0,    0,    0,   0]
      - [0.25,  1800,   95,  141,  209,  327,   9]
      - [0.30,  2400,  126,  188,  279,  429,  12]
      - [0.35,  3000,  158,  234,  349,  536,  15]
      - [0.40,  3600,  189,  281,  419,  643,  18]
      - [0.45,  4600,  242,  359,  535,  821,  23]
      - [0.50,  5600,  295,  438,  651, 1000,  28]
      - [0.55,  6600,  347,  516,  767, 1179,  33]
      - [0.60,  7600,  400,  594,  884, 1357,  38]
      - [0.65,  9600,  505,  750, 1116, 1714,  48]
      - [0.70, 11600,  611,  906, 1349, 2071,  58]
      - [0.75, 14600,  768, 1141, 1698, 2607,  73]
      - [0.80, 17600,  926, 1375, 2047, 3143,  88]
      - [0.85, 20600, 1084, 1609, 2395, 3679, 108]
      - [0.90, 25600, 1347, 2000, 2977, 4571, 128]
      - [0.95, 30600, 1611, 2391, 3558, 5464, 153]
      - [1.00, 40000, 2106, 3125, 4651, 7143, 200]
  minimum_loss_ratios:
    label: Minimum loss ratios for a rate that needs approval
    cite: &minimums 28 TAC 3.5202
    basis: text
    columns: [plan, other_classes, class_e]
    rows:
      - [life, 0.48, 0.43]
      - [accident_health, 0.51, 0.46]
      - [revolving_accident_health, 0.46, 0.44]

steps:
  experience_period:
    label: Experience used
    type: rows
    about: The latest years are taken.
    formula: latest_years(state_rows, most_years)
    cite: *definitions
    basis: text
    mistakes:
      - {formula: state_rows, cause: "More than {most_years:words} years were counted."}
  total_life_years:
    label: Life years
    type: number
    about: The mean number insured times the years, which is the sum of each year's life years.
    when: credibility_basis == "life_years"
    formula: total(life_years, experience_period)
    cite: *definitions
    basis: text
    mistakes:
      - formula: yearly_mean(life_years, experience_period)
        cause: The mean number insured was not multiplied by the years.
  total_claim_count:
    label: Claims
    type: count
    when: credibility_basis == "claim_count"
    formula: total(claim_count, experience_period)
    cite: *table
    basis: text
  credibility:
    label: Credibility
    about: Each figure of the table is taken as the bottom of its bracket.
    cite: *table
    basis: ours
    mistakes:
      - formula: >-
          interpolate(total_life_years, credibility_table, coverage, "Z") if credibility_basis == "life_years"
          else interpolate(total_claim_count, credibility_table, "claim_count", "Z")
        cause: The table was interpolated; we read it by brackets.
        is_accepted_practice: true
  lowest_automatic_rate:
    label: Lowest rate that needs no approval
    type: rate
    formula: lowest_share * prima_facie_rate
    cite: *band
    basis: text
  highest_automatic_rate:
    label: Highest rate that needs no approval
    in_opening: A rate from {lowest_automatic_rate} to {highest_automatic_rate} may be filed and used.
    type: rate
    formula: highest_share * prima_facie_rate
    cite: *band
    basis: text
  needs_approval:
    label: The proposed rate needs approval
    in_opening: A rate of {proposed_rate} is proposed, where the presumptive rate is {prima_facie_rate}.
    type: flag
    formula: proposed_rate < lowest_automatic_rate or proposed_rate > highest_automatic_rate
    cite: *band
    basis: text
  minimum_loss_ratio:
    label: Minimum loss ratio
    type: ratio
    when: needs_approval
    formula: >-
      lookup(minimum_loss_ratios, "class_e" if class_e else "other_classes",
      "life" if coverage == "life" else "revolving_accident_health" if revolving else "accident_health")
    cite: *minimums
    basis: text

checks:
  automatic_deviation:
    label: The rate may be filed and used
    require: not needs_approval
    severity: review
    otherwise: >-
      The proposed rate of {proposed_rate} is outside {lowest_automatic_rate} to {highest_automatic_rate}, so it needs
      approval. Whether the experience supports that rate was not checked.
    to_filer: The proposed rate of {proposed_rate} is outside {lowest_automatic_rate} to {highest_automatic_rate}.
    request: Has approval been asked for this case? Please show how the rate follows from its experience.
    cite: *band
    basis: text
  notice:
    label: Approval is asked {notice_days} days ahead
    when: needs_approval
    unneeded: &no-approval The rate needs no approval.
    require: add_days(filed_on, notice_days) <= effective_on
    otherwise: The request of {filed_on} is less than {notice_days} days before the effective date, {effective_on}.
    request: Please move the effective date to at least {notice_days} days after the request.
    cite: 28 TAC 3.5602
    basis: text
  credible_size:
    label: The case is of credible size
    when: needs_approval
    unneeded: *no-approval
    require: credibility > 0
    otherwise: The case is under the table's first bracket, so it is not of credible size and gets no approved deviation.
    request: Please propose a rate from {lowest_automatic_rate} to {highest_automatic_rate}, or define a larger case.
    cite: 28 TAC 3.5610
    basis: text
  elected_credibility:
    label: The elected minimum is at least {least_credibility}
    when: given(elected_credibility)
    unneeded: No election is stated.
    require: elected_credibility >= least_credibility
    otherwise: The insurer elected {elected_credibility}, but it may elect only a level above {least_credibility}.
    request: Please elect a level of {least_credibility} or more.
    cite: *definitions
    basis: text
  minimum_credibility:
    label: The account is credible enough to be a case by itself
    when: needs_approval and single_account
    unneeded: No approval is asked for a single account case.
    require: credibility >= max(elected_credibility, least_credibility)
    otherwise: The account is {credibility} credible, which is too little for a single account case.
    request: Please combine the account with others, or show that it is credible enough by itself.
    cite: *definitions
    basis: text
  anticipated_loss_ratio:
    label: The anticipated loss ratio meets the minimum
    when: needs_approval
    unneeded: *no-approval
    require: anticipated_loss_ratio >= minimum_loss_ratio
    otherwise: The anticipated loss ratio of {anticipated_loss_ratio} is under the minimum of {minimum_loss_ratio}.
    request: Please propose a rate at which the anticipated loss ratio is {minimum_loss_ratio} or more.
    cite: *minimums
    basis: text
  minimum_change:
    label: The current rate stands against a change within {rate_band}
    when: needs_approval
    unneeded: The rate needs no approval, so it is not taken for a case rate.
    require: proposed_rate == current_rate or abs(proposed_rate - current_rate) > rate_band * current_rate
    severity: review
    otherwise: >-
      The proposed rate of {proposed_rate} is within {rate_band} of the current {current_rate}. If it is the case rate,
      the current rate stands.
    request: Is {proposed_rate} the rate that was determined for the case? If so, please keep the current rate.
    cite: 28 TAC 3.5604
    basis: text
  credibility_basis_unchanged:
    label: The basis of credibility is unchanged, or its change is approved
    when: given(prior_credibility_basis)
    unneeded: No earlier basis is stated.
    require: credibility_basis == prior_credibility_basis or basis_change_approved
    otherwise: >-
      The basis was {prior_credibility_basis} and is now {credibility_basis}, which needs approval. If that was
      given, set basis_change_approved to true.
    to_filer: The basis was {prior_credibility_basis} and is now {credibility_basis}, which needs approval.
    request: Please provide the approval of the new basis, or return to the earlier one.
    cite: *definitions
    basis: text

comparison:
  formula_in_words: A table gives Z, by brackets as we read it. The sections that we read derive no rate from it.
  counted: The case's life years, or its claims.
  period: At most {most_years:words} years, which we take to be the latest.
  complement: None is prescribed in the sections that we read.
  variants: coverage
  rows: experience_period
  measures:
    - {label: life years, when: credibility_basis == "life_years", have: total_life_years,
       full: "lookup(credibility_table, coverage, 1)"}
    - {label: claims, when: credibility_basis == "claim_count", have: total_claim_count,
       full: 'lookup(credibility_table, "claim_count", 1)'}

examples:
  - name: Either side of 70% and of 130%   # 0.7 x 0.50 = 0.35; 1.3 x 0.50 = 0.65
    given: {prima_facie_rate: 0.50, proposed_rate: [0.349, 0.35, 0.65, 0.651]}
    expect: {lowest_automatic_rate: 0.35, highest_automatic_rate: 0.65, needs_approval: [true, false, false, true]}
    findings: {automatic_deviation: [review, pass, pass, review]}
  - name: Approval asked 59, 60 and 61 days ahead
    given: {prima_facie_rate: 1, proposed_rate: 2, filed_on: 2026-03-01, effective_on: [2026-04-29, 2026-04-30, 2026-05-01]}
    findings: {notice: [fail, pass, pass]}
  - name: The size of a case
    given:
      life_years:          [1799, 1800, 1800, 1800, 1799, 5599, 5600, 1800,  1799]
      elected_credibility: [~,    ~,    25%,  24%,  0%,   50%,  50%,  50%,   ~]
      single_account:      [~,    ~,    ~,    ~,    ~,    ~,    ~,    false, ~]
      proposed_rate:       [2,    2,    2,    2,    2,    2,    2,    2,     1]
      prima_facie_rate: 1
      coverage: life
    findings:
      credible_size: [fail, pass, pass, pass, fail, pass, pass, pass, not_applicable]
      minimum_credibility: [fail, pass, pass, pass, fail, fail, pass, not_applicable, not_applicable]
      elected_credibility: [not_applicable, not_applicable, pass, fail, fail, pass, pass, pass, not_applicable]
  - name: Each minimum loss ratio
    given:
      coverage:  [life,  life, life, disability_7_day, disability_14_day, disability_30_day, disability_90_day]
      class_e:   [false, ~,    true, ~,                true,              false,             true]
      revolving: [false, true, ~,    ~,                false,             true,              true]
      anticipated_loss_ratio: [47.9%, 48%, 43.1%, 50.9%, 46%, 45.9%, 44%]
      prima_facie_rate: 1
      proposed_rate: 2
    expect: {minimum_loss_ratio: [0.48, 0.48, 0.43, 0.51, 0.46, 0.46, 0.44]}
    findings: {anticipated_loss_ratio: [fail, pass, pass, fail, pass, fail, pass]}
  - name: Either side of 5% from the current rate   # 2 x 0.95 = 1.9; 2 x 1.05 = 2.1
    given: {prima_facie_rate: 1, current_rate: 2, proposed_rate: [1.899, 1.9, 2, 2.1, 2.101]}
    findings: {minimum_change: [pass, review, pass, review, pass]}
  - name: A change of basis
    given: {prior_credibility_basis: [life_years, claim_count, claim_count], basis_change_approved: [~, ~, true]}
    findings: {credibility_basis_unchanged: [pass, fail, pass]}
  - name: A fourth year is left out
    given: {coverage: life, submitted.total_life_years: [7000, 15000, 2333.33]}
    experience:
      - {year: 2022, life_years: 8000}
      - {year: 2023, life_years: 4000}
      - {year: 2024, life_years: 2000}
      - {year: 2025, life_years: 1000}
    expect:
      total_life_years: 7000
      message.submitted.total_life_years: [without Likely cause, More than three years, not multiplied by the years]
  - name: An interpolated credibility is only for review   # halfway from 1,800 to 2,400, and from 9 to 12 a third
    given:
      credibility_basis:     [life_years, claim_count, life_years]
      submitted.credibility: [0.275,      0.2667,      0.60]
      coverage: life
      life_years: 2100
      claim_count: 10
    findings: {submitted.credibility: [review, review, fail]}
    expect:
      comparison.life_years.full: [40000, not_applicable, 40000]
      comparison.claims.full: [not_applicable, 200, not_applicable]
  - name: Under the first bracket an interpolation starts from nothing   # a quarter of 0.25; for claims, a third
    given:
      coverage: [life, disability_7_day, disability_14_day, disability_30_day, disability_90_day, life]
      credibility_basis:     [~,        ~,        ~,        ~,        ~,        claim_count]
      life_years:            [450,      23.75,    35.25,    52.25,    81.75,    ~]
      submitted.credibility: [0.062500, 0.062500, 0.062500, 0.062500, 0.062500, 0.083333]
      claim_count: 3
    expect: {credibility: 0, message.submitted.credibility: was interpolated}
  - name: The first day of the rules
    given: {coverage: life, life_years: 1800, year: 2004, filed_on: [2005-06-06, 2005-06-07]}
    findings: {rule.in_force: [missing, none]}
  - name: Just under and at each bracket, for life
    given:
      coverage: life
      life_years: [
        1799, 1800, 2399, 2400, 2999, 3000, 3599, 3600, 4599, 4600, 5599, 5600, 6599, 6600, 7599, 7600, 9599,
        9600, 11599, 11600, 14599, 14600, 17599, 17600, 20599, 20600, 25599, 25600, 30599, 30600, 39999, 40000]
    expect:
      credibility: &each-bracket [
        0, 0.25, 0.25, 0.30, 0.30, 0.35, 0.35, 0.40, 0.40, 0.45, 0.45, 0.50, 0.50, 0.55, 0.55, 0.60, 0.60, 0.65,
        0.65, 0.70, 0.70, 0.75, 0.75, 0.80, 0.80, 0.85, 0.85, 0.90, 0.90, 0.95, 0.95, 1.00]
  - name: Just under and at each bracket, for 7-day plans
    given:
      coverage: disability_7_day
      life_years: [
        94, 95, 125, 126, 157, 158, 188, 189, 241, 242, 294, 295, 346, 347, 399, 400, 504, 505, 610, 611, 767,
        768, 925, 926, 1083, 1084, 1346, 1347, 1610, 1611, 2105, 2106]
    expect:
      credibility: *each-bracket
  - name: Just under and at each bracket, for 14-day plans
    given:
      coverage: disability_14_day
      life_years: [
        140, 141, 187, 188, 233, 234, 280, 281, 358, 359, 437, 438, 515, 516, 593, 594, 749, 750, 905, 906,
        1140, 1141, 1374, 1375, 1608, 1609, 1999, 2000, 2390, 2391, 3124, 3125]
    expect:
      credibility: *each-bracket
  - name: Just under and at each bracket, for 30-day plans
    given:
      coverage: disability_30_day
      life_years: [
        208, 209, 278, 279, 348, 349, 418, 419, 534, 535, 650, 651, 766, 767, 883, 884, 1115, 1116, 1348, 1349,
        1697, 1698, 2046, 2047, 2394, 2395, 2976, 2977, 3557, 3558, 4650, 4651]
    expect:
      credibility: *each-bracket
  - name: Just under and at each bracket, for 90-day plans
    given:
      coverage: disability_90_day
      life_years: [
        326, 327, 428, 429, 535, 536, 642, 643, 820, 821, 999, 1000, 1178, 1179, 1356, 1357, 1713, 1714, 2070,
        2071, 2606, 2607, 3142, 3143, 3678, 3679, 4570, 4571, 5463, 5464, 7142, 7143]
    expect:
      credibility: *each-bracket
  - name: Just under and at each bracket, for claims
    given:
      credibility_basis: claim_count
      claim_count: [
        8, 9, 11, 12, 14, 15, 17, 18, 22, 23, 27, 28, 32, 33, 37, 38, 47, 48, 57, 58, 72, 73, 87, 88, 107, 108,
        127, 128, 152, 153, 199, 200]
    expect:
      credibility: *each-bracket
  - name: The limits of what a filing may give
    expect:
      accepts.prima_facie_rate: 0.01
      refuses.prima_facie_rate: 0
      accepts.current_rate: 0.01
      refuses.current_rate: 0
      accepts.proposed_rate: 0
      refuses.proposed_rate: -0.01
      accepts.anticipated_loss_ratio: 0%
      refuses.anticipated_loss_ratio: -1%
      accepts.stated_full_standard: 1
      refuses.stated_full_standard: 0
  - name: A filer's own words on the standard for full credibility
    given: {coverage: life, stated_full_standard: [~, 199, 200, 201, 40000, 4651]}
    findings: {stated_standard_agrees: [none, review, pass, review, pass, review]}
