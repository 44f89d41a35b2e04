"""Tabulate our value for each of the paper's claims, except those about a case that the config leaves out."""

import numpy as np

from sidesway.analysis.ida import demand_percentiles
from sidesway.analysis.surrogate import SurrogateModel
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table, write_claims

inputs, outputs, params = begin()
frames = read_table(inputs.frames).set_index("case")
medians = read_table(inputs.medians).set_index(["model", "case"]).loc["published"]
first, second = medians.loc["example1"], medians.loc["example2"]
code_period = params.seismic.code_period(frames.height_m["example2"])
values = {
    "ex1_yield_strength": first.yield_strength,
    "ex1_stiffness": (2 * np.pi / first.period_s) ** 2,
    "ex1_dy": first.yield_m,
    "ex1_dc": first.cap_m,
    "ex1_du": first.ultimate_m,
    "ex2_code_period": code_period,
    "ex2_cs": params.seismic.response_coefficient(code_period),
    "ex2_frame_period": frames.modal_period_s["example2"],
    "runtime_saving": read_table(inputs.runtime).saving.item(),
}

ours = read_table(inputs.coefficients).set_index("parameter")
published = SurrogateModel.published().coefficients
NAMES = {"period": "period_s", "ductility": "ductility", "post_cap": "post_cap_ratio", "strength": "strength"}
for name, parameter in NAMES.items():
    fit = ours.loc[parameter]
    values |= {
        f"ex1_{name}": first[parameter],
        f"ex2_{name}": second[parameter],
        # Two lines can be compared only at the same point, so ours is read at the published pivot.
        f"{name}_centre": fit.centre + fit.slope * (published["pivot"][parameter] - fit["pivot"]),
        f"{name}_slope": fit.slope,
        f"{name}_sigma": fit.sigma,
    }

backbones = read_table(inputs.backbones)
table5 = read_table(inputs.lognormal).pivot(index="stories", columns="parameter", values="median")
values["period_coefficient"] = np.exp(np.log(backbones.period_s / backbones.height_m**0.75).mean())
values["strength_ratio"] = backbones.strength_ratio.median()
values["ductility_falls"] = (np.diff(table5.ductility) < 0).all()
if {3, 6} <= set(table5.index):
    values["overstrength_dip"] = table5.overstrength[3] < table5.overstrength[6]

if "6-1-2-1" in frames.index:
    runs = read_table(inputs.ida).query("case == '6-1-2-1' and model == 'frame'")
    drifts = demand_percentiles(runs, "curve", [1.5 * frames.mce_g["6-1-2-1"]])[:, 0]
    values |= dict(zip(["rdr_p16", "rdr_p50", "rdr_p84"], drifts, strict=True))

fragilities, distributions = read_table(inputs.fragilities), read_table(inputs.distributions)
for stories, case in ((6, "6-1-2-1"), (12, "12-1-2-1")):
    if case not in frames.index:
        continue
    capacity = fragilities[fragilities.case == case].set_index(["model", "gamma"]).median_g
    ratios = capacity["surrogate"] / capacity["frame"].item()
    if 50 in ratios:
        values[f"collapse_ratio_{stories}"] = ratios[50]
    if {25, 50, 100} <= set(ratios.index):
        errors = (ratios[[25, 50, 100]] - 1).abs()
        values[f"gamma50_best_{stories}"] = errors[50] == errors.min()
    drift = distributions[(distributions.case == case) & (distributions.level == 1)]
    drift = drift.set_index("model")["median"]
    if len(drift):
        values[f"drift_ratio_{stories}"] = drift["surrogate"] / drift["frame"]

write_claims(outputs.claims, values)
