"""A look inside a zipped workbook before the library loads it.

The library sets memory aside for a sheet's whole rectangle, and ends the process if that fails. It also
gives error cells as empty ones, which would turn #DIV/0! into a gap or a zero.
"""

import io
import re
from collections.abc import Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

from sir_desktop.files.reading import limits
from sir_desktop.files.reading.grid import column_of_letters
from sir_desktop.files.reading.options import FileError
from sir_desktop.progress import Progress, part_of
from sir_desktop.text import tr

ErrorCells = dict[int, dict[int, str]]  # row → column → text

_FILLED_CELL = re.compile(rb"""\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!/)>\s*<(?!/|(?:\w+:)?c\b)""")
_ERROR_CELL = re.compile(rb'\br="([A-Z]+)(\d+)"[^<>]* t="e"[^<>]*>(?:<f[^<]*(?:</f>)?)?<v>([^<]*)')
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[ />])([^<>]*)>")
_ODS_REPEATS = re.compile(rb'-repeated="(\d+)"')
_CHUNK = 2**20


def inspect_package(name: str, data: bytes, progress: Progress) -> dict[str, ErrorCells]:
    """Refuses a workbook beyond the limits. Gives the error cells of each sheet."""
    with ZipFile(io.BytesIO(data)) as package:
        if sum(part.file_size for part in package.infolist()) > limits.MAX_UNPACKED_BYTES:
            raise FileError(
                tr(
                    "{file} unpacks to more than the limit of {limit:,} MB. "
                    "Save the sheet that you need as CSV.",
                    file=name,
                    limit=limits.MAX_UNPACKED_BYTES // limits.MEGABYTE,
                )
            )
        parts = package.namelist()
        if "content.xml" in parts:
            _inspect_ods(name, _chunks(package, "content.xml", progress))
            return {}
        if not any(part.startswith("xl/") for part in parts):
            raise FileError(tr("{file} is an archive, not a workbook. Unpack it first.", file=name))
        sheets = _sheet_parts(package) if "xl/workbook.xml" in parts else {}
        errors = {}
        for position, (sheet, part) in enumerate(sheets.items()):
            share = part_of(progress, position / len(sheets), (position + 1) / len(sheets))
            errors[sheet] = _inspect_xlsx(name, _chunks(package, part, share))
        return errors


def _sheet_parts(package: ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(package.read("xl/_rels/workbook.xml.rels"))
    targets = {
        link.get("Id"): "xl/" + link.get("Target", "").lstrip("/").removeprefix("xl/") for link in links
    }
    parts = {}
    for sheet in ElementTree.fromstring(package.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        if targets.get(link) in package.namelist():
            parts[sheet.get("name", "")] = targets[link]
    return parts


def _chunks(package: ZipFile, part: str, progress: Progress) -> Iterator[bytes]:
    """The part's XML, cut after whole rows."""
    size, rest = package.getinfo(part).file_size, b""
    with package.open(part) as file:
        while chunk := file.read(_CHUNK):
            progress(file.tell() / size)
            rows, end, after = chunk.rpartition(b"row>")
            if end or len(rest) > 8 * _CHUNK:
                yield rest + rows + end
                rest = b""
            rest += after
    yield rest


def _inspect_xlsx(name: str, chunks: Iterator[bytes]) -> ErrorCells:
    errors: ErrorCells = {}
    height = width = 0
    for chunk in chunks:
        if cells := _FILLED_CELL.findall(chunk):
            columns, rows = map(set, zip(*cells, strict=True))
            height = max(height, *map(int, rows))
            width = max(width, *(column_of_letters(letters.decode()) + 1 for letters in columns))
            limits.check_area(name, height, width, limits.MAX_SHEET_CELLS)
        if b't="e"' in chunk:
            for letters, row, text in _ERROR_CELL.findall(chunk):
                errors.setdefault(int(row) - 1, {})[column_of_letters(letters.decode())] = text.decode()
    return errors


def _inspect_ods(name: str, chunks: Iterator[bytes]) -> None:
    row = column = width = 0
    for chunk in chunks:
        for tag, attributes in _ODS_PART.findall(chunk):
            repeats = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
            if tag == b"table":
                row = width = 0
            elif tag == b"table-row":
                row, column = row + repeats, 0
            else:
                column += repeats
                if b"value-type" in attributes:
                    width = max(width, column)
                    limits.check_area(name, row, width, limits.MAX_SHEET_CELLS)
