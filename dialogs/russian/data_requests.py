"""Whether a message asks to see or to erase the writer's personal data."""

import re
from typing import Literal

DataRequest = Literal["mydata", "forget"]

_GAP = r"(?: \w+){0,3}? "
_FILLER = r"(?: (?:пожалуйста|срочно|немедленно|полностью|мне|вс[еюя]|о|об|в|из|у|вас|вашей|базы))*"
_THINGS = r"(?:данн\w+|информаци\w+|сведени\w+)"
_OF_ME = r"(?:обо мне|про меня|на меня)"
# «Мои данные о грузе» are a draft's answers, not the person.
_DATA = (
    rf"(?:(?:(?:мои|свои|мо[юя]|свою)\w* (?:(?:персональн|личн)\w+ )?{_THINGS}"
    rf"|(?:персональн|личн)\w+ {_THINGS}|{_THINGS} мои)"
    r"(?! (?:по|о|об|про) (?!мне|меня))"
    rf"|(?:{_THINGS}|вс[её]) {_OF_ME}|{_OF_ME} (?:вс[еёю] )?{_THINGS})"
)
_ERASE = (
    r"(?:удал(?:и|ите|ить|яй|яйте|ени[еяи])|сотри(?:те)?|стереть|уничтож(?:ь|ьте|ить|ени[ея])"
    r"|очисти(?:те|ть)?|убери(?:те)?|убрать)"
)
_CHAT = r"(?:(?:мо[юйи]|нашу|наш|эт[уо]т?) )?(?:переписку|историю|чат|аккаунт|профиль)"
_CONSENT = r"согласи[еяю](?! (?:на|с|со) (?!обработк|хранени|использовани|передачу|персональн|пд))"

_FORGET = re.compile(
    rf"\b(?:{_ERASE}{_FILLER} (?:{_DATA}|{_CHAT}|меня)|{_DATA}{_FILLER} {_ERASE}"
    rf"|(?:отзываю|отозвать|отзов[иу](?:те)?|отзыв|аннулир\w+|забираю){_GAP}{_CONSENT}"
    rf"|{_CONSENT}{_GAP}отзываю|(?:прекрати(?:те|ть)|запрещаю) (?:обраб\w+|хран\w+) {_DATA}"
    r"|забудь(?:те)? (?:меня|обо мне|про меня))\b"
    rf"|^{_ERASE}{_FILLER} данные(?: пожалуйста)?$"
)
_SEE = re.compile(
    r"\b(?:(?:покажи(?:те)?|пришли(?:те)?|вышли(?:те)?|выгрузи(?:те|ть)?|скачать|получить"
    rf"|посмотреть|копи[яю]|предостав(?:ь|ьте|ить)){_FILLER} {_DATA}"
    rf"|(?:какие|какую|какая|что){_GAP}(?:{_DATA}|{_OF_ME}){_GAP}(?:хран|зна|собра|есть)\w*"
    rf"|(?:какие|какую|какая|что){_GAP}(?:хран|зна|собра|есть)\w* {_OF_ME})\b"
    r"|^мои (?:персональные )?данные$"
)
_DENIED = re.compile(r"\b(?:не|нельзя)(?: (?:надо|нужно|хочу|буду|прошу|просил\w?|стоит))? $")


def read_data_request(text: str) -> DataRequest | None:
    plain = " ".join(re.findall(r"\w+", text.lower()))
    requests: dict[DataRequest, re.Pattern[str]] = {"forget": _FORGET, "mydata": _SEE}
    for request, pattern in requests.items():
        if (found := pattern.search(plain)) and not _DENIED.search(plain[: found.start()]):
            return request
    return None
