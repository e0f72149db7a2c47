- name: A road crash needs the traffic police and an act with the carrier
  working: 11.1.3, 11.1.4, 11.1.6 and the list in 12.1.
  given: {mode: road, perils: [collision]}
  expect:
    scene: ["11.1.6", "11.1.1", "11.1.3", "11.1.4(а)", "11.1.4(в)"]
    documents: [application, policy, waybill, carrier_act, authority_report, survey]
    no_documents: [ship_log, search_papers, manager_report]

- name: A crash is reported to the authorities whatever the transport
  working: As stated in 11.1.3.
  given: {perils: [collision]}
  expect: {scene: ["11.1.3"]}

- name: A theft needs the decision on a criminal case
  working: As stated in 12.1.10.
  given: {mode: rail, perils: [burglary]}
  expect: {documents: [police_decision, authority_report, loss_calculation, carrier_claim]}

- name: A missing truck has nothing to photograph
  working: A search is requested (11.1.3), and departure and non-arrival are proved (12.1.4).
  given: {mode: road, perils: [vehicle_missing]}
  expect:
    scene: ["11.1.3"]
    no_scene: ["11.1.6"]
    documents: [search_papers]
    no_documents: [photos, survey]

- name: A truck that never came is a change to report
  working: As stated in 10.2.4.
  given: {perils: [no_truck]}
  expect: {scene: ["10.2.4"], no_scene: ["11.1.6", "11.1.1", "11.1.4(а)"]}

- name: General average needs the log and the statement
  working: As stated in 12.1.4, 12.1.5.
  given: {mode: water_hold, perils: [general_average]}
  expect: {documents: [ship_log, average_statement]}

- name: A failed reefer needs its temperature record
  working: The unit must have worked on departure (4.13.9).
  given: {perils: [refrigeration]}
  expect: {scene: ["4.13.9"]}

- name: Cash has the annex's own list
  working: Annex 7.1.3, 7.1.5, 7.1.7 and 7.1.10; it lists no act with a carrier.
  given: {cargo: [cash], perils: [robbery]}
  expect:
    documents: [manager_report, escort_statement, cash_order, custody_contract]
    no_documents: [carrier_act, carrier_claim, appraisal, special_register]

- name: Jewellery needs a valuation and the special register
  working: Annex 7.1.13, 7.1.15 and 7.1.17.
  given: {cargo: [jewellery], perils: [robbery]}
  expect: {documents: [appraisal, large_diamonds, special_register]}

- name: A bare delay has no damage to photograph
  working: 11.1.6 is about harm to the cargo; 10.2.4 about changes.
  given: {loss_kind: late_delivery, perils: [delay]}
  expect: {scene: ["10.2.4"], no_scene: ["11.1.6", "11.1.1"]}

- name: A load taken by fraud cannot be photographed
  working: 11.1.6 is about cargo that is there to be shown, so the police come first (11.1.3).
  given: {perils: [fraud], loss_kind: theft}
  expect: {scene: ["11.1.3"], no_scene: ["11.1.6"]}
