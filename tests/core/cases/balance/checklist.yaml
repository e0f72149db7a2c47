- name: With nothing known the general list applies
  working: 10.5 asks for these after any loss, and 9.2.4 for the notice.
  given: {cover: all_risks}
  expect:
    documents: [notice_form, application, policy, waybill, invoice, authority_report, survey]
    scene: ["9.2.4", "10.1", "10.3"]
    no_documents: [sea_protest, route_sheet, translation]

- name: A robbery on the road needs proof of guards and the route sheet
  working: Both are in 10.5(б); the claims are in 10.5(г).
  given: {perils: [robbery], mode: road, loss_kind: theft}
  expect:
    documents: [authority_report, security_proof, route_sheet, carrier_claim]
    no_documents: [disposal, sea_protest]
    no_scene: ["4.3"]

- name: Theft by staff asks when it was found
  working: Cover depends on the 72 hours (4.3).
  given: {perils: [staff_dishonesty], loss_kind: theft}
  expect: {scene: ["4.3", "10.5(б)"], documents: [authority_report]}

- name: A missing ship needs proof of sailing and leaves nothing to inspect
  working: 10.5(б) has its own papers for it.
  given: {perils: [vehicle_missing], mode: water_hold}
  expect: {documents: [missing_proof, sea_protest], no_scene: ["10.3"]}

- name: A missing aircraft needs no ship's papers
  working: 10.5(б) asks them of sea and river vessels only.
  given: {perils: [vehicle_missing], mode: air}
  expect: {no_documents: [missing_proof, sea_protest]}

- name: Damage needs the papers for repair and disposal
  working: Both are in 10.5(в).
  given: {perils: [fire], mode: rail, loss_kind: damage}
  expect: {documents: [loss_calculation, disposal, carrier_act], no_documents: [route_sheet]}

- name: A loss abroad needs translations
  working: The footnote to 10.5.
  given: {international: true}
  expect: {documents: [translation]}

- name: A truck that never came leaves nothing to save or inspect
  working: 10.1 and 10.3 are about harmed valuables.
  given: {perils: [no_truck]}
  expect: {scene: ["9.2.4"], no_scene: ["10.1", "10.3"]}
