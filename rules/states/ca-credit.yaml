format: 1
id: ca-credit
title: California credit life and disability rate deviation
jurisdiction: California
postal_code: CA
line: Credit insurance
authority: {citation: "10 CCR 2248.32, 2248.39-2248.42, 2248.47", kind: regulation}
summary: >-
  A table gives an experience group's credibility from its life years or claims, over at most {most_years:words}
  years. Its loss ratio at prima facie rates is weighted against the presumptive loss ratio. A result
  {deviation_band:words} points or more below that ratio forces the rate down; {deviation_band:words} points or more
  above it allows the rate to rise.

sources:
  - title: 10 CCR 2248.32, 2248.39, 2248.40(b) and (c), 2248.41(a), and Table 1
    kind: text
    dated: copy of 2024-09-20; last amended 2002-01-09
    address: regulations.justia.com/states/california/title-10/chapter-5/subchapter-2/article-6-8
  - title: 10 CCR 2248.40(a)(1), and 2248.47 as far as the end of Table 2, Sub Table A
    kind: text
    dated: copies of 2024-12-13 and 2024-11-08
    address: casetext.com, California Code of Regulations, title 10, article 6.8
  - title: 10 CCR 2248.35, 2248.41(a) and (b), and 2248.42(a) and (b)
    kind: text
    dated: undated copies
    address: casetext.com, California Code of Regulations, title 10, article 6.8
  - title: American Academy of Actuaries, Credibility Practice Note, section 5.2.5
    kind: excerpt
    dated: July 2008
unverified:
  - The official Table 4 was not read. The credibility table comes from a 2008 excerpt, which has no .40 row.
  - The definition of the experience period comes from the same excerpt.
  - Of the prima facie rates for disability, only those for class A's closed-end loans on one life, at terms of
    {shortest_term} to {longest_term} months, are held. For any other plan the filing supplies the rate.
  - That Table 2A is the table for class A is our inference.
  - The Commissioner's formulas for a term that Table 2 does not list were not read. Such a term is interpolated.
versions:
  - {name: The rule as amended in 2002, starts: 2002-01-09}

parameters:
  most_years: {label: Most years in the experience period, value: 3, cite: 10 CCR 2248.40, basis: excerpt}
  least_credibility:
    label: Lowest credibility that the table grants
    value: 25%
    cite: 10 CCR Article 6.8, Table 4
    basis: excerpt
  least_loss_ratio_for_claims:
    label: Actual loss ratio from which claims may be counted
    value: 45%
    cite: 10 CCR 2248.40(b)
    basis: text
  deviation_band:
    label: Distance from the presumptive loss ratio at which the rate deviates
    value: 5%
    cite: 10 CCR 2248.39
    basis: text
  upward_loading:
    label: Multiple of the difference in an upward deviation
    value: 1.2
    cite: 10 CCR 2248.39
    basis: text
  days_to_file: {label: Days in which to file a downward deviation, value: 180, cite: 10 CCR 2248.41(a), basis: text}
  renewal_margin:
    label: Excess of one rate over the other at which a deviated rate is reset
    value: 10%
    cite: 10 CCR 2248.41(b)(2), 2248.42(b)(2), (3)
    basis: text
  days_to_reduce:
    label: Days from a redetermination in which to file a reduced rate
    value: 180
    cite: 10 CCR 2248.41(b)(2), 2248.42(b)(2)
    basis: text
  days_to_end: {label: Days in which to end an upward deviation, value: 180, cite: 10 CCR 2248.42(b)(1), basis: text}
  shortest_term: {label: Shortest term held of Table 2A, value: 12, cite: "10 CCR 2248.47, Table 2A", basis: text}
  longest_term: {label: Longest term of Table 2A, value: 120, cite: "10 CCR 2248.47, Table 2A", basis: text}

use:
  - restated-experience
  - disclosures
  - life-years-or-claims-credibility:
      {table: credibility_table, counted_by: basis_used, life_years: total_life_years, claims: total_claim_count}
calendar_years:
  about: An experience period is counted in full years, and ends on 31 December.
  cite: 10 CCR 2248.40
  basis: excerpt
titles:
  claim_count: [deaths, number of deaths]
  premium_at_current_rates: [premium at prima facie rates, earned premium at prima facie rates, prima facie premium,
    prima facie earned premium]
headline: [credibility, experience_years, adjusted_loss_ratio, deviation, new_case_rate, maximum_rate]
rate: {supported: [maximum_rate], proposed: proposed_rate, unit: rate_unit}

inputs:
  coverage:
    label: Coverage
    type: choice
    choices: [life, disability_14_day, disability_30_day]
    choices_in_words: {disability_14_day: 14-day disability, disability_30_day: 30-day disability}
  class_of_business:
    label: Class of business
    type: choice
    choices: [A, B, C, D, E]
    about: This and the next two find the presumptive loss ratio and the prima facie rate.
  plan_type:
    label: Plan
    type: choice
    choices: [closed_end, line_of_credit, credit_union_open_end]
    about: >-
      A credit card plan goes with line_of_credit, or at a credit union with credit_union_open_end. Disability coverage
      needs it only to look up its rate.
  insured_lives:
    label: Single or joint coverage
    type: choice
    choices: [single, joint]
  credibility_basis:
    label: What the insurer measures credibility on
    type: choice
    choices: [life_years, claim_count]
    default: life_years
  elected_credibility:
    label: Credibility at which the insurer elects to end the experience period
    type: credibility
    default: 100%
  proposed_rate:
    label: Proposed rate
    type: rate
    min: 0
  current_deviation:
    label: Deviation now in force
    type: choice
    choices: [none, downward, upward]
    default: none
    optional: true
    about: A group that already has a deviated rate is redetermined each year, under the rules for renewals.
  current_rate:
    label: Rate now in force
    type: rate
    above: 0
    optional: true
    about: A renewal needs it, in the same unit as the prima facie rate.
  redetermined_on:
    label: Date of the redetermination
    type: date
    only_if: &renewal current_deviation == "downward" or current_deviation == "upward"
    about: The anniversary of the day on which the deviated rate took effect.
  multi_state_approved:
    label: The Commissioner has approved multi-state experience
    type: flag
    default: false
    optional: true
    about: The nationwide rows are then the group's experience. Give California's rows too.
  term_months:
    label: Term of the disability coverage, in months
    type: number
    above: 0
    optional: true
    about: It finds the prima facie rate for a closed-end loan of class A.
  retroactive:
    label: Disability benefits are retroactive
    type: flag
    only_if: given(term_months)
  premium_mode:
    label: How the disability premium is paid
    type: choice
    choices: [single_premium, monthly_premium]
    only_if: given(term_months)

readings:
  table_row_40:
    label: Whether Table 4 has a .40 row
    about: The excerpt goes from .35 to .45, where Maine's copy of the same table has a row between.
    cite: 10 CCR Article 6.8, Table 4
    default: absent
    choices:
      absent: The table has no such row.
      present: The table has the row, with the figures that other states use.
  claim_count_for_life:
    label: Whether life coverage may count claims
    about: The text can be read either to allow claim counts for life coverage or to rule them out.
    cite: 10 CCR 2248.40(b)
    default: allowed
    choices:
      allowed: Life coverage may count claims, at an actual loss ratio of {least_loss_ratio_for_claims} or more.
      never: Life coverage always counts life years.
  elected_period:
    label: The period of a group that reaches an elected credibility early
    about: The excerpt leaves it to the insurer whether to stop there or to use {most_years:words} years.
    cite: 10 CCR 2248.40
    default: shortest
    choices:
      shortest: The fewest years that reach the elected credibility.
      three_years: "{most_years:words} years."

