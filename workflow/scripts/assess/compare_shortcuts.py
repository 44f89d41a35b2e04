"""Each method's annual rate of collapse, and its errors against the full IDA."""

import pandas as pd

from sidesway.stats.lognormal import Lognormal
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table, write_table
from sidesway_workflow.runtime.warned import joined, risk_columns

inputs, outputs, params = begin()
source = params.file.hazard
site, period = source.read(), read_table(inputs.modes).period_s[0]
hazard, doubts = site.curve(period), [*params.file.warnings(), *site.warnings(period)]
table = read_table([inputs.reference, inputs.estimates])
fitted = table.dropna(subset="median_g")
risks = (hazard.risk(Lognormal(row.median_g, row.dispersion).cdf) for row in fitted.itertuples())
table = table.join(
    pd.DataFrame(({"annual_rate": risk.rate} | risk_columns(risk, doubts) for risk in risks), fitted.index)
)
table["warning"] = table.warning.fillna(joined(*doubts))
table["median_error_percent"] = 100 * (table.median_g / table.median_g[0] - 1)
table["rate_error_percent"] = 100 * (table.annual_rate / table.annual_rate[0] - 1)
first = ["method", "median_g", "dispersion", "annual_rate", "median_error_percent", "rate_error_percent"]
write_table(
    outputs.comparison,
    table[[*first, "run_time_s", "analyses", "unconverged", "note"]]
    .assign(hazard=source.label)
    .join(table[["extrapolated_share", "warning"]]),
)
