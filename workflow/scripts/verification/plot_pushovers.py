"""Draw the pushover curves of the mean and the sampled plane frames in both engines."""

from sidesway.plots.curves import plot_engines
from sidesway.plots.style import figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.surrogate_sdof.figures import STAND_INS

inputs, outputs, params = begin()
curves = read_table(inputs.curves)

with figure(outputs, 1, 2, sharey=True, note=STAND_INS, **dict(params.plots)) as panels:
    for axes, kind in zip(panels, ("mean", "sampled"), strict=True):
        own = curves[curves.case.str.endswith(kind)]
        plot_engines(axes, own, "case", own.roof_drift, own.base_shear_ratio)
        title = f"{kind.capitalize()} models"
        axes.set(title=title, xlabel="Roof drift ratio", ylabel="Base shear / weight", xlim=0)
    panels[0].set_ylim(0)
