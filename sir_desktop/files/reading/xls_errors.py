"""Error cells of an xls workbook, which the library gives as empty: #DIV/0! must not pass for a gap."""

import re
import struct
from collections.abc import Sequence

from sir_desktop.files.reading.package import ErrorCells

# BIFF8 records: a worksheet's start, then the row and column of an error value or of a failed formula.
_SHEET_START = b"\x09\x08\x10\x00\x00\x06\x10\x00"
_ERROR_RECORDS = (
    re.compile(rb"\x05\x02\x08\x00(...\x00)..(.)\x01", re.S),
    re.compile(rb"\x06\x00..(...\x00)..\x02\x00(.)\x00\x00\x00\xff\xff", re.S),
)
_TEXTS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


def xls_error_cells(data: bytes, sheets: Sequence[str]) -> dict[str, ErrorCells]:
    """Relies on the sheets lying in order in the file, as spreadsheet programs write them."""
    found: dict[str, ErrorCells] = {}
    for sheet, records in zip(sheets, data.split(_SHEET_START)[1:], strict=False):
        errors = found[sheet] = {}
        for place, code in (match for record in _ERROR_RECORDS for match in record.findall(records)):
            row, column = struct.unpack("<HH", place)
            if code[0] in _TEXTS:
                errors.setdefault(row, {})[column] = _TEXTS[code[0]]
    return found
