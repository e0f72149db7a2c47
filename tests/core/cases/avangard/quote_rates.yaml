- name: All risks in a hold
  working: 1,000,000 x 1.36% x 0.97 x 1.08 x 0.95 = 13,534.99.
  given:
    sum_insured: 1000000
    cover: all_risks
    mode: water_hold
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "13534.99"}

- name: All risks on deck
  working: 1,000,000 x 1.40% x 0.97 x 1.08 x 0.95 = 13,933.08.
  given:
    sum_insured: 1000000
    cover: all_risks
    mode: water_deck
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "13933.08"}

- name: All risks by rail
  working: 1,000,000 x 3.53% x 0.97 x 1.08 x 0.95 = 35,131.27.
  given: {sum_insured: 1000000, cover: all_risks, mode: rail, cargo: [general], high_season: false}
  expect: {status: priced, premium: "35131.27"}

- name: All risks by road
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 = 39,808.80.
  given: {sum_insured: 1000000, cover: all_risks, mode: road, cargo: [general], high_season: false}
  expect: {status: priced, premium: "39808.80"}

- name: All risks by mixed transport
  working: 1,000,000 x 2.35% x 0.97 x 1.08 x 0.95 = 23,387.67.
  given: {sum_insured: 1000000, cover: all_risks, mode: mixed, cargo: [general], high_season: false}
  expect: {status: priced, premium: "23387.67"}

- name: All risks by air
  working: 1,000,000 x 3.13% x 0.97 x 1.08 x 0.95 = 31,150.39.
  given: {sum_insured: 1000000, cover: all_risks, mode: air, cargo: [general], high_season: false}
  expect: {status: priced, premium: "31150.39"}

- name: Particular average in a hold
  working: 1,000,000 x 0.45% x 0.97 x 1.08 x 0.95 = 4,478.49.
  given:
    sum_insured: 1000000
    cover: particular_average
    mode: water_hold
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "4478.49"}

- name: Particular average on deck
  working: 1,000,000 x 0.90% x 0.97 x 1.08 x 0.95 = 8,956.98.
  given:
    sum_insured: 1000000
    cover: particular_average
    mode: water_deck
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "8956.98"}

- name: Particular average by rail
  working: 1,000,000 x 2.40% x 0.97 x 1.08 x 0.95 = 23,885.28.
  given:
    sum_insured: 1000000
    cover: particular_average
    mode: rail
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "23885.28"}

- name: Particular average by road
  working: 1,000,000 x 1.45% x 0.97 x 1.08 x 0.95 = 14,430.69.
  given:
    sum_insured: 1000000
    cover: particular_average
    mode: road
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "14430.69"}

- name: Particular average by mixed transport
  working: 1,000,000 x 1.75% x 0.97 x 1.08 x 0.95 = 17,416.35.
  given:
    sum_insured: 1000000
    cover: particular_average
    mode: mixed
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "17416.35"}

- name: Particular average by air
  working: 1,000,000 x 2.65% x 0.97 x 1.08 x 0.95 = 26,373.33.
  given:
    sum_insured: 1000000
    cover: particular_average
    mode: air
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "26373.33"}

- name: Wreck only in a hold
  working: 1,000,000 x 0.40% x 0.97 x 1.08 x 0.95 = 3,980.88.
  given:
    sum_insured: 1000000
    cover: wreck_only
    mode: water_hold
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "3980.88"}

- name: Wreck only on deck
  working: 1,000,000 x 0.70% x 0.97 x 1.08 x 0.95 = 6,966.54.
  given:
    sum_insured: 1000000
    cover: wreck_only
    mode: water_deck
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "6966.54"}

- name: Wreck only by rail
  working: 1,000,000 x 1.35% x 0.97 x 1.08 x 0.95 = 13,435.47.
  given: {sum_insured: 1000000, cover: wreck_only, mode: rail, cargo: [general], high_season: false}
  expect: {status: priced, premium: "13435.47"}

