- name: No notice date is given
  working: The period is in the parent rules (2.5).
  given: {happened_at: "2026-03-11T15:00:00+03:00", notified_at: "2026-06-01T10:00:00+03:00"}
  expect: {due: none, latest: none, timeliness: none, clause: "2.5"}

- name: The Far East gets no notice date and the same decision date
  working: Five working days after Wednesday 11 March end on the 18th in any zone (2.6.8).
  given:
    {happened_at: "2026-03-07T00:30:00+12:00", documents_complete_on: 2026-03-11, amount: 50000}
  expect: {due: none, decision_by: 2026-03-18}

- name: Exactly 1,000,000 is decided in 5 working days
  working: 12, 13, 16, 17 and 18 March (2.6.8).
  given: {documents_complete_on: 2026-03-11, amount: 1000000}
  expect: {decision_by: 2026-03-18, clauses: ["2.6.8"]}

- name: A kopeck more is decided in 7
  working: 12, 13 and 16 to 20 March (2.6.8).
  given: {documents_complete_on: 2026-03-11, amount: 1000000.01}
  expect: {decision_by: 2026-03-20, clauses: ["2.6.8"]}

- name: Documents sent on a Saturday count from Monday
  working: 16 to 20 March (2.6.8).
  given: {documents_complete_on: 2026-03-14, amount: 200000}
  expect: {decision_by: 2026-03-20, clauses: ["2.6.8"]}

- name: A decision skips the New Year break
  working: 29 and 30 December, then 12, 13 and 14 January (2.6.8).
  given: {documents_complete_on: 2025-12-26, amount: 200000}
  expect: {decision_by: 2026-01-14, clauses: ["2.6.8"]}

- name: A decision counts a working Saturday
  working: 29, 30 and 31 October, Saturday 1 November, then the 5th (2.6.8).
  given: {documents_complete_on: 2025-10-28, amount: 200000}
  expect: {decision_by: 2025-11-05, clauses: ["2.6.8"]}

- name: Exactly 300,000 is paid in 4 working days
  working: 12, 13, 16 and 17 March (2.6.10).
  given: {decided_on: 2026-03-11, amount: 300000}
  expect: {payment_by: 2026-03-17, clauses: ["2.6.10"]}

- name: A kopeck over 300,000 is paid in 7
  working: 12, 13 and 16 to 20 March (2.6.10).
  given: {decided_on: 2026-03-11, amount: 300000.01}
  expect: {payment_by: 2026-03-20, clauses: ["2.6.10"]}

- name: Exactly 3,000,000 is paid in 7
  working: 12, 13 and 16 to 20 March (2.6.10).
  given: {decided_on: 2026-03-11, amount: 3000000}
  expect: {payment_by: 2026-03-20, clauses: ["2.6.10"]}

- name: A kopeck over 3,000,000 is paid in 15
  working: Three full weeks with no holiday (2.6.10).
  given: {decided_on: 2026-03-11, amount: 3000000.01}
  expect: {payment_by: 2026-04-01, clauses: ["2.6.10"]}

- name: A payment skips the New Year break
  working: 31 December to 11 January are days off, so 12 to 15 January (2.6.10).
  given: {decided_on: 2025-12-30, amount: 100000}
  expect: {payment_by: 2026-01-15, clauses: ["2.6.10"]}

- name: A payment may fall due on a working Saturday in 2024
  working: 25, 26, 27 and Saturday 28 December (2.6.10).
  given: {decided_on: 2024-12-24, amount: 100000}
  expect: {payment_by: 2024-12-28, clauses: ["2.6.10"]}

- name: A payment may fall due on a working Saturday in 2027
  working: 17, 18, 19 and Saturday 20 February (2.6.10).
  given: {decided_on: 2027-02-16, amount: 100000}
  expect: {payment_by: 2027-02-20, clauses: ["2.6.10"]}

- name: A no-show is decided in 5 working days
  working: 12, 13, 16, 17 and 18 March, whatever the amount (3.5.6).
  given: {documents_complete_on: 2026-03-11, loss_kind: no_truck}
  expect: {decision_by: 2026-03-18, clauses: ["3.5.6"]}

- name: A no-show is paid in 4 working days
  working: 12, 13, 16 and 17 March, whatever the amount (3.5.7).
  given: {decided_on: 2026-03-11, loss_kind: no_truck}
  expect: {payment_by: 2026-03-17, clauses: ["3.5.7"]}

- name: A late truck is decided in 5 working days
  working: 12, 13, 16, 17 and 18 March, whatever the amount (3.5.6).
  given: {documents_complete_on: 2026-03-11, loss_kind: late_truck}
  expect: {decision_by: 2026-03-18, clauses: ["3.5.6"]}

- name: A late truck is paid in 4 working days
  working: 12, 13, 16 and 17 March, whatever the amount (3.5.7).
  given: {decided_on: 2026-03-11, loss_kind: late_truck}
  expect: {payment_by: 2026-03-17, clauses: ["3.5.7"]}

- name: A late delivery is decided in 5 working days
  working: 12, 13, 16, 17 and 18 March, whatever the amount (3.5.6).
  given: {documents_complete_on: 2026-03-11, loss_kind: late_delivery}
  expect: {decision_by: 2026-03-18, clauses: ["3.5.6"]}

- name: A late delivery is paid in 4 working days
  working: 12, 13, 16 and 17 March, whatever the amount (3.5.7).
  given: {decided_on: 2026-03-11, loss_kind: late_delivery}
  expect: {payment_by: 2026-03-17, clauses: ["3.5.7"]}

- name: Expert review is mentioned without a date
  working: The extension is at the insurer's choice (2.6.9).
  given: {documents_complete_on: 2026-03-11, amount: 200000}
  expect: {duties: ["2.6.9.1: none", "2.6.9.2: none"]}

- name: Expert review does not extend a no-show
  working: 3.5.6 has no extension.
  given: {documents_complete_on: 2026-03-11, loss_kind: no_truck}
  expect: {duties: ["3.5.5: none"], no_duties: ["2.6.9.1: none", "2.6.9.2: none"]}
