format: 1
id: tx-medicare-supplement
title: Texas Medicare supplement rate filings
jurisdiction: Texas
postal_code: TX
takes_short_names: true
line: Medicare supplement
authority: {citation: 28 TAC 3.3307, kind: regulation}
summary: >-
  A form's experience earns credibility by its policies in force: none under {no_credibility_at}, full from
  {full_credibility_at}, and on a straight line between. Texas experience stands alone when it is fully credible or
  the form is sold nowhere else; otherwise the form's nationwide experience is used. Loss ratios must reach
  {individual_minimum} on individual forms and {group_minimum} on group forms.

sources:
  - title: 28 TAC 3.3307, subsections (a), (c) and (e)
    kind: text
    dated: copy of 2025-03-28
    address: regulations.justia.com/states/texas/title-28/part-1/chapter-3/subchapter-t/section-3-3307
  - title: American Academy of Actuaries, Credibility Practice Note, section 5.2.4
    kind: excerpt
    dated: July 2008
unverified:
  - The credibility provisions come from a 2008 excerpt of subsection (d). Its present text was not read.
  - The refund form of subsection (f) was not read, and is not checked.
versions:
  - {name: "The rule as copied in 2025, with (d) as excerpted in 2008"}

parameters:
  no_credibility_at:
    label: Policies up to which there is no credibility
    value: 500
    cite: 28 TAC 3.3307(d)(3)
    basis: excerpt
  full_credibility_at: {label: Policies for full credibility, value: 2000, cite: 28 TAC 3.3307(d)(3), basis: excerpt}
  individual_minimum:
    label: Minimum loss ratio of an individual form
    value: 65%
    cite: 28 TAC 3.3307(a), (c), (e)
    basis: text
  group_minimum:
    label: Minimum loss ratio of a group form
    value: 75%
    cite: 28 TAC 3.3307(a), (c), (e)
    basis: text

use:
  - restated-experience
  - rate-indication
  - filers-complement
  - disclosures
  - stated-standard: {full: full_credibility_at}
  - standard-evidence
  - linear-credibility:
      {measure: state_in_force, from: no_credibility_at, to: full_credibility_at, step: state_credibility}
  - linear-credibility: {measure: policies_in_force, from: no_credibility_at, to: full_credibility_at}
use_only_if:
  standard-evidence: given(study_mean) or given(study_deviation) or given(study_standard) or given(study_data)
headline: [credibility, data_scope, state_credibility, indicated_rate_change, alternate_credibility,
           alternate_rate_change]
rate: {supported: [indicated_rate_change], proposed: proposed_rate_change}

inputs:
  market:
    label: Market
    type: choice
    choices: [individual, group]
    about: For a group form, count certificates as the policies in force.
  in_force_basis:
    label: How policies in force are counted
    type: choice
    choices: [ending, average]
    choices_in_words: {ending: at the end of the period, average: on average over the period}
    default: ending
    about: The latest period's in_force, or the mean of average_in_force, weighted by months.
  prior_in_force_basis:
    label: How earlier filings of this form counted them
    type: choice
    choices: [ending, average]
    choices_in_words: {ending: at the end of the period, average: on average over the period}
    about: Leave blank for a first filing.
  alternate_standard:
    label: The issuer proposes its own credibility standard
    type: flag
    default: false
  anticipated_loss_ratio:
    label: Loss ratio anticipated over the whole rating period
    type: ratio
    min: 0
    about: Without active life reserves, as are the next two.
  mature_loss_ratio:
    label: Latest year's loss ratio on policies three or more years old
    type: ratio
    min: 0
    about: Leave blank only if the form has no such policies.
    blank_says: the form has no policies three or more years old
  third_year_loss_ratio:
    label: Expected third-year loss ratio on younger policies
    type: ratio
    min: 0
    about: Leave blank only if the form has no such policies.
    blank_says: the form has no policies under three years old

