"""Frames that others have modelled, and how near to their values ours must come."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from sidesway._resources import resource_path
from sidesway_workflow.config import shipped_settings
from sidesway_workflow.runtime.project import ROOT

EXPECTED = resource_path("validation/expected.csv")
# Shares of their value, but for the dispersion, whose limit is a difference.
LIMITS = {
    "period_s": 0.05,
    "peak_shear_over_weight": 0.06,
    "period_based_ductility": 0.12,
    "collapse_median_g": 0.12,
    "collapse_dispersion": 0.08,
}
_THEIR_RECORDS = 44
# Read from Elkady and Lignos's SMF4B.tcl, and not fitted. It multiplies the bare beams' I by the composite factor,
# and gives its columns the connection type of a reduced beam section.
_THEIR_OPTIONS = {"beam_stiffness_factor": 1.4, "steel_column_hinges": "as_beams"}
_SUFFIX = "_their_options"


def expected() -> pd.DataFrame:
    """By case: each frame with our default options, and then Elkady and Lignos's with their own."""
    table = pd.read_csv(EXPECTED, index_col="frame")
    return pd.concat([table, table.filter(like="smf", axis=0).add_suffix(_SUFFIX, axis=0)])


def read_frame(name: str) -> Any:
    """The building file of one of those cases, or of a shipped example."""
    path = EXPECTED.with_name(f"{name.removesuffix(_SUFFIX)}.yaml")
    file = shipped_settings("assess").read_building(
        path if path.exists() else ROOT / "config" / "examples" / path.name
    )
    return file.model_copy(update=_THEIR_OPTIONS) if name.endswith(_SUFFIX) else file


def _rows(found: pd.DataFrame) -> Iterator[dict[str, Any]]:
    for ours in found.to_dict("records"):
        for quantity, theirs in expected().loc[ours["frame"], list(LIMITS)].dropna().items():
            error = (
                ours[quantity] - theirs if quantity == "collapse_dispersion" else ours[quantity] / theirs - 1
            )
            status = "within" if abs(error) <= LIMITS[quantity] else "outside"
            if quantity.startswith("collapse") and ours["records"] < _THEIR_RECORDS:
                status = "too few records"
            row = {
                "frame": ours["frame"].removesuffix(_SUFFIX),
                "label": ours["label"],
                "case": ours["frame"],
            }
            row |= {
                "options": "theirs" if ours["frame"].endswith(_SUFFIX) else "default",
                "quantity": quantity,
                "theirs": theirs,
            }
            yield row | {"ours": ours[quantity], "error": error, "limit": LIMITS[quantity], "status": status}


def judged(found: pd.DataFrame) -> pd.DataFrame:
    """A row for each value that a frame's authors give. `found` has a row for each frame."""
    return pd.DataFrame(_rows(found))
