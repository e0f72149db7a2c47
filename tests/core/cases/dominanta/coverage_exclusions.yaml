- name: The air of the hold
  working: Heat and damp are excluded (4.1.1).
  given: {cover: all_risks, perils: [temperature]}
  expect: {verdict: excluded, clause: "4.1.1"}

- name: Self-ignition
  working: It turns on who knew and on what caught fire (4.1.2).
  given: {cover: all_risks, perils: [self_ignition, fire]}
  expect: {verdict: adjuster, clause: "4.1.2"}

- name: Rodents
  working: They are excluded (4.1.3).
  given: {cover: all_risks, perils: [vermin]}
  expect: {verdict: excluded, clause: "4.1.3"}

- name: The cargo's own nature
  working: It is excluded (4.1.4).
  given: {cover: all_risks, perils: [inherent_vice]}
  expect: {verdict: excluded, clause: "4.1.4"}

- name: Poor packing outweighs a covered event
  working: It is excluded (4.1.5).
  given: {cover: all_risks, perils: [poor_packing, rain]}
  expect: {verdict: excluded, clause: "4.1.5"}

- name: An unfit vehicle
  working: It turns on what the client knew (4.1.6).
  given: {cover: all_risks, perils: [unfit_vehicle]}
  expect: {verdict: adjuster, clause: "4.1.6"}

- name: A crash off the route
  working: An unagreed deviation is excluded (4.1.8).
  given: {cover: all_risks, perils: [route_deviation, collision]}
  expect: {verdict: excluded, clause: "4.1.8"}

- name: Electronics that fail with no outward harm
  working: It is excluded (4.1.9).
  given: {cover: all_risks, perils: [malfunction]}
  expect: {verdict: excluded, clause: "4.1.9"}

- name: A factory defect
  working: It is excluded (4.1.10).
  given: {cover: all_risks, perils: [defect]}
  expect: {verdict: excluded, clause: "4.1.10"}

- name: Delay
  working: It is excluded (4.2.1).
  given: {cover: all_risks, perils: [delay]}
  expect: {verdict: excluded, clause: "4.2.1"}

- name: The carrier's insolvency
  working: It is excluded (4.2.2).
  given: {cover: all_risks, perils: [insolvency]}
  expect: {verdict: excluded, clause: "4.2.2"}

- name: Harm to others
  working: It is excluded (4.5).
  given: {cover: all_risks, perils: [liability]}
  expect: {verdict: excluded, clause: "4.5"}

- name: Theft by the client's own staff
  working: Their intent counts as the client's (4.6).
  given: {cover: all_risks, perils: [staff_dishonesty, theft]}
  expect: {verdict: excluded, clause: "4.6"}

- name: Radiation
  working: It is excluded (4.10).
  given: {cover: all_risks, perils: [nuclear]}
  expect: {verdict: excluded, clause: "4.10"}

- name: A fire caused by war
  working: War is excluded (4.11.1).
  given: {cover: particular_average, perils: [war, fire]}
  expect: {verdict: excluded, clause: "4.11.1"}

- name: A strike
  working: It is excluded (4.11.2).
  given: {cover: all_risks, perils: [strikes]}
  expect: {verdict: excluded, clause: "4.11.2"}

- name: Confiscation
  working: It is excluded (4.12).
  given: {cover: all_risks, perils: [seizure]}
  expect: {verdict: excluded, clause: "4.12"}

- name: Piracy
  working: Capture is insured only if agreed (4.13.1(а)).
  given: {cover: all_risks, perils: [piracy]}
  expect: {verdict: needs_extra, clause: "4.13.1(а)", extras_needed: [capture]}

- name: A truck taken with its load
  working: With no word of force it is theft (3.2), not capture (4.13.1(а)).
  given: {cover: all_risks, perils: [hijacking]}
  expect: {verdict: covered, clause: "3.2"}

- name: A truck taken with its load when capture is bought
  working: Both readings are then covered (4.13.1(а)).
  given: {cover: all_risks, perils: [hijacking, robbery], extras: [capture]}
  expect: {verdict: covered, clause: "4.13.1(а)"}

- name: A derelict mine
  working: It is left out unless bought (4.13.1(б)).
  given: {cover: all_risks, perils: [derelict_weapons, explosion]}
  expect: {verdict: needs_extra, clause: "4.13.1(б)"}

