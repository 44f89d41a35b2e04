"""The N2Cloud study's stored tables as the library's objects."""

from collections.abc import Iterable
from dataclasses import fields
from pathlib import Path

import pandas as pd

from sidesway.analysis.n2 import EquivalentSystem
from sidesway.models.infilled_frame import InfilledFrame
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.n2cloud.building.description import InfilledBuilding
from sidesway_workflow.studies.n2cloud.building.model import infilled_model
from sidesway_workflow.studies.n2cloud.limit_states import ONSETS
from sidesway_workflow.studies.n2cloud.procedures import Capacity

_SYSTEM_COLUMNS = ("participation", "mass_kg", "stiffness_n_m", "yield_force_n", "ultimate_m")


def read_frame(path: str | Path, building: InfilledBuilding) -> InfilledFrame:
    """The building's model, with the wall thicknesses in the table at `path`."""
    return infilled_model(building, read_table(path).thickness_m.to_numpy())


def capacity_table(capacities: Iterable[Capacity]) -> pd.DataFrame:
    """A row for each direction, with its oscillator and its onsets. The columns' names have the units."""
    return pd.DataFrame(
        {"direction": capacity.direction, "period_s": capacity.system.period}
        | {
            column: getattr(capacity.system, field.name)
            for column, field in zip(_SYSTEM_COLUMNS, fields(EquivalentSystem), strict=True)
        }
        | {f"{name}_m": capacity.onsets[name] for name in ONSETS}
        for capacity in capacities
    )


def read_capacities(path: str | Path) -> list[Capacity]:
    """The capacities in a stored `capacity_table`."""
    return [
        Capacity(
            row["direction"],
            EquivalentSystem(*(row[column] for column in _SYSTEM_COLUMNS)),
            {name: row[f"{name}_m"] for name in ONSETS},
        )
        for row in read_table(path).to_dict("records")
    ]
