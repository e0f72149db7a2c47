import re
from pathlib import Path

import core
from locales.catalogue import sentences


def test_every_step_that_the_rules_name_has_a_sentence():
    sources = [path.read_text("utf-8") for path in Path(core.__file__).parent.rglob("*.py")]

    keys = {key for text in sources for key in re.findall(r'"(step\.[a-z_.]+)"', text)}

    assert "step.premium" in keys
    assert keys - set(sentences()) == set()
