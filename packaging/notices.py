"""Writes the third-party notices from what is really in the bundle, so that they cannot fall behind."""

import json
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

from environment import ROOT, SetupError

FILE_NAME = "THIRD-PARTY-NOTICES.txt"
_TEXTS = ROOT / "packaging" / "licences"
_LICENCE_FILE = re.compile(r"^(licen[cs]e|copying|notice)", re.IGNORECASE)
_WITHOUT_OWN_TEXT = {"pyside6_essentials", "shiboken6"}  # the preface and the LGPL cover these

Notice = tuple[str, str]  # title and text


def write_notices(entries: Iterable[tuple[str, str, str]], folder: Path) -> Path:
    """`entries` are PyInstaller's: place in the bundle, source, kind."""
    sources = {Path(source) for _, source, kind in entries if kind != "SYMLINK"}
    notices = [_python(), *map(package_notice, _packages(sources)), *_system_libraries(sources)]
    notices += [(path.stem, _read(path)) for path in sorted(_TEXTS.glob("*.txt")) if path.stem != "preface"]
    parts = [_read(_TEXTS / "preface.txt"), "\n".join(f"- {title}" for title, _ in notices)]
    parts += [f"{'=' * 80}\n{title}\n{'=' * 80}\n\n{text}" for title, text in notices]
    (folder / FILE_NAME).write_text("\n\n".join(parts) + "\n", encoding="utf-8")
    return folder / FILE_NAME


def package_notice(package: metadata.Distribution) -> Notice:
    files = package.files or []
    texts = [_read(Path(each.locate())) for each in files if _is_licence(each)]
    if package.name.lower() in _WITHOUT_OWN_TEXT:
        texts.append("See LGPL-3.0 and GPL-3.0 below.")
    if not texts:
        raise SetupError(f"{package.name} is in the bundle, and has no licence text to go with it.")
    texts += [_compiled_in(Path(each.locate())) for each in files if each.name.endswith(".cyclonedx.json")]
    return f"{package.name} {package.version}", "\n\n".join(dict.fromkeys(texts))


def _is_licence(path: metadata.PackagePath) -> bool:
    return bool(_LICENCE_FILE.match(path.name)) and path.suffix not in (".py", ".pyc")


def _compiled_in(bill_of_materials: Path) -> str:
    """Such as the Rust libraries inside python-calamine."""
    lines = ["Built with:"]
    for part in json.loads(_read(bill_of_materials)).get("components", []):
        terms = ", ".join(each["expression"] for each in part.get("licenses", []) if "expression" in each)
        lines.append(
            "  ".join(filter(None, ("-", part["name"], part.get("version"), terms, part.get("author"))))
        )
    return "\n".join(lines)


def _packages(sources: set[Path]) -> list[metadata.Distribution]:
    used = {
        package.name.lower(): package
        for package in metadata.distributions()
        if package.name != "sir-desktop"
        and any(Path(each.locate()) in sources for each in package.files or [])
    }
    used["pyinstaller"] = metadata.distribution("pyinstaller")  # its loader starts the app
    return [used[name] for name in sorted(used)]


def _python() -> Notice:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    found = [place / "LICENSE.txt" for place in places if (place / "LICENSE.txt").exists()]
    text = _read(found[0]) if found else "See https://docs.python.org/3/license.html"
    return f"Python {platform.python_version()}", text


def _system_libraries(sources: set[Path]) -> Iterator[Notice]:
    """Debian's copyright files, and the common licences that they refer to. Elsewhere, the names alone."""
    libraries = sorted(
        path for path in sources if re.match(r"(/usr)?/lib[^ ]*/lib[^/]+\.so", path.as_posix())
    )
    if not libraries:
        return
    if not shutil.which("dpkg-query"):
        yield "System libraries", "\n".join(path.name for path in libraries)
        return
    owners = _dpkg_query("--search", *(f"*{path.as_posix().removeprefix('/usr')}" for path in libraries))
    packages = sorted({line.split(": ")[0] for line in owners})
    common: set[str] = set()
    for title in _dpkg_query("--show", "--showformat", "${Package} ${Version}\n", *packages):
        notice = Path("/usr/share/doc", title.split()[0], "copyright")
        text = _read(notice) if notice.exists() else "See this package's copyright file in the distribution."
        common.update(re.findall(r"/usr/share/common-licenses/[\w.-]*\w", text))
        yield title, text
    yield from ((name, _read(Path(name))) for name in sorted(common) if Path(name).exists())


def _dpkg_query(*words: str) -> list[str]:
    return subprocess.run(["dpkg-query", *words], capture_output=True, text=True).stdout.splitlines()


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace").strip()
