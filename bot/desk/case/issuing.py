"""Recording a paid policy. Only here is a client told that the cargo is insured."""

from bot.desk.case.acting import Act
from bot.desk.case.claim import paragraphs
from bot.desk.case.ending import end
from bot.desk.case.fields import Fields, fault, needed
from bot.desk.case.pricing import ordered, pricing_of
from bot.desk.refusal import Refusal
from bot.storage import tables
from bot.storage.policies import Registered, find_policy, save_policies
from core.records.policy import Policy, number_key
from core.records.quotation import Quotation
from dialogs.replies import document
from locales import say

_LONGEST_NUMBER = 40


def issue(act: Act) -> None:
    details = ordered(act)
    if pricing_of(details).confirmed_at is None:
        raise Refusal("desk.error.price_unconfirmed", 409)
    registered = _register(act, _policy(act, details))
    policy, services = registered.policy, act.visit.services
    act.save(details.model_copy(update={"policy_number": policy.number}))
    told = say(
        "desk.tell.issued",
        policy=policy.number,
        sum=policy.sum_insured,
        first=policy.starts_on,
        last=policy.ends_on,
    )
    in_telegram = services.telegram_link(registered.link)
    act.tell(
        paragraphs(
            told,
            say("desk.tell.driver_link", link=services.driver_link(registered.link)),
            in_telegram and say("desk.tell.telegram_link", link=in_telegram),
        ),
        files=[document("driver_card", act.case.number)],
    )
    act.log("issued", policy.number)
    end(act, "issued")


def _policy(act: Act, details: Quotation) -> Policy:
    fields, offer, order = Fields(act.visit), details.offers[0], details.order
    number = needed(fields.text("policy_number", _LONGEST_NUMBER), "policy_number")
    if not number_key(number):
        raise fault("needed", "policy_number")
    starts_on = needed(fields.day("starts_on"), "starts_on")
    paid_on = needed(fields.day("paid_on", last=act.today), "paid_on")
    return Policy(
        number=" ".join(number.split()),
        rulebook=offer.rulebook,
        holder=needed(fields.text("holder"), "holder"),
        sum_insured=offer.sum_insured,
        policyholder=order.policyholder if order else details.shipment.policyholder,
        inn=order.inn if order else None,
        phone=order.phone if order else None,
        cargo=details.cargo_name,
        mode=details.shipment.mode,
        origin=details.origin,
        destination=details.destination,
        concluded_on=fields.day("concluded_on", last=act.today) or act.today,
        starts_on=starts_on,
        ends_on=needed(fields.day("ends_on", first=starts_on), "ends_on"),
        premium=offer.premium,
        paid_on=paid_on,
        cover=details.shipment.cover,
        extras=offer.extras,
        franchise=details.shipment.franchise,
    )


def _register(act: Act, policy: Policy) -> Registered:
    """An imported policy is replaced only when asked; one that a client bought here, never."""
    connection, buyer, rows = act.connection, act.conversation.id, tables.policies
    if existing := find_policy(connection, policy.number):
        if existing.conversation is not None:
            raise Refusal("desk.error.policy_issued", 409, number=policy.number)
        if not act.visit.field("replace"):
            holder = existing.policy.holder
            raise Refusal("desk.error.policy_imported", 409, number=policy.number, holder=holder)
        unowned = rows.update().filter_by(key=number_key(policy.number), conversation_id=None)
        connection.execute(unowned.values(conversation_id=buyer))
        policy = policy.model_copy(update={"notice_period": existing.policy.notice_period})
        act.log("policy_replaced", policy.number)
    save_policies(connection, [policy], act.conversation.now, conversation=buyer)
    saved = find_policy(connection, policy.number)
    # A policy keeps its first buyer, so this tells of one that was saved meanwhile.
    if saved is None or saved.conversation != buyer:
        raise Refusal("desk.error.policy_issued", 409, number=policy.number)
    return saved
