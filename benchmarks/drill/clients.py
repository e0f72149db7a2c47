"""Drivers who report losses, resend until they are acknowledged, and remember what they sent."""

import random
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from threading import Event
from time import monotonic
from typing import Any

import httpx

from bot.channels.telegram.chats import TelegramChat
from bot.services import system_clock
from bot.storage.conversations import WebToken
from tests.support import samples
from tests.support.chat import PREFIX
from tests.support.telegram import Phone
from tests.support.telegram_api import BotApi

_PATIENCE_SECONDS = 300
_PAUSE_SECONDS = 0.05
_STORIES = ("фура перевернулась", "груз намок под дождём", "из прицепа украли коробки")
_TWO_S3_PARTS = 6 * 2**20


class GaveUp(Exception):
    """The server refused something, or never answered."""


@dataclass(frozen=True)
class File:
    name: str
    size: int
    """Zero for a photo."""

    @property
    def content(self) -> bytes:
        if self.size:
            return samples.video() + random.Random(self.name).randbytes(self.size)
        return samples.jpeg(self.name, (320, 240))


@dataclass
class Report:
    """One driver's notice, in a conversation of its own."""

    name: str
    story: str
    phone: str
    steps: list[str | File]
    sent_twice: int
    """This step is sent again after its answer, as if that had been lost."""
    address: WebToken | TelegramChat | None = None
    acknowledged: list[str | File] = field(default_factory=list)
    heard: list[dict[str, Any]] = field(default_factory=list)
    """The messages in the web chat's answers."""

    @classmethod
    def made_up(cls, name: str) -> "Report":
        chance = random.Random(name)
        story, phone = chance.choice(_STORIES), f"+7900{chance.randrange(10**7):07}"
        size = _TWO_S3_PARTS if chance.random() < 0.03 else chance.randrange(1, 2**18)
        photo, video = File(f"{name}.jpg", 0), File(f"{name}.mp4", size)
        steps = ["/loss", "да", story, photo, "час назад", phone, video]
        return cls(name, story, phone, steps, chance.randrange(len(steps)))


@dataclass
class Traffic:
    """What the clients see of the server. Lists, since many threads add to them."""

    life: int = 0
    """How many times it has been started."""
    begun: list[str] = field(default_factory=list)
    answered: list[int] = field(default_factory=list)
    """The life in which each answered request was sent."""
    cut_off: list[tuple[int, str]] = field(default_factory=list)
    resends: list[str] = field(default_factory=list)
    given_up: Event = field(default_factory=Event)

    def wait(self, deadline: float, what: str) -> None:
        if self.given_up.wait(_PAUSE_SECONDS) or monotonic() > deadline:
            raise GaveUp(f"{what} was never acknowledged")


def on_the_web(http: httpx.Client, traffic: Traffic, report: Report) -> None:
    opened = _until_answered(traffic, "turn", lambda: http.post(PREFIX))
    report.address = WebToken(opened["token"])
    report.heard += opened["messages"]
    headers = {"Authorization": f"Bearer {opened['token']}"}

    def send(key: int, step: str | File) -> dict[str, Any]:
        if isinstance(step, File):
            kind, route = "upload", "files"
            body = {"data": {"id": key}, "files": {"file": (step.name, step.content)}}
        else:
            kind, route, body = "turn", "messages", {"json": {"id": key, "text": step}}
        url = f"{PREFIX}/{route}"
        return _until_answered(traffic, kind, lambda: http.post(url, headers=headers, **body))

    for key, step in enumerate(report.steps):
        for _ in range(1 + (key == report.sent_twice)):
            answer = send(key, step)
            report.heard += [answer["sent"], *answer["messages"]]
        report.acknowledged.append(step)


def _until_answered(traffic: Traffic, kind: str, post: Callable[[], httpx.Response]) -> Any:
    deadline, is_resend = monotonic() + _PATIENCE_SECONDS, False
    while True:
        life, sent_at = traffic.life, system_clock()
        traffic.begun.append(kind)
        try:
            response = post()
        except httpx.ConnectError:
            pass
        except httpx.TransportError:
            traffic.cut_off.append((life, kind))
        else:
            if response.status_code == 200:
                break
            if response.status_code != 503:
                raise GaveUp(f"the server answered {response.status_code} to a {kind}")
            traffic.resends.append("refused")
        is_resend = True
        traffic.wait(deadline, f"a {kind}")
    traffic.answered.append(life)
    sent = response.json().get("sent")
    if is_resend and sent and datetime.fromisoformat(sent["at"]) < sent_at:
        traffic.resends.append("already stored")
    return response.json()


def in_telegram(api: BotApi, traffic: Traffic, report: Report) -> None:
    """The stand-in offers an update again until a poll confirms it, as Telegram does."""
    phone = Phone(api, system_clock)
    report.address = TelegramChat(phone.id)
    for key, step in enumerate(report.steps):
        if isinstance(step, File):
            update = phone.message(document=phone.file(step.content, file_name=step.name))
        else:
            update = phone.message(text=step)
        last = api.push(*[update] * (1 + (key == report.sent_twice)))
        deadline = monotonic() + _PATIENCE_SECONDS
        while not api.is_confirmed(last):
            traffic.wait(deadline, "an update")
        report.acknowledged.append(step)
