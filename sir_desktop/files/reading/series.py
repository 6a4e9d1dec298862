"""Values by day and region, from any of the three layouts."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from sir_desktop.arrays import Floats, Ints
from sir_desktop.days import DAY_ZERO
from sir_desktop.files.reading import limits
from sir_desktop.files.reading import vocabulary as words
from sir_desktop.files.reading.columns import (
    date_columns,
    days_of_rows,
    is_label_column,
    is_row_number,
    names_a_quantity,
    names_time,
    number_columns,
    value_column,
)
from sir_desktop.files.reading.dates import DayCells, names_a_day, read_days
from sir_desktop.files.reading.frame import Frame
from sir_desktop.files.reading.numbers import Block, block_of, read_numbers
from sir_desktop.files.reading.options import Answer, Kind, Layout
from sir_desktop.files.reading.regions import (
    Regions,
    RowRegions,
    label_columns,
    names_regions,
    numbered,
    region_columns,
    regions_in_header,
    regions_in_rows,
)
from sir_desktop.files.reading.repeats import add_up, without_subgroups
from sir_desktop.files.reading.spelling import Sort
from sir_desktop.files.reading.totals import note_left_out, real_regions
from sir_desktop.text import listing, tr


@dataclass(frozen=True, eq=False)
class DailyValues:
    regions: Regions
    first_day: date
    values: Floats  # [day, region], a row for every calendar day
    block: Block  # the cells that the values came from
    numbers: Floats  # their values, as [row, column] of the block
    region_column: int | None = None


def read_series(frame: Frame, kind: Kind) -> DailyValues:
    layout = frame.findings.layout = frame.options.layout or _detect_layout(frame)
    if layout == Layout.DATES_ACROSS:
        return _dates_across(frame, kind)
    dates = _day_columns(frame)
    frame = _without_total_rows(frame, dates)
    return _long_form(frame, kind, dates) if layout == Layout.LONG else _dates_down(frame, kind, dates)


def day_titles(frame: Frame) -> list[int]:
    """The columns that are titled with a day."""
    return [column for column in frame.columns if names_a_day(frame.title(column))]


def _day_columns(frame: Frame) -> list[int]:
    if columns := date_columns(frame):
        return columns
    first = frame.columns[0]
    numbers = frame.grid.with_point[frame.codes(first)]
    if frame.sort(first) == Sort.TEXT:
        return [first] if names_a_day(frame.grid.text(frame.rows[0], first)) else []
    steps = np.abs(np.diff(numbers[np.sort(np.unique(numbers, return_index=True)[1])]))
    if len(steps) < 2 or len(frame.columns) < 2 or not frame.holds_whole_numbers(first):
        return []
    counts_days = (steps == 1).all() and numbers.min() in (0, 1)
    are_dates = numbers.min() > 30_000 and np.median(steps) in (1, 7)
    return [first] if counts_days or are_dates else []


def _detect_layout(frame: Frame) -> Layout:
    titled_days = day_titles(frame)
    spelled = (
        frame.header is not None and (frame.grid.sorts[frame.grid.codes[frame.header]] == Sort.DATE).sum() > 1
    )
    if spelled:
        return Layout.DATES_ACROSS
    if titled_days and not date_columns(frame) and (frame.title(frame.columns[0]) or not _day_columns(frame)):
        return Layout.DATES_ACROSS
    dates = _day_columns(frame)
    if frame.header is None and not any(frame.sort(column) == Sort.DATE for column in dates):
        if not dates or len(frame.rows) <= len(frame.columns):
            return _layout_without_titles(frame)
    return Layout.LONG if dates and _is_long(frame, dates) else Layout.DATES_DOWN


def _layout_without_titles(frame: Frame) -> Layout:
    if len(frame.columns) == 1:
        return Layout.DATES_DOWN
    if len(frame.rows) <= len(frame.columns) or label_columns(frame, frame.columns[:1]):
        return Layout.DATES_ACROSS
    raise frame.grid.question(
        tr("The table has neither dates nor names. Is each row a day or a region?"),
        [
            Answer(tr("Each row is a day"), {"layout": Layout.DATES_DOWN}),
            Answer(tr("Each row is a region"), {"layout": Layout.DATES_ACROSS}),
        ],
    )


def _is_long(frame: Frame, dates: list[int]) -> bool:
    others = [column for column in frame.columns if column not in dates]
    labels = [c for c in label_columns(frame, others[:50]) if not words.GROUP.within(frame.title(c))]
    if frame.options.region_columns or any(names_regions(frame.title(column)) for column in labels):
        return True
    days = (
        np.unique(frame.grid.codes[np.ix_(frame.rows, dates)], axis=0)
        if len(dates) > 1
        else np.unique(frame.codes(dates[0]))
    )
    if len(days) > 0.7 * len(frame.rows):
        return len(others) == 2 and len(labels) == 1 and labels[0] == others[0]
    return (
        bool(labels)
        or not any(words.GROUP.within(frame.title(column)) for column in others[:50])
        and len(others) == 2
    )


def _without_total_rows(frame: Frame, dates: list[int]) -> Frame:
    for column in dates[:1]:
        groups, labels = frame.groups(column)
        totals = [number for number, label in enumerate(labels) if words.is_total(label)]
        if 0 < len(totals) < len(labels):
            note_left_out(frame, [labels[number] for number in totals])
            frame = frame.keeping(~np.isin(groups, totals))
    return frame


def _counted_days(frame: Frame, count: int) -> Ints:
    frame.findings.undated = True
    return DAY_ZERO.toordinal() + np.arange(count)


def _dates_down(frame: Frame, kind: Kind, dates: list[int]) -> DailyValues:
    columns = _region_value_columns(frame, kind, dates)
    taken = [*dates, *columns]
    if dates:
        frame = without_subgroups(frame, days_of_rows(frame, dates), taken)
    days = days_of_rows(frame, dates) if dates else _counted_days(frame, len(frame.rows))
    regions = regions_in_header(frame, columns)
    block = block_of(frame, columns)
    numbers = read_numbers(block)
    days, values = add_up(frame, days, numbers, taken, kind != Kind.MOBILITY_CHANGE)
    return _on_calendar(block, numbers, regions, days, values)


def _region_value_columns(frame: Frame, kind: Kind, dates: list[int]) -> list[int]:
    if frame.options.value_column:
        return [frame.find(frame.options.value_column)]
    columns, ignored = [], []
    for column in frame.columns:
        title, sort = frame.title(column), frame.sort(column)
        if column in dates or sort == Sort.DATE or words.REMARK.are_all_of(title):
            continue
        if dates and (words.GROUP.are_all_of(title) or _is_time_title(title) or is_row_number(frame, column)):
            continue
        has_numbers = (frame.grid.sorts[frame.codes(column)] == Sort.NUMBER).any()
        (ignored if sort == Sort.TEXT and not has_numbers else columns).append(column)
    if ignored and not dates:
        days_of_rows(frame, ignored[:1])  # names the cell that is not a date
    if ignored:
        frame.note(
            tr(
                "Columns left out because they hold text: {columns}.",
                columns=listing([frame.label(c) for c in ignored]),
            )
        )
    quantities = {words.plain(frame.title(c)) for c in columns[:50] if _only_names_a_quantity(frame.title(c))}
    if not columns or (
        len(quantities) > 1 or quantities and len(columns) > 1 and kind == Kind.MOBILITY_CHANGE
    ):
        return [value_column(frame, kind, dates)]
    return columns


def _is_time_title(title: str) -> bool:
    return (
        len(title) > 1
        and names_time(title)
        and all(
            names_time(part) or part in ("of", "iso", "number", "no") for part in words.plain(title).split()
        )
    )


def _only_names_a_quantity(title: str) -> bool:
    """Such as "new_cases" or "deaths", but not "Koblenz cases"."""
    return names_a_quantity(title) and all(
        names_a_quantity(part) or words.QUALIFIER.within(part) for part in words.plain(title).split()
    )


def _dates_across(frame: Frame, kind: Kind) -> DailyValues:
    columns = _columns_of_days(frame)
    others = [c for c in frame.columns if c not in columns and not is_row_number(frame, c)]
    candidates = label_columns(frame, others) or [c for c in others[:1] if frame.holds_whole_numbers(c)]
    chosen = region_columns(frame, candidates)
    if chosen:
        found = regions_in_rows(frame, chosen, candidates)
        frame = without_subgroups(frame, found.of_row, [*found.columns, *columns])
        found = regions_in_rows(frame, chosen, candidates)
    else:
        found = RowRegions(numbered(frame, len(frame.rows)), np.arange(len(frame.rows)), ())
    if frame.header is None:
        days = _counted_days(frame, columns[-1] + 1 - columns[0])[np.array(columns) - columns[0]]
    else:
        places = [(frame.header, column) for column in columns]
        days = read_days(DayCells(frame, [frame.title(column) for column in columns], places))
        _refuse_repeated_days(frame, days, places)
    block = block_of(frame, columns)
    numbers = read_numbers(block)
    keys, values = add_up(
        frame, found.of_row, numbers, [*found.columns, *columns], kind != Kind.MOBILITY_CHANGE
    )
    return _on_calendar(block, numbers, found.regions, days, values[np.argsort(keys)].T, found.columns)


def _columns_of_days(frame: Frame) -> list[int]:
    if frame.header is None:
        chosen = [frame.find(wanted) for wanted in frame.options.region_columns]
        labels = chosen or [c for c in frame.columns[:2] if is_label_column(frame, c)]
        columns = [column for column in frame.columns if column not in labels]
    elif titled := day_titles(frame):
        # A mistyped date among the others must be reported, not passed over.
        between = (c for c in frame.columns if c >= titled[0] and frame.sort(c) == Sort.NUMBER)
        doubtful = (
            c for c in between if c < titled[-1] or frame.title(c)[:1].isdigit() or not frame.title(c)
        )
        columns = sorted({*titled, *(c for c in doubtful if not words.is_total(frame.title(c)))})
    else:
        columns = number_columns(frame, [])
    if not columns:
        raise frame.error(tr("There is no column of numbers. Check the layout and the separator."))
    return columns


def _refuse_repeated_days(frame: Frame, days: Ints, places: list[tuple[int, int]]) -> None:
    repeats = np.setdiff1d(np.arange(len(days)), np.unique(days, return_index=True)[1])
    if len(repeats):
        raise frame.error(
            tr(
                "{day} has a column already. Delete or correct the duplicate.",
                day=date.fromordinal(days[repeats[0]]),
            ),
            places[repeats[0]],
        )


def _long_form(frame: Frame, kind: Kind, dates: list[int]) -> DailyValues:
    if not dates:
        raise frame.ask_for_column(tr("Which column holds the dates?"), "date_column", frame.columns)
    values_in = [frame.find(frame.options.value_column)] if frame.options.value_column else []
    others = [c for c in frame.columns if c not in dates + values_in and not _is_time_title(frame.title(c))]
    candidates = label_columns(frame, others) or others[:1]
    days = days_of_rows(frame, dates)
    chosen = region_columns(frame, candidates, days)
    if not chosen:
        raise frame.error(tr("There is no column of regions. Check the layout."))
    found = regions_in_rows(frame, chosen, candidates)
    taken = [*found.columns, *dates]
    column = value_column(frame, kind, taken)
    narrowed = without_subgroups(frame, days * len(found.regions.keys) + found.of_row, [*taken, column])
    if narrowed is not frame:
        frame = narrowed
        days, found = days_of_rows(frame, dates), regions_in_rows(frame, chosen, candidates)
    count = len(found.regions.keys)
    block = block_of(frame, [column])
    numbers = read_numbers(block)
    keys, sums = add_up(
        frame, days * count + found.of_row, numbers, [*taken, column], kind != Kind.MOBILITY_CHANGE
    )
    listed, positions = np.unique(keys // count, return_inverse=True)
    values = np.full((len(listed), count), np.nan)
    values[positions, keys % count] = sums[:, 0]
    evidence = _other_sums(frame, found, [*taken, column])
    return _on_calendar(block, numbers, found.regions, listed, values, found.columns, evidence)


def _other_sums(frame: Frame, found: RowRegions, taken: list[int]) -> list[Floats]:
    """A national rate is no sum, but the counts beside it give the nation away."""
    columns = [c for c in number_columns(frame, taken)[:6] if names_a_quantity(frame.title(c))]
    numbers = (np.nan_to_num(frame.grid.with_point[frame.codes(column)]) for column in columns)
    return [np.bincount(found.of_row, weights).astype(float)[None] for weights in numbers]


def _on_calendar(
    block: Block,
    numbers: Floats,
    regions: Regions,
    days: Ints,
    values: Floats,
    region_columns: tuple[int, ...] = (),
    evidence: list[Floats] | None = None,
) -> DailyValues:
    frame = block.frame
    if np.isnan(values).all():
        raise frame.error(tr("There are no rows of numbers. Fill in the table, or check the separator."))
    limits.check_days(frame.grid.origin.name, int(np.ptp(days)) + 1)
    keep = real_regions(frame, regions, values, *(evidence or ()))
    calendar = np.full((int(np.ptp(days)) + 1, int(keep.sum())), np.nan)
    calendar[days - days.min()] = values if keep.all() else values[:, keep]
    first_day = date.fromordinal(int(days.min()))
    if frame.findings.undated and frame.options.first_date:
        first_day = frame.options.first_date
    if frame.findings.layout == Layout.DATES_DOWN:
        for column in np.array(block.columns)[~keep]:
            del frame.findings.roles[column]
    return DailyValues(
        regions.keeping(keep), first_day, calendar, block, numbers, next(reversed(region_columns), None)
    )
