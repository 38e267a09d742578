# SPDX-License-Identifier: GPL-2.0-only
"""Checks the figures that doc/theorem.rst states.

Usage: theorem.py EXAMPLES [FLAG...]
The flags, such as --jobs=1, go to every study. It takes about five minutes of one core.
"""

import csv
import math
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

EXAMPLES = Path(sys.argv[1]).resolve()
MANUAL = Path(__file__).resolve().parents[1] / "doc" / "theorem.rst"
RUN_NUMBERS = range(7000, 7120, 10)
Curve = dict[int, float]
failures: list[str] = []


def check(what: str, value: float, least: float, most: float = math.inf) -> None:
    good = least <= value <= most
    print(f"{what:58} {value:10.4f}  {'ok' if good else f'NOT in [{least}, {most}]'}", flush=True)
    if not good:
        failures.append(what)


def check_manual(text: str) -> None:
    """Checks that the manual has these words, whatever the spaces between them."""
    good = f" {text} " in f" {' '.join(MANUAL.read_text(encoding='utf-8').split())} "
    print(f"manual: {text:62}  {'ok' if good else 'NOT there'}", flush=True)
    if not good:
        failures.append(text)


def run(program: str, *flags: str) -> str:
    command = [str(EXAMPLES / program), *flags, "--overwrite", *sys.argv[2:]]
    return subprocess.check_output(command, text=True)


def find(pattern: str, report: str) -> str:
    return str(re.findall(pattern, report)[0])


def show(value: float) -> str:
    """Returns one significant digit, as in 5e10."""
    mantissa, exponent = f"{value:.0e}".split("e")
    return f"{mantissa}e{int(exponent)}"


def read_regrets(folder: str) -> list[Curve]:
    """Returns each policy's mean regret against the slot, in the order of the study."""
    regrets: dict[str, Curve] = defaultdict(dict)
    with open(f"{folder}/series.csv", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            regrets[row["policy"]][int(row["slot"])] = float(row["regret"])
    return list(regrets.values())


def measure_slope(regret: Curve) -> float:
    last = max(regret)
    first = max(slot for slot in regret if slot <= last / 1000)
    return math.log(regret[last] / regret[first]) / math.log(last / first)


def show_break_even(own: Curve, rival: Curve) -> str:
    behind = max(slot for slot in own if own[slot] >= rival[slot])
    ahead = [slot for slot in own if slot > behind]
    return show(min(ahead)) if ahead else "never"


def check_network(name: str, *flags: str) -> bool:
    """Checks a network's row of the manual's table. Returns whether it has a promise."""
    report = run("ene-regret", *flags, "--slots=1e5", "--out=analysis")
    if "none of these epsilons" in report:
        check_manual(f"{name} none")
        return False
    epsilon = find(r"Epsilon (\S+) leads", report)
    blocks = float(find(rf"\n{re.escape(epsilon)} .* (\S+)\n", report))
    row = f"{name} {epsilon} {show(blocks)}"
    if "The promise:" not in report:
        check_manual(f"{row} too many {'steps' if 'steps are beyond' in report else 'slots'}")
        return False

    # The run is the command that the report gives to be pasted.
    run("ene-study", *shlex.split(find(r"utils/run ene-study (.*)", report)), "--out=study")
    planned, default, ucb = read_regrets("study")
    slots = max(planned)
    slope = measure_slope(planned)
    check(f"{name}: slope over the last three decades", slope, 0, 0.3)
    forecast = float(find(r"It ends near (\S+),", report))
    check(f"{name}: regret / forecast", planned[slots] / forecast, 0.9, 1.1)
    check_manual(
        f"{row} {show(slots)} {slope:.2f} "
        f"{show_break_even(planned, default)} {show_break_even(planned, ucb)}"
    )
    return True


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        world = ["--scenario=uniform", "--stations=3", "--channels=2"]
        promises = sum(check_network(str(n), *world, f"--RngRun={n}") for n in RUN_NUMBERS)
        check_manual(f"promises the growth for {promises} of the twelve,")
        check_network("Example")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
