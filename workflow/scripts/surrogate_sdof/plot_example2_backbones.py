"""Draw the 12-story example's pushover curve over the backbones of its sampled surrogates (Fig. 15)."""

from sidesway.analysis.idealization import Backbone
from sidesway.plots.curves import plot_cloud
from sidesway.plots.style import BLACK, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table

inputs, outputs, params = begin()
curve = read_table(inputs.curves).query("case == 'example2'")
backbones = read_table(inputs.backbones).query("case == 'example2'").set_index("model")

with figure(outputs, 1, 2, sharex=True, sharey=True, **dict(params.plots)) as panels:
    for axes, model, title in zip(panels, ("published", "refit"), ("Published", "Our"), strict=True):
        sampled = (Backbone.from_row(row).points for row in backbones.loc[model].to_dict("records"))
        plot_cloud(axes, sampled, "Sampled surrogates", color="0.6")
        axes.plot(curve.displacement_m, curve.strength, color=BLACK, linewidth=2, label="Table 8 frame")
        axes.set(title=f"{title} coefficients", xlabel="Displacement $D$ (m)", ylabel="$F / m^*$ (g)")
        axes.legend(loc="lower right")
    panels[0].set(xlim=0, ylim=0)
