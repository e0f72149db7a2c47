- name: Damage is paid as it is
  working: The actual loss (10.4).
  given: {sum_insured: 1000000, loss: 120000}
  expect: {payout: "120000.00", clause: "10.4"}

- name: Wear is deducted
  working: 120,000 less 20,000 (10.4, 10.6).
  given: {sum_insured: 1000000, loss: 120000, wear: 20000}
  expect: {payout: "100000.00", clauses: ["10.6"]}

- name: Age alone deducts nothing
  working: 10.6 publishes no scale of wear.
  given: {sum_insured: 1000000, loss: 120000, age_years: 7}
  expect: {payout: "120000.00"}

- name: A total loss pays the value less salvage
  working: The actual loss is 1,000,000 less 150,000 (10.4).
  given: {loss_kind: total_loss, sum_insured: 1000000, salvage: 150000}
  expect: {payout: "850000.00"}

- name: An underinsured total loss takes salvage off before the proportion
  working: (1,000,000 - 150,000) x 0.8 (10.4, 6.6).
  given: {loss_kind: total_loss, sum_insured: 800000, cargo_value: 1000000, salvage: 150000}
  expect: {payout: "680000.00"}

- name: Theft of a part pays that part
  working: The actual loss (10.4).
  given: {loss_kind: theft, sum_insured: 1000000, loss: 300000}
  expect: {payout: "300000.00"}

- name: Theft of all of an underinsured load pays the sum insured
  working: 1,000,000 x 0.8 (6.6).
  given: {loss_kind: theft, sum_insured: 800000, cargo_value: 1000000}
  expect: {payout: "800000.00"}

- name: Full insurance has no proportion
  working: The sum is not below the value (6.6).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 500000}
  expect: {payout: "500000.00", no_clauses: ["6.6"]}

- name: A rouble of underinsurance brings the proportion
  working: 500,000 x 999,999 / 1,000,000; 6.6 has no tolerance.
  given: {sum_insured: 999999, cargo_value: 1000000, loss: 500000}
  expect: {payout: "499999.50", clauses: ["6.6"]}

- name: Overinsurance pays only the value
  working: The excess is void (6.5).
  given: {loss_kind: total_loss, sum_insured: 1200000, cargo_value: 1000000}
  expect: {payout: "1000000.00", clauses: ["6.5"]}

- name: The payout stops at the sum insured
  working: The sum insured bounds it (6.1).
  given: {sum_insured: 1000000, loss: 1000001}
  expect: {payout: "1000000.00", clauses: ["6.1"]}

- name: A loss equal to a conditional franchise pays nothing
  working: 5% of 1,000,000 is 50,000, and the loss does not exceed it (6.7, 6.8).
  given: {sum_insured: 1000000, loss: 50000, franchise: {kind: conditional, percent: 5}}
  expect: {payout: "0.00", clauses: ["6.8"]}

- name: A kopeck over a conditional franchise pays in full
  working: The loss exceeds 50,000 (6.8).
  given: {sum_insured: 1000000, loss: 50000.01, franchise: {kind: conditional, percent: 5}}
  expect: {payout: "50000.01"}

- name: A loss equal to an unconditional franchise pays nothing
  working: 50,000 less 50,000 (6.8).
  given: {sum_insured: 1000000, loss: 50000, franchise: {kind: unconditional, amount: 50000}}
  expect: {payout: "0.00"}

- name: A kopeck over an unconditional franchise pays the kopeck
  working: 50,000.01 less 50,000 (6.8).
  given: {sum_insured: 1000000, loss: 50000.01, franchise: {kind: unconditional, amount: 50000}}
  expect: {payout: "0.01"}

- name: A franchise of no stated kind is unconditional
  working: 120,000 less 50,000 (6.8).
  given: {sum_insured: 1000000, loss: 120000, franchise: {amount: 50000}}
  expect: {payout: "70000.00"}

- name: A conditional franchise is compared with the loss before the proportion
  working: 45,000 exceeds 5% of 800,000; 45,000 x 0.8 is 36,000 (6.6, 6.8).
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss: 45000
    franchise: {kind: conditional, percent: 5}
  expect: {payout: "36000.00"}

- name: Proportion, franchise and recovery together
  working: 500,000 x 0.8, less 1% of 800,000, less 100,000 (6.6, 6.8, 10.17).
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss: 500000
    franchise: {kind: unconditional, percent: 1}
    recovered: 100000
  expect: {payout: "292000.00", clauses: ["10.17"]}

- name: A recovery above the payout leaves nothing
  working: Only the difference is paid (10.17).
  given: {sum_insured: 1000000, loss: 100000, recovered: 100001}
  expect: {payout: "0.00"}

- name: Double insurance pays this contract's share
  working: The sums total 1,500,000 on a value of 1,000,000; 300,000 x 2/3 (6.5).
  given: {sum_insured: 1000000, cargo_value: 1000000, other_insurance: 500000, loss: 300000}
  expect: {payout: "200000.00", clauses: ["6.5"]}

- name: Rescue costs are repaid in proportion
  working: (100,000 + 10,000) x 0.8 (6.6, Civil Code 962).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 100000, costs: {mitigation: 10000}}
  expect: {payout: "88000.00", clauses: [ГК 962]}

- name: Rescue costs may exceed the sum insured
  working: 1,000,000 plus 30,000 (Civil Code 962).
  given: {loss_kind: total_loss, sum_insured: 1000000, costs: {mitigation: 30000}}
  expect: {payout: "1030000.00"}

- name: Late delivery pays nothing
  working: Delay is excluded (5.1.8).
  given: {loss_kind: late_delivery, freight: 90000, delay_minutes: 600}
  expect: {payout: "0.00", clause: "5.1.8"}

- name: A truck that never came pays nothing
  working: No valuables were lost or harmed (4.2, 5.1.8).
  given: {loss_kind: no_truck, freight: 90000}
  expect: {payout: "0.00"}

- name: Assessment and general average are not repaid
  working: Only the damage is paid (10.2, 5.1.20).
  given:
    {sum_insured: 1000000, cargo_value: 1000000, loss: 100000, costs: {survey: 20000,
    general_average: 40000}}
  expect: {payout: "100000.00", clauses: ["10.2", "5.1.20"]}
