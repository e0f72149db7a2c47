- name: Special conditions take 2 in place of 0.97
  working: 1,000,000 x 4.00% x 2 x 1.08 x 0.95 = 82,080.00.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    special_conditions: true
  expect: {status: priced, premium: "82080.00"}

- name: A guard takes 0.54 in place of 1.08
  working: 1,000,000 x 4.00% x 0.97 x 0.54 x 0.95 = 19,904.40.
  given: {sum_insured: 1000000, mode: road, cargo: [general], high_season: false, guarded: true}
  expect: {status: priced, premium: "19904.40"}

- name: The high season takes 1.05
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 1.05 = 43,999.20.
  given: {sum_insured: 1000000, mode: road, cargo: [general], high_season: true}
  expect: {status: priced, premium: "43999.20"}

- name: By default 31 October is low season
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 = 39,808.80.
  given: {sum_insured: 1000000, mode: road, cargo: [general], departure_on: 2026-10-31}
  expect: {status: priced, premium: "39808.80"}

- name: By default 1 November is high season
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 1.05 = 43,999.20.
  given: {sum_insured: 1000000, mode: road, cargo: [general], departure_on: 2026-11-01}
  expect: {status: priced, premium: "43999.20"}

- name: By default 31 March is high season
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 1.05 = 43,999.20.
  given: {sum_insured: 1000000, mode: road, cargo: [general], departure_on: 2027-03-31}
  expect: {status: priced, premium: "43999.20"}

- name: By default 1 April is low season
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 = 39,808.80.
  given: {sum_insured: 1000000, mode: road, cargo: [general], departure_on: 2027-04-01}
  expect: {status: priced, premium: "39808.80"}

- name: Every coefficient at once is rounded once
  working: 1,234,567.89 x (2.40 + 0.24 + 0.08)% x 0.67 x 2 x 0.54 x 1.05 x 0.86 = 21,941.70.
  given:
    sum_insured: 1234567.89
    cover: particular_average
    mode: rail
    cargo: [cement]
    extras: [investigation_costs, court_costs]
    special_conditions: true
    guarded: true
    high_season: true
    franchise: {kind: conditional, percent: 15}
  expect: {status: priced, premium: "21941.70"}

- name: An individual may insure (1.4)
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 = 39,808.80.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    policyholder: individual
  expect: {status: priced, premium: "39808.80"}

- name: A sum equal to the value stands
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 = 39,808.80.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    cargo_value: 1000000
  expect: {status: priced, premium: "39808.80", no_clauses: ["4.5"]}

- name: A sum a kopeck above the value is cut to it
  working: The excess is void (4.5). 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 = 39,808.80.
  given:
    sum_insured: 1000000.01
    cargo_value: 1000000
    mode: road
    cargo: [general]
    high_season: false
  expect: {sum_insured: 1000000, premium: "39808.80", clauses: ["4.5"]}

- name: Dangerous goods are priced, with the warning to declare them
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 = 39,808.80.
  given: {sum_insured: 1000000, mode: road, cargo: [dangerous], high_season: false}
  expect: {status: priced, premium: "39808.80", clauses: ["3.5(з)"]}

- name: Banned goods are declined
  working: 1.5 needs a lawful interest.
  given: {sum_insured: 1000000, mode: road, cargo: [prohibited], high_season: false}
  expect: {status: declined, clause: "1.5"}

- name: There is no named-perils cover
  working: 3.2 offers three covers only.
  given:
    sum_insured: 1000000
    cover: named_perils
    mode: road
    cargo: [general]
    high_season: false
  expect: {status: declined, premium: none}

- name: A quote warns of the notice of carriage
  working: The insurer must be notified (3.4), and only listed items are paid for (12.7).
  given: {cargo: [general], mode: road, sum_insured: 1000000, high_season: false}
  expect: {status: priced, clauses: ["3.4"]}
