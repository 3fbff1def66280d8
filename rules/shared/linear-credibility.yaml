# No credibility up to one size, full credibility from another, and a straight line between.
format: 1
shared: linear-credibility
arguments:
  measure: {about: It is the step that holds the block's size.}
  from: {about: It is the parameter for the size up to which there is no credibility.}
  to: {about: It is the parameter for the size from which credibility is full.}
  unit: {about: It is what the size counts., kind: text, default: policies}
  step: {about: It is the name of the resulting step., default: credibility}

steps:
  step:
    label: Credibility
    type: credibility
    formula: min(1, max(0, (measure - from) / (to - from)))
    mistakes:
      - formula: min(1, measure / to)
        cause: The {unit} were divided by {to}, as if credibility began at 0 and not at {from}.
      - formula: min(1, max(0, (measure - from) / to))
        cause: The excess over {from} was divided by {to}, not by {to - from}.
