import io
import sys

import pytest
from PIL import Image, ImageDraw, ImageFilter

from bot.media import photos
from bot.media.inspection import inspect, preview
from tests.support import samples


@pytest.fixture
def saved(tmp_path):
    def saved(content):
        (path := tmp_path / "bytes").write_bytes(content)
        return path

    return saved


@pytest.fixture
def look(saved):
    return lambda content: inspect(saved(content), "photo", "0" * 64)


def page(paper, ink, lines, mode="RGB"):
    image = Image.new(mode, (900, 1270), paper)
    for n in range(lines):
        ImageDraw.Draw(image).text((80, 80 + n * 30), "Sample waybill " * 4, ink, font_size=18)
    return image


def against(background):
    image = Image.new("RGB", (1600, 1200), background)
    image.paste(samples.picture(size=(240, 180)), (700, 500))
    return image


def sharp_before_blur():
    image = samples.picture(size=(1600, 1200)).filter(ImageFilter.GaussianBlur(20))
    image.paste(samples.picture(1, (300, 300)), (600, 400))
    return image


@pytest.mark.parametrize(
    "image",
    [
        pytest.param(page("white", "black", 35), id="a page"),
        pytest.param(page("white", "black", 1), id="a page with one line"),
        pytest.param(page("white", "black", 0), id="a blank page"),
        pytest.param(page("black", "white", 1), id="a screenshot in a dark theme"),
        pytest.param(against((6, 6, 10)), id="a lit patch at night"),
        pytest.param(against((200, 210, 230)), id="a plain background"),
        pytest.param(sharp_before_blur(), id="a background out of focus"),
        pytest.param(Image.new("RGB", (1, 1)), id="too small to judge"),
    ],
)
def test_a_usable_photo_is_not_flagged(look, image):
    assert look(samples.encoded(image)).flaw is None


def test_black_ink_on_nothing_is_not_dark(look):
    assert look(samples.encoded(page((0, 0, 0, 0), "black", 20, "RGBA"), "PNG")).flaw is None


def test_dark_blurred_and_shaken_photos_are_flagged(look):
    shaken = samples.picture().filter(ImageFilter.BoxBlur((0, 15)))
    assert look(samples.dark_jpeg()).flaw == "dark"
    assert look(samples.blurred_jpeg()).flaw == "blurred"
    assert look(samples.encoded(shaken)).flaw == "blurred"


@pytest.mark.parametrize(
    ("tags", "taken_at"),
    [
        ({}, "2026-03-11T14:30:05+05:00"),
        ({"offset": None}, "2026-03-11T14:30:05"),
        ({"offset": "   :  "}, "2026-03-11T14:30:05"),
        ({"taken": "0000:00:00 00:00:00"}, None),
        ({"taken": "1970:01:01 00:00:00"}, None),
        ({"taken": "2026:03:11"}, None),
        ({"taken": None}, None),
    ],
)
def test_the_time_comes_from_exif(look, tags, taken_at):
    found = look(samples.jpeg_with_exif(**tags))
    assert (found.taken_at and found.taken_at.isoformat(), found.flaw) == (taken_at, None)


@pytest.mark.parametrize(
    ("written", "read"),
    [((54.7351, 55.9587),) * 2, ((-33.9, -70.6),) * 2, ((0, 0), None), ((95, 10), None)],
)
def test_the_place_comes_from_exif(look, written, read):
    assert look(samples.jpeg_with_exif(place=written)).taken_place == read


def test_bad_exif_does_not_spoil_a_photo(look):
    found = look(samples.encoded(samples.picture(), exif=samples.exif()[:40]))
    assert (found.flaw, found.taken_at) == (None, None)


def test_heic_is_read_and_previewed(look, saved):
    found = look(samples.heic())
    assert (found.kind, found.flaw, found.taken_place) == ("photo", None, (54.7351, 55.9587))
    assert Image.open(io.BytesIO(preview(saved(samples.heic()), 100))).size == (100, 75)


def test_heic_without_its_decoder_is_not_broken(saved, monkeypatch):
    path = saved(samples.heic())
    monkeypatch.setitem(sys.modules, "pillow_heif", None)
    assert photos.examine(path, "image/heic") == (None, None, None)


def test_past_the_pixel_limit_a_photo_is_kept_unseen(look, saved):
    black = samples.encoded(Image.new("1", (10_000, 10_000)), "PNG")
    assert (look(black).kind, look(black).flaw) == ("photo", None)
    assert preview(saved(black), 100) is None


def test_a_jpeg_of_200_megapixels_is_looked_at(look):
    assert look(samples.encoded(Image.new("L", (16_320, 12_240), 5))).flaw == "dark"


def test_a_preview_is_upright_and_tells_no_place(saved):
    small = Image.open(io.BytesIO(preview(saved(samples.jpeg_with_exif(orientation=6)), 200)))
    assert (small.format, small.size, dict(small.getexif())) == ("JPEG", (150, 200), {})


def test_only_a_whole_photo_has_a_preview(saved, tmp_path):
    assert preview(saved(samples.pdf()), 200) is None
    assert preview(saved(samples.jpeg()[:2000]), 200) is None
    assert preview(tmp_path / "gone", 200) is None
