import threading
from contextlib import contextmanager

import httpx
import pytest

from kaldan.server import listening
from kaldan.server.access import Access
from kaldan.server.app import application
from kaldan.server.service import Service


@pytest.fixture(autouse=True)
def _empty_home(tmp_path, monkeypatch):
    monkeypatch.setenv("KALDAN_HOME", str(tmp_path / "home"))


@pytest.fixture(scope="session")
def service():
    return Service(Access())


@pytest.fixture(scope="session")
def address(service):
    with _running(service) as found:
        yield found


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, timeout=120, trust_env=False) as made:
        yield made


@pytest.fixture
def shared(service, monkeypatch):
    """The same server, set up as one that listens everywhere. It stays bound to loopback."""
    monkeypatch.setattr(service, "access", Access("0.0.0.0", "a-key-for-tests", ("kaldan.test",)))
    with _running(service) as found:
        yield found, service.access.key


@contextmanager
def _running(service):
    with listening.listen("127.0.0.1", 0) as socket:
        server = listening.server(application(service))
        thread = threading.Thread(target=server.run, args=([socket],), daemon=True)
        thread.start()
        try:
            yield listening.address(socket).rstrip("/")
        finally:
            server.should_exit = True
            thread.join()