steps:
  state_in_force:
    label: Policies in force in Texas
    type: number
    formula: >-
      latest(in_force, state_rows) if in_force_basis == "ending"
      else yearly_mean(average_in_force, state_rows)
    cite: 28 TAC 3.3307(d)(3)
    basis: excerpt
  state_credibility:
    label: Credibility of the Texas experience
    cite: 28 TAC 3.3307(d)(3)
    basis: excerpt
    may_differ:
      when: alternate_standard
      say: The issuer proposes an alternate standard, which the department must judge.
      to_filer: The company proposes an alternate standard, and our figure follows the rule's own.
    mistakes:
      - formula: min(1, state_in_force / full_credibility_at)
        cause: >-
          The policies were divided by {full_credibility_at}, as if credibility began at 0 and not at
          {no_credibility_at}.
      - formula: min(1, sqrt(state_in_force / full_credibility_at))
        cause: A square root rule was used; Texas's is a straight line.
  used_nationwide:
    label: The form is used nationwide
    type: flag
    about: Unless it is stated, this is taken to be so where there is nationwide experience.
    formula: given(nationwide_rows)
    may_be_given: true
    review_if_given_differs: false
    basis: ours
  data_scope:
    label: Scope of the data
    type: choice
    choices: [state, nationwide]
    formula: >-
      "nationwide" if state_credibility < 1 and used_nationwide else "state"
    cite: 28 TAC 3.3307(d)(2)(E)
    basis: excerpt
    mistakes:
      - formula: '"state"'
        cause: The wrong scope. Texas data was used alone, though it is not fully credible and the form is used
          nationwide.
      - formula: '"nationwide"'
        cause: The wrong scope. Nationwide data was used, where Texas data must stand alone.
  rated_experience:
    label: Experience used
    type: rows
    formula: nationwide_rows if data_scope == "nationwide" else state_rows
    cite: 28 TAC 3.3307(d)(2)(E)
    basis: excerpt
  policies_in_force:
    label: Policies in force in the data used
    type: number
    formula: >-
      latest(in_force, rated_experience) if in_force_basis == "ending"
      else yearly_mean(average_in_force, rated_experience)
    cite: 28 TAC 3.3307(d)(3)
    basis: excerpt
    mistakes:
      - formula: yearly_mean(average_in_force, rated_experience)
        cause: The average count was used, but the filing's basis is the ending count.
      - formula: latest(in_force, rated_experience)
        cause: The ending count was used, but the filing's basis is the average count.
      - formula: total(in_force, rated_experience)
        when: years_spanned(rated_experience) > 1
        cause: The counts of several years were added up.
      - formula: total(life_years, rated_experience)
        cause: Life years were counted in place of policies in force.
  credibility:
    label: Credibility
    cite: 28 TAC 3.3307(d)(3)
    basis: excerpt
    more_mistakes:
      - formula: min(1, sqrt(policies_in_force / full_credibility_at))
        cause: A square root rule was used; Texas's is a straight line.
  alternate_credibility:
    label: Credibility under the proposed alternate standard
    type: credibility
    only_if: >-
      alternate_standard and (given(study_mean) or given(study_deviation) or given(study_standard) or given(study_data))
    about: The square root rule is applied to the life years of the same experience.
    formula: min(1, sqrt(total(life_years, rated_experience) / supported_standard))
    basis: ours
  alternate_rate_change:
    label: Rate change under the proposed alternate standard
    type: change
    only_if: given(alternate_credibility)
    formula: alternate_credibility * experience_rate_change + (1 - alternate_credibility) * rate_complement
    basis: ours
  minimum_loss_ratio:
    label: Minimum loss ratio
    type: ratio
    formula: individual_minimum if market == "individual" else group_minimum
    cite: 28 TAC 3.3307(a), (c), (e)
    basis: text
  loss_ratio_after_change:
    label: Loss ratio that the experience gives at the proposed rates
    type: ratio
    about: The part that is not credible is taken to need just the complement's change to reach the target.
    when: given(proposed_rate_change)
    formula: >-
      (credibility * projected_loss_ratio + (1 - credibility)
      * ((target_loss_ratio + fixed_expense_ratio) * (1 + rate_complement) - fixed_expense_ratio))
      / (1 + proposed_rate_change)
    basis: ours

