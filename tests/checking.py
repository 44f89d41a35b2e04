"""`sidesway check` on a building file that is written around one table."""

import contextlib
import io
import json

from helpers import ROOT
from sidesway_workflow.cli import main

INPUTS = ROOT / "tests" / "inputs"
PUSHOVER = {
    "kind": "pushover",
    "table": INPUTS / "building" / "curve.csv",
    "displacement_units": "mm",
    "force_units": "kN",
    "masses_kg": [210000, 210000, 180000],
    "mode_shape": [0.38, 0.76, 1.0],
    "limit_states": {"damage": {"roof_displacement_m": 0.035, "probability_in_50_years": 0.5}},
    "hazard": {"files": [INPUTS / "hazard" / "several_periods.csv"]},
}


class Refused(Exception):
    pass


def check(path, *options):
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()) as err:
        status = main(["check", str(path), "--json", *map(str, options)])
    if status:
        assert not out.getvalue()
        raise Refused(err.getvalue())
    return json.loads(out.getvalue())


def written(folder, content):
    (path := folder / "building.yaml").write_text(json.dumps(content, default=str))
    return path


def table_at(folder, table):
    """A fixture by its name, or a file of these lines."""
    if isinstance(table, str):
        return INPUTS / table
    (path := folder / "table.csv").write_text("\n".join(table) + "\n", encoding="utf-8")
    return path
