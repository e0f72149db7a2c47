"""The chat inside an operator's site, which is another loopback origin."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from locales import say
from tests.support import samples
from tests.support.page import DESKTOP, ChatPage, write_as_staff
from tests.support.waiting import eventually

SITE = """<!doctype html><html lang="en"><meta charset="utf-8"><title>Sample site</title>
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'self'; script-src {chat}; frame-src {chat}">
<link rel="icon" href="icon.txt"><main><h1>Sample site</h1></main>{extra}"""

BLOCK_STORAGE = """if (window !== top) for (const name of ["localStorage", "indexedDB"]) {
  Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });
}"""


@pytest.fixture
def host_port(tmp_path):
    (tmp_path / "host").mkdir()
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path / "host")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        thread = threading.Thread(target=server.serve_forever, args=[0.02])
        thread.start()
        yield server.server_port
        server.shutdown()
        thread.join()


@pytest.fixture
def settings(settings, host_port):
    """Beside the chat's own, the first is another origin and the second is another site."""
    origins = f"http://127.0.0.1:{host_port}, http://localhost:{host_port}"
    return settings.model_copy(update={"embed_origins": origins})


@pytest.fixture
def visit(site, host_port, tmp_path):
    def open_site(device, host="127.0.0.1", extra='<script src="{}/embed.js" async></script>'):
        html = SITE.format(chat=site.address, extra=extra.format(site.address))
        name = f"{len(device.pages)}.html"
        (tmp_path / "host" / name).write_text(html)
        tab = device.new_page()
        tab.goto(f"http://{host}:{host_port}/{name}")
        return tab

    return open_site


def open_chat(site, tab):
    tab.get_by_role("button", name=say("web.open_chat")).click()
    return ChatPage(site, tab.locator("iframe").element_handle().content_frame()).ready()


def test_an_allowed_site_gets_a_chat_that_outlives_its_page(site, devices, visit):
    device, asked = devices(screen=DESKTOP), []
    device.on("request", lambda request: asked.append(request.url))
    tab = visit(device)
    assert [url for url in asked if site.address in url] == [f"{site.address}/embed.js"]
    assert Axe().run(tab).response["violations"] == []
    page = open_chat(site, tab)
    page.say("первое слово")

    page.field.press("Escape")
    expect(tab.locator("iframe")).to_be_hidden()
    expect(tab.get_by_role("button", name=say("web.open_chat"))).to_be_focused()
    write_as_staff(site, page.token, "Ответ.")
    expect(tab.get_by_role("button", name=say("web.open_unread"))).to_be_visible()

    tab.reload()
    open_chat(site, tab).shows("первое слово")
    assert device.cookies() == []
    assert tab.evaluate("[localStorage.length, document.styleSheets.length]") == [0, 0]


def test_with_storage_blocked_the_chat_works_and_says_it_will_be_forgotten(site, phone, visit):
    phone.add_init_script(BLOCK_STORAGE)
    tab = visit(phone, "localhost")
    page = open_chat(site, tab)
    page.shows(say("web.forgetful"))
    page.begin_notice()
    phone.set_offline(True)
    page.type("фура перевернулась час назад")
    page.type("+7 900 000-00-00")
    page.pick({"sample.jpg": samples.jpeg()})
    page.shows(say("web.unsent.fragile"))
    phone.set_offline(False)
    expect(page.own).to_have_count(5)
    page.shows("У-2026-00001")
    page.button(say("web.close_chat")).click()
    expect(tab.locator("iframe")).to_be_hidden()


def test_another_site_gets_no_launcher_and_cannot_frame_the_chat(request, settings):
    settings.embed_origins = "https://example.com"
    phone, visit = map(request.getfixturevalue, ("phone", "visit"))
    logged = []

    def wait_for_the_log_to_name(words):
        # Playwright hands over events only during one of its own calls.
        eventually(lambda: tab.title() and any(words in each for each in logged))

    phone.on("console", lambda message: logged.append(message.text))
    tab = visit(phone)
    expect(tab.get_by_role("button")).to_have_count(0)
    wait_for_the_log_to_name("CARGOBOT_EMBED_ORIGINS")

    tab = visit(phone, extra='<iframe src="{}/"></iframe>')
    wait_for_the_log_to_name("frame-ancestors")
    expect(tab.frame_locator("iframe").get_by_role("log")).to_have_count(0)
