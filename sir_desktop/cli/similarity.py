"""`sir-cli similarity`: each region's nearest neighbour, by the distance of their curves."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from sir_desktop.analysis.explore.curves import case_curves
from sir_desktop.analysis.explore.flaws import find_flaws
from sir_desktop.analysis.explore.links import study_links
from sir_desktop.analysis.explore.similarity import Similarity, compare_regions
from sir_desktop.cli.arguments import day, given
from sir_desktop.cli.data_arguments import add_data_arguments, load_project
from sir_desktop.cli.output import print_json, print_table, print_warnings
from sir_desktop.data.assemble import assemble
from sir_desktop.data.dataset import Dataset
from sir_desktop.errors import InputError


def add_arguments(parser: ArgumentParser) -> None:
    add_data_arguments(parser)
    add = parser.add_argument
    add("--from", dest="first_day", type=day, metavar="DATE", help="the first day compared (the file's)")
    add("--to", dest="last_day", type=day, metavar="DATE", help="the last day compared (the file's)")
    add("--json", action="store_true", help="print JSON")


def run(arguments: Namespace) -> None:
    project = load_project(arguments)
    settings = replace(project.explore, **given(arguments, project.explore))
    dataset = assemble(project.inputs)
    curves = case_curves(dataset, settings.first_day, settings.last_day)
    similarity = compare_regions(curves)
    flaws = find_flaws(curves)
    print_warnings([*dataset.warnings, *similarity.warnings, *(flaws.sentences() if flaws.listed else [])])
    if arguments.json:
        keys = similarity.regions
        pairs = zip(keys, similarity.nearest, similarity.nearest_distances, strict=True)
        print_json({"nearest": {key: [keys[other], distance] for key, other, distance in pairs}})
        return
    print(f"Root mean square difference in {similarity.unit}, {curves.first_day} to {curves.last_day}\n")
    print_table(similarity.table())
    if dataset.flows is not None:
        print(_about_links(dataset, similarity))


def _about_links(dataset: Dataset, similarity: Similarity) -> str:
    try:
        return " ".join(study_links(dataset, similarity).sentences())
    except InputError as reason:
        return str(reason)
