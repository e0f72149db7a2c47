"""What marks a number as a weight, a count or a name, and so neither money nor a moment."""

import re

from dialogs.russian.morphology import grammemes
from dialogs.russian.numerals.number_words import SCALES
from dialogs.russian.numerals.time_words import MONTHS, TIME_UNITS
from dialogs.russian.numerals.tokens import Tokens, is_figures
from dialogs.russian.numerals.word_tables import word_set

PERCENT = frozenset({"%", "процент", "процента", "процентов", "процентах", "проц", "процентам"})
_UNITS = PERCENT | word_set(
    "т тн кг кило г гр ц л мл м см мм км шт штук штуки штука ед уп пал кв куб куба кубов кубах "
    "мест места место фут раз раза чел ° kg km t ft pcs квт лс атм осей оси пар голов"
)
_UNIT_STEMS = re.compile(
    "тонн|тон$|килогр|киломе|грамм|центнер|литр|метр|кубом|кубич|квадрат|палл?ет|поддон|короб|"
    "ящик|мешк|бочек|бочк|рулон|упаков|единиц|бутыл|пачек|пачк|фут|градус|человек|биг|канистр"
)
_NAMES = word_set(
    "№ # n no номер номером номера инн кпп огрн бик снилс индекс тел телефон телефона телефону "
    "моб сот ттн тн упд cmr смр дом д кв корп корпус п пункт пункту пункте ст статья статье км "
    "километр километре vin вин код паспорт серия пломба пломбы рейс маршрут трасса трассе "
    "трассы камаз маз газ зил ваз модель артикул госномер версия вэд тнвэд окпо оквэд окпд гтд дт "
    "регион коносамент коносаменту пропуск трек штрихкод гост ту"
)
_NAME_STEMS = re.compile("полис|договор|накладн|заявк|заказ|вагон|контейнер|счет|акт$|обращени")
_QUANTITIES = word_set(
    "вес весом весит весят масса массой объем объемом пробег пробегом расстояние количество "
    "количеством тираж тиражом температура длина длиной ширина высота высотой скорость скорости "
    "скоростью брутто нетто тоннаж грузоподъемность"
)


def is_unit(word: str) -> bool:
    """A unit of weight, size or count."""
    return word in _UNITS or _UNIT_STEMS.match(word) is not None


def is_any_unit(word: str) -> bool:
    return is_unit(word) or word in TIME_UNITS or word in MONTHS or word == "числа"


def may_be_counted(word: str, number: int | None = None) -> bool:
    """Whether a number before this word may be counting it («12 коробок», «в 3 вагоне»)."""
    found = grammemes(word)
    if found.isdisjoint({"NOUN", "ADJF", "UNKN"}) or "Apro" in found:
        return False
    if number is not None and "loct" not in found and not found >= {"gent", "plur"}:
        # «3 коробки» agree, while in «в 16 коробки промокли» the noun starts a new phrase.
        return "UNKN" in found or (
            number % 10 in (2, 3, 4)
            and number not in (12, 13, 14)
            and not found >= {"nomn", "sing"}
        )
    return not found >= {"nomn", "sing"} and not found >= {"accs", "sing"}


def _label(tokens: Tokens, index: int) -> str:
    words = tokens.words
    return words[index - 2] if words[index - 1] in (":", "-", ".", "=") else words[index - 1]


def follows_name(tokens: Tokens, index: int) -> bool:
    """After a word that introduces a number as a name: «полис 4512», «дом 5»."""
    return is_name_label(_label(tokens, index))


def is_name_label(word: str) -> bool:
    return word in _NAMES or _NAME_STEMS.match(word) is not None


def follows_quantity(tokens: Tokens, index: int) -> bool:
    """After a word such as «вес» or «пробег»."""
    if tokens.words[index - 1] in ("около", "примерно", "гдето", "порядка", "до"):
        index -= 1
    return _label(tokens, index) in _QUANTITIES


def is_part_of_code(tokens: Tokens, index: int) -> bool:
    """Figures tied to letters before them: «М4», «Р-22», «А123ВС», «м 5»."""
    words = tokens.words
    if not is_figures(words[index]):
        return False
    before = words[index - 1]
    if tokens.glued(index) and before == "-" and tokens.glued(index - 1):
        return words[index - 2].isalpha() and len(words[index - 2]) <= 2
    if tokens.glued(index) and before.isalpha():
        return len(before) <= 4 and before not in _GLUED_WORDS
    road = before in ("м", "m") and len(words[index]) <= 2 and words[index].isdigit()
    return road and not is_figures(words[index - 2])


_GLUED_WORDS = word_set(
    "в во на с со до по от за не и ок млн тыс лям ляма руб rub usd eur ч час часа мин пол без "
    "цена мая"
)


def skip_phone(tokens: Tokens, index: int) -> int:
    """The index after the phone number that starts at this token, or 0."""
    words = tokens.words
    plus = words[index - 1] == "+" and tokens.glued(index) and not tokens.glued(index - 1)
    if not words[index].isdigit() or (words[index][0] not in "789" and not plus):
        return 0
    groups: list[str] = []
    digits = 0
    length = 10 if words[index][0] == "9" and not plus else 11
    for at in range(index, min(index + 14, tokens.count)):
        if words[at].isdigit():
            groups.append(words[at])
            digits += len(words[at])
        elif words[at] not in ("-", "(", ")"):
            break
        if digits >= length:
            fits = plus or (digits == length and not _is_round(groups))
            return at + 1 if fits and words[at + 1] not in SCALES else 0
    return 0


def _is_round(groups: list[str]) -> bool:
    """«9 500 000 000» and the range «70000-100000» have as many digits as a phone number."""
    if len(groups) == 1:
        return groups[0].endswith("000000")
    return groups[-1].endswith("000") and any(group.endswith("00") for group in groups[:-1])
