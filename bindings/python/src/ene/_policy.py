# SPDX-License-Identifier: GPL-2.0-only
"""The base class of policies that are written in Python."""

import abc
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple, SupportsIndex

import numpy as np


class Action(NamedTuple):
    """What a number that a policy picks stands for. What is not a choice is None."""

    channel: int  # The lowest channel that it uses
    width_mhz: float | None = None
    power_dbm: float | None = None


@dataclass(slots=True)
class Readings:
    """What a station knows beside its reward. What its policy does not sense is None."""

    horizon: int  # The slot at which the run ends
    switching_delay: int  # The slots that a change of channel costs
    stations: int | None = None  # The number of stations in its network
    turns: float | None = None  # Its turns in the hold last observed
    queued: float | None = None  # With "turns" and traffic: what waits to be sent, in rewards
    collisions: float | None = None  # The share of that hold's slots in which it collided
    sample: float | None = None  # The reward that it would have had without those collisions
    busy_time: list[float] | None = None  # The share of that hold in which each channel was busy
    # What each number means: on Wi-Fi, also a width and a power
    actions: Sequence[Action] = field(default=(), compare=False)


class Policy(abc.ABC):
    """Chooses one station's channels from its own rewards, as ns3::ene::AccessPolicy does.

    A study takes the class, and makes an object of it whenever a station starts. The keyword
    arguments of the constructor are its settings: give them with ``functools.partial``.
    """

    #: What it is told beyond its reward: turns, collisions, sample, busy-time or stations.
    senses: ClassVar[Sequence[str]] = ()

    #: Where it finds those. The study sets this before it calls `reset`.
    readings: Readings

    def reset(self, channels: int, random: np.random.Generator) -> None:  # noqa: B027
        """Begins with no knowledge. Draw only from `random`, which follows from the run number."""

    @abc.abstractmethod
    def decide(self, slot: int) -> SupportsIndex | tuple[SupportsIndex, SupportsIndex]:
        """Returns a channel for this slot, or a channel and for how many slots to hold it.

        Channels count from 0. With the channel -1, the station stays silent.
        """

    def observe(self, channel: int, reward: float) -> None:  # noqa: B027
        """Takes the mean reward per slot of the hold that has just ended."""


def join_senses(senses: str | Sequence[str]) -> str:
    """Returns the names in the form in which the program takes them."""
    return senses if isinstance(senses, str) else " ".join(senses)
