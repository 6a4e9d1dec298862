"""A matrix that is read and changed cell by cell, and still stores only the cells that are filled."""

import numpy as np
from numpy.typing import ArrayLike

from sir_desktop.arrays import Flags, Floats, Ints
from sir_desktop.model.flows import Flows


class EditableMatrix:
    """Rows are homes and columns destinations. `rows` and `columns` arguments broadcast together."""

    _codes: Ints  # row × size + column, ascending
    _values: Floats

    def __init__(self, flows: Flows) -> None:
        self.size = flows.size
        self._store(flows.origin, flows.destination, flows.people)

    def read(self, rows: ArrayLike, columns: ArrayLike) -> Floats:
        places, known = self._find(self._code(rows, columns))
        return np.where(known, self._values[places], 0.0)

    def write(self, rows: Ints, columns: Ints, values: Floats) -> None:
        """Three flat arrays, with each cell at most once."""
        codes = self._code(rows, columns)
        places, known = self._find(codes)
        self._values[places[known]] = values[known]
        new = np.flatnonzero(~known & (values != 0))
        if len(new):
            new = new[np.argsort(codes[new])]
            self._codes = np.insert(self._codes, places[new], codes[new])
            self._values = np.insert(self._values, places[new], values[new])

    def transpose(self) -> None:
        flows = self.flows()
        self._store(flows.destination, flows.origin, flows.people)

    def row_sum(self, row: int) -> float:
        return float(self._values[self._of_rows(range(row, row + 1))].sum())

    def extremes(self) -> tuple[float, float]:
        """The smallest and the largest filled cell; both 1 where there is none."""
        largest = float(self._values.max()) or 1.0
        return float(self._values.min(where=self._values > 0, initial=largest)), largest

    def filled(self, rows: range, columns: range) -> Flows:
        """The cells of a block that are not zero."""
        span = self._of_rows(rows)
        origin, destination = np.divmod(self._codes[span], self.size)
        flows = Flows(self.size, origin, destination, self._values[span])
        return flows.where(
            (flows.people != 0) & (destination >= columns.start) & (destination < columns.stop)
        )

    def flows(self) -> Flows:
        return self.filled(range(self.size), range(self.size))

    def picture(self, rows: range, columns: range, step: int) -> Floats:
        """The largest value in each square of `step` cells, so that no flow vanishes when zoomed out."""
        cells = self.filled(rows, columns)
        height, width = len(rows[::step]), len(columns[::step])
        pixels = (cells.origin - rows.start) // step * width + (cells.destination - columns.start) // step
        picture = np.zeros(height * width)
        np.maximum.at(picture, pixels, cells.people)
        return picture.reshape(height, width)

    def _store(self, rows: Ints, columns: Ints, values: Floats) -> None:
        codes = self._code(rows, columns)
        order = np.argsort(codes, kind="stable")
        # An empty cell past the last gives every search a place to land.
        self._codes = np.append(codes[order], self.size**2)
        self._values = np.append(values[order], 0.0)

    def _code(self, rows: ArrayLike, columns: ArrayLike) -> Ints:
        return np.asarray(rows, np.int64) * self.size + np.asarray(columns, np.int64)

    def _find(self, codes: Ints) -> tuple[Ints, Flags]:
        places = np.searchsorted(self._codes, codes)
        return places, self._codes[places] == codes

    def _of_rows(self, rows: range) -> slice:
        return slice(*np.searchsorted(self._codes, [rows.start * self.size, rows.stop * self.size]))
