# SPDX-License-Identifier: GPL-2.0-only
"""Reads result folders as DataFrames."""

import contextlib
import csv
import json
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any

import pandas as pd

NEWEST_FORMAT = 4

# Text stays text even where it looks like a number, as the station 1.10 or the allocation 0 does.
# The program says which columns of a run hold text. These are those of the files that summarise
# runs, and those of releases up to 1.2, which do not say.
_UNDECLARED_TEXT = frozenset(
    {
        "against",
        "allocation_final",
        "failure",
        "label",
        "note",
        "policy",
        "reference",
        "rests_on",
        "scenario",
        "senses",
        "span",
        "stations_estimates",
        "votes",
    }
)

# The type of each column, for each table.
Columns = Mapping[str, Mapping[str, str]]


@dataclass(repr=False)
class Results:
    """The CSV files of a result folder.

    Each table is also an attribute, such as ``trials`` for trials.csv or ``drawn_stations`` for
    drawn-stations.csv. For a sweep or an arena, the tables of all its studies are joined, with
    leading columns that tell the studies apart.
    """

    folder: Path
    parameters: dict[str, Any] = field(default_factory=dict)  # Those of run.json
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)

    def __getattr__(self, name: str) -> pd.DataFrame:
        tables: dict[str, pd.DataFrame] = vars(self).get("tables", {})
        if name not in tables:
            raise AttributeError(f"the results have no {name}, but: {', '.join(tables)}")
        return tables[name]

    def __repr__(self) -> str:
        return f"<ene.Results in {self.folder}: {', '.join(self.tables)}>"


def load(folder: str | os.PathLike[str]) -> Results:
    """Reads the results of a study, a sweep, an arena or a single run, of any release."""
    parameters, columns = _read_description(Path(folder))
    results = Results(Path(folder), parameters)
    for path in sorted(results.folder.glob("*.csv")):
        is_matrix = path.stem.endswith("utilities")
        table = _read_matrix(path) if is_matrix else read_table(path, columns.get(path.stem, {}))
        results.tables[path.stem.replace("-", "_")] = table
    if not results.tables or (results.parameters and not {"trials", "sweep"} & {*results.tables}):
        raise FileNotFoundError(
            f"{folder} has no finished results. A study that was interrupted needs resume=True, "
            "and one that was run in slices needs merge=True."
        )
    parts: dict[str, list[pd.DataFrame]] = {}
    for subfolder, point in _list_studies(results).items():
        for name, table in load(results.folder / subfolder).tables.items():
            if not name.endswith("utilities"):
                leading = {key: value for key, value in point.items() if key not in table}
                parts.setdefault(name, []).append(table.assign(**leading)[[*leading, *table]])
    results.tables |= {name: pd.concat(part, ignore_index=True) for name, part in parts.items()}
    return results


def read_table(source: Path | IO[str], types: Mapping[str, str]) -> pd.DataFrame:
    """Reads one CSV file. An empty cell is NaN among numbers, and an empty string among text."""
    table = _read_cells(source)
    return pd.DataFrame({name: _convert(table[name], types.get(name)) for name in table.columns})


def _read_cells(source: Path | IO[str]) -> pd.DataFrame:
    return pd.read_csv(source, dtype=str, na_filter=False, encoding_errors="replace")


def _read_matrix(path: Path) -> pd.DataFrame:
    """Reads utilities. Each row begins with the name of its station."""
    table = _read_cells(path)
    names = table.pop(table.columns[0]).map(_unguard)
    return table.astype(float).set_index(names).rename(columns=_unguard)


def _convert(cells: "pd.Series[str]", declared: str | None) -> "pd.Series[Any]":
    is_text = declared in ("text", "channels") if declared else cells.name in _UNDECLARED_TEXT
    if not is_text:
        with contextlib.suppress(ValueError, OverflowError):
            return cells.astype(int)
        with contextlib.suppress(ValueError):
            return cells.replace("", "nan").astype(float)
    return cells.map(_unguard)


def _unguard(text: str) -> str:
    """Removes the apostrophe that keeps a spreadsheet from taking the text for a formula."""
    return re.sub(r"^'(?=[-=+@])", "", text)


def _read_description(folder: Path) -> tuple[dict[str, Any], Columns]:
    """Returns the parameters of a study, and the columns of a study or a single run."""
    path = folder / "run.json"
    is_study = path.exists()
    if not is_study:
        path = folder / "columns.json"
    if not path.exists():
        return {}, {}
    try:
        description = json.loads(path.read_bytes())
        version = int(description["format_version"]) if is_study else NEWEST_FORMAT
        parameters = dict(description["parameters"]) if is_study else {}
        columns = {table: dict(types) for table, types in description.get("columns", {}).items()}
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise ValueError(f"{path} does not describe a study: {error}") from error
    if version > NEWEST_FORMAT:
        raise ValueError(f"{path} has format version {version}, and needs a later release of ene")
    return parameters, columns


def _list_studies(results: Results) -> dict[str, dict[str, Any]]:
    """Returns the folder of each study of a sweep or an arena, and what sets that study apart."""
    if "arena" in results.tables:
        worlds = zip(results.arena["scenario"], results.arena["slots"], strict=True)
        return {f"{world}-{slots}": {"scenario": world, "slots": slots} for world, slots in worlds}
    if "sweep" not in results.tables:
        return {}
    with open(results.folder / "sweep.csv", newline="", errors="replace", encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    # The swept names come before the summary's own columns, of which the first is the policy.
    names = header[: len(header) - 1 - header[::-1].index("policy")]
    points = {tuple(row[: len(names)]): number for number, row in enumerate(rows)}
    studies: dict[str, dict[str, Any]] = {}
    for number, (values, row) in enumerate(points.items()):
        pairs = zip(names, values, strict=True)
        text = " ".join(f"{name.split('::')[-1]}={_unguard(value)}" for name, value in pairs)
        name = re.sub(rb"[^A-Za-z0-9. ]", b"-", text.encode()[:100]).decode().replace(" ", "_")
        taken = name.lower() in map(str.lower, studies)
        swept = results.sweep.iloc[row, : len(names)]
        studies[f"{name}+{number}" if taken else name] = dict(zip(names, swept, strict=True))
    return studies
