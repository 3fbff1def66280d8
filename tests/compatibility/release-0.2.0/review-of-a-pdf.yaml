format: 1
standard: general
filing:
  company: Example Mesa Health (fictional)
  product: Form EX-2
  state: Arizona
  tracking_number: EXMP-000003
  naic_code: '00000'
  prior_tracking_number: EXMP-000002
  filed_on: '2026-09-01'
  effective_on: '2027-01-01'
actuary:
  name: Example Actuary (fictional)
  designations: FSA
inputs:
  credibility_formula: square_root
  credibility_measure: member_months
  full_standard: '24000'
  standard_source: The rating manual (fictional)
  target_loss_ratio: 75%
  fixed_expense_ratio: 5%
  complement_rate_change: 4%
submitted:
  credibility: 50%
narrative:
  opinion: An example of an opinion.
rule_confirmed_on: '2026-08-20'
sensitivity: 'true'
sections:
- title: Rate history
  text: Rates last changed in 2025.
experience:
  text: "Scope\tPeriod start\tPeriod end\tPremium at current rates\tIncurred claims\tMember months\tCompletion factor\t\
    Weight of the period\tTrend factor\nstate\t2024-07\t2025-06\t1000000\t700000\t2500\t1.00\t0.4\t1.100\nstate\t\
    2025-07\t2026-06\t1000000\t720000\t3500\t0.90\t0.6\t1.050\n"
