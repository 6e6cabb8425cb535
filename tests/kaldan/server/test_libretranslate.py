import io
from concurrent.futures import ThreadPoolExecutor

import docx
import httpx
import pytest
from libretranslatepy import LibreTranslateAPI

from kaldan.server import downloads
from kaldan.server.downloads import Downloads

KL, DA = "Illu angivoq.", "Huset er stort."
PAIR = {"source": "kl", "target": "da"}


def test_a_client_from_pypi_works(address, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    api = LibreTranslateAPI(address)
    assert api.translate(KL, "kl", "da") == DA
    assert api.detect(KL) == [{"confidence": 100.0, "language": "kl"}]
    assert api.languages()[0] == {"code": "kl", "name": "Greenlandic", "targets": ["da"]}


@pytest.mark.parametrize("how", ["json", "data", "params", "files"])
def test_parameters_come_as_json_form_query_or_multipart(client, how):
    fields = {"q": KL, **PAIR}
    sent = {name: (None, value) for name, value in fields.items()} if how == "files" else fields
    assert client.post("/translate", **{how: sent}).json() == {"translatedText": DA}


def test_a_list_gives_lists(client):
    asked = {"q": [KL, "", f"{KL}\n\n{KL}\n"], "source": "auto", "target": "da", "alternatives": 2}
    reply = client.post("/translate", json=asked).json()
    assert reply["translatedText"] == [DA, "", f"{DA}\n\n{DA}\n"]
    assert reply["detectedLanguage"][0] == {"confidence": 100.0, "language": "kl"}
    assert [bool(others) for others in reply["alternatives"]] == [True, False, True]
    assert DA not in reply["alternatives"][0]
    assert reply["alternatives"][2][0] == "{0}\n\n{0}\n".format(reply["alternatives"][0][0])


def test_as_many_alternatives_come_as_were_asked_for(client):
    asked = {"q": "Angutip illu angisooq pisiaraa.", "alternatives": "3", **PAIR}
    reply = client.post("/translate", data=asked).json()
    assert len({reply["translatedText"], *reply["alternatives"]}) == 4


def test_html_keeps_its_markup(client):
    reply = client.post("/translate", json={"q": f'<p id="a">{KL}</p>', "format": "html", **PAIR})
    assert reply.json() == {"translatedText": f'<p id="a">{DA}</p>'}


def test_odd_characters_come_back(client):
    body = '{"q": "\\ud800 \\u0000\\nIllu angivoq.", "source": "kl", "target": "da"}'
    reply = client.post("/translate", content=body, headers={"Content-Type": "application/json"})
    assert reply.json()["translatedText"].endswith(DA)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"q": ""}, "missing q"),
        ({"q": [KL, 7]}, "q must be"),
        ({"q": "a" * 100_001}, "exceeds text limit (100000)"),
        ({"q": [""] * 1001}, "exceeds batch limit"),
        ({"source": None}, "missing source"),
        ({"source": ["kl"]}, "source must be"),
        ({"target": "en"}, "en is not supported"),
        ({"format": "pdf"}, "pdf format is not supported"),
        ({"alternatives": "many"}, "alternatives must be"),
        ({"alternatives": 21}, "alternatives must be"),
    ],
)
def test_a_bad_parameter_is_named(client, change, cause):
    reply = client.post("/translate", json={"q": KL, **PAIR, **change})
    assert reply.status_code == 400
    assert cause in reply.json()["error"]


@pytest.mark.parametrize(
    ("route", "kind", "body", "status"),
    [
        ("/translate", "application/json", b"{", 400),
        ("/translate", "application/json", b"[]", 400),
        ("/translate", "application/json", b"\xff", 400),
        pytest.param("/translate", "application/json", b"[" * 100_000, 400, id="deep"),
        ("/translate_file", "multipart/form-data", b"x", 400),
        ("/translate_file", "multipart/form-data; boundary=a", b"x" * 20, 400),
        ("/workbench/review", "application/json", b'{"sentences": [{"text": 1}]}', 400),
        ("/workbench/explain", "application/json", b'{"text": "..."}', 400),
        ("/nowhere", "text/plain", b"", 404),
        ("/", "text/plain", b"", 405),
    ],
)
def test_every_error_has_the_same_shape(client, route, kind, body, status):
    reply = client.post(route, content=body, headers={"Content-Type": kind})
    assert (reply.status_code, list(reply.json())) == (status, ["error"])


def test_a_sentence_that_fails_is_reported(client, service, monkeypatch):
    monkeypatch.setattr(service.personal.engine, "stages", lambda *given: 1 / 0)
    reply = client.post("/translate", json={"q": KL, **PAIR}).json()
    assert reply["translatedText"] == KL
    assert "ZeroDivisionError" in reply["warnings"][0]
    broken = client.post("/workbench/explain", json={"text": KL})
    assert (broken.status_code, list(broken.json())) == (500, ["error"])


def test_a_document_is_fetched_from_the_address_given(client):
    document, data = docx.Document(), io.BytesIO()
    document.add_paragraph(KL)
    document.save(data)
    reply = client.post("/translate_file", data=PAIR, files={"file": ("../år.docx", data)})
    fetched = client.get(reply.json()["translatedFileUrl"])
    assert docx.Document(io.BytesIO(fetched.content)).paragraphs[0].text == DA
    assert fetched.headers["content-disposition"].endswith("UTF-8''%C3%A5r.docx")


def test_a_translated_page_is_never_served_as_a_page(client):
    reply = client.post("/translate_file", data=PAIR, files={"file": ("a.html", f"<p>{KL}</p>")})
    headers = client.get(reply.json()["translatedFileUrl"]).headers
    assert headers["content-type"] == "application/octet-stream"
    assert headers["content-disposition"].startswith("attachment")


def test_a_damaged_document_is_refused_by_name(client):
    reply = client.post("/translate_file", data=PAIR, files={"file": ("a.docx", b"PK\x03\x04")})
    assert reply.status_code == 400
    assert reply.json()["error"].startswith("a.docx: ")


def test_downloads_expire_and_make_room(monkeypatch):
    monkeypatch.setattr(downloads, "MOST_BYTES", 5)
    now = [0.0]
    held = Downloads(lambda: now[0])
    first, second = held.add("a", b"123"), held.add("b", b"456")
    assert (held.get(first), held.get(second).data) == (None, b"456")
    now[0] = downloads.SECONDS
    assert held.get(second) is None


def test_sixteen_clients_at_once_each_get_their_own_answer(address, service):
    places = ["Nuummi", "Sisimiuni", "Ilulissani", "Qaqortumi"]
    texts = [f"{2000 + n}-imi {places[n % 4]} najugaqarpunga. {KL}" for n in range(16)]
    wanted = [service.personal.translate(text) for text in texts]

    def ask(text):
        with httpx.Client(base_url=address, timeout=120, trust_env=False) as own:
            replies = [own.post("/translate", json={"q": text, **PAIR}) for _ in range(3)]
        return {reply.json()["translatedText"] for reply in replies}

    with ThreadPoolExecutor(16) as pool:
        assert list(pool.map(ask, texts)) == [{each} for each in wanted]
    assert len(set(wanted)) == 16
