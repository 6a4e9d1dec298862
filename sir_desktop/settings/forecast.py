"""The settings of the Forecast tab."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class ForecastSettings:
    pass
