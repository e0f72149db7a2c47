- name: Explosion is covered for old goods
  working: It is named in 2.3.1(а).
  given: {perils: [explosion], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(а)"}

- name: Stranding is covered for old goods
  working: It is named in 2.3.1(б).
  given: {perils: [stranding], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(б)"}

- name: Overturn is covered for old goods
  working: It is named in 2.3.1(в).
  given: {perils: [overturn], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(в)"}

- name: Collision is covered for old goods
  working: It is named in 2.3.1(г).
  given: {perils: [collision], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(г)"}

- name: Earthquake is covered for old goods
  working: It is named in 2.3.1(е).
  given: {perils: [earthquake], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(е)"}

- name: Washed overboard is covered for old goods
  working: It is named in 2.3.1(ж).
  given: {perils: [washed_overboard], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(ж)"}

- name: Jettison is covered for old goods
  working: It is named in 2.3.1(з).
  given: {perils: [jettison], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(з)"}

- name: Sea water is covered for old goods
  working: It is named in 2.3.1(и).
  given: {perils: [sea_water], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(и)"}

- name: Loading accident is covered for old goods
  working: It is named in 2.3.1(к).
  given: {perils: [loading_accident], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(к)"}

- name: Burglary is covered for old goods
  working: It is named in 2.3.1(л).
  given: {perils: [burglary], cargo: [equipment, aged]}
  expect: {verdict: covered, clause: "2.3.1(л)"}

- name: Fraud is covered for old goods
  working: 2.1 counts it as theft, which 2.3.1(л) names.
  given: {perils: [fraud], cargo: [equipment, aged]}
  expect: {verdict: covered}

- name: Flood is excluded for old goods
  working: 2.3.1(е) names natural disasters other than flood.
  given: {perils: [flood], cargo: [equipment, aged]}
  expect: {verdict: excluded, clause: "2.3.1(е)"}

- name: Rain is excluded for old goods
  working: It is not named in 2.3.1.
  given: {perils: [rain], cargo: [equipment, aged]}
  expect: {verdict: excluded, clause: "2.3.1"}

- name: Road shock is excluded for old goods
  working: It is not named in 2.3.1.
  given: {perils: [road_shock], cargo: [equipment, aged]}
  expect: {verdict: excluded, clause: "2.3.1"}

- name: Vandalism is excluded for old goods
  working: It is not named in 2.3.1.
  given: {perils: [vandalism], cargo: [equipment, aged]}
  expect: {verdict: excluded, clause: "2.3.1"}

- name: Refrigeration is excluded for old goods
  working: It is not named in 2.3.1.
  given: {perils: [refrigeration], cargo: [equipment, aged]}
  expect: {verdict: excluded, clause: "2.3.1"}

- name: Used goods under five years are not held to the list
  working: 2.3.1 turns on age alone.
  given: {perils: [flood], cargo: [equipment, used]}
  expect: {verdict: covered, clause: "2.1"}

- name: Old goods that vanished go to the adjuster
  working: They may have been stolen, which 2.3.1(л) names.
  given: {perils: [mysterious_disappearance], cargo: [equipment, aged]}
  expect: {verdict: adjuster}

- name: Dents of unknown cause go to the adjuster
  working: The cause may or may not be named in 2.3.1.
  given: {perils: [dents], cargo: [equipment, aged]}
  expect: {verdict: adjuster, clause: "2.3.1"}

- name: Rain after an overturn goes to the adjuster
  working: 2.3.1(в) names the overturn, which may be the true cause.
  given: {perils: [overturn, rain], cargo: [equipment, aged]}
  expect: {verdict: adjuster}

- name: A cyber attack is not on the list for old goods
  working: 2.3.1 excludes every cause that it does not name.
  given: {perils: [cyber], cargo: [general, aged]}
  expect: {verdict: excluded, clauses: ["2.3.1"]}

- name: The list for old goods does not reach a delay
  working: 2.3.1 is about loss of the cargo, and delay is insured by 3.2.3.
  given: {perils: [seizure, delay], cargo: [general, aged], extras: [late_delivery]}
  expect: {verdict: adjuster}
