format: 1
id: us-commercial-mlr
title: Federal minimum medical loss ratio, commercial markets
jurisdiction: Federal
takes_short_names: true
line: Health
authority: {citation: 45 CFR 158.210-158.240, kind: regulation}
summary: >-
  {years_aggregated:words} years of claims and quality improvement, over premium less taxes and fees, must reach
  {smaller_market_minimum} or {large_group_minimum}. A small block is not weighted: points are added to its ratio, and
  more of them where deductibles are high. A shortfall is paid back as a rebate.

sources:
  - title: 45 CFR 158.103, 158.140 and 158.210-158.240, with the amendment of 90 FR 4541 (2025-01-15)
    kind: text
    dated: eCFR of January 2025
    address: github.com/AlextheYounga/ecfr
  - {title: CMS instructions for the reporting form, kind: text, dated: reporting year 2015}
unverified:
  - The provisions for student, mini-med and expatriate business were not read. Do not use this standard for them.
  - Reporting years up to {last_early_year:plain} are aggregated in another way, and get no verdict.
  - The date on which a rebate is due is checked only for reporting years after {last_year_due_otherwise:plain}.
  - That nothing is rounded before the final ratio rests on the instructions for 2015.
  - How the reporting form rounds each year's ratio in the limit on a rebate was not read. It is not rounded here.
  - Claims, premium, taxes and fees are taken as the filing gives them. What belongs in each is not checked.
versions:
  - {name: The rule as amended to January 2025}

parameters:
  years_aggregated:
    label: Years of experience
    value: 3
    about: Three steps below each pick one of these years.
    cite: 45 CFR 158.231(a)
    basis: text
  partly_credible_at: {label: Life years for partial credibility, value: 1000, cite: 45 CFR 158.230(c), basis: text}
  full_credibility_at: {label: Life years for full credibility, value: 75000, cite: 45 CFR 158.230(c), basis: text}
  large_group_minimum: {label: Minimum in the large group market, value: 85%, cite: 45 CFR 158.210, basis: text}
  smaller_market_minimum:
    label: Minimum in the individual and small group markets
    value: 80%
    cite: 45 CFR 158.210
    basis: text
  least_deductible:
    label: Average deductible from which the table applies
    value: 2500
    cite: 45 CFR 158.232(c)
    basis: text
  decimals:
    label: Decimals of the adjusted ratio
    value: 3
    cite: 45 CFR 158.230(a); CMS instructions for 2015
    basis: text
  last_early_year:
    label: Last reporting year that is aggregated in another way
    value: 2012
    cite: 45 CFR 158.220(c)
    basis: text
  first_year_of_election:
    label: First reporting year in which risk adjustment may be put in premium
    value: 2026
    cite: 45 CFR 158.103, 158.140(b)(4)(ii)
    basis: text
  qualifying_share:
    label: Net risk adjustment, as a share of premium, from which it may be put in premium
    value: 50%
    cite: 45 CFR 158.103
    basis: text
  last_year_due_otherwise:
    label: Last reporting year for which no due date is asserted
    value: 2013
    about: A copy of 45 CFR 158.241 gives another date for that year.
    basis: ours
  due_month: {label: Month in which a rebate is due, value: 9, cite: 45 CFR 158.240(e), basis: text}
  due_day: {label: Day on which a rebate is due, value: 30, cite: 45 CFR 158.240(e), basis: text}

may_be_negative: [earned_premium]
use: [restated-experience, disclosures]
calendar_years:
  about: A reporting year is a calendar year.
  cite: 45 CFR 158.103
  basis: text
headline: [credibility_adjustment, credibility_class, loss_ratio, adjusted_loss_ratio, minimum_loss_ratio, rebate]
rate: {supported: [rebate]}

inputs:
  market:
    label: Market
    type: choice
    choices: [individual, small_group, large_group, merged]
    choices_in_words: {merged: merged individual and small group}
    about: Where the state merges the individual and small group markets, give the experience of both.
  state_minimum:
    label: The state's own minimum loss ratio
    type: ratio
    above: 0
    max: 1
    about: Only where the state has one. It takes the place of the federal minimum.
  average_deductible:
    label: Average deductible
    type: money
    min: 0
  elects_factor_of_one:
    label: The issuer elects a deductible factor of 1.000
    type: flag
    default: false
  had_a_year_without_business:
    label: In one of the three years there was no business
    type: flag
    default: false
  rebate_paid:
    label: Rebate paid or to be paid
    type: money
    min: 0
  rebate_paid_on:
    label: Date on which the rebate was or will be paid
    type: date
    optional: true
  risk_adjustment_in_premium:
    label: The issuer elects to put risk adjustment in premium
    type: flag
    default: false
    about: >-
      From reporting year {first_year_of_election:plain}, where net risk adjustment is {qualifying_share} of premium or
      more. Give it in its own column all the same.
  limits_rebate:
    label: The issuer limits the rebate to what is outstanding for the three years
    type: flag
    default: false