confirmed: true
from_pdf:
  attachment: filing-as-used.yaml
  pages:
    1: "Actuarial memorandum\nCredibility under the company's own standard\nCompany\tExample Mesa Health (fictional)\n\
      Product\tForm EX-2\nState\tArizona\nTracking number\tEXMP-000003\nNAIC company code 00000\nTracking number\
      \ of\tEXMP-000002\nthe prior filing\nFiling date\tSeptember 1, 2026\nEffective date\tJanuary 1, 2027\nSummary\n\
      Example Mesa Health (fictional) presents this calculation for Form EX-2 in Arizona.\nThe experience projects\
      \ to a loss ratio of 81.2%, against a target of 75%. By itself, it indicates a change of\n7.75%. That allows\
      \ for fixed expense of 5%, which is added to both ratios. With a credibility of 50%, and the\nremaining weight\
      \ on a complement of 4%, the indicated change is 5.875%.\nCredibility\t50%\nIndicated rate change\t5.875%\n\
      Contents\n1\tExperience ......................................................................................................................................................1\n\
      2\tThe credibility standard..................................................................................................................................2\n\
      3\tCalculation......................................................................................................................................................2\n\
      4\tSensitivity .......................................................................................................................................................4\n\
      5\tRate history.....................................................................................................................................................4\n\
      6\tOpinion ...........................................................................................................................................................4\n\
      A Computation ...................................................................................................................................................4\n\
      B Where each disclosure is made.......................................................................................................................4\n\
      1. Experience\nThe experience is that for Product: PPO. Some rows of the source data are excluded.\nExhibit\
      \ 1. Arizona experience\nPremium at current\tIncurred\tMember\tCompletion\tWeight of the\tTrend\nPeriod\t\
      rates\tclaims\tmonths\tfactor\tperiod\tfactor\nJul 2024-Jun 2025\t$1,000,000\t$700,000\t2,500\t1.00\t0.4\t\
      1.10\nJul 2025-Jun 2026\t$1,000,000\t$720,000\t3,500\t0.90\t0.6\t1.05\nTotal\t$2,000,000\t$1,420,000\t6,000\n\
      Page 1 of 4\n"
    2: "Example Mesa Health (fictional)\tActuarial memorandum\nFigure 1. Adjusted loss ratios by period\nClaims\
      \ over premium after the adjustments above, such as development and current rates, and before trend.\n85%\n\
      80.0%\n80%\n75%\n70.0%\n70%\n65%\n60%\nJul 2024-Jun 2025\tJul 2025-Jun 2026\nPeriod\tArizona\n2. The credibility\
      \ standard\nNo law is applied. The credibility standard is the company's own. Its source is: The rating manual\
      \ (fictional).\nUnder it, the credibility formula is square root, the measure of size is member months and\
      \ the size for full\ncredibility is 24,000.\nFigure 2. Credibility by size of the experience\n100%\n75%\n\
      50%\nThis filing: 50%\n25%\n0%\n0\t2,500\t5,000\t7,500\t10,000\t12,500\t15,000\t17,500\t20,000\t22,500\t25,000\n\
      Member months\n3. Calculation\nExhibit 2. Assumptions and elections\nItem\tValue\nCredibility formula\tsquare\
      \ root\nMeasure of size\tmember months\nSize for full credibility\t24,000\nTarget loss ratio\t75%\nMonths\
      \ in the rating period\t12 (default)\nFixed expense ratio\t5%\nComplement, as a rate change\t4%\nPage 2 of\
      \ 4\n"
    3: "Example Mesa Health (fictional)\tActuarial memorandum\nExhibit 3. Figures by period\nPeriod\tDeveloped claims\t\
      Trended claims\tLoss ratio of the period\tWeight times loss ratio\nJul 2024-Jun 2025\t$700,000\t$770,000\t\
      77%\t30.8%\nJul 2025-Jun 2026\t$800,000\t$840,000\t84%\t50.4%\nincurred claims\nDeveloped claims =\ncompletion\
      \ factor\nTrended claims = developed claims × trend factor\ntrended claims\nLoss ratio of the period =\npremium\
      \ at current rates\nWeight times loss ratio = weight of the period × loss ratio of the period\nExhibit 4.\
      \ Steps of the calculation\nFigures are carried unrounded, and are rounded only for display.\nStep\tResult\n\
      Experience used\tArizona Jul 2024-\nJun 2026\nSize of the experience\t6,000\n= Σ\tmember months = 2,500 +\
      \ 3,500\nexperience used\nCredibility\t50%\nsize of the experience\t6,000\n= √\t= √\nsize for full credibility\t\
      24,000\nBecause size of the experience (6,000) < size for full credibility (24,000)\nSum of the periods' weights\t\
      1\n= Σ\tweight of the period = 0.4 + 0.6\nexperience used\nProjected loss ratio\t81.2%\nΣ\tweight times loss\
      \ ratio\t81.2%\n=\texperience used\t=\nsum of the periods' weights\t1\nRate change that the experience indicates\t\
      7.75%\nprojected loss ratio + fixed expense ratio\t81.2% + 5%\n=\t− 1 =\t− 1\ntarget loss ratio + fixed expense\
      \ ratio\t75% + 5%\nComplement\t4%\nThe standard leaves the choice of complement open.\n= complement rate change\n\
      Indicated rate change\t5.875%\nThe experience gets the weight Z, and the complement gets the rest.\n= credibility\
      \ × rate change that the experience indicates + (1 − credibility) × complement\n= 50% × 7.75% + (1 − 50%)\
      \ × 4%\nPage 3 of 4\n"
    4: "Example Mesa Health (fictional)\tActuarial memorandum\n4. Sensitivity\nExhibit 5. The result on other bases\n\
      Each line changes one thing. Another credibility is put into the same calculation, on the same experience.\n\
      Case\tCredibility\tIndicated rate change\tDifference\nAs calculated here\t50%\t5.875%\t–\nThe two extremes\n\
      No credibility\t0%\t4%\t-1.875 points\nFull credibility\t100%\t7.75%\t+1.875 points\n5. Rate history\nRates\
      \ last changed in 2025.\n6. Opinion\nAn example of an opinion.\nSignature\nDate\nName\tExample Actuary (fictional)\n\
      Designations\tFSA\nAppendix A. Computation\nThe figures were computed with credibility-compliance 0.2.0. The\
      \ PDF carries filing-as-used.yaml, which holds the data and the\ninputs of the calculation, the text, and\
      \ any figures that were submitted to be checked. To repeat the calculation, save what is\nattached and run\
      \ compliance check filing-as-used.yaml.\nAppendix B. Where each disclosure is made\nDisclosure\tSource\tSection\n\
      That the standard is the company's own, and that no law was applied\t2\nThe responsible actuary, the date\
      \ and the subject\tASOP No. 41 (2010), 4.1\t6\nEnough detail for another actuary to appraise the work\tASOP\
      \ No. 41 (2010), 3.2\t3\nPage 4 of 4\n"
workbench: {}
