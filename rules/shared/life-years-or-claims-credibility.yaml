# The brackets of credit insurance. The rule's table has the columns Z and claim_count, and a column of life years
# for each coverage.
format: 1
shared: life-years-or-claims-credibility
arguments:
  table: {about: It is the rule's own table.}
  counted_by: {about: "It is the choice of what is counted, life_years or claim_count."}
  life_years: {about: It is the step that holds the life years.}
  claims: {about: It is the step that holds the count of claims.}
  coverage: {about: It is the choice that names the column of life years., default: coverage}
  step: {about: It is the name of the resulting step., default: credibility}

inputs:
  stated_full_standard:
    label: Stated standard for full credibility
    type: number
    above: 0
    optional: true
    about: It is compared with the rule's own size, and changes no figure.

steps:
  step:
    label: Credibility
    type: credibility
    formula: >-
      bracket(life_years, table, coverage, "Z") if counted_by == "life_years"
      else bracket(claims, table, "claim_count", "Z")
    mistakes:
      - formula: >-
          interpolate(life_years, table, coverage, "Z") if counted_by == "life_years"
          else interpolate(claims, table, "claim_count", "Z")
        cause: The table was interpolated; it is read by brackets.

checks:
  stated_standard_agrees:
    label: The stated standard for full credibility is the rule's
    only_if: given(stated_full_standard)
    require: >-
      stated_full_standard == lookup(table, "claim_count", 1) or stated_full_standard == lookup(table, coverage, 1)
    severity: review
    otherwise: >-
      The filing gives the standard for full credibility as {stated_full_standard}, but the rule's table gives it
      neither in claims nor in life years for this coverage.
    request: Which standard was used? Please use the rule's, and correct the filing.
    basis: ours
