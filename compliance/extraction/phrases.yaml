# The words by which a filer's documents are read. docs/extracting.md tells how they are used.
#
# In a phrase, {a|b|} stands for a, b or nothing. Capitals, hyphens, plurals and the fillers below make no difference.
# "state" is the filing's own state, by any name, and "elsewhere" is any other.

# Each word on the right is read as the one on the left.
same_words:
  proposed: propose proposes proposing request requests requested requesting seek seeks seeking sought asks asking ask
  indicated: indicate indicates indicating
  change: increase increases decrease decreases reduction adjustment revision rise action
  credibility: cred
  projected: projection projections proj
  trend: trends
  nationwide: countrywide national nw natl
  state: statewide
  annual: annualized yearly annually
  prior: previous previously preceding earlier former formerly
  weighted: wtd
  buhlmann: bühlmann
  permissible: allowable
  full: fully
  use: uses used using
  give: gives given giving
  apply: applies applied applying
  assume: assumes assumed assuming
  select: selects selected chose chosen
  assign: assigns assigned
  result: results resulting
  yield: yields yielding
  produce: produces produced producing
  calculate: calculated calculates computed computes compute derived determined
  loss: losses
  experience: exper
  premium: prem
  current: curr
  life: lives
  basis: bases

# Each phrase on the right is read as the one word on the left.
idioms:
  onlevel: ["{at|on|under} {the|} {current|present} {rate|premium} {level|}", on level, "at {the|} prima facie {rate|}",
    "at {the|} presumptive rate",
    "{without|before|prior to|absent|excluding} {a|an|the|this|any|} {proposed|} {rate|premium|} change",
    "{with|assume} no {rate|premium|} change",
    "{at|to} today {rate|premium}", "to {current|present} rate {level|}"]
  afterchange: ["{at|under|with} {the|} {proposed|new|revised} {rate|premium}",
    "{with|after|including|reflecting} {the|this|} {proposed|} {rate|} change"]
  complement: ["{non|not} credible {portion|part|share|weight}", "noncredible {portion|part|share}"]
  remainder: ["{one|1} minus {the|} {z|credibility}"]
  annual: ["{per|a|each} year", per annum, "on an annual basis"]
  pmpm: [per member per month, per member month]
  sqrt: ["square root {of|rule|formula|}"]
  sic: [as follow, as shown, set forth, set out, in accordance with, pursuant to, according to, as a result, in total,
    "across the board", "{shown|described|developed|discussed} {above|below}", in turn, on average, as required,
    "{current|present} filing", "rounded to", "rounded"]
  asked: ["{is|are} {hereby|} filing for", "files for", "applies for", "apply for"]
  elsewhere: [other state, all state]
  illustration: ["{for|as an} example"]
  total: ["{two|3|four|five|6|2|4|5} year {total|average|weighted average}", "all year {combined|}", "weighted average",
    "experience period total"]
  experience: ["{historical|historic|past} {experience|data}", experience period]
  lae: ["{allocated|} loss adjustment expense", "alae", dcce, dcc,
    "defense {and|} cost containment {expense|}"]
  before: [prior to]
  indicated: [point to]
  prior: ["that {filing|review|year|time}", "{was|were} approved"]
  thereby: ["{under|by|per|in} the {rule|regulation}", "as the {rule|regulation} {require|direct|prescribe}"]

