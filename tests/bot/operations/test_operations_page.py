"""The page on operations and the deployment files, against the code."""

import re
from pathlib import Path

import yaml

from bot.settings import Settings

ROOT = Path(__file__).parents[3]
SETTINGS = {f"CARGOBOT_{name.upper()}": field for name, field in Settings.model_fields.items()}


def test_the_table_has_every_setting_and_its_default():
    page = (ROOT / "docs/operations.md").read_text()
    rows = re.findall(r"^\| (`CARGOBOT_[^|]+)\|([^|]+)\|", page, re.MULTILINE)
    assert {name for names, _ in rows for name in re.findall(r"\w+", names)} == set(SETTINGS)
    for names, default in rows:
        if (field := SETTINGS.get(names.strip("` "))) and field.default not in (None, ""):
            assert default.strip("` ") == str(field.default).lower(), names


def test_compose_sets_real_settings_and_has_no_default_password():
    text = (ROOT / "compose.yaml").read_text()
    assert set(yaml.safe_load(text)["services"]["cargobot"]["environment"]) <= set(SETTINGS)
    required = set(re.findall(r"\$\{(\w+):\?", text))
    assert required == set(re.findall(r"\$\{(\w+)", text))
    assert required >= {"POSTGRES_PASSWORD", "REDIS_PASSWORD", "S3_SECRET"}
