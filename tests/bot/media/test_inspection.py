import io
import struct
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.media import archives, subprocess_call
from bot.media.inspection import inspect
from bot.media.names import clean_name
from bot.media.sniffing import SIGNATURE, UNKNOWN, XML
from bot.media.zones import zone_at
from tests.support import samples

DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
ODT = "application/vnd.oasis.opendocument.text"


@pytest.fixture(scope="module")
def look(tmp_path_factory):
    def look(content, name="file"):
        path = tmp_path_factory.mktemp("upload") / "bytes"
        path.write_bytes(content)
        return inspect(path, name, "0" * 64)

    return look


def compound(stream):
    """A header, an allocation table, a directory and two sectors of content."""
    header = bytearray(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1".ljust(76, b"\0").ljust(512, b"\xff"))
    header[30], header[48], header[76:80] = 9, 1, bytes(4)
    table = struct.pack("<4i", -3, -2, 3, -2).ljust(512, b"\xff")
    directory = (bytes(128) + stream.encode("utf-16-le")).ljust(512, b"\0")
    return bytes(header) + table + directory + bytes(1024)


TYPES = {
    "jpeg": (samples.jpeg(), "image/jpeg", "photo"),
    "png": (samples.png(), "image/png", "photo"),
    "webp": (samples.encoded(samples.picture(), "WEBP"), "image/webp", "photo"),
    "mp4": (samples.video(), "video/mp4", "video"),
    "mov": (samples.video(brand=b"qt  "), "video/quicktime", "video"),
    "m4a": (samples.video(brand=b"M4A "), "audio/mp4", "voice"),
    "opus": (samples.voice(), "audio/ogg", "voice"),
    "mp3": (b"ID3\3" + bytes(100), "audio/mpeg", "voice"),
    "pdf": (samples.pdf(), "application/pdf", "document"),
    "locked pdf": (samples.pdf(password="sample"), "application/pdf", "document"),
    "zip": (samples.zipped(), "application/zip", "document"),
    "docx": (samples.zipped({"word/document.xml": "<a/>"}), DOCX, "document"),
    "odt": (samples.zipped({"mimetype": ODT}), ODT, "document"),
    "zip that names a type": (samples.zipped({"mimetype": "text/html"}), archives.ZIP, "document"),
    "doc": (compound("WordDocument"), "application/msword", "document"),
    "xls": (compound("Workbook"), "application/vnd.ms-excel", "document"),
    "locked docx": (compound("EncryptedPackage"), archives.OLD_OFFICE, "document"),
    **{
        f"xml in {encoding}": (samples.xml(encoding), XML, "document")
        for encoding in ("windows-1251", "koi8-r", "utf-8-sig", "utf-16", "utf-16-be", "utf-32")
    },
    "xml with no declaration": ("<Файл/>".encode("cp1251"), XML, "document"),
    "der": (samples.signature(), SIGNATURE, "document"),
    "pem": (samples.signature(armoured=True), SIGNATURE, "document"),
    "base64": (samples.signature(armoured=True).split(b"\n", 1)[1], SIGNATURE, "document"),
    "html": (b"<!DOCTYPE html><html><body>Hi</body></html>", UNKNOWN, "other"),
    "svg": (b'<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg"/>', UNKNOWN, "other"),
    "text": (b"BMW X5, 2 pieces, to be delivered", UNKNOWN, "other"),
    "wide text": ("Груз".encode("utf-16"), UNKNOWN, "other"),
    "empty": (b"", UNKNOWN, "other"),
}


@pytest.mark.parametrize("case", TYPES)
def test_the_type_comes_from_the_bytes(look, case):
    content, media_type, kind = TYPES[case]
    found = look(content, "file.txt")
    assert (found.media_type, found.kind, found.flaw) == (media_type, kind, None)
    assert found.size == len(content)


@pytest.mark.parametrize("case", ["jpeg", "png", "webp", "pdf", "zip", "docx", "doc"])
def test_a_file_cut_short_is_broken(look, case):
    content = TYPES[case][0]
    assert look(content[: len(content) * 3 // 4]).flaw == "broken"


def test_damage_inside_is_found(look):
    archive = bytearray(samples.zipped())
    archive[60] ^= 0xFF
    assert look(archive).flaw == "broken"
    assert look(b"%PDF-1.4\nnothing\n%%EOF").flaw == "broken"


@pytest.mark.parametrize(
    ("content", "name", "flaw"),
    [
        (b"<html>404</html>", "act.PDF", "broken"),
        (bytes(500), "photo.jpg", "broken"),
        (samples.voice(), "photo.jpg", "broken"),
        (samples.xml(), "act.pdf", "broken"),
        (samples.zipped(), "act.docx", "broken"),
        (samples.png(), "photo.jpg", None),
        (samples.jpeg(), "scan.pdf", None),
        (samples.video(), "voice.m4a", None),
        (samples.xlsx(), "list.xlsx", None),
        (compound("EncryptedPackage"), "list.xlsx", None),
        (b"<html><table></table></html>", "export.xls", None),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else None,
)
def test_a_false_name_is_a_flaw_unless_the_file_is_of_use_anyway(look, content, name, flaw):
    assert look(content, name).flaw == flaw


def test_an_archive_is_not_expanded_past_the_limit(look, monkeypatch):
    archive = bytearray(samples.zipped({"zeros": bytes(3_000_000)}))
    archive[archive.index(b"PK\1\2") + 16] ^= 0xFF  # The checksum, which is met at the very end.
    assert look(archive).flaw == "broken"
    monkeypatch.setattr(archives, "MOST_EXPANDED", 1_000_000)
    assert look(archive).flaw is None


def test_an_archive_with_a_huge_list_of_members_is_kept_unread(look):
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as archive:
        for name in ("word/document.xml", *(f"{n:0>250}" for n in range(4000))):
            archive.writestr(name, "")
    found = look(result.getvalue())
    assert (found.media_type, found.flaw) == (archives.ZIP, None)


def test_a_failure_of_ours_is_not_the_files_flaw(look, monkeypatch, tmp_path):
    monkeypatch.setattr(subprocess_call, "_SECONDS", 0)
    found = look(samples.pdf())
    assert (found.media_type, found.flaw) == ("application/pdf", None)
    assert inspect(tmp_path / "gone", "a.jpg", "0").kind == "other"


def test_files_may_be_inspected_at_once(tmp_path):
    paths = [tmp_path / str(n) for n in range(4)]
    for n, path in enumerate(paths):
        path.write_bytes(samples.pdf()[: 600 if n % 2 else None])
    with ThreadPoolExecutor(4) as pool:
        flaws = list(pool.map(lambda path: inspect(path, "a", "0").flaw, paths))
    assert flaws == [None, "broken"] * 2


@pytest.mark.parametrize(
    ("given_name", "kept"),
    [
        ("Акт №5.pdf", "Акт №5.pdf"),
        ("../../docs/act.pdf", "act.pdf"),
        ("C:\\Фото\\кузов.jpg", "кузов.jpg"),
        ("act\u202efdp.exe", "actfdp.exe"),
        ("a\r\nb\0.txt", "a b.txt"),
        ("и\u0306.jpg", "й.jpg"),
        ("", "файл"),
        ("..", "файл"),
        ("я" * 300 + ".xml.sig", "я" * 247 + ".xml.sig"),
        ("я" * 300, "я" * 255),
    ],
    ids=range(10),
)
def test_names_are_cleaned(given_name, kept):
    assert clean_name(given_name) == kept


@settings(derandomize=True)
@given(st.text(), st.integers(1, 40))
def test_a_clean_name_is_short_and_stays_as_it_is(text, times):
    name = clean_name(text * times)
    assert 0 < len(name) <= 255
    assert clean_name(name) == name
    assert set(name).isdisjoint("/\\\0\n\r")


@pytest.mark.parametrize(
    ("point", "zone"),
    [
        ((43.12, 131.89), "Asia/Vladivostok"),
        ((54.73, 55.96), "Asia/Yekaterinburg"),
        ((91, 0), None),
        ((float("nan"), 0), None),
    ],
)
def test_a_point_has_its_zone(point, zone):
    assert zone_at(*point) == zone
