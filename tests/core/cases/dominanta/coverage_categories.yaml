- name: A covers theft
  working: Any cause not excluded is covered (3.2).
  given: {cover: all_risks, perils: [theft]}
  expect: {verdict: covered, clause: "3.2"}

- name: A covers rain
  working: Any cause not excluded is covered (3.2).
  given: {cover: all_risks, perils: [rain]}
  expect: {verdict: covered, clause: "3.2"}

- name: A covers a dropped load
  working: Any cause not excluded is covered (3.2).
  given: {cover: all_risks, perils: [loading_accident, breakage]}
  expect: {verdict: covered, clause: "3.2"}

- name: A covers a missing truck
  working: Loss of any kind is covered (3.2).
  given: {cover: all_risks, perils: [vehicle_missing]}
  expect: {verdict: covered, clause: "3.2"}

- name: Damage of unknown cause needs an adjuster
  working: The cause may be an excluded one (3.2).
  given: {cover: all_risks, perils: [damage]}
  expect: {verdict: adjuster, clause: "3.2"}

- name: B covers fire
  working: It is listed (3.3.1(а)).
  given: {cover: particular_average, perils: [fire]}
  expect: {verdict: covered, clause: "3.3.1(а)"}

- name: B covers a flood
  working: Natural disasters are listed (3.3.1(б)).
  given: {cover: particular_average, perils: [flood]}
  expect: {verdict: covered, clause: "3.3.1(б)"}

- name: B covers a collision caused by another driver
  working: Collisions are listed, whoever is at fault (3.3.1(в)).
  given: {cover: particular_average, perils: [collision, third_party_negligence]}
  expect: {verdict: covered, clause: "3.3.1(в)"}

- name: B leaves a bare overturn to an adjuster
  working: Only C names overturning (3.3.1(в)).
  given: {cover: particular_average, perils: [overturn]}
  expect: {verdict: adjuster, clause: "3.3.1(в)"}

- name: B covers an overturn after a collision
  working: The collision is listed (3.3.1(в)).
  given: {cover: particular_average, perils: [collision, overturn]}
  expect: {verdict: covered, clause: "3.3.1(в)"}

- name: C covers an overturn, even if the cargo is only damaged
  working: It is listed for damage too (3.4.1(в)).
  given: {cover: wreck_only, perils: [overturn], extent: damaged}
  expect: {verdict: covered, clause: "3.4.1(в)"}

- name: C covers damage by a natural disaster
  working: It is listed for damage too (3.4.1(б)).
  given: {cover: wreck_only, perils: [earthquake], extent: damaged}
  expect: {verdict: covered, clause: "3.4.1(б)"}

- name: B covers sea water
  working: It is listed (3.3.1(д)).
  given: {cover: particular_average, perils: [sea_water]}
  expect: {verdict: covered, clause: "3.3.1(д)"}

- name: C does not cover sea water
  working: It is not listed (3.4).
  given: {cover: wreck_only, perils: [sea_water]}
  expect: {verdict: excluded, clause: "3.4"}

- name: C covers sea water after stranding
  working: Stranding is listed (3.4.1(в)).
  given: {cover: wreck_only, perils: [stranding, sea_water]}
  expect: {verdict: covered, clause: "3.4.1(в)"}

- name: B covers a loading accident
  working: It is listed (3.3.1(ж)).
  given: {cover: particular_average, perils: [loading_accident]}
  expect: {verdict: covered, clause: "3.3.1(ж)"}

- name: C needs an extra for loading
  working: The contract may add it (3.4.3).
  given: {cover: wreck_only, perils: [loading_accident]}
  expect: {verdict: needs_extra, clause: "3.4.3", extras_needed: [loading]}

- name: C covers loading once bought
  working: The contract added it (3.4.3).
  given: {cover: wreck_only, perils: [loading_accident], extras: [loading]}
  expect: {verdict: covered, clause: "3.4.3"}

- name: B does not cover hard braking
  working: It is not listed (3.3).
  given: {cover: particular_average, perils: [road_shock]}
  expect: {verdict: excluded, clause: "3.3"}

- name: C covers a missing vehicle
  working: It is listed (3.4.2).
  given: {cover: wreck_only, perils: [vehicle_missing]}
  expect: {verdict: covered, clause: "3.4.2"}

- name: C covers general average
  working: It is paid under every cover (3.6.1).
  given: {cover: wreck_only, perils: [general_average]}
  expect: {verdict: covered, clause: "3.6.1"}

- name: B does not cover breakage alone
  working: It needs a wreck or a loading accident (3.7.2).
  given: {cover: particular_average, perils: [breakage]}
  expect: {verdict: excluded, clause: "3.7.2"}

