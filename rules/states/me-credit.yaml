format: 1
id: me-credit
title: Maine credit life and health rate deviation
jurisdiction: Maine
postal_code: ME
takes_short_names: true
line: Credit insurance
authority: {citation: "02-031 CMR chapter 220, sections 9, 10 and 13", kind: regulation}
summary: >-
  A table gives credibility from the life years or claims of the latest {most_years:words} years. The prima facie
  rate moves by the credible part of the gap between actual and expected losses, applied to the prima facie claim
  cost.

sources:
  - title: 02-031 CMR chapter 220, sections 9, 10(A) and 13
    kind: text
    dated: copy of 2024-09-18
    address: regulations.justia.com/states/maine/02/031/chapter-220
  - title: American Academy of Actuaries, Credibility Practice Note, section 5.2.6
    kind: excerpt
    dated: July 2008
unverified:
  - Whether the {most_years:words} years must be calendar years was not read.
    We take the latest {12 * most_years} months.
  - The credibility table, the deviation formula and the elections come from a 2008 excerpt.
  - The formula is the life section's. Whether it holds for accident and health was not read.
  - When a downward deviation is mandatory was not read.
  - Of section 10, only the single premiums of subsection A are held. For accident and health, the claim cost is taken
    as the rate times the benchmark loss ratio, and expected losses follow the life section's method.
  - Whether a pooled account case must meet the minimum credibility was not read.
versions:
  - {name: "The rule as copied in 2024, with its credibility provisions as excerpted in 2008"}

parameters:
  most_years: {label: Years of experience, value: 3, cite: "02-031 CMR chapter 220, section 13", basis: text}
  life_rate:
    label: Prima facie rate for life, single
    value: 0.50
    cite: 02-031 CMR chapter 220, section 9
    basis: text
  life_claim_cost:
    label: Prima facie claim cost for life, single
    value: 0.315
    cite: 02-031 CMR chapter 220, section 9
    basis: text
  joint_life_rate:
    label: Prima facie rate for life, joint
    value: 0.84
    cite: 02-031 CMR chapter 220, section 9
    basis: text
  joint_life_claim_cost:
    label: Prima facie claim cost for life, joint
    value: 0.63
    cite: 02-031 CMR chapter 220, section 9
    basis: text
  shortest_term:
    label: Shortest term in the table for accident and health
    value: 6
    cite: &section-10 02-031 CMR chapter 220, section 10(A)
    basis: text
  longest_term: {label: Longest term in the table for accident and health, value: 180, cite: *section-10, basis: text}
  least_credibility:
    label: Least credibility that may be elected for a case
    value: 50%
    cite: &case-minimum 02-031 CMR chapter 220, section 13(B)(2)
    basis: excerpt
  unelected_credibility:
    label: Credibility that a case needs where none is elected
    value: 100%
    cite: *case-minimum
    basis: excerpt
  overlap_at:
    label: Life years of accident and health that are printed in two brackets
    value: 651
    cite: 02-031 CMR chapter 220
    basis: excerpt
  deadline_month:
    label: Month of the reporting deadline
    value: 6
    cite: 02-031 CMR chapter 220, section 13
    basis: text
  deadline_day:
    label: Day of the reporting deadline
    value: 1
    cite: 02-031 CMR chapter 220, section 13
    basis: text

use:
  - restated-experience
  - disclosures
  - life-years-or-claims-credibility:
      {table: credibility_table, counted_by: credibility_basis, life_years: total_life_years, claims: total_claim_count}
titles:
  premium_at_current_rates: [premium at prima facie rates, earned premium at prima facie rates, prima facie premium,
    prima facie earned premium]
headline: [credibility, actual_to_expected, deviated_rate, joint_deviated_rate]
rate: {supported: [deviated_rate], proposed: proposed_rate, unit: rate_unit}

