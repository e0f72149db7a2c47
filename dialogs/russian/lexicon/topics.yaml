# Which concepts, said together in any order, point to a topic. Concepts are in `concepts.yaml`.
#   a b   both      a|b   either      -a   not this      ~ (first)   a hint, no more
# `peril`, `goods`, `place` and `figures` stand for any peril, kind of cargo, place or sum named;
# `sum_below_value` and `sum_above_value` for two sums that differ.
# A topic that is not listed here is still found, by its title, text and `asked_as`.
cues:
  who_may_insure: person_kind insure|apply|take|policy|may -quit -second_thoughts -papers -data -valuables, who insure|apply may|must -pays -goods, ~person_kind -papers -data, ~not_mine insure|take|apply, ~carrier|buyer insure may -peril -beneficiary, holder who|may|define -duty -ceases, buyer insure must|who|self -peril, me may valuables|goods person_kind, person_kind may insure valuables
  insurable_interest: not_mine insure|take|apply|policy|pays -peril, other insure take cargo -insurer -policy -abroad -several, not_mine cargo|goods -peril -notify, ~not_mine
  insurer: licence
  contract_essence: essence
  beneficiary: beneficiary, whom payout|pays|money -notify -remains -complain, ~buyer|owner pays|payout me|who -fine -peril, ~whom, payout buyer -peril -fine -papers -when -refuse -receive -delay, money buyer me
  beneficiary_change: beneficiary change, change policy other whom|person_kind
  unnamed_beneficiary: beneficiary unstated|lie
  accepted_cargo: take cargo which|not -peril -franchise -less -more -part -papers -copy, ~take goods|cargo -peril -sum -value, ~which cargo insure, take goods -peril -sum -value -part -not_mine -person_kind -less -more -figures, goods may -sum -value -dispose -sell -repair -store -less -more -trip -part -figures -notify -abandon -freight, ~goods may, ~take -peril -copy -papers -means -price -days -when, which cargo may|not -papers -loss -sum -value -duty -inform -store -trip
  instruments: instrument take|insure
  rare_books: books take|insure
  threatened_area: threat take|insure|apply
  seized_property: bailiff take|insure|apply -peril, bailiff take
  unsafe_building: unsafe take|insure|apply|may
  transport: mode take|insure|works|may|policy -peril -price -valuables, ~mode, ~which truck take|insure, which truck may
  barges: barge
  territory: abroad -currency -copy -law -data -person_kind, where works policy|cargo -store, place works|take|covered -peril -route, ~place may|insure trip -peril, place take -goods -cargo, place may trip -peril -figures -route -goods -store -how -where
  carriage_conditions: guard|parking must|may|not -peril -discount -costs, requirement, ~guard|parking
  covers: kinds -insured_value -excluded -extra -cargo -peril -not, differ all_risks|particular_average|wreck_only, ~kinds, ~all_risks, ~which covered|policy -papers -when, kinds differ, category which|differ|how_much -all_risks -particular_average -wreck_only -cargo
  all_risks: all_risks -peril
  particular_average: particular_average -peril
  wreck_only: wreck_only
  loading_extra: loading wreck_only
  named_perils: named_perils
  water_group: water_risk define|kinds|include
  fire_group: fire_risk define|kinds|include
  extras: extra -price -how_much, ~include policy|risk -sum -freight -vat, ~extra
  extras_prices: extra|surcharge price|how_much -route -sum, peril surcharge|price how_much|more, include peril how_much value|price
  exclusions: excluded -peril -costs -goods -bespoke, ~not_pay -peril -costs, not_pay why|which|when -peril -costs -late
  insured_event: insured_event define|which|differ|when -peril -notify -papers -to_do -decide -payout -excluded, ~why pays -not -refuse -less, ~insured_event -peril
  meaning_of_loss: define loss -peril -insured_event -destroyed -general_average -particular_average -franchise -how -how_much -markdown -insurer -act
  general_average: general_average, ship rescue costs|premium|pay|pays|money
  average_statement: average_statement
  sum_insured: sum_insured -more -less -raise -vat -freight -profit -currency -after, most insure|sum|payout|pays|cargo|policy -when -all_risks -franchise, ~most, ~sum insure, ~figures take|sum, sum each, most truck|trip -when -delay -no_show, limit
  limits: most define|several|only, most loss|peril, ~most, most less|more sum
  payout_cap: over_the_sum -rescue -costs
  raising_the_sum: raise sum|value|cargo -risk -price, ~raise insure, raise price sum, raise policy cargo|goods -risk, raise price -risk -policy -premium -you -loss -why
  repeated_losses: several loss -late -franchise -insurer -policy -carrier -whom, sum after payout
  cargo_value: value count|how|which|prove|who|depends cargo|goods|valuables|insure -more -less -freight -price -repair -markdown -expert, ~value -price, value complain -payout -pays -loss, sum count valuables -pays -payout, value currency -pays -payout, insured_value -more -less -freight -profit
  agreed_value: value complain -payout -pays -loss
  freight_and_profit: freight -no_show -delay -repair, profit
  underinsurance: less insure|sum|value -wear -franchise -markdown -repair -complain -wreck_only, part insure value|sum, more trip insure -may, ~part insure, sum_below_value, less insure, proportion -give_back -quit
  overinsurance: more insure|sum|value -over_the_sum -dearer_to_insure -less -most -repair -year -old -days -depends -costs -price -season, sum_above_value
  inflated_by_deceit: lie sum|value -pays -less, lie more sum|value
  double_insurance: several insurer, several policy -exhibition -trip -truck -peril -instalment -premium -franchise -regular -days -year, other insurer|insure already, other insurer -quit, several insure -days -year -regular, other policy already|must|notify -bespoke -change -abroad -route, rival -quit
  franchise: franchise, ~deduct how_much payout, ~cheaper may|how -insure -sell -repair -markdown -goods -place -truck -value -sum
  franchise_scope: franchise part|each cargo|risk -deduct -several -how_much
  default_franchise: franchise unstated
  franchise_per_event: franchise several
  tariff: price -repair -expert -markdown -value, price depends|count, ~price, ~discount, ~how_much value insure|policy, price year -loss, cheaper may|how -insure -sell -repair -markdown -goods -place -truck -value -sum
  no_claims_discount: discount -markdown -guard -franchise, price after loss
  season: season price|more|less|depends|value
  premium: premium define
  premium_payment: instalment, pay how|when|may|means|where -late -payout -loss -expert -give_back -who -not -carrier -culprit -costs -start -parking, ~pay policy|premium, ~premium, pay plain which -late -unpaid -payout
  premium_day: pay_day
  instalments: instalment -late -unpaid -destroyed -struck -not
  late_premium: pay|premium late -payout -notify -agent -carrier -trip, pay not policy|premium|works -give_back -agent -culprit -carrier -not_pay, premium not -give_back -agent -general_average, pay not trip|truck|cargo works, fine pay|premium -police -pays -buyer, unpaid, unpaid quit|notify|inform, surcharge premium destroyed|struck
  overdue_warning: warn_me premium|pay|unpaid late|not|unpaid
  overdue_set_off: premium|unpaid|instalment deduct payout|late, premium|instalment destroyed|struck pay|surcharge -give_back
  premium_penalty: penalty pay|premium|policy|late -payout -buyer -pays -carrier
  agent_payment: agent pay|money|premium|transfer
  currency: currency
  payout_currency: currency payout|pays -premium -pay -valuables
  premium_currency: currency pay|premium -payout -pays
  application: gather apply -loss -payout -peril -refuse -notify, apply how|papers|which|must|where -refuse -notify -loss -peril -receive -person_kind -regular -inspect -one_trip, papers insure -loss -payout -peril, ~apply, ~insure how|when, papers|data apply which|must -loss -peril, papers|data apply person_kind which|must, apply mail may|must, ~form inform -loss -notify -receive
  underwriting_data: request before|apply -loss -payout -peril
  essential_terms: essential
  electronic_contract: online apply|policy|insure
  disclosure: lie -peril -more -less -route, lie apply|inform|policy|cargo -peril, inform must|which before|apply|insurer|cargo -notify -peril -loss -route -change -secret, notify fragile|hazardous|old must|if -loss -peril, notify|inform apply|before must -loss -route -change -regular
  invalid_contract: void
  prior_inspection: inspect before apply|insure|trip|loading|policy -loss -damaged, inspect apply|insure -loss -damaged -peril -which, inspect store|guard you -damaged -loss, inspect truck you|insurer -loss -damaged
  attending_loading: attend loading|seal
  policy_issue: duplicate, issue policy -money -payout -papers -one_trip -rules, ~issue policy, issue policy when
  lost_policy: duplicate -copy
  open_policy: regular -franchise -loss
  batch_certificates: certificate issue
  declarations: regular notify -loss
  contract_changes: bespoke -beneficiary, change policy|rules -route -truck -beneficiary -owner -carrier -risk -whom
  rules_apply: binding
  contract_priority: prevails rules
  cover_period: moment -decide -notify -pay -payout, start|end policy|works|insure -extend -delay -criminal -ceases, when works policy|cargo -one_trip -store -ceases, ~loading works|covered -peril, ~works after|before|already, ~exhibition works, handed_over works|covered|policy -peril -damaged
  outside_period: out_of_time policy
  delay_cover_period: no_show|delay moment works|policy|start -payout -notify -extend -end, no_show when works|start policy
  entry_into_force: in_force
  term: one_trip -delay -regular -price -store -how_much, extend -decide -put_off, one_trip when, ~one_trip
  extension: extend -decide -put_off, extend exhibition|trip|policy -decide -payout, end policy trip|delay, policy end delay|trip|cargo -when -moment -start
  short_term: one_trip|days|year price -store -pays -payout -notify -loss, one_trip|year value|pay how_much -when, days year how_much -notify -loss -store -pays -old -wear
  long_term: years price -old -wear -loss
  storage: store works|covered|policy|insure|when|may -damaged -dispose -papers -route, reload works|covered|policy|may|if -loss -costs -notify, ~store|reload -notify
  storage_limit: store when|most days -damaged -dispose -papers -notify -fridge, store when works|covered|may -damaged -dispose -papers -fridge
  route_change: route change|notify|if|may|works|must|other -secret, change truck|carrier|mode|trip|guard -beneficiary, risk raise|change, ~route, delay trip notify must|you -loss -refuse, not_mine notify, change notify must|if -beneficiary -owner -policy, reload notify|inform -loss, delay trip notify -loss -refuse -papers, change other cargo|goods -policy -whom -beneficiary -owner
  forced_detour: route rescue|safety
  change_notice: reload|change notify must|if|which -loss -beneficiary -owner -policy, delay trip notify -loss -refuse -papers
  risk_increase: risk raise, surcharge why|not|refuse|quit
  lower_risk: risk less|deduct, guard discount|less
  change_of_owner: sell policy|works|passes|trip|insure -damaged -remains -markdown -profit -value, owner change, policy passes buyer|other|owner -handed_over, ~sell -damaged
  termination: ceases -carrier, insurer|you quit self, works after payout, ~end policy why, quit you self|may -give_back -me, insurer|you quit may|when|why -give_back -premium -unpaid -how_much
  sum_used_up: used_up end|works|ceases policy
  termination_date: quit|ceases moment -give_back -premium, quit when end -give_back
  party_ceases: wound_up policy|works|holder|insurer -peril
  withdrawal: quit -abandon -waive -surcharge -recourse, ~give_back money|premium policy -loss -peril, give_back premium -more, ~second_thoughts, quit year
  cooling_off: second_thoughts -notify -store -payout -decide -late -fridge, quit person_kind give_back|money|premium, quit days after give_back, ~quit when|days
  refund_procedure: quit|second_thoughts|premium give_back when|means, give_back means -pays -payout -costs
  refund_account: account give_back premium|quit|second_thoughts
  risk_ceased: called_off trip|cargo|give_back|money|policy -no_show -fine -profit -delay -carrier, ~called_off, give_back policy before trip, give_back premium before trip, destroyed|struck premium give_back
  notice_deadline: notify when|days -late -police -route -change -decide -claim_on -court -regular -refuse -sell -unpaid -trip, notify how|where|whom loss|insurer|you -besides_us -police -late -route, ~notify loss|peril, ~notify, notify when peril -police -late, learned when|moment|days loss -late -authentic -refuse
  late_notice: notify late -route -change -premium -pay -claim_on -court -decide -trip, notify not if|refuse|pays loss|peril|insurer|you -route -change -police -lie, ~late when -trip -truck -pay -premium, late refuse|not_pay loss -pay -premium -trip -claim_on -papers
  notice_form: form notify|loss
  notices: mail notify, ~mail, our_details -payout
  at_the_scene: to_do loss|peril|scene -found -remains -duplicate -withheld -refuse -complain -late -receive, scene, ~to_do cargo|carrier, ~photo must|which
  authorities: police -withheld -found -criminal -person_kind, where notify peril -insurer, besides_us notify|call
  refused_certificate: withheld papers|police
  inspection: dispose damaged|cargo|goods|loss|inspect|pack|peril -ship -fine -policy -bespoke, inspect loss|damaged|expert|when|must|who -apply -before -receive, store damaged when|must, inspect before dispose|repair|reload|sell, ~inspect, ~dispose, ~expert call, inspect call|must, seal dispose, store damaged how_much
  surveyor: surveyor -costs -pays
  receiving: receive, ~papers form|enough -lacking
  keeping_seals: seal store|dispose|works must|may -intact
  silent_receipt: unremarked
  joint_act: draw_up carrier|receive|loading -act, draw_up peril -act -police
  documents: papers which|gather|must -copy -apply -police -receive -withheld -decide -insure, papers payout|loss|peril which|gather|must -copy -police -withheld -receive, gather payout|money|loss -rescue, ~papers, ~prove loss, must|which payout -when -how_much -count -part -police -means -currency -why -whom -refuse -excluded -most -vat -whole -carrier -culprit -take_back -destroyed -sum -wear -deduct -covered -deem -put_off -no_show -delay -fine -costs -theft -struck -damaged, papers payout must, prove peril|vanished -value -authentic -delay
  claim_form: claim_form form|how|where -when -proxy
  proof: prove -value -authentic -delay, prove peril|vanished -value -authentic -delay
  missing_documents: papers lacking, papers lacking if|take
  photos_only: photo enough|only -copy
  value_documents: papers value prove|enough|take, prove price|value cargo|goods
  document_copies: copy -duplicate -authentic, papers mail|online, copy papers, papers|mail legal_force
  representative: proxy -inspect -call
  identification: identity payout|pays|money
  insurance_act: act
  missing_vehicle: vanished truck|ship|mode|carrier|cargo when|deem|wait -found -notify -payout, ~vanished truck|ship|carrier -found
  missing_aircraft: vanished aircraft
  missing_ship: vanished ship -aircraft
  decision_time: decide when|wait|days|how_much -put_off -complain -court -after, ~decide, ~refuse when
  refusal_notice: refuse notify|inform when -late -loss, refuse how apply|learned|notify -late -quit, refuse mail -quit, refuse papers issue|pays|may why
  payment_time: payout|pays|transfer when|wait -issue -put_off -not_pay -give_back -notify -not -take_back -delay -store -quit -pay -wear -no_show, money when|wait -give_back -put_off -quit -pay -take_back -court, decide after when payout|pays|money|transfer, when pay must -me -policy -premium
  payment_method: means payout|pays|transfer -pay -stolen -valuables -quit -costs, means payout|transfer -pay -quit -stolen, where|how transfer, ~means money, days deem payout -when, transfer must money -premium -policy, payout_day
  payment_in_kind: in_kind, in_kind repair|cargo
  payout_amount: how_much pays|payout -when -destroyed -price -franchise -most -wear -no_show -delay, count payout|loss how|depends|which -payout_day -wear -markdown -when -currency -define, ~count payout|pays|loss, ~whole pays|give_back value|sum, ~part pays, which payout part|destroyed, payout part damaged|peril -carrier -culprit -when -papers
  total_loss: destroyed how_much|define|count|sum|deem|which, destroyed -peril, ~destroyed, whole pays value loss
  theft_payout: theft count|how_much|which payout|pays|count -papers -when -why -excluded -not_pay -notify -define -valuables -kinds, theft part how_much pays
  part_stolen: theft part count|how_much -papers
  partial_loss: struck part count|how_much|which -papers -when -theft
  repair: repair -self -destroyed -duplicate -trip -inspect -sent_to_repair -in_kind, markdown, ~repair, damaged count|how_much|which payout|pays|sum|count -destroyed -whole -theft -struck -papers -pack -when -why -excluded -not_pay
  own_repair: repair self|staff, repair self staff|costs
  sent_for_repair: sent_to_repair -damaged -costs -pays
  depreciation: markdown, repair after less
  salvage: remains, sell damaged, damaged whom, damaged self dispose|works, rescue deduct
  abandonment: abandon -papers -recourse
  wear: wear -take, ~old pays|deduct|less
  aged_goods: old -ship -deduct
  packaging: pack damaged intact|only, pack pays|costs -peril, pack damaged -goods -intact -requirement -lacking, ~pack damaged, pack intact damaged, pack most|how_much -insure
  sets: set -papers, ~several part|whole damaged
  vat: vat
  mitigation_costs: rescue costs|pays|give_back -general_average, reload costs|pays|give_back, ~rescue
  failure_to_rescue: neglect
  expert_costs: expert costs|pays|pay|give_back|money -when, expert self|may call|costs|must, ~expert
  expert_commission: complain expert|value, too_little, several expert
  court_costs: lawyer -proxy, court costs, court who pays|pay
  unpaid_costs: fine -premium, costs not_pay|excluded, ~costs which
  recoveries: carrier|culprit paid -agent -not, carrier|culprit several money|pays|payout -recourse -delay, ~carrier|culprit money insurer|you, paid already loss|money me -pay -found
  subrogation: recourse, waive, culprit|carrier after payout, culprit carrier you -paid -claim_on -money, ~hauler|culprit, insurer|you court carrier|culprit
  subrogation_papers: recourse papers
  waived_claim: waive
  carrier_claim: claim_on carrier|culprit, claim_on -waive -lawyer -insurer -you, ~claim_on, carrier court, carrier call inspect
  found_cargo: found stolen|after|cargo|goods|truck|police -damaged -receive -lacking, police give_back, ~found -damaged
  refusal: refuse why|may|which|when|payout -complain -withheld -quit -late -carrier -buyer, not_pay why|may -costs -peril, ~refuse -carrier
  unlisted_grounds: groundless refuse|not_pay
  postponement: put_off -trip -truck -fridge -exhibition, criminal wait|end|payout|pays|money, ~criminal, expert when|delay|more decide|payout|wait
  repayment: take_back -found -quit -damaged -premium -second_thoughts, ~take_back, paid give_back when|must -found -carrier -culprit -quit -premium -policy
  disputes: complain -limitation -surcharge -owner, court where|which|how|may -when -lawyer -costs -year -carrier, too_little, claim_on insurer|you -carrier, ~court, court you|insurer -when -year -lawyer -costs -pays
  ombudsman: ombudsman
  limitation: limitation, court when|year|late -lawyer
  governing_law: law which|abroad, ~law
  information_rights: read rules|policy, rules issue|withheld, count issue|read|inspect payout|give_back|sum, ~read, ~count payout you inspect|read, read rules where
  decision_papers: decide papers inspect|issue|read|copy -when -lacking -wait
  confidentiality: secret, data passes|whom|issue, ~data
  personal_data: data -apply -lie -which
  client_duties: duty me -insure -apply -payout -insurer -you -loss -peril -beneficiary, ~duty -insurer -you
  insurer_duties: duty insurer|you
  client_rights: rights me -insurer -carrier
  insurer_rights: rights insurer|you -me, ~insurer|you inspect|criminal may, ~you may must, investigate you|insurer self
  insurers_experts: expert engage insurer|you may -costs -me
  sanctions: sanctions
  liability: liability, injury pays|covered|payout
  cargo_coefficient: goods|cargo more|less mode -insure -sum -value, price goods mode -insure -figures, dearer_to_insure goods|cargo -value -sum
  on_foot: carry -trip -days
  gross_negligence: fault
  staff_dishonesty: staff theft
  dangerous_cargo: hazardous, hazardous notify|inform
  no_truck: no_show -papers
  late_truck: delay loading -unloading -papers -why
  late_delivery: delay trip|cargo|buyer -papers -notify -extend -end -put_off -pay, delay unloading
  delay_documents: papers|prove no_show|delay -notify -lacking
  freight_limits: most no_show|delay, freight no_show|delay how_much|which|part, most financial
  vessels: ship requirement|old|year|works|which -peril
  towing: towed
  preserved_plants: plants restriction|requirement|rules|take
  glass: glass restriction|requirement|rules
  batteries: battery restriction|excluded|rules|requirement
  authenticity: authentic -copy -act
  inventory: list
  refrigerated_cargo: fridge -store
  cold_storage: fridge store
  valuables: valuables take|insure -value, valuables take|insure not
  valuables_escort: guard valuables, guard how_much|staff
  valuables_sum: valuables value -pays
  valuables_payout: valuables pays|payout how_much|count|value|currency
  valuables_documents: valuables papers loss|peril|payout
  part_of_collection: insure only|each part|each
  delay_exclusions: delay|no_show blame_us, delay|no_show why not_pay|excluded
  undeclared_value: undeclared

