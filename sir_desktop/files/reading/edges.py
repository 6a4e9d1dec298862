"""Travel as a list: origin, destination, people."""

import numpy as np

from sir_desktop.arrays import Ints
from sir_desktop.files.reading import limits
from sir_desktop.files.reading import vocabulary as words
from sir_desktop.files.reading.columns import is_label_column, is_row_number, names_a_quantity, value_column
from sir_desktop.files.reading.frame import Frame, Role
from sir_desktop.files.reading.numbers import block_of
from sir_desktop.files.reading.options import Kind
from sir_desktop.files.reading.regions import Regions, RowRegions, partner_of, regions_in_rows
from sir_desktop.files.reading.repeats import (
    ask_for_filter,
    is_time_column,
    splitting_columns,
    without_subgroups,
)
from sir_desktop.files.reading.spelling import Sort
from sir_desktop.files.reading.totals import named_as_regions
from sir_desktop.files.reading.travellers import Travel, read_travellers
from sir_desktop.model.flows import Flows
from sir_desktop.text import tr


def titled_ends(frame: Frame) -> tuple[list[int], list[int]]:
    """The columns whose titles speak of the origin, and of the destination."""
    origins, destinations = [], []
    for column in frame.columns[:50]:
        title = frame.title(column)
        is_origin, is_destination = words.ORIGIN.within(title), words.DESTINATION.within(title)
        counts = frame.sort(column) == Sort.NUMBER and names_a_quantity(title)
        if (
            is_origin != is_destination
            and not counts
            and not is_time_column(frame, column)
            and not words.COORDINATE.within(title)
        ):
            (origins if is_origin else destinations).append(column)
    return origins, destinations


def read_edges(frame: Frame) -> Travel:
    origins, destinations = titled_ends(frame)
    candidates = [c for c in frame.columns if c in origins + destinations or is_label_column(frame, c)]
    candidates = [c for c in candidates if not is_row_number(frame, c) and not is_time_column(frame, c)]
    ends = _chosen_ends(frame, candidates) or _detected_ends(frame, candidates, origins, destinations)
    home, away = _both_ends(frame, ends, candidates)
    taken = [*home.columns, *away.columns]
    taken.append(value_column(frame, Kind.MOBILITY, taken))
    pairs = home.of_row * len(away.regions.keys) + away.of_row
    narrowed = without_subgroups(frame, pairs, taken)
    if narrowed is not frame:
        frame, (home, away) = narrowed, _both_ends(narrowed, ends, candidates)
        pairs = home.of_row * len(away.regions.keys) + away.of_row
    _refuse_several_periods(frame, pairs, taken)
    regions, origin, destination = _one_list(frame, home, away)
    keep = named_as_regions(frame, regions)
    rows = keep[origin] & keep[destination]
    if not rows.any():
        raise frame.error(tr("There are no rows of numbers. Fill in the table, or check the separator."))
    block = block_of(frame.keeping(rows), taken[-1:])
    people = read_travellers(block, (origin == destination)[rows, None])[:, 0]
    renumbered = np.cumsum(keep) - 1
    flows = Flows.from_edges(int(keep.sum()), renumbered[origin[rows]], renumbered[destination[rows]], people)
    to_home = ends[0] in destinations and ends[1] in origins and not frame.options.region_columns
    return Travel(regions.keeping(keep), flows, block, to_home)


def _chosen_ends(frame: Frame, candidates: list[int]) -> tuple[int, int] | None:
    chosen = list(dict.fromkeys(c for wanted in frame.options.region_columns for c in frame.find_all(wanted)))
    if len(chosen) == 1:
        partner = partner_of(frame, chosen[0], candidates)
        others = [column for column in candidates or frame.columns if column not in (chosen[0], partner)]
        alike = [column for column in others if frame.sort(column) == frame.sort(chosen[0])]
        chosen = sorted(chosen + (alike or others)[:1])
    return (chosen[0], chosen[1]) if len(chosen) > 1 else None


def _detected_ends(
    frame: Frame, candidates: list[int], origins: list[int], destinations: list[int]
) -> tuple[int, int]:
    """In the file's order."""
    if origins and destinations:
        first, second = sorted(max(side, key=frame.variety) for side in (origins, destinations))
        return first, second
    if len(candidates) < 2:
        candidates = [column for column in frame.columns if not is_row_number(frame, column)][:2]
    if len(candidates) < 2 or len(frame.columns) < 3:
        raise frame.error(tr("A list of flows needs three columns: origin, destination and people."))
    first = candidates[0]
    labels = set(map(words.identity, frame.groups(first)[1]))
    others = [c for c in candidates[1:] if c != partner_of(frame, first, candidates)] or candidates[1:]
    return first, max(others, key=lambda c: len(labels.intersection(map(words.identity, frame.groups(c)[1]))))


def _both_ends(frame: Frame, ends: tuple[int, int], candidates: list[int]) -> tuple[RowRegions, RowRegions]:
    others = [column for column in candidates if column not in ends]
    first = regions_in_rows(frame, ends[:1], others)
    second = regions_in_rows(frame, ends[1:], [column for column in others if column not in first.columns])
    if len(first.columns) != len(second.columns):  # keys at one end only would never meet the other's names
        first, second = regions_in_rows(frame, ends[:1], []), regions_in_rows(frame, ends[1:], [])
    frame.assign(Role.ORIGIN, *first.columns)
    frame.assign(Role.DESTINATION, *second.columns)
    return first, second


def _refuse_several_periods(frame: Frame, pairs: Ints, taken: list[int]) -> None:
    """Repeated pairs add up, but the flows of two years are not twice the people."""
    periods = [column for column in splitting_columns(frame, pairs, taken) if is_time_column(frame, column)]
    if periods and not frame.options.add_up:
        raise ask_for_filter(frame, periods[0])


def _one_list(frame: Frame, home: RowRegions, away: RowRegions) -> tuple[Regions, Ints, Ints]:
    """The regions of both ends, and each row's two among them."""
    known: dict[str, tuple[int, str, str]] = {}
    numbers = []
    for end in (home, away):
        labels = zip(end.regions.keys, end.regions.shown(), strict=True)
        found = [known.setdefault(words.identity(key), (len(known), key, name))[0] for key, name in labels]
        numbers.append(np.array(found)[end.of_row])
    limits.check_regions(frame.grid.origin.name, len(known))
    if len(known) == len(home.regions.keys) + len(away.regions.keys) > 2:
        frame.note(
            tr("No region is both an origin and a destination. Check that both columns name them alike.")
        )
    _, keys, names = zip(*known.values(), strict=True)
    by_name = home.regions.known_by_name and bool(frame.options.region_columns)
    return Regions(keys, names if home.regions.names else (), known_by_name=by_name), numbers[0], numbers[1]
