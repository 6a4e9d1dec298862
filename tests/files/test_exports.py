import csv
from datetime import date, datetime

import numpy as np
import pytest
from openpyxl import load_workbook

from sir_desktop.days import DAY_ZERO, add_days
from sir_desktop.errors import InputError
from sir_desktop.files import exports
from sir_desktop.table import Column, Table

TABLE = Table(
    "Peaks: a/b",
    [Column("=Region"), Column("Day"), Column("Size", ",.0f")],
    [
        ["=1+1", date(2021, 3, 4), 1234.56789],
        ["<b>Київ", add_days(DAY_ZERO, 7), float("nan")],
        ["007", None, -2],
    ],
)


def csv_rows(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


def test_in_a_workbook_text_stays_text_and_numbers_keep_their_digits(tmp_path):
    exports.write_workbook([TABLE, TABLE], tmp_path / "a.xlsx")
    book = load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames == ["Peaks  a b", "Peaks  a b (2)"]
    assert list(book.active.values)[1:] == [
        ("=1+1", datetime(2021, 3, 4), 1234.56789),
        ("<b>Київ", 7, None),
        ("007", None, -2),
    ]
    assert {cell.data_type for cell in book.active["A"]} == {"s"}


def test_in_csv_a_formula_is_disarmed(tmp_path):
    exports.write_csv(TABLE, tmp_path / "a.csv")
    assert csv_rows(tmp_path / "a.csv") == [
        ["'=Region", "Day", "Size"],
        ["'=1+1", "2021-03-04", "1234.56789"],
        ["<b>Київ", "7", ""],
        ["007", "", "-2"],
    ]


def test_decimal_commas_come_with_semicolons(tmp_path):
    exports.write_csv(TABLE, tmp_path / "a.csv", decimal_mark=",")
    assert csv_rows(tmp_path / "a.csv", ";")[1][2] == "1234,56789"


def test_series_stay_in_their_folder_and_replace_nothing(tmp_path):
    (tmp_path / "Bonn.txt").write_text("mine")
    curves = dict.fromkeys(["Bonn", "../up", "CON", "bonn"], np.array([1.5, 2000.0]))
    paths = exports.write_series(curves, tmp_path)
    assert [path.name for path in paths] == ["Bonn (2).txt", "_up.txt", "_CON.txt", "bonn (3).txt"]
    assert (tmp_path / "Bonn.txt").read_text() == "mine"
    assert paths[0].read_bytes() == b"1.5\r\n2000.0\r\n"


def test_a_missing_folder_gets_a_message(tmp_path):
    with pytest.raises(InputError, match=r"a\.csv"):
        exports.write_csv(TABLE, tmp_path / "absent" / "a.csv")
