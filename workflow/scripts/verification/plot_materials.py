"""Draw each spring law's loops in both engines, for the history in which they differ most."""

from sidesway.plots.style import FAST, OPENSEES, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table

inputs, outputs, params = begin()

with figure(outputs, 2, 3, **dict(params.plots)) as panels:
    for axes, (name, loop) in zip(
        panels.flat, read_table(inputs.loops).groupby("material", sort=False), strict=True
    ):
        axes.plot(loop.deformation, loop.opensees, **OPENSEES)
        axes.plot(loop.deformation, loop.fast, **FAST)
        axes.set(title=name, xlabel="Deformation / yield deformation", ylabel="Force / yield force")
    panels[0, 0].legend()
