format: 1
id: naic-vm20-mortality
title: NAIC VM-20 credibility of company mortality
jurisdiction: NAIC
line: Life insurance
authority: {citation: "Valuation Manual, VM-20 9.C.5", kind: manual}
summary: >-
  The credibility of a company's mortality is measured by amount of insurance, by limited fluctuation or by a
  Bühlmann formula with set constants. Under {least_credibility} the industry table is used in place of the
  company's experience.

sources:
  - {title: "NAIC Valuation Manual, VM-20 9.C.5", kind: text, dated: 2024 edition}
  - {title: "American Academy of Actuaries, Credibility Practice Note, 3.3", kind: paper, dated: July 2008}
unverified:
  - Editions after 2024 were not read.
  - Margins, the grading to the industry table, and limits on the choice of method are not checked.
  - The standard deviation of the mortality ratio follows the practice note, not the manual. A filing may give its own.
versions:
  - {name: The 2024 edition}

parameters:
  least_credibility:
    label: Credibility under which the industry table is used
    value: 20%
    cite: Valuation Manual, VM-20 9.C.5
    basis: text
  most_error: {label: Greatest relative error, value: 5%, cite: "Valuation Manual, VM-20 9.C.5", basis: text}
  least_probability: {label: Least probability, value: 95%, cite: "Valuation Manual, VM-20 9.C.5", basis: text}
  buhlmann_a:
    label: Multiple of A in the Bühlmann formula
    value: 0.019604
    cite: Valuation Manual, VM-20 9.C.5
    basis: text
  buhlmann_b:
    label: Multiple of B in the Bühlmann formula
    value: 1.09
    cite: Valuation Manual, VM-20 9.C.5
    basis: text
  buhlmann_c:
    label: Multiple of C in the Bühlmann formula
    value: 1.204
    cite: Valuation Manual, VM-20 9.C.5
    basis: text

use: [disclosures]
headline: [credibility, mortality_ratio, industry_table_required]

inputs:
  credibility_method:
    label: Method
    type: choice
    choices: [limited_fluctuation, buhlmann]
    choices_in_words: {buhlmann: Bühlmann}
  tolerance:
    label: Relative error allowed, r
    type: ratio
    above: 0
    default: most_error
  probability:
    label: Probability of being within it
    type: ratio
    above: 0
    below: 1
    default: least_probability
  uses_company_experience:
    label: The assumption rests on the company's experience
    type: flag
    default: true

schedules:
  policies:
    label: Policies
    about: One row for each policy and year, or for each group of them that are alike.

columns:
  policy_count: {label: Policies in the row, type: count, schedule: policies, default: 1}
  amount: {label: Amount of each, type: money, schedule: policies, above: 0, titles: [face amount, amount of insurance]}
  exposure:
    label: Exposure of each
    type: number
    schedule: policies
    min: 0
    max: 1
    default: 1
    about: The share of the year for which it was observed.
  table_rate: {label: Rate of the table, type: ratio, schedule: policies, min: 0, max: 1, titles: [q, mortality rate]}
  deaths: {label: Deaths, type: count, schedule: policies}

