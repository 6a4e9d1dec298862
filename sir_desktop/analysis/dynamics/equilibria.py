"""Equilibria of systems of three equations, and the kind that their eigenvalues give them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from sir_desktop.arrays import Floats
from sir_desktop.table import Column, Table
from sir_desktop.text import localise, tr

# Shares of the Jacobian's largest entry. A double eigenvalue splits by the square root of the rounding error.
ZERO = 1e-12
DOUBLE = 1e-7


class Kind(StrEnum):
    STABLE_NODE = "stable node"
    STABLE_SADDLE = "stable saddle"
    UNSTABLE_SADDLE = "unstable saddle"
    UNSTABLE_NODE = "unstable node"
    CONVERGING_STABLE_FOCUS = "converging stable focus"
    DIVERGING_STABLE_FOCUS = "diverging stable focus"
    CONVERGING_UNSTABLE_FOCUS = "converging unstable focus"
    DIVERGING_UNSTABLE_FOCUS = "diverging unstable focus"
    DEGENERATE = "degenerate"

    @property
    def label(self) -> str:
        return _wording()[self][0]

    @property
    def meaning(self) -> str:
        return _wording()[self][1]


def _wording() -> dict[Kind, tuple[str, str]]:
    return {
        Kind.STABLE_NODE: (tr("stable node"), tr("Nearby states settle there without swinging.")),
        Kind.STABLE_SADDLE: (
            tr("stable saddle"),
            tr("Nearby states approach in two directions, but leave in the third."),
        ),
        Kind.UNSTABLE_SADDLE: (
            tr("unstable saddle"),
            tr("Nearby states approach in one direction, but leave in the other two."),
        ),
        Kind.UNSTABLE_NODE: (tr("unstable node"), tr("Nearby states leave in every direction.")),
        Kind.CONVERGING_STABLE_FOCUS: (
            tr("converging stable focus"),
            tr("Nearby states settle there in waves that die down."),
        ),
        Kind.DIVERGING_STABLE_FOCUS: (
            tr("diverging stable focus"),
            tr("Nearby states spiral in, but leave along the spiral's axis."),
        ),
        Kind.CONVERGING_UNSTABLE_FOCUS: (
            tr("converging unstable focus"),
            tr("Nearby states approach along the spiral's axis, but spiral out."),
        ),
        Kind.DIVERGING_UNSTABLE_FOCUS: (
            tr("diverging unstable focus"),
            tr("Nearby states spiral out, and leave along the spiral's axis too."),
        ),
        Kind.DEGENERATE: (
            tr("degenerate"),
            tr("With a real part of zero, the eigenvalues alone do not tell where nearby states go."),
        ),
    }


_BY_POSITIVE_COUNT = (Kind.STABLE_NODE, Kind.STABLE_SADDLE, Kind.UNSTABLE_SADDLE, Kind.UNSTABLE_NODE)
_BY_GROWTH_OF_PAIR_AND_AXIS = {
    (False, False): Kind.CONVERGING_STABLE_FOCUS,
    (False, True): Kind.DIVERGING_STABLE_FOCUS,
    (True, False): Kind.CONVERGING_UNSTABLE_FOCUS,
    (True, True): Kind.DIVERGING_UNSTABLE_FOCUS,
}


def eigenvalues_of(jacobian: Floats) -> tuple[complex, ...]:
    """Lowest real part first, with parts that are only rounding error set to 0."""
    values = np.linalg.eigvals(jacobian).astype(complex)
    scale = np.abs(jacobian).max()
    near_zero = np.abs(values) <= DOUBLE * scale
    if near_zero.sum() > 1 and abs(values[near_zero].sum()) <= ZERO * scale:  # a split pair cancels
        values[near_zero] = 0
    real = np.where(np.abs(values.real) <= ZERO * scale, 0, values.real)
    imaginary = np.where(np.abs(values.imag) <= DOUBLE * scale, 0, values.imag)
    return tuple(sorted(map(complex, real, imaginary), key=lambda value: (value.real, -value.imag)))


def kind_of(eigenvalues: Sequence[complex]) -> Kind:
    if any(value.real == 0 for value in eigenvalues):
        return Kind.DEGENERATE
    axis, _, pair = sorted(eigenvalues, key=lambda value: abs(value.imag))
    if pair.imag:
        return _BY_GROWTH_OF_PAIR_AND_AXIS[pair.real > 0, axis.real > 0]
    return _BY_POSITIVE_COUNT[sum(value.real > 0 for value in eigenvalues)]


@dataclass(frozen=True)
class Equilibrium:
    name: str
    point: tuple[float, ...]
    eigenvalues: tuple[complex, ...]

    @property
    def kind(self) -> Kind:
        return kind_of(self.eigenvalues)

    @property
    def period(self) -> float | None:
        """The days from one wave to the next near the point, if there are waves."""
        turning = max(value.imag for value in self.eigenvalues)
        return 2 * math.pi / turning if turning else None

    def sentence(self) -> str:
        parts = [tr("{equilibrium}: {kind}.", equilibrium=self.name, kind=self.kind.label), self.kind.meaning]
        if self.period:
            parts.append(tr("The waves are {days:,.1f} days apart.", days=self.period))
        return " ".join(parts)


def equilibria_table(equilibria: Sequence[Equilibrium], axes: Sequence[str]) -> Table:
    columns = [
        Column(tr("Equilibrium")),
        Column(tr("Kind")),
        Column(tr("Eigenvalues"), tip=tr("Of the Jacobian, per day")),
        Column(tr("Period, days"), ",.3f"),
        *(Column(axis, ".6g") for axis in axes),
    ]
    rows = [
        (each.name, each.kind.label, _written(each.eigenvalues), each.period, *each.point)
        for each in equilibria
    ]
    return Table(tr("Equilibria"), columns, rows)


def _written(eigenvalues: Sequence[complex]) -> str:
    return "; ".join(
        localise(value.real, ".5g") + (f" ± {localise(value.imag, '.5g')}i" if value.imag else "")
        for value in eigenvalues
        if value.imag >= 0
    )
