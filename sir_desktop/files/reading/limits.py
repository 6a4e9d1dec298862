"""The largest input that is read. Beyond these, a file is refused before the memory is spent."""

from sir_desktop.files.reading.options import FileError
from sir_desktop.text import tr

MEGABYTE = 2**20
MAX_FILE_BYTES = 250 * MEGABYTE
MAX_UNPACKED_BYTES = 1000 * MEGABYTE
MAX_CELLS = 130_000_000  # rows × columns of a text file; a file of MAX_FILE_BYTES can fill that many
MAX_SHEET_CELLS = 30_000_000  # the workbook library holds a whole sheet, at 32 bytes a cell
MAX_COLUMNS = 20_000
MAX_REGIONS = 10_000
MAX_DAYS = 10_000


def check_file_size(name: str, size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise FileError(
            tr(
                "{file} is larger than the limit of {limit:,} MB. "
                "Save only the rows and columns that you need.",
                file=name,
                limit=MAX_FILE_BYTES // MEGABYTE,
            )
        )


def check_area(name: str, rows: int, columns: int, most_cells: int) -> None:
    if rows * columns > most_cells or columns > MAX_COLUMNS:
        raise FileError(
            tr(
                "{file} reaches to row {rows:,} and column {columns:,}. The limits are {cells:,} cells and "
                "{widest:,} columns. Delete stray cells far from the table, or save a part of it.",
                file=name,
                rows=rows,
                columns=columns,
                cells=most_cells,
                widest=MAX_COLUMNS,
            )
        )


def check_regions(name: str, count: int) -> None:
    if count > MAX_REGIONS:
        raise FileError(
            tr(
                "{file} has {count:,} regions, and the limit is {limit:,}. "
                "Check the region column, or filter the rows.",
                file=name,
                count=count,
                limit=MAX_REGIONS,
            )
        )


def check_days(name: str, count: int) -> None:
    if count > MAX_DAYS:
        raise FileError(
            tr(
                "{file} spans {count:,} days, and the limit is {limit:,}. Keep a shorter period.",
                file=name,
                count=count,
                limit=MAX_DAYS,
            )
        )