word_lists:
  # They may stand anywhere, even inside a phrase.
  fillers: >-
    a an the of our its their this these overall average aggregate total select assume assumption final result
    calculate for in to on at by onlevel sic thereby approval uniform composite combined company own
  # They may stand around a label and its figure, and leave no doubt.
  links: >-
    is are be being has have had we i that which as with and so thus therefore hence then here herein hereby now
    also equal come use give apply assign yield produce show shown state stated set take taken receive carry carries get
    make support reflect base based under per will proposed asked annual amount work out arrive lead obtain
    adopt adopted find found develop developed implement accordingly consequently respectfully there remain retain
    warrant justify estimate estimated price priced effective percent pmpm sqrt value see submit submitted all both
    leave leaves lead led call imply implies earn earns expect expected believe recommend recommended determine
    conclude decide decided elect elected hold contain follow following derive built build incorporate incorporates
    employ employed utilize utilized continue go goes place placed put only new actuarial
  # They may stand there too, but not straight before a label, where they would make it another figure.
  nouns: >-
    experience data block form filing memorandum purpose period factor plan business insurer issuer carrier
    formula method standard calculation analysis product policy pricing rating exhibit basis item
    description selection case review figure table level line summary indication projected single
    department division office bureau commissioner insurance letter report request application approve
  # They may follow a number as its unit.
  units: >-
    claim life year member month policy subscriber contract certificate exposure in force earned car house premium
    incurred policyholder insured covered dollar per pmpm unit initial outstanding balance indebtedness debt coverage
  times: month year day quarter
  # After a figure, they open words that say what the figure is of.
  prepositions: for in on per of to at from under with without before after over during through since among if when
  # A figure near these is of another time, or is supposed, or is a limit.
  earlier: >-
    prior last history historical historic past ago originally original formerly implemented took old
  supposed: >-
    if would could might suppose sensitivity scenario alternative alternatively hypothetical illustration
    illustrative unless whether stress shock
  denied: not no never neither nor without cannot instead rather except excluding
  limits: >-
    than least most exceed exceeding minimum maximum cap capped limit limited ceiling floor range ranging between above
    below threshold fewer up down within point plus minus additional further remaining remainder afterchange
    difference margin
  # They set an earlier figure beside the present one, which they leave as it is.
  comparisons: from versus vs compared than unchanged same consistent against as replace replacing
  present: proposed now asked
  # Under a title with one of these, a figure may be one part of a whole.
  parts: component breakdown driver decomposition attribution contribution reconciliation
  scales: thousand million
  scopes: state class joint
  other_scopes: elsewhere nationwide industry class
  decreases: decrease decreases reduction decline cut lower lowered reduce reduced decreased negative
  # For a credibility in words: whose data it is, the verbs that give it, and words that make it no claim of the filer's.
  own_data: experience data state block form case account plan group business book program product
  other_data: >-
    manual complement collateral industry external benchmark combined together aggregate pooled blended remainder trend
    development other competitor
  giving: give assign accord receive has have carry carries get earn place placed put apply use warrant merit
  conditions: when once until where must should may can require required requires need needed become defines
  short_of: nearly almost less short partially partly toward yet longer fail unable insufficient standard threshold
  # Straight before a size, they say that full credibility takes so many.
  demanding: take require required need asks call demand
  # After "last" or "original", they speak of an earlier filing.
  of_a_filing: filing filed review basis approved notified reported notice deviation
  pointers: >-
    exhibit section table line page appendix attachment item step row column note no asop schedule paragraph part
    chapter figure worksheet number rule regulation
  operators: times divided multiplied x
  of_new_rates: rate premium charge change increase decrease reduction revision apply applies renew renewal renewing implement implemented
  of_another_date: >-
    midpoint middle accident trend trended projected experience data valued paid through until expire end ending
    was were rose fell took went last prior previous current regulation rule approval respond
  in_any_request: >-
    describe name state give show explain whether what that this with which from your have their they them been were
    only part work form because memorandum
  in_a_product: program ppo epo hdhp vision disability supplement
  in_any_title: and the for rate rates filing filings credibility insurance calculation adjustment deviation
  # A rule with such a word in its title is for one kind of report, and not for every filing of its line.
  narrow_purposes: refund monitoring

# Further names for each line of business that a rule gives under "line".
lines:
  Health: [hmo, medical, hospital indemnity, dental, health maintenance, accident and sickness]
  Medicare supplement: [medigap, med supp, medsupp, medicare select]
  Credit insurance: [credit life, credit disability, credit accident, credit health, credit unemployment, credit a&h,
    credit involuntary, credit property]
  Property and casualty: [homeowners, auto, automobile, dwelling, liability, commercial property]
  Life insurance: [mortality, term life, universal life, whole life, group life]

# The labels of the filing's names and numbers. Fillers count here.
identity:
  company: ["{company|insurer|issuer|carrier|filer|legal entity|filing company|insurance company|hmo} {legal|} {name|}",
    "name of {company|insurer|issuer|carrier}", "{filed|submitted} by"]
  product: ["{product|program|coverage} {name|}", "{plan|marketing|trade} name", "name of {product|plan|program}"]
  tracking_number: ["{serff|} {filing|} {tracking|tr|trk|track} {number|no|num|nbr|#|id}", "serff {filing|} {number|no|#|id|}",
    "{submission|file log} {number|no|#|id}"]
  prior_tracking_number: ["{prior|previous|last} {serff|filing|} {tracking|filing|serff} {number|no|#|}"]
  naic_code: ["naic {company|co|} {code|number|no|#|id|}", naic cocode]

