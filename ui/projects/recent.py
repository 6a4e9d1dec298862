"""The projects that were last opened or saved, kept in the user's settings."""

from pathlib import Path

from PySide6.QtCore import QSettings

_KEY = "projects/recent"
_MOST = 8


def recent_projects() -> list[Path]:
    """The latest first."""
    stored = QSettings().value(_KEY)
    entries = stored if isinstance(stored, list) else [stored]  # Qt reads a list of one as its item
    return [Path(entry) for entry in entries if entry and isinstance(entry, str)]


def remember(path: Path) -> None:
    _store([path, *(other for other in recent_projects() if other != path)])


def forget(path: Path) -> None:
    _store([other for other in recent_projects() if other != path])


def forget_all() -> None:
    _store([])


def _store(paths: list[Path]) -> None:
    QSettings().setValue(_KEY, [str(path) for path in paths[:_MOST]])
