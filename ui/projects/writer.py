"""Writes files off the UI thread. Unlike a model thread it keeps their order and never drops one."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor

from PySide6.QtCore import QObject, Qt, Signal

from sir_desktop.errors import InputError

Outcome = Callable[[InputError | None], None]


class Writer(QObject):
    _written = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(max_workers=1, thread_name_prefix="writer")
        self._jobs: deque[tuple[Future[None], Outcome | None]] = deque()
        self._written.connect(self._report, Qt.ConnectionType.QueuedConnection)

    def add(self, write: Callable[[], None], then: Outcome | None = None) -> None:
        """`then` is called on the UI thread, with the problem if there was one."""
        job = self._pool.submit(write)
        self._jobs.append((job, then))
        job.add_done_callback(lambda _: self._written.emit())

    def finish(self) -> None:
        """Wait until everything is written and reported."""
        while self._jobs:
            self._jobs[0][0].exception()
            self._report()

    def shut_down(self) -> None:
        self.finish()
        self._pool.shutdown()

    def _report(self) -> None:
        while self._jobs and self._jobs[0][0].done():
            job, then = self._jobs.popleft()
            problem = job.exception()
            if problem is not None and not isinstance(problem, InputError):
                raise problem
            if then is not None:
                then(problem)
