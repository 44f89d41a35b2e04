"""How much each variant changes its model's drifts and collapse capacities under the same pairs, in percent."""

import numpy as np
import pandas as pd

from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table, write_table

MODEL = ["stories", "support"]
COLUMNS = [
    *MODEL,
    "variant",
    "pairs",
    "capacity_change_pct",
    "drift_limit_capacity_change_pct",
    "largest_drift_limit_capacity_change_pct",
    "common_analyses",
    "drift_change_median_pct",
    "drift_change_p90_pct",
]

inputs, outputs, _ = begin()
runs = read_table(inputs.ida)
base, rows = runs.query("variant == 'base'"), []
both = runs.query("variant != 'base'").merge(base, on=[*MODEL, "pair", "intensity_g"], suffixes=("", "_base"))
for labels, own in both.groupby([*MODEL, "variant"], sort=False):
    curves = own.groupby("pair").first()
    # Capacities are compared as scale factors on the record, since a variant may have another period.
    either, limit = (
        np.log(curves[name] / curves.unscaled_g * curves.unscaled_g_base / curves[f"{name}_base"])
        for name in ("capacity_g", "limit_capacity_g")
    )
    standing = own.query("outcome == 'completed' and outcome_base == 'completed'")
    drifts = 100 * (standing.demand / standing.demand_base - 1).abs()
    changes = 100 * np.expm1([either.mean(), limit.mean(), limit[limit.abs().idxmax()]])
    rows.append((*labels, len(curves), *changes, len(drifts), *drifts.quantile([0.5, 0.9])))
write_table(outputs.variants, pd.DataFrame(rows, columns=COLUMNS))
