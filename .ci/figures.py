# SPDX-License-Identifier: GPL-2.0-only
"""Checks the figures that the manual and the README state.

Usage: figures.py EXAMPLES REFERENCE_DATA [--all]
Without --all it leaves out the slowest checks. Speed is left to utils/benchmark.
"""

import csv
import itertools
import json
import math
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import fmean

EXAMPLES, DATA = (Path(argument).resolve() for argument in sys.argv[1:3])
README = Path(__file__).resolve().parents[1] / "README.md"
Rows = list[dict[str, str]]
failures: list[str] = []


def check(what: str, value: float, least: float, most: float = math.inf) -> None:
    good = least <= value <= most
    print(f"{what:58} {value:10.4f}  {'ok' if good else f'NOT in [{least}, {most}]'}", flush=True)
    if not good:
        failures.append(what)


def check_readme(pattern: str, *values: float) -> None:
    """Checks that the values round to the numbers which the README has at each # of the pattern."""
    readme = " ".join(README.read_text(encoding="utf-8").split())
    found = re.search(re.escape(pattern).replace(r"\#", r"(\d+(?:\.\d+)?)"), readme)
    if not found:
        check(f"README has: {pattern}", 0, 1)
        return
    for text, value in zip(found.groups(), values, strict=True):
        half = 0.501 * 10 ** -len(text.partition(".")[2])
        check(f"README: {pattern}"[:58], value, float(text) - half, float(text) + half)


def run(program: str, *flags: str) -> str:
    return subprocess.check_output([str(EXAMPLES / program), *flags], text=True)


def read(path: str | Path) -> Rows:
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def study(flags: str, *more: str) -> Rows:
    run("ene-study", "--out=study", "--overwrite", *flags.split(), *more)
    return read("study/trials.csv")


def mean(rows: Rows, column: str, policy: str = "") -> float:
    return fmean(float(row[column]) for row in rows if policy in ("", row["policy"]))


def of_best(rows: Rows) -> float:
    return mean(rows, "welfare_final") / mean(rows, "welfare_best")


def check_main_example() -> None:
    def final(policy: str, number: int) -> float:
        # Random allocation has the same expected efficiency in every slot.
        slots = ["--slots=2e5"] if policy == "random" else []
        report = run("ene-spectrum-sharing", f"--policy={policy}", f"--RngRun={number}", *slots)
        return float(re.findall(r"final efficiency ([\d.]+);", report)[0])

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        ene = fmean(pool.map(final, ["ene"] * 20, range(1, 21)))
        chance = fmean(pool.map(final, ["random"] * 20, range(1, 21)))
    check(f"main example: ENE, against random's {chance:.4f}", ene, chance + 0.05)
    largest = max(path.stat().st_size for path in Path("results").glob("*/animation.xml"))
    check("main example: animation, MB", largest / 1e6, 0.01, 10)


def check_first_run() -> None:
    world = "--scenario=near-and-far[InterfererPower=400] --link=packet"
    rows = study(f"{world} --policy=nash,ene,patience --trials=20")
    check_readme(
        "that gives #. Over 20 run numbers, ENE delivers # and our own policy `patience` #,",
        *(mean(rows, "efficiency", policy) for policy in ["nash", "ene", "patience"]),
    )


def check_paper() -> None:
    rows = study("--preset=paper --scenario=paper-random --trials=200")
    tuned = study("--preset=paper --scenario=paper-random --trials=200 --policy=ene --epsilon=0.03")
    for what, value, expected in [
        ("random", mean(rows, "efficiency_final", "random"), 0.857),
        ("UCB", mean(rows, "efficiency_final", "ucb"), 0.82),
        ("ENE", mean(rows, "efficiency_final", "ene"), 0.854),
        ("ENE, epsilon 0.03", mean(tuned, "efficiency_final"), 0.931),
        ("the same, all Content", mean(last_epochs("ene"), "all_content"), 0.82),
    ]:
        check(f"paper: {what}", value, expected - 0.02, expected + 0.02)
    check_readme(
        "epsilon of 0.01 gives an efficiency of #, and not the printed 0.93. An epsilon of 0.03 "
        "gives #",
        mean(rows, "efficiency_final", "ene"),
        mean(tuned, "efficiency_final"),
    )


def last_epochs(policy: str) -> Rows:
    return [
        row for row in read("study/epochs.csv") if row["epoch"] == "10" and row["policy"] == policy
    ]


