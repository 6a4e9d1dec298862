"""How long work reports on itself, and how it is stopped."""

from collections.abc import Callable

# Called often with the share done, 0 to 1. It stops the work by raising Cancelled.
Progress = Callable[[float], None]


class Cancelled(Exception):
    """The result is no longer wanted."""


def unwatched(share_done: float) -> None:
    """The progress of work that nobody follows."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The progress of a step that takes the whole from `start` to `end`."""
    return lambda share_done: progress(start + share_done * (end - start))
