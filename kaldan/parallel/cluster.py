"""A mapper over the workers of a Dask scheduler. A task whose worker dies is run again."""

import logging
import pickle
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any

from kaldan.errors import KaldanError
from kaldan.parallel.mapping import Item, Mapper, Result, in_order

_CONNECT_SECONDS = 10
_ALONE_SECONDS = 120
_POLL_SECONDS = 2
_AHEAD = 4


@contextmanager
def cluster(address: str) -> Iterator[Mapper]:
    try:
        import distributed
        from distributed.comm.core import CommClosedError
    except ImportError:
        raise KaldanError("--scheduler needs Dask: pip install 'kaldan[cluster]'") from None
    # Dask logs a traceback for each failure that is reported in one line below.
    for name in ("distributed", "distributed.client"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    warnings.filterwarnings("ignore", module="distributed")
    if not address.strip():
        raise KaldanError("--scheduler needs an address, such as tcp://HOST:8786")
    connect: Any = distributed.Client
    try:
        client = connect(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise KaldanError(f"{address}: no Dask scheduler answers there") from error
    try:
        yield _Cluster(client, address).map
    except distributed.KilledWorker as error:
        raise KaldanError(f"{address}: one task has ended several workers") from error
    except (CancelledError, CommClosedError) as error:
        raise KaldanError(f"{address}: the scheduler was lost") from error
    except ModuleNotFoundError as error:
        raise KaldanError(f"{address}: a worker lacks the package {error.name}") from error
    finally:
        client.close()


class _Cluster:
    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self._threads, self._counted = 0, float("-inf")

    def map(self, function: Callable[[Item], Result], items: Iterable[Item], /) -> Iterator[Result]:
        # The function may hold a model, so it is sent once. As a task, unlike scattered data, it
        # outlives its worker. As bytes, no part of it or of an item is taken for a Dask key.
        shared = self._submit(bytes, pickle.dumps(function))
        futures = (self._submit(_call, shared, pickle.dumps(item)) for item in items)
        return map(self._result, in_order(futures, lambda: _AHEAD * max(2, self._capacity())))

    def _submit(self, function: Callable[..., Any], *arguments: object) -> Any:
        if self._client.status != "running":
            raise CancelledError
        return self._client.submit(function, *arguments, pure=False)

    def _capacity(self) -> int:
        if time.monotonic() - self._counted > _POLL_SECONDS:
            if self._client.status != "running":
                raise CancelledError
            self._threads, self._counted = sum(self._client.nthreads().values()), time.monotonic()
        return self._threads

    def _result(self, future: Any) -> Any:
        staffed = time.monotonic()
        while True:
            try:
                return future.result(timeout=_POLL_SECONDS)
            except TimeoutError:
                if future.status == "error":
                    raise
            if self._capacity():
                staffed = time.monotonic()
            elif time.monotonic() - staffed > _ALONE_SECONDS:
                raise KaldanError(f"{self._address}: the scheduler has no workers")


def _call(function: bytes, item: bytes) -> Any:
    return pickle.loads(function)(pickle.loads(item))
