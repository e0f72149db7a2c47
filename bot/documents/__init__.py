"""The PDFs that a client gets. Each is drawn from its case when it is fetched."""

from bot.documents.papers import Papers
from bot.documents.qr_codes import qr_svg
from bot.documents.rendering import NoSuchDocument, driver_card, render

__all__ = ["NoSuchDocument", "Papers", "driver_card", "qr_svg", "render"]
