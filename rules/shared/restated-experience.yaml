# Premium and claims, each with its factors. What premium is restated to is for the rule that uses this to say.
format: 1
shared: restated-experience

columns:
  restated_premium:
    label: Restated premium
    type: money
    formula: premium_at_current_rates if given(premium_at_current_rates) else earned_premium * on_level_factor
  developed_claims:
    label: Developed claims
    type: money
    formula: >-
      incurred_claims * development_factor / completion_factor if given(completion_factor)
      else incurred_claims * development_factor
