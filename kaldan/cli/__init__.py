"""The command line. Each command is a module here, imported only when it is run."""

import atexit
import gc
import importlib
import os
import sys

import typer

from kaldan.errors import KaldanError, reported

# A module has either a function `command` or, for a family of commands, a Typer `app`.
COMMANDS = (
    "translate",
    "analyse",
    "explain",
    "serve",
    "spell",
    "lexicon",
    "memory",
    "train",
    "align",
    "compare",
)
# Translating fills caches and leaves hardly any cycles. At Python's own threshold, the collector
# would spend half the time on searching those caches, and search them again at exit.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_WHEN_TRANSLATING = 2_000_000


def _application(names: tuple[str, ...]) -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback(help="Translate Greenlandic into Danish, offline.")(lambda: None)
    for name in names:
        module = importlib.import_module(f"{__name__}.{name}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command(name)(module.command)
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    asked = tuple(name for name in sys.argv[1:2] if name in COMMANDS)
    gc.set_threshold(_WHEN_TRANSLATING if "translate" in asked else _OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    try:
        with reported():
            try:
                _application(asked or COMMANDS)(prog_name="kaldan")
            finally:
                sys.stdout.flush()
    except KaldanError as error:
        sys.exit(f"kaldan: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:
        # Python flushes stdout once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