tables:
  credibility_table:
    label: Credibility by life years or claims
    about: Each figure is the bottom of its bracket. There is no interpolation.
    cite: 10 CCR Article 6.8, Table 4
    basis: excerpt
    columns: [Z, life, disability_14_day, disability_30_day, claim_count]
    rows:
      - [0.00,     0,    0,    0,   0]
      - [least_credibility, 1800,  141,  209,   9]
      - [0.30,  2400,  188,  279,  12]
      - [0.35,  3000,  234,  349,  15]
      - cells: [0.40,  3600,  281,  419,  18]
        when: table_row_40 == "present"
      - [0.45,  4600,  359,  535,  23]
      - [0.50,  5600,  438,  651,  28]
      - [0.55,  6600,  516,  767,  33]
      - [0.60,  7600,  594,  884,  38]
      - [0.65,  9600,  750, 1116,  48]
      - [0.70, 11600,  906, 1349,  58]
      - [0.75, 14600, 1141, 1698,  73]
      - [0.80, 17600, 1375, 2047,  88]
      - [0.85, 20600, 1609, 2395, 103]
      - [0.90, 25600, 2000, 2977, 128]
      - [0.95, 30600, 2391, 3558, 153]
      - [1.00, 40000, 3125, 4651, 200]
  life_table:
    label: Life coverage, presumptive loss ratios (single, joint) and monthly rates per $1,000
    cite: 10 CCR 2248.32 and Table 1
    basis: text
    columns: [plan_type, class, single, joint, rate, joint_multiplier]
    rows:
      - [closed_end,            A, 0.5447, 0.5424, 0.61, 1.6230]
      - [closed_end,            B, 0.5447, 0.5424, 0.51, 1.7451]
      - [closed_end,            C, 0.5447, 0.5424, 0.51, 1.7451]
      - [closed_end,            D, 0.5447, 0.5424, 0.51, 1.7451]
      - [closed_end,            E, 0.5447, 0.5424, 0.51, 1.7451]
      - [line_of_credit,        A, 0.5471, 0.5431, 0.87, 1.5517]
      - [line_of_credit,        B, 0.5471, 0.5431, 0.87, 1.5517]
      - [line_of_credit,        D, 0.5471, 0.5431, 0.87, 1.5517]
      - [line_of_credit,        E, 0.5471, 0.5431, 0.87, 1.5517]
      - [credit_union_open_end, C, 0.5460, 0.5435, 0.68, 1.7059]
  disability_table:
    label: Disability coverage, presumptive loss ratios
    cite: 10 CCR 2248.32 and Table 1
    basis: text
    columns: [class, single, joint]
    rows:
      - [A, 0.5873, 0.7341]
      - [B, 0.5634, 0.7043]
      - [C, 0.5913, 0.7391]
      - [D, 0.5964, 0.7458]
      - [E, 0.5491, 0.6864]
  single_premium_table:
    label: Closed-end disability, class A, single premium per $1,000 of initial amount
    about: A term between two rows is interpolated on a straight line.
    cite: 10 CCR 2248.47, Table 2A
    basis: text
    columns: [months, nonretroactive_14_day, nonretroactive_30_day, retroactive_14_day, retroactive_30_day]
    rows:
      - [shortest_term, 16.01, 7.97, 19.29, 10.80]
      - [24, 23.46, 13.07, 27.00, 17.11]
      - [36, 29.84, 17.51, 33.06, 21.44]
      - [48, 35.32, 21.29, 39.30, 25.26]
      - [60, 39.72, 24.46, 44.32, 28.49]
      - [72, 43.58, 27.24, 48.35, 31.32]
      - [84, 46.63, 29.78, 52.12, 33.70]
      - [96, 49.52, 32.28, 55.27, 36.25]
      - [108, 52.07, 33.89, 57.96, 38.31]
      - [longest_term, 54.45, 36.12, 60.38, 39.90]
  monthly_premium_table:
    label: Closed-end disability, class A, monthly premium per $1,000 of remaining payments
    about: A term between two rows is interpolated on a straight line.
    cite: 10 CCR 2248.47, Table 2A
    basis: text
    columns: [months, nonretroactive_14_day, nonretroactive_30_day, retroactive_14_day, retroactive_30_day]
    rows:
      - [shortest_term, 2.49, 1.24, 3.00, 1.68]
      - [24, 1.92, 1.07, 2.21, 1.40]
      - [36, 1.67, 0.98, 1.85, 1.20]
      - [48, 1.51, 0.91, 1.68, 1.08]
      - [60, 1.38, 0.85, 1.54, 0.99]
      - [72, 1.28, 0.80, 1.42, 0.92]
      - [84, 1.19, 0.76, 1.33, 0.86]
      - [96, 1.12, 0.73, 1.25, 0.82]
      - [108, 1.06, 0.69, 1.18, 0.78]
      - [longest_term, 1.01, 0.67, 1.12, 0.74]

