# What 42 CFR parts 422 and 423 have in common. The sizes here are those of Medicare Advantage.
format: 1
model: medicare-mlr
citations:
  part: {about: "It is the part of the regulations, as in 42 CFR 422."}

title: "{jurisdiction} minimum medical loss ratio for one contract"
line: Health
summary: >-
  A contract's claims and quality improvement for one year, over its revenue less taxes and fees, must reach {minimum}.
  From {partly_credible_at} to {fully_credible_above} member months, points are added to the ratio. A shortfall is
  remitted. After {years_to_stop_enrollment:words} years running under the minimum new enrollment stops, and after
  {years_to_end_contract:words} the contract ends.

unverified:
  - The section on reporting (.2460), the form's instructions, and the changes to .2420 from 2020 were not read.
  - The text that was read states no rounding, so nothing is rounded.
  - Claims, revenue, taxes and fees are taken as the filing gives them. What belongs in each is not checked.

parameters:
  year_of_text: {label: First contract year that is held to the text that was read, value: 2020, basis: ours}
  minimum: {label: Minimum loss ratio, value: 85%, cite: "{part}.2410(b)", basis: text}
  partly_credible_at:
    {label: Member months for partial credibility, value: 2400, cite: "{part}.2440(d)", basis: text}
  fully_credible_above:
    {label: Member months above which a contract is fully credible, value: 180000, cite: "{part}.2440(d)", basis: text}
  years_to_stop_enrollment:
    {label: Years running under the minimum that stop new enrollment, value: 3, cite: "{part}.2410(c)", basis: text}
  years_to_end_contract:
    {label: Years running under the minimum that end the contract, value: 5, cite: "{part}.2410(d)", basis: text}

use: [restated-experience, disclosures]
calendar_years:
  about: A contract year is taken to be a calendar year.
  basis: ours
titles:
  earned_premium: [revenue, total revenue, contract revenue]
headline: [credibility_adjustment, credibility_class, loss_ratio, adjusted_loss_ratio, remittance]
rate: {supported: [remittance]}

inputs:
  remittance_paid:
    label: Remittance paid or to be paid
    type: money
    min: 0
  earlier_years_under:
    label: Credible years running under the minimum, just before this one
    type: count
    optional: true
    about: Give 0 if the year before met the minimum, or was not credible.
  years_under_before_gap:
    label: Further years under the minimum, parted from those only by years that were not credible
    type: count
    optional: true
    default: 0

readings:
  year_not_credible:
    label: A year that is not credible, within a run of years under the minimum
    about: No sanction applies for such a year, and the text does not say whether it breaks the run.
    cite: "{part}.2410(c), (d), .2440(c)"
    default: breaks_run
    choices:
      breaks_run: It breaks the run.
      passed_over: It is passed over, and the run goes on.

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
    about: Give 0 if there were none. Give the contract's total revenue as earned premium.
  numerator:
    label: Claims and quality improvement
    type: money
    formula: developed_claims + quality_improvement
  denominator:
    label: Revenue less taxes and fees
    type: money
    formula: earned_premium - taxes_and_fees

tables:
  base_table:
    label: Base credibility factor, by member months
    about: Linear between rows.
    cite: "{part}.2440, Table 1"
    basis: text
    columns: [member_months, factor]
    rows:
      - [partly_credible_at, 0.084]
      - [  6000, 0.053]
      - [ 12000, 0.037]
      - [ 24000, 0.026]
      - [ 60000, 0.017]
      - [120000, 0.012]
      - [fully_credible_above, 0.010]

