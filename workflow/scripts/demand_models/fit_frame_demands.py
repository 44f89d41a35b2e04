"""Fit each frame's own drift and collapse model to its IDA (Eqs. 7, 13 and 14).

Stops if a generic frame misses its period or CY. Also tabulates how the analyses ended, and the gaps to the published
equations when other points are fitted or the slope rule is dropped.
"""

import numpy as np
import pandas as pd

from sidesway.analysis.demand_regression import SYMBOLS, DemandEquations
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import count_outcomes, read_table, write_table
from sidesway_workflow.studies.demand_models.fit import at_drift_limit, fit_demand

ALLOWED_ERRORS = {"period_s": 0.01, "cy": 0.05}  # as shares of the target


def fitted(frames: pd.DataFrame, runs: pd.DataFrame, levels: int | None) -> pd.DataFrame:
    """A row for each frame: its T, N, SSD and CY, its fit, and the quantities that the equations predict."""
    fits = pd.DataFrame({name: fit_demand(own, levels) for name, own in runs.groupby("frame")}).T
    logs = {"ln_collapse_mean": np.log(fits.collapse_mean_g), "ln_collapse_sd": np.log(fits.collapse_sd_g)}
    return frames[list(SYMBOLS)].join(fits.assign(**logs, arccos_rho=np.arccos(fits.rho)))


inputs, outputs, params = begin()
frames, examples = (read_table(paths).set_index("frame") for paths in (inputs.frames, inputs.examples))
runs, example_runs = read_table(inputs.runs), read_table(inputs.example_runs)

for name, limit in ALLOWED_ERRORS.items():
    error = frames[f"{name.removesuffix('_s')}_error"] = frames[f"achieved_{name}"] / frames[name] - 1
    if error.abs().max() > limit:
        raise ValueError(f"frame {error.abs().idxmax()} misses its {name} by {error.abs().max():.1%}")

fits, effects = {}, {}
for group, (own, own_runs) in {"generic": (frames, runs), "examples": (examples, example_runs)}.items():
    published = DemandEquations.published().predict(own)
    to_limit = at_drift_limit(own_runs)
    fits[group] = fitted(own, own_runs, params.fit_levels)
    readings = {
        "as configured": fits[group],
        "analyses fitted as they are": fitted(own, own_runs, None),
        "no slope rule": fitted(own, to_limit, params.fit_levels),
        "both": fitted(own, to_limit, None),
    }
    for reading, table in readings.items():
        gaps = table[published.columns] - published
        effects[group, reading] = pd.DataFrame(
            {"mean_gap": gaps.mean(), "rms_gap": np.sqrt((gaps**2).mean())}
        )

write_table(outputs.verified, frames)
write_table(outputs.fits, fits["generic"])
write_table(outputs.examples, fits["examples"])
write_table(outputs.readings, pd.concat(effects, names=["frames", "reading", "quantity"]))
write_table(
    outputs.outcomes, count_outcomes({"generic frame IDA": runs.outcome, "example IDA": example_runs.outcome})
)
write_table(outputs.example_ida, example_runs)