checks:
  in_force_basis_unchanged:
    label: The way of counting policies is unchanged
    when: given(prior_in_force_basis)
    unneeded: The filing states no earlier basis.
    require: in_force_basis == prior_in_force_basis
    effect: {say: On the earlier basis, assume: {in_force_basis: prior_in_force_basis}}
    otherwise: >-
      This filing uses the {in_force_basis} count, and earlier ones the {prior_in_force_basis} count.
      The choice cannot be changed.
    request: Please use the {prior_in_force_basis} count, and carry the change through the filing.
    cite: 28 TAC 3.3307(d)(3)
    basis: excerpt
  anticipated_loss_ratio:
    label: The anticipated loss ratio meets the minimum
    require: anticipated_loss_ratio >= minimum_loss_ratio
    otherwise: >-
      The anticipated loss ratio is {anticipated_loss_ratio}, under the {market} minimum of {minimum_loss_ratio}.
    request: >-
      Please revise the rates so that the anticipated loss ratio is at least {minimum_loss_ratio}, and show the
      calculation.
    cite: 28 TAC 3.3307(a)
    basis: text
  mature_loss_ratio:
    label: Policies three or more years old meet the minimum
    when: given(mature_loss_ratio)
    unneeded: No mature_loss_ratio is given, which says that the form has no policies three or more years old.
    require: mature_loss_ratio >= minimum_loss_ratio
    otherwise: >-
      The latest year's loss ratio on these policies is {mature_loss_ratio}, under the {market} minimum of
      {minimum_loss_ratio}.
    request: >-
      Please revise the rates so that the loss ratio on these policies is at least {minimum_loss_ratio}, and show the
      calculation.
    cite: 28 TAC 3.3307(c)
    basis: text
  third_year_loss_ratio:
    label: Younger policies are expected to meet the minimum
    when: given(third_year_loss_ratio)
    unneeded: No third_year_loss_ratio is given, which says that the form has no policies under three years old.
    require: third_year_loss_ratio >= minimum_loss_ratio
    otherwise: >-
      The expected third-year loss ratio is {third_year_loss_ratio}, under the {market} minimum of
      {minimum_loss_ratio}.
    request: >-
      Please revise the rates so that the expected third-year loss ratio is at least {minimum_loss_ratio}, and show the
      calculation.
    cite: 28 TAC 3.3307(e)
    basis: text
  loss_ratio_by_duration:
    label: A loss ratio by policy age is given
    require: given(mature_loss_ratio) or given(third_year_loss_ratio)
    severity: missing
    otherwise: >-
      Every policy is either three years old or younger. Supply the latest year's loss ratio on the older policies
      (mature_loss_ratio), the expected third-year one on the younger (third_year_loss_ratio), or both.
    to_filer: The filing gives no loss ratio by the age of its policies.
    request: >-
      Please provide the latest year's loss ratio on policies three or more years old, and the expected third-year loss
      ratio on any younger ones.
    basis: ours

