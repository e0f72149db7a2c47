"""Words that answer nothing, and that a slot which takes any text must not keep."""

import re

from dialogs.russian.reading import Reading

_FILLER = (
    r"(?:ок|окей|хорошо|ладно|так|ну|я|мы|надо|нужно|дайте|мне|пожалуйста|еще|пока|и|одну"
    r"|спасибо)"
)
_SOON = r"(?:сейчас|щас|ща)"
_WAIT = (
    r"(?:(?:подо|обо|пого)(?:жди|ди)(?:те)?|минут(?:ку|очку|у)|секунд(?:у|очку)|сек|момент"
    r"|подума(?:ю|ем|ть)|посовет\w+|(?:посмотр|поищ|найд|уточн|спрош|спрос|глян|провер)(?:ю|у|им|ем|ить)"
    r"|узна(?:ю|ем)|ищу|смотрю|уточняю)(?: у \w+| с \w+)?"
)
_PAUSE = re.compile(
    rf"(?:(?:{_FILLER}|{_SOON})\W+)*(?:{_WAIT}\b\W*(?:(?:{_FILLER}|{_SOON})\b\W*)*)+"
)
_NO_LOSS = re.compile(
    r"(?:(?:да|нет|не|ой|у нас|у меня)\W+)*(?:ничего не (?:случилось|произошло)|ложная тревога"
    r"|(?:никакого )?убытка нет|это (?:просто|был) вопрос"
    r"|я (?:просто спросила?|пошутила?|не про груз))\W*"
)
_WHY = re.compile(r"(?:а |и )?(?:зачем|для чего|почему) (?:это )?(?:вам|тебе|вы спрашива)")
_OPENS_A_QUESTION = re.compile(
    r"(?:а )?(?:что|чем|как(?:ой|ая|ие|ое|ую)?|почему|зачем|когда|можно|сколько|куда|кто) "
)
_LONGEST = 60
_REPLIES = ("yes", "no", "done", "greeting", "thanks", "correct")


def is_pause(said: Reading) -> bool:
    """«Сейчас посмотрю» is neither a time nor a place."""
    return len(said.folded) <= _LONGEST and _PAUSE.fullmatch(said.folded) is not None


def denies_any_loss(said: Reading) -> bool:
    """The whole message says so: «с водителем ничего не случилось» tells of one."""
    return len(said.folded) <= _LONGEST and _NO_LOSS.fullmatch(said.folded) is not None


def asks_why(said: Reading) -> bool:
    return len(said.folded) <= _LONGEST and _WHY.match(said.folded) is not None


def is_bare_reply(said: Reading) -> bool:
    return said.intent in _REPLIES and not said.event.perils and len(said.folded.split()) <= 3


def is_enquiry(said: Reading) -> bool:
    """«Там, где поворот» has a question's word, but not at its head."""
    is_marked = said.intent == "question" and "?" in said.text
    return is_marked or _OPENS_A_QUESTION.match(said.folded) is not None
