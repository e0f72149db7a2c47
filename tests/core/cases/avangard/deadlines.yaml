- name: A weekday gives 24 hours
  working: Tuesday 10:00 gives Wednesday 10:00, or leniently Wednesday's end (10.6(а)).
  given: {happened_at: "2026-03-10T10:00:00+03:00"}
  expect: {due: "2026-03-11T10:00:00+03:00", latest: "2026-03-11T23:59:59+03:00", clause: "10.6(а)"}

- name: A notice at the due second is on time
  working: Friday 15:00 gives 9 hours on Friday and 15 on Monday.
  given: {happened_at: "2026-03-13T15:00:00+03:00", notified_at: "2026-03-16T15:00:00+03:00"}
  expect: {due: "2026-03-16T15:00:00+03:00", timeliness: on_time}

- name: A second later is disputable
  working: It is past the 24 hours, but within the next working day.
  given: {happened_at: "2026-03-13T15:00:00+03:00", notified_at: "2026-03-16T15:00:01+03:00"}
  expect: {timeliness: disputable}

- name: The last second of the next working day is disputable
  working: The lenient reading ends with Monday.
  given: {happened_at: "2026-03-13T15:00:00+03:00", notified_at: "2026-03-16T23:59:59+03:00"}
  expect: {timeliness: disputable}

- name: The midnight after it is late
  working: Both readings have run out.
  given: {happened_at: "2026-03-13T15:00:00+03:00", notified_at: "2026-03-17T00:00:00+03:00"}
  expect: {timeliness: late}

- name: A loss on Saturday gives the whole of Monday
  working: No hour runs until Monday starts.
  given: {happened_at: "2026-03-14T12:00:00+03:00"}
  expect: {due: "2026-03-16T23:59:59+03:00", latest: "2026-03-16T23:59:59+03:00"}

- name: The period runs from learning of the loss
  working: Thursday 09:30 gives Friday 09:30.
  given: {happened_at: "2026-03-02T08:00:00+03:00", learned_at: "2026-03-12T09:30:00+03:00"}
  expect: {due: "2026-03-13T09:30:00+03:00"}

- name: The New Year break does not count
  working: 6 hours run on 30 December and 18 on 12 January.
  given: {happened_at: "2025-12-30T18:00:00+03:00"}
  expect: {due: "2026-01-12T18:00:00+03:00", latest: "2026-01-12T23:59:59+03:00"}

- name: A working Saturday counts
  working: 1 November 2025 is a working day.
  given: {happened_at: "2025-10-31T15:00:00+03:00"}
  expect: {due: "2025-11-01T15:00:00+03:00", latest: "2025-11-01T23:59:59+03:00"}

- name: A working Saturday before the break
  working: 14 hours run on 28 December 2024 and 10 on 9 January.
  given: {happened_at: "2024-12-28T10:00:00+03:00"}
  expect: {due: "2025-01-09T10:00:00+03:00"}

- name: Saturday morning in Vladivostok is still Friday in Moscow
  working: >-
    It is Friday 20:00 in Moscow, which gives Monday 20:00 there. In Vladivostok Monday ends at
    16:59:59 Moscow time, which is earlier.
  given: {happened_at: "2026-03-14T03:00:00+10:00"}
  expect: {due: "2026-03-16T23:59:59+10:00", latest: "2026-03-16T23:59:59+03:00"}

- name: Monday morning in Kamchatka is still Sunday in Moscow
  working: >-
    Moscow gives the end of its Monday. Kamchatka gives Tuesday 06:00, which is Monday 21:00 in
    Moscow, or leniently the end of its Tuesday.
  given: {happened_at: "2026-03-16T06:00:00+12:00"}
  expect: {due: "2026-03-17T06:00:00+12:00", latest: "2026-03-17T23:59:59+12:00"}

- name: Decision and payment share ten working days
  working: 11-13, 16-20, 23 and 24 March (13.2).
  given: {documents_complete_on: 2026-03-10}
  expect: {decision_by: 2026-03-24, payment_by: 2026-03-24}

- name: Ten working days across the New Year
  working: 25, 26, 29 and 30 December, then 12-16 and 19 January.
  given: {documents_complete_on: 2025-12-24}
  expect: {decision_by: 2026-01-19}

- name: Ten working days with a working Saturday
  working: 16-20 and 24-26 February, then 1 and 2 March.
  given: {documents_complete_on: 2027-02-15}
  expect: {decision_by: 2027-03-02}

- name: The insurer's act is due three days after the notice
  working: Tuesday gives Friday (10.3(а)).
  given: {happened_at: "2026-03-10T10:00:00+03:00", notified_at: "2026-03-10T11:00:00+03:00"}
  expect: {duties: ["10.3(а): 2026-03-13", "13.4: none"]}

- name: The act's last day moves off a weekend
  working: Wednesday gives Saturday, so Monday.
  given: {happened_at: "2026-03-10T10:00:00+03:00", notified_at: "2026-03-11T09:00:00+03:00"}
  expect: {duties: ["10.3(а): 2026-03-16"]}
