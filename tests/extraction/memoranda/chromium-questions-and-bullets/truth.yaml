producer: Chromium
style: Questions as headings, bullets, formulas in running text, and no citation
files: [memorandum.pdf]
standard: fl-hmo
figures:
  inputs.stated_full_standard: ["2,000"]
  filing.company: ['Pretend Keys Health Plan, Inc.']
  filing.product: [Keys Choice HMO]
  filing.effective_on: ['2027-01-01']
  inputs.annual_trend: [7.0%]
  inputs.target_loss_ratio: [83%]
  inputs.proposed_rate_change: [8.9%, 9.8%]
  inputs.rating_months: ['12']
  submitted.subscribers: ['1,100']
  submitted.credibility: [40%]
  submitted.projected_loss_ratio: [92.2%]
  submitted.experience_rate_change: [11.1%]
  submitted.indicated_rate_change: [8.6%]
experience:
- {year: 2024, scope: state, earned_premium: 3105000, incurred_claims: 2391000, in_force: 1010}
- {year: 2025, scope: state, earned_premium: 3388000, incurred_claims: 2672000, in_force: 1100}
sections: {scope: 'What is the purpose of this filing?', trend: 'What trend do we assume?', credibility: 'How credible is
    the block?', data: 'Which data did we use?', benefits: null, morbidity: null, retention: null, rate_classes: null, area_factors: null,
  limitations: null, qualification: null}
planted: The request is 8.9% at the start, and 9.8% at the end.
