- name: Fire is covered
  working: All risks are insured (2.1), and 2.3.1 keeps this one even for old goods.
  given: {perils: [fire]}
  expect: {verdict: covered, clause: "2.1"}

- name: Collision is covered
  working: All risks are insured (2.1), and 2.3.1 keeps this one even for old goods.
  given: {perils: [collision]}
  expect: {verdict: covered, clause: "2.1"}

- name: Overturn is covered
  working: All risks are insured (2.1), and 2.3.1 keeps this one even for old goods.
  given: {perils: [overturn]}
  expect: {verdict: covered, clause: "2.1"}

- name: Storm is covered
  working: All risks are insured (2.1), and 2.3.1 keeps this one even for old goods.
  given: {perils: [storm]}
  expect: {verdict: covered, clause: "2.1"}

- name: Theft is covered
  working: All risks are insured (2.1), and 2.3.1 keeps this one even for old goods.
  given: {perils: [theft]}
  expect: {verdict: covered, clause: "2.1"}

- name: Robbery is covered
  working: All risks are insured (2.1), and 2.3.1 keeps this one even for old goods.
  given: {perils: [robbery]}
  expect: {verdict: covered, clause: "2.1"}

- name: Loading accident is covered
  working: All risks are insured (2.1), and 2.3.1 keeps this one even for old goods.
  given: {perils: [loading_accident]}
  expect: {verdict: covered, clause: "2.1"}

- name: Fraud is covered
  working: 2.1 names it.
  given: {perils: [fraud]}
  expect: {verdict: covered, clause: "2.1"}

- name: Theft by fraud is covered
  working: 2.1 names it.
  given: {perils: [fraud, theft]}
  expect: {verdict: covered, clause: "2.1"}

- name: Arson is covered as a fire
  working: No clause excludes a fire set by strangers (2.1).
  given: {perils: [malicious_damage, fire]}
  expect: {verdict: covered, clause: "2.1"}

- name: Flood is covered for newer goods
  working: Only goods of five years or more lose it, by 2.3.1(е).
  given: {perils: [flood]}
  expect: {verdict: covered, clause: "2.1"}

- name: Rain goes to the adjuster
  working: The conditions do not settle it, and leave exclusions to the parent rules (2.1).
  given: {perils: [rain]}
  expect: {verdict: adjuster, clause: "2.1"}

- name: Vermin goes to the adjuster
  working: The conditions do not settle it, and leave exclusions to the parent rules (2.1).
  given: {perils: [vermin]}
  expect: {verdict: adjuster, clause: "2.1"}

- name: Poor packing goes to the adjuster
  working: The conditions do not settle it, and leave exclusions to the parent rules (2.1).
  given: {perils: [poor_packing]}
  expect: {verdict: adjuster, clause: "2.1"}

- name: Shortage sealed goes to the adjuster
  working: The conditions do not settle it, and leave exclusions to the parent rules (2.1).
  given: {perils: [shortage_sealed]}
  expect: {verdict: adjuster, clause: "2.1"}

- name: Damage goes to the adjuster
  working: The conditions do not settle it, and leave exclusions to the parent rules (2.1).
  given: {perils: [damage]}
  expect: {verdict: adjuster, clause: "2.1"}

- name: Nuclear goes to the adjuster
  working: The conditions do not settle it, and leave exclusions to the parent rules (2.1).
  given: {perils: [nuclear]}
  expect: {verdict: adjuster, clause: "2.1"}

- name: An overturn caused by poor securing goes to the adjuster
  working: The parent rules may exclude the root cause (2.1).
  given: {perils: [poor_securing, overturn]}
  expect: {verdict: adjuster, clause: "2.1"}

- name: The policyholder's own arson is excluded
  working: Intent releases the insurer by law.
  given: {perils: [intent, fire]}
  expect: {verdict: excluded, clause: "ГК 963"}

- name: Stolen phones are not covered
  working: They are never insured, whatever the policy says (2.2).
  given: {perils: [theft], cargo: [phones]}
  expect: {verdict: excluded, clause: "2.2"}

- name: Old tobacco that burnt is not covered
  working: 2.3.1(а) does not bring back cargo that 2.2 refuses.
  given: {perils: [fire], cargo: [tobacco, aged]}
  expect: {verdict: excluded, clause: "2.2"}

- name: A missing ship is covered
  working: 2.3.1(д) names ships and aircraft.
  given: {perils: [vehicle_missing], mode: water_hold}
  expect: {verdict: covered, clause: "2.3.1(д)"}

- name: A missing truck goes to the adjuster
  working: 2.3.1(д) leaves trucks out, but the load may have been stolen.
  given: {perils: [vehicle_missing], mode: road}
  expect: {verdict: adjuster, clause: "2.1"}

- name: General average is covered
  working: 2.3.1.1 repays the contribution.
  given: {perils: [general_average]}
  expect: {verdict: covered, clause: "2.3.1.1"}

- name: A breakdown alone is excluded
  working: No accident caused it (2.3.2).
  given: {perils: [malfunction]}
  expect: {verdict: excluded, clause: "2.3.2"}