steps:
  multi_state_experience:
    label: Multi-state experience of the group
    type: rows
    only_if: multi_state_approved
    formula: nationwide_rows
    cite: 10 CCR 2248.40(a)(1)
    basis: text
  credibility_sought:
    label: Credibility at which the experience period ends
    type: credibility
    about: Full credibility, or a lower level of the table that the insurer elected.
    formula: max(least_credibility, elected_credibility)
    cite: 10 CCR 2248.40
    basis: excerpt
  experience_years:
    label: Years in the experience period
    type: count
    about: >-
      The fewest latest years that reach that credibility; else all, {most_years:words} at most. Each length is judged
      on its own loss ratio, and so on its own basis.
    fewest_where: credibility >= credibility_sought and (credibility_sought == 1 or elected_period == "shortest")
    formula: >-
      years_spanned(latest_years(multi_state_experience if given(multi_state_experience) else state_rows, most_years))
    cite: 10 CCR 2248.40
    basis: excerpt
    mistakes:
      - formula: years_spanned(multi_state_experience if given(multi_state_experience) else state_rows)
        cause: The wrong number of years. All the years were used.
      - formula: most_years
        when: years_spanned(multi_state_experience if given(multi_state_experience) else state_rows) >= most_years
        cause: The wrong number of years. {most_years:words} were used where fewer suffice.
      - formula: "2"
        when: years_spanned(multi_state_experience if given(multi_state_experience) else state_rows) > 1
        cause: The wrong number of years. Two were used.
      - {formula: "1", cause: The wrong number of years. Only the latest was used.}
  experience_period:
    label: Experience used
    type: rows
    formula: latest_years(multi_state_experience if given(multi_state_experience) else state_rows, experience_years)
    cite: 10 CCR 2248.40
    basis: excerpt
    mistakes:
      - formula: latest_years(nationwide_rows, most_years)
        only_if: not multi_state_approved
        cause: The wrong scope. Nationwide experience was used.
  period_premium:
    label: Premium at prima facie rates
    type: money
    formula: total(restated_premium, experience_period)
    cite: 10 CCR 2248.40(c)
    basis: text
    mistakes:
      - formula: total(earned_premium, experience_period)
        cause: The premium was not restated at prima facie rates.
  actual_loss_ratio:
    label: Actual loss ratio
    type: ratio
    formula: total(developed_claims, experience_period) / period_premium
    cite: 10 CCR 2248.40(c)
    basis: text
  claim_count_allowed:
    label: Claims may be counted
    type: flag
    when: credibility_basis == "claim_count"
    formula: >-
      actual_loss_ratio >= least_loss_ratio_for_claims and (claim_count_for_life == "allowed" or coverage != "life")
    cite: 10 CCR 2248.40(b)
    basis: text
  basis_used:
    label: Basis of credibility
    type: choice
    choices: [life_years, claim_count]
    about: Under an actual loss ratio of {least_loss_ratio_for_claims}, life years are used whatever the insurer chose.
    formula: >-
      "claim_count" if credibility_basis == "claim_count" and claim_count_allowed else "life_years"
    cite: 10 CCR 2248.40(b)
    basis: text
    mistakes:
      - formula: '"claim_count"'
        cause: The wrong measure. Claims were counted where life years apply.
      - formula: '"life_years"'
        cause: The wrong measure. Life years were counted, but the filing's basis is claims.
  total_life_years:
    label: Life years
    type: number
    about: The text's average number of life years is taken as the total over the period.
    when: basis_used == "life_years"
    formula: total(life_years, experience_period)
    cite: 10 CCR 2248.40
    basis: ours
    mistakes:
      - formula: yearly_mean(life_years, experience_period)
        when: years_spanned(experience_period) > 1
        cause: The life years were averaged over the period; we read the rule as asking for their total.
  total_claim_count:
    label: Claims
    type: count
    when: basis_used == "claim_count"
    formula: total(claim_count, experience_period)
    cite: 10 CCR 2248.40(b)
    basis: text
  credibility:
    label: Credibility
    cite: 10 CCR Article 6.8, Table 4
    basis: excerpt
    more_mistakes:
      - formula: bracket(total_life_years, credibility_table, "life", "Z")
        cause: The wrong column of the table was read, that for life.
      - formula: bracket(total_life_years, credibility_table, "disability_14_day", "Z")
        cause: The wrong column of the table was read, that for 14-day disability.
      - formula: bracket(total_life_years, credibility_table, "disability_30_day", "Z")
        cause: The wrong column of the table was read, that for 30-day disability.
  california_credibility:
    label: Credibility of California's experience alone
    type: credibility
    only_if: multi_state_approved
    about: It is measured on the same basis, over as many as {most_years:words} years.
    formula: >-
      bracket(total(life_years, latest_years(state_rows, most_years)), credibility_table, coverage, "Z")
      if basis_used == "life_years"
      else bracket(total(claim_count, latest_years(state_rows, most_years)), credibility_table, "claim_count", "Z")
    cite: 10 CCR 2248.40(a)(1)
    basis: ours
  same_period_credibility:
    label: Credibility of California's experience over as many years as were used
    type: credibility
    only_if: multi_state_approved
    when: credibility <= california_credibility
    formula: >-
      bracket(total(life_years, latest_years(state_rows, experience_years)), credibility_table, coverage, "Z")
      if basis_used == "life_years"
      else bracket(total(claim_count, latest_years(state_rows, experience_years)), credibility_table, "claim_count", "Z")
    cite: 10 CCR 2248.40(a)(1)
    basis: ours
  presumptive_loss_ratio:
    label: Presumptive loss ratio
    type: ratio
    above: 0
    below: 1
    may_be_given: true
    formula: >-
      lookup(life_table, insured_lives, plan_type, class_of_business) if coverage == "life"
      else lookup(disability_table, insured_lives, class_of_business)
    cite: 10 CCR 2248.32 and Table 1
    basis: text
  table_2a_applies:
    label: Table 2A holds the plan's rate
    type: flag
    only_if: given(term_months)
    formula: >-
      coverage != "life" and class_of_business == "A" and insured_lives == "single"
      and shortest_term <= term_months <= longest_term and plan_type == "closed_end"
    cite: 10 CCR 2248.35, 2248.47
    basis: ours
  disability_benefit:
    label: Disability benefit
    type: choice
    choices: [nonretroactive_14_day, nonretroactive_30_day, retroactive_14_day, retroactive_30_day]
    only_if: given(term_months)
    when: table_2a_applies
    formula: >-
      ("retroactive_14_day" if retroactive else "nonretroactive_14_day") if coverage == "disability_14_day"
      else ("retroactive_30_day" if retroactive else "nonretroactive_30_day")
    cite: 10 CCR 2248.47, Table 2A
    basis: text
  table_2a_rate:
    label: Rate in Table 2A
    type: rate
    only_if: given(term_months)
    when: table_2a_applies
    formula: >-
      interpolate(term_months, single_premium_table, "months", disability_benefit) if premium_mode == "single_premium"
      else interpolate(term_months, monthly_premium_table, "months", disability_benefit)
    cite: 10 CCR 2248.47, Table 2A
    basis: text
  prima_facie_rate:
    label: Prima facie rate
    type: rate
    above: 0
    about: A rate for life coverage is monthly, per $1,000.
    may_be_given: true
    formula: >-
      lookup(life_table, "rate", plan_type, class_of_business)
      * (lookup(life_table, "joint_multiplier", plan_type, class_of_business) if insured_lives == "joint" else 1)
      if coverage == "life"
      else (table_2a_rate if table_2a_applies else not_stated()) if given(term_months) else not_stated()
    cite: 10 CCR 2248.32, and Table 1 or 2A
    basis: text
  rate_unit:
    label: Unit of the rates
    type: choice
    choices: [life, single_premium, monthly_premium]
    choices_in_words:
      life: per $1,000 of insured amount per month
      single_premium: per $1,000 of initial amount
      monthly_premium: per $1,000 of remaining payments per month
    # A rate that the filing states may be in any unit.
    only_if: not given(prima_facie_rate)
    when: coverage == "life" or table_2a_applies if given(term_months) else coverage == "life"
    formula: >-
      ("life" if coverage == "life" else "single_premium" if premium_mode == "single_premium" else "monthly_premium")
      if given(term_months) else "life"
    cite: 10 CCR 2248.47
    basis: text
  adjusted_loss_ratio:
    label: Credibility-adjusted loss ratio
    in_opening: >-
      The actual loss ratio is {actual_loss_ratio}. With a credibility of {credibility}, and the remaining weight on the
      presumptive {presumptive_loss_ratio}, it becomes {adjusted_loss_ratio}.
    type: ratio
    formula: credibility * actual_loss_ratio + (1 - credibility) * presumptive_loss_ratio
    cite: 10 CCR 2248.40(c)
    basis: text
    mistakes:
      - {formula: actual_loss_ratio, cause: The actual loss ratio was given full weight.}
  deviation:
    label: Deviation
    type: choice
    choices: [downward, none, upward]
    about: A downward deviation is mandatory, and an upward one is allowed.
    formula: >-
      "downward" if adjusted_loss_ratio <= presumptive_loss_ratio - deviation_band
      else "upward" if adjusted_loss_ratio >= presumptive_loss_ratio + deviation_band
      else "none"
    cite: 10 CCR 2248.39
    basis: text
  new_case_rate:
    label: New case rate
    in_opening: The rate in force is {current_rate}, and the new case rate is {new_case_rate}.
    type: rate
    only_if: *renewal
    about: Where no deviation arises, it is taken to be the prima facie rate.
    formula: >-
      prima_facie_rate * (1 - (presumptive_loss_ratio - adjusted_loss_ratio)) if deviation == "downward"
      else prima_facie_rate * (1 + upward_loading * (adjusted_loss_ratio - presumptive_loss_ratio))
      if deviation == "upward" else prima_facie_rate
    cite: 10 CCR 2248.39, 2248.40
    basis: text
    mistakes: &rate-mistakes
      - formula: prima_facie_rate * (1 + adjusted_loss_ratio - presumptive_loss_ratio)
        cause: >-
          The difference of the loss ratios was applied as it stands, without the {upward_loading} or the
          {deviation_band:words}-point band.
      - formula: prima_facie_rate * adjusted_loss_ratio / presumptive_loss_ratio
        cause: The rate was scaled by the quotient of the loss ratios, not moved by their difference.
  upward_deviation_ends:
    label: The upward deviation must end
    type: flag
    only_if: current_deviation == "upward"
    formula: deviation != "upward"
    cite: 10 CCR 2248.42(b)(1)
    basis: text
  reduction_required:
    label: The rate in force is {renewal_margin} or more above the new case rate
    type: flag
    only_if: *renewal
    formula: current_rate >= (1 + renewal_margin) * new_case_rate
    cite: 10 CCR 2248.41(b)(2), 2248.42(b)(2)
    basis: text
  increase_barred:
    label: The upward deviated rate is too near the new case rate to rise
    type: flag
    only_if: current_deviation == "upward"
    formula: >-
      deviation == "upward" and current_rate < new_case_rate < (1 + renewal_margin) * current_rate
    cite: 10 CCR 2248.42(b)(3)
    basis: text
  maximum_rate:
    label: Maximum rate
    in_opening: >-
      From the prima facie rate of {prima_facie_rate}, that gives a maximum rate of {maximum_rate}.
    type: rate
    # A first filing has no step for the new case rate, since that rate is its maximum.
    formula: >-
      (current_rate if increase_barred else new_case_rate) if current_deviation == "upward"
      else new_case_rate if given(new_case_rate) else
      prima_facie_rate * (1 - (presumptive_loss_ratio - adjusted_loss_ratio)) if deviation == "downward"
      else prima_facie_rate * (1 + upward_loading * (adjusted_loss_ratio - presumptive_loss_ratio))
      if deviation == "upward" else prima_facie_rate
    cite: 10 CCR 2248.39
    basis: text
    mistakes: *rate-mistakes
  rounded_maximum_rate:
    label: Maximum rate, to the cent
    type: rate
    formula: round(maximum_rate, 2)
    cite: 10 CCR 2248.32(c)
    basis: text
  filing_due_on:
    label: Last day to file a downward deviation
    type: date
    only_if: not current_deviation == "downward"
    when: deviation == "downward"
    formula: add_days(date(last_year(experience_period), 12, 31), days_to_file)
    cite: 10 CCR 2248.41(a)
    basis: text
  reduction_due_on:
    label: Last day to file the reduced rate
    type: date
    only_if: *renewal
    when: reduction_required and not upward_deviation_ends if current_deviation == "upward" else reduction_required
    formula: add_days(redetermined_on, days_to_reduce)
    cite: 10 CCR 2248.41(b)(2), 2248.42(b)(2)
    basis: text
  termination_due_on:
    label: Last day to end the upward deviation
    type: date
    only_if: current_deviation == "upward"
    when: upward_deviation_ends
    formula: add_days(date(last_year(experience_period), 12, 31), days_to_end)
    cite: 10 CCR 2248.42(b)(1)
    basis: text

