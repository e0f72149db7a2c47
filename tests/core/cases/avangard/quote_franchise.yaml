- name: Unconditional franchise of 0%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 1.00 = 39,808.80.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 0}
  expect: {status: priced, premium: "39808.80"}

- name: Unconditional franchise of 5%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.82 = 32,643.22.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 5}
  expect: {status: priced, premium: "32643.22"}

- name: Unconditional franchise of 10%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.71 = 28,264.25.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 10}
  expect: {status: priced, premium: "28264.25"}

- name: Unconditional franchise of 15%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.61 = 24,283.37.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 15}
  expect: {status: priced, premium: "24283.37"}

- name: Unconditional franchise of 20%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.53 = 21,098.66.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 20}
  expect: {status: priced, premium: "21098.66"}

- name: Unconditional franchise of 25%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.45 = 17,913.96.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 25}
  expect: {status: priced, premium: "17913.96"}

- name: Unconditional franchise of 30%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.39 = 15,525.43.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 30}
  expect: {status: priced, premium: "15525.43"}

- name: Unconditional franchise of 35%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.34 = 13,534.99.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 35}
  expect: {status: priced, premium: "13534.99"}

- name: Unconditional franchise of 40%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.29 = 11,544.55.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 40}
  expect: {status: priced, premium: "11544.55"}

- name: Conditional franchise of 0%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 1.00 = 39,808.80.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: conditional, percent: 0}
  expect: {status: priced, premium: "39808.80"}

- name: Conditional franchise of 5%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.94 = 37,420.27.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: conditional, percent: 5}
  expect: {status: priced, premium: "37420.27"}

- name: Conditional franchise of 10%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.92 = 36,624.10.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: conditional, percent: 10}
  expect: {status: priced, premium: "36624.10"}

- name: Conditional franchise of 15%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.86 = 34,235.57.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: conditional, percent: 15}
  expect: {status: priced, premium: "34235.57"}

- name: Conditional franchise of 20%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.84 = 33,439.39.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: conditional, percent: 20}
  expect: {status: priced, premium: "33439.39"}

- name: Conditional franchise of 25%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.79 = 31,448.95.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: conditional, percent: 25}
  expect: {status: priced, premium: "31448.95"}

- name: Conditional franchise of 30%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.71 = 28,264.25.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: conditional, percent: 30}
  expect: {status: priced, premium: "28264.25"}

- name: Conditional franchise of 35%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.65 = 25,875.72.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: conditional, percent: 35}
  expect: {status: priced, premium: "25875.72"}

- name: Conditional franchise of 40%
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.65 = 25,875.72.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: conditional, percent: 40}
  expect: {status: priced, premium: "25875.72"}

- name: A franchise in roubles that is exactly 10% of the sum
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 x 0.71 = 28,264.25.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, amount: 100000}
  expect: {status: priced, premium: "28264.25"}

- name: A franchise of 4.99% is not on the grid
  working: Section 3 of the annex has only 0 to 40% in fives.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 4.99}
  expect: {status: on_request, premium: none, clause: Прил.1 разд.3}

- name: A franchise of 7% is not on the grid
  working: Section 3 of the annex has only 0 to 40% in fives.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 7}
  expect: {status: on_request, premium: none, clause: Прил.1 разд.3}

- name: A franchise of 45% is not on the grid
  working: Section 3 of the annex has only 0 to 40% in fives.
  given:
    sum_insured: 1000000
    mode: road
    cargo: [general]
    high_season: false
    franchise: {kind: unconditional, percent: 45}
  expect: {status: on_request, premium: none, clause: Прил.1 разд.3}
