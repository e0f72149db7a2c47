- name: Learned on a Monday
  working: Tuesday, Wednesday, Thursday (12.6.3).
  given: {happened_at: "2026-03-16T10:00:00+03:00"}
  expect: {due: "2026-03-19T23:59:59+03:00", latest: "2026-03-19T23:59:59+03:00", clause: "12.6.3"}

- name: Learned on a Friday
  working: Monday, Tuesday, Wednesday (12.6.3).
  given: {happened_at: "2026-03-13T10:00:00+03:00"}
  expect: {due: "2026-03-18T23:59:59+03:00", latest: "2026-03-18T23:59:59+03:00", clause: "12.6.3"}

- name: Learned on a Saturday
  working: Monday, Tuesday, Wednesday (12.6.3).
  given: {happened_at: "2026-03-14T10:00:00+03:00"}
  expect: {due: "2026-03-18T23:59:59+03:00", latest: "2026-03-18T23:59:59+03:00", clause: "12.6.3"}

- name: Over a holiday
  working: 9 March is off, so 10, 11 and 12 March (12.6.3).
  given: {happened_at: "2026-03-06T10:00:00+03:00"}
  expect: {due: "2026-03-12T23:59:59+03:00", latest: "2026-03-12T23:59:59+03:00", clause: "12.6.3"}

- name: Over the New Year break
  working: 30 December, 12 and 13 January (12.6.3).
  given: {happened_at: "2025-12-29T10:00:00+03:00"}
  expect: {due: "2026-01-13T23:59:59+03:00", latest: "2026-01-13T23:59:59+03:00", clause: "12.6.3"}

- name: Ending on a working Saturday of 2024
  working: 26, 27 and Saturday 28 December (12.6.3).
  given: {happened_at: "2024-12-25T10:00:00+03:00"}
  expect: {due: "2024-12-28T23:59:59+03:00", latest: "2024-12-28T23:59:59+03:00", clause: "12.6.3"}

- name: Over a working Saturday of 2025
  working: 31 October, Saturday 1 November, 5 November (12.6.3).
  given: {happened_at: "2025-10-30T10:00:00+03:00"}
  expect: {due: "2025-11-05T23:59:59+03:00", latest: "2025-11-05T23:59:59+03:00", clause: "12.6.3"}

- name: Ending on a working Saturday of 2027
  working: 18, 19 and Saturday 20 February (12.6.3).
  given: {happened_at: "2027-02-17T10:00:00+03:00"}
  expect: {due: "2027-02-20T23:59:59+03:00", latest: "2027-02-20T23:59:59+03:00", clause: "12.6.3"}

- name: The period runs from learning
  working: Learned on Monday 16 March, so Thursday 19 March (12.6.3).
  given: {happened_at: "2026-02-02T10:00:00+03:00", learned_at: "2026-03-16T10:00:00+03:00"}
  expect: {due: "2026-03-19T23:59:59+03:00"}

- name: The last second is in time
  working: Thursday ends at 23:59:59.
  given: {happened_at: "2026-03-16T10:00:00+03:00", notified_at: "2026-03-19T23:59:59+03:00"}
  expect: {timeliness: on_time}

- name: The next second is late
  working: Friday is the fourth working day.
  given: {happened_at: "2026-03-16T10:00:00+03:00", notified_at: "2026-03-20T00:00:00+03:00"}
  expect: {timeliness: late}

- name: Vladivostok, between the two midnights
  working: Friday 20 March ends there seven hours before it ends in Moscow.
  given: {happened_at: "2026-03-17T15:00:00+10:00", notified_at: "2026-03-21T03:00:00+10:00"}
  expect:
    due: "2026-03-20T23:59:59+10:00"
    latest: "2026-03-20T23:59:59+03:00"
    timeliness: disputable

- name: Kamchatka, while Moscow is still on the day before
  working: From Monday in Moscow it is Thursday; from Tuesday there it is Friday.
  given: {happened_at: "2026-03-17T05:00:00+12:00"}
  expect: {due: "2026-03-19T23:59:59+03:00", latest: "2026-03-20T23:59:59+12:00"}

- name: A decision in 14 calendar days
  working: 2 March plus 14 is Monday 16 March (13.6).
  given: {documents_complete_on: "2026-03-02"}
  expect: {decision_by: "2026-03-16", payment_by: none}

- name: A decision moved off a weekend
  working: The 14th day is Saturday 21 March, so Monday (13.6).
  given: {documents_complete_on: "2026-03-07"}
  expect: {decision_by: "2026-03-23", payment_by: none}

- name: A decision moved off the New Year break
  working: The 14th day is 1 January, and work resumes on the 12th (13.6).
  given: {documents_complete_on: "2025-12-18"}
  expect: {decision_by: "2026-01-12", payment_by: none}

- name: A decision on a working Saturday
  working: The 14th day is Saturday 1 November, a working day (13.6).
  given: {documents_complete_on: "2025-10-18"}
  expect: {decision_by: "2025-11-01", payment_by: none}

- name: Payment in five banking days
  working: 17, 18, 19, 20 and 23 March (13.6).
  given: {decided_on: "2026-03-16"}
  expect: {payment_by: "2026-03-23"}

- name: Payment over the New Year break
  working: 29 and 30 December, 12, 13 and 14 January (13.6).
  given: {decided_on: "2025-12-26"}
  expect: {payment_by: "2026-01-14"}

- name: Payment on a working Saturday
  working: 16 to 19 February and Saturday the 20th (13.6).
  given: {decided_on: "2027-02-15"}
  expect: {payment_by: "2027-02-20"}

- name: Documents and keeping the object have no date
  working: 12.6.6 sets no period, and 12.6.5 leaves it to agreement.
  given: {happened_at: "2026-03-16T10:00:00+03:00"}
  expect: {duties: ["12.6.5: none", "12.6.6: none", "12.6.7: none"]}

- name: A stolen object is not shown after repair
  working: 12.6.7 is about restored property.
  given: {happened_at: "2026-03-16T10:00:00+03:00", loss_kind: theft}
  expect: {no_duties: ["12.6.7: none"]}
