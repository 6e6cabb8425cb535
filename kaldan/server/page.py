"""The page's static files."""

from pathlib import Path

from fastapi import APIRouter, HTTPException, Response

FOLDER = Path(__file__).parent / "static"
# Not from `mimetypes`, which on Windows may call a script plain text.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_FILES = {path.name: path for path in FOLDER.iterdir() if path.suffix in _TYPES}

router = APIRouter()


@router.api_route("/", methods=["GET", "HEAD"])
async def index() -> Response:
    return await static("index.html")


@router.get("/static/{name}")
async def static(name: str) -> Response:
    if name not in _FILES:
        raise HTTPException(404, "Not Found")
    return Response(_FILES[name].read_bytes(), media_type=_TYPES[_FILES[name].suffix])
