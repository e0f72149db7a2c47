- name: Destruction by storm
  working: Storm is listed for total loss.
  given: {cover: wreck_only, perils: [storm], extent: destroyed}
  expect: {verdict: covered, clause: "3.2.3(а)"}

- name: Damage by storm
  working: Storm is not listed for damage.
  given: {cover: wreck_only, perils: [storm], extent: damaged}
  expect: {verdict: excluded, clause: "3.2.3(г)"}

- name: A storm of unknown effect
  working: It turns on whether the cargo perished.
  given: {cover: wreck_only, perils: [storm]}
  expect: {verdict: adjuster, clause: "3.2.3(а)"}

- name: A missing vehicle
  working: It is listed.
  given: {cover: wreck_only, perils: [vehicle_missing]}
  expect: {verdict: covered, clause: "3.2.3(б)"}

- name: Destruction in loading
  working: It is listed for total loss.
  given: {cover: wreck_only, perils: [loading_accident], extent: destroyed}
  expect: {verdict: covered, clause: "3.2.3(в)"}

- name: Damage in loading
  working: It is not listed for damage.
  given: {cover: wreck_only, perils: [loading_accident], extent: damaged}
  expect: {verdict: excluded, clause: "3.2.3(г)"}

- name: Damage in a collision
  working: It is listed for damage.
  given: {cover: wreck_only, perils: [collision], extent: damaged}
  expect: {verdict: covered, clause: "3.2.3(г)"}

- name: Overturning alone
  working: It is not named, but may be a wreck.
  given: {cover: wreck_only, perils: [overturn]}
  expect: {verdict: adjuster, clause: "3.2.3(г)"}

- name: Overturning after a collision
  working: Collision is listed for damage.
  given: {cover: wreck_only, perils: [collision, overturn], extent: damaged}
  expect: {verdict: covered, clause: "3.2.3(г)"}

- name: General average
  working: This list alone omits it.
  given: {cover: wreck_only, perils: [general_average]}
  expect: {verdict: excluded, clause: "3.2.3"}

- name: Destruction by earthquake
  working: It is taken out by name.
  given: {cover: wreck_only, perils: [earthquake], extent: destroyed}
  expect: {verdict: excluded, clause: "3.6(а)"}

- name: Robbery
  working: The cargo is undelivered, and the cause is not listed.
  given: {cover: wreck_only, perils: [robbery]}
  expect: {verdict: excluded, clause: "3.6(д)"}

- name: Damage in a wreck is covered though a storm caused the wreck
  working: 3.2.3(г) pays for damage after a wreck, whatever led to it.
  given: {cover: wreck_only, extent: damaged, perils: [storm, wreck]}
  expect: {verdict: covered, clauses: ["3.2.3(г)"]}

- name: Damage by a fire that lightning started is covered
  working: 3.2.3(г) pays for damage by fire on the vehicle.
  given: {cover: wreck_only, extent: damaged, perils: [lightning, fire]}
  expect: {verdict: covered, clauses: ["3.2.3(г)"]}

- name: Cargo destroyed when a storm overturns the vehicle is covered
  working: Destruction by a storm is listed (3.2.3(а)).
  given: {cover: wreck_only, extent: destroyed, perils: [storm, overturn]}
  expect: {verdict: covered, clauses: ["3.2.3(а)"]}

- name: Cargo destroyed by another's loaders is covered
  working: 3.2.3(в) does not ask who caused the accident.
  given: {cover: wreck_only, extent: destroyed, perils: [loading_accident, third_party_negligence]}
  expect: {verdict: covered, clauses: ["3.2.3(в)"]}
