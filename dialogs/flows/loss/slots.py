"""What a notice of loss asks: three things before it is registered, the rest after."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from core.records.notice import TimeFact
from core.terms import Mode, Record
from dialogs import asides
from dialogs.flow import Slot, Unclear
from dialogs.replies import Button, button
from dialogs.russian.reading import Reading
from dialogs.slots.choice import OneOf
from dialogs.slots.moment import PastMoment, Told, words_beside_time
from dialogs.slots.money import Roubles
from dialogs.slots.personal import Contact, PolicyNumber, gives_a_phone
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

_SHORT = 120
_MOST_ADDITIONS = 50
_WORDS_IN_AN_ANSWER = 6
_OTHER_FIGURES = r"трасс|километр|ущерб|убыт|узнал|\d* ?(км|руб\w*|тыс\w*|млн|тонн\w*)\b"
_BARE_SUM = re.compile(r"(примерно |около |тысяч )?[\d ,.]+(тыс\w*|млн|миллион\w*)( руб\w*)?\W*$")
_OTHER_PAPER = r"полис|договор|телефон|инн\b"
_SPOT = re.compile(
    r"[мm]-?\d\d?\W+\d+ ?км\b"
    r"|(?:это (?:было|случилось) |стою |стоим )?(?:на|в|у|возле|около|за|под) (?:\S+ ){0,2}"
    r"(?:стоянк|парковк|трасс|шоссе|дорог|заправк|азс|кафе|склад|терминал|порту|станци|гараж|базе"
    r"|мост|перекрест|съезд|въезд|выезд|обочин|границ|таможн|мкад|кад\b|км\b|километр|м-?\d)"
)
# After «накладная» a bare number may be a count, so there it needs its sign.
_WAYBILL = re.compile(
    r"\b(?:(?:т?тн|э?трн|cmr)\s?№?|накладн\w+\s?(?:№|номер)|^накладная(?=\s\S+$))\s?((?=[\w/-]{0,20}\d)[\w/-]{2,30})",
    re.IGNORECASE,
)
_SERIAL_NUMBER = re.compile(r"\b[^\W\d]{2,10}-\d{3}[\w/-]*")
_CLAUSE = re.compile(r"(?<=[,;.!])\s|\s(?=(?:а|но|и)\s)|(?<!только)\s(?=что\s)")
_LEARNING = r"(?<!не )(узнал|стало известно)"
_IS_THE_HOLDER = r"(я|мы) (и есть |сам\w? )?(владел|страховател|хозя)|это (я|мы)\W*$|полис мой"
_ONLY_A_PART = (
    r"(груза?|товара?|парти[ия]) (был\w? )?(на|стои\w+) .*\b(треть|половин|четверть|часть)"
    r"|весь (груз|товар) стои"
)
_HAPPENING = r"случил|произош|(это|дело) было"
OF_A_TIME = f"{_LEARNING}|{_HAPPENING}"


def parts_by_fact(said: Reading) -> dict[TimeFact, Reading]:
    """«Случилось вчера, а узнали утром»: the words on the event, and those on learning of it."""
    if not said.mentions(_LEARNING):
        return {"happened": said}
    clauses: dict[TimeFact, list[str]] = {}
    fact: TimeFact | None = None
    waiting = []
    for clause in _clauses(said):
        if clause.mentions(_LEARNING):
            fact = "learned"
        elif _tells_of_event(clause):
            fact = "happened"
        waiting.append(clause.text)
        if fact:
            clauses.setdefault(fact, []).extend(waiting)
            waiting = []
    return {fact: Reading(" ".join(each), said.sent_at) for fact, each in clauses.items()}


def _clauses(said: Reading) -> Iterator[Reading]:
    for text in _CLAUSE.split(said.folded):
        # «Вчера украли груз узнали утром» has no comma to part the two.
        cue = re.search(_LEARNING, text)
        if cue and _tells_of_event(before := Reading(text[: cue.start()], said.sent_at)):
            yield before
            text = text[cue.start() :]
        yield Reading(text, said.sent_at)


def _tells_of_event(clause: Reading) -> bool:
    return clause.mentions(_HAPPENING) or bool(clause.event.perils)


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _SHORT else text[: _SHORT - 1] + "…"


class What(Slot[str]):
    name = "what"
    holds = str
    expects = "event"
    overhears = "if_empty"
    free_text = True

    def examples(self, turn: Turn, draft: Draft) -> Sequence[str]:
        return say("slot.what.examples").split("|")

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        if said.event.perils or said.event.injury:
            return said.original
        # Words that we do not know are still the client's account.
        is_account = (
            asked and said.has_words and said.intent not in ("yes", "no", "greeting", "thanks")
        )
        return said.original if is_account and not _answers_ahead(turn, draft, said) else None

    def show(self, turn: Turn, draft: Draft, value: str) -> str:
        titles = turn.library.vocabulary.cause_titles(Reading(value, turn.sent_at).account.perils)
        return ", ".join(titles) or _short(value)


def _answers_ahead(turn: Turn, draft: Draft, said: Reading) -> bool:
    """«Вчера вечером» or «стою под Уфой» answers a later question, and tells of no event."""
    has_deed = any(each.tags & {"past", "PRTS"} for each in said.words.items)
    if said.may_be_loss or has_deed or len(said.original.split()) > _WORDS_IN_AN_ANSWER:
        return False
    ahead: tuple[Slot[Any], ...] = (HAPPENED, PLACE, CONTACT)
    try:
        return any(s.of(draft) is None and s.read(turn, draft, said, False) for s in ahead)
    except Unclear:
        return False


class Additions(Slot[tuple[str, ...]]):
    """More of the story, told in answer to some other question."""

    name = "additions"
    holds = tuple[str, ...]
    optional = True
    overhears = "always"
    is_answer = False

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> tuple[str, ...] | None:
        known = self.of(draft) or ()
        is_new = said.original not in (WHAT.of(draft), *known) and len(known) < _MOST_ADDITIONS
        tells = said.event.perils or said.event.injury
        return (*known, said.original) if is_new and tells else None

    def add(self, turn: Turn, draft: Draft, said: Reading) -> bool:
        """Words that name no peril, and so no other loss."""
        known = self.of(draft) or ()
        if said.original in known or len(known) >= _MOST_ADDITIONS or WHAT.of(draft) is None:
            return False
        self.put(draft, (*known, said.original))
        turn.note(say("loss.added_to_draft"))
        return True

    def taken(self, turn: Turn, draft: Draft, value: tuple[str, ...]) -> None:
        turn.note(say("loss.added_to_draft"))
        if draft.case:
            turn.side_buttons.append(new_loss_button(turn, value[-1]))


def new_loss_button(turn: Turn, text: str) -> Button:
    return button("as", turn.keep_pending(text), "new_loss", label=say("button.new_loss"))


class _Afterwards:
    """A question that follows registration, and can be left with all the others."""

    skippable = True

    def more_buttons(self, turn: Turn, draft: Draft) -> list[Button]:
        return [button("enough", draft.id, minor=True)] if draft.case else []


class Scene(Record):
    name: str
    zone: ZoneInfo | None
    country: str | None = None


def joined(known: Scene, more: Scene) -> Scene:
    """A town and a spot in it, told one after the other."""
    town = known if known.zone else more
    return Scene(name=_short(f"{known.name}, {more.name}"), zone=town.zone, country=town.country)


class Where(_Afterwards, Slot[Scene]):
    name = "place"
    holds = Scene
    expects = "place"
    overhears = "if_empty"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Scene | None:
        if not asked:
            return self.read_unasked(said)
        place = said.place(expected=True)
        zone = ZoneInfo(place.zone) if place and place.zone else None
        if not zone and not _may_be_a_place(said):
            return None
        return Scene(
            name=_short(said.original), zone=zone, country=place.country if place else None
        )

    @staticmethod
    def read_unasked(said: Reading) -> Scene | None:
        place = said.place(expected=False)
        zone = ZoneInfo(place.zone) if place and place.zone else None
        is_short = len(said.original.split()) <= _WORDS_IN_AN_ANSWER
        is_spot = is_short and _SPOT.match(said.folded) and words_beside_time(said) is None
        if is_spot and _may_be_a_place(said):
            return Scene(
                name=_short(said.original), zone=zone, country=place.country if place else None
            )
        return Scene(name=place.name, zone=zone, country=place.country) if place and zone else None

    def show(self, turn: Turn, draft: Draft, value: Scene) -> str:
        return value.name


def _may_be_a_place(said: Reading) -> bool:
    """Any words may name a place, unless they are plainly something else."""
    if said.event.perils or said.is_correction:
        return False
    if _SPOT.search(said.folded):
        return not asides.is_enquiry(said)
    if not said.has_words:
        return said.mentions(r"[мmрpаa][ -]?\d\d?\b|\d+ ?км\b") and not vehicle_in(said)
    is_other_answer = (
        words_beside_time(said) == []
        or said.mentions(f"{_OTHER_PAPER}|накладн|т?тн\\b|ущерб|узнал|фото")
        or vehicle_in(said)
        or gives_a_phone(said)
    )
    return not (is_other_answer or asides.is_bare_reply(said) or asides.is_enquiry(said))


class _AtTheScene(PastMoment):
    def zone(self, turn: Turn, draft: Draft) -> ZoneInfo:
        scene = PLACE.of(draft)
        return scene.zone if scene and scene.zone else turn.zone

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Told | None:
        try:
            return super().read(turn, draft, said, asked)
        except Unclear:
            # «Полис АБ-001 сегодня в три»: the number's tail is no part of the date.
            if not _SERIAL_NUMBER.search(said.text):
                raise
            rest = Reading(_SERIAL_NUMBER.sub(",", said.text), said.sent_at)
            return super().read(turn, draft, rest, asked)


class When(_AtTheScene):
    name = "happened"
    overhears = "if_empty"
    # A notice is not held up by a date.
    takes_unread = True

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Told | None:
        # With no other time known, that of learning stands in for the event's.
        about = said if asked or self.of(draft) is None else parts_by_fact(said).get("happened")
        return super().read(turn, draft, about, asked) if about else None


class Learned(_Afterwards, _AtTheScene):
    name = "learned"
    overhears = "if_empty"
    depends_on = ("happened",)

    def choices(self, turn: Turn, draft: Draft) -> Sequence[Told]:
        happened = HAPPENED.of(draft)
        return (happened,) if happened and happened.span else ()

    def label(self, turn: Turn, draft: Draft, value: Told) -> str:
        is_same = value == HAPPENED.of(draft)
        return say("slot.learned.at_once") if is_same else super().label(turn, draft, value)

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Told | None:
        if not asked:
            if (about := parts_by_fact(said).get("learned")) is None:
                return None
            said = about
        if asked and said.mentions(_IS_THE_HOLDER) and words_beside_time(said) is None:
            raise Unclear(say("slot.learned.then_you"), self.choices(turn, draft))
        if said.mentions("(?<!не )сразу|тогда же|в тот же момент|на месте"):
            return HAPPENED.of(draft)
        told, happened = super().read(turn, draft, said, asked), HAPPENED.span(turn, draft)
        if told and told.span and happened and told.span.latest < happened.earliest:
            raise Unclear(say("slot.learned.before_event"))
        return told


class LossPolicy(_Afterwards, PolicyNumber):
    pass


class Vehicle(_Afterwards, Slot[str]):
    name = "vehicle"
    holds = str
    expects = "text"
    overhears = "if_empty"

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return "no_truck" not in draft.saved.get("notice", {}).get("perils", ())

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        return vehicle_in(said) or (None if waybill_in(said) else _numbered(said, asked))


def vehicle_in(said: Reading) -> str | None:
    found = said.identifiers
    return found.plate or found.wagon or found.container


class Carriage(_Afterwards, OneOf[Mode]):
    """The periods against the carrier depend on it, so it is asked if nothing has told it."""

    name = "carriage"
    holds = Mode
    words = "mode"

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return draft.saved.get("notice", {}).get("mode") is None

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Mode | None:
        return said.mode


def mode_told(draft: Draft, story: Reading) -> Mode | None:
    number = Reading(VEHICLE.of(draft) or "", story.sent_at).identifiers
    by_number: Mode | None = "road" if number.plate else "rail" if number.wagon else None
    return CARRIAGE.of(draft) or story.mode or by_number


class Linked(Slot[str]):
    """The number of the policy whose link opened the notice."""

    name = "linked"
    holds = str
    optional = True
    is_answer = False


class Waybill(_Afterwards, Slot[str]):
    name = "waybill"
    holds = str
    expects = "text"
    overhears = "if_empty"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        if asked and said.identifiers.plate and not said.mentions("накладн|т?тн"):
            return None
        return (_numbered(said, asked) if asked else None) or waybill_in(said)


def waybill_in(said: Reading) -> str | None:
    named = _WAYBILL.search(said.text)
    return named.group(1) if named else None


def _numbered(said: Reading, asked: bool) -> str | None:
    has_digit = any(each.isdigit() for each in said.original)
    is_number = asked and has_digit and not said.event.perils and not gives_a_phone(said)
    is_other = is_number and (
        said.mentions(f"{_OTHER_FIGURES}|{_OTHER_PAPER}") or words_beside_time(said) == []
    )
    return _short(said.original) if is_number and not is_other else None


class Estimate(_Afterwards, Roubles):
    name = "estimate"
    overhears = "if_empty"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Decimal | None:
        # Unasked, a sum in the story may as well be the value of the whole cargo.
        if (
            asked
            or said.mentions("ущерб|убыт|потер")
            or (draft.case and _BARE_SUM.match(said.folded))
        ):
            value = super().read(turn, draft, said, asked)
            if value and said.mentions(_ONLY_A_PART):
                raise Unclear(say("slot.estimate.of_a_part"), [value])
            return value
        return None


WHAT, ADDITIONS, HAPPENED, CONTACT = What(), Additions(), When(), Contact()
POLICY, PLACE, LEARNED = LossPolicy(), Where(), Learned()
VEHICLE, CARRIAGE, WAYBILL, ESTIMATE = Vehicle(), Carriage(), Waybill(), Estimate()
LINKED = Linked()

FIRST = (WHAT, HAPPENED, CONTACT)
LATER = (POLICY, PLACE, LEARNED, VEHICLE, CARRIAGE, WAYBILL, ESTIMATE)
