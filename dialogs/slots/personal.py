"""Consent to the use of personal data, and the data that follows it."""

import re
from collections.abc import Sequence
from zlib import crc32

import phonenumbers

from dialogs import drafts
from dialogs.flow import Slot, Unclear
from dialogs.russian.reading import Reading
from dialogs.slots.choice import YesNo
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

_EMAIL = re.compile(r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,4}")
_CONSENT_IN_WORDS = re.compile(
    r"(?:(?:да|нет)\W+(?=я |не )|да\W+)?(?:я )?(?P<denied>не )?"
    r"(?:даю (?:свое )?согласи[ея]|соглас(?:ен|на|ны))\b"
)
_RESERVED = r"(если|но|только|кроме|ли)\b|.*\?|соглас.*\bне\b"
_NEW_PHONE = r"поменя|замени|измени|смени|друго[йе]|новый|правильн|лучше|мой|звоните"
_LONGEST_NUMBER = 64
_FEWEST_DIGITS = 3


def consent_text(turn: Turn) -> str:
    name = turn.library.operator.name
    operator = say("operator.named", name=name) if name else say("operator.unnamed")
    return say("slot.consent.ask", operator=operator)


def has_consent(turn: Turn) -> bool:
    return turn.state.consent == _version(consent_text(turn))


def _version(text: str) -> str:
    return format(crc32(text.encode()), "08x")


class Consent(YesNo):
    """Asked once for each wording of the text. A refusal ends the flow."""

    name = "consent"
    expects = "consent"
    is_answer = False
    cues = r"согласи[еяю]|персональн|данны[ехм]"

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return not has_consent(turn)

    def prompt(self, turn: Turn, draft: Draft) -> str:
        if warning := turn.flows[draft.flow].warning(turn, draft):
            turn.note(warning)
        return consent_text(turn)

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> bool | None:
        answer = super().read(turn, draft, said, asked)
        if answer is not None or not asked:
            return answer
        if (in_words := _CONSENT_IN_WORDS.match(said.folded)) and not said.mentions(_RESERVED):
            return in_words.group("denied") is None
        if said.mentions(self.cues):
            raise Unclear(say("slot.consent.why"))
        return None

    def taken(self, turn: Turn, draft: Draft, value: bool) -> None:
        if value:
            text = consent_text(turn)
            turn.state.consent = _version(text)
            turn.records.keep_consent(turn.state.consent, text)
        else:
            turn.state.draft = None
            turn.flows[draft.flow].refused(turn, draft)
            _erase_what_was_said(turn, draft)


def _erase_what_was_said(turn: Turn, draft: Draft) -> None:
    state = turn.state
    turn.records.erase_unconsented(draft.started_at)
    turn.echoes.clear()
    state.pending, state.phone, state.unanswered_files = None, None, []
    for name, other in list(state.suspended.items()):
        if other.case is None and turn.flows[name].is_personal(turn, other):
            del state.suspended[name]
    turn.note(say("privacy.refusal_erased"))


class Phone(Slot[str]):
    name = "phone"
    holds = str
    expects = "phone"
    skippable = True
    overhears = "if_empty"

    def choices(self, turn: Turn, draft: Draft) -> Sequence[str]:
        return (turn.state.phone,) if turn.state.phone else ()

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        return said.phone(expected=asked)

    def show(self, turn: Turn, draft: Draft, value: str) -> str:
        return contact_text(value)

    def label(self, turn: Turn, draft: Draft, value: str) -> str:
        return contact_text(value)

    def skip_label(self) -> str:
        return say("button.no_phone")

    def taken(self, turn: Turn, draft: Draft, value: str) -> None:
        if "@" not in value:
            turn.state.phone = value


class Contact(Phone):
    name = "contact"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        email = _EMAIL.search(said.original)
        return said.phone(expected=asked) or (email.group() if email else None)


def replace_phone(turn: Turn, draft: Draft, slot: Phone, said: Reading) -> bool:
    """«Телефон другой: …». A bare number may be somebody else's."""
    return said.mentions(_NEW_PHONE) and drafts.hear(turn, draft, slot, said, asked=False)


def gives_a_phone(said: Reading) -> bool:
    """Ten bare digits may as well be the number that was asked for."""
    is_bare = re.fullmatch(r"\d{10}", said.original) is not None
    return not is_bare and said.phone(expected=False) is not None


def contact_text(contact: str) -> str:
    if "@" in contact:
        return contact
    number = phonenumbers.parse(contact)
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.INTERNATIONAL)


class PolicyNumber(Slot[str]):
    name = "policy"
    holds = str
    expects = "policy"
    skippable = True
    overhears = "if_empty"

    def choices(self, turn: Turn, draft: Draft) -> Sequence[str]:
        return [each.number for each in turn.records.own_policies()]

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        # The register may hold numbers of any shape, so it is asked before the parser.
        if asked and len(said.original) <= _LONGEST_NUMBER and turn.records.policy(said.original):
            return said.original
        return self._checked(turn, said.policy(expected=asked and not gives_a_phone(said)))

    def volunteered(self, turn: Turn, said: Reading) -> str | None:
        """A number that nobody asked for: «нашёл полис, АВ-12345»."""
        number = said.policy(expected=False)
        if number is None and said.mentions("полис") and not gives_a_phone(said):
            # Figures with no series may as well be the policy's sum or date.
            guess = said.policy(expected=True)
            number = guess if guess and re.match(r"[^\W\d]{2,}-?\d", guess) else None
        return self._checked(turn, number)

    @staticmethod
    def _checked(turn: Turn, number: str | None) -> str | None:
        if number is None or len(number) > _LONGEST_NUMBER:
            return None
        # With fewer digits it is more likely a road, such as М7.
        has_digits = sum(each.isdigit() for each in number) >= _FEWEST_DIGITS
        return number if has_digits or turn.records.policy(number) else None

    def label(self, turn: Turn, draft: Draft, value: str) -> str:
        return value

    def skip_label(self) -> str:
        return say("button.dont_know")


def other_ways(turn: Turn) -> str:
    """How to reach the insurer without this chat."""
    contacts = turn.library.operator.contacts
    return say("operator.contacts", contacts=contacts) if contacts else say("operator.see_policy")
