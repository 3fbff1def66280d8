format: 1
id: co-health
title: Colorado health rate filings
jurisdiction: Colorado
postal_code: CO
takes_short_names: true
line: Health
authority: {citation: "3 CCR 702-4, Regulation 4-2-11, section 6", kind: regulation}
summary: >-
  Colorado data is fully credible when it holds both {full_credibility_at} life years and {full_credibility_at}
  claims within at most {most_years:words} years. Short of that, credibility is the square root of the share of the
  standard that was reached, and data from elsewhere may support it.

sources:
  - title: C.R.S. 10-16-107, subsections (1)(a), (1)(b) and (3)(b)
    kind: text
    dated: the code of 2025
  - title: American Academy of Actuaries, Credibility Practice Note, section 5.2.2
    kind: excerpt
    dated: July 2008
unverified:
  - The whole credibility standard comes from a 2008 excerpt. The present text of Regulation 4-2-11 was not read.
  - Since 2013, non-grandfathered individual and group health benefit plans fall under Regulation 4-2-39,
    which was not read.
  - Grandfathered plans also have a rule of their own, which was not read.
  - No minimum loss ratio is checked. The 85% and 80% of C.R.S. 10-16-107(3)(b) only speed the review, and are not
    minimums.
versions:
  - {name: The rule as excerpted in 2008}

parameters:
  full_credibility_at:
    label: Life years, and claims, for full credibility
    value: 2000
    cite: 3 CCR 702-4, Regulation 4-2-11, section 6
    basis: excerpt
  most_years:
    label: Most years in which to meet the standard
    value: 3
    cite: 3 CCR 702-4, Regulation 4-2-11, section 6
    basis: excerpt
  days_of_notice:
    label: Fewest days from the filing of an increase to its use
    value: 60
    cite: C.R.S. 10-16-107(1)(a)
    basis: text
  small_dental_increase:
    label: Dental increase under which those days are not required
    value: 5%
    cite: C.R.S. 10-16-107(1)(b)
    basis: text

use:
  - restated-experience
  - rate-indication
  - filers-complement
  - disclosures
  - stated-standard: {full: full_credibility_at}
  - square-root-credibility: {measure: total_life_years, full: full_credibility_at, step: life_year_credibility}
  - square-root-credibility: {measure: counted_claims, full: full_credibility_at, step: claim_credibility}
headline: [credibility, life_year_credibility, claim_credibility, indicated_rate_change]
rate: {supported: [indicated_rate_change], proposed: proposed_rate_change}

inputs:
  uses_collateral_data:
    label: The rates rest partly on data from outside the Colorado block
    type: flag
    default: false
  is_dental:
    label: The form is dental coverage
    type: flag
    optional: true
    default: false
    about: A dental increase under {small_dental_increase} need not be filed {days_of_notice} days ahead.

readings:
  partial_basis:
    label: What partial credibility is measured on
    about: The excerpt allows life years or claims, and does not say which to take.
    cite: &section-6-1 3 CCR 702-4, Regulation 4-2-11, section 6, item 1
    default: lesser
    choices:
      lesser: The lower of life years and claims, so that credibility is full only when both standards are met.
      life_years: Life years alone.
      claims: Claims alone.
  claims_standard:
    label: Whether the {full_credibility_at} claims are a total or a yearly count
    about: The excerpt speaks of claims a year, yet allows {most_years:words} years to meet the standard.
    cite: &section-6 3 CCR 702-4, Regulation 4-2-11, section 6
    default: total
    choices:
      total: The claims of all the years used are added up.
      per_year: The mean yearly count is used.