steps:
  sum_a:
    label: A, the expected deaths by amount
    type: number
    above: 0
    may_be_given: true
    formula: total(policy_count * amount * exposure * table_rate, policies)
    cite: &section Valuation Manual, VM-20 9.C.5
    basis: text
  sum_b:
    label: B
    type: number
    min: 0
    may_be_given: true
    formula: total(policy_count * amount ** 2 * exposure * table_rate, policies)
    cite: *section
    basis: text
  sum_c:
    label: C
    type: number
    min: 0
    may_be_given: true
    formula: total(policy_count * amount ** 2 * exposure ** 2 * table_rate ** 2, policies)
    cite: *section
    basis: text
  mortality_ratio:
    label: Actual to expected, by amount
    in_opening: >-
      By amount, actual deaths are {mortality_ratio} of those expected.
    type: factor
    min: 0
    when: credibility_method == "limited_fluctuation"
    may_be_given: true
    formula: total(amount * deaths, policies) / sum_a
    cite: *section
    basis: text
  standard_deviation:
    label: Standard deviation of that ratio
    type: number
    above: 0
    about: Deaths are binomial, at the observed multiple of the table.
    when: credibility_method == "limited_fluctuation"
    may_be_given: true
    formula: sqrt(mortality_ratio * sum_b - mortality_ratio ** 2 * sum_c) / sum_a
    cite: Credibility Practice Note (2008), 3.3
    basis: paper
    mistakes:
      - formula: mortality_ratio / sqrt(total(deaths, policies))
        cause: The wrong measure. Deaths were counted, where the manual measures by amount.
  normal_deviate:
    label: Normal deviate, z
    type: factor
    above: 0
    about: The interval is taken to be two-sided.
    when: credibility_method == "limited_fluctuation"
    may_be_given: true
    formula: normal_quantile((1 + probability) / 2)
    basis: ours
    mistakes:
      - {formula: normal_quantile(probability), cause: A one-sided deviate was used.}
  equivalent_deaths:
    label: Deaths of one size that would be as credible
    type: number
    when: credibility_method == "limited_fluctuation"
    formula: 0 if mortality_ratio == 0 else (mortality_ratio / standard_deviation) ** 2
    basis: ours
  credibility:
    label: Credibility
    type: credibility
    about: The root of the equivalent deaths is the ratio m over its standard deviation.
    formula: >-
      min(1, tolerance * sqrt(equivalent_deaths) / normal_deviate) if credibility_method == "limited_fluctuation"
      else sum_a / (sum_a + (buhlmann_b * sum_b - buhlmann_c * sum_c) / (buhlmann_a * sum_a))
    cite: *section
    basis: text
  industry_table_required:
    label: The industry table must be used
    type: flag
    formula: credibility < least_credibility
    cite: *section
    basis: text

checks:
  tolerance:
    label: The relative error is at most {most_error}
    when: credibility_method == "limited_fluctuation"
    unneeded: The Bühlmann formula has no such choice.
    require: tolerance <= most_error
    otherwise: The filing allows an error of {tolerance}, and so overstates its credibility. The most is {most_error}.
    request: Please calculate the credibility again, with an error no greater than that.
    cite: *section
    basis: text
  probability:
    label: The probability is at least {least_probability}
    when: credibility_method == "limited_fluctuation"
    unneeded: The Bühlmann formula has no such choice.
    require: probability >= least_probability
    otherwise: >-
      The filing uses a probability of {probability}, and so overstates its credibility. The least is
      {least_probability}.
    request: Please calculate the credibility again, with a probability of at least that.
    cite: *section
    basis: text
  two_sided_deviate:
    label: A given deviate is at least that of {least_probability} on two sides
    when: given(normal_deviate)
    unneeded: The deviate follows from the probability.
    require: normal_deviate >= normal_quantile((1 + least_probability) / 2)
    severity: review
    otherwise: >-
      The filing uses a deviate of {normal_deviate}. As we read it, that is under the two-sided figure for {least_probability}.
    request: Is the deviate meant for one side or for two? Please support it, or use the two-sided figure.
    basis: ours
  minimum_credibility:
    label: Company experience that is used is at least {least_credibility} credible
    when: uses_company_experience
    unneeded: The assumption rests on the industry table.
    require: credibility >= least_credibility
    otherwise: The experience is {credibility} credible, under {least_credibility}, so the industry table must be used.
    request: Please use the industry table, or show that the experience is credible enough.
    cite: *section
    basis: text

comparison:
  formula_in_words: >-
    Z is by limited fluctuation, with an error of at most {most_error} and a probability of at least
    {least_probability}, or by a Bühlmann formula with set constants.
  counted: The company's deaths and exposure, by amount of insurance.
  period: The part that we read sets no period.
  complement: The industry table. It is used alone under a Z of {least_credibility}.
  measures:
    - label: equivalent deaths
      when: credibility_method == "limited_fluctuation"
      have: equivalent_deaths
      full: (normal_deviate / tolerance) ** 2

