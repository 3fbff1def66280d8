format: 1
id: ma-loss-ratio-guarantee
title: Massachusetts loss ratio guarantee, nongroup major medical
jurisdiction: Massachusetts
postal_code: MA
takes_short_names: true
line: Health
authority: {citation: 211 CMR 42.07(1), kind: regulation}
summary: >-
  The loss ratio that is held against a guarantee is the state's from {full_credibility_at} policyholders and the
  nationwide one under {no_credibility_at}, with a straight line between. A form with fewer than {least_nationwide}
  policyholders nationwide adds later years until it has that many.

sources:
  - title: 211 CMR 42.07(1)
    kind: text
    dated: copy of 2024-09-27
    address: regulations.justia.com/states/massachusetts/211-cmr/title-211-cmr-42-00/section-42-07
unverified:
  - Only the definition of the actual loss ratio is encoded. What follows when a guarantee is missed was not read.
versions:
  - {name: The rule as copied in 2024}

parameters:
  no_credibility_at:
    label: Policyholders in the state up to which its loss ratio has no weight
    value: 500
    cite: 211 CMR 42.07(1)
    basis: text
  full_credibility_at:
    label: Policyholders in the state from which its loss ratio stands alone
    value: 2000
    cite: 211 CMR 42.07(1)
    basis: text
  least_nationwide:
    label: Policyholders nationwide that the years combined must reach
    value: 2000
    cite: 211 CMR 42.07(1)
    basis: text

use:
  - restated-experience
  - disclosures
  - stated-standard: {full: full_credibility_at}
  - linear-credibility: {measure: policyholders, from: no_credibility_at, to: full_credibility_at}
calendar_years:
  about: The rule measures, and combines, calendar years.
  cite: 211 CMR 42.07(1)
  basis: text
headline: [credibility, year_measured, years_combined, state_loss_ratio, nationwide_loss_ratio, actual_loss_ratio]
rate: {supported: [actual_loss_ratio]}

inputs:
  calendar_year:
    label: Calendar year that is measured
    type: year
    about: It is needed where the data has more years than are combined.
  guaranteed_loss_ratio:
    label: Guaranteed loss ratio
    type: ratio
    above: 0

readings:
  state_count:
    label: The state's policyholders, when years are combined
    about: The text adds up the nationwide count over the years, and does not say whether to add up the state's.
    cite: 211 CMR 42.07(1)
    default: combined
    choices:
      combined: They are added up over the same years.
      first_year: Only those of the year that is measured count.

steps:
  state_years:
    label: The state's experience, from the year that is measured
    type: rows
    formula: where(year >= calendar_year, state_rows) if given(calendar_year) else state_rows
    basis: ours
  year_measured:
    label: Year that is measured
    type: year
    formula: first_year(state_years)
    basis: ours
  nationwide_years:
    label: The nationwide experience, from that year
    type: rows
    formula: where(year >= calendar_year, nationwide_rows) if given(calendar_year) else nationwide_rows
    basis: ours
  years_combined:
    label: Years combined
    type: count
    about: >-
      The year that is measured, and as many later ones as it takes to reach {least_nationwide} policyholders
      nationwide.
    fewest_where: enough_policyholders
    formula: years_spanned(state_years)
    cite: &rule 211 CMR 42.07(1)
    basis: text
    mistakes:
      - formula: "1"
        cause: Only one year was counted, though it has under {least_nationwide} policyholders nationwide.
      - {formula: years_spanned(state_years), cause: More years were combined than were needed.}
  state_period:
    label: The state's experience used
    type: rows
    formula: earliest_years(state_years, years_combined)
    cite: *rule
    basis: text
  nationwide_period:
    label: The nationwide experience used
    type: rows
    formula: earliest_years(nationwide_years, years_combined)
    cite: *rule
    basis: text
  enough_policyholders:
    label: There are {least_nationwide} policyholders nationwide
    type: flag
    about: Those in force at each year's end are counted. The state's are among them.
    formula: total(in_force, state_period) >= least_nationwide or total(in_force, nationwide_period) >= least_nationwide
    cite: *rule
    basis: ours
  policyholders:
    label: Policyholders in the state
    type: count
    formula: >-
      total(in_force, state_period) if state_count == "combined" else total(in_force, earliest_years(state_years, 1))
    cite: *rule
    basis: text
    mistakes:
      - {formula: "total(in_force, nationwide_period)", cause: The wrong scope. The nationwide count was used.}
  credibility:
    label: Weight of the state's loss ratio
    cite: *rule
    basis: text
    mistakes:
      - formula: min(1, policyholders / full_credibility_at)
        cause: The policyholders were counted as if credibility began at 0 and not at {no_credibility_at}.
      - {formula: 1 - credibility, cause: The two weights were swapped.}
  state_loss_ratio:
    label: Loss ratio of the state
    type: ratio
    formula: total(developed_claims, state_period) / total(earned_premium, state_period)
    cite: *rule
    basis: text
  nationwide_loss_ratio:
    label: Loss ratio nationwide
    type: ratio
    formula: total(developed_claims, nationwide_period) / total(earned_premium, nationwide_period)
    cite: *rule
    basis: text
  actual_loss_ratio:
    label: Actual loss ratio
    in_opening: >-
      The state's loss ratio of {state_loss_ratio} has a weight of {credibility}, and the nationwide
      {nationwide_loss_ratio} has the rest. The actual loss ratio is {actual_loss_ratio}.
    type: ratio
    formula: credibility * state_loss_ratio + (1 - credibility) * nationwide_loss_ratio
    cite: *rule
    basis: text
    mistakes:
      - formula: (1 - credibility) * state_loss_ratio + credibility * nationwide_loss_ratio
        cause: The two weights were swapped.

