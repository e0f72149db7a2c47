"""How each block of a sheet looks."""

from collections.abc import Sequence
from typing import Any, assert_never

from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_CENTER
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.platypus import CondPageBreak, Flowable, KeepTogether, PageBreak, Paragraph, Table

from bot.documents import sheet
from bot.documents.drawings import HANDWRITING, Code, Lines
from bot.documents.fonts import BOLD, REGULAR, markup

WIDTH = 172 * mm
INK, MUTED, ACCENT = HexColor("#1b2430"), HexColor("#566070"), HexColor("#17406d")
RULE, _TINT = HexColor("#c9d0d9"), HexColor("#eef3f9")

_LABEL_WIDTH = 60 * mm
_ROOM_TO_BREAK_A_ROW = 60 * mm

_CELL = ParagraphStyle(
    "cell", fontName=REGULAR, fontSize=9.5, leading=12.5, textColor=INK, bulletFontName=REGULAR
)
_BODY = ParagraphStyle("body", _CELL, leading=13, spaceBefore=3, spaceAfter=3, bulletFontSize=9.5)
_FINE = ParagraphStyle("fine", _CELL, fontSize=8.5, leading=11, bulletFontSize=8.5)
_SMALL = ParagraphStyle("small", _FINE, spaceBefore=2, spaceAfter=2)
_LABEL = ParagraphStyle("label", _FINE, textColor=MUTED, leading=11.5)
_CAPTION = ParagraphStyle("caption", _LABEL, fontSize=7, leading=8, alignment=TA_CENTER)
_STRONG = ParagraphStyle("strong", _CELL, fontName=BOLD, fontSize=11, leading=15, textColor=ACCENT)
_HEADING = ParagraphStyle("heading", _STRONG, spaceBefore=11, spaceAfter=3)
_MINOR = ParagraphStyle("minor", _CELL, fontName=BOLD, spaceBefore=6)
_TITLE = ParagraphStyle("title", _STRONG, fontSize=18, leading=22, spaceAfter=2)
_SUBTITLE = ParagraphStyle("subtitle", _CELL, textColor=MUTED, spaceAfter=8)
_OVER_CODE = ParagraphStyle("over_code", _STRONG, alignment=TA_CENTER)
_UNDER_CODE = ParagraphStyle("under_code", _FINE, alignment=TA_CENTER)

_Command = tuple[Any, ...]
_ALL = ((0, 0), (-1, -1))
_TIGHT = ("BOTTOMPADDING", *_ALL, 0)
_FLUSH = ("RIGHTPADDING", (-1, 0), (-1, -1), 0)


def opening(title: str, subtitle: str) -> list[Flowable]:
    return [_paragraph(title, _TITLE), _paragraph(subtitle, _SUBTITLE)]


def flowables(block: sheet.Block) -> list[Flowable]:
    match block:
        case sheet.Heading(text, minor):
            room, style = (18 * mm, _MINOR) if minor else (34 * mm, _HEADING)
            # Not keepWithNext, which would send the whole of a long table to the next page.
            return [CondPageBreak(room), _paragraph(text, style)]
        case sheet.Text(text, small):
            return [_paragraph(text, _SMALL if small else _BODY)]
        case sheet.Callout():
            return [_callout(block)]
        case sheet.Bullets():
            return _bullets(block)
        case sheet.Fields(rows):
            return [table for each in rows for table in _field(each)]
        case sheet.Grid():
            return [_grid(block)]
        case sheet.Signatures(parties, captions):
            return [KeepTogether([_signature(party, captions) for party in parties])]
        case sheet.Codes(links):
            return [_codes(links)]
        case sheet.NewPage():
            return [PageBreak()]
        case _:
            assert_never(block)


def _paragraph(text: str, style: ParagraphStyle) -> Paragraph:
    return Paragraph(markup(text), style)


def _table(
    rows: Sequence[list[Any]], widths: Sequence[float], *commands: _Command, **options: Any
) -> Table:
    plain = [("VALIGN", *_ALL, "TOP"), ("LEFTPADDING", *_ALL, 0), ("FONTNAME", *_ALL, REGULAR)]
    return _Table(rows, list(widths), style=[*plain, *commands], **options)