notes:
  alternate_standard_proposed:
    label: The alternate standard is for the department to judge
    only_if: given(alternate_credibility)
    when: "true"
    severity: review
    say: >-
      The issuer proposes the standard that its evidence supports, which the department must judge. Every check
      follows the rule's own credibility.
    to_filer: The company proposes an alternate standard, and our figures follow the rule's own.
    request: Please show that the loss ratios under the alternate standard substantially meet the minimums.
    cite: 28 TAC 3.3307(d)(3)
    basis: excerpt
  evidence_without_proposal:
    label: The evidence supports no proposal
    only_if: given(supported_standard) and not alternate_standard
    when: "true"
    severity: review
    say: The filing has evidence for a standard, but proposes none. Set alternate_standard, or remove the evidence.
    to_filer: The filing has evidence for a credibility standard of its own, but proposes none.
    request: Is an alternate standard proposed? Please say so, or withdraw the evidence.
    basis: ours
  anticipated_ratio_contradicted:
    label: The filing's own experience does not reach the minimum
    qualifies: anticipated_loss_ratio
    when: loss_ratio_after_change < minimum_loss_ratio <= anticipated_loss_ratio
    severity: review
    say: >-
      The anticipated loss ratio is stated as {anticipated_loss_ratio}. But after a change of {proposed_rate_change}
      the experience, weighted with its complement, gives {loss_ratio_after_change}, under the minimum of
      {minimum_loss_ratio}. Lower the proposal, or show how the minimum will be reached.
    to_filer: >-
      The anticipated loss ratio is stated as {anticipated_loss_ratio}. But after a change of {proposed_rate_change} the
      experience, weighted with its complement, gives {loss_ratio_after_change}, under the minimum of
      {minimum_loss_ratio}.
    request: >-
      How will the minimum be reached? Please show how the anticipated loss ratio was derived, or lower the proposed
      change.
    basis: ours
  mature_ratio_contradicted:
    label: The latest year's experience does not reach the minimum
    qualifies: mature_loss_ratio
    when: >-
      not given(third_year_loss_ratio) and mature_loss_ratio >= minimum_loss_ratio
      and total(developed_claims, latest_years(rated_experience, 1))
      < minimum_loss_ratio * total(earned_premium, latest_years(rated_experience, 1))
    severity: review
    say: >-
      The filing states {mature_loss_ratio} for its older policies, and no loss ratio for younger ones. But the latest
      year's claims on all its policies are under {minimum_loss_ratio} of premium. Reconcile the two.
    to_filer: >-
      The filing states {mature_loss_ratio} for its older policies, and no loss ratio for younger ones. But the latest
      year's claims on all its policies are under {minimum_loss_ratio} of premium.
    request: How do the two agree? Please provide the latest year's premium and claims by the age of the policies.
    basis: ours
  nationwide_experience_set_aside:
    label: Nationwide experience is set aside
    when: given(nationwide_rows) and not used_nationwide and state_credibility < 1
    severity: review
    say: >-
      The filing has nationwide experience, yet says that the form is not used nationwide. So Texas experience that is
      {state_credibility} credible stands alone. Confirm where the form is used.
    to_filer: >-
      The filing has nationwide experience, yet says that the form is not used nationwide. So Texas experience that is
      {state_credibility} credible stands alone.
    request: In which states is the form used? Please list them, and say why their experience is set aside.
    basis: ours
  target_under_minimum:
    label: The target loss ratio is under the minimum
    when: target_loss_ratio < minimum_loss_ratio
    say: >-
      The indication aims at a loss ratio of {target_loss_ratio}, under the minimum of {minimum_loss_ratio}.
      See that the anticipated loss ratio allows for the proposed change.
    basis: ours

narrative:
  alternate_standard:
    label: The alternate credibility standard
    when: alternate_standard
    ask: >-
      Show that the standard is actuarially sound, and that the loss ratios under it substantially meet the
      minimums.
    cite: 28 TAC 3.3307(d)(3)
    basis: excerpt

comparison:
  formula_in_words: Z rises on a straight line from 0 at {no_credibility_at} policies to 1 at {full_credibility_at}.
  counted: >-
    Policies or certificates in force: in Texas if those are fully credible or the form is sold nowhere else, and
    otherwise nationwide.
  period: The ending count or the average count, as the issuer chose once and for all.
  complement: None is prescribed.
  measures:
    - {label: policies in force, have: policies_in_force, full: full_credibility_at}
  rows: rated_experience
  result: indicated_rate_change

