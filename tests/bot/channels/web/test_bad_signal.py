"""The page on the road."""

from hashlib import sha256

import pytest
from playwright.sync_api import expect

from locales import say
from tests.support import samples
from tests.support.page import ChatPage, new_device, write_as_staff
from tests.support.servers import running_site
from tests.support.waiting import eventually

MESSAGES, FILES, EVENTS = "**/chat/messages", "**/chat/files", "**/chat/events?*"


@pytest.fixture
def meddled(devices):
    """A phone whose requests a test can hold, fail or answer."""
    return devices(service_workers="block")


def test_a_notice_told_offline_survives_a_reload_and_goes_once(site, phone, page, clock):
    page.begin_notice()
    page.kept_offline()
    before, photo = page.stored_texts(), samples.jpeg()
    phone.set_offline(True)
    page.shows(say("web.offline"))
    page.type("фура перевернулась час назад")
    page.type("+7 900 000-00-00")
    page.pick({"sample.jpg": photo})
    expect(page.queued).to_have_count(3)
    page.field.fill("недописанное")

    page.view.reload()
    second_tab = ChatPage(site, phone.new_page())
    second_tab.view.goto(site.address)
    for tab in (page, second_tab):
        expect(tab.own).to_have_count(len(before))
        expect(tab.queued.filter(has_text=say("web.mark.waiting"))).to_have_count(3)
        tab.shows(say("web.unsent.title"))
    expect(page.field).to_have_value("недописанное")
    expect(page.queued.locator("img")).to_be_visible()
    assert page.stored_claims() == []
    write_as_staff(site, page.token, "Пока вас не было.")

    posted = []
    phone.on("requestfinished", lambda each: each.method == "POST" and posted.append(each.url))
    phone.set_offline(False)
    for tab in (page, second_tab):
        expect(tab.own).to_have_count(len(before) + 3)
        expect(tab.queued).to_have_count(0)
        expect(tab.view.get_by_text(say("web.unsent.title"))).to_be_hidden()
        tab.shows("Пока вас не было.")
    (claim,) = page.stored_claims()
    page.shows(claim["number"])
    assert page.stored_texts() == [*before, "фура перевернулась час назад", "+7 900 000-00-00", ""]
    assert [each["sha256"] for each in claim["files"]] == [sha256(photo).hexdigest()]
    assert len(posted) <= 3


def test_an_hour_ago_is_counted_from_when_it_was_typed(site, phone, page, clock):
    page.begin_notice()
    phone.clock.set_fixed_time("2020-01-01T10:00:00Z")
    phone.set_offline(True)
    page.type("фура перевернулась час назад")
    expect(page.queued).to_have_count(1)
    # An attempt that began earlier must have failed, or it would get through with its old time.
    with phone.expect_event("requestfailed", lambda each: "T10:40" in (each.post_data or "")):
        phone.clock.set_fixed_time("2020-01-01T10:40:00Z")
    clock.advance(minutes=40)
    phone.set_offline(False)
    page.shows("в 14:00")


def test_failures_that_may_pass_are_retried_under_the_same_id(site, meddled):
    page, ids = ChatPage.open(site, meddled), []

    def lose_the_answer(route):
        route.fetch()
        route.abort()

    fates = [
        lambda route: route.fulfill(status=503),
        lambda route: route.fulfill(status=429),
        lose_the_answer,
    ]

    def meddle(route):
        ids.append(route.request.post_data_json["id"])
        fates.pop(0)(route) if fates else route.continue_()

    meddled.route(MESSAGES, meddle)
    page.type("/help")
    page.shows(say("web.unsent.title"))
    expect(page.own).to_have_count(1)
    page.say("/status")
    assert len(set(ids[:3])) == 1
    assert page.stored_texts() == ["/help", "/status"]


