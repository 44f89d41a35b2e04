"""The collapse fragility of a user's frame by each paper's shortcut."""

import pandas as pd

from sidesway.design.steel.frame import design_steel_frame
from sidesway.design.steel.model import steel_frame_model
from sidesway.engines import get_engine
from sidesway_workflow.assess.shortcuts import FrameShortcuts, timed_row, warm_up
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.tables import write_table

inputs, outputs, params = begin()
engine, records = get_engine(params.engine), read_records(inputs.records, params.records.count)
frame = steel_frame_model(
    design_steel_frame(params.building, params.design, params.sections), params.modelling
)
warm_up(engine, frame, records[0])
shortcuts = FrameShortcuts(engine, frame, records, read_records(inputs.unscaled), params)
methods = (
    shortcuts.surrogate_from_pushover,
    shortcuts.surrogate_from_period,
    shortcuts.regression_model,
    shortcuts.n2cloud,
    shortcuts.energy_index,
)
write_table(outputs.estimates, pd.DataFrame(timed_row(method.__name__, method) for method in methods))
