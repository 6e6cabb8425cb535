"""LibreTranslate's API, so that its clients and plug-ins work unchanged."""

from collections.abc import Iterable, Iterator
from itertools import zip_longest
from pathlib import PureWindowsPath
from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from starlette.datastructures import UploadFile

from kaldan import documents
from kaldan.engine import Engine
from kaldan.paragraphs import Paragraph, translate_paragraph
from kaldan.server import parameters
from kaldan.server.guard import FILE_BYTES, FILE_ROUTE
from kaldan.server.parameters import Parameters, invalid
from kaldan.server.replies import Reply, refusing
from kaldan.server.service import Serving
from kaldan.text.detection import detect
from kaldan.translator import Translator

SOURCE = {"code": "kl", "name": "Greenlandic"}
TARGET = {"code": "da", "name": "Danish"}
_LONGEST_NAME = 150

Given = Annotated[Parameters, Depends(parameters.read)]
router = APIRouter()


@router.api_route("/languages", methods=["GET", "POST"])
async def languages() -> Reply:
    return Reply([{**SOURCE, "targets": [TARGET["code"]]}, {**TARGET, "targets": []}])


@router.get("/frontend/settings")
async def settings(service: Serving) -> Reply:
    return Reply(
        {
            "charLimit": parameters.MOST_CHARACTERS,
            "fileLimit": FILE_BYTES,
            "frontendTimeout": 500,
            "apiKeys": service.access.key is not None,
            "keyRequired": False,
            "suggestions": False,
            "filesTranslation": True,
            "supportedFilesFormat": documents.SUFFIXES,
            "language": {"source": SOURCE, "target": TARGET},
        }
    )


@router.post("/detect")
def detect_language(given: Given) -> Reply:
    return Reply([_detected("\n".join(given.texts()))])


@router.post("/translate")
def translate(request: Request, given: Given, service: Serving) -> Reply:
    texts, wanted, form = given.texts(), given.alternatives(), given.text("format", "text")
    source = _source(given)
    if form not in ("text", "html"):
        raise HTTPException(400, f"{form[:40]} format is not supported")
    translator = service.translator(request, given.text("api_key", ""))
    warnings: list[str] = []
    if form == "html":
        with refusing():
            found = [[_html(translator.engine, text, warnings)] for text in texts]
    else:
        found = [_best(translator, text, wanted + 1, warnings) for text in texts]
    columns: dict[str, list[Any]] = {"translatedText": [best for best, *_ in found]}
    if source == "auto":
        columns["detectedLanguage"] = [_detected(text) for text in texts]
    if wanted:
        columns["alternatives"] = [others for _, *others in found]
    is_batch = isinstance(given.given["q"], list)
    reply = {name: column if is_batch else column[0] for name, column in columns.items()}
    return Reply(reply | ({"warnings": warnings} if warnings else {}))


@router.post(FILE_ROUTE)
def translate_file(request: Request, given: Given, service: Serving) -> Reply:
    file = given.given.get("file")
    if not isinstance(file, UploadFile):
        raise invalid("missing file parameter")
    _source(given)
    engine = service.translator(request, given.text("api_key", "")).engine
    name, data = PureWindowsPath(file.filename or "").name[-_LONGEST_NAME:], file.file.read()
    if not name or not data:
        raise invalid("empty file")
    warnings: list[str] = []
    with refusing():
        data = documents.translate_bytes(name, data, lambda s: _each(engine, s, warnings))
    token = service.downloads.add(documents.output_name(name), data)
    address = str(request.url_for("download_file", token=token))
    return Reply({"translatedFileUrl": address} | ({"warnings": warnings} if warnings else {}))


@router.get("/download_file/{token}")
async def download_file(token: str, service: Serving) -> Response:
    download = service.downloads.get(token)
    if download is None:
        raise HTTPException(404, "No such file: it may have expired")
    # Never its own type: a translated page keeps its scripts, and must not run as ours.
    headers = {"Content-Disposition": download.disposition}
    return Response(download.data, headers=headers, media_type="application/octet-stream")


def _source(given: Parameters) -> str:
    """The source language, once both are known to be ours. A region, as in da-DK, is ignored."""
    source, target = given.text("source"), given.text("target")
    for asked, known in ((source, (SOURCE["code"], "auto")), (target, (TARGET["code"],))):
        if asked.replace("_", "-").partition("-")[0].lower() not in known:
            raise HTTPException(400, f"{asked[:40]} is not supported: kaldan translates kl to da")
    return source.lower()


def _detected(text: str) -> dict[str, Any]:
    language, share = detect(text)
    code = SOURCE["code"] if language == "und" else language
    return {"confidence": float(round(100 * share)), "language": code}


def _best(translator: Translator, text: str, n: int, warnings: list[str]) -> list[str]:
    """Up to `n` translations. The second has the second best of each paragraph, and so on."""
    found = translator.paragraphs(text, n)
    warnings += [warning for paragraph, _ in found for warning in paragraph.warnings()]
    ranked = [[each + ending for each in paragraph.best(n)] for paragraph, ending in found]
    return [
        "".join(own[0] if each is None else each for each, own in zip(row, ranked, strict=True))
        for row in zip_longest(*ranked)
    ] or [text]


def _html(engine: Engine, text: str, warnings: list[str]) -> str:
    from kaldan.documents.html import translate_markup

    return translate_markup(text, lambda sources: _each(engine, sources, warnings))


def _each(engine: Engine, sources: Iterable[str], warnings: list[str]) -> Iterator[Paragraph]:
    for source in sources:
        paragraph = translate_paragraph(engine, source)
        warnings += paragraph.warnings()
        yield paragraph