- name: A breakdown after a collision is covered
  working: A collision lifts the exclusion of 2.3.2.
  given: {perils: [collision, malfunction]}
  expect: {verdict: covered}

- name: A breakdown after a drop is excluded
  working: A drop is not among the events that lift 2.3.2.
  given: {perils: [loading_accident, malfunction]}
  expect: {verdict: excluded, clause: "2.3.2"}

- name: Rotten food is excluded
  working: 2.3.2 excludes it.
  given: {perils: [inherent_vice], cargo: [food]}
  expect: {verdict: excluded, clause: "2.3.2"}

- name: Mould on timber goes to the adjuster
  working: 2.3.2 speaks of food.
  given: {perils: [mould], cargo: [timber]}
  expect: {verdict: adjuster}

- name: Rot after a refrigeration failure is excluded
  working: 2.3.2 makes no exception for the cause.
  given: {perils: [refrigeration, inherent_vice]}
  expect: {verdict: excluded, clause: "2.3.2"}

- name: A refrigeration failure alone goes to the adjuster
  working: 2.3.2 settles only rot, souring and the like.
  given: {perils: [refrigeration]}
  expect: {verdict: adjuster, clause: "2.3.2"}

- name: A broken refrigerator is not a breakdown of the cargo
  working: 2.3.2 excludes failures of the cargo, not of the truck.
  given: {perils: [refrigeration, malfunction]}
  expect: {verdict: adjuster, clause: "2.3.2"}

- name: Medicines spoilt by a refrigeration failure go to the adjuster
  working: 2.3.2 speaks of food.
  given: {perils: [refrigeration, inherent_vice], cargo: [medicines]}
  expect: {verdict: adjuster}

- name: Badly secured mirrors are excluded
  working: 2.3.6 requires a stand and securing, or rigid crates.
  given: {perils: [poor_securing, breakage], cargo: [glassware]}
  expect: {verdict: excluded, clause: "2.3.6"}

- name: Broken mirrors go to the adjuster
  working: It depends on how they were carried (2.3.6).
  given: {perils: [breakage], cargo: [glassware]}
  expect: {verdict: adjuster, clause: "2.3.6"}

- name: A leak from a whole battery is excluded
  working: 2.3.7 excludes it unless the casing is damaged.
  given: {perils: [leakage], cargo: [batteries]}
  expect: {verdict: excluded, clause: "2.3.7"}

- name: A leak from a broken battery goes to the adjuster
  working: 2.3.7 does not apply, and the cause is unknown.
  given: {perils: [leakage, breakage], cargo: [batteries]}
  expect: {verdict: adjuster}

- name: Penalties are excluded
  working: 2.6.16 lists them.
  given: {perils: [indirect_loss]}
  expect: {verdict: excluded, clause: "2.6.16"}

- name: Harm to packing alone is covered
  working: 2.6.18 repays repacking.
  given: {perils: [packaging_damage]}
  expect: {verdict: covered, clause: "2.6.18"}

- name: A fire from fighting is excluded
  working: Combat zones are outside the territory (4).
  given: {perils: [war, fire]}
  expect: {verdict: excluded, clause: "4"}

- name: Looting in a riot is excluded
  working: Zones of unrest are outside the territory (4).
  given: {perils: [riots, robbery]}
  expect: {verdict: excluded, clause: "4"}

- name: Terrorism goes to the adjuster
  working: Section 4 excludes only zones of counter-terrorist operations.
  given: {perils: [terrorism, explosion]}
  expect: {verdict: adjuster, clause: "4"}

- name: A breakdown after a crash carries the need for official proof
  working: 2.3.2 spares it only if the authorities confirm the crash.
  given: {perils: [collision, malfunction]}
  expect: {verdict: covered, clauses: ["2.3.2"]}

- name: A breakdown after a flood carries the need for official proof
  working: A flood is a natural disaster, which the authorities must confirm (2.3.2).
  given: {perils: [flood, malfunction]}
  expect: {verdict: covered, clauses: ["2.3.2"]}

- name: Dents from a fall do not make the breakdown covered
  working: A fall is not among the events of 2.3.2, so the two harms must be told apart.
  given: {perils: [loading_accident, dents, malfunction]}
  expect: {verdict: adjuster, clauses: ["2.3.2"]}

- name: A crash caused by another driver is covered
  working: A collision is covered even for old goods (2.3.1(г)), whoever caused it.
  given: {perils: [collision, third_party_negligence, road_shock]}
  expect: {verdict: covered, clauses: ["2.1"]}

- name: A fall caused by another's loaders is covered
  working: A fall at loading is covered even for old goods (2.3.1(к)).
  given: {perils: [loading_accident, third_party_negligence]}
  expect: {verdict: covered, clauses: ["2.1"]}

- name: The exclusion for spoilt food does not reach bricks
  working: 2.3.2 speaks of food, so other cargo is left to the parent rules.
  given: {perils: [mould], cargo: [brick_ceramics]}
  expect: {verdict: adjuster, no_clauses: ["2.3.2"]}
