- name: Damage pays for the restoration
  working: The agreed cost is 200,000 (13.7.1(а)).
  given: {sum_insured: 1000000, loss: 200000}
  expect: {payout: "200000.00", clause: "13.7.1(а)"}

- name: No wear is deducted
  working: 13.7.1 has no such deduction.
  given: {sum_insured: 1000000, loss: 200000, wear: 50000, age_years: 120}
  expect: {payout: "200000.00"}

- name: With the extra, the loss includes depreciation
  working: 200,000 of restoration and 100,000 of lost value (13.7.1(в)).
  given: {sum_insured: 1000000, loss: 300000, extras: [depreciation]}
  expect: {payout: "300000.00", clause: "13.7.1(в)"}

- name: Underinsurance
  working: 200,000 x 800,000 / 1,000,000 (8.5).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 200000}
  expect: {payout: "160000.00"}

- name: Overinsurance
  working: The excess over the value of 700,000 is void (8.4).
  given: {sum_insured: 1000000, cargo_value: 700000, loss_kind: total_loss}
  expect: {payout: "700000.00"}

- name: Restoration dearer than the object
  working: It is paid as a total loss, by the sum insured (13.7.1(г)).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 1300000}
  expect: {payout: "800000.00"}

- name: Total loss ignores the remains
  working: The sum insured is paid and the remains pass to the insurer (13.7.2).
  given: {sum_insured: 800000, cargo_value: 1000000, loss_kind: total_loss, salvage: 90000}
  expect: {payout: "800000.00", clause: "13.7.2"}

- name: Everything stolen
  working: The sum insured, with no second proportion (13.7.2).
  given: {sum_insured: 800000, cargo_value: 1000000, loss_kind: theft}
  expect: {payout: "800000.00", clause: "13.7.2"}

- name: One object stolen
  working: An object worth 250,000 is insured for 80% of that (8.2, 13.7.2).
  given: {sum_insured: 800000, cargo_value: 1000000, loss_kind: theft, loss: 250000}
  expect: {payout: "200000.00"}

- name: A loss equal to a conditional franchise
  working: 5% of the sum is 50,000. The loss does not exceed 50,000 (11.2).
  given: {sum_insured: 1000000, loss: 50000, franchise: {kind: conditional, percent: 5}}
  expect: {payout: "0.00"}

- name: A loss a kopeck over a conditional franchise
  working: 5% of the sum is 50,000. The loss exceeds 50,000 and is paid whole (11.2).
  given: {sum_insured: 1000000, loss: 50000.01, franchise: {kind: conditional, percent: 5}}
  expect: {payout: "50000.01"}

- name: A loss equal to an unconditional franchise
  working: 5% of the sum is 50,000. 50,000 less 50,000 (11.2).
  given: {sum_insured: 1000000, loss: 50000, franchise: {kind: unconditional, percent: 5}}
  expect: {payout: "0.00"}

- name: A loss a kopeck over an unconditional franchise
  working: 5% of the sum is 50,000. 50,000.01 less 50,000 (11.2).
  given: {sum_insured: 1000000, loss: 50000.01, franchise: {kind: unconditional, percent: 5}}
  expect: {payout: "0.01"}

- name: A franchise of no stated kind is unconditional
  working: 200,000 less 30,000 (11.3).
  given: {sum_insured: 1000000, loss: 200000, franchise: {amount: 30000}}
  expect: {payout: "170000.00"}

- name: The franchise applies to a total loss
  working: 1,000,000 less 1% (13.8).
  given: {sum_insured: 1000000, loss_kind: total_loss, franchise: {kind: unconditional, percent: 1}}
  expect: {payout: "990000.00"}

- name: The carrier paid a part
  working: 200,000 less 70,000 (13.10).
  given: {sum_insured: 1000000, loss: 200000, recovered: 70000}
  expect: {payout: "130000.00"}

- name: The carrier paid it all
  working: Nothing is left (13.10).
  given: {sum_insured: 1000000, loss: 200000, recovered: 200000}
  expect: {payout: "0.00"}

- name: Double insurance
  working: 200,000 x 1,000,000 / 1,600,000 (13.11).
  given: {sum_insured: 1000000, loss: 200000, other_insurance: 600000}
  expect: {payout: "125000.00"}

- name: Two policies that add up to the value
  working: 13.11 does not apply; 200,000 x 80% (8.5).
  given: {sum_insured: 800000, cargo_value: 1000000, loss: 200000, other_insurance: 200000}
  expect: {payout: "160000.00"}

- name: Mitigation is in proportion and beyond the sum
  working: 800,000 plus 80% of 50,000 (13.8.3); 13.8.1 does not cap it.
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss_kind: total_loss
    costs: {mitigation: 50000}
  expect: {payout: "840000.00"}

- name: An expert is not paid without the extra
  working: 13.7.4 needs it in the contract.
  given: {sum_insured: 1000000, loss: 200000, costs: {survey: 30000}}
  expect: {payout: "200000.00"}

- name: An expert is paid in full with the extra
  working: 160,000 plus 30,000 (13.7.4); 13.8.3 does not put the fee in proportion.
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss: 200000
    costs: {survey: 30000}
    extras: [expert_costs]
  expect: {payout: "190000.00"}

- name: The expert's fee stays within the sum
  working: 990,000 plus 30,000 is cut to 1,000,000 (13.8.1).
  given: {sum_insured: 1000000, loss: 990000, costs: {survey: 30000}, extras: [expert_costs]}
  expect: {payout: "1000000.00"}

- name: General average by water
  working: 80% of 100,000 (13.7.6, 13.8.3).
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss: 0
    mode: water_hold
    costs: {general_average: 100000}
  expect: {payout: "80000.00"}

- name: No general average by road
  working: 13.7.6 is for carriage by water.
  given:
    sum_insured: 800000
    cargo_value: 1000000
    loss: 0
    mode: road
    costs: {general_average: 100000}
  expect: {payout: "0.00"}

- name: Late delivery pays nothing
  working: It is an indirect loss (5.5.1).
  given: {sum_insured: 1000000, loss_kind: late_delivery, freight: 90000, delay_minutes: 600}
  expect: {payout: "0.00", clause: "5.5.1"}
