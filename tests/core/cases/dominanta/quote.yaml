- name: General cargo has no published price
  working: The annex of base rates is missing, and a tariff is agreed per contract (6.2).
  given: {cargo: [general], sum_insured: 1000000, mode: road}
  expect:
    status: on_request
    premium: none
    sum_insured: 1000000
    clause: "6.2"
    clauses: ["1.5.1"]

- name: An individual may insure general cargo
  working: Individuals are among the policyholders (1.1).
  given: {cargo: [personal_effects], sum_insured: 300000, policyholder: individual}
  expect: {status: on_request}

- name: A sum equal to the value stands
  working: Only an excess is void (5.2).
  given: {cargo: [general], sum_insured: 500000, cargo_value: 500000}
  expect: {sum_insured: 500000, no_clauses: ["5.2"]}

- name: A sum one kopeck over the value is cut
  working: The excess is void (5.2).
  given: {cargo: [general], sum_insured: 500000.01, cargo_value: 500000}
  expect: {sum_insured: 500000, clauses: ["5.2"]}

- name: Unlawful cargo is declined
  working: Only lawful interests are insured (2.1).
  given: {cargo: [prohibited], sum_insured: 100000}
  expect: {status: declined, clause: "2.1"}

- name: There is no named-perils cover for carriage
  working: The covers are 3.2, 3.3 and 3.4.
  given: {cargo: [general], sum_insured: 100000, cover: named_perils}
  expect: {status: declined}

- name: Theft can be added to category B
  working: 3.8.3 is an extra for B and C.
  given: {cargo: [general], sum_insured: 100000, cover: particular_average, extras: [theft]}
  expect: {status: on_request}

- name: Loading can be added to category C
  working: 3.4.3 offers it.
  given: {cargo: [general], sum_insured: 100000, cover: wreck_only, extras: [loading]}
  expect: {status: on_request}

- name: All-risks storage goes with category A
  working: 3.9.1 allows it with 3.2.
  given: {cargo: [general], sum_insured: 100000, extras: [storage_all_risks]}
  expect: {status: on_request}

- name: All-risks storage cannot go with category B
  working: 3.9.1 allows it with 3.2 alone.
  given:
    cargo: [general]
    sum_insured: 100000
    cover: particular_average
    extras: [storage_all_risks]
  expect: {status: declined, clause: "3.9.1"}

- name: Chilled cargo is told of the refrigeration extra
  working: A failed unit is not insured by default (4.13.9).
  given: {cargo: [food, perishable], sum_insured: 100000}
  expect: {clauses: ["4.13.9"]}

- name: Glass under category C is told of the limit on breakage
  working: 3.7.2 applies to B and C.
  given: {cargo: [glassware], sum_insured: 100000, cover: wreck_only}
  expect: {clauses: ["3.7.2"]}

- name: Glass under category A has no such limit
  working: 3.7.2 applies to B and C only.
  given: {cargo: [glassware], sum_insured: 100000}
  expect: {no_clauses: ["3.7.2"]}

- name: A company may insure guarded cash, on the annex's terms
  working: Two escorts (annex 3.5.1) and, by road, an armoured vehicle (annex 3.5.3).
  given: {cargo: [cash], sum_insured: 9000000, mode: road, guarded: true}
  expect:
    status: on_request
    clauses: ["Прил.1 3.5.1", "Прил.1 3.5.3"]
    no_clauses: ["Прил.1 3.5.4"]

- name: Gold by rail needs its own compartment
  working: Annex 3.5.4.
  given: {cargo: [precious_metals], sum_insured: 9000000, mode: rail}
  expect: {clauses: ["Прил.1 3.5.4"], no_clauses: ["Прил.1 3.5.3"]}

- name: An individual may not insure jewellery
  working: Valuables are for legal entities (annex 1.2).
  given: {cargo: [jewellery], sum_insured: 900000, policyholder: individual}
  expect: {status: declined, clause: "Прил.1 1.2"}

- name: An entrepreneur may not insure cash
  working: An entrepreneur is not a legal entity (annex 1.2).
  given: {cargo: [cash], sum_insured: 900000, policyholder: entrepreneur}
  expect: {status: declined, clause: "Прил.1 1.2"}

- name: Unguarded gems are declined
  working: Constant guarding is a condition of cover (annex 3.5.2).
  given: {cargo: [gems], sum_insured: 900000, guarded: false}
  expect: {status: declined, clause: "Прил.1 3.5.2"}

- name: Unguarded general cargo is not declined
  working: The main rules ask for no guard.
  given: {cargo: [general], sum_insured: 900000, guarded: false}
  expect: {status: on_request}

- name: Art goes to an underwriter
  working: The annex refuses it (1.4.2), while the main rules bar no lawful cargo (1.2.1).
  given: {cargo: [art], sum_insured: 900000}
  expect: {status: on_request, clause: "Прил.1 1.4"}

- name: Antique jewellery is declined
  working: Valuables go under the annex, which refuses antiques (1.4.2).
  given: {cargo: [jewellery, antiques], sum_insured: 1000000, mode: road, guarded: true}
  expect: {status: declined, clause: "Прил.1 1.4.2"}

- name: Collectible coins are declined
  working: Annex 1.4.3.
  given: {cargo: [cash, collectibles], sum_insured: 1000000, mode: road, guarded: true}
  expect: {status: declined, clause: "Прил.1 1.4.3"}
