"""PostgreSQL, Redis and S3 servers of the tests' own, on loopback."""

import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import uuid
from pathlib import Path

import psycopg
import redis

from tests.support.needs import program
from tests.support.servers import client_for
from tests.support.waiting import eventually


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Postgres:
    def __init__(self, flushes=True):
        """Without `flushes` it is faster, and loses writes only if the machine itself crashes."""
        self._flushes = flushes
        debian = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
        self._bin = program("initdb", also_in=debian).resolve().parent
        self._folder = Path(tempfile.mkdtemp(prefix="cargobot-postgres-"))
        # PostgreSQL refuses to run as root.
        self._user = "postgres" if os.geteuid() == 0 else None
        if self._user:
            shutil.chown(self._folder, self._user)
        self.port = free_port()
        self._run("initdb", "--auth=trust", "--username=test", "--encoding=UTF8", "--no-sync")
        self.start()

    def start(self):
        options = f"-h 127.0.0.1 -p {self.port} -k {self._folder}"
        if not self._flushes:
            options += " -c fsync=off -c full_page_writes=off"
        self._run("pg_ctl", "start", "--wait", "-o", options, "-l", self._folder / "log")

    def stop(self, mode="fast"):
        self._run("pg_ctl", "stop", "--wait", "--mode", mode)

    def close(self):
        self.stop("immediate")
        shutil.rmtree(self._folder)

    def new_database(self):
        name = f"test_{uuid.uuid4().hex}"
        self._execute(f"CREATE DATABASE {name}")
        return self._url(name)

    def drop(self, url):
        self._execute(f"DROP DATABASE {url.rpartition('/')[2]} WITH (FORCE)")

    def from_dump(self, path):
        url = self.new_database()
        command = [self._bin / "psql", "-qX1", "--set", "ON_ERROR_STOP=1", "--file", path, url]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return url

    def _execute(self, statement):
        with psycopg.connect(self._url("postgres"), autocommit=True) as connection:
            connection.execute(statement)

    def _url(self, name):
        return f"postgresql://test@127.0.0.1:{self.port}/{name}"

    def _run(self, name, *arguments):
        command = [self._bin / name, *arguments, "-D", self._folder / "data"]
        subprocess.run(command, check=True, user=self._user, cwd=self._folder, capture_output=True)


class RedisServer:
    def __init__(self):
        self._program = program("redis-server")
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}"
        self.start()

    def start(self):
        command = [self._program, "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self._process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        eventually(lambda: _answers(self.port))

    def stop(self):
        self._process.kill()
        self._process.wait()

    def flush(self):
        with redis.Redis.from_url(self.url) as client:
            client.flushall()


class S3Server:
    """Moto, which takes any keys and keeps objects in memory."""

    def __init__(self):
        self.port = free_port()
        # -P keeps this folder's modules from hiding the libraries'.
        command = [sys.executable, "-P", Path(__file__).with_name("s3_server.py"), str(self.port)]
        sample = {"AWS_ACCESS_KEY_ID": "sample", "AWS_SECRET_ACCESS_KEY": "sample"}
        self._process = subprocess.Popen(
            command,
            env=os.environ | sample | {"AWS_EC2_METADATA_DISABLED": "true"},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        eventually(lambda: _answers(self.port), 120)

    def stop(self):
        self._process.kill()
        self._process.wait()

    def new_bucket(self):
        """Its CARGOBOT_FILES_URL."""
        name = uuid.uuid4().hex
        self._request("PUT", name)
        return f"s3://sample-key:sample-secret@127.0.0.1:{self.port}/{name}/files?tls=off"

    def keys(self, files_url):
        listing = self._request("GET", files_url.split("/")[3])
        return re.findall("<Key>([^<]+)", listing.text)

    def _request(self, method, bucket):
        with client_for(f"http://127.0.0.1:{self.port}") as http:
            return http.request(method, f"/{bucket}", timeout=120).raise_for_status()


def _answers(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
