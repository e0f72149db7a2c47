- name: Listed - fire
  working: 4.3.2.1(а) names it.
  given: {perils: [fire], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.1(а)"}

- name: Listed - explosion
  working: 4.3.2.1(б) names it.
  given: {perils: [explosion], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.1(б)"}

- name: Listed - lightning
  working: 4.3.2.1(в) names it.
  given: {perils: [lightning], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.1(в)"}

- name: Listed - rescue_measures
  working: 4.3.2.1(д) names it.
  given: {perils: [rescue_measures], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.1(д)"}

- name: Listed - plumbing_leak
  working: 4.3.2.2 names it.
  given: {perils: [plumbing_leak], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.2"}

- name: Listed - storm
  working: 4.3.2.3(а) names it.
  given: {perils: [storm], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.3(а)"}

- name: Listed - flood
  working: 4.3.2.3(б) names it.
  given: {perils: [flood], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.3(б)"}

- name: Listed - earthquake
  working: 4.3.2.3(в) names it.
  given: {perils: [earthquake], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.3(в)"}

- name: Listed - natural_disaster
  working: 4.3.2.3 names it.
  given: {perils: [natural_disaster], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.3"}

- name: Listed - burglary
  working: 4.3.2.4(а) names it.
  given: {perils: [burglary], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.4(а)"}

- name: Listed - robbery
  working: 4.3.2.4(а) names it.
  given: {perils: [robbery], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.4(а)"}

- name: Listed - malicious_damage
  working: 4.3.2.4(б) names it.
  given: {perils: [malicious_damage], cover: named_perils}
  expect: {verdict: covered, clause: "4.3.2.4(б)"}

- name: Rain
  working: Only an unusual downpour is listed (4.3.2.3(б)).
  given: {perils: [rain], cover: named_perils}
  expect: {verdict: adjuster, clause: "4.3.2.3(б)"}

- name: Heat or cold
  working: Only an unusual frost is listed (4.3.2.3(и)).
  given: {perils: [temperature], cover: named_perils}
  expect: {verdict: adjuster, clause: "4.3.2.3(и)"}

- name: Damp indoors
  working: 4.3.2.2 leaves it out.
  given: {perils: [condensation], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.2"}

- name: Fraud
  working: It is not among the three kinds of theft in 4.3.2.4(а).
  given: {perils: [fraud], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2.4(а)"}

- name: A road accident
  working: Transit is insured against all risks only (3.4.2).
  given: {perils: [collision], cover: named_perils}
  expect: {verdict: excluded, clause: "3.4.2"}

- name: Corrosion
  working: No listed event caused it (5.1.2).
  given: {perils: [rust], cover: named_perils}
  expect: {verdict: excluded, clause: "5.1.2"}

- name: A cause that is not listed
  working: 4.3.2 is a closed list.
  given: {perils: [refrigeration], cover: named_perils}
  expect: {verdict: excluded, clause: "4.3.2"}

- name: Not for sale with this cover - vermin
  working: 4.3.2.5 offers only the risks of 5.1.3 and 5.2.
  given: {perils: [vermin], cover: named_perils}
  expect: {verdict: excluded, clause: "5.1.1(б)"}

- name: Not for sale with this cover - restoration
  working: 4.3.2.5 offers only the risks of 5.1.3 and 5.2.
  given: {perils: [restoration], cover: named_perils}
  expect: {verdict: excluded, clause: "5.1.1(в)"}

- name: Not for sale with this cover - staff_dishonesty
  working: 4.3.2.5 offers only the risks of 5.1.3 and 5.2.
  given: {perils: [staff_dishonesty], cover: named_perils}
  expect: {verdict: excluded, clause: "5.4.1"}

- name: Not for sale with this cover - mysterious_disappearance
  working: 4.3.2.5 offers only the risks of 5.1.3 and 5.2.
  given: {perils: [mysterious_disappearance], cover: named_perils}
  expect: {verdict: excluded, clause: "5.6.1"}

- name: Vandalism can be added
  working: 4.3.2.5 offers it.
  given: {perils: [vandalism], cover: named_perils}
  expect: {verdict: needs_extra, clause: "5.2.5"}

- name: Theft with no break-in, the extra bought
  working: 4.3.2.5 offers it.
  given: {perils: [simple_theft], cover: named_perils, extras: [simple_theft]}
  expect: {verdict: covered}
