- name: A no-show pays 20% of the freight
  working: 20% of 84,000 (3.5.1).
  given: {loss_kind: no_truck, sum_insured: 150000, freight: 84000}
  expect: {payout: "16800.00", clauses: ["3.5.1"]}

- name: A truck exactly an hour late pays nothing
  working: The delay must exceed one hour (3.2.2).
  given: {loss_kind: late_truck, sum_insured: 150000, freight: 84000, delay_minutes: 60}
  expect: {payout: "0.00", clauses: ["3.2.2"]}

- name: A truck 61 minutes late pays 15% of the freight
  working: 15% of 84,000 (3.5.2).
  given: {loss_kind: late_truck, sum_insured: 150000, freight: 84000, delay_minutes: 61}
  expect: {payout: "12600.00", clauses: ["3.5.2"]}

- name: A delivery exactly an hour late pays nothing
  working: The delay must exceed one hour (3.2.3).
  given: {loss_kind: late_delivery, sum_insured: 150000, freight: 84000, delay_minutes: 60}
  expect: {payout: "0.00", clauses: ["3.2.3"]}

- name: A delivery 61 minutes late pays 15% of the freight
  working: 15% of 84,000 (3.5.3).
  given: {loss_kind: late_delivery, sum_insured: 150000, freight: 84000, delay_minutes: 61}
  expect: {payout: "12600.00", clauses: ["3.5.3"]}

- name: A long delay pays no more
  working: >-
    The share is flat: 15% of 84,000 (3.5.3).
  given: {loss_kind: late_delivery, sum_insured: 150000, freight: 84000, delay_minutes: 4320}
  expect: {payout: "12600.00"}

- name: The policy's sum caps the payout
  working: 20% of 84,000 is 16,800, cut to 10,000 (3.4).
  given: {loss_kind: no_truck, sum_insured: 10000, freight: 84000}
  expect: {payout: "10000.00", clauses: ["3.4"]}

- name: A payout just under 150,000 is not cut
  working: 20% of 749,995 is 149,999 (3.4).
  given: {loss_kind: no_truck, freight: 749995}
  expect: {payout: "149999.00"}

- name: No sum lifts the payout over 150,000
  working: 20% of 750,005 is 150,001, cut to 150,000 (3.4).
  given: {loss_kind: no_truck, sum_insured: 2000000, freight: 750005}
  expect: {payout: "150000.00", clauses: ["3.4"]}

- name: Half a kopeck rounds up
  working: 15% of 33,333.30 is 4,999.995 (3.5.2).
  given: {loss_kind: late_truck, freight: 33333.30, delay_minutes: 90}
  expect: {payout: "5000.00"}

- name: A truck that came three hours late is not a no-show
  working: It must be later than three hours (3.2.1).
  given: {loss_kind: no_truck, freight: 100000, truck_came: true, delay_minutes: 180}
  expect: {payout: "0.00", clause: "3.2.1"}

- name: A truck that came a minute later and was not loaded is one
  working: 20% of 100,000 (3.5.1).
  given: {loss_kind: no_truck, freight: 100000, truck_came: true, delay_minutes: 181}
  expect: {payout: "20000.00"}

- name: A truck that never came pays whatever the delay given
  working: 20% of 100,000 (3.5.1).
  given: {loss_kind: no_truck, freight: 100000, delay_minutes: 0}
  expect: {payout: "20000.00"}