# Where a rulebook has no answer on the left, the one on the right speaks of the same thing.
broader: {
  insurable_interest: who_may_insure, beneficiary_change: beneficiary, transport: accepted_cargo,
  all_risks: covers, particular_average: covers, wreck_only: covers, named_perils: covers,
  average_statement: general_average, narrow_exclusions: exclusions, premium: premium_payment,
  extension: term, surveyor: inspection, proof: documents, season: tariff, short_term: tariff,
  cargo_coefficient: tariff, no_claims_discount: tariff, extras_prices: extras, limits: sum_insured,
  raising_the_sum: contract_changes, repeated_losses: sum_insured, first_loss: underinsurance,
  franchise_per_event: franchise, refund_procedure: withdrawal, risk_increase: route_change,
  redirection: route_change, notice_form: notice_deadline, notices: notice_deadline,
  missing_documents: documents, photos_only: documents, value_documents: cargo_value,
  own_repair: repair, depreciation: repair, repair_carriage: repair, expert_commission: disputes,
  personal_data: confidentiality, electronic_contract: application, insurance_act: decision_time,
  refused_property: accepted_cargo, medicines: accepted_cargo, dangerous_cargo: accepted_cargo,
  valuables: accepted_cargo, valuables_escort: carriage_conditions, valuables_sum: cargo_value,
  valuables_payout: payout_amount, valuables_documents: documents, further_inquiries: documents,
  theft_payout: payout_amount, partial_loss: payout_amount, payment_in_kind: payment_method,
  refusal_notice: decision_time, meaning_of_loss: payout_amount, party_ceases: termination,
  termination_date: withdrawal, entry_into_force: cover_period, delay_cover_period: cover_period,
  contract_priority: contract_changes, unnamed_beneficiary: beneficiary, agreed_value: cargo_value,
  instalments: premium_payment, premium_day: premium_payment, premium_penalty: late_premium,
  overdue_set_off: late_premium, underwriting_data: application, default_franchise: franchise,
  lost_policy: policy_issue, declarations: open_policy, storage_limit: storage, ombudsman: disputes,
  change_notice: route_change, forced_detour: route_change, joint_act: receiving,
  waived_claim: subrogation, missing_ship: missing_vehicle, missing_aircraft: missing_vehicle,
  unsafe_building: refused_property, seized_property: refused_property, fire_group: named_perils,
  threatened_area: refused_property, water_group: named_perils, later_checks: insurer_rights,
  refund_calculation: information_rights, contract_essence: insurer_duties,
  payout_cap: sum_insured, failure_to_rescue: mitigation_costs, part_stolen: theft_payout,
  silent_receipt: receiving, keeping_seals: inspection, attending_loading: prior_inspection,
  batch_certificates: open_policy, subrogation_papers: subrogation, unlisted_grounds: refusal,
  overdue_warning: late_premium, decision_papers: information_rights, outside_period: cover_period,
  refund_account: withdrawal, rare_books: accepted_cargo, instruments: accepted_cargo,
  inflated_by_deceit: overinsurance, franchise_scope: franchise, claim_form: documents,
  insurers_experts: insurer_rights, sum_used_up: termination, loading_extra: wreck_only,
  premium_currency: currency, payout_currency: currency, identification: documents,
  long_term: tariff,
  information_rights: parent_rules, contract_changes: parent_rules, rules_apply: information_rights,
}

