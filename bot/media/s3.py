"""Files in S3-compatible storage. Only the URL's keys are used, never the machine's own."""

import re
import tempfile
from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from functools import partial
from hashlib import file_digest, md5
from pathlib import Path
from urllib.parse import parse_qsl, unquote, urlsplit

import urllib3
from minio import Minio
from minio.error import MinioException, S3Error

from bot.media.store import StoreFailed
from bot.settings import BadUrl

_FORM = "s3://KEY:SECRET@HOST[:PORT]/BUCKET[/PREFIX][?region=NAME&tls=off], percent-encoded"
_TIMEOUT = urllib3.Timeout(connect=3, read=20)
_RETRIES = urllib3.Retry(total=1, status_forcelist=(500, 502, 503, 504), redirect=False)
_CONNECTIONS = 32
_SIGNED_FOR = timedelta(minutes=15)
_CHUNK = 2**18


class S3Store:
    def __init__(self, address: str) -> None:
        self._http = urllib3.PoolManager(timeout=_TIMEOUT, retries=_RETRIES, maxsize=_CONNECTIONS)
        try:
            url = urlsplit(address)
            options = dict(parse_qsl(url.query, keep_blank_values=True))
            region, tls = options.pop("region", "us-east-1"), options.pop("tls", "on")
            self._bucket, _, self._prefix = unquote(url.path).strip("/").partition("/")
            is_whole = url.username and url.password and url.hostname and self._bucket and region
            if not is_whole or options or tls not in ("on", "off") or "@" in url.path:
                raise ValueError
            self._client = Minio(
                url.netloc.rpartition("@")[2],
                access_key=unquote(url.username or ""),
                secret_key=unquote(url.password or ""),
                secure=tls == "on",
                region=region,
                http_client=self._http,
            )
        except ValueError:
            raise BadUrl(f"CARGOBOT_FILES_URL must read {_FORM}") from None

    def put(self, source: Path, sha256: str) -> None:
        """One streamed request. The client's own upload would hold whole parts in memory."""
        with _failures(), source.open("rb") as body:
            checksum = file_digest(body, partial(md5, usedforsecurity=False)).digest()
            headers = {
                "Content-MD5": b64encode(checksum).decode(),
                "Content-Length": str(source.stat().st_size),
            }
            body.seek(0)
            url = self._client.presigned_put_object(self._bucket, self._key(sha256), _SIGNED_FOR)
            answer = self._http.request("PUT", url, body=body, headers=headers, redirect=False)
        if answer.status != 200:
            code = re.search(rb"<Code>(\w+)", answer.data)
            raise StoreFailed(f"S3 answers {code[1].decode() if code else answer.status}")

    @contextmanager
    def local_copy(self, sha256: str) -> Iterator[Path]:
        with _failures():
            folder = tempfile.TemporaryDirectory(prefix="cargobot-")
        with folder:
            path = Path(folder.name, sha256)
            with (
                _failures(),
                path.open("wb") as copy,
                self._client.get_object(self._bucket, self._key(sha256)) as response,
            ):
                copy.writelines(response.stream(_CHUNK))
            yield path

    def delete(self, sha256: str) -> None:
        with _failures():
            self._client.remove_object(self._bucket, self._key(sha256))

    def check(self) -> str:
        with _failures():
            if not self._client.bucket_exists(self._bucket):
                raise StoreFailed(f"there is no bucket {self._bucket}")
        return f"S3 bucket {self._bucket}"

    def close(self) -> None:
        for key in self._http.pools.keys():  # noqa: SIM118 - it refuses plain iteration
            self._http.pools[key].close()

    def _key(self, sha256: str) -> str:
        return f"{self._prefix}/{sha256[:2]}/{sha256}".lstrip("/")


@contextmanager
def _failures() -> Iterator[None]:
    """The client's own texts can quote the request, with its key."""
    try:
        yield
    except S3Error as error:
        raise StoreFailed(f"S3 answers {error.code}") from None
    except (MinioException, urllib3.exceptions.HTTPError, OSError, ValueError) as error:
        cause = getattr(error, "reason", None) or error
        raise StoreFailed(f"S3 cannot be used: {type(cause).__name__}") from None
