"""Ships docs/ as resources/manual/, for the F1 help. Everything else is in pyproject.toml."""

import shutil
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py


class BuildWithManual(build_py):
    def run(self) -> None:
        super().run()
        if not self.editable_mode:  # a checkout reads docs/ itself
            manual = Path(self.build_lib, "resources", "manual")
            shutil.rmtree(manual, ignore_errors=True)
            shutil.copytree("docs", manual)


setup(cmdclass={"build_py": BuildWithManual})
