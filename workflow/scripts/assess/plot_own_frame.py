"""A frame's pushover and IDA curves, and its collapse fragility by each method."""

from sidesway.analysis.ida import capacities, stable_points
from sidesway.plots.curves import plot_fragility, plot_ida_cloud
from sidesway.plots.style import BLACK, figure, literal
from sidesway.stats.lognormal import Lognormal
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.runtime.warned import warnings_of

inputs, outputs, params = begin()
curve, runs, fits = read_table(inputs.pushover), read_table(inputs.ida), read_table(inputs.comparison)
sa_label, found = (
    f"$S_a$({read_table(inputs.modes).period_s[0]:.2f} s) (g)",
    capacities(runs, "curve").capacity_g,
)

with figure(outputs, 1, 3, warnings=warnings_of(fits), **dict(params.plots)) as (pushover, ida, fragility):
    pushover.plot(curve.roof_drift, curve.base_shear_ratio, color=BLACK)
    pushover.set(
        title="First-mode pushover", xlabel="Roof drift ratio", ylabel="Base shear / weight", xlim=0, ylim=0
    )
    plot_ida_cloud(ida, stable_points(runs), "curve", "demand", "intensity_g", "Each record")
    ida.set(
        title=f"IDA under {len(found)} records",
        ylabel=sa_label,
        xlim=(0, params.collapse.drift_limit),
        ylim=0,
    )
    ida.set_xlabel(f"Peak {params.collapse.drift} drift ratio")
    for fit in fits.dropna(subset="median_g").itertuples():
        law, label = Lognormal(fit.median_g, fit.dispersion), fit.method.replace("_", " ")
        if fit.method == "full_ida":
            plot_fragility(fragility, law, 1.5 * found.max(), "Full IDA", found, color=BLACK, linewidth=2)
        else:
            plot_fragility(
                fragility, law, 1.5 * found.max(), label.capitalize().replace("N2c", "N2C"), linestyle="--"
            )
    fragility.set(title="Collapse fragility", xlabel=sa_label, ylabel="Probability of collapse")
    fragility.legend(loc="lower right")
    ida.figure.suptitle(literal(params.label))
