"""The fibre frames' pushovers in both engines, and the difference between the engines' peak story drifts."""

from itertools import cycle

from sidesway.plots.curves import plot_engines
from sidesway.plots.style import MARKERS, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table

inputs, outputs, params = begin()
curves = read_table(inputs.pushovers)
runs = read_table(inputs.runs).query("opensees_outcome == 'completed'")
note = "Stand-in concrete frames, named by stories, bays and support"

with figure(outputs, 1, 2, note=note, **dict(params.plots)) as (left, right):
    plot_engines(left, curves, "case", 100 * curves.roof_drift, curves.base_shear_n / 1e6)
    left.set(title="Pushovers, fixed and on soil", xlabel="Roof drift (%)", ylabel="Base shear (MN)")
    left.set(xlim=(0, None), ylim=(0, None))
    for marker, (case, own) in zip(cycle(MARKERS), runs.groupby("case", sort=False)):
        gaps = 100 * (own.fast_drift / own.opensees_drift - 1)
        right.plot(100 * own.opensees_drift, gaps, marker, ms=4, label=case)
    right.axhline(0, color="0.4", linewidth=0.8)
    right.set(
        title="Peak story drifts", xlabel="SRSS drift in OpenSees (%)", ylabel="Fast engine's difference (%)"
    )
    right.set_xlim(0, None)
    right.legend()
