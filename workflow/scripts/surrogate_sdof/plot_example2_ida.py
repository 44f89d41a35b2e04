"""Draw the IDA curves of the 12-story example, with their percentiles and those of its surrogates (Fig. 16)."""

from sidesway.analysis.ida import stable_points
from sidesway.plots.curves import plot_ida_cloud, plot_percentiles
from sidesway.plots.style import BLACK, BLUE, VERMILION, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table

MODELS = {
    "frame": ("Frame", BLACK),
    "published": ("Surrogate, published coefficients", VERMILION),
    "refit": ("Surrogate, our coefficients", BLUE),
}

inputs, outputs, params = begin()
points = stable_points(read_table(inputs.ida)).query("case == 'example2' and model == 'frame'")
percentiles = read_table(inputs.percentiles).query("case == 'example2'").set_index("model")

with figure(outputs, **dict(params.plots)) as axes:
    plot_ida_cloud(axes, points, "curve", "demand", "intensity_g", "Each sampled frame")
    for model, (label, colour) in MODELS.items():
        plot_percentiles(axes, percentiles.loc[model], "intensity_g", label, color=colour)
    axes.set(xlabel="Roof drift ratio", ylabel="$S_a(T_1)$ (g)", xlim=(0, 0.1), ylim=0)
    axes.set_title("Example 2: median, 16th and 84th percentiles")
    axes.legend(loc="upper left")
