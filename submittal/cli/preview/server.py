"""One page, and a stream that tells when it has changed. Nothing is served from the disk."""

import secrets
import socket
import socketserver
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from typing import Any

from submittal.cli.preview.page import content_policy
from submittal.errors import refusal

_LOOPBACK = "127.0.0.1"
# A closed tab is noticed only on writing to it.
_HEARTBEAT_SECONDS = 15


class Server(socketserver.ThreadingTCPServer):
    daemon_threads = True
    # On Windows the same option would let two programs share the port.
    allow_reuse_address = sys.platform != "win32"

    def __init__(self, html: str, port: int) -> None:
        super().__init__((_LOOPBACK, port), _Handler)
        port = self.server_address[1]
        self.address = f"http://{_LOOPBACK}:{port}/"
        names = (_LOOPBACK, "localhost")
        self.hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())
        self._changed = threading.Condition()
        self.publish(html)

    def publish(self, html: str) -> None:
        with self._changed:
            self.page, self._edition = html.encode(errors="replace"), secrets.token_hex(8)
            self._changed.notify_all()

    def edition_after(self, seen: str | None) -> str:
        """Waits for a page other than the one seen, or for the next heartbeat."""
        with self._changed:
            self._changed.wait_for(lambda: self._edition != seen, _HEARTBEAT_SECONDS)
            return self._edition


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 60

    def handle(self) -> None:
        with suppress(ConnectionError, socket.timeout):
            super().handle()

    def do_GET(self) -> None:
        # Another site can point a name of its own at this machine, and could then read the page.
        hosts = self.headers.get_all("Host") or []
        if len(hosts) != 1 or hosts[0].lower() not in self.server.hosts:
            self.send_error(HTTPStatus.FORBIDDEN, explain=f"The preview is at {self.server.address}")
        elif self.path == "/":
            page = self.server.page
            self._start("text/html; charset=utf-8", {"Content-Length": str(len(page))})
            self.wfile.write(page)
        elif self.path == "/changes":
            self._start("text/event-stream", {})
            self._stream()
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def _start(self, media: str, more: dict[str, str]) -> None:
        self.send_response(HTTPStatus.OK)
        headers = {
            "Content-Type": media,
            "Content-Security-Policy": content_policy(),
            "Cross-Origin-Resource-Policy": "same-origin",
            "X-Content-Type-Options": "nosniff",
            "Cache-Control": "no-store",
        }
        for name, value in (headers | more).items():
            self.send_header(name, value)
        self.end_headers()

    def _stream(self) -> None:
        seen = None
        while True:
            edition = self.server.edition_after(seen)
            self.wfile.write(b":\n\n" if edition == seen else f"retry: 1000\ndata: {edition}\n\n".encode())
            seen = edition

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for verdicts."""


@contextmanager
def serving(html: str, port: int) -> Iterator[Server]:
    try:
        server = Server(html, port)
    except OSError as error:
        message = f"Cannot use port {port}: {error.strerror}."
        raise refusal(message, "Choose another, or leave --port out.") from None
    with server:
        threading.Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
