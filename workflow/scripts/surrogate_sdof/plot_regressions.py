"""Draw our regression lines of Table 7 beside the published ones, and the diagnostics of our residuals."""

import numpy as np

from sidesway.plots.diagnostics import plot_diagnostics
from sidesway.plots.style import BLACK, PUBLISHED, SKY, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.surrogate_sdof.figures import STAND_INS

PERIOD = r"$\ln T_1$ (s)"
FITS = {
    "period_s": (PERIOD, "height_m", r"$\ln H$ (m)"),
    "strength": (r"$\ln \Omega'$", "period_s", PERIOD),
    "ductility": (r"$\ln \mu$", "period_s", PERIOD),
    "post_cap_ratio": (r"$\ln \lambda_D^u$", "period_s", PERIOD),
}

inputs, outputs, params = begin()
data = read_table(inputs.backbones).dropna(subset="ductility")
coefficients = read_table(inputs.coefficients).set_index("parameter")

with figure(outputs, len(FITS), 4, note=STAND_INS, **dict(params.plots)) as rows:
    for (axes, *others), (parameter, (label, regressor, regressor_label)) in zip(
        rows, FITS.items(), strict=True
    ):
        x, y, fit = np.log(data[regressor]), np.log(data[parameter]), coefficients.loc[parameter]
        axes.scatter(x, y, s=2, color=SKY, alpha=0.4, linewidths=0, rasterized=True)
        axes.axline((fit["pivot"], fit.centre), slope=fit.slope, color=BLACK, label="Ours")
        axes.axline(
            (fit.published_pivot, fit.published_centre),
            slope=fit.published_slope,
            label="Published",
            **PUBLISHED,
        )
        axes.set(xlabel=regressor_label, ylabel=label)
        axes.legend()
        plot_diagnostics(others, y, fit.centre + fit.slope * (x - fit["pivot"]), label)
