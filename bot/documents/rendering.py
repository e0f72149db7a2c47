"""Choose the document that fits a case, and draw it."""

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
            return driver_card(library, policy, papers.driver_link, papers.telegram_link)
    raise NoSuchDocument(f"case {case.number} has no {kind}")


def driver_card(
    library: Library, policy: Policy, driver_link: str | None, telegram_link: str | None
) -> bytes:
    return _pdf(card_sheet(library, policy, driver_link, telegram_link))


def _pdf(sheet: Sheet) -> bytes:
    # reportlab and its fonts are loaded with the first document, not at start-up.
    from bot.documents.typesetting import typeset

    return typeset(sheet)
