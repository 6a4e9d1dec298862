"""Everything the user has loaded and chosen."""

from dataclasses import dataclass, field

from sir_desktop.data.inputs import Inputs
from sir_desktop.settings.dynamics import DynamicsSettings
from sir_desktop.settings.explore import ExploreSettings
from sir_desktop.settings.fit import Settings
from sir_desktop.settings.forecast import ForecastSettings
from sir_desktop.settings.view import ViewSettings
from sir_desktop.settings.what_if import WhatIfSettings


@dataclass(frozen=True, kw_only=True)
class Project:
    inputs: Inputs = field(default_factory=Inputs)
    fit: Settings = field(default_factory=Settings)
    view: ViewSettings = field(default_factory=ViewSettings)
    what_if: WhatIfSettings = field(default_factory=WhatIfSettings)
    forecast: ForecastSettings = field(default_factory=ForecastSettings)
    explore: ExploreSettings = field(default_factory=ExploreSettings)
    dynamics: DynamicsSettings = field(default_factory=DynamicsSettings)
