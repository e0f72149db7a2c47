- name: Fire is covered
  working: A chance outside event (4.2).
  given: {perils: [fire]}
  expect: {verdict: covered, clause: "4.2"}

- name: A road accident that breaks the cargo is covered
  working: The event decides, not the outcome (4.2).
  given: {perils: [collision, breakage]}
  expect: {verdict: covered, clause: "4.2"}

- name: Sea water is covered
  working: Only rain and sweat are excluded (5.1.12).
  given: {perils: [sea_water]}
  expect: {verdict: covered, clause: "4.2"}

- name: A burst pipe is covered
  working: A chance outside event (4.2).
  given: {perils: [plumbing_leak, wetting]}
  expect: {verdict: covered, clause: "4.2"}

- name: A flood is covered
  working: A chance outside event (4.2).
  given: {perils: [flood]}
  expect: {verdict: covered, clause: "4.2"}

- name: A storm in transit is covered
  working: The wind threshold of 5.2.4 is for storage.
  given: {perils: [storm], mode: road}
  expect: {verdict: covered, clause: "4.2"}

- name: Robbery is covered
  working: A chance outside event (4.2).
  given: {perils: [robbery]}
  expect: {verdict: covered, clause: "4.2"}

- name: Theft without a break-in is covered
  working: No clause asks for a break-in (4.2).
  given: {perils: [simple_theft]}
  expect: {verdict: covered, clause: "4.2"}

- name: Fraud by outsiders is covered
  working: 5.1.6 excludes only the client's own people.
  given: {perils: [fraud]}
  expect: {verdict: covered, clause: "4.2"}

- name: Vandalism is covered
  working: A chance outside event (4.2).
  given: {perils: [vandalism]}
  expect: {verdict: covered, clause: "4.2"}

- name: A loading accident is covered
  working: A chance outside event (4.2).
  given: {perils: [loading_accident]}
  expect: {verdict: covered, clause: "4.2"}

- name: A loading accident from a faulty crane is excluded
  working: Unfit handling equipment (5.1.17).
  given: {perils: [loading_accident, loading_equipment]}
  expect: {verdict: excluded, clause: "5.1.17"}

- name: Robbery on foot is covered
  working: Carrying is within the period of cover (4.5).
  given: {perils: [on_foot, robbery]}
  expect: {verdict: covered, clause: "4.5"}

- name: Rain on foot is still excluded
  working: 4.5 sets the period and lifts no exclusion (5.1.12).
  given: {perils: [on_foot, rain]}
  expect: {verdict: excluded, clause: "5.1.12"}

- name: Theft by staff needs the extra
  working: It is covered only by separate agreement (4.3, 5.1.6).
  given: {perils: [theft, staff_dishonesty]}
  expect: {verdict: needs_extra, clause: "4.3", extras_needed: [staff_dishonesty]}

- name: Fraud by staff needs the extra
  working: It is covered only by separate agreement (4.3, 5.1.6).
  given: {perils: [fraud, staff_dishonesty]}
  expect: {verdict: needs_extra, clause: "4.3", extras_needed: [staff_dishonesty]}

- name: Theft by staff is covered with the extra
  working: The agreement of 4.3 is in place.
  given: {perils: [theft, staff_dishonesty], extras: [staff_dishonesty]}
  expect: {verdict: covered, clause: "4.3"}

- name: The extra does not cover the client's own intent
  working: 4.3 speaks of staff and representatives only (5.1.6).
  given: {perils: [intent], extras: [staff_dishonesty]}
  expect: {verdict: excluded, clause: "5.1.6"}

- name: A missing truck is excluded
  working: Road is named in 5.1.19.
  given: {perils: [vehicle_missing], mode: road}
  expect: {verdict: excluded, clause: "5.1.19"}

- name: A missing wagon is excluded
  working: Rail is named in 5.1.19.
  given: {perils: [vehicle_missing], mode: rail}
  expect: {verdict: excluded, clause: "5.1.19"}

- name: A missing aircraft is covered
  working: Air is named in 4.2.
  given: {perils: [vehicle_missing], mode: air}
  expect: {verdict: covered, clause: "4.2"}

- name: A missing ship is covered
  working: Sea and river are named in 4.2.
  given: {perils: [vehicle_missing], mode: water_hold}
  expect: {verdict: covered, clause: "4.2"}

