"""What a tab offers for export."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from PySide6.QtWidgets import QWidget

from sir_desktop.arrays import Floats
from sir_desktop.table import Table


@dataclass(frozen=True)
class Report:
    title: str
    sentences: Sequence[str]  # the findings, assumptions and warnings, as plain text
    settings: Sequence[tuple[str, str]]  # label and value; `Form.describe()` gives these
    results: Sequence[Table]  # short enough to print
    plots: Sequence[QWidget]  # visible widgets, the main one first; include the legend
    # Long tables, for spreadsheets only. Called on a model thread, so it must touch no widget.
    curves: Callable[[], Sequence[Table]] = tuple
    series: Mapping[str, Floats] = field(default_factory=dict)  # by file name, as the original form wrote
