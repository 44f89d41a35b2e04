"""Draw the collapse fragility of each validation frame, and of its surrogate at each energy capacity (Fig. 11)."""

from sidesway.analysis.ida import capacities
from sidesway.plots.curves import plot_fragility
from sidesway.plots.style import BLACK, figure
from sidesway.stats.lognormal import Lognormal
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.surrogate_sdof.figures import STAND_INS

inputs, outputs, params = begin()
frames = read_table(inputs.frames).query("case != 'example2'").set_index("case")
observed = capacities(read_table(inputs.ida).query("model == 'frame'"), ["case", "curve"])
fits = read_table(inputs.fragilities).query("model in ['frame', 'surrogate']")

with figure(outputs, 1, len(frames), squeeze=False, note=STAND_INS, **dict(params.plots)) as panels:
    for axes, (case, mce) in zip(panels.flat, frames.mce_g.items(), strict=True):
        own = observed.capacity_g[observed.case == case] / mce
        for fit in fits[fits.case == case].itertuples():
            curve, upto = Lognormal(fit.median_over_mce, fit.dispersion), 1.2 * own.max()
            if fit.model == "frame":
                plot_fragility(axes, curve, upto, "Frame", own, color=BLACK)
            else:
                plot_fragility(axes, curve, upto, f"Surrogate, γ = {fit.gamma:g}", linestyle="--")
        axes.set(title=f"Archetype {case}", xlabel="$S_a(T_1) / S_{MT}$", ylabel="Probability of collapse")
        axes.legend(loc="lower right")