def check_negotiation_alone() -> None:
    # An independent block-level model, with N and the loads known.
    for stations, efficiency, content in [
        (4, 0.88, 0.94),
        (5, 0.90, 0.97),
        (6, 0.91, 0.98),
        (8, 0.91, 0.93),
    ]:
        policy = f"ene[KnownStations={stations}|Loads=counted]"
        study(f"--preset=paper --epsilon=0.12 --trials=60 --stations={stations} --policy={policy}")
        for column, value in [("efficiency", efficiency), ("all_content", content)]:
            check(
                f"negotiation of {stations}: {column}",
                mean(last_epochs(policy), column),
                value - 0.03,
                value + 0.03,
            )


def check_fitted_ene() -> None:
    for world in [
        "geometry",
        "geometry --stations=8 --channels=3",
        "uniform --stations=16 --channels=4",
        "paper-random",
    ]:
        rows = study(
            "--policy=ene[Fit=true],random --link=packet --slots=1e5 --trials=48",
            *f"--scenario={world}".split(),
        )
        check(
            f"fitted ENE / random, {world}".replace("--", ""),
            mean(rows, "welfare_measured", "ene[Fit=true]")
            / mean(rows, "welfare_measured", "random"),
            0.99,
        )


def check_traffic() -> None:
    rows = study(
        "--scenario=geometry --stations=8 --channels=3 --policy=claim,ucb,random",
        "--traffic=poisson[Rate=20Mbps|Spread=1]",
        "--slots=5e4",
        "--trials=10",
        "--RngRun=1001",
    )
    for other, least in [("ucb", 1.05), ("random", 1.2)]:
        check(
            f"heavy unequal load: claim / {other}",
            mean(rows, "goodput_mbps", "claim") / mean(rows, "goodput_mbps", other),
            least,
        )
    check_readme(
        "`claim` carries # times what UCB does",
        mean(rows, "goodput_mbps", "claim") / mean(rows, "goodput_mbps", "ucb"),
    )


def check_arena() -> None:
    policies = ["claim", "claim[Objective=fair]", "patience", "ucb", "ene", "signalling", "random"]
    colliding = ["game-of-thrones", "mctopm"]
    run("ene-arena", "--out=arena", "--slots=1e5", f"--policy={','.join(policies + colliding)}")
    shares: dict[tuple[str, bool], list[float]] = {}
    for row in read("arena/arena.csv"):
        key = row["policy"], row["scenario"] == "collisions"
        shares.setdefault(key, []).append(float(row["welfare_share"]))
    for policy in policies:
        own = shares[policy, False]
        check_readme(f"| `{policy}` | # to # |", min(own), max(own))
    check_readme(
        "`ucb` delivers #, `game-of-thrones` # and `mctopm` #",
        *(shares[policy, True][0] for policy in ["ucb", *colliding]),
    )


def check_collisions() -> None:
    # SMPyBandits' own classes, with their 95% intervals.
    theirs = {
        "musical-chairs": (2.673, 0.011),
        "ucb": (2.676, 0.025),
        "rho-rand": (2.676, 0.013),
        "mctopm": (2.793, 0.009),
    }
    Path("nine.csv").write_text("0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9\n" * 4)
    flags = "--utilities=nine.csv --sharing=collision --slots=5000 --trials=200"
    study(flags, f"--policy={','.join(theirs)}")
    for row in read("study/summary.csv"):
        value, interval = theirs[row["policy"]]
        ours = float(row["welfare_measured"])
        interval += float(row["welfare_measured_high"]) - ours
        check(f"collisions: {row['policy']}", ours, value - interval, value + interval)

    Path("three.csv").write_text("0.9,0.8,0.2\n0.8,0.3,0.4\n0.7,0.2,0.6\n")
    rows = study("--utilities=three.csv --sharing=collision --policy=game-of-thrones --trials=100")
    best = fmean(row["allocation_final"] == "1 0 2" for row in rows)
    check("Game of Thrones ends on the best assignment", best, 0.9)


