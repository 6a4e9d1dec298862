"""What plain SIR does in one closed population, without integrating it. `r0` is β/γ, and ρ is 1/r0."""

import math


def threshold_susceptible(population: float, r0: float) -> float:
    """ρN: an epidemic grows only while more than these are susceptible."""
    return population / r0 if r0 > 0 else math.inf


def herd_immunity_threshold(r0: float) -> float:
    """The share that must be immune for infections to fall; 0 where they fall anyway."""
    return 1 - 1 / r0 if r0 > 1 else 0.0


def peak_infected(population: float, susceptible: float, infected: float, r0: float) -> float:
    """The largest I from a start with `susceptible` and `infected`; the rest are immune."""
    threshold = threshold_susceptible(population, r0)
    if susceptible <= threshold or infected <= 0:
        return infected
    return infected + susceptible - threshold + threshold * math.log(threshold / susceptible)


def susceptible_after(population: float, susceptible: float, recoveries: float, r0: float) -> float:
    """S = S₀ exp(−R/ρN), once `recoveries` people have recovered since the start."""
    return susceptible * math.exp(-r0 * recoveries / population)


def final_susceptible(population: float, susceptible: float, infected: float, r0: float) -> float:
    """S∞, the people who never fall ill: the root of S∞ = S₀ exp(−(S₀ + I₀ − S∞)/ρN) below S₀."""
    if infected <= 0:
        return susceptible
    low, high = 0.0, min(susceptible, threshold_susceptible(population, r0))
    # Bisection to the last digit. Newton's method stalls at the threshold, where the two roots meet.
    while low < (middle := (low + high) / 2) < high:
        if susceptible_after(population, susceptible, susceptible + infected - middle, r0) > middle:
            low = middle
        else:
            high = middle
    return high
