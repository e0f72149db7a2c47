"""What a refund depends on. Each fact is asked only if the answer would change it."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any, Literal

from core.records.notice import Notice
from core.records.policy import Policy, policy_key
from core.refund import EarlyEnd, Refund, refund
from core.schema.rulebook import Rulebook
from core.terms import BadField
from dialogs import drafts
from dialogs.citing import cite, cite_entry, cite_step
from dialogs.flow import Slot, Unclear
from dialogs.flows.withdraw.story import days_told, premium_told
from dialogs.replies import bullets
from dialogs.russian.reading import Reading
from dialogs.russian.rulebook_names import named_rulebook
from dialogs.slots.choice import Holder, OneOf, YesNo
from dialogs.slots.moment import Day
from dialogs.slots.money import Roubles
from dialogs.slots.personal import Contact, PolicyNumber
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

Reason = Literal["withdrawal", "risk_ceased"]

_TRIP = r"(перевозк|отправк|рейс|поставк|отгрузк|сделк)\w*"
_CALLED_OFF = r"(отменил|отменен|отменя[ею]т|сорвал|отпал|не состо)"
_FELL_THROUGH = rf"{_TRIP} {_CALLED_OFF}|(?<!не ){_CALLED_OFF}\w* {_TRIP}|груз не по[ей]дет"
_IT_IS_OFF = rf"^(ее |его |все )?{_CALLED_OFF}\w*\W*$|отмена {_TRIP}"
_OWN_CHOICE = r"(?<!не )передумал|(сам[аи]?|так) (так )?решил|нашл?[еиа]л? дешевле"
_I_WITHDRAW = (
    r"^(да\W+)?(я |мы )?(отказыва(юсь|емся)|расторга\w+|переда(вай|й)те|отправ(ляй|ь)те)[.!]*$"
)
_NO_LOSS = r"(убытк|страхов\w+ случа|происшеств)\w* (не было|нет)\b|ничего не случ[аи]лось"

# Large enough to show whether anything comes back before the premium is asked for.
_CLAIMED = "claim"
_UNKNOWN_PREMIUM = Decimal("999999999999.99")


class OwnPolicy(PolicyNumber):
    """Asked first of a client who bought a policy here, and otherwise only on registering."""

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return bool(SEND.of(draft) or turn.records.own_policies())


class Rules(Slot[str]):
    name = "rules"
    holds = str
    skippable = True
    overhears = "always"

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return book_of(turn, draft) is None

    def choices(self, turn: Turn, draft: Draft) -> Sequence[str]:
        return [each.id for each in turn.library.on_offer]

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        return named_rulebook(turn.library, said)

    def show(self, turn: Turn, draft: Draft, value: str) -> str:
        book = turn.library.rulebooks.get(value)
        return book.about.name if book else value

    def skip_label(self) -> str:
        return say("button.dont_know")


class Why(OneOf[Reason]):
    name = "reason"
    overhears = "if_empty"
    holds = Reason
    words = "reason"
    despite_cancel = r"передумал|отменил|отмена \w"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Reason | None:
        if said.mentions(_FELL_THROUGH) or (asked and said.mentions(_IT_IS_OFF)):
            return "risk_ceased"
        if asked and said.mentions(r"сам[аи]?\W*$"):
            return "withdrawal"
        return "withdrawal" if said.mentions(_OWN_CHOICE) else None


class WhoHolds(Holder):
    def needed(self, turn: Turn, draft: Draft) -> bool:
        policy = _own_policy(turn, draft)
        is_known = policy is not None and policy.policyholder is not None
        return REASON.of(draft) == "withdrawal" and bool(book_of(turn, draft)) and not is_known


class _Fact(Day):
    """Asked only if the refund turns out to depend on it."""

    overhears = "if_empty"

    def __init__(self, name: str) -> None:
        self.name = name

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return outcome_of(turn, draft) == self.name

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> date | None:
        told = days_told(said)
        if words := told.get(self.name):
            said, asked = Reading(words, said.sent_at), True
        elif told and asked:
            self._keep_other_days(turn, draft, said, told)
        day, starts = super().read(turn, draft, said, asked), STARTS.of(draft)
        if day and self is CONCLUDED and day > turn.today:
            raise Unclear(say("moment.future"))
        if day and self is ENDS and starts and day < starts:
            raise Unclear(say("slot.cover_ends_on.before_start"))
        return day

    def _keep_other_days(
        self, turn: Turn, draft: Draft, said: Reading, told: dict[str, str]
    ) -> None:
        """The start of cover is not the day of purchase, though it may fall on the same one."""
        others = [each for each in (CONCLUDED, STARTS, ENDS, LOADING) if each.name in told]
        for other in others:
            drafts.hear(turn, draft, other, said, asked=False)
        days = [day for each in others if each is not ENDS and (day := each.of(draft))]
        same = [
            day for day in days if self is not ENDS and (self is not CONCLUDED or day <= turn.today)
        ]
        raise Unclear(say("withdraw.another_day"), same)


class Loading(_Fact):
    """A policy may start before loading, and some rules refund it all until then."""

    def needed(self, turn: Turn, draft: Draft) -> bool:
        book, end = book_of(turn, draft), _end(turn, draft)
        refunds_early = book is not None and book.refund.withdrawal.refund == "all_before_cover"
        has_started = end.cover_starts_on and end.cover_starts_on <= asked_on(turn, draft)
        has_extras = bool(end.cover_starts_on and end.extras)
        return refunds_early and end.reason == "withdrawal" and bool(has_started or has_extras)


class HadLoss(YesNo):
    name = "had_loss"
    first = False
    overhears = "if_empty"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> bool | None:
        return False if said.mentions(_NO_LOSS) else super().read(turn, draft, said, asked)

    def needed(self, turn: Turn, draft: Draft) -> bool:
        book, end = book_of(turn, draft), _end(turn, draft)
        cooling = book.refund.cooling_off if book and end.reason == "withdrawal" else None
        return cooling is not None and end.policyholder in cooling.policyholders


class Premium(Roubles):
    name = "premium"
    skippable = True
    overhears = "if_empty"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Decimal | None:
        if words := premium_told(said):
            said, asked = Reading(words, said.sent_at), True
        return super().read(turn, draft, said, asked) if asked else None

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return outcome_of(turn, draft) == self.name


class Send(YesNo):
    name = "send"
    is_answer = False
    despite_cancel = cues = _I_WITHDRAW

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> bool | None:
        """«Отказываюсь» is a no to any other question."""
        return True if said.mentions(_I_WITHDRAW) else super().read(turn, draft, said, asked)

    def prompt(self, turn: Turn, draft: Draft) -> str:
        return f"{_result_text(turn, draft)}\n\n{say('slot.send.ask')}"

    def taken(self, turn: Turn, draft: Draft, value: bool) -> None:
        if not value:
            turn.state.draft = None
            turn.flows[draft.flow].cancel(turn, draft)


POLICY, RULES, REASON, HOLDER, HAD_LOSS = OwnPolicy(), Rules(), Why(), WhoHolds(), HadLoss()
CONCLUDED, STARTS, ENDS = _Fact("concluded_on"), _Fact("cover_starts_on"), _Fact("cover_ends_on")
LOADING, PREMIUM, SEND, CONTACT = Loading("loading_on"), Premium(), Send(), Contact()


def asked_on(turn: Turn, draft: Draft) -> date:
    return draft.started_at.astimezone(turn.zone).date()


def _own_policy(turn: Turn, draft: Draft) -> Policy | None:
    """Only its buyer may learn a policy's terms; a number alone is not enough."""
    number = POLICY.of(draft)
    policy = turn.records.policy(number) if number else None
    return policy if policy in turn.records.own_policies() else None


