"""What keeps a local server local."""

import re
from collections.abc import Collection

from fastapi import HTTPException, Request
from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK = ("localhost", "127.0.0.1", "[::1]")
UPLOAD_BYTES, SERVICE_BYTES = 10_000_000, 200_000
PROJECT_BYTES, RECORD_BYTES = 50_000_000, 200_000_000
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


class Guard:
    """Refuses a foreign Host, which is how DNS rebinding shows, and a POST from another site's page."""

    def __init__(self, app: ASGIApp, hosts: Collection[str]) -> None:
        self.app, self.hosts = app, {host.lower() for host in hosts}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        answer = self.app
        if scope["type"] == "http":
            headers = Headers(scope=scope)
            host = headers.get("host", "").lower()
            if re.sub(r":\d+$", "", host) not in self.hosts:
                answer = PlainTextResponse("This Host is not served; use the address that 'serve' printed.", 400)
            elif scope["method"] == "POST" and headers.get("origin", f"//{host}").lower().partition("//")[2] != host:
                answer = PlainTextResponse("Requests from other sites are refused.", 403)
        await answer(scope, receive, send_guarded)


async def capped_body(request: Request, most: int) -> bytes:
    """The body, held in memory only; refused as soon as it is known to be too large."""
    too_large = HTTPException(413, f"This is over the limit of {most:,} bytes; use the command line, or split it.")
    declared = request.headers.get("content-length", "0")
    if not declared.isdigit() or len(declared) > 15 or int(declared) > most:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > most:
            raise too_large
    return bytes(body)
