import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "packaging"))  # not a package: that would hide the `packaging` library


@pytest.fixture
def python(tmp_path):
    """python("main.py", NAME="value") runs in the checkout, with an empty home and no display of its own."""

    def run(*words, **variables):
        dropped = ("DISPLAY", "WAYLAND_", "QT_", "XDG_", "PYTEST_")
        kept = {name: value for name, value in os.environ.items() if not name.startswith(dropped)}
        variables = kept | {"HOME": str(tmp_path), "PYTHONUTF8": "1"} | variables
        command = [sys.executable, *map(str, words)]
        return subprocess.run(
            command, cwd=ROOT, env=variables, capture_output=True, encoding="utf-8", timeout=300
        )

    return run


@pytest.fixture
def without(tmp_path):
    """without("libEGL.so.1") gives the variables under which that system library does not load."""
    if sys.platform != "linux":
        pytest.skip("Qt needs these libraries only on Linux")

    def hide(*names):
        for name in names:
            (tmp_path / name).touch()
        return {"LD_LIBRARY_PATH": os.pathsep.join([str(tmp_path), os.environ.get("LD_LIBRARY_PATH", "")])}

    return hide


@pytest.fixture
def needs_qt():
    from ui.shell.display import load_qt

    load_qt()
