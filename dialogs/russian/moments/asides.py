"""A time that is named, but not as the time of the loss."""

import re
from collections.abc import Sequence

from dialogs.russian.misgivings import is_disowned
from dialogs.russian.moments.phrases import Phrase
from dialogs.russian.moments.verbs import Role
from dialogs.russian.numerals.tokens import Tokens

_PLANS_AND_HABITS = re.compile(
    r"\b(?:будет|буду[тк]?|будем|планиру\w+|собираемся|перезвоните|позвоните|обычно|кажд\w+|работает"
    r"|оформлен\w*|простой стоит|ничего не (?:случ|произош|было)\w*|сейчас \d"
    r"|долж\w+ был)"
)
_ALL_WELL = re.compile(
    r"\bбыл[аои]? (?:еще |все )?(?:цел\w*|на месте|нормально|хорошо|в порядке)\b"
)
_PLACE = re.compile(r"\b(?:где(?! и когда)|места?)\b")
_PLACE_OR_HOUR = re.compile(rf"{_PLACE.pattern}|\b(?:во сколько|врем\w+|час\w*)\b")
_DAY = r"(?:день|дня|числ[оа]|дат[уыа])"
_FORGOT = r"не (?:помн|зна[юе]|скажу|уверен)"
_FORGOT_THE_DAY = re.compile(rf"\b{_DAY} (?:\S+ )?{_FORGOT}|{_FORGOT}\w* (?:\S+ ){{0,3}}{_DAY}\b")


def was_still_well(tokens: Tokens, chosen: Sequence[Phrase]) -> bool:
    """«Вчера в восемь всё было на месте»: it happened some time since."""
    end = max(each.end for each in chosen)
    return _ALL_WELL.search(" ".join(tokens.words[end : end + 5])) is not None


def is_aside(tokens: Tokens, chosen: Sequence[Phrase], roles: set[Role], *, expected: bool) -> bool:
    """«Загрузился в пятницу», «будет в пятницу», «в пятницу увидели, а когда было, не знаю»."""
    words = tokens.words[: tokens.count]
    text = " ".join(words)
    if _FORGOT_THE_DAY.search(text) and not any(each.days or each.elapsed for each in chosen):
        return True
    if not expected:
        return False
    besides = _PLACE if any(each.clock for each in chosen) else _PLACE_OR_HOUR
    if is_disowned(words, max(each.end for each in chosen), besides=besides):
        return True
    if Role.INCIDENT in roles and "ничего не" not in text:
        return False
    return roles == {Role.DEPARTURE} or _PLANS_AND_HABITS.search(text) is not None