checks:
  elected_credibility:
    label: The elected credibility is within the table
    when: given(elected_credibility)
    unneeded: No election is stated.
    require: elected_credibility >= least_credibility
    otherwise: >-
      The elected {elected_credibility} is under {least_credibility}, the lowest credibility that the table grants.
    request: Please elect a credibility that the table grants, and determine the experience period again.
    cite: 10 CCR 2248.40
    basis: excerpt
  credibility_basis:
    label: The loss ratio and the coverage allow claims to be counted
    when: credibility_basis == "claim_count"
    unneeded: The filing counts life years, which is always allowed.
    require: actual_loss_ratio >= least_loss_ratio_for_claims and claim_count_allowed
    effect: {say: Counting claims, assume: {basis_used: credibility_basis}}
    otherwise: >-
      The filing counts claims at an actual loss ratio of {actual_loss_ratio}. Claims may be counted only from
      {least_loss_ratio_for_claims} and, on one reading, never for life coverage. The figures here use life years.
    to_filer: >-
      The filing counts claims at an actual loss ratio of {actual_loss_ratio}. Claims may be counted only from a loss
      ratio of {least_loss_ratio_for_claims} and, on one reading, never for life coverage. Our figures use life years.
    request: >-
      Please determine the credibility from life years, which gives {credibility}, and carry the change through the
      filing.
    cite: 10 CCR 2248.40(b)
    basis: text
  maximum_rate:
    label: The proposed rate is within the maximum
    when: not increase_barred if current_deviation == "upward" else true
    unneeded: The rate in force may not rise, which is tested by itself.
    require: proposed_rate <= maximum_rate or proposed_rate <= rounded_maximum_rate
    otherwise: >-
      The proposed rate of {proposed_rate} is above the maximum of {maximum_rate} ({rounded_maximum_rate} to the
      cent). The adjusted loss ratio is {adjusted_loss_ratio} against a presumptive {presumptive_loss_ratio};
      the deviation is {deviation}.
    only_review:
      - when: >-
          (not upward_deviation_ends if current_deviation == "upward" else true) and proposed_rate <= current_rate
          and (not reduction_required or current_rate < (1 + renewal_margin) * round(new_case_rate, 2))
          if given(new_case_rate) else false
        say: >-
          The rate in force is less than {renewal_margin} above the new case rate, exact or to the cent, so the rules
          for renewals force no reduction. Yet 2248.39(d) caps every deviated rate at the new case rate. See which
          governs.
        to_filer: >-
          The rules for renewals force no reduction within {renewal_margin} of the new case rate, but the rule on
          deviations caps every deviated rate at it.
      - when: >-
          current_deviation == "downward" and adjusted_loss_ratio == presumptive_loss_ratio - deviation_band
          and proposed_rate <= max(prima_facie_rate, round(prima_facie_rate, 2))
          if given(new_case_rate) else false
        say: >-
          At exactly {deviation_band:words} points under the presumptive loss ratio, 2248.41(b)(1) lets the deviation
          end, while 2248.39 still calls for one.
        to_filer: At this loss ratio the rule both lets the deviation end and calls for one.
      - &interpolated
        when: >-
          table_2a_applies and not given(prima_facie_rate)
          and bracket(term_months, single_premium_table, "months", "months") != term_months
          if given(term_months) else false
        say: &unlisted-term >-
          The prima facie rate was interpolated. For a term that the table does not list, the Commissioner's formulas may
          give another rate, which also complies.
        to_filer: *unlisted-term
    request: Please lower the proposed rate to {maximum_rate} or less, or show that more is allowed.
    cite: 10 CCR 2248.39, 2248.32(c)
    basis: text
  upward_increase:
    label: An upward deviated rate is not raised within {renewal_margin} of the new case rate
    only_if: current_deviation == "upward"
    when: increase_barred
    unneeded: The new case rate is the maximum.
    require: proposed_rate <= maximum_rate
    otherwise: >-
      The proposed rate of {proposed_rate} is above the {current_rate} in force. An upward deviated rate may rise only
      when the new case rate is {renewal_margin} or more above it, and the new case rate is {new_case_rate}.
    only_review:
      - when: (1 + renewal_margin) * current_rate <= round(new_case_rate, 2) and proposed_rate <= round(new_case_rate, 2)
        say: &to-the-cent >-
          The new case rate reaches {renewal_margin} above the rate in force only when it is rounded to the cent.
        to_filer: *to-the-cent
      - when: proposed_rate <= rounded_maximum_rate
        say: &rounded-up The increase goes no further than rounding the rate in force to the cent, which may be allowed.
        to_filer: *rounded-up
      - *interpolated
    request: Please keep the rate at {maximum_rate} or less, or show that an increase is allowed.
    cite: 10 CCR 2248.42(b)(3)
    basis: text
  full_years:
    label: The experience period holds only full years
    when: given(filed_on)
    unneeded: The filing states no date.
    require: last_day(experience_period) < filed_on
    severity: review
    otherwise: >-
      The latest year of experience had not ended on {filed_on}, yet it is counted as a full year.
      Remove its rows, or correct the date.
    to_filer: The latest year of experience had not ended on {filed_on}, yet it is counted as a full year.
    request: Which months does the latest year cover? Please provide experience for full years only.
    cite: 10 CCR 2248.40
    basis: excerpt
  filing_deadline:
    label: A downward deviation is filed in time
    only_if: not current_deviation == "downward"
    when: deviation == "downward"
    require: filed_on <= filing_due_on
    otherwise: >-
      The filing is dated {filed_on}. It was due by {filing_due_on}, {days_to_file} days after the experience period
      ended.
    request: Please say why the filing was made after {filing_due_on}, and from what date the lower rate applies.
    cite: 10 CCR 2248.41(a)
    basis: text
  reduction_deadline:
    label: A required reduction is filed in time
    only_if: *renewal
    when: reduction_required and not upward_deviation_ends if current_deviation == "upward" else reduction_required
    unneeded: The redetermination calls for no reduced deviated rate.
    require: filed_on <= reduction_due_on
    otherwise: >-
      The filing is dated {filed_on}. The reduced rate was due by {reduction_due_on}, {days_to_reduce} days after the
      redetermination.
    only_review:
      - when: current_rate < (1 + renewal_margin) * round(new_case_rate, 2)
        say: &none-due If the new case rate is rounded to the cent, no reduction was due.
        to_filer: *none-due
    request: Please say why the filing was made after {reduction_due_on}, and from what date the lower rate applies.
    cite: 10 CCR 2248.41(b)(2), 2248.42(b)(2)
    basis: text
  termination_deadline:
    label: An upward deviation is ended in time
    only_if: current_deviation == "upward"
    when: upward_deviation_ends
    unneeded: The experience still supports an upward deviation.
    require: effective_on <= termination_due_on
    otherwise: >-
      The new rate takes effect on {effective_on}. The upward deviation had to end by {termination_due_on},
      {days_to_end} days after the experience period ended.
    only_review:
      - when: given(redetermined_on) and redetermined_on > termination_due_on
        say: &redetermined-later That day had passed before the redetermination.
        to_filer: *redetermined-later
    request: Please say when the upward deviated rate ended, and what was charged after {termination_due_on}.
    cite: 10 CCR 2248.42(b)(1)
    basis: text
  current_deviation:
    label: The rate in force agrees with the deviation that is stated
    only_if: given(current_rate) or given(new_case_rate)
    require: >-
      current_rate < prima_facie_rate if current_deviation == "downward"
      else current_rate > prima_facie_rate if current_deviation == "upward"
      else current_rate <= max(prima_facie_rate, round(prima_facie_rate, 2))
    severity: review
    otherwise: >-
      The rate in force is {current_rate} against a prima facie rate of {prima_facie_rate}, yet the deviation in force
      is stated as {current_deviation}. The rules for renewals turn on it.
    request: Please state which deviation is in force, and give the rate in force in the unit of the prima facie rate.
    basis: ours
  multi_state_credibility:
    label: The multi-state experience is more credible than California's
    only_if: multi_state_approved
    require: credibility > california_credibility
    otherwise: >-
      The multi-state experience is {credibility} credible, and California's alone is {california_credibility}
      credible. Multi-state experience may be used only if it is the more credible.
    only_review:
      - when: credibility > same_period_credibility
        say: &same-period It is the more credible if California's is measured over as few years.
        to_filer: *same-period
    request: Please rate the group on its California experience, or show that the multi-state experience is more credible.
    cite: 10 CCR 2248.40(a)(1)
    basis: text

