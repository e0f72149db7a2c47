- name: The base rate is 24 roubles a million
  working: 10,000,000 x 0.0024% is 240 (annex 5).
  given: {cargo: [cash], sum_insured: 10000000, mode: road, guarded: true}
  expect: {status: indicative, premium: "240.00", clause: Прил.5}

- name: Half a kopeck rounds up
  working: 1,000,625 x 0.0024% is 24.015.
  given: {cargo: [cash], sum_insured: 1000625}
  expect: {premium: "24.02"}

- name: Less than half a kopeck rounds down
  working: 1,000,624 x 0.0024% is 24.014976.
  given: {cargo: [cash], sum_insured: 1000624}
  expect: {premium: "24.01"}

- name: Transport, term and franchise change nothing until a coefficient is set
  working: Annex 5 gives only ranges for them, each of which holds 1.
  given:
    cargo: [cash]
    sum_insured: 10000000
    mode: air
    term_months: 12
    franchise: {kind: unconditional, percent: 5}
  expect: {status: indicative, premium: "240.00"}

- name: A route abroad is accepted
  working: The territory may lie outside Russia (4.4).
  given: {cargo: [cash], sum_insured: 10000000, countries: [RU, KZ]}
  expect: {status: indicative, premium: "240.00"}

- name: An unguarded shipment is declined
  working: Guards are a condition of cover (4.4).
  given: {cargo: [cash], sum_insured: 10000000, guarded: false}
  expect: {status: declined, premium: none, clause: "4.4"}

- name: With nothing said of guards the conditions of carriage are shown
  working: Special vehicles, guards and the route are conditions of cover (4.4).
  given: {cargo: [cash], sum_insured: 10000000}
  expect: {status: indicative, premium: "240.00", clauses: ["4.4"]}

- name: An individual is declined
  working: Only legal entities may insure (2.2).
  given: {cargo: [cash], sum_insured: 10000000, policyholder: individual}
  expect: {status: declined, premium: none, clause: "2.2"}

- name: An entrepreneur is declined
  working: A sole trader is not a legal entity (2.2).
  given: {cargo: [cash], sum_insured: 10000000, policyholder: entrepreneur}
  expect: {status: declined, premium: none, clause: "2.2"}

- name: There is no cover but all risks
  working: 4.2 offers one cover.
  given: {cargo: [cash], sum_insured: 10000000, cover: wreck_only}
  expect: {status: declined, clause: "4.2"}

- name: Ordinary goods are declined
  working: They are not valuables (1.5).
  given: {cargo: [equipment], sum_insured: 10000000}
  expect: {status: declined, clause: "1.5"}

- name: Art is declined
  working: 1.5 does not list it.
  given: {cargo: [art], sum_insured: 10000000}
  expect: {status: declined, clause: "1.5"}

- name: Cash together with ordinary goods goes to an underwriter
  working: Only part of the load is valuables (1.5).
  given: {cargo: [cash, equipment], sum_insured: 10000000}
  expect: {status: on_request, premium: none, clause: "1.5"}

- name: A sum above the value is cut to it
  working: The excess is void (6.5); 9,000,000 x 0.0024% is 216.
  given: {cargo: [cash], sum_insured: 10000000, cargo_value: 9000000}
  expect: {sum_insured: "9000000", premium: "216.00", clauses: ["6.5"]}

- name: A sum equal to the value stands
  working: There is no excess (6.5).
  given: {cargo: [cash], sum_insured: 10000000, cargo_value: 10000000}
  expect: {sum_insured: "10000000", premium: "240.00", no_clauses: ["6.5"]}

- name: Staff dishonesty is priced at the foot of its range and shows its condition
  working: The range is 1.0 to 4.0 (annex 5); it must be found within 72 hours (4.3).
  given: {cargo: [cash], sum_insured: 10000000, extras: [staff_dishonesty]}
  expect: {status: indicative, premium: "240.00", clauses: ["4.3"]}

- name: The coefficient for staff dishonesty needs the extra
  working: Annex 5 applies it only where the cover is widened.
  given: {cargo: [cash], sum_insured: 10000000, factors: {staff_dishonesty: 4}}
  expect: {premium: "240.00", no_clauses: ["4.3"]}

- name: Coefficients multiply
  working: 240 x 2.5 x 0.8 x 1.1 is 528 (annex 5).
  given:
    cargo: [cash]
    sum_insured: 10000000
    factors: {valuables: 2.5, security: 0.8, crew_size: 1.1}
  expect: {premium: "528.00"}

- name: Cargo of the kind securities is accepted
  working: It is named in 1.5 or valued in 6.1.
  given: {cargo: [securities], sum_insured: 10000000}
  expect: {status: indicative, premium: "240.00"}

- name: Cargo of the kind precious_metals is accepted
  working: It is named in 1.5 or valued in 6.1.
  given: {cargo: [precious_metals], sum_insured: 10000000}
  expect: {status: indicative, premium: "240.00"}

- name: Cargo of the kind gems is accepted
  working: It is named in 1.5 or valued in 6.1.
  given: {cargo: [gems], sum_insured: 10000000}
  expect: {status: indicative, premium: "240.00"}

- name: Cargo of the kind semiprecious is accepted
  working: It is named in 1.5 or valued in 6.1.
  given: {cargo: [semiprecious], sum_insured: 10000000}
  expect: {status: indicative, premium: "240.00"}

- name: Cargo of the kind jewellery is accepted
  working: It is named in 1.5 or valued in 6.1.
  given: {cargo: [jewellery], sum_insured: 10000000}
  expect: {status: indicative, premium: "240.00"}

- name: Cargo of the kind collectibles goes to an underwriter
  working: 1.5 does not name it, but admits other valuables.
  given: {cargo: [collectibles], sum_insured: 10000000}
  expect: {status: on_request, premium: none, clause: "1.5"}

- name: Cargo of the kind payment_cards goes to an underwriter
  working: 1.5 does not name it, but admits other valuables.
  given: {cargo: [payment_cards], sum_insured: 10000000}
  expect: {status: on_request, premium: none, clause: "1.5"}

- name: Cargo of the kind lottery_tickets goes to an underwriter
  working: 1.5 does not name it, but admits other valuables.
  given: {cargo: [lottery_tickets], sum_insured: 10000000}
  expect: {status: on_request, premium: none, clause: "1.5"}

- name: A rate just under 100% is quoted
  working: 0.0024 x 5 x 5 x 5 x 4 x 4 x 4 x 2.5 x 2.083 is 99.984 per cent (annex 5).
  given:
    cargo: [cash]
    sum_insured: 10000000
    factors:
      valuables: 5
      total_sum: 5
      sub_limits: 5
      turnover: 4
      vehicles: 4
      transport: 4
      route: 2.5
      term: 2.083
  expect: {status: indicative, premium: "9998400.00"}

- name: A rate just over 100% is declined
  working: 0.0024 x 5 x 5 x 5 x 4 x 4 x 4 x 2.5 x 2.084 is 100.032 per cent (annex 5).
  given:
    cargo: [cash]
    sum_insured: 10000000
    factors:
      valuables: 5
      total_sum: 5
      sub_limits: 5
      turnover: 4
      vehicles: 4
      transport: 4
      route: 2.5
      term: 2.084
  expect: {status: declined, premium: none, clause: Прил.5}