examples:
  - name: Limited fluctuation, either side of 20% and of full credibility   # 0.05 x 0.98 / (1.96 x deviation)
    given:
      credibility_method: limited_fluctuation
      normal_deviate: 1.96
      mortality_ratio: 0.98
      standard_deviation: [0.126, 0.125, 0.124, 0.0251, 0.025, 0.0249]
    expect: {credibility: [25/126, 0.2, 25/124, 250/251, 1, 1]}
    findings: {minimum_credibility: [fail, pass, pass, pass, pass, pass], probability: pass}
  - name: Limited fluctuation from policies   # A 2,000,000; B 2e11; C 2e9; the variance is 0.03968
    given: {credibility_method: limited_fluctuation}
    schedules:
      policies: [{policy_count: 2000, amount: 100000, exposure: 0.5, table_rate: 0.02, deaths: 16}]
    expect: {mortality_ratio: 0.8, sum_c: 2000000000, standard_deviation: about 0.199198, credibility: about 0.10245}
  - name: Bühlmann from policies   # A 1e7, B 1e12, C 1e10: (1.09e12 - 1.204e10) / 196,040 = 5,498,673.7
    given: {credibility_method: buhlmann}
    schedules:
      policies: [{policy_count: 10000, amount: 100000, table_rate: 0.01}]
    expect: {credibility: about 0.64522}
  - name: Bühlmann either side of 20%   # Z = 0.2 where 1.09 B = 4 x 0.019604 A x A
    given: {credibility_method: buhlmann, sum_a: 1090, sum_b: [85473.43, 85473.44, 85473.45], sum_c: 0}
    expect: {industry_table_required: [false, false, true]}
  - name: A company that uses the industry table
    given: {credibility_method: buhlmann, sum_a: 1, sum_b: 1, sum_c: 0, uses_company_experience: [true, false]}
    findings: {minimum_credibility: [fail, not_applicable]}
  - name: Either side of an error of 5%
    given: {credibility_method: limited_fluctuation, tolerance: [4.9%, 5%, 5.1%]}
    findings: {tolerance: [pass, pass, fail]}
  - name: Either side of a probability of 95%
    given:
      credibility_method: limited_fluctuation
      probability:    [94.9%, 95%,  95.1%]
      normal_deviate: [1.95,  1.96, 1.97]
    findings: {probability: [fail, pass, pass], two_sided_deviate: [review, pass, pass]}
  - name: Bühlmann, to enough digits to hold each constant   # 1.9604e12 / (1.9604e12 + 1.09e12 - 1.204e10)
    given: {credibility_method: buhlmann, sum_a: 1e7, sum_b: 1e12, sum_c: 1e10}
    expect: {credibility: 196040/303836, comparison.equivalent_deaths.have: not_applicable}
  - name: One policy without a death
    given: {credibility_method: limited_fluctuation}
    schedules:
      policies: [{amount: 1000, table_rate: 0.01, deaths: 0}]
    expect: {sum_a: 10, equivalent_deaths: 0, credibility: 0}
  - name: The comparison   # (1 / 0.1) ** 2 against (1.96 / 0.05) ** 2
    given: {credibility_method: limited_fluctuation, normal_deviate: 1.96, mortality_ratio: 1, standard_deviation: 0.1}
    expect: {comparison.equivalent_deaths.have: 100, comparison.equivalent_deaths.full: 1536.64}
  - name: The two-sided deviate of 95%, to its fifteenth digit
    given: {credibility_method: limited_fluctuation, normal_deviate: [1.95996398454004, 1.95996398454005]}
    findings: {two_sided_deviate: [review, pass]}
  - name: The limits of what a filing may give
    expect:
      accepts.tolerance: 1%
      refuses.tolerance: 0%
      accepts.probability: [1%, 99%]
      refuses.probability: [0%, 100%]
      accepts.amount: 1
      refuses.amount: 0
      accepts.exposure: [0, 1]
      refuses.exposure: [-0.01, 1.01]
      accepts.table_rate: [0%, 100%]
      refuses.table_rate: [-1%, 101%]
      accepts.sum_a: 0.01
      refuses.sum_a: 0
      accepts.sum_b: 0
      refuses.sum_b: -0.01
      accepts.sum_c: 0
      refuses.sum_c: -0.01
      accepts.mortality_ratio: 0
      refuses.mortality_ratio: -0.01
      accepts.standard_deviation: 0.01
      refuses.standard_deviation: 0
      accepts.normal_deviate: 0.01
      refuses.normal_deviate: 0
