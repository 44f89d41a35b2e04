"""Draw the percentile IDA curves of the 4-story example's surrogates (Fig. 13).

The paper sets them against a frame from another publication, whose curves are not available.
"""

from sidesway.plots.curves import plot_percentiles
from sidesway.plots.style import BLUE, VERMILION, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table

inputs, outputs, params = begin()
percentiles = read_table(inputs.percentiles).query("case == 'example1'").set_index("model")

with figure(outputs, **dict(params.plots)) as axes:
    for model, label, colour in (("published", "published", VERMILION), ("refit", "our", BLUE)):
        plot_percentiles(
            axes, percentiles.loc[model], "intensity_g", f"Surrogate, {label} coefficients", color=colour
        )
    axes.set(xlabel="Roof drift ratio", ylabel="$S_a(T_1)$ (g)", xlim=(0, 0.1), ylim=0)
    axes.set_title(
        "Example 1: median, 16th and 84th percentiles\nFEMA P-695 records stand in for the paper's 60"
    )
    axes.legend(loc="upper left")