checks:
  enough_policyholders:
    label: The years combined reach {least_nationwide} policyholders nationwide
    require: enough_policyholders
    severity: missing
    otherwise: >-
      The years given have fewer than {least_nationwide} policyholders nationwide, so the loss ratio is not final.
      Add the later years when they are known.
    request: >-
      Please provide the later years as they become known, until there are {least_nationwide} policyholders nationwide.
    cite: *rule
    basis: text
  year_is_clear:
    label: It is clear which year is measured
    require: year_measured == calendar_year if given(calendar_year) else years_combined == years_spanned(state_rows)
    severity: missing
    otherwise: The figures here are for {year_measured}. State the calendar year that is meant, and give its rows.
    request: Please state the calendar year that is measured, and provide its experience.
    basis: ours
  same_years:
    label: The state and nationwide rows cover the same years
    when: given(nationwide_rows)
    unneeded: There are no nationwide rows.
    require: >-
      first_year(state_period) == first_year(nationwide_period)
      and last_year(state_period) == last_year(nationwide_period)
    severity: missing
    otherwise: The rows used are {state_period} and {nationwide_period}. Give both for the same years.
    request: Please provide the state and the nationwide experience for the same years.
    basis: ours
  guarantee_met:
    label: The actual loss ratio reaches the guarantee
    require: actual_loss_ratio >= guaranteed_loss_ratio
    severity: review
    otherwise: The actual loss ratio of {actual_loss_ratio} is under the guaranteed {guaranteed_loss_ratio}.
    request: How will the company make good the guarantee? Please state the amount and the date of any refund.
    basis: ours

comparison:
  formula_in_words: >-
    Z rises in a straight line from 0 at {no_credibility_at} policyholders to 1 at {full_credibility_at}.
  counted: The form's policyholders in Massachusetts.
  period: One calendar year. Later years are added until the form has {least_nationwide} policyholders nationwide.
  complement: The form's nationwide loss ratio.
  measures:
    - {label: policyholders, have: policyholders, full: full_credibility_at}
  remarks:
    - when: not given(calendar_year) and years_combined < years_spanned(state_rows)
      say: Since calendar_year was not given, the first year of the data is measured.
    - when: not enough_policyholders
      say: With under {least_nationwide} policyholders nationwide, later years will be added, so this is not final.
  rows: state_period
  result: actual_loss_ratio

