import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.documents import sheet
from bot.documents.typesetting import typeset


def pdf_of(*blocks, title="Образец"):
    return typeset(sheet.Sheet(title, "", blocks, issuer=title))


def each_block(text):
    return [
        sheet.Text(text),
        sheet.Bullets([text]),
        sheet.Callout("Внимание", text),
        sheet.Fields([sheet.Field("Поле", text)]),
        sheet.Grid(["Один", "Два"], [1, 1], [["до", "до"], ["в", text], ["после", "после"]]),
    ]


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ('<b>а</b> <img src="x"/> &amp; <br', '<b>а</b> <img src="x"/> &amp; <br'),
        ("фура 🚚🔥 горит", "фура [?] горит"),
        ("Қазақ oʻzbek ₽ № ≈ ×", "Қазақ oʻzbek ₽ № ≈ ×"),
        ("а\u202eб\x00в\ud800", "абв"),
        ("и\u0306од", "йод"),
    ],
)
def test_text_stays_text(office, typed, shown):
    assert office.text(pdf_of(*each_block(typed))).count(shown) == 5


@pytest.mark.parametrize("block", range(5))
@pytest.mark.parametrize("gap", [" ", "\n", ""])
def test_long_text_runs_over_numbered_pages_and_none_is_lost(office, block, gap):
    count = 200 if gap == "\n" else 1500
    pages = office.pages(pdf_of(each_block(f"щщщщщ{gap}" * count)[block]))
    assert len(pages) > 1
    assert "".join(pages).count("щ") == 5 * count
    for n, page in enumerate(pages, 1):
        assert f"Страница {n} из {len(pages)}" in page


@pytest.mark.parametrize("lines", [1, 4, 5, 30, 90])
def test_a_table_has_its_head_once_on_each_page(office, lines):
    rows = [[f"r{n}", "я\n" * lines] for n in range(200 // lines + 2)]
    pages = office.pages(pdf_of(sheet.Grid(["Шапка", ""], [1, 1], rows)))
    assert [page.count("Шапка") for page in pages] == [1] * len(pages)
    assert re.findall(r"r\d+", " ".join(pages)) == [row[0] for row in rows]


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.text(max_size=80))
def test_any_text_can_be_set(office, text):
    assert "Конец" in office.text(pdf_of(*each_block(text), sheet.Text("Конец"), title=text))


def test_documents_drawn_at_once_keep_their_own_letters(office):
    words = ["абвгд", "ежзик", "лмноп", "рстуф"] * 3
    with ThreadPoolExecutor(4) as pool:
        drawn = list(pool.map(lambda word: pdf_of(sheet.Text(word)), words))
    assert all(word in office.text(pdf) for word, pdf in zip(words, drawn, strict=True))


def test_heavy_libraries_load_only_when_needed():
    code = "import sys, bot.documents, bot.files.inspection, bot.files.zones; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert {"reportlab", "PIL", "pypdfium2", "tzfpy", "segno"}.isdisjoint(loaded)
