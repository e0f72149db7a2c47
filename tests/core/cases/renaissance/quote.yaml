- name: Ordinary goods by road get no price
  working: The conditions publish no tariff.
  given: {cargo: [general], mode: road, sum_insured: 1000000}
  expect: {status: on_request, premium: none, sum_insured: 1000000, clauses: ["4", "5.1"]}

- name: A declared value of 99,999 gives a sum of 100,000
  working: The declared value is held within 100,000 and 5,000,000 (2.4.2.1).
  given: {cargo: [general], mode: road, cargo_value: 99999}
  expect: {status: on_request, sum_insured: 100000}

- name: A declared value of 100,000 gives a sum of 100,000
  working: The declared value is held within 100,000 and 5,000,000 (2.4.2.1).
  given: {cargo: [general], mode: road, cargo_value: 100000}
  expect: {status: on_request, sum_insured: 100000}

- name: A declared value of 100,001 gives a sum of 100,001
  working: The declared value is held within 100,000 and 5,000,000 (2.4.2.1).
  given: {cargo: [general], mode: road, cargo_value: 100001}
  expect: {status: on_request, sum_insured: 100001}

- name: A declared value of 4,999,999 gives a sum of 4,999,999
  working: The declared value is held within 100,000 and 5,000,000 (2.4.2.1).
  given: {cargo: [general], mode: road, cargo_value: 4999999}
  expect: {status: on_request, sum_insured: 4999999}

- name: A declared value of 5,000,000 gives a sum of 5,000,000
  working: The declared value is held within 100,000 and 5,000,000 (2.4.2.1).
  given: {cargo: [general], mode: road, cargo_value: 5000000}
  expect: {status: on_request, sum_insured: 5000000}

- name: A declared value of 5,000,001 gives a sum of 5,000,000
  working: The declared value is held within 100,000 and 5,000,000 (2.4.2.1).
  given: {cargo: [general], mode: road, cargo_value: 5000001}
  expect: {status: on_request, sum_insured: 5000000}

- name: An undeclared value gives 3,000,000
  working: The sum is fixed when the order declares no value (2.4.3.1).
  given: {cargo: [general], mode: road, value_declared: false}
  expect: {sum_insured: 3000000, clauses: ["2.4.3.1"]}

- name: A sum above the value is cut to it
  working: The excess over 800,000 is void (2.4.3).
  given: {cargo: [general], mode: road, sum_insured: 900000, cargo_value: 800000}
  expect: {sum_insured: 800000, clauses: ["2.4.3"]}

- name: A term of 45 days is allowed
  working: The term may not exceed 45 calendar days (5.1).
  given: {cargo: [general], mode: road, sum_insured: 1000000, term_days: 45}
  expect: {status: on_request}

- name: A term of 46 days is refused
  working: The term may not exceed 45 calendar days (5.1).
  given: {cargo: [general], mode: road, sum_insured: 1000000, term_days: 46}
  expect: {status: declined, clause: "5.1"}

- name: One month is allowed
  working: No month is longer than 45 days (5.1).
  given: {cargo: [general], mode: road, sum_insured: 1000000, term_months: 1}
  expect: {status: on_request}

- name: Two months are refused
  working: Any two months are longer than 45 days (5.1).
  given: {cargo: [general], mode: road, sum_insured: 1000000, term_months: 2}
  expect: {status: declined, clause: "5.1"}

- name: There is no narrower cover
  working: All risks is the only cover (2.1).
  given: {cargo: [general], mode: road, sum_insured: 1000000, cover: wreck_only}
  expect: {status: declined, clause: "2.1"}

- name: An individual is not refused
  working: The conditions do not limit who may insure.
  given: {cargo: [general], mode: road, sum_insured: 1000000, policyholder: individual}
  expect: {status: on_request}

