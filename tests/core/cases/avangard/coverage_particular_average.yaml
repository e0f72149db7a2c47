- name: Storm damage
  working: Storm is listed for any extent.
  given: {cover: particular_average, perils: [storm], extent: damaged}
  expect: {verdict: covered, clause: "3.2.2(а)"}

- name: Explosion
  working: It is listed.
  given: {cover: particular_average, perils: [explosion]}
  expect: {verdict: covered, clause: "3.2.2(б)"}

- name: Collision
  working: It is listed.
  given: {cover: particular_average, perils: [collision]}
  expect: {verdict: covered, clause: "3.2.2(в)"}

- name: Overturning
  working: The item is read for any vehicle.
  given: {cover: particular_average, perils: [overturn], mode: road}
  expect: {verdict: covered, clause: "3.2.2(г)"}

- name: A fallen bridge
  working: It is listed.
  given: {cover: particular_average, perils: [bridge_collapse]}
  expect: {verdict: covered, clause: "3.2.2(д)"}

- name: Ice
  working: It is listed.
  given: {cover: particular_average, perils: [ice]}
  expect: {verdict: covered, clause: "3.2.2(е)"}

- name: Sea water
  working: It is listed.
  given: {cover: particular_average, perils: [sea_water]}
  expect: {verdict: covered, clause: "3.2.2(ж)"}

- name: Firefighting
  working: It is listed.
  given: {cover: particular_average, perils: [rescue_measures]}
  expect: {verdict: covered, clause: "3.2.2(з)"}

- name: Jettison from a hold
  working: It is general average.
  given: {cover: particular_average, perils: [jettison], mode: water_hold}
  expect: {verdict: covered, clause: "3.2.2(и)"}

- name: Jettison from the deck
  working: Deck cargo is taken out.
  given: {cover: particular_average, perils: [jettison], mode: water_deck}
  expect: {verdict: excluded, clause: "3.6(г)"}

- name: Cargo washed off in a storm
  working: The exclusion is the more specific rule.
  given: {cover: particular_average, perils: [storm, washed_overboard]}
  expect: {verdict: excluded, clause: "3.6(г)"}

- name: A missing vehicle
  working: It is listed.
  given: {cover: particular_average, perils: [vehicle_missing]}
  expect: {verdict: covered, clause: "3.2.2(к)"}

- name: A dropped pallet
  working: It is listed.
  given: {cover: particular_average, perils: [loading_accident]}
  expect: {verdict: covered, clause: "3.2.2(л)"}

- name: A collapsed loading ramp
  working: Faulty loading structures are taken out.
  given: {cover: particular_average, perils: [loading_accident, loading_equipment]}
  expect: {verdict: excluded, clause: "3.6(ж)"}

- name: Arson by strangers
  working: Fire is listed, whoever set it.
  given: {cover: particular_average, perils: [malicious_damage, fire]}
  expect: {verdict: covered, clause: "3.2.2"}

- name: Earthquake
  working: 3.6 takes it out of the disasters in 3.2.2(а).
  given: {cover: particular_average, perils: [earthquake]}
  expect: {verdict: excluded, clause: "3.6(а)"}

- name: Rain
  working: It is taken out by name.
  given: {cover: particular_average, perils: [rain]}
  expect: {verdict: excluded, clause: "3.6(б)"}

- name: Spoilt packaging
  working: It is taken out by name.
  given: {cover: particular_average, perils: [packaging_damage]}
  expect: {verdict: excluded, clause: "3.6(в)"}

- name: Theft
  working: It is taken out by name.
  given: {cover: particular_average, perils: [burglary]}
  expect: {verdict: excluded, clause: "3.6(д)"}

- name: Hard braking
  working: It is not in the list.
  given: {cover: particular_average, perils: [road_shock]}
  expect: {verdict: excluded, clause: "3.2.2"}

- name: Hard braking that ends in a collision
  working: The collision is listed, and the jolt is part of it.
  given: {cover: particular_average, perils: [road_shock, collision]}
  expect: {verdict: covered, clause: "3.2.2(в)"}

- name: A loading accident caused by another's loaders is covered
  working: 3.2.2(л) does not ask who caused the accident.
  given: {cover: particular_average, perils: [loading_accident, third_party_negligence]}
  expect: {verdict: covered, clauses: ["3.2.2(л)"]}

- name: A jolt when a bridge gives way is covered
  working: A collapsing bridge is a listed cause (3.2.2(д)).
  given: {cover: particular_average, perils: [bridge_collapse, road_shock]}
  expect: {verdict: covered, clauses: ["3.2.2(д)"]}
