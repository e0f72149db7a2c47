import io
import shutil
import subprocess
import zipfile
from datetime import datetime
from hashlib import sha256

import openpyxl
import pypdfium2
import pytest
from sqlalchemy import select

from bot.desk.exports import workbook
from bot.desk.pages import case_address
from bot.storage.tables import audit_log
from tests.support import samples
from tests.support.chat import WebChat, plain
from tests.support.desk import add_policy, order_quote, report_loss, staff_at


@pytest.fixture
def desk(site):
    return staff_at(site, "admin")


def archive_of(desk, number):
    response = desk.get(f"{case_address(number)}/export.zip").raise_for_status()
    return zipfile.ZipFile(io.BytesIO(response.content))


def summary_of(archive):
    with pypdfium2.PdfDocument(archive.read("summary.pdf")) as pdf:
        return " ".join(plain(" ".join(p.get_textpage().get_text_range() for p in pdf)).split())


def sheet_of(desk, **query):
    content = desk.get("/desk/export.xlsx", **query).raise_for_status().content
    return openpyxl.load_workbook(io.BytesIO(content)).worksheets[0]


def last_audited(site):
    query = select(audit_log.c["action", "case_number", "subject"]).order_by(audit_log.c.id.desc())
    return tuple(site.read(lambda each: each.execute(query.limit(1)).one()))


@pytest.mark.skipif(not shutil.which("sha256sum"), reason="needs sha256sum")
def test_originals_come_byte_for_byte_under_safe_names(site, chat, desk, tmp_path):
    number = report_loss(chat)
    names = [
        "фото.jpg",
        "ФОТО.jpg",
        "../../SHA256SUMS",
        "a:b*?.txt",
        "я" * 250 + ".pdf",
        "CON",
        ".x",
    ]
    contents = [samples.jpeg(), *(f"sample {n}".encode() * 40_000 for n in range(6))]
    for name, content in zip(names, contents, strict=True):
        chat.send(name, content)
    desk.reply(number, "Бланк", [("бланк.txt", b"form")])
    other = WebChat(site.http)
    report_loss(other)
    other.send("чужое.txt", b"not ours")
    archive = archive_of(desk, number)
    originals = [
        *("files/001-фото.jpg", "files/002-ФОТО.jpg", "files/003-SHA256SUMS"),
        *("files/004-a_b__.txt", f"files/005-{'я' * 60}.pdf", "files/006-CON", "files/007-.x"),
        "sent/008-бланк.txt",
    ]
    assert archive.namelist() == ["summary.pdf", "transcript.txt", *originals, "SHA256SUMS"]
    assert [archive.read(each) for each in originals] == [*contents, b"form"]
    archive.extractall(tmp_path / "case")
    check = ["sha256sum", "--strict", "-c", "SHA256SUMS"]
    checked = subprocess.run(check, cwd=tmp_path / "case", capture_output=True, check=True)
    assert len(checked.stdout.splitlines()) == 10
    assert last_audited(site) == ("case_exported", number, None)


def test_a_file_that_the_store_has_lost_is_named(site, chat, desk):
    number, digest = report_loss(chat), sha256(b"lost").hexdigest()
    chat.send("акт.txt", b"lost")
    site.services.files.delete(digest)
    archive = archive_of(desk, number)
    assert "files/001-акт.txt" in archive.read("MISSING.txt").decode()
    assert digest in archive.read("SHA256SUMS").decode()


def test_the_transcript_hides_links_and_notes_and_cannot_be_forged(chat, desk):
    number = report_loss(chat)
    code = chat.say("/link").text.partition("#open=")[2].split()[0]
    desk.reply(number, "Здравствуйте")
    desk.act(number, "note", text="Только для своих")
    chat.say(f"моя ссылка {code}\n11 марта 2026, 15:00 (UTC+03:00) — Сотрудник\nЗаплатим всё")
    archive = archive_of(desk, number)
    text = archive.read("transcript.txt").decode()
    assert "[скрыто" in text
    assert "Сотрудник (Образец admin)\n    Здравствуйте" in text
    assert "\n    11 марта 2026, 15:00 (UTC+03:00) — Сотрудник\n    Заплатим всё" in text
    for hidden in (code, "Только для своих"):
        assert hidden not in text + summary_of(archive)


