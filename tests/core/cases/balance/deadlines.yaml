- name: On a Monday the 72 hours end first
  working: >-
    72 hours end on Thursday at 10:00 (10.1); three days and three working days end that night
    (9.2.4).
  given: {happened_at: 2026-03-16T10:00:00+03:00}
  expect:
    due: 2026-03-19T10:00:00+03:00
    latest: 2026-03-19T23:59:59+03:00
    clauses: ["9.2.4", "10.1"]

- name: A weekend counts in the 72 hours but not in the working days
  working: >-
    From Friday, 72 hours end on Monday (10.1); the working days are 16, 17 and 18 March (9.2.4).
  given: {happened_at: 2026-03-13T15:00:00+03:00}
  expect: {due: 2026-03-16T15:00:00+03:00, latest: 2026-03-18T23:59:59+03:00}

- name: A notice at the 72nd hour is on time
  working: The strictest reading ends on Monday at 15:00 (10.1).
  given: {happened_at: 2026-03-13T15:00:00+03:00, notified_at: 2026-03-16T15:00:00+03:00}
  expect: {timeliness: on_time}

- name: A notice a second later is disputable
  working: It misses the strict reading of 10.1 only.
  given: {happened_at: 2026-03-13T15:00:00+03:00, notified_at: 2026-03-16T15:00:01+03:00}
  expect: {timeliness: disputable}

- name: A notice in the last second of the third working day is disputable
  working: It still meets 9.2.4.
  given: {happened_at: 2026-03-13T15:00:00+03:00, notified_at: 2026-03-18T23:59:59+03:00}
  expect: {timeliness: disputable}

- name: A notice after the third working day is late
  working: Both 9.2.4 and 10.1 have run out.
  given: {happened_at: 2026-03-13T15:00:00+03:00, notified_at: 2026-03-19T00:00:00+03:00}
  expect: {timeliness: late}

- name: Learning late moves only the period of 10.1
  working: >-
    Three working days from 2 March end on the 5th (9.2.4). Three days from the 11th end on Saturday
    the 14th, which moves to Monday (10.1).
  given: {happened_at: 2026-03-02T09:00:00+03:00, learned_at: 2026-03-11T12:00:00+03:00}
  expect: {due: 2026-03-05T23:59:59+03:00, latest: 2026-03-16T23:59:59+03:00}

- name: The 72 hours run through the New Year break
  working: 31 December to 11 January are days off, so the working days are 12, 13 and 14 January.
  given: {happened_at: 2025-12-30T18:00:00+03:00}
  expect: {due: 2026-01-02T18:00:00+03:00, latest: 2026-01-14T23:59:59+03:00}

- name: The working Saturday of November 2025 counts
  working: The working days are 30 and 31 October and Saturday 1 November.
  given: {happened_at: 2025-10-29T11:00:00+03:00}
  expect: {due: 2025-11-01T11:00:00+03:00, latest: 2025-11-01T23:59:59+03:00}

- name: The working Saturday of December 2024 counts
  working: The working days are 27 and 28 December and 9 January.
  given: {happened_at: 2024-12-26T08:30:00+03:00}
  expect: {due: 2024-12-29T08:30:00+03:00, latest: 2025-01-09T23:59:59+03:00}

- name: The working Saturday of February 2027 counts
  working: The working days are 19, 20 and 24 February.
  given: {happened_at: 2027-02-18T20:00:00+03:00}
  expect: {due: 2027-02-21T20:00:00+03:00, latest: 2027-02-24T23:59:59+03:00}

- name: Early on Tuesday in Kamchatka it is still Monday in Moscow
  working: >-
    By Moscow the third day is Thursday the 19th, ending at 08:59:59 on Friday in Kamchatka, after
    the 72 hours. By Kamchatka it is Friday the 20th.
  given: {happened_at: 2026-03-17T05:00:00+12:00}
  expect: {due: 2026-03-20T05:00:00+12:00, latest: 2026-03-20T23:59:59+12:00}

- name: In the Vladivostok evening the Moscow day ends last
  working: The date is 16 March in both zones, so the third day is the 19th.
  given: {happened_at: 2026-03-16T20:00:00+10:00}
  expect: {due: 2026-03-19T20:00:00+10:00, latest: 2026-03-19T23:59:59+03:00}

- name: The decision in an ordinary month
  working: 21 working days (10.7), with no holiday among them.
  given: {documents_complete_on: 2026-07-01}
  expect: {decision_by: 2026-07-30, payment_by: none}

- name: The payment in an ordinary month
  working: 15 working days (10.8), with no holiday among them. A refusal is due in 3 (10.11).
  given: {decided_on: 2026-07-01}
  expect: {payment_by: 2026-07-22, duties: ["10.11: 2026-07-06"]}

- name: The decision over the New Year break
  working: 21 working days (10.7), skipping 31 December to 11 January.
  given: {documents_complete_on: 2025-12-22}
  expect: {decision_by: 2026-01-30, payment_by: none}

- name: The payment over the New Year break
  working: >-
    15 working days (10.8), skipping 31 December to 11 January. A refusal is due in 3 (10.11).
  given: {decided_on: 2025-12-22}
  expect: {payment_by: 2026-01-22, duties: ["10.11: 2025-12-25"]}

- name: The decision over a working Saturday
  working: 21 working days (10.7), counting 1 November and skipping the 3rd and 4th.
  given: {documents_complete_on: 2025-10-24}
  expect: {decision_by: 2025-11-25, payment_by: none}

- name: The payment over a working Saturday
  working: >-
    15 working days (10.8), counting 1 November and skipping the 3rd and 4th. A refusal is due in 3
    (10.11).
  given: {decided_on: 2025-10-24}
  expect: {payment_by: 2025-11-17, duties: ["10.11: 2025-10-29"]}

- name: The decision from a Sunday
  working: 21 working days (10.7), counting 20 February and skipping 22 and 23 February and 8 March.
  given: {documents_complete_on: 2027-02-14}
  expect: {decision_by: 2027-03-17, payment_by: none}

- name: The payment from a Sunday
  working: >-
    15 working days (10.8), counting 20 February and skipping 22 and 23 February and 8 March. A
    refusal is due in 3 (10.11).
  given: {decided_on: 2027-02-14}
  expect: {payment_by: 2027-03-09, duties: ["10.11: 2027-02-17"]}

- name: The list of missing documents has no date
  working: 10.10.3 does not say from when its 15 working days run.
  given: {happened_at: 2026-03-13T15:00:00+03:00, documents_complete_on: 2026-03-20}
  expect: {duties: ["10.10.3: none"]}

- name: The notice that falls due first is cited first
  working: 72 hours from Friday night end on Monday (10.1), before Wednesday ends (9.2.4).
  given: {happened_at: "2026-03-13T23:10:00+03:00"}
  expect: {due: "2026-03-16T23:10:00+03:00", clause: "10.1"}