- name: Terrorism, although theft and malice are bought
  working: It is left out unless bought (4.13.1(г)).
  given: {cover: particular_average, perils: [terrorism], extras: [theft]}
  expect: {verdict: needs_extra, clause: "4.13.1(г)"}

- name: Mould
  working: It is insured only if agreed (4.13.2).
  given: {cover: all_risks, perils: [mould]}
  expect: {verdict: needs_extra, clause: "4.13.2", extras_needed: [mould]}

- name: Theft by forged papers
  working: It is insured only if agreed (4.13.3).
  given: {cover: all_risks, perils: [fraud, theft]}
  expect: {verdict: needs_extra, clause: "4.13.3", extras_needed: [fraud]}

- name: Fraud once bought
  working: The contract names it (4.13.3).
  given: {cover: all_risks, perils: [fraud, theft], extras: [fraud]}
  expect: {verdict: covered, clause: "4.13.3"}

- name: Metal that rusted in the rain
  working: It is insured only if agreed (4.13.4).
  given: {cover: all_risks, perils: [rain, rust], cargo: [ferrous_metal]}
  expect: {verdict: needs_extra, clause: "4.13.4", extras_needed: [metal_damage]}

- name: Dents on cars
  working: They are insured only if agreed (4.13.4).
  given: {cover: all_risks, perils: [dents], cargo: [vehicles]}
  expect: {verdict: needs_extra, clause: "4.13.4", extras_needed: [metal_damage]}

- name: Dents on unknown cargo
  working: It turns on the cargo and its packing (4.13.4).
  given: {cover: all_risks, perils: [dents]}
  expect: {verdict: adjuster, clause: "4.13.4"}

- name: Pipes dented at loading
  working: Pipes have their own extra (4.13.5).
  given: {cover: particular_average, perils: [loading_accident, dents], cargo: [steel_pipes]}
  expect: {verdict: needs_extra, clause: "4.13.5", extras_needed: [pipe_damage]}

- name: Damage inside whole packing after a jolt
  working: It is insured only if agreed (4.13.6).
  given: {cover: all_risks, perils: [road_shock, damage_intact]}
  expect: {verdict: needs_extra, clause: "4.13.6", extras_needed: [intact_packing]}

- name: Shortage behind whole seals
  working: It is insured only if agreed (4.13.7).
  given: {cover: all_risks, perils: [shortage_sealed]}
  expect: {verdict: needs_extra, clause: "4.13.7", extras_needed: [intact_seals]}

- name: Short weight behind whole seals
  working: 4.13.7 leaves weight to the next clause (4.13.8).
  given: {cover: all_risks, perils: [shortage_sealed, weight_loss]}
  expect: {verdict: needs_extra, clause: "4.13.8", extras_needed: [weight_loss]}

- name: A failed reefer
  working: It is insured only if agreed (4.13.9).
  given: {cover: all_risks, perils: [refrigeration, temperature]}
  expect: {verdict: needs_extra, clause: "4.13.9", extras_needed: [refrigeration]}

- name: A failed reefer once bought under A
  working: Any cause of failure will do (4.13.9).
  given: {cover: all_risks, perils: [refrigeration, temperature], extras: [refrigeration]}
  expect: {verdict: covered, clause: "4.13.9"}

- name: A bought reefer risk does not lift the exclusion of delay
  working: The extra covers the failure (4.13.9); delay stays out (4.2.1), so the cause matters.
  given: {cover: all_risks, perils: [refrigeration, delay], extras: [refrigeration]}
  expect: {verdict: adjuster, clauses: ["4.13.9", "4.2.1"]}

- name: A failed reefer once bought under B
  working: Only listed causes of failure will do (4.13.9).
  given: {cover: particular_average, perils: [refrigeration], extras: [refrigeration]}
  expect: {verdict: adjuster, clause: "4.13.9"}

- name: A reefer broken in a collision under C
  working: A collision is a listed cause (4.13.9).
  given: {cover: wreck_only, perils: [refrigeration, collision], extras: [refrigeration]}
  expect: {verdict: covered, clause: "4.13.9"}

- name: Poor securing
  working: It turns on who loaded (4.13.11).
  given: {cover: all_risks, perils: [poor_securing]}
  expect: {verdict: adjuster, clause: "4.13.11"}

