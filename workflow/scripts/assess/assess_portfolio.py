"""Each building's roof drift and probability of collapse, by the published surrogate."""

import pandas as pd

from sidesway_workflow.assess.portfolio import assess_buildings
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.tables import count_outcomes, write_table

inputs, outputs, params = begin()
file = params.file
results, outcomes = assess_buildings(
    file.buildings(), read_records(inputs.records, params.records.count), params
)
write_table(outputs.results, results)
write_table(outputs.points, results)
write_table(outputs.warnings, pd.DataFrame({"warning": file.warnings()}, dtype=str))
write_table(outputs.outcomes, count_outcomes({"surrogate histories": outcomes}))
