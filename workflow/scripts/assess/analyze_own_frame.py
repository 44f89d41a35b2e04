"""Design, modes, pushover and full IDA of a user's steel frame."""

import time

import numpy as np
import pandas as pd

from sidesway.analysis.ida import run_ida
from sidesway.design.steel.frame import design_steel_frame
from sidesway.design.steel.model import steel_frame_model
from sidesway.engines import Engine, get_engine
from sidesway.models import PlaneFrame
from sidesway.motions import Record
from sidesway.units import GRAVITY
from sidesway_workflow.assess.shortcuts import Estimate, collapse_fragility, timed_row, warm_up
from sidesway_workflow.runtime.cache import cached
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.shaking import ida_settings
from sidesway_workflow.runtime.tables import write_table

inputs, outputs, params = begin()
engine, records = get_engine(params.engine), read_records(inputs.records, params.records.count)
design = design_steel_frame(params.building, params.design, params.sections)
frame, schedule = steel_frame_model(design, params.modelling), design.schedule()
modes, pushover = engine.modes(frame), engine.pushover(frame, strength_loss=0.5)

warm_up(engine, frame, records[0])


@cached
def trace(engine: Engine, frame: PlaneFrame, record: Record, settings: dict) -> tuple[pd.DataFrame, float]:
    """A curve's table, and the processor time that it took."""
    start = time.process_time()
    curve = run_ida(engine, frame, record, **settings)
    return curve.table(record=record.name), time.process_time() - start


settings = ida_settings(params) | {"period": modes.periods[0]}
tables, seconds = zip(
    *(trace(engine, frame, one, settings) for one in progress(records, "IDA curves")), strict=True
)
runs = pd.concat(dict(enumerate(tables)), names=["curve"]).reset_index("curve")

worst = schedule.filter(like="_ratio").max()
failed = ", ".join(f"{name} {ratio:.2f}" for name, ratio in worst[worst > 1].items())
note = f"the sections fail code checks: {failed}" if failed else ""
reference = timed_row("full_ida", lambda: Estimate(collapse_fragility(runs), runs.outcome.tolist(), note))

table = pd.DataFrame(
    {"period_s": modes.periods, "participation": modes.participation, "mass_ratio": modes.mass_ratios}
)
shapes = pd.DataFrame(modes.shapes, columns=[f"floor_{n + 1}" for n in range(frame.stories)])
curve = {
    "roof_displacement_m": pushover.roof_displacement,
    "base_shear_kn": pushover.base_shear / 1e3,
    "roof_drift": pushover.roof_displacement / frame.height,
    "base_shear_ratio": pushover.base_shear / (GRAVITY * frame.floor_masses.sum()),
}
write_table(outputs.design, schedule)
write_table(outputs.modes, table.join(shapes).set_axis(pd.Index(np.arange(len(table)) + 1, name="mode")))
write_table(outputs.pushover, pd.DataFrame(curve).assign(outcome=str(pushover.outcome)))
write_table(outputs.ida, runs)
write_table(outputs.reference, pd.DataFrame([reference | {"run_time_s": sum(seconds)}]))
