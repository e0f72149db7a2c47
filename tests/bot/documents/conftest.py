from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import pypdfium2
import pytest

from bot.documents import Papers
from bot.rules.loading import load_library
from core.offers import quote_all
from core.quote import Shipment
from core.records.case import Case
from core.records.notice import Notice, Span
from core.records.policy import Policy
from core.records.quotation import Quotation
from dialogs.claims import assessed
from dialogs.flows.quote.flow import offer_of

NOW = datetime(2026, 3, 11, 10, 4, tzinfo=UTC)


class Office:
    """Sample cases, and the text of the PDFs drawn from them."""

    library = load_library()
    policy = Policy(
        number="ГР-0042",
        rulebook="avangard",
        holder="ООО «Образец»",
        inn="7700000016",
        sum_insured=Decimal(7_654_321),
        premium=Decimal(13_579),
        cargo="станки с ЧПУ",
        mode="rail",
        origin="Вольск",
        destination="Тюмень",
    )

    def claim(self, ago=timedelta(hours=2), policy=policy, own=False, files=(), **told):
        notice = Notice(
            **{
                "notified_at": NOW,
                "description": "Фура перевернулась, часть груза разбита",
                "perils": ("overturn",),
                "happened": Span(earliest=NOW - ago, latest=NOW - ago),
                "zone": ZoneInfo("Asia/Yekaterinburg"),
                "policy_number": "гр 0042",
                **told,
            }
        )
        notice, _ = assessed(self.library, notice, policy)
        case = Case("У-2026-00042", "new", NOW + timedelta(minutes=3), notice)
        return Papers(self.library, case, files, policy, own)

    def quote(self, main=None, status="quoted", name="цемент", policy_number=None, **terms):
        shipment = Shipment(
            **{
                "cargo": {"cement"},
                "cargo_value": 2_400_000,
                "mode": "road",
                "departure_on": date(2026, 4, 15),
                **terms,
            }
        )
        offers = [offer_of(each) for each in quote_all(self.library, shipment, main)]
        details = Quotation(
            cargo_name=name,
            origin="Вольск",
            destination="Уфа",
            shipment=shipment,
            offers=offers,
            valid_until=date(2026, 3, 18),
            policy_number=policy_number,
        )
        return Papers(self.library, Case("Р-2026-00007", status, NOW, details))

    def pages(self, pdf):
        with pypdfium2.PdfDocument(pdf) as document:
            return [self.flat(page.get_textpage().get_text_bounded()) for page in document]

    def text(self, pdf):
        return " ".join(self.pages(pdf))

    def flat(self, text):
        return " ".join(text.split())


@pytest.fixture(scope="session")
def office():
    return Office()