# With a peril named, these still ask whether it is covered: «а если украдут со склада?».
about_cover: >-
  covers all_risks particular_average wreck_only named_perils extras exclusions narrow_exclusions
  insured_event accepted_cargo territory transport storage cover_period carriage_conditions
  valuables refusal refrigerated_cargo dangerous_cargo aged_goods

# These answer «а если…, заплатите?» better than a verdict does.
reckoning: >-
  payout_amount total_loss theft_payout partial_loss repair salvage sets packaging unpaid_costs
  mitigation_costs found_cargo part_stolen

# A statement on one of these reports where things stand and asks nothing: «полицию уже вызвали».
only_if_asked: >-
  authorities inspection storage application documents accepted_cargo premises_rates insurance_act
  cargo_value

# Everyday life has these subjects too, so a question on one needs a word of our trade.
only_if_ours: unsafe_building seized_property threatened_area

# Said of goods or a place with nothing else, these leave the question bare: «а б/у технику можно?».
of_goods: place abroad goods cargo valuables old fridge hazardous may not if means
# A phrase with no verb is a question only if it has one of these: «срок выплаты», «возврат премии».
headings: decide policy insurer payout premium loss duty excluded kinds costs wreck_only carry claim_on

# These go with any topic, and count neither for it nor against it.
neutral: days year if me you not self before after already other only
# These count for a topic that speaks of them, and not against one that does not.
harmless: part money trip plain restriction

# With one of these, the question is surely on insurance.
insuring: franchise premium policy insurer insure payout covered beneficiary insured_event
# Concepts that only our trade speaks of. Beside one, an unknown word does not put us off.
ours: >-
  policy insurer insure cargo you payout premium franchise beneficiary insured_event general_average
  abandon limitation covered holder culprit claim_on hauler limit extra financial named_perils wreck_only surveyor sum_insured recourse all_risks particular_average no_show act
  freight loss remains rival rating proportion ombudsman seal our_details
# Terms of art: said alone, each is a question.
terms: >-
  franchise beneficiary general_average abandon limitation recourse surveyor excluded sum_insured
  act vat wear instalment regular remains duplicate secret sanctions second_thoughts extend
  particular_average named_perils discount
# Any of these makes a question of a statement.
asking: when how_much how who whom where which why define differ must may if to_do pays covered take enough
