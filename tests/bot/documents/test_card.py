from dataclasses import replace
from xml.etree import ElementTree

import pypdfium2
import segno
from PIL import Image, ImageOps

from bot.documents import driver_card, qr_svg, render

WEB, TELEGRAM = "https://example.org/p/abc?a=1&b=2", "https://t.me/sample_bot?start=abc"


def test_the_card_has_the_shipment_and_both_links_but_no_money(office):
    papers = replace(
        office.quote(status="issued"), policy=office.policy, driver_link=WEB, telegram_link=TELEGRAM
    )
    (page,) = office.pages(render("driver_card", papers))
    for line in ("ГР-0042", "станки с ЧПУ", "Вольск — Тюмень", WEB, TELEGRAM, "112"):
        assert line in page
    for secret in ("₽", "654", "579", "7700000016"):
        assert secret not in page


def test_without_links_the_card_says_whom_to_call(office):
    text = office.text(driver_card(office.library, office.policy, None, None))
    assert "указаны в полисе" in text
    assert "Наведите" not in text


def test_the_printed_code_is_the_code_of_the_link(office):
    with pypdfium2.PdfDocument(driver_card(office.library, office.policy, WEB, None)) as document:
        page = document[0].render(scale=3).to_pil().convert("L")
    # The code is the only thing in pure black.
    code = page.crop(ImageOps.invert(page).point(lambda level: 255 * (level > 250)).getbbox())
    matrix = segno.make_qr(WEB, error="m").matrix
    modules = code.resize((len(matrix),) * 2, Image.Resampling.NEAREST).tobytes()
    assert [level < 128 for level in modules] == [bool(m) for row in matrix for m in row]


def test_the_svg_scales_and_differs_by_link():
    root = ElementTree.fromstring(qr_svg(WEB))
    assert "viewBox" in root.attrib
    assert "width" not in root.attrib
    assert qr_svg(WEB) != qr_svg(TELEGRAM)
