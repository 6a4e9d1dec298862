"""The bundle's `sir-desktop`."""

import os
import sys

from ui.app import main

# The loader has read this already. Left as it is, it would force our libraries on a browser opened from help.
if sys.platform == "linux":
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original

sys.exit(main())
