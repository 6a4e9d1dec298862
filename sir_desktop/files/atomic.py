"""Writing a file so that a crash or a full disk never leaves half of it."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from sir_desktop.errors import InputError
from sir_desktop.text import tr


def write_atomically(path: str | Path, data: bytes) -> None:
    """Afterwards `path` holds either all of `data` or what it held before."""
    try:
        given = Path(path)
        if given.exists() and not given.is_file():
            given.write_bytes(data)  # a pipe or a device must not be replaced, and a folder refuses
        else:
            _replace(Path(os.path.realpath(given)), data)
    except OSError as error:
        raise InputError(
            tr(
                "{file} could not be written ({reason}). Close it if another program has it open, "
                "or choose another folder.",
                file=str(path),
                reason=error.strerror or str(error),
            )
        ) from error


def _replace(target: Path, data: bytes) -> None:
    if target.exists():
        target.open("ab").close()  # a rename would get past a read-only file's protection
    draft = target.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # there is no earlier file, or the disk has no permissions
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
