- name: Road in Russia gives a year, counted for safety from the incident
  working: 10 March 2027 is a Wednesday. The act has no period.
  given: {mode: road, happened_at: "2026-03-10T10:00:00+03:00", delivered_on: 2026-03-12}
  expect: {carrier: ["УАТ 38: none", "ГК 797: 2027-03-10"], no_carrier: ["КДПГ 32: 2027-03-12"]}

- name: With no delivery day the earlier day of the incident is taken
  working: 10 March plus the forwarder's 30 days is Thursday 9 April.
  given: {mode: road, happened_at: "2026-03-10T10:00:00+03:00"}
  expect: {carrier: ["87-ФЗ 8: 2026-04-09"]}

- name: A Russian period moves off a day off
  working: 13 March 2027 is a Saturday, so Monday (ГК 193).
  given: {mode: road, happened_at: "2026-03-13T10:00:00+03:00"}
  expect: {carrier: ["ГК 797: 2027-03-15"]}

- name: Stolen cargo may never be delivered, so the year has no date
  working: The day it was due is not known.
  given: {mode: road, loss_kind: theft, happened_at: "2026-03-10T10:00:00+03:00"}
  expect: {carrier: ["ГК 797: none"], no_carrier: ["ГК 797: 2027-03-10"]}

- name: CMR gives seven days without Sundays, and a year
  working: 13, 14 and 16-20 March.
  given:
    mode: road
    international: true
    happened_at: "2026-03-10T10:00:00+03:00"
    delivered_on: 2026-03-12
  expect:
    carrier: ["КДПГ 30: none", "КДПГ 30: 2026-03-20", "КДПГ 32: 2027-03-12"]
    no_carrier: ["ГК 797: 2027-03-12"]

- name: Russian holidays do not lengthen the CMR days
  working: >-
    Where only 1 January is a holiday, the days are 30 and 31 December, 2, 3 and 5-7 January.
    Counting no holiday gives 6 January, which is safe everywhere.
  given: {mode: road, international: true, happened_at: "2025-12-29T10:00:00+03:00"}
  expect: {carrier: ["КДПГ 30: 2026-01-06"]}

- name: A treaty's year does not move off a day off
  working: 13 March 2027 is a Saturday.
  given:
    mode: road
    international: true
    happened_at: "2026-03-10T10:00:00+03:00"
    delivered_on: 2026-03-13
  expect: {carrier: ["КДПГ 32: 2027-03-13"]}

- name: CMR gives 21 days for delay
  working: 12 March plus 21 days is 2 April.
  given:
    mode: road
    international: true
    loss_kind: late_delivery
    happened_at: "2026-03-10T10:00:00+03:00"
    delivered_on: 2026-03-12
  expect: {carrier: ["КДПГ 30: 2026-04-02"], no_carrier: ["КДПГ 30: 2026-03-20"]}

- name: A total loss under CMR has no date for the suit
  working: The year runs from the agreed time or the taking over (article 32).
  given:
    mode: road
    international: true
    loss_kind: total_loss
    happened_at: "2026-03-10T10:00:00+03:00"
  expect: {carrier: ["КДПГ 32: none"], no_carrier: ["КДПГ 32: 2027-03-10"]}

- name: Rail gives six months for the claim, and no date for the suit
  working: 12 September 2026 is a Saturday, so Monday. The year runs from the event.
  given: {mode: rail, happened_at: "2026-03-10T10:00:00+03:00", delivered_on: 2026-03-12}
  expect: {carrier: ["УЖТ 119: none", "УЖТ 123: 2026-09-14", "УЖТ 125: none"]}

- name: Six months from 31 August end with February
  working: 28 February 2027 is a Sunday, so 1 March (ГК 192, 193).
  given: {mode: rail, happened_at: "2026-03-10T10:00:00+03:00", delivered_on: 2026-08-31}
  expect: {carrier: ["УЖТ 123: 2027-03-01"]}

- name: Rail penalties for delay have only 45 days
  working: 12 March plus 45 days is Sunday 26 April, so Monday.
  given:
    mode: rail
    loss_kind: late_delivery
    happened_at: "2026-03-10T10:00:00+03:00"
    delivered_on: 2026-03-12
  expect: {carrier: ["УЖТ 123: 2026-04-27"], no_carrier: ["УЖТ 123: 2026-09-14"]}

