- name: Withdrawal before cover starts returns nothing
  working: 8.10 makes no exception for it.
  given:
    premium: 3000
    concluded_on: 2026-05-28
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-05-28
  expect: {refund: "0.00", cooling_off_until: none, pay_by: none, clause: "8.10"}

- name: Withdrawal during cover returns nothing
  working: The premium is kept (8.10, 8.19).
  given:
    premium: 3000
    concluded_on: 2026-05-28
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-10
  expect: {refund: "0.00", clause: "8.10"}

- name: An individual is given no cooling-off
  working: The text has none (8.10).
  given:
    policyholder: individual
    premium: 3000
    concluded_on: 2026-05-28
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-05-29
  expect: {refund: "0.00", cooling_off_until: none}

- name: A risk that ceased on the first day returns all
  working: No day of cover was used (8.19).
  given:
    reason: risk_ceased
    premium: 3000
    concluded_on: 2026-05-28
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-01
  expect: {refund: "3000.00", pay_by: none, clause: "8.19"}

- name: A risk that ceased on the second day costs one day
  working: 3,000 x 29/30 (8.19).
  given:
    reason: risk_ceased
    premium: 3000
    concluded_on: 2026-05-28
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-02
  expect: {refund: "2900.00"}

- name: A risk that ceased on the last day returns one day
  working: 3,000 x 1/30 (8.19).
  given:
    reason: risk_ceased
    premium: 3000
    concluded_on: 2026-05-28
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-30
  expect: {refund: "100.00"}

- name: Nothing comes back after the term
  working: All 30 days were used (8.19).
  given:
    reason: risk_ceased
    premium: 3000
    concluded_on: 2026-05-28
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-07-01
  expect: {refund: "0.00"}