- name: Wreck only by road
  working: 1,000,000 x 1.40% x 0.97 x 1.08 x 0.95 = 13,933.08.
  given: {sum_insured: 1000000, cover: wreck_only, mode: road, cargo: [general], high_season: false}
  expect: {status: priced, premium: "13933.08"}

- name: Wreck only by mixed transport
  working: 1,000,000 x 1.55% x 0.97 x 1.08 x 0.95 = 15,425.91.
  given:
    sum_insured: 1000000
    cover: wreck_only
    mode: mixed
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "15425.91"}

- name: Wreck only by air
  working: 1,000,000 x 2.50% x 0.97 x 1.08 x 0.95 = 24,880.50.
  given: {sum_insured: 1000000, cover: wreck_only, mode: air, cargo: [general], high_season: false}
  expect: {status: priced, premium: "24880.50"}

- name: Investigation costs in a hold add their rate
  working: 1,000,000 x (1.36 + 0.22)% x 0.97 x 1.08 x 0.95 = 15,724.48.
  given:
    sum_insured: 1000000
    mode: water_hold
    extras: [investigation_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "15724.48"}

- name: Investigation costs on deck add their rate
  working: 1,000,000 x (1.40 + 0.22)% x 0.97 x 1.08 x 0.95 = 16,122.56.
  given:
    sum_insured: 1000000
    mode: water_deck
    extras: [investigation_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "16122.56"}

- name: Investigation costs by rail add their rate
  working: 1,000,000 x (3.53 + 0.24)% x 0.97 x 1.08 x 0.95 = 37,519.79.
  given:
    sum_insured: 1000000
    mode: rail
    extras: [investigation_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "37519.79"}

- name: Investigation costs by road add their rate
  working: 1,000,000 x (4.00 + 0.25)% x 0.97 x 1.08 x 0.95 = 42,296.85.
  given:
    sum_insured: 1000000
    mode: road
    extras: [investigation_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "42296.85"}

- name: Investigation costs by mixed transport add their rate
  working: 1,000,000 x (2.35 + 0.27)% x 0.97 x 1.08 x 0.95 = 26,074.76.
  given:
    sum_insured: 1000000
    mode: mixed
    extras: [investigation_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "26074.76"}

- name: Investigation costs by air add their rate
  working: 1,000,000 x (3.13 + 0.23)% x 0.97 x 1.08 x 0.95 = 33,439.39.
  given:
    sum_insured: 1000000
    mode: air
    extras: [investigation_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "33439.39"}

- name: Court costs in a hold add their rate
  working: 1,000,000 x (1.36 + 0.06)% x 0.97 x 1.08 x 0.95 = 14,132.12.
  given:
    sum_insured: 1000000
    mode: water_hold
    extras: [court_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "14132.12"}

- name: Court costs on deck add their rate
  working: 1,000,000 x (1.40 + 0.06)% x 0.97 x 1.08 x 0.95 = 14,530.21.
  given:
    sum_insured: 1000000
    mode: water_deck
    extras: [court_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "14530.21"}

- name: Court costs by rail add their rate
  working: 1,000,000 x (3.53 + 0.08)% x 0.97 x 1.08 x 0.95 = 35,927.44.
  given:
    sum_insured: 1000000
    mode: rail
    extras: [court_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "35927.44"}

- name: Court costs by road add their rate
  working: 1,000,000 x (4.00 + 0.09)% x 0.97 x 1.08 x 0.95 = 40,704.50.
  given:
    sum_insured: 1000000
    mode: road
    extras: [court_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "40704.50"}

- name: Court costs by mixed transport add their rate
  working: 1,000,000 x (2.35 + 0.10)% x 0.97 x 1.08 x 0.95 = 24,382.89.
  given:
    sum_insured: 1000000
    mode: mixed
    extras: [court_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "24382.89"}

- name: Court costs by air add their rate
  working: 1,000,000 x (3.13 + 0.10)% x 0.97 x 1.08 x 0.95 = 32,145.61.
  given:
    sum_insured: 1000000
    mode: air
    extras: [court_costs]
    cargo: [general]
    high_season: false
  expect: {status: priced, premium: "32145.61"}
