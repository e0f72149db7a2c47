"""The card that rides with the driver. It shows no price and no sum."""

from collections.abc import Iterator, Mapping

from bot.documents.sheet import Block, Bullets, Callout, Codes, Field, Fields, Heading, Sheet, Text
from bot.documents.wording import route_text
from core.library import Library
from core.records.policy import Policy
from locales import say


def card_sheet(
    library: Library, policy: Policy, web: str | None, deep_links: Mapping[str, str]
) -> Sheet:
    codes = [(say("paper.card.web"), web)] if web else []
    codes += [(say("paper.card.in", channel=title), link) for title, link in deep_links.items()]
    return Sheet(
        title=say("paper.card.title"),
        subtitle=say("paper.card.subtitle"),
        blocks=list(_blocks(library, policy, codes)),
        issuer=library.operator.name,
    )


def _blocks(library: Library, policy: Policy, codes: list[tuple[str, str]]) -> Iterator[Block]:
    rows = [
        Field(say("paper.card.policy"), policy.number),
        Field(say("paper.cargo"), policy.cargo),
        Field(say("paper.route_label"), route_text(policy.origin, policy.destination)),
    ]
    yield Fields([each for each in rows if each.value])
    contacts = library.operator.contacts
    reach = say("operator.contacts", contacts=contacts) if contacts else say("operator.see_policy")
    yield Callout(say("paper.card.report"), say("paper.card.scan") if codes else reach)
    if codes:
        yield Codes(codes)
    yield Heading(say("paper.card.first"))
    yield Bullets([say("loss.call_112"), *say("paper.card.steps").splitlines()], numbered=True)
    if codes:
        yield Heading(say("paper.card.offline"))
        yield Text(f"{say('paper.card.call')} {reach}")
