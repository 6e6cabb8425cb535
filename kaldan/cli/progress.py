"""A progress bar for long work, while standard error is a terminal."""

import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from kaldan.paragraphs import Paragraph, Translate

if TYPE_CHECKING:
    from rich.progress import Progress

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.1


class Bar:
    """It appears once the work has taken a second. Without a total, it only shows life."""

    def __init__(self, wanted: bool = True) -> None:
        self.total: int | None = None
        self._done = 0
        self._shown: Progress | None = None
        is_seen = wanted and sys.stderr is not None and sys.stderr.isatty()
        self._next = time.monotonic() + _QUIET_SECONDS if is_seen else float("inf")

    def advance(self, amount: int) -> None:
        self._done += amount
        if time.monotonic() < self._next:
            return
        if self._shown is None:
            from rich.console import Console
            from rich.progress import Progress

            console = Console(stderr=True)
            self._shown = Progress(
                console=console, transient=True, auto_refresh=False, redirect_stdout=False
            )
            self._shown.add_task("translating", total=self.total)
            self._shown.start()
        task = self._shown.task_ids[0]
        self._shown.update(task, total=self.total, completed=self._done, refresh=True)
        self._next = time.monotonic() + _REDRAW_SECONDS

    def following(self, translate: Translate) -> Translate:
        """Count the characters translated. A format that gives all at once tells the total."""

        def counted(sources: Iterable[str]) -> Iterator[Paragraph]:
            if isinstance(sources, Sequence):
                self.total, self._done = sum(len(source) + 1 for source in sources), 0
            for paragraph in translate(sources):
                self.advance(len(paragraph.source) + 1)
                yield paragraph

        return counted

    def close(self) -> None:
        if self._shown is not None:
            self._shown.stop()
