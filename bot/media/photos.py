"""Look into a photo: when and where it was taken, and whether anything can be made out.

Large photos are opened by `call_in_subprocess`, so this file imports nothing of the project.
"""

import io
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import Any, Literal

from PIL import Image, ImageChops, ImageOps, JpegImagePlugin
from PIL.ExifTags import GPS, IFD, Base

Flaw = Literal["dark", "blurred", "broken"]
Place = tuple[float, float]

# Pixels decoded at once. A plain JPEG is decoded at an eighth of each side if need be.
MOST_PIXELS = 64_000_000
_MOST_PIXELS_IN_PROCESS = 1_500_000
_MOST_BYTES_IN_PROCESS = 10_000_000
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP", "TIFF", "AVIF", "HEIF")
_SIDE = 640
_SMALLEST_JUDGED = 64
# The brightest pixels and the sharpest edges decide, so a plain or black background is no fault.
_TELLING_SHARE = 0.001
_DARK_BELOW = 48
_EDGE_REACH = 12
_FAINTEST_EDGE = 24
# Sharp camera photos measure under 3 pixels at `_SIDE`, and plainly blurred ones over 5.
_WIDEST_SHARP_EDGE = 4.5
_FIRST_YEAR = 1990
_TIME_LENGTH = len("2026:03:11 14:30:05")

# Pillow warns of odd EXIF, which is common and harmless.
warnings.filterwarnings("ignore", category=UserWarning, module=r"PIL\.")


class _CannotLook(Exception):
    """The photo may be whole, but it is too large or there is no decoder for it."""


def is_light(path: Path, side: int = _SIDE) -> bool:
    """Whether it is a JPEG that takes only a few megabytes to decode."""
    try:
        # Opening a JPEG reads all its metadata, which may be most of the file.
        if path.stat().st_size > _MOST_BYTES_IN_PROCESS:
            return False
        with JpegImagePlugin.JpegImageFile(path) as image:
            return _pixels_to_decode(image, side) <= _MOST_PIXELS_IN_PROCESS
    except Exception:
        return False


def examine(path: Path, media_type: str) -> tuple[Flaw | None, datetime | None, Place | None]:
    taken_at = place = None
    try:
        with _opened(path, media_type) as image:
            taken_at, place = _exif_facts(image)
            return _flaw(_upright(image, _SIDE).convert("L")), taken_at, place
    except (_CannotLook, MemoryError):
        return None, taken_at, place
    except Exception:  # Decoders raise every kind of error.
        return "broken", taken_at, place


def thumbnail(path: Path, media_type: str, side: int) -> bytes | None:
    try:
        with _opened(path, media_type) as image:
            small, result = _upright(image, side), io.BytesIO()
            small.info.clear()
            small.save(result, "JPEG", quality=82)
    except Exception:
        return None
    return result.getvalue()


@contextmanager
def _opened(path: Path, media_type: str) -> Iterator[Image.Image]:
    if media_type == "image/jpeg":
        # Image.open would refuse a 200-megapixel photo before draft mode could shrink it.
        with JpegImagePlugin.JpegImageFile(path) as jpeg:
            yield jpeg
        return
    if media_type == "image/heic":
        try:
            from pillow_heif import register_heif_opener
        except ImportError as error:
            raise _CannotLook from error
        register_heif_opener()
    Image.init()
    try:
        with Image.open(path, formats=[each for each in _FORMATS if each in Image.OPEN]) as image:
            yield image
    except Image.DecompressionBombError as error:
        raise _CannotLook from error


def _pixels_to_decode(image: Image.Image, side: int) -> int:
    """It also puts a JPEG in draft mode. A progressive one is held whole even so."""
    width, height = image.size
    scale = min(1, side / max(width, height))
    image.draft(None, (max(1, int(width * scale)), max(1, int(height * scale))))
    return width * height if image.info.get("progressive") else image.width * image.height


