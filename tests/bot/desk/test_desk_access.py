import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from threading import Barrier, BrokenBarrierError

import pytest
from sqlalchemy import select, text
from sqlalchemy.exc import DBAPIError

from bot.app import create_app
from bot.desk.auth import accounts
from bot.desk.case import downloads
from bot.desk.mount import first_way_in
from bot.storage.tables import audit_log, staff
from core.cases.actors import ROLES
from tests.support import samples
from tests.support.desk import (
    PASSWORD,
    Browser,
    Desk,
    add_staff,
    report_loss,
    staff_at,
    stored_case,
)
from tests.support.servers import cargobot

OPEN_TO_STRANGERS = {"/desk/login", "/desk/first/{code}"}
SETTLING = "facts|policy|review|ask|complete|incomplete|worksheet|accept|revise|refuse|pay"
# Written apart from roles.py. A route that matches no line fails the test.
WHO_MAY = {
    r"/desk/admin(/.*)?": {"admin"},
    rf"/desk/cases/{{number}}/({SETTLING})": {"adjuster", "admin"},
    r"/desk/cases/{number}/(price|confirm|decline|issue|correct-policy)": {"underwriter", "admin"},
    r"/desk/cases/{number}/(reply|note|take|give-back|assign|close|reopen)": set(ROLES),
    r"/desk/cases/{number}/(refund|reverse|restore)": set(ROLES),
    r"/desk/cases/{number}(/files/.*|/papers/.*|/export\.zip)?": set(ROLES),
    r"/desk(/events|/export\.xlsx|/logout|/replies(/delete)?|/profile(/.*)?)?": set(ROLES),
}


def routes_in(router):
    for route in router.routes:
        if included := getattr(route, "original_router", None):
            yield from routes_in(included)
        elif route.path.startswith("/desk") and route.path != "/desk/static":
            yield from ((method, route.path) for method in route.methods)


@pytest.fixture
def guarded(site, chat):
    """Every route of the application's desk, with an address on a real case."""
    chat.say("/human")
    chat.send("фото.jpg", samples.jpeg())
    number = chat.cases()[0]["number"]
    found = [
        (method, path, re.sub(r"{.*?}", "1", path.replace("{number}", number)))
        for method, path in routes_in(create_app(site.services))
        if path not in OPEN_TO_STRANGERS
    ]
    assert len(found) > 30
    return sorted(found, key=lambda each: each[1] == "/desk/logout")


def answer(browser, method, address, **form):
    headers = {"Cookie": "; ".join(map("=".join, browser.cookies.items()))}
    with browser.http.stream(method, address, headers=headers, data=form or None) as response:
        if "event-stream" not in response.headers.get("content-type", ""):
            response.read()
        return response


def is_sent_to_sign_in(response):
    return response.status_code == 303 and response.headers["location"].startswith("/desk/login")


def audited(site):
    query = select(audit_log.c.login, audit_log.c.action).order_by(audit_log.c.id)
    return [tuple(row) for row in site.read(lambda each: each.execute(query).all())]


def test_strangers_and_disabled_staff_reach_no_route(site, guarded, clock):
    disabled = staff_at(site, "admin")
    site.write(lambda each: each.execute(staff.update().values(disabled_at=clock())))
    for browser, form in ((Browser(site.http), {}), (disabled, {"csrf": disabled.csrf})):
        for method, path, address in guarded:
            sent = form if method != "GET" else {}
            assert is_sent_to_sign_in(answer(browser, method, address, **sent)), path


@pytest.mark.parametrize("role", ROLES)
def test_each_role_reaches_its_own_routes_and_no_others(site, guarded, role):
    desk = staff_at(site, role)
    for method, path, address in guarded:
        (who,) = [roles for pattern, roles in WHO_MAY.items() if re.fullmatch(pattern, path)]
        response = answer(desk, method, address, **({"csrf": desk.csrf} if method != "GET" else {}))
        assert (response.status_code == 403) == (role not in who), path
        assert response.status_code < 500, path
        assert is_sent_to_sign_in(response) == (path == "/desk/logout"), path
        policy = response.headers["content-security-policy"]
        assert "default-src 'none'" in policy
        assert "unsafe" not in policy
        assert "no-store" in response.headers["cache-control"]
    assert is_sent_to_sign_in(desk.get("/desk"))


def test_no_form_is_taken_without_the_sessions_own_token(site, guarded):
    desk, other = staff_at(site, "admin"), staff_at(site, "adjuster")
    for method, path, address in guarded:
        for form in ({}, {"csrf": other.csrf}, {"csrf": "я"}) if method != "GET" else ():
            assert answer(desk, method, address, **form).status_code == 403, path
    sign_in = {"login": "admin", "password": PASSWORD}
    assert site.http.post("/desk/login", data=sign_in).status_code == 403


def test_a_claim_is_closed_only_by_its_own_trade(site, chat):
    number = report_loss(chat)
    assert "роли" in staff_at(site, "underwriter").refused(number, "close", reason="Образец")
    assert stored_case(site, number).status == "new"


def test_the_desk_is_not_in_the_api_schema(site):
    paths = site.http.get("/openapi.json").json()["paths"]
    assert paths
    assert not [each for each in paths if each.startswith("/desk")]


