"""Compute our value for each of the paper's claims, for the scorecard.

An example that the config leaves out has only the claims that follow from the printed numbers.
"""

import numpy as np
import pandas as pd

from sidesway.analysis.demand_regression import DemandEquations, demand_model
from sidesway.stats.demand import DemandModel
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table, write_claims
from sidesway_workflow.studies.demand_models.cases import printed_examples

inputs, outputs, params = begin()
grid = pd.DataFrame(map(dict, params.targets))
refit = DemandEquations(read_table(inputs.coefficients))
gaps = refit.predict(grid) - DemandEquations.published().predict(grid)
values = {f"refit_{name}": np.sqrt(np.mean(gap**2)) for name, gap in gaps.drop(columns="arccos_rho").items()}

ours = read_table(inputs.examples).set_index("stories")
for (stories, source), row in printed_examples().iterrows():
    printed = DemandModel.from_row(row)
    for percent in (16, 50, 84):
        values[f"collapse_p{percent}_{source}_{stories}"] = printed.collapse.quantile(percent / 100)
    for percent in (1, 3, 5, 7):
        values[f"drift{percent}_median_{source}_{stories}"] = printed.intensity(percent / 100, 0.5)
    if source == "predicted":
        model = demand_model(stories, row.period_s, row.ssd, row.cy)
    elif stories in ours.index:
        model = DemandModel.from_row(own := ours.loc[stories])
        values |= {
            f"example_{name.removesuffix('_s')}_{stories}": own[name] for name in ("period_s", "ssd", "cy")
        }
    else:
        continue
    values |= {f"{source}_{name.removesuffix('_g')}_{stories}": value for name, value in vars(model).items()}
write_claims(outputs.claims, values)