# Figures, by the name of a rule's input or step. Its label is always looked for too, and so is its name if it is not here.
#   says       phrases that mean this figure
#   otherwise  phrases that mean it unless another figure of the rule says them
#   perhaps    phrases that leave a doubt
#   beside     phrases that mean it in a rule which also has the figure named
#   like       another figure, whose phrases it takes as "otherwise"
#   never      words that make it another figure, if they stand in its clause
#   unsure     words that leave a doubt of this figure, though they are harmless to others. They count in its heading too
#   else_is    what an "otherwise" phrase means, where a phrase under "says" gives another value
#   within     the least and the most that a filer would state
#   rivals     other forms of the same input. It is not entered beside one that is as sure
#   becomes    the figure that it is instead, "if_found" or "unless_found" one of some others
figures:
  effective_on:
    says: ["{proposed|} {rate|} effective {date|}", "{take|takes|taking} effect", "{proposed|} implementation date",
      "effective date proposed", eff date, "date of implementation"]
    perhaps: ["{renew|renewing|issued|renewal|written} or after", "rating period {begin|beginning|start|starting|}",
      "{beginning|starting|commencing}"]
    never: current rule regulation experience data
  filed_on:
    says: ["{filing|submission} date", "date {filed|filing|submitted|submission}"]
    otherwise: [filed, submitted]
    perhaps: [date, dated, memorandum date, date prepared]
  annual_trend:
    says: ["{annual|} {claim|claim cost|loss|loss cost|pure premium|cost|pricing|loss ratio|} trend {rate|factor|}",
      "{annual|} trend {rate|} {apply|} {claim|loss}", "{claim|claim cost|loss|experience} {are|is|} {trended|projected} {forward|}",
      "trend {claim|loss} {forward|}", "{annual|} trend {rate|} {is|} apply {claim|loss}"]
    otherwise: ["trended {forward|}", "{annual|} medical {claim|cost|} trend {rate|factor|}"]
    perhaps: ["{claim|claim cost|loss|loss cost|cost} {will|are expected|are|} {grow|inflate|change}", "{claim|medical|} inflation"]
    never: >-
      premium utilization unit frequency severity monthly quarterly quarter cumulative component leveraging leverage aging
      fee observed fitted month
    unsure: total aggregate calculate show result yield produce estimate drug pharmacy rx
    within: [-20%, 35%]
  medical_trend:
    says: ["{annual|} medical {annual|} {claim|cost|claim cost|} trend {rate|factor|}", "{annual|} trend medical {claim|}"]
    never: utilization unit monthly cumulative
    within: [-20%, 35%]
    rivals: [annual_trend]
    becomes: {figure: annual_trend, unless_found: [drug_trend]}
  drug_trend:
    says: ["{annual|} {drug|pharmacy|rx|prescription drug} {annual|} {claim|cost|} trend", "{annual|} trend {drug|pharmacy|rx|prescription drug}"]
    never: utilization unit monthly cumulative
    within: [-20%, 40%]
    rivals: [annual_trend]
  premium_trend: {says: ["{annual|} premium trend {rate|factor|}"], within: [-20%, 25%]}
  trend_cap: {says: ["{published|} trend {cap|ceiling|limit}", "maximum {medical|} trend"]}
  complement_trend: {within: [-20%, 35%]}
  target_loss_ratio:
    says: ["{target|permissible|pricing|desired} {lifetime|medical|pricing|} {loss|benefit|claim} {and lae|} ratio",
      "{target|permissible} {lr|mlr}", "loss ratio target", plr, tlr, "{priced|target} {loss|benefit} ratio",
      "variable permissible loss {and lae|} ratio"]
    perhaps: [target, "{expected|anticipated} loss ratio"]
    within: [30%, 100%]
  proposed_rate_change:
    says: ["{proposed|asked} {annual|} {state|} {base|} {rate|premium|premium rate|rate level|} change",
      "{rate|premium|rate level|} change {is|being|is being|we|we are|} proposed", "filed {rate|rate level|} change",
      "proposed {rate|} impact", "proposed change {base|premium|} rate", "proposed {change|raise|lower|reduce} {state|} {base|premium|} {rate|premium}",
      "proposed {department|division|office|bureau|commissioner} approve {rate|} change"]
    perhaps: ["{rate|premium|rate level} change", "{support|implement|file} {rate|} change", rate impact, proposed]
    never: trend benefit fee
    within: [-60%, 150%]
  indicated_rate_change:
    says: ["{credibility weighted|credibility adjusted|weighted|blended} {indicated|} {rate|premium|rate level|} {change|need|indication}",
      "{indicated {rate|rate level|} change|indication} {after credibility {weighting|}|credibility weighted}"]
    otherwise: ["indicated {rate|premium|rate level|} {change|need}", "{rate|rate level|} change {is|} indicated",
      "{rate|rate level} indication"]
    else_is: experience_rate_change
    perhaps: ["{required|needed|supported|justified} {rate|} change", indicated, indication]
    within: [-60%, 200%]
    becomes: {figure: change_from_current_rate, if_found: [complement, estimate]}
  indicated_rate: {says: ["{indicated|required|needed} {premium|rate|premium rate|gross premium} {pmpm|}"]}
  observed_claims: {perhaps: ["{completed|developed|ultimate|incurred} {claim|loss}"], within: ["100000", "1000000000000"]}
  trended_observed_claims:
    otherwise: ["{claim|loss} {trended|projected} {rating period|}"]
    within: ["5000", "1000000000000"]
  fixed_expense_amount: {says: ["fixed {expense|administrative|admin} {expense|cost|charge|} {pmpm|}"], within: ["0.25", "2000"]}
  experience_rate_change:
    says: ["{experience|experience based|raw|unweighted|full credibility|full credible} {indicated|} {rate|rate level|} {change|indication}",
      "{indicated|} {rate|rate level|} {change|indication} {indicated|} {from|based|} {state|} experience {alone|only|}",
      "{indicated|} {rate|rate level|} {change|indication} before credibility {weighting|}",
      "experience {alone|} indicated {rate|} {change|}"]
    beside: {data_scope: ["{indicated|} {rate|rate level|} {change|indication} {indicated|} {from|based|} nationwide experience"]}
    within: [-70%, 300%]
  complement_rate_change:
    says: ["complement {credibility|} {rate change|change|indication|}", "credibility complement", "trend only {rate|} {change|indication}",
      "{rate|} change {give|assign|apply|} complement", "complement indicated {rate|} change"]
    perhaps: ["{manual|collateral|collateral data} {indicated|} {rate|} {change|indication}",
      "{indicated|} {rate|} {change|indication} {indicated|} {from|based|} {nationwide|industry|elsewhere} {experience|data}"]
    never: weight
    within: [-25%, 30%]
    rivals: [complement_loss_ratio]
  rate_complement: {like: complement_rate_change}
  complement_loss_ratio:
    says: ["complement {credibility|} loss ratio", "{manual|collateral|collateral data|collateral experience} {has|} {projected|} loss ratio",
      "{projected|} loss ratio {manual|collateral} {data|experience|}", "{projected|} loss ratio {elsewhere|nationwide|} {experience|} complement",
      "{elsewhere|nationwide} {projected|} loss ratio complement"]
    otherwise: ["complement {credibility|}"]
    perhaps: ["{nationwide|elsewhere|industry} {projected|} loss ratio", "loss ratio elsewhere"]
    never: weight
    within: [40%, 150%]
    rivals: [complement_rate_change]
  complement:
    within: ["2", "1000000000"]
    says: ["complement {credibility|}", "{projected|} manual {rate|claim|claim cost|claim rate|pure premium|pmpm} {pmpm|}"]
  projected_loss_and_defense:
    says: ["{projected|trended} loss {and|plus|} {lae|defense {cost|expense|}}"]
  projected_defense_cost: {says: ["{projected|trended} {lae|defense {cost|expense|}}"]}
  complement_loss_and_defense:
    says: ["{complement|complementary} {credibility|} {projected|} {loss {and|plus|} {lae|defense {cost|expense|}}|loss cost|pure premium}",
      "complement credibility"]
    otherwise: [complement]
    never: weight
    within: ["2", "1000000000000"]
  weighted_loss_and_defense:
    says: ["{credibility weighted|credibility adjusted|weighted|blended} {projected|} {loss {and|plus|} {lae|defense {cost|expense|}}|loss cost|pure premium}"]
  observed:
    says: ["{projected|trended} experience {claim|claim cost|rate|pure premium|pmpm} {pmpm|}", "experience {rate|pmpm|pure premium}",
      "projected {incurred|} claim pmpm"]
    within: ["2", "100000"]
  estimate:
    says: ["{blended|credibility {weighted|blended|adjusted}|weighted} {projected|} {claim|claim cost|rate|pure premium|pmpm|estimate} {pmpm|}"]
  credibility:
    says: ["{partial|experience|} credibility {factor|weight|percentage|weighting|} {z|}", "z {factor|}", credible]
    beside:
      data_scope: ["nationwide {experience|data|} {is|} {credibility|credible|z} {factor|} {z|}",
        "{credibility|z} {factor|} {z|} {assign|give|} nationwide {experience|data|}"]
      class_credibility: ["{case|account} {credibility|z} {factor|} {z|}"]
    perhaps: [weight]
    never: complement full manual collateral before after mlr add non
    unsure: combined
  state_credibility:
    says: ["state {experience|data|only|} {is|} {credibility|credible|z} {factor|} {z|}",
      "{credibility|z} {factor|} {z|} {assign|give|} state {experience|data|}"]
    never: complement full
  class_credibility:
    says: ["class {business|} {credibility|z} {factor|} {z|}", "{credibility|z} {factor|} {z|} class {business|}"]
    never: complement full
  life_year_credibility:
    says: ["life year {based|} {credibility|z}", "{credibility|z} {based|from|} life year"]
    never: complement full
  claim_credibility:
    says: ["claim {count|} {based|} {credibility|z}", "{credibility|z} {based|from|} {number|} claim {count|}"]
    never: complement full
  selected_credibility: {says: ["{judgmental|judgment} credibility"]}
  elected_credibility: {says: ["elected {minimum|} credibility {level|factor|}"]}
  full_standard:
    says: ["{standard|threshold|} full credibility {standard|threshold|level|} {require|is reached|is achieved|}",
      "full {credible|standard}", credibility standard,
      "{claim|member month|life year|policy|exposure|earned exposure|car year|house year|policy force} {are|is|as|} {required|needed|considered|treated as|} full {credibility|credible}"]
    within: ["50", "1000000000"]
  stated_full_standard:
    says: ["{standard|threshold} full credibility", "full credibility {standard|threshold|level}", "{full|credibility} standard",
      "full credibility {require|is|is reached|is achieved|is set|is assign|is give}",
      "{claim|member month|life year|policy|subscriber|policyholder|policy force} {are|is|} {required|needed|as standard|as threshold} full {credibility|credible}"]
    never: short meet only
    within: ["50", "1000000"]
  minimum_standard:
    says: ["minimum {credibility|} {standard|threshold}", "no credibility {below|under}"]
    within: ["2", "1000000000"]
  k: {says: ["{buhlmann|} k", "{credibility|buhlmann} {constant|parameter} {k|}"]}
  rating_months:
    says: ["{month|length|} {rating|projection|rate guarantee|rate effective} period {length|month|}", "rate {will|are|} {be|remain|are|} {effect|hold|guaranteed|effective}"]
    within: ["3", "36"]
  policy_months: {says: ["{month|} policy term {month|}"], perhaps: [month policy], within: ["1", "36"]}
  months_since_last_change: {says: ["month since {last|prior} {rate|} change"]}
  trend_to:
    says: ["{midpoint|mid point} {rating|projection|future} period", "{rating|projection} period {midpoint|mid point}",
      "trend date"]
    perhaps: ["future {accident|loss} date", trended, "claim are {carried|projected}"]
  fixed_expense_ratio: {says: ["fixed expense {ratio|provision|load|}"], within: [0%, 40%]}
  variable_expense_ratio: {says: ["variable {expense|cost} {and profit|and margin|} {ratio|provision|load|}"], within: [0%, 60%]}
  expense_ratio: {says: ["{operating|} expense {loss|} {ratio|provision|load|loading}"], within: [5%, 70%]}
  prior_indicated_change: {perhaps: ["prior indicated {rate|} change"]}
  projected_loss_ratio:
    says: ["{projected|trended|adjusted} {experience|incurred|ultimate|state|} {loss|benefit} {and lae|} ratio",
      "projected {lr|mlr}", "{trended|developed} and {trended|developed|adjusted} loss ratio", "loss ratio projected"]
    beside: {data_scope: ["nationwide projected loss ratio", "nationwide loss ratio projected", "projected nationwide loss ratio", "projected loss ratio nationwide"]}
    perhaps: ["experience loss ratio onlevel", "loss ratio onlevel"]
    unsure: proposed
  weighted_loss_ratio:
    says: ["{credibility weighted|weighted|blended} {projected|} loss ratio"]
    otherwise: [credibility adjusted loss ratio]
  adjusted_loss_ratio:
    says: ["{credibility|} adjusted {actual|medical|} {loss ratio|mlr}", clr]
    otherwise: ["{credibility|} weighted loss ratio", credible loss ratio]
  actual_loss_ratio: {says: ["actual {incurred|} loss ratio", alr], otherwise: ["{experience|incurred} loss ratio"], perhaps: [loss ratio]}
  loss_ratio: {says: ["{actual|incurred|experience|unadjusted|preliminary} {loss ratio|mlr}"]}
  case_loss_ratio: {says: ["{case|account} {incurred|} loss ratio", "{incurred|} loss ratio {case|account}"]}
  class_loss_ratio: {says: ["class {business|} {incurred|} loss ratio", "{incurred|} loss ratio class {business|}"]}
  expected_loss_ratio: {says: [expected loss ratio, elr]}
  presumptive_loss_ratio: {says: ["{presumptive|prima facie} loss ratio"], otherwise: [permissible loss ratio, plr]}
  anticipated_loss_ratio: {says: ["anticipated {lifetime|future|} loss ratio {over rating period|} {afterchange|}"],
    perhaps: [lifetime loss ratio]}
  mature_loss_ratio:
    says: ["loss ratio {policy|certificate|business} {that have been|} {force|} {least 3 year|3 or more year|3 year or {more|longer|older}} {old|}",
      "{policy|certificate} {force|} {least 3 year|3 or more year|3 year or {more|longer|older}} {old|} {has|have|had} loss ratio",
      "loss ratio {policy|} duration 3 {and|or} {later|over|more|up|above}"]
    perhaps: ["loss ratio policy {force|} {3|} year", mature loss ratio, "loss ratio {mature|older|seasoned} {policy|business}"]
  third_year_loss_ratio: {says: ["{expected|} third {policy|} year loss ratio"]}
  minimum_loss_ratio: {says: ["minimum {required|} {loss ratio|mlr} {standard|}", "mlr standard"]}
  projected_claims:
    says: ["{projected|trended} {incurred|ultimate|} {claim|loss}", "{developed|completed} and trended {claim|loss}"]
    within: ["5000", "1000000000000"]
  projected_premium:
    says: ["projected {earned|} premium"]
    perhaps: ["{earned|} premium onlevel", "onlevel {earned|} premium"]
    within: ["5000", "1000000000000"]
  current_rate:
    says: ["{current|present|existing} {approved|deviated|case|} {premium|} rate", "current premium pmpm", "rate {now|currently} {charged|effect|approved}",
      currently approved rate]
  proposed_rate:
    says: ["{proposed|asked} {single|} {deviated|case|new|} {premium|} rate", "rate {is|} proposed"]
    perhaps: [proposed charge]
    never: joint
  proposed_joint_rate: {says: ["proposed joint {deviated|} {life|} rate", "{proposed rate|rate proposed} joint"]}
  prima_facie_rate:
    says: ["{current|} {single|} {prima facie|presumptive} {premium|} rate", pfr]
    never: joint
  prima_facie_claim_cost: {says: ["{prima facie|presumptive} claim cost"], never: joint}
  deviated_rate: {says: ["{indicated|} {single|} deviated rate"], otherwise: [indicated rate], never: joint}
  maximum_rate: {says: ["maximum {permissible|permitted|allowed|} {deviated|case|} rate"], perhaps: ["{indicated|deviated} rate"]}
  adjusted_rate: {says: ["{adjusted|indicated} {deviated|} rate", "maximum {approved|permissible|} rate"], perhaps: [deviated rate]}
  joint_prima_facie_rate: {says: ["joint {life|} prima facie rate"]}
  new_case_rate: {says: [new case rate, ncr]}
  rate_adjustment_factor: {says: ["{rate|} {adjustment|deviation} factor"]}
  actual_to_expected: {says: ["actual expected {ratio|}", "ratio actual expected {loss|claim|}", "ae {ratio|}"]}
  total_claim_count: &claim_count
    says: ["{incurred|reported|} claim count", "number {incurred|reported|} claim"]
    otherwise: ["{incurred|reported|} claim", "{number|} death"]
    never: full standard require required
    within: ["1", "99999"]
  counted_claims: *claim_count
  case_claim_count:
    says: ["{case|account} {incurred|} claim count", "{{incurred|} claim count|number {incurred|} claim} {case|account}"]
    perhaps: ["{incurred|} claim {count|}"]
    never: full standard class
    within: ["1", "99999"]
  class_claim_count: {says: ["class {business|} {incurred|} claim count", "{{incurred|} claim count|number {incurred|} claim} class {business|}"]}
  total_life_years: {says: ["{number|} {life year|year life} {exposed|exposure|covered|}"], never: full standard require required}
  life_years_since_inception: {says: ["life year {exposed|} since inception"]}
  measured_size:
    perhaps: ["{incurred|} claim count", number claim, claim, member month, life year, earned exposure]
    never: full standard require required
  subscribers: {says: ["{number|} {subscriber|contract} {force|count|}"], never: full standard require required}
  policies_in_force:
    says: ["nationwide {policy|certificate} {force|count|}", "{policy|certificate} {force|} nationwide"]
    perhaps: ["{policy|certificate} force"]
    never: full standard require required
  state_in_force:
    says: ["state {has|had|} {policy|certificate} {force|count|}", "{policy|certificate} {force|} state"]
    never: full standard require required
  benchmark_ratio: {says: ["{ratio1|} benchmark ratio {since inception|} {ratio1|}", ratio1]}
  experienced_ratio: {says: ["{ratio2|} experienced ratio {since inception|} {ratio2|}", ratio2]}
  adjusted_ratio: {says: [ratio3]}
  tolerance: {says: ["tolerance {permitted|}"]}
  average_deductible: {says: ["{member|} weighted deductible"], never: factor multiplier}
  credibility_adjustment: {says: ["credibility adjustment {factor|}"]}

