"""The options that say where work runs."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import Annotated

import typer

from kaldan.errors import KaldanError
from kaldan.parallel.mapping import Mapper, here

Jobs = Annotated[int, typer.Option("--jobs", "-j", min=1, max=256, help="Processes to work in.")]
Scheduler = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Work on the Dask cluster of this scheduler.")
]


def mapper(
    jobs: int, scheduler: str | None, load: Callable[[], object] = lambda: None
) -> AbstractContextManager[Mapper]:
    """`load` loads what local processes can share."""
    if scheduler is not None:
        from kaldan.parallel.cluster import cluster

        if jobs > 1:
            raise KaldanError("give --jobs or --scheduler, not both")
        return cluster(scheduler)
    if jobs > 1:
        from kaldan.parallel.processes import pool

        return pool(jobs, load)
    return nullcontext(here)
