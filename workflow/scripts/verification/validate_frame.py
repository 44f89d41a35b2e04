"""Our period, pushover and collapse fragility of a frame that others have modelled."""

import pandas as pd

from sidesway.engines import get_engine
from sidesway_workflow.assess.frame_steps import push, trace_curves
from sidesway_workflow.runtime.batch_runner import Runner
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.shaking import ida_settings
from sidesway_workflow.runtime.tables import write_table

inputs, outputs, params = begin()
engine, built = get_engine(params.engine), params.structure.build()
pushed, runs = (
    push(engine, built),
    pd.DataFrame({"curve": [], "capacity_g": [], "outcome": pd.Series(dtype=str)}),
)
values = pushed["tables/capacity.csv"]
if params.is_shaken:
    records = read_records(inputs.records, params.records_count)
    traced = trace_curves(engine, built, records, [], ida_settings(params), Runner.of_job())
    fit, runs = traced["data/ida_estimate.parquet"], traced["data/ida.parquet"]
    values = values.assign(
        collapse_median_g=fit.median_g, collapse_dispersion=fit.dispersion, records=len(records)
    )
write_table(outputs.found, values.assign(frame=params.name, label=params.label))
write_table(outputs.pushover, pushed["tables/pushover.csv"].assign(frame=params.name))
write_table(outputs.runs, runs.assign(frame=params.name))