steps:
  contract_year:
    label: Experience used
    type: rows
    about: The contract year is the last in the data. The contract is taken whole.
    formula: latest_years(nationwide_rows if given(nationwide_rows) and not given(state_rows) else state_rows, 1)
    cite: "{part}.2420"
    basis: text
    may_differ: &earlier-text
      when: &before-the-text given(year) and last_year(contract_year) < year_of_text
      say: The contract year is before {year_of_text:plain}, and the text that then applied was not read.
    mistakes:
      - {formula: state_rows, cause: Several years were counted; the ratio is for one.}
  total_member_months:
    label: Member months
    type: number
    formula: total(member_months, contract_year)
    cite: "{part}.2440(d)"
    basis: text
    mistakes:
      - {formula: "total(life_years, contract_year)", cause: Life years were counted as member months.}
  credibility_class:
    label: Class of credibility
    type: choice
    choices: [not_credible, partial, full]
    choices_in_words: {partial: partly credible, full: fully credible}
    in_opening: With {total_member_months} member months, the experience is {credibility_class}.
    formula: >-
      "not_credible" if total_member_months < partly_credible_at
      else "partial" if total_member_months <= fully_credible_above else "full"
    cite: "{part}.2440(d)"
    basis: text
  loss_ratio:
    label: Medical loss ratio, unadjusted
    type: ratio
    formula: total(numerator, contract_year) / total(denominator, contract_year)
    cite: "{part}.2420"
    basis: text
    mistakes:
      - formula: total(numerator - quality_improvement, contract_year) / total(denominator, contract_year)
        cause: Quality improvement was left out.
      - formula: total(numerator, contract_year) / total(earned_premium, contract_year)
        cause: Taxes and fees were not taken off the revenue.
  base_factor:
    label: Base credibility factor
    type: ratio
    formula: >-
      interpolate(total_member_months, base_table, "member_months", "factor") if credibility_class == "partial" else 0
    cite: "{part}.2440, Table 1"
    basis: text
    mistakes:
      - formula: bracket(total_member_months, base_table, "member_months", "factor")
        when: credibility_class == "partial"
        cause: The table of member months was read by brackets; it is interpolated.
  credibility_adjustment:
    label: Credibility adjustment
    type: ratio
    formula: base_factor
    cite: "{part}.2440(e)"
    basis: text
  adjusted_loss_ratio:
    label: Medical loss ratio, adjusted
    in_opening: >-
      The medical loss ratio is {loss_ratio}, or {adjusted_loss_ratio} with the credibility adjustment of
      {credibility_adjustment}. The minimum is {minimum}.
    type: ratio
    formula: loss_ratio + credibility_adjustment
    cite: "{part}.2440(a)"
    basis: text
  falls_short:
    label: The contract is credible and under the minimum
    type: flag
    formula: credibility_class != "not_credible" and adjusted_loss_ratio < minimum
    cite: "{part}.2410(b), .2440(c)"
    basis: text
  remittance:
    label: Remittance
    type: money
    about: It is taken never to be negative.
    formula: (minimum - adjusted_loss_ratio) * max(0, total(denominator, contract_year)) if falls_short else 0
    cite: "{part}.2410(b)"
    basis: text
    mistakes:
      - formula: (minimum - round(adjusted_loss_ratio, 3)) * total(denominator, contract_year)
        when: falls_short
        is_accepted_practice: true
        cause: The ratio was rounded to three decimals, which the regulation does not provide for.
      - formula: (minimum - adjusted_loss_ratio) * total(earned_premium, contract_year)
        when: falls_short
        cause: Taxes and fees were not taken off the revenue for the remittance.
  years_running:
    label: Years running under the minimum
    type: count
    only_if: given(earlier_years_under) or given(years_under_before_gap)
    formula: >-
      0 if not falls_short
      else 1 + earlier_years_under + years_under_before_gap if year_not_credible == "passed_over"
      else 1 + earlier_years_under
    cite: "{part}.2410(c), (d)"
    basis: text

