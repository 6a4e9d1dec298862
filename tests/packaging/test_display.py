"""The real program, on computers that lack something."""

import sys

import pytest

from ui.shell import display

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Windows and macOS always have a display")


def test_no_display_gets_a_remedy(python, needs_qt):
    done = python("main.py")
    assert done.returncode == 3
    assert done.stderr.startswith("sir-desktop: There is no display") and "--screenshot" in done.stderr


def test_a_display_that_does_not_answer_is_named(python, tmp_path, needs_qt):
    done = python("main.py", WAYLAND_DISPLAY=str(tmp_path / "gone"))
    assert done.returncode == 3
    assert f"{tmp_path / 'gone'}” does not answer" in done.stderr


def test_an_unknown_platform_is_named(python, needs_qt):
    done = python("main.py", QT_QPA_PLATFORM="nonsense")
    assert (done.returncode, "QT_QPA_PLATFORM=nonsense" in done.stderr) == (3, True)


def test_a_missing_x11_library_is_named(python, without, needs_qt):
    done = python("main.py", DISPLAY="set", **without("libxcb-cursor.so.0"))
    assert done.returncode == 3
    assert "libxcb-cursor.so.0" in done.stderr and "sudo " in done.stderr


def test_all_missing_libraries_are_named_at_once(python, without):
    done = python("main.py", DISPLAY="set", **without("libEGL.so.1", "libxcb-cursor.so.0"))
    assert done.returncode == 4
    assert "libEGL.so.1" in done.stderr and "libxcb-cursor.so.0" in done.stderr
    assert "Traceback" not in done.stderr


def test_a_python_without_the_libraries_is_sent_to_the_bootstrap(python):
    done = python("-S", "main.py")
    assert done.returncode == 4
    assert "has no PySide6" in done.stderr and "bootstrap.py run" in done.stderr


@pytest.mark.parametrize(
    ("manager", "command"),
    [
        ("apt-get", "sudo apt-get install libegl1 libgl1"),
        ("dnf", "sudo dnf install 'libEGL.so.1()(64bit)' 'libGL.so.1()(64bit)'"),
        ("pacman", "sudo pacman -S libglvnd"),
    ],
)
def test_the_remedy_suits_the_package_manager(monkeypatch, manager, command):
    monkeypatch.setattr("shutil.which", lambda name: name == manager)
    assert display.install_command(["libEGL.so.1", "libGL.so.1"]) == command