def test_the_first_link_makes_one_admin_once(site):
    link, from_another_process = first_way_in(site.services), first_way_in(site.services)
    browser = Browser(site.http)
    assert browser.get("/desk/first/guess").status_code == 404
    assert browser.submit(link, login="Chief", password="short").status_code == 422
    assert browser.submit(link, login="two words", password=PASSWORD).status_code == 422
    assert browser.submit(link, login="Chief", password=PASSWORD).status_code == 303
    assert "/desk/admin" in browser.get("/desk").text
    assert [browser.get(each).status_code for each in (link, from_another_process)] == [404, 404]
    assert first_way_in(site.services) is None
    assert site.read(lambda each: each.scalar(select(staff.c.password_hash))).startswith(
        "$argon2id"
    )


def test_guessing_is_throttled_and_tells_nothing(site, clock):
    add_staff(site)
    browser = Browser(site.http)

    def status(login, password):
        return browser.submit("/desk/login", login=login, password=password).status_code

    assert status("nobody", "") == 401
    assert [status("Adjuster", "wrong") for _ in range(6)] == [401] * 5 + [429]
    assert status("adjuster", PASSWORD) == 429
    clock.advance(minutes=15)
    assert status("adjuster", PASSWORD) == 303


def test_signing_in_returns_to_the_desks_own_pages_only(site):
    add_staff(site)
    browser = Browser(site.http)
    asked = browser.get("/desk/cases/У-2026-00001").headers["location"]
    for address, lands in [
        (asked, "/desk/cases/%D0%A3-2026-00001"),
        ("/desk/login?next=//example.invalid", "/desk"),
        ("/desk/login?next=/desk%0d%0aX:1", "/desk"),
    ]:
        response = browser.submit(address, login="adjuster", password=PASSWORD)
        assert response.headers["location"] == lands
    assert "HttpOnly" in response.headers["set-cookie"]


def test_a_session_ends_in_time_and_with_a_new_password(site, clock):
    desk = staff_at(site)
    clock.advance(hours=12)
    assert is_sent_to_sign_in(desk.get("/desk"))
    desk.sign_in()
    site.write(lambda each: accounts.set_password(each, desk.member.id, "other"))
    assert is_sent_to_sign_in(desk.get("/desk"))


def test_disabling_ends_an_open_stream_and_signing_in(site, clock):
    desk = staff_at(site)
    cookie = {"Cookie": "; ".join(map("=".join, desk.cookies.items()))}
    with site.http.stream("GET", "/desk/events", headers=cookie) as events:
        lines = events.iter_lines()
        assert next(lines) == "data: changed"
        site.write(lambda each: accounts.set_disabled(each, desk.member.id, clock()))
        site.http.post("/api/v1/chat")
        site.run(site.services.turns.run(1, lambda _: None))
        assert len(list(lines)) < 6
    assert desk.submit("/desk/login", login="adjuster", password=PASSWORD).status_code == 401


def test_file_views_are_audited_and_never_run_as_a_page(site, chat):
    number, page = report_loss(chat), b"<html><script>alert(1)</script></html>"
    chat.send("фото.jpg", samples.jpeg())
    chat.send("страница.html", page)
    desk, files = staff_at(site), f"/desk/cases/{number}/files"
    assert desk.get(f"{files}/1/preview").headers["content-type"] == "image/jpeg"
    response = desk.get(f"{files}/2")
    assert response.content == page
    assert response.headers["content-disposition"].startswith("attachment")
    assert "sandbox" in response.headers["content-security-policy"]
    assert desk.get(f"/desk/cases/{number}/papers/notice").content.startswith(b"%PDF")
    assert audited(site) == [
        ("adjuster", each)
        for each in ("signed_in", "file_previewed", "file_viewed", "paper_viewed")
    ]


def test_a_gallery_decodes_few_photos_at_once(site, chat, monkeypatch):
    crowd, met = Barrier(3), []

    def preview(path, side):
        with suppress(BrokenBarrierError):
            met.append(crowd.wait(1))
        return b"sample"

    monkeypatch.setattr(downloads, "preview", preview)
    address, desk = f"/desk/cases/{report_loss(chat)}/files/1/preview", staff_at(site)
    chat.send("фото.jpg", samples.jpeg())
    with ThreadPoolExecutor(3) as threads:
        assert [each.content for each in threads.map(desk.get, [address] * 3)] == [b"sample"] * 3
    assert met == []


def test_the_database_refuses_to_change_the_audit_log(site):
    staff_at(site)
    wiping = "TRUNCATE audit_log"
    if site.services.database.is_sqlite:
        wiping = "REPLACE INTO audit_log (id, at, action) VALUES (1, '2026-01-01', 'other')"
    for statement in ("UPDATE audit_log SET login = 'other'", "DELETE FROM audit_log", wiping):
        with pytest.raises(DBAPIError, match="append-only"):
            site.write(lambda each, statement=statement: each.execute(text(statement)))
    assert audited(site) == [("adjuster", "signed_in")]


def test_staff_are_added_from_the_command_line(site, data_dir, backend):
    def add(login):
        command = ("staff", "add", login, "--role", "underwriter")
        return cargobot(data_dir, *command, stdin="пароль с пробелами\n", **backend)

    assert add("sample").returncode == 0
    assert "андеррайтер" in Desk(site.http, "sample", "пароль с пробелами").get("/desk").text
    again = add("SAMPLE")
    assert (again.returncode, again.stderr.strip()) == (1, "login: sample is taken")
