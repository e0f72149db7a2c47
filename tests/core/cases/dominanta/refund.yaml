- name: Withdrawal returns nothing, even before cover starts
  working: As stated in 9.1.8.
  given: {premium: 30000, cover_starts_on: 2026-06-01, withdrawn_on: 2026-05-20}
  expect: {refund: "0.00", pay_by: none, clause: "9.1.8"}

- name: An individual has no cooling-off under these rules
  working: 9.1.8 makes no exception for individuals.
  given:
    policyholder: individual
    premium: 30000
    concluded_on: 2026-05-19
    withdrawn_on: 2026-05-20
  expect: {refund: "0.00", cooling_off_until: none}

- name: A risk that ceased on the first day returns everything
  working: The contract ends at 00:00 of that day (9.4), so no day was used (9.1.7).
  given:
    reason: risk_ceased
    premium: 30000
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-01
  expect: {refund: "30000.00", pay_by: none, clause: "9.1.7"}

- name: A risk that ceased on the second day costs one day
  working: 30,000 x 29 / 30 (9.1.7).
  given:
    reason: risk_ceased
    premium: 30000
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-02
  expect: {refund: "29000.00"}

- name: A risk that ceased on the last day returns one day
  working: 30,000 x 1 / 30 (9.1.7).
  given:
    reason: risk_ceased
    premium: 30000
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-30
  expect: {refund: "1000.00"}

- name: Nothing is left after the term
  working: All 30 days were used (9.1.7).
  given:
    reason: risk_ceased
    premium: 30000
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-07-01
  expect: {refund: "0.00"}
