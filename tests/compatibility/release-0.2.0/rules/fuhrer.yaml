format: 1
id: fuhrer
title: Fuhrer's credibility for group medical insurance
jurisdiction: None
line: Credibility method
suits: [Health]
authority: {citation: "Fuhrer (1988) and Fuhrer (2015)", kind: method}
summary: >-
  A member's claims foretell that member's next year, and a little of the rest of the group's. So even one member
  has credibility, and it grows with the group. The default parameters are the author's typical values for group
  medical insurance. The paper does not fix the order of the adjustments.
sources:
  - title: Charles Fuhrer, Some Applications of Credibility Theory to Group Insurance, Transactions of the Society of
      Actuaries 40
    kind: paper
    dated: "1988"
  - title: Charles Fuhrer, A Practical Approach to Assigning Credibility for Group Medical Insurance Pricing, Society
      of Actuaries
    kind: paper
    dated: December 2015
versions:
  - {name: As published}

use: [estimate, disclosures]
headline: [credibility, effective_members, estimate, competitive_premium, pooling_point_low, pooling_point_high]
rate: {supported: [estimate]}

inputs:
  k1: {label: Credibility of one member (k1), type: ratio, min: 0, max: 1, default: 0.25}
  k3: {label: Correlation of two members in one year (k3), type: ratio, min: 0, max: 1, default: 0.01}
  persistency: {label: Share of members who stay, type: ratio, min: 0, max: 1, default: 1}
  attachment_point:
    label: Attachment point of specific stop loss
    type: money
    min: 0
    default: 0
  observed_year_1: {label: Observed in the latest year, type: number}
  observed_year_2: {label: Observed in the year before, type: number}
  observed_year_3: {label: Observed two years before, type: number}
  covariance_model:
    label: How the variances depend on premium
    type: choice
    choices: [fuhrer, venter_1, venter_2]
    choices_in_words: {fuhrer: Fuhrer's, venter_1: Venter's first, venter_2: Venter's second}
    default: fuhrer
    about: The two variants after Venter take c1, c2, c3 and mean_premium in place of k1, k2 and k3.
  c1: {label: Covariance of two members (c1), type: number, min: 0}
  c2: {label: Further covariance of one member's two years (c2), type: number, min: 0}
  c3: {label: Variance that falls with premium (c3), type: number, above: 0}
  mean_premium: {label: Mean manual premium of a member, type: number, above: 0}
  projected_claims: {label: Projected claims of the group for a year, type: money, min: 0, about: For the pooling point.}
  pooling_point: {label: Pooling point used, type: money, above: 0}
  switching_cost:
    label: What the group would pay above the manual to stay
    type: number
    default: 0
    about: In the unit of the complement, as is price_spread.
  price_spread:
    label: Standard deviation of the most that the group would pay
    type: number
    min: 0
    about: Give it to get the premium under competition.

schedules:
  census:
    label: Census
    about: Optional. The members by age-sex factor, in place of members, factor_mean and factor_variance.

columns:
  factor: {label: Age-sex factor, type: number, schedule: census, above: 0}
  lives: {label: Members, type: number, schedule: census, min: 0, default: 1}

steps:
  experience_years:
    label: Years that get a weight each
    type: count
    min: 1
    max: 3
    about: With 2 or 3, each year has an observed value of its own. Years of equal weight are counted in months.
    may_be_given: true
    formula: 3 if given(observed_year_3) else 2 if given(observed_year_2) else 1
    basis: ours
  experience_months:
    label: Months of experience
    type: number
    above: 0
    about: The months that the rows cover, or else 12. A year that is observed by itself has 12.
    may_be_given: true
    formula: >-
      months_covered(rated_experience) if given(year) and experience_years == 1 and not given(observed_year_1) else 12
    basis: ours
  members:
    label: Members, or else the number in force
    about: The census, or else the mean number of lives over the experience. Without either, the latest number in force.
    type: number
    min: 0
    may_be_given: true
    adds_up: true
    formula: >-
      total(lives, census) if given(census)
      else yearly_mean(life_years, rated_experience) if given(life_years) and given(year)
      else 12 * total(life_years, rated_experience) / experience_months if given(life_years)
      else latest(in_force, rated_experience)
    basis: ours
  factor_variance:
    label: Variance of the age-sex factors
    type: number
    min: 0
    may_be_given: true
    formula: >-
      total(lives * factor ** 2, census) / total(lives, census)
      - (total(lives * factor, census) / total(lives, census)) ** 2 if given(census) else 0
    cite: &section-2 Fuhrer (2015), section II
    basis: paper
  factor_mean:
    label: Mean of the age-sex factors
    type: number
    above: 0
    when: factor_variance > 0 or given(factor_mean)
    may_be_given: true
    formula: total(lives * factor, census) / total(lives, census) if given(census) else not_stated()
    cite: *section-2
    basis: paper
  effective_members:
    label: Size, adjusted for the spread of factors
    type: number
    formula: members * factor_mean ** 2 / (factor_mean ** 2 + factor_variance) if factor_variance > 0 else members
    cite: *section-2
    basis: paper
  k2:
    label: What one member foretells of another (k2)
    type: ratio
    min: 0
    max: 1
    about: Unless it is given it equals k3, so that a very large group nears full credibility.
    when: covariance_model == "fuhrer"
    may_be_given: true
    formula: k3
    cite: *section-2
    basis: paper
  stop_loss_k2:
    label: k2 at the attachment point
    type: ratio
    about: The author suggests a tenth less for each $50,000, without a study behind it.
    formula: k2 * max(0, 1 - attachment_point / 500000)
    cite: &section-3 Fuhrer (2015), section III
    basis: paper
  formula_credibility:
    label: The formula's value for one year
    type: ratio
    formula: >-
      0 if members == 0
      else (persistency * k1 + (effective_members - persistency) * stop_loss_k2) / (1 + (effective_members - 1) * k3)
      if covariance_model == "fuhrer"
      else (c2 + effective_members * c1)
      / (c3 * effective_members / (members * mean_premium) + c2 + effective_members * c1)
      if covariance_model == "venter_1"
      else (c2 + members * c1) / (c3 * mean_premium + c2 + members * c1)
    cite: Fuhrer (1988), sections III and IV
    basis: paper
  one_year_credibility:
    label: Credibility of one year
    type: credibility
    formula: min(1, max(0, formula_credibility))
    basis: ours
  year_1_weight:
    label: Credibility of the latest period
    type: credibility
    formula: >-
      one_year_credibility if experience_months == 12
      else experience_months / 12 * one_year_credibility / (1 + (experience_months / 12 - 1) * one_year_credibility)
    cite: Fuhrer (1988), formula 10.3
    basis: paper
  year_2_weight:
    label: Weight of the year before
    type: credibility
    when: experience_years >= 2
    formula: (1 - year_1_weight) * year_1_weight
    cite: *section-3
    basis: paper
  year_3_weight:
    label: Weight of two years before
    type: credibility
    when: experience_years >= 3
    formula: (1 - year_1_weight - year_2_weight) * year_2_weight
    cite: *section-3
    basis: paper
  credibility:
    label: Credibility
    type: credibility
    formula: >-
      year_1_weight if experience_years == 1
      else year_1_weight + year_2_weight + (year_3_weight if experience_years == 3 else 0)
    cite: *section-3
    basis: paper
  observed:
    label: Observed value
    type: number
    about: Of several years, their mean by the weights above.
    replaces_shared: true
    may_be_given: true
    formula: >-
      (actual / weight if given(actual) else observed_year_1 if given(observed_year_1) else not_stated())
      if experience_years == 1 or credibility == 0
      else (year_1_weight * observed_year_1 + year_2_weight * observed_year_2
      + (year_3_weight * observed_year_3 if experience_years == 3 else 0)) / credibility
    cite: *section-3
    basis: paper
  pooling_point_low:
    label: Pooling point by rule of thumb, from
    type: money
    when: given(projected_claims)
    formula: 0.05 * projected_claims
    cite: *section-3
    basis: paper
  pooling_point_high:
    label: Pooling point by rule of thumb, to
    type: money
    when: given(projected_claims)
    formula: 0.15 * projected_claims
    cite: *section-3
    basis: paper
  headroom:
    label: Mean price that the group would pay, less the estimate, in standard deviations
    type: number
    when: given(price_spread) and price_spread > 0
    formula: (complement + switching_cost - estimate) / price_spread
    cite: &section-7 Fuhrer (1988), section VII
    basis: paper
  price_position:
    label: Best premium, in standard deviations above that mean price
    type: number
    about: >-
      Here the margin lost with departing groups starts to outweigh the gain on those that stay. Far in the tail a
      series stands for the ratio of the two normal functions.
    least_where:
      start: max(-headroom, -30)
      holds: >-
        (price_position + headroom) * normal_density(price_position) >= normal_cdf(-price_position)
        if price_position < 25
        else (price_position + headroom) * price_position >= 1 - 1 / price_position ** 2 + 3 / price_position ** 4
    formula: max(-headroom, 0) + 2
    cite: *section-7
    basis: paper
  competitive_premium:
    label: Premium with the greatest expected gain
    type: number
    when: given(price_spread)
    formula: >-
      complement + switching_cost + price_position * price_spread if price_spread > 0
      else max(estimate, complement + switching_cost)
    cite: *section-7
    basis: paper
  renewal_probability:
    label: Chance that the group renews at that premium
    type: ratio
    formula: normal_cdf(-price_position)
    cite: *section-7
    basis: paper

notes:
  in_force_for_members:
    label: The number in force stands in for the members
    when: given(in_force) and not (given(members) or given(census) or given(life_years))
    say: >-
      The formula counts members, and only the policies or subscribers in force are known. If those have dependents,
      Z is too low. Life years or member months would give the members.
    basis: ours
  observed_year_left_out:
    label: An observed year is left out
    when: (given(observed_year_2) and experience_years < 2) or (given(observed_year_3) and experience_years < 3)
    say: More years are observed than the {experience_years} stated to get a weight, so the earliest are left out.
    basis: ours
  credibility_limited:
    label: The formula left the range of a credibility
    when: formula_credibility != one_year_credibility
    say: The formula gives {formula_credibility}, and {one_year_credibility} is used. Check that k2 is not above k3.
    basis: ours
  falls_with_size:
    label: Credibility falls as the group grows
    when: stop_loss_k2 * (1 - k3 + persistency * k3) < persistency * k1 * k3
    say: With k2 at {stop_loss_k2} and k3 at {k3}, a large group gets less credibility than a single member.
    basis: ours
  adjustment_not_applied:
    label: An adjustment is not applied
    when: covariance_model != "fuhrer" and (persistency != 1 or attachment_point != 0)
    say: The papers give no turnover or stop-loss adjustment for Venter's variants, so none is made.
    basis: ours
  pooling_point_unusual:
    label: The pooling point is outside the rule of thumb
    when: not pooling_point_low <= pooling_point <= pooling_point_high
    say: The pooling point is {pooling_point}, and the rule of thumb is {pooling_point_low} to {pooling_point_high}.
    cite: *section-3
    basis: paper

comparison:
  formula_in_words: Z starts at the credibility of a single member, and grows with the size of the group.
  counted: The group's members, from a census or from life years. Without either, the number in force stands in.
  period: All the months of the rows, or up to three years with a weight each.
  complement: None is prescribed. The user gives it.
  measures:
    - {label: members, have: members, when: given(members) or given(census) or given(life_years) or not given(in_force)}
    - {label: in force, have: members, when: given(in_force) and not (given(members) or given(census) or given(life_years))}
  remarks:
    - when: given(in_force) and not (given(members) or given(census) or given(life_years))
      say: The number in force stands in for the members, so Z is too low if there are dependents.
  rows: rated_experience
  result: estimate

examples:
  - name: Fuhrer 2015, Table III
    given: {members: [0, 1, 27, 106, 775]}
    expect: {credibility: [0, 0.25, about 0.405, about 0.634, about 0.914]}
  - name: The number in force stands in for members, under its own name   # 1.25 / 2
    given: {in_force: 101, observed: 500, complement: 420}
    expect:
      credibility: 0.625
      estimate: 470
      comparison.in_force.have: 101
      comparison.members.have: not_applicable
      comparison.remarks: stands in for the members
    findings: {in_force_for_members: note}
  - name: Members and months come from the rows   # 151.5 life years in 18 months; 1.5 x 0.625 / (1 + 0.5 x 0.625)
    experience:
      - {period: 7/2024-12/2024, member_months: 600, in_force: 40}
      - {period: 2025, member_months: 1218, in_force: 45}
    expect:
      experience_months: 18
      credibility: 5/7
      comparison.members.have: 101
      comparison.in_force.have: not_applicable
      comparison.remarks: none
    findings: {in_force_for_members: none}
  - name: A year without a row is not counted, and a year that is observed by itself has twelve months
    given: {observed_year_1: [~, 500, ~], experience_years: [~, ~, 2]}
    experience: [{year: 2023, life_years: 100}, {year: 2025, life_years: 102}]
    expect: {members: 101, experience_months: [24, 12, 12], year_1_weight: [10/13, 0.625, 0.625]}
  - name: Life years without a period are spread over the months
    given: {life_years: 303, experience_months: [~, 36]}
    expect: {members: [303, 101]}
  - name: Each year that is observed counts   # 0.25 + 0.1875 + 0.10546875
    given: {members: 1, observed_year_1: 800, observed_year_2: [~, 1600, 1600], observed_year_3: [~, ~, 400]}
    expect: {experience_years: [1, 2, 3], credibility: [0.25, 0.4375, 0.54296875]}
    findings: {observed_year_left_out: none}
  - name: Fewer years are stated than observed
    given: {members: 1, experience_years: [1, 2], observed_year_1: 8, observed_year_2: 9, observed_year_3: [~, 7]}
    findings: {observed_year_left_out: note}
  - name: Every adjustment, in order   # n' = 101; (0.2 + 100.2 x 0.008) / 2 = 0.5008; then for two years
    given:
      members: 202
      factor_mean: 2
      factor_variance: 4
      persistency: 80%
      attachment_point: 100000
      experience_months: 24
    expect: {effective_members: 101, one_year_credibility: 0.5008, credibility: 10016/15008}
  - name: Either side of the attachment point at which k2 ends
    given: {members: 101, attachment_point: [450000, 500000, 550000]}
    expect: {credibility: [0.175, 0.125, 0.125]}
    findings: {falls_with_size: note}
  - name: A census   # mean 2, variance 1
    schedules:
      census: [{factor: 1, lives: 50}, {factor: 3, lives: 50}]
    expect: {members: 100, factor_mean: 2, factor_variance: 1, effective_members: 80}
  - name: Three years   # 0.25 x 800 + 0.1875 x 1,600 + 0.10546875 x 0 + 0.45703125 x 1,024
    given:
      members: 1
      experience_years: 3
      observed_year_1: 800
      observed_year_2: 1600
      observed_year_3: 0
      complement: 1024
    expect: {credibility: 0.54296875, estimate: 968}
  - name: Venter's variants   # (2 + 5) / (60 / 4 + 2 + 5), and (2 + 10) / (60 x 2 + 2 + 10)
    given:
      covariance_model: [venter_1, venter_2]
      members: 10
      factor_mean: 1
      factor_variance: 1
      mean_premium: 2
      c1: 1
      c2: 2
      c3: 60
      persistency: [1, 90%]
    expect: {credibility: [7/22, 12/132]}
    findings: {adjustment_not_applied: [none, note]}
  - name: A k2 above k3   # (0.25 + 100 x 0.02) / 2 = 1.125
    given: {members: 101, k2: [0.0175, 0.02]}
    expect: {credibility: 1}
    findings: {credibility_limited: [none, note]}
  - name: The pooling point
    given: {projected_claims: 1000000, pooling_point: [49999, 50000, 150000, 150001]}
    findings: {pooling_point_unusual: [note, none, none, note]}
  - name: Competition when the group's limit is certain
    given: {members: 1, complement: 100, observed: [60, 200], switching_cost: 5, price_spread: 0}
    expect: {competitive_premium: [105, 125]}
  - name: Competition by hand   # at the mean price, margin / spread = 0.5 / density(0) = 1.2533141
    given: {members: 1, complement: 100, observed: 100, switching_cost: 12.533141, price_spread: 10}
    expect: {competitive_premium: about 112.5331, renewal_probability: about 0.50000}
  - name: Each row of a census is one member unless it says otherwise
    schedules:
      census: [{factor: 1}, {factor: 3}]
    expect: {members: 2, comparison.members.have: 2}
  - name: No members, and half a member   # -0.5 x 0.01 / 0.995
    given: {members: [0, 0.5], k1: 0}
    expect: {formula_credibility: [0, -5/995], credibility: 0, factor_variance: 0, factor_mean: not_applicable}
  - name: Either side of twelve months   # f Z / (1 + (f - 1) Z), with Z = 1/4
    given: {members: 1, experience_months: [11, 12, 13]}
    expect: {credibility: [11/47, 1/4, 13/49]}
  - name: One, two and three years   # (200 + 300) / 0.4375; (200 + 300 + 42.1875) / 0.54296875
    given:
      members:          [1, 1, 1, 0]
      experience_years: [1, 2, 3, 2]
      observed_year_1: 800
      observed_year_2: 1600
      observed_year_3: 400
    expect:
      year_2_weight: [not_applicable, 0.1875,         0.1875,              0]
      year_3_weight: [not_applicable, not_applicable, 0.10546875,          not_applicable]
      credibility:   [0.25,           0.4375,         0.54296875,          0]
      observed:      [800,            500/0.4375,     542.1875/0.54296875, 800]
  - name: Credibility falls with size where k2 is under k1 x k3
    given: {members: 100, k2: [0.0024, 0.0025]}
    findings: {falls_with_size: [note, none]}
  - name: No switching cost unless one is given   # with no headroom, x density(x) = 1 - distribution(x) at 0.75179
    given: {members: 1, complement: 100, observed: 100, price_spread: [0, 1]}
    expect: {headroom: [not_applicable, 0], competitive_premium: [100, about 100.75179]}
  - name: Competition far into each tail   # the x at which x + headroom is Mills's ratio
    given: {members: 1, complement: 100, observed: 100, price_spread: 1, switching_cost: [-5, -24.5, -27, 1e9]}
    expect: {price_position: [about 5.18632658, about 24.5406813379, about 27.03693605, about -6.29354070]}
  - name: The limits of what a filing may give
    expect:
      accepts.k1: [0%, 100%]
      refuses.k1: [-1%, 101%]
      accepts.k3: [0%, 100%]
      refuses.k3: [-1%, 101%]
      accepts.persistency: [0%, 100%]
      refuses.persistency: [-1%, 101%]
      accepts.attachment_point: 0
      refuses.attachment_point: -1
      accepts.experience_months: 0.01
      refuses.experience_months: 0
      accepts.experience_years: [1, 3]
      refuses.experience_years: [0, 4]
      accepts.c1: 0
      refuses.c1: -0.01
      accepts.c2: 0
      refuses.c2: -0.01
      accepts.c3: 0.01
      refuses.c3: 0
      accepts.mean_premium: 0.01
      refuses.mean_premium: 0
      accepts.projected_claims: 0
      refuses.projected_claims: -1
      accepts.pooling_point: 1
      refuses.pooling_point: 0
      accepts.price_spread: 0
      refuses.price_spread: -0.01
      accepts.factor: 0.01
      refuses.factor: 0
      accepts.lives: 0
      refuses.lives: -0.01
      accepts.members: 0
      refuses.members: -0.01
      accepts.factor_variance: 0
      refuses.factor_variance: -0.01
      accepts.factor_mean: 0.01
      refuses.factor_mean: 0
      accepts.k2: [0%, 100%]
      refuses.k2: [-1%, 101%]