inputs:
  coverage:
    label: Coverage
    type: choice
    choices: [life, accident_health]
    choices_in_words: {accident_health: accident and health}
  credibility_basis:
    label: What the insurer measures credibility on
    type: choice
    choices: [life_years, claim_count]
    default: life_years
  prior_credibility_basis:
    label: The basis last notified or approved
    type: choice
    choices: [life_years, claim_count]
    about: Leave blank for a first filing.
  split_into_cases:
    label: The experience is split into cases
    type: flag
    default: false
  elected_credibility:
    label: Minimum credibility that the insurer elected for a case
    type: credibility
    default: unelected_credibility
  proposed_rate:
    label: Proposed rate, single
    type: rate
    min: 0
  proposed_joint_rate:
    label: Proposed rate, joint
    type: rate
    min: 0
    about: Leave blank if no joint rate is proposed.
  pooled_case:
    label: The case is a pooled account case
    type: flag
    default: false
    optional: true
  term_months:
    label: Term of the accident and health coverage, in months
    type: number
    above: 0
    optional: true
    about: It finds the prima facie single premium per $100 for a 30-day plan.
  retroactive:
    label: Accident and health benefits are retroactive
    type: flag
    only_if: given(term_months)

columns:
  plan:
    label: Plan
    type: choice
    choices: [single, joint]
    default: single
  expected_claims:
    label: Expected losses
    type: money
    formula: >-
      restated_premium * prima_facie_claim_cost / prima_facie_rate if plan == "single"
      else restated_premium * joint_prima_facie_claim_cost / joint_prima_facie_rate

tables:
  credibility_table:
    label: Credibility by life years or claims
    about: Each figure is the bottom of its bracket. There is no interpolation.
    cite: &chapter 02-031 CMR chapter 220
    basis: excerpt
    columns: [Z, life, accident_health, claim_count]
    rows:
      - [0.00,     0,    0,   0]
      - [0.25,  1800,  209,   9]
      - [0.30,  2400,  279,  12]
      - [0.35,  3000,  349,  15]
      - [0.40,  3600,  419,  18]
      - [0.45,  4600,  535,  23]
      - [0.50,  5600, overlap_at,  28]
      - [0.55,  6600,  767,  33]
      - [0.60,  7600,  884,  38]
      - [0.65,  9600, 1116,  48]
      - [0.70, 11600, 1349,  58]
      - [0.75, 14600, 1698,  73]
      - [0.80, 17600, 2047,  88]
      - [0.85, 20600, 2395, 103]
      - [0.90, 25600, 2977, 128]
      - [0.95, 30600, 3558, 153]
      - [1.00, 40000, 4651, 200]
  accident_health_table:
    label: Accident and health, 30-day plans, single premiums per $100 and benchmark loss ratios
    about: A term between two rows is interpolated on a straight line.
    cite: *section-10
    basis: text
    columns: [months, nonretroactive_rate, nonretroactive_benchmark, retroactive_rate, retroactive_benchmark]
    rows:
      - [shortest_term, 0.93, 0.50, 1.70, 0.59]
      - [12, 1.46, 0.55, 2.11, 0.67]
      - [18, 1.75, 0.60, 2.43, 0.70]
      - [24, 1.96, 0.64, 2.69, 0.72]
      - [30, 2.14, 0.67, 2.94, 0.73]
      - [36, 2.31, 0.69, 3.15, 0.74]
      - [42, 2.48, 0.70, 3.32, 0.75]
      - [48, 2.63, 0.71, 3.48, 0.76]
      - [54, 2.77, 0.72, 3.61, 0.77]
      - [60, 2.89, 0.73, 3.73, 0.78]
      - [72, 3.12, 0.74, 3.92, 0.80]
      - [84, 3.32, 0.75, 4.17, 0.80]
      - [96, 3.48, 0.76, 4.38, 0.80]
      - [108, 3.61, 0.77, 4.57, 0.80]
      - [120, 3.71, 0.78, 4.73, 0.80]
      - [132, 3.80, 0.79, 4.88, 0.80]
      - [144, 3.87, 0.80, 5.00, 0.80]
      - [156, 3.97, 0.80, 5.11, 0.80]
      - [168, 4.05, 0.80, 5.20, 0.80]
      - [longest_term, 4.13, 0.80, 5.27, 0.80]

