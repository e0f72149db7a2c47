clause: "6.2"
see: ["Прил.1 разд.1"]
status: priced
text: >-
  Цена — это страховая сумма, умноженная на ставку и коэффициенты. Ставка зависит от покрытия и
  транспорта, коэффициенты — от груза, условий перевозки, охраны, сезона и франшизы.

# The annex prints no unit. Rates are read as per cent of the sum insured for one shipment.
rates:
  clause: Прил.1 разд.1
  rows:
    - {rate: 1.36, when: {covers: [all_risks], modes: [water_hold]}}
    - {rate: 1.40, when: {covers: [all_risks], modes: [water_deck]}}
    - {rate: 3.53, when: {covers: [all_risks], modes: [rail]}}
    - {rate: 4.00, when: {covers: [all_risks], modes: [road]}}
    - {rate: 2.35, when: {covers: [all_risks], modes: [mixed]}}
    - {rate: 3.13, when: {covers: [all_risks], modes: [air]}}

    - {rate: 0.45, when: {covers: [particular_average], modes: [water_hold]}}
    - {rate: 0.90, when: {covers: [particular_average], modes: [water_deck]}}
    - {rate: 2.40, when: {covers: [particular_average], modes: [rail]}}
    - {rate: 1.45, when: {covers: [particular_average], modes: [road]}}
    - {rate: 1.75, when: {covers: [particular_average], modes: [mixed]}}
    - {rate: 2.65, when: {covers: [particular_average], modes: [air]}}

    - {rate: 0.40, when: {covers: [wreck_only], modes: [water_hold]}}
    - {rate: 0.70, when: {covers: [wreck_only], modes: [water_deck]}}
    - {rate: 1.35, when: {covers: [wreck_only], modes: [rail]}}
    - {rate: 1.40, when: {covers: [wreck_only], modes: [road]}}
    - {rate: 1.55, when: {covers: [wreck_only], modes: [mixed]}}
    - {rate: 2.50, when: {covers: [wreck_only], modes: [air]}}

    # 3.3 reads as if these came with every cover, but the annex prices them apart, and 12.2
    # and 12.5 repay them only if the contract says so.
    - {rate: 0.22, extra: investigation_costs, when: {modes: [water_hold]}}
    - {rate: 0.22, extra: investigation_costs, when: {modes: [water_deck]}}
    - {rate: 0.24, extra: investigation_costs, when: {modes: [rail]}}
    - {rate: 0.25, extra: investigation_costs, when: {modes: [road]}}
    - {rate: 0.27, extra: investigation_costs, when: {modes: [mixed]}}
    - {rate: 0.23, extra: investigation_costs, when: {modes: [air]}}

    - {rate: 0.06, extra: court_costs, when: {modes: [water_hold]}}
    - {rate: 0.06, extra: court_costs, when: {modes: [water_deck]}}
    - {rate: 0.08, extra: court_costs, when: {modes: [rail]}}
    - {rate: 0.09, extra: court_costs, when: {modes: [road]}}
    - {rate: 0.10, extra: court_costs, when: {modes: [mixed]}}
    - {rate: 0.10, extra: court_costs, when: {modes: [air]}}

tables:
  # Road, air and mixed transport have no table of cargo kinds, so they take no such coefficient.
  - title: вид груза на железной дороге
    clause: Прил.1 табл.1.А
    when: {modes: [rail]}
    rows:
      - {title: каменный уголь, value: 0.59, when: {cargo: [coal]}}
      - {title: кокс, value: 0.89, when: {cargo: [coke]}}
      - {title: нефть и нефтепродукты, value: 0.37, when: {cargo: [oil]}}
      - {title: железная и марганцевая руда, value: 0.96, when: {cargo: [iron_ore]}}
      - {title: руды цветных металлов, value: 0.96, when: {cargo: [nonferrous_ore]}}
      - {title: чёрные металлы, value: 0.96, when: {cargo: [ferrous_metal, steel_pipes]}}
      - {title: лом чёрных металлов, value: 0.96, when: {cargo: [ferrous_scrap]}}
      - {title: удобрения, value: 0.30, when: {cargo: [fertiliser]}}
      - title: кирпич, керамика и стекло
        value: 3.00
        when: {cargo: [brick_ceramics, glassware, sheet_glass]}
      - {title: прочие строительные грузы, value: 1.95, when: {cargo: [building_other]}}
      - {title: цемент, value: 0.67, when: {cargo: [cement]}}
      - {title: лесные грузы, value: 0.89, when: {cargo: [timber]}}
      - title: зерно, мука и крупа
        value: 0.19
        when: {cargo: [grain]}
      - {title: комбикорма, value: 0.29, when: {cargo: [feed]}}
      - {title: прочие грузы, value: 1.00}

  - title: вид груза на водном транспорте
    clause: Прил.1 табл.1.Б
    when: {modes: [water_hold, water_deck]}
    rows:
      - {title: каменный уголь, value: 0.60, when: {cargo: [coal]}}
      - {title: кокс, value: 1.37, when: {cargo: [coke]}}
      - {title: нефть и нефтепродукты, value: 0.60, when: {cargo: [oil]}}
      - {title: железная и марганцевая руда, value: 1.03, when: {cargo: [iron_ore]}}
      - {title: руды цветных металлов, value: 0.69, when: {cargo: [nonferrous_ore]}}
      - {title: чёрные металлы, value: 1.12, when: {cargo: [ferrous_metal, steel_pipes]}}
      - {title: лом чёрных металлов, value: 1.12, when: {cargo: [ferrous_scrap]}}
      - {title: удобрения, value: 1.20, when: {cargo: [fertiliser]}}
      - title: кирпич, керамика и стекло
        value: 1.20
        when: {cargo: [brick_ceramics, glassware, sheet_glass]}
      - {title: прочие строительные грузы, value: 2.58, when: {cargo: [building_other]}}
      - {title: цемент, value: 0.69, when: {cargo: [cement]}}
      - {title: лесные грузы, value: 1.03, when: {cargo: [timber]}}
      - title: зерно, мука и крупа
        value: 0.22
        when: {cargo: [grain]}
      - {title: комбикорма, value: 0.34, when: {cargo: [feed]}}
      - {title: прочие грузы, value: 1.00}

  - title: условия перевозки
    clause: Прил.1 табл.2
    rows:
      - {title: обычные, value: 0.97, when: {special_conditions: false}}
      - {title: особые, value: 2, when: {special_conditions: true}}

  - title: охрана
    clause: Прил.1 табл.3
    rows:
      - {title: нет, value: 1.08, when: {guarded: false}}
      - {title: силами перевозчика или за его счёт, value: 0.54, when: {guarded: true}}

  # The annex does not say which months are which.
  - title: сезон
    clause: Прил.1 табл.4
    rows:
      - title: спокойный (месяцы задаёт оператор сервиса)
        value: 0.95
        when: {high_season: false}
      - title: с повышенным риском непогоды (месяцы задаёт оператор сервиса)
        value: 1.05
        when: {high_season: true}

franchise:
  clause: Прил.1 разд.3
  coefficients:
    unconditional:
      0: 1.00
      5: 0.82
      10: 0.71
      15: 0.61
      20: 0.53
      25: 0.45
      30: 0.39
      35: 0.34
      40: 0.29
    conditional:
      0: 1.00
      5: 0.94
      10: 0.92
      15: 0.86
      20: 0.84
      25: 0.79
      30: 0.71
      35: 0.65
      40: 0.65