steps:
  rated_experience:
    label: Experience used
    type: rows
    about: >-
      The standard must be met within {most_years:words} years at most, so the latest {12 * most_years} months
      are used.
    formula: latest_years(state_rows, most_years)
    cite: *section-6
    basis: excerpt
    mistakes:
      - formula: state_rows
        cause: More than {most_years:words} years were counted.
      - formula: latest_years(state_rows, 1)
        cause: Only the latest year was counted.
      - formula: latest_years(state_rows, 2)
        cause: Only the latest two years were counted.
      - formula: latest_years(nationwide_rows, most_years)
        cause: The wrong scope. Nationwide data was counted in place of Colorado's.
  total_life_years:
    label: Life years
    type: number
    formula: total(life_years, rated_experience)
    cite: *section-6
    basis: excerpt
    mistakes:
      - formula: 12 * total_life_years
        cause: Member months were counted as life years.
  counted_claims:
    label: Claims
    type: number
    formula: >-
      total(claim_count, rated_experience) if claims_standard == "total"
      else yearly_mean(claim_count, rated_experience)
    cite: *section-6
    basis: excerpt
  life_year_credibility:
    label: Credibility by life years
    cite: *section-6-1
    basis: excerpt
  claim_credibility:
    label: Credibility by claims
    cite: *section-6-1
    basis: excerpt
  credibility:
    label: Credibility
    type: credibility
    about: The text allows life years or claims, and does not say which to take.
    formula: >-
      min(life_year_credibility, claim_credibility) if partial_basis == "lesser"
      else life_year_credibility if partial_basis == "life_years"
      else claim_credibility
    cite: *section-6-1
    basis: excerpt
    mistakes:
      - {formula: credibility ** 2, cause: The square root was left out.}
      - formula: max(life_year_credibility, claim_credibility)
        cause: The wrong measure. The greater of the two credibilities was taken.
  fully_credible:
    label: The Colorado data is fully credible
    type: flag
    formula: total_life_years >= full_credibility_at and counted_claims >= full_credibility_at
    cite: *section-6
    basis: excerpt

checks:
  stated_standard_agrees:   # A filer may give the life years as member months.
    require: stated_full_standard == full_credibility_at or stated_full_standard == 12 * full_credibility_at
  collateral_data:
    label: Collateral data supports only partly credible data
    when: uses_collateral_data
    unneeded: The filing does not say that it uses collateral data.
    require: total_life_years < full_credibility_at or counted_claims < full_credibility_at
    effect: {say: On the complement alone, assume: {credibility: "0"}}
    otherwise: >-
      With {total_life_years} life years and {counted_claims} claims against {full_credibility_at} of each, the
      Colorado data is fully credible, so collateral data may not be used.
    request: Please base the rates on the Colorado data alone, or show that it is not fully credible.
    cite: *section-6-1
    basis: excerpt
  increase_filed_in_time:
    label: An increase is filed at least {days_of_notice} days before it is used
    when: >-
      given(filed_on) and given(effective_on) and given(proposed_rate_change) and proposed_rate_change > 0
      and not (is_dental and proposed_rate_change < small_dental_increase)
    unneeded: >-
      The filing proposes no increase, or a dental one under {small_dental_increase}, or it lacks its filing date or
      its effective date.
    require: add_days(filed_on, days_of_notice) <= effective_on
    otherwise: >-
      The increase of {proposed_rate_change} is filed on {filed_on} for use from {effective_on}, which is less than
      {days_of_notice} days later.
    only_review:
      - when: not given(is_dental) and proposed_rate_change < small_dental_increase
        say: A dental increase under {small_dental_increase} is excepted, and the filing does not say whether it is one.
    request: Please move the effective date to at least {days_of_notice} days after the filing date.
    cite: C.R.S. 10-16-107(1)(a), (b)
    basis: text

notes:
  notice_not_checked:
    label: The notice of an increase was not checked
    when: >-
      not (given(filed_on) and given(effective_on)) and given(proposed_rate_change) and proposed_rate_change > 0
      and not (is_dental and proposed_rate_change < small_dental_increase)
    say: >-
      An increase must be filed at least {days_of_notice} days before it is used. That was not checked, since the
      filing lacks its filing date or its effective date.
    cite: C.R.S. 10-16-107(1)(a), (b)
    basis: text

