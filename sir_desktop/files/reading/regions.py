"""Which region each row or column is about."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sir_desktop.arrays import Flags, Ints
from sir_desktop.data.inputs import RegionLabels
from sir_desktop.files.reading import limits
from sir_desktop.files.reading import vocabulary as words
from sir_desktop.files.reading.columns import combined, is_label_column, is_row_number
from sir_desktop.files.reading.frame import Frame, Role
from sir_desktop.files.reading.grid import cell_name
from sir_desktop.files.reading.spelling import Sort
from sir_desktop.text import tr


@dataclass(frozen=True)
class Regions:
    keys: tuple[str, ...]
    names: tuple[str, ...] = ()
    by_position: bool = False
    known_by_name: bool = False  # the user chose the names' column, or the keys only number the rows

    def labels(self) -> RegionLabels:
        return RegionLabels(self.keys, self.names, self.by_position)

    def shown(self) -> tuple[str, ...]:
        return self.names or self.keys

    def printed(self) -> tuple[str, ...]:
        return self.names if self.known_by_name and len(set(self.names)) == len(self.keys) else self.keys

    def keeping(self, keep: Flags) -> "Regions":
        kept = np.flatnonzero(keep)
        names = tuple(self.names[region] for region in kept) if self.names else ()
        return Regions(
            tuple(self.keys[region] for region in kept), names, self.by_position, self.known_by_name
        )


@dataclass(frozen=True, eq=False)
class RowRegions:
    regions: Regions
    of_row: Ints
    columns: tuple[int, ...]


def numbered(frame: Frame, count: int) -> Regions:
    limits.check_regions(frame.grid.origin.name, count)
    return Regions(tuple(str(number + 1) for number in range(count)), by_position=True)


def regions_in_header(frame: Frame, columns: Sequence[int]) -> Regions:
    if frame.header is None:
        return numbered(frame, len(columns))
    limits.check_regions(frame.grid.origin.name, len(columns))
    seen: dict[str, int] = {}
    for column in columns:
        title = frame.title(column)
        if not title:
            raise frame.error(tr("The region's name is missing. Fill it in."), (frame.header, column))
        earlier = seen.setdefault(words.identity(title), column)
        if earlier != column:
            raise frame.error(repeated_region(title, (frame.header, earlier)), (frame.header, column))
    return Regions(tuple(map(frame.title, columns)))


def repeated_region(name: str, earlier: tuple[int, int]) -> str:
    return tr(
        "“{region}” is already in cell {cell}. Delete or rename the duplicate.",
        region=name,
        cell=cell_name(*earlier),
    )


def label_columns(frame: Frame, among: Sequence[int]) -> list[int]:
    return [c for c in among if is_label_column(frame, c) and not is_row_number(frame, c)]


def names_regions(title: str) -> bool:
    return words.REGION.within(title) or words.KEY.within(title)


def region_columns(frame: Frame, candidates: Sequence[int], days: Ints | None = None) -> list[int]:
    """The column that tells regions apart best, with a wider one if names repeat: county and state."""
    if frame.options.region_columns:
        return [frame.find(wanted) for wanted in frame.options.region_columns]
    candidates = [column for column in candidates if not words.GROUP.within(frame.title(column))]
    titled = [column for column in candidates if names_regions(frame.title(column))]
    pool = (
        titled
        if any(frame.variety(column) > 1 for column in titled) or days is not None and titled
        else candidates
    )
    if not pool:
        return []
    complete = [column for column in pool if frame.codes(column).all()]
    chosen = [max(complete or pool, key=frame.variety)]
    if days is None and not titled and len(frame.groups(pool[0])[1]) == len(frame.rows):
        chosen = [pool[0]]

    def told_apart(columns: list[int]) -> int:
        groupings = [frame.groups(column)[0] for column in columns]
        return len(combined(groupings if days is None else [*groupings, days - days.min()])[1])

    for column in sorted(titled, key=lambda column: is_key_column(frame, column)):
        if told_apart(chosen) < len(frame.rows) and told_apart([*chosen, column]) > told_apart(chosen):
            chosen.append(column)
    return sorted(chosen)


def is_key_column(frame: Frame, column: int) -> bool:
    if frame.sort(column) == Sort.NUMBER or words.KEY.within(frame.title(column)):
        return True
    return all(re.fullmatch(r"[A-Z]{0,4}[-_.]?\d[\dA-Zx]*", label) for label in frame.groups(column)[1][:50])


def determines(frame: Frame, column: int, other: int) -> bool:
    """Whether rows that agree in `column` agree in `other`."""
    return len(combined([frame.groups(column)[0], frame.groups(other)[0]])[1]) == frame.variety(column)


def partner_of(frame: Frame, column: int, candidates: Sequence[int]) -> int | None:
    """The names that go with a column of keys, or the keys that go with names."""
    is_key = is_key_column(frame, column)
    for other in sorted(
        candidates, key=lambda other: (not names_regions(frame.title(other)), abs(other - column))
    ):
        if other == column or is_key_column(frame, other) == is_key or not frame.codes(other).all():
            continue
        key, name = (column, other) if is_key else (other, column)
        if frame.variety(name) >= 0.8 * frame.variety(key) and determines(frame, key, name):
            return other
    return None


def regions_in_rows(frame: Frame, columns: Sequence[int], candidates: Sequence[int]) -> RowRegions:
    frame.assign(Role.REGION, *columns)
    partner = partner_of(frame, columns[0], candidates) if len(columns) == 1 else None
    if partner is None:
        return _joined_labels(frame, columns)
    key, name = (columns[0], partner) if is_key_column(frame, columns[0]) else (partner, columns[0])
    keyed = _joined_labels(frame, [key])
    first_rows = frame.rows[np.unique(keyed.of_row, return_index=True)[1]]
    names = tuple(frame.grid.text(row, name) for row in first_rows)
    keys = keyed.regions.keys
    serial = len(keys) > 1 and keys == tuple(str(number + 1) for number in range(len(keys)))
    chosen = bool(frame.options.region_columns)
    frame.assign(Role.REGION, key)
    frame.assign(Role.NAME, name)
    regions = Regions(keys, names, known_by_name=name == columns[0] if chosen else serial)
    return RowRegions(regions, keyed.of_row, (key, name))


def _joined_labels(frame: Frame, columns: Sequence[int]) -> RowRegions:
    groups, first = combined([frame.groups(column)[0] for column in columns])
    limits.check_regions(frame.grid.origin.name, len(first))
    number_of: dict[str, int] = {}
    labels, numbers = [], []
    for position in first:
        parts = (frame.grid.text(frame.rows[position], column) for column in columns)
        label = ", ".join(dict.fromkeys(filter(None, parts)))
        if not label:
            raise frame.error(
                tr("The region's name is missing. Fill it in."), frame.cell(position, columns[0])
            )
        numbers.append(number_of.setdefault(words.identity(label), len(number_of)))
        if len(number_of) > len(labels):
            labels.append(label)
    return RowRegions(Regions(tuple(labels)), np.array(numbers)[groups], tuple(columns))
