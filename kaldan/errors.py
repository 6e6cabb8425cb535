"""The one error that callers of kaldan see."""

from collections.abc import Iterator
from contextlib import contextmanager

from rbmt.errors import DataError
from smoothing.errors import ModelError


class KaldanError(Exception):
    """Bad input, or a missing or damaged file. The message is one line and names the cause."""


class InputError(KaldanError):
    """What is wrong with a document. The caller that knows its name puts that first."""


class DocumentError(KaldanError):
    """An `InputError` with the name of its document. Other documents may still be translated."""


@contextmanager
def reported() -> Iterator[None]:
    """Turn the errors of both halves, and of the file system, into `KaldanError`."""
    try:
        yield
    except (DataError, ModelError) as error:
        raise KaldanError(str(error)) from error
    except BrokenPipeError:
        raise
    except OSError as error:
        cause = f"{error.filename}: {error.strerror}" if error.filename else str(error)
        raise KaldanError(cause) from error
