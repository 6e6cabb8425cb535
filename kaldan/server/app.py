"""The routes, put together behind the guard."""

import logging
from collections.abc import Awaitable, Callable

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from kaldan.errors import KaldanError, reported
from kaldan.server import libretranslate, page, sentences, stored
from kaldan.server.guard import Guard
from kaldan.server.replies import error
from kaldan.server.service import Service

log = logging.getLogger("kaldan")


def application(service: Service) -> FastAPI:
    app = FastAPI(openapi_url=None, redirect_slashes=False)
    app.state.service = service
    for routes in (page, libretranslate, sentences, stored):
        app.include_router(routes.router)
    app.add_exception_handler(HTTPException, _refused)
    app.add_exception_handler(RequestValidationError, _refused)
    app.middleware("http")(_reporting)
    app.add_middleware(Guard, access=service.access)
    return app


def _refused(request: Request, refusal: Exception) -> Response:
    if isinstance(refusal, HTTPException):
        reply = error(refusal.status_code, refusal.detail)
        reply.headers.update(refusal.headers or {})
        return reply
    assert isinstance(refusal, RequestValidationError)
    first = refusal.errors()[0]
    return error(400, f"Invalid request: {'.'.join(map(str, first['loc']))}: {first['msg']}")


async def _reporting(request: Request, route: Callable[[Request], Awaitable[Response]]) -> Response:
    """Whatever goes wrong, the client gets an error that it can show, and the log one line."""
    try:
        with reported():
            return await route(request)
    except Exception as failure:
        cause = str(failure) if isinstance(failure, KaldanError) else repr(failure)
        log.error("%s: %s", request.url.path, cause)
        return error(500, cause)
