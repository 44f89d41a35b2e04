"""Draw η against the duration of shaking and against Park and Ang's β, for each kind of record."""

import numpy as np
from matplotlib.ticker import LogLocator

from sidesway.plots.style import BLACK, BLUE, GREEN, ORANGE, PUBLISHED, PURPLE
from sidesway_workflow.report.scorecard import published_values
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.energy_damage.figures import labelled_figure

inputs, outputs, params = begin()
GROUPS = {
    "near_field": ("P-695 near field", ORANGE, "^"),
    "far_field": ("P-695 far field", GREEN, "v"),
    "sweep": ("Simulated at several lengths, matched", BLACK, "s"),
    "matched": (f"Matched from the {params.kind} seeds", BLUE, "o"),
    "seeds": (f"The {params.kind} seeds, unmatched", PURPLE, "D"),
}
etas = read_table(inputs.etas)

with labelled_figure(outputs.figure, params, 1, 2, shaken=False, sharey=True, width_ratios=[2, 1]) as panels:
    durations, betas = panels
    for group, (label, colour, marker) in GROUPS.items():
        if len(own := etas[etas.group == group]):
            chosen = own[np.isclose(own.beta, params.park_ang_beta)]
            durations.scatter(chosen.strong_duration_s, chosen.eta, 14, colour, marker=marker, label=label)
            betas.plot(
                own.groupby("beta").eta.median(), color=colour, marker=marker, markersize=4, linewidth=1
            )
    paper = published_values("energy_damage").eta_probabilistic
    durations.axhline(paper, linestyle="--", linewidth=1, label="Published", **PUBLISHED)
    durations.set(xscale="log", xlabel="Duration from 5 to 95% of the Arias intensity (s)", ylabel="η")
    durations.set(ylim=(-0.03, 1.03), title=f"Each record, β = {params.park_ang_beta:g}")
    durations.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    durations.xaxis.set_major_formatter("{x:g}")
    betas.set(xlabel="β of the Park-Ang index", title="Median of each kind")
