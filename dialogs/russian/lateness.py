"""How late a truck was, where the client gives two clock times: «в 10:40 вместо 10:00»."""

import re

from dialogs.russian.words import Words

_CLOCK = re.compile(r"([01]?\d|2[0-3])(?:[:.]([0-5]\d))?")
_LEADS = frozenset({"в", "к", "на", "до", "вместо"})
# After a number, these make it a length of time, a date, or a time on the 12-hour clock.
_NOT_PLAIN = re.compile("час|мин|дн|ден|сут|недел|числ|утр|вечер|ноч")
_ANOTHER_DAY = re.compile(
    "завтра|вчера|назавтра|следующ|сут|накануне|понедельник|вторник|сред|четверг|пятниц|суббот|воскрес"
)


def is_within_an_hour(words: Words) -> bool:
    """True only for exactly two plain times of one day, one of them to the minute."""
    forms = ["", *(word.form for word in words.items), ""]
    clocks = [
        clock
        for before, form, after in zip(forms, forms[1:], forms[2:], strict=False)
        if (clock := _CLOCK.fullmatch(form))
        and (":" in form or before in _LEADS)
        and not _NOT_PLAIN.match(after)
    ]
    if len(clocks) != 2 or not any(clock[2] for clock in clocks):
        return False
    first, second = (int(clock[1]) * 60 + int(clock[2] or 0) for clock in clocks)
    return 0 < abs(first - second) <= 60 and not any(map(_ANOTHER_DAY.match, forms))
