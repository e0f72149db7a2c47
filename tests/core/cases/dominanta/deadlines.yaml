- name: Notice runs three working days from learning
  working: Learned on Monday 16 March; 17, 18 and 19 March count (11.1.2).
  given: {happened_at: "2026-03-10T09:00:00+03:00", learned_at: "2026-03-16T10:00:00+03:00"}
  expect: {due: "2026-03-19T23:59:59+03:00", latest: "2026-03-19T23:59:59+03:00", clause: "11.1.2"}

- name: A notice in the last second is on time
  working: The period ends with Thursday 19 March (11.1.2).
  given: {happened_at: "2026-03-16T10:00:00+03:00", notified_at: "2026-03-19T23:59:59+03:00"}
  expect: {timeliness: on_time}

- name: A notice one second later is late
  working: The period ended with Thursday 19 March (11.1.2), and 4.9 applies.
  given: {happened_at: "2026-03-16T10:00:00+03:00", notified_at: "2026-03-20T00:00:00+03:00"}
  expect: {timeliness: late, clauses: ["4.9"]}

- name: A weekend does not count
  working: From Friday 13 March the days are 16, 17 and 18 March.
  given: {happened_at: "2026-03-13T18:00:00+03:00"}
  expect: {due: "2026-03-18T23:59:59+03:00"}

- name: A loss on Saturday counts from Monday
  working: From Saturday 14 March the days are 16, 17 and 18 March.
  given: {happened_at: "2026-03-14T12:00:00+03:00"}
  expect: {due: "2026-03-18T23:59:59+03:00"}

- name: The New Year break does not count
  working: 31 December to 11 January are days off; 12, 13 and 14 January count.
  given: {happened_at: "2025-12-30T12:00:00+03:00"}
  expect: {due: "2026-01-14T23:59:59+03:00"}

- name: The working Saturday of November 2025 counts
  working: 31 October, Saturday 1 November, then 5 November after the holidays.
  given: {happened_at: "2025-10-30T12:00:00+03:00"}
  expect: {due: "2025-11-05T23:59:59+03:00"}

- name: A working Saturday just before the break counts
  working: 27 December, Saturday 28 December, then 9 January.
  given: {happened_at: "2024-12-26T12:00:00+03:00"}
  expect: {due: "2025-01-09T23:59:59+03:00"}

- name: The working Saturday of February 2027 counts
  working: 19 February, Saturday 20 February, then 24 February.
  given: {happened_at: "2027-02-18T12:00:00+03:00"}
  expect: {due: "2027-02-24T23:59:59+03:00"}

- name: In Vladivostok the day ends before Moscow's
  working: It is 16 March in both zones, so 19 March ends first at +10 and last at +03.
  given: {happened_at: "2026-03-16T15:00:00+10:00", notified_at: "2026-03-20T03:00:00+10:00"}
  expect:
    due: "2026-03-19T23:59:59+10:00"
    latest: "2026-03-19T23:59:59+03:00"
    timeliness: disputable

- name: A Kamchatka morning is still yesterday in Moscow
  working: >-
    Moscow counts from Tuesday 17 March to Friday 20; Kamchatka from Wednesday 18 to Monday 23.
  given: {happened_at: "2026-03-18T06:00:00+12:00"}
  expect: {due: "2026-03-20T23:59:59+03:00", latest: "2026-03-23T23:59:59+12:00"}

- name: Decision and payment share thirty working days
  working: Six full weeks from Monday 16 March (12.2).
  given: {documents_complete_on: 2026-03-16}
  expect:
    decision_by: 2026-04-27
    payment_by: 2026-04-27
    clauses: ["12.2"]
    duties: ["12.2.2: 2026-04-27"]

- name: The decision period skips the New Year break
  working: 11 working days to 30 December, 15 from 12 to 30 January, 4 in February (12.2).
  given: {documents_complete_on: 2025-12-15}
  expect: {decision_by: 2026-02-05}

- name: The decision period counts a working Saturday
  working: 9 working days in October, 19 in November with Saturday the 1st, 2 in December (12.2).
  given: {documents_complete_on: 2025-10-20}
  expect: {decision_by: 2025-12-02}

- name: Valuables have the same period under their own clause
  working: Six full weeks from Monday 6 July (annex 7.2).
  given: {documents_complete_on: 2026-07-04, cargo: [cash]}
  expect: {decision_by: 2026-08-14, clauses: ["Прил.1 7.2"], no_clauses: ["12.2"]}

- name: The scene is kept for three working days after the notice
  working: Notified on 30 April; 1 May is a holiday, so 4, 5 and 6 May count (11.1.6).
  given: {happened_at: "2026-04-29T12:00:00+03:00", notified_at: "2026-04-30T12:00:00+03:00"}
  expect: {duties: ["11.1.6: 2026-05-06"]}

- name: Repaying for found cargo has no date until it is returned
  working: The 14 days run from its return (12.10).
  given: {happened_at: "2026-03-16T12:00:00+03:00", loss_kind: theft}
  expect: {duties: ["12.10: none", "11.1.7: none"], no_duties: ["11.1.8: none"]}
