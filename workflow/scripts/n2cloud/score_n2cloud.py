"""Collect our value for each of the paper's claims: periods, SLV fragilities and safety checks."""

from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table, write_claims
from sidesway_workflow.studies.n2cloud.fits import distance_outside_band

inputs, outputs, params = begin()
modes, systems = read_table(inputs.modes), read_table(inputs.systems)
values = {"acceptable_rate_slv": params.site.acceptable_rate("slv")}
values["mass_participation"] = (modes.mass_ratio_x.max() + modes.mass_ratio_y.max()) / 2
for axis in "xy":
    values[f"period_{axis}"] = modes.period_s[modes[f"mass_ratio_{axis}"].idxmax()]
    values[f"sdof_period_{axis}"] = systems.period_s[systems.direction.str.startswith(axis)].mean()

fits = read_table(inputs.fits).query("limit_state == 'slv'").set_index("procedure")
values |= {f"median_{procedure}": median for procedure, median in fits.median_g.items()}
if len(fits) == 2:
    values["median_ratio"] = fits.median_g["n2cloud"] / fits.median_g["mca"]
    values["lower_dispersion"] = fits.dispersion["n2cloud"] < fits.dispersion["mca"]
    curves = (
        read_table(inputs.curves)
        .query("limit_state == 'slv'")
        .pivot(index="intensity_g", columns="procedure")
    )
    distance = distance_outside_band(curves.fitted.mca, curves.band_low.n2cloud, curves.band_high.n2cloud)
    values["mca_inside_band"] = distance == 0

checks = read_table(inputs.checks)
for row in checks.itertuples():
    values[f"capacity_{row.limit_state}_{row.procedure}"] = row.factored_capacity_g
    values[f"demand_{row.limit_state}_{row.procedure}"] = row.factored_demand_g
verdicts = checks.groupby("limit_state").safe
values["same_verdicts"] = ((verdicts.size() == 2) & (verdicts.nunique() == 1)).sum()
write_claims(outputs.claims, values)
