"""The `sir-desktop` program. Qt is imported only once the display is known to work."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from sir_desktop.version import VERSION


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="sir-desktop", description="Open SIR Desktop.", allow_abbrev=False)
    parser.add_argument("project", nargs="?", type=Path, metavar="PROJECT", help="a .sirproj file to open")
    parser.add_argument(
        "--screenshot", type=Path, metavar="FILE.png", help="save the window once results are drawn, and exit"
    )
    parser.add_argument("--version", action="version", version=f"SIR Desktop {VERSION}")
    arguments = parser.parse_args(argv)

    from ui.shell.startup import run

    return run(arguments.project, arguments.screenshot)


if __name__ == "__main__":
    sys.exit(main())
