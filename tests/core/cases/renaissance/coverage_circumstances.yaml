- name: Goods sent for repair with no report
  working: 2.3.3 excludes their damage.
  given: {perils: [dents, no_defect_report]}
  expect: {verdict: excluded, clause: "2.3.3"}

- name: Theft of goods sent for repair
  working: 2.3.3 speaks of damage only.
  given: {perils: [theft, no_defect_report]}
  expect: {verdict: covered, clause: "2.1"}

- name: A crash while towed
  working: 2.3.5 excludes the whole period.
  given: {perils: [collision, towing]}
  expect: {verdict: excluded, clause: "2.3.5"}

- name: Mirrors in an open truck
  working: 2.3.6 names it.
  given: {perils: [breakage, open_vehicle], cargo: [glassware]}
  expect: {verdict: excluded, clause: "2.3.6"}

- name: Other goods in an open truck
  working: 2.3.6 is for glass only.
  given: {perils: [fire, open_vehicle], cargo: [timber]}
  expect: {verdict: covered, clause: "2.1"}

- name: Clouded mirrors
  working: 2.3.6 names it.
  given: {perils: [damage, clouding], cargo: [glassware]}
  expect: {verdict: excluded, clause: "2.3.6"}

- name: The shock indicator did not trip
  working: 2.3.8 excludes it.
  given: {perils: [damage, indicator_silent]}
  expect: {verdict: excluded, clause: "2.3.8"}

- name: A freight risk is lost by within_hour
  working: It is among the exceptions of 3.3.
  given: {perils: [late_truck, within_hour]}
  expect: {verdict: excluded, clause: "3.3"}

- name: A freight risk is lost by traffic_ban
  working: It is among the exceptions of 3.3.
  given: {perils: [delay, traffic_ban]}
  expect: {verdict: excluded, clause: "3.3"}

- name: A freight risk is lost by shipper_fault
  working: It is among the exceptions of 3.3.
  given: {perils: [no_truck, shipper_fault]}
  expect: {verdict: excluded, clause: "3.3"}

- name: A freight risk is lost by order_cancelled
  working: It is among the exceptions of 3.3.
  given: {perils: [no_truck, order_cancelled]}
  expect: {verdict: excluded, clause: "3.3"}

- name: Unknown extras are taken as the usual ones
  working: The freight risks are part of the product (3.1).
  given: {perils: [no_truck]}
  expect: {verdict: covered, clause: "3.2.1"}

- name: A loss in an excluded country
  working: Section 4 holds even in transit.
  given: {perils: [fire], countries: [UA]}
  expect: {verdict: excluded, clause: "4"}

- name: A loss in another foreign country
  working: Section 4 does not list it.
  given: {perils: [fire], countries: [KZ]}
  expect: {verdict: covered, clause: "2.1"}

- name: A ship over 35 years old
  working: 2.3.4 makes its age a condition.
  given: {perils: [sea_water, substandard_ship]}
  expect: {verdict: excluded, clause: "2.3.4"}

- name: A crash in a zone under martial law
  working: Section 4 suspends the cover there.
  given: {perils: [collision, troubled_zone]}
  expect: {verdict: excluded, clause: "4"}

- name: Preserved roses shed their petals
  working: 2.3.9 names it.
  given: {perils: [inherent_vice], cargo: [plants, glassware], cargo_is_guessed: true}
  expect: {verdict: excluded, clause: "2.3.9"}

