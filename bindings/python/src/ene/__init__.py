# SPDX-License-Identifier: GPL-2.0-only
"""Python agents and studies for the ns-3 module ene.

The simulation runs in a C++ program, by default ``ene-study``, and this package talks to it through
pipes. Keyword arguments such as ``scenario`` and ``slots`` are that program's flags.
"""

from ene._environments import ParallelEnv, SingleEnv, parallel_env, single_env
from ene._policy import Action, Policy, Readings
from ene._program import SimulatorError, SimulatorWarning
from ene._results import Results, load
from ene._studies import arena, study

__all__ = [
    "Action",
    "ParallelEnv",
    "Policy",
    "Readings",
    "Results",
    "SimulatorError",
    "SimulatorWarning",
    "SingleEnv",
    "arena",
    "load",
    "parallel_env",
    "single_env",
    "study",
]
