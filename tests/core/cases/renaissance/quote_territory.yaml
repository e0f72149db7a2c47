- name: Ukraine is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, UA]}
  expect: {status: declined, clause: "4"}

- name: Afghanistan is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, AF]}
  expect: {status: declined, clause: "4"}

- name: Myanmar is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, MM]}
  expect: {status: declined, clause: "4"}

- name: Venezuela is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, VE]}
  expect: {status: declined, clause: "4"}

- name: Iraq is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, IQ]}
  expect: {status: declined, clause: "4"}

- name: Yemen is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, YE]}
  expect: {status: declined, clause: "4"}

- name: Cuba is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, CU]}
  expect: {status: declined, clause: "4"}

- name: Libya is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, LY]}
  expect: {status: declined, clause: "4"}

- name: Lebanon is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, LB]}
  expect: {status: declined, clause: "4"}

- name: North Korea is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, KP]}
  expect: {status: declined, clause: "4"}

- name: Syria is outside the territory
  working: Section 4 names it.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, SY]}
  expect: {status: declined, clause: "4"}

- name: Algeria is outside the territory
  working: Section 4 excludes Africa, read with its islands.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, DZ]}
  expect: {status: declined, clause: "4"}

- name: Nigeria is outside the territory
  working: Section 4 excludes Africa, read with its islands.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, NG]}
  expect: {status: declined, clause: "4"}

- name: Kenya is outside the territory
  working: Section 4 excludes Africa, read with its islands.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, KE]}
  expect: {status: declined, clause: "4"}

- name: Namibia is outside the territory
  working: Section 4 excludes Africa, read with its islands.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, NA]}
  expect: {status: declined, clause: "4"}

- name: South Africa is outside the territory
  working: Section 4 excludes Africa, read with its islands.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, ZA]}
  expect: {status: declined, clause: "4"}

- name: Madagascar is outside the territory
  working: Section 4 excludes Africa, read with its islands.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, MG]}
  expect: {status: declined, clause: "4"}

- name: Egypt is not refused
  working: Section 4 spares Egypt, Morocco and Tunisia.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, EG]}
  expect: {status: on_request}

- name: Morocco is not refused
  working: Section 4 spares Egypt, Morocco and Tunisia.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, MA]}
  expect: {status: on_request}

- name: Tunisia is not refused
  working: Section 4 spares Egypt, Morocco and Tunisia.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, TN]}
  expect: {status: on_request}

- name: Transit through an excluded country is refused
  working: Section 4 applies to transit too.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [TR, SY, JO]}
  expect: {status: declined, clause: "4"}

- name: Azerbaijan is not refused
  working: Section 4 names only Nagorno-Karabakh.
  given: {cargo: [general], mode: road, sum_insured: 1000000, countries: [RU, AZ]}
  expect: {status: on_request}
