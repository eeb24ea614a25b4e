"""A slow line between the browser and a server of ours, both on this computer."""

import socket
import time
from contextlib import contextmanager, suppress
from socketserver import BaseRequestHandler, ThreadingTCPServer
from threading import Thread
from types import SimpleNamespace
from urllib.parse import urlsplit


def pass_on(source, target, allowance=lambda: None):
    """An HTTP answer stalls after its `allowance` of bytes, and so does a WebSocket."""
    passed = 0
    with suppress(OSError):
        while piece := source.recv(4096):
            passed = 0 if piece.startswith(b"HTTP/") or not allowance() else passed + len(piece)
            while (most := allowance()) and passed > most:
                time.sleep(0.02)
            target.sendall(piece)
    with suppress(OSError):
        target.shutdown(socket.SHUT_RDWR)


@contextmanager
def slow_line(address):
    """Gives the line, with its own `address`. It is fast while its `allowance` is None."""
    line = SimpleNamespace(allowance=None)

    class Handler(BaseRequestHandler):
        def handle(self):
            with socket.create_connection(("localhost", urlsplit(address).port)) as server:
                Thread(target=pass_on, args=(self.request, server), daemon=True).start()
                pass_on(server, self.request, lambda: line.allowance)

    with ThreadingTCPServer(("127.0.0.1", 0), Handler) as proxy:
        proxy.daemon_threads = True
        line.address = f"http://localhost:{proxy.server_address[1]}/"
        Thread(target=proxy.serve_forever, daemon=True).start()
        try:
            yield line
        finally:
            line.allowance = None
            proxy.shutdown()
