"""What a comparison finds."""

from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING

import numpy as np

from sir_desktop.analysis.dichotomy import Search
from sir_desktop.arrays import Floats
from sir_desktop.days import add_days, is_dated
from sir_desktop.settings.fit import Settings
from sir_desktop.text import tr

if TYPE_CHECKING:
    import pandas as pd


def variant_title(key: str) -> str:
    return {
        "reference_isolated": tr("Reference, isolated"),
        "reference_mobility": tr("Reference, with mobility"),
        "fitted_isolated": tr("Fitted, isolated"),
        "fitted_mobility": tr("Fitted, with mobility"),
        "typed_isolated": tr("Typed β, isolated"),
        "typed_mobility": tr("Typed β, with mobility"),
    }[key]


@dataclass(frozen=True, eq=False)
class Variant:
    """One β with or without mobility. Curves are [day, region], in people."""

    key: str
    transmission_rate: float  # β
    reproduction_number: float  # R0
    deviation: float  # NaN without case counts
    regional_deviation: Floats  # [region]
    susceptible: Floats
    infected: Floats
    recovered: Floats
    search: Search | None  # where β was fitted


@dataclass(frozen=True, eq=False)
class Comparison:
    regions: tuple[str, ...]
    names: tuple[str, ...]
    population: Floats
    settings: Settings
    start: date
    fit_days: int  # the days really used; 0 without case counts
    observed: Floats  # [day, region], as long as the curves; NaN where unknown
    # reference_isolated, reference_mobility, then fitted_… or, without case counts, typed_…
    variants: dict[str, Variant]
    has_mobility: bool  # if not, the variants with mobility repeat the isolated ones
    warnings: tuple[str, ...]

    @property
    def is_fitted(self) -> bool:
        return self.fit_days > 0

    @property
    def last_day(self) -> int:
        return len(self.observed) - 1

    @property
    def isolated(self) -> Variant:
        """The fitted (or typed) variant without mobility."""
        return self.variants["fitted_isolated" if self.is_fitted else "typed_isolated"]

    @property
    def with_mobility(self) -> Variant:
        """The fitted (or typed) variant with mobility."""
        return self.variants["fitted_mobility" if self.is_fitted else "typed_mobility"]

    @property
    def best(self) -> Variant | None:
        """The variant with the lowest deviation; of equals, the isolated one."""
        return min(self.variants.values(), key=lambda each: each.deviation) if self.is_fitted else None

    def to_frame(self) -> "pd.DataFrame":
        """The infected, with a row for each day and a column for each (variant, region)."""
        import pandas as pd

        days = range(self.last_day + 1)
        index = pd.to_datetime([add_days(self.start, day) for day in days]) if is_dated(self.start) else days
        return pd.DataFrame(
            np.hstack([variant.infected for variant in self.variants.values()]),
            index=pd.Index(index, name="day"),
            columns=pd.MultiIndex.from_product([self.variants, self.regions], names=["variant", "region"]),
        )