examples:
  - name: The rule's example of 1,200 policyholders   # (700 x 0.6 + 800 x 0.75) / 1,500
    given:
      year: 2025
      in_force: 1200
      earned_premium: 1000
      incurred_claims: 600
      nationwide.in_force: 5000
      nationwide.earned_premium: 4000
      nationwide.incurred_claims: 3000
      guaranteed_loss_ratio: [67.9%, 68%, 68.1%]
    expect: {credibility: 700/1500, actual_loss_ratio: 0.68}
    findings: {guarantee_met: [pass, pass, review], same_years: pass}
  - name: Either side of 500 and of 2,000 in the state
    given: {in_force: [499, 500, 501, 1999, 2000, 2001]}
    expect: {credibility: [0, 0, 1/1500, 1499/1500, 1, 1]}
  - name: Either side of 2,000 nationwide
    given: {in_force: 600, nationwide.in_force: [1999, 2000, 2001]}
    expect: {comparison.remarks: [not final, none, none]}
    findings: {enough_policyholders: [missing, pass, pass]}
  - name: Later years are added until the count is reached
    given:
      nationwide.year: 2023
      nationwide.in_force: [2000, 1999, 1000, 999, 1000,       5000]
      state_count:         [~,    ~,    ~,    ~,   first_year, ~]
      calendar_year:       [~,    ~,    ~,    ~,   ~,          2024]
    experience:
      - {year: 2023, in_force: 400}
      - {year: 2024, in_force: 400}
      - {year: 2025, in_force: 450}
      - {year: 2024, scope: nationwide, in_force: 1000}
      - {year: 2025, scope: nationwide, in_force: 1000}
    expect:
      years_combined: [1, 2, 2, 3, 2, 2]
      credibility: [0, 0.2, 0.2, 0.5, 0, 350/1500]
  - name: The year that is measured
    given: {calendar_year: [~, 2023, 2024, 2025]}
    experience:
      - {year: 2024, in_force: 3000}
      - {year: 2025, in_force: 3000}
    findings: {year_is_clear: [missing, missing, pass, pass]}
  - name: Rows of different years
    given: {year: 2025, in_force: 600, nationwide.year: 2024, nationwide.in_force: 3000}
    findings: {same_years: missing}
  - name: Only calendar years are what the rule counts
    given: {period_start: [2025-01, 2024-07], period_end: [2025-12, 2025-06], in_force: 1000}
    findings: {data.calendar_years: [none, review]}
  - name: Either side of 2,000 in the state, without nationwide rows
    given: {in_force: [1999, 2000]}
    expect: {enough_policyholders: [unknown, true], comparison.policyholders.full: 2000}
  - name: The nationwide rows start with the year that is measured
    given: {calendar_year: [~, 2024]}
    experience:
      - {year: 2024, in_force: 600}
      - {year: 2025, in_force: 600}
      - {year: 2024, scope: nationwide, in_force: 3000}
      - {year: 2025, scope: nationwide, in_force: 3000}
    expect: {nationwide_period: nationwide 2024, comparison.remarks: [The first year of the data, none]}
  - name: A filer who counted one year where two are needed
    given: {submitted.years_combined: 1}
    experience:
      - {year: 2024, in_force: 600}
      - {year: 2025, in_force: 600}
      - {year: 2024, scope: nationwide, in_force: 1000}
      - {year: 2025, scope: nationwide, in_force: 1000}
    expect: {years_combined: 2, message.submitted.years_combined: Only one year was counted, comparison.remarks: none}
  - name: A filer's mistakes with the line   # 800 / 2,000; 1 - 0.2; and no mistake passes 100%
    given: {in_force: [800, 800, 3000], submitted.credibility: [0.400000, 0.80, 150%]}
    expect: {message.submitted.credibility: [began at 0, weights were swapped, without Likely cause]}
  - name: A filer who swapped the weights   # 0.8 x 0.6 + 0.2 x 0.75
    given: {in_force: 800, earned_premium: 1000, incurred_claims: 600, nationwide.in_force: 5000,
            nationwide.earned_premium: 4000, nationwide.incurred_claims: 3000, submitted.credibility: 0.20,
            submitted.actual_loss_ratio: 0.63}
    expect: {actual_loss_ratio: 0.72, message.submitted.actual_loss_ratio: weights were swapped}
  - name: The limits of what a filing may give
    expect:
      accepts.guaranteed_loss_ratio: 1%
      refuses.guaranteed_loss_ratio: 0%
  - name: A filer's own words on the standard for full credibility
    given: {stated_full_standard: [~, 1999, 2000, 2001]}
    findings: {stated_standard_agrees: [none, review, pass, review]}
