"""Draw the sampled pushover curves of the chosen archetypes, and the median curve of every archetype (Fig. 6)."""

import numpy as np

from sidesway.plots.curves import plot_cloud
from sidesway.plots.style import BLACK, COLOURS, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.surrogate_sdof.figures import STAND_INS

inputs, outputs, params = begin()
clouds = read_table(inputs.pushover_cloud).groupby("archetype", sort=False)
percentiles = read_table(inputs.pushover_percentiles)

with figure(outputs, 1, len(clouds) + 1, note=STAND_INS, **dict(params.plots)) as panels:
    for axes, (name, cloud) in zip(panels, clouds, strict=False):
        curves = (
            (np.linspace(0, row.last_displacement_m, len(row.curve)), row.curve) for row in cloud.itertuples()
        )
        plot_cloud(axes, curves, f"{len(cloud)} realizations")
        own = percentiles[percentiles.archetype == name]
        axes.plot(own.displacement_m, own.p50, color=BLACK, label="Median")
        axes.plot(
            own.displacement_m, own[["p16", "p84"]], "--", color=BLACK, linewidth=1, label=["16th, 84th", ""]
        )
        axes.set_title(f"Archetype {name}")
    for index, (stories, group) in enumerate(percentiles.groupby("stories")):
        curves = ((own.displacement_m, own.p50) for _, own in group.groupby("archetype"))
        plot_cloud(
            panels[-1], curves, f"{stories} stories", color=COLOURS[index % len(COLOURS)], linewidth=0.8
        )
    panels[-1].set_title("Median of each archetype")
    for axes in panels:
        axes.set(xlabel="Displacement $D$ (m)", ylabel="$F / m^*$ (g)", xlim=0, ylim=0)
        axes.legend()
