"""Rows that are about the same thing: parts to add up, alternatives to choose from, or duplicates."""

from collections.abc import Sequence

import numpy as np

from sir_desktop.arrays import Floats, Ints
from sir_desktop.files.reading import vocabulary as words
from sir_desktop.files.reading.columns import combined, is_label_column, names_time
from sir_desktop.files.reading.frame import Frame
from sir_desktop.files.reading.options import Answer, Question
from sir_desktop.files.reading.regions import names_regions
from sir_desktop.files.reading.spelling import Sort
from sir_desktop.text import listing, tr

_ALL_AGES = ("00+", "0+", "t", "a00+")


def splitting_columns(frame: Frame, keys: Ints, taken: Sequence[int]) -> list[int]:
    """The columns of labels or times that differ between rows with one key."""
    count = len(np.unique(keys))
    if count == len(keys):
        return []
    free = [column for column in frame.columns if column not in taken]
    free = [
        c
        for c in free
        if is_label_column(frame, c) or is_time_column(frame, c) or words.GROUP.within(frame.title(c))
    ]
    return [column for column in free if len(combined([keys, frame.groups(column)[0]])[1]) > count]


def is_time_column(frame: Frame, column: int) -> bool:
    return frame.sort(column) == Sort.DATE or names_time(frame.title(column))


def without_subgroups(frame: Frame, keys: Ints, taken: Sequence[int]) -> Frame:
    """Where a column such as the age group has rows for everyone, only those rows."""
    for column in splitting_columns(frame, keys, taken):
        groups, labels = frame.groups(column)
        totals = [n for n, label in enumerate(labels) if words.is_total(label) or label.lower() in _ALL_AGES]
        if len(totals) == 1:
            frame.note(
                tr(
                    "Only the rows with “{value}” in column “{column}” are read.",
                    value=labels[totals[0]],
                    column=frame.label(column),
                )
            )
            keys = keys[groups == totals[0]]
            frame = frame.keeping(groups == totals[0])
    return frame


def add_up(
    frame: Frame, keys: Ints, values: Floats, taken: Sequence[int], counts: bool = True
) -> tuple[Ints, Floats]:
    """The distinct keys, and the [key, column] sums of their rows. A gap in a part is a gap in the sum.

    `counts` says whether values may be added without asking, which rates and changes may not.
    """
    order = np.argsort(keys, kind="stable")
    starts = np.flatnonzero(np.diff(keys[order], prepend=keys.min() - 1))
    if len(starts) == len(keys):
        return keys, values
    if not frame.options.add_up:
        _check_parts(frame, keys, taken, counts and not (values % 1 > 0).any())
    return keys[order][starts], np.add.reduceat(values[order], starts)


def _check_parts(frame: Frame, keys: Ints, taken: Sequence[int], countable: bool) -> None:
    splitting = splitting_columns(frame, keys, taken)
    parts = [c for c in splitting if words.GROUP.within(frame.title(c)) or names_regions(frame.title(c))]
    groups, first = combined([keys, *(frame.groups(column)[0] for column in splitting)])
    if len(first) < len(keys):
        repeat = int(np.flatnonzero(first[groups] != np.arange(len(keys)))[0])
        row, column = frame.cell(repeat, taken[0])
        raise frame.grid.question(
            tr(
                "This row is a duplicate of row {row} ({labels}). Delete one of them, or have them added up.",
                row=int(frame.rows[first[groups[repeat]]]) + 1,
                labels=", ".join(frame.grid.excerpt(row, c) for c in taken[:3]),
            ),
            [_adding_up()],
            (row, column),
        )
    if not countable or len(combined([keys, *(frame.groups(c)[0] for c in parts)])[1]) < len(keys):
        others = [column for column in splitting if column not in parts]
        raise ask_for_filter(frame, min(others or splitting, key=frame.variety))
    frame.note(
        tr(
            "Rows that differ only in {columns} are added up.",
            columns=listing([f"“{frame.label(c)}”" for c in parts]),
        )
    )


def _adding_up() -> Answer:
    return Answer(tr("Add the rows up"), {"add_up": True})


def ask_for_filter(frame: Frame, column: int) -> Question:
    return frame.grid.question(
        tr(
            "There are rows for several values of column “{column}”. Which are meant?",
            column=frame.label(column),
        ),
        [*frame.filter_answers(column), _adding_up()],
    )
