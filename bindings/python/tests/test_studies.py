# SPDX-License-Identifier: GPL-2.0-only
"""Python policies in studies, sweeps and the arena."""

import traceback
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import ene


class Dice(ene.Policy):
    def reset(self, channels: int, random: np.random.Generator) -> None:
        self.channels, self.random = channels, random

    def decide(self, slot: int) -> Any:
        return self.random.integers(self.channels)


class Stay(ene.Policy):
    def __init__(self, channel: int = 0, label: str = "a b") -> None:
        assert label == "a b"
        self.channel = channel

    def decide(self, slot: int) -> tuple[int, int]:
        return self.channel, 10**30


def test_random_numbers_follow_from_the_run_number() -> None:
    three = ene.study(["random", Dice], slots=2000, trials=3, jobs=3, out="three")
    last = ene.study(Dice, slots=2000, trials=1, RngRun=3, jobs=1)
    assert three.regret.iloc[-1] == last.regret[0]
    assert three.switch_rate.tolist() == approx([0.5] * 6, abs=0.03)
    assert three.switch_rate.nunique() == 6
    # Stations that drew the same numbers would all crowd one channel.
    assert abs(ene.load("three").comparisons.welfare_measured[0]) < 0.02


def test_settings_are_named_recorded_and_swept(eventful: dict[str, Any]) -> None:
    trials = ene.study([Stay, partial(Stay, channel=np.int64(1))], trials=1, out="a", **eventful)
    assert trials.policy.tolist() == ["Stay", "Stay[channel=1]"]
    assert trials.welfare_measured.tolist() == approx([0.5, 0.5])
    assert trials.allocation_final.tolist() == ["0 0", "1 1"]
    assert ene.load("a").parameters["Stay/channel"] == 0
    swept = ene.study(Stay, sweep={"Stay::channel": [1, 0], "trials": [1, 2]}, **eventful)
    assert swept["Stay::channel"].tolist() == [1, 1, 1, 0, 0, 0]
    assert swept.allocation_final.tolist() == ["1 1"] * 3 + ["0 0"] * 3
    swept = ene.study(sweep={"policy": [Stay, "oracle"]}, trials=1, **eventful)
    assert swept.welfare_measured.tolist() == approx([0.5, 1.4])


def test_a_policy_is_told_what_it_declares_and_no_more(eventful: dict[str, Any]) -> None:
    told = []

    class Listener(Stay):
        senses = ("collisions", "sample", "stations")

        def observe(self, channel: int, reward: float) -> None:
            told.append((reward, self.readings))

        def decide(self, slot: int) -> tuple[int, int]:
            return 0, 42

    ene.study(Listener, sharing="collision", trials=1, out="a", **eventful)
    assert told == [
        (0, ene.Readings(42, 0, stations=2, collisions=1, sample=approx(sample)))
        for sample in (0.8, 0.2)
    ]
    assert ene.load("a").summary.senses[0] == "collisions sample stations"
    Listener.senses = ("busy-time", "turns")
    with pytest.raises(ene.SimulatorError, match="Listener"):
        ene.study(Listener, **eventful)
    told.clear()
    ene.study(Listener, link="packet", trials=1, program=eventful["program"], slots=42)
    readings = told[0][1]
    assert (readings.turns, readings.collisions, readings.busy_time[1]) == (21, None, 0)
    assert readings.busy_time[0] == approx(0.49 / 2)  # The other has every second slot.


def test_an_exception_keeps_its_traceback_and_the_finished_trials() -> None:
    starts = []

    class Flaky(Dice):
        def reset(self, channels: int, random: np.random.Generator) -> None:
            starts.append(1)
            super().reset(channels, random)
            1 / (len(starts) - 9)

    flags: dict[str, Any] = {"slots": 100, "trials": 4, "jobs": 1}
    with pytest.raises(ZeroDivisionError) as caught:
        ene.study(Flaky, out="a", **flags)
    assert traceback.extract_tb(caught.tb)[-1].name == "reset"
    with pytest.raises(FileNotFoundError, match="resume=True"):
        ene.load("a")
    resumed = ene.study(Flaky, out="a", resume=True, **flags)
    assert len(starts) == 9 + 2 * 4
    pd.testing.assert_frame_equal(resumed, ene.study(Flaky, **flags))


def test_resume_notices_other_code() -> None:
    first = type("Mine", (ene.Policy,), {"decide": lambda self, slot: 0})
    second = type("Mine", (ene.Policy,), {"decide": lambda self, slot: 1})
    flags: dict[str, Any] = {"slots": 10, "trials": 2, "out": "a"}
    assert ene.study(first, slice="0/2", **flags).empty
    with pytest.warns(ene.SimulatorWarning, match="a policy changed"):
        trials = ene.study(second, resume=True, **flags)
    assert ["old and new code" in note for note in trials.note] == [False, True]


@pytest.mark.parametrize("decision", [2, -2, 0.0, None, (0, 0), (0, 1, 2)])
def test_a_bad_decision(decision: object) -> None:
    wrong = type("Wrong", (ene.Policy,), {"decide": lambda self, slot: decision})
    with pytest.raises(ValueError, match=r"Wrong\.decide has returned"):
        ene.study(wrong, slots=10)


def test_what_is_no_policy_is_refused() -> None:
    with pytest.raises(TypeError, match="object of its own"):
        ene.study(Stay(1))
    with pytest.raises(TypeError, match="chanel"):
        ene.study(partial(Stay, chanel=1))
    with pytest.raises(ValueError, match="two policies have the name Stay"):
        ene.study([partial(Stay, channel=[0]), partial(Stay, channel=[1])])
    assert not Path("results").exists()


def test_arena() -> None:
    arena = ene.arena([Stay, "fixed[Channel=0]"], slots=[200], trials=1, out="a")
    shares = arena.pivot(index="scenario", columns="policy", values="welfare_share")
    assert len(shares) == 8
    assert shares["Stay"].tolist() == shares["fixed[Channel=0]"].tolist()
    assert len(ene.load("a").trials.groupby(["scenario", "policy"])) == 8 * 4


class Widest(ene.Policy):
    """Takes the widest action, at the lowest power."""

    def decide(self, slot: int) -> int:
        actions = self.readings.actions
        return actions.index(max(actions, key=lambda a: (a.width_mhz, -(a.power_dbm or 0))))


def test_a_policy_can_ask_what_an_action_means() -> None:
    flat = "residential[Columns=1|Rows=1]"
    flags = {"scenario": flat, "widths": [20, 40], "powers": [20, 5], "reference": "none"}
    trials = ene.study([Widest, "fixed[Channel=9]"], slots=20, trials=1, **flags)
    assert trials.total_mbps[0] == trials.total_mbps[1] > 0
    assert trials.allocation_final[0] == trials.allocation_final[1]

    env = ene.parallel_env(slots=20, hold=20, **flags)
    env.reset(seed=1)
    assert env.action_space("station_0").n == 12
    infos = env.step({"station_0": 9})[4]
    assert infos["station_0"]["total_mbps"] == trials.total_mbps[0]
    env.close()
