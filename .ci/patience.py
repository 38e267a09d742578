# SPDX-License-Identifier: GPL-2.0-only
"""Measures the figures of doc/patience.rst, and checks them against that page and our targets.

Usage: patience.py EXAMPLES [--quick] [FLAG...]
With --quick it runs only the first three worlds. The flags, such as --jobs=1, go to every study.
All worlds take about a quarter of an hour of one core.
"""

import csv
import itertools
import math
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import fmean, stdev
from typing import NamedTuple

EXAMPLES = Path(sys.argv[1]).resolve()
FLAGS = [flag for flag in sys.argv[2:] if flag != "--quick"]
MANUAL = Path(__file__).resolve().parents[1] / "doc" / "patience.rst"
FIRST_RUN = 20000
Rows = list[dict[str, str]]
failures: list[str] = []

PACKET = "--link=packet"
LOSSY = f"{PACKET} --ns3::ene::TdmaLink::GrantLoss=0.1"
OFFSET = "--ns3::ene::ChannelAccessApplication::SlotOffset=ns3::UniformRandomVariable"
UNRELATED = f"{OFFSET}[Min=-1000|Max=1000]"
LONG_BLOCKS = "--ns3::ene::PatiencePolicy::BlockSlots=32"


class World(NamedTuple):
    label: str
    scenario: str | float  # a number is the upper end of utilities that are drawn evenly
    stations: int
    channels: int
    trials: int
    target: float  # the least ratio to UCB that we aim for
    flags: str = ""
    with_claim: bool = False


WORLDS = [
    World("uniform 3 x 5", "uniform", 3, 5, 30, 0.97),
    World("uniform 4 x 2", "uniform", 4, 2, 40, 0.97),
    World("paper-random 4 x 2", "paper-random", 4, 2, 20, 0.97),
    World("uniform 12 x 3", "uniform", 12, 3, 200, 1.05, with_claim=True),
    World("uniform 32 x 4", "uniform", 32, 4, 30, 1.05, with_claim=True),
    World("geometry 12 x 3", "geometry", 12, 3, 12, 1.10, PACKET, with_claim=True),
    World("fading 12 x 3", "fading", 12, 3, 8, 1.10, with_claim=True),
    World("uniform 12 x 3, lost grants", "uniform", 12, 3, 40, 1.05, LOSSY),
    World("uniform 32 x 4, lost grants", "uniform", 32, 4, 8, 1.05, LOSSY),
    World("geometry 12 x 3, lost grants", "geometry", 12, 3, 12, 1.10, LOSSY),
    World("fading 12 x 3, lost grants", "fading", 12, 3, 6, 1.10, LOSSY),
    World("uniform 12 x 3, offsets", "uniform", 12, 3, 100, 1.05, UNRELATED),
    World("uniform 64 x 8", "uniform", 64, 8, 6, 0.97),
    World("bursty 12 x 3", "bursty", 12, 3, 6, 0.97),
    World("churn 12 x 3", "churn", 12, 3, 12, 0.97),
    World("walking 12 x 3", "walking", 12, 3, 8, 0.97),
    World(
        "geometry 12 x 3, 60 to 110 m", "geometry[Nearest=60|Farthest=110]", 12, 3, 6, 0.97, PACKET
    ),
    World("Arena: paper-random 4 x 2", "paper-random", 4, 2, 6, 0.97, PACKET),
    World("Arena: uniform 16 x 4", "uniform", 16, 4, 6, 0.97, PACKET),
    World("Arena: geometry 8 x 3", "geometry", 8, 3, 6, 0.97, PACKET),
    World("Arena: fading 8 x 3", "fading", 8, 3, 6, 0.97),
    World("Arena: bursty 8 x 3", "bursty", 8, 3, 8, 0.97),
    World("Arena: churn 8 x 3", "churn", 8, 3, 12, 0.97),
    World("Arena: walking 8 x 3", "walking", 8, 3, 6, 0.97),
    World("Arena: collisions 4 x 6", "uniform", 4, 6, 30, 0.97, f"{PACKET} --sharing=collision"),
    World("A fifth, 12 x 3", 0.2, 12, 3, 20, 0.97),
    World("A fifth, 12 x 3, frames", 0.2, 12, 3, 20, 0.97, PACKET),
    World("A fifth, 3 x 5", 0.2, 3, 5, 40, 0.97),
    World("A fifth, 4 x 2", 0.2, 4, 2, 30, 0.97),
    World("A fifth, 4 x 2, long blocks", 0.2, 4, 2, 30, 0, LONG_BLOCKS),
    World("A tenth, 12 x 3", 0.1, 12, 3, 10, 0),
    World("A tenth, 12 x 3, long blocks", 0.1, 12, 3, 10, 0, LONG_BLOCKS),
    World("A hundredth, 12 x 3, no noise", 0.01, 12, 3, 10, 0, "--noiseVariance=0"),
]


