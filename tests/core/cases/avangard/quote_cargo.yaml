- name: Coal by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.59 x 0.97 x 1.08 x 0.95 = 20,727.45.
  given: {sum_insured: 1000000, mode: rail, cargo: [coal], high_season: false}
  expect: {status: priced, premium: "20727.45"}

- name: Coke by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.89 x 0.97 x 1.08 x 0.95 = 31,266.83.
  given: {sum_insured: 1000000, mode: rail, cargo: [coke], high_season: false}
  expect: {status: priced, premium: "31266.83"}

- name: Oil by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.37 x 0.97 x 1.08 x 0.95 = 12,998.57.
  given: {sum_insured: 1000000, mode: rail, cargo: [oil], high_season: false}
  expect: {status: priced, premium: "12998.57"}

- name: Iron ore by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.96 x 0.97 x 1.08 x 0.95 = 33,726.02.
  given: {sum_insured: 1000000, mode: rail, cargo: [iron_ore], high_season: false}
  expect: {status: priced, premium: "33726.02"}

- name: Nonferrous ore by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.96 x 0.97 x 1.08 x 0.95 = 33,726.02.
  given: {sum_insured: 1000000, mode: rail, cargo: [nonferrous_ore], high_season: false}
  expect: {status: priced, premium: "33726.02"}

- name: Ferrous metal by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.96 x 0.97 x 1.08 x 0.95 = 33,726.02.
  given: {sum_insured: 1000000, mode: rail, cargo: [ferrous_metal], high_season: false}
  expect: {status: priced, premium: "33726.02"}

- name: Steel pipes by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.96 x 0.97 x 1.08 x 0.95 = 33,726.02.
  given: {sum_insured: 1000000, mode: rail, cargo: [steel_pipes], high_season: false}
  expect: {status: priced, premium: "33726.02"}

- name: Ferrous scrap by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.96 x 0.97 x 1.08 x 0.95 = 33,726.02.
  given: {sum_insured: 1000000, mode: rail, cargo: [ferrous_scrap], high_season: false}
  expect: {status: priced, premium: "33726.02"}

- name: Fertiliser by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.30 x 0.97 x 1.08 x 0.95 = 10,539.38.
  given: {sum_insured: 1000000, mode: rail, cargo: [fertiliser], high_season: false}
  expect: {status: priced, premium: "10539.38"}

- name: Brick ceramics by rail (table 1.А)
  working: 1,000,000 x 3.53% x 3.00 x 0.97 x 1.08 x 0.95 = 105,393.80.
  given: {sum_insured: 1000000, mode: rail, cargo: [brick_ceramics], high_season: false}
  expect: {status: priced, premium: "105393.80"}

- name: Glassware by rail (table 1.А)
  working: 1,000,000 x 3.53% x 3.00 x 0.97 x 1.08 x 0.95 = 105,393.80.
  given: {sum_insured: 1000000, mode: rail, cargo: [glassware], high_season: false}
  expect: {status: priced, premium: "105393.80"}

- name: Sheet glass by rail (table 1.А)
  working: 1,000,000 x 3.53% x 3.00 x 0.97 x 1.08 x 0.95 = 105,393.80.
  given: {sum_insured: 1000000, mode: rail, cargo: [sheet_glass], high_season: false}
  expect: {status: priced, premium: "105393.80"}

- name: Building other by rail (table 1.А)
  working: 1,000,000 x 3.53% x 1.95 x 0.97 x 1.08 x 0.95 = 68,505.97.
  given: {sum_insured: 1000000, mode: rail, cargo: [building_other], high_season: false}
  expect: {status: priced, premium: "68505.97"}

- name: Cement by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.67 x 0.97 x 1.08 x 0.95 = 23,537.95.
  given: {sum_insured: 1000000, mode: rail, cargo: [cement], high_season: false}
  expect: {status: priced, premium: "23537.95"}

- name: Timber by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.89 x 0.97 x 1.08 x 0.95 = 31,266.83.
  given: {sum_insured: 1000000, mode: rail, cargo: [timber], high_season: false}
  expect: {status: priced, premium: "31266.83"}

- name: Grain by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.19 x 0.97 x 1.08 x 0.95 = 6,674.94.
  given: {sum_insured: 1000000, mode: rail, cargo: [grain], high_season: false}
  expect: {status: priced, premium: "6674.94"}

- name: Feed by rail (table 1.А)
  working: 1,000,000 x 3.53% x 0.29 x 0.97 x 1.08 x 0.95 = 10,188.07.
  given: {sum_insured: 1000000, mode: rail, cargo: [feed], high_season: false}
  expect: {status: priced, premium: "10188.07"}

- name: Equipment by rail (table 1.А)
  working: 1,000,000 x 3.53% x 1.00 x 0.97 x 1.08 x 0.95 = 35,131.27.
  given: {sum_insured: 1000000, mode: rail, cargo: [equipment], high_season: false}
  expect: {status: priced, premium: "35131.27"}

- name: Nonferrous metal by rail (table 1.А)
  working: 1,000,000 x 3.53% x 1.00 x 0.97 x 1.08 x 0.95 = 35,131.27.
  given: {sum_insured: 1000000, mode: rail, cargo: [nonferrous_metal], high_season: false}
  expect: {status: priced, premium: "35131.27"}

