# A filer's own words on the size that earns full credibility, held against the law's figure.
format: 1
shared: stated-standard
arguments:
  full: {about: It is the parameter for the size from which credibility is full.}

inputs:
  stated_full_standard:
    label: Stated standard for full credibility
    type: number
    above: 0
    optional: true
    about: It is compared with the rule's own size, and changes no figure.

checks:
  stated_standard_agrees:
    label: The stated standard for full credibility is the rule's
    only_if: given(stated_full_standard)
    require: stated_full_standard == full
    severity: review
    otherwise: The filing gives the standard for full credibility as {stated_full_standard}, but the rule's is {full}.
    request: Which standard was used? Please use the rule's, and correct the filing.
    basis: ours
