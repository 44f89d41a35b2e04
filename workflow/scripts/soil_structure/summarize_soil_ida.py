"""Join the IDA jobs into one table, with each curve's collapse capacity, and count how the analyses ended.

Also the dispersion of each of the 36 pairings of a drift with an intensity measure (Fig. 6).
"""

import pandas as pd

from sidesway.analysis.ida import stable_points
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import count_outcomes, read_table, write_table
from sidesway_workflow.studies.soil_structure.curves import with_last_flattening
from sidesway_workflow.studies.soil_structure.scenarios import scenario_dispersions

MODEL = ["stories", "support"]

inputs, outputs, params = begin()
curves = read_table(inputs.runs).groupby([*MODEL, "variant", "pair"], sort=False)
runs = pd.concat(with_last_flattening(curve, params.slope_ratio) for _, curve in curves)
runs["scale"] = runs.intensity_g / runs.unscaled_g
points = stable_points(runs.query("variant == 'base'")).merge(
    read_table(inputs.measures), on=[*MODEL, "pair"]
)
scenarios = pd.concat({model: scenario_dispersions(own) for model, own in points.groupby(MODEL)}, names=MODEL)

analyses = {"ida_{}_{}_{}".format(*labels): own.outcome for labels, own in runs.groupby([*MODEL, "variant"])}
analyses["pushovers"] = read_table(inputs.pushovers).groupby(MODEL).outcome.first()

write_table(outputs.ida, runs)
write_table(outputs.scenarios, scenarios.droplevel(-1))
write_table(outputs.outcomes, count_outcomes(analyses))