def book_of(turn: Turn, draft: Draft) -> Rulebook | None:
    library, policy = turn.library, _own_policy(turn, draft)
    if policy:
        return library.pinned(policy.edition_id, policy.rulebook)
    only = library.on_offer[0].id if len(library.on_offer) == 1 else None
    return library.rulebooks.get(RULES.of(draft) or only or "")


def _end(turn: Turn, draft: Draft) -> EarlyEnd:
    policy = _own_policy(turn, draft)
    known: dict[str, Any] = {
        "reason": REASON.of(draft),
        "policyholder": HOLDER.of(draft) or (policy and policy.policyholder),
        # The register outweighs the client's memory.
        "premium": (policy and policy.premium) or PREMIUM.of(draft),
        "concluded_on": (policy and policy.concluded_on) or CONCLUDED.of(draft),
        "cover_starts_on": (policy and policy.starts_on) or STARTS.of(draft),
        "cover_ends_on": (policy and policy.ends_on) or ENDS.of(draft),
        "loading_on": LOADING.of(draft),
        "extras": policy and policy.extras,
        "had_loss": HAD_LOSS.of(draft),
    }
    given = {"premium": _UNKNOWN_PREMIUM} | {name: each for name, each in known.items() if each}
    asked_at = draft.started_at.astimezone(turn.zone)
    return EarlyEnd(withdrawn_on=asked_at.date(), withdrawn_time=asked_at.time(), **given)


def outcome_of(turn: Turn, draft: Draft) -> Refund | str:
    """The refund, or the name of the first thing that it depends on and that is not known."""
    book, end = book_of(turn, draft), _end(turn, draft)
    if book is None:
        return RULES.name
    try:
        found = refund(turn.library, book, end)
    except BadField as missing:
        return missing.field
    if found.refund and end.reason == "risk_ceased" and _has_claimed(turn, draft):
        return _CLAIMED
    return PREMIUM.name if found.refund and end.premium == _UNKNOWN_PREMIUM else found


def _has_claimed(turn: Turn, draft: Draft) -> bool:
    """A risk that a loss has ended gives no refund, so only staff can say what is due."""
    key = policy_key(POLICY.of(draft) or "")
    claims = (each.details for each in turn.records.cases() if isinstance(each.details, Notice))
    return bool(key) and any(policy_key(each.policy_number or "") == key for each in claims)


def _result_text(turn: Turn, draft: Draft) -> str:
    outcome, book, end = outcome_of(turn, draft), book_of(turn, draft), _end(turn, draft)
    if book is None:
        return say("withdraw.unknown")
    rules = book.refund
    if not isinstance(outcome, Refund):
        cooling = rules.cooling_off if HAD_LOSS.needed(turn, draft) else None
        ground = rules.risk_ceased if end.reason == "risk_ceased" else cooling or rules.withdrawal
        parts = [
            cite_entry(ground),
            say("withdraw.claimed" if outcome == _CLAIMED else "withdraw.unknown"),
        ]
        if cooling and end.concluded_on and not end.had_loss:
            until = turn.library.calendar.last_day(end.concluded_on, cooling.period)
            parts.insert(1, cite(say("step.cooling_off_until", day=until), [cooling.clause]))
        return "\n\n".join(parts)
    head = say("withdraw.refund", amount=outcome.refund) if outcome.refund else say("withdraw.none")
    lines = [cite_step(each) for each in outcome.steps if each.key != "step.refund_none"]
    if end.reason == "withdrawal" and outcome.cooling_off_until is None:
        key = "withdraw.cooling_off_not_yours" if rules.cooling_off else "withdraw.no_cooling_off"
        lines.insert(0, cite(say(key), [(rules.cooling_off or rules.withdrawal).clause]))
    return f"{head}\n{bullets(lines)}"
