"""The daily change in mobility, brought to percent against normal."""

import numpy as np

from sir_desktop.arrays import Floats
from sir_desktop.data.inputs import MobilityChange
from sir_desktop.files.reading import vocabulary as words
from sir_desktop.files.reading.frame import Frame
from sir_desktop.files.reading.options import Answer, Unit
from sir_desktop.files.reading.regions import is_key_column, label_columns
from sir_desktop.files.reading.series import DailyValues
from sir_desktop.text import tr

_SCALE_AND_NORMAL = {
    Unit.PERCENT: (1, 0),
    Unit.FRACTION: (100, 0),
    Unit.RATIO: (100, 1),
    Unit.INDEX: (1, 100),
}
_LARGEST_FRACTION = 3
_ENOUGH_DAYS = 28  # travel never stays within 3% of normal for that long


def change_table(series: DailyValues) -> MobilityChange:
    block, frame = series.block, series.block.frame
    if len(series.regions.keys) > 1:
        asked = tr("The file has the changes of several regions, and one is needed. Which one?")
        if series.region_column is None:
            raise frame.ask_for_column(asked, "value_column", block.columns)
        raise frame.grid.question(asked, _described_regions(frame, series.region_column))
    unit = frame.findings.unit = frame.options.unit or _detect_unit(series)
    scale, normal = _SCALE_AND_NORMAL[unit]
    if (impossible := (series.numbers - normal) * scale < -100).any():
        raise block.error(
            tr(
                "{text} would be a fall of more than 100%. Correct the cell, or check the unit.",
                text=block.excerpt(impossible),
            ),
            impossible,
        )
    percent = (
        series.values[:, 0] if unit == Unit.PERCENT else np.round((series.values[:, 0] - normal) * scale, 10)
    )
    return MobilityChange(frame.grid.origin.name, series.first_day, percent)


def _described_regions(frame: Frame, column: int) -> list[Answer]:
    """A key alone would tell the user nothing, so each answer shows its row's other labels too."""
    if not is_key_column(frame, column):
        return frame.filter_answers(column)
    names = [c for c in label_columns(frame, frame.columns[:50]) if frame.variety(c) > 1]
    first_rows = frame.rows[np.unique(frame.groups(column)[0], return_index=True)[1]]
    return [
        Answer(" ".join(filter(None, (frame.grid.text(row, c) for c in names))), answer.choice)
        for answer, row in zip(frame.filter_answers(column), first_rows, strict=False)
    ]


def _detect_unit(series: DailyValues) -> Unit:
    frame = series.block.frame
    values: Floats = series.values[np.isfinite(series.values)]
    small = np.abs(values).max() <= _LARGEST_FRACTION and values.min() >= -1
    titled = words.PERCENT.within(frame.title(series.block.columns[0]))
    if series.block.has_percent_signs() or not values.any():
        return Unit.PERCENT
    if not small and (values.min() <= 0 or np.median(values) < 30):
        return Unit.PERCENT
    if small and titled and frame.grid.origin.sheet is None:  # a workbook stores 20% as 0.2
        return Unit.PERCENT
    if small and values.min() < 0 and len(values) >= _ENOUGH_DAYS:
        frame.note(tr("The changes are fractions, and are turned into percent: −0.2 is 20% less travel."))
        return Unit.FRACTION
    example = float(values[np.abs(values).argmax()])
    units = [Unit.FRACTION, Unit.PERCENT] if small else [Unit.INDEX, Unit.PERCENT]
    if small and values.min() >= 0:
        units.append(Unit.RATIO)
    raise frame.grid.question(
        tr("What change in travel does the value {value:g} stand for?", value=example),
        [Answer(_meaning(example, unit), {"unit": unit}) for unit in units],
    )


def _meaning(value: float, unit: Unit) -> str:
    scale, normal = _SCALE_AND_NORMAL[unit]
    return tr("{change:+.4g}% against normal", change=(value - normal) * scale)
