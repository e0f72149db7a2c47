"""Choose the document that fits a case, and draw it."""

from collections.abc import Mapping

from bot.documents.card import card_sheet
from bot.documents.carrier_claim import carrier_claim_sheet
from bot.documents.loss import loss_of
from bot.documents.notice import notice_sheet
from bot.documents.papers import Papers
from bot.documents.quote import quote_sheet
from bot.documents.scene_act import scene_act_sheet
from bot.documents.sheet import Sheet
from core.library import Library
from core.records.case import Case
from core.records.notice import Notice
from core.records.policy import Policy
from core.records.quotation import Quotation
from dialogs.replies import DocumentKind
from locales import say

_OF_A_LOSS = {
    "notice": notice_sheet,
    "carrier_claim": carrier_claim_sheet,
    "scene_act": scene_act_sheet,
}


class NoSuchDocument(LookupError):
    """This case has no document of this kind."""


def render(kind: DocumentKind, papers: Papers) -> bytes:
    library, case, policy = papers.library, papers.case, papers.policy
    details = case.details
    if isinstance(details, Notice) and kind in _OF_A_LOSS:
        return _pdf(_OF_A_LOSS[kind](loss_of(papers, details)))
    if isinstance(details, Quotation):
        if kind == "quote":
            quote = Case(case.number, case.status, case.registered_at, details)
            return _pdf(quote_sheet(library, quote))
        if kind == "driver_card" and case.status == "issued" and policy:
            links = papers.driver_link, papers.telegram_link
            return driver_card(library, policy, *links, deep_links=papers.deep_links)
    raise NoSuchDocument(f"case {case.number} has no {kind}")


def driver_card(
    library: Library,
    policy: Policy,
    driver_link: str | None,
    telegram_link: str | None = None,
    *,
    deep_links: Mapping[str, str] | None = None,
) -> bytes:
    """`deep_links` are by messenger's title. The fourth argument is 0.1.0's way to give one."""
    former = {say("telegram.title"): telegram_link} if telegram_link else {}
    return _pdf(card_sheet(library, policy, driver_link, {**former, **(deep_links or {})}))


def _pdf(sheet: Sheet) -> bytes:
    # reportlab and its fonts are loaded with the first document, not at start-up.
    from bot.documents.typesetting import typeset

    return typeset(sheet)
