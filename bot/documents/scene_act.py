"""A draft of the act that is drawn up and signed at the scene."""

from collections.abc import Iterator

from bot.documents.loss import Loss
from bot.documents.sheet import Block, Field, Fields, Grid, Heading, Sheet, Signatures, Text
from bot.documents.wording import captions
from locales import say

_GOODS_COLUMNS = ("goods", "by_papers", "in_fact", "damaged", "harm")
_GOODS_ROWS = 3


def scene_act_sheet(loss: Loss) -> Sheet:
    return Sheet(
        title=say(f"paper.act.title.{loss.notice.loss_kind}"),
        subtitle=say("paper.act.subtitle", number=loss.number),
        blocks=[*_facts(loss), *_findings(loss), *_signing(loss)],
        mark=say("paper.draft"),
    )


def _facts(loss: Loss) -> Iterator[Block]:
    yield Fields(
        [
            Field(say("paper.act.drawn_up")),
            Field(say("paper.act.owner"), loss.holder),
            Field(say("paper.act.carrier")),
            *loss.carriage(),
            *loss.event(),
        ]
    )


def _findings(loss: Loss) -> Iterator[Block]:
    yield Heading(say("paper.act.findings"))
    if loss.is_about_time:
        rows = [Field(say("paper.agreed_time")), Field(say("paper.actual_time"))]
    else:
        head = [say(f"paper.column.{each}") for each in _GOODS_COLUMNS]
        yield Grid(head, (25, 17, 13, 15, 30), [[""] * len(head)] * _GOODS_ROWS)
        rows = [Field(say(f"paper.act.{each}")) for each in ("seals", "packing", "authorities")]
    yield Fields([*rows, Field(say("paper.act.remarks"))])


def _signing(loss: Loss) -> Iterator[Block]:
    parties = [say(f"paper.act.{each}") for each in ("for_owner", "for_carrier")]
    yield Heading(say("paper.act.signatures"))
    yield Signatures(parties, captions("position", "signature", "name"))
    yield Heading(say("paper.act.refusal"))
    yield Fields([Field(say("paper.act.who_refused"))])
    yield Signatures([say("paper.act.witness")] * 2, captions("phone", "signature", "name"))
    if loss.mode != "road" and not loss.is_about_time:
        yield Text(say("paper.act.commercial"), small=True)
