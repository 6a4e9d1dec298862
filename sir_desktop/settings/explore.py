"""The settings of the Explore tab."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class ExploreSettings:
    pass
