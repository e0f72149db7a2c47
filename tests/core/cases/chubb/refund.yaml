- name: Cooling-off before cover starts
  working: All of it (15.5(а)); ten working days from Friday 3 April end on the 17th.
  given:
    policyholder: individual
    premium: 40000
    concluded_on: "2026-04-01"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-03"
  expect:
    refund: "40000.00"
    cooling_off_until: "2026-04-15"
    pay_by: "2026-04-17"
    clause: "15.5"

- name: Cooling-off on the first day of cover
  working: No day has been used.
  given:
    policyholder: individual
    premium: 40000
    concluded_on: "2026-04-01"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-06"
  expect: {refund: "40000.00", pay_by: "2026-04-20"}

- name: Cooling-off on the second day of cover
  working: 39 of 40 days are left (15.5(б)).
  given:
    policyholder: individual
    premium: 40000
    concluded_on: "2026-04-01"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-07"
  expect: {refund: "39000.00", pay_by: "2026-04-21"}

- name: The 14th day is in time
  working: 31 of 40 days are left (15.5(б)).
  given:
    policyholder: individual
    premium: 40000
    concluded_on: "2026-04-01"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-15"
  expect: {refund: "31000.00", pay_by: "2026-04-29"}

- name: The 15th day is too late
  working: Nothing comes back unless the contract says so (15.2).
  given:
    policyholder: individual
    premium: 40000
    concluded_on: "2026-04-01"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-16"
  expect: {refund: "0.00", pay_by: none, clause: "15.2"}

- name: The 14th day is a Saturday
  working: 18 April moves to Monday the 20th; 26 of 40 days are left.
  given:
    policyholder: individual
    premium: 40000
    concluded_on: "2026-04-04"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-20"
  expect: {refund: "26000.00", cooling_off_until: "2026-04-20"}

- name: Over the New Year break
  working: >-
    2 January moves to the 12th. The ten working days are 29 and 30 December, then 12-16 and 19-21
    January.
  given:
    policyholder: individual
    premium: 40000
    concluded_on: "2025-12-19"
    cover_starts_on: "2026-01-15"
    cover_ends_on: "2026-02-14"
    withdrawn_on: "2025-12-26"
  expect: {refund: "40000.00", cooling_off_until: "2026-01-12", pay_by: "2026-01-21"}

- name: A working Saturday counts
  working: 1 November is both the 14th day and the tenth working day after 20 October.
  given:
    policyholder: individual
    premium: 40000
    concluded_on: "2025-10-18"
    cover_starts_on: "2025-11-10"
    cover_ends_on: "2025-12-09"
    withdrawn_on: "2025-10-20"
  expect: {cooling_off_until: "2025-11-01", pay_by: "2025-11-01"}

- name: A company has no cooling-off
  working: 15.5 is for natural persons, so 15.2 applies.
  given:
    policyholder: company
    premium: 40000
    concluded_on: "2026-04-01"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-03"
  expect: {refund: "0.00", cooling_off_until: none, clause: "15.2"}

- name: Nor has an entrepreneur
  working: 15.5 is read as a right of consumers.
  given:
    policyholder: entrepreneur
    premium: 40000
    concluded_on: "2026-04-01"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-03"
  expect: {refund: "0.00", cooling_off_until: none}

- name: The risk ceased in mid-term
  working: 20 of 40 days are left, and 15.2 gives no date.
  given:
    policyholder: company
    premium: 40000
    concluded_on: "2026-04-01"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-26"
    reason: risk_ceased
  expect: {refund: "20000.00", pay_by: none, clause: "15.2"}

- name: The risk ceased before cover started
  working: The insurer has earned nothing (15.2).
  given:
    policyholder: company
    premium: 40000
    concluded_on: "2026-04-01"
    cover_starts_on: "2026-04-06"
    cover_ends_on: "2026-05-15"
    withdrawn_on: "2026-04-03"
    reason: risk_ceased
  expect: {refund: "40000.00"}

- name: The loss of cooling-off after an event is cited to the directive
  working: 15.5 itself has no such condition.
  given:
    {policyholder: individual, premium: 5000, concluded_on: 2026-06-01, withdrawn_on: 2026-06-03,
    had_loss: true}
  expect: {refund: "0.00", clauses: ["Указание ЦБ 3854-У"]}
