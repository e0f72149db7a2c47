- name: A loss of unknown cause gets the general list
  working: 11.2 proves the contract, the interest, the event and the amount.
  given: {loss_kind: damage}
  expect:
    documents:
      [application, policy, waybill, invoice, authority_report, carrier_act, survey,
       loss_calculation]
    no_documents: [departure_proof, average_statement]

- name: A road crash brings every duty of 10.6
  working: Report, mitigate, keep the cargo, inform, and secure the claim.
  given: {mode: road, perils: [collision]}
  expect: {scene: ["10.6(а)", "10.6(б)", "10.6(в)", "10.6(г)", "10.6(д)"]}

- name: A derailment is reported to the authorities too
  working: 10.6(а) applies to any transport.
  given: {mode: rail, perils: [wreck]}
  expect: {scene: ["10.6(а)"], documents: [authority_report]}

- name: A missing vehicle needs proof of departure, and nothing can be inspected
  working: 11.2 has its own item for it.
  given: {perils: [vehicle_missing]}
  expect:
    documents: [departure_proof]
    no_documents: [survey, carrier_act, photos]
    no_scene: ["10.6(в)"]

- name: General average needs the adjustment
  working: 11.2 names the «диспаша».
  given: {mode: water_hold, perils: [general_average]}
  expect: {documents: [average_statement]}

- name: A delay needs no rescue, police or surveyor
  working: Nothing has happened to the cargo.
  given: {perils: [delay]}
  expect: {scene: ["10.6(г)"], no_scene: ["10.6(а)", "10.6(б)", "10.6(в)"]}
