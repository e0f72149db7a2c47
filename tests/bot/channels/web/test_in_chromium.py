"""The page with a good signal."""

import re
from hashlib import sha256

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from bot.media.intake import MAX_FILE_BYTES, MAX_FILE_MB
from locales import say
from tests.support import samples
from tests.support.page import DESKTOP, PHONE, ChatPage, write_as_staff

QUOTE = "застраховать цемент по железной дороге из Вольска в Уфу, стоит 2,4 млн"
PHOTOS = {f"sample-{seed}.jpg": samples.jpeg_with_exif(seed) for seed in range(3)}


def downloaded(page, control):
    with page.view.expect_download() as download:
        control.click()
    return download.value.path().read_bytes()


def test_the_first_load_is_under_100_kb_and_calls_no_outside_host(site, phone):
    finished, asked = [], []
    phone.on("request", lambda request: asked.append(request.url))
    phone.on("requestfinished", lambda request: finished.append(request))
    page = ChatPage.open(site, phone)
    page.kept_offline()
    sizes = [each.sizes() for each in finished]
    total = sum(max(s["responseBodySize"], 0) + max(s["responseHeadersSize"], 0) for s in sizes)
    print(f"first load: {total} bytes in {len(finished)} requests")
    assert any(each.url.endswith("/main.js") for each in finished)
    assert 10_000 < total < 100_000
    assert [url for url in asked if not url.startswith(f"{site.address}/")] == []
    assert phone.cookies() == []


def test_a_shipper_gets_a_quote_and_its_pdf(page):
    page.say(QUOTE)
    (case,) = page.stored("cases")
    page.shows(case["number"])
    assert re.search(r"2 400 000 ₽", page.text)
    expect(page.button(say("button.loss"))).to_have_count(0)
    page.press(page.choices.filter(has_text="PDF").inner_text())
    assert downloaded(page, page.transcript.locator(".file")).startswith(b"%PDF")


def test_a_driver_reports_a_loss_with_three_photos_and_staff_answer_live(site, page):
    page.begin_notice()
    page.say("фура перевернулась час назад")
    expect(page.field).to_have_attribute("inputmode", "tel")
    page.button(say("web.letters.label")).click()
    expect(page.field).to_have_attribute("inputmode", "text")
    page.say("+7 900 000-00-00")
    page.attach(PHOTOS)

    (claim,) = page.stored_claims()
    page.shows(claim["number"])
    assert claim["files"] == [
        {"name": name, "sha256": sha256(photo).hexdigest()} for name, photo in PHOTOS.items()
    ]
    assert [each["author"] for each in page.stored("messages") if each["files"]][-3:] == [
        "client"
    ] * 3
    expect(page.transcript.locator(".photo img")).to_have_count(3)

    write_as_staff(site, page.token, "Фото получили.", name="Образец")
    expect(page.transcript.get_by_text("Фото получили.")).to_be_in_viewport()
    expect(page.view.locator("#announcer")).to_contain_text("Образец, специалист: Фото получили.")


def test_history_shows_previews_and_fetches_an_original_only_when_asked(site, page, devices):
    name, photo = next(iter(PHOTOS.items()))
    page.attach({name: photo})
    other, asked = devices(), []
    other.on("request", lambda request: asked.append(request.url))
    again = ChatPage.open(site, other, page.private_link())
    tile = again.button(say("web.photo", name=name))
    tile.click()
    expect(tile.locator("img")).to_be_visible()
    assert [url.endswith("/preview") for url in asked if "/chat/files/" in url] == [True]
    assert downloaded(again, again.view.get_by_role("dialog").locator(".file")) == photo


def test_a_place_can_be_answered_with_the_devices_position(site, devices):
    position = {"latitude": 54.7351, "longitude": 55.9587}
    phone = devices(geolocation=position)
    page = ChatPage.open(site, phone)
    write_as_staff(site, page.token, "Где вы?", expects="place")
    page.button(say("web.place.share")).click()
    page.shows(say("web.place.failed"))
    phone.grant_permissions(["geolocation"])
    page.press(say("web.place.share"))
    assert page.stored_texts() == [say("sent.place", **position)]


def test_text_is_never_markup_and_only_our_links_are_links(site, page):
    ours = [f"{site.address}/#open=sample", "https://t.me/sample_bot?start=sample"]
    others = ["https://example.com/", "https://t.me.example.com/", f"{site.address}@example.com/"]
    write_as_staff(site, page.token, f"<img src=x><b>x</b> {'. '.join(ours + others)}", name="<i>")
    page.shows("<img src=x><b>x</b>")
    page.shows("<i>")
    links = page.transcript.get_by_role("link").all()
    assert [each.get_attribute("href") for each in links] == ours


