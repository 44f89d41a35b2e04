"""Draw the pushover curves with their elastoplastic equivalents, limit states and N2 targets (Fig. 2)."""

from sidesway.plots.style import BLACK, figure
from sidesway_workflow.report.scorecard import published_values
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.n2cloud.figures import MARKS

inputs, outputs, params = begin()
curves, targets = read_table(inputs.curves), read_table(inputs.targets).query("limit_state == 'slv'")

with figure(outputs, 1, 2, sharey=True, note="Stand-in building", **dict(params.plots)) as panels:
    for system in read_table(inputs.systems).itertuples():
        along, way = system.direction
        axes, sign = panels["xy".index(along)], 1 if way == "+" else -1
        curve, to_mm, to_kn = curves[curves.direction == system.direction], 1e3 * sign, sign / 1e3
        plateau, reach = to_kn * system.yield_force_n, system.yield_force_n / system.stiffness_n_m
        lines = axes.plot(
            to_mm * curve.displacement_m, to_kn * curve.force_n, color="0.65", lw=2.6, label="Pushover"
        )
        corners = [0, to_mm * reach, to_mm * system.collapse_m], [0, plateau, plateau]
        lines += axes.plot(*corners, color=BLACK, lw=1, label="Elastoplastic equivalent")
        for name, mark in MARKS.items():
            onset = getattr(system, f"{name}_m")
            lines += axes.plot(to_mm * onset, plateau * min(onset / reach, 1), linestyle="", **mark)
        target = to_mm * targets.target_m[targets.direction == system.direction].item()
        lines += axes.plot([target] * 2, [0, plateau], ":", color=BLACK, label="N2 target for SLV")
        printed = published_values("n2cloud")[f"sdof_period_{along}"]
        title = f"Along {along}: T* = {system.period_s:.3f} s (published {printed:.3f} s)"
        axes.set(title=title, xlabel="Oscillator's displacement (mm)")
    panels[0].set_ylabel("Oscillator's force (kN)")
    panels[1].legend(handles=lines, loc="upper left")