narrative:
  multi_state_experience:
    label: Multi-state experience
    when: multi_state_approved
    ask: >-
      Cite the Commissioner's approval. Show that the experience comes from the same or similar plans, and say how it
      was adjusted for differences in premium rates.
    cite: 10 CCR 2248.40(a)(1)
    basis: text

notes:
  upward_under_elected:
    label: An upward deviation under the elected credibility
    when: given(elected_credibility) and deviation == "upward" and credibility < credibility_sought
    say: >-
      The group reached {credibility}, not the elected {credibility_sought}. The excerpt has that lower figure used
      for downward deviations, and is silent on upward ones.
    cite: 10 CCR 2248.40
    basis: excerpt

comparison:
  variants: coverage
  formula_in_words: Z is read from a table of brackets, without interpolation.
  counted: >-
    The group's life years in California, or its claims from a loss ratio of {least_loss_ratio_for_claims}. Multi-state
    experience needs approval.
  period: The fewest latest years that reach full or elected credibility, and {most_years:words} at most.
  complement: The presumptive loss ratio of the class and plan.
  measures:
    - label: life years
      when: basis_used == "life_years"
      have: total_life_years
      full: lookup(credibility_table, coverage, 1)
    - label: claims
      when: basis_used == "claim_count"
      have: total_claim_count
      full: lookup(credibility_table, "claim_count", 1)
  remarks:
    - when: credibility_basis == "claim_count" and not claim_count_allowed
      say: >-
        Claims were elected, but life years are counted. Claims need a loss ratio of {least_loss_ratio_for_claims} or
        more, and a coverage for which they are allowed.
  rows: experience_period
  result: adjusted_loss_ratio

