- name: A helicopter fell on the gallery
  working: It is named in 4.3.2.1(г).
  given: {perils: [falling_aircraft], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.1(г)"}

- name: Scorching with no fire
  working: It is named in 4.3.2.1(а).
  given: {perils: [damage, near_heat], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.1(а)"}

- name: A damp room
  working: It is named in 4.3.2.2.
  given: {perils: [temperature, heat_or_damp], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.2"}

- name: A rusted pipe
  working: It is named in 4.3.2.2.
  given: {perils: [plumbing_leak, worn_building], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.2"}

- name: A storm and a decayed roof
  working: It is named in 4.3.2.3.
  given: {perils: [storm, worn_building], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.3"}

- name: Rain through an open window
  working: It is named in 4.3.2.3.
  given: {perils: [rain, left_open], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.3"}

- name: A flooded basement floor
  working: It is named in 4.3.2.3(б).
  given: {perils: [flood, low_in_basement], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.3(б)"}

- name: A record frost
  working: It is named in 4.3.2.3.
  given: {perils: [temperature, freak_weather], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.3"}

- name: Tape tore a photograph
  working: 5.1.1(е) can be bought back.
  given: {perils: [damage, photo_mounting]}
  expect: {verdict: needs_extra, clause: "5.1.1(е)"}

- name: Subsidence from own digging
  working: It is named in 4.3.2.3.
  given: {perils: [natural_disaster, earthworks], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.3"}

- name: A dispute over title
  working: 5.5.2 names it.
  given: {perils: [title_dispute]}
  expect: {verdict: excluded, clause: "5.5.2"}

- name: An expert fee
  working: 4.5 is optional.
  given: {perils: [expert_costs]}
  expect: {verdict: needs_extra, clause: "4.5"}

- name: A light wind
  working: A storm starts at 20 m/s (4.3.2.3(а)).
  given: {perils: [storm, light_wind], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.3(а)"}

- name: Damage that no authority confirms
  working: 5.6 leaves it out unless 5.6.1 is bought.
  given: {perils: [dents, unconfirmed]}
  expect: {verdict: needs_extra, clause: "5.6.1"}