narrative:
  credibility:
    label: Credibility of the Colorado data
    ask: Discuss how credible the Colorado data is, and how far the rates rest on it. Describe
      the procedure, and any material change to it.
    cite: *section-6-1
    basis: excerpt
  collateral_data:
    label: Collateral data
    when: not fully_credible
    ask: Name the collateral data, and say why it applies and how it was used.
    cite: *section-6-1
    basis: excerpt
  combined_data:
    label: Credibility of the combined data
    when: not fully_credible
    ask: Say whether the Colorado and collateral data together meet the standard, and how.
    cite: &section-6-2 3 CCR 702-4, Regulation 4-2-11, section 6, item 2
    basis: excerpt
  method_changes:
    label: Changes to the rating method
    when: not fully_credible
    ask: Say how the rating method was changed because the data is only partly credible.
    cite: *section-6-2
    basis: excerpt

comparison:
  formula_in_words: >-
    Z is the square root of life years, or of claims, over {full_credibility_at}, and at most 1. As we read it, the
    lower of the two counts.
  counted: Life years and claims in Colorado.
  period: At most {most_years:words} years. We take the latest.
  complement: None is prescribed. Collateral data may be used only short of full credibility.
  measures:
    - {label: life years, have: total_life_years, full: full_credibility_at, when: 'partial_basis != "claims"'}
    - {label: claims, have: counted_claims, full: full_credibility_at, when: 'partial_basis != "life_years"'}
  rows: rated_experience
  result: indicated_rate_change

