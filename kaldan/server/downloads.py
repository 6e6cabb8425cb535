"""Translated files, held in memory for a while under an address that cannot be guessed."""

import re
import secrets
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from urllib.parse import quote

from kaldan.limits import MEGABYTE

SECONDS = 30 * 60
MOST_BYTES = 200 * MEGABYTE
MOST_FILES = 1000


@dataclass(frozen=True, slots=True)
class Download:
    name: str
    data: bytes
    made: float

    @property
    def disposition(self) -> str:
        plain = re.sub(r"[^A-Za-z0-9._-]", "_", self.name)
        exact = quote(self.name, safe="", errors="replace")
        return f"attachment; filename=\"{plain}\"; filename*=UTF-8''{exact}"


class Downloads:
    """When there are too many, the oldest go first."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._held: dict[str, Download] = {}
        self._clock, self._lock = clock, threading.Lock()

    def add(self, name: str, data: bytes) -> str:
        """The file's token. It ends in the name, for clients that save under the address."""
        token = f"{secrets.token_hex(16)}.{re.sub(r'[^A-Za-z0-9._-]', '_', name)}"
        with self._lock:
            self._held[token] = Download(name, data, self._clock())
            self._forget()
        return token

    def get(self, token: str) -> Download | None:
        with self._lock:
            self._forget()
            return self._held.get(token)

    def _forget(self) -> None:
        size = sum(len(download.data) for download in self._held.values())
        for token, download in list(self._held.items()):
            crowded = len(self._held) > MOST_FILES or (size > MOST_BYTES and len(self._held) > 1)
            if not crowded and self._clock() - download.made < SECONDS:
                break
            size -= len(self._held.pop(token).data)
