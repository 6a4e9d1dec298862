"""Classical fourth-order Runge–Kutta, for states of any shape."""

from collections.abc import Callable

import numpy as np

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


def rk4_weights(linear: Floats, effects: Floats, step: float) -> tuple[list[Floats], Floats]:
    """The same step for `state' = linear @ state + effects @ flows(state)`, worked out in advance.

    Stack the state's rows, then each stage's flows. Every stage's state, and the result, is a weighted sum
    of what is above it in that stack; these are the weights. A step then takes a quarter of the array
    operations. They come from taking one step with weights in place of numbers.
    """
    rows, flows = effects.shape
    stack = np.eye(rows + 4 * flows)
    stages: list[Floats] = []

    def derivative(weights: Floats) -> Floats:
        known = rows + len(stages) * flows
        stages.append(weights[:, :known])
        return linear @ weights + effects @ stack[known : known + flows]

    return stages, rk4_step(derivative, stack[:rows], step)
