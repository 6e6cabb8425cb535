"""A mapper over processes on this machine."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from contextlib import contextmanager

from kaldan.errors import KaldanError
from kaldan.parallel.mapping import Item, Mapper, Result, in_order

# macOS has fork, but its system libraries do not survive it.
_FORKS = sys.platform == "linux"
_AHEAD = 8


@contextmanager
def pool(jobs: int, load: Callable[[], object] = lambda: None) -> Iterator[Mapper]:
    """Where processes can fork, `load` runs once first, and all of them share what it loads."""
    if _FORKS:
        load()
        # The collector would otherwise write to, and so copy, every shared page.
        gc.freeze()
    others = set(multiprocessing.active_children())
    context = multiprocessing.get_context("fork" if _FORKS else "spawn")
    executor = ProcessPoolExecutor(jobs, context, _start_worker)

    def mapper(function: Callable[[Item], Result], items: Iterable[Item], /) -> Iterator[Result]:
        futures = (executor.submit(function, item) for item in items)
        return (future.result() for future in in_order(futures, lambda: _AHEAD * jobs))

    try:
        # Fork now, before the caller opens files or starts threads.
        executor.submit(int).result()
        yield mapper
    except BrokenProcessPool as error:
        raise KaldanError("a worker process died, perhaps for want of memory") from error
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        executor.shutdown()


def _start_worker() -> None:
    """Ctrl-C is for the parent to handle, and a worker never outlives it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
