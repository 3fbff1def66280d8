# Ordinary ratemaking practice, for rules whose law sets a credibility but no indication.
format: 1
shared: rate-indication
needs:
  rated_experience: {type: rows, about: Add a step for the rows that are projected.}
  credibility: {type: credibility, about: Add the step.}
  rate_complement:
    type: change
    about: Add a step for the rate change, not the loss ratio, that gets the weight 1 - Z.
  restated_premium: {type: money, about: Add restated-experience to "use".}

inputs:
  annual_trend:
    label: Annual trend
    type: change
    above: -100%
  target_loss_ratio:
    label: Target loss ratio
    type: ratio
    above: 0
  rating_months:
    label: Months in the rating period
    type: count
    min: 1
    max: 120
    default: 12
    about: The period starts on the first of the month of filing.effective_on.
    mistakes:
      - formula: rating_months + round((day_of(effective_on) - 1) / 15, 0)
        is_accepted_practice: true
        cause: >-
          It follows if trend is counted from the day on which the rates take effect, and not from the first of its
          month. To have that calculation checked, give the mean date of the future claims.
  policy_months:
    label: Policy term, in months
    type: count
    min: 0
    max: 120
    default: 0
    optional: true
    about: >-
      Give it where policies take the new rates as they are sold or renewed through the rating period. Leave it out
      where all rates change on the effective date.
    mistakes:
      - {formula: "0", cause: The trend runs to the mean date of sale. Claims follow half a policy term later.}
      - {formula: 2 * policy_months, cause: "A whole policy term was added to the months of trend, in place of half."}
  trend_to:
    label: Mean date of the future claims
    type: date
    optional: true
    about: It takes the place of the date that the rating period and the policy term give, to the nearest half month.
  medical_trend:
    label: Annual trend of medical claims
    type: change
    above: -100%
    optional: true
    about: It is for all claims but drug claims. Without it, they take the annual trend.
  drug_trend:
    label: Annual trend of drug claims
    type: change
    above: -100%
    optional: true
    about: Without it, drug claims take the annual trend.
    mistakes:
      - formula: medical_trend if given(medical_trend) else annual_trend
        cause: The medical trend was applied to drug claims too.
  premium_trend:
    label: Annual premium trend
    type: change
    above: -100%
    default: 0
    optional: true
    about: It is applied to premium over the same months as the trend of claims.
    mistakes:
      - {formula: "0", cause: The premium was not trended.}
  claims_load:
    label: Load on claims
    type: ratio
    min: 0
    default: 0
    optional: true
    about: A share of claims that is added to them, such as for loss adjustment expense or catastrophes.
    mistakes:
      - {formula: "0", cause: The load on claims was left out.}
  fixed_expense_ratio:
    label: Fixed expense ratio
    in_opening: That allows for fixed expense of {fixed_expense_ratio}, which is added to both ratios.
    type: ratio
    min: 0
    below: 100%
    default: 0
    optional: true
    about: >-
      The share of premium for expenses that do not move with the rate. The target loss ratio is then what is left
      after all expenses, these included, and profit.
  complement_rate_change:
    label: Complement, as a rate change
    type: change
    above: -100%
  complement_loss_ratio:
    label: Complement, as a loss ratio
    type: ratio
    min: 0
    optional: true
    about: >-
      A manual or nationwide loss ratio, projected as the experience is. It has no use where the law sets the
      complement.
  months_since_last_change:
    label: Months since the last rate change
    type: number
    min: 0
    max: 600
    default: 12
    optional: true
    about: >-
      They run to this filing's effective date. The complement is then the trend over these months, unless it is a
      loss ratio.
  complement_trend:
    label: Annual trend of the complement
    type: change
    above: -100%
    optional: true
    about: >-
      For a complement of trend, it takes the place of the annual trend net of premium trend. It has no use where the
      law sets the complement.
  prior_indicated_change:
    label: Rate change that the last review indicated
    type: change
    above: -100%
    optional: true
    about: &prior >-
      With both prior changes, the complement is trended present rates, unless it is a loss ratio or the law sets it.
  prior_approved_change:
    label: Rate change that was last approved
    type: change
    above: -100%
    optional: true
    about: *prior
  proposed_rate_change:
    label: Proposed rate change
    type: change
    above: -100%

