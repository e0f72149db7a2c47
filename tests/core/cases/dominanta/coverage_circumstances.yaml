- name: The client secured the load badly
  working: 4.1.5 counts it as packing.
  given: {perils: [poor_securing, own_loading]}
  expect: {verdict: excluded, clause: "4.1.5"}

- name: The carrier secured the load badly
  working: 4.1.5 and 4.13.11 reach only the client.
  given: {perils: [poor_securing, carrier_loading]}
  expect: {verdict: covered, clause: "3.2"}

- name: A container known to be unfit
  working: 4.1.6 turns on knowing.
  given: {perils: [unfit_vehicle, known_fault]}
  expect: {verdict: excluded, clause: "4.1.6"}

- name: A danger kept from the insurer
  working: 4.1.2 names it.
  given: {perils: [self_ignition, undeclared_danger]}
  expect: {verdict: excluded, clause: "4.1.2"}

- name: Scratches on unpacked machinery
  working: 4.13.4 names it.
  given: {perils: [dents, unpacked], cargo: [equipment]}
  expect: {verdict: needs_extra, clause: "4.13.4"}

- name: Mould from damp air
  working: 4.1.1 yields to 4.13.2.
  given: {perils: [temperature, mould]}
  expect: {verdict: needs_extra, clause: "4.13.2"}

- name: Terrorism once bought
  working: 4.13 holds unless the contract says otherwise.
  given: {perils: [terrorism], extras: [terrorism]}
  expect: {verdict: covered, clause: "4.13.1(г)"}

- name: A fallen tree under B
  working: 3.3.1 does not name it.
  given: {perils: [falling_object], cover: particular_average}
  expect: {verdict: adjuster, clause: "3.3"}

- name: A seized truck
  working: 4.13.1(а) names it.
  given: {perils: [hijacking, seized]}
  expect: {verdict: needs_extra, clause: "4.13.1(а)"}

- name: A truck taken in a robbery
  working: It may be robbery or capture.
  given: {perils: [hijacking, robbery]}
  expect: {verdict: adjuster, clause: "4.13.1(а)"}

- name: Court fees
  working: 4.3.1 names them.
  given: {perils: [court_costs]}
  expect: {verdict: excluded, clause: "4.3.1"}

- name: Assessing the loss
  working: 3.6.2 repays it.
  given: {perils: [expert_costs]}
  expect: {verdict: covered, clause: "3.6.2"}