# Where no phrase finds a figure, words in any order may suggest it, and it then has a doubt. Each term of a gist must
# stand by the number. In a term, "|" means "or", and a name in capitals is a kind of word. A term after "-" must not
# stand there, and one after "#" may stand in the heading instead. The gist with the most terms wins. A sentence is
# read only if it holds the first term of some gist, so that term is never an idiom alone.
kinds_of_word:
  RATIO: ratio lr mlr
  LOSS: loss benefit claim lr mlr
  CHANGE: change indication indicated need needed raise raised lower lowered cut reduce reduced increased decreased
  BLEND: blend blended weighted blending weighting
  OUTSIDE: complement manual collateral other elsewhere regional industry external benchmark rest remaining balance
  OWN: experience state own raw unweighted alone
  FORWARD: projected trended forward carried brought expected future
  AIM: target targeted aim goal pricing priced price permissible desired objective designed break breakeven needed
  WEIGHT: credibility credible z weight believability credence reliance
  LASTING: remain hold held last stay guarantee guaranteed effect force place apply
gists:
  annual_trend:
    - "annual|year annual #trend|inflation -premium|drug|price|service"
    - "claim|cost|loss grow|growth|growing|rising|inflation|carried|trended|trend|escalate annual"
    - "trend select|assume|use|adopt|apply|assumption -drug|component|part|factor|complement|WEIGHT|RATIO"
  target_loss_ratio: ["AIM RATIO -FORWARD", "target|goal pricing|LOSS"]
  proposed_rate_change:
    - "CHANGE proposed|asked|filed|file|filing|select|implement|implemented -indicated|indication|RATIO|WEIGHT"
    - "impact rate overall|average"
    - "rate|premium will CHANGE|up|down -annual|RATIO|largest|smallest|member|policyholder"
    - "elected|decided|select take|implement|file -WEIGHT|RATIO"
    - "select|selection company|management|we has|have -WEIGHT|RATIO|factor"
  indicated_rate_change:
    - "CHANGE BLEND|credibility -RATIO|complement"
    - "CHANGE required|needed|support|supported|justified|warranted -OWN|OUTSIDE|RATIO|proposed|trend"
    - "support|justify analysis|calculation -RATIO|trend"
  experience_rate_change: ["CHANGE OWN -nationwide|BLEND|OUTSIDE|RATIO|proposed|asked|trend|credibility|level|select"]
  complement_rate_change: &complement
    - "CHANGE OUTSIDE -RATIO|BLEND|proposed"
    - "remaining|balance|rest|remainder weight|credibility trend|CHANGE -RATIO"
    - "CHANGE trend only|alone|net -RATIO|BLEND"
    - "CHANGE trend|cost #WEIGHT -RATIO|BLEND|OWN"
  rate_complement: *complement
  complement_loss_ratio: ["RATIO LOSS OUTSIDE -BLEND"]
  credibility:
    - "WEIGHT OWN|give|assign|receive|earn|apply -OUTSIDE|CHANGE|RATIO|trend|standard"
    - "smaller|lesser|lower|adopt|factor|govern #WEIGHT -OUTSIDE|CHANGE|RATIO|trend|elected|standard"
  life_year_credibility: ["WEIGHT|square|sqrt life -claim|govern"]
  claim_credibility: ["WEIGHT|square|sqrt claim -life|govern"]
  elected_credibility: ["elected|elect|election least|minimum|WEIGHT -CHANGE|RATIO"]
  full_standard: ["claim|life|member|exposure|policy full|standard #WEIGHT|manual|treat"]
  projected_loss_ratio:
    - "RATIO LOSS FORWARD|onlevel -OUTSIDE|BLEND|AIM|duration|lifetime"
  weighted_loss_ratio: ["RATIO LOSS BLEND"]
  complement_loss_and_defense: ["OUTSIDE loss|cost|lae|premium -RATIO|BLEND|CHANGE"]
  weighted_loss_and_defense: ["BLEND loss|cost|lae|premium|figure|amount -RATIO|CHANGE"]
  adjusted_loss_ratio: ["RATIO credibility|adjusted|BLEND -unadjusted|before"]
  loss_ratio: ["RATIO preliminary|unadjusted|raw|before"]
  minimum_loss_ratio: ["minimum|floor required|statutory|standard|RATIO #RATIO", "RATIO standard|required"]
  anticipated_loss_ratio: ["anticipated afterchange|period|lifetime #RATIO"]
  third_year_loss_ratio: ["duration|year 3|third expected|anticipated #RATIO"]
  mature_loss_ratio: ["duration|year 3 up|more|over|later|older #RATIO"]
  projected_claims: ["claim|loss FORWARD -RATIO|pmpm|member"]
  projected_premium: ["premium onlevel|restated|projected -RATIO|pmpm|member|average"]
  rating_months: ["LASTING rate|premium|place|period|intended -experience|data|trend|waiting|loan|observed"]
  policy_months: ["policy term|written|run -experience|data|trend"]
  trend_to: ["claim|loss|cost carried|trended|projected to -paid|payment|valued", "average accident|loss|service date"]
  claims_load: ["loaded|load|loading adjusting|adjustment|lae|ulae|loss -RATIO|profit"]
  expense_ratio: ["expense operating|RATIO|allowance -fixed|variable"]
  current_rate: ["pay|charge|charged|rate now|currently|present|current|today -proposed|prima|operator|multiplied|times"]
  proposed_rate: ["charge|rate proposed|asked|approve|like|wish -current|present|prima"]
  adjusted_rate: ["rate present|current multiplied|times"]
  maximum_rate: ["rate case|deviated new|indicated|calculate"]
  rounded_maximum_rate: ["cent nearest|sic"]
  subscribers: ["enrolled|subscriber|contract|employee had|has|have|cover|covered #WEIGHT"]
  average_deductible: ["deductible average|weighted|total -factor|multiplier"]
  deductible_factor: ["deductible factor|multiplier|adjustment|change"]
  base_factor: ["base factor|credibility"]
  credibility_adjustment: ["credibility add|addition|allowance|change -base|RATIO"]
  rebate: ["owed|rebate|due policyholder|enrollee|amount|total|rebate"]
  rebate_paid: ["return|pay|refund|paid rebate|credit|employer|policyholder|enrollee -claim"]