- name: A lost wagon has no date
  working: The months start 30 days after it was due.
  given: {mode: rail, loss_kind: total_loss, happened_at: "2026-03-10T10:00:00+03:00"}
  expect: {carrier: ["УЖТ 123: none"], no_carrier: ["УЖТ 123: 2026-09-10"]}

- name: International rail does not get the Russian periods
  working: Treaties govern it.
  given:
    mode: rail
    international: true
    happened_at: "2026-03-10T10:00:00+03:00"
    delivered_on: 2026-03-12
  expect: {carrier: ["ГК 965: none"], no_carrier: ["УЖТ 123: 2026-09-14", "УЖТ 125: none"]}

- name: Water gives both the sea and the river periods
  working: Three days end on Sunday 15 March, and are not moved.
  given: {mode: water_hold, happened_at: "2026-03-10T10:00:00+03:00", delivered_on: 2026-03-12}
  expect:
    carrier:
      - "КТМ 162: 2026-03-15"
      - "КТМ 408: 2027-03-12"
      - "КВВТ 160: none"
      - "КВВТ 161: 2027-03-12"

- name: An international voyage does not get the river year
  working: The sea year ends on Saturday 13 March 2027, and is not moved.
  given:
    mode: water_deck
    international: true
    happened_at: "2026-03-10T10:00:00+03:00"
    delivered_on: 2026-03-13
  expect: {carrier: ["КТМ 408: 2027-03-13"], no_carrier: ["КВВТ 161: 2027-03-15"]}

- name: Cargo lost on the water has no date for the suit
  working: Both years start 30 days after it was due.
  given: {mode: water_hold, loss_kind: total_loss, happened_at: "2026-03-10T10:00:00+03:00"}
  expect: {carrier: ["КТМ 408: none", "КВВТ 161: none"]}

- name: Air in Russia gives six months, and no date for the suit
  working: >-
    12 September 2026 is a Saturday, so Monday. The year runs from the scheduled arrival, which is
    before delivery.
  given: {mode: air, happened_at: "2026-03-10T10:00:00+03:00", delivered_on: 2026-03-12}
  expect: {carrier: ["ВК 124: none", "ВК 126: 2026-09-14", "ВК 128: none"]}

- name: Cargo lost by air in Russia has no date
  working: The months start 10 days after it was due.
  given: {mode: air, loss_kind: theft, happened_at: "2026-03-10T10:00:00+03:00"}
  expect: {carrier: ["ВК 126: none"], no_carrier: ["ВК 126: 2026-09-10"]}

- name: International air gives 14 days even in the New Year break
  working: 22 December plus 14 days is 5 January.
  given: {mode: air, international: true, happened_at: "2025-12-22T10:00:00+03:00"}
  expect: {carrier: ["ВК 127: 2026-01-05", "ВК 128: none"]}

- name: International air gives 21 days for delay
  working: 12 March plus 21 days is 2 April.
  given:
    mode: air
    international: true
    loss_kind: late_delivery
    happened_at: "2026-03-10T10:00:00+03:00"
    delivered_on: 2026-03-12
  expect: {carrier: ["ВК 127: 2026-04-02"], no_carrier: ["ВК 127: 2026-03-26"]}

- name: Mixed transport gets advice and no carrier's date
  working: The periods depend on the leg.
  given: {mode: mixed, happened_at: "2026-03-10T10:00:00+03:00", delivered_on: 2026-03-12}
  expect:
    carrier: ["ГК 965: none"]
    no_carrier: ["ГК 797: 2027-03-12", "КТМ 162: 2026-03-15", "УЖТ 123: 2026-09-14"]

- name: A forwarder has 30 days on any transport
  working: 12 March plus 30 days is Saturday 11 April, so Monday.
  given: {happened_at: "2026-03-10T10:00:00+03:00", delivered_on: 2026-03-12}
  expect: {carrier: ["87-ФЗ 8: 2026-04-13", "ГК 965: none"]}

- name: Abroad the forwarder's days are not moved
  working: 12 March plus 30 days is Saturday 11 April.
  given: {international: true, happened_at: "2026-03-10T10:00:00+03:00", delivered_on: 2026-03-12}
  expect: {carrier: ["87-ФЗ 8: 2026-04-11"]}

- name: A truck that never came needs no act of damage
  working: No cargo was carried.
  given: {mode: road, loss_kind: no_truck, happened_at: "2026-03-10T10:00:00+03:00"}
  expect: {carrier: ["ГК 965: none"], no_carrier: ["УАТ 38: none", "87-ФЗ 8: 2026-04-09"]}
