"""What a client is told of their order. Only here are they told that the cargo is insured."""

from bot.cases.voice import Voice
from bot.storage.policies import find_exact_policy
from core.cases import commands as c
from core.records.quotation import Quotation
from dialogs.citing import cite_worked
from dialogs.replies import bullets, document
from locales import say


def price_confirmed(voice: Voice, command: c.ConfirmPrice) -> None:
    pricing, before = voice.change.details(Quotation).latest_pricing, voice.change.before.case
    offer, held = pricing.offer, getattr(before.details, "confirmed", None)
    if offer.premium != pricing.preliminary.premium:
        voice.tell(say("desk.tell.working", steps=bullets([cite_worked(e) for e in offer.steps])))
    is_changed = held and held.offer.premium != offer.premium
    voice.tell(
        say(
            "desk.tell.price",
            number=voice.number,
            name=offer.name,
            premium=offer.premium,
            sum=offer.sum_insured,
        ),
        say("desk.tell.price_term", months=pricing.term_months) if pricing.term_months else None,
        say("desk.tell.price_was", premium=held.offer.premium) if held and is_changed else None,
        command.reason,
        command.how_to_pay,
        say("desk.tell.not_yet_covered"),
    )


def declined(voice: Voice, command: c.DeclineOrder) -> None:
    voice.tell(say("desk.tell.declined", number=voice.number), command.reason)


def issued(voice: Voice, command: c.IssuePolicy) -> None:
    found = find_exact_policy(voice.conversation.connection, command.policy_number)
    assert found
    policy, addresses = found.policy, voice.addresses
    links = addresses.deep_links(found.link)
    voice.tell(
        say(
            "desk.tell.issued",
            policy=policy.number,
            sum=policy.sum_insured,
            first=policy.starts_on,
            last=policy.ends_on,
        ),
        say("desk.tell.driver_link", link=addresses.for_driver(found.link)),
        *(say("desk.tell.deep_link", channel=title, link=url) for title, url in links.items()),
        files=[document("driver_card", voice.number)],
    )


def corrected(voice: Voice, command: c.CorrectPolicy) -> None:
    policy = voice.change.policy
    assert policy
    told = say(
        "desk.tell.policy_corrected",
        policy=policy.number,
        holder=policy.holder,
        first=policy.starts_on,
        last=policy.ends_on,
    )
    voice.tell(told, command.reason, files=[document("driver_card", voice.number)])
