"""Who may ask what: the names that the server answers to, and its key."""

import hmac
import ipaddress
import socket
from dataclasses import dataclass
from urllib.parse import urlsplit

from kaldan.errors import KaldanError

SHORTEST_KEY = 12


@dataclass(frozen=True, slots=True)
class Access:
    """`host` is where the server listens. `names` are other names that it is reached by."""

    host: str = "127.0.0.1"
    key: str | None = None
    names: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if self.key is None and needs_key(self.host, self.names):
            raise KaldanError("a server that other machines can reach needs a key")
        if self.key is not None and not _is_usable(self.key):
            raise KaldanError(
                f"the key must be {SHORTEST_KEY} or more ASCII characters, with no space or %"
            )

    def answers_to(self, authority: str) -> bool:
        """Whether a Host header names this server.

        Another site can point a name of its own at this machine, but it cannot own an address.
        """
        name = _hostname(authority)
        if is_loopback(name) or name in map(str.lower, (self.host, *self.names)):
            return True
        return not is_loopback(self.host) and (
            _address(name) is not None or name == socket.gethostname().lower()
        )

    def accepts(self, key: str) -> bool:
        return self.key is None or hmac.compare_digest(
            key.encode("utf-8", "replace"), self.key.encode()
        )


def needs_key(host: str, names: tuple[str, ...]) -> bool:
    """A name for a server on loopback means that a proxy lets others in."""
    return not all(map(is_loopback, (host, *names)))


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def _is_usable(key: str) -> bool:
    return len(key) >= SHORTEST_KEY and key.isascii() and key.isprintable() and not {*" %"} & {*key}


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def _hostname(authority: str) -> str:
    try:
        parts = urlsplit(f"//{authority}")
        plain = parts.netloc == authority and "@" not in authority and parts.port != 0
    except ValueError:
        return "?"
    return (plain and parts.hostname) or "?"