columns:
  medical_claims:
    label: Medical claims
    type: money
    part_of: incurred_claims
    optional: true
    titles: [medical, med]
    about: With drug claims, it takes the place of incurred claims.
  drug_claims:
    label: Drug claims
    type: money
    part_of: incurred_claims
    optional: true
    only_if: &by_parts given(drug_trend) or given(medical_trend)
    titles: [drug, drugs, rx, pharmacy, prescription]
    about: The part of incurred claims that takes the trend of drug claims.
  claims_factor:
    label: Other factor on claims
    type: factor
    above: 0
    default: 1
    optional: true
    per: developed_claims
    about: It multiplies claims, such as for loss adjustment expense, catastrophes or a change of benefits.
  year_weight:
    label: Weight of the period
    type: number
    min: 0
    optional: true
    titles: [weight, weights, year weights, yearly weight, period weight, accident year weight, accident year weights,
             calendar year weight, experience weight, selected weight, selected weights]
    about: It weights the periods' loss ratios, in place of their premium.
  trend_months:
    label: Months of trend
    type: number
    about: From the midpoint of the row's period, 1 July for a calendar year, to the mean date of the future claims.
    formula: >-
      months_from_midpoint(trend_to) + round((day_of(trend_to) - 1) / 15, 0) / 2 if given(trend_to)
      else months_from_midpoint(effective_on) + (rating_months + policy_months) / 2
  trend_factor:
    label: Trend factor
    type: factor
    above: 0
    may_be_given: true
    per: developed_claims
    about: A row may give its own, in place of the one from the annual trend.
    formula: (1 + annual_trend) ** (trend_months / 12)
  annual_trend_factor:
    label: Factor at the annual trend
    type: factor
    only_if: &has_two_trends >-
      given(trend_factor) and given(annual_trend) and (given(effective_on) or given(trend_to))
      and not given(drug_trend) and not given(medical_trend)
    formula: (1 + annual_trend) ** (trend_months / 12)
  medical_trend_factor:
    label: Medical trend factor
    type: factor
    only_if: *by_parts
    formula: (1 + (medical_trend if given(medical_trend) else annual_trend)) ** (trend_months / 12)
  drug_trend_factor:
    label: Drug trend factor
    type: factor
    only_if: *by_parts
    formula: (1 + (drug_trend if given(drug_trend) else annual_trend)) ** (trend_months / 12)
  developed_drug_claims:
    label: Developed drug claims
    type: money
    only_if: *by_parts
    formula: >-
      drug_claims * development_factor / completion_factor if given(completion_factor)
      else drug_claims * development_factor
  trended_claims:
    label: Trended claims
    type: money
    formula: >-
      ((developed_claims - developed_drug_claims) * medical_trend_factor + developed_drug_claims * drug_trend_factor
      if given(drug_trend) or given(medical_trend) else developed_claims * trend_factor)
      * claims_factor * (1 + claims_load)
  premium_trend_factor:
    label: Premium trend factor
    type: factor
    above: 0
    only_if: given(premium_trend)
    may_be_given: true
    per: restated_premium
    about: A row may give its own, in place of the one from the annual premium trend. Without either, it is 1.
    formula: (1 + premium_trend) ** (trend_months / 12) if given(premium_trend) else 1
  trended_premium:
    label: Trended premium
    type: money
    only_if: given(premium_trend) or given(premium_trend_factor)
    formula: restated_premium * premium_trend_factor
  period_loss_ratio:
    label: Loss ratio of the period
    type: ratio
    only_if: given(year_weight)
    formula: >-
      period_total(trended_claims)
      / period_total(trended_premium if given(premium_trend) or given(premium_trend_factor) else restated_premium)
  row_weight:
    label: Weight of the row
    type: number
    only_if: given(year_weight)
    about: The rows of one period share its weight.
    formula: year_weight / period_total(1)
  weighted_period_ratio:
    label: Weight times loss ratio
    type: ratio
    only_if: given(year_weight)
    formula: 0 if year_weight == 0 and period_total(restated_premium) == 0 else row_weight * period_loss_ratio

