"""Keeps the rows that the user asked for."""

import difflib

import numpy as np

from sir_desktop.data.labels import plain_label
from sir_desktop.files.reading.frame import Frame
from sir_desktop.files.reading.vocabulary import plain
from sir_desktop.text import listing, tr


def filtered(frame: Frame) -> Frame:
    accepted: dict[int, list[str]] = {}
    for wanted, value in frame.options.where:
        columns = frame.find_all(wanted)
        having = (c for c in columns if plain_label(value) in map(plain_label, frame.groups(c)[1]))
        accepted.setdefault(next(having, columns[0]), []).append(value)
    for column, values in accepted.items():
        groups, labels = frame.groups(column)
        frame = frame.keeping(np.isin(groups, [_label_number(frame, column, labels, v) for v in values]))
    return frame


def _label_number(frame: Frame, column: int, labels: list[str], value: str) -> int:
    for spelling in (plain_label, plain):
        found = [number for number, label in enumerate(labels) if spelling(label) == spelling(value)]
        if len(found) == 1:
            return found[0]
    raise frame.error(
        tr(
            "No row has “{value}” in column “{column}”. Filter by a value that it has, such as {values}.",
            value=value,
            column=frame.label(column),
            values=listing(difflib.get_close_matches(value, labels[:5000], 5, 0.5) or labels),
        )
    )
