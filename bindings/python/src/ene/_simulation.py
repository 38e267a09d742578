# SPDX-License-Identifier: GPL-2.0-only
"""Steps a program through episodes. Both kinds of environment are built on this."""

import io
import json
import operator
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from gymnasium import spaces
from numpy.typing import NDArray

from ene import _protocol
from ene._policy import join_senses
from ene._program import Program, ProgramName, find_program, format_flags
from ene._results import read_table

Observation = NDArray[np.float32]

SILENT = -1  # The channel of a station that does not send
AWAY = -1  # The visit of a station that is not there


class State(NamedTuple):
    """What a reset or a step has led to. The lists have an entry for each agent's station."""

    slot: int
    visits: list[float]  # A station has a new number each time that it comes back.
    rewards: list[float]
    observations: Observation  # A row for each
    figures: dict[str, Any] | None  # The row of trials.csv, once the episode has ended


class Simulation:
    """Owns the program of one environment, and starts another if that has ended."""

    def __init__(
        self,
        learner: int,
        hold: int,
        senses: str | Sequence[str],
        reward: str,
        idle: bool,
        program: ProgramName,
        flags: dict[str, Any],
    ) -> None:
        if not (1 <= hold <= 2**53 and hold == int(hold)):
            raise ValueError(f"hold must be a whole number of slots from 1 up, and not {hold!r}")
        if reward not in ("own", "welfare"):
            raise ValueError(f'reward must be "own" or "welfare", and not {reward!r}')
        for name in flags.keys() & {"trials", "jobs", "out", "overwrite", "plots"}:
            raise TypeError(f"an environment has no use for {name}, as it is not a study")
        if "RngRun" in flags:
            raise TypeError("give the run number to reset, as in env.reset(seed=5)")
        self._path = find_program(program, "ene-study")
        self._flags = format_flags(flags)
        self._request = [hold, learner]
        self._senses = join_senses(senses)
        self._shares_welfare = reward == "welfare"
        self._idle = idle
        self._stepping = False
        self.slots, self._most_channels, *self.channels = self._start()

    def make_action_space(self, agent: int) -> spaces.Space[Any]:
        """Returns the channels of an agent and, if it may be silent, one more action for that."""
        return spaces.Discrete(self.channels[agent] + self._idle)

    def make_observation_space(self) -> spaces.Space[Any]:
        """Returns the bounds of an observation. Noise can take a reward beyond 0 and 1."""
        share, count, noisy = (0.0, 1.0), (0.0, np.inf), (-np.inf, np.inf)
        sensed = {
            "turns": [count, count],
            "collisions": [share],
            "sample": [noisy],
            "busy-time": [share] * self._most_channels,
            "stations": [count],
        }
        bounds = [share] * self._most_channels + [noisy]
        for name, entries in sensed.items():
            bounds += entries if name in self._senses.split() else []
        low, high = np.array(bounds, dtype=np.float32).T
        return spaces.Box(low, high)

    def get_channel(self, agent: int, action: Any) -> int:
        """Returns the channel that an action stands for, or raises a ValueError."""
        channels = self.channels[agent]
        try:
            number = operator.index(action)
        except TypeError:
            number = -1
        if not 0 <= number < channels + self._idle:
            raise ValueError(
                f"an action must be a whole number from 0 to {channels + self._idle - 1}, "
                f"and not {action!r}"
            )
        return number if number < channels else SILENT

    def reset(self, seed: int | None, random: np.random.Generator) -> tuple[int, State]:
        """Begins an episode, and returns its run number too.

        Without a seed, that is drawn from far above the run numbers that people use in studies.
        """
        run = int(random.integers(2**32, 2**48)) if seed is None else seed
        if not self._program.running:
            self._start()
        state = self._read(self._ask(_protocol.RESET, words=[str(run)]))
        self._program.relay_output()
        if not self._stepping:
            raise ValueError(
                f"in the world of run {run}, no agent is ever there when a step begins"
            )
        return run, state

    def require_episode(self) -> None:
        """Raises a RuntimeError unless an episode is under way."""
        if not (self._stepping and self._program.running):
            raise RuntimeError("no episode is under way: call reset first")

    def step(self, channels: list[int]) -> State:
        """Holds each agent's station on its channel for one step."""
        return self._read(self._ask(_protocol.ACTIONS, channels))

    def close(self) -> None:
        """Ends the program. A later reset starts another."""
        self._program.finish()

    def _start(self) -> list[int]:
        self._program = Program(self._path, self._flags)
        world = self._ask(_protocol.ENVIRONMENT, self._request, [self._senses])
        self._program.relay_output()
        return [int(number) for number in world.numbers]

    def _ask(
        self, kind: int, numbers: Sequence[float] = (), words: Sequence[str] = ()
    ) -> _protocol.Message:
        pipe = self._program.pipes[0]
        try:
            pipe.send(kind, numbers, words)
            return pipe.receive() or self._program.fail()
        except BaseException:  # After Ctrl-C too, the answer would come to the wrong question.
            self._program.stop()
            raise

    def _read(self, message: _protocol.Message) -> State:
        numbers = message.numbers
        width = (len(numbers) - 2) // len(self.channels)
        rewards = list(numbers[3::width])
        if self._shares_welfare:
            rewards = [numbers[1]] * len(rewards)
        observations = np.array(numbers[2:], np.float32).reshape(-1, width)[:, 2:]
        self._stepping = not message.words
        figures = None
        if message.words:
            table, *described = message.words  # The program of release 1.2 sends only the table.
            types = json.loads(described[0])["trials"] if described else {}
            row = read_table(io.StringIO(table), types).to_dict("records")[0]
            figures = {str(name): None if pd.isna(x) else x for name, x in row.items()}
            self._program.relay_output()
        return State(int(numbers[0]), list(numbers[2::width]), rewards, observations, figures)
