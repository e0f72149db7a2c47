restrictions:
  # No cargo is refused by name, but nobody has a lawful interest in banned goods.
  - clause: "1.5"
    outcome: declined
    when: {cargo: [prohibited]}
    text: >-
      Застраховать можно только груз, в котором у вас есть законный интерес. Запрещённое к обороту
      под это условие не подходит.
  - clause: "1.5"
    outcome: term
    text: >-
      У того, кто получит выплату, должен быть интерес в сохранности груза, например как у
      собственника. Иначе договор недействителен.
  - clause: "3.4"
    see: ["12.7"]
    outcome: term
    text: >-
      О перевозке нужно известить страховщика; когда и как, уточните в договоре. Выплата положена
      только за то, что внесено в опись груза.
  - clause: "3.5(ж)"
    outcome: term
    when: {cargo: [perishable, food, plants, medicines, biomaterials, animals]}
    text: Порча от жары, холода или из-за свойств самого груза не покрывается.
  - clause: "3.5(з)"
    outcome: term
    when: {cargo: [dangerous, weapons, batteries, oil, coal, fertiliser]}
    text: >-
      Если груз может взорваться или загореться сам, сообщите об этом страховщику до погрузки.
      Иначе его пожар или взрыв не покрывается.
  - clause: "3.7"
    outcome: term
    when: {modes: [water_hold, water_deck]}
    text: >-
      На баржах, лихтерах и других подвозных судах страховка действует, только если в этих местах
      так принято возить.
  - clause: "7.10"
    outcome: term
    text: Договор начинает действовать в день оплаты, если в нём не записано другое.

sum:
  overinsurance: "4.5"

in_force_from_payment:
  clause: "7.10"
  text: Договор начинает действовать в день оплаты премии, если в нём не записано другое.
