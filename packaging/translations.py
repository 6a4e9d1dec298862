"""Brings the translations in line with the code: `python packaging/translations.py`.

Every literal given to `tr` gets an entry in each resources/translations/*.ts file, which Qt Linguist edits,
and each file is compiled to the .qm file that the app loads. Qt's own lupdate cannot do the first step,
since it finds no context for a `tr` outside a class.
"""

import ast
import subprocess
import sys
import sysconfig
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "resources" / "translations"
CONTEXT = "SirDesktop"


def source_files() -> list[Path]:
    return sorted([*ROOT.glob("sir_desktop/**/*.py"), *ROOT.glob("ui/**/*.py")])


def source_texts() -> dict[str, str]:
    """Each text, with the first file that uses it."""
    texts: dict[str, str] = {}
    for path in source_files():
        calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda each: (each.lineno, each.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id == "tr":
                literal = call.args[0]
                if not (isinstance(literal, ast.Constant) and isinstance(literal.value, str)):
                    raise ValueError(f"{path}, line {call.lineno}: tr needs a string literal")
                texts.setdefault(literal.value, path.relative_to(ROOT).as_posix())
    return texts


def read_catalogue(path: Path) -> dict[str, str]:
    """The finished translations."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
        if message.findtext("translation") and message.find("translation[@type]") is None
    }


def write_catalogue(path: Path, texts: dict[str, str], translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in translations else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root, "")
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_bytes(f"{heading}{ElementTree.tostring(root, 'unicode')}\n".encode())


def compile_catalogue(path: Path, compiled: Path) -> None:
    compiler = Path(sysconfig.get_path("scripts")) / "pyside6-lrelease"
    subprocess.run([compiler, "-silent", path, "-qm", compiled], check=True)


def main() -> int:
    texts, missing = source_texts(), 0
    for path in sorted(FOLDER.glob("*.ts")):
        translations = read_catalogue(path)
        write_catalogue(path, texts, translations)
        compile_catalogue(path, path.with_suffix(".qm"))
        for text in sorted(texts.keys() - translations.keys()):
            print(f"{path.name} lacks, from {texts[text]}: {text}")
            missing += 1
    return int(missing > 0)


if __name__ == "__main__":
    sys.exit(main())
