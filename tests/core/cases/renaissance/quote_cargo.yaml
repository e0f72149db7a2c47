- name: A load of biomaterials is refused
  working: It is on the list of 2.2.
  given: {cargo: [biomaterials], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of cash is refused
  working: It is on the list of 2.2.
  given: {cargo: [cash], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of securities is refused
  working: It is on the list of 2.2.
  given: {cargo: [securities], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of payment cards is refused
  working: It is on the list of 2.2.
  given: {cargo: [payment_cards], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of lottery tickets is refused
  working: It is on the list of 2.2.
  given: {cargo: [lottery_tickets], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of weapons is refused
  working: It is on the list of 2.2.
  given: {cargo: [weapons], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of prohibited is refused
  working: It is on the list of 2.2.
  given: {cargo: [prohibited], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of precious metals is refused
  working: It is on the list of 2.2.
  given: {cargo: [precious_metals], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of gems is refused
  working: It is on the list of 2.2.
  given: {cargo: [gems], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of semiprecious is refused
  working: It is on the list of 2.2.
  given: {cargo: [semiprecious], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of jewellery is refused
  working: It is on the list of 2.2.
  given: {cargo: [jewellery], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of art is refused
  working: It is on the list of 2.2.
  given: {cargo: [art], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of antiques is refused
  working: It is on the list of 2.2.
  given: {cargo: [antiques], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of collectibles is refused
  working: It is on the list of 2.2.
  given: {cargo: [collectibles], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of fur is refused
  working: It is on the list of 2.2.
  given: {cargo: [fur], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of spacecraft is refused
  working: It is on the list of 2.2.
  given: {cargo: [spacecraft], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of mining rigs is refused
  working: It is on the list of 2.2.
  given: {cargo: [mining_rigs], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of animals is refused
  working: It is on the list of 2.2.
  given: {cargo: [animals], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of dangerous is refused
  working: It is on the list of 2.2.
  given: {cargo: [dangerous], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of plants is refused
  working: It is on the list of 2.2.
  given: {cargo: [plants], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of documents is refused
  working: It is on the list of 2.2.
  given: {cargo: [documents], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of nonferrous metal is refused
  working: It is on the list of 2.2.
  given: {cargo: [nonferrous_metal], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of ferroalloys is refused
  working: It is on the list of 2.2.
  given: {cargo: [ferroalloys], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of phones is refused
  working: It is on the list of 2.2.
  given: {cargo: [phones], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of tobacco is refused
  working: It is on the list of 2.2.
  given: {cargo: [tobacco], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of vehicles is refused
  working: It is on the list of 2.2.
  given: {cargo: [vehicles], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of personal effects is refused
  working: It is on the list of 2.2.
  given: {cargo: [personal_effects], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: A load of sheet glass is refused
  working: It is on the list of 2.2.
  given: {cargo: [sheet_glass], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: Grain in bulk is refused
  working: Anything carried in bulk is on the list of 2.2.
  given: {cargo: [grain, bulk], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: One refused kind refuses a mixed load
  working: Phones are on the list of 2.2.
  given: {cargo: [general, phones], mode: road, sum_insured: 700000}
  expect: {status: declined, clause: "2.2"}

- name: Coal goes to the underwriter
  working: It is refused only in bulk, and the packing is not stated (2.2).
  given: {cargo: [coal], mode: road, sum_insured: 700000}
  expect: {status: on_request, clause: "2.2"}

- name: Steel is not refused
  working: Of metals, 2.2 lists only precious, rare and non-ferrous ones and ferroalloys.
  given: {cargo: [ferrous_metal], mode: road, sum_insured: 700000}
  expect: {status: on_request, no_clauses: ["2.2"]}

- name: Medicines that need cold are declined
  working: 2.2 refuses those with a temperature regime.
  given: {cargo: [medicines, perishable], sum_insured: 1000000, mode: road}
  expect: {status: declined, clause: "2.2"}

- name: Perishable food is not
  working: 2.2 does not name it.
  given: {cargo: [food, perishable], sum_insured: 1000000, mode: road}
  expect: {status: on_request}
