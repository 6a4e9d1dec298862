"""The `sir-desktop` program. Qt is imported only once the display is known to work."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from sir_desktop.blas import use_one_core
from sir_desktop.version import VERSION
from ui.shell.display import NoWindowError, start_qt


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="sir-desktop", description="Open SIR Desktop.", allow_abbrev=False)
    parser.add_argument("project", nargs="?", type=Path, metavar="PROJECT", help="a .sirproj file to open")
    parser.add_argument(
        "--screenshot", type=Path, metavar="FILE.png", help="save the window once results are drawn, and exit"
    )
    parser.add_argument("--version", action="version", version=f"SIR Desktop {VERSION}")
    arguments = parser.parse_args(argv)
    use_one_core()
    try:
        start_qt(needs_screen=arguments.screenshot is None)
    except NoWindowError as error:
        _tell(f"sir-desktop: {error}")
        return error.exit_status

    from ui.shell.startup import run

    return run(arguments.project, arguments.screenshot)


def _tell(message: str) -> None:
    if sys.platform == "win32" and sys.stderr is None:  # started with no console
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, message, "SIR Desktop", 0)
    else:
        print(message, file=sys.stderr)


if __name__ == "__main__":
    sys.exit(main())
