"""Where the shipped data and the user's own data live."""

import os
from pathlib import Path

import platformdirs

from kaldan.errors import KaldanError

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data folders inside the package; a checkout has them beside it.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

GRAMMARS = _DATA / "grammars"
LEXICON = _DATA / "lexicon"
MODELS = _DATA / "models"


def home() -> Path:
    """The folder of the user's terms, memory and installed dictionaries."""
    return Path(os.environ.get("KALDAN_HOME") or platformdirs.user_data_dir("kaldan"))


def cache() -> Path:
    """The folder of files that are made again when they are missing."""
    return Path(os.environ.get("KALDAN_CACHE") or platformdirs.user_cache_dir("kaldan"))


def model(name: str, override: Path | None = None) -> Path:
    """The model file `name`: the one in `override` if that folder holds it, else the shipped."""
    if override is None:
        return MODELS / name
    if not override.is_dir():
        raise KaldanError(f"{override}: no such folder of models")
    return override / name if (override / name).exists() else MODELS / name