examples:
  - name: The comparison says why elected claims are not counted
    given: {coverage: disability_14_day, life_years: 100, claim_count: 50, earned_premium: 1000,
            credibility_basis: [claim_count, claim_count, life_years], incurred_claims: [449, 450, 449]}
    expect: {comparison.remarks: [life years are counted, none, none]}
  - name: A downward and an upward deviation
    given:
      coverage: life
      life_years: 9600
      presumptive_loss_ratio: 0.5447
      prima_facie_rate: 0.51
      earned_premium: 100000
      incurred_claims: [40000, 80000]
    expect:
      credibility: 0.65
      adjusted_loss_ratio: [0.450645, 0.710645]
      deviation: [downward, upward]
      maximum_rate: [about 0.462032, about 0.611558]
  - name: Five points either side of the presumptive loss ratio   # 0.51 x 0.95 = 0.4845; 0.51 x 1.06 = 0.5406
    given:
      coverage: life
      life_years: 40000
      presumptive_loss_ratio: 0.5447
      prima_facie_rate: 0.51
      earned_premium: 10000
      incurred_claims: [4946, 4947, 4948, 5946, 5947, 5948]
    expect:
      deviation: [downward, downward, none, none, upward, upward]
      maximum_rate: [0.484449, 0.4845, 0.51, 0.51, 0.5406, 0.5406612]
  - name: The maximum, unrounded or to the cent   # 0.4845 rounds down, and 0.459 rounds up
    given:
      coverage: life
      life_years: 40000
      presumptive_loss_ratio: 0.5447
      prima_facie_rate: 0.51
      earned_premium: 10000
      incurred_claims: [4947,   4947,   4947,   4447,  4447, 4447]
      proposed_rate:   [0.4844, 0.4845, 0.4846, 0.459, 0.46, 0.461]
    findings: {maximum_rate: [pass, pass, fail, pass, pass, fail]}
  - name: Either side of a 45% loss ratio
    given:
      coverage: life
      credibility_basis: claim_count
      claim_count: 200
      life_years: 1800
      earned_premium: 10000
      incurred_claims: [4499, 4500, 4501]
    expect: {credibility: [0.25, 1, 1]}
    findings: {credibility_basis: [fail, pass, pass]}
  - name: The reading that life coverage never counts claims
    given:
      coverage: [life, disability_14_day]
      claim_count_for_life: never
      credibility_basis: claim_count
      claim_count: 200
      life_years: 1800
      earned_premium: 10000
      incurred_claims: 6000
    expect: {credibility: [0.25, 1]}
    findings: {credibility_basis: [fail, pass]}
  - name: The fewest years that reach full credibility   # with 2025, the latest year, as given
    given: {coverage: life, year: 2025, life_years: [40001, 40000, 39999, 20000, 19999]}
    experience:
      - {year: 2022, life_years: 50000}
      - {year: 2023, life_years: 0}
      - {year: 2024, life_years: 20000}
    expect: {experience_years: [1, 1, 2, 2, 3], credibility: [1, 1, 1, 1, 0.95]}
  - name: An elected credibility shortens the period
    given: {coverage: life, elected_credibility: [24%, 25%, 50%, 51%, 70%, 71%]}
    experience:
      - {year: 2023, life_years: 6000}
      - {year: 2024, life_years: 6000}
      - {year: 2025, life_years: 6000}
    expect: {experience_years: [1, 1, 1, 2, 2, 3], credibility: [0.5, 0.5, 0.5, 0.7, 0.7, 0.8]}
    findings: {elected_credibility: [fail, pass, pass, pass, pass, pass]}
  - name: The .40 row, where it is read as present
    given:
      table_row_40: present
      coverage: [life, life, life, disability_14_day, disability_14_day, disability_14_day,
                 disability_30_day, disability_30_day, disability_30_day]
      life_years: [3599, 3600, 3601, 280, 281, 282, 418, 419, 420]
    expect: {credibility: [0.35, 0.40, 0.40, 0.35, 0.40, 0.40, 0.35, 0.40, 0.40]}
  - name: The .40 row of claims, where it is read as present
    given:
      table_row_40: present
      credibility_basis: claim_count
      earned_premium: 100
      incurred_claims: 50
      claim_count: [17, 18, 19]
    expect: {credibility: [0.35, 0.40, 0.40]}
  - name: A filer who used the .40 row
    given: {coverage: life, life_years: 3600, submitted.credibility: [0.35, 0.40, 0.45]}
    findings: {submitted.credibility: [pass, review, fail]}
  - name: Life figures from class and plan   # 0.61 x 1.6230; 0.87 x 1.5517; 0.68 x 1.7059
    given:
      coverage: life
      plan_type: [closed_end, closed_end, line_of_credit, credit_union_open_end, line_of_credit]
      class_of_business: [B, A, D, C, C]
      insured_lives: [single, joint, joint, joint, single]
    expect:
      presumptive_loss_ratio: [0.5447, 0.5424, 0.5431, 0.5435, unknown]
      prima_facie_rate: [0.51, 0.99003, 1.349979, 1.160012, unknown]
  - name: Disability figures from class
    given: {coverage: disability_30_day, class_of_business: [A, E], insured_lives: [single, joint]}
    expect: {presumptive_loss_ratio: [0.5873, 0.6864], prima_facie_rate: unknown}
  - name: 180 days after 31 December   # 29 June, or 28 June in a leap year
    given:
      coverage: life
      life_years: 40000
      presumptive_loss_ratio: 0.5447
      earned_premium: 100
      incurred_claims: 30
      year:     [2025,       2025,       2025,       2023,       2023]
      filed_on: [2026-06-28, 2026-06-29, 2026-06-30, 2024-06-28, 2024-06-29]
    findings: {filing_deadline: [pass, pass, fail, pass, fail]}
  - name: An elected credibility, reached in one year
    given: {coverage: life, elected_credibility: 50%, elected_period: [~, shortest, three_years], submitted.credibility: 0.80}
    experience:
      - {year: 2023, life_years: 6000}
      - {year: 2024, life_years: 6000}
      - {year: 2025, life_years: 6000}
    expect: {experience_years: [1, 1, 3], credibility: [0.5, 0.5, 0.8]}
    findings: {submitted.credibility: [review, fail, pass]}
  - name: An upward deviation short of the elected credibility   # 0.5 x 0.9 + 0.5 x 0.5 = 0.7
    given:
      coverage: life
      life_years: 5600
      earned_premium: 100
      incurred_claims: 90
      presumptive_loss_ratio: 0.5
      elected_credibility: [45%, 50%, 55%]
    findings: {upward_under_elected: [none, none, note]}
  - name: A year that has not ended
    given: {coverage: life, life_years: 5600, year: 2025, filed_on: [2025-12-31, 2026-01-01]}
    findings: {full_years: [review, pass]}
  - name: A given figure against Table 1
    given:
      coverage: life
      class_of_business: B
      plan_type: closed_end
      insured_lives: single
      presumptive_loss_ratio: [40%, 0.5447]
      prima_facie_rate: [0.51, 0.90]
    findings: {given.presumptive_loss_ratio: [review, none], given.prima_facie_rate: [none, review]}
  - name: The day of the amendment
    given: {filed_on: [2002-01-08, 2002-01-09, 2002-01-10]}
    findings: {rule.in_force: [missing, none, none]}
  - name: Every bracket of life years, life
    given:
      coverage: life
      life_years: [
        1799, 1800, 1801,   2399, 2400, 2401,   2999, 3000, 3001,   4599, 4600, 4601,
        5599, 5600, 5601,   6599, 6600, 6601,   7599, 7600, 7601,   9599, 9600, 9601,
        11599, 11600, 11601,   14599, 14600, 14601,   17599, 17600, 17601,   20599, 20600, 20601,
        25599, 25600, 25601,   30599, 30600, 30601,   39999, 40000, 40001]
    expect:
      credibility: &below-at-above [
        0.00, 0.25, 0.25,   0.25, 0.30, 0.30,   0.30, 0.35, 0.35,   0.35, 0.45, 0.45,
        0.45, 0.50, 0.50,   0.50, 0.55, 0.55,   0.55, 0.60, 0.60,   0.60, 0.65, 0.65,
        0.65, 0.70, 0.70,   0.70, 0.75, 0.75,   0.75, 0.80, 0.80,   0.80, 0.85, 0.85,
        0.85, 0.90, 0.90,   0.90, 0.95, 0.95,   0.95, 1.00, 1.00]
  - name: Every bracket of life years, 14-day disability
    given:
      coverage: disability_14_day
      life_years: [
        140, 141, 142,   187, 188, 189,   233, 234, 235,   358, 359, 360,
        437, 438, 439,   515, 516, 517,   593, 594, 595,   749, 750, 751,
        905, 906, 907,   1140, 1141, 1142,   1374, 1375, 1376,   1608, 1609, 1610,
        1999, 2000, 2001,   2390, 2391, 2392,   3124, 3125, 3126]
    expect:
      credibility: *below-at-above
  - name: Every bracket of life years, 30-day disability
    given:
      coverage: disability_30_day
      life_years: [
        208, 209, 210,   278, 279, 280,   348, 349, 350,   534, 535, 536,
        650, 651, 652,   766, 767, 768,   883, 884, 885,   1115, 1116, 1117,
        1348, 1349, 1350,   1697, 1698, 1699,   2046, 2047, 2048,   2394, 2395, 2396,
        2976, 2977, 2978,   3557, 3558, 3559,   4650, 4651, 4652]
    expect:
      credibility: *below-at-above
  - name: Every bracket of claims
    given:
      coverage: life
      credibility_basis: claim_count
      earned_premium: 100
      incurred_claims: 50
      claim_count: [
        8, 9, 10,   11, 12, 13,   14, 15, 16,   22, 23, 24,
        27, 28, 29,   32, 33, 34,   37, 38, 39,   47, 48, 49,
        57, 58, 59,   72, 73, 74,   87, 88, 89,   102, 103, 104,
        127, 128, 129,   152, 153, 154,   199, 200, 201]
    expect:
      credibility: *below-at-above
  - name: Only calendar years are what the rule counts
    given: {period_start: [2025-01, 2024-07], period_end: [2025-12, 2025-06], life_years: 1000}
    findings: {data.calendar_years: [none, review]}
  - name: The credibility sought is full unless a lower one is elected, and never under 25%
    given: {elected_credibility: [~, 24%]}
    expect: {credibility_sought: [1, 0.25]}
  - name: Full credibility ends the period under either reading
    given: {coverage: life, elected_period: three_years}
    experience:
      - {year: 2024, life_years: 100}
      - {year: 2025, life_years: 40000}
    expect: {experience_years: 1}
  - name: A filer who used the wrong number of years
    given: {coverage: life, year: 2025, life_years: [40000, 100], submitted.experience_years: [2, 1]}
    experience:
      - {year: 2023, life_years: 100}
      - {year: 2024, life_years: 100}
    expect:
      experience_years: [1, 3]
      message.submitted.experience_years: [Two were used, Only the latest was used]
  - name: A filer who left out the 1.2   # 0.51 x (1 + 0.70 - 0.5447)
    given: {coverage: life, life_years: 40000, presumptive_loss_ratio: 0.5447, prima_facie_rate: 0.51,
            earned_premium: 100, incurred_claims: 70, submitted.maximum_rate: 0.589203}
    expect: {message.submitted.maximum_rate: applied as it stands}
  - name: A filer who interpolated under the first bracket, and the comparison   # half or a third of 0.25
    given:
      coverage:              [life,       disability_14_day, disability_30_day, life]
      credibility_basis:     [life_years, life_years,        life_years,        claim_count]
      life_years:            [900,        70.5,              104.5,             ~]
      submitted.credibility: [0.125000,   0.125000,          0.125000,          0.083333]
      claim_count: 3
      earned_premium: 100
      incurred_claims: 50
    expect:
      credibility: 0
      message.submitted.credibility: The table was interpolated
      comparison.life_years.full: [40000,          3125,           4651,           not_applicable]
      comparison.claims.full:     [not_applicable, not_applicable, not_applicable, 200]
  - name: Table 1, closed-end life   # 0.61 x 1.6230; 0.51 x 1.7451
    given:
      coverage: life
      plan_type: closed_end
      class_of_business: [A,      B,      C,      D,      E,      A,     B,     C,     D,     E]
      insured_lives:     [single, single, single, single, single, joint, joint, joint, joint, joint]
    expect:
      presumptive_loss_ratio: [0.5447, 0.5447, 0.5447, 0.5447, 0.5447, 0.5424, 0.5424, 0.5424, 0.5424, 0.5424]
      prima_facie_rate: [0.61, 0.51, 0.51, 0.51, 0.51, 0.99003, 0.890001, 0.890001, 0.890001, 0.890001]
  - name: Table 1, life on a line of credit   # 0.87 x 1.5517
    given:
      coverage: life
      plan_type: line_of_credit
      class_of_business: [A,      B,      D,      E,      A,     B,     D,     E]
      insured_lives:     [single, single, single, single, joint, joint, joint, joint]
    expect:
      presumptive_loss_ratio: [0.5471, 0.5471, 0.5471, 0.5471, 0.5431, 0.5431, 0.5431, 0.5431]
      prima_facie_rate: [0.87, 0.87, 0.87, 0.87, 1.349979, 1.349979, 1.349979, 1.349979]
  - name: Table 1, open-end life at a credit union
    given: {coverage: life, plan_type: credit_union_open_end, class_of_business: C, insured_lives: single}
    expect: {presumptive_loss_ratio: 0.5460, prima_facie_rate: 0.68}
  - name: Table 1, disability
    given:
      coverage: disability_14_day
      class_of_business: [A,      B,      C,      D,      E,      A,     B,     C,     D,     E]
      insured_lives:     [single, single, single, single, single, joint, joint, joint, joint, joint]
    expect:
      presumptive_loss_ratio: [0.5873, 0.5634, 0.5913, 0.5964, 0.5491, 0.7341, 0.7043, 0.7391, 0.7458, 0.6864]
  - name: A filer who averaged the life years of two years
    given: {coverage: life, submitted.total_life_years: 2000}
    experience: [{year: 2024, life_years: 3000}, {year: 2025, life_years: 1000}]
    expect: {message.submitted.total_life_years: were averaged}
  - name: Half a year that was doubled is no average of years
    given: {coverage: life, submitted.total_life_years: 2000}
    experience: [{year: Jan 2025 - Jun 2025, life_years: 1000}]
    expect: {message.submitted.total_life_years: without were averaged}
  - name: No more years are said to be used than the filing has
    given: {coverage: life, life_years: 100, year: [2025, 2024, 2024, 2023], submitted.experience_years: [2, 2, 3, 3]}
    experience: [{year: 2025, life_years: 40000}]
    expect:
      message.submitted.experience_years: [without Two were, Two were, without fewer suffice, fewer suffice]
  - name: Renewal of a downward deviation   # the new case rate is 0.50 x (1 - 0.20) = 0.40, and 110% of it is 0.44
    given:
      coverage: life
      life_years: 40000
      presumptive_loss_ratio: 0.55
      prima_facie_rate: 0.50
      earned_premium: 100
      incurred_claims: 35
      current_deviation: downward
      current_rate:  [0.44, 0.44, 0.4399, 0.4399, 0.4399, 0.39, 0.39]
      proposed_rate: [0.40, 0.44, 0.4399, 0.44,   0.40,   0.40, 0.401]
    expect:
      new_case_rate: 0.40
      maximum_rate: 0.40
      reduction_required: [true, true, false, false, false, false, false]
    findings: {maximum_rate: [pass, fail, review, fail, pass, pass, fail], filing_deadline: none}
  - name: A downward deviation may end   # 0.50 x 0.95 = 0.475 on the line; 0.50 x 1.06 = 0.53
    given:
      coverage: life
      life_years: 40000
      presumptive_loss_ratio: 0.55
      earned_premium: 10000
      current_deviation: downward
      current_rate: 0.45
      prima_facie_rate: [0.50, 0.50, 0.50,  0.50, 0.50, 0.504, 0.506, 0.506]
      incurred_claims:  [4999, 5000, 5000,  5001, 6000, 5000,  5000,  5000]
      proposed_rate:    [0.50, 0.50, 0.501, 0.50, 0.53, 0.504, 0.51,  0.511]
    findings: {maximum_rate: [fail, review, fail, pass, pass, review, review, fail]}
  - name: Renewal of an upward deviation   # the new case rate is 0.50 x (1 + 1.2 x 0.35) = 0.71, and 110% of it is 0.781
    given:
      coverage: life
      life_years: 40000
      presumptive_loss_ratio: 0.55
      prima_facie_rate: 0.50
      earned_premium: 100
      incurred_claims: 90
      current_deviation: upward
      current_rate:  [0.64, 0.65, 0.65, 0.71, 0.78, 0.781]
      proposed_rate: [0.71, 0.71, 0.65, 0.71, 0.78, 0.781]
    expect: {maximum_rate: [0.71, 0.65, 0.65, 0.71, 0.71, 0.71], increase_barred: [false, true, true, false, false, false]}
    findings:
      maximum_rate: [pass, not_applicable, not_applicable, pass, review, fail]
      upward_increase: [not_applicable, fail, pass, not_applicable, not_applicable, not_applicable]
      termination_deadline: not_applicable
  - name: An upward rate rises from exactly 10%   # 0.50 x (1 + 1.2 x 0.45) = 0.77 = 1.1 x 0.70; 0.7694 rounds to it
    given:
      coverage: life
      life_years: 40000
      presumptive_loss_ratio: 0.55
      prima_facie_rate: 0.50
      earned_premium: 1000
      current_deviation: upward
      incurred_claims: [1000, 1000,   999,  999]
      current_rate:    [0.70, 0.7001, 0.70, 0.70]
      proposed_rate:   [0.77, 0.77,   0.77, 0.771]
    findings: {upward_increase: [not_applicable, fail, review, fail]}
  - name: A rate that must fall only before rounding   # 0.396 rounds to 0.40; 1.1 x 0.396 = 0.4356
    given: {coverage: life, life_years: 40000, presumptive_loss_ratio: 0.55, prima_facie_rate: 0.50, earned_premium: 1000,
            incurred_claims: 342, current_deviation: downward, current_rate: [0.439, 0.44], proposed_rate: 0.439}
    findings: {maximum_rate: [review, fail]}
  - name: A rate that must fall, exact or to the cent   # 1.1 x 0.38 = 0.418
    given: {coverage: life, life_years: 40000, presumptive_loss_ratio: 0.55, prima_facie_rate: 0.50, earned_premium: 100,
            incurred_claims: 31, current_deviation: downward, current_rate: 0.42, proposed_rate: 0.42}
    findings: {maximum_rate: fail}
  - name: Each deadline belongs to its own kind of filing
    given: {coverage: life, year: 2025, life_years: 40000, presumptive_loss_ratio: 0.55, earned_premium: 100,
            incurred_claims: 31, current_deviation: [none, downward, upward]}
    expect:
      filing_due_on: [2026-06-29, not_applicable, 2026-06-29]
      termination_due_on: [not_applicable, not_applicable, 2026-06-29]
      upward_deviation_ends: [not_applicable, not_applicable, true]
      increase_barred: [not_applicable, not_applicable, false]
  - name: An upward deviation must end, however near the rate is   # 180 days after 31 December is 29 June
    given:
      coverage: life
      year: 2025
      life_years: 40000
      presumptive_loss_ratio: 0.55
      prima_facie_rate: 0.50
      earned_premium: 10000
      current_deviation: upward
      current_rate:    [0.53,       0.53,       0.60,       0.53,       0.53]
      incurred_claims: [6000,       5999,       5999,       5999,       5999]
      proposed_rate:   [0.53,       0.53,       0.50,       0.50,       0.50]
      effective_on:    [2026-06-30, 2026-06-29, 2026-06-30, 2026-06-30, 2026-06-30]
      redetermined_on: [~,          ~,          ~,          2026-06-29, 2026-06-30]
    findings:
      maximum_rate: [pass, fail, pass, pass, pass]
      termination_deadline: [not_applicable, pass, fail, fail, review]
      reduction_deadline: not_applicable
  - name: 180 days after a redetermination   # from 1 July, 28 December
    given:
      coverage: life
      year: 2025
      life_years: 40000
      presumptive_loss_ratio: 0.55
      prima_facie_rate: 0.50
      earned_premium: 100
      current_deviation: downward
      redetermined_on: 2026-07-01
      incurred_claims: [35,         35,         35,         34.2,       31,         34.2]
      current_rate:    [0.44,       0.44,       0.43,       0.439,      0.42,       0.44]
      filed_on:        [2026-12-28, 2026-12-29, 2026-12-29, 2026-12-29, 2026-12-29, 2026-12-29]
    findings: {reduction_deadline: [pass, fail, not_applicable, review, fail, fail]}
  - name: A rate in force that belies the stated deviation
    given:
      coverage: life
      prima_facie_rate:  [0.50,     0.50,     0.50,   0.50,   0.504, 0.506, 0.506]
      current_deviation: [downward, downward, upward, upward, ~,     none,  ~]
      current_rate:      [0.49,     0.50,     0.50,   0.51,   0.504, 0.51,  0.511]
    findings: {current_deviation: [pass, review, review, pass, pass, pass, review]}
  - name: Multi-state experience needs approval, and must be the more credible
    given:
      coverage: life
      multi_state_approved:  [~,    false, true, true]
      life_years:            [1800, 1800,  9599, 9600]
      nationwide.life_years: 9600
    expect:
      credibility: [0.25, 0.25, 0.65, 0.65]
      same_period_credibility: [not_applicable, not_applicable, not_applicable, 0.65]
    findings: {multi_state_credibility: [none, none, pass, fail]}
  - name: Multi-state claims, against California's that reach as far in more years
    given: {coverage: life, multi_state_approved: true, credibility_basis: claim_count}
    experience:
      - {year: 2024, scope: state, claim_count: 100}
      - {year: 2025, scope: state, claim_count: 100}
      - {year: 2025, scope: nationwide, claim_count: 200, earned_premium: 100, incurred_claims: 60}
    expect: {actual_loss_ratio: 0.6, california_credibility: 1, same_period_credibility: 0.80}
    findings: {multi_state_credibility: review}
  - name: Between two terms of Table 2A, and outside it   # (16.01 + 23.46) / 2
    given:
      coverage: disability_14_day
      retroactive: false
      premium_mode: single_premium
      term_months:       [18,         11,         121,        12,         12,         12]
      class_of_business: [A,          A,          A,          B,          A,          A]
      insured_lives:     [single,     single,     single,     single,     joint,      single]
      plan_type:         [closed_end, closed_end, closed_end, closed_end, closed_end, line_of_credit]
    expect: {prima_facie_rate: [19.735, unknown, unknown, unknown, unknown, unknown]}
  - name: A rate above an interpolated one is for review
    given: {coverage: disability_14_day, class_of_business: A, insured_lives: single, plan_type: closed_end,
            retroactive: false, premium_mode: single_premium, life_years: 0, term_months: [18, 24], proposed_rate: 23.50}
    findings: {maximum_rate: [review, fail]}
  - name: Table 2A, single premium, non-retroactive 14-day
    given: {coverage: disability_14_day, retroactive: false, premium_mode: single_premium, class_of_business: A,
            insured_lives: single, plan_type: closed_end, term_months: [12, 24, 36, 48, 60, 72, 84, 96, 108, 120]}
    expect: {prima_facie_rate: [16.01, 23.46, 29.84, 35.32, 39.72, 43.58, 46.63, 49.52, 52.07, 54.45]}
  - name: Table 2A, single premium, non-retroactive 30-day
    given: {coverage: disability_30_day, retroactive: false, premium_mode: single_premium, class_of_business: A,
            insured_lives: single, plan_type: closed_end, term_months: [12, 24, 36, 48, 60, 72, 84, 96, 108, 120]}
    expect: {prima_facie_rate: [7.97, 13.07, 17.51, 21.29, 24.46, 27.24, 29.78, 32.28, 33.89, 36.12]}
  - name: Table 2A, single premium, retroactive 14-day
    given: {coverage: disability_14_day, retroactive: true, premium_mode: single_premium, class_of_business: A,
            insured_lives: single, plan_type: closed_end, term_months: [12, 24, 36, 48, 60, 72, 84, 96, 108, 120]}
    expect: {prima_facie_rate: [19.29, 27.00, 33.06, 39.30, 44.32, 48.35, 52.12, 55.27, 57.96, 60.38]}
  - name: Table 2A, single premium, retroactive 30-day
    given: {coverage: disability_30_day, retroactive: true, premium_mode: single_premium, class_of_business: A,
            insured_lives: single, plan_type: closed_end, term_months: [12, 24, 36, 48, 60, 72, 84, 96, 108, 120]}
    expect: {prima_facie_rate: [10.80, 17.11, 21.44, 25.26, 28.49, 31.32, 33.70, 36.25, 38.31, 39.90]}
  - name: Table 2A, monthly premium, non-retroactive 14-day
    given: {coverage: disability_14_day, retroactive: false, premium_mode: monthly_premium, class_of_business: A,
            insured_lives: single, plan_type: closed_end, term_months: [12, 24, 36, 48, 60, 72, 84, 96, 108, 120]}
    expect: {prima_facie_rate: [2.49, 1.92, 1.67, 1.51, 1.38, 1.28, 1.19, 1.12, 1.06, 1.01]}
  - name: Table 2A, monthly premium, non-retroactive 30-day
    given: {coverage: disability_30_day, retroactive: false, premium_mode: monthly_premium, class_of_business: A,
            insured_lives: single, plan_type: closed_end, term_months: [12, 24, 36, 48, 60, 72, 84, 96, 108, 120]}
    expect: {prima_facie_rate: [1.24, 1.07, 0.98, 0.91, 0.85, 0.80, 0.76, 0.73, 0.69, 0.67]}
  - name: Table 2A, monthly premium, retroactive 14-day
    given: {coverage: disability_14_day, retroactive: true, premium_mode: monthly_premium, class_of_business: A,
            insured_lives: single, plan_type: closed_end, term_months: [12, 24, 36, 48, 60, 72, 84, 96, 108, 120]}
    expect: {prima_facie_rate: [3.00, 2.21, 1.85, 1.68, 1.54, 1.42, 1.33, 1.25, 1.18, 1.12]}
  - name: Table 2A, monthly premium, retroactive 30-day
    given: {coverage: disability_30_day, retroactive: true, premium_mode: monthly_premium, class_of_business: A,
            insured_lives: single, plan_type: closed_end, term_months: [12, 24, 36, 48, 60, 72, 84, 96, 108, 120]}
    expect: {prima_facie_rate: [1.68, 1.40, 1.20, 1.08, 0.99, 0.92, 0.86, 0.82, 0.78, 0.74]}
  - name: A held rate that is rounded up to the cent is for review   # the new case rate is 0.71
    given: {coverage: life, life_years: 40000, presumptive_loss_ratio: 0.55, prima_facie_rate: 0.50, earned_premium: 100,
            incurred_claims: 90, current_deviation: upward, current_rate: [0.654, 0.656, 0.656],
            proposed_rate: [0.654, 0.66, 0.661]}
    findings: {upward_increase: [pass, review, fail]}
  - name: The unit is that of the table from which the rate comes
    given:
      coverage: [life, disability_14_day, disability_14_day, disability_14_day]
      term_months: [~, 12, 12, 11]
      premium_mode: [~, single_premium, monthly_premium, monthly_premium]
      class_of_business: A
      insured_lives: single
      plan_type: closed_end
    expect: {rate_unit: [life, single_premium, monthly_premium, not_applicable]}
  - name: The limits of what a filing may give
    expect:
      accepts.proposed_rate: 0
      refuses.proposed_rate: -0.01
      accepts.presumptive_loss_ratio: [1%, 99%]
      refuses.presumptive_loss_ratio: [0%, 100%]
      accepts.prima_facie_rate: 0.01
      refuses.prima_facie_rate: 0
      accepts.current_rate: 0.01
      refuses.current_rate: 0
      accepts.term_months: 1
      refuses.term_months: 0
  - name: A filer's own words on the standard for full credibility
    given: {coverage: life, stated_full_standard: [~, 199, 200, 201, 40000, 4651]}
    findings: {stated_standard_agrees: [none, review, pass, review, pass, review]}
