- name: Accepted cargo - antiques
  working: It falls under 3.3. One month is 20% of 25,000.
  given: {cargo: [antiques], sum_insured: 10000000}
  expect: {status: indicative, premium: "5000.00"}

- name: Accepted cargo - collectibles
  working: It falls under 3.3. One month is 20% of 25,000.
  given: {cargo: [collectibles], sum_insured: 10000000}
  expect: {status: indicative, premium: "5000.00"}

- name: Accepted cargo - antiques, weapons
  working: It falls under 3.3. One month is 20% of 25,000.
  given: {cargo: [antiques, weapons], sum_insured: 10000000}
  expect: {status: indicative, premium: "5000.00"}

- name: Accepted cargo - antiques, precious_metals
  working: It falls under 3.3. One month is 20% of 25,000.
  given: {cargo: [antiques, precious_metals], sum_insured: 10000000}
  expect: {status: indicative, premium: "5000.00"}

- name: Accepted cargo - art, jewellery
  working: It falls under 3.3. One month is 20% of 25,000.
  given: {cargo: [art, jewellery], sum_insured: 10000000}
  expect: {status: indicative, premium: "5000.00"}

- name: Declined - ordinary goods
  working: They are not among the objects of 3.3.
  given: {cargo: [timber], sum_insured: 10000000}
  expect: {status: declined, premium: none, clause: "3.3"}

- name: Declined - cash
  working: Only collectors' money out of circulation is taken (3.3(и)).
  given: {cargo: [cash], sum_insured: 10000000}
  expect: {status: declined, premium: none, clause: "3.3"}

- name: Declined - bullion
  working: It has no artistic or historical value (3.3).
  given: {cargo: [precious_metals], sum_insured: 10000000}
  expect: {status: declined, premium: none, clause: "3.3"}

- name: Declined - ordinary weapons
  working: Only rare and collectors' weapons are taken (3.3(з)).
  given: {cargo: [weapons], sum_insured: 10000000}
  expect: {status: declined, premium: none, clause: "3.3(з)"}

- name: Declined - art with no proof of value or authenticity
  working: 3.5.5 refuses it.
  given: {cargo: [art, unproven], sum_insured: 10000000}
  expect: {status: declined, premium: none, clause: "3.5.5"}

- name: Declined - named perils for a shipment
  working: Transit is insured against all risks only (3.4.2).
  given: {cargo: [art], cover: named_perils, sum_insured: 10000000}
  expect: {status: declined, premium: none, clause: "3.4.2"}

- name: Declined - a cover that the text lacks
  working: 4.3 has two covers, and this is neither.
  given: {cargo: [art], cover: wreck_only, sum_insured: 10000000}
  expect: {status: declined, premium: none, clause: "4.3.1"}

- name: Jewellery goes to an underwriter
  working: Only unique pieces are taken (3.3(е)).
  given: {cargo: [jewellery], sum_insured: 10000000}
  expect: {status: on_request, premium: none, clause: "3.3(е)"}

- name: Art with ordinary goods goes to an underwriter
  working: Only a part of the load falls under 3.3.
  given: {cargo: [art, general], sum_insured: 10000000}
  expect: {status: on_request, premium: none}

- name: A private person is accepted, with the usual terms
  working: 2.2 names natural persons; 3.4.2 and 3.5.5 bind everyone.
  given: {cargo: [art], sum_insured: 10000000, policyholder: individual}
  expect: {status: indicative, clauses: ["3.4.2", "3.5.5"]}

- name: A sum above the value is cut
  working: The excess is void (8.4); 8,000,000 x 0.25% x 20%.
  given: {cargo: [art], sum_insured: 10000000, cargo_value: 8000000}
  expect: {sum_insured: 8000000, premium: "4000.00", clause: "8.4"}

- name: A route through Iran is priced with a warning
  working: The sanctions clause binds only a contract that names it (annex 1).
  given: {cargo: [art], sum_insured: 10000000, countries: [RU, IR]}
  expect: {status: indicative, clauses: ["Прил.1 5"]}

- name: A route through China has no warning
  working: The sanctions clause does not list it.
  given: {cargo: [art], sum_insured: 10000000, countries: [RU, CN]}
  expect: {status: indicative, no_clauses: ["Прил.1 5"]}