- name: A leg by water carries the terms for the vessel
  working: IACS class, age up to 35 years and P&I cover (2.3.4).
  given: {cargo: [general], mode: mixed, sum_insured: 1000000}
  expect: {status: on_request, clauses: ["2.3.4"]}

- name: A road load carries no terms for a vessel
  working: 2.3.4 is about carriage by water only.
  given: {cargo: [general], mode: road, sum_insured: 1000000}
  expect: {no_clauses: ["2.3.4", "2.3.1", "3.4"]}

- name: Financial risks have their own limit
  working: Their sum is at most 150,000 (3.4).
  given:
    {cargo: [general], mode: road, sum_insured: 1000000, extras: [no_truck, late_truck,
     late_delivery]}
  expect: {status: on_request, clauses: ["3.4"]}

- name: Goods five years old are taken with a warning
  working: They are not refused, but 2.3.1 narrows their cover.
  given: {cargo: [equipment, aged], mode: road, sum_insured: 1000000}
  expect: {status: on_request, clauses: ["2.3.1"]}

- name: Foodstuffs are taken with a warning
  working: They are not refused, but 2.3.2 narrows their cover.
  given: {cargo: [food], mode: road, sum_insured: 1000000}
  expect: {status: on_request, clauses: ["2.3.2"]}

- name: Used goods are taken with a warning
  working: They are not refused, but 2.3.3 narrows their cover.
  given: {cargo: [equipment, used], mode: road, sum_insured: 1000000}
  expect: {status: on_request, clauses: ["2.3.3"]}

- name: Machines are taken with a warning
  working: They are not refused, but 2.3.5 narrows their cover.
  given: {cargo: [equipment], mode: road, sum_insured: 1000000}
  expect: {status: on_request, clauses: ["2.3.5"]}

- name: Mirrors and windows are taken with a warning
  working: They are not refused, but 2.3.6 narrows their cover.
  given: {cargo: [glassware], mode: road, sum_insured: 1000000}
  expect: {status: on_request, clauses: ["2.3.6"]}

- name: Batteries are taken with a warning
  working: They are not refused, but 2.3.7 narrows their cover.
  given: {cargo: [batteries], mode: road, sum_insured: 1000000}
  expect: {status: on_request, clauses: ["2.3.7"]}

- name: Ordinary medicines are taken with a warning
  working: They are not refused, but 2.2 narrows their cover.
  given: {cargo: [medicines], mode: road, sum_insured: 1000000}
  expect: {status: on_request, clauses: ["2.2"]}

- name: Bags of grain are taken with a warning
  working: They are not refused, but 2.2 narrows their cover.
  given: {cargo: [grain], mode: road, sum_insured: 1000000}
  expect: {status: on_request, clauses: ["2.2"]}

- name: A shipment wholly by rail is declined
  working: Cover starts with loading onto a truck (5.2 with section 1), and there is none.
  given: {cargo: [general], mode: rail, sum_insured: 1000000}
  expect: {status: declined, clause: "5.2"}

- name: A shipment wholly by air is declined
  working: Cover starts with loading onto a truck (5.2 with section 1), and there is none.
  given: {cargo: [general], mode: air, sum_insured: 1000000}
  expect: {status: declined, clause: "5.2"}

- name: A shipment wholly in a hold is declined
  working: Cover starts with loading onto a truck (5.2 with section 1), and there is none.
  given: {cargo: [general], mode: water_hold, sum_insured: 1000000}
  expect: {status: declined, clause: "5.2"}

- name: A shipment wholly on deck is declined
  working: Cover starts with loading onto a truck (5.2 with section 1), and there is none.
  given: {cargo: [general], mode: water_deck, sum_insured: 1000000}
  expect: {status: declined, clause: "5.2"}

- name: Mixed transport goes to an underwriter
  working: The conditions are for road loads (1), yet 2.3.4 allows for a leg by water.
  given: {cargo: [general], mode: mixed, sum_insured: 1000000}
  expect: {status: on_request, clause: "1", no_clauses: ["5.2"]}
