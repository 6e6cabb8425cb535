"""What the server sends: JSON, and LibreTranslate's shape for every error."""

import dataclasses
import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from fastapi import HTTPException, Response

from kaldan.errors import KaldanError, reported


class Reply(Response):
    """JSON in ASCII, which also carries the lone surrogates that a request may have held."""

    media_type = "application/json"

    def render(self, content: Any) -> bytes:
        return json.dumps(content, default=_fields, separators=(",", ":")).encode()


def error(status: int, message: str) -> Reply:
    return Reply({"error": " ".join(message.split())}, status)


@contextmanager
def refusing() -> Iterator[None]:
    """Where a `KaldanError` is the fault of what the client sent."""
    try:
        with reported():
            yield
    except KaldanError as refusal:
        raise HTTPException(400, str(refusal)) from refusal


def _fields(value: Any) -> dict[str, Any]:
    return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