def check_signalling() -> None:
    def signalling(flags: str) -> Rows:
        return study("--policy=signalling " + flags)

    check(
        "signalling 4 x 2: final at 1e5",
        mean(signalling("--trials=200 --slots=1e5"), "efficiency_final"),
        0.99,
    )
    check(
        "signalling 4 x 2: whole run at 1e7",
        mean(signalling("--trials=200 --slots=1e7"), "efficiency"),
        0.99,
    )
    check(
        "signalling 16 x 4: of the best",
        of_best(signalling("--scenario=uniform --stations=16 --channels=4 --trials=30")),
        0.99,
    )
    check(
        "signalling 64 x 8: of the best known",
        of_best(signalling("--scenario=uniform --stations=64 --channels=8 --slots=2e7")),
        0.98,
    )
    rows = signalling("--scenario=geometry --stations=8 --channels=3 --link=packet")
    check("signalling, geometry 8 x 3 on frames: final", mean(rows, "efficiency_final"), 0.97)


def check_baselines() -> None:
    # SMPyBandits' own classes.
    welfare = {"ucb": 1.120, "exp3": 1.077, "window-ucb": 1.147, "discounted-ucb": 1.138}
    rows = study(f"--scenario=paper-example --slots=1e4 --trials=100 --policy={','.join(welfare)}")
    for policy, value in welfare.items():
        check(
            f"{policy}: welfare", mean(rows, "welfare_mean", policy), value - 0.005, value + 0.005
        )


def check_baselines_against_model() -> None:
    # An independent NumPy model, whose 30 trials are good to 0.025.
    policies = "random,ucb,thompson,greedy,exp3,discounted-ucb,q-learning,automaton,nash"
    for scenario, size, values in [
        (
            "paper-random",
            "--stations=4 --channels=2",
            [0.857, 0.836, 0.831, 0.823, 0.825, 0.866, 0.869, 0.828, 0.822],
        ),
        (
            "uniform",
            "--stations=16 --channels=4",
            [0.515, 0.877, 0.892, 0.867, 0.886, 0.779, 0.799, 0.879, 0.891],
        ),
    ]:
        rows = study(f"--scenario={scenario} {size} --slots=2e4 --trials=100 --policy={policies}")
        for policy, value in zip(policies.split(","), values, strict=True):
            check(
                f"{policy}, {scenario}: final",
                mean(rows, "efficiency_final", policy),
                value - 0.025,
                value + 0.025,
            )


def check_claim(slots: str, *cases: tuple[str, float]) -> None:
    for world, least in cases:
        rows = study(f"--policy=claim --link=packet --trials=20 --slots={slots} --scenario={world}")
        check(
            f"claim, {world}, {slots}".replace("--", ""),
            mean(rows, "welfare_measured") / mean(rows, "welfare_best"),
            least,
        )


def check_beyond_one_cell(scenario: str, trials: int) -> None:
    rows = study(f"--scenario={scenario} --policy=ucb,random --trials={trials}")
    check(
        f"{scenario}: UCB against random",
        mean(rows, "welfare_measured", "ucb") / mean(rows, "welfare_measured", "random"),
        1.1,
    )


def check_rough_worlds() -> None:
    # The reference is scaled to what the oracle delivers, so this goes by the survey alone.
    for scenario, expected in [("fading", 1.0), ("fading[Doppler=5]", 0.95), ("bursty", 1.0)]:
        delivered = predicted = 0.0
        for number in range(1, 11):
            rows = study(
                f"--scenario={scenario} --policy=oracle --slots=1e5 --trials=1",
                f"--RngRun={number}",
            )
            table = [
                [float(value) for value in list(row.values())[1:]]
                for row in read("study/true-utilities.csv")
            ]
            delivered += mean(rows, "welfare_measured")
            predicted += max(
                sum(own[m] / choice.count(m) for own, m in zip(table, choice, strict=True))
                for choice in itertools.product(range(len(table[0])), repeat=len(table))
            )
        check(
            f"oracle in {scenario}: of the survey's best",
            delivered / predicted,
            expected - 0.02,
            expected + 0.02,
        )


def check_optima() -> None:
    for line in (DATA / "optima.jsonl").read_text().splitlines():
        case = json.loads(line)
        rows = [",".join(str(float(value)) for value in row) for row in case["utilities"]]
        Path("matrix.csv").write_text("\n".join(rows))
        row = study("--utilities=matrix.csv --policy=oracle --slots=10 --trials=1")[0]
        error = max(
            abs(float(row["welfare_best"]) - case["welfare_best"]),
            abs(float(row["welfare_worst"]) - case["welfare_worst"]),
            abs(len(rows) * math.log(float(row["geomean_fair"])) - case["sum_log_best"]),
            1 - int(row["optimum_exact"]),
        )
        check(f"optima of {case['name']}: largest error", error, 0, 1e-7)


