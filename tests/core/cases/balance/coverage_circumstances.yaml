- name: The client secured the load badly
  working: 5.1.16 names it.
  given: {perils: [poor_securing, own_loading]}
  expect: {verdict: excluded, clause: "5.1.16"}

- name: The carrier secured the load badly
  working: 5.1.16 reaches only the client.
  given: {perils: [poor_securing, carrier_loading]}
  expect: {verdict: covered, clause: "4.2"}

- name: The vault settled
  working: 5.2.1 names it.
  given: {perils: [damage, settling]}
  expect: {verdict: excluded, clause: "5.2.1"}

- name: The vault settled in an earthquake
  working: 5.2.1 spares a sudden outside force.
  given: {perils: [earthquake, settling]}
  expect: {verdict: covered, clause: "4.2"}

- name: Harm from building works
  working: 5.2.4 names it.
  given: {perils: [damage, building_works]}
  expect: {verdict: excluded, clause: "5.2.4"}

- name: Staff theft found a month later
  working: 4.3 allows 72 hours.
  given: {perils: [staff_dishonesty, found_late], extras: [staff_dishonesty]}
  expect: {verdict: excluded, clause: "4.3"}

- name: Harmful substances in store
  working: 5.2.2 names them.
  given: {perils: [contamination, harmful_substance]}
  expect: {verdict: excluded, clause: "5.2.2"}

- name: A light wind at the store
  working: 5.2.4 asks for over 62 km/h.
  given: {perils: [storm, light_wind]}
  expect: {verdict: excluded, clause: "5.2.4"}

- name: A breach of the rules beside gross negligence
  working: 5.1.18 stands however 5.1.6 is judged.
  given: {perils: [gross_negligence, rules_breach, theft]}
  expect: {verdict: excluded, clause: "5.1.18"}