steps:
  experience_period:
    label: Experience used
    type: rows
    formula: latest_years(state_rows, most_years)
    cite: &section-13 02-031 CMR chapter 220, section 13
    basis: text
    mistakes:
      - {formula: state_rows, cause: "The wrong number of years. More than {most_years:words} were counted."}
      - formula: latest_years(state_rows, 1)
        cause: The wrong number of years. Only the latest was counted.
      - formula: latest_years(state_rows, 2)
        cause: The wrong number of years. Only the latest two were counted.
      - formula: where(plan == "single", experience_period)
        cause: The joint rows were left out.
      - formula: latest_years(nationwide_rows, most_years)
        cause: The wrong scope. Nationwide experience was used.
  total_life_years:
    label: Life years
    type: number
    when: credibility_basis == "life_years"
    formula: total(life_years, experience_period)
    cite: *chapter
    basis: excerpt
  total_claim_count:
    label: Claims
    type: count
    when: credibility_basis == "claim_count"
    formula: total(claim_count, experience_period)
    cite: *chapter
    basis: excerpt
  credibility:
    label: Credibility
    cite: *chapter
    basis: excerpt
    mistakes:
      - formula: bracket(total(claim_count, experience_period), credibility_table, "claim_count", "Z")
        cause: The wrong measure. Claims were counted, but the filing's basis is life years.
      - formula: bracket(total(life_years, experience_period), credibility_table, coverage, "Z")
        cause: The wrong measure. Life years were counted, but the filing's basis is claims.
      - formula: >-
          interpolate(total_life_years, credibility_table, coverage, "Z") if credibility_basis == "life_years"
          else interpolate(total_claim_count, credibility_table, "claim_count", "Z")
        cause: The table was interpolated; it is read by brackets.
      - formula: >-
          bracket(total_life_years, credibility_table, "accident_health" if coverage == "life" else "life", "Z")
        cause: The table's column for the other coverage was read.
  term_in_table:
    label: The table for accident and health holds the term
    type: flag
    only_if: given(term_months)
    formula: coverage == "accident_health" and shortest_term <= term_months <= longest_term
    cite: *section-10
    basis: text
  rate_unit:
    label: Unit of the rates
    type: choice
    choices: [single_premium]
    choices_in_words: {single_premium: per $100 of initial indebtedness}
    only_if: given(term_months) and not given(prima_facie_rate)
    when: term_in_table
    formula: '"single_premium"'
    cite: *section-10
    basis: text
  single_premium_rate:
    label: Single premium per $100 of initial indebtedness
    type: rate
    only_if: given(term_months)
    when: term_in_table
    formula: >-
      interpolate(term_months, accident_health_table, "months", "retroactive_rate") if retroactive
      else interpolate(term_months, accident_health_table, "months", "nonretroactive_rate")
    cite: *section-10
    basis: text
  benchmark_loss_ratio:
    label: Benchmark loss ratio
    type: ratio
    only_if: given(term_months)
    when: term_in_table
    formula: >-
      interpolate(term_months, accident_health_table, "months", "retroactive_benchmark") if retroactive
      else interpolate(term_months, accident_health_table, "months", "nonretroactive_benchmark")
    cite: *section-10
    basis: text
  benchmark_claim_cost:
    label: Claim cost at the benchmark loss ratio
    type: rate
    only_if: given(term_months)
    when: term_in_table
    formula: prima_facie_rate * benchmark_loss_ratio
    basis: ours
  prima_facie_rate:
    label: Prima facie rate, single
    type: rate
    above: 0
    about: For accident and health, it and the claim cost follow from the term, or are as stated.
    may_be_given: true
    formula: >-
      life_rate if coverage == "life"
      else (single_premium_rate if term_in_table else not_stated()) if given(term_months) else not_stated()
    cite: 02-031 CMR chapter 220, section 9 or 10(A)
    basis: text
  prima_facie_claim_cost:
    label: Prima facie claim cost, single
    type: rate
    above: 0
    about: For accident and health it is taken as the rate times the benchmark loss ratio, which is an interpretation.
    may_be_given: true
    formula: >-
      life_claim_cost if coverage == "life"
      else (benchmark_claim_cost if term_in_table else not_stated()) if given(term_months) else not_stated()
    cite: &section-9 02-031 CMR chapter 220, section 9
    basis: text
  joint_applies:
    label: There is joint coverage to rate
    type: flag
    formula: >-
      coverage == "life" or given(proposed_joint_rate)
      or total(1 if plan == "joint" else 0, experience_period) > 0
    basis: ours
  joint_prima_facie_rate:
    label: Prima facie rate, joint
    type: rate
    above: 0
    when: joint_applies
    may_be_given: true
    formula: joint_life_rate if coverage == "life" else not_stated()
    cite: *section-9
    basis: text
  joint_prima_facie_claim_cost:
    label: Prima facie claim cost, joint
    type: rate
    above: 0
    when: joint_applies
    may_be_given: true
    formula: joint_life_claim_cost if coverage == "life" else not_stated()
    cite: *section-9
    basis: text
  actual_losses:
    label: Actual losses
    type: money
    formula: total(developed_claims, experience_period)
    cite: *section-9
    basis: text
  expected_losses:
    label: Expected losses
    type: money
    formula: total(expected_claims, experience_period)
    cite: *section-9
    basis: text
    may_differ: &life-formula
      when: coverage == "accident_health"
      say: The formula is the life section's; see whether it holds for accident and health.
      to_filer: Our figure uses the formula for life coverage, which may not govern accident and health.
    mistakes:
      - formula: total(restated_premium, experience_period) * prima_facie_claim_cost / prima_facie_rate
        cause: Joint premium was given the single plan's expected loss ratio.
  actual_to_expected:
    label: Actual to expected
    type: factor
    about: Single and joint experience are combined.
    formula: actual_losses / expected_losses
    cite: *section-9
    basis: text
  deviated_rate:
    label: Deviated rate, single
    in_opening: >-
      Actual losses are {actual_to_expected} times those expected. With a credibility of {credibility}, the prima facie
      rate of {prima_facie_rate} becomes {deviated_rate}.
    type: rate
    formula: prima_facie_rate + credibility * (actual_to_expected - 1) * prima_facie_claim_cost
    cite: *chapter
    basis: excerpt
    mistakes:
      - formula: prima_facie_rate * (1 + credibility * (actual_to_expected - 1))
        cause: The deviation was applied to the whole rate, not to the claim cost.
  joint_deviated_rate:
    label: Deviated rate, joint
    in_opening: The joint rate becomes {joint_deviated_rate}, and a rate of {proposed_joint_rate} is requested.
    type: rate
    formula: joint_prima_facie_rate + credibility * (actual_to_expected - 1) * joint_prima_facie_claim_cost
    cite: *chapter
    basis: excerpt
    mistakes:
      - formula: joint_prima_facie_rate * (1 + credibility * (actual_to_expected - 1))
        cause: The deviation was applied to the whole rate, not to the claim cost.
  required_credibility:
    label: Credibility that a case needs
    type: credibility
    when: split_into_cases
    formula: max(least_credibility, elected_credibility)
    cite: *case-minimum
    basis: excerpt