columns:
  quality_improvement:
    label: Quality improvement
    type: money
    min: 0
    about: Give 0 if there was none.
    titles: [quality improvement expenses, quality expenses, QI, QIA]
  taxes_and_fees:
    label: Taxes and fees
    type: money
    about: Give 0 if there were none.
  risk_adjustment_received:
    label: Risk adjustment received
    type: money
    optional: true
    default: 0
    about: It is net, and negative when paid. Give premium and claims before it.
    titles: [risk adjustment, risk adj, risk transfer, RA transfer]
    signs:
      plus: &received [received, receipt, receipts, receivable, receivables, recoveries, recovery, recoverable, recovered]
      minus: &paid [paid, payable, payables, charge, charges]
      neutral: &program
        [aca, federal, state, hhs, cms, program, programs, transfer, transfers, payment, payments, transitional]
  reinsurance_received:
    label: Reinsurance received
    type: money
    optional: true
    default: 0
    about: It is what the reinsurance program pays the issuer. Give premium and claims before it.
    titles: [reinsurance, reins]
    signs: {plus: *received, minus: [repaid], neutral: *program, is_seldom_negative: true}
  risk_corridors_received:
    label: Risk corridors received
    type: money
    optional: true
    default: 0
    about: It is net, and negative when paid. Give premium and claims before it.
    titles: [risk corridors]
    signs: {plus: *received, minus: *paid, neutral: *program}
  rebates_applied:
    label: Rebates applied
    type: money
    min: 0
    optional: true
    default: 0
    about: It is the part of earlier rebates that was applied to this year. Only a limited rebate needs it.
    titles: [rebates already applied, prior rebates applied, MLR rebates applied, rebate liability paid]
  numerator:
    label: Claims and quality improvement
    type: money
    about: The risk programs adjust claims, under 45 CFR 158.140(b)(4)(ii).
    formula: >-
      developed_claims + quality_improvement - reinsurance_received - risk_corridors_received
      if risk_adjustment_in_premium else
      developed_claims + quality_improvement - reinsurance_received - risk_corridors_received - risk_adjustment_received
  denominator:
    label: Premium less taxes and fees
    type: money
    formula: >-
      earned_premium + risk_adjustment_received - taxes_and_fees if risk_adjustment_in_premium
      else earned_premium - taxes_and_fees

tables:
  base_table:
    label: Base credibility factor, by life years
    about: Linear between rows.
    cite: 45 CFR 158.232(b)
    basis: text
    columns: [life_years, factor]
    rows:
      - [partly_credible_at, 0.083]
      - [ 2500, 0.052]
      - [ 5000, 0.037]
      - [10000, 0.026]
      - [25000, 0.016]
      - [50000, 0.012]
      - [full_credibility_at, 0]
  deductible_table:
    label: Deductible factor
    about: Linear between rows. Under ${least_deductible} the factor is 1.000.
    cite: 45 CFR 158.232(c)
    basis: text
    columns: [deductible, factor]
    rows:
      - [least_deductible, 1.164]
      - [ 5000, 1.402]
      - [10000, 1.736]

