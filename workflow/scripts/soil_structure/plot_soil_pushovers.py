"""Each building's pushover curves, on a fixed base and on soil, against its design base shear."""

from sidesway.plots.style import figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.soil_structure.figures import SUPPORT_STYLES, building_title

inputs, outputs, params = begin()
curves, checks = read_table(inputs.pushovers), read_table(inputs.checks)

with figure(outputs, 1, len(checks), squeeze=False, **dict(params.plots)) as panels:
    for axes, design in zip(panels.flat, checks.itertuples(), strict=True):
        for support, own in curves[curves.stories == design.stories].groupby("support"):
            axes.plot(100 * own.roof_drift, own.base_shear_over_weight, **SUPPORT_STYLES[support])
        axes.axhline(design.base_shear_over_weight, color="0.4", linestyle=":", label="Design base shear")
        axes.set(title=building_title(design.stories), xlabel="Roof drift along the short side (%)")
        axes.set(ylabel="Base shear / weight", xlim=(0, None), ylim=(0, None))
        axes.legend(loc="lower right")
