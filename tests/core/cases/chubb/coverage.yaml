- name: All risks cover fire
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [fire]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover collision
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [collision]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover sea_water
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [sea_water]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover storm
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [storm]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover rain
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [rain]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover burglary
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [burglary]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover robbery
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [robbery]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover fraud
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [fraud]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover malicious_damage
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [malicious_damage]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover loading_accident
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [loading_accident]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: Breakage with no cause told is for the adjuster
  working: The cause must be confirmed (5.6).
  given: {perils: [breakage]}
  expect: {verdict: adjuster, clause: "5.6"}

- name: All risks cover gross_negligence
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [gross_negligence]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: All risks cover refrigeration
  working: Section 5 does not exclude it (4.3.1).
  given: {perils: [refrigeration]}
  expect: {verdict: covered, clause: "4.3.1"}

- name: General average is covered
  working: 4.6 grants it for carriage by water.
  given: {perils: [general_average]}
  expect: {verdict: covered, clause: "4.6"}

- name: Excluded - defect
  working: It falls under 5.1.1(а), which 4.3.1.1 does not offer to buy back.
  given: {perils: [defect]}
  expect: {verdict: excluded, clause: "5.1.1(а)"}

- name: Excluded - cyber
  working: It falls under 5.1.1(г), which 4.3.1.1 does not offer to buy back.
  given: {perils: [cyber]}
  expect: {verdict: excluded, clause: "5.1.1(г)"}

- name: Excluded - chemical_weapons
  working: It falls under 5.1.1(д), which 4.3.1.1 does not offer to buy back.
  given: {perils: [chemical_weapons]}
  expect: {verdict: excluded, clause: "5.1.1(д)"}

- name: Excluded - wear
  working: It falls under 5.1.1(ж), which 4.3.1.1 does not offer to buy back.
  given: {perils: [wear]}
  expect: {verdict: excluded, clause: "5.1.1(ж)"}

- name: Excluded - inherent_vice
  working: It falls under 5.1.1(ж), which 4.3.1.1 does not offer to buy back.
  given: {perils: [inherent_vice]}
  expect: {verdict: excluded, clause: "5.1.1(ж)"}

- name: Excluded - rust
  working: It falls under 5.1.1(ж), which 4.3.1.1 does not offer to buy back.
  given: {perils: [rust]}
  expect: {verdict: excluded, clause: "5.1.1(ж)"}

- name: Excluded - seizure
  working: It falls under 5.3.1, which 4.3.1.1 does not offer to buy back.
  given: {perils: [seizure]}
  expect: {verdict: excluded, clause: "5.3.1"}

- name: Excluded - nuclear
  working: It falls under 5.3.2, which 4.3.1.1 does not offer to buy back.
  given: {perils: [nuclear]}
  expect: {verdict: excluded, clause: "5.3.2"}

- name: Excluded - intent
  working: It falls under 5.4, which 4.3.1.1 does not offer to buy back.
  given: {perils: [intent]}
  expect: {verdict: excluded, clause: "5.4"}

- name: Excluded - indirect_loss
  working: It falls under 5.5.1, which 4.3.1.1 does not offer to buy back.
  given: {perils: [indirect_loss]}
  expect: {verdict: excluded, clause: "5.5.1"}

- name: Excluded - delay
  working: It falls under 5.5.1, which 4.3.1.1 does not offer to buy back.
  given: {perils: [delay]}
  expect: {verdict: excluded, clause: "5.5.1"}

- name: Excluded - price_fall
  working: It falls under 5.5.1, which 4.3.1.1 does not offer to buy back.
  given: {perils: [price_fall]}
  expect: {verdict: excluded, clause: "5.5.1"}

- name: Harm to others is not insured
  working: Only the listed property is (3.1).
  given: {perils: [liability]}
  expect: {verdict: excluded, clause: "3.1"}

- name: Without its extra - vermin
  working: It is insured only if the contract says so (5.1.1(б)).
  given: {perils: [vermin]}
  expect: {verdict: needs_extra, clause: "5.1.1(б)", extras_needed: [vermin]}

- name: With its extra - vermin
  working: The contract says so (5.1.1(б)).
  given: {perils: [vermin], extras: [vermin]}
  expect: {verdict: covered}

- name: Without its extra - mould
  working: It is insured only if the contract says so (5.1.1(б)).
  given: {perils: [mould]}
  expect: {verdict: needs_extra, clause: "5.1.1(б)", extras_needed: [vermin]}

- name: With its extra - mould
  working: The contract says so (5.1.1(б)).
  given: {perils: [mould], extras: [vermin]}
  expect: {verdict: covered}

- name: Without its extra - restoration
  working: It is insured only if the contract says so (5.1.1(в)).
  given: {perils: [restoration]}
  expect: {verdict: needs_extra, clause: "5.1.1(в)", extras_needed: [restoration]}

