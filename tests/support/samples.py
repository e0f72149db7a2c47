"""Sample files of the kinds that clients send, made on the spot."""

import base64
import io
import random
import zipfile

from PIL import Image, ImageDraw, ImageFilter
from PIL.ExifTags import GPS, IFD, Base


def picture(seed=0, size=(800, 600)):
    """Boxes on a light floor: sharp, well lit, and different for each seed."""
    chance, (width, height) = random.Random(seed), size
    image = Image.new("RGB", size, (190, 185, 175))
    draw = ImageDraw.Draw(image)
    for _ in range(30):
        x, y = chance.randrange(width), chance.randrange(height)
        colour = tuple(chance.randrange(40, 250) for _ in range(3))
        draw.rectangle((x, y, x + width // 6, y + height // 6), colour, "black", 2)
    return image


def encoded(image, format="JPEG", **options):  # noqa: A002
    result = io.BytesIO()
    image.save(result, format, **options)
    return result.getvalue()


def jpeg(seed=0, size=(800, 600)):
    return encoded(picture(seed, size))


def png(seed=0):
    return encoded(picture(seed), "PNG")


def dark_jpeg(seed=0):
    return encoded(picture(seed).point(lambda level: level // 10))


def blurred_jpeg(seed=0):
    return encoded(picture(seed).filter(ImageFilter.GaussianBlur(8)))


def exif(taken="2026:03:11 14:30:05", offset="+05:00", place=(54.7351, 55.9587), orientation=1):
    tags = Image.Exif()
    tags[Base.Orientation] = orientation
    times = {Base.DateTimeOriginal: taken, Base.OffsetTimeOriginal: offset}
    tags[IFD.Exif] = {tag: value for tag, value in times.items() if value}
    if place:
        latitude, longitude = place
        tags[IFD.GPSInfo] = {
            GPS.GPSLatitudeRef: "S" if latitude < 0 else "N",
            GPS.GPSLatitude: _sexagesimal(latitude),
            GPS.GPSLongitudeRef: "W" if longitude < 0 else "E",
            GPS.GPSLongitude: _sexagesimal(longitude),
        }
    return tags.tobytes()


def _sexagesimal(degrees):
    minutes, seconds = divmod(abs(degrees) * 3600, 60)
    return (*divmod(minutes, 60), round(seconds, 4))


def jpeg_with_exif(seed=0, **tags):
    return encoded(picture(seed), exif=exif(**tags))


def heic(seed=0, **tags):
    import pillow_heif

    result = io.BytesIO()
    pillow_heif.from_pillow(picture(seed, (320, 240))).save(result, exif=exif(**tags))
    return result.getvalue()


def pdf(text="Sample", password=None):
    from reportlab.pdfgen.canvas import Canvas

    canvas = Canvas(io.BytesIO(), encrypt=password, invariant=True)
    canvas.drawString(72, 720, text)
    return canvas.getpdfdata()


def xml(encoding="windows-1251"):
    text = f'<?xml version="1.0" encoding="{encoding}"?>\n<Файл ИдФайл="образец"><Документ/></Файл>'
    return text.encode(encoding)


def signature(armoured=False):
    """The opening of a detached signature; it signs nothing."""
    der = bytes.fromhex("3082010006092a864886f70d010702") + bytes(245)
    if not armoured:
        return der
    return b"-----BEGIN CMS-----\n" + base64.encodebytes(der) + b"-----END CMS-----\n"


def zipped(members=None):
    """An electronic waybill with its signature, unless other members are given."""
    members = members or {"waybill.xml": xml(), "waybill.xml.sig": signature()}
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return result.getvalue()


def xlsx():
    from openpyxl import Workbook

    book, result = Workbook(), io.BytesIO()
    book.active.append(["Sample", 1])
    book.save(result)
    return result.getvalue()


def voice(seed=0):
    """The opening of an Ogg Opus stream."""
    return b"OggS\0\2" + bytes(20) + b"\1\x13OpusHead" + random.Random(seed).randbytes(200)


def video(seed=0, brand=b"isom"):
    """The opening of an MP4 file."""
    return b"\0\0\0\x14ftyp" + brand + bytes(4) + brand + random.Random(seed).randbytes(200)