steps:
  rows_off_trend:
    label: Rows whose trend factor is over half a percent from the annual trend's
    type: count
    only_if: *has_two_trends
    formula: total(1 if abs(trend_factor / annual_trend_factor - 1) > 0.005 else 0, rated_experience)
    basis: ours
  months_to_mean_date:
    label: Months from the effective date to the mean date of the future claims
    type: number
    only_if: &has_two_mean_dates given(trend_to) and (given(rating_months) or given(policy_months))
    when: given(effective_on)
    formula: >-
      12 * (year_of(trend_to) - year_of(effective_on)) + month_of(trend_to) - month_of(effective_on)
      + (day_of(trend_to) - day_of(effective_on)) / 30
    basis: ours
  projected_claims:
    label: Claims, developed and trended
    type: money
    formula: total(trended_claims, rated_experience)
    basis: ours
    mistakes:
      - formula: total(developed_claims * claims_factor * (1 + claims_load), rated_experience)
        cause: The claims were not trended.
      - only_if: not given(drug_trend) and not given(medical_trend)
        formula: total(incurred_claims * trend_factor * claims_factor * (1 + claims_load), rated_experience)
        cause: The development or completion factors were left out.
      - only_if: given(claims_factor)
        formula: total(trended_claims / claims_factor, rated_experience)
        cause: The other factor on claims was left out.
      - only_if: *has_two_trends
        formula: total(trended_claims / trend_factor * annual_trend_factor, rated_experience)
        cause: The annual trend was used in place of the trend factors.
      - only_if: *by_parts
        formula: >-
          total(((developed_claims - developed_drug_claims) * drug_trend_factor
          + developed_drug_claims * medical_trend_factor) * claims_factor * (1 + claims_load), rated_experience)
        cause: The medical and drug trends were swapped.
  projected_premium:
    label: Projected premium at current rates
    type: money
    formula: >-
      total(trended_premium if given(premium_trend) or given(premium_trend_factor) else restated_premium,
      rated_experience)
    basis: ours
    mistakes:
      - formula: >-
          total(earned_premium * premium_trend_factor if given(premium_trend) or given(premium_trend_factor)
          else earned_premium, rated_experience)
        cause: The premium was not brought to current rates.
      - only_if: given(premium_trend_factor)
        formula: total(restated_premium, rated_experience)
        cause: The premium was not trended.
  total_weight:
    label: Sum of the periods' weights
    type: number
    only_if: given(year_weight)
    formula: total(row_weight, rated_experience)
    basis: ours
  projected_loss_ratio:
    label: Projected loss ratio
    type: ratio
    min: 0
    formula: >-
      total(weighted_period_ratio, rated_experience) / total_weight if given(total_weight)
      else projected_claims / projected_premium
    may_be_given: true
    basis: ours
    mistakes:
      - only_if: given(total_weight)
        formula: projected_claims / projected_premium
        cause: The periods were weighted by their premium, and not by their stated weights.
      - only_if: given(total_weight)
        formula: >-
          total(period_loss_ratio / period_total(1), rated_experience) / total(1 / period_total(1), rated_experience)
        cause: The periods were given equal weights.
  experience_rate_change:
    label: Rate change that the experience indicates
    in_opening: >-
      The experience projects to a loss ratio of {projected_loss_ratio}, against a target of {target_loss_ratio}. By
      itself, it indicates a change of {experience_rate_change}.
    type: change
    min: -100%
    formula: (projected_loss_ratio + fixed_expense_ratio) / (target_loss_ratio + fixed_expense_ratio) - 1
    may_be_given: true
    basis: ours
    mistakes:
      - only_if: given(fixed_expense_ratio)
        formula: projected_loss_ratio / target_loss_ratio - 1
        cause: Fixed expense was treated as if it moved with the rate.
      - only_if: given(fixed_expense_ratio)
        formula: (projected_loss_ratio + fixed_expense_ratio) / target_loss_ratio - 1
        cause: >-
          Fixed expense was added to the projected loss ratio, but not to the target. That happens when the target is
          the variable permissible loss ratio, from which the fixed expense ratio has yet to be taken.
  weighted_loss_ratio:
    label: Credibility-weighted loss ratio
    type: ratio
    only_if: not given(experience_rate_change)
    only_if_submitted: true
    about: The complement is taken as the loss ratio that would indicate its rate change.
    formula: >-
      credibility * projected_loss_ratio
      + (1 - credibility) * ((target_loss_ratio + fixed_expense_ratio) * (1 + rate_complement) - fixed_expense_ratio)
    basis: ours
    mistakes:
      - formula: >-
          (1 - credibility) * projected_loss_ratio
          + credibility * ((target_loss_ratio + fixed_expense_ratio) * (1 + rate_complement) - fixed_expense_ratio)
        cause: The two weights were swapped.
  indicated_rate_change:
    label: Indicated rate change
    in_opening: >-
      With a credibility of {credibility}, and the remaining weight on a complement of {rate_complement}, the indicated
      change is {indicated_rate_change}.
    type: change
    about: The experience gets the weight Z, and the complement gets the rest.
    formula: >-
      (weighted_loss_ratio + fixed_expense_ratio) / (target_loss_ratio + fixed_expense_ratio) - 1
      if given(weighted_loss_ratio) else credibility * experience_rate_change + (1 - credibility) * rate_complement
    basis: ours
    mistakes:
      - formula: experience_rate_change
        cause: The experience was given full weight.
      - formula: credibility * experience_rate_change
        cause: The complement was left out.
      - formula: (1 - credibility) * experience_rate_change + credibility * rate_complement
        cause: The two weights were swapped.

