- name: Damage to fully insured cargo is paid whole
  working: The repair costs 240,000 (2.6.17).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 240000}
  expect: {payout: "240000.00", clauses: ["2.6.17"]}

- name: A sum of exactly 90% takes no proportion
  working: 900,000 is 90% of 1,000,000 (2.4.2.1).
  given: {sum_insured: 900000, cargo_value: 1000000, loss: 200000}
  expect: {payout: "200000.00", clauses: ["2.4.2.1"]}

- name: A sum just under 90% takes the proportion
  working: 200,000 x 899,999 / 1,000,000 = 179,999.80 (2.4.2.1).
  given: {sum_insured: 899999, cargo_value: 1000000, loss: 200000}
  expect: {payout: "179999.80"}

- name: The 90% rule holds at a value of 5,000,000
  working: 4,500,000 is 90% of it (2.4.2.1).
  given: {sum_insured: 4500000, cargo_value: 5000000, loss: 500000}
  expect: {payout: "500000.00"}

- name: The 90% rule stops above a value of 5,000,000
  working: 500,000 x 4,800,000 / 5,000,001 = 479,999.90 (2.4.2.1, ГК 949).
  given: {sum_insured: 4800000, cargo_value: 5000001, loss: 500000}
  expect: {payout: "479999.90"}

- name: The top sum takes no proportion
  working: The sum is 5,000,000 and the value is greater (2.4.2.1).
  given: {sum_insured: 5000000, cargo_value: 10000000, loss: 800000}
  expect: {payout: "800000.00"}

- name: A rouble under the top sum takes the proportion
  working: 800,000 x 4,999,999 / 10,000,000 = 399,999.92 (2.4.2.1).
  given: {sum_insured: 4999999, cargo_value: 10000000, loss: 800000}
  expect: {payout: "399999.92"}

- name: The top sum caps a larger loss
  working: 7,000,000 is cut to the sum of 5,000,000.
  given: {sum_insured: 5000000, cargo_value: 10000000, loss: 7000000}
  expect: {payout: "5000000.00"}

- name: An undeclared value takes no proportion
  working: The sum is 3,000,000 and its share of the value is ignored (2.4.3.1, 2.4.3.2).
  given: {value_declared: false, cargo_value: 6000000, loss: 1000000}
  expect: {payout: "1000000.00", clauses: ["2.4.3.2"]}

- name: An undeclared value caps the payout at 3,000,000
  working: All 6,000,000 was stolen (2.4.3.1).
  given: {loss_kind: theft, value_declared: false, cargo_value: 6000000}
  expect: {payout: "3000000.00"}

- name: Cheap undeclared cargo is paid at its value
  working: The sum is void above 400,000 (2.4.3.3).
  given: {loss_kind: total_loss, value_declared: false, cargo_value: 400000}
  expect: {payout: "400000.00"}

- name: An excess sum pays only the value
  working: The sum is void above 700,000 (2.4.3).
  given: {loss_kind: total_loss, sum_insured: 1000000, cargo_value: 700000}
  expect: {payout: "700000.00", clauses: ["2.4.3"]}

- name: A total loss is the value less salvage
  working: 1,000,000 - 60,000 (2.4.1, 2.6.17).
  given: {loss_kind: total_loss, sum_insured: 1000000, cargo_value: 1000000, salvage: 60000}
  expect: {payout: "940000.00"}

- name: An underinsured total loss takes the proportion
  working: (1,000,000 - 60,000) x 50% = 470,000 (2.4.2.1).
  given: {loss_kind: total_loss, sum_insured: 500000, cargo_value: 1000000, salvage: 60000}
  expect: {payout: "470000.00"}

- name: A total loss at 90% is capped by the sum
  working: 1,000,000 - 60,000 = 940,000 with no proportion, cut to 900,000 (2.4.2.1).
  given: {loss_kind: total_loss, sum_insured: 900000, cargo_value: 1000000, salvage: 60000}
  expect: {payout: "900000.00"}

- name: A partial theft takes the proportion
  working: 300,000 x 60% = 180,000 (2.4.2.1).
  given: {loss_kind: theft, sum_insured: 600000, cargo_value: 1000000, loss: 300000}
  expect: {payout: "180000.00"}

- name: Wear at age 0 is 0%
  working: >-
    15% a full year, at most 75%: 200,000 less 0% (2.6.2.6).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 200000, age_years: 0}
  expect: {payout: "200000.00"}

- name: Wear at age 1 is 15%
  working: >-
    15% a full year, at most 75%: 200,000 less 15% (2.6.2.6).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 200000, age_years: 1}
  expect: {payout: "170000.00"}