checks:
  minimum_loss_ratio:
    label: The minimum is met, or the remittance is paid
    require: >-
      not falls_short or remittance <= 0
      or (given(remittance_paid) and remittance_paid + min(0.5, rounding(remittance_paid)) >= remittance)
    otherwise: >-
      The adjusted ratio of {adjusted_loss_ratio} is under the minimum of {minimum}, so {remittance} is to be remitted.
      The filing shows no remittance of that size.
    only_review:
      - *earlier-text
      - when: >-
          (minimum - round(adjusted_loss_ratio, 3)) * total(denominator, contract_year)
          <= (remittance_paid + 0.5 if given(remittance_paid) else 0)
        say: It would be enough if the ratio were rounded to three decimals. The form's instructions were not read.
    request: Please show a remittance of {remittance}, or that none is owed.
    cite: "{part}.2410(b)"
    basis: text
  enrollment:
    label: The contract has not been under the minimum for {years_to_stop_enrollment:words} years running
    only_if: given(years_running)
    require: years_running < years_to_stop_enrollment
    otherwise: The contract has been under the minimum for {years_running} years running, which stops new enrollment.
    only_review: [*earlier-text]
    request: Please confirm the ratios of the earlier years, and that new enrollment will stop.
    cite: "{part}.2410(c)"
    basis: text
  termination:
    label: The contract has not been under the minimum for {years_to_end_contract:words} years running
    only_if: given(years_running)
    require: years_running < years_to_end_contract
    otherwise: The contract has been under the minimum for {years_running} years running, which ends it.
    only_review: [*earlier-text]
    request: Please confirm the ratios of the earlier years, and the date on which the contract will end.
    cite: "{part}.2410(d)"
    basis: text

notes:
  before_the_text:
    label: The contract year is before the text that was read
    when: *before-the-text
    severity: review
    qualifies: minimum_loss_ratio
    say: >-
      These figures follow the rule as amended in {year_of_text:plain}, and the contract year is earlier. Compare them
      with the rule, if any, that applied to that year.
    request: Please cite the provisions that applied to the contract year.
    basis: ours
  not_credible:
    label: Not credible
    when: credibility_class == "not_credible"
    say: With {total_member_months} member months, under {partly_credible_at}, no sanction applies for the year.
    cite: "{part}.2440(c)"
    basis: text
  earlier_years:
    label: Earlier years are not stated
    only_if: not given(years_running)
    when: falls_short
    say: >-
      The filing does not say how many years running the contract has been under the minimum, so the sanctions on
      enrollment and on the contract are not checked.
    cite: "{part}.2410(c), (d)"
    basis: text
  two_scopes:
    label: Both state and nationwide rows are given
    when: given(state_rows) and given(nationwide_rows)
    severity: review
    say: The ratio is for the whole contract, and only the state's rows were used. Give the contract's rows alone.
    request: Please provide the experience of the whole contract, in all the states that it serves.
    basis: ours
  no_revenue:
    label: Taxes and fees exceed the revenue
    when: total(denominator, contract_year) < 0
    severity: review
    qualifies: minimum_loss_ratio
    say: Revenue less taxes and fees is negative, so the ratio has no meaning.
    request: Please confirm the revenue, the taxes and the fees.
    basis: ours

comparison:
  formula_in_words: >-
    There is no Z. From {partly_credible_at} to {fully_credible_above} member months, a table gives points to add.
  counted: Member months of one contract.
  period: One contract year.
  complement: None. Points are added to the loss ratio.
  rows: contract_year
  adjustment: credibility_adjustment
  measures:
    - {label: member months, have: total_member_months, full: fully_credible_above + 1}
  remarks:
    - when: credibility_class == "not_credible"
      say: Under {partly_credible_at} member months no sanction applies.
  result: adjusted_loss_ratio

