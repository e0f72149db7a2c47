import re
from importlib.resources import files

import pytest
from hypothesis import example, given
from hypothesis import settings as trials
from hypothesis import strategies as st

from bot.channels.web.origins import read_origins
from bot.channels.web.theme import shades
from locales.catalogue import sentences
from tests.support.servers import running_site

SOURCES = {
    each.name: each.read_text("utf-8")
    for folder in ("static", "templates")
    for each in (files("bot.channels.web") / folder).iterdir()
}


def contrast(*colours):
    def luminance(colour):
        levels = [each / 255 for each in bytes.fromhex(colour[1:])]
        linear = [v / 12.92 if v <= 0.04045 else ((v + 0.055) / 1.055) ** 2.4 for v in levels]
        return sum(a * b for a, b in zip(linear, (0.2126, 0.7152, 0.0722), strict=True))

    darker, lighter = sorted(map(luminance, colours))
    return (lighter + 0.05) / (darker + 0.05)


def test_the_page_allows_only_its_own_scripts_and_sets_no_cookie(site):
    response = site.http.get("/")
    policy = dict(
        each.split(" ", 1) for each in response.headers["Content-Security-Policy"].split("; ")
    )
    assert policy["default-src"] == "'none'"
    assert policy["script-src"] == policy["connect-src"] == policy["frame-ancestors"] == "'self'"
    assert "set-cookie" not in response.headers


def test_only_this_releases_assets_may_be_cached_for_good(site):
    page = site.http.get("/")
    script = re.search(r'src="(/chat/\w+/main.js)"', page.text)[1]
    assert "immutable" in site.http.get(script).headers["Cache-Control"]
    assert site.http.get("/chat/older/main.js").headers["Cache-Control"] == "no-store"
    assert site.http.get("/chat/older/missing.js").status_code == 404
    assert site.http.get("/", headers={"If-None-Match": page.headers["ETag"]}).status_code == 304
    assert site.http.get("/", headers={"Accept-Encoding": "identity"}).text == page.text


def test_the_operators_name_is_shown_as_text(settings, clock, data_dir):
    (data_dir / "operator.yaml").write_text("name: Пример <b>&\n", "utf-8")
    with running_site(settings, clock) as site:
        assert "<h1>Пример &lt;b&gt;&amp;</h1>" in site.http.get("/").text


def test_every_sentence_comes_from_the_catalogue_and_every_one_is_used():
    text = "\n".join(SOURCES.values())
    used = set(re.findall(r"""["'](web\.[\w.]+)["']""", text)) | {"web.name"}
    families = tuple(re.findall(r"`(web\.[\w.]+)\$", text))
    known = {key for key in sentences() if key.startswith("web.")}
    assert used <= known
    assert {key for key in known - used if not key.startswith(families)} == set()
    assert [name for name, source in SOURCES.items() if re.search("[а-яА-Я]", source)] == []


@trials(derandomize=True)
@given(st.binary(min_size=3, max_size=3))
@example(b"\xff\xff\xff")
@example(b"\x00\x00\x00")
@example(b"\x77\x77\x77")
@example(b"\xff\xdd\x00")
def test_any_colour_stays_readable_on_every_background(colour):
    found = shades(f"#{colour.hex()}")
    assert contrast(found["brand"], found["on-brand"]) >= 4.5
    day, night = SOURCES["chat.css"].split("prefers-color-scheme: dark")
    for sheet, accent in [(day, found["accent-by-day"]), (night, found["accent-by-night"])]:
        backgrounds = re.findall(r"--(?:page|bar|card|pressed): (#\w+);", sheet)
        assert len(backgrounds) == 4
        assert all(contrast(accent, each.ljust(7, each[-1])) >= 4.5 for each in backgrounds)


def test_origins_are_spelled_as_a_browser_spells_them():
    setting = " https://Example.com:443/, http://localhost:8080 ,https://пример.example,"
    assert read_origins(setting) == [
        "https://example.com",
        "http://localhost:8080",
        "https://xn--e1afmkfd.example",
    ]


@pytest.mark.parametrize(
    "origin",
    [
        "*",
        "example.com",
        "https://*.example.com",
        "https://example.com/chat",
        "https://example.com; script-src *",
        "https://a.example https://b.example",
        "https://example.com:99999",
        f"https://{'a' * 64}.example",
        "ftp://example.com",
    ],
)
def test_anything_but_an_origin_is_refused_by_the_settings_name(origin):
    with pytest.raises(ValueError, match="CARGOBOT_EMBED_ORIGINS"):
        read_origins(origin)
