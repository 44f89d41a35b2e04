"""The surrogates of Sections 7 and 8, from the published coefficients and from ours."""

import pandas as pd

from sidesway.analysis.surrogate import SurrogateModel, backbone_from, surrogate_oscillator
from sidesway.engines import get_engine
from sidesway.stats.sampling import generator, paired
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.shaking import ida_tables
from sidesway_workflow.runtime.tables import read_table, write_table

inputs, outputs, params = begin()
engine, records = get_engine(params.engine), read_records(inputs.records, params.records.count)
frame = read_table(inputs.frames).set_index("case").loc["example2"]
models = {
    "published": SurrogateModel.published(),
    "refit": SurrogateModel(read_table(inputs.coefficients).set_index("parameter")),
}
spring = params.surrogate.spring
ida = ida_tables(engine, params)

# Sample size, height, the height that turns displacement into drift, and the intensity measure's period.
low = params.example1.height_m
examples = {
    "example1": (
        params.example1.samples,
        low,
        params.surrogate.effective_height_ratio * low,
        models["published"].median(low)["period_s"],
    ),
    "example2": (
        params.example2.samples,
        frame.height_m,
        frame.height_m / frame.participation,
        frame.modal_period_s,
    ),
}

medians, backbones, curves = [], [], []
for case, (size, height, drift_height, period) in examples.items():
    matched = paired(generator(params.seed, "records", case), size, records)
    for name, model in models.items():
        labels, median = {"case": case, "model": name}, model.median(height)
        medians.append(labels | median | vars(backbone_from(median)))
        samples = model.sample(height, size, generator(params.seed, "surrogates", case))
        cases = zip(samples.to_dict("records"), matched, strict=True)
        for curve, (row, record) in enumerate(progress(cases, f"IDA curves of the {name} {case}")):
            backbone = backbone_from(row)
            backbones.append(labels | vars(backbone))
            oscillator = surrogate_oscillator(backbone, height=drift_height, **spring)
            curves.append(ida(oscillator, record, period, **labels, gamma=spring["gamma"], curve=curve))

write_table(outputs.medians, pd.DataFrame(medians))
write_table(outputs.backbones, pd.DataFrame(backbones))
write_table(outputs.ida, pd.concat(curves))