checks:
  rate_change_supported:
    label: The proposed rate change is supported, to within its rounding
    # A request is what will be charged, so "10%" gets no more room than "10.0%".
    require: proposed_rate_change <= indicated_rate_change + min(0.0005, rounding(proposed_rate_change))
    severity: review
    otherwise: >-
      The proposed change of {proposed_rate_change} is above the indicated {indicated_rate_change}.
      Lower it, or support the difference.
    to_filer: The proposed change of {proposed_rate_change} is above the indicated {indicated_rate_change}.
    request: >-
      What supports the difference? Please support the proposed change, or lower the change to
      {indicated_rate_change}.
    basis: ours
  mean_date_agrees:
    label: The mean date of the claims agrees with the rating period, to within a month
    only_if: *has_two_mean_dates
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
    basis: ours
  trend_factors_agree:
    label: The trend factors agree with the annual trend
    only_if: *has_two_trends
    require: rows_off_trend == 0
    severity: review
    effect:
      say: At the annual trend
      assume:
        projected_loss_ratio: >-
          total(row_weight * period_total(trended_claims / trend_factor * annual_trend_factor)
          / period_total(trended_premium if given(trended_premium) else restated_premium),
          where(year_weight > 0, rated_experience)) / total_weight
          if given(total_weight)
          else total(trended_claims / trend_factor * annual_trend_factor, rated_experience) / projected_premium
    otherwise: >-
      The rows' own trend factors are used, but {rows_off_trend} of them cannot come from the annual trend of
      {annual_trend}. Check their order, the policy term and the dates. If that trend is only for the complement, and no
      law sets the complement, give it as the complement's trend instead.
    to_filer: >-
      The rows' own trend factors are used, but {rows_off_trend} of them cannot come from the annual trend of
      {annual_trend}.
    request: >-
      How were the trend factors derived? Please show the trend period of each, and reconcile them with the annual
      trend.
    basis: ours

