import pytest

from tests.support.page import ChatPage, new_device


@pytest.fixture
def devices(browser, site):
    """Makes browser profiles. A script error or a breach of the CSP in any fails the test."""
    made, faults = [], []

    def note_breach(message):
        if "Content Security Policy" in message.text and "frame-ancestors" not in message.text:
            faults.append(message.text)

    def make(**options):
        device = new_device(browser, **options)
        device.on("weberror", lambda each: faults.append(each.error.stack))
        device.on("console", note_breach)
        made.append(device)
        return device

    yield make
    for device in made:
        device.close()
    assert not faults


@pytest.fixture
def phone(devices):
    return devices()


@pytest.fixture
def page(site, phone):
    return ChatPage.open(site, phone)
