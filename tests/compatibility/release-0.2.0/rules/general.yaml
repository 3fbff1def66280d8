# For a state or a line that has no rule, and for any standard that the filer sets. It holds no figure of any law.
format: 1
id: general
title: The filer's own credibility standard
jurisdiction: Any state
line: Any line
authority: {citation: No law is applied, kind: method, cited_in: standard_source}
summary: >-
  The filer chooses the formula, the measure and the standard for credibility, or selects a credibility by judgment.
  That credibility then weights a rate indication, or blends an observed value with a complement.
sources:
  - title: American Academy of Actuaries, Credibility Practice Note, 3.2 and 3.5, for two of the formulas
    kind: paper
    dated: July 2008
unverified:
  - No law was read for this standard. The state may set a credibility standard of its own.
  - The filer's standard is taken as stated. Whether it suits the experience is for an actuary to judge.
versions:
  - {name: As the filer states it}

use: [restated-experience, rate-indication, filers-complement, disclosures, standard-evidence]
use_only_if:
  standard-evidence: >-
    given(study_mean) or given(study_deviation) or given(study_standard) or given(study_data)
  rate-indication: &indication >-
    given(target_loss_ratio) or given(projected_loss_ratio) or given(experience_rate_change)
    or given(complement_rate_change) or given(complement_loss_ratio) or given(complement_trend)
    or given(months_since_last_change) or given(prior_indicated_change) or given(prior_approved_change)
    or (given(proposed_rate_change) and not given(current_rate))
    or ((given(annual_trend) or given(trend_factor) or given(medical_trend) or given(drug_trend) or given(year_weight)
    or given(premium_trend)) and not given(observed) and not given(complement) and not given(observed_as))
  filers-complement: *indication
headline: [credibility, indicated_rate_change, estimate, indicated_rate, change_from_current_rate]
rate: {supported: [indicated_rate_change, change_from_current_rate, indicated_rate, estimate], proposed: proposed_rate_change,
       unit: blend_unit}
titles:
  member_months: [member months]
  life_years: [life years]

inputs:
  credibility_formula:
    label: Credibility formula
    type: choice
    choices: [square_root, linear, buhlmann, selected]
    choices_in_words: {buhlmann: Bühlmann, selected: selected by judgment}
    about: A credibility that is selected by judgment needs its reason in the narrative.
  credibility_measure:
    label: Measure of size
    type: choice
    choices: [member_months, life_years, claim_count, in_force, earned_premium, exposure]
    choices_in_words: {in_force: number in force}
    about: The number in force is that of the latest period. Any other measure is added up over all the periods.
  full_standard:
    label: Size for full credibility
    type: number
    above: 0
    only_if: &has_full_standard credibility_formula == "square_root" or credibility_formula == "linear"
    about: It is in the measure of size, and is for the square root and the linear formula.
  minimum_standard:
    label: Size under which there is no credibility
    type: number
    min: 0
    default: 0
    optional: true
    about: It holds under every formula, and the linear formula starts from it.
  k:
    label: Bühlmann's k
    type: number
    above: 0
    only_if: credibility_formula == "buhlmann"
    about: It is the size that earns a credibility of one half, in Bühlmann's formula.
  selected_credibility:
    label: Credibility selected by judgment
    type: credibility
    only_if: &is_selected credibility_formula == "selected"
  standard_source:
    label: Source of the standard
    type: text
    about: Cite the manual, the study or the earlier filing. Documents quote these words.
  observed_as:
    label: What the observed value is
    type: choice
    choices: [pmpm, pure_premium, loss_ratio, other]
    choices_in_words: {pmpm: claims per member per month}
    default: pmpm
    optional: true
    about: >-
      For a blend. The claims of the experience are divided by its member months, its exposure or its premium.
      Any other kind of value is taken as given.
  fixed_expense_amount:
    label: Fixed expense for each unit
    type: number
    min: 0
    default: 0
    optional: true
    about: For a blend. It is in the unit of the observed value, such as dollars per member per month.
  variable_expense_ratio:
    label: Variable expense and profit
    type: ratio
    min: 0
    below: 100%
    default: 0
    optional: true
    about: For a blend. It is their share of the rate.
  current_rate:
    label: Current rate
    type: number
    above: 0
    optional: true
    about: For a blend. It is the average premium at current rates, in the unit of the observed value.
  proposed_rate_change:
    label: Proposed rate change
    type: change
    above: -100%
    optional: true
    replaces_shared: true

columns:
  earned_exposure:
    label: Earned exposure
    type: number
    min: 0
    adds_up: true
    about: Such as car years or house years.
    titles: [exposure, exposures, earned exposures, exposure units, car years, earned car years, vehicle years,
             earned vehicle years, house years, earned house years, boat years, earned boat years]
  # A blend with weights needs these two for each period.
  blended_claims:
    label: Claims of the blend
    type: money
    only_if: "false"
    formula: >-
      trended_claims if given(annual_trend) or given(trend_factor) or given(medical_trend) or given(drug_trend)
      else developed_claims * claims_factor * (1 + claims_load)
  blended_base:
    label: What the claims are divided by
    type: number
    only_if: "false"
    formula: >-
      earned_exposure if observed_as == "pure_premium"
      else 12 * life_years if observed_as == "pmpm"
      else trended_premium if given(premium_trend) or given(premium_trend_factor) else restated_premium

