format: 1
id: nm-credit
title: New Mexico credit life and health rate deviation
jurisdiction: New Mexico
postal_code: NM
takes_short_names: true
line: Credit insurance
authority: {citation: "13.18.2.29, .30 and .33 NMAC", kind: regulation}
summary: >-
  A table gives a case's credibility from its life years or claims. Its loss ratio at presumptive rates is weighted
  against the expected loss ratio, and the rate moves with the difference. The current rate stands when the new one
  is within {rate_band} of it.

sources:
  - {title: "13.18.2.29, .30 and .33 NMAC", kind: text, dated: copy of 2024-06-11}
  - title: Prima Facie Rate Tracker, a secondary account that cites New Mexico's Bulletin 2025-002
    kind: excerpt
    dated: undated
    address: github.com/eisenhourlabs/Prima-Facie-Rate-Tracker
unverified:
  - 13.18.2 NMAC was reportedly repealed and replaced from {replaced_day} {replaced_month:month} {replaced_year:plain}.
    The new text was not read, so a filing that is made or takes effect from then is computed under the old one and is
    for review.
  - The expected loss ratio and the presumptive rates were not read, so the filing supplies them.
  - The length of the experience period was not read, so every year in the filing is used.
  - The copy prints {misprinted_start} life years for 14-day plans at .60, which is out of order.
    We take {corrected_start}, as other states have.
versions:
  - {name: The rules as copied in 2024}

parameters:
  life_loading:
    label: Multiple of the difference in an increase on life
    value: 1.1
    cite: 13.18.2.33(C)(2), (3) NMAC
    basis: text
  disability_loading:
    label: Multiple of the difference in an increase on disability
    value: 1.2
    cite: 13.18.2.33(C)(2), (3) NMAC
    basis: text
  rate_band:
    label: Change within which the current rate stands
    value: 5%
    cite: 13.18.2.30(A), (B), (E) NMAC
    basis: text
  misprinted_start:
    label: Life years of 14-day plans at .60, as printed
    value: 394
    cite: 13.18.2.30 NMAC
    basis: text
  corrected_start:
    label: Life years of 14-day plans at .60, as we take them
    value: 594
    cite: 13.18.2.30 NMAC
    basis: ours
  replaced_year:
    label: Year from which the rule was reportedly replaced
    value: 2025
    cite: &bulletin New Mexico Bulletin 2025-002, as reported
    basis: excerpt
  replaced_month: {label: Month from which the rule was reportedly replaced, value: 3, cite: *bulletin, basis: excerpt}
  replaced_day: {label: Day from which the rule was reportedly replaced, value: 11, cite: *bulletin, basis: excerpt}

use:
  - restated-experience
  - disclosures
  - life-years-or-claims-credibility:
      {table: credibility_table, counted_by: credibility_basis, life_years: total_life_years, claims: total_claim_count}
titles:
  premium_at_current_rates: [premium at prima facie rates, earned premium at prima facie rates, prima facie premium,
    prima facie earned premium]
headline: [credibility, adjusted_loss_ratio, new_case_rate, maximum_rate]
rate: {supported: [maximum_rate], proposed: proposed_rate}

inputs:
  coverage:
    label: Coverage
    type: choice
    choices: [life, disability_14_day, disability_30_day]
    choices_in_words: {disability_14_day: 14-day disability, disability_30_day: 30-day disability}
  credibility_basis:
    label: What credibility is measured on
    type: choice
    choices: [life_years, claim_count]
    default: life_years
  expected_loss_ratio:
    label: Expected loss ratio at presumptive rates
    type: ratio
    above: 0
    below: 1
  prima_facie_rate:
    label: Presumptive (prima facie) rate
    type: rate
    above: 0
  current_rate:
    label: Rate now charged
    type: rate
    above: 0
    about: In the same unit as the presumptive rate.
  proposed_rate:
    label: Proposed rate
    type: rate
    min: 0

