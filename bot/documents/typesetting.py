"""Set a sheet on A4 pages, each with a running head and its number."""

import io
from functools import partial
from threading import Lock

from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Frame, PageTemplate

from bot.documents.flowables import ACCENT, MUTED, RULE, WIDTH, flowables, opening
from bot.documents.fonts import BOLD, REGULAR, load_fonts, printable
from bot.documents.sheet import Sheet
from locales import say
from locales.formats import LOCALE

_LEFT = 22 * mm
_RIGHT = _LEFT + WIDTH
_TOP, _BOTTOM = A4[1] - 21 * mm, 19 * mm
_HEAD_LINE, _FOOT_LINE = _TOP + 6 * mm, _BOTTOM - 7 * mm
_MARGIN_SIZE = 8

# reportlab's fonts are shared, and keep a read position while a document is written.
_one_at_a_time = Lock()


def typeset(sheet: Sheet) -> bytes:
    result = io.BytesIO()
    with _one_at_a_time:
        load_fonts()
        story = opening(sheet.title, sheet.subtitle)
        story += [each for block in sheet.blocks for each in flowables(block)]
        frame = Frame(_LEFT, _BOTTOM, WIDTH, _TOP - _BOTTOM, 0, 0, 0, 0)
        document = BaseDocTemplate(
            result,
            pagesize=A4,
            pageTemplates=[PageTemplate(frames=[frame], onPage=partial(_margins, sheet))],
            title=printable(sheet.title),
            author=printable(sheet.issuer or ""),
            subject=printable(sheet.subtitle),
            creator="cargobot",
            lang=str(LOCALE),
            initialFontName=REGULAR,
        )
        document.build(story, canvasmaker=_NumberingCanvas)
    return result.getvalue()


def _margins(sheet: Sheet, canvas: Canvas, document: BaseDocTemplate) -> None:
    canvas.saveState()
    canvas.setStrokeColor(RULE)
    canvas.setLineWidth(0.5)
    for height in (_HEAD_LINE - 2 * mm, _FOOT_LINE + 4 * mm):
        canvas.line(_LEFT, height, _RIGHT, height)
    canvas.setFont(REGULAR, _MARGIN_SIZE)
    canvas.setFillColor(MUTED)
    canvas.drawString(_LEFT, _HEAD_LINE, _fitted(sheet.issuer or "", WIDTH * 0.6))
    canvas.drawString(_LEFT, _FOOT_LINE, _fitted(sheet.title, WIDTH * 0.8))
    canvas.setFont(BOLD, _MARGIN_SIZE)
    canvas.setFillColor(ACCENT)
    canvas.drawRightString(_RIGHT, _HEAD_LINE, printable(sheet.mark or ""))
    canvas.restoreState()
    canvas.doForm(f"number{canvas.getPageNumber()}")


def _fitted(text: str, width: float) -> str:
    line = printable(text)
    for end in range(len(line)):
        if stringWidth(line[:end], REGULAR, _MARGIN_SIZE) > width:
            return line[:end] + "…"
    return line


class _NumberingCanvas(Canvas):
    """Each page refers to a form with its number, drawn once the count of pages is known."""

    def save(self) -> None:
        pages = self.getPageNumber() - 1
        for page in range(1, pages + 1):
            self.beginForm(f"number{page}")
            self.setFont(REGULAR, _MARGIN_SIZE)
            self.setFillColor(MUTED)
            self.drawRightString(_RIGHT, _FOOT_LINE, say("paper.page", page=page, pages=pages))
            self.endForm()
        super().save()
