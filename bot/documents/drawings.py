"""The parts of a page that are drawn rather than set in type."""

from itertools import groupby

from reportlab.lib.units import mm
from reportlab.platypus import Flowable

from bot.documents.qr_codes import qr_modules

HANDWRITING = 6.6 * mm
_CODE_SIDE = 76 * mm


class Lines(Flowable):
    """Lines to write on by hand."""

    def __init__(self, count: int) -> None:
        super().__init__()
        self._count = count

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        self.width, self.height = width, self._count * HANDWRITING - 3
        return self.width, self.height

    def draw(self) -> None:
        self.canv.setStrokeGray(0.45)
        self.canv.setLineWidth(0.4)
        for n in range(self._count):
            self.canv.line(0, n * HANDWRITING, self.width, n * HANDWRITING)


class Code(Flowable):
    def __init__(self, link: str) -> None:
        super().__init__()
        self._link = link
        self.width = self.height = _CODE_SIDE

    def draw(self) -> None:
        rows = qr_modules(self._link)
        step = _CODE_SIDE / len(rows)
        # One path, so that no viewer leaves hairlines between the modules.
        path = self.canv.beginPath()
        for y, row in enumerate(reversed(rows)):
            x = 0
            for is_dark, run in groupby(row):
                length = len(list(run))
                if is_dark:
                    path.rect(x * step, y * step, length * step, step)
                x += length
        self.canv.setFillGray(0)
        self.canv.drawPath(path, stroke=0, fill=1)
        self.canv.linkURL(self._link, (0, 0, _CODE_SIDE, _CODE_SIDE), relative=1)
