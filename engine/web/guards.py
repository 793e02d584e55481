"""What every request passes through first.

There is no login, so the danger is another site open in the same browser. It can send requests here, which the
Origin header gives away, or point its own name at this machine, which the Host header gives away.
"""

import re
from collections.abc import Collection

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from .limits import Limits, megabytes

LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")
_HOST = re.compile(r"(?:\[(?P<address>[0-9a-f:.]+)\]|(?P<name>[a-z0-9._-]+))(?::[0-9]{1,5})?")
_HEADERS = {
    # Style attributes are allowed because the tables shared with the memorandum set their widths in them.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "style-src-attr 'unsafe-inline'; font-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; "
    "base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    """`uploads` are the paths that take files; every other path has the smaller limit."""

    def __init__(self, app: ASGIApp, names: Collection[str], limits: Limits, uploads: Collection[str]) -> None:
        self.app = app
        self.names = {name.lower() for name in (*LOOPBACK_NAMES, *names)}
        self.limits = limits
        self.uploads = uploads

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        limit = self.limits.upload if scope["path"] in self.uploads else self.limits.request
        if refusal := self.refusal(scope, limit):
            response = JSONResponse({"error": refusal.detail, "problems": []}, refusal.status_code)
            await response(scope, receive, send_with_headers)
        else:
            await self.app(scope, _limited(receive, limit), send_with_headers)

    def refusal(self, scope: Scope, limit: int) -> HTTPException | None:
        headers = Headers(scope=scope)
        host = ",".join(headers.getlist("host")).lower()
        found = _HOST.fullmatch(host)
        arrived_at = (scope.get("server") or ("",))[0]
        if not found or (found["address"] or found["name"]) not in {*self.names, arrived_at}:
            return HTTPException(403, "The Host header does not name this server. Use the address that it printed.")
        if any(origin.lower() != f"http://{host}" for origin in headers.getlist("origin")):
            return HTTPException(403, "The Origin header names another site, and other sites may not use this one.")
        length = headers.get("content-length", "")
        return _too_large(limit) if length.isdecimal() and (len(length) > 20 or int(length) > limit) else None


def _too_large(limit: int) -> HTTPException:
    advice = "Send less at a time, or use the command line."
    return HTTPException(413, f"That is larger than the limit of {megabytes(limit)}. {advice}")


def _limited(receive: Receive, limit: int) -> Receive:
    """Counts the body as it arrives, since a chunked request declares no length."""
    received = 0

    async def counted() -> Message:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        if received > limit:
            raise _too_large(limit)
        return message

    return counted
