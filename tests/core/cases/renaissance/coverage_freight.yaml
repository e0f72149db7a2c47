- name: A no-show needs its own risk in the policy
  working: Financial risks are insured apart from the cargo (3.1).
  given: {perils: [no_truck], extras: []}
  expect: {verdict: needs_extra, clause: "3.2.1", extras_needed: [no_truck]}

- name: A no-show is covered when the policy lists it
  working: It is the insured event of 3.2.1.
  given: {perils: [no_truck], extras: [no_truck]}
  expect: {verdict: covered, clause: "3.2.1"}

- name: A late truck needs its own risk in the policy
  working: Financial risks are insured apart from the cargo (3.1).
  given: {perils: [late_truck], extras: []}
  expect: {verdict: needs_extra, clause: "3.2.2", extras_needed: [late_truck]}

- name: A late truck is covered when the policy lists it
  working: It is the insured event of 3.2.2.
  given: {perils: [late_truck], extras: [late_truck]}
  expect: {verdict: covered, clause: "3.2.2"}

- name: A late delivery needs its own risk in the policy
  working: Financial risks are insured apart from the cargo (3.1).
  given: {perils: [delay], extras: []}
  expect: {verdict: needs_extra, clause: "3.2.3", extras_needed: [late_delivery]}

- name: A late delivery is covered when the policy lists it
  working: It is the insured event of 3.2.3.
  given: {perils: [delay], extras: [late_delivery]}
  expect: {verdict: covered, clause: "3.2.3"}

- name: One financial risk does not bring another
  working: Each is a risk of its own (3.2).
  given: {perils: [delay], extras: [no_truck, late_truck]}
  expect: {verdict: needs_extra, clause: "3.2.3"}

- name: An unfit truck is a no-show
  working: 3.2.1 counts it as not supplied.
  given: {perils: [unfit_vehicle, no_truck], extras: [no_truck]}
  expect: {verdict: covered, clause: "3.2.1"}

- name: The age of the goods does not touch a delay
  working: 2.3.1 is about harm to the cargo.
  given: {perils: [delay], cargo: [equipment, aged], extras: [late_delivery]}
  expect: {verdict: covered, clause: "3.2.3"}

- name: A delay in a storm goes to the adjuster
  working: Force majeure is excluded (3.3), and that needs judgement.
  given: {perils: [delay, storm], extras: [late_delivery]}
  expect: {verdict: adjuster, clause: "3.3"}

- name: Food spoilt by a delay is excluded
  working: 3.3 excludes harm to the cargo, and 2.3.2 rot.
  given: {perils: [delay, inherent_vice], extras: [late_delivery]}
  expect: {verdict: excluded, clause: "3.3"}

- name: Insuring delay does not settle damage
  working: 3.3 leaves harm to the cargo to section 2.
  given: {perils: [delay, damage], extras: [late_delivery]}
  expect: {verdict: adjuster, clause: "3.3"}

- name: A delay with a theft turns on whether any cargo came
  working: Nothing is paid for delay if the whole cargo is lost (3.3).
  given: {perils: [theft, delay], extras: [late_delivery]}
  expect: {verdict: adjuster, clauses: ["3.3"]}
