"""Run the IDA of one frame: its mean model under every record, or each sampled model under one record.

A validation frame takes the first way (Figs. 10 and 11), and Example 2 the second (Fig. 16).
"""

import pandas as pd

from sidesway.design.steel.model import sample_models, steel_frame_model
from sidesway.engines import get_engine
from sidesway.stats.sampling import generator, monte_carlo, paired
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.shaking import ida_tables
from sidesway_workflow.runtime.tables import write_table

inputs, outputs, params = begin()
engine, records = get_engine(params.engine), read_records(inputs.records, params.records.count)
case, design = params.case.name, params.case.design(params.design)
mean = steel_frame_model(design, params.modelling)
frames = [mean] * len(records)
if params.samples:
    rng = generator(params.seed, "frames", case)
    normals = monte_carlo(rng, params.samples, params.uncertainty.correlation)
    frames = list(sample_models(design, params.modelling, params.uncertainty.factors(normals)))
    records = paired(generator(params.seed, "records", case), params.samples, records)

period, ida = engine.modes(mean, 1).periods[0], ida_tables(engine, params)
tables = [
    ida(frame, record, period, case=case, model="frame", curve=curve)
    for curve, (frame, record) in enumerate(progress(zip(frames, records, strict=True), "IDA curves"))
]
write_table(outputs.runs, pd.concat(tables))
