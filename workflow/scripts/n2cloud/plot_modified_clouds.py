"""Draw demand over capacity against intensity, with its fit, for each procedure and limit state (Fig. 4)."""

import numpy as np

from sidesway.plots.style import BLACK, BLUE, VERMILION, figure, label_log_axis
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.n2cloud.figures import MARKS, PANEL_ORDER, PROCEDURES, STAND_INS

inputs, outputs, params = begin()
runs, curves, fits = read_table(inputs.runs), read_table(inputs.curves), read_table(inputs.fits)
standing = runs[~runs.collapsed & (runs.outcome != "unconverged")]
span = runs.intensity_g.min() / 1.3, runs.intensity_g.max() * 1.3

with figure(outputs, 4, 2, sharex=True, sharey="row", note=STAND_INS, **dict(params.plots)) as panels:
    for row, name in zip(panels, PANEL_ORDER, strict=True):
        top = 2.5 * max(standing[name].max(), 1)
        for axes, (procedure, title) in zip(row, PROCEDURES.items(), strict=True):
            case = f"procedure == '{procedure}' and limit_state == '{name}'"
            stood, fell = (own[own.procedure == procedure] for own in (standing, runs[runs.collapsed]))
            axes.plot(stood.intensity_g, stood[name], "o", ms=3.5, color="0.45", label="No collapse")
            axes.plot(fell.intensity_g, np.full(len(fell), top / 1.2), "x", color=VERMILION, label="Collapse")
            axes.axhline(1, color=BLACK, linewidth=0.8)
            note = "no fit: see cloud_suitability.csv"
            for fit in fits.query(case).itertuples():
                curve = curves.query(case)
                shown = curve[["ratio_p16", "ratio_p50", "ratio_p84"]].clip(upper=100 * top)
                axes.plot(
                    span,
                    fit.a * np.power(span, fit.b),
                    ":",
                    color="0.3",
                    label="Regression short of collapse",
                )
                axes.plot(curve.intensity_g, shown.ratio_p50, color=BLUE, linewidth=2, label="Median")
                axes.plot(
                    curve.intensity_g, shown.iloc[:, ::2], "--", color=BLUE, lw=1, label=["16% and 84%", None]
                )
                note = f"η = {fit.median_g:.2f} g, β = {fit.dispersion:.2f}, {len(fell)} collapses"
            axes.set(title=f"{title}, {MARKS[name]['label']}\n{note}", xscale="log", yscale="log", xlim=span)
            axes.set_ylim(min(standing[name].min(), 1) / 1.5, top)
            label_log_axis(axes.xaxis)
        row[0].set_ylabel("Critical demand over capacity")
    entries = {line.get_label(): line for axes in panels.flat for line in axes.get_legend_handles_labels()[0]}
    panels[0, 0].figure.legend(handles=list(entries.values()), loc="outside lower center", ncols=5)
    for axes in panels[-1]:
        axes.set_xlabel("RotD50 at the two periods (g)")
