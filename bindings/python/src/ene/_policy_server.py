# SPDX-License-Identifier: GPL-2.0-only
"""Makes Python policies known to the program, and answers its calls of their methods."""

import ast
import functools
import inspect
import math
import operator
import types
import zlib
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ene._policy import Action, Policy, Readings, join_senses

PolicyChoice = str | type[Policy] | functools.partial[Any]

_RESET, _OBSERVE, _DECIDE = range(3)
_LONGEST_HOLD = 2**53


def _is_setting(value: object) -> bool:
    """Says whether a value can stand in a flag and in run.json, and be read back from there."""
    return isinstance(value, bool | int | str | None) or (
        isinstance(value, float) and math.isfinite(value)
    )


def _to_plain(value: Any) -> Any:
    return value.item() if isinstance(value, np.generic) else value


class Declaration:
    """A Python policy as a study is given it: a class, and perhaps keyword arguments."""

    def __init__(self, choice: object) -> None:
        partial = choice if isinstance(choice, functools.partial) else None
        kind = partial.func if partial else choice
        if not (isinstance(kind, type) and issubclass(kind, Policy)) or (partial and partial.args):
            raise TypeError(
                f"{choice!r} is not a policy. Each station needs an object of its own, so pass a "
                "subclass of ene.Policy, or functools.partial(TheClass, setting=value)."
            )
        self.kind = kind
        self.name = kind.__name__
        self.senses = join_senses(kind.senses)
        given = {key: _to_plain(x) for key, x in (partial.keywords if partial else {}).items()}
        signature = inspect.signature(kind)
        signature.bind(**given)
        in_place = {key: value for key, value in given.items() if _is_setting(value)}
        # Other arguments, such as a trained model, are handed to every station as they are.
        self.objects = {key: value for key, value in given.items() if key not in in_place}
        self.settings = in_place | {
            key: _to_plain(parameter.default)
            for key, parameter in signature.parameters.items()
            if _is_setting(_to_plain(parameter.default)) and key not in self.objects
        }
        shown = "|".join(f"{key}={value!r}" for key, value in in_place.items())
        self.text = f"{self.name}[{shown}]" if shown else self.name

    def join(self, other: "Declaration") -> None:
        """Lets this stand for another use of the same name too, if the name can tell them apart."""
        objects = [{key: id(x) for key, x in each.objects.items()} for each in (self, other)]
        if other.kind is not self.kind or objects[0] != objects[1]:
            raise ValueError(
                f"two policies have the name {self.name}, and differ in more than numbers and "
                "strings: give each a class of its own name"
            )
        self.settings = other.settings | self.settings

    def get_words(self) -> list[str]:
        """Returns its part of the first message of a study."""
        pairs = [word for key, value in self.settings.items() for word in (key, repr(value))]
        return [self.name, self.senses, f"-{zlib.crc32(self._get_source().encode())}", *pairs]

    def make_factory(self, settings: dict[str, str]) -> Callable[[], Policy]:
        """Returns what makes one station's policy, with the settings that the program has sent."""
        values = {}
        for key, text in settings.items():
            try:
                values[key] = ast.literal_eval(text)
            except (ValueError, SyntaxError):
                if not isinstance(self.settings[key], str | None):
                    raise ValueError(f"{self.name}: {key} cannot be {text!r}") from None
                values[key] = text  # In a sweep, a string may lack its quotes.
        return functools.partial(self.kind, **values, **self.objects)

    def _get_source(self) -> str:
        """Returns text that changes with the code of the class, even where that has no file."""

        def describe(value: object) -> str:
            value = getattr(value, "__code__", value)
            if isinstance(value, types.CodeType):
                parts = [*map(describe, value.co_consts), *value.co_names]
                return value.co_code.hex() + " ".join(parts)
            if isinstance(value, tuple):
                return " ".join(map(describe, value))
            return repr(value) if _is_setting(value) else ""

        classes = self.kind.__mro__[: self.kind.__mro__.index(Policy)]
        return " ".join(
            describe(value)
            for each in classes
            for key, value in vars(each).items()
            if callable(value) or not key.startswith("__")
        )


class Stations:
    """The Python policies of all stations in one trial."""

    def __init__(
        self, declaration: Declaration, settings: dict[str, str], actions: Sequence[float]
    ) -> None:
        self._actions = tuple(
            Action(int(actions[at]), _unless_nan(actions[at + 1]), _unless_nan(actions[at + 2]))
            for at in range(0, len(actions), 3)
        )
        self._name = declaration.name
        self._factory = declaration.make_factory(settings)
        self._senses = declaration.senses.split()
        self._stations: dict[float, tuple[Policy, int]] = {}  # With their numbers of channels

    def answer(self, calls: list[float]) -> list[int]:
        """Makes the calls of one message, and returns the holds that the policies decide on."""
        holds: list[int] = []
        at = 0
        while at < len(calls):
            method, number = calls[at], calls[at + 1]
            if method == _RESET:
                self._reset(number, *calls[at + 2 : at + 7])
                at += 7
                continue
            policy, channels = self._stations[number]
            if method == _OBSERVE:
                end = at + 7 + (channels if "busy-time" in self._senses else 0)
                if self._senses:
                    readings = policy.readings
                    sensed = map(_unless_nan, calls[at + 4 : at + 7])
                    readings.turns, readings.collisions, readings.sample = sensed
                    readings.busy_time = calls[at + 7 : end] or None
                policy.observe(int(calls[at + 2]), calls[at + 3])
                at = end
            else:
                if self._senses:
                    policy.readings.queued = _unless_nan(calls[at + 3])
                holds += self._check(policy.decide(int(calls[at + 2])), channels)
                at += 4
        return holds

    def _reset(self, number: float, *arguments: float) -> None:
        channels, seed, delay, horizon = map(int, arguments[:4])
        policy = self._factory()
        stations = int(arguments[4]) if "stations" in self._senses else None
        described = len(self._actions) == channels  # The program of release 1.2 describes none.
        actions = self._actions if described else tuple(map(Action, range(channels)))
        policy.readings = Readings(horizon, delay, stations, actions=actions)
        self._stations[number] = policy, channels
        policy.reset(channels, np.random.default_rng(seed))

    def _check(self, decision: Any, channels: int) -> tuple[int, int]:
        try:
            channel, slots = decision if isinstance(decision, tuple) else (decision, 1)
            channel, slots = operator.index(channel), operator.index(slots)
            if -1 <= channel < channels and slots >= 1:
                return channel, min(slots, _LONGEST_HOLD)
        except (TypeError, ValueError):
            pass
        raise ValueError(
            f"{self._name}.decide has returned {decision!r}. It must return a channel from 0 to "
            f"{channels - 1}, or -1 for silence, or a pair of that and at least 1 slot."
        )


def _unless_nan(number: float) -> float | None:
    return None if math.isnan(number) else number
