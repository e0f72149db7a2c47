"""Drawn stand-ins for a driver's photos, each stamped as a sample."""

import io
from importlib.resources import files
from random import Random

from PIL import Image, ImageDraw, ImageFont

_SIZE = (960, 720)


def sample_photo(scene: str, stamp: str, seed: int) -> bytes:
    random, picture = Random(seed), Image.new("RGB", _SIZE, "#bcd6ea")
    draw = ImageDraw.Draw(picture)
    draw.rectangle((0, 430, *_SIZE), "#74787e")
    (_truck if scene == "truck" else _boxes)(draw, random)
    font = ImageFont.truetype(str(files("font_roboto") / "files" / "Roboto-Medium.ttf"), 84)
    draw.text((480, 90), stamp, "#b01e28", font, anchor="mm", stroke_width=4, stroke_fill="white")
    result = io.BytesIO()
    picture.save(result, "JPEG", quality=85)
    return result.getvalue()


def _truck(draw: ImageDraw.ImageDraw, random: Random) -> None:
    x, cab = random.randint(70, 150), random.choice(("#1a5fb4", "#c0392b", "#1f8a5b"))
    draw.rectangle((x, 230, x + 540, 500), "#f1f1ec", "#333", 4)
    draw.rounded_rectangle((x + 550, 300, x + 730, 500), 18, cab, "#333", 4)
    draw.rectangle((x + 620, 325, x + 712, 395), "#dff0fb", "#333", 3)
    for wheel in (x + 50, x + 160, x + 590):
        draw.ellipse((wheel, 465, wheel + 95, 560), "#999", "#222", 24)
    tear = [(x + 200 + 30 * n, random.randint(290, 400)) for n in range(8)]
    draw.line(tear, "#222", 9)
    for left in range(0, _SIZE[0], 160):
        draw.rectangle((left, 640, left + 90, 652), "white")


def _boxes(draw: ImageDraw.ImageDraw, random: Random) -> None:
    for row, count in enumerate((4, 3, 2)):
        for place in range(count):
            x, y = 110 + 95 * row + 190 * place + random.randint(-8, 8), 480 - 145 * row
            dent = random.choice((0, 0, 40))
            corners = [(x, y + dent), (x + 175, y), (x + 175, y + 140), (x, y + 140)]
            draw.polygon(corners, "#8a6a42" if dent else "#c9a066", "#4d3a20", 4)
            draw.rectangle((x + 75, y + dent // 2 + 4, x + 100, y + 70), "#ead9b5")