- name: Gross negligence at sea
  working: It is excluded (4.13.12).
  given: {cover: all_risks, perils: [gross_negligence], mode: water_hold}
  expect: {verdict: excluded, clause: "4.13.12"}

- name: Gross negligence by road
  working: It counts only if taken as intent (4.6).
  given: {cover: all_risks, perils: [gross_negligence], mode: road}
  expect: {verdict: adjuster, clause: "4.6"}

- name: The extra for intact seals does not add theft to B
  working: It lifts 4.13.7, but theft still needs 3.8.3.
  given: {cover: particular_average, perils: [theft, shortage_sealed], extras: [intact_seals]}
  expect: {verdict: adjuster, clauses: ["3.8.3"]}

- name: The extra for intact packing adds no cause to C
  working: It lifts 4.13.6, but the cause must still be on the list of 3.4.
  given: {cover: wreck_only, perils: [damage_intact], extras: [intact_packing]}
  expect: {verdict: adjuster, clauses: ["4.13.6"]}

- name: Rust from sea water needs its extra under B
  working: 4.13.4 holds under every category.
  given: {cover: particular_average, perils: [sea_water, rust], cargo: [ferrous_metal]}
  expect: {verdict: needs_extra, clauses: ["4.13.4"]}

- name: The rain extra does not cover rust on bare metal
  working: 3.8.1 adds rain, but 4.13.4 still leaves rust out.
  given: {cover: particular_average, perils: [rain, rust], cargo: [ferrous_metal], extras: [rain]}
  expect: {verdict: needs_extra, clauses: ["4.13.4"]}

- name: The rain extra does not cover rust on pipes
  working: 3.8.1 adds rain, but 4.13.5 still leaves rust out.
  given: {cover: wreck_only, perils: [rain, rust], cargo: [steel_pipes], extras: [rain]}
  expect: {verdict: needs_extra, clauses: ["4.13.5"]}

- name: The loading extra does not cover dents on bare metal
  working: 3.4.3 adds loading, but 4.13.4 still leaves dents out.
  given:
    {cover: wreck_only, perils: [loading_accident, dents], cargo: [ferrous_metal], extras:
     [loading]}
  expect: {verdict: needs_extra, clauses: ["4.13.4"]}

- name: The loading extra does not cover dents on pipes
  working: 3.4.3 adds loading, but 4.13.5 still leaves dents out.
  given:
    {cover: wreck_only, perils: [loading_accident, dents], cargo: [steel_pipes], extras: [loading]}
  expect: {verdict: needs_extra, clauses: ["4.13.5"]}

- name: The rain extra does not settle mould
  working: The wetting is bought (3.8.1) and the mould is not (4.13.2).
  given: {cover: particular_average, perils: [rain, mould], extras: [rain]}
  expect: {verdict: adjuster, clauses: ["4.13.2"]}

- name: Sea water does not settle mould under B
  working: The wetting is listed (3.3.1(д)) and the mould is left out (4.13.2).
  given: {cover: particular_average, perils: [sea_water, mould]}
  expect: {verdict: adjuster, clauses: ["4.13.2"]}

- name: Weather does not lift the exclusion for intact packing
  working: 4.13.6 holds whatever the cause.
  given: {perils: [storm, damage_intact]}
  expect: {verdict: needs_extra, clauses: ["4.13.6"]}

- name: Electronics that fail after a jolt need signs of harm
  working: 4.1.9 spares the failure only if it follows damage to the cargo or packing.
  given: {perils: [road_shock, malfunction]}
  expect: {verdict: adjuster, clauses: ["4.1.9"]}

- name: Electronics that fail after a crash under C need signs of harm
  working: 4.1.9 holds under every category.
  given: {cover: wreck_only, perils: [collision, malfunction]}
  expect: {verdict: adjuster, clauses: ["4.1.9"]}

- name: Electronics that fail after a visible knock are covered
  working: The failure follows damage to the cargo, so 4.1.9 does not apply.
  given: {perils: [collision, dents, malfunction]}
  expect: {verdict: covered, clauses: ["3.2"]}

- name: Scratches on glass are covered under A
  working: 4.13.4 is about metal and machines, so 3.2 decides.
  given: {perils: [dents], cargo: [glassware]}
  expect: {verdict: covered, clauses: ["3.2"]}