steps:
  experience_period:
    label: Experience used
    type: rows
    about: The reporting year is the last in the data.
    when: not given(year) or last_year(state_rows) > last_early_year
    formula: latest_years(state_rows, years_aggregated)
    cite: 45 CFR 158.231(a)
    basis: text
    mistakes:
      - {formula: "latest_years(state_rows, 1)", cause: Only the latest year was counted.}
      - {formula: state_rows, cause: "More than {years_aggregated:words} years were counted."}
  total_life_years:
    label: Life years
    type: number
    formula: total(life_years, experience_period)
    cite: 45 CFR 158.231(a)
    basis: text
    mistakes:
      - {formula: 12 * total_life_years, cause: Member months were counted as life years.}
  credibility_class:
    label: Class of credibility
    type: choice
    choices: [not_credible, partial, full]
    choices_in_words: {partial: partly credible, full: fully credible}
    in_opening: With {total_life_years} life years, the experience is {credibility_class}.
    formula: >-
      "not_credible" if total_life_years < partly_credible_at
      else "partial" if total_life_years < full_credibility_at else "full"
    cite: 45 CFR 158.230(c)
    basis: text
  loss_ratio:
    label: Medical loss ratio, unadjusted
    type: ratio
    formula: total(numerator, experience_period) / total(denominator, experience_period)
    cite: &part 45 CFR 158.210-158.240
    basis: text
    mistakes:
      - formula: >-
          total(developed_claims + quality_improvement, experience_period)
          / total(earned_premium - taxes_and_fees + risk_adjustment_received + reinsurance_received
          + risk_corridors_received, experience_period)
        only_if: given(risk_adjustment_received) or given(reinsurance_received) or given(risk_corridors_received)
        cause: The risk programs were put in premium; they adjust claims.
      - formula: total(numerator - quality_improvement, experience_period) / total(denominator, experience_period)
        cause: Quality improvement was left out.
      - formula: total(numerator, experience_period) / total(denominator + taxes_and_fees, experience_period)
        cause: Taxes and fees were not taken off the premium.
  federal_minimum:
    label: Federal minimum
    in_opening: The federal minimum is {federal_minimum}.
    type: ratio
    formula: large_group_minimum if market == "large_group" else smaller_market_minimum
    cite: 45 CFR 158.210
    basis: text
  minimum_loss_ratio:
    label: Minimum loss ratio
    type: ratio
    formula: state_minimum if given(state_minimum) else federal_minimum
    cite: 45 CFR 158.210, 158.211
    basis: text
  reporting_year:
    label: The reporting year
    type: rows
    formula: year_back(experience_period, 0)
    cite: 45 CFR 158.231(a)
    basis: text
  prior_year:
    label: The year before
    type: rows
    formula: year_back(experience_period, 1)
    cite: 45 CFR 158.231(a)
    basis: text
  second_prior_year:
    label: The year before that
    type: rows
    formula: year_back(experience_period, 2)
    cite: 45 CFR 158.231(a)
    basis: text
  smallest_year:
    label: Life years of the smallest of the three years
    type: number
    about: A year without experience is taken to have none.
    formula: >-
      min(total(life_years, reporting_year), total(life_years, prior_year), total(life_years, second_prior_year))
    basis: ours
  highest_yearly_ratio:
    label: Highest unadjusted ratio of the three years
    type: ratio
    when: smallest_year >= partly_credible_at
    formula: >-
      max(total(numerator, reporting_year) / total(denominator, reporting_year),
      total(numerator, prior_year) / total(denominator, prior_year),
      total(numerator, second_prior_year) / total(denominator, second_prior_year))
    cite: 45 CFR 158.232(d)(2), (f)
    basis: text
  adjustment_withheld:
    label: Every year was credible and under the minimum
    type: flag
    about: Where that is so, nothing is added.
    when: credibility_class == "partial"
    formula: smallest_year >= partly_credible_at and highest_yearly_ratio < minimum_loss_ratio
    cite: 45 CFR 158.232(d)
    basis: text
    mistakes:
      - {formula: "false", cause: "Points were added, though every year was credible and under the minimum."}
  base_factor:
    label: Base credibility factor
    type: ratio
    formula: interpolate(total_life_years, base_table, "life_years", "factor") if credibility_class == "partial" else 0
    cite: 45 CFR 158.232(b)
    basis: text
    mistakes:
      - formula: bracket(total_life_years, base_table, "life_years", "factor")
        when: credibility_class == "partial"
        cause: The table of life years was read by brackets; it is interpolated.
  deductible_factor:
    label: Deductible factor
    type: factor
    when: credibility_class == "partial"
    formula: >-
      1 if elects_factor_of_one or average_deductible < least_deductible
      else interpolate(average_deductible, deductible_table, "deductible", "factor")
    cite: 45 CFR 158.232(c)
    basis: text
    mistakes:
      - {formula: "1", cause: The deductible factor was left out.}
      - formula: bracket(average_deductible, deductible_table, "deductible", "factor")
        when: average_deductible > least_deductible and not elects_factor_of_one
        cause: The table of deductibles was read by brackets; it is interpolated.
      - formula: 1 + 0.164 * average_deductible / least_deductible
        when: average_deductible < least_deductible
        cause: The deductible factor was interpolated under ${least_deductible}, where it is 1.000.
  credibility_adjustment:
    label: Credibility adjustment
    type: ratio
    formula: 0 if credibility_class != "partial" or adjustment_withheld else base_factor * deductible_factor
    cite: 45 CFR 158.232(a), (d)
    basis: text
  adjusted_loss_ratio:
    label: Medical loss ratio, adjusted
    in_opening: >-
      The medical loss ratio is {loss_ratio}, or {adjusted_loss_ratio} with the credibility adjustment of
      {credibility_adjustment}. The
      minimum that applies is {minimum_loss_ratio}.
    type: ratio
    about: The sum is rounded to {decimals:words} decimals, and nothing before it.
    formula: round(loss_ratio + credibility_adjustment, decimals)
    cite: 45 CFR 158.230(a); CMS instructions for 2015
    basis: text
    mistakes:
      - formula: round(loss_ratio, decimals) + round(credibility_adjustment, decimals)
        cause: The two parts were rounded before they were added.
      - formula: loss_ratio + credibility_adjustment
        cause: The ratio was not rounded to {decimals:words} decimals.
  risk_adjustment_share:
    label: Net risk adjustment as a share of premium
    type: ratio
    only_if: risk_adjustment_in_premium
    formula: total(risk_adjustment_received, experience_period) / total(earned_premium, experience_period)
    cite: 45 CFR 158.103
    basis: text
  ratio_to_reach:
    label: Minimum less the credibility adjustment
    type: ratio
    only_if: limits_rebate
    formula: minimum_loss_ratio - credibility_adjustment
    cite: 45 CFR 158.240(d)
    basis: text
  outstanding_liability:
    label: Rebate liability outstanding for the three years
    in_opening: The issuer limits the rebate to the {outstanding_liability} that is outstanding for the three years.
    type: money
    only_if: limits_rebate
    about: >-
      Each year's is its premium less taxes and fees, times the shortfall of its own ratio, less the rebates already
      applied to it. No year is taken to count below 0.
    formula: >-
      max(0, total(ratio_to_reach * denominator - numerator - rebates_applied, reporting_year))
      + max(0, total(ratio_to_reach * denominator - numerator - rebates_applied, prior_year))
      + max(0, total(ratio_to_reach * denominator - numerator - rebates_applied, second_prior_year))
    cite: 45 CFR 158.240(d)
    basis: ours
  rebate_before_limit:
    label: Rebate before the limit
    type: money
    only_if: limits_rebate
    formula: max(0, minimum_loss_ratio - adjusted_loss_ratio) * max(0, latest(denominator, experience_period))
    cite: 45 CFR 158.240(c)
    basis: text
  rebate:
    label: Rebate
    type: money
    about: >-
      It is owed only on credible experience, since other experience is presumed to meet the minimum. It is taken never
      to be negative.
    formula: >-
      0 if credibility_class == "not_credible"
      else min(rebate_before_limit, outstanding_liability) if given(outstanding_liability)
      else max(0, minimum_loss_ratio - adjusted_loss_ratio) * max(0, latest(denominator, experience_period))
    cite: 45 CFR 158.230(d), 158.240
    basis: text
    mistakes:
      - formula: max(0, minimum_loss_ratio - adjusted_loss_ratio) * total(denominator, experience_period)
        when: credibility_class != "not_credible"
        only_if: not limits_rebate
        cause: The shortfall was applied to the premium of all the years, not of the latest.
      - formula: >-
          max(0, minimum_loss_ratio - adjusted_loss_ratio) * latest(denominator + taxes_and_fees, experience_period)
        when: credibility_class != "not_credible"
        only_if: not limits_rebate
        cause: Taxes and fees were not taken off the premium for the rebate.
  rebate_due_on:
    label: Date by which the rebate is due
    type: date
    when: given(year) and rebate > 0 and last_year(experience_period) > last_year_due_otherwise
    formula: date(last_year(experience_period) + 1, due_month, due_day)
    cite: 45 CFR 158.240(e)
    basis: text

