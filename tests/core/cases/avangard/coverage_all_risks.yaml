- name: Fire
  working: Fire is listed.
  given: {cover: all_risks, perils: [fire]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: Flood
  working: Natural disasters are listed, and 3.6 does not reach this cover.
  given: {cover: all_risks, perils: [flood]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: An overturned truck
  working: It is an accident of the vehicle.
  given: {cover: all_risks, perils: [overturn]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: Theft without a break-in
  working: Theft by third parties is listed with no condition.
  given: {cover: all_risks, perils: [simple_theft]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: Fraud
  working: Taking by deceit is an unlawful act of third parties.
  given: {cover: all_risks, perils: [fraud, shortage]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: Terrorism
  working: It is an unlawful act of third parties that 3.5 omits.
  given: {cover: all_risks, perils: [terrorism]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: A missing vehicle
  working: Going missing is listed.
  given: {cover: all_risks, perils: [vehicle_missing]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: Jettison from the deck
  working: It is general average.
  given: {cover: all_risks, perils: [jettison], mode: water_deck}
  expect: {verdict: covered, clause: "3.2.1(б)"}

- name: A dropped pallet
  working: It is neither listed nor excluded.
  given: {cover: all_risks, perils: [loading_accident, breakage]}
  expect: {verdict: adjuster, clause: "3.2.1"}

- name: Rain
  working: It is neither listed nor excluded.
  given: {cover: all_risks, perils: [rain]}
  expect: {verdict: adjuster, clause: "3.2.1"}

- name: Rain on a load spilt in a crash
  working: The harm follows from the crash.
  given: {cover: all_risks, perils: [collision, rain]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: A crash with a badly secured load
  working: 3.5 does not exclude poor securing.
  given: {cover: all_risks, perils: [collision, poor_securing]}
  expect: {verdict: covered, clause: "3.2.1(а)"}

- name: Poor packing alone
  working: It is neither listed nor excluded.
  given: {cover: all_risks, perils: [poor_packing]}
  expect: {verdict: adjuster, clause: "3.2.1"}

- name: Damage with no cause given
  working: The cover depends on the cause.
  given: {cover: all_risks, perils: [damage]}
  expect: {verdict: adjuster, clause: "3.2.1"}

- name: Shortage with no cause given
  working: Theft is listed, but shortage in intact packing is excluded.
  given: {cover: all_risks, perils: [shortage]}
  expect: {verdict: adjuster, clause: "3.2.1"}

- name: Shortage behind intact seals
  working: The clause speaks of packing, not seals.
  given: {cover: all_risks, perils: [shortage_sealed]}
  expect: {verdict: adjuster, clause: "3.5(и)"}

- name: Hidden damage
  working: Only the literal word «недостатки» reaches it.
  given: {cover: all_risks, perils: [damage_intact]}
  expect: {verdict: adjuster, clause: "3.5(и)"}

- name: Theft by staff
  working: It turns on whether they are representatives.
  given: {cover: all_risks, perils: [staff_dishonesty, theft]}
  expect: {verdict: adjuster, clause: "3.5(е)"}

- name: Condensation
  working: 3.6(б) names it for the narrower covers only.
  given: {cover: all_risks, perils: [condensation]}
  expect: {verdict: adjuster, clause: "3.5(ж)"}

- name: Gross negligence
  working: It releases the insurer only where a statute allows.
  given: {cover: all_risks, perils: [gross_negligence, fire]}
  expect: {verdict: adjuster, clause: "3.5"}

- name: Radiation
  working: It is excluded by name.
  given: {cover: all_risks, perils: [nuclear]}
  expect: {verdict: excluded, clause: "3.5(а)"}

- name: A fire caused by war
  working: 3.2.1(а) yields to 3.5.
  given: {cover: all_risks, perils: [war, fire]}
  expect: {verdict: excluded, clause: "3.5(б)"}

- name: Looting in a riot
  working: 3.2.1(а) yields to 3.5.
  given: {cover: all_risks, perils: [riots, robbery]}
  expect: {verdict: excluded, clause: "3.5(в)"}

- name: Seizure
  working: It is excluded by name.
  given: {cover: all_risks, perils: [seizure]}
  expect: {verdict: excluded, clause: "3.5(г)"}

- name: Arson by the policyholder
  working: 3.2.1(а) yields to 3.5.
  given: {cover: all_risks, perils: [intent, fire]}
  expect: {verdict: excluded, clause: "3.5(д)"}

- name: Frost
  working: Temperature is excluded.
  given: {cover: all_risks, perils: [temperature]}
  expect: {verdict: excluded, clause: "3.5(ж)"}

- name: A failed fridge
  working: The harm is done by temperature.
  given: {cover: all_risks, perils: [refrigeration]}
  expect: {verdict: excluded, clause: "3.5(ж)"}

- name: A fridge stopped by a crash
  working: A listed cause meets an excluded one.
  given: {cover: all_risks, perils: [refrigeration, collision]}
  expect: {verdict: adjuster, clause: "3.5(ж)"}

- name: A fire of undeclared dangerous goods
  working: 3.2.1(а) yields to 3.5.
  given: {cover: all_risks, perils: [self_ignition, fire]}
  expect: {verdict: excluded, clause: "3.5(з)"}

- name: Shortage in intact packing
  working: The word «недостатки» is read as shortage.
  given: {cover: all_risks, perils: [shortage_intact]}
  expect: {verdict: excluded, clause: "3.5(и)"}

- name: Beetles
  working: Insects are excluded.
  given: {cover: all_risks, perils: [vermin]}
  expect: {verdict: excluded, clause: "3.5(к)"}

- name: Delay
  working: It is excluded by name.
  given: {cover: all_risks, perils: [delay]}
  expect: {verdict: excluded, clause: "3.5(л)"}

- name: An unlawful act of an official
  working: It is excluded by name.
  given: {cover: all_risks, perils: [unlawful_authority]}
  expect: {verdict: excluded, clause: "3.5(м)"}

- name: A factory defect
  working: It arose before the carriage began.
  given: {cover: all_risks, perils: [defect]}
  expect: {verdict: excluded, clause: "3.4"}

- name: Lost profit
  working: A loss is the cargo's lost value only.
  given: {cover: all_risks, perils: [indirect_loss]}
  expect: {verdict: excluded, clause: "12.1"}

- name: Harm to others
  working: Only the cargo is insured.
  given: {cover: all_risks, perils: [liability]}
  expect: {verdict: excluded, clause: "2.1"}

- name: Water let in by a flood is covered
  working: A flood is a natural disaster (3.2.1(а)), and the water is its result.
  given: {perils: [flood, sea_water]}
  expect: {verdict: covered, clauses: ["3.2.1(а)"]}

- name: A jolt when a bridge gives way is covered
  working: A collapsing bridge is a listed cause (3.2.1(а)).
  given: {perils: [bridge_collapse, road_shock]}
  expect: {verdict: covered, clauses: ["3.2.1(а)"]}