def check_target(what: str, value: float, least: float) -> None:
    if value < least:
        print(f"{what}: {value:.4f} MISSES the target of {least}", flush=True)
        failures.append(what)


def check_manual(text: str) -> None:
    """Checks that the manual has these words, whatever the spaces between them."""
    manual = " ".join(MANUAL.read_text(encoding="utf-8").replace("`", "").split())
    good = f" {' '.join(text.split())} " in f" {manual} "
    print(f"{text:90}  {'ok' if good else 'NOT in the manual'}", flush=True)
    if not good:
        failures.append(text)


def study(flags: str) -> Rows:
    command = [str(EXAMPLES / "ene-study"), "--out=study", "--overwrite", "--plots=svg"]
    subprocess.check_output([*command, *flags.split(), *FLAGS])
    with open("study/trials.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def study_table(utilities: list[list[float]], number: int, flags: str) -> Rows:
    lines = [",".join(f"{utility:.6f}" for utility in row) for row in utilities]
    Path("table.csv").write_text("\n".join(lines), encoding="utf-8")
    return study(f"--utilities=table.csv --matrix --trials=1 --RngRun={number} {flags}")


def draw_table(number: int, stations: int, channels: int, most: float) -> list[list[float]]:
    draw = random.Random(number).random
    return [[most * draw() for _ in range(channels)] for _ in range(stations)]


def run_world(world: World) -> Rows:
    flags = f"--policy=patience,ucb{',claim' if world.with_claim else ''} --slots=1e5 {world.flags}"
    if isinstance(world.scenario, str):
        return study(
            f"--scenario={world.scenario} --stations={world.stations} --channels={world.channels} "
            f"--trials={world.trials} --RngRun={FIRST_RUN} {flags}"
        )
    rows: Rows = []
    for number in range(FIRST_RUN, FIRST_RUN + world.trials):
        table = draw_table(number, world.stations, world.channels, world.scenario)
        rows += study_table(table, number, flags)
    return rows


def select(rows: Rows, policy: str, column: str = "welfare_measured") -> list[float]:
    return [float(row[column]) for row in rows if row["policy"] == policy]


def check_world(world: World) -> None:
    rows = run_world(world)
    own, ucb = select(rows, "patience"), select(rows, "ucb")
    ratio = fmean(own) / fmean(ucb)
    residuals = [a - ratio * b for a, b in zip(own, ucb, strict=True)]
    error = stdev(residuals) / math.sqrt(world.trials) / fmean(ucb)
    share = fmean(own) / fmean(select(rows, "patience", "welfare_best"))
    means = [fmean(select(rows, policy, "geomean_measured")) for policy in ["patience", "ucb"]]
    row = f"{world.label:32} {world.trials:<4} {share:.2f} {ratio:.3f} ± {2 * error:.3f}"
    row += f" {means[0] / means[1]:.2f}"
    if world.with_claim:
        row += f" {fmean(own) / fmean(select(rows, 'claim')):.2f}"
    check_manual(row)
    check_target(world.label, ratio, world.target)


def find_best_with_last_shared(utilities: list[list[float]]) -> float:
    """Returns the largest welfare with one station alone on each channel but the last."""
    holders = len(utilities[0]) - 1
    total = sum(row[-1] for row in utilities)
    return max(
        sum(row[channel] for channel, row in enumerate(rows))
        + (total - sum(row[-1] for row in rows)) / (len(utilities) - holders)
        for rows in itertools.permutations(utilities, holders)
    )


def check_long_runs() -> None:
    rows: Rows = []
    bounds = []
    for number in range(FIRST_RUN, FIRST_RUN + 30):
        table = draw_table(number, 12, 3, 1)
        rows += study_table(table, number, "--policy=patience --slots=1e7")
        bounds.append(find_best_with_last_shared(table))
    best = fmean(select(rows, "patience", "welfare_best"))
    share = fmean(select(rows, "patience")) / best
    check_manual(f"In 30 trials with 1e7 slots, it delivers {share:.3f} of the best,")
    check_manual(f"all others on the last one has {fmean(bounds) / best:.3f}.")
    check_target("1e7 slots", share, 0.98)


def main() -> int:
    quick = "--quick" in sys.argv[2:]
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for world in WORLDS[:3] if quick else WORLDS:
            check_world(world)
        if not quick:
            check_long_runs()
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