checks:
  minimum_loss_ratio:
    label: The minimum is met, or the rebate is paid
    require: rebate <= 0 or (given(rebate_paid) and rebate_paid + min(0.5, rounding(rebate_paid)) >= rebate)
    otherwise: >-
      The adjusted ratio of {adjusted_loss_ratio} is under the minimum of {minimum_loss_ratio}, so a rebate of
      {rebate} is owed. The filing shows no rebate of that size.
    only_review:
      - when: limits_rebate and not given(rebates_applied) and years_spanned(experience_period) > 1
        say: The filing limits the rebate, and does not show the rebates that were already applied to each year.
    request: Please pay a rebate of {rebate} and file evidence of it, or show that none is owed.
    cite: *part
    basis: text
  rebate_on_time:
    label: The rebate is paid by {due_day} {due_month:month}
    when: rebate > 0 and (not given(year) or last_year(experience_period) > last_year_due_otherwise)
    unneeded: No rebate is owed, or it is for a reporting year up to {last_year_due_otherwise:plain}.
    require: rebate_paid_on <= date(last_year(experience_period) + 1, due_month, due_day)
    otherwise: The rebate is paid on {rebate_paid_on}, but it is due by {rebate_due_on}.
    request: Please explain why the rebate is paid after {rebate_due_on}.
    cite: 45 CFR 158.240(e)
    basis: text
  election_year:
    label: Risk adjustment is put in premium no earlier than {first_year_of_election:plain}
    only_if: risk_adjustment_in_premium
    require: last_year(experience_period) >= first_year_of_election
    otherwise: Before reporting year {first_year_of_election:plain}, risk adjustment adjusts claims and not premium.
    request: Please recalculate the ratio and the rebate with risk adjustment in claims.
    cite: 45 CFR 158.103, 158.140(b)(4)(ii)
    basis: text
  qualifying_issuer:
    label: Net risk adjustment is {qualifying_share} of premium or more
    only_if: risk_adjustment_in_premium
    require: risk_adjustment_share >= qualifying_share
    otherwise: >-
      Net risk adjustment received is {risk_adjustment_share} of premium, under the {qualifying_share} from which it may
      be put in premium.
    only_review:
      - when: risk_adjustment_share <= -qualifying_share
        say: The issuer pays that much on balance. Confirm whether the definition takes in a net payer.
    request: Please show that the issuer qualifies, or recalculate with risk adjustment in claims.
    cite: 45 CFR 158.103
    basis: text
  three_years:
    label: Each of the three years is given, where a missing one could cost the adjustment
    when: >-
      credibility_class == "partial" and smallest_year == 0 and loss_ratio < minimum_loss_ratio
      and total(1 if life_years < partly_credible_at else 0, experience_period) == 0
    unneeded: No year that is left out could change the adjustment.
    require: had_a_year_without_business
    severity: review
    otherwise: >-
      Fewer than three years are given. If each of the three had {partly_credible_at} life years and a ratio under
      the minimum, nothing may be added. Give each year by itself, or state that one had no business.
    to_filer: >-
      Fewer than three years are given. If each of the three had {partly_credible_at} life years and a ratio under the
      minimum, no credibility adjustment may be added.
    request: Was there business in each of the three years? Please give each year by itself, or state that one had none.
    basis: ours
  state_minimum:
    label: The state's minimum is not under the federal one
    when: given(state_minimum)
    unneeded: The filing states no minimum of the state's own.
    require: state_minimum >= federal_minimum
    severity: review
    otherwise: The filing uses a minimum of {state_minimum}, under the federal {federal_minimum}. Confirm its authority.
    to_filer: The filing uses a minimum of {state_minimum}, under the federal {federal_minimum}.
    request: On what authority is the lower minimum used? Please cite it, or use {federal_minimum}.
    basis: ours

