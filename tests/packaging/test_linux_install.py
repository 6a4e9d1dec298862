"""install.sh and uninstall.sh, on a stand-in for the bundle."""

import os
import shutil
import subprocess
import sys
import time

import pytest
from environment import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the scripts are for Linux")


@pytest.fixture
def unpacked(tmp_path):
    folder = shutil.copytree(ROOT / "packaging" / "linux", tmp_path / "my downloads" / "sir-desktop")
    (folder / "_internal" / "resources").mkdir(parents=True)
    shutil.copy(ROOT / "resources" / "icon.png", folder / "_internal" / "resources")
    (folder / "THIRD-PARTY-NOTICES.txt").touch()
    for name in ("sir-desktop", "sir-cli"):
        (folder / name).write_text('#!/bin/sh\nprintf %s "$1" > "$HOME/new"; mv "$HOME/new" "$HOME/opened"\n')
        (folder / name).chmod(0o755)
    return folder


@pytest.fixture
def home(tmp_path, request):
    folder = tmp_path / getattr(request, "param", "my home")
    folder.mkdir()
    return folder


def run(home, *command):
    variables = {"HOME": str(home), "PATH": os.defpath, "LC_ALL": "C.UTF-8"}
    return subprocess.run(command, env=variables, capture_output=True, encoding="utf-8", check=True).stdout


@pytest.mark.skipif(
    not all(map(shutil.which, ("gio", "update-mime-database", "update-desktop-database"))),
    reason="needs a desktop's tools: gio, shared-mime-info and desktop-file-utils",
)
@pytest.mark.parametrize("home", ["home", "my home", 'Оля\'s "100%" $home & `co` \\'], indirect=True)
def test_a_project_opens_as_by_double_click(unpacked, home):
    run(home, "sh", unpacked / "install.sh")
    shutil.rmtree(unpacked)
    project = home / "two cities.sirproj"
    project.write_bytes(b"PK\x03\x04")
    run(home, "gio", "open", project)
    deadline = time.monotonic() + 60
    while not (home / "opened").exists() and time.monotonic() < deadline:
        time.sleep(0.01)
    assert (home / "opened").read_text(encoding="utf-8") == str(project)


def test_upgrading_and_removing_touch_only_the_apps_own_files(unpacked, home):
    app = home / ".local" / "share" / "sir-desktop"
    run(home, "sh", unpacked / "install.sh")
    (app / "_internal" / "old.so").touch()
    (app / "mine.sirproj").touch()
    run(home, "sh", unpacked / "install.sh")
    run(home, "sh", app / "install.sh")
    assert not (app / "_internal" / "old.so").exists()
    assert (home / ".local" / "bin" / "sir-cli").resolve().is_file()
    run(home, "sh", app / "uninstall.sh")
    assert [*home.rglob("*sir-*"), *app.iterdir()] == [app, app / "mine.sirproj"]


def test_a_command_of_another_installation_is_left_alone(unpacked, home):
    other = home / ".local" / "bin" / "sir-cli"
    other.parent.mkdir(parents=True)
    other.write_text("from pip")
    assert "another installation" in run(home, "sh", unpacked / "install.sh")
    run(home, "sh", unpacked / "uninstall.sh")
    assert other.read_text() == "from pip"


def test_a_lone_script_asks_for_the_whole_archive(home):
    with pytest.raises(subprocess.CalledProcessError) as failure:
        run(home, "sh", ROOT / "packaging" / "linux" / "install.sh")
    assert "Unpack the whole archive" in failure.value.stderr and not list(home.iterdir())
