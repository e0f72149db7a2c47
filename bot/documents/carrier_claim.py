"""A draft of the claim to the carrier, with a last page of periods for its sender."""

from collections.abc import Iterator

from bot.documents.loss import Loss
from bot.documents.sheet import (
    Block,
    Bullets,
    Callout,
    Field,
    Fields,
    Heading,
    NewPage,
    Sheet,
    Signatures,
    Text,
)
from bot.documents.wording import captions
from core.claims import appraise
from core.schema.entry import Facts
from dialogs.citing import cite_entry
from locales import say


def carrier_claim_sheet(loss: Loss) -> Sheet:
    return Sheet(
        title=say("paper.claim.title"),
        subtitle=say(f"paper.claim.about.{loss.notice.loss_kind}"),
        blocks=[*_facts(loss), *_demand(loss), NewPage(), *_advice(loss)],
        mark=say("paper.draft"),
    )


def _facts(loss: Loss) -> Iterator[Block]:
    yield Fields(
        [
            Field(say("paper.claim.to"), lines=2),
            Field(say("paper.claim.from"), loss.holder),
            Field(say("paper.claim.address"), lines=2),
            Field(say("paper.claim.number")),
        ]
    )
    yield Heading(say("paper.claim.facts"))
    rows = [Field(say("paper.claim.contract")), *loss.carriage(), *loss.event()]
    if loss.is_about_time:
        rows += [Field(say("paper.agreed_time")), Field(say("paper.actual_time"))]
    else:
        rows.append(loss.estimate())
    yield Fields(rows)


def _demand(loss: Loss) -> Iterator[Block]:
    kind = loss.notice.loss_kind
    # The law file has no statute for a truck that was late or never came, so none is cited.
    ground = "contract" if kind in ("no_truck", "late_truck") else _transport(loss)
    yield Heading(say("paper.claim.demand"))
    yield Text(f"{say(f'paper.claim.demand.{kind}')} {say('paper.claim.reply')}")
    yield Text(say(f"paper.claim.ground.{ground}"))
    yield Fields([Field(say("paper.claim.amount")), Field(say("paper.claim.bank"), lines=2)])
    papers = "time" if loss.is_about_time else "cargo"
    yield Text(say(f"paper.claim.enclosed.{papers}"), small=True)
    yield Signatures([say("paper.applicant")], captions("position", "sealed", "name"))
    yield Signatures([say("paper.claim.handed")], captions("date", "signature", "name"))


def _transport(loss: Loss) -> str:
    if loss.mode in ("water_hold", "water_deck"):
        return "water"
    return "contract" if loss.mode in (None, "mixed") else str(loss.mode)


def _advice(loss: Loss) -> Iterator[Block]:
    notice = loss.notice
    yield Callout(say("paper.claim.advice"), say("paper.claim.advice_text", number=loss.number))
    yield Heading(say("paper.claim.periods"))
    if loss.mode is None:
        yield Text(say("carrier.unknown_transport"))
    periods = appraise(loss.library, notice, loss.own_policy).schedule.carrier
    # With the day of the loss unknown, a date would count from the notice and might be too late.
    yield Bullets(
        [
            cite_entry(each.duty)
            + (" " + say("carrier.by", day=each.by) if each.by and notice.happened else "")
            for each in periods
        ]
    )
    if notice.international:
        return
    facts = Facts(mode=loss.mode, loss_kind=notice.loss_kind, international=True)
    if abroad := [
        cite_entry(each)
        for each in loss.library.law.carrier
        if each.when.international and each.when.holds(facts)
    ]:
        yield Heading(say("paper.claim.abroad"))
        yield Bullets(abroad)
