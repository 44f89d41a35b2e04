"""Find the drifts of a Latin hypercube of frames, each under one record at multiples of S_MT (Fig. 12)."""

from sidesway.analysis.stripes import run_stripes
from sidesway.design.steel.model import sample_models, steel_frame_model
from sidesway.engines import get_engine
from sidesway.stats.sampling import generator, latin_hypercube, paired
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.tables import write_table

inputs, outputs, params = begin()
engine, records = get_engine(params.engine), read_records(inputs.records, params.records.count)
case, design, size = params.case.name, params.case.design(params.design), params.validation.samples
period = engine.modes(steel_frame_model(design, params.modelling), 1).periods[0]
normals = latin_hypercube(generator(params.seed, "frames", case), size, params.uncertainty.correlation)
runs = run_stripes(
    engine,
    sample_models(design, params.modelling, params.uncertainty.factors(normals)),
    progress(paired(generator(params.seed, "records", case), size, records), "frames"),
    period=period,
    unit_g=params.design.seismic.mce_g(period),
    levels=params.validation.levels,
    **params.limits,
    max_time_step=params.max_time_step_s,
)
write_table(outputs.runs, runs.assign(case=case, model="frame"))
