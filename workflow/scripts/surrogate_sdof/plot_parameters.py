"""Draw the spread of each surrogate parameter by number of stories (Fig. 8), with the published medians."""

import pandas as pd

from sidesway.analysis.surrogate import SurrogateModel
from sidesway.plots.style import BLACK, PUBLISHED, SKY, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.surrogate_sdof.figures import STAND_INS

LABELS = {
    "period_s": "Period $T_1$ (s)",
    "overstrength": r"Overstrength $\Omega$",
    "strength": r"Strength $\Omega' = F_c / W$",
    "ductility": r"Ductility $\mu$",
    "strength_ratio": r"Strength ratio $\lambda_F^c$",
    "post_cap_ratio": r"Post-capping ratio $\lambda_D^u$",
}

inputs, outputs, params = begin()
spread = read_table(inputs.spread).set_index(["parameter", "stories"]).sort_index()
model = SurrogateModel.published()
published = spread.height_m["period_s"].apply(lambda height: pd.Series(model.median(height)))
published["overstrength"] = published.strength * spread.p50["overstrength"] / spread.p50["strength"]

with figure(outputs, 2, 3, note=STAND_INS, **dict(params.plots)) as panels:
    for axes, (parameter, label) in zip(panels.flat, LABELS.items(), strict=True):
        ours = spread.loc[parameter]
        axes.vlines(
            ours.index, ours["min"], ours["max"], BLACK, "dashed", linewidth=0.8, label="Range", zorder=1
        )
        axes.bar(ours.index, ours.p84 - ours.p16, 1.2, ours.p16, color=SKY, label="16th to 84th percentile")
        axes.plot(ours.lognormal_median, "_-", color=BLACK, markersize=16, label="Median")
        axes.plot(published[parameter], "D", label="Published equations", markersize=4, **PUBLISHED)
        axes.set(
            xlabel="Stories", ylabel=label, xticks=ours.index, ylim=1 if parameter == "strength_ratio" else 0
        )
    panels[0, 0].legend()
