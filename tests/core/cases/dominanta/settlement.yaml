- name: Damage is paid in full when fully insured
  working: As stated in 12.5.5.
  given: {sum_insured: 1000000, loss: 240000}
  expect: {payout: "240000.00", clause: "12.5.5"}

- name: Underinsurance pays in proportion
  working: 240,000 x 750,000 / 1,000,000 (12.5.9).
  given: {sum_insured: 750000, cargo_value: 1000000, loss: 240000}
  expect: {payout: "180000.00", clauses: ["12.5.9"]}

- name: A slight underinsurance is not forgiven
  working: 100,000 x 999,000 / 1,000,000 (12.5.9).
  given: {sum_insured: 999000, cargo_value: 1000000, loss: 100000}
  expect: {payout: "99900.00"}

- name: Wear is not deducted
  working: 12.5.5 counts parts and labour with no deduction.
  given: {sum_insured: 1000000, loss: 100000, age_years: 6}
  expect: {payout: "100000.00"}

- name: A repair dearer than the cargo is a total loss
  working: 1,000,000 less salvage of 50,000 (12.5.5, 12.5.1).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 1200000, salvage: 50000}
  expect: {payout: "950000.00"}

- name: A total loss is the sum insured less salvage
  working: 800,000 - 60,000, with no second proportion (12.5.1).
  given: {loss_kind: total_loss, sum_insured: 800000, cargo_value: 1000000, salvage: 60000}
  expect: {payout: "740000.00", clause: "12.5.1"}

- name: Overinsurance pays the value
  working: The 200,000 above the value is void (5.2).
  given: {loss_kind: total_loss, sum_insured: 1200000, cargo_value: 1000000}
  expect: {payout: "1000000.00"}

- name: Theft of everything pays the sum insured
  working: As stated in 12.5.2.
  given: {loss_kind: theft, sum_insured: 800000, cargo_value: 1000000}
  expect: {payout: "800000.00", clause: "12.5.2"}

- name: Theft of a quarter pays a quarter of the sum
  working: 800,000 / 4 (12.5.4).
  given: {loss_kind: theft, sum_insured: 800000, cargo_value: 1000000, loss: 250000}
  expect: {payout: "200000.00", clause: "12.5.4"}

- name: A loss equal to a conditional franchise pays nothing
  working: 2% of 1,000,000 is 20,000, which the loss does not exceed (5.5.1).
  given: {sum_insured: 1000000, loss: 20000, franchise: {kind: conditional, percent: 2}}
  expect: {payout: "0.00"}

- name: A loss a kopeck over a conditional franchise is paid whole
  working: As stated in 5.5.1.
  given: {sum_insured: 1000000, loss: 20000.01, franchise: {kind: conditional, percent: 2}}
  expect: {payout: "20000.01"}

- name: An unconditional franchise is always deducted
  working: 20,000.01 - 20,000 (5.5.1).
  given: {sum_insured: 1000000, loss: 20000.01, franchise: {kind: unconditional, amount: 20000}}
  expect: {payout: "0.01"}

- name: A franchise of no stated kind is unconditional
  working: 90,000 - 20,000 (5.5.3).
  given: {sum_insured: 1000000, loss: 90000, franchise: {amount: 20000}}
  expect: {payout: "70000.00"}

- name: A part paid by the carrier is deducted
  working: 300,000 - 120,000 (12.7).
  given: {sum_insured: 1000000, loss: 300000, recovered: 120000}
  expect: {payout: "180000.00", clauses: ["12.7"]}

- name: A loss repaid in full leaves nothing
  working: As stated in 12.7.
  given: {sum_insured: 1000000, loss: 300000, recovered: 300000}
  expect: {payout: "0.00"}

- name: Double insurance pays its share
  working: 300,000 x 1,000,000 / 1,500,000 (12.11).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 300000, other_insurance: 500000}
  expect: {payout: "200000.00", clauses: ["12.11"]}

