- name: Withdrawal before loading returns everything
  working: Liability has not begun, and 5.6 sets no date for the refund.
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19,
     withdrawn_on: 2026-03-09}
  expect: {refund: "6000.00", pay_by: none, clause: "5.6"}

- name: Withdrawal once cover has begun returns nothing
  working: Liability has begun (5.6).
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19,
     withdrawn_on: 2026-03-10}
  expect: {refund: "0.00", clause: "5.6"}

- name: An individual has no cooling-off here
  working: The conditions give only 5.6.
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19,
     policyholder: individual, concluded_on: 2026-03-08, withdrawn_on: 2026-03-11}
  expect: {refund: "0.00", cooling_off_until: none}

- name: With a financial risk, 16:59 on the eve is in time
  working: Liability for it begins at 17:00 the day before loading (5.4, 5.6).
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19, extras: [no_truck],
     withdrawn_on: 2026-03-09, withdrawn_time: "16:59"}
  expect: {refund: "6000.00"}

- name: With no_truck, 17:00 on the eve is too late
  working: Liability for one risk is enough to end the refund (5.4, 5.6).
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19, extras: [no_truck],
     withdrawn_on: 2026-03-09, withdrawn_time: "17:00"}
  expect: {refund: "0.00", clauses: ["5.4"]}

- name: With late_truck, 17:00 on the eve is too late
  working: Liability for one risk is enough to end the refund (5.4, 5.6).
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19, extras: [late_truck],
     withdrawn_on: 2026-03-09, withdrawn_time: "17:00"}
  expect: {refund: "0.00", clauses: ["5.4"]}

- name: With late_delivery, 17:00 on the eve is too late
  working: Liability for one risk is enough to end the refund (5.4, 5.6).
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19, extras: [late_delivery],
     withdrawn_on: 2026-03-09, withdrawn_time: "17:00"}
  expect: {refund: "0.00", clauses: ["5.4"]}

- name: With a financial risk, two days before is in time
  working: No liability has begun (5.4, 5.6).
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19, extras: [late_truck],
     withdrawn_on: 2026-03-08}
  expect: {refund: "6000.00"}

- name: A ceased risk returns the unused days
  working: >-
    One day of 10 is used: 6,000 x 9/10. Ten working days after 11 March end on the 25th (5.5.3).
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19, reason: risk_ceased,
     withdrawn_on: 2026-03-11}
  expect: {refund: "5400.00", pay_by: 2026-03-25, clause: "5.5.3"}

- name: A risk that ceased before cover returns everything
  working: No day is used (5.5.3).
  given:
    {premium: 6000, cover_starts_on: 2026-03-10, cover_ends_on: 2026-03-19, reason: risk_ceased,
     withdrawn_on: 2026-03-05}
  expect: {refund: "6000.00"}

- name: The refund date skips the New Year break
  working: >-
    Five days of 30 are used: 9,000 x 25/30. Working days are 26, 29 and 30 December, 12 to 16, 19
    and 20 January (5.5.3).
  given:
    {reason: risk_ceased, premium: 9000, cover_starts_on: 2025-12-20, cover_ends_on: 2026-01-18,
     withdrawn_on: 2025-12-25}
  expect: {refund: "7500.00", pay_by: 2026-01-20}

- name: The refund date counts a working Saturday
  working: >-
    Four days of 7 are used: 1,000 x 3/7. Working days are 27 October to Saturday 1 November, 5 to 7
    and 10 November (5.5.3).
  given:
    {reason: risk_ceased, premium: 1000, cover_starts_on: 2025-10-20, cover_ends_on: 2025-10-26,
     withdrawn_on: 2025-10-24}
  expect: {refund: "428.57", pay_by: 2025-11-10}

- name: Between the start of the policy and loading all comes back
  working: Liability starts at loading (5.2, 5.6).
  given:
    {premium: 5000, cover_starts_on: 2026-06-08, loading_on: 2026-06-11, withdrawn_on: 2026-06-10}
  expect: {refund: "5000.00"}

- name: On the day of loading nothing does
  working: Liability has started (5.2).
  given:
    {premium: 5000, cover_starts_on: 2026-06-08, loading_on: 2026-06-11, withdrawn_on: 2026-06-11}
  expect: {refund: "0.00"}

- name: A no-show is insured from five before loading, not before the policy starts
  working: 17:00 on 10 June (5.4).
  given:
    {premium: 5000, cover_starts_on: 2026-06-08, loading_on: 2026-06-11, extras: [no_truck],
    withdrawn_on: 2026-06-10, withdrawn_time: "17:00"}
  expect: {refund: "0.00"}

- name: A policy that starts on the day of loading has no liability the evening before
  working: Never before the start of the policy (5.4).
  given:
    {premium: 5000, cover_starts_on: 2026-06-11, loading_on: 2026-06-11, extras: [no_truck],
    withdrawn_on: 2026-06-10}
  expect: {refund: "5000.00"}
