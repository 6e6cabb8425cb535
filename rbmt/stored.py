"""Opening a model that is stored as JSON with a format version."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from rbmt.errors import DataError


@contextmanager
def json_model(path: Path, version: int, subject: str) -> Iterator[Any]:
    """The file's content. A value that the caller finds missing or wrong is reported as damage."""
    try:
        model = json.loads(path.read_text("utf-8"))
        if model["format"] != version:
            raise DataError(f"{path}: format {model['format']} needs a newer kaldan")
        yield model
    except OSError as error:
        raise DataError(f"{path}: {error.strerror}") from error
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise DataError(f"{path}: damaged model of {subject}") from error
