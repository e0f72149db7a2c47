# Phrase: its transport.
# Model-labelled, and used in tuning: these guard against regressions and measure nothing.
фурой: road
ж/д: rail
самолётом: air
морем: water
в трюме: water_hold
морем на палубе: water_deck
морем, потом по жд: mixed
контейнер: null
не фурой, а вагоном: rail
фурой, ой нет, вагоном: rail
стиральные машины вагоном: rail
автомобили по жд: rail
авто: road
авиа: air
запчасти для самолета фурой: road