readings:
  claim_brackets:
    label: The claim counts for .85 and .90
    about: The copy prints 105 and 123, where other states' copies of the table have 103 and 128.
    cite: 13.18.2.30 NMAC
    default: printed
    choices:
      printed: They are 105 and 123, as printed.
      standard: They are misprints for 103 and 128.

tables:
  credibility_table:
    label: Credibility by life years or claims
    about: Each figure is the bottom of its bracket. A printed {misprinted_start} is taken as {corrected_start}.
    cite: 13.18.2.30 NMAC
    basis: text
    columns: [Z, life, disability_14_day, disability_30_day, claim_count]
    rows:
      - [0.00,     0,    0,    0,   0]
      - [0.25,  1800,  141,  209,   9]
      - [0.30,  2400,  188,  279,  12]
      - [0.35,  3000,  234,  349,  15]
      - [0.40,  3600,  281,  419,  18]
      - [0.45,  4600,  359,  535,  23]
      - [0.50,  5600,  438,  651,  28]
      - [0.55,  6600,  516,  767,  33]
      - [0.60,  7600, corrected_start,  884,  38]
      - [0.65,  9600,  750, 1116,  48]
      - [0.70, 11600,  906, 1349,  58]
      - [0.75, 14600, 1141, 1698,  73]
      - [0.80, 17600, 1375, 2047,  88]
      - cells: [0.85, 20600, 1609, 2395, 105]
        when: claim_brackets == "printed"
      - cells: [0.85, 20600, 1609, 2395, 103]
        when: claim_brackets == "standard"
      - cells: [0.90, 25600, 2000, 2977, 123]
        when: claim_brackets == "printed"
      - cells: [0.90, 25600, 2000, 2977, 128]
        when: claim_brackets == "standard"
      - [0.95, 30600, 2391, 3558, 153]
      - [1.00, 40000, 3125, 4651, 200]

