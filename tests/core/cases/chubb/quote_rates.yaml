- name: A year in transit
  working: 0.25% of 10,000,000 is 25,000 (annex 5, table 1).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12}
  expect: {status: indicative, premium: "25000.00"}

- name: 1 month
  working: 20% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 1}
  expect: {status: indicative, premium: "5000.00"}

- name: 2 months
  working: 30% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 2}
  expect: {status: indicative, premium: "7500.00"}

- name: 3 months
  working: 40% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 3}
  expect: {status: indicative, premium: "10000.00"}

- name: 4 months
  working: 50% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 4}
  expect: {status: indicative, premium: "12500.00"}

- name: 5 months
  working: 60% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 5}
  expect: {status: indicative, premium: "15000.00"}

- name: 6 months
  working: 70% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 6}
  expect: {status: indicative, premium: "17500.00"}

- name: 7 months
  working: 75% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 7}
  expect: {status: indicative, premium: "18750.00"}

- name: 8 months
  working: 80% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 8}
  expect: {status: indicative, premium: "20000.00"}

- name: 9 months
  working: 85% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 9}
  expect: {status: indicative, premium: "21250.00"}

- name: 10 months
  working: 90% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 10}
  expect: {status: indicative, premium: "22500.00"}

- name: 11 months
  working: 95% of the yearly 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_months: 11}
  expect: {status: indicative, premium: "23750.00"}

- name: Three days cost a month
  working: A part month is a whole one, so 20% of 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_days: 3}
  expect: {status: indicative, premium: "5000.00"}

- name: A month and a few days cost two
  working: A part month is a whole one, so 30% of 25,000 (10.8).
  given: {cargo: [art], sum_insured: 10000000, term_days: 32}
  expect: {status: indicative, premium: "7500.00"}

- name: 13 months
  working: 25,000 x 13/12 is 27,083.33 (10.9).
  given: {cargo: [art], sum_insured: 10000000, term_months: 13}
  expect: {status: indicative, premium: "27083.33"}

- name: Two years
  working: 25,000 x 24/12 (10.9).
  given: {cargo: [art], sum_insured: 10000000, term_months: 24}
  expect: {status: indicative, premium: "50000.00"}

- name: The extra simple_theft adds its rate
  working: (0.25 + 0.02)% of 10,000,000 (annex 5, table 1).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [simple_theft]}
  expect: {status: indicative, premium: "27000.00"}

- name: The extra terrorism adds its rate
  working: (0.25 + 0.02)% of 10,000,000 (annex 5, table 1).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [terrorism]}
  expect: {status: indicative, premium: "27000.00"}

- name: The extra war adds its rate
  working: (0.25 + 0.015)% of 10,000,000 (annex 5, table 1).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [war]}
  expect: {status: indicative, premium: "26500.00"}

- name: The extra riots adds its rate
  working: (0.25 + 0.015)% of 10,000,000 (annex 5, table 1).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [riots]}
  expect: {status: indicative, premium: "26500.00"}

- name: The extra strikes adds its rate
  working: (0.25 + 0.015)% of 10,000,000 (annex 5, table 1).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [strikes]}
  expect: {status: indicative, premium: "26500.00"}

- name: The extra vandalism adds its rate
  working: (0.25 + 0.02)% of 10,000,000 (annex 5, table 1).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [vandalism]}
  expect: {status: indicative, premium: "27000.00"}

- name: The extra third_party_negligence adds its rate
  working: (0.25 + 0.02)% of 10,000,000 (annex 5, table 1).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [third_party_negligence]}
  expect: {status: indicative, premium: "27000.00"}

- name: The extra mysterious_disappearance multiplies
  working: 25,000 x 1.5 (annex 5, notes).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [mysterious_disappearance]}
  expect: {status: indicative, premium: "37500.00"}

- name: The extra expert_costs multiplies
  working: 25,000 x 1.05 (annex 5, notes).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [expert_costs]}
  expect: {status: indicative, premium: "26250.00"}

- name: Rates are added before anything multiplies
  working: (0.25 + 0.02 + 0.015) x 1.5 x 1.05 x 40% is 0.17955% (annex 5, 10.8).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 3
    extras: [vandalism, war, mysterious_disappearance, expert_costs]
  expect: {status: indicative, premium: "17955.00"}

- name: Half a kopeck rounds up
  working: 1,000,010 x 0.25% x 20% is 500.005.
  given: {cargo: [art], sum_insured: 1000010}
  expect: {status: indicative, premium: "500.01"}

- name: A franchise gives no discount by itself
  working: The discount is the underwriter's choice in table 2, so 20% of 25,000 stands.
  given: {cargo: [art], sum_insured: 10000000, franchise: {kind: unconditional, percent: 5}}
  expect: {status: indicative, premium: "5000.00"}
