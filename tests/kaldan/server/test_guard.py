import httpx
import pytest

from kaldan import memory, terms
from kaldan.errors import KaldanError
from kaldan.server import stored
from kaldan.server.access import Access
from kaldan.server.guard import BODY_BYTES, FILE_BYTES

KL, DA = "Illu angivoq.", "Huset er stort."
ASKED = {"q": KL, "source": "kl", "target": "da"}
TERM = {"greenlandic": "illu", "danish": "villa"}


@pytest.fixture
def stranger(shared):
    with httpx.Client(base_url=shared[0], timeout=120, trust_env=False) as made:
        yield made


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.test"},
        {"Host": "localhost.other.test"},
        {"Host": "other.test", "Origin": "http://other.test"},
        {"Origin": "http://other.test"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_another_site_can_neither_read_nor_change(client, headers):
    assert client.get("/workbench/terms", headers=headers).status_code == 403
    assert client.post("/translate", data=ASKED, headers=headers).status_code == 403
    assert client.post("/workbench/terms", json=TERM, headers=headers).status_code == 403
    assert terms.listed() == []


def test_the_page_may_ask_and_be_linked_to(client, address):
    assert client.post("/translate", json=ASKED, headers={"Origin": address}).is_success
    page = client.get("/", headers={"Sec-Fetch-Site": "cross-site"})
    assert "default-src 'none'" in page.headers["content-security-policy"]
    assert page.is_success


@pytest.mark.parametrize(
    ("listens", "host", "answered"),
    [
        ("127.0.0.1", "LOCALHOST:5000", True),
        ("127.0.0.1", "[::1]:5000", True),
        ("127.0.0.1", "kaldan.test", True),
        ("127.0.0.1", "192.0.2.1", False),
        ("127.0.0.1", "other.test@localhost", False),
        ("127.0.0.1", "localhost/other", False),
        ("127.0.0.1", "localhost:x", False),
        ("127.0.0.1", "", False),
        ("0.0.0.0", "192.0.2.1:5000", True),
        ("0.0.0.0", "other.test", False),
    ],
)
def test_the_server_answers_only_to_its_own_names(listens, host, answered):
    assert Access(listens, "a-key-for-tests", ("kaldan.test",)).answers_to(host) is answered


@pytest.mark.parametrize(
    "settings", [{"host": "0.0.0.0"}, {"host": ""}, {"names": ("kaldan.test",)}, {"key": "short"}]
)
def test_a_reachable_server_needs_a_good_key(settings):
    with pytest.raises(KaldanError, match="key"):
        Access(**settings)


@pytest.mark.parametrize("chunked", [False, True])
@pytest.mark.parametrize(
    ("route", "most"), [("/translate", BODY_BYTES), ("/translate_file", FILE_BYTES)]
)
def test_a_body_over_the_limit_is_refused(client, route, most, chunked):
    def sent(size):
        return client.post(route, content=iter([b"a" * size]) if chunked else b"a" * size)

    assert sent(most).status_code == 400
    assert sent(most + 1).status_code == 413
    assert f"{most // 10**6} MB" in sent(most + 1).json()["error"]


def test_every_route_for_stored_data_needs_the_key(stranger, shared):
    body = TERM | {"source": KL, "target": DA}
    for route in stored.router.routes:
        for headers in ({}, {"Authorization": "Bearer wrong"}):
            path, (method,) = route.path.replace("{number}", "1"), route.methods
            assert stranger.request(method, path, json=body, headers=headers).status_code == 403
    assert (terms.listed(), memory.listed()) == ([], [])
    keyed = {"Authorization": f"Bearer {shared[1]}"}
    assert stranger.post("/workbench/terms", json=TERM, headers=keyed).is_success


def test_without_the_key_no_answer_shows_stored_data(stranger, shared, service):
    memory.save(KL, "Hemmeligt.")
    memory.save("Illu angivoq aamma.", "Hemmeligt igen.")
    terms.add(terms.Term("illu", "hemmelighed"), service.personal.engine.pipeline)
    place = {"span": [0, 4], "role": "word"}
    asked = {"text": KL, "place": place, "sentences": [{"text": KL}], **ASKED}
    for route in ("translate", "workbench/review", "workbench/explain", "workbench/alternatives"):
        without = stranger.post(route, json=asked)
        keyed = stranger.post(route, json=asked, headers={"Authorization": f"Bearer {shared[1]}"})
        assert without.is_success
        assert "emmelig" not in without.text
        assert "emmelig" in keyed.text
    assert "emmelig" in stranger.post("translate", data=ASKED | {"api_key": shared[1]}).text
    wrong = stranger.post("translate", data=ASKED | {"api_key": "æ"})
    assert (wrong.status_code, wrong.json()) == (403, {"error": "Invalid API key"})
