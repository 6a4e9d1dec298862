"""Measures the forecast's targets: `python -m benchmarks.forecast_skill DATA_FOLDER` (Linux or macOS).

It runs the real commands, and scores their CSV files with its own arithmetic. Further flags, such as
`--gamma 0.2`, go to `sir-cli backtest`. The exit status is 1 if a target is missed.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from benchmarks.forecast_trials import Trial, trials

KEYS = ["origin", "region", "horizon"]
MOST_FITS = 50


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    megabytes: float  # at the peak
    printed: str


def run_command(*words: str) -> Run:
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
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Run(seconds, usage.ru_utime + usage.ru_stime, megabytes, printed)


def run_backtest(trial: Trial, file: Path, settings: list[str]) -> Run:
    dates = ["--from", trial.first_origin, "--to", trial.last_origin]
    return run_command("backtest", *trial.data_flags, *dates, *settings, "--output", str(file))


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


def targets(table: pd.DataFrame, backtest: Run, fits: list[Run]) -> dict[str, bool]:
    """Whether each is met, by its description."""
    judged = table.loc[[7, 14]]
    met = {
        "error at most 0.85 of persistence's": (judged["/persistence"] <= 0.85).all(),
        "error below isolated's": (judged["/isolated"] < 1).all(),
        "90% bands cover 85–95%": judged["in 90%"].between(0.85, 0.95).all(),
    }
    for clock, seconds, fit in (
        ("CPU", backtest.cpu_seconds, statistics.median(each.cpu_seconds for each in fits)),
        ("elapsed", backtest.seconds, statistics.median(each.seconds for each in fits)),
    ):
        figures = f"{seconds:.1f} s, {seconds / fit:.1f} fits of {fit:.2f} s"
        met[f"{clock} time under {MOST_FITS} fits: {figures}"] = seconds < MOST_FITS * fit
    return met | {f"memory under 1 GB: {backtest.megabytes:.0f} MB": backtest.megabytes < 1000}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("data", type=Path, help="the folder with germany/, europe/ and the others")
    arguments, settings = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as folder:
        files = {trial: Path(folder, f"{trial.name}.csv") for trial in trials(arguments.data, Path(folder))}
        germany = next(iter(files))
        # All commands run before any scoring: a child's peak memory starts from its parent's.
        fits = [run_command("fit", *germany.data_flags, "--start", "2020-09-20") for _ in range(3)]
        runs = {trial: run_backtest(trial, file, settings) for trial, file in files.items()}
        tables = {trial: scores(trial, file) for trial, file in files.items()}
    for trial, table in tables.items():
        print(f"{trial.name}, origins {trial.first_origin} to {trial.last_origin}")
        print(table.round(3).to_string())
        print(runs[trial].printed.split("\n\n")[-1])
    met = targets(tables[germany], runs[germany], fits)
    print("Targets on Germany, 7 and 14 days ahead")
    for target, is_met in met.items():
        print(f"  {'met' if is_met else 'MISSED':6}  {target}")
    return 0 if all(met.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
