"""What the routes share: the translators, the key and the downloads."""

import threading
from pathlib import Path
from typing import Annotated
from urllib.parse import unquote

from fastapi import Depends, HTTPException, Request

from kaldan.server.access import Access
from kaldan.server.downloads import Downloads
from kaldan.translator import Translator


class Service:
    def __init__(self, access: Access, models: Path | None = None) -> None:
        self.access, self.downloads, self._models = access, Downloads(), models
        self.personal = Translator(models)
        self._plain: Translator | None = None
        self._lock = threading.Lock()

    def trusts(self, request: Request, api_key: str = "") -> bool:
        """Whether the client may use the stored data. A wrong key is refused, never ignored."""
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        key = api_key or (unquote(token.strip()) if scheme.lower() == "bearer" else "")
        trusted = self.access.accepts(key)
        if key and not trusted:
            raise HTTPException(403, "Invalid API key")
        return trusted

    def translator(self, request: Request, api_key: str = "") -> Translator:
        """Terms and memory show in translations, so a client without the key gets neither."""
        if self.trusts(request, api_key):
            return self.personal
        with self._lock:
            self._plain = self._plain or Translator(self._models, user_data=False)
            return self._plain


async def _of(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Serving = Annotated[Service, Depends(_of)]
