- name: The extra vermin starts at its lowest coefficient
  working: 25,000 x 1.1 (annex 5, notes).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [vermin]}
  expect: {status: indicative, premium: "27500.00"}

- name: The extra vermin at its highest
  working: 25,000 x 1.2 (annex 5, notes).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 12
    extras: [vermin]
    factors: {vermin: 1.2}
  expect: {status: indicative, premium: "30000.00"}

- name: The extra restoration starts at its lowest coefficient
  working: 25,000 x 1.2 (annex 5, notes).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [restoration]}
  expect: {status: indicative, premium: "30000.00"}

- name: The extra restoration at its highest
  working: 25,000 x 2.5 (annex 5, notes).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 12
    extras: [restoration]
    factors: {restoration: 2.5}
  expect: {status: indicative, premium: "62500.00"}

- name: The extra photo_mounting starts at its lowest coefficient
  working: 25,000 x 1.05 (annex 5, notes).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [photo_mounting]}
  expect: {status: indicative, premium: "26250.00"}

- name: The extra photo_mounting at its highest
  working: 25,000 x 1.2 (annex 5, notes).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 12
    extras: [photo_mounting]
    factors: {photo_mounting: 1.2}
  expect: {status: indicative, premium: "30000.00"}

- name: The extra staff_dishonesty starts at its lowest coefficient
  working: 25,000 x 1.1 (annex 5, notes).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [staff_dishonesty]}
  expect: {status: indicative, premium: "27500.00"}

- name: The extra staff_dishonesty at its highest
  working: 25,000 x 1.3 (annex 5, notes).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 12
    extras: [staff_dishonesty]
    factors: {staff_dishonesty: 1.3}
  expect: {status: indicative, premium: "32500.00"}

- name: The extra depreciation starts at its lowest coefficient
  working: 25,000 x 1.1 (annex 5, notes).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, extras: [depreciation]}
  expect: {status: indicative, premium: "27500.00"}

- name: The extra depreciation at its highest
  working: 25,000 x 1.5 (annex 5, notes).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 12
    extras: [depreciation]
    factors: {depreciation: 1.5}
  expect: {status: indicative, premium: "37500.00"}

- name: The coefficient property_kind at its lowest
  working: 25,000 x 0.8 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {property_kind: 0.8}}
  expect: {status: indicative, premium: "20000.00"}

- name: The coefficient property_kind at its highest
  working: 25,000 x 8.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {property_kind: 8.0}}
  expect: {status: indicative, premium: "200000.00"}

- name: The coefficient property_features at its lowest
  working: 25,000 x 0.6 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {property_features: 0.6}}
  expect: {status: indicative, premium: "15000.00"}

- name: The coefficient property_features at its highest
  working: 25,000 x 5.5 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {property_features: 5.5}}
  expect: {status: indicative, premium: "137500.00"}

- name: The coefficient storage_conditions at its lowest
  working: 25,000 x 0.8 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {storage_conditions: 0.8}}
  expect: {status: indicative, premium: "20000.00"}

- name: The coefficient storage_conditions at its highest
  working: 25,000 x 3.5 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {storage_conditions: 3.5}}
  expect: {status: indicative, premium: "87500.00"}

- name: The coefficient security at its lowest
  working: 25,000 x 0.8 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {security: 0.8}}
  expect: {status: indicative, premium: "20000.00"}

- name: The coefficient security at its highest
  working: 25,000 x 2.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {security: 2.0}}
  expect: {status: indicative, premium: "50000.00"}

- name: The coefficient fire_safety at its lowest
  working: 25,000 x 0.8 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {fire_safety: 0.8}}
  expect: {status: indicative, premium: "20000.00"}

- name: The coefficient fire_safety at its highest
  working: 25,000 x 2.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {fire_safety: 2.0}}
  expect: {status: indicative, premium: "50000.00"}

- name: The coefficient territory at its lowest
  working: 25,000 x 0.5 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {territory: 0.5}}
  expect: {status: indicative, premium: "12500.00"}

- name: The coefficient territory at its highest
  working: 25,000 x 3.5 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {territory: 3.5}}
  expect: {status: indicative, premium: "87500.00"}

- name: The coefficient route at its lowest
  working: 25,000 x 0.5 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {route: 0.5}}
  expect: {status: indicative, premium: "12500.00"}

