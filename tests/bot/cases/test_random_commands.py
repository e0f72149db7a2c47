"""Random commands, repeated and interleaved, against invariants that are worked out afresh here."""

import asyncio
from collections import Counter, defaultdict
from datetime import timedelta
from decimal import Decimal
from random import Random

import pytest
from sqlalchemy import func, select

from bot.cases import storing
from bot.cases.wording import refusal_text
from bot.storage import cases, policies, tables
from core.cases import commands as c
from core.cases.actors import CLIENT, SYSTEM, Actor
from core.cases.change import Change
from core.cases.refusals import Refused
from core.cases.transitions import TRANSITIONS
from core.records.evidence import Upload
from core.records.quotation import Order
from core.records.requests import WithdrawalRequest
from tests.support.chat import WebChat
from tests.support.desk import add_policy, add_staff, report_loss, stored_row

SUM, PREMIUM = Decimal(1_000_000), Decimal(40_000)
POLICIES = {"ТЕСТ-1": "avangard", "ТЕСТ-2": "dominanta"}
# A run goes on until it has done each of these often, and has often met the limit.
WEIGHTS = {
    **dict.fromkeys((c.MarkComplete, c.WorkOutPayout, c.ApprovePayout, c.RecordPayment), 12),
    **dict.fromkeys((c.ReversePayment, c.ReviseDecision, c.Reopen, c.RestoreDecision), 4),
}
OFTEN, MOST_ROUNDS = 8, 3000


class Dice:
    """Makes commands that are often right for the case, and often not."""

    def __init__(self, seed, today, now, staff):
        self.random, self.today, self.now, self.staff = Random(seed), today, now, staff

    def one_of(self, *options):
        return self.random.choice(options)

    def money(self, *likely):
        plain = self.one_of(1, 30_000, 250_000, 400_000, 800_000, 2_500_000)
        return self.one_of(plain, *(each for each in likely * 2 if each and each > 0))

    def actor(self, move):
        if move and move.by == "client" and self.random.random() < 0.9:
            return CLIENT
        return self.one_of(*self.staff, *[self.staff[0], Actor("key", "admin")] * 8, CLIENT)

    def command(self, case, files):
        table = TRANSITIONS[case.details.kind]
        fitting = [kind for kind, move in table.items() if case.status in move.sources]
        kinds = fitting if self.random.random() < 0.9 else list(TRANSITIONS["claim"])
        (kind,) = self.random.choices(kinds, [WEIGHTS.get(each, 1) for each in kinds])
        fields = self.fields(case.details, files)
        return kind(**{name: fields[name] for name in kind.model_fields if name in fields})

    def fields(self, details, files):
        sheet, ledger = getattr(details, "worksheet", None), getattr(details, "payments", ())
        due = getattr(details, "approved", None) or getattr(details, "refund", None)
        owed = due and due - sum(each.amount for each in ledger)
        pricing = getattr(details, "latest_pricing", None)
        order = {"policyholder": "company", "name": None, "inn": None, "phone": None}
        return {
            "amount": self.money(owed or self.one_of(None, sheet and sheet.payout)),
            "loss": self.money(),
            "loss_kind": self.one_of("damage", "destroyed_part", "theft", "total_loss"),
            "costs": self.one_of({}, {}, {"mitigation": 50_000}, {"survey": 70_000}),
            "sum_insured": self.one_of(None, None, None, SUM, 10 * SUM),
            "policy_number": self.one_of(*["ТЕСТ-1"] * 4, "ТЕСТ-2", "ТЕСТ-3", "ТЕСТ-4"),
            "override": self.one_of(None, *["Образец"] * 4),
            "line": self.random.randint(1, len(ledger) + 1),
            "files": tuple(self.random.sample(files, min(len(files), 1))),
            "verdict": self.one_of("accepted", "rejected"),
            "upload": Upload(name="a", sha256="0" * 64, size=1, media_type="a/b", kind="other"),
            "assignee": self.one_of(None, None, *(each.id for each in self.staff)),
            "facts": self.one_of(c.ToldFacts(estimate=self.money()), c.ToldFacts(mode="rail")),
            "order": Order(rulebook="avangard", ordered_at=self.now, **order),
            "premium": (pricing and pricing.offer.premium) or 1,
            "rate": self.one_of(Decimal("0.3"), Decimal(1)),
            "ends_on": self.today + timedelta(self.one_of(-400, 5, 10, 20, 400)),
            **dict.fromkeys(("paid_on", "starts_on", "complete_on"), self.today),
            **dict.fromkeys(("reason", "text", "other", "how_to_pay", "holder"), "Образец"),
            "confirmed": True,
            "replace": True,
            "clause": "ГК 961",
            "label": "invoice",
            "score": 5,
        }


def snapshot(connection):
    rows = connection.execute(select(tables.cases).order_by(tables.cases.c.id))
    return {row.number: cases.case_of(row) for row in rows}


def rows_in(connection):
    kept = (tables.audit_log, tables.case_commands, tables.files, tables.notes)
    told = select(func.count()).where(tables.messages.c.author == "staff")
    return [
        connection.scalar(each) for each in (told, *map(select(func.count()).select_from, kept))
    ]


