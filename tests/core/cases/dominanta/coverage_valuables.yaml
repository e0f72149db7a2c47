- name: Robbery of cash on the road is covered
  working: Annex 3.2.1 applies category A (3.2).
  given: {cover: all_risks, perils: [robbery], cargo: [cash]}
  expect: {verdict: covered, clause: "3.2"}

- name: Robbery on foot needs the extra
  working: Carrying on foot must be named (annex 4.1.2).
  given: {cover: all_risks, perils: [on_foot, robbery], cargo: [cash]}
  expect: {verdict: needs_extra, clause: "Прил.1 4.1.2", extras_needed: [on_foot]}

- name: Robbery on foot is covered once bought
  working: The contract names it (annex 4.1.2).
  given: {cover: all_risks, perils: [on_foot, robbery], cargo: [cash], extras: [on_foot]}
  expect: {verdict: covered, clause: "Прил.1 4.1.2"}

- name: The extra alone does not cover robbery under B
  working: Robbery needs 3.8.3 as well (annex 3.3).
  given: {cover: particular_average, perils: [on_foot, robbery], cargo: [cash], extras: [on_foot]}
  expect: {verdict: adjuster, clause: "Прил.1 3.3"}

- name: Loading valuables needs the extra
  working: Cover runs only while the vehicle travels (annex 3.3).
  given: {cover: all_risks, perils: [loading_accident], cargo: [jewellery]}
  expect: {verdict: needs_extra, clause: "Прил.1 3.3", extras_needed: [on_foot]}

- name: Embezzlement is excluded
  working: The annex names it (annex 4.1.3).
  given: {cover: all_risks, perils: [staff_dishonesty], cargo: [cash]}
  expect: {verdict: excluded, clause: "Прил.1 4.1.3"}

- name: Shortage in a sealed bag is excluded
  working: The annex offers no buy-back (annex 4.1.4).
  given: {cover: all_risks, perils: [shortage_sealed], cargo: [cash], extras: [intact_seals]}
  expect: {verdict: excluded, clause: "Прил.1 4.1.4"}

- name: A breach of the rules of carriage is excluded
  working: The annex names it (annex 4.1.6).
  given: {cover: all_risks, perils: [rules_breach, robbery], cargo: [gems]}
  expect: {verdict: excluded, clause: "Прил.1 4.1.6"}

- name: Packing below the norms is excluded
  working: The annex names it (annex 4.1.7).
  given: {cover: all_risks, perils: [poor_packing], cargo: [securities]}
  expect: {verdict: excluded, clause: "Прил.1 4.1.7"}

- name: A robbery of cash carries the terms of escort
  working: It is an insured event only if annex 3.5 was kept.
  given: {perils: [robbery], cargo: [cash]}
  expect: {verdict: covered, clauses: ["Прил.1 3.5"]}

- name: A fire among valuables carries the terms of escort
  working: Annex 3.5 holds under every category.
  given: {cover: wreck_only, perils: [fire], cargo: [jewellery]}
  expect: {verdict: covered, clauses: ["Прил.1 3.5"]}
