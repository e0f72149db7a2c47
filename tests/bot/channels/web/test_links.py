"""Links that open the page."""

from decimal import Decimal

from playwright.sync_api import expect

from bot.storage import policies
from core.records.policy import Policy
from locales import say
from tests.support.chat import WebChat
from tests.support.page import ChatPage


def policy_link(site, clock):
    policy = Policy(number="ОБР-7", rulebook="avangard", holder="Образец", sum_insured=Decimal(1))
    site.write(lambda each: policies.save_policies(each, [policy], clock()))
    return "/#policy=" + site.read(lambda each: policies.find_policy(each, policy.number)).link


def test_a_policys_link_starts_a_chat_or_continues_the_one_held(site, clock, devices, phone, page):
    link, fresh_phone, asked = policy_link(site, clock), devices(), []
    fresh_phone.on("request", lambda request: asked.append(request.url.partition("#")[0]))
    fresh = ChatPage.open(site, fresh_phone, link)
    fresh.shows("ОБР-7")
    assert fresh.view.url == f"{site.address}/"
    assert [url for url in asked if link.partition("=")[2] in url] == []

    token = page.token
    page.view.goto(site.address + link)
    page.shows("ОБР-7")
    assert (page.token, page.view.url) == (token, f"{site.address}/")


def test_a_private_link_opens_the_whole_chat_elsewhere_until_it_is_revoked(site, page, devices):
    page.say("первое слово")
    laptop = devices()
    other = ChatPage.open(site, laptop, page.private_link())
    other.shows("первое слово")
    other.say("со второго устройства")
    page.shows("со второго устройства")

    other.kept_offline()
    laptop.set_offline(True)
    other.view.reload()
    other.type("набрано до отзыва")
    expect(other.queued).to_have_count(1)
    page.button(say("web.menu")).click()
    page.view.get_by_role("button", name="/unlink").click()
    expect(page.own).to_have_count(4)
    laptop.set_offline(False)
    other.shows(say("web.signed_out"))
    expect(other.own).to_have_count(1)
    assert other.stored_texts() == ["набрано до отзыва"]
    assert "первое слово" not in other.text
    assert "набрано до отзыва" not in page.stored_texts()


def test_a_private_link_keeps_a_way_back_to_the_chat_it_replaced(site, page):
    elsewhere = WebChat(site.http)
    elsewhere.say("из другого чата")
    link = next(word for word in elsewhere.say("/link").text.split() if "#open=" in word)
    page.say("из прежнего чата")
    page.view.goto(link)
    page.shows("из другого чата")
    page.button(say("web.go_back")).click()
    page.shows("из прежнего чата")
    page.button(say("web.menu")).click()
    page.view.locator("#other-chats button").click()
    page.shows("из другого чата")


def test_ones_own_private_link_makes_no_second_chat(site, page):
    page.view.goto(site.address + page.private_link())
    page.shows(say("link.rejoined"))
    page.ready().say("/help")
    page.button(say("web.menu")).click()
    expect(page.view.locator("#other-chats button")).to_have_count(0)


def test_a_dead_link_says_so(site, phone):
    ChatPage.open(site, phone, "/#open=open-sample").shows(say("link.dead"))