checks:
  credibility_basis_unchanged:
    label: The basis of credibility is unchanged
    when: given(prior_credibility_basis)
    unneeded: The filing states no earlier basis.
    require: credibility_basis == prior_credibility_basis
    effect: {say: On the earlier basis, assume: {credibility_basis: prior_credibility_basis}}
    otherwise: >-
      This filing counts {credibility_basis}, where the insurer's basis is {prior_credibility_basis}.
      A change needs approval beforehand.
    request: Please provide the approval of the change, or determine the credibility on the earlier basis.
    cite: *chapter
    basis: excerpt
  elected_credibility:
    label: The elected minimum is at least {least_credibility}
    when: given(elected_credibility)
    unneeded: No election is stated, so the minimum for a case is {unelected_credibility}.
    require: elected_credibility >= least_credibility
    otherwise: The elected minimum of {elected_credibility} is under the floor of {least_credibility}.
    request: Please elect a minimum that is not under the floor, and define the case again.
    cite: *case-minimum
    basis: excerpt
  minimum_credibility:
    label: The case is credible enough to be a case
    when: split_into_cases
    unneeded: The experience is not split into cases.
    require: credibility >= required_credibility
    otherwise: The case is {credibility} credible, under the {required_credibility} that a case needs.
    only_review:
      - when: pooled_case
        say: It is a pooled account case; see whether the minimum holds for one.
        to_filer: It is a pooled account case, to which the minimum may not apply.
    request: Please define a case that is at least {required_credibility} credible, and determine its rate again.
    cite: *case-minimum
    basis: excerpt
  maximum_rate:
    label: The proposed single rate is within the deviated rate
    when: given(proposed_rate) or not given(proposed_joint_rate)
    unneeded: Only a joint rate is proposed.
    require: proposed_rate <= deviated_rate
    otherwise: The proposed rate of {proposed_rate} is above the deviated rate of {deviated_rate}.
    only_review:
      - *life-formula
      - when: proposed_rate <= prima_facie_rate
        say: &downward It is within the prima facie rate; see whether a downward deviation is mandatory here.
        to_filer: &may-be-optional It is within the prima facie rate, and a downward deviation may not be mandatory.
    request: Please lower the proposed rate to {deviated_rate} or less, or show that more is allowed.
    cite: *chapter
    basis: excerpt
  joint_maximum_rate:
    label: The proposed joint rate is within the deviated rate
    when: given(proposed_joint_rate)
    unneeded: No joint rate is proposed.
    require: proposed_joint_rate <= joint_deviated_rate
    otherwise: The proposed joint rate of {proposed_joint_rate} is above the deviated rate of {joint_deviated_rate}.
    only_review:
      - *life-formula
      - {when: proposed_joint_rate <= joint_prima_facie_rate, say: *downward, to_filer: *may-be-optional}
    request: >-
      Please lower the proposed joint rate to {joint_deviated_rate} or less, or show that more is allowed.
    cite: *chapter
    basis: excerpt