notes:
  complement_like_a_loss_ratio:
    label: The complement may be a loss ratio
    only_if: given(complement_rate_change)
    when: complement_rate_change >= 0.3 and credibility < 1
    severity: review
    say: >-
      The complement is read as a rate increase of {complement_rate_change}. If it is a manual or nationwide loss
      ratio, give it as the complement's loss ratio instead.
    basis: ours
  weights_scaled:
    label: The weights are scaled
    only_if: given(total_weight)
    when: total_weight != 1
    say: The weights of the periods used add up to {total_weight}, so each is divided by that.
    basis: ours
  weights_incomplete:
    label: A weight may be missing or mistyped
    only_if: given(total_weight)
    when: 0.02 < abs(total_weight - 1) < 1 or 2 < abs(total_weight - 100) < 50
    severity: review
    say: The weights look like shares, but those of the periods used add up to {total_weight}. Check each.
    to_filer: The weights look like shares, but those of the periods used add up to {total_weight}.
    request: Is a weight missing or misprinted? Please confirm the weight of each period.
    basis: ours
  period_nearly_unweighted:
    label: A period has next to no weight
    only_if: given(total_weight)
    when: total(1 if year_weight < 0.02 * total_weight else 0, rated_experience) > 0
    severity: review
    say: >-
      A period has under 2% of the weight, yet it still counts as experience for credibility and for how recent the data
      is. Justify the weights, or take the period out.
    to_filer: >-
      A period has under 2% of the weight, yet it still counts as experience for credibility and for how recent the data
      is.
    request: Why does that period have so little weight? Please support the weights, or take the period out.
    basis: ours
  trend_above_its_parts:
    label: The annual trend is above that of the claims
    only_if: given(annual_trend) and given(medical_trend) and given(drug_trend)
    when: >-
      total(developed_claims * (annual_trend + 0.99) ** (trend_months / 12) * claims_factor * (1 + claims_load),
      rated_experience) > projected_claims
    severity: review
    say: >-
      The annual trend of {annual_trend} is over a point above what the medical trend of {medical_trend} and the drug
      trend of {drug_trend} come to together. Reconcile them.
    to_filer: >-
      The annual trend of {annual_trend} is over a point above what the medical trend of {medical_trend} and the drug
      trend of {drug_trend} come to together.
    request: How does the annual trend follow from its parts? Please reconcile them.
    basis: ours
  drug_claims_above_all:
    label: Drug claims are above all claims
    only_if: *by_parts
    when: total(drug_claims, rated_experience) > total(incurred_claims, rated_experience)
    severity: review
    say: Incurred claims must include the drug claims. Give their total, or give medical claims in its place.
    basis: ours
  expenses_above_premium:
    label: The target leaves no room for fixed expense
    only_if: given(fixed_expense_ratio)
    when: target_loss_ratio + fixed_expense_ratio > 1
    severity: review
    say: >-
      The target of {target_loss_ratio} and fixed expense of {fixed_expense_ratio} are together more than the premium.
      The target is what is left after all expenses, fixed ones included.
    to_filer: >-
      The target of {target_loss_ratio} and fixed expense of {fixed_expense_ratio} are together more than the premium.
    request: >-
      Does the target already allow for fixed expense? Please show how the premium divides into claims, expenses and
      profit.
    basis: ours
  experience_after_effective_date:
    label: Experience later than the effective date
    when: last_year(rated_experience) > year_of(effective_on)
    say: Some experience is dated after {effective_on}, so it is trended backwards. Check the years and the date.
    basis: ours
  unusual_target:
    label: Unusual target
    when: target_loss_ratio < 0.1
    say: The target loss ratio is read as {target_loss_ratio}. Write 85% or 0.85, not 0.85%.
    basis: ours
  unusual_trend:
    label: Unusual trend
    when: abs(annual_trend) >= 0.3
    say: The annual trend is read as {annual_trend}. If a percentage was meant, add the % sign.
    basis: ours
  unusual_further_trend:
    label: Unusual trend of premium, or of a part of claims
    only_if: given(premium_trend) or given(drug_trend) or given(medical_trend)
    when: >-
      max(abs(premium_trend), abs(drug_trend if given(drug_trend) else 0),
      abs(medical_trend if given(medical_trend) else 0)) >= 0.3
    say: A trend is read as 30% a year or more. If a percentage was meant, add the % sign.
    basis: ours
