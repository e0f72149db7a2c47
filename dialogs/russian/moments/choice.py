"""Chooses, of the times that a message names, the one when the loss happened."""

from dataclasses import replace
from datetime import datetime

from dialogs.russian.moments.asides import is_aside, was_still_well
from dialogs.russian.moments.corrections import apply_corrections
from dialogs.russian.moments.model import Moment, MomentReading, Unclear
from dialogs.russian.moments.past import resolve
from dialogs.russian.moments.phrases import MOST_PHRASES, Phrase, find_phrases
from dialogs.russian.moments.roles import tells_of_incident
from dialogs.russian.moments.verbs import Role
from dialogs.russian.morphology import grammemes
from dialogs.russian.numerals.numbers import read_number
from dialogs.russian.numerals.tokens import Tokens, tokenise
from dialogs.russian.numerals.word_tables import word_set

_MOST_OPTIONS = 4
_LEFT_IT = word_set(
    "встал встали лег легли поставил поставили оставил оставили припарковался проверял проверяли "
    "остановился остановились"
)


def read_moment(text: str, now: datetime, *, expected: bool = False) -> MomentReading:
    """The past moment that the text names, in the zone of `now`, which must be aware.

    With `expected`, a time was asked for, so «14.30» or «пятого» is enough.
    """
    tokens = tokenise(text)
    phrases = find_phrases(tokens, expected=expected)
    if not phrases:
        return _read_fragment(tokens, now) if expected else MomentReading()
    if len(phrases) > MOST_PHRASES:
        return MomentReading(None, "several")
    zone = next((phrase.zone for phrase in phrases if phrase.zone), None)
    told = [
        (replace(phrase, zone=phrase.zone or zone), role)
        for phrase, role in apply_corrections(tokens, phrases)
        if _names_a_time(tokens, phrase, role)
    ]
    if any(phrase.days or phrase.elapsed for phrase, _ in told):
        told = [pair for pair in told if not _is_only_vague(*pair)]
    if not told:
        return MomentReading()
    reading = _choose(tokens, told, now)
    meant = [pair for pair in told if pair[1] is Role.INCIDENT] or told
    chosen, roles = [phrase for phrase, _ in meant], {role for _, role in meant}
    if reading.moment and was_still_well(tokens, [p for p, _ in told if not p.elapsed] or chosen):
        return MomentReading(None, "aside", (_until(now, reading.moment),))
    if reading.moment and is_aside(tokens, chosen, roles, expected=expected):
        return MomentReading(None, "aside", (reading.moment,))
    return reading


def _read_fragment(tokens: Tokens, now: datetime) -> MomentReading:
    """An answer cut short: «5» is an hour or a day, and «минут 20» lacks its «назад»."""
    words = tokens.words[: tokens.count]
    if not 0 < len(words) <= 3 or not any(read_number(tokens, at) for at in range(len(words))):
        return MomentReading()
    text = " ".join(words)
    guesses = [f"в {text}", f"{text} числа"] if len(words) == 1 else [f"{text} назад"]
    options = tuple(moment for guess in guesses for moment in _meanings(read_moment(guess, now)))
    return MomentReading(None, "ambiguous" if options else None, options[:_MOST_OPTIONS])


def _names_a_time(tokens: Tokens, phrase: Phrase, role: Role) -> bool:
    if phrase.elapsed and phrase.elapsed.passing:
        words = tokens.words[: tokens.count]
        bare = len(words) <= 4 and all(
            grammemes(word).isdisjoint({"VERB", "INFN"}) or word == "было" for word in words
        )
        return (bare and "что" not in words) or _is_next_to_verb(tokens, phrase, role)
    return bool(phrase.days or phrase.clock or phrase.part or phrase.elapsed or phrase.vague)


def _is_next_to_verb(tokens: Tokens, phrase: Phrase, role: Role) -> bool:
    """«сейчас перевернулся», but not «украли груз сейчас пишу заявление»."""
    ends_clause = not tokens.words[phrase.end].isalpha()
    return role in (Role.INCIDENT, Role.FOUND) and (ends_clause or phrase.start <= 1)


def _is_only_vague(phrase: Phrase, role: Role) -> bool:
    """«Заметили 9-го, а случилось днём раньше» is more: it moves the day."""
    if role is Role.INCIDENT and phrase.unread:
        return False
    return not (phrase.days or phrase.clock or phrase.part or phrase.elapsed)


