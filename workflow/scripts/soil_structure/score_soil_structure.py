"""Our value for each of the paper's claims that this run's buildings allow, for the scorecard."""

from sidesway_workflow.report.scorecard import published_values
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table, write_claims

inputs, outputs, _ = begin()
values = {}
for row in read_table(inputs.periods).itertuples():
    values[f"period_{row.stories}"] = row.fixed_period_s
    if row.stories == 12:  # the only building in the paper's Table 3
        values[f"lengthening_{row.vs_m_s:g}"] = row.lengthening

fits = read_table(inputs.table5)
for row in fits.itertuples():
    values[f"median_{row.im}_{row.support}_{row.stories}"] = row.median_g
    values[f"beta_{row.im}_{row.support}_{row.stories}"] = row.dispersion
for row in read_table(inputs.falls).query("criterion == 'either'").itertuples():
    values[f"reduction_{row.im}_{row.stories}"] = row.fall_pct
if {6, 12, 18} <= set(fits.stories):
    dispersions = fits.query("stories in [6, 12, 18]").pivot(
        index=["stories", "support"], columns="im", values="dispersion"
    )
    values["saavg_more_efficient"] = (dispersions.saavg < dispersions.sa).all()

scenarios = read_table(inputs.scenarios).query("stories == 12 and support == 'fixed'")
if len(scenarios):
    best = scenarios.loc[scenarios.dispersion.idxmin()]
    values["best_scenario"] = best.edp == "srss" and best.im.startswith("saavg3")

for row in read_table(inputs.rates).query("support == 'fixed'").itertuples():
    values[f"collapse_rate_{row.stories}"] = row.integrated_per_year

claimed = published_values("soil_structure").index
write_claims(outputs.claims, {name: value for name, value in values.items() if name in claimed})
