"""Draw each validation frame's IDA curves, with their percentiles and those of its surrogates (Fig. 10)."""

from sidesway.analysis.ida import stable_points
from sidesway.plots.curves import plot_ida_cloud, plot_percentiles
from sidesway.plots.style import BLACK, BLUE, GREEN, PUBLISHED, figure
from sidesway_workflow.report.scorecard import published_values
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.surrogate_sdof.figures import STAND_INS

inputs, outputs, params = begin()
frames = read_table(inputs.frames).query("case != 'example2'").set_index("case")
points = stable_points(read_table(inputs.ida)).query("model == 'frame'")
percentiles = read_table(inputs.percentiles)
gamma = percentiles.gamma[percentiles.model == "table5"].iloc[0]
models = {
    "frame": ("Frame", BLACK),
    "surrogate": (f"Surrogate from its pushover, γ = {gamma:g}", GREEN),
    "table5": ("Surrogate from our Table 5", BLUE),
}

with figure(outputs, 1, len(frames), squeeze=False, note=STAND_INS, **dict(params.plots)) as panels:
    for axes, (case, mce) in zip(panels.flat, frames.mce_g.items(), strict=True):
        own = points[points.case == case].assign(level=points.intensity_g / mce)
        plot_ida_cloud(axes, own, "curve", "demand", "level", "Frame, each record")
        curves = percentiles[(percentiles.case == case) & (percentiles.gamma.fillna(gamma) == gamma)]
        curves = curves.assign(level=curves.intensity_g / mce)
        for model, (label, colour) in models.items():
            plot_percentiles(axes, curves[curves.model == model], "level", label, color=colour)
        if case == "6-1-2-1":
            drifts = published_values("surrogate_sdof")[["rdr_p16", "rdr_p50", "rdr_p84"]]
            axes.plot(drifts, [1.5] * 3, "D", markersize=4, label="Published frame", **PUBLISHED)
        axes.set(
            xlabel="Roof drift ratio",
            ylabel="$S_a(T_1) / S_{MT}$",
            xlim=(0, 0.1),
            ylim=(0, 1.05 * own.level.max()),
        )
        axes.set_title(f"{case}: median, 16th and 84th percentiles")
        axes.legend(loc="upper left", fontsize="x-small")
