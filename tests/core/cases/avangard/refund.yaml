- name: Withdrawal returns nothing, even before cover starts
  working: 8.3 makes no exception.
  given:
    premium: 30000
    concluded_on: 2026-05-25
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-05-26
  expect: {refund: "0.00", pay_by: none, clause: "8.3"}

- name: An individual has no cooling-off, and is told of the general right
  working: The rules have none (8.3).
  given:
    policyholder: individual
    premium: 30000
    concluded_on: 2026-05-25
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-05-26
  expect: {refund: "0.00", cooling_off_until: none, clauses: [Указание ЦБ 3854-У]}

- name: A risk that ceased on the first day returns everything
  working: No day was used, and the rules set no date for paying (8.4).
  given:
    reason: risk_ceased
    premium: 30000
    concluded_on: 2026-05-25
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-01
  expect: {refund: "30000.00", pay_by: none, clause: "8.4"}

- name: A risk that ceased on the second day
  working: 30,000 x 29 / 30 (8.4).
  given:
    reason: risk_ceased
    premium: 30000
    concluded_on: 2026-05-25
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-02
  expect: {refund: "29000.00"}

- name: A risk that ceased on the last day
  working: 30,000 x 1 / 30 (8.4).
  given:
    reason: risk_ceased
    premium: 30000
    concluded_on: 2026-05-25
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-06-30
  expect: {refund: "1000.00"}

- name: A risk that ceased after the term
  working: All 30 days were used (8.4).
  given:
    reason: risk_ceased
    premium: 30000
    concluded_on: 2026-05-25
    cover_starts_on: 2026-06-01
    cover_ends_on: 2026-06-30
    withdrawn_on: 2026-07-01
  expect: {refund: "0.00"}
