"""Totals and remainders, which are not regions and would count people twice."""

import re
from collections.abc import Sequence

import numpy as np

from sir_desktop.arrays import Flags, Floats
from sir_desktop.files.reading import vocabulary as words
from sir_desktop.files.reading.frame import Frame
from sir_desktop.files.reading.regions import Regions
from sir_desktop.text import listing, tr

_WILDCARD_KEY = re.compile(r"\d+[xX]{2,}")
_FEWEST_PARTS = 3  # one of three small numbers is too often the sum of the other two
_MANY_PARTS = 8
_CLOSE = 0.02  # published totals include people of no known region


def is_no_region(label: str) -> bool:
    return words.is_total(label) or words.REMAINDER.start(label) or bool(_WILDCARD_KEY.fullmatch(label))


def named_as_regions(frame: Frame, regions: Regions) -> Flags:
    """[region]: False for those whose label calls them a total or a remainder."""
    keep = np.array(
        [
            not (is_no_region(key) or is_no_region(name))
            for key, name in zip(regions.keys, regions.shown(), strict=True)
        ]
    )
    if frame.options.keep_totals or not keep.any():
        return np.ones(len(keep), bool)
    note_left_out(frame, [regions.shown()[region] for region in np.flatnonzero(~keep)])
    return keep


def note_left_out(frame: Frame, labels: Sequence[str]) -> None:
    if labels:
        frame.note(
            tr("Left out as totals or remainders: {labels}.", labels=listing(list(dict.fromkeys(labels))))
        )


def real_regions(frame: Frame, regions: Regions, *evidence: Floats) -> Flags:
    """[region]: False also for one that is the sum of the others in any [observation, region] of `evidence`."""
    keep = named_as_regions(frame, regions)
    if frame.options.keep_totals or regions.by_position:
        return keep
    kept = np.flatnonzero(keep)
    for values in evidence:
        total = sum_of_the_others(values if keep.all() else values[:, kept])
        if total is not None:
            keep[kept[total]] = False
            frame.note(
                tr(
                    "“{region}” is the sum of the other regions, and is left out.",
                    region=regions.shown()[kept[total]],
                )
            )
            break
    return keep


def sum_of_the_others(values: Floats) -> int | None:
    """The column of [observation, column] that is the sum of all the others, if there is one."""
    parts = values.shape[1] - 1
    if parts < _FEWEST_PARTS:
        return None
    largest = int(np.nansum(values, axis=0).argmax())
    total = values[:, largest]
    rest = np.nansum(values, axis=1) - total
    telling = (total > 0) & (rest > 0)
    if not telling.any():
        return None
    at_an_end = largest in (0, parts)
    tolerance = _CLOSE if parts >= _MANY_PARTS and (at_an_end or telling.sum() >= 10) else 1e-6
    agrees = np.abs(rest[telling] / total[telling] - 1) <= tolerance
    return largest if agrees.mean() >= 0.8 else None