- name: Two policies within the value are not double insurance
  working: 600,000 + 400,000 does not exceed the value; 300,000 x 0.6 (12.5.9).
  given: {sum_insured: 600000, cargo_value: 1000000, loss: 300000, other_insurance: 400000}
  expect: {payout: "180000.00", no_clauses: ["12.11"]}

- name: Rescue costs go above the sum, in proportion
  working: 800,000 + 50,000 x 0.8 (12.5.8).
  given:
    loss_kind: total_loss
    sum_insured: 800000
    cargo_value: 1000000
    costs: {mitigation: 50000}
  expect: {payout: "840000.00"}

- name: A survey by road stays within the sum
  working: 990,000 + 30,000 is cut to 1,000,000 (12.5.8).
  given: {sum_insured: 1000000, loss: 990000, mode: road, costs: {survey: 30000}}
  expect: {payout: "1000000.00"}

- name: A survey at sea may exceed the sum
  working: 990,000 + 30,000 (12.5.8).
  given: {sum_insured: 1000000, loss: 990000, mode: water_hold, costs: {survey: 30000}}
  expect: {payout: "1020000.00"}

- name: General average at sea may exceed the sum
  working: 990,000 + 70,000 (3.6.1).
  given: {sum_insured: 1000000, loss: 990000, mode: water_deck, costs: {general_average: 70000}}
  expect: {payout: "1060000.00"}

- name: There is no general average by road
  working: 3.6.1 is for carriage by water.
  given: {sum_insured: 1000000, loss: 100000, mode: road, costs: {general_average: 70000}}
  expect: {payout: "100000.00"}

- name: Both-to-blame costs stay within the sum
  working: 990,000 + 70,000 is cut to 1,000,000 (3.6.3, 12.5.8).
  given: {sum_insured: 1000000, loss: 990000, mode: water_hold, costs: {both_to_blame: 70000}}
  expect: {payout: "1000000.00"}

- name: Recoating pipes is paid when bought
  working: 100,000 + 40,000 (12.5.5).
  given:
    sum_insured: 1000000
    loss: 100000
    extras: [pipe_damage, pipe_repair]
    costs: {pipe_repair: 40000}
  expect: {payout: "140000.00"}

- name: Recoating pipes is not paid otherwise
  working: As stated in 4.13.5.3.
  given: {sum_insured: 1000000, loss: 100000, extras: [pipe_damage], costs: {pipe_repair: 40000}}
  expect: {payout: "100000.00"}

- name: Late delivery pays nothing
  working: As stated in 4.2.1.
  given: {loss_kind: late_delivery, sum_insured: 1000000, freight: 90000, delay_minutes: 600}
  expect: {payout: "0.00", clause: "4.2.1"}

- name: Stolen cash is paid at face value
  working: Annex 7.3.1.
  given: {loss_kind: theft, cargo: [cash], sum_insured: 5000000, loss: 1250000}
  expect: {payout: "1250000.00", clause: "Прил.1 7.3.1"}

- name: Damaged securities are paid at the cost of replacing them
  working: Annex 7.3.2.
  given: {cargo: [securities], sum_insured: 5000000, loss: 12000}
  expect: {payout: "12000.00", clause: "Прил.1 7.3.2"}

- name: Lost gold is paid up to the sum insured
  working: The value of 5,000,000 is above the sum of 4,000,000 (annex 7.3.3).
  given: {loss_kind: theft, cargo: [precious_metals], sum_insured: 4000000, cargo_value: 5000000}
  expect: {payout: "4000000.00", clause: "Прил.1 7.3.3"}

- name: Underinsured gems take the main rules' proportion
  working: 500,000 x 0.8 (annex 7.3.4 and 1.6, then 12.5.9).
  given: {cargo: [gems], sum_insured: 4000000, cargo_value: 5000000, loss: 500000}
  expect: {payout: "400000.00", clause: "Прил.1 7.3.4"}

- name: Destroyed jewellery is paid with no salvage deducted
  working: Annex 7.3.5 names no deduction.
  given: {loss_kind: total_loss, cargo: [jewellery], sum_insured: 2000000, salvage: 100000}
  expect: {payout: "2000000.00", clause: "Прил.1 7.3.5"}
