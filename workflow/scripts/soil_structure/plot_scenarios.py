"""The dispersion of drift given intensity, for two kinds of drift and 18 intensity measures (Fig. 6)."""

import numpy as np

from sidesway.plots.style import BLUE, ORANGE, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.soil_structure.figures import building_title, featured, records_note
from sidesway_workflow.studies.soil_structure.scenarios import AVERAGING_RANGES, MEASURES

LABELS = ["$S_a(T_1)$", "$S_a$, SRSS of $T_1$ and $T_2$", "$S_a$, mean of $T_1$ and $T_2$"] + [
    f"$S_{{a,avg}}$, {low:g} to {high:g} × {period}"
    for low, high in AVERAGING_RANGES
    for period in ("$T_1$", "$T_2$", "both")
]

inputs, outputs, params = begin()
scenarios = featured(read_table(inputs.scenarios))
dispersions = scenarios.pivot(index="im", columns="edp", values="dispersion").loc[list(MEASURES)]
rows = np.arange(len(MEASURES))

with figure(outputs, note=records_note(params.record_set), **dict(params.plots)) as axes:
    axes.plot(dispersions.srss, rows, "o", color=BLUE, label="SRSS drift")
    axes.plot(
        dispersions["max"], rows, "s", color=ORANGE, markerfacecolor="none", label="Larger of the two drifts"
    )
    axes.set_yticks(rows, LABELS, fontsize="small")
    axes.invert_yaxis()
    axes.set(
        title=f"{building_title(scenarios.stories.iloc[0])}: fixed base",
        xlabel="Dispersion of ln EDP given IM",
    )
    axes.figure.legend(loc="outside lower center", ncols=2)
