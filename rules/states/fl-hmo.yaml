format: 1
id: fl-hmo
title: Florida HMO rate filings
jurisdiction: Florida
postal_code: FL
takes_short_names: true
line: Health
authority: {citation: Fla. Admin. Code 69O-191.055, kind: regulation}
summary: >-
  An HMO's experience earns credibility by its subscribers in force: none under {no_credibility_at}, full from
  {full_credibility_at}, and on a straight line between. Medical trend takes the weight that the experience does not
  earn.

sources:
  - title: Fla. Admin. Code 69O-191.055, subsection (1)(b)3 and 4, and subsection (2), items 1-6
    kind: text
    dated: as amended with effect from 2021-01-03
    address: flrules.elaws.us/fac/69o-191.055
  - title: American Academy of Actuaries, Credibility Practice Note, section 5.2.1
    kind: excerpt
    dated: July 2008
  - title: Florida notice 23695371, at second hand
    kind: excerpt
    dated: a notice on the amendment of 2021
unverified:
  - The credibility and trend provisions come from a 2008 excerpt. The rule was amended with effect from
    2021-01-03, and the present wording of its credibility definition was not read.
  - The published cap on trend was not read, so the filing supplies it as trend_cap.
  - The memorandum's items after item 6 were not read, and are not checked.
  - That the target loss ratio may change only with justification comes from a second-hand account of the notice
    behind the 2021 amendment. The amended wording was not read.
  - The excerpt names medical trend as the complement, but no period. Twelve months of it, unless the filing gives the
    months since the last change, is an interpretation.
  - This rule is for HMOs only. Florida's health insurers fall under chapter 69O-149, whose definition of credibility
    was not read.
versions:
  - {name: "The rule as amended in 2021, with (3) and (4) as excerpted in 2008", starts: 2021-01-03}

parameters:
  no_credibility_at:
    label: Subscribers up to which there is no credibility
    value: 500
    cite: Fla. Admin. Code 69O-191.055(4)(c)1
    basis: excerpt
  full_credibility_at:
    label: Subscribers for full credibility
    value: 2000
    cite: Fla. Admin. Code 69O-191.055(4)(c)1
    basis: excerpt

use:
  - restated-experience
  - rate-indication
  - disclosures
  - stated-standard: {full: full_credibility_at}
  - linear-credibility: {measure: subscribers, from: no_credibility_at, to: full_credibility_at, unit: subscribers}
headline: [credibility, experience_rate_change, indicated_rate_change]
rate: {supported: [indicated_rate_change], proposed: proposed_rate_change}

inputs:
  trend_cap:
    label: Published cap on trend
    type: change
    about: Optional. The trend that an HMO short of full credibility may use without justifying it.
  filing_purpose:
    label: What is filed
    type: choice
    choices: [new_form, revision]
    choices_in_words: {new_form: rates for a new form, revision: a revision of rates}
    about: Optional. A new form and a revision each need a section of their own in the memorandum.
  prior_target_loss_ratio:
    label: Target of the last filing
    type: ratio
    above: 0
    about: Optional. The loss ratio at which it aimed. A change of the target needs justification.

steps:
  rated_experience:
    label: Experience used
    type: rows
    formula: state_rows
    basis: ours
  subscribers:
    label: Subscribers in force
    type: count
    about: A group form counts its subscribers. The count is taken at the end of the latest period.
    formula: latest(in_force, rated_experience)
    cite: Fla. Admin. Code 69O-191.055(4)(c)
    basis: ours
    mistakes:
      - formula: total(in_force, rated_experience)
        cause: The counts of several years were added up; only the latest year's count is used.
      - formula: yearly_mean(in_force, rated_experience)
        cause: The counts of several years were averaged; only the latest year's count is used.
      - formula: latest(in_force, nationwide_rows)
        cause: The nationwide count was used in place of the state's.
      - formula: latest(life_years, rated_experience)
        cause: Life years were counted in place of subscribers.
      - formula: latest(average_in_force, rated_experience)
        cause: The average count was used in place of the count at the year's end.
  credibility:
    label: Credibility
    cite: Fla. Admin. Code 69O-191.055(4)(c)1
    basis: excerpt
    more_mistakes:
      - formula: min(1, sqrt(subscribers / full_credibility_at))
        cause: A square root rule was used, as in Colorado's standard; Florida's is a straight line.
  rate_complement:
    label: Complement (medical trend)
    type: change
    about: >-
      The rule names medical trend, but no period. Twelve months of it are taken, unless the months since the last
      change are stated.
    formula: >-
      (1 + annual_trend) ** (months_since_last_change / 12) - 1 if given(months_since_last_change) else annual_trend
    cite: Fla. Admin. Code 69O-191.055(4)(c)3
    basis: ours
    mistakes:
      - formula: complement_rate_change
        cause: The filer's own complement was used in place of medical trend.
      - only_if: given(months_since_last_change)
        formula: annual_trend
        cause: One year of trend was used, and not the months since the last change.

