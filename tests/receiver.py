"""A webhook receiver on loopback. The Standard Webhooks library verifies every request."""

import threading
from base64 import b64encode
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from standardwebhooks import Webhook, WebhookVerificationError

SECRET = "whsec_" + b64encode(b"a secret that only these tests use").decode()


class Receiver(ThreadingHTTPServer):
    """`answer` gives the status for a payload, or that and headers. It may take its time."""

    def __init__(self, answer=lambda payload: 204):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.answer, self.attempts, self.accepted, self.faults = answer, [], {}, []
        self.secrets = [SECRET]  # Each must verify every message.
        self.url = f"http://127.0.0.1:{self.server_port}/hook?token=hunter2"
        self.settings = {"webhook_url": self.url, "webhook_secret": SECRET, "webhook_timeout": "1"}

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=[0.05], daemon=True).start()
        return self

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()
        assert self.faults == []

    def handle_error(self, request, client_address):
        """A sender that gave up, or was killed."""

    def of(self, key):
        """In order of their first acceptance. That tests share their units is no news."""
        own = [each for each in list(self.accepted.values()) if each["data"]["key"] == key]
        return [each for each in own if each["data"].get("code") != "another_change"]


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        server, length = self.server, int(self.headers["Content-Length"])
        if len(body := self.rfile.read(length)) < length:
            return
        try:
            payload, *_ = [Webhook(s).verify(body, dict(self.headers)) for s in server.secrets]
        except WebhookVerificationError as error:
            server.faults.append(error)
            return
        if not self.path.startswith("/hook"):
            server.faults.append("a redirect was followed")
        server.attempts.append(self.headers["webhook-id"])
        answer = server.answer(payload)
        status, headers = answer if isinstance(answer, tuple) else (answer, {})
        if status < 300:
            server.accepted.setdefault(self.headers["webhook-id"], payload)
        self.send_response(status)
        for name, value in {"Location": "/elsewhere", **headers}.items():
            self.send_header(name, value)
        self.end_headers()

    def log_message(self, *_):
        pass