def check_money(found, register):
    taken = defaultdict(Decimal)
    for case in found.values():
        details = case.details
        paid = sum(each.amount for each in getattr(details, "payments", ()))
        assert paid >= 0
        if details.kind == "withdrawal":
            taken[details.policy_number, "premium"] += paid
        if details.kind != "claim":
            continue
        approved = details.decision.amount if case.status in ("accepted", "paid") else 0
        assert case.status != "accepted" or paid < approved
        assert case.status != "paid" or paid == approved
        # Only the costs of saving the cargo may go above the sum.
        beside = details.decision.above_sum if details.decision else 0
        assert beside <= 50_000
        taken[details.policy_number, "sum_insured"] += max(max(approved, paid) - beside, 0)
    for (number, fund), amount in taken.items():
        assert number not in register or amount <= getattr(register[number], fund), number


def check_history(before, after):
    for number, was in before.items():
        old, new = was.details, after[number].details
        ledger = getattr(old, "payments", ())
        assert getattr(new, "payments", ())[: len(ledger)] == ledger
        assert getattr(old, "editions", None) == getattr(new, "editions", None)
        assert was.status not in ("issued", "replaced") or after[number].status == was.status


def set_the_scene(site):
    for number, rulebook in POLICIES.items():
        add_policy(site, number, rulebook=rulebook, sum_insured=SUM, premium=PREMIUM)
    chats = [WebChat(site.http) for _ in range(3)]
    for chat in (*chats, chats[0]):
        claim = report_loss(chat, "Фура перевернулась, груз повреждён, полис ТЕСТ-1")
        chat.say("/cancel")
    for chat in chats:
        chat.say("застраховать мебель фурой из Тулы в Омск на 1 млн")
    facts = {"contact": None, "rulebook": "avangard", "pay_by": None, "steps": ()}
    request = WithdrawalRequest(
        notified_at=site.services.clock(),
        policy_number="ТЕСТ-1",
        reason="risk_ceased",
        refund=30_000,
        **facts,
    )

    def withdraw(conversation):
        for _ in range(2):
            storing.open_case(
                conversation, site.services.library, SYSTEM, c.OpenCase(details=request)
            )

    site.run(site.services.turns.run(stored_row(site, claim).conversation_id, withdraw))


@pytest.mark.parametrize("seed", [5, *(pytest.param(e, marks=pytest.mark.slow) for e in (1, 2))])
def test_no_run_of_commands_breaks_an_invariant(site, clock, seed):
    set_the_scene(site)
    staff = [add_staff(site, role).actor for role in ("admin", "adjuster", "underwriter")]
    dice = Dice(seed, clock().date(), clock(), staff)
    done, refused, carried_out = [], Counter(), Counter()

    async def attempt(order):
        try:
            return await site.services.commands.run(*order)
        except Refused as refusal:
            refusal_text(refusal)
            refused.update(each.key for each in refusal.objections)
            return refusal

    async def at_once(orders):
        return await asyncio.gather(*map(attempt, orders))

    before = site.read(snapshot)
    for turn in range(MOST_ROUNDS):
        orders = []
        for n in range(4):
            case = dice.one_of(*before.values(), *(e for e in before.values() if e.is_open))
            own = select(tables.files.c.id).filter_by(case_number=case.number)
            command = dice.command(case, site.read(lambda each, own=own: each.scalars(own).all()))
            actor = dice.actor(TRANSITIONS[case.details.kind].get(type(command)))
            orders.append((actor, case.number, command, f"{turn}.{n}"))
        orders.append(orders[0])
        outcomes = site.run(at_once(orders))

        changes = [
            pair for pair in zip(orders, outcomes, strict=True) if isinstance(pair[1], Change)
        ]
        assert len({order[3] for order, _ in changes}) == len(changes), "a key acted twice"
        done += [order for order, _ in changes]
        carried_out.update(type(order[2]) for order, _ in changes)
        after, counts = site.read(snapshot), site.read(rows_in)
        touched = {order[1] for order, _ in changes}
        assert all(after[each] == before[each] for each in before.keys() - touched)
        check_history(before, after)
        check_money(
            after, site.read(lambda each: {e.number: e for e in policies.all_policies(each)})
        )
        if done:
            assert site.run(attempt(dice.one_of(*done))) is None
            assert (site.read(snapshot), site.read(rows_in)) == (after, counts)
        before = after
        assert not refused["refusal.broken_invariant"]
        if min(refused["refusal.above_rest"], *(carried_out[each] for each in WEIGHTS)) >= OFTEN:
            return
    pytest.fail(f"the run did not get far enough: {carried_out}, {refused}")


def test_two_approvals_at_once_do_not_share_the_same_rouble(site):
    actor = add_staff(site).actor

    async def run(number, command):
        return await site.services.commands.run(actor, number, command, repr(command))

    async def approve_all(numbers):
        approval = c.ApprovePayout(amount=800_000, reason="Образец", override="Образец")
        return await asyncio.gather(*(run(e, approval) for e in numbers), return_exceptions=True)

    add_policy(site, "ТЕСТ-1", sum_insured=SUM)
    claims = [report_loss(WebChat(site.http), "Фура перевернулась, полис ТЕСТ-1") for _ in range(6)]
    for number in claims:
        site.run(run(number, c.MarkComplete(complete_on="2026-03-11", override="Образец")))

    outcomes = site.run(approve_all(claims))

    assert Counter(map(type, outcomes)) == {Change: 1, Refused: 5}
