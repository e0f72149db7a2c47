- name: Declined cargo is uninsured against a cause that the text leaves open
  working: Phones are refused (2.2).
  given: {perils: [rain], cargo: [phones]}
  expect: {verdict: excluded, clause: "2.2"}

- name: A load that is only partly declined goes to the adjuster
  working: The equipment is insured (2.1) and the phones are not (2.2).
  given: {perils: [fire], cargo: [phones, equipment]}
  expect: {verdict: adjuster, clauses: ["2.1", "2.2"]}

- name: Bulk takes the whole load with it
  working: Any cargo in bulk is refused (2.2).
  given: {perils: [fire], cargo: [grain, bulk]}
  expect: {verdict: excluded, clause: "2.2"}

- name: Cargo guessed from the story is never refused
  working: The weapons may be the robbers', so a person checks (2.2).
  given: {perils: [robbery], cargo: [weapons], cargo_is_guessed: true}
  expect: {verdict: adjuster, clauses: ["2.1", "2.2"]}

- name: Dangerous goods are not excluded outright
  working: 2.2 spares some of them.
  given: {perils: [collision], cargo: [dangerous]}
  expect: {verdict: covered}

- name: A no-show is insured apart from the cargo
  working: Financial risks may be insured alone (3.1).
  given: {perils: [no_truck], cargo: [phones], extras: [no_truck]}
  expect: {verdict: covered}
