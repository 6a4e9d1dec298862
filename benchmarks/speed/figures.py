"""A speed figure is the ratio of two times from one run."""

import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    work: str
    ours: float  # seconds
    yardstick: float
    faster: float | None = None  # the target, as "so many times faster" …
    at_most: float | None = None  # … or as "at most so many times the time"
    note: str = ""
    holds: bool = True  # a further condition, such as equal curves

    @property
    def is_met(self) -> bool:
        limit = 1 / self.faster if self.faster else self.at_most
        return self.holds and (limit is None or self.ours <= limit * self.yardstick)

    def row(self) -> str:
        if self.faster:
            ratio, target = f"{self.yardstick / self.ours:.1f}× faster", f"{self.faster:g}× faster"
        else:
            ratio = f"{self.ours / self.yardstick:.2f}× the time"
            target = f"at most {self.at_most:g}×" if self.at_most else "none"
        times = [f"{1000 * seconds:,.1f} ms" for seconds in (self.ours, self.yardstick)]
        cells = [self.work, *times, ratio, target + ("" if self.is_met else " (missed)"), self.note]
        return f"| {' | '.join(cells)} |"


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def in_turns(ours: Callable[[], object], yardstick: Callable[[], object], turns: int) -> tuple[float, float]:
    """The median times after a warm-up. Taking turns gives both the same share of any disturbance."""
    times = [(seconds(ours), seconds(yardstick)) for _ in range(turns + 1)][1:]
    return statistics.median(pair[0] for pair in times), statistics.median(pair[1] for pair in times)
