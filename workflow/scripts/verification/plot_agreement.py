"""Draw the fast engine's peak drifts and collapse capacities against those of OpenSees."""

from sidesway.plots.style import BLACK, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table

inputs, outputs, params = begin()
runs = read_table(inputs.runs)
standing = runs[runs.opensees_outcome == "completed"]

with figure(outputs, 1, 3, **dict(params.plots)) as (oscillators, frames, collapse):
    for axes, prefix, title in (
        (oscillators, "sdof", "Oscillators: peak drift"),
        (frames, "frame", "Frames: peak story drift"),
    ):
        for case, own in standing[standing.case.str.startswith(prefix)].groupby("case", sort=False):
            axes.loglog(own.opensees_drift, own.fast_drift, ".", markersize=4, label=case.split("_", 1)[1])
        axes.set(title=f"{title} ratio", xlabel="OpenSees", ylabel="Fast engine")
    curves = runs.groupby(["case", "record"]).first().reset_index()
    for prefix, label, marker in (("sdof", "Oscillators", "."), ("frame", "Frames", "x")):
        own = curves[curves.case.str.startswith(prefix)]
        collapse.plot(own.opensees_capacity_g, own.fast_capacity_g, marker, label=label)
    collapse.set(
        title="Collapse capacity", xlabel="OpenSees, $S_a(T_1)$ (g)", ylabel="Fast engine, $S_a(T_1)$ (g)"
    )
    for axes in (oscillators, frames, collapse):
        axes.plot(axes.get_xlim(), axes.get_xlim(), color=BLACK, linewidth=0.6, zorder=1)
        axes.legend()