examples:
  - name: Either side of 500 and 2,000 policies
    given:  {in_force:    [499, 500, 501,    1250, 1999,      2000, 2001]}
    expect: {credibility: [0,   0,   1/1500, 0.5,  1499/1500, 1,    1], data_scope: state}
  - name: Nationwide data, until Texas is fully credible
    given: {in_force: [1999, 2000, 2001], nationwide.in_force: 5000}
    expect: {data_scope: [nationwide, state, state], credibility: 1}
  - name: Either side of 500 and 2,000 policies nationwide
    given:  {in_force: 100, nationwide.in_force: [499, 500, 501, 1999, 2000, 2001]}
    expect: {credibility: [0, 0, 1/1500, 1499/1500, 1, 1], state_credibility: 0}
  - name: A form used nationwide
    given: {annual_trend: 5%, complement_rate_change: 5%, target_loss_ratio: 70%, effective_on: 2027-01-01}
    experience:
      - {year: 2025, scope: state, in_force: 800}
      - {year: 2025, scope: nationwide, in_force: 1700, earned_premium: 3000000, incurred_claims: 2100000}
    expect: {state_credibility: 0.2, data_scope: nationwide, credibility: 0.8, indicated_rate_change: 0.092}
  - name: What the filing says about nationwide use prevails
    given: {in_force: 800, nationwide.in_force: [1700, ~], used_nationwide: [false, true]}
    expect: {data_scope: [state, nationwide], credibility: [0.2, unknown]}
  - name: Nationwide rows of a form that is said not to be used nationwide
    given: {in_force: [1999, 2000, 800, 800], nationwide.in_force: [5000, 5000, ~, 5000],
            used_nationwide: [false, false, false, true]}
    findings: {nationwide_experience_set_aside: [review, none, none, none]}
  - name: The experience against the anticipated loss ratio   # 71.5% / 1.1 is 65%
    given:
      market: individual
      in_force: 2000
      proposed_rate_change: 10%
      projected_loss_ratio:   [71.4%, 71.5%, 71.4%]
      anticipated_loss_ratio: [65%,   65%,   64.9%]
    expect: {loss_ratio_after_change: [714/1100, 0.65, 714/1100]}
    findings: {anticipated_ratio_contradicted: [review, none, none]}
  - name: Experience that is half credible   # (0.5 x 50% + 0.5 x 80% x 1.05) / 1.25
    given: {in_force: 1250, projected_loss_ratio: 50%, target_loss_ratio: 80%, complement_rate_change: 5%,
            proposed_rate_change: 25%}
    expect: {loss_ratio_after_change: 0.536}
  - name: The latest year against the loss ratio of the older policies
    given:
      market: individual
      in_force: 2000
      year: 2025
      earned_premium: 1000
      incurred_claims:       [649, 650, 649, 649]
      mature_loss_ratio:     [65%, 65%, 65%, 64.9%]
      third_year_loss_ratio: [~,   ~,   65%, ~]
    experience:
      - {year: 2024, in_force: 2000, earned_premium: 100, incurred_claims: 200}
    findings: {mature_ratio_contradicted: [review, none, none, none]}
  - name: The two ways of counting   # (900 + 1,300) / 2 = 1,100
    given: {in_force_basis: [ending, average], prior_in_force_basis: ending}
    experience:
      - {year: 2024, in_force: 1100, average_in_force: 900}
      - {year: 2025, in_force: 1400, average_in_force: 1300}
    expect: {credibility: [0.6, 0.4]}
    findings: {in_force_basis_unchanged: [pass, fail]}
  - name: An alternate standard
    given: {in_force: 1250, submitted.credibility: 79%, alternate_standard: [false, true]}
    findings:
      submitted.credibility: [fail, review]
      narrative.alternate_standard: [not_applicable, missing]
  - name: The minimum loss ratios
    given:
      market:                 [individual, individual, individual, group, group, group]
      anticipated_loss_ratio: [64.9%,      65%,        65.1%,      74.9%, 75%,   75.1%]
      mature_loss_ratio:      [65.1%,      64.9%,      65%,        75.1%, 74.9%, 75%]
      third_year_loss_ratio:  [65%,        65.1%,      64.9%,      75%,   75.1%, 74.9%]
    findings:
      anticipated_loss_ratio: [fail, pass, pass, fail, pass, pass]
      mature_loss_ratio:      [pass, fail, pass, pass, fail, pass]
      third_year_loss_ratio:  [pass, pass, fail, pass, pass, fail]
  - name: The target against the minimum
    given: {market: individual, target_loss_ratio: [64.9%, 65%, 65.1%]}
    findings: {target_under_minimum: [note, none, none]}
  - name: A form with only young policies, and a filing that is silent on age
    given: {market: individual, third_year_loss_ratio: [66%, ~]}
    findings: {mature_loss_ratio: not_applicable, loss_ratio_by_duration: [pass, missing]}
  - name: The average count is weighted by months   # (12 x 1,000 + 3 x 2,000) / 15
    given: {in_force_basis: average}
    experience:
      - {year: 2025, average_in_force: 1000}
      - {period_start: 2026-01, period_end: 2026-03, average_in_force: 2000}
    expect: {policies_in_force: 1200, credibility: 700/1500}
  - name: Trend runs from a period's own midpoint   # 30 months: 1,000 / 0.8 x 1.21 ^ 2.5
    given: {effective_on: 2027-01-01, annual_trend: 21%}
    experience:
      - {period_start: 2024-07, period_end: 2025-06, in_force: 2000, incurred_claims: 1000, completion_factor: 0.8,
         earned_premium: 2000, premium_at_current_rates: 2500}
    expect: {projected_claims: 2013.1375, projected_premium: 2500}
  - name: Another state's rows are not Texas's
    given: {used_nationwide: false}
    experience:
      - {year: 2025, state: TX, in_force: 1250}
      - {year: 2025, state: Oklahoma, in_force: 5000}
    expect: {credibility: 0.5}
  - name: The comparison counts the data that is used
    given: {in_force: 800, nationwide.in_force: [~, 1700]}
    expect: {comparison.policies_in_force.have: [800, 1700], comparison.policies_in_force.full: 2000}
  - name: A filer's mistakes with the line   # 1,250 / 2,000 and its root; and no mistake passes 100%
    given: {in_force: [1250, 1250, 3000, 4500], submitted.state_credibility: [0.625000, 0.790569, 150%, 150%]}
    expect:
      message.submitted.state_credibility:
        [began at 0, A square root rule, without Likely cause, without Likely cause]
  - name: A filer who took a square root of the nationwide count
    given: {in_force: 100, nationwide.in_force: [1250, 4500], submitted.credibility: [0.790569, 150%]}
    expect: {message.submitted.credibility: [A square root rule, without Likely cause]}
  - name: Counts of several years are said to be added up only where there are several
    given: {in_force_basis: average, year: [2024, 2025], in_force: 700, average_in_force: 600,
            submitted.policies_in_force: 1500}
    experience: [{year: 2025, in_force: 800, average_in_force: 750}]
    expect: {message.submitted.policies_in_force: [were added up, without were added up]}
  - name: The limits of what a filing may give
    expect:
      accepts.anticipated_loss_ratio: 0%
      refuses.anticipated_loss_ratio: -1%
      accepts.mature_loss_ratio: 0%
      refuses.mature_loss_ratio: -1%
      accepts.third_year_loss_ratio: 0%
      refuses.third_year_loss_ratio: -1%
  - name: A nationwide loss ratio as the complement, with fixed expense   # (0.5 x 90% + 0.5 x 75%) / 1.1
    given: {in_force: 1250, projected_loss_ratio: 90%, complement_loss_ratio: 75%, target_loss_ratio: 70%,
            fixed_expense_ratio: 5%, proposed_rate_change: 10%}
    expect: {loss_ratio_after_change: 0.75}
  - name: The start is unknown, so a filing of over five years before the excerpt of 2008 does not pass
    given: {in_force: 1250, filed_on: [1960-06-01, 2002-12-31, 2003-01-01]}
    findings: {rule.before_sources: [review, review, none]}
  - name: An alternate standard with its evidence   # the root of 600.228 / 2,400.91; 0.5 x 10% + 0.5 x 4%
    given: {alternate_standard: true, in_force: 800, life_years: [600.228, 2500], projected_loss_ratio: 77%,
            target_loss_ratio: 70%, complement_rate_change: 4%}
    schedules:
      standard_evidence:
        - {study_probability: 95%, study_tolerance: 10%, study_mean: 400,
           study_pooling_point: 0, study_deviation: 1000, study_standard: 2401}
    expect: {credibility: 0.2, alternate_credibility: [about 0.50000, 1], alternate_rate_change: [about 0.07000, 0.1]}
    findings: {alternate_standard_proposed: review, evidence_without_proposal: none}
  - name: Evidence without a proposal
    given: {in_force: 800}
    schedules:
      standard_evidence:
        - {study_probability: 95%, study_tolerance: 10%, study_mean: 400,
           study_pooling_point: 0, study_deviation: 1000, study_standard: 2401}
    findings: {alternate_standard_proposed: none, evidence_without_proposal: review}
  - name: A filer's own words on the standard for full credibility
    given: {stated_full_standard: [~, 1999, 2000, 2001]}
    findings: {stated_standard_agrees: [none, review, pass, review]}
