"""The socket, and the server that runs on it."""

import errno
import os
import socket

import uvicorn
from fastapi import FastAPI

from kaldan.errors import KaldanError

_GRACE_SECONDS = 3


def listen(host: str, port: int) -> socket.socket:
    """Port 0 takes any free one."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=128)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise KaldanError(f"port {port} is in use: choose another with --port") from error
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such host"
        raise KaldanError(f"cannot listen on {host} port {port}: {cause}") from error
    except (TypeError, UnicodeError) as error:
        raise KaldanError(f"cannot listen on {host!r}: no such host") from error


def address(listening: socket.socket) -> str:
    """Where a browser on this machine finds the server."""
    host, port = listening.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def server(app: FastAPI) -> uvicorn.Server:
    """It keeps no access log, since a query string may hold the user's text or key."""
    config = uvicorn.Config(
        app,
        log_level="error",
        access_log=False,
        server_header=False,
        lifespan="off",
        ws="none",
        timeout_graceful_shutdown=_GRACE_SECONDS,
    )
    return uvicorn.Server(config)