- name: A missing ship is covered for deck cargo too
  working: 4.2 does not ask where the cargo was stowed.
  given: {perils: [vehicle_missing], mode: water_deck}
  expect: {verdict: covered, clause: "4.2"}

- name: A vehicle missing on a mixed route goes to an adjuster
  working: It depends on the leg (4.2, 5.1.19).
  given: {perils: [vehicle_missing], mode: mixed}
  expect: {verdict: adjuster, clause: "4.2"}

- name: A missing vehicle of unknown kind goes to an adjuster
  working: It depends on the transport (4.2, 5.1.19).
  given: {perils: [vehicle_missing]}
  expect: {verdict: adjuster}

- name: A hijacked truck is covered
  working: It was taken, not lost without trace (4.2).
  given: {perils: [hijacking], mode: road}
  expect: {verdict: covered, clause: "4.2"}

- name: Robbery off the agreed route is excluded
  working: Events outside the territory are not insured (4.4).
  given: {perils: [robbery, route_deviation]}
  expect: {verdict: excluded, clause: "4.4"}

- name: Liability is excluded
  working: It is not an insured interest (3.2).
  given: {perils: [liability]}
  expect: {verdict: excluded, clause: "3.2"}

- name: A truck that never came is excluded
  working: No valuables were lost or harmed (4.2).
  given: {perils: [no_truck]}
  expect: {verdict: excluded, clause: "4.2"}

- name: A fire caused by war is excluded
  working: War and its consequences (5.1.1).
  given: {perils: [fire, war]}
  expect: {verdict: excluded, clause: "5.1.1"}

- name: An old mine is excluded
  working: Mines are named in 5.1.1.
  given: {perils: [explosion, derelict_weapons]}
  expect: {verdict: excluded, clause: "5.1.1"}

- name: Terrorism is excluded
  working: Named in 5.1.1.
  given: {perils: [terrorism]}
  expect: {verdict: excluded, clause: "5.1.1"}

- name: Robbery by pirates is excluded
  working: Named in 5.1.1.
  given: {perils: [robbery, piracy]}
  expect: {verdict: excluded, clause: "5.1.1"}

- name: Riots are excluded
  working: Unrest of any kind (5.1.2).
  given: {perils: [riots]}
  expect: {verdict: excluded, clause: "5.1.2"}

- name: Strikes are excluded
  working: Named in 5.1.2.
  given: {perils: [strikes]}
  expect: {verdict: excluded, clause: "5.1.2"}

- name: Seizure is excluded
  working: Named in 5.1.3.
  given: {perils: [seizure]}
  expect: {verdict: excluded, clause: "5.1.3"}

- name: Fines are excluded
  working: Named in 5.1.4.
  given: {perils: [indirect_loss]}
  expect: {verdict: excluded, clause: "5.1.4"}

- name: Radiation is excluded
  working: Named in 5.1.5.
  given: {perils: [nuclear]}
  expect: {verdict: excluded, clause: "5.1.5"}

- name: Gross negligence goes to an adjuster
  working: 5.1.6 names intent only, but 5.1.18 may apply.
  given: {perils: [gross_negligence]}
  expect: {verdict: adjuster, clause: "5.1.6"}

- name: Poor packing is excluded
  working: Named in 5.1.7.
  given: {perils: [poor_packing, breakage]}
  expect: {verdict: excluded, clause: "5.1.7"}

- name: Delay is excluded
  working: Named in 5.1.8.
  given: {perils: [delay]}
  expect: {verdict: excluded, clause: "5.1.8"}

- name: A fall in prices is excluded
  working: Named in 5.1.8.
  given: {perils: [price_fall]}
  expect: {verdict: excluded, clause: "5.1.8"}

- name: A factory defect is excluded
  working: Named in 5.1.9.
  given: {perils: [defect]}
  expect: {verdict: excluded, clause: "5.1.9"}

- name: Tarnish is excluded
  working: Oxidation is named in 5.1.9.
  given: {perils: [rust]}
  expect: {verdict: excluded, clause: "5.1.9"}

- name: Heat and cold are excluded
  working: Named in 5.1.10.
  given: {perils: [temperature]}
  expect: {verdict: excluded, clause: "5.1.10"}

