"""η of the central frame for each record and each Park-Ang β, with the IDAs that it is fitted to.

The group `sweep` has motions of several lengths matched to one spectrum, which isolates the effect of duration.
"""

import pandas as pd

from sidesway.engines import get_engine
from sidesway_workflow.runtime.cache import cached
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.tables import write_table
from sidesway_workflow.studies.energy_damage.cases import DamageCase, case_settings
from sidesway_workflow.studies.energy_damage.motions import matched, simulated, strong_duration

inputs, outputs, params = begin()
case, choice = DamageCase(get_engine(params.engine), case_settings(params)), params.sensitivity
sweep = [
    simulated(params.seed, params.soft_site, params.matching, duration, n)
    for duration in choice.durations_s
    for n in range(choice.per_duration)
]
groups = {
    "matched": read_records(inputs.motions, choice.record_count),
    "seeds": read_records(inputs.seeds),
    "sweep": [matched(record, params.spectrum, params.matching) for record in sweep],
} | {
    name: read_records(path, choice.record_count)
    for name, path in zip(choice.record_sets, inputs.sets, strict=True)
}

trace = cached(DamageCase.ida)  # β only weighs the finished runs, so it is no part of the key
etas, runs = [], []
for group, record in progress([(name, one) for name in groups for one in groups[name]], "IDA curves"):
    ida, labels = trace(case, record), {"group": group, "record": record.name}
    runs.append(case.damage_table(ida, params.park_ang_beta, **labels))
    etas += [
        labels
        | {"strong_duration_s": strong_duration(record), "beta": beta}
        | case.summary(case.damage_table(ida, beta))
        for beta in sorted({params.park_ang_beta, *choice.betas})
    ]

write_table(outputs.etas, pd.DataFrame(etas))
write_table(outputs.runs, pd.concat(runs))
