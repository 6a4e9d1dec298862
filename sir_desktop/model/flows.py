"""People who travel between regions, kept as an edge list so that large networks stay sparse."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sir_desktop.arrays import Flags, Floats, Ints


@dataclass(frozen=True, eq=False)
class Flows:
    """`people[k]` live in region `origin[k]` and travel to `destination[k]`. Each pair stands once."""

    size: int
    origin: Ints
    destination: Ints
    people: Floats

    @classmethod
    def from_edges(cls, size: int, origin: ArrayLike, destination: ArrayLike, people: ArrayLike) -> "Flows":
        """Repeated pairs add up; empty ones are dropped."""
        codes = np.asarray(origin, np.int64) * size + np.asarray(destination, np.int64)
        pairs, position = np.unique(codes, return_inverse=True)
        summed = np.bincount(position, np.asarray(people, float), len(pairs)).astype(float)
        return cls(size, pairs // size, pairs % size, summed).where(summed != 0)

    @classmethod
    def from_matrix(cls, matrix: ArrayLike) -> "Flows":
        square = np.asarray(matrix, float)
        origin, destination = np.nonzero(square)
        return cls(len(square), origin, destination, square[origin, destination])

    @classmethod
    def empty(cls, size: int) -> "Flows":
        return cls.from_edges(size, [], [], [])

    def to_matrix(self) -> Floats:
        matrix = np.zeros((self.size, self.size))
        matrix[self.origin, self.destination] = self.people
        return matrix

    def where(self, keep: Flags) -> "Flows":
        return Flows(self.size, self.origin[keep], self.destination[keep], self.people[keep])

    def times(self, factor: float | Floats) -> "Flows":
        """Scaled by one factor, or by one for each edge."""
        return Flows(self.size, self.origin, self.destination, self.people * factor)

    def between_regions(self) -> "Flows":
        """Without the diagonal."""
        return self.where(self.origin != self.destination)

    def among(self, regions: ArrayLike) -> "Flows":
        """The flows among `regions` (indices), renumbered in that order."""
        chosen = np.asarray(regions, np.int64)
        renumbered = np.full(self.size, -1)
        renumbered[chosen] = np.arange(len(chosen))
        origin, destination = renumbered[self.origin], renumbered[self.destination]
        keep = (origin >= 0) & (destination >= 0)
        return Flows(len(chosen), origin[keep], destination[keep], self.people[keep])

    def row_sums(self) -> Floats:
        return np.bincount(self.origin, self.people, self.size).astype(float)

    def column_sums(self) -> Floats:
        return np.bincount(self.destination, self.people, self.size).astype(float)

    def diagonal(self) -> Floats:
        return self.where(self.origin == self.destination).row_sums()