def test_a_final_refusal_is_marked_is_not_repeated_and_blocks_nothing(site, meddled):
    page, refused = ChatPage.open(site, meddled), []
    meddled.route(FILES, lambda route: refused.append(route.fulfill(status=413)))
    page.pick({"sample.pdf": samples.pdf()})
    page.shows(say("web.mark.too_large"))
    page.say("/help")
    page.view.reload()
    page.ready().say("/status")
    assert len(refused) == 1
    meddled.unroute(FILES)
    page.press(say("web.retry"))
    assert page.stored_texts() == ["/help", "/status", ""]


def test_a_slow_photo_does_not_hold_up_the_notice_and_can_be_cancelled(site, meddled):
    meddled.clock.install()
    page, held = ChatPage.open(site, meddled), []
    page.begin_notice()
    meddled.route(FILES, lambda route: held.append(route))
    with page.view.expect_request(FILES):
        page.pick({"slow.jpg": samples.jpeg(1), "next.jpg": samples.jpeg(2)})
    page.type("фура перевернулась час назад")
    page.type("+7 900 000-00-00")
    expect(page.queued).to_have_count(4)
    meddled.clock.fast_forward(10_000)
    expect(page.queued).to_have_count(2)
    assert [each["files"] for each in page.stored_claims()] == [[]]

    with page.view.expect_request(FILES):
        page.button(say("web.remove_file", name="slow.jpg")).click()
    eventually(lambda: page.queued.count() == 1 and len(held) == 2)
    held[1].continue_()
    expect(page.queued).to_have_count(0)
    assert [each["name"] for each in page.stored_claims()[0]["files"]] == ["next.jpg"]


def test_an_upload_shows_its_progress(phone, page):
    slow = {"offline": False, "latency": 0, "downloadThroughput": -1, "uploadThroughput": 200_000}
    session = phone.new_cdp_session(page.view)
    session.send("Network.enable")
    session.send("Network.emulateNetworkConditions", slow)
    page.pick({"sample.bin": bytes(2_000_000)})
    bar = page.view.get_by_role("progressbar", name="sample.bin")
    assert eventually(lambda: bar.evaluate("(bar) => bar.value")) < 1
    expect(page.queued).to_contain_text("%")


def test_replies_still_come_when_the_event_stream_is_refused(site, meddled):
    meddled.route(EVENTS, lambda route: route.fulfill(status=429))
    page = ChatPage.open(site, meddled)
    page.say("/help")
    write_as_staff(site, page.token, "Без потока.")
    page.shows("Без потока.")


def test_a_hidden_tab_holds_no_stream_and_still_shows_news_in_its_title(site, phone):
    phone.add_init_script("Object.defineProperty(document, 'hidden', { value: true })")
    asked = []
    phone.on("request", lambda request: asked.append(request.url))
    page = ChatPage.open(site, phone)
    page.view.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    title = page.view.title()
    write_as_staff(site, page.token, "Ответ.")
    expect(page.view).to_have_title(say("web.title_with_news", title=title))
    assert [url for url in asked if "/events" in url] == []


def test_the_page_opens_with_the_server_down_and_follows_a_new_release(browser, settings, clock):
    def colour():
        page.view.reload()
        return page.view.evaluate("getComputedStyle(document.body).getPropertyValue('--brand')")

    with new_device(browser) as phone:
        with running_site(settings, clock) as site:
            page, port = ChatPage.open(site, phone), site.http.base_url.port
            page.kept_offline()
        assert colour() == settings.colour
        page.type("/help")
        page.shows(say("web.unsent.title"))
        with running_site(settings.model_copy(update={"colour": "#aa0000"}), clock, port) as site:
            expect(page.own).to_have_count(1)
            cache = f"chat-{site.http.get('/').headers['X-Release']}"
            is_kept = "async (cacheName) => Boolean(await caches.match('/', { cacheName }))"
            eventually(lambda: page.view.evaluate(is_kept, cache))
        assert colour() == "#aa0000"