examples:
  - name: A contract year before the text neither passes nor fails outright
    given: {year: [2005, 2019, 2020, 2021], member_months: 400000, earned_premium: 100000, taxes_and_fees: 0,
            quality_improvement: 0, incurred_claims: 70000, earlier_years_under: 4, remittance_paid: 123,
            submitted.remittance: 123}
    findings:
      before_the_text:      [review, review, none, none]
      minimum_loss_ratio:   [review, review, fail, fail]
      enrollment:           [review, review, fail, fail]
      termination:          [review, review, fail, fail]
      submitted.remittance: [review, review, fail, fail]
  - name: Either side of the minimum, without rounding
    given: {member_months: 400000, earned_premium: 110000, taxes_and_fees: 10000, quality_improvement: 1000,
            incurred_claims: [83940, 83950, 83999, 84000, 84001]}
    expect: {remittance: [60, 50, 1, 0, 0]}
    findings:
      minimum_loss_ratio: [fail, review, review, pass, pass]
      earlier_years: [note, note, note, none, none]
  - name: A remittance may be rounded to the dollar   # each is 0.1% of revenue
    given:
      member_months: 400000
      quality_improvement: 0
      taxes_and_fees: 0
      earned_premium:  [100500,  100600,  500]
      incurred_claims: [85324.5, 85409.4, 424.5]
      remittance_paid: [100,     1e2,     ~]
    expect: {remittance: [100.5, 100.6, 0.5]}
    findings: {minimum_loss_ratio: [pass, fail, fail]}
  - name: A remittance from a rounded ratio is for review   # 0.842 gives 800, and 0.8416 gives 840
    given: {member_months: 400000, earned_premium: 100000, taxes_and_fees: 0, quality_improvement: 0,
            incurred_claims: 84160, remittance_paid: [799.4, 799.5, 800], submitted.remittance: [1000, 800, 840]}
    findings: {minimum_loss_ratio: [fail, review, review], submitted.remittance: [fail, review, pass]}
  - name: A contract that is not credible owes nothing
    given: {member_months: 100, earned_premium: 1000, incurred_claims: 100, quality_improvement: 0, taxes_and_fees: 0,
            earlier_years_under: 4}
    expect: {remittance: 0, years_running: 0, comparison.remarks: no sanction}
    findings: {minimum_loss_ratio: pass, enrollment: pass, not_credible: note}
  - name: Three and five years running, under each reading
    given:
      member_months: 400000
      earned_premium: 1000
      incurred_claims: 800
      quality_improvement: 0
      taxes_and_fees: 0
      earlier_years_under:    [1, 2, 3, 4, 0, 0]
      years_under_before_gap: [~, ~, ~, ~, 2, 2]
      year_not_credible:      [passed_over, ~, ~, ~, ~, passed_over]
    expect: {years_running: [2, 3, 4, 5, 1, 3], comparison.remarks: none}
    findings:
      enrollment:  [pass, fail, fail, fail, pass, fail]
      termination: [pass, pass, pass, fail, pass, pass]
      not_credible: none
  - name: Only the latest year counts
    given: {submitted.total_member_months: [36000, 2000]}
    experience:
      - {year: 2024, member_months: 12000}
      - {year: 2025, member_months: 24000}
    expect:
      total_member_months: 24000
      message.submitted.total_member_months: [Several years were counted, Life years were counted]
  - name: A contract's rows may be called nationwide
    given: {member_months: [~, 100, 100], nationwide.member_months: [9000, 9000, ~]}
    expect: {total_member_months: [9000, 100, 100]}
    findings: {two_scopes: [none, review, none]}
  - name: Taxes and fees above the revenue
    given: {member_months: 400000, earned_premium: 10, taxes_and_fees: [9, 10, 10.5], incurred_claims: 1,
            quality_improvement: 0}
    expect: {remittance: [0, unknown, 0]}
    findings: {no_revenue: [none, none, review]}
  - name: No remittance is asked for on a negative revenue
    given: {member_months: 400000, earned_premium: 10, taxes_and_fees: 20, incurred_claims: 100, quality_improvement: 0}
    findings: {minimum_loss_ratio: pass, no_revenue: review}
  - name: The limits of what a filing may give
    expect:
      accepts.remittance_paid: 0
      refuses.remittance_paid: -1
      accepts.quality_improvement: 0
      refuses.quality_improvement: -1
