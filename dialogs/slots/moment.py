"""When something happened. The words are kept, to be read again once the zone is known."""

import re
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta, timezone
from zoneinfo import ZoneInfo

from core.moments import FIRST_YEAR, LAST_YEAR
from core.records.notice import Span, Telling
from dialogs.flow import Slot, Unclear
from dialogs.russian.moments import Moment, MomentReading
from dialogs.russian.moments.phrases import find_phrases
from dialogs.russian.numerals.tokens import tokenise
from dialogs.russian.reading import Reading
from dialogs.state import Draft
from dialogs.times import span_text
from dialogs.turn import Turn
from locales import say
from locales.formats import day

_NOT_THAT_DAY = r"не .{1,30}\bа "
_EAST_OF_MOSCOW = tuple(timezone(timedelta(hours=each)) for each in range(4, 13))
_SHOWN_WORDS = 80
_SINCE = re.compile(r"\b(?:со?|(после)) ", re.IGNORECASE)
_MOST_TRIES = 4


class Told(Telling):
    def in_zone(self, zone: ZoneInfo) -> Span | None:
        if zone == self.zone:
            return self.span
        if self.words:
            again = Reading(self.words, self.sent_at).moment(zone, expected=self.asked)
            return _span(again.moment) if again.moment else self.span
        if self.span is None:
            return None
        first, last = (
            min(each.astimezone(self.zone).replace(tzinfo=zone), self.sent_at)
            for each in (self.span.earliest, self.span.latest)
        )
        return Span(earliest=first, latest=last)


class PastMoment(Slot[Told]):
    holds = Told
    expects = "moment"
    skippable = True
    takes_unread = False
    """Whether a second answer that we cannot read is kept as it was said."""

    def zone(self, turn: Turn, draft: Draft) -> ZoneInfo:
        return turn.zone

    def span(self, turn: Turn, draft: Draft) -> Span | None:
        told = self.of(draft)
        return told.in_zone(self.zone(turn, draft)) if told else None

    def known(self, turn: Turn, draft: Draft) -> Span | None:
        """The time that a new answer would correct."""
        return self.span(turn, draft)

    def is_possible(self, turn: Turn, draft: Draft, span: Span) -> bool:
        return True

    def examples(self, turn: Turn, draft: Draft) -> Sequence[str]:
        return say("moment.examples").split("|")

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Told | None:
        zone = self.zone(turn, draft)
        found = said.moment(zone, expected=asked)
        unread = Told(
            words=said.original,
            asked=asked,
            sent_at=said.sent_at,
            received_at=turn.sent_at,
            zone=zone,
            span=None,
        )

        def unclear(problem: str, spans: list[Span]) -> Unclear:
            options = [
                unread.model_copy(update={"words": None, "span": each})
                for each in dict.fromkeys(spans)
                if each.earliest.year >= FIRST_YEAR and self.is_possible(turn, draft, each)
            ]
            return Unclear(say(f"moment.{problem}"), options)

        meant = [_span(each) for each in (found.moment, *found.options) if each]
        same_day = _on_the_day_of(self.known(turn, draft), said, zone, asked)
        if same_day and same_day != meant:
            raise unclear("ambiguous", same_day + meant)
        if said.mentions(_NOT_THAT_DAY) and (
            moved := _at_the_same_hour(self.known(turn, draft), found, zone)
        ):
            raise unclear("ambiguous", [moved, *meant])
        if found.moment and found.moment.earliest.year >= FIRST_YEAR:
            return unread.model_copy(update={"span": _span(found.moment)})
        if found.problem == "future" and any(
            said.moment(each, expected=asked).moment for each in _EAST_OF_MOSCOW
        ):
            # It has already come further east, where the client may well be.
            return unread
        if found.problem == "ambiguous" and not meant:
            meant = _since(said, zone)
        is_second_try = asked and turn.state.misses > 0 and said.intent == "other"
        has_options = bool(meant) and not found.moment
        if self.takes_unread and is_second_try and not has_options and not said.phone(False):
            return unread
        if found.problem or found.moment:
            raise unclear(found.problem or "impossible", meant)
        return None

    def show(self, turn: Turn, draft: Draft, value: Told) -> str:
        zone = self.zone(turn, draft)
        if span := value.in_zone(zone):
            return span_text(span, zone)
        return say("moment.unread", words=(value.words or "")[:_SHOWN_WORDS])

    def skip_label(self) -> str:
        return say("button.dont_know")