notes:
  unfinished_year:
    label: A year that has not ended
    when: last_day(experience_period) >= filed_on
    say: The latest year of experience had not ended on {filed_on}, yet it takes the place of a full year.
    basis: ours
  bracket_overlap:
    label: "{overlap_at} life years stand in two brackets"
    when: coverage == "accident_health" and total_life_years == overlap_at
    say: The excerpt prints {overlap_at} both as the top of the .45 bracket and as the bottom of .50. We take .50.
    cite: *chapter
    basis: ours
  filing_deadline:
    label: Reporting deadline
    when: filed_on > date(last_year(experience_period) + 1, deadline_month, deadline_day)
    say: >-
      Experience reports are due by {deadline_day} {deadline_month:month}, and this filing is dated {filed_on}. If
      it is the report, it is late.
    cite: *section-13
    basis: text

comparison:
  variants: coverage
  formula_in_words: Z is read from a table of brackets, without interpolation.
  counted: Life years or claims in Maine, as the insurer elects.
  period: The latest {most_years:words} years.
  complement: The prima facie claim cost.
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
  result: deviated_rate

examples:
  - name: Single and joint life together
    given: {coverage: life}
    experience:
      - {plan: single, earned_premium: 200000, incurred_claims: 170000, life_years: 28000}
      - {plan: joint, earned_premium: 20000, incurred_claims: 19000, life_years: 2000}
    expect:
      expected_losses: 141000
      actual_to_expected: about 1.340426
      credibility: 0.90
      deviated_rate: about 0.596511
      joint_deviated_rate: about 1.033021
  - name: Rates either side of the deviated rates   # A/E 2: 0.50 + 0.315, and 0.84 + 0.63
    given:
      coverage: life
      life_years: 40000
      earned_premium: 100000
      incurred_claims: 126000
      proposed_rate: [0.814, 0.815, 0.816]
      proposed_joint_rate: [1.46, 1.47, 1.48]
    findings: {maximum_rate: [pass, pass, fail], joint_maximum_rate: [pass, pass, fail]}
  - name: A downward deviation that is not taken   # A/E 0.5: 0.50 - 0.1575
    given:
      coverage: life
      life_years: 40000
      earned_premium: 100000
      incurred_claims: 31500
      proposed_rate: [0.3425, 0.49, 0.50, 0.51]
    findings: {maximum_rate: [pass, review, review, fail]}
  - name: Accident and health is for review at worst   # A/E 1.5: 2.00 + 0.5 x 1.20
    given:
      coverage: accident_health
      life_years: 4651
      prima_facie_rate: 2.00
      prima_facie_claim_cost: 1.20
      earned_premium: 1000
      incurred_claims: 900
      proposed_rate: [2.59, 2.60, 2.61]
    expect: {deviated_rate: 2.6, joint_deviated_rate: not_applicable}
    findings: {maximum_rate: [pass, pass, review]}
  - name: Only the latest three years count
    given: {coverage: life}
    experience:
      - {year: 2022, life_years: 40000}
      - {year: 2023, life_years: 600}
      - {year: 2024, life_years: 600}
      - {year: 2025, life_years: 600}
    expect: {credibility: 0.25}
  - name: The minimum for a case
    given:
      coverage: life
      split_into_cases:    [true,  true,  true, true, true, true, false]
      life_years:          [39999, 40000, 5599, 5600, 6600, 5599, 100]
      elected_credibility: [~,     ~,     50%,  50%,  51%,  45%,  49%]
    findings:
      minimum_credibility: [fail, pass, fail, pass, pass, fail, not_applicable]
      elected_credibility: [not_applicable, not_applicable, pass, pass, pass, fail, fail]
  - name: A change of basis
    given: {credibility_basis: claim_count, prior_credibility_basis: [claim_count, life_years]}
    findings: {credibility_basis_unchanged: [pass, fail]}
  - name: The value that is printed twice
    given: {coverage: accident_health, life_years: [650, 651, 652]}
    findings: {bracket_overlap: [none, note, none]}
  - name: The reporting deadline
    given: {year: 2025, life_years: 100, filed_on: [2026-05-31, 2026-06-01, 2026-06-02]}
    findings: {filing_deadline: [none, none, note]}
  - name: A year that has not ended
    given: {coverage: life, life_years: 5600, year: 2025, filed_on: [2025-12-31, 2026-01-01]}
    findings: {unfinished_year: [note, none]}
  - name: A submitted rate that differs   # 2 + 1 x (900 / 600 - 1) x 1.2 = 2.6
    given:
      coverage: [life, accident_health]
      life_years: 40000
      prima_facie_rate: 2
      prima_facie_claim_cost: 1.2
      earned_premium: 1000
      incurred_claims: 900
      submitted.deviated_rate: 3.0
    expect: {deviated_rate: 2.6}
    findings: {submitted.deviated_rate: [fail, review]}
  - name: Only a joint rate is proposed
    given: {coverage: life, life_years: 0, proposed_joint_rate: 0.84}
    findings: {maximum_rate: not_applicable, joint_maximum_rate: pass}
  - name: Every bracket of life years, life
    given:
      coverage: life
      life_years: [
        1799, 1800, 1801,   2399, 2400, 2401,   2999, 3000, 3001,   3599, 3600, 3601,
        4599, 4600, 4601,   5599, 5600, 5601,   6599, 6600, 6601,   7599, 7600, 7601,
        9599, 9600, 9601,   11599, 11600, 11601,   14599, 14600, 14601,   17599, 17600, 17601,
        20599, 20600, 20601,   25599, 25600, 25601,   30599, 30600, 30601,   39999, 40000, 40001]
    expect:
      credibility: &below-at-above [
        0.00, 0.25, 0.25,   0.25, 0.30, 0.30,   0.30, 0.35, 0.35,   0.35, 0.40, 0.40,
        0.40, 0.45, 0.45,   0.45, 0.50, 0.50,   0.50, 0.55, 0.55,   0.55, 0.60, 0.60,
        0.60, 0.65, 0.65,   0.65, 0.70, 0.70,   0.70, 0.75, 0.75,   0.75, 0.80, 0.80,
        0.80, 0.85, 0.85,   0.85, 0.90, 0.90,   0.90, 0.95, 0.95,   0.95, 1.00, 1.00]
  - name: Every bracket of life years, accident and health
    given:
      coverage: accident_health
      life_years: [
        208, 209, 210,   278, 279, 280,   348, 349, 350,   418, 419, 420,
        534, 535, 536,   650, 651, 652,   766, 767, 768,   883, 884, 885,
        1115, 1116, 1117,   1348, 1349, 1350,   1697, 1698, 1699,   2046, 2047, 2048,
        2394, 2395, 2396,   2976, 2977, 2978,   3557, 3558, 3559,   4650, 4651, 4652]
    expect:
      credibility: *below-at-above
  - name: Every bracket of claims
    given:
      credibility_basis: claim_count
      claim_count: [
        8, 9, 10,   11, 12, 13,   14, 15, 16,   17, 18, 19,
        22, 23, 24,   27, 28, 29,   32, 33, 34,   37, 38, 39,
        47, 48, 49,   57, 58, 59,   72, 73, 74,   87, 88, 89,
        102, 103, 104,   127, 128, 129,   152, 153, 154,   199, 200, 201]
    expect:
      credibility: *below-at-above
  - name: A case needs 100% unless less is elected, and never under 50%
    given: {split_into_cases: true, elected_credibility: [~, 49%]}
    expect: {required_credibility: [1, 0.5]}
  - name: For accident and health, one joint row brings in the joint rates
    given: {coverage: accident_health, plan: [single, joint], year: 2025, life_years: 100}
    experience:
      - {year: 2024, plan: single, life_years: 100}
    expect: {joint_applies: [false, true]}
  - name: A joint downward deviation that is not taken   # A/E 0.5: 0.84 - 0.315
    given: {coverage: life, life_years: 40000, earned_premium: 100000, incurred_claims: 31500,
            proposed_joint_rate: [0.525, 0.84, 0.85]}
    findings: {joint_maximum_rate: [pass, review, fail]}
  - name: A filer who left out rows
    given: {coverage: life, submitted.total_life_years: [450, 650, 700]}
    experience:
      - {year: 2023, plan: single, life_years: 100}
      - {year: 2024, plan: single, life_years: 200}
      - {year: 2025, plan: single, life_years: 400}
      - {year: 2025, plan: joint, life_years: 50}
    expect: {message.submitted.total_life_years: [Only the latest was, latest two, joint rows were left out]}
  - name: A filer who read the other coverage's column
    given: {coverage: [life, accident_health], life_years: 1800, submitted.credibility: [0.75, 0.25]}
    expect: {credibility: [0.25, 0.75], message.submitted.credibility: column for the other coverage}
  - name: A filer who deviated the whole rate   # A/E 2: 0.50 x 2, and 0.84 x 2
    given: {coverage: life, life_years: 40000, earned_premium: 100000, incurred_claims: 126000,
            submitted.deviated_rate: 1.00, submitted.joint_deviated_rate: 1.68}
    expect:
      message.submitted.deviated_rate: applied to the whole rate
      message.submitted.joint_deviated_rate: applied to the whole rate
  - name: A filer who interpolated under the first bracket, and the comparison   # half or a third of 0.25
    given:
      coverage:              [life,       accident_health, life]
      credibility_basis:     [life_years, life_years,      claim_count]
      life_years:            [900,        104.5,           ~]
      submitted.credibility: [0.125000,   0.125000,        0.083333]
      claim_count: 3
    expect:
      credibility: 0
      message.submitted.credibility: The table was interpolated
      comparison.life_years.full: [40000,          4651,           not_applicable]
      comparison.claims.full:     [not_applicable, not_applicable, 200]
  - name: Section 10(A), non-retroactive
    given:
      coverage: accident_health
      retroactive: false
      term_months: [6, 12, 18, 24, 30, 36, 42, 48, 54, 60, 72, 84, 96, 108, 120, 132, 144, 156, 168, 180]
    expect:
      prima_facie_rate: [0.93, 1.46, 1.75, 1.96, 2.14, 2.31, 2.48, 2.63, 2.77, 2.89, 3.12, 3.32, 3.48, 3.61, 3.71,
        3.80, 3.87, 3.97, 4.05, 4.13]
      benchmark_loss_ratio: [0.50, 0.55, 0.60, 0.64, 0.67, 0.69, 0.70, 0.71, 0.72, 0.73, 0.74, 0.75, 0.76, 0.77, 0.78,
        0.79, 0.80, 0.80, 0.80, 0.80]
  - name: Section 10(A), retroactive
    given:
      coverage: accident_health
      retroactive: true
      term_months: [6, 12, 18, 24, 30, 36, 42, 48, 54, 60, 72, 84, 96, 108, 120, 132, 144, 156, 168, 180]
    expect:
      prima_facie_rate: [1.70, 2.11, 2.43, 2.69, 2.94, 3.15, 3.32, 3.48, 3.61, 3.73, 3.92, 4.17, 4.38, 4.57, 4.73,
        4.88, 5.00, 5.11, 5.20, 5.27]
      benchmark_loss_ratio: [0.59, 0.67, 0.70, 0.72, 0.73, 0.74, 0.75, 0.76, 0.77, 0.78, 0.80, 0.80, 0.80, 0.80, 0.80,
        0.80, 0.80, 0.80, 0.80, 0.80]
  - name: Between two terms, and outside the table   # (0.93 + 1.46) / 2 = 1.195, times (50% + 55%) / 2
    given: {coverage: [accident_health, accident_health, accident_health, life], retroactive: false,
            term_months: [9, 5, 181, 9]}
    expect:
      prima_facie_rate: [1.195, unknown, unknown, 0.50]
      prima_facie_claim_cost: [0.627375, unknown, unknown, 0.315]
  - name: A deviated rate from the table   # A/E 1,110 / 740 = 1.5: 3.15 + 0.5 x 3.15 x 0.74
    given: {coverage: accident_health, retroactive: true, term_months: 36, life_years: 4651, earned_premium: 1000,
            incurred_claims: 1110}
    expect: {deviated_rate: 4.3155, rate_unit: single_premium}
  - name: A pooled case under the minimum is for review
    given: {coverage: life, split_into_cases: true, life_years: 39999, pooled_case: [true, false]}
    findings: {minimum_credibility: [review, fail]}
  - name: The limits of what a filing may give
    expect:
      accepts.proposed_rate: 0
      refuses.proposed_rate: -0.01
      accepts.proposed_joint_rate: 0
      refuses.proposed_joint_rate: -0.01
      accepts.prima_facie_rate: 0.01
      refuses.prima_facie_rate: 0
      accepts.prima_facie_claim_cost: 0.01
      refuses.prima_facie_claim_cost: 0
      accepts.joint_prima_facie_rate: 0.01
      refuses.joint_prima_facie_rate: 0
      accepts.joint_prima_facie_claim_cost: 0.01
      refuses.joint_prima_facie_claim_cost: 0
      accepts.term_months: 1
      refuses.term_months: 0
  - name: A filer's own words on the standard for full credibility
    given: {coverage: life, stated_full_standard: [~, 199, 200, 201, 40000, 4651]}
    findings: {stated_standard_agrees: [none, review, pass, review, pass, review]}
