"""`kaldan serve`."""

import os
import secrets
import sys
import threading
import webbrowser
from typing import Annotated

import typer

from kaldan.cli.source import Models

KEY_VARIABLE = "KALDAN_KEY"


def command(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 5000,
    allow_host: Annotated[
        list[str] | None, typer.Option(help="Another name that the server is reached by.")
    ] = None,
    browser: Annotated[
        bool, typer.Option(help="Open the page, when run in a terminal on a desktop.")
    ] = True,
    models: Models = None,
) -> None:
    """Serve the translator's workbench and LibreTranslate's API.

    If other machines can reach it, terms and memory need a key: KALDAN_KEY, or one made at start.
    """
    from kaldan.server import listening
    from kaldan.server.access import Access, needs_key
    from kaldan.server.app import application
    from kaldan.server.service import Service

    names, given = tuple(allow_host or ()), os.environ.get(KEY_VARIABLE) or None
    made = secrets.token_urlsafe(18) if given is None and needs_key(host, names) else None
    access = Access(host, given or made, names)
    with listening.listen(host, port) as socket:
        service = Service(access, models)
        service.personal.engine.load()
        server, address = listening.server(application(service)), listening.address(socket)
        if made:
            print(f"Key: {made} (set {KEY_VARIABLE} to keep one between starts)")
        print(f"Serving on {address} (Ctrl+C stops)", flush=True)
        if browser and sys.stdout.isatty() and _has_desktop():
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run([socket])


def _has_desktop() -> bool:
    """Without one, `webbrowser` would start a text browser in the server's own terminal."""
    displays = (os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY"))
    return sys.platform in ("win32", "darwin") or any(displays)
