"""Measures the forecast's targets: `python -m benchmarks.forecast_skill DATA_FOLDER` (Linux or macOS).

It runs the real commands, and scores their CSV files with its own arithmetic. The exit status is 1 if a
target is missed. docs/forecast.md lists the files that the folder must hold.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

EXAMPLES = Path(__file__).resolve().parents[1] / "resources" / "examples"
FIRST_ORIGIN = "2020-09-06"
KEYS = ["origin", "region", "horizon"]


@dataclass(frozen=True)
class Trial:
    name: str
    cases: Path  # dates down, regions across
    measure: str
    flags: list[str | Path]
    last_origin: str

    @property
    def data_flags(self) -> list[str | Path]:
        return ["--incidence", self.cases, "--measure", self.measure, *self.flags]

    def weekly_cases(self) -> pd.Series:
        counts = pd.read_csv(self.cases, index_col=0, parse_dates=True).asfreq("D")
        sums = counts.rolling(7).sum() if self.measure == "daily" else counts.diff(7)
        return sums.clip(lower=0).stack()


def trials(data: Path, scratch: Path) -> Iterator[Trial]:
    germany, seven, europe = data / "germany", data / "rhineland-seven", data / "europe"
    flags: list[str | Path] = [
        "--mobility",
        germany / "commuters.csv",
        "--population",
        germany / "population.csv",
    ]
    yield Trial("Germany", germany / "cases.csv", "daily", flags, "2022-03-27")
    flags = ["--mobility", EXAMPLES / "rhineland-seven-mobility-2019.csv"]
    flags += ["--mobility-change", seven / "mobility-change.csv"]
    yield Trial("Seven districts", seven / "cases.csv", "daily", flags, "2022-03-27")
    flags = ["--population", europe / "population.csv"]
    yield Trial("Europe", europe / "cases-cumulative.csv", "cumulative", flags, "2021-11-28")

    austria = pd.read_csv(data / "as-published" / "CovidFaelle_Timeline.csv", sep=";")
    austria = austria[austria.Bundesland != "Österreich"]
    austria = austria.assign(date=pd.to_datetime(austria.Time, format="%d.%m.%Y %H:%M:%S"))
    cases = austria.pivot(index="date", columns="Bundesland", values="AnzahlFaelleSum")
    yield _tidied("Austria", cases, austria.groupby("Bundesland").AnzEinwohner.last(), "2021-12-12", scratch)

    cases = pd.read_csv(data / "as-published" / "covid19_cases_ukraine.csv", index_col=0).drop(
        columns="УКРАЇНА"
    )
    people = pd.read_csv(data / "as-published" / "demographics_ukraine.csv", index_col=0).Population
    yield _tidied("Ukraine", cases, people[cases.columns], "2020-11-15", scratch)


def _tidied(name: str, cumulative: pd.DataFrame, people: pd.Series, last_origin: str, scratch: Path) -> Trial:
    cases, population = scratch / f"{name}-cases.csv", scratch / f"{name}-population.csv"
    cumulative.rename_axis("date").to_csv(cases)
    people.rename("population").rename_axis("region").to_csv(population)
    return Trial(name, cases, "cumulative", ["--population", population], last_origin)


def run_command(*words: str | Path) -> tuple[float, float, str]:
    """Seconds, peak memory in MB, and what was printed."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        began = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, "-m", "sir_desktop.cli", *words], stdout=output, stderr=output
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        output.seek(0)
        printed = output.read()
    if status:
        sys.exit(printed)
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3), printed


def scores(trial: Trial, file: Path) -> pd.DataFrame:
    """A row for each horizon."""
    rows = pd.read_csv(file, dtype={"region": str}, parse_dates=["origin"])
    table = rows.pivot(index=KEYS, columns=["model", "quantile"], values="value")
    origins, regions, horizons = (table.index.get_level_values(key) for key in KEYS)
    ends = pd.MultiIndex.from_arrays([origins + pd.to_timedelta(horizons, unit="D"), regions])
    table["truth", 0] = trial.weekly_cases().reindex(ends).to_numpy()
    table = table.dropna()
    truth, own = table["truth", 0], table["mobility"]

    def mean(values: pd.Series) -> pd.Series:
        return values.groupby("horizon").mean()

    def error(model: str) -> pd.Series:
        return mean((table[model, 0.5] - truth).abs())

    def interval_score(model: str) -> pd.Series:
        total = (table[model, 0.5] - truth).abs() / 2
        for low, high in ((0.05, 0.95), (0.25, 0.75)):
            outside = (table[model, low] - truth).clip(lower=0) + (truth - table[model, high]).clip(lower=0)
            total += low * (table[model, high] - table[model, low]) + outside
        return mean(total / 2.5)

    return pd.DataFrame(
        {
            "error": error("mobility"),
            "/persistence": error("mobility") / error("persistence"),
            "/isolated": error("mobility") / error("isolated"),
            "score/persistence": interval_score("mobility") / interval_score("persistence"),
            "in 50%": mean(truth.between(own[0.25], own[0.75])),
            "in 90%": mean(truth.between(own[0.05], own[0.95])),
        }
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with germany/, europe/ and the others")
    data = parser.parse_args().data
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        everything = list(trials(data, scratch))
        germany, files = everything[0], [scratch / f"{trial.name}.csv" for trial in everything]
        # All commands run before any scoring: a child's peak memory starts from its parent's.
        fit = statistics.median(
            run_command("fit", *germany.data_flags, "--start", "2020-09-20")[0] for _ in range(3)
        )
        runs = [
            run_command(
                "backtest",
                *trial.data_flags,
                "--from",
                FIRST_ORIGIN,
                "--to",
                trial.last_origin,
                "--output",
                file,
            )
            for trial, file in zip(everything, files, strict=True)
        ]
        tables = [scores(trial, file) for trial, file in zip(everything, files, strict=True)]
    for trial, table, (_, _, printed) in zip(everything, tables, runs, strict=True):
        print(
            f"{trial.name}, origins {FIRST_ORIGIN} to {trial.last_origin}",
            table.round(3).to_string(),
            sep="\n",
        )
        print(printed.split("\n\n")[-1])
    (seconds, megabytes, _), judged = runs[0], tables[0].loc[[7, 14]]
    targets = {
        "error at most 0.85 of persistence's": (judged["/persistence"] <= 0.85).all(),
        "error below isolated's": (judged["/isolated"] < 1).all(),
        "90% bands cover 85–95%": judged["in 90%"].between(0.85, 0.95).all(),
        f"time under 50 fits: {seconds:.1f} s, {seconds / fit:.1f} fits of {fit:.2f} s": seconds < 50 * fit,
        f"memory under 1 GB: {megabytes:.0f} MB": megabytes < 1000,
    }
    print("Targets on Germany, 7 and 14 days ahead")
    for target, is_met in targets.items():
        print(f"  {'met' if is_met else 'MISSED':6}  {target}")
    return 0 if all(targets.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