# Figures that no rule wants, and whose names hold those of figures that one does.
other_figures:
  - "{utilization|unit cost|frequency|severity|price|exposure|expense} trend"
  - trend {period|month|year|length}
  - "{current|approved|cumulative|maximum|minimum} {rate|} change"
  - rate change history
  - "{large|paid|open|closed|pooled} claim"
  - claim {cost|reserve|frequency|severity}
  - credibility {table|weighted}
  - "{current|} rate level {factor|index}"

# A credibility that is stated without a number. A colon stands for the end of a label or a cell.
credibility_in_words:
  100%: [full credible, "full {credibility|weight}", "credibility: full {credible|}", credibility is full,
    "{meet|exceed|satisfy|satisfies|reach|reaches} the {full credibility {standard|threshold}|{standard|threshold} for full credibility}"]
  0%: ["not {considered|deemed|statistically|} credible", "{no|zero} {credibility|weight}", "credibility: none",
    "credibility is zero", "non credible"]

# The words that tell a choice, in a sentence or row that also holds one of the words under "near".
choices:
  credibility_formula:
    near: credibility credible z square
    says:
      square_root: [sqrt, limited fluctuation, classical credibility]
      linear: [linear, linearly, straight line]
      buhlmann: [buhlmann]
      selected: [judgmentally, "{by|on} {actuarial|} judgment"]
  credibility_measure:
    near: full basis measured based
    says:
      member_months: [member month]
      life_years: [life year]
      claim_count: [claim]
      in_force: ["{policy|certificate|contract} in force", subscriber]
      earned_premium: [earned premium]
      exposure: ["{earned|} exposure", "{car|house} year"]
  data_scope:
    near: based use rely relied
    says: {nationwide: ["{based on|use|on} {the|} nationwide {data|experience}", "nationwide {data|experience} {is|are} use"]}
  credibility_basis:
    near: credibility
    says: {life_years: [life year], claim_count: [claim count, number of claim]}
  credibility_method:
    says: {limited_fluctuation: [limited fluctuation], buhlmann: [buhlmann]}
  observed_as:
    near: manual blended complement
    says: {pmpm: [pmpm], pure_premium: [pure premium]}
  coverage:
    says:
      life: [credit life]
      accident_health: [accident and health, "{credit|day} disability", credit health]
      disability_14_day: ["{14|fourteen} day"]
      disability_30_day: ["{30|thirty} day {retroactive|retro|nonretroactive|non|elimination|waiting}"]
  market:
    says:
      individual: ["individual {medicare|standardized|policy|market|form|medigap|health|plan|basis}"]
      group: ["group {medicare|standardized|policy|market|certificate}"]
      small_group: [small group]
      large_group: [large group]
  in_force_basis:
    near: force
    says:
      ending: ["end of the {experience|} period", eoy, "{year|period} end", ending]
      average: ["average {number|policy|in force}"]
  insured_lives:
    says: {single: ["single {life|coverage}", "one {borrower|debtor}"], joint: ["joint {life|coverage}"]}
  plan_type:
    says: {closed_end: [closed end], line_of_credit: [line of credit], credit_union_open_end: [credit union open end]}
  class_of_business:
    says: {A: [class a], B: [class b], C: [class c], D: [class d], E: [class e]}
  line_of_business:
    says: {homeowners: [homeowner], private_passenger_auto: [private passenger]}
  fully_credible:
    says: {"false": ["{is|are} not full credible", "{is|are} {only|} {partially|partly} credible"]}
  credibility_class:
    says: {partial: ["{is|are} {only|} {partially|partly} credible"]}
  deviation:
    says: {downward: ["downward deviation is"], upward: ["upward deviation is"]}
  uses_collateral_data:
    says: {"true": ["collateral {data|experience}", "{supporting|supplemental|supplementary} {data|experience}",
      "manual {rate|loss ratio}", "other data"]}

