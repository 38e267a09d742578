# SPDX-License-Identifier: GPL-2.0-only
"""Runs studies, sweeps and the arena, with Python policies beside the built-in ones."""

import os
import selectors
import time
from collections.abc import Sequence
from typing import Any

import pandas as pd

from ene import _protocol
from ene._policy_server import Declaration, PolicyChoice, Stations
from ene._program import Program, ProgramName, find_program, format_flags
from ene._results import load

Policies = PolicyChoice | Sequence[PolicyChoice] | None


def study(
    policies: Policies = None, *, program: ProgramName = None, quiet: bool = False, **flags: Any
) -> pd.DataFrame:
    """Compares policies over many trials, and returns trials.csv.

    A policy is the name of a built-in one, or a subclass of `Policy`. The keywords are the flags of
    ``ene-study``; ``sweep`` can be a dictionary of lists. The table's ``attrs["folder"]`` says
    where all results are. A slice returns an empty table. With `quiet`, the summary is not printed.
    """
    return _run(find_program(program, "ene-study"), "trials", policies, quiet, flags)


def arena(
    policies: Policies = None, *, program: ProgramName = None, quiet: bool = False, **flags: Any
) -> pd.DataFrame:
    """Runs policies in the worlds of ``ene-arena``, and returns arena.csv. See `study`."""
    return _run(find_program(program, "ene-arena"), "arena", policies, quiet, flags)


def _run(
    path: str, table: str, policies: Policies, quiet: bool, flags: dict[str, Any]
) -> pd.DataFrame:
    declared: dict[str, Declaration] = {}
    if policies is not None:
        if "policy" in flags:
            raise TypeError("give the policies either as the first argument or as policy=")
        flags["policy"] = policies
    if flags.get("policy") is not None:
        flags["policy"] = _declare(flags["policy"], declared)
    if isinstance(flags.get("sweep"), dict) and "policy" in flags["sweep"]:
        flags["sweep"] = flags["sweep"] | {"policy": _declare(flags["sweep"]["policy"], declared)}
    jobs = flags.pop("jobs", None)
    seats = _count_cores() if jobs in (None, "auto") else int(jobs)
    if seats < 1:
        raise ValueError("jobs must be at least 1")
    running = Program(path, format_flags(flags), seats, quiet)
    try:
        running.pipes[0].send(
            _protocol.STUDY,
            [len(policy.settings) for policy in declared.values()],
            [word for policy in declared.values() for word in policy.get_words()],
        )
        folder = _serve(running, declared)
        if folder is None and flags.get("slice") is None:
            running.fail()
        running.wait()
    finally:
        running.stop()
    result = load(folder).tables[table] if folder else pd.DataFrame()
    result.attrs["folder"] = os.path.abspath(folder or flags["out"])
    return result


def _declare(policies: Any, declared: dict[str, Declaration]) -> list[str]:
    """Returns the policies as --policy writes them, and adds the Python ones to `declared`."""
    texts = []
    for choice in policies if isinstance(policies, list | tuple) else [policies]:
        if isinstance(choice, str):
            texts.append(choice)
        else:
            declaration = Declaration(choice)
            declared.setdefault(declaration.name, declaration).join(declaration)
            texts.append(declaration.text)
    return texts


def _count_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _serve(running: Program, declared: dict[str, Declaration]) -> str | None:
    """Answers calls until the program has closed its pipes. Returns the folder that it names."""
    folder = None
    trials: dict[_protocol.Pipe, Stations] = {}
    relayed = 0.0
    with selectors.DefaultSelector() as selector:
        for pipe in running.pipes:
            selector.register(pipe.reading, selectors.EVENT_READ, pipe)
        while selector.get_map():
            for key, _ in selector.select(timeout=0.2):
                pipe = key.data
                message = pipe.receive()
                if message is None:
                    selector.unregister(pipe.reading)
                elif message.kind == _protocol.CALLS:
                    holds = trials[pipe].answer(list(message.numbers))
                    pipe.send(_protocol.ACTIONS, holds, ticket=message.ticket)
                elif message.kind == _protocol.POLICY:
                    name, *pairs = message.words
                    settings = dict(zip(pairs[::2], pairs[1::2], strict=True))
                    trials[pipe] = Stations(declared[name], settings, message.numbers)
                else:
                    folder = message.words[0]
            if time.monotonic() > relayed + 0.2:
                running.relay_output()
                relayed = time.monotonic()
    return folder
