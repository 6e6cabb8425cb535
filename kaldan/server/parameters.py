"""LibreTranslate's parameters, which may come as JSON, as a form or in the query string."""

import json
from collections.abc import AsyncIterator, Mapping
from dataclasses import dataclass
from typing import Any

from fastapi import HTTPException, Request
from starlette.datastructures import ImmutableMultiDict

from kaldan.server.guard import BODY_BYTES

MOST_CHARACTERS = 100_000
MOST_TEXTS = 1000
MOST_ALTERNATIVES = 20


def invalid(cause: str) -> HTTPException:
    return HTTPException(400, f"Invalid request: {cause}")


@dataclass(frozen=True, slots=True)
class Parameters:
    given: Mapping[str, Any]

    def text(self, name: str, default: str | None = None) -> str:
        value = self.given.get(name)
        if value is None or value == "":
            if default is None:
                raise invalid(f"missing {name} parameter")
            return default
        if not isinstance(value, str):
            raise invalid(f"{name} must be a string")
        return value

    def texts(self) -> list[str]:
        """`q`, which is one text or a list of them."""
        q = self.given.get("q")
        if q is None or q == "" or q == []:
            raise invalid("missing q parameter")
        texts = q if isinstance(q, list) else [q]
        if not all(isinstance(text, str) for text in texts):
            raise invalid("q must be a string or a list of strings")
        if len(texts) > MOST_TEXTS:
            raise invalid(f"request ({len(texts)}) exceeds batch limit ({MOST_TEXTS})")
        if (size := sum(map(len, texts))) > MOST_CHARACTERS:
            raise invalid(f"request ({size}) exceeds text limit ({MOST_CHARACTERS})")
        return texts

    def alternatives(self) -> int:
        value = self.given.get("alternatives") or 0
        try:
            number = int(value) if type(value) in (int, str) else -1
        except ValueError:
            number = -1
        if not 0 <= number <= MOST_ALTERNATIVES:
            raise invalid(f"alternatives must be a number from 0 to {MOST_ALTERNATIVES}")
        return number


async def read(request: Request) -> AsyncIterator[Parameters]:
    """A dependency. Uploaded files stay open until the route has answered."""
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    query = _flat(request.query_params)
    if kind == "application/json" or kind.endswith("+json"):
        yield Parameters(query | _object(await request.body()))
    else:
        async with request.form(max_files=1, max_part_size=BODY_BYTES) as form:
            yield Parameters(query | _flat(form))


def _object(body: bytes) -> dict[str, Any]:
    try:
        found = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise HTTPException(400, "Invalid JSON format") from error
    if not isinstance(found, dict):
        raise invalid("the body must be a JSON object")
    return found


def _flat(fields: ImmutableMultiDict[str, Any]) -> dict[str, Any]:
    """A form says a list by repeating `q`."""
    return dict(fields) | ({"q": texts} if len(texts := fields.getlist("q")) > 1 else {})
