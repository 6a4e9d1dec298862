"""Student's t distribution, for the few intervals that need it. Importing SciPy's would slow the start."""

import numpy as np

from sir_desktop.arrays import Floats

_ANGLES = np.linspace(-np.pi / 2, np.pi / 2, 4001)


def share_below(values: Floats, freedom: float) -> Floats:
    """The distribution function, for `freedom` ≥ 1 degrees of freedom."""
    return np.interp(np.arctan(values / np.sqrt(freedom)), _ANGLES, _shares(freedom))


def quantiles(shares: Floats, freedom: float) -> Floats:
    """The inverse of `share_below`."""
    return np.sqrt(freedom) * np.tan(np.interp(shares, _shares(freedom), _ANGLES))


def _shares(freedom: float) -> Floats:
    """With t = √ν tan θ, the density of θ is proportional to cos^(ν−1) θ."""
    density = np.cos(_ANGLES) ** (freedom - 1)
    area = np.concatenate([[0], np.cumsum(density[1:] + density[:-1])])
    return area / area[-1]