- name: With its extra - restoration
  working: The contract says so (5.1.1(в)).
  given: {perils: [restoration], extras: [restoration]}
  expect: {verdict: covered}

- name: Without its extra - simple_theft
  working: It is insured only if the contract says so (5.1.3).
  given: {perils: [simple_theft]}
  expect: {verdict: needs_extra, clause: "5.1.3", extras_needed: [simple_theft]}

- name: With its extra - simple_theft
  working: The contract says so (5.1.3).
  given: {perils: [simple_theft], extras: [simple_theft]}
  expect: {verdict: covered}

- name: Without its extra - terrorism
  working: It is insured only if the contract says so (5.2.1).
  given: {perils: [terrorism]}
  expect: {verdict: needs_extra, clause: "5.2.1", extras_needed: [terrorism]}

- name: With its extra - terrorism
  working: The contract says so (5.2.1).
  given: {perils: [terrorism], extras: [terrorism]}
  expect: {verdict: covered}

- name: Without its extra - war
  working: It is insured only if the contract says so (5.2.2).
  given: {perils: [war]}
  expect: {verdict: needs_extra, clause: "5.2.2", extras_needed: [war]}

- name: With its extra - war
  working: The contract says so (5.2.2).
  given: {perils: [war], extras: [war]}
  expect: {verdict: covered}

- name: Without its extra - derelict_weapons
  working: It is insured only if the contract says so (5.2.2).
  given: {perils: [derelict_weapons]}
  expect: {verdict: needs_extra, clause: "5.2.2", extras_needed: [war]}

- name: With its extra - derelict_weapons
  working: The contract says so (5.2.2).
  given: {perils: [derelict_weapons], extras: [war]}
  expect: {verdict: covered}

- name: Without its extra - riots
  working: It is insured only if the contract says so (5.2.3).
  given: {perils: [riots]}
  expect: {verdict: needs_extra, clause: "5.2.3", extras_needed: [riots]}

- name: With its extra - riots
  working: The contract says so (5.2.3).
  given: {perils: [riots], extras: [riots]}
  expect: {verdict: covered}

- name: Without its extra - strikes
  working: It is insured only if the contract says so (5.2.4).
  given: {perils: [strikes]}
  expect: {verdict: needs_extra, clause: "5.2.4", extras_needed: [strikes]}

- name: With its extra - strikes
  working: The contract says so (5.2.4).
  given: {perils: [strikes], extras: [strikes]}
  expect: {verdict: covered}

- name: Without its extra - civil_war
  working: It is insured only if the contract says so (5.2.4).
  given: {perils: [civil_war]}
  expect: {verdict: needs_extra, clause: "5.2.4", extras_needed: [strikes]}

- name: With its extra - civil_war
  working: The contract says so (5.2.4).
  given: {perils: [civil_war], extras: [strikes]}
  expect: {verdict: covered}

- name: Without its extra - vandalism
  working: It is insured only if the contract says so (5.2.5).
  given: {perils: [vandalism]}
  expect: {verdict: needs_extra, clause: "5.2.5", extras_needed: [vandalism]}

- name: With its extra - vandalism
  working: The contract says so (5.2.5).
  given: {perils: [vandalism], extras: [vandalism]}
  expect: {verdict: covered}

- name: Without its extra - third_party_negligence
  working: It is insured only if the contract says so (5.2.6).
  given: {perils: [third_party_negligence]}
  expect: {verdict: needs_extra, clause: "5.2.6", extras_needed: [third_party_negligence]}

- name: With its extra - third_party_negligence
  working: The contract says so (5.2.6).
  given: {perils: [third_party_negligence], extras: [third_party_negligence]}
  expect: {verdict: covered}

- name: Without its extra - staff_dishonesty
  working: It is insured only if the contract says so (5.4.1).
  given: {perils: [staff_dishonesty]}
  expect: {verdict: needs_extra, clause: "5.4.1", extras_needed: [staff_dishonesty]}

- name: With its extra - staff_dishonesty
  working: The contract says so (5.4.1).
  given: {perils: [staff_dishonesty], extras: [staff_dishonesty]}
  expect: {verdict: covered}

- name: Without its extra - mysterious_disappearance
  working: It is insured only if the contract says so (5.6.1).
  given: {perils: [mysterious_disappearance]}
  expect: {verdict: needs_extra, clause: "5.6.1", extras_needed: [mysterious_disappearance]}

- name: With its extra - mysterious_disappearance
  working: The contract says so (5.6.1).
  given: {perils: [mysterious_disappearance], extras: [mysterious_disappearance]}
  expect: {verdict: covered}

- name: Without its extra - shortage_sealed
  working: It is insured only if the contract says so (5.6.1).
  given: {perils: [shortage_sealed]}
  expect: {verdict: needs_extra, clause: "5.6.1", extras_needed: [mysterious_disappearance]}

- name: With its extra - shortage_sealed
  working: The contract says so (5.6.1).
  given: {perils: [shortage_sealed], extras: [mysterious_disappearance]}
  expect: {verdict: covered}