- name: Coal in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 0.60 x 0.97 x 1.08 x 0.95 = 8,121.00.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [coal], high_season: false}
  expect: {status: priced, premium: "8121.00"}

- name: Coke in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.37 x 0.97 x 1.08 x 0.95 = 18,542.94.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [coke], high_season: false}
  expect: {status: priced, premium: "18542.94"}

- name: Oil in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 0.60 x 0.97 x 1.08 x 0.95 = 8,121.00.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [oil], high_season: false}
  expect: {status: priced, premium: "8121.00"}

- name: Iron ore in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.03 x 0.97 x 1.08 x 0.95 = 13,941.04.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [iron_ore], high_season: false}
  expect: {status: priced, premium: "13941.04"}

- name: Nonferrous ore in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 0.69 x 0.97 x 1.08 x 0.95 = 9,339.14.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [nonferrous_ore], high_season: false}
  expect: {status: priced, premium: "9339.14"}

- name: Ferrous metal in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.12 x 0.97 x 1.08 x 0.95 = 15,159.19.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [ferrous_metal], high_season: false}
  expect: {status: priced, premium: "15159.19"}

- name: Steel pipes in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.12 x 0.97 x 1.08 x 0.95 = 15,159.19.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [steel_pipes], high_season: false}
  expect: {status: priced, premium: "15159.19"}

- name: Ferrous scrap in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.12 x 0.97 x 1.08 x 0.95 = 15,159.19.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [ferrous_scrap], high_season: false}
  expect: {status: priced, premium: "15159.19"}

- name: Fertiliser in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.20 x 0.97 x 1.08 x 0.95 = 16,241.99.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [fertiliser], high_season: false}
  expect: {status: priced, premium: "16241.99"}

- name: Brick ceramics in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.20 x 0.97 x 1.08 x 0.95 = 16,241.99.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [brick_ceramics], high_season: false}
  expect: {status: priced, premium: "16241.99"}

- name: Glassware in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.20 x 0.97 x 1.08 x 0.95 = 16,241.99.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [glassware], high_season: false}
  expect: {status: priced, premium: "16241.99"}

- name: Sheet glass in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.20 x 0.97 x 1.08 x 0.95 = 16,241.99.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [sheet_glass], high_season: false}
  expect: {status: priced, premium: "16241.99"}

- name: Building other in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 2.58 x 0.97 x 1.08 x 0.95 = 34,920.28.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [building_other], high_season: false}
  expect: {status: priced, premium: "34920.28"}

- name: Cement in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 0.69 x 0.97 x 1.08 x 0.95 = 9,339.14.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [cement], high_season: false}
  expect: {status: priced, premium: "9339.14"}

- name: Timber in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.03 x 0.97 x 1.08 x 0.95 = 13,941.04.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [timber], high_season: false}
  expect: {status: priced, premium: "13941.04"}

- name: Grain in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 0.22 x 0.97 x 1.08 x 0.95 = 2,977.70.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [grain], high_season: false}
  expect: {status: priced, premium: "2977.70"}

- name: Feed in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 0.34 x 0.97 x 1.08 x 0.95 = 4,601.90.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [feed], high_season: false}
  expect: {status: priced, premium: "4601.90"}

- name: Equipment in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.00 x 0.97 x 1.08 x 0.95 = 13,534.99.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [equipment], high_season: false}
  expect: {status: priced, premium: "13534.99"}

- name: Nonferrous metal in a hold (table 1.Б)
  working: 1,000,000 x 1.36% x 1.00 x 0.97 x 1.08 x 0.95 = 13,534.99.
  given: {sum_insured: 1000000, mode: water_hold, cargo: [nonferrous_metal], high_season: false}
  expect: {status: priced, premium: "13534.99"}

- name: Deck cargo takes the water table too
  working: 1,000,000 x 1.40% x 1.37 x 0.97 x 1.08 x 0.95 = 19,088.32.
  given: {sum_insured: 1000000, mode: water_deck, cargo: [coke], high_season: false}
  expect: {status: priced, premium: "19088.32"}

- name: Brick by road takes no cargo coefficient
  working: 1,000,000 x 4.00% x 0.97 x 1.08 x 0.95 = 39,808.80.
  given: {sum_insured: 1000000, mode: road, cargo: [brick_ceramics], high_season: false}
  expect: {status: priced, premium: "39808.80"}

- name: Brick by air takes no cargo coefficient
  working: 1,000,000 x 3.13% x 0.97 x 1.08 x 0.95 = 31,150.39.
  given: {sum_insured: 1000000, mode: air, cargo: [brick_ceramics], high_season: false}
  expect: {status: priced, premium: "31150.39"}

- name: Brick by mixed transport takes no cargo coefficient
  working: 1,000,000 x 2.35% x 0.97 x 1.08 x 0.95 = 23,387.67.
  given: {sum_insured: 1000000, mode: mixed, cargo: [brick_ceramics], high_season: false}
  expect: {status: priced, premium: "23387.67"}

- name: A load from two rows with different coefficients has no price
  working: Table 1.А gives 0.59 for coal and 0.19 for grain, and no rule for both.
  given: {sum_insured: 1000000, mode: rail, cargo: [coal, grain], high_season: false}
  expect: {status: on_request, premium: none, clause: Прил.1 табл.1.А}
