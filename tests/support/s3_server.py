"""Moto on a loopback port, one request at a time: it answers 500 to writes of one key at once."""

import sys
import threading

from moto.server import DomainDispatcherApplication, create_backend_app
from werkzeug.serving import run_simple

_moto = DomainDispatcherApplication(create_backend_app)
_turn = threading.Lock()


def _application(environ, start_response):
    with _turn:
        return _moto(environ, start_response)


if __name__ == "__main__":
    run_simple("127.0.0.1", int(sys.argv[1]), _application, threaded=True)
