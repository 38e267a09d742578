# SPDX-License-Identifier: GPL-2.0-only
"""The examples that test.py and CTest run: (command, run it, run it under valgrind)."""

cpp_examples = [
    ("ene-arena --policy=claim --slots=200 --trials=1", "True", "False"),
    ("ene-custom-policy --slots=2e4 --trials=2", "True", "False"),
    ("ene-custom-scenario --slots=1e4 --trials=2", "True", "False"),
    ("ene-dense-wifi --slots=20 --reference=none", "True", "False"),
    ("ene-dynamic", "True", "False"),
    ("ene-embedding", "True", "False"),
    ("ene-extensions --slots=200 --trials=2", "True", "False"),
    ("ene-goodput --slots=1000", "True", "True"),
    ("ene-ip-traffic --slots=3000", "True", "True"),
    ("ene-own-radios --slots=100", "True", "False"),
    ("ene-paper --slots=2e7 --trials=2", "True", "False"),
    ("ene-regret --slots=1e5 --trials=2", "True", "False"),
    ("ene-scaling --slots=2e4 --stations=4 --trials=2", "True", "False"),
    ("ene-simple --slots=7e4", "True", "True"),
    ("ene-spectrum-sharing --slots=7e4", "True", "True"),
    ("ene-study --slots=2e4 --trials=2", "True", "False"),
    ("ene-wifi-channel-selection --slots=10 --stations=2", "True", "False"),
    ("ene-wifi-coexistence --slots=1e4", "True", "False"),
    ("ene-wifi-script --slots=10", "True", "False"),
    ("ene-wifi-validation --slots=1 --trials=1 --widths=20 --channels=1", "True", "False"),
]
