"""The settings of the Dynamics tab."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class DynamicsSettings:
    pass