# Words in the heading of a section, by its name in a rule. The section's label is always looked for too.
sections:
  scope: [scope, purpose, introduction, why we are filing, "reason for {the|this|} {filing|change|rate change}", overview,
    background, assignment, intended user]
  credibility: [credibility, credible, "weight give to the experience"]
  data: ["{data|reliance|record}", "source of {the|} {information|figure}", "information {we|} {received|use|relied}"]
  limitations: [limitation, uncertainty, "qualification {to|on|of} {the|} {result|finding|conclusion}", caveat, caution, "limit {on|of} {use|this}", "distribution and use", risk,
    "{variability|restriction}"]
  qualification: [qualification, certification, "about the {actuary|author}", conflict of interest, actuarial opinion,
    attestation, "statement of {actuarial|} opinion", "professional {standing|credential}"]
  benefits: [benefit, "description of {the|} {coverage|product|plan|policy|form}", "{policy|product|plan} description"]
  morbidity: [morbidity, claim cost]
  retention: [retention, expense, administrative cost]
  rate_classes: ["{rate|rating|premium} {class|classes|classification|structure|tier}"]
  area_factors: [area, geographic, territory]
  trend: [trend]
  collateral_data: [collateral, other states, "{supporting|supplemental|external|nationwide} {data|experience}", manual rate,
    complement]
  combined_data: ["{combined|blended|aggregated} {data|experience|credibility}", together]
  method_changes: ["change {to|in|of} {the|} {rating|} {method|methodology}", "{method|methodology} change"]
  alternate_standard: ["{alternate|alternative} {credibility|} standard"]

