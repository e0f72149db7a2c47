"""The dates and the premium that a client gives unasked. Each needs words that say what it is."""

import re

from dialogs.russian.reading import Reading

_MONTH = r"(?:янв|фев|мар|апр|ма[яй]|июн|июл|авг|сен|окт|ноя|дек)[а-я]*"
_NUMBER = r"\d\d?(?:-?го)?"
_DAY = re.compile(
    rf"\b(?:{_NUMBER} {_MONTH}(?: 20\d\d(?: ?г\b| года)?)?"
    r"|\d\d?[./]\d\d(?:[./](?:20)?\d\d)?(?! ?(?:тыс|млн|руб|т\b|р\b|к\b|₽))"
    r"|сегодня|(?:поза)?вчера|(?:после)?завтра|(?:\S+ (?:дня|дней)|(?:\d |две )?недел[юи]) назад"
    r"|во? (?:\w+(?:ый|ую|ое|от|ту|ий) )?"
    r"(?:понедельник|вторник|среду|четверг|пятницу|субботу|воскресенье))\b"
)
_SHORT_RANGE = re.compile(rf"\b(со? {_NUMBER}) ((?:по|до) {_NUMBER} ({_MONTH}))")
_BREAK = re.compile(r"[,;.!?] | (?:и|а|но) ")
_BUYING = r"купил|куплен|покупал|оформ(?:ил|лен|лял)|заключ|подписа[лн]|(?:за)?страховал"
_CUES = re.compile(
    rf"\b(?:(?P<concluded_on>{_BUYING}|(?:полис|договор)\w*(?: \S*\d\S*)? от )"
    r"|(?P<cover_starts_on>нач(?:ал|ин|н)|вступ)"
    r"|(?P<cover_ends_on>(?:за|о)?к[оа]нч|конец|истек)"
    r"|(?P<loading_on>(?:по|за|от)?гру[зж](?:к|ил|им|ят|ить|ен))"
    r"|(?P<other>отказ|отмен|сорвал|верн|возвр|расторг|узнал|звонил|писал|[оуз]а?платил))"
)
_OF_THE_POLICY = re.compile(r"полис|страхов|договор|действ|срок|покрыти")
_OF_THE_CARGO = re.compile(r"\b(?:груз(?:а|у|ом)?|товар\w*|перевозк\w+|доставк\w+|рейс\w*)\b")
_FILLER = r"(?:(?:я|мы|за|полиса?|страховк[уи]|него|нее|мне|нам|был[аи]?|всего|уже|в|[-—:]) +)*"
_SUM = r"(?P<sum>[^ ]*(?:\d|тыс|тыщ|[^ ] тыс).*?)(?: (?:на|за|по) |$)"
_PAID = re.compile(
    rf"\b(?:(?:за|у)платил\w*|(?P<pays_for>оплатил\w*)|отдал\w*|внес\w*|преми[яюи]|взнос|обош\w+"
    rf"|стоил[аи]?):? +(?P<filler>{_FILLER}){_SUM}"
)
_BOUGHT_FOR = re.compile(rf"(?:{_BUYING}|полис|страховк).*? за +{_SUM}")
_BARE_BOUNDS = {
    "с ": "cover_starts_on", "со ": "cover_starts_on",
    "по ": "cover_ends_on", "до ": "cover_ends_on",
}  # fmt: skip
_LONGEST_CLAUSE = 200


def days_told(said: Reading) -> dict[str, str]:
    """The words for each day, by the slot that it belongs to. One told two ways is left out."""
    found: dict[str, set[str]] = {}
    for clause in _clauses(_SHORT_RANGE.sub(r"\1 \3 \2", said.folded), said):
        for day in _DAY.finditer(clause):
            if name := _meaning(clause, day):
                found.setdefault(name, set()).add(day.group())
    return {name: words.pop() for name, words in found.items() if len(words) == 1}


def premium_told(said: Reading) -> str | None:
    """The words for what was paid. «Полис на миллион» is the sum insured."""
    for clause in _clauses(_DAY.sub("", said.folded), said):
        found = _PAID.search(clause)
        if found and found["pays_for"] and re.fullmatch(r"полис +", found["filler"]):
            # «Оплатил полис 123456» may as well give its number.
            found = found if re.search(r"тыс|руб|₽", found["sum"]) else None
        if found := found or _BOUGHT_FOR.search(clause):
            return found["sum"]
    return None


def _clauses(text: str, said: Reading) -> list[str]:
    """Less those about the cargo, which is also bought, paid for and sent on some day."""
    return [
        each
        for each in _BREAK.split(text)
        if len(each) <= _LONGEST_CLAUSE
        if "погруз" in each
        or not (_OF_THE_CARGO.search(each) or Reading(each, said.sent_at).cargo.cargo)
    ]


def _meaning(clause: str, day: re.Match[str]) -> str | None:
    before, after = clause[: day.start()], clause[day.end() :]
    if not after.strip(" .") and before in _BARE_BOUNDS:
        return _BARE_BOUNDS[before]
    cues = [each.lastgroup for each in _CUES.finditer(before)]
    is_term = "other" not in cues[-1:] or re.search(r"действ\w+ \w+ $", before)
    if is_term and (_OF_THE_POLICY.search(clause) or re.search(r"\bсо? \d.* по \d", clause)):
        if re.search(r"\bсо? $", before):
            return "cover_starts_on"
        if re.search(r"\b(?:по|до) $", before):
            return "cover_ends_on"
    earlier = list(_DAY.finditer(before))
    own = [each.lastgroup for each in _CUES.finditer(before, earlier[-1].end() if earlier else 0)]
    following = [each.lastgroup for each in _CUES.finditer(after)]
    opens_with_day = not _CUES.search(clause[: (earlier or [day])[0].start()])
    name = next(iter(following if opens_with_day else own[-1:]), None)
    if name == "other" and following[:1] == ["concluded_on"] and not _DAY.search(after):
        # «Хочу отказаться вчера купил», with no comma.
        return "concluded_on"
    return None if name == "other" else name
