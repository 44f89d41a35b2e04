"""Draw the record pairs' RotD50 spectra, their mean and their spread against the code's spectra (Fig. 3)."""

from sidesway.plots.curves import plot_cloud
from sidesway.plots.style import BLACK, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.n2cloud.figures import MARKS

inputs, outputs, params = begin()
pairs, summary = read_table(inputs.spectra).groupby("pair"), read_table(inputs.summary)

with figure(outputs, **dict(params.plots)) as axes:
    plot_cloud(axes, ((own.period_s, own.rotd50_g) for _, own in pairs), f"{len(pairs)} unscaled pairs")
    axes.plot(summary.period_s, summary.mean_g, color=BLACK, linewidth=2, label="Mean")
    axes.plot(
        summary.period_s, summary[["p16_g", "p84_g"]], "--", color=BLACK, lw=1, label=["16% and 84%", None]
    )
    for name in ("sld", "slv", "slc"):
        mark = MARKS[name]
        axes.plot(
            summary.period_s, summary[f"{name}_g"], color=mark["color"], label=f"NTC 2018, {mark['label']}"
        )
    axes.set(title="Stand-in records", xlabel="Period (s)", ylabel="RotD50 spectral acceleration (g)")
    axes.set(xlim=(0, summary.period_s.max()), ylim=(0, None))
    axes.legend()
