"""Plays a conversation written as data. tests/dialogs/transcripts/README.md has the format."""

import json
from hashlib import sha256
from pathlib import Path

import pytest
import yaml
from sqlalchemy import select

from bot.storage import cases, tables
from bot.storage.policies import find_policy, save_policies
from core.records.policy import Policy
from tests.support import samples
from tests.support.desk import staff_at

FOLDER = Path(__file__).parent.parent / "dialogs" / "transcripts"


def transcripts():
    for path in sorted(FOLDER.glob("*.yaml")):
        for written in yaml.load(path.read_bytes(), yaml.CSafeLoader):
            for values in written.pop("for_each", [{}]):
                text = json.dumps(written, ensure_ascii=False)
                for name, value in values.items():
                    text = text.replace(f"<{name}>", str(value))
                transcript = json.loads(text)
                yield pytest.param(transcript, id=f"{path.stem}: {transcript['name']}")


def features(transcript):
    """Its kinds of scene and of step, the inputs that it expects and the files that it sends."""
    found = set(transcript)
    for step in transcript["steps"]:
        found |= {*step, f"expects {step.get('expects')}"}
        found |= {f"send {each.split()[0]}" for each in step.get("send", {}).values()}
    return found


def sample_of(played):
    """Each transcript that is the first of its file, or the first to have some feature."""
    sample, covered = [], set()
    for each in played:
        own = {each.id.partition(":")[0] + ".yaml", *features(*each.values)}
        if not own <= covered:
            sample.append(each)
            covered |= own
    return sample


def set_the_scene(transcript, settings, clock):
    if "now" in transcript:
        clock.set(transcript["now"])
    if "operator" in transcript:
        (settings.data_dir / "operator.yaml").write_text(json.dumps(transcript["operator"]))


def _policy(fields):
    return Policy(**{"holder": "ООО «Образец»", "sum_insured": 7_654_321, **fields})


def _listed(value):
    return value if isinstance(value, list) else [value]


class Play:
    def __init__(self, site, clock, new_client):
        self.site, self.clock, self.new_client = site, clock, new_client
        self.clients, self.sent = {}, set()

    def run(self, transcript):
        if policies := [_policy(each) for each in transcript.get("policies", [])]:
            self.site.write(lambda connection: save_policies(connection, policies, self.clock()))
        self.do_as("client")
        for number, step in enumerate(transcript["steps"], 1):
            for name, value in step.items():
                try:
                    getattr(self, f"do_{name}")(value)
                except AssertionError as error:
                    pytest.fail(f"step {number}, {step}: {error}\n{self.chat.last!r}", False)

    def do_as(self, name):
        if name not in self.clients:
            self.clients[name] = self.new_client()
        self.chat = self.clients[name]

    def do_say(self, texts):
        for text in _listed(texts):
            self.chat.say(str(text))

    def do_press(self, labels):
        for label in _listed(labels):
            self.chat.press(label)

    def do_send(self, files):
        for name, sample in files.items():
            maker, *arguments = sample.split()
            content = getattr(samples, maker)(*map(int, arguments))
            self.sent.add(sha256(content).hexdigest())
            self.chat.send(name, content)

    def do_share(self, point):
        self.chat.share_location(*point)

    def do_wait(self, how_long):
        self.clock.advance(**how_long)
        self.site.fire_timers()
        self.chat.news()

    def do_bought(self, fields):
        """A policy issued on this client's last quote."""
        own = select(tables.cases.c.conversation_id).where(tables.cases.c.number == self._number())
        policy, now = _policy(fields), self.clock()
        self.site.write(lambda each: save_policies(each, [policy], now, each.scalar(own)))

    def do_staff_says(self, text):
        staff_at(self.site).reply(self._number(), text)
        self.chat.news()

    def do_open_link_of(self, number):
        self.chat.say(f"/start {self.site.read(lambda each: find_policy(each, number)).link}")

    def do_hears(self, phrases):
        text = self.chat.last.text
        for phrase in _listed(phrases):
            assert phrase in text, f"{phrase!r} is not said, or not in this order"
            text = text[text.index(phrase) :]

    def do_never(self, phrases):
        said = [each for each in _listed(phrases) if each in self.chat.last]
        assert not said, f"{said} is said"

    def do_silence(self, _):
        assert not self.chat.last.text, "something is said"

    def do_expects(self, kind):
        assert self.chat.last.expects == kind, "another input is expected"

    def do_offers(self, labels):
        assert set(_listed(labels)) <= set(self.chat.last.buttons), "a button is missing"

    def do_gets(self, names):
        assert [each["name"] for each in self.chat.last.files] == _listed(names), "other files"

    def do_cases(self, expected):
        found = self.chat.cases()
        shown = [f"{each['kind']} {each['status']} {len(each['files'])}" for each in found]
        assert shown == expected, f"the cases are {shown}"
        assert {f["sha256"] for each in found for f in each["files"]} <= self.sent, "bytes changed"

    def do_stored(self, expected):
        """Fields of the client's last case, by dotted path."""
        which = tables.cases.c.number == self._number()
        (case,) = self.site.read(lambda connection: cases.newest(connection, which, 1))
        for path, value in expected.items():
            found = case.details.model_dump(mode="json")
            for key in path.split("."):
                found = found[int(key)] if isinstance(found, list) else found[key]
            assert found == value, f"{path} is {found!r}"

    def do_unanswered(self, questions):
        kept = self.site.read(lambda each: each.scalars(select(tables.unanswered.c.text)).all())
        assert kept == questions, f"kept for the operator: {kept}"

    def _number(self):
        return self.chat.cases()[-1]["number"]
