"""`sir-cli stability`: the equilibria of the open SIRS model and of the three logistic subgroups."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any

from sir_desktop.analysis.dynamics.bifurcations import run_sweep
from sir_desktop.analysis.dynamics.equilibria import Equilibrium, equilibria_table
from sir_desktop.analysis.dynamics.open_sirs import VARIABLES, sirs_equilibria
from sir_desktop.analysis.dynamics.subgroups import plane_sentence, subgroup_names, subgroups_equilibria
from sir_desktop.cli.output import print_json, print_table, print_warnings
from sir_desktop.settings.dynamics import DynamicsSettings, Parameter, SirsRates, Subgroups, Sweep

_SIRS_HELP = {
    "inflow": "ζ, new susceptible people a day, as a share of the population",
    "outflow": "μ, the rate at which the susceptible leave",
    "infection": "α, the infection rate",
    "recovery": "β, the recovery rate",
    "death": "γ, the death rate from the disease",
    "immunity_loss": "δ, the rate of losing immunity",
}


def add_arguments(parser: ArgumentParser) -> None:
    systems = parser.add_subparsers(required=True, dest="system", metavar="SYSTEM")
    subgroups = systems.add_parser("subgroups", help="three logistic subgroups", allow_abbrev=False)
    add = subgroups.add_argument
    add("--retention", type=_three_numbers, metavar="A11,A22,A33", help="the shares that stay, 0 to 1")
    add(
        "--growth",
        type=_three_numbers,
        metavar="a1,a2,a3",
        help="write --growth=-1,2,3 if the first is negative",
    )
    add(
        "--capacity", type=float, metavar="K", help=f"the size at which growth stops ({Subgroups.capacity:g})"
    )
    add(
        "--sweep", type=_sweep, metavar="NAME:START:END", help="find where the origin's kind changes: a1:-1:1"
    )
    sirs = systems.add_parser("sirs", help="SIRS with an inflow and deaths", allow_abbrev=False)
    for name, meaning in _SIRS_HELP.items():
        flag = "--" + name.replace("_", "-")
        sirs.add_argument(flag, type=float, metavar="RATE", help=f"{meaning} ({getattr(SirsRates, name)})")
    for system in (subgroups, sirs):
        system.add_argument(
            "--project", metavar="FILE", help="take the values that are not given from a project"
        )
        system.add_argument("--json", action="store_true", help="print JSON")


def run(arguments: Namespace) -> None:
    settings = _saved_settings(arguments.project)
    if arguments.system == "sirs":
        _print_sirs(_with_flags(settings.sirs, arguments), arguments)
    else:
        _print_subgroups(_with_flags(settings.subgroups, arguments), arguments)


def _print_sirs(rates: SirsRates, arguments: Namespace) -> None:
    equilibria, notes = sirs_equilibria(rates)
    if arguments.json:
        print_json({"equilibria": _as_json(equilibria)})
        print_warnings(notes)
    else:
        print_table(equilibria_table(equilibria, VARIABLES))
        print(*(each.sentence() for each in equilibria), *notes, sep="\n")


def _print_subgroups(model: Subgroups, arguments: Namespace) -> None:
    equilibria = subgroups_equilibria(model)
    swept = run_sweep(model, Sweep(*arguments.sweep)) if arguments.sweep else None
    if arguments.json:
        changes = {"bifurcations": [vars(change) for change in swept.changes]} if swept else {}
        print_json({"equilibria": _as_json(equilibria), **changes})
    else:
        print_table(equilibria_table(equilibria, subgroup_names()))
        print(
            equilibria[0].sentence(), plane_sentence(model), *(swept.sentences() if swept else []), sep="\n"
        )


def _as_json(equilibria: Sequence[Equilibrium]) -> list[dict[str, Any]]:
    return [
        {
            "point": each.point,
            "eigenvalues": [[value.real, value.imag] for value in each.eigenvalues],
            "kind": each.kind,
            "period": each.period,
        }
        for each in equilibria
    ]


def _saved_settings(path: str | None) -> DynamicsSettings:
    if path is None:
        return DynamicsSettings()
    from sir_desktop.files.project_file import open_project

    return open_project(path).dynamics


def _with_flags(model: Any, arguments: Namespace) -> Any:
    """Each field of `model` has a flag of the same name."""
    flags = {field.name: getattr(arguments, field.name) for field in fields(model)}
    return replace(model, **{name: value for name, value in flags.items() if value is not None})


def _three_numbers(text: str) -> tuple[float, ...]:
    try:
        first, second, third = map(float, text.split(","))
    except ValueError:
        raise ArgumentTypeError(f"write three numbers with commas between them, not “{text}”") from None
    return first, second, third


def _sweep(text: str) -> tuple[Parameter, float, float]:
    try:
        name, start, end = text.split(":")
        return Parameter(name), float(start), float(end)
    except ValueError:
        names = ", ".join(Parameter)
        raise ArgumentTypeError(f"write NAME:START:END with one of {names}, not “{text}”") from None