- name: Wear at age 4 is 60%
  working: >-
    15% a full year, at most 75%: 200,000 less 60% (2.6.2.6).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 200000, age_years: 4}
  expect: {payout: "80000.00"}

- name: Wear at age 5 is 75%
  working: >-
    15% a full year, at most 75%: 200,000 less 75% (2.6.2.6).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 200000, age_years: 5}
  expect: {payout: "50000.00"}

- name: Wear at age 6 is 75%
  working: >-
    15% a full year, at most 75%: 200,000 less 75% (2.6.2.6).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 200000, age_years: 6}
  expect: {payout: "50000.00"}

- name: Repacking at 15% of the sum is paid whole
  working: 15% of 1,000,000 is 150,000 (2.6.18).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 150000, sub_limited: {packing: 150000}}
  expect: {payout: "150000.00"}

- name: Repacking over 15% is cut
  working: 15% of 1,000,000 is 150,000 (2.6.18).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 150001, sub_limited: {packing: 150001}}
  expect: {payout: "150000.00", clauses: ["2.6.18"]}

- name: An unconditional franchise in the policy is deducted
  working: 200,000 less 2% of 1,000,000.
  given:
    {sum_insured: 1000000, cargo_value: 1000000, loss: 200000, franchise: {kind: unconditional,
     percent: 2}}
  expect: {payout: "180000.00"}

- name: A loss equal to a conditional franchise pays nothing
  working: 30,000 does not exceed 30,000.
  given:
    {sum_insured: 1000000, cargo_value: 1000000, loss: 30000, franchise: {kind: conditional,
     amount: 30000}}
  expect: {payout: "0.00"}

- name: A loss over a conditional franchise is paid whole
  working: 30,001 exceeds 30,000.
  given:
    {sum_insured: 1000000, cargo_value: 1000000, loss: 30001, franchise: {kind: conditional,
     amount: 30000}}
  expect: {payout: "30001.00"}

- name: What the carrier paid is deducted
  working: 200,000 - 45,000.
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 200000, recovered: 45000}
  expect: {payout: "155000.00"}

- name: Two insurers share the loss
  working: Each holds half of the 2,000,000 insured, so 200,000 / 2 (ГК 951).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 200000, other_insurance: 1000000}
  expect: {payout: "100000.00"}

- name: A survey is paid above the sum
  working: 1,000,000 + 35,000 (2.6.13).
  given: {loss_kind: total_loss, sum_insured: 1000000, cargo_value: 1000000, costs: {survey: 35000}}
  expect: {payout: "1035000.00", clauses: ["2.6.13"]}

- name: Rescue costs take the proportion, a survey does not
  working: (200,000 + 40,000) x 50% + 10,000 (2.3.1.1, ГК 962, 2.6.13).
  given:
    {sum_insured: 500000, cargo_value: 1000000, loss: 200000, costs: {mitigation: 40000,
     survey: 10000}}
  expect: {payout: "130000.00"}

- name: Carriage to repair is added within the sum
  working: 990,000 + 25,000, cut to 1,000,000 (2.6.14).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 990000, costs: {repair_carriage: 25000}}
  expect: {payout: "1000000.00", clauses: ["2.6.14"]}

- name: A general average contribution is added
  working: 100,000 + 70,000 (2.3.1.1).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 100000, costs: {general_average: 70000}}
  expect: {payout: "170000.00", clauses: ["2.3.1.1"]}

- name: Wear lowers the packing before its limit is tested
  working: 300,000 less 30% is 210,000, above the limit of 150,000 (2.6.2.6, 2.6.18).
  given:
    {sum_insured: 1000000, cargo_value: 1000000, loss: 300000, age_years: 2,
    sub_limited: {packing: 300000}}
  expect: {payout: "150000.00"}

- name: A sum above the ceiling still tells the value
  working: 8,000,000 - 1,000,000 with no proportion, capped at 5,000,000 (2.4.2.1).
  given: {loss_kind: total_loss, sum_insured: 8000000, salvage: 1000000}
  expect: {payout: "5000000.00"}

- name: An undeclared cargo is paid by its worth, not by the nominal sum
  working: The loss is 700,000 (2.4.3).
  given: {loss_kind: total_loss, value_declared: false, loss: 700000}
  expect: {payout: "700000.00"}

- name: With the proportion waived, double insurance still shares the loss once
  working: 120,000 x 900,000 / 1,200,000 (ГК 951).
  given: {sum_insured: 900000, cargo_value: 1000000, loss: 120000, other_insurance: 300000}
  expect: {payout: "90000.00"}