steps:
  experience_period:
    label: Experience used
    type: rows
    formula: state_rows
    basis: ours
    may_differ: &old-text
      when: &replaced >-   # an undated filing is taken to be of today, and an empty one has no figure to doubt
        given(state_rows) and (not given(filed_on) or filed_on >= date(replaced_year, replaced_month, replaced_day)
        or (given(effective_on) and effective_on >= date(replaced_year, replaced_month, replaced_day)))
      say: Our figure follows a text that has reportedly been replaced; see what the new one gives.
      to_filer: Our figure follows the text of 2024, which may no longer govern.
    mistakes:
      - {formula: "latest_years(state_rows, 1)", cause: Only the latest year was counted.}
  total_life_years:
    label: Life years
    type: number
    about: The table's average number of life years is taken as the total over the period.
    when: credibility_basis == "life_years"
    formula: total(life_years, experience_period)
    cite: 13.18.2.30 NMAC
    basis: ours
    mistakes:
      - formula: yearly_mean(life_years, experience_period)
        when: years_spanned(experience_period) > 1
        cause: The life years were averaged over the period; we read the rule as asking for their total.
  total_claim_count:
    label: Claims
    type: count
    when: credibility_basis == "claim_count"
    formula: total(claim_count, experience_period)
    cite: 13.18.2.30 NMAC
    basis: text
  credibility:
    label: Credibility
    cite: 13.18.2.30 NMAC
    basis: text
    may_differ: &misprint
      when: >-
        credibility_basis == "life_years" and coverage == "disability_14_day"
        and misprinted_start <= total_life_years < corrected_start
      say: The copy of the table is out of order here, and our figure rests on a correction of it.
      to_filer: We read the table as misprinted at this size, and our figure rests on a correction of it.
    more_mistakes:
      - formula: bracket(total(claim_count, experience_period), credibility_table, "claim_count", "Z")
        cause: The wrong measure. Claims were counted, but the filing's basis is life years.
  actual_loss_ratio:
    label: Actual loss ratio, at presumptive rates
    type: ratio
    formula: total(developed_claims, experience_period) / total(restated_premium, experience_period)
    cite: 13.18.2.33(C)(1) NMAC
    basis: text
  adjusted_loss_ratio:
    label: Credibility-adjusted loss ratio
    in_opening: >-
      The actual loss ratio is {actual_loss_ratio}. With a credibility of {credibility}, the adjusted loss ratio is
      {adjusted_loss_ratio}.
    type: ratio
    formula: credibility * actual_loss_ratio + (1 - credibility) * expected_loss_ratio
    cite: 13.18.2.33(C)(1) NMAC
    basis: text
    mistakes:
      - {formula: actual_loss_ratio, cause: The actual loss ratio was given full weight.}
  loading:
    label: Multiple of the difference that goes into the rate
    type: factor
    formula: >-
      1 if adjusted_loss_ratio <= expected_loss_ratio else life_loading if coverage == "life" else disability_loading
    cite: 13.18.2.33(C)(2), (3) NMAC
    basis: text
    mistakes:
      - formula: disability_loading
        cause: A multiple of {disability_loading} was used, which is for an increase on disability only.
      - formula: life_loading
        cause: A multiple of {life_loading} was used, which is for an increase on life only.
      - {formula: "1", cause: The difference was applied without its multiple.}
  new_case_rate:
    label: New case rate
    type: rate
    formula: prima_facie_rate * (1 + loading * (adjusted_loss_ratio - expected_loss_ratio))
    cite: 13.18.2.33(C)(2), (3) NMAC
    basis: text
  maximum_rate:
    label: Case rate
    type: rate
    about: A case without credibility keeps the presumptive rate.
    formula: >-
      prima_facie_rate if credibility == 0
      else current_rate if abs(new_case_rate - current_rate) <= rate_band * current_rate else new_case_rate
    cite: 13.18.2.30(A), (B), (E) NMAC
    basis: text
    mistakes:
      - {formula: new_case_rate, cause: "The new rate was used, though it is within {rate_band} of the current one."}

checks:
  maximum_rate:
    label: The proposed rate is within the case rate
    require: proposed_rate <= maximum_rate
    otherwise: >-
      The proposed rate of {proposed_rate} is above the case rate of {maximum_rate}. The adjusted loss ratio is
      {adjusted_loss_ratio}, against an expected {expected_loss_ratio}.
    only_review: [*old-text, *misprint]
    request: Please lower the proposed rate to {maximum_rate} or less, or show that more is allowed.
    cite: 13.18.2.30, .33 NMAC
    basis: text

notes:
  rule_replaced:
    label: The rule has reportedly been replaced
    when: *replaced
    severity: review
    qualifies: maximum_rate
    say: >-
      13.18.2 NMAC was reportedly repealed and replaced from {replaced_day} {replaced_month:month}
      {replaced_year:plain}, and the new text was not read. These figures follow the old one. Compare them with the
      rule in force.
    to_filer: >-
      We understand that 13.18.2 NMAC was replaced from {replaced_day} {replaced_month:month} {replaced_year:plain}.
      Our figures follow the earlier text.
    request: Please cite the provisions in force under which the rate was determined.
    cite: *bulletin
    basis: excerpt
  misprinted_bracket:
    label: A bracket that the copy misprints
    when: coverage == "disability_14_day" and misprinted_start <= total_life_years < corrected_start
    say: >-
      The copy of the table starts .60 at {misprinted_start} life years, which is out of order. We start it at
      {corrected_start}.
    basis: ours

comparison:
  variants: coverage
  formula_in_words: Z is read from a table of brackets, without interpolation.
  counted: The case's life years, or its claims.
  period: The part that we read sets no period.
  complement: The expected loss ratio at presumptive rates.
  measures:
    - label: life years
      when: credibility_basis == "life_years"
      have: total_life_years
      full: lookup(credibility_table, coverage, 1)
    - label: claims
      when: credibility_basis == "claim_count"
      have: total_claim_count
      full: lookup(credibility_table, "claim_count", 1)
  rows: experience_period
  result: adjusted_loss_ratio