notes:
  early_year:
    label: An early reporting year
    when: given(year) and last_year(state_rows) <= last_early_year
    severity: review
    say: >-
      Reporting years up to {last_early_year:plain} are aggregated in another way, which is not applied here. The ratio
      and the rebate are not recomputed.
    cite: 45 CFR 158.220(c)
    basis: text
  early_due_date:
    label: No due date is asserted for this reporting year
    only_if: given(rebate_paid_on)
    when: given(year) and rebate > 0 and last_year(experience_period) <= last_year_due_otherwise
    severity: review
    say: >-
      For this reporting year, a copy of 45 CFR 158.241 gives another date than {due_day} {due_month:month}. Whether the
      payment on {rebate_paid_on} was in time is not checked.
    request: Please show that the rebate was paid by the date that applied to this reporting year.
    basis: ours
  risk_programs:
    label: No risk adjustment is shown
    only_if: not given(risk_adjustment_received)
    when: market != "large_group"
    say: >-
      Risk adjustment, reinsurance and risk corridors adjust claims, and not premium. No risk adjustment is shown, so the
      claims are taken to be after it, and the premium before it.
    cite: 45 CFR 158.140(b)(4)(ii)
    basis: text
  no_deductible:
    label: Neither a deductible nor the election is given
    only_if: not given(average_deductible)
    when: credibility_class == "partial" and not elects_factor_of_one
    say: >-
      If the issuer elects a deductible factor of 1.000, give the input elects_factor_of_one as true. No average
      deductible is then needed.
    cite: 45 CFR 158.232(c)
    basis: text
  negative_premium:
    label: A negative premium
    when: total(min(0, earned_premium, denominator), experience_period) < 0
    say: A year's premium is negative, before or after taxes and fees. It is taken as given, and no rebate is negative.
    basis: ours
  no_premium:
    label: The years together have a negative premium
    when: total(denominator, experience_period) < 0
    severity: review
    qualifies: minimum_loss_ratio
    say: Premium less taxes and fees is negative over the years together, so the ratio has no meaning.
    request: Please confirm the premium, the taxes and the fees of each year.
    basis: ours
  merged_market:
    label: Merged markets
    when: market == "merged"
    say: The individual and small group markets are taken together. That the state merges them is not checked.
    cite: 45 CFR 158.231(a)
    basis: text
  not_credible:
    label: Not credible
    when: credibility_class == "not_credible"
    say: With {total_life_years} life years, under {partly_credible_at}, the experience is presumed to meet the minimum.
    cite: 45 CFR 158.230(d)
    basis: text

comparison:
  formula_in_words: >-
    There is no Z. From {partly_credible_at} life years to under {full_credibility_at}, a table gives points to add,
    times a factor for the deductible.
  counted: Life years in one market of one state.
  period: The reporting year and the years before it, {years_aggregated:words} in all.
  complement: None. Points are added to the loss ratio.
  rows: experience_period
  adjustment: credibility_adjustment
  measures:
    - {label: life years, have: total_life_years, full: full_credibility_at}
  remarks:
    - when: credibility_class == "not_credible"
      say: Under {partly_credible_at} life years a block is presumed to meet the minimum.
  result: adjusted_loss_ratio

