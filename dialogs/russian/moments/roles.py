"""What each time in a sentence is the time of, judged by the verbs near it."""

import re
from enum import Enum, auto
from functools import lru_cache

from dialogs.russian.moments.phrases import Phrase
from dialogs.russian.tokens import Tokens
from dialogs.russian.word_tables import word_set


class Role(Enum):
    INCIDENT = auto()
    FOUND = auto()
    DEPARTURE = auto()
    ARRIVAL = auto()
    OTHER = auto()
    UNKNOWN = auto()


_STEMS = {
    Role.INCIDENT: (
        "случил|произош|стрясл|переверн|опрокин|укра[лд]|угнал|похи[тщ]|своров|спер[ли]|стащ|"
        "вытащ|обворов|обокра|ограб|вскры|взлом|[пср][оаи]?з?реза[лн]|срезал|сорва|[сз]а?горе|"
        "возгоран|пожар|вспых|дтп|авари|столкн|врезал|въехал|влетел|улетел|слетел|занесло|"
        "завалил|[пн]р?[ао]мок|подмо[кч]|залил|затопи|утон|разби|побил|побит|повре[дж]|урони|"
        "упал|рассыпа|пропал|исчез|слома|отказал|испорт|разморо|протек|потек|лопнул|краж|"
        "хищени|помял|порвал|кювет|инцидент|происшеств|взорв|напал|стукнул|ударил|сошел|сошли"
    ),
    Role.FOUND: "обнаруж|замети|увидел|узнал|выяви|выясни|нашел|нашли|недосчита|хватил|проснул|смотрю",
    Role.DEPARTURE: (
        "выех|выез[дж]|отправ|отгру[зж]|"
        "[зп][ао]гру[зж](?!к[еи]$|чик)|грузи[лмт]|грузят|"
        "вышел|вышла|выйд|выход[ия]|забра[лт]|забер|забира|поед|повез|стартов|старт|уход|уйд|ушел|ушла|"
        "вылет|тронул|едет|едем"
    ),
    Role.ARRIVAL: (
        "приех|приед|прибы|прибуд|достав[ик]|доех|доед|привез|"
        "приш[ел]|прид[еу]|[рв][аы]з?гру[зж](?!к[еи]$)"
    ),
    Role.OTHER: (
        "оформ|купил|покуп|застраховал|заключ|оплат|подпис|полис$|договор$|накладная|действу|"
        "вызва|[пд]?о?звон|сообщи|написа|писал|жд[уе]|стою|стоим|нахожусь|должн|должен|встал|"
        "остановил|припарков|лег$|проверя|составил|работа[юе]|делать"
    ),
}
_VERBS = re.compile("|".join(f"(?P<{role.name}>{stems})" for role, stems in _STEMS.items()))
_BREAKS = word_set(", . ; ! ? \n а но потом затем")


@lru_cache(maxsize=8192)
def _role_of(word: str) -> Role | None:
    match = _VERBS.match(word)
    return Role[match.lastgroup] if match and match.lastgroup else None


def assign_roles(tokens: Tokens, phrases: list[Phrase]) -> list[Role]:
    """A role for each phrase, from the verbs of its own clause."""
    roles = [Role.UNKNOWN] * len(phrases)
    starts = {phrase.start: number for number, phrase in enumerate(phrases)}
    clause: list[Role | int] = []
    index = 0
    while index <= tokens.count:
        word = tokens.words[index]
        if index in starts:
            clause.append(starts[index])
            index = phrases[starts[index]].end
            continue
        if not word or word in _BREAKS:
            _assign_in_clause(clause, roles)
            clause = []
        elif role := _role_of(word):
            off_road = tokens.words[index + 2].startswith(("встреч", "обочин", "перекрест"))
            clause.append(Role.INCIDENT if off_road and role is Role.DEPARTURE else role)
        index += 1
    return roles


def tells_of_incident(tokens: Tokens) -> bool:
    return any(_role_of(word) is Role.INCIDENT for word in tokens.words)


def _assign_in_clause(clause: list[Role | int], roles: list[Role]) -> None:
    """Without commas, a clause keeps to one order: each time after its verb, or each before."""
    times = [at for at, item in enumerate(clause) if isinstance(item, int)]
    if not times:
        return
    verb_first = times[0] > 0
    edges = [-1, *times, len(clause)]
    for number, at in enumerate(times):
        before = [item for item in clause[edges[number] + 1 : at] if isinstance(item, Role)]
        after = [item for item in clause[at + 1 : edges[number + 2]] if isinstance(item, Role)]
        verbs = before[-1:] + after[:1] if verb_first else after[:1] + before[-1:]
        # «обнаружил кражу утром» tells when it was found, not when it happened.
        if verbs[:1] == [Role.INCIDENT] and verb_first and before[-2:-1] == [Role.FOUND]:
            verbs = [Role.FOUND]
        phrase = clause[at]
        if verbs and isinstance(phrase, int):
            roles[phrase] = verbs[0]
