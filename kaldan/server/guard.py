"""What every request passes before a route sees it: Host, Origin and size."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kaldan.limits import MEGABYTE
from kaldan.server.access import Access
from kaldan.server.replies import error

BODY_BYTES = 2 * MEGABYTE
FILE_BYTES = 20 * MEGABYTE
FILE_ROUTE = "/translate_file"

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
        "require-trusted-types-for 'script'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app, self._access = app, access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def secured(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        if refusal := self._refusal(scope["path"], headers):
            return await error(403, refusal)(scope, receive, secured)
        most = FILE_BYTES if scope["path"] == FILE_ROUTE else BODY_BYTES
        declared = headers.get("content-length", "")
        too_long = declared.isdecimal() and float(declared) > most
        waiting = None if too_long else await _body(receive, most)
        if waiting is None:
            limit = f"Invalid request: the body exceeds the limit of {most // MEGABYTE} MB"
            return await error(413, limit)(scope, receive, secured)
        unread = [waiting]

        async def replayed() -> Message:
            return unread.pop() if unread else await receive()

        if waiting["type"] == "http.request":
            await self._app(scope, replayed, secured)

    def _refusal(self, path: str, headers: Headers) -> str:
        host = headers.get("host", "")
        if not self._access.answers_to(host):
            return "Unknown Host header: start the server with --allow-host to add a name"
        origin = headers.get("origin")
        foreign = origin is not None and origin not in (f"http://{host}", f"https://{host}")
        # A browser sends no Origin with a plain GET. Another site may only link to the page.
        linked = headers.get("sec-fetch-site") in ("cross-site", "same-site") and path != "/"
        return "Requests from other sites are not allowed" if foreign or linked else ""


async def _body(receive: Receive, most: int) -> Message | None:
    """The whole body as one message, or None as soon as it has more than `most` bytes."""
    body = bytearray()
    while True:
        message = await receive()
        if message["type"] != "http.request":
            return message
        body += message.get("body", b"")
        if len(body) > most:
            return None
        if not message.get("more_body"):
            return {"type": "http.request", "body": bytes(body)}
