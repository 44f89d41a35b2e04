"""Compare the first three periods, and the pushover to 20% strength loss, of plane frames in both engines."""

import numpy as np
import pandas as pd

from sidesway.engines import get_engine
from sidesway.units import GRAVITY
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.tables import write_table
from sidesway_workflow.verification.limits import ENGINES, parity_row
from sidesway_workflow.verification.plane import archetype_model

_, outputs, params = begin()
engines = {name: get_engine(name) for name in ENGINES}
rows, curves = [], []
for archetype in progress(params.pushed, "archetypes"):
    for kind in ("mean", "sampled"):
        frame, case = archetype_model(params, archetype, kind == "sampled"), f"{archetype}_{kind}"
        fast, opensees = (engine.modes(frame).periods for engine in engines.values())
        rows.append(parity_row(f"frame_{case}", "period_error", np.abs(fast / opensees - 1).max()))

        pushovers = {
            name: engine.pushover(frame, drift_step=params.drift_step) for name, engine in engines.items()
        }
        fast, opensees = (pushover.base_shear for pushover in pushovers.values())
        # The last step has passed the 20% loss. A curve that stops short is held at its last value.
        steps = np.arange(max(len(fast), len(opensees)) - 1)
        gap = fast.take(steps, mode="clip") - opensees.take(steps, mode="clip")
        rows.append(parity_row(f"frame_{case}", "base_shear_error", np.abs(gap).max() / opensees.max()))
        for name, pushover in pushovers.items():
            curve = {
                "roof_drift": pushover.roof_displacement / frame.height,
                "base_shear_ratio": pushover.base_shear / (frame.floor_masses.sum() * GRAVITY),
            }
            curves.append(
                pd.DataFrame({"case": case, "engine": name, "outcome": str(pushover.outcome)} | curve)
            )

write_table(outputs.rows, pd.DataFrame(rows))
write_table(outputs.curves, pd.concat(curves))