# Words of a heading that point to a section without naming it. They count beside the text, and always leave a doubt.
section_hints:
  scope: [summary, request, proposal, "why ", objective, this filing, this report]
  credibility: [weight, blend, reliab, believ, trust, volume, statistical]
  data: [source, information, figures, numbers, experience base, came from, come from, inputs]
  limitations: [could change, warning, disclos, sensitiv, use of this, reservation]
  qualification: [signature, signed, acknowledg, statement of, declaration, credential, author, opinion]
  benefits: [covered, coverage, product, the plan, the policy]
  retention: [margin, load, non-benefit, profit]
  rate_classes: [rating variable, rating factor, classif, tier]
  collateral_data: [other data, manual, nationwide, benchmark]
  combined_data: [aggregate, combined, sufficien, pooled]
  method_changes: [method, ratemaking, blend]

# Words that the text of a section often holds. They are looked for as they stand, beside the words of the rule's "ask".
section_texts:
  scope: [purpose of this, memorandum supports, filing supports, is intended for, intended user, we propose, we request,
    proposes to, we ask, is asking, we are writing, we are filing, this review, this report, this filing, approval of]
  credibility: [full credibility, fully credible, credibility, square root, partially credible, "% credible", rest of the weight,
    balance of the weight]
  data: [" relied ", " reliance ", not audit, without audit, reconciled, ledger, annual statement, come from, are from, valued,
    warehouse, " records", " extract", reasonableness, paid through]
  limitations: [will differ, may differ, should not be used, not be appropriate for, not intended for, will not match, will vary,
    may vary, other purpose, no guarantee, later events, uncertain]
  qualification: [qualification standard, academy of actuaries, " i am a ", fellow of, associate of, conflict of interest,
    i certify, qualified to]
  benefits: [copay, deductible, coinsurance, " covers ", out-of-pocket, prescription, policy pays]
  morbidity: [morbidity, claim cost, per member per month]
  retention: [commission, premium tax, profit, administrat]
  rate_classes: [rates vary, family, " tier", " age ", gender, tobacco, industry]
  collateral_data: [collateral, other states, manual rate, same policy form, nationwide]
  combined_data: [together, combined, in the aggregate]
  method_changes: [would otherwise, instead, added a step, averag, would be rated, modified]
  trend: [trend assumption, annual trend]
  area_factors: [area factor, rating area, by county]
