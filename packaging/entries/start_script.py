"""Runs a script on the bundle's own modules and libraries. For check_bundle.py, and never shipped."""

import runpy
import sys

del sys.argv[0]
runpy.run_path(sys.argv[0], run_name="__main__")