examples:
  - name: Two years at 70%, with a deductible of 3,750
    given: {market: individual, average_deductible: 3750, rebate_paid: [~, 3e5, 329999, 330000, 330001]}
    experience:
      - {year: 2024, life_years: 750, earned_premium: 2000000, incurred_claims: 1400000, quality_improvement: 0,
         taxes_and_fees: 0}
      - {year: 2025, life_years: 1750, earned_premium: 10000000, incurred_claims: 7000000, quality_improvement: 0,
         taxes_and_fees: 0}
    expect: {credibility_adjustment: 0.066716, adjusted_loss_ratio: 0.767, rebate: 330000}
    findings: {minimum_loss_ratio: [fail, fail, fail, pass, pass]}
  - name: The rule's own example, 75% against 80% on 185,000   # 158.240(c)(2)
    given: {market: small_group, life_years: 75000, earned_premium: 200000, taxes_and_fees: 15000,
            incurred_claims: 121250, quality_improvement: 0, reinsurance_received: 2500,
            risk_adjustment_received: -20000, rebate_paid: 9250}
    expect: {loss_ratio: 0.75, rebate: 9250}
    findings: {minimum_loss_ratio: pass, risk_programs: none}
  - name: The rule's own example of an issuer that puts risk adjustment in premium   # 158.240(c)(3)
    given: {market: individual, year: [2026, 2025], life_years: 75000, earned_premium: 90000, taxes_and_fees: 15000,
            incurred_claims: 151250, quality_improvement: 0, reinsurance_received: 12500,
            risk_adjustment_received: 110000, risk_adjustment_in_premium: true}
    expect: {loss_ratio: 0.75, rebate: 9250}
    findings: {election_year: [pass, fail], qualifying_issuer: pass}
  - name: Either side of half the premium, received or paid
    given: {earned_premium: 1000, risk_adjustment_received: [499, 500, -499, -500], risk_adjustment_in_premium: true}
    findings: {qualifying_issuer: [fail, pass, fail, review]}
  - name: Risk corridors and quality improvement   # (700 + 10 - 30) / 1,000
    given: {earned_premium: 1000, incurred_claims: 700, quality_improvement: 10, taxes_and_fees: 0,
            risk_corridors_received: 30, risk_adjustment_in_premium: [false, true]}
    expect: {loss_ratio: 0.68}
  - name: A filer who put the risk programs in premium   # 121,250 / 167,500
    given: {earned_premium: 200000, taxes_and_fees: 15000, incurred_claims: 121250, quality_improvement: 0,
            reinsurance_received: 2500, risk_adjustment_received: -20000, submitted.loss_ratio: 0.72388}
    expect: {message.submitted.loss_ratio: were put in premium}
  - name: The markets
    given: {market: [individual, merged, large_group]}
    expect: {minimum_loss_ratio: [0.8, 0.8, 0.85]}
    findings: {risk_programs: [note, note, none], merged_market: [none, note, none]}
  # The ratio is 457 / 600, or 0.762, and 3.8% of 300,000 is 11,400. The years owe 20,000, 0 and 3,000.
  - name: A rebate that is limited to what is outstanding
    given:
      market: individual
      year: 2022
      life_years: 20000
      earned_premium: 100000
      incurred_claims: 60000
      quality_improvement: 0
      taxes_and_fees: 0
      limits_rebate:   [true,  true,  true,  true,  false]
      rebates_applied: [20000, 25000, 15000, ~,     ~]
      rebate_paid: 3000
    experience:
      - {year: 2023, life_years: 40000, earned_premium: 200000, incurred_claims: 160000, quality_improvement: 0,
         taxes_and_fees: 0}
      - {year: 2024, life_years: 60000, earned_premium: 300000, incurred_claims: 237000, quality_improvement: 0,
         taxes_and_fees: 0}
    expect: {rebate: [3000, 3000, 8000, 11400, 11400]}
    findings: {minimum_loss_ratio: [pass, pass, fail, review, fail]}
  # The ratio is 0.65 + 0.052, and 9.8% of 1,000 is 98. Only 2024 owes: 1,000 x (0.8 - 0.5 - 0.052).
  - name: The limit allows for this year's adjustment, and no year counts below 0
    given: {market: individual, elects_factor_of_one: true, limits_rebate: true, year: 2024, life_years: 500,
            earned_premium: 1000, incurred_claims: 500, quality_improvement: 0, taxes_and_fees: 0,
            rebates_applied: [200, ~, 300]}
    experience:
      - {year: 2025, life_years: 2000, earned_premium: 1000, incurred_claims: 800, quality_improvement: 0,
         taxes_and_fees: 0}
    expect: {outstanding_liability: [48, 248, 0], rebate: [48, 98, 0]}
    findings: {minimum_loss_ratio: [fail, review, pass]}
  - name: With one year, no earlier rebate can have been applied
    given: {market: individual, limits_rebate: true, year: 2025, life_years: 75000, earned_premium: 1000,
            incurred_claims: [700, 900], quality_improvement: 0, taxes_and_fees: 0}
    expect: {rebate_before_limit: [100, 0], rebate: [100, 0]}
    findings: {minimum_loss_ratio: [fail, pass]}
  - name: A block in run-off owes nothing on a negative premium
    given:
      market: individual
      year: 2025
      life_years: 0
      incurred_claims: 0
      quality_improvement: 0
      earned_premium: [0,    0,    -0.5, -0.5, -1000.5, -1000]
      taxes_and_fees: [0,    50,   -1,   0,    0,       0]
      limits_rebate:  [~,    ~,    ~,    true, ~,       ~]
    experience:
      - {year: 2024, life_years: 75000, earned_premium: 1000, incurred_claims: 700, quality_improvement: 0,
         taxes_and_fees: 0}
    expect: {rebate: [0, 0, 0.05, 0, 0, unknown]}
    findings: {negative_premium: [none, note, note, note, note, note], no_premium: [none, none, none, none, review, none]}
  - name: The first two reporting years get no verdict
    given: {market: individual, year: [2012, 2013], life_years: 75000, earned_premium: 1000, incurred_claims: 700,
            quality_improvement: 0, taxes_and_fees: 0}
    expect: {rebate: [not_applicable, 100]}
    findings: {early_year: [review, none], minimum_loss_ratio: [not_applicable, fail]}
  - name: The rebate is due on 30 September   # 0.1% of 1,000
    given: {market: individual, year: 2025, life_years: 75000, earned_premium: 1000, incurred_claims: [799, 799, 800],
            quality_improvement: 0, taxes_and_fees: 0, rebate_paid_on: [2026-09-30, 2026-10-01, 2026-10-01]}
    expect: {rebate_due_on: [2026-09-30, 2026-09-30, not_applicable]}
    findings: {rebate_on_time: [pass, fail, not_applicable]}
  - name: That date is not asserted for reporting year 2013
    given: {market: individual, year: [2013, 2013, 2014], life_years: 75000, earned_premium: 1000,
            incurred_claims: [799, 800, 799], quality_improvement: 0, taxes_and_fees: 0, rebate_paid_on: 2014-09-30}
    expect: {rebate_due_on: [not_applicable, not_applicable, 2015-09-30]}
    findings: {rebate_on_time: [not_applicable, not_applicable, pass], early_due_date: [review, none, none]}
  - name: Either side of 1,000 and of 75,000 life years
    given: {elects_factor_of_one: true, life_years: [999, 1000, 1001, 74999, 75000, 75001]}
    expect:
      credibility_class: [not_credible, partial, partial, partial, full, full]
      credibility_adjustment: [0, 0.083, about 0.082979, 0.00000048, 0, 0]
  - name: Each row of the base table, and halfway to the next
    given: {life_years: [1750, 2500, 3750, 5000, 7500, 10000, 17500, 25000, 37500, 50000, 62500]}
    expect: {base_factor: [0.0675, 0.052, 0.0445, 0.037, 0.0315, 0.026, 0.021, 0.016, 0.014, 0.012, 0.006]}
  - name: The deductible factor jumps at 2,500
    given: {life_years: 1000, average_deductible: [2499, 2500, 2501, 5000, 7500, 9999, 10000, 10001]}
    expect: {deductible_factor: [1, 1.164, 1.1640952, 1.402, 1.569, 1.7359332, 1.736, 1.736]}
  - name: A block that is not credible owes nothing   # 0.80 - 0.583 = 0.217
    given: {market: individual, average_deductible: 0, life_years: [999, 1000], earned_premium: 1000,
            incurred_claims: 500, quality_improvement: 0, taxes_and_fees: 0}
    expect: {rebate: [0, 217]}
    findings: {minimum_loss_ratio: [pass, fail], not_credible: [note, none]}
  - name: Either side of each minimum, after rounding
    given:
      market:          [individual, individual, individual, large_group, large_group, large_group]
      incurred_claims: [79949,      79950,      80100,      84949,       84950,       85100]
      life_years: 75000
      earned_premium: 100000
      quality_improvement: 0
      taxes_and_fees: 0
    expect: {rebate: [100, 0, 0, 100, 0, 0]}
  - name: Three years given as one
    given: {market: individual, life_years: 6000, earned_premium: 100, quality_improvement: 0, taxes_and_fees: 0,
            incurred_claims: [79, 79, 80], had_a_year_without_business: [false, true, false]}
    findings: {three_years: [review, pass, not_applicable]}
  - name: A state's own minimum
    given: {market: individual, state_minimum: [79%, 80%, 88%]}
    expect: {minimum_loss_ratio: [0.79, 0.8, 0.88]}
    findings: {state_minimum: [review, pass, pass]}
  - name: Three credible years, each under the minimum
    given:
      market: individual
      average_deductible: 0
      year: 2025
      life_years:      [999, 1000, 1001, 1000, 1000]
      incurred_claims: [799, 799,  799,  800,  801]
      earned_premium: 1000
      quality_improvement: 0
      taxes_and_fees: 0
    experience:
      - {year: 2022, life_years: 1, earned_premium: 1, incurred_claims: 9, quality_improvement: 0, taxes_and_fees: 0}
      - {year: 2023, life_years: 2000, earned_premium: 10, incurred_claims: 7, quality_improvement: 0, taxes_and_fees: 0}
      - {year: 2024, life_years: 2000, earned_premium: 10, incurred_claims: 7, quality_improvement: 0, taxes_and_fees: 0}
    expect: {credibility_adjustment: [0.037006, 0, 0, 0.037, 0.037]}
  - name: Only calendar years are what the rule counts
    given: {period_start: [2025-01, 2024-07], period_end: [2025-12, 2025-06], life_years: 1000}
    findings: {data.calendar_years: [none, review]}
  - name: The comparison, and no base factor outside the table
    given: {life_years: [999, 1000, 75000]}
    expect:
      base_factor:                [0,                0.083, 0]
      comparison.remarks:         [presumed to meet, none,  none]
      comparison.life_years.have: [999,              1000,  75000]
      comparison.life_years.full: 75000
  - name: Each of the three years by itself
    given: {submitted.total_life_years: [3000, 72000]}
    experience:
      - {year: 2023, life_years: 1000}
      - {year: 2024, life_years: 2000}
      - {year: 2025, life_years: 3000}
    expect:
      reporting_year: state 2025
      prior_year: state 2024
      second_prior_year: state 2023
      message.submitted.total_life_years: [Only the latest year, Member months were counted]
  - name: A year under 1,000 life years makes a missing year irrelevant
    given: {market: individual, year: 2024, life_years: [999, 1000], earned_premium: 10, incurred_claims: 7,
            quality_improvement: 0, taxes_and_fees: 0}
    experience:
      - {year: 2025, life_years: 2000, earned_premium: 10, incurred_claims: 7, quality_improvement: 0,
         taxes_and_fees: 0}
    findings: {three_years: [not_applicable, review]}
  - name: A filer's mistakes with the deductible   # 1,250 is halfway to 2,500, and 1.082 halfway to 1.164
    given: {life_years: 1000, average_deductible: [3750, 1250], submitted.deductible_factor: [1.000, 1.082000]}
    expect: {message.submitted.deductible_factor: [factor was left out, was interpolated under]}
  - name: A filer who read the tables by brackets
    given: {life_years: 1750, average_deductible: 3750, submitted.base_factor: 0.08300,
            submitted.deductible_factor: 1.16400}
    expect:
      message.submitted.base_factor: read by brackets
      message.submitted.deductible_factor: read by brackets
  - name: At 2,500 the deductible is in the table, and not under it   # the elected factor is 1
    given: {life_years: 1000, average_deductible: 2500, elects_factor_of_one: true,
            submitted.deductible_factor: 1.16400}
    expect: {message.submitted.deductible_factor: without Likely cause}
  - name: Without a deductible, the election is pointed out
    given:
      life_years:           [7500, 7500, 7500, 75000]
      elects_factor_of_one: [~,    true, ~,    ~]
      average_deductible:   [~,    ~,    2500, ~]
    findings: {no_deductible: [note, none, none, none]}
  - name: A filer who rounded before adding   # 0.7006 + 0.066716 is 0.767, but 0.701 + 0.067 is 0.768
    given: {market: individual, average_deductible: 3750, life_years: 2500, earned_premium: 10000,
            incurred_claims: 7006, quality_improvement: 0, taxes_and_fees: 0, submitted.adjusted_loss_ratio: 0.76800}
    expect: {adjusted_loss_ratio: 0.767, message.submitted.adjusted_loss_ratio: rounded before they were added}
  - name: A filer's mistakes with the rebate, which is never negative   # 5% of 285,000, or of 200,000
    given:
      market: individual
      year: 2025
      life_years: 75000
      earned_premium: 200000
      taxes_and_fees: 15000
      quality_improvement: 0
      incurred_claims:  [138750, 138750, 167250, 167250]
      submitted.rebate: [14250,  10000,  -14250, -10000]
    experience:
      - {year: 2024, life_years: 1, earned_premium: 100000, incurred_claims: 75000, quality_improvement: 0,
         taxes_and_fees: 0}
    expect:
      rebate: [9250, 9250, 0, 0]
      message.submitted.rebate: [all the years, Taxes and fees, without Likely cause, without Likely cause]
  - name: A rebate that is paid may be rounded to the dollar, and no further   # each is 0.1% of premium
    given:
      market: individual
      life_years: 75000
      quality_improvement: 0
      taxes_and_fees: 0
      earned_premium:  [1000, 100500,  100600]
      incurred_claims: [799,  80299.5, 80379.4]
      rebate_paid:     [~,    100,     1e2]
    expect: {rebate: [1, 100.5, 100.6]}
    findings: {minimum_loss_ratio: [fail, pass, fail]}
  - name: The limits of what a filing may give
    expect:
      accepts.state_minimum: [1%, 100%]
      refuses.state_minimum: [0%, 101%]
      accepts.average_deductible: 0
      refuses.average_deductible: -1
      accepts.rebates_applied: 0
      refuses.rebates_applied: -1
      accepts.rebate_paid: 0
      refuses.rebate_paid: -1
      accepts.quality_improvement: 0
      refuses.quality_improvement: -1
