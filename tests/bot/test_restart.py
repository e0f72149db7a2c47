"""A real process, killed without warning."""

import json
from hashlib import sha256

from tests.support import samples
from tests.support.chat import WebChat
from tests.support.servers import Process, cargobot


def test_every_conversation_goes_on_where_it_was(data_dir, backend):
    with Process(data_dir, **backend) as server:
        shipper, driver = WebChat(server.http), WebChat(server.http)
        shipper.say("застраховать цемент вагоном на 2,4 млн")
        driver.say("фура перевернулась")
        driver.say("да")
        driver.send("a.jpg", samples.jpeg())
        before = driver.say("час назад", turn_id="when")

        server.kill()
        server.start()

        assert driver.say("час назад", turn_id="when").messages == before.messages
        assert "Сообщение принято" in driver.say("89000000001")
        assert "Вольск → Уфа" in shipper.say("из Вольска в Уфу")
        server.kill()

    exported = cargobot(data_dir, "cases", "export", **backend).stdout.splitlines()
    claim, quote = map(json.loads, exported)
    assert claim["files"] == [{"name": "a.jpg", "sha256": sha256(samples.jpeg()).hexdigest()}]
    assert (claim["kind"], claim["status"], quote["kind"]) == ("claim", "new", "quote")
    assert set(claim) == {"number", "kind", "status", "registered_at", "files"}