examples:
  - name: Up and down, for life and disability   # Z 0.5: 0.50 x (1 + 1.1 x 0.1), (1 + 1.2 x 0.1), (1 - 0.1)
    given:
      coverage:        [life, disability_14_day, life, disability_30_day, life]
      incurred_claims: [750,  750,               350,  350,               550]
      credibility_basis: claim_count
      claim_count: 28
      earned_premium: 1000
      expected_loss_ratio: 55%
      prima_facie_rate: 0.50
    expect: {new_case_rate: [0.555, 0.56, 0.45, 0.45, 0.5]}
  - name: Either side of 5% from the current rate   # 0.475 is 0.95 x 0.50; 0.5775 is 1.05 x 0.55
    given:
      incurred_claims:  [4499, 4500, 4501, 5000,   5000,   5000]
      prima_facie_rate: [0.5,  0.5,  0.5,  0.5774, 0.5775, 0.5776]
      current_rate:     [0.5,  0.5,  0.5,  0.55,   0.55,   0.55]
      coverage: life
      life_years: 40000
      earned_premium: 10000
      expected_loss_ratio: 50%
    expect: {maximum_rate: [0.47495, 0.5, 0.5, 0.55, 0.55, 0.5776]}
  - name: No deviation without credibility
    given: {coverage: life, life_years: 1799, prima_facie_rate: 0.5, current_rate: 0.51, filed_on: 2024-07-01,
            proposed_rate: [0.49, 0.5, 0.51]}
    findings: {maximum_rate: [pass, pass, fail]}
  - name: The two claim counts as printed
    given: {credibility_basis: claim_count, claim_count: [104, 105, 106, 122, 123, 124], submitted.credibility: 0.85}
    expect: {credibility: [0.8, 0.85, 0.85, 0.85, 0.9, 0.9]}
    findings: {submitted.credibility: [review, pass, pass, pass, review, review]}
  - name: The misprinted bracket
    given: {coverage: disability_14_day, life_years: [393, 394, 593, 594], submitted.credibility: 0.60,
            filed_on: 2024-07-01}
    findings: {misprinted_bracket: [none, note, note, none], submitted.credibility: [fail, review, review, pass]}
  - name: The misprinted bracket fails no rate   # at .60 the rate is 1 + 1.2 x 0.6 x 0.5 = 1.36, and at .55 it is 1.33
    given: {coverage: disability_14_day, life_years: [393, 593, 594], earned_premium: 100, incurred_claims: 100,
            expected_loss_ratio: 50%, prima_facie_rate: 1, current_rate: 1, proposed_rate: 1.36, filed_on: 2024-07-01}
    findings: {maximum_rate: [fail, review, pass]}
  - name: Each bracket, for life
    given:
      coverage: life
      life_years: [
        1799, 1800, 1801, 2399, 2400, 2401, 2999, 3000, 3001, 3599, 3600, 3601, 4599, 4600, 4601, 5599,
        5600, 5601, 6599, 6600, 6601, 7599, 7600, 7601, 9599, 9600, 9601, 11599, 11600, 11601, 14599, 14600,
        14601, 17599, 17600, 17601, 20599, 20600, 20601, 25599, 25600, 25601, 30599, 30600, 30601, 39999,
        40000, 40001]
    expect:
      credibility: [
        0, 0.25, 0.25, 0.25, 0.3, 0.3, 0.3, 0.35, 0.35, 0.35, 0.4, 0.4, 0.4, 0.45, 0.45, 0.45, 0.5, 0.5,
        0.5, 0.55, 0.55, 0.55, 0.6, 0.6, 0.6, 0.65, 0.65, 0.65, 0.7, 0.7, 0.7, 0.75, 0.75, 0.75, 0.8, 0.8,
        0.8, 0.85, 0.85, 0.85, 0.9, 0.9, 0.9, 0.95, 0.95, 0.95, 1, 1]
  - name: Each bracket, for 14-day plans
    given:
      coverage: disability_14_day
      life_years: [
        140, 141, 142, 187, 188, 189, 233, 234, 235, 280, 281, 282, 358, 359, 360, 437, 438, 439, 515, 516,
        517, 593, 594, 595, 749, 750, 751, 905, 906, 907, 1140, 1141, 1142, 1374, 1375, 1376, 1608, 1609,
        1610, 1999, 2000, 2001, 2390, 2391, 2392, 3124, 3125, 3126]
    expect:
      credibility: [
        0, 0.25, 0.25, 0.25, 0.3, 0.3, 0.3, 0.35, 0.35, 0.35, 0.4, 0.4, 0.4, 0.45, 0.45, 0.45, 0.5, 0.5,
        0.5, 0.55, 0.55, 0.55, 0.6, 0.6, 0.6, 0.65, 0.65, 0.65, 0.7, 0.7, 0.7, 0.75, 0.75, 0.75, 0.8, 0.8,
        0.8, 0.85, 0.85, 0.85, 0.9, 0.9, 0.9, 0.95, 0.95, 0.95, 1, 1]
  - name: Each bracket, for 30-day plans
    given:
      coverage: disability_30_day
      life_years: [
        208, 209, 210, 278, 279, 280, 348, 349, 350, 418, 419, 420, 534, 535, 536, 650, 651, 652, 766, 767,
        768, 883, 884, 885, 1115, 1116, 1117, 1348, 1349, 1350, 1697, 1698, 1699, 2046, 2047, 2048, 2394,
        2395, 2396, 2976, 2977, 2978, 3557, 3558, 3559, 4650, 4651, 4652]
    expect:
      credibility: [
        0, 0.25, 0.25, 0.25, 0.3, 0.3, 0.3, 0.35, 0.35, 0.35, 0.4, 0.4, 0.4, 0.45, 0.45, 0.45, 0.5, 0.5,
        0.5, 0.55, 0.55, 0.55, 0.6, 0.6, 0.6, 0.65, 0.65, 0.65, 0.7, 0.7, 0.7, 0.75, 0.75, 0.75, 0.8, 0.8,
        0.8, 0.85, 0.85, 0.85, 0.9, 0.9, 0.9, 0.95, 0.95, 0.95, 1, 1]
  - name: Each bracket of claims, on the other states' figures
    given:
      credibility_basis: claim_count
      claim_brackets: standard
      claim_count: [
        8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 22, 23, 24, 27, 28, 29, 32, 33, 34, 37, 38, 39, 47,
        48, 49, 57, 58, 59, 72, 73, 74, 87, 88, 89, 102, 103, 104, 127, 128, 129, 152, 153, 154, 199, 200,
        201]
    expect:
      credibility: [
        0, 0.25, 0.25, 0.25, 0.3, 0.3, 0.3, 0.35, 0.35, 0.35, 0.4, 0.4, 0.4, 0.45, 0.45, 0.45, 0.5, 0.5,
        0.5, 0.55, 0.55, 0.55, 0.6, 0.6, 0.6, 0.65, 0.65, 0.65, 0.7, 0.7, 0.7, 0.75, 0.75, 0.75, 0.8, 0.8,
        0.8, 0.85, 0.85, 0.85, 0.9, 0.9, 0.9, 0.95, 0.95, 0.95, 1, 1]
  - name: The brackets of life years at .85 and .90 are the same on the other states' figures
    given:
      claim_brackets: standard
      coverage: [
        life, life, life, life,
        disability_14_day, disability_14_day, disability_14_day, disability_14_day,
        disability_30_day, disability_30_day, disability_30_day, disability_30_day]
      life_years: [20599, 20600, 25599, 25600,   1608, 1609, 1999, 2000,   2394, 2395, 2976, 2977]
    expect:
      credibility: [0.8, 0.85, 0.85, 0.9,   0.8, 0.85, 0.85, 0.9,   0.8, 0.85, 0.85, 0.9]
  - name: From 594 life years the misprint excuses nothing
    given: {coverage: disability_14_day, life_years: 594, submitted.credibility: 0.55, filed_on: 2024-07-01}
    findings: {submitted.credibility: fail}
  - name: Only an increase has a multiple
    given: {coverage: life, life_years: 40000, earned_premium: 100, incurred_claims: [55, 56],
            expected_loss_ratio: 55%, submitted.loading: 1.0, filed_on: 2025-03-10}
    expect: {loading: [1, 1.1], message.submitted.loading: [without Likely cause, applied without its multiple]}
  - name: A filer who counted only the latest year
    given: {submitted.total_life_years: 60, filed_on: 2025-03-10}
    experience: [{year: 2023, life_years: 50}, {year: 2024, life_years: 60}]
    expect: {message.submitted.total_life_years: Only the latest year}
  - name: A filer who interpolated under the first bracket, and the comparison   # half or a third of 0.25
    given:
      coverage:              [life,       disability_14_day, disability_30_day, life]
      credibility_basis:     [life_years, life_years,        life_years,        claim_count]
      life_years:            [900,        70.5,              104.5,             ~]
      submitted.credibility: [0.125000,   0.125000,          0.125000,          0.083333]
      claim_count: 3
      filed_on: 2025-03-10
    expect:
      credibility: 0
      message.submitted.credibility: The table was interpolated
      comparison.life_years.full: [40000,          3125,           4651,           not_applicable]
      comparison.claims.full:     [not_applicable, not_applicable, not_applicable, 200]
  - name: A filer who averaged the life years of two years
    given: {coverage: life, submitted.total_life_years: 2000, filed_on: 2025-03-10}
    experience: [{year: 2023, life_years: 3000}, {year: 2024, life_years: 1000}]
    expect: {message.submitted.total_life_years: were averaged}
  - name: Half a year that was doubled is no average of years
    given: {coverage: life, submitted.total_life_years: 2000, filed_on: 2025-03-10}
    experience: [{year: Jan 2024 - Jun 2024, life_years: 1000}]
    expect: {message.submitted.total_life_years: without were averaged}
  - name: An earlier filing that takes effect from the day of the reported replacement
    given: {coverage: life, year: 2024, life_years: 1799, prima_facie_rate: 0.5, proposed_rate: 0.51,
            filed_on: 2025-03-01, effective_on: [2025-03-10, 2025-03-11, 2025-03-12]}
    findings: {rule_replaced: [none, review, review], maximum_rate: [fail, review, review]}
  - name: From the day of the reported replacement, nothing passes or fails outright
    given: {coverage: life, year: 2024, life_years: 1799, prima_facie_rate: 0.5, proposed_rate: 0.51,
            submitted.credibility: 0.25, filed_on: [2025-03-10, 2025-03-11, ~]}
    expect: {maximum_rate: 0.5}
    findings:
      rule_replaced: [none, review, review]
      maximum_rate: [fail, review, review]
      submitted.credibility: [fail, review, review]
  - name: The limits of what a filing may give
    expect:
      accepts.expected_loss_ratio: [1%, 99%]
      refuses.expected_loss_ratio: [0%, 100%]
      accepts.prima_facie_rate: 0.01
      refuses.prima_facie_rate: 0
      accepts.current_rate: 0.01
      refuses.current_rate: 0
      accepts.proposed_rate: 0
      refuses.proposed_rate: -0.01
  - name: A filer's own words on the standard for full credibility
    given: {coverage: life, stated_full_standard: [~, 199, 200, 201, 40000, 4651]}
    findings: {stated_standard_agrees: [none, review, pass, review, pass, review]}