class Day(Slot[date]):
    """A day in the past or the future: with no year given, the nearer one."""

    holds = date
    expects = "moment"
    skippable = True

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> date | None:
        if not asked:
            return None
        days = [said.departure(turn.today, expected=True).date]
        found = said.moment(turn.zone, expected=True)
        # This asks for no loss, so the day of a purchase or a departure will do.
        past = found.options[0] if found.problem == "aside" else found.moment
        if past and past.earliest.date() == past.latest.date():
            days.append(past.earliest.date())
        known = sorted({d for d in days if d and FIRST_YEAR <= d.year <= LAST_YEAR})
        if len(known) > 1 and known[1] - known[0] <= timedelta(weeks=2):
            raise Unclear(say("moment.ambiguous"), known)
        return min(known, key=lambda each: abs(each - turn.today), default=None)

    def show(self, turn: Turn, draft: Draft, value: date) -> str:
        return day(value)

    def skip_label(self) -> str:
        return say("button.dont_know")


def words_beside_time(said: Reading) -> list[str] | None:
    """What is left of a message without its times. None if it names no time."""
    tokens = tokenise(said.text)
    phrases = find_phrases(tokens, expected=False)
    inside = {at for each in phrases for at in range(each.start, each.end)}
    words = enumerate(tokens.words[: tokens.count])
    return [word for at, word in words if at not in inside and word.isalnum()] if phrases else None


def _on_the_day_of(known: Span | None, said: Reading, zone: ZoneInfo, asked: bool) -> list[Span]:
    """«Не в 10, а в 11» names no day, and most likely keeps the one already told."""
    phrases = find_phrases(tokenise(said.text), expected=asked) if known else ()
    if known is None or not phrases or any(each.days or each.elapsed for each in phrases):
        return []
    that_day = known.latest.astimezone(zone).date()
    until = min(datetime.combine(that_day, time.max, zone), said.sent_at)
    found = Reading(said.original, until).moment(zone, expected=asked)
    return [_span(each) for each in (found.moment, *found.options) if each]


def _at_the_same_hour(known: Span | None, found: MomentReading, zone: ZoneInfo) -> Span | None:
    """«Не вчера, а позавчера» names no hour, and most likely keeps the one already told."""
    if known is None or found.moment is None or found.moment.precision != "day":
        return None
    first, last = known.earliest.astimezone(zone), known.latest.astimezone(zone)
    back = first.date() - found.moment.earliest.astimezone(zone).date()
    is_moved = back.days > 0 and last - first < timedelta(hours=12)
    return Span(earliest=first - back, latest=last - back) if is_moved else None


def _since(said: Reading, zone: ZoneInfo) -> list[Span]:
    """«С понедельника» is that day, or any time from then on; «после пятницы» only the latter."""
    for word in list(_SINCE.finditer(said.text))[-_MOST_TRIES:]:
        without = Reading(said.text[: word.start()] + said.text[word.end() :], said.sent_at)
        found = without.moment(zone, expected=True)
        if starts := [_span(each) for each in (found.moment, *found.options) if each]:
            now = said.sent_at.astimezone(zone)
            if word[1]:
                after = (each.latest + timedelta(seconds=1) for each in starts)
                return [Span(earliest=each, latest=now) for each in after if each < now]
            return [*starts, *(Span(earliest=each.earliest, latest=now) for each in starts)]
    return []


def _span(moment: Moment) -> Span:
    return Span(earliest=moment.earliest, latest=moment.latest)
