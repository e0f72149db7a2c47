- name: Damage pays the loss
  working: Fully insured, with no franchise (12.3(в)).
  given: {sum_insured: 1000000, loss: 120000}
  expect: {payout: "120000.00", clause: "12.3(в)"}

- name: Underinsurance pays in proportion
  working: 120,000 x 800,000 / 1,000,000 (4.4).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 120000}
  expect: {payout: "96000.00", clauses: ["4.4"]}

- name: The proportion is rounded once
  working: 100,000 x 2 / 3 = 66,666.666...
  given: {sum_insured: 200000, cargo_value: 300000, loss: 100000}
  expect: {payout: "66666.67"}

- name: A loss equal to a conditional franchise pays nothing
  working: 5% of 1,000,000 is 50,000, and the loss does not exceed it (5.1).
  given: {sum_insured: 1000000, loss: 50000, franchise: {kind: conditional, percent: 5}}
  expect: {payout: "0.00"}

- name: A kopeck above a conditional franchise pays in full
  working: 50,000.01 exceeds 50,000 (5.1).
  given: {sum_insured: 1000000, loss: 50000.01, franchise: {kind: conditional, percent: 5}}
  expect: {payout: "50000.01"}

- name: A conditional franchise is compared before the proportion
  working: 45,000 exceeds 5% of 800,000, so 45,000 x 0.8 is paid.
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss: 45000
    franchise: {kind: conditional, percent: 5}
  expect: {payout: "36000.00"}

- name: A loss equal to an unconditional franchise pays nothing
  working: 50,000 - 50,000 (5.1).
  given: {sum_insured: 1000000, loss: 50000, franchise: {kind: unconditional, percent: 5}}
  expect: {payout: "0.00"}

- name: A kopeck above an unconditional franchise pays a kopeck
  working: 50,000.01 - 50,000 (5.1).
  given: {sum_insured: 1000000, loss: 50000.01, franchise: {kind: unconditional, percent: 5}}
  expect: {payout: "0.01"}

- name: An unconditional franchise follows the proportion
  working: 200,000 x 0.8 - 5% of 800,000.
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss: 200000
    franchise: {kind: unconditional, percent: 5}
  expect: {payout: "120000.00"}

- name: A total loss takes no second proportion
  working: 800,000 - 50,000 of salvage (12.3(а)).
  given: {loss_kind: total_loss, sum_insured: 800000, cargo_value: 1000000, salvage: 50000}
  expect: {payout: "750000.00", clause: "12.3(а)"}

- name: Overinsurance pays only the value
  working: The sum above 700,000 is void (4.5).
  given: {loss_kind: total_loss, sum_insured: 1000000, cargo_value: 700000}
  expect: {payout: "700000.00", clauses: ["4.5"]}

- name: Theft of a part
  working: 300,000 x 0.8 (12.1, 4.4).
  given: {loss_kind: theft, sum_insured: 800000, cargo_value: 1000000, loss: 300000}
  expect: {payout: "240000.00", clause: "12.1"}

- name: Theft of the whole
  working: 1,000,000 x 0.8 (12.1, 4.4).
  given: {loss_kind: theft, sum_insured: 800000, cargo_value: 1000000}
  expect: {payout: "800000.00"}

- name: A repair dearer than the cargo pays the sum insured
  working: 12.7 caps the payout.
  given: {sum_insured: 1000000, loss: 1000000.01}
  expect: {payout: "1000000.00", clauses: ["12.7"]}

- name: What the culprit paid is deducted
  working: 120,000 - 20,000 (13.5(в)).
  given: {sum_insured: 1000000, loss: 120000, recovered: 20000}
  expect: {payout: "100000.00", clauses: ["13.5(в)"]}

- name: A loss that the culprit made good pays nothing
  working: 120,000 - 150,000 is below zero (13.5(в)).
  given: {sum_insured: 1000000, loss: 120000, recovered: 150000}
  expect: {payout: "0.00"}

- name: Wear is not deducted
  working: 12.3 has no such deduction.
  given: {sum_insured: 1000000, loss: 120000, age_years: 6}
  expect: {payout: "120000.00"}

- name: Other insurance within the value changes nothing
  working: 800,000 + 200,000 is the value, so 100,000 x 0.8 (4.4).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 100000, other_insurance: 200000}
  expect: {payout: "80000.00"}

- name: Other insurance above the value shares the loss
  working: 100,000 x 800,000 / 1,600,000 (ГК 951).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 100000, other_insurance: 800000}
  expect: {payout: "50000.00", clauses: [ГК 951]}

- name: Mitigation is repaid in proportion, even above the sum
  working: 800,000 + 50,000 x 0.8 (10.6(б), ГК 962).
  given:
    loss_kind: total_loss
    sum_insured: 800000
    cargo_value: 1000000
    costs: {mitigation: 50000}
  expect: {payout: "840000.00"}

- name: A survey and general average are repaid in proportion
  working: >-
    (100,000 + 10,000 + 40,000) x 0.8 (3.2.1, 12.7).
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss: 100000
    costs: {survey: 10000, general_average: 40000}
  expect: {payout: "120000.00"}

- name: Investigation and court costs need their extras
  working: Neither is in the contract (12.2, 12.5).
  given: {sum_insured: 1000000, loss: 100000, costs: {investigation: 5000, court: 30000}}
  expect: {payout: "100000.00"}

- name: Investigation costs are repaid as spent
  working: 100,000 x 0.8 + 5,000 (12.5).
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss: 100000
    extras: [investigation_costs]
    costs: {investigation: 5000}
  expect: {payout: "85000.00"}

- name: Court costs that just fit the sum are repaid
  working: 970,000 + 30,000 (3.3(б)).
  given: {sum_insured: 1000000, loss: 970000, extras: [court_costs], costs: {court: 30000}}
  expect: {payout: "1000000.00"}

- name: Court costs stop at the sum insured
  working: Only 10,000 of the 30,000 fits (3.3(б)).
  given: {sum_insured: 1000000, loss: 990000, extras: [court_costs], costs: {court: 30000}}
  expect: {payout: "1000000.00"}

- name: Late delivery pays nothing
  working: Delay is excluded.
  given: {loss_kind: late_delivery, freight: 80000, delay_minutes: 600}
  expect: {payout: "0.00", clause: "3.5(л)"}

- name: General average is repaid under particular average
  working: 100,000 + 40,000 (3.2.2(и)).
  given:
    {cover: particular_average, sum_insured: 1000000, cargo_value: 1000000, loss: 100000,
    costs: {general_average: 40000}}
  expect: {payout: "140000.00"}

- name: General average is not repaid under wreck only
  working: 3.2.3 does not list it.
  given:
    {cover: wreck_only, sum_insured: 1000000, cargo_value: 1000000, loss: 100000,
    costs: {general_average: 40000}}
  expect: {payout: "100000.00"}

- name: A destroyed part is its lost value, then the proportion
  working: (250,000 - 50,000) x 0.8 (12.1, 12.7).
  given:
    {sum_insured: 800000, cargo_value: 1000000, loss: 250000, salvage: 50000,
    part_destroyed: true}
  expect: {payout: "160000.00", clause: "12.1"}
