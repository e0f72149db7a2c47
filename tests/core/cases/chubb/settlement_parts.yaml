- name: A restoration dearer than the work pays the sum, and the remains are not deducted
  working: 13.7.1(г) sends it to 13.7.2.
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 1300000, salvage: 90000}
  expect: {payout: "1000000.00", clause: "13.7.1(г)"}

- name: A restoration that costs just the value is still damage
  working: 1,000,000 - 90,000 (13.7.1(а)).
  given: {sum_insured: 1000000, cargo_value: 1000000, loss: 1000000, salvage: 90000}
  expect: {payout: "910000.00", clause: "13.7.1(а)"}

- name: One destroyed work pays its share of the sum, and its remains pass to the insurer
  working: 250,000 x 0.8 (13.7.2).
  given:
    {sum_insured: 800000, cargo_value: 1000000, loss: 250000, salvage: 50000,
    part_destroyed: true}
  expect: {payout: "200000.00", clause: "13.7.2"}