- name: The coefficient route at its highest
  working: 25,000 x 2.5 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {route: 2.5}}
  expect: {status: indicative, premium: "62500.00"}

- name: The coefficient transport at its lowest
  working: 25,000 x 0.7 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {transport: 0.7}}
  expect: {status: indicative, premium: "17500.00"}

- name: The coefficient transport at its highest
  working: 25,000 x 3.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {transport: 3.0}}
  expect: {status: indicative, premium: "75000.00"}

- name: The coefficient carrier at its lowest
  working: 25,000 x 0.9 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {carrier: 0.9}}
  expect: {status: indicative, premium: "22500.00"}

- name: The coefficient carrier at its highest
  working: 25,000 x 1.1 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {carrier: 1.1}}
  expect: {status: indicative, premium: "27500.00"}

- name: The coefficient carriage_conditions at its lowest
  working: 25,000 x 0.85 (annex 5, table 2).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 12
    factors: {carriage_conditions: 0.85}
  expect: {status: indicative, premium: "21250.00"}

- name: The coefficient carriage_conditions at its highest
  working: 25,000 x 1.2 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {carriage_conditions: 1.2}}
  expect: {status: indicative, premium: "30000.00"}

- name: The coefficient packing at its lowest
  working: 25,000 x 0.85 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {packing: 0.85}}
  expect: {status: indicative, premium: "21250.00"}

- name: The coefficient packing at its highest
  working: 25,000 x 2.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {packing: 2.0}}
  expect: {status: indicative, premium: "50000.00"}

- name: The coefficient exhibition at its lowest
  working: 25,000 x 1.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {exhibition: 1.0}}
  expect: {status: indicative, premium: "25000.00"}

- name: The coefficient exhibition at its highest
  working: 25,000 x 2.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {exhibition: 2.0}}
  expect: {status: indicative, premium: "50000.00"}

- name: The coefficient interim_storage at its lowest
  working: 25,000 x 1.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {interim_storage: 1.0}}
  expect: {status: indicative, premium: "25000.00"}

- name: The coefficient interim_storage at its highest
  working: 25,000 x 1.5 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {interim_storage: 1.5}}
  expect: {status: indicative, premium: "37500.00"}

- name: The coefficient lowering_terms at its lowest
  working: 25,000 x 0.3 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {lowering_terms: 0.3}}
  expect: {status: indicative, premium: "7500.00"}

- name: The coefficient lowering_terms at its highest
  working: 25,000 x 1.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {lowering_terms: 1.0}}
  expect: {status: indicative, premium: "25000.00"}

- name: The coefficient raising_terms at its lowest
  working: 25,000 x 1.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {raising_terms: 1.0}}
  expect: {status: indicative, premium: "25000.00"}

- name: The coefficient raising_terms at its highest
  working: 25,000 x 3.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {raising_terms: 3.0}}
  expect: {status: indicative, premium: "75000.00"}

- name: The coefficient loss_history at its lowest
  working: 25,000 x 0.5 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {loss_history: 0.5}}
  expect: {status: indicative, premium: "12500.00"}

- name: The coefficient loss_history at its highest
  working: 25,000 x 4.0 (annex 5, table 2).
  given: {cargo: [art], sum_insured: 10000000, term_months: 12, factors: {loss_history: 4.0}}
  expect: {status: indicative, premium: "100000.00"}

- name: Table 2 multiplies by 10 at most
  working: 8 x 5.5 is 44, held to 10; 25,000 x 10 (annex 5, last line).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 12
    factors: {property_kind: 8, property_features: 5.5}
  expect: {status: indicative, premium: "250000.00"}

- name: A product of exactly 10 stands
  working: 25,000 x 5 x 2 (annex 5, last line).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 12
    factors: {property_kind: 5, security: 2}
  expect: {status: indicative, premium: "250000.00"}

- name: Table 2 multiplies by 0.1 at least
  working: 0.3 x 0.5 x 0.5 is 0.075, held to 0.1; 25,000 x 0.1 (annex 5, last line).
  given:
    cargo: [art]
    sum_insured: 10000000
    term_months: 12
    factors: {lowering_terms: 0.3, route: 0.5, territory: 0.5}
  expect: {status: indicative, premium: "2500.00"}