- name: Damage to the packing alone is excluded
  working: The valuables are unharmed (5.1.11, 4.2).
  given: {perils: [packaging_damage]}
  expect: {verdict: excluded, clause: "5.1.11"}

- name: Soiling of unknown cause goes to an adjuster
  working: 5.1.11 and 5.2.2 exclude only some of it.
  given: {perils: [contamination]}
  expect: {verdict: adjuster, clause: "5.1.11"}

- name: Wetting by rain is excluded
  working: Named in 5.1.12.
  given: {perils: [rain, wetting]}
  expect: {verdict: excluded, clause: "5.1.12"}

- name: Wetting of unknown cause goes to an adjuster
  working: A flood is covered (4.2) and rain is not (5.1.12).
  given: {perils: [wetting]}
  expect: {verdict: adjuster, clause: "4.2"}

- name: Theft behind sound seals is excluded
  working: Named in 5.1.13.
  given: {perils: [theft, shortage_sealed]}
  expect: {verdict: excluded, clause: "5.1.13"}

- name: Shortage in intact packing is excluded
  working: Named in 5.1.13.
  given: {perils: [shortage_intact]}
  expect: {verdict: excluded, clause: "5.1.13"}

- name: Damage in intact packing is excluded even after a crash
  working: 5.1.13 makes no exception for an accident.
  given: {perils: [collision, damage_intact]}
  expect: {verdict: excluded, clause: "5.1.13"}

- name: A shortage of unknown cause goes to an adjuster
  working: An outside event must be shown (4.2, 10.4).
  given: {perils: [shortage]}
  expect: {verdict: adjuster, clause: "4.2"}

- name: Damage of unknown cause goes to an adjuster
  working: An outside event must be shown (4.2, 10.4).
  given: {perils: [damage]}
  expect: {verdict: adjuster, clause: "4.2"}

- name: Rodents are excluded
  working: Named in 5.1.14.
  given: {perils: [vermin]}
  expect: {verdict: excluded, clause: "5.1.14"}

- name: A shortage found at stocktaking is excluded
  working: Named in 5.1.15.
  given: {perils: [inventory_shortage]}
  expect: {verdict: excluded, clause: "5.1.15"}

- name: Poor securing goes to an adjuster
  working: It is excluded only if the client's side loaded (5.1.16).
  given: {perils: [poor_securing]}
  expect: {verdict: adjuster, clause: "5.1.16"}

- name: A crash of an unfit vehicle is excluded
  working: Named in 5.1.17.
  given: {perils: [collision, unfit_vehicle]}
  expect: {verdict: excluded, clause: "5.1.17"}

- name: Theft after a breach of the guarding rules is excluded
  working: Named in 5.1.18 and 5.1.22.
  given: {perils: [theft, rules_breach]}
  expect: {verdict: excluded, clause: "5.1.18"}

- name: General average is excluded
  working: Named in 5.1.20.
  given: {perils: [general_average]}
  expect: {verdict: excluded, clause: "5.1.20"}

- name: Misgrading is excluded
  working: Named in 5.1.21.
  given: {perils: [misgrading]}
  expect: {verdict: excluded, clause: "5.1.21"}

- name: Theft by computer is excluded
  working: Named in 5.1.23.
  given: {perils: [theft, cyber]}
  expect: {verdict: excluded, clause: "5.1.23"}

- name: Harm during repairs goes to an adjuster
  working: 5.2.4 excludes only building works, and only in storage.
  given: {perils: [restoration]}
  expect: {verdict: adjuster, clause: "5.2.4"}

- name: Vermin stay excluded while the valuables are carried on foot
  working: 4.5 sets the period of cover and lifts no exclusion (5.1.14).
  given: {perils: [on_foot, vermin]}
  expect: {verdict: excluded, clause: "5.1.14"}

- name: Damage inside intact packing after a stranding
  working: 5.1.13 makes no exception for a known accident.
  given: {perils: [stranding, damage_intact]}
  expect: {verdict: excluded, clause: "5.1.13"}

- name: A theft verdict warns of losses found only at stocktaking
  working: Theft is covered (4.2), unless it comes to light only in a reconciliation (5.1.15).
  given: {perils: [theft]}
  expect: {verdict: covered, clauses: ["5.1.15"]}