def _choose(tokens: Tokens, told: list[tuple[Phrase, Role]], now: datetime) -> MomentReading:
    def having(*roles: Role) -> list[Phrase]:
        return [phrase for phrase, role in told if role in roles]

    chosen = having(Role.INCIDENT, Role.UNKNOWN)
    if having(Role.INCIDENT):
        # «везли с 3 марта, вчера загорелся»: an open stretch of days is only the background.
        chosen = [phrase for phrase in chosen if phrase.clock or not phrase.bound] or chosen
    else:
        chosen = having(Role.UNKNOWN, Role.FOUND)
    if not chosen:
        reading = _read_all(having(*Role), now)
        beside_the_point = tells_of_incident(tokens) and not having(Role.ARRIVAL)
        if reading.moment and beside_the_point:
            return MomentReading(None, "ambiguous", (reading.moment,))
        return reading
    if unwatched := _since_last_seen(tokens, told, now):
        return unwatched
    merged = _merge(chosen)
    reading = _read_all(merged, now)
    dated = [phrase for phrase, _ in told if phrase.days and phrase.start < chosen[0].start]
    # «украли ночью, обнаружил 5 марта»: the night before the finding, whenever that was.
    found_on = [
        phrase
        for phrase in having(Role.FOUND, Role.ARRIVAL)
        if phrase.days and phrase not in chosen
    ]
    if reading.moment and len(merged) == 1 and not merged[0].days and found_on and not dated:
        ends = [moment.latest for moment in _meanings(_read(found_on[0], now))]
        if not ends or reading.moment.latest > max(ends):
            return MomentReading(None, "ambiguous")
    if len(merged) == 1 and not merged[0].days and not merged[0].elapsed and dated:
        return _with_borrowed_day(merged[0], dated[-1], reading, now)
    return reading


def _until(now: datetime, since: Moment) -> Moment:
    return Moment(since.earliest, now, "days" if (now - since.earliest).days else "part_of_day")


def _since_last_seen(
    tokens: Tokens, told: list[tuple[Phrase, Role]], now: datetime
) -> MomentReading | None:
    """«Лёг в 23:00, проснулся в 6, тент порезан»: it happened between the two."""
    if [role for _, role in told] != [Role.OTHER, Role.FOUND]:
        return None
    (left, _), (right, _) = told
    if _LEFT_IT.isdisjoint(tokens.words[: right.start]):
        return None
    both = replace(left, link="to", until=right, bound="")
    reading = _read(both, now)
    return reading if reading.moment or reading.options else None


def _merge(phrases: list[Phrase]) -> list[Phrase]:
    """Join a day and a time that stand apart: «вчера на трассе, где-то в 14:30»."""
    if not 1 < len(phrases) <= 3:
        return phrases
    for pieces in zip(
        *((p.days, p.clock, p.part, p.elapsed, p.until) for p in phrases), strict=True
    ):
        if sum(map(bool, pieces)) > 1:
            return phrases
    whole = phrases[0]
    for phrase in phrases[1:]:
        whole = replace(
            whole,
            days=whole.days or phrase.days,
            clock=whole.clock or phrase.clock,
            part=whole.part or phrase.part,
            elapsed=whole.elapsed or phrase.elapsed,
            until=whole.until or phrase.until,
            link=whole.link or phrase.link,
            bound=whole.bound or phrase.bound,
            vague=whole.vague or phrase.vague,
            unread=whole.unread or phrase.unread,
            overnight=whole.overnight or phrase.overnight,
        )
    return [whole]


def _with_borrowed_day(
    phrase: Phrase, dated: Phrase, alone: MomentReading, now: datetime
) -> MomentReading:
    """«выехал в пятницу, в 14:30 перевернулся» may be on Friday or on any day since."""
    start = _read(dated, now)
    borrowed = _read(replace(phrase, days=dated.days), now)
    after = min((moment.earliest for moment in _meanings(start)), default=now)
    same_day = [moment for moment in _meanings(borrowed) if moment.earliest >= after]

    latest = [moment for moment in _meanings(alone) if moment.latest >= after]
    meanings = tuple(dict.fromkeys(same_day + latest))
    recent = (now - after).days < 2
    if len(meanings) == 1 and recent:
        return MomentReading(meanings[0])
    return MomentReading(None, alone.problem or "ambiguous", meanings[:_MOST_OPTIONS])


def _meanings(reading: MomentReading) -> tuple[Moment, ...]:
    return (reading.moment,) if reading.moment else reading.options


def _read_all(phrases: list[Phrase], now: datetime) -> MomentReading:
    readings = list(dict.fromkeys(_read(phrase, now) for phrase in phrases))
    readings = [reading for reading in readings if reading.problem != "future"] or readings[:1]
    if len(readings) == 1:
        return readings[0]
    options = tuple(dict.fromkeys(moment for reading in readings for moment in _meanings(reading)))
    if all(reading.moment for reading in readings):
        narrowest = min(options, key=lambda moment: moment.latest - moment.earliest)
        if all(m.earliest <= narrowest.earliest and narrowest.latest <= m.latest for m in options):
            return MomentReading(narrowest)
    return MomentReading(None, "several", options[:_MOST_OPTIONS])


def _is_unsure(phrase: Phrase) -> bool:
    """«накануне вечером» has no day, and a clock may be in a zone that we do not know."""
    pinned = phrase.elapsed is not None or (bool(phrase.days) and phrase.clock is None)
    return phrase.unread or (phrase.vague and not pinned)


def _read(phrase: Phrase, now: datetime) -> MomentReading:
    try:
        found = resolve(phrase, now)
    except Unclear as unclear:
        return MomentReading(None, unclear.problem)
    if not found:
        return MomentReading(None, "future")
    if len(found) > 1 or any(_is_unsure(side) for side in (phrase, phrase.until) if side):
        return MomentReading(None, "ambiguous", tuple(found[:_MOST_OPTIONS]))
    return MomentReading(found[0])
