"""Tables as workbooks and CSV, and the original form's plain series. Text always stays text."""

import csv
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from sir_desktop.arrays import Floats
from sir_desktop.days import day_code, day_number, is_dated
from sir_desktop.errors import InputError
from sir_desktop.files.atomic import write_atomically
from sir_desktop.progress import Progress, unwatched
from sir_desktop.table import Cell, Table
from sir_desktop.text import localise, tr

_SHEET_ROWS, _SHEET_COLUMNS, _SHEET_NAME_LENGTH = 1_048_576, 16_384, 31
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\ufffe\uffff]")
_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def inert_text(text: str) -> str:
    """`text` for CSV or the clipboard. A leading apostrophe stops a spreadsheet from running it."""
    text = _CONTROL_CHARACTERS.sub(" ", text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def write_csv(table: Table, path: Path, *, decimal_mark: str = ".", progress: Progress = unwatched) -> None:
    """With decimal commas the separator is a semicolon, as spreadsheets in those locales expect."""

    def spell(cell: Cell) -> str:
        if isinstance(cell, str):
            return inert_text(cell)
        if isinstance(cell, date):
            return day_code(cell)
        return "" if cell is None or not math.isfinite(cell) else str(cell).replace(".", decimal_mark)

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_mark == "," else ",")
    writer.writerow(inert_text(column.title) for column in table.columns)
    for number, row in enumerate(table.rows):
        progress(number / len(table.rows))
        writer.writerow(map(spell, row))
    write_atomically(path, text.getvalue().encode("utf-8-sig"))  # Excel needs the mark to see UTF-8


def write_csv_files(
    tables: Sequence[Table], path: Path, decimal_mark: str = ".", progress: Progress = unwatched
) -> list[Path]:
    """The first table at `path`, and the others beside it under their titles, replacing no other file."""
    names = (file_name(f"{path.stem} - {table.title}") for table in tables[1:])
    taken = [path.stem, *(existing.stem for existing in path.parent.glob("*.csv"))]
    paths = [path, *(path.with_name(f"{name}.csv") for name in _distinct(names, 120, taken))]
    for table, each in zip(tables, paths, strict=True):
        write_csv(table, each, decimal_mark=decimal_mark, progress=progress)
    return paths


def write_workbook(tables: Sequence[Table], path: Path, progress: Progress = unwatched) -> None:
    """A sheet for each table."""
    from openpyxl import Workbook

    for table in tables:
        if len(table.rows) >= _SHEET_ROWS or len(table.columns) > _SHEET_COLUMNS:
            raise InputError(
                tr("“{table}” is too large for a worksheet. Export it as CSV.", table=table.title)
            )
    workbook = Workbook(write_only=True)
    titles = (re.sub(r"[\\/*?:\[\]']", " ", _CONTROL_CHARACTERS.sub(" ", table.title)) for table in tables)
    rows_written, all_rows = 0, sum(len(table.rows) for table in tables)
    content = io.BytesIO()
    try:
        for table, name in zip(tables, _distinct(titles, _SHEET_NAME_LENGTH), strict=True):
            sheet = _start_sheet(workbook, name, table)
            for row in table.rows:
                progress(rows_written / all_rows)
                sheet.append([_sheet_cell(sheet, cell) for cell in row])
                rows_written += 1
    finally:
        workbook.save(content)  # after a cancel too: only saving removes openpyxl's temporary files
    write_atomically(path, content.getvalue())


def _start_sheet(workbook: Any, name: str, table: Table) -> Any:
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet = workbook.create_sheet(name)
    sheet.freeze_panes = "B2"
    for position, column in enumerate(table.columns):
        texts = [column.title, *(column.show(row[position]) for row in table.rows[:20])]
        width = max(*map(len, texts), 10) + 3
        sheet.column_dimensions[get_column_letter(position + 1)].width = min(width, 90)
    header = [_sheet_cell(sheet, column.title) for column in table.columns]
    for cell in header:
        cell.font = Font(bold=True)
    sheet.append(header)
    return sheet


def _sheet_cell(sheet: Any, cell: Cell) -> Any:
    if isinstance(cell, str):
        from openpyxl.cell import WriteOnlyCell

        text = WriteOnlyCell(sheet, _CONTROL_CHARACTERS.sub(" ", cell))
        text.data_type = "s"  # or "=1+1" would be a formula
        return text
    if isinstance(cell, date):
        return cell if is_dated(cell) else day_number(cell)
    return cell if cell is not None and math.isfinite(cell) else None


def write_series(curves: Mapping[str, Floats], folder: Path, progress: Progress = unwatched) -> list[Path]:
    """A text file for each name with one value a line, from day 0. No existing file is replaced."""
    taken = [existing.stem for existing in folder.glob("*.txt")]
    paths = [folder / f"{name}.txt" for name in _distinct(map(file_name, curves), 120, taken)]
    for number, (path, values) in enumerate(zip(paths, curves.values(), strict=True)):
        progress(number / len(paths))
        write_atomically(path, "".join(f"{localise(value)}\r\n" for value in values.tolist()).encode())
    return paths


def file_name(text: str) -> str:
    """`text` as a name that every file system takes."""
    name = re.sub(r'[\\/*?:"<>|]', "_", _CONTROL_CHARACTERS.sub(" ", text)).strip(". ") or "_"
    return f"_{name}" if _RESERVED_ON_WINDOWS.fullmatch(name) else name


def _distinct(names: Iterable[str], longest: int, taken: Iterable[str] = ()) -> Iterable[str]:
    """Names cut to length, and numbered where they would clash, whatever their case."""
    used = {name.casefold() for name in taken}
    for name in names:
        candidate, count = name[:longest].strip() or "_", 1
        while candidate.casefold() in used:
            count += 1
            candidate = f"{name[: longest - len(str(count)) - 3]} ({count})"
        used.add(candidate.casefold())
        yield candidate