- name: B covers breakage in a wreck
  working: A wreck satisfies 3.7.2 (3.3.1(в)).
  given: {cover: particular_average, perils: [wreck, breakage]}
  expect: {verdict: covered, clause: "3.3.1(в)"}

- name: B covers breakage at loading
  working: Loading is covered, which satisfies 3.7.2 (3.3.1(ж)).
  given: {cover: particular_average, perils: [loading_accident, breakage]}
  expect: {verdict: covered, clause: "3.3.1(ж)"}

- name: B does not cover a leak at loading
  working: A leak needs a wreck (3.7.1).
  given: {cover: particular_average, perils: [loading_accident, leakage]}
  expect: {verdict: excluded, clause: "3.7.1"}

- name: Animals lost in a fire under C need an adjuster
  working: It turns on whether the vehicle was lost (3.7).
  given: {cover: wreck_only, perils: [fire, animal_death]}
  expect: {verdict: adjuster, clause: "3.7"}

- name: B needs an extra for rain
  working: It must be named in the contract (3.8.1).
  given: {cover: particular_average, perils: [rain]}
  expect: {verdict: needs_extra, clause: "3.8.1", extras_needed: [rain]}

- name: C needs an extra for soiled packing
  working: It must be named in the contract (3.8.2).
  given: {cover: wreck_only, perils: [packaging_damage]}
  expect: {verdict: needs_extra, clause: "3.8.2", extras_needed: [soiled_packing]}

- name: B needs an extra for robbery
  working: It must be named in the contract (3.8.3).
  given: {cover: particular_average, perils: [robbery]}
  expect: {verdict: needs_extra, clause: "3.8.3", extras_needed: [theft]}

- name: C covers theft once bought
  working: The contract names it (3.8.3).
  given: {cover: wreck_only, perils: [burglary], extras: [theft]}
  expect: {verdict: covered, clause: "3.8.3"}

- name: Bags torn at loading need their own extra under B
  working: It must be named in the contract (3.8.4).
  given: {cover: particular_average, perils: [loading_accident, torn_bags, leakage]}
  expect: {verdict: needs_extra, clause: "3.8.4", extras_needed: [torn_bags]}

- name: B covers jettison from the hold
  working: It is listed (3.3.1(г)).
  given: {cover: particular_average, perils: [jettison], mode: water_hold}
  expect: {verdict: covered, clause: "3.3.1(г)"}

- name: B needs an extra for deck cargo washed off in a storm
  working: It must be named in the contract (3.8.5).
  given: {cover: particular_average, perils: [storm, washed_overboard], mode: water_deck}
  expect: {verdict: needs_extra, clause: "3.8.5", extras_needed: [deck_cargo]}

- name: A covers deck cargo washed off
  working: 3.8 concerns only B and C (3.2).
  given: {cover: all_risks, perils: [washed_overboard], mode: water_deck}
  expect: {verdict: covered, clause: "3.2"}

- name: A burst pipe in a warehouse needs storage cover
  working: Storage is insured only if included, by 4.4 (3.9.2.4).
  given: {cover: all_risks, perils: [plumbing_leak]}
  expect: {verdict: needs_extra, clause: "3.9.2.4", extras_needed: [storage]}

- name: All-risks storage covers a burst pipe
  working: Any cause not excluded is covered (3.9.1).
  given: {cover: all_risks, perils: [plumbing_leak], extras: [storage_all_risks]}
  expect: {verdict: covered, clause: "3.9.1"}

- name: Arson on the vehicle is covered under B
  working: 3.3.1(а) does not ask who started the fire.
  given: {cover: particular_average, perils: [fire, malicious_damage]}
  expect: {verdict: covered, clauses: ["3.3.1(а)"]}

- name: Arson on the vehicle is covered under C
  working: 3.4.1(а) does not ask who started the fire.
  given: {cover: wreck_only, perils: [fire, malicious_damage]}
  expect: {verdict: covered, clauses: ["3.4.1(а)"]}

- name: Sea water does not lift the limit on breakage
  working: Under B breakage is paid only after a wreck or at loading (3.7.2).
  given: {cover: particular_average, perils: [sea_water, breakage]}
  expect: {verdict: adjuster, clauses: ["3.7"]}

- name: Breakage by vandals falls between two clauses
  working: 3.8.3 is bought, but 3.7.2 pays for breakage only after a wreck or at loading.
  given: {cover: particular_average, perils: [vandalism, breakage], extras: [theft]}
  expect: {verdict: adjuster, clauses: ["3.7"]}
