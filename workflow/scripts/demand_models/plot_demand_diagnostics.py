"""Draw each regression equation's predictions against our frames, and its residuals (Figs. 2-6, and for Eq. 12)."""

from sidesway.plots.diagnostics import plot_diagnostics
from sidesway.plots.style import PUBLISHED, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table

LABELS = {
    "a": ("Eq. 9", "$a$"),
    "b": ("Eq. 10", "$b$"),
    "sigma": ("Eq. 11", r"$\sigma_D$"),
    "arccos_rho": ("Eq. 12", r"$\arccos \rho_{a,b}$"),
    "ln_collapse_mean": ("Eq. 15", r"$\ln \mu_{collapse}$ (g)"),
    "ln_collapse_sd": ("Eq. 16", r"$\ln \sigma_{collapse}$ (g)"),
}

inputs, outputs, params = begin()
for quantity, rows in read_table(inputs.predictions).groupby("quantity"):
    equation, label = LABELS[quantity]
    with figure(
        outputs[quantity], 1, 3, note="Generic frames with stand-in heights and hinges", **dict(params.plots)
    ) as panels:
        plot_diagnostics(panels, rows.observed, rows.refit, label)
        panels[0].collections[0].set_label("Our refit")
        panels[0].plot(
            rows.observed, rows.published, "+", markersize=4, label="Published coefficients", **PUBLISHED
        )
        panels[0].legend()
        titles = f"{equation} on our {len(rows)} frames", "Refit: normality", "Refit: spread"
        for axes, title in zip(panels, titles, strict=True):
            axes.set_title(title)
