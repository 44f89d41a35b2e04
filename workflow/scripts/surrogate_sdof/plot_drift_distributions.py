"""Draw the distribution of roof drift at each intensity, for sampled frames and sampled surrogates (Fig. 12)."""

import numpy as np

from sidesway.plots.curves import plot_percentiles
from sidesway.plots.style import BLACK, GREEN, figure
from sidesway.stats.lognormal import Lognormal
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.surrogate_sdof.figures import STAND_INS

MODELS = {"frame": ("Frame", BLACK), "surrogate": ("Surrogate", GREEN)}

inputs, outputs, params = begin()
fits = read_table(inputs.distributions).sort_values("level", kind="stable")
cases = fits.groupby("case", sort=False)
drifts = np.linspace(1e-4, 1.3 * params.drift_limit, 400)
rise = 0.8 * np.diff([0, *fits.level.unique()]).min()

with figure(outputs, 1, len(cases), squeeze=False, note=STAND_INS, **dict(params.plots)) as panels:
    for axes, (case, own) in zip(panels.flat, cases, strict=True):
        for model, (label, colour) in MODELS.items():
            rows = own[own.model == model].dropna(subset="median")
            laws = [Lognormal(row.median, row.dispersion) for row in rows.itertuples()]
            quantiles = {
                f"p{percent}": [law.quantile(percent / 100) for law in laws] for percent in (16, 50, 84)
            }
            plot_percentiles(axes, rows.assign(**quantiles), "level", label, color=colour)
            for level, law in zip(rows.level, laws, strict=True):
                density = law.pdf(drifts)
                top = level + rise * density / density.max()
                axes.fill_between(drifts, level, top, color=colour, alpha=0.2, linewidth=0)
        axes.axvspan(params.drift_limit, drifts[-1], color="0.9", label="Censored", zorder=0)
        axes.set(xlabel="Roof drift ratio", ylabel="$S_a(T_1) / S_{MT}$", xlim=(0, drifts[-1]), ylim=0)
        axes.set_title(f"{case}: densities and percentiles")
        axes.legend(loc="lower right")