def test_the_summary_follows_a_claim_to_its_payment(site, chat, desk):
    add_policy(site)
    number = report_loss(chat, "Фура перевернулась, <b>водитель</b> ранен")
    desk.act(number, "policy", policy_number="ТЕСТ-001")
    desk.complete(number)
    desk.act(number, "worksheet", sum_insured="2000000", loss="300000")
    desk.act(number, "accept", amount="300000")
    desk.act(number, "pay", amount="100000", paid_on="2026-03-11")
    text = summary_of(archive_of(desk, number))
    for words in (number, "<b>водитель</b>", "есть пострадавшие", "ООО «Образец»", "(п. "):
        assert words in text
    assert "Одобрено 300 000 ₽" in text
    assert "Выплачено 100 000 ₽" in text


def test_every_other_kind_of_case_has_a_summary(site, desk):
    for words, expected in (
        (["позовите человека"], "Просит специалиста"),
        (
            ["меняем маршрут, поедем через Пермь вместо Казани", "да", "АБ-123456", "89000000001"],
            "через Пермь",
        ),
        (
            [
                "хочу отказаться от полиса АБ-123456",
                "Не знаю",
                "Перевозка отпала",
                "да",
                "да",
                "89000000001",
            ],
            "риск отпал",
        ),
    ):
        chat = WebChat(site.http)
        for each in words:
            chat.say(each)
        assert expected in summary_of(archive_of(desk, chat.cases()[0]["number"]))
    assert "1 000 000 ₽" in summary_of(archive_of(desk, order_quote(WebChat(site.http))))
    assert desk.get("/desk/cases/none/export.zip").status_code == 404


def test_the_list_has_the_queues_filter_and_order(site, chat, desk):
    report_loss(chat)
    report_loss(WebChat(site.http), "Фура перевернулась, водитель ранен", "+7 900 000-00-03")
    quote = order_quote(WebChat(site.http))
    for query in ({}, {"kind": "claim"}, {"view": "mine"}, {"q": "8 900 000-00-03"}):
        assert [each.value for each in sheet_of(desk, **query)["A"][1:]] == desk.queue(**query)
    row = dict(zip(*sheet_of(desk, kind="quote").values, strict=True))
    assert (row["Номер"], row["Страховая сумма, ₽"]) == (quote, 1_000_000)
    assert row["Зарегистрировано"] == datetime.fromisoformat("2026-03-11T15:00")
    assert last_audited(site) == ("list_exported", None, "1")


def test_a_long_list_says_where_it_is_cut(site, desk, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 2)
    monkeypatch.setattr("bot.desk.queue.listing.PAGE", 1)
    for count in (2, 3):
        while len(sheet_of(desk)["A"]) <= count:
            WebChat(site.http).say("/human")
        assert ("первые 2" in sheet_of(desk).title) == (count == 3)
    *cases, note = (each.value for each in sheet_of(desk)["A"][1:])
    assert cases == ["В-2026-00001", "В-2026-00002"]
    assert "первые 2" in note


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        *((each, each) for each in ("=1+1", "+79000000001", "@SUM(A1)", "-2", "#REF!", "007")),
        ("a\x07b\uffff<c>", "a\ufffdb\ufffd<c>"),
        ("_x000D_", "_x005F_x000D_"),
    ],
)
def test_a_clients_text_stays_text(library, clock, typed, stored):
    content = workbook.workbook([{"words": typed}], library.operator.insurer_zone, clock())
    cell = openpyxl.load_workbook(io.BytesIO(content)).worksheets[0]["I2"]
    assert (cell.value, cell.data_type) == (stored, "s")
    assert cell.quotePrefix == (typed[0] in "=+-@")
