"""Made-up quote dialogues. Goods, sums, routes and their wording vary independently."""

import random
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

_GOODS = (
    *("станки", "мебель", "одежда", "обувь", "запчасти", "пиломатериалы", "кирпич", "цемент"),
    *("арматура", "трубы", "сахар", "мука", "яблоки", "консервы", "ноутбуки", "холодильники"),
    *("бумага", "шины", "игрушки", "посуда", "кабель", "фанера", "зерно", "плитка", "насосы"),
    *("бытовая техника", "медицинское оборудование", "замороженная рыба", "листовая сталь"),
    "кондитерские изделия",
)
_OF_GOODS = ("{}", "груз — {}", "{}, {n} паллет", "{}, {n} тонн", "у нас {}", "{} на поддонах")
_OF_SUM = ("{}", "{} рублей", "примерно {}", "стоимость {} руб", "{} руб.")
_MODES = (
    *("фурой", "автотранспортом", "на грузовике", "повезём машиной", "фура с тентом"),
    *("по железной дороге", "вагоном", "жд", "самолётом", "авиа", "морем в трюме"),
)
# The name, then its forms after «из» and «в».
_TOWNS = (
    *("Москва/Москвы/Москву", "Казань/Казани/Казань", "Самара/Самары/Самару", "Пермь/Перми/Пермь"),
    *("Омск/Омска/Омск", "Уфа/Уфы/Уфу", "Тула/Тулы/Тулу", "Воронеж/Воронежа/Воронеж"),
    *("Тверь/Твери/Тверь", "Екатеринбург/Екатеринбурга/Екатеринбург"),
    *("Новосибирск/Новосибирска/Новосибирск", "Краснодар/Краснодара/Краснодар"),
    *("Челябинск/Челябинска/Челябинск", "Томск/Томска/Томск", "Иркутск/Иркутска/Иркутск"),
    *("Саратов/Саратова/Саратов", "Тюмень/Тюмени/Тюмень", "Рязань/Рязани/Рязань"),
    *("Барнаул/Барнаула/Барнаул", "Хабаровск/Хабаровска/Хабаровск", "Мурманск/Мурманска/Мурманск"),
    *("Пенза/Пензы/Пензу", "Минск/Минска/Минск", "Курск/Курска/Курск"),
)
_OF_ROUTE = ("из {0[1]} в {1[2]}", "{0[0]} — {1[0]}", "в {1[2]} из {0[1]}", "{0[0]}-{1[0]}")

QUOTE_NUMBER = re.compile(r"Р-\d{4}-\d+")


class WrongAnswer(Exception):
    """A figure would mean nothing if the server had not done the work."""


@dataclass(frozen=True)
class Step:
    text: str
    expects: str
    """What the reply must ask for."""
    shows: tuple[str, ...] = ()

    def check(self, reply: str) -> None:
        if not reply or any(each not in reply for each in self.shows):
            raise WrongAnswer(f"{self.text!r} got {reply!r}")


def dialogues(seed: object) -> Iterator[list[Step]]:
    """Without end. The sum and the towns must come back as they were meant."""
    for number in count():
        chance = random.Random(f"{seed}/{number}")
        goods = chance.choice(_OF_GOODS).format(chance.choice(_GOODS), n=chance.randrange(5, 21))
        thousands = chance.randrange(100, 20_000)
        grouped = f"{thousands * 1000:,}"
        in_millions = f"{thousands / 1000:g} млн".replace(".", ",")
        figures = [f"{thousands}000", grouped.replace(",", " "), f"{thousands} тыс"]
        figure = chance.choice(figures + [in_millions] * (thousands % 10 == 0))
        shown = grouped.replace(",", "\N{NO-BREAK SPACE}")
        start, end = (each.split("/") for each in chance.sample(_TOWNS, 2))
        route = chance.choice(_OF_ROUTE).format(start, end)
        yield [
            Step("/quote", "cargo"),
            Step(goods, "amount"),
            Step(chance.choice(_OF_SUM).format(figure), "choice", (shown,)),
            Step(chance.choice(_MODES), "route"),
            Step(route, "choice", ("Расчёт №", shown, f"{start[0]} → {end[0]}")),
        ]
