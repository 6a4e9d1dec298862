"""The settings of the What if tab."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class WhatIfSettings:
    pass
