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
  complement_rate_change:
    label: Rate change given to the part that is not credible
    type: change
    above: -100%
  proposed_rate_change:
    label: Proposed rate change
    type: change
    above: -100%

columns:
  trend_months:
    label: Months of trend
    type: number
    about: From the midpoint of the row's period, 1 July for a calendar year, to the middle of the rating period.
    formula: months_from_midpoint(effective_on) + rating_months / 2
  trend_factor:
    label: Trend factor
    type: factor
    formula: (1 + annual_trend) ** (trend_months / 12)
  trended_claims:
    label: Trended claims
    type: money
    formula: developed_claims * trend_factor

steps:
  projected_claims:
    label: Claims, developed and trended
    type: money
    formula: total(trended_claims, rated_experience)
    basis: ours
    mistakes:
      - formula: total(developed_claims, rated_experience)
        cause: The claims were not trended.
      - formula: total(incurred_claims * trend_factor, rated_experience)
        cause: The development or completion factors were left out.
  projected_premium:
    label: Premium at current rates
    type: money
    formula: total(restated_premium, rated_experience)
    basis: ours
    mistakes:
      - formula: total(earned_premium, rated_experience)
        cause: The premium was not brought to current rates.
  projected_loss_ratio:
    label: Projected loss ratio
    type: ratio
    min: 0
    formula: projected_claims / projected_premium
    may_be_given: true
    basis: ours
  experience_rate_change:
    label: Rate change that the experience indicates
    type: change
    min: -100%
    formula: projected_loss_ratio / target_loss_ratio - 1
    may_be_given: true
    basis: ours
  indicated_rate_change:
    label: Indicated rate change
    type: change
    about: The experience gets the weight Z, and the complement gets the rest.
    formula: credibility * experience_rate_change + (1 - credibility) * rate_complement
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
    require: proposed_rate_change <= indicated_rate_change + rounding(proposed_rate_change)
    severity: review
    otherwise: >-
      The proposed change of {proposed_rate_change} is above the indicated {indicated_rate_change}.
      Lower it, or support the difference.
    basis: ours

notes:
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