def check_grenoble() -> None:
    rows = study(
        "--gateway=5 --k7Channels=22,23,24,25 --policy=oracle --slots=10 --trials=1",
        f"--utilities={DATA / 'grenoble.k7.gz'}",
    )
    check("Grenoble trace: best welfare", mean(rows, "welfare_best"), 3.7 - 1e-6, 3.7 + 1e-6)
    pairs = zip(read("study/true-utilities.csv"), read(DATA / "grenoble-gw5.csv"), strict=True)
    error = max(abs(float(got[key]) - float(want[key])) for got, want in pairs for key in want)
    check("Grenoble trace: largest error", error, 0, 1e-6)

    # The same means as a long table, in another order.
    means = read("study/true-utilities.csv")
    links = [
        f"{name[2:]},{value},{row['station']}"
        for row in means
        for name, value in row.items()
        if name != "station"
    ]
    Path("long.csv").write_text("\n".join(["freq,pdr,node", *reversed(links)]))
    study("--utilities=long.csv --policy=oracle --slots=10 --trials=1")
    check("Grenoble as a long table: the same", read("study/true-utilities.csv") == means, 1)

    rows = study(
        "--gateway=5 --k7Channels=22,23,24,25 --policy=oracle --slots=1e5 --trials=1",
        f"--utilities={DATA / 'grenoble.k7.gz'}",
        "--replay",
    )
    check("Grenoble replayed: oracle", mean(rows, "efficiency"), 1 - 1e-6, 1 + 1e-6)

    matrix = f"--utilities={DATA / 'grenoble-gw5.csv'}"
    rows = study("--policy=signalling --link=packet", matrix)
    check("signalling, Grenoble on frames: of the best", of_best(rows), 0.98)
    rows = study("--policy=signalling --link=packet --objective=fair", matrix)
    check(
        "signalling, Grenoble on frames: of the fair optimum",
        mean(rows, "geomean_final") / mean(rows, "geomean_fair"),
        0.97,
    )


def check_patience(everything: bool) -> None:
    command = [sys.executable, str(README.parent / ".ci" / "patience.py"), str(EXAMPLES)]
    status = subprocess.call(command if everything else [*command, "--quick"])
    check("the figures and targets of patience: exit status", status, 0, 0)


def check_dense_wifi() -> None:
    """Checks the README's table of dense Wi-Fi."""
    policies = ["greedy", "q-learning", "least-congested", "acs", "patience", "ucb", "random"]
    rows = study(
        "--scenario=residential --widths=20,40,80 --powers=5,10,15,20 --slots=12000 --trials=20 "
        "--RngRun=3000 --reference=none --policy=" + ",".join(policies)
    )
    for policy in policies:
        own = [row for row in rows if row["policy"] == policy]
        means = [fmean(float(row[name]) for row in own) for name in ("total_mbps", "worst5_mbps")]
        remark = ", as routers choose today" if policy == "acs" else ""
        check_readme(f"| `{policy}`{remark} | # | # |", *means)


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        check_signalling()
        check_baselines()
        uniform = "uniform --stations=16 --channels=4"
        check_claim("2e4", (uniform, 0.90), ("paper-random", 0.96))
        check_patience("--all" in sys.argv[3:])
        if "--all" in sys.argv[3:]:
            check_paper()
            check_collisions()
            check_claim("2e5", (uniform, 0.96), ("geometry --stations=5 --channels=4", 0.95))
            check_claim("1e5", ("uniform --stations=64 --channels=8", 0.92))
            check_claim("2e6", (uniform, 0.98))
            check_beyond_one_cell("cells", 10)
            check_beyond_one_cell("wifi", 6)
            check_dense_wifi()
            check_first_run()
            check_main_example()
            check_negotiation_alone()
            check_fitted_ene()
            check_traffic()
            check_arena()
            check_baselines_against_model()
            check_rough_worlds()
            theorem = [sys.executable, str(README.parent / ".ci" / "theorem.py"), str(EXAMPLES)]
            check("the theorem's figures: exit status", subprocess.call(theorem), 0, 0)
        if DATA.is_dir():
            check_optima()
            check_grenoble()
        else:
            print(f"SKIPPED: the checks against the reference data, as there is no {DATA}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