steps:
  rated_experience:
    label: Experience used
    type: rows
    only_if: given(year)   # rows without a year bring it in too, wherever a step reads them
    formula: state_rows
    basis: practice
    mistakes:
      - {formula: "latest_years(state_rows, 1)", cause: Only the latest year was counted.}
      - {formula: nationwide_rows, cause: Nationwide data was counted in place of the state's.}
  converted_months:
    label: Member months, from life years
    type: number
    only_if: >-
      given(life_years) and not given(member_months) and (credibility_measure == "member_months"
      or (observed_as == "pmpm" and given(incurred_claims)
      and (given(observed) or given(complement) or given(observed_as))))
    formula: 12 * total(life_years, rated_experience)
    basis: practice
  exposure:
    label: Exposure
    type: number
    min: 0
    only_if: credibility_measure == "exposure" or observed_as == "pure_premium"
    about: Such as car years or house years, over all the periods.
    may_be_given: true
    adds_up: true
    formula: total(earned_exposure, rated_experience)
    basis: practice
  measured_size:
    label: Size of the experience
    type: number
    min: 0
    only_if: credibility_formula != "selected" or given(credibility_measure) or given(minimum_standard)
    about: It is counted in the chosen measure of size.
    may_be_given: true
    adds_up: true
    formula: >-
      (converted_months if given(converted_months) else total(member_months, rated_experience))
      if credibility_measure == "member_months"
      else total(life_years, rated_experience) if credibility_measure == "life_years"
      else total(claim_count, rated_experience) if credibility_measure == "claim_count"
      else latest(in_force, rated_experience) if credibility_measure == "in_force"
      else total(earned_premium, rated_experience) if credibility_measure == "earned_premium"
      else exposure
    basis: practice
    mistakes:
      - only_if: credibility_measure == "member_months"
        formula: measured_size / 12
        cause: Life years were counted in place of member months.
      - only_if: credibility_measure == "life_years"
        formula: 12 * measured_size
        cause: Member months were counted as life years.
      - only_if: credibility_measure == "in_force"
        formula: total(in_force, rated_experience)
        cause: The numbers in force were added up over the periods.
      - only_if: credibility_measure == "earned_premium"
        formula: total(restated_premium, rated_experience)
        cause: Premium at current rates was counted in place of earned premium.
  credibility:
    label: Credibility
    type: credibility
    formula: >-
      0 if given(minimum_standard) and measured_size < minimum_standard
      else selected_credibility if credibility_formula == "selected"
      else measured_size / (measured_size + k) if credibility_formula == "buhlmann"
      else 1 if measured_size >= full_standard
      else sqrt(measured_size / full_standard) if credibility_formula == "square_root"
      else (measured_size - minimum_standard) / (full_standard - minimum_standard)
    basis: practice
    mistakes:
      - only_if: credibility_formula == "square_root"
        formula: credibility ** 2
        cause: The square root was left out.
      - only_if: credibility_formula == "square_root" and given(minimum_standard)
        formula: min(1, sqrt(measured_size / full_standard))
        cause: The minimum size was not applied.
      - only_if: credibility_formula == "linear"
        formula: sqrt(measured_size / full_standard)
        cause: The square root formula was used in place of the linear one.
      - only_if: credibility_formula == "linear" and given(minimum_standard)
        formula: measured_size / full_standard
        cause: The size was divided by the full standard, as if credibility began at 0 and not at the minimum.
      - only_if: credibility_formula == "linear" and given(minimum_standard)
        formula: (measured_size - minimum_standard) / full_standard
        cause: The excess over the minimum was divided by the full standard, and not by the distance between the two.
      - only_if: credibility_formula == "buhlmann"
        formula: k / (measured_size + k)
        cause: The weight of the complement was taken for the credibility.
      - only_if: credibility_formula == "buhlmann" and given(minimum_standard)
        formula: measured_size / (measured_size + k)
        cause: The minimum size was not applied.
      - only_if: credibility_formula == "selected" and given(minimum_standard)
        formula: selected_credibility
        cause: The minimum size was not applied.
  observed_claims:
    label: Claims, developed
    type: money
    only_if: >-
      given(incurred_claims) and observed_as != "other"
      and (given(observed_as) or (given(observed) and given(life_years)) or (given(complement) and not given(observed)))
    formula: total(developed_claims, rated_experience)
    basis: practice
    mistakes:
      - formula: total(incurred_claims, rated_experience)
        cause: The development or completion factors were left out.
  trended_observed_claims:
    label: Claims, projected to the rating period
    type: money
    only_if: >-
      given(observed_claims)
      and (given(annual_trend) or given(trend_factor) or given(medical_trend) or given(drug_trend))
    formula: total(trended_claims, rated_experience)
    basis: practice
    mistakes:
      - formula: total(developed_claims * claims_factor * (1 + claims_load), rated_experience)
        cause: The claims were not trended.
      - formula: total(incurred_claims * trend_factor * claims_factor * (1 + claims_load), rated_experience)
        cause: The development or completion factors were left out.
  observed:
    label: Observed value
    type: number
    only_if: &blend given(observed) or given(complement) or given(observed_as)
    about: For a blend. It is the experience's own figure, such as its claims per member per month (PMPM).
    may_be_given: true
    formula: >-
      (total(0 if year_weight == 0 else row_weight * period_total(blended_claims) / period_total(blended_base),
      rated_experience) / total_weight if given(year_weight)
      else (trended_observed_claims if given(trended_observed_claims)
      else total(blended_claims, rated_experience) if given(claims_factor) or given(claims_load) else observed_claims)
      / (exposure if observed_as == "pure_premium"
      else converted_months if given(converted_months) and observed_as == "pmpm"
      else total(member_months, rated_experience) if observed_as == "pmpm"
      else total(blended_base, rated_experience)))
      if given(observed_claims) else not_stated()
    basis: practice
  complement:
    label: Complement of the blend
    type: number
    only_if: *blend
    about: It is what would be used without the experience, such as a manual rate, in the unit of the observed value.
    may_be_given: true
    formula: not_stated()
    basis: practice
  estimate:
    label: Blended estimate
    in_opening: >-
      The experience gives {observed}. With a credibility of {credibility}, and the remaining weight on a complement of
      {complement}, the estimate is {estimate}.
    type: number
    only_if: *blend
    about: The observed value gets the weight Z, and the complement gets the rest.
    formula: credibility * observed + (1 - credibility) * complement
    basis: practice
    mistakes:
      - {formula: observed, cause: The experience was given full weight.}
      - {formula: credibility * observed, cause: The complement was left out.}
      - formula: (1 - credibility) * observed + credibility * complement
        cause: The two weights were swapped.
  blend_unit:
    label: Unit of the blend
    type: choice
    choices: [pmpm, pure_premium]
    choices_in_words: {pmpm: PMPM, pure_premium: per unit of exposure}
    only_if: >-
      given(estimate) and (observed_as == "pure_premium"
      or (observed_as == "pmpm" and (given(observed_as) or (given(observed_claims) and given(life_years)))))
    formula: '"pmpm" if observed_as == "pmpm" else "pure_premium"'
    basis: practice
  indicated_rate:
    label: Indicated rate
    type: number
    only_if: given(estimate) and (given(variable_expense_ratio) or given(fixed_expense_amount) or given(current_rate))
    formula: (estimate + fixed_expense_amount) / (1 - variable_expense_ratio)
    basis: practice
    mistakes:
      - formula: (estimate + fixed_expense_amount) * (1 + variable_expense_ratio)
        cause: Variable expense was added as a share of the costs, and not of the rate.
      - formula: estimate / (1 - variable_expense_ratio) + fixed_expense_amount
        cause: Fixed expense was added after the variable expense, so it bears none.
  change_from_current_rate:
    label: Change from the current rate
    type: change
    only_if: given(indicated_rate) and given(current_rate)
    formula: indicated_rate / current_rate - 1
    basis: practice
  supported_measure:
    label: Measure in which the evidence is compared
    type: text
    only_if: given(study_mean) or given(study_deviation) or given(study_standard) or given(study_data)
    formula: '"member months" if credibility_measure == "member_months" else "life years"'
    basis: practice
  supported_size:
    label: Standard that the evidence supports, in that measure
    type: count
    only_if: given(study_mean) or given(study_deviation) or given(study_standard) or given(study_data)
    formula: round(supported_standard * 12 if credibility_measure == "member_months" else supported_standard, 0)
    basis: practice

checks:
  standard_matches_evidence:
    label: The full standard is the one that its evidence supports, to within a life year
    only_if: >-
      given(supported_standard) and (credibility_formula == "square_root" or credibility_formula == "linear")
      and (credibility_measure == "life_years" or credibility_measure == "member_months")
    require: abs((full_standard / 12 if credibility_measure == "member_months" else full_standard) - supported_standard) < 1
    severity: review
    otherwise: >-
      The full standard is {full_standard} {supported_measure}, but its evidence supports {supported_size}
      {supported_measure}. Use that figure, or support the difference.
    to_filer: >-
      The full standard is {full_standard} {supported_measure}, but its evidence supports {supported_size}
      {supported_measure}.
    request: What supports the difference? Please use the standard of the evidence, or explain the selection.
    basis: practice
  change_supported_by_blend:
    label: The proposed rate change is supported by the blend, to within its rounding
    only_if: given(change_from_current_rate) and given(proposed_rate_change)
    # A request is what will be charged, so "10%" gets no more room than "10.0%".
    require: proposed_rate_change <= change_from_current_rate + min(0.0005, rounding(proposed_rate_change))
    severity: review
    otherwise: >-
      The proposed change of {proposed_rate_change} is above the indicated {change_from_current_rate}.
      Lower it, or support the difference.
    to_filer: The proposed change of {proposed_rate_change} is above the indicated {change_from_current_rate}.
    request: >-
      What supports the difference? Please support the proposed change, or lower the change to
      {change_from_current_rate}.
    basis: practice
  blend_mean_date_agrees:
    label: The blend's mean date of the claims agrees with the rating period, to within a month
    only_if: >-
      given(trended_observed_claims) and not given(rate_complement) and given(trend_to)
      and (given(rating_months) or given(policy_months))
    unneeded: The filing states no effective date.
    # A policy term that is not stated may be anything up to a year.
    require: >-
      (rating_months + policy_months) / 2 - 1 < months_to_mean_date
      < (rating_months + (policy_months if given(policy_months) else 12)) / 2 + 1
    severity: review
    otherwise: >-
      Claims are trended to {trend_to}, which is {months_to_mean_date} months after the effective date. The rating
      period and the policy term give another date. Check the three.
    to_filer: >-
      Claims are trended to {trend_to}, which is {months_to_mean_date} months after the effective date. The rating
      period and the policy term give another date.
    request: How was that date derived? Please reconcile it with the rating period and the policy term.
    basis: practice
  blend_trend_factors_agree:
    label: The blend's trend factors agree with the annual trend
    only_if: >-
      given(trended_observed_claims) and not given(rate_complement) and given(trend_factor) and given(annual_trend)
      and not given(drug_trend) and not given(medical_trend)
    require: rows_off_trend == 0
    severity: review
    otherwise: >-
      The rows' own trend factors are used, but {rows_off_trend} of them cannot come from the annual trend of
      {annual_trend}. Check their order, the policy term and the dates.
    to_filer: >-
      The rows' own trend factors are used, but {rows_off_trend} of them cannot come from the annual trend of
      {annual_trend}.
    request: >-
      How were the trend factors derived? Please show the trend period of each, and reconcile them with the annual
      trend.
    basis: practice

notes:
  evidence_fits_standard:
    label: The evidence is for another kind of standard
    only_if: >-
      given(supported_standard) and not ((credibility_formula == "square_root" or credibility_formula == "linear")
      and (credibility_measure == "life_years" or credibility_measure == "member_months"))
    when: "true"
    severity: review
    say: >-
      The evidence supports a full standard in life years or member months, for the square root or the linear formula.
      The filing uses another formula or measure, so the evidence does not support its credibility.
    to_filer: The evidence supports a full standard in life years, but the filing uses another formula or measure.
    request: How does the evidence support the credibility? Please show the link, or use the standard that it gives.
    basis: practice
  minimum_above_full:
    label: The minimum size is above the size for full credibility
    only_if: given(minimum_standard) and (credibility_formula == "square_root" or credibility_formula == "linear")
    when: minimum_standard > full_standard
    severity: review
    say: >-
      The minimum of {minimum_standard} is above the full standard of {full_standard}, so no size is partly credible.
      The two may have been swapped.
    to_filer: >-
      The minimum of {minimum_standard} is above the full standard of {full_standard}, so no size is partly credible.
    request: Have the two been swapped? Please confirm both figures.
    basis: practice
  selection_under_minimum:
    label: The selected credibility is not used
    only_if: credibility_formula == "selected" and given(minimum_standard)
    when: measured_size < minimum_standard and selected_credibility > 0
    severity: review
    say: >-
      A credibility of {selected_credibility} is selected, but the size of {measured_size} is under the filer's own
      minimum of {minimum_standard}, so the credibility is 0.
    to_filer: >-
      A credibility of {selected_credibility} is selected, but the size of {measured_size} is under the filing's own
      minimum of {minimum_standard}, which gives no credibility.
    request: Why is the experience given weight below that minimum? Please support the selection, or revise it.
    basis: practice
  size_not_used:
    label: The size has no bearing on the credibility
    only_if: credibility_formula == "selected" and not given(minimum_standard)
    when: given(credibility_measure)
    say: The credibility is selected by judgment, so the size of the experience is shown only for information.
    basis: practice
  blend_and_indication:
    label: There is both a blend and a rate indication
    only_if: given(estimate) and given(rate_complement)
    when: "true"
    severity: review
    say: >-
      Each is worked out by itself with the same credibility, and neither feeds the other. In particular, the
      complement of the blend is not that of the rate indication.
    basis: practice
  observed_not_trended:
    label: The observed value is not trended
    only_if: given(observed_claims) and not given(trended_observed_claims)
    when: not given(observed)
    say: No trend is given, so it is at the cost level of the experience. The complement should be at that level too.
    basis: practice
  blended_period_nearly_unweighted:
    label: A period of the blend has next to no weight
    only_if: given(observed_claims) and given(year_weight) and not given(rate_complement)
    when: total(1 if year_weight < 0.02 * total_weight else 0, rated_experience) > 0
    severity: review
    say: >-
      A period has under 2% of the weight, yet it still counts as experience for credibility and for how recent the data
      is. Justify the weights, or take the period out.
    to_filer: >-
      A period has under 2% of the weight, yet it still counts as experience for credibility and for how recent the data
      is.
    request: Why does that period have so little weight? Please support the weights, or take the period out.
    basis: practice
  mixed_units:
    label: The two figures may be in different units
    only_if: given(estimate)
    when: 0 < 40 * min(observed, complement) < max(observed, complement)
    severity: review
    say: >-
      The observed value is {observed} and the complement {complement}. Both must be in one unit, such as a cost per
      member per month or a loss ratio, and a percentage needs its % sign.
    basis: practice

narrative:
  credibility:
    label: Credibility procedure
    ask: >-
      Describe the procedure, and why it suits this block. Where the credibility is selected by judgment, give the
      reason for the figure. Say how relevant the complement is, and how far it overlaps the experience.
    required: false
    required_if: *is_selected
    basis: practice

disclosures:
  prescribed_method:
    label: That the standard is the company's own, and that no law was applied
    shown_in: standard
    basis: practice

comparison:
  formula_in_words: The filer chooses a square root, a straight line or Bühlmann's formula, or selects Z by judgment.
  counted: The measure that the filer chooses.
  period: Every period in the filing.
  complement: The filer chooses it.
  measures:
    - {label: member months, have: measured_size, full: full_standard, only_if: credibility_measure == "member_months"}
    - {label: life years, have: measured_size, full: full_standard, only_if: credibility_measure == "life_years"}
    - {label: claims, have: measured_size, full: full_standard, only_if: credibility_measure == "claim_count"}
    - {label: in force, have: measured_size, full: full_standard, only_if: credibility_measure == "in_force"}
    - {label: earned premium, have: measured_size, full: full_standard, only_if: credibility_measure == "earned_premium"}
    - {label: exposure, have: measured_size, full: full_standard, only_if: credibility_measure == "exposure"}
  rows: rated_experience
  result: [indicated_rate_change, estimate]
  remarks:
    - {when: *is_selected, say: Its Z is selected by judgment.}

examples:
  - name: The square root, either side of the full standard   # the root of 6,000 / 24,000 is 0.5
    given: {credibility_formula: square_root, credibility_measure: member_months, full_standard: 24000,
            member_months: [0, 6000, 23999, 24000, 24001]}
    expect: {credibility: [0, 0.5, about 0.999979, 1, 1], comparison.member_months.full: 24000}
  - name: The square root, either side of the minimum   # the root of 100 / 2,500 is 0.2
    given: {credibility_formula: square_root, credibility_measure: claim_count, full_standard: 2500,
            minimum_standard: 100, claim_count: [99, 100, 101]}
    expect: {credibility: [0, 0.2, about 0.200998], comparison.claims.have: [99, 100, 101]}
  - name: The line starts at the minimum   # (1,250 - 500) / (2,000 - 500)
    given: {credibility_formula: linear, credibility_measure: in_force, full_standard: 2000, minimum_standard: 500,
            in_force: [499, 500, 501, 1250, 1999, 2000, 2001]}
    expect: {credibility: [0, 0, 1/1500, 0.5, 1499/1500, 1, 1], comparison.in_force.full: 2000}
    findings: {minimum_above_full: none}
  - name: Without a minimum, the line starts at zero
    given: {credibility_formula: linear, credibility_measure: earned_premium, full_standard: 2000000,
            earned_premium: [0, 500000]}
    expect: {credibility: [0, 0.25], comparison.earned_premium.have: [0, 500000]}
  - name: A minimum at the full standard makes it all or nothing, and one above it is for review
    given:
      credibility_formula: [linear, linear, linear, square_root, square_root]
      credibility_measure: life_years
      full_standard: 1000
      minimum_standard: [1000, 1000, 1001, 1000, 1001]
      life_years:       [999,  1000, 1000, 1000, 1001]
    expect: {credibility: [0, 1, 0, 1, 1], comparison.life_years.full: 1000}
    findings: {minimum_above_full: [none, none, review, none, review]}
  - name: Bühlmann's formula, either side of a minimum   # 100 / (100 + 300)
    given: {credibility_formula: buhlmann, credibility_measure: exposure, k: 300,
            minimum_standard: [~, 100, 100, ~], exposure: [0, 99, 100, 900]}
    expect: {credibility: [0, 0, 0.25, 0.75], comparison.exposure.have: [0, 99, 100, 900]}
    findings: {minimum_above_full: none}
  - name: A selected credibility needs its reason
    given: {credibility_formula: selected, selected_credibility: 60%, narrative.credibility: [~, The block is stable.]}
    expect: {credibility: 0.6, measured_size: not_applicable, comparison.remarks: selected by judgment}
    findings: {narrative.credibility: [missing, pass], size_not_used: none}
  - name: A formula needs no such reason
    given: {credibility_formula: buhlmann, credibility_measure: claim_count, k: 300, claim_count: 100}
    expect: {comparison.remarks: none}
    findings: {narrative.credibility: none, size_not_used: none}
  - name: A selected credibility, either side of the minimum
    given: {credibility_formula: selected, credibility_measure: claim_count, minimum_standard: 50,
            selected_credibility: [60%, 60%, 0%, 1%], claim_count: [49, 50, 49, 49]}
    expect: {credibility: [0, 0.6, 0, 0]}
    findings: {selection_under_minimum: [review, none, none, review], size_not_used: none}
  - name: Beside a selected credibility, the size is only for information
    given: {credibility_formula: selected, selected_credibility: 60%, credibility_measure: claim_count, claim_count: 5}
    expect: {credibility: 0.6, measured_size: 5}
    findings: {size_not_used: note}
  - name: An input of another formula is for review
    given:
      credibility_formula: [square_root, linear, buhlmann, selected]
      credibility_measure: claim_count
      claim_count: 100
      full_standard: 400
      k: 900
      selected_credibility: 60%
    expect: {credibility: [0.5, 0.25, 0.1, 0.6]}
    findings:
      given.full_standard:        [none,   none,   review, review]
      given.k:                    [review, review, none,   review]
      given.selected_credibility: [review, review, review, none]
  - name: An unused k is told which formula takes it
    given: {credibility_formula: selected, selected_credibility: 60%, k: 900}
    expect: {message.given.k: only if credibility_formula = "buhlmann"}
  - name: Every measure is added up over the periods, but for the number in force
    given:
      credibility_formula: linear
      full_standard: 1000000
      credibility_measure: [member_months, life_years, claim_count, in_force, earned_premium, exposure]
    experience:
      - {year: 2024, member_months: 2400, claim_count: 30, in_force: 190, earned_premium: 90000, car years: 310}
      - {year: 2025, member_months: 3600, claim_count: 45, in_force: 320, earned_premium: 135000, car years: 470}
    expect:
      measured_size: [6000, 500, 75, 320, 225000, 780]
      exposure: [not_applicable, not_applicable, not_applicable, not_applicable, not_applicable, 780]
  - name: Life years count as twelve member months
    given: {credibility_formula: square_root, credibility_measure: [member_months, life_years], full_standard: 24000,
            life_years: 500}
    expect: {measured_size: [6000, 500], converted_months: [6000, not_applicable]}
  - name: A blend of given figures   # 0.5 x 610 + 0.5 x 530
    given: {credibility_formula: square_root, credibility_measure: member_months, full_standard: 24000,
            measured_size: 6000, observed: 610, complement: 530}
    expect: {estimate: 570, indicated_rate_change: not_applicable, observed_claims: not_applicable}
    findings: {blend_and_indication: none, observed_not_trended: none, rate_change_supported: none}
  - name: A blend that lacks one of its figures
    given: {credibility_formula: selected, selected_credibility: 25%, observed: [610, ~], complement: [~, 530]}
    findings: {unknown.estimate: missing}
  - name: The observed value from the rows   # 1,320,000 over 2,400 months, 800 car years and 1,650,000 of premium
    given:
      credibility_formula: selected
      selected_credibility: 25%
      observed_as: [~, pmpm, pure_premium, loss_ratio, other]
      complement: [510, 510, 1250, 60%, 510]
    experience:
      - {year: 2025, member_months: 2400, earned_exposure: 800, earned_premium: 1500000, on_level_factor: 1.1,
         incurred_claims: 1200000, development_factor: 1.1}
    expect: {observed: [550, 550, 1650, 0.8, unknown], estimate: [520, 520, 1350, 0.65, unknown]}
    findings: {observed_not_trended: [note, note, note, note, none]}
  - name: A blend has a unit only where the filing shows it
    given: {credibility_formula: square_root, credibility_measure: life_years, full_standard: 800, life_years: 200,
            complement: 510, observed: [~, 500, 500, 500, 500], incurred_claims: [1200000, ~, ~, ~, ~],
            observed_as: [~, ~, pmpm, pure_premium, other]}
    expect: {blend_unit: [pmpm, not_applicable, pmpm, pure_premium, not_applicable]}
  - name: A PMPM from life years   # 1,200,000 / (12 x 200)
    given: {credibility_formula: selected, selected_credibility: 25%, life_years: 200, incurred_claims: 1200000,
            observed_as: [~, ~, pmpm, loss_ratio], complement: [510, ~, ~, ~], observed: [~, 500, ~, 80%]}
    expect: {observed: [500, 500, 500, 0.8], converted_months: [2400, 2400, 2400, not_applicable]}
  - name: A trended PMPM   # 500 x 1.1 x 1.1, over the 24 months from July 2025 to July 2027
    given: {credibility_formula: selected, selected_credibility: 20%, complement: 505, annual_trend: 10%,
            effective_on: 2027-01-01, year: 2025, member_months: 2400, incurred_claims: 1200000}
    expect: {observed: 605, estimate: 525, indicated_rate_change: not_applicable}
    findings: {observed_not_trended: none, given.annual_trend: none}
  - name: A given observed value is held against the rows, unless it is of another kind
    given: {credibility_formula: selected, selected_credibility: 25%, member_months: 2400, incurred_claims: 1200000,
            complement: 510, observed: [500, 610, 610], observed_as: [~, ~, other]}
    findings: {given.observed: [none, review, none], observed_not_trended: none}
  - name: Figures in different units
    given:
      credibility_formula: selected
      selected_credibility: 25%
      observed:   [400, 401, 10,  0,   0.01]
      complement: [10,  10,  401, 401, 1]
    findings: {mixed_units: [none, review, review, none, review]}
  - name: An indication   # 90% / 75% - 1 = 20%, and 0.25 x 20% + 0.75 x 4%
    given: {credibility_formula: square_root, credibility_measure: claim_count, full_standard: 1600, claim_count: 100,
            projected_loss_ratio: 90%, target_loss_ratio: 75%, complement_rate_change: 4%,
            proposed_rate_change: [~, 8.0%, 8.1%]}
    expect: {indicated_rate_change: 0.08, estimate: not_applicable}
    findings: {rate_change_supported: [none, pass, review], blend_and_indication: none}
  - name: A given loss ratio is held against the rows
    given: {credibility_formula: selected, selected_credibility: 25%, target_loss_ratio: 75%, annual_trend: 0%,
            effective_on: 2027-01-01, year: 2025, earned_premium: 1000000, incurred_claims: 900000,
            projected_loss_ratio: [90%, 170%]}
    findings: {given.projected_loss_ratio: [none, review], unknown.indicated_rate_change: missing}
  - name: Both a blend and an indication
    given: {credibility_formula: selected, selected_credibility: 25%, experience_rate_change: 20%,
            complement_rate_change: 4%, observed: 610, complement: 530}
    expect: {indicated_rate_change: 0.08, estimate: 550}
    findings: {blend_and_indication: review}
  - name: A filer's mistakes with the size
    given:
      credibility_formula: linear
      full_standard: 1000000
      credibility_measure:     [member_months, life_years, in_force, earned_premium, claim_count, claim_count]
      submitted.measured_size: [511,           6132,       513,      243900,         347,         9213]
    experience:
      - {year: 2024, member_months: 2532, claim_count: 231, in_force: 192, earned_premium: 90000, on_level_factor: 1.21}
      - {year: 2025, member_months: 3600, claim_count: 347, in_force: 321, earned_premium: 135000, on_level_factor: 1}
      - {year: 2025, scope: nationwide, claim_count: 9213}
    expect:
      message.submitted.measured_size:
        [in place of member months, counted as life years, added up, at current rates, latest year, Nationwide data]
  - name: A filer's mistakes with a full standard   # 1,237 of 2,000, and 737 of 2,000 or of 1,500
    given:
      credibility_formula:   [square_root, linear, linear, linear]
      submitted.credibility: [61.85%,      78.64%, 61.85%, 36.85%]
      credibility_measure: claim_count
      claim_count: 1237
      minimum_standard: 500
      full_standard: 2000
    expect:
      message.submitted.credibility:
        [square root was left out, square root formula was used, began at 0, divided by the full standard]
  - name: A filer who passed over the minimum   # the root of 437 / 2,000, and 437 / 2,437
    given:
      credibility_formula:   [square_root, buhlmann, selected]
      submitted.credibility: [46.74%,      17.93%,   31.25%]
      full_standard:         [2000,        ~,        ~]
      k:                     [~,           2000,     ~]
      selected_credibility:  [~,           ~,        31.25%]
      credibility_measure: claim_count
      claim_count: 437
      minimum_standard: 500
    expect: {message.submitted.credibility: minimum size was not applied}
  - name: A filer who passed over a minimum that is above the full standard
    given: {credibility_formula: square_root, credibility_measure: claim_count, claim_count: 437, full_standard: 400,
            minimum_standard: 500, submitted.credibility: 100.00%}
    expect: {message.submitted.credibility: minimum size was not applied}
  - name: A filer who took 1 - Z for Z   # 2,000 / 2,437
    given: {credibility_formula: buhlmann, k: 2000, credibility_measure: claim_count, claim_count: 437,
            submitted.credibility: 82.07%}
    expect: {message.submitted.credibility: weight of the complement}
  - name: A filer's mistakes with a blend   # 0.25 x 610.40, and 0.75 x 610.40 + 0.25 x 530.20
    given: {credibility_formula: selected, selected_credibility: 25%, observed: 610.40, complement: 530.20,
            submitted.estimate: [610.40, 152.60, 590.35]}
    expect: {message.submitted.estimate: [full weight, complement was left out, weights were swapped]}
  - name: A filer's mistakes with the observed value   # 500 x 1.1 for development, and 500 x 1.21 for trend
    given: {credibility_formula: selected, selected_credibility: 20%, complement: 505, effective_on: 2027-01-01,
            year: 2025, member_months: 2400, incurred_claims: 1200000, development_factor: 1.1,
            annual_trend: [~, 10%, 10%], submitted.observed: [500.00, 550.00, 605.00]}
    expect: {message.submitted.observed: [factors were left out, not trended, factors were left out]}
  - name: The limits of what a filing may give
    expect:
      accepts.full_standard: 0.01
      refuses.full_standard: 0
      accepts.minimum_standard: 0
      refuses.minimum_standard: -0.01
      accepts.k: 0.01
      refuses.k: 0
      accepts.exposure: 0
      refuses.exposure: -0.01
      accepts.earned_exposure: 0
      refuses.earned_exposure: -0.01
      accepts.measured_size: 0
      refuses.measured_size: -0.01
      accepts.proposed_rate_change: -99.9%
      refuses.proposed_rate_change: -100%
  - name: The policy term   # 18 + 6 months, or 18 + 12: 1.21 ** 2 = 1.4641, and 1.21 ** 2.5 = 1.61051
    given: {effective_on: 2027-01-01, year: 2025, incurred_claims: 100000, annual_trend: 21%, policy_months: [0, 12]}
    expect: {projected_claims: [146410, 161051]}
  - name: A filer's mistakes with the policy term   # 24 and 36 months
    given: {effective_on: 2027-01-01, year: 2025, incurred_claims: 1000000, annual_trend: 21%, policy_months: 12,
            submitted.projected_claims: [1464100, 1771561]}
    expect: {message.submitted.projected_claims: [mean date of sale, whole policy term]}
  - name: Premium trend, at a rate or by a factor   # 1,000,000 x 1.05 x 1.02 ** 2
    given: {effective_on: 2027-01-01, year: 2025, earned_premium: 1000000, on_level_factor: 1.05, annual_trend: 0%,
            premium_trend: [2%, ~, 2%], premium_trend_factor: [~, 1.04, 1.04]}
    expect: {projected_premium: [1092420, 1092000, 1092000]}
    findings: {given.premium_trend: [none, none, review]}
  - name: A filer's mistakes with premium trend
    given: {effective_on: 2027-01-01, year: 2025, earned_premium: 1234500, on_level_factor: 1.05, premium_trend: 2%,
            submitted.projected_premium: [1296225, 1284374]}
    expect: {message.submitted.projected_premium: [not trended, not brought to current rates]}
  - name: A further trend that may have lost its % sign
    given:
      target_loss_ratio: 70%
      premium_trend: [29.9%, -30%, ~,     ~,    ~,     ~]
      drug_trend:    [~,     ~,    29.9%, -30%, ~,     ~]
      medical_trend: [~,     ~,    ~,     ~,    29.9%, -30%]
    findings: {unusual_further_trend: [none, note, none, note, none, note]}
  - name: Fixed expense   # (78% + 10%) / (70% + 10%) - 1; 78 / 70 - 1; 88 / 70 - 1
    given: {projected_loss_ratio: 78%, target_loss_ratio: 70%, fixed_expense_ratio: 10%,
            submitted.experience_rate_change: [11.429%, 25.714%]}
    expect: {experience_rate_change: 0.1, message.submitted.experience_rate_change: [moved with the rate, not to the target]}
  - name: A target that leaves no room for fixed expense
    given: {target_loss_ratio: 90%, fixed_expense_ratio: [10%, 10.1%]}
    findings: {expenses_above_premium: [none, review]}
  - name: Trend factors, against the annual trend   # 1.1 ** 2 = 1.21, and half a percent of that is 0.00605
    given: {effective_on: 2027-01-01, year: 2025, incurred_claims: 100000, annual_trend: 10%,
            trend_factor: [1.20394, 1.20395, 1.21605, 1.21606]}
    expect: {projected_claims: [120394, 120395, 121605, 121606]}
    findings: {trend_factors_agree: [review, pass, pass, review]}
  - name: A filer who did not use the trend factors
    given: {effective_on: 2027-01-01, year: 2025, incurred_claims: 123400, annual_trend: 10%, trend_factor: 1.31,
            submitted.projected_claims: 149314}
    expect: {message.submitted.projected_claims: in place of the trend factors}
  - name: Weights by period, with two rows in one   # 0.25 x 60% + 0.75 x 80%; 3,800 / 5,000; the mean of the two
    given: {submitted.projected_loss_ratio: [76.000%, 70.000%]}
    experience:
      - {year: 2024, earned_premium: 1000, incurred_claims: 500, trend_factor: 1.2, year_weight: 25%}
      - {year: 2025, earned_premium: 3000, incurred_claims: 2000, trend_factor: 1.1, year_weight: 75%}
      - {year: 2025, earned_premium: 1000, incurred_claims: 1000, trend_factor: 1, year_weight: 75%}
    expect: {projected_loss_ratio: 0.75, message.submitted.projected_loss_ratio: [by their premium, equal weights]}
    findings: {weights_scaled: none, weights_incomplete: none}
  - name: A period without weight needs no premium
    experience:
      - {year: 2024, earned_premium: 0, incurred_claims: 0, trend_factor: 1, year_weight: 0}
      - {year: 2025, earned_premium: 1000, incurred_claims: 770, trend_factor: 1, premium_trend_factor: 1.1,
         year_weight: 0.5}
    expect: {projected_loss_ratio: 0.7}
  - name: The effect of the annual trend on weighted periods   # 0.5 x 1.331 / 2 + 0.5 x 1.21 / (2 x 1.1)
    given: {effective_on: 2027-01-01, annual_trend: 10%}
    experience:
      - {year: 2023, earned_premium: 0, incurred_claims: 0, trend_factor: 1, year_weight: 0}
      - {year: 2024, earned_premium: 2000, incurred_claims: 1000, trend_factor: 1.5, year_weight: 0.5}
      - {year: 2025, earned_premium: 2000, incurred_claims: 1000, trend_factor: 1.1, premium_trend_factor: 1.1,
         year_weight: 0.5}
    expect: {projected_loss_ratio: 0.625, effect.trend_factors_agree.projected_loss_ratio: 0.60775}
  - name: Weights that do not add up to 100%
    given: {year: 2025, year_weight: [0.97, 0.98, 1.02, 1.03, 1.99, 2, 50, 51, 97.9, 98, 102, 102.1]}
    findings:
      weights_scaled: note
      weights_incomplete: [review, none, none, review, review, none, none, review, review, none, none, review]
  - name: Claims in parts   # 800 x 1.1 ** 2 + 200 x 1.2 ** 2, developed by 1.25
    given: {effective_on: 2027-01-01, year: 2025, drug_claims: 200000, completion_factor: [0.8, 0.8, ~],
            development_factor: [1, 1, 1.25], medical_claims: [800000, ~, 800000], incurred_claims: [~, 1000000, 1000000],
            medical_trend: [10%, ~, 10%], drug_trend: [20%, 20%, ~], annual_trend: [~, 10%, 20%]}
    expect: {projected_claims: 1570000}
  - name: Without a trend of their own, the parts are only added up
    given: {effective_on: 2027-01-01, year: 2025, medical_claims: 800, drug_claims: 200, annual_trend: 10%}
    expect: {projected_claims: 1210}
    findings: {given.drug_claims: none, given.medical_claims: none}
  - name: A filer's mistakes with the parts   # 1,023,400 x 1.21; 823,400 x 1.44 + 200,000 x 1.21
    given: {effective_on: 2027-01-01, year: 2025, medical_claims: 823400, drug_claims: 200000, medical_trend: 10%,
            drug_trend: 20%, submitted.projected_claims: [1238314, 1427696]}
    expect: {message.submitted.projected_claims: [to drug claims too, trends were swapped]}
  - name: Drug claims that are not within incurred claims
    given: {year: 2025, incurred_claims: 1000, drug_claims: [1000, 1001], drug_trend: 9%}
    findings: {drug_claims_above_all: [none, review]}
  - name: A manual loss ratio as the complement   # (62% + 10%) / 80% - 1; 0.25 x 10% - 0.75 x 10%
    given: {credibility_formula: selected, selected_credibility: 25%, projected_loss_ratio: 78%, target_loss_ratio: 70%,
            fixed_expense_ratio: 10%, complement_loss_ratio: 62%, months_since_last_change: [~, 18],
            submitted.loss_ratio_complement: [62.000%, -11.429%], submitted.weighted_loss_ratio: 74.000%}
    expect:
      rate_complement: -0.1
      weighted_loss_ratio: 0.66
      indicated_rate_change: -0.05
      message.submitted.loss_ratio_complement: [as if it were a rate change, Fixed expense was left out]
      message.submitted.weighted_loss_ratio: weights were swapped
    findings: {given.months_since_last_change: [none, review]}
  - name: A complement of the wrong kind
    given:
      credibility_formula: selected
      target_loss_ratio: 60%
      selected_credibility:   [99%,   99%, 100%, 99%, 99%,   100%]
      complement_rate_change: [29.9%, 30%, 30%,  ~,   ~,     ~]
      complement_loss_ratio:  [~,     ~,   ~,    20%, 19.9%, 19.9%]
    findings:
      complement_like_a_loss_ratio: [none, review, none, none, none, none]
      complement_like_a_change:     [none, none, none, none, review, none]
  - name: Trend since the last change, net of premium trend   # 1.21 ** 1.5, and 1.1 ** 1.5
    given: {annual_trend: 21%, months_since_last_change: 18, premium_trend: [~, 10%, 10%],
            submitted.trend_complement: [21.000%, 10.000%, 33.100%]}
    expect:
      rate_complement: [0.331, about 0.15369, about 0.15369]
      message.submitted.trend_complement: [One year of trend, One year of trend, Premium trend was not taken out]
  - name: Trended present rates   # Werner and Modlin's $200 becomes $229: 1.05 ** 2 x 1.10 / 1.06 = 1.1441
    given: {annual_trend: 5%, months_since_last_change: 24, prior_indicated_change: 10%, prior_approved_change: 6%,
            submitted.present_rates_complement: [10.250%, 6.241%]}
    expect:
      rate_complement: about 0.1441
      message.submitted.present_rates_complement: [left untaken, were swapped]
  - name: They take twelve months unless told, and need both prior changes
    given: {annual_trend: 5%, prior_indicated_change: [10%, 10%, ~], prior_approved_change: [5%, ~, 5%]}
    expect: {rate_complement: [0.1, unknown, unknown]}
  - name: A stated complement is used, and held against the figures behind it   # 1.05 ** 2 = 1.1025
    given: {annual_trend: 5%, months_since_last_change: 24, complement_rate_change: [10.1%, 10.2%, 10.3%, 10.4%]}
    expect: {rate_complement: [0.101, 0.102, 0.103, 0.104]}
    findings: {complement_as_worked_out: [review, pass, pass, review]}
  - name: The limits of the indication's options
    expect:
      accepts.policy_months: [0, 120]
      refuses.policy_months: [-1, 121]
      accepts.months_since_last_change: [0, 600]
      refuses.months_since_last_change: [-0.1, 600.1]
      accepts.fixed_expense_ratio: [0%, 99.9%]
      refuses.fixed_expense_ratio: [-0.1%, 100%]
      accepts.medical_trend: -99.9%
      refuses.medical_trend: -100%
      accepts.drug_trend: -99.9%
      refuses.drug_trend: -100%
      accepts.premium_trend: -99.9%
      refuses.premium_trend: -100%
      accepts.prior_indicated_change: -99.9%
      refuses.prior_indicated_change: -100%
      accepts.prior_approved_change: -99.9%
      refuses.prior_approved_change: -100%
      accepts.complement_loss_ratio: 0%
      refuses.complement_loss_ratio: -0.1%
      accepts.year_weight: 0
      refuses.year_weight: -0.1
      accepts.trend_factor: 0.1
      refuses.trend_factor: 0
      accepts.premium_trend_factor: 0.1
      refuses.premium_trend_factor: 0
  - name: Trend factors in the wrong order, whose errors cancel in total
    given: {effective_on: 2027-01-01, annual_trend: 10%}
    experience:
      - {year: 2024, incurred_claims: 1000, trend_factor: 1.210}
      - {year: 2025, incurred_claims: 1000, trend_factor: 1.331}
    expect: {rows_off_trend: 2}
    findings: {trend_factors_agree: review}
  - name: A blend's trend factors, against the annual trend
    given: {effective_on: 2027-01-01, year: 2025, member_months: 200, incurred_claims: 100000, complement: 600,
            annual_trend: 10%, trend_factor: [1.21, 1.35]}
    expect: {observed: [605, 675]}
    findings: {blend_trend_factors_agree: [pass, review], given.annual_trend: none}
  - name: A stated mean date of the claims, to the nearest half month   # from 1 July 2025
    given: {year: 2025, incurred_claims: 100000, annual_trend: 100%,
            trend_to: [2026-07-01, 2026-07-08, 2026-07-09, 2026-07-23, 2026-07-24]}
    expect: {projected_claims: [200000, 200000, about 205860, about 205860, about 211893]}
  - name: A mean date against the rating period   # 6 to 12 months on without a policy term, and 9 with one of 6
    given:
      year: 2025
      incurred_claims: 100000
      annual_trend: 10%
      rating_months: 12
      effective_on:  [2027-01-01, 2027-01-01, 2027-01-01, 2027-01-01, 2027-01-01, 2027-01-01, 2027-01-01, ~]
      policy_months: [~,          ~,          ~,          ~,          6,          6,          6,          6]
      trend_to:      [2027-06-01, 2027-06-04, 2028-01-28, 2028-02-01, 2027-09-01, 2027-10-01, 2027-11-01, 2027-10-01]
    expect: {months_to_mean_date: [5, 5.1, 12.9, 13, 8, 9, 10, not_applicable]}
    findings:
      mean_date_agrees: [review, pass, pass, review, review, pass, review, not_applicable]
      given.rating_months: none
      given.policy_months: none
  - name: A blend's mean date against the rating period
    given:
      year: 2025
      member_months: 200
      incurred_claims: 100000
      complement: 600
      annual_trend: 10%
      rating_months: 12
      effective_on:  [2027-01-01, 2027-01-01, 2027-01-01, 2027-01-01, 2027-01-01, 2027-01-01, 2027-01-01, ~]
      policy_months: [~,          ~,          ~,          ~,          6,          6,          6,          6]
      trend_to:      [2027-06-01, 2027-06-04, 2028-01-28, 2028-02-01, 2027-09-01, 2027-10-01, 2027-11-01, 2027-10-01]
    findings:
      blend_mean_date_agrees: [review, pass, pass, review, review, pass, review, not_applicable]
      given.rating_months: none
      given.policy_months: none
  - name: Trend from the day on which the rates take effect   # 1,000,000 x 2 ** (24.5 / 12), or 25 / 12
    given: {year: 2025, incurred_claims: 1000000, annual_trend: 100%,
            effective_on: [2027-01-08, 2027-01-09, 2027-01-23, 2027-01-24, 2027-01-24],
            submitted.projected_claims: [4117209, 4117209, 4117209, 4237852, 4117209]}
    findings: {submitted.projected_claims: [fail, review, review, review, fail]}
  - name: Loads on claims   # 123,400 x 1.2 x 1.05 x 1.1, and that without each
    given: {year: 2025, incurred_claims: 123400, trend_factor: 1.2, claims_factor: 1.05, claims_load: 10%,
            submitted.projected_claims: [155484, 162888, 142527]}
    expect:
      projected_claims: 171032.4
      message.submitted.projected_claims: [load on claims was left out, other factor on claims, not trended]
  - name: A filer who left development out of loaded claims   # 123,400 x 1.2 x 1.1
    given: {year: 2025, incurred_claims: 123400, development_factor: 1.3, trend_factor: 1.2, claims_load: 10%,
            submitted.projected_claims: 162888}
    expect: {message.submitted.projected_claims: development or completion}
  - name: A weighted loss ratio that is rounded and carried on   # 66.56%, and 66.6% / 65% - 1
    given: {credibility_formula: selected, selected_credibility: 50%, projected_loss_ratio: 70.12%,
            complement_loss_ratio: 63%, target_loss_ratio: 65%, submitted.weighted_loss_ratio: [66.6%, ~],
            submitted.indicated_rate_change: 2.5%}
    expect: {indicated_rate_change: 0.024, weighted_loss_ratio: [0.6656, not_applicable]}
    findings: {submitted.indicated_rate_change: [pass, fail]}
  - name: A period with 2% of the weight
    given: {complement: [~, 600]}
    experience:
      - {year: 2024, incurred_claims: 1000, year_weight: 2}
      - {year: 2025, incurred_claims: 1000, year_weight: 98}
    findings: {period_nearly_unweighted: none, blended_period_nearly_unweighted: none}
  - name: A period with less
    given: {complement: [~, 600]}
    experience:
      - {year: 2024, incurred_claims: 1000, year_weight: 1.9}
      - {year: 2025, incurred_claims: 1000, year_weight: 98.1}
    findings: {period_nearly_unweighted: [review, none], blended_period_nearly_unweighted: [none, review]}
  - name: An annual trend above its parts
    given: {effective_on: 2027-01-01, year: 2025, incurred_claims: 1000, drug_claims: 200, medical_trend: 6%,
            drug_trend: 6%, claims_load: 10%, annual_trend: [7%, 7.01%]}
    findings: {trend_above_its_parts: [none, review]}
  - name: A trend for the complement alone   # 0.985 ** 2
    given: {year: 2025, incurred_claims: 1000, trend_factor: 1.3, effective_on: 2027-01-01, complement_trend: -1.5%,
            months_since_last_change: 24}
    expect: {rate_complement: -0.029775}
    findings: {trend_factors_agree: none}
  - name: A complement that works out large
    given: {credibility_formula: selected, selected_credibility: [99%, 99%, 100%], complement_trend: [29.9%, 30%, 30%]}
    findings: {large_complement: [none, review, none]}
  - name: A blend with weights and premium trend   # 0.25 x 500 + 0.75 x 605; 0.25 x 50% + 0.75 x 55%
    given: {complement: 1, observed_as: [pmpm, pure_premium, loss_ratio]}
    experience:
      - {year: 2023, life_years: 0, earned_exposure: 0, earned_premium: 0, incurred_claims: 0, trend_factor: 1,
         year_weight: 0}
      - {year: 2024, life_years: 10, earned_exposure: 60, earned_premium: 120000, incurred_claims: 50000,
         trend_factor: 1.2, year_weight: 25%}
      - {year: 2025, life_years: 20, earned_exposure: 120, earned_premium: 240000, incurred_claims: 132000,
         trend_factor: 1.1, premium_trend_factor: 1.1, year_weight: 75%}
    expect: {observed: [578.75, 1157.5, 0.5375]}
  - name: A blend with a load and no trend   # 100,000 x 1.1 over 200 months, or over 200,000 x 1.05 ** 2
    given: {effective_on: 2027-01-01, year: 2025, member_months: 200, earned_premium: 200000, incurred_claims: 110250,
            claims_load: 10%, complement: 1, observed_as: [pmpm, loss_ratio], premium_trend: [~, 5%]}
    expect: {observed: [606.375, 0.55]}
  - name: A filer's mistakes with a loaded blend   # 123,400 x 1.3 x 1.1, and 123,400 x 1.2 x 1.1
    given: {year: 2025, member_months: 200, incurred_claims: 123400, development_factor: 1.3, trend_factor: 1.2,
            claims_load: 10%, complement: 900, submitted.trended_observed_claims: [176462, 162888]}
    expect: {message.submitted.trended_observed_claims: [not trended, development or completion]}
  - name: From a blend to a rate   # (570 + 30) / 0.8, against 625; 600 x 1.2; 570 / 0.8 + 30
    given: {credibility_formula: selected, selected_credibility: 50%, observed: 610, complement: 530,
            fixed_expense_amount: 30, variable_expense_ratio: 20%, current_rate: 625,
            proposed_rate_change: [20.0%, 20.1%], submitted.indicated_rate: [720.00, 742.50]}
    expect:
      indicated_rate: 750
      change_from_current_rate: 0.2
      indicated_rate_change: not_applicable
      message.submitted.indicated_rate: [share of the costs, after the variable expense]
    findings: {change_supported_by_blend: [pass, review]}
  - name: A proposal that is the blend's change rounded up   # 571.725 / 550 = 1.0395
    given: {credibility_formula: selected, selected_credibility: 100%, observed: [571.72, 571.725], complement: 530,
            current_rate: 550, proposed_rate_change: 4%}
    expect: {indicated_rate: [571.72, 571.725]}
    findings: {change_supported_by_blend: [review, pass]}
  - name: The limits of loads, expenses and the current rate
    expect:
      accepts.claims_load: 0%
      refuses.claims_load: -0.1%
      accepts.claims_factor: 0.1
      refuses.claims_factor: 0
      accepts.complement_trend: -99.9%
      refuses.complement_trend: -100%
      accepts.fixed_expense_amount: 0
      refuses.fixed_expense_amount: -0.1
      accepts.variable_expense_ratio: [0%, 99.9%]
      refuses.variable_expense_ratio: [-0.1%, 100%]
      accepts.current_rate: 0.1
      refuses.current_rate: 0
  - name: A standard against its evidence   # practice note 2.2: (1.959964 x 2.5 / 10%) ** 2 = 2,400.91
    given:
      credibility_formula: [square_root, square_root, linear, linear, square_root, linear]
      credibility_measure: [life_years, life_years, life_years, life_years, member_months, member_months]
      full_standard: [2399.9, 2400, 2401.9, 2402, 28811, 2401]
    schedules:
      standard_evidence:
        - {study_probability: 95%, study_tolerance: 10%, study_mean: 400,
           study_pooling_point: 0, study_deviation: 1000, study_standard: 2401}
        - {study_probability: 95%, study_tolerance: 10%, study_mean: 400,
           study_pooling_point: 1, study_deviation: 800, study_standard: 1537}
    expect:
      supported_standard: about 2400.91
      supported_size: [2401, 2401, 2401, 2401, 28811, 28811]
      supported_measure: [life years, life years, life years, life years, member months, member months]
    findings:
      standard_matches_evidence: [review, pass, pass, review, pass, review]
      evidence_consistent: pass
      evidence_as_stated: note
      evidence_fits_standard: none
      evidence_warned_of: none
  - name: Evidence for another kind of standard
    given: {credibility_formula: [buhlmann, square_root], credibility_measure: [life_years, claim_count]}
    schedules:
      standard_evidence:
        - {study_probability: 95%, study_tolerance: 10%, study_mean: 400,
           study_pooling_point: 0, study_deviation: 1000, study_standard: 2401}
    findings: {evidence_fits_standard: review, standard_matches_evidence: none}
  - name: The pooling point chooses the row   # (1.959964 x 2 / 10%) ** 2 = 1,536.58
    given: {evidence_pooling_point: [0, 1]}
    schedules:
      standard_evidence:
        - {study_probability: 95%, study_tolerance: 10%, study_mean: 400,
           study_pooling_point: 0, study_deviation: 1000, study_standard: 2401}
        - {study_probability: 95%, study_tolerance: 10%, study_mean: 400,
           study_pooling_point: 1, study_deviation: 800, study_standard: 1537}
    expect: {supported_standard: [about 2400.91, about 1536.58]}
    findings: {evidence_pooled: [none, review], evidence_found: pass}
  - name: Evidence that was altered, warned of, and for another pooling point
    given: {evidence_pooling_point: 5}
    schedules:
      standard_evidence:
        - {study_probability: 95%, study_tolerance: 10%, study_mean: 400,
           study_pooling_point: 0, study_deviation: 1000, study_standard: 2402, study_warnings: Too few rows.}
    findings: {evidence_found: missing, evidence_consistent: fail, evidence_warned_of: review}
  - name: Just a life year from the evidence   # the deviate is 1, so the standard is (2.5 / 10%) ** 2 = 625
    given: {credibility_formula: linear, credibility_measure: life_years, full_standard: 626}
    schedules:
      standard_evidence:
        - {study_probability: 68.2689492137086%, study_tolerance: 10%, study_mean: 400, study_deviation: 1000,
           study_pooling_point: 0, study_standard: 625}
        - {study_probability: 68.2689492137086%, study_tolerance: 10%, study_mean: 400, study_deviation: 1000,
           study_pooling_point: 1, study_standard: 626}
    expect: {supported_standard: 625, evidence_rows_off: 1}
    findings: {standard_matches_evidence: review}
  - name: Two rows of evidence at one pooling point
    schedules:
      standard_evidence:
        - {study_probability: 68.2689492137086%, study_tolerance: 10%, study_mean: 400, study_deviation: 1000,
           study_pooling_point: 0, study_standard: 625}
        - {study_probability: 68.2689492137086%, study_tolerance: 10%, study_mean: 400, study_deviation: 1000,
           study_pooling_point: 0, study_standard: 625}
    findings: {evidence_found: missing}
  - name: The limits of the evidence
    expect:
      accepts.evidence_pooling_point: 0
      refuses.evidence_pooling_point: -0.1
      accepts.study_pooling_point: 0
      refuses.study_pooling_point: -0.1
      accepts.study_standard: 0
      refuses.study_standard: -0.1
      accepts.study_low: 0
      refuses.study_low: -0.1
      accepts.study_high: 0
      refuses.study_high: -0.1
      accepts.study_mean: 0.1
      refuses.study_mean: 0
      accepts.study_deviation: 0.1
      refuses.study_deviation: 0
      accepts.study_probability: [0.1%, 99.9%]
      refuses.study_probability: [0%, 100%]
      accepts.study_tolerance: [0.1%, 99.9%]
      refuses.study_tolerance: [0%, 100%]
