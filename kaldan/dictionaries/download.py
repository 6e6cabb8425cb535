"""Fetching a pinned file."""

import hashlib
import http.client
import urllib.error
import urllib.request
from collections.abc import Callable
from dataclasses import dataclass

from kaldan.errors import KaldanError

Progress = Callable[[str, float], None]

_TIMEOUT_SECONDS = 30
_CHUNK = 1 << 16


@dataclass(frozen=True, slots=True)
class Pin:
    """Where a file is, and exactly what it holds."""

    url: str
    size: int
    sha256: str

    def matches(self, data: bytes) -> bool:
        return hashlib.sha256(data).hexdigest() == self.sha256


def fetch(pin: Pin, progress: Progress) -> bytes:
    if not pin.url.lower().startswith(("https://", "http://")):
        raise KaldanError(f"{pin.url}: not an http or https address")
    data = bytearray()
    try:
        with urllib.request.urlopen(pin.url, timeout=_TIMEOUT_SECONDS) as response:
            while len(data) <= pin.size and (chunk := response.read(_CHUNK)):
                data += chunk
                progress("downloading", min(1.0, len(data) / pin.size))
    except (OSError, ValueError, http.client.HTTPException) as error:
        is_wrapped = type(error) is urllib.error.URLError
        cause = getattr(error, "reason", error) if is_wrapped else error
        raise KaldanError(f"cannot download {pin.url}: {cause}; try --from FILE") from error
    if not pin.matches(bytes(data)):
        size = f"stopped after {len(data):,} of {pin.size:,} bytes and " * (len(data) < pin.size)
        raise KaldanError(f"{pin.url}: the download {size}has the wrong checksum")
    return bytes(data)
