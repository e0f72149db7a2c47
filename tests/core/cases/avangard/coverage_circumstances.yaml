- name: A fallen tree under a closed list
  working: 3.2.2 does not name it.
  given: {perils: [falling_object], cover: particular_average}
  expect: {verdict: adjuster, clause: "3.2.2"}

- name: A circumstance that no rule names is ignored
  working: 3.2.1 covers a crash.
  given: {perils: [collision, towing]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: Court fees
  working: The annex prices 3.3(б) apart.
  given: {perils: [court_costs]}
  expect: {verdict: needs_extra, clause: "3.3(б)"}

- name: Investigation once bought
  working: 3.3(а) repays it.
  given: {perils: [investigation_costs], extras: [investigation_costs]}
  expect: {verdict: covered, clause: "3.3(а)"}

- name: A truck overturned by an earthquake
  working: 3.6(а) excludes what the earthquake causes.
  given: {perils: [earthquake, overturn], cover: particular_average}
  expect: {verdict: excluded, clause: "3.6(а)"}