checks:
  complement_is_trend:
    label: The complement is medical trend
    when: given(complement_rate_change)
    unneeded: The filing names no complement of its own, so medical trend is used.
    require: >-
      abs(complement_rate_change - rate_complement) <= rounding(complement_rate_change)
      if given(months_since_last_change) else complement_rate_change == annual_trend
    effect: {say: With the filing's complement, assume: {rate_complement: complement_rate_change}}
    otherwise: >-
      The filing's complement is {complement_rate_change}, but the part that is not credible must take medical
      trend, {rate_complement}.
    only_review:
      - when: abs(complement_rate_change - rate_complement) <= rounding(complement_rate_change)
        say: &rounded The two differ only by rounding.
        to_filer: *rounded
    request: Please use {rate_complement} as the complement, and carry the change through the filing.
    cite: Fla. Admin. Code 69O-191.055(4)(c)3
    basis: excerpt
  trend_within_cap:
    label: Trend is within the cap that needs no justification
    when: given(trend_cap) and credibility < 1
    unneeded: No trend_cap is given, or the data is fully credible. Judge the trend on its narrative.
    require: annual_trend <= trend_cap
    severity: review
    otherwise: >-
      Trend of {annual_trend} is above the cap of {trend_cap}, so it needs justification.
      Judge whether the narrative on trend gives it.
    to_filer: Trend of {annual_trend} is above the cap of {trend_cap}, so it needs justification.
    request: >-
      What justifies the trend above {trend_cap}? Please provide the support or point to it in the filing, or lower the
      trend.
    cite: Fla. Admin. Code 69O-191.055(3)(b)8.d
    basis: excerpt
  target_unchanged:
    label: The target loss ratio is unchanged
    when: given(prior_target_loss_ratio)
    unneeded: The filing states no earlier target.
    require: target_loss_ratio == prior_target_loss_ratio
    severity: review
    effect: {say: With the earlier target, assume: {target_loss_ratio: prior_target_loss_ratio}}
    otherwise: >-
      The target loss ratio is {target_loss_ratio}, and it was {prior_target_loss_ratio}. It may change only with
      justification. Judge whether the filing gives it.
    to_filer: The target loss ratio is {target_loss_ratio}, and it was {prior_target_loss_ratio}.
    request: >-
      What justifies the change of the target? Please provide the support or point to it in the filing, or keep
      {prior_target_loss_ratio}.
    cite: Fla. Admin. Code 69O-191.055, as amended in 2021 (notice 23695371)
    basis: excerpt

notes:
  applied_trend_above_cap:
    label: The trend that is applied is above the cap
    qualifies: trend_within_cap
    only_if: given(trend_cap) and (given(trend_factor) or given(medical_trend) or given(drug_trend))
    when: >-
      credibility < 1 and annual_trend <= trend_cap
      and projected_claims > total(developed_claims * (1 + trend_cap) ** (trend_months / 12)
      * claims_factor * (1 + claims_load), rated_experience)
    severity: review
    say: >-
      The annual trend of {annual_trend} is within the cap of {trend_cap}, but the claims are trended by more than the
      cap. Judge whether the narrative on trend justifies that.
    to_filer: >-
      The annual trend of {annual_trend} is within the cap of {trend_cap}, but the claims are trended by more than the
      cap.
    request: What justifies the trend that is applied? Please provide the support, or lower it to {trend_cap}.
    basis: ours

narrative:
  scope:
    label: Scope and purpose
    ask: Say what is being filed, why, and who is meant to use this memorandum.
    cite: Fla. Admin. Code 69O-191.055(2), item 1
    basis: text
  benefits:
    label: Benefits
    ask: Describe the benefits of the form.
    cite: Fla. Admin. Code 69O-191.055(2), item 2
    basis: text
  morbidity:
    label: Morbidity
    ask: Describe the morbidity assumed, and its source.
    cite: Fla. Admin. Code 69O-191.055(2), item 3
    basis: text
  retention:
    label: Retention
    ask: Describe the part of premium that is not for claims.
    cite: Fla. Admin. Code 69O-191.055(2), item 4
    basis: text
  rate_classes:
    label: Rate classes
    ask: Describe the classes by which rates vary.
    cite: Fla. Admin. Code 69O-191.055(2), item 5
    basis: text
  area_factors:
    label: Area factors
    ask: Describe the area factors.
    cite: Fla. Admin. Code 69O-191.055(2), item 6
    basis: text
  trend:
    label: Medical trend
    ask: >-
      Show that the trend leaves out underwriting wear-off, aging, and changes of demographics, coverage,
      geography and reinsurance.
    cite: Fla. Admin. Code 69O-191.055(3)(b)8.c
    basis: excerpt
  similar_forms:
    label: Comparison with similar forms
    when: given(filing_purpose) and filing_purpose == "new_form"
    ask: Compare the new form with the HMO's similar forms.
    cite: Fla. Admin. Code 69O-191.055(1)(b)3
    basis: text
  changed_factors:
    label: Changed factors and methods
    when: not given(filing_purpose) or filing_purpose == "revision"
    required: false
    required_if: given(filing_purpose)
    ask: For a revision of rates, list each factor and method that has changed, and justify the change.
    cite: Fla. Admin. Code 69O-191.055(1)(b)4
    basis: text

comparison:
  formula_in_words: Z rises on a straight line from 0 at {no_credibility_at} subscribers to 1 at {full_credibility_at}.
  counted: Subscribers in force, in Florida as we read it.
  period: The part that we read sets no period. We count at the end of the latest one.
  complement: Medical trend. As we read it, that is twelve months of trend, or the months since the last change.
  measures:
    - {label: subscribers in force, have: subscribers, full: full_credibility_at}
  rows: rated_experience
  result: indicated_rate_change

examples:
  - name: Either side of 500 and 2,000 subscribers
    given:  {in_force:    [0, 499, 500, 501,    1250, 1999,      2000, 2001]}
    expect: {credibility: [0, 0,   0,   1/1500, 0.5,  1499/1500, 1,    1]}
  - name: Two years of experience
    given: {annual_trend: 6%, target_loss_ratio: 85%, effective_on: 2027-01-01}
    experience:
      - {year: 2024, earned_premium: 4000000, incurred_claims: 3200000}
      - {year: 2025, earned_premium: 5000000, incurred_claims: 4100000, in_force: 1250}
    expect: {credibility: 0.5, experience_rate_change: about 0.100394, indicated_rate_change: about 0.080197}
  - name: A rating period of 18 months from mid-April, with factors   # 21 + 9 months: 1.21 ** 2.5 = 1.61051
    given: {annual_trend: 21%, target_loss_ratio: 80%, effective_on: 2027-04-15, rating_months: 18}
    experience:
      - {year: 2025, earned_premium: 1000, on_level_factor: 1.1, incurred_claims: 500, development_factor: 1.1}
    expect: {projected_loss_ratio: 0.805255, credibility: unknown}
  - name: The proposal against the indication   # 0.5 x 10% + 0.5 x 6% = 8%
    given:
      in_force: 1250
      annual_trend: 6%
      experience_rate_change: 10%
      proposed_rate_change: [7.9%, 8.0%, 8.1%]
    expect: {indicated_rate_change: 0.08}
    findings: {rate_change_supported: [pass, pass, review]}
  - name: A proposal that is the indication rounded up
    given: {in_force: 2000, proposed_rate_change: 8%, experience_rate_change: [7.5%, 7.949%, 7.95%, 7.951%]}
    findings: {rate_change_supported: [review, review, pass, pass]}
  - name: The complement
    given: {in_force: 499, annual_trend: 6%, complement_rate_change: [5.9%, 6%, 6.1%]}
    expect: {indicated_rate_change: 0.06}
    findings: {complement_is_trend: [fail, pass, fail]}
  - name: A complement that is the annual trend, rounded, accuses nobody
    given: {in_force: 499, annual_trend: [6.14%, 6.15%, 6.16%], complement_rate_change: 6.1%}
    findings: {complement_is_trend: [review, review, fail]}
  - name: Trend over the months since the last change   # 1.21 ** 1.5 = 1.331
    given: {in_force: 499, annual_trend: 21%, months_since_last_change: 18,
            complement_rate_change: [32.9%, 33%, 33.1%, 33.2%, 21%]}
    expect: {indicated_rate_change: 0.331}
    findings: {complement_is_trend: [fail, pass, pass, fail, fail]}
  - name: A complement that is that trend, rounded from a half   # 1.05 ** 2 = 1.1025
    given: {in_force: 499, annual_trend: 5%, months_since_last_change: 24, complement_rate_change: 10.3%,
            submitted.rate_complement: 5.000%}
    expect: {message.submitted.rate_complement: One year of trend}
    findings: {complement_is_trend: pass}
  - name: The law leaves no room for another complement
    given: {in_force: 499, annual_trend: 6%, complement_loss_ratio: 90%, prior_indicated_change: 9%}
    expect: {indicated_rate_change: 0.06}
    findings: {given.complement_loss_ratio: review, given.prior_indicated_change: review}
  - name: Drug trend that takes the whole above the cap   # 1.1 ** 2 = 1.21
    given: {effective_on: 2027-01-01, year: 2025, incurred_claims: 1000, drug_claims: 500, medical_trend: 10%,
            trend_cap: 10%, in_force: [1999, 1999, 2000, 1999], drug_trend: [10%, 10.1%, 10.1%, 10.1%],
            annual_trend: [10%, 10%, 10%, 10.1%]}
    findings: {applied_trend_above_cap: [none, review, none, none]}
  - name: The cap on trend
    given: {in_force: [1999, 1999, 1999, 2000], trend_cap: 7%, annual_trend: [6.9%, 7%, 7.1%, 7.1%]}
    findings: {trend_within_cap: [pass, pass, review, not_applicable]}
  - name: A trend that may have lost its % sign
    given: {annual_trend: [29.9%, 30%, 30.1%, -29.9%, -30%, -30.1%]}
    findings: {unusual_trend: [none, note, note, none, note, note]}
  - name: Experience after the effective date
    given: {in_force: 1250, effective_on: 2026-07-01, year: [2025, 2026, 2027]}
    findings: {experience_after_effective_date: [none, none, note]}
  - name: The day of the amendment
    given: {in_force: 1250, filed_on: [2021-01-02, 2021-01-03, 2021-01-04]}
    findings: {rule.in_force: [missing, none, none]}
  - name: A filer's mistakes with the line   # 1,250 / 2,000; 750 / 2,000; sqrt(1,250 / 2,000)
    given: {in_force: 1250, submitted.credibility: [0.625000, 0.375000, 0.790569]}
    expect:
      message.submitted.credibility: [began at 0, excess over 500, A square root rule]
      comparison.subscribers_in_force.have: 1250
      comparison.subscribers_in_force.full: 2000
  - name: Those mistakes explain no figure outside 0 to 100%
    given: {in_force: [3000, 3000, 4500, 400], submitted.credibility: [150.000%, 125.000%, 150.000%, -5.000%]}
    expect: {message.submitted.credibility: without Likely cause}
  - name: A filer who swapped the weights   # 0.75 x 10% + 0.25 x 6%
    given: {in_force: 875, annual_trend: 6%, experience_rate_change: 10%, submitted.indicated_rate_change: 9.00%}
    expect: {indicated_rate_change: 0.07, message.submitted.indicated_rate_change: weights were swapped}
  - name: A target that may have a % sign too many
    given: {target_loss_ratio: [9.9%, 10%]}
    findings: {unusual_target: [note, none]}
  - name: A target that has changed
    given: {in_force: 2000, projected_loss_ratio: 88%, target_loss_ratio: [79.9%, 80%, 80.1%, 75%],
            prior_target_loss_ratio: [80%, 80%, 80%, ~]}
    findings: {target_unchanged: [review, pass, review, not_applicable]}
  - name: The effect of the earlier target   # 88 / 80 - 1
    given: {in_force: 2000, annual_trend: 6%, projected_loss_ratio: 88%, target_loss_ratio: 75%,
            prior_target_loss_ratio: 80%}
    expect: {effect.target_unchanged.indicated_rate_change: 0.1}
  - name: The sections of a new form and of a revision
    given: {in_force: 1250, filing_purpose: [new_form, revision, ~]}
    findings:
      narrative.similar_forms: [missing, not_applicable, not_applicable]
      narrative.changed_factors: [not_applicable, missing, none]
  - name: The limits of what a filing may give
    expect:
      accepts.prior_target_loss_ratio: 1%
      refuses.prior_target_loss_ratio: 0%
      accepts.annual_trend: -99%
      refuses.annual_trend: -100%
      accepts.target_loss_ratio: 1%
      refuses.target_loss_ratio: 0%
      accepts.rating_months: [1, 120]
      refuses.rating_months: [0, 121]
      accepts.complement_rate_change: -99%
      refuses.complement_rate_change: -100%
      accepts.proposed_rate_change: -99%
      refuses.proposed_rate_change: -100%
      accepts.projected_loss_ratio: 0%
      refuses.projected_loss_ratio: -1%
      accepts.experience_rate_change: -100%
      refuses.experience_rate_change: -101%
      accepts.stated_full_standard: 1
      refuses.stated_full_standard: 0
  - name: A filer's own words on the standard for full credibility
    given: {stated_full_standard: [~, 1999, 2000, 2001]}
    findings: {stated_standard_agrees: [none, review, pass, review]}
