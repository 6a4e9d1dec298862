"""Installs SIR Desktop into .venv, then runs, tests or bundles it: see `bootstrap.py --help`.

Even Python 2 can read this file, so that an old Python gets a message rather than a syntax error.
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        "SIR Desktop needs Python 3.11 or newer, and this is Python " + sys.version.split()[0] + ".\n"
        "Install a newer one from https://www.python.org/downloads/ and run this command with it."
    )

from bootstrap_commands import main

sys.exit(main(sys.argv[1:]))