- name: The war extra does not buy terrorism
  working: 5.2.1 and 5.2.2 are sold apart.
  given: {perils: [terrorism], extras: [war]}
  expect: {verdict: needs_extra, clause: "5.2.1"}

- name: Theft with no detail
  working: It turns on whether there was unlawful entry (5.1.3).
  given: {perils: [theft]}
  expect: {verdict: adjuster, clause: "5.1.3"}

- name: Theft with no detail, the extra bought
  working: It is covered with entry or without (4.3.1.1).
  given: {perils: [theft], extras: [simple_theft]}
  expect: {verdict: covered, clause: "4.3.1.1"}

- name: Theft by a break-in
  working: 5.1.3 does not reach it.
  given: {perils: [theft, burglary]}
  expect: {verdict: covered}

- name: Theft with no break-in
  working: 5.1.3 reaches it.
  given: {perils: [theft, simple_theft]}
  expect: {verdict: needs_extra, clause: "5.1.3"}

- name: Theft by staff needs its own extra
  working: 5.4.1 is sold apart from 5.1.3.
  given: {perils: [theft, staff_dishonesty], extras: [simple_theft]}
  expect: {verdict: needs_extra, clause: "5.4.1"}

- name: A break-in that left the seals whole
  working: The cause is known, so 5.6 does not apply.
  given: {perils: [burglary, shortage_sealed]}
  expect: {verdict: covered}

- name: Mould after rain
  working: 5.1.1(б) excludes mould whatever its source.
  given: {perils: [rain, mould]}
  expect: {verdict: needs_extra, clause: "5.1.1(б)"}

- name: Rust after a crash
  working: 5.1.1(ж) is about ageing, and here the cause is an accident.
  given: {perils: [collision, rust]}
  expect: {verdict: covered}

- name: A fire set by vandals
  working: 5.2.5 looks at who caused it.
  given: {perils: [fire, vandalism]}
  expect: {verdict: needs_extra, clause: "5.2.5"}

- name: A fire from a stranger's carelessness
  working: 5.2.6 and the note under it name careless handling of fire.
  given: {perils: [fire, third_party_negligence]}
  expect: {verdict: needs_extra, clause: "5.2.6"}

- name: A careless stranger drops a crate
  working: 5.2.6 looks at who caused it.
  given: {perils: [loading_accident, third_party_negligence]}
  expect: {verdict: needs_extra, clause: "5.2.6"}

- name: A fire set by the insured
  working: Intent releases the insurer (5.4).
  given: {perils: [fire, intent]}
  expect: {verdict: excluded, clause: "5.4"}

- name: Breakage from poor packing
  working: There is no exclusion, but the agreed measures are a condition (3.4.2).
  given: {perils: [breakage, poor_packing]}
  expect: {verdict: adjuster, clause: "3.4.2"}

- name: Damage with no cause given
  working: 5.6 needs a confirmed cause.
  given: {perils: [damage]}
  expect: {verdict: adjuster, clause: "5.6"}

- name: Heat or damp
  working: Sudden harm is covered and gradual warping is not (5.1.1(ж)).
  given: {perils: [temperature]}
  expect: {verdict: adjuster, clause: "5.1.1(ж)"}

- name: A crash off the route
  working: It turns on notice (12.2.3(г)) and territory (2.6).
  given: {perils: [collision, route_deviation]}
  expect: {verdict: adjuster, clause: "12.2.3(г)"}

- name: Art with no proof of value is uninsured
  working: 3.5.5 refuses it.
  given: {perils: [fire], cargo: [art, unproven]}
  expect: {verdict: excluded, clause: "3.5.5"}

- name: Theft without a break-in while the work is carried on foot
  working: Carrying is a stage of the journey (3.4.2), and 5.1.3 still asks for the extra.
  given: {perils: [on_foot, simple_theft]}
  expect: {verdict: needs_extra, clause: "5.1.3"}

- name: A work dropped while carried on foot
  working: Handling is within the cover (3.4.2) and breakage is not excluded (4.3.1).
  given: {perils: [on_foot, breakage]}
  expect: {verdict: covered, clause: "4.3.1", clauses: ["5.6"]}

- name: Theft from a van carelessly left open
  working: Carelessness is not excluded, but theft without a break-in is (5.1.3).
  given: {perils: [gross_negligence, simple_theft]}
  expect: {verdict: needs_extra, clause: "5.1.3"}

- name: A collision verdict warns of another driver's carelessness
  working: 5.2.6 leaves out third parties' negligence, and 5.2 names dangerous things as an example.
  given: {perils: [collision]}
  expect: {verdict: covered, clauses: ["5.2.6", "3.4.2", "5.6"]}

- name: Torn bags do not show that the work is unharmed
  working: Harm to the contents turns on a confirmed cause (5.6).
  given: {perils: [torn_bags]}
  expect: {verdict: adjuster, clause: "5.6"}
