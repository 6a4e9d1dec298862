"""The bundle's `sir-desktop` and `sir-cli`. It goes by its name, so that on Linux one can be a link."""

import os
import sys
from pathlib import Path

# The loader has read this already. Left as it is, it would force our libraries on a browser opened from help.
if sys.platform == "linux":
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original

if Path(sys.argv[0]).stem.lower() == "sir-cli":
    from sir_desktop.cli.main import main
else:
    from ui.app import main

sys.exit(main())
