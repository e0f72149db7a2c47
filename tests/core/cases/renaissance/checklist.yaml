- name: With nothing known the list is the short one
  working: The list of 2.6.2 stands until the loss is known to exceed 1,000,000.
  given: {}
  expect:
    {documents: [application, carrier_claim, order, waybill, carrier_act, invoice, contract,
     loss_calculation, photos], no_documents: [authority_report, full_list, identity]}

- name: With the amount unknown the list is the short one
  working: The list of 2.6.2 stands until the loss is known to exceed 1,000,000.
  given: {loss_kind: damage, perils: [collision]}
  expect:
    {documents: [application, carrier_claim, order, waybill, carrier_act, invoice, contract,
     loss_calculation, photos], no_documents: [authority_report, full_list, identity]}

- name: Exactly 1,000,000 keeps the short list
  working: 2.6.2 includes 1,000,000.
  given: {loss_kind: damage, perils: [collision], amount: 1000000}
  expect:
    {documents: [application, carrier_claim, order, waybill, carrier_act, invoice, contract,
     loss_calculation], no_documents: [authority_report, full_list, identity]}

- name: A kopeck more needs the authorities' papers
  working: The insurer sends the full list (2.6.3).
  given: {loss_kind: damage, perils: [collision], amount: 1000000.01}
  expect:
    {documents: [application, carrier_claim, order, waybill, carrier_act, invoice, contract,
     loss_calculation, authority_report, full_list]}

- name: A large loss of unknown kind needs them too
  working: The insurer sends the full list (2.6.3).
  given: {perils: [fire], amount: 2000000}
  expect: {documents: [authority_report, full_list]}

- name: A breakdown needs the authorities' papers at any amount
  working: They must confirm the accident behind it (2.3.2).
  given: {loss_kind: damage, perils: [collision, malfunction], amount: 50000}
  expect: {documents: [authority_report], scene: ["2.3.2"]}

- name: A load taken by fraud has nothing to photograph
  working: 2.6.2.6 asks for photographs of damaged cargo.
  given: {loss_kind: theft, perils: [fraud]}
  expect:
    {documents: [application, carrier_claim, order, waybill, carrier_act, invoice, contract,
     loss_calculation], no_documents: [photos, survey], scene: ["2.6.3"], no_scene: ["2.6.2.6"]}

- name: Old goods may need their date of manufacture
  working: The insurer may ask for it after one year (2.6.2.6).
  given: {loss_kind: damage, cargo: [equipment, aged]}
  expect: {documents: [manufacture_date]}

- name: Damage on a late delivery keeps the cargo documents
  working: Harm to the cargo is settled under 2.6.2.
  given: {loss_kind: damage, perils: [delay, breakage]}
  expect:
    {documents: [application, carrier_claim, order, waybill, carrier_act, invoice, contract,
     loss_calculation, photos]}

- name: A no-show has its own list
  working: 3.5.4 asks for nothing about the cargo.
  given: {loss_kind: no_truck, perils: [no_truck]}
  expect:
    {documents: [application, order, waybill, carrier_act, identity, bank_details, delay_cause],
     no_documents: [photos, invoice, contract, carrier_claim, survey, loss_calculation],
     scene: ["3.5.4"], no_scene: ["2.5", "2.6.2.6"]}

- name: A late truck has its own list
  working: 3.5.4 asks for nothing about the cargo.
  given: {loss_kind: late_truck, perils: [late_truck]}
  expect:
    {documents: [application, order, waybill, carrier_act, identity, bank_details, delay_cause],
     no_documents: [photos, invoice, contract, carrier_claim, survey, loss_calculation],
     scene: ["3.5.4"], no_scene: ["2.5", "2.6.2.6"]}

- name: A late delivery has its own list
  working: 3.5.4 asks for nothing about the cargo.
  given: {loss_kind: late_delivery, perils: [delay]}
  expect:
    {documents: [application, order, waybill, carrier_act, identity, bank_details, delay_cause],
     no_documents: [photos, invoice, contract, carrier_claim, survey, loss_calculation],
     scene: ["3.5.4"], no_scene: ["2.5", "2.6.2.6"]}

- name: A no-show with no peril named needs no papers about cargo
  working: 3.5.4 has its own list.
  given: {loss_kind: no_truck}
  expect: {documents: [order], no_documents: [invoice, photos], no_scene: ["2.5", "2.6.2.6"]}

- name: Damage after a delay keeps the steps for cargo
  working: 2.5 and 2.6.2.6 apply to any harm.
  given: {loss_kind: damage, perils: [delay, mould]}
  expect: {scene: ["2.5", "2.6.2.6"], documents: [photos]}
