"""Our pushovers and fragilities of the published frames, with their authors' values."""

import numpy as np

from sidesway.analysis.ida import capacities
from sidesway.plots.curves import plot_fragility
from sidesway.plots.style import BLACK, BLUE, PUBLISHED, figure
from sidesway.stats.lognormal import Lognormal
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table

inputs, outputs, params = begin()
table, pushovers, runs = (read_table(inputs[name]) for name in ("compared", "pushovers", "runs"))
pushed, shaken = (table[table.quantity == name] for name in ("peak_shear_over_weight", "collapse_median_g"))

styles = {"default": {"color": BLACK}, "theirs": {"color": BLUE}}
names = {"default": "Our default options", "theirs": "Their options"}

with figure(outputs, 1, pushed.frame.nunique() + shaken.frame.nunique(), **dict(params.plots)) as panels:
    free = iter(panels)
    for _, own in pushed.groupby("frame"):
        axes, theirs = next(free), own.theirs.iloc[0]
        for row in own.itertuples():
            curve = pushovers[pushovers.frame == row.case]
            axes.plot(
                curve.roof_drift, curve.base_shear_ratio, label=names[row.options], **styles[row.options]
            )
        axes.axhline(theirs, linestyle="--", label="Peak of their model", **PUBLISHED)
        axes.set(title=own.label.iloc[0], xlabel="Roof drift ratio", ylabel="Base shear / weight")
        axes.set(xlim=0, ylim=(0, 1.15 * theirs))
        axes.locator_params("x", nbins=6)
        axes.legend(loc="lower center")
    for _, own in shaken.groupby("frame"):
        axes, theirs = next(free), own.theirs.iloc[0]
        for row in own.itertuples():
            spread = table[(table.case == row.case) & (table.quantity == "collapse_dispersion")].iloc[0]
            found = capacities(runs[runs.frame == row.case], "curve").capacity_g
            plot_fragility(
                axes,
                Lognormal(row.ours, spread.ours),
                3 * theirs,
                names[row.options],
                found,
                **styles[row.options],
            )
        levels = np.linspace(0, 3 * theirs, 200)
        axes.plot(
            levels,
            Lognormal(theirs, spread.theirs).cdf(levels),
            "--",
            label="IDA of their model",
            **PUBLISHED,
        )
        axes.set(
            title=f"{own.label.iloc[0]}; {len(found)} records",
            xlabel="$S_a(T_1)$ (g)",
            ylabel="Probability of collapse",
        )
        axes.legend(loc="lower right")
