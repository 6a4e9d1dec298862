"""Classical fourth-order Runge–Kutta, for states of any shape."""

from collections.abc import Callable

from sir_desktop.arrays import Floats

# Must return a new array on each call: the step reuses it as scratch space.
Derivative = Callable[[Floats], Floats]


def rk4_step(derivative: Derivative, state: Floats, step: float) -> Floats:
    first = derivative(state)
    second = derivative(state + step / 2 * first)
    third = derivative(state + step / 2 * second)
    fourth = derivative(state + step * third)
    # state + step/6 × (first + 2 second + 2 third + fourth), without a temporary array for each term
    second += third
    second *= 2
    second += first
    second += fourth
    second *= step / 6
    second += state
    return second
