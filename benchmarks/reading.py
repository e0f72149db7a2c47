"""CPU time to read one message through every reader: `python -m benchmarks.reading`.

Process CPU time, so other work on the machine counts for little. Messages are made from sample
data with a fixed seed, and vary: what stays cached between them is what is known of single words.
"""

import gc
import platform
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from functools import cache, lru_cache
from random import Random
from statistics import mean, median, quantiles
from time import process_time
from typing import Any

from bot.cli.phrases import Phrase, understand
from dialogs.events import MAX_TEXT
from dialogs.russian.lexicons import domain_words

_NOW = datetime.fromisoformat("2026-03-11T15:00:00+03:00")
_LENGTHS = (256, 512, 1024, 2048, MAX_TEXT)
_RUSSIAN = "абвгдежзиклмнопрстуфхцчшыэюя"
_TEMPLATES = (
    "застраховать {goods} {transport} из {origin} в {destination} на {sum}",
    "сколько стоит страховка, {goods}, {sum}",
    "{when} на трассе М{digit} {mishap}, ущерб примерно {sum}",
    "Здравствуйте! {when} {mishap}. Везли {goods} из {origin}. Что делать?",
    "{mishap}, полис ГР-{number}, мой телефон 8 916 {number}1",
    "а если {mishap}, заплатите? груз на {sum}",
    "что с моей заявкой {number}",
    "какие документы нужны, если {mishap} {when}",
    "{when}, часов в {digit}",
    "{digit}{digit}0 тысяч",
)
_FILLINGS = {
    "goods": "доски|ноутбуки|замороженную рыбу|станок|пшеницу|мебель|стальные трубы|запчасти",
    "transport": "фурой|вагоном|самолётом|в контейнере|газелью",
    "origin": "Кирова|Москвы|Питера|Нижнего Новгорода|Казани|Минска",
    "destination": "Тулу|Екатеринбург|Ростов-на-Дону|Алматы|Омск",
    "sum": "900 тыс|1,5 млн|два ляма|2 340 000 руб|полмиллиона|40 тысяч долларов",
    "when": "вчера вечером|сегодня в 9:15|два часа назад|5 марта|в ночь на вторник",
    "mishap": "фура перевернулась|порезали тент и украли коробки|реф сломалса|груз промок|"
    "пломбы целы, но не хватает паллеты|загорелся прицеп|врезались в отбойнек",
    "digit": "1|2|3|4|5|6|7|8|9",
}
_CACHE = type(lru_cache(len))
_random = Random(0)


def usual_message() -> str:
    values = {name: _random.choice(each.split("|")) for name, each in _FILLINGS.items()}
    return _random.choice(_TEMPLATES).format(number=_random.randrange(10**5, 10**6), **values)


def _gibberish(letters: str, shortest: int, longest: int) -> str:
    return "".join(_random.choices(letters, k=_random.randint(shortest, longest)))


def _any_of(words: str) -> Callable[[], str]:
    return lambda: _random.choice(words.split())


@cache
def _dictionary_words() -> list[str]:
    return sorted(word for word in domain_words() if word.isalpha())


_HOSTILE: dict[str, Callable[[], str]] = {
    "Russian gibberish": lambda: _gibberish(_RUSSIAN, 5, 12),
    "short gibberish": lambda: _gibberish(_RUSSIAN, 2, 4),
    "long gibberish": lambda: _gibberish(_RUSSIAN, 18, 30),
    "Latin gibberish": lambda: _gibberish("abcdefghijklmnoprstuvyz", 3, 10),
    "wrong layout": _any_of("erhfkb uhep aehf cujhtkf dxthf gjkbc yf nhfcct"),
    "mixed alphabets": lambda: _gibberish("aeopcxyбгдж", 4, 9),
    "dictionary words": lambda: _random.choice(_dictionary_words()),
    "figures": lambda: _gibberish("0123456789", 1, 4),
    "figures and gibberish": lambda: f"{_random.randrange(99)} {_gibberish(_RUSSIAN, 4, 8)}",
    "numerals": _any_of("сто двести пять тысяч млн полтора руб с половиной или"),
    "times": _any_of("вчера в 5 утра с до марта 10.05 назад час около"),
    "places": _any_of("из в Москвы Тулу Нижний Новгород через под Орёл -"),
    "perils": _any_of("украли груз фура не пломба разбили при погрузке дождь сгорел нет"),
    "one-letter words": _any_of("в с к у а и я о 1"),
    "signs": lambda: _gibberish(".,-+()%/:?!", 1, 3),
}


def _text(piece: Callable[[], str], length: int) -> str:
    text = ""
    while len(text) < length:
        text += piece() + " "
    return text[:length]


def _word_caches() -> list[Any]:
    """The readers' bounded caches. The unbounded ones hold dictionaries, loaded once."""
    caches = (each for each in gc.get_objects() if isinstance(each, _CACHE))
    return [
        each
        for each in caches
        if each.cache_info().maxsize and each.__module__.startswith("dialogs.russian")
    ]


def _milliseconds(texts: Iterable[str], emptied: Sequence[Any] = ()) -> list[float]:
    times = []
    for text in texts:
        for each in emptied:
            each.cache_clear()
        start = process_time()
        understand(Phrase(text=text, now=_NOW))
        times.append((process_time() - start) * 1000)
    return times


def main() -> None:
    print(f"Python {platform.python_version()}, {platform.machine()}; CPU time in ms")
    start = process_time()
    _milliseconds(usual_message() for _ in range(500))
    print(f"Loading the dictionaries and 500 first messages: {(process_time() - start) * 1000:.0f}")
    caches = _word_caches()
    messages = [usual_message() for _ in range(500)]
    print(f"\nUsual messages, {mean(map(len, messages)):.0f} characters on average")
    for name, emptied in (("words seen before", []), ("no word seen before", caches)):
        times = _milliseconds(messages, emptied)
        print(
            f"  {name:22} median {median(times):5.2f}   mean {mean(times):5.2f}"
            f"   95th percentile {quantiles(times, n=20)[-1]:5.2f}"
        )
    print("\nBy length, no word seen before; median of 3")
    print(f"  {'characters':22}" + "".join(f"{length:8}" for length in _LENGTHS))
    for name, piece in {"usual messages joined": usual_message, **_HOSTILE}.items():
        rows = (_milliseconds([_text(piece, n) for _ in range(3)], caches) for n in _LENGTHS)
        print(f"  {name:22}" + "".join(f"{median(times):8.1f}" for times in rows))


if __name__ == "__main__":
    main()
