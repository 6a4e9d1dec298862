"""The bundle's `sir-cli`."""

import sys

from sir_desktop.cli.main import main

sys.exit(main())