def _upright(image: Image.Image, side: int) -> Image.Image:
    if _pixels_to_decode(image, side) > MOST_PIXELS:
        raise _CannotLook
    image.load()
    if image.mode.startswith("I;16"):
        image = image.convert("I").point(lambda level: level / 256).convert("L")
    elif image.mode not in ("RGB", "RGBA", "L"):
        image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((side, side), Image.Resampling.HAMMING)
    with suppress(Exception):  # Bad EXIF does not spoil the picture.
        image = ImageOps.exif_transpose(image)
    paper = Image.new("RGB", image.size, "white")
    paper.paste(image, mask=image if image.mode == "RGBA" else None)
    return paper


def _flaw(grey: Image.Image) -> Flaw | None:
    if min(grey.size) < _SMALLEST_JUDGED:
        return None
    if _top_level(grey) < _DARK_BELOW:
        return "dark"
    # A shaken camera smears one direction only, so the wider of the two counts.
    width = max(_edge_width(grey), _edge_width(grey.transpose(Image.Transpose.TRANSPOSE)))
    return "blurred" if width > _WIDEST_SHARP_EDGE else None


def _edge_width(grey: Image.Image) -> float:
    """How many pixels the sharpest edges take to rise, left to right. Zero if there are none."""

    def rise(reach: int) -> int:
        left = grey.crop((0, 0, grey.width - reach, grey.height))
        right = grey.crop((reach, 0, grey.width, grey.height))
        return _top_level(ImageChops.difference(left, right), share=_TELLING_SHARE * reach / 4)

    whole = rise(_EDGE_REACH)
    return whole / max(rise(1), 1) if whole >= _FAINTEST_EDGE else 0


def _top_level(grey: Image.Image, share: float = _TELLING_SHARE) -> int:
    """The level that this share of the pixels reaches."""
    left = grey.width * grey.height * share
    for level, count in reversed(list(enumerate(grey.histogram()))):
        left -= count
        if left <= 0:
            return level
    return 0


def _exif_facts(image: Image.Image) -> tuple[datetime | None, Place | None]:
    # Asking a PNG for EXIF that is not in its header would decode it, whatever its size.
    if image.format == "PNG" and "exif" not in image.info:
        return None, None
    taken_at = place = None
    with suppress(Exception):
        taken_at = _taken_at(image.getexif().get_ifd(IFD.Exif))
    with suppress(Exception):
        place = _place(image.getexif().get_ifd(IFD.GPSInfo))
    return taken_at, place


def _taken_at(tags: Mapping[int, Any]) -> datetime | None:
    """The plain DateTime tag is not read: editors set it to the time of saving."""
    for time_tag, offset_tag in (
        (Base.DateTimeOriginal, Base.OffsetTimeOriginal),
        (Base.DateTimeDigitized, Base.OffsetTimeDigitized),
    ):
        written = str(tags.get(time_tag, ""))[:_TIME_LENGTH].replace(":", "-", 2)
        if len(written) < _TIME_LENGTH:
            continue
        for offset in (str(tags.get(offset_tag, "")).strip("\0 "), ""):
            with suppress(ValueError):
                moment = datetime.fromisoformat(written + offset)
                return moment if moment.year >= _FIRST_YEAR else None
    return None


def _place(tags: Mapping[int, Any]) -> Place | None:
    def degrees(value: int, side: int, negative: str) -> float:
        size = sum(float(part) / 60**n for n, part in enumerate(tags[value]))
        return round(-size if str(tags.get(side, "")).startswith(negative) else size, 6)

    latitude = degrees(GPS.GPSLatitude, GPS.GPSLatitudeRef, "S")
    longitude = degrees(GPS.GPSLongitude, GPS.GPSLongitudeRef, "W")
    # Phones with no fix write zeros.
    is_real = abs(latitude) <= 90 and abs(longitude) <= 180 and (latitude or longitude)
    return (latitude, longitude) if is_real else None
