- name: Salvage of a destroyed part comes off its share of the sum
  working: 250,000 x 0.8 = 200,000, less 50,000 (12.5.3).
  given:
    {sum_insured: 800000, cargo_value: 1000000, loss: 250000, salvage: 50000,
    part_destroyed: true}
  expect: {payout: "150000.00", clause: "12.5.3"}

- name: Salvage of damaged cargo comes off before the proportion
  working: (250,000 - 50,000) x 0.8 (12.5.5, 12.5.9).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 250000, salvage: 50000}
  expect: {payout: "160000.00", clause: "12.5.5"}

- name: A total loss is the whole cargo even if a loss is given
  working: 800,000 - 50,000 (12.5.1).
  given:
    {loss_kind: total_loss, sum_insured: 800000, cargo_value: 1000000, loss: 250000,
    salvage: 50000}
  expect: {payout: "750000.00", clause: "12.5.1"}

- name: A conditional franchise is compared with the part before the proportion
  working: 250,000 - 50,000 exceeds 180,000, although the 150,000 paid does not.
  given:
    {sum_insured: 800000, cargo_value: 1000000, loss: 250000, salvage: 50000,
    part_destroyed: true, franchise: {kind: conditional, amount: 180000}}
  expect: {payout: "150000.00"}

- name: A repair that costs just the value is still damage
  working: (1,000,000 - 50,000) x 0.8 (12.5.5).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 1000000, salvage: 50000}
  expect: {payout: "760000.00"}

- name: A repair a kopeck dearer than the cargo is a total loss
  working: 800,000 - 50,000 (12.5.5, 12.5.1).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 1000000.01, salvage: 50000}
  expect: {payout: "750000.00", clauses: ["12.5.5", "12.5.1"]}

- name: A destroyed part of valuables keeps its salvage
  working: 250,000 x 0.8 (annex 7.3.3, 12.5.9).
  given:
    {cargo: [gems], sum_insured: 800000, cargo_value: 1000000, loss: 250000, salvage: 50000,
    part_destroyed: true}
  expect: {payout: "200000.00", clause: "Прил.1 7.3.3"}

- name: Court costs are not repaid
  working: Only the damage is paid (4.3.1).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 100000, costs: {court: 30000}}
  expect: {payout: "100000.00", clauses: ["4.3.1"]}

- name: A theft of as much as the sum is of the whole cargo
  working: The sum insured, with no salvage (12.5.2).
  given: {loss_kind: theft, sum_insured: 800000, loss: 800000, salvage: 1000}
  expect: {payout: "800000.00", clause: "12.5.2"}

- name: A theft of more than the sum still bears the franchise
  working: The sum insured (12.5.2), less 20,000.
  given: {loss_kind: theft, sum_insured: 800000, loss: 900000, franchise: {amount: 20000}}
  expect: {payout: "780000.00"}
