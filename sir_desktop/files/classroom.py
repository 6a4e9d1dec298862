"""The classroom example: one closed population, and a lockdown on day 30."""

from sir_desktop.days import DAY_ZERO, add_days
from sir_desktop.files.project import Project
from sir_desktop.model.interventions import Intervention, Kind
from sir_desktop.settings.what_if import ClosedPopulation, Scenario, WhatIfSettings
from sir_desktop.text import tr


def classroom() -> Project:
    lockdown = Intervention(kind=Kind.SET_R, start=add_days(DAY_ZERO, 30), amount=0.9)
    closed = ClosedPopulation(
        people=1000.0,
        infected=1.0,
        transmission_rate=0.3,
        recovery_rate=0.1,
        scenarios=(Scenario(name=tr("Lockdown"), interventions=(lockdown,)),),
    )
    return Project(what_if=WhatIfSettings(use_closed=True, closed=closed, horizon=160))