def _callout(block: sheet.Callout) -> Table:
    return _table(
        [[[_paragraph(block.title, _STRONG), _paragraph(block.text, _CELL)]]],
        [WIDTH],
        ("BACKGROUND", *_ALL, _TINT),
        ("LINEBEFORE", *_ALL, 2, ACCENT, "butt"),
        *((f"{side}PADDING", *_ALL, 9) for side in ("LEFT", "RIGHT")),
        *((f"{side}PADDING", *_ALL, 6) for side in ("TOP", "BOTTOM")),
        spaceBefore=5,
        spaceAfter=5,
    )


def _bullets(block: sheet.Bullets) -> list[Flowable]:
    indent = 16 if block.numbered else 10
    style = ParagraphStyle("item", _SMALL if block.small else _BODY, leftIndent=indent)
    return [
        Paragraph(markup(text), style, f"{n}." if block.numbered else "•")
        for n, text in enumerate(block.items, 1)
    ]


def _field(field: sheet.Field) -> list[Table]:
    label, widths = _paragraph(field.label, _LABEL), [_LABEL_WIDTH, WIDTH - _LABEL_WIDTH]
    parts = [line for line in (field.value or "").splitlines() if line.strip()]
    if not parts:
        return [_table([[label, Lines(field.lines)]], widths, _TIGHT, _FLUSH)]
    # A table for each paragraph: one long cell would be laid out anew for every page it spans.
    return [
        _table(
            [[label if n == 1 else [], _paragraph(part, _CELL)]],
            widths,
            ("LINEBELOW", *_ALL, 0.4, RULE) if n == len(parts) else _TIGHT,
        )
        for n, part in enumerate(parts, 1)
    ]


def _grid(block: sheet.Grid) -> Table:
    head = [_paragraph(each, _LABEL) for each in block.head]
    rows = [[_paragraph(each, _FINE) for each in row] for row in block.rows]
    return _table(
        [head, *rows],
        [WIDTH * share / sum(block.shares) for share in block.shares],
        ("BACKGROUND", (0, 0), (-1, 0), _TINT),
        ("GRID", *_ALL, 0.4, RULE),
        ("LEFTPADDING", *_ALL, 5),
        rowHeights=[None, *(None if any(row) else HANDWRITING for row in block.rows)],
        repeatRows=1,
        spaceBefore=5,
        spaceAfter=5,
    )


def _signature(party: str, captions: Sequence[str]) -> Table:
    lines = [[Lines(1), _paragraph(each, _CAPTION)] for each in captions]
    return _table(
        [[_paragraph(party, _LABEL), *lines]],
        [_LABEL_WIDTH, *[(WIDTH - _LABEL_WIDTH) / len(lines)] * len(lines)],
        ("VALIGN", (0, 0), (0, 0), "MIDDLE"),
        _TIGHT,
        _FLUSH,
        spaceBefore=5,
    )


def _codes(links: Sequence[tuple[str, str]]) -> Table:
    return _table(
        [
            [_paragraph(caption, _OVER_CODE) for caption, _ in links],
            [Code(link) for _, link in links],
            [_paragraph(link, _UNDER_CODE) for _, link in links],
        ],
        [WIDTH / len(links)] * len(links),
        ("ALIGN", *_ALL, "CENTER"),
        ("LEFTPADDING", *_ALL, 6),
        ("TOPPADDING", *_ALL, 0),
        _TIGHT,
        spaceBefore=8,
    )


class _Table(Table):
    def split(self, width: float, height: float) -> list[Flowable]:
        """A row is broken only where much of the page would otherwise stay empty."""
        self.splitInRow = 30 if height > _ROOM_TO_BREAK_A_ROW else 0
        parts = super().split(width, height)
        # Left alone, the rest may start on this page too, under a second head.
        return [parts[0], PageBreak(), *parts[1:]] if parts[1:] else parts
