import pytest

from dialogs.russian.patterns import Patterns, load_patterns, longest
from dialogs.russian.words import analyse


def find(pattern, text):
    return Patterns({"it": pattern}).find(analyse(text))


@pytest.mark.parametrize(
    ("pattern", "matching", "other"),
    [
        ("груз", "грузами", "грузчик"),
        ("=груза", "груза", "груз"),
        ("груз*", "грузчик", "погрузка"),
        ("~гореть", "загорелся", "огорчился"),
        ("кража|угон", "угона", "пожар"),
        ("@seal", "пломбы", "замки"),
        ("украсть:past", "украли", "украдут"),
        (":NUMB тонна", "20 тонн", "много тонн"),
        ("от весь? риск", "от рисков", "от этих рисков"),
        ("охрана !труд", "охрана груза", "охрана труда"),
        ("!для авто", "на авто", "для авто"),
        ("груз .. цел", "груз вроде бы цел", "груз на вид вроде бы цел"),
        ("^ пожар $", "алло, пожар", "был пожар"),
        ("пломба & сорвать", "сорвали нам пломбу", "пломба есть, сорвали срок"),
        ("разбить <> машина", "машину разбили", "разбили в машине"),
        ("дождь && мокрый", "всё мокрое, был дождь", "дождь" + " и" * 25 + " мокрый"),
    ],
)
def test_syntax(pattern, matching, other):
    assert find(pattern, matching)
    assert not find(pattern, other)


@pytest.mark.parametrize(
    ("text", "negated"),
    [
        ("пожара не было", True),
        ("не было никакого пожара", True),
        ("без дтп и пожара", True),
        ("ни аварии, ни пожара", True),
        ("это не пожар", True),
        ("нет, пожар", False),
        ("нет пожар у нас", False),
        ("не знаю откуда пожар", False),
        ("дтп не было был пожар", False),
    ],
)
def test_negation(text, negated):
    assert [match.negated for match in find("пожар", text)] == [negated]


def test_a_denial_inside_the_pattern_is_its_meaning():
    assert [match.negated for match in find("не хватать", "не хватает")] == [False]


def test_the_longer_match_wins():
    matches = Patterns({"iron": "лом", "copper": "медный лом"}).find(analyse("медный лом и лом"))
    assert [match.label for match in longest(matches)] == ["copper", "iron"]


def test_a_pattern_has_one_kind_of_joiner():
    with pytest.raises(ValueError, match="one kind of joiner"):
        Patterns({"it": "труба & лопнуть && вода"})


def test_a_pattern_starts_with_a_word():
    with pytest.raises(ValueError, match="must start with a word"):
        Patterns({"it": ".. груз"})


def test_a_lexicon_is_compiled_once_however_it_is_named():
    assert load_patterns("perils") is load_patterns("perils", "patterns")