def test_files_can_be_dropped_and_a_bad_one_is_refused_before_upload(site, devices):
    page = ChatPage.open(site, devices(screen=DESKTOP))
    dragged = page.view.evaluate_handle(
        """(sizes) => {
          const dragged = new DataTransfer();
          for (const [name, size] of Object.entries(sizes)) {
            const parts = Array(size >> 20).fill(new Blob([new Uint8Array(2 ** 20)]));
            dragged.items.add(new File([...parts, new Uint8Array(size % 2 ** 20)], name));
          }
          return dragged;
        }""",
        {"huge.mp4": MAX_FILE_BYTES + 1, "empty.txt": 0, "fine.bin": 5},
    )
    page.transcript.dispatch_event("dragover", {"dataTransfer": dragged})
    page.shows(say("web.drop"))
    page.transcript.dispatch_event("drop", {"dataTransfer": dragged})
    page.shows(say("web.too_large", name="huge.mp4", limit=MAX_FILE_MB))
    page.shows(say("web.empty_file", name="empty.txt"))
    expect(page.own).to_have_count(1)
    expect(page.queued).to_have_count(0)
    assert [f["name"] for each in page.stored("messages") for f in each["files"]] == ["fine.bin"]


def test_a_double_tap_presses_once(page):
    page.button(say("button.loss")).dblclick(delay=30)
    expect(page.own).to_have_count(1)
    page.say("/status")
    assert page.stored_texts() == [say("button.loss"), "/status"]


def test_a_reader_is_not_moved_by_news_and_a_long_reply_shows_its_beginning(site, page, clock):
    write_as_staff(site, page.token, "\n".join(f"строка {number}." for number in range(80)))
    page.say("/cancel")
    page.transcript.evaluate("(box) => box.scrollTo(0, 0)")
    expect(page.button(say("web.onward"))).to_be_visible()
    write_as_staff(site, page.token, "\n".join(f"ответ {number}." for number in range(80)))
    news = page.button(say("web.newer"))
    expect(news).to_be_visible()
    expect(page.transcript.get_by_text("строка 0.")).to_be_in_viewport()
    news.click()
    expect(page.transcript.get_by_text("ответ 0.")).to_be_in_viewport()
    page.button(say("web.onward")).click()
    expect(page.transcript.get_by_text("ответ 79.")).to_be_in_viewport()


def test_a_notice_can_be_given_by_keyboard_alone(site, devices):
    page = ChatPage.open(site, devices(screen=DESKTOP))
    keys = page.view.keyboard
    for key in ("Tab", "Enter", "Escape"):
        keys.press(key)
    expect(page.button(say("web.menu"))).to_be_focused()
    for key in ("Tab", "Tab", "Tab"):
        keys.press(key)
    expect(page.button(say("button.loss"))).to_be_focused()
    keys.press("Enter")
    expect(page.own).to_have_count(1)
    expect(page.choices.first).to_be_focused()
    keys.press("Space")
    expect(page.field).to_be_focused()
    keys.insert_text("фура перевернулась")
    keys.press("Shift+Enter")
    keys.insert_text("час назад")
    keys.press("Enter")
    keys.insert_text("+7 900 000-00-00")
    keys.press("Enter")
    expect(page.own).to_have_count(4)
    assert page.stored_texts()[2] == "фура перевернулась\nчас назад"
    assert len(page.stored_claims()) == 1


@pytest.mark.parametrize(
    ("scheme", "screen", "colour"), [("light", DESKTOP, "#ffdd00"), ("dark", PHONE, "#0b1f4d")]
)
def test_axe_finds_nothing_in_any_state(request, settings, scheme, screen, colour):
    settings.colour = colour
    site, devices = map(request.getfixturevalue, ("site", "devices"))
    device = devices(screen=screen, color_scheme=scheme)
    page = ChatPage.open(site, device)

    def violations():
        found = Axe().run(page.view).response["violations"]
        return [(each["id"], [node["html"] for node in each["nodes"]]) for each in found]

    page.attach({"sample.jpg": samples.jpeg(), "sample.pdf": samples.pdf()})
    page.say("/link")
    write_as_staff(site, page.token, "Где вы?", expects="place")
    page.shows("Где вы?")
    assert violations() == []
    device.set_offline(True)
    page.pick({"late.jpg": samples.jpeg(1), "late.pdf": samples.pdf("Late"), "empty.txt": b""})
    page.type("нет связи")
    page.shows(say("web.unsent.title"))
    assert violations() == []
    page.button(say("web.menu")).click()
    assert violations() == []
    assert page.view.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_erasure_empties_every_tab_and_the_cache(site, phone, page):
    page.say("первое слово")
    page.say("/forget")
    page.press(say("button.keep_data"))
    page.shows("первое слово")
    asleep = phone.new_page()
    asleep.route("**/api/v1/chat/**", lambda route: route.abort())
    asleep.goto(site.address)
    other = ChatPage(site, asleep)
    other.shows("первое слово")

    page.say("/forget")
    page.button(say("button.erase")).click()
    page.shows(say("privacy.erased"))
    assert "первое слово" not in page.text

    asleep.unroute_all()
    other.shows(say("privacy.erased"))
    assert "первое слово" not in other.text

    page.view.reload()
    page.ready().shows(say("privacy.erased"))
    assert "первое слово" not in page.text


def test_the_camera_button_asks_for_the_rear_camera_and_sends_the_shot(page):
    shot = samples.jpeg()
    with page.view.expect_file_chooser() as opened:
        page.view.locator("#camera").click()
    assert opened.value.element.get_attribute("capture") == "environment"
    opened.value.set_files({"name": "shot.jpg", "mimeType": "image/jpeg", "buffer": shot})
    expect(page.own).to_have_count(1)
    (file,) = [file for each in page.stored("messages") for file in each["files"]]
    assert file["url"].endswith(sha256(shot).hexdigest())