examples:
  - name: The lesser of two credibilities
    given: {life_years: 1280, claim_count: 500, submitted.credibility: [0.50, 0.80, 0.90]}
    expect: {life_year_credibility: 0.8, claim_credibility: 0.5, credibility: 0.5}
    findings: {submitted.credibility: [pass, review, fail]}
  - name: A chosen reading is held to
    given:
      life_years: 1280
      claim_count: 500
      submitted.credibility: 0.80
      partial_basis: [lesser, life_years, claims]
    expect: {credibility: [0.5, 0.8, 0.5]}
    findings: {submitted.credibility: [fail, pass, fail]}
  - name: Either side of 2,000 life years and 2,000 claims
    given:
      life_years:  [1999, 2000, 2001, 2000, 2000]
      claim_count: [2000, 2000, 2000, 1999, 2001]
      uses_collateral_data: true
    expect:
      credibility: [about 0.99975, 1, 1, about 0.99975, 1]
      fully_credible: [false, true, true, false, true]
    findings:
      collateral_data: [pass, fail, fail, pass, fail]
      narrative.method_changes: [missing, not_applicable, not_applicable, missing, not_applicable]
  - name: Only the latest three years count
    given: {claims_standard: [total, per_year]}
    experience:
      - {year: 2022, life_years: 9000, claim_count: 9000}
      - {year: 2023, life_years: 500, claim_count: 400}
      - {year: 2024, life_years: 520, claim_count: 500}
      - {year: 2025, life_years: 600, claim_count: 600}
    expect: {life_year_credibility: 0.9, counted_claims: [1500, 500], credibility: [about 0.866025, 0.5]}
    findings: {experience.left_out: note}
  - name: Fully credible in total, but not by the year
    given: {uses_collateral_data: true}
    experience:
      - {year: 2024, member_months: 12000, claim_count: 1000}
      - {year: 2025, member_months: 12000, claim_count: 1000}
    expect: {credibility: 1}
    findings: {collateral_data: review}
  - name: The indication   # 0.5 x 12% + 0.5 x 4%
    given: {life_years: 1280, claim_count: 500, experience_rate_change: 12%, complement_rate_change: 4%}
    expect: {indicated_rate_change: 0.08}
  - name: Three years are any 36 months
    experience:
      - {period_start: 2022-04, period_end: 2023-03, life_years: 9000, claim_count: 9000}
      - {period_start: 2023-04, period_end: 2024-03, life_years: 500, claim_count: 500}
      - {period_start: 2024-04, period_end: 2025-03, life_years: 520, claim_count: 520}
      - {period_start: 2025-04, period_end: 2026-03, life_years: 600, claim_count: 600}
    expect: {total_life_years: 1620, credibility: 0.9}
    findings: {data.window: none}
  - name: Claims a year, over thirty months   # 1,250 x 12 / 30
    given: {claims_standard: per_year}
    experience:
      - {year: 2024, life_years: 700, claim_count: 400}
      - {year: 2025, life_years: 700, claim_count: 600}
      - {period_start: 2026-01, period_end: 2026-06, life_years: 350, claim_count: 250}
    expect: {counted_claims: 500, credibility: 0.5}
  - name: A year that is half outside the 36 months is not cut without a word
    experience:
      - {year: 2023, life_years: 700, claim_count: 400}
      - {year: 2024, life_years: 700, claim_count: 400}
      - {year: 2025, life_years: 700, claim_count: 600}
      - {period_start: 2026-01, period_end: 2026-06, life_years: 350, claim_count: 250}
    expect: {counted_claims: 1250}
    findings: {data.window: review}
  - name: A filer's mistakes with life years
    given: {submitted.total_life_years: [600, 1120, 19440]}
    experience:
      - {year: 2023, life_years: 500}
      - {year: 2024, life_years: 520}
      - {year: 2025, life_years: 600}
    expect: {message.submitted.total_life_years: [Only the latest year, latest two years, Member months]}
  - name: A filer's mistakes with the two credibilities, 0.8 and 0.5
    given: {life_years: 1280, claim_count: 500, partial_basis: lesser, submitted.claim_credibility: 0.50,
            submitted.credibility: [0.25, 0.80]}
    expect: {message.submitted.credibility: [square root was left out, greater of the two]}
  - name: A filer who left out the square root of the life years   # 1,280 / 2,000
    given: {life_years: 1280, submitted.life_year_credibility: 0.64}
    expect: {message.submitted.life_year_credibility: square root was left out}
  - name: The effect of collateral data that may not be used
    given: {life_years: 2000, claim_count: 2000, uses_collateral_data: true, experience_rate_change: 12%,
            complement_rate_change: 4%}
    expect: {indicated_rate_change: 0.12, effect.collateral_data.indicated_rate_change: 0.04}
  - name: The comparison shows the measures that the reading counts
    given: {life_years: 1280, claim_count: 500, partial_basis: [lesser, life_years, claims]}
    expect:
      comparison.life_years.have: [1280, 1280,           not_applicable]
      comparison.life_years.full: [2000, 2000,           not_applicable]
      comparison.claims.have:     [500,  not_applicable, 500]
      comparison.claims.full:     [2000, not_applicable, 2000]
  - name: An increase filed 61, 60 and 59 days ahead   # November has 30 days, and December 31
    given: {proposed_rate_change: 12%, effective_on: 2027-01-01, filed_on: [2026-11-01, 2026-11-02, 2026-11-03, ~]}
    findings: {increase_filed_in_time: [pass, pass, fail, not_applicable]}
  - name: An increase that lacks a date is told that its notice was not checked
    given:
      filed_on:             [2026-11-01, ~,          2026-11-01, ~,  ~,    ~,    ~,    ~]
      effective_on:         [2027-01-01, 2027-01-01, ~,          ~,  ~,    ~,    ~,    ~]
      proposed_rate_change: [12%,        12%,        12%,        0%, 0.1%, 4.9%, 5%,   ~]
      is_dental:            [~,          ~,          ~,          ~,  ~,    true, true, ~]
    findings: {notice_not_checked: [none, note, note, none, note, none, note, none]}
  - name: Only an increase must be filed ahead
    given: {filed_on: 2026-12-15, effective_on: 2027-01-01, is_dental: false, proposed_rate_change: [-1%, 0%, 0.1%]}
    findings: {increase_filed_in_time: [not_applicable, not_applicable, fail]}
  - name: Either side of a dental increase of 5%, and a filing that does not say whether it is dental
    given:
      filed_on: 2026-12-15
      effective_on: 2027-01-01
      is_dental:            [true, true, true, ~,    ~,  ~]
      proposed_rate_change: [4.9%, 5%,   5.1%, 4.9%, 5%, 5.1%]
    findings: {increase_filed_in_time: [not_applicable, fail, fail, review, fail, fail]}
  - name: A filer's own words on the standard for full credibility
    given: {stated_full_standard: [~, 1999, 2000, 2001, 24000]}
    findings: {stated_standard_agrees: [none, review, pass, review, pass]}
