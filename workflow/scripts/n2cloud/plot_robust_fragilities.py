"""Draw both procedures' fragilities at each limit state, with N2Cloud's factored demand and capacity (Fig. 5)."""

from sidesway.plots.style import BLACK, GREEN, ORANGE, PUBLISHED, PURPLE, SKY, figure
from sidesway_workflow.report.scorecard import published_values
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.n2cloud.figures import MARKS, PANEL_ORDER, STAND_INS

inputs, outputs, params = begin()
curves, checks = read_table(inputs.curves), read_table(inputs.checks).query("procedure == 'n2cloud'")
published = published_values("n2cloud")
note = f"{STAND_INS}. Demands from: {params.label}"

with figure(outputs, 2, 2, sharey=True, note=note, **dict(params.plots)) as panels:
    for axes, name in zip(panels.flat, PANEL_ORDER, strict=True):
        own = curves[curves.limit_state == name]
        ours, frame = own[own.procedure == "n2cloud"], own[own.procedure == "mca"]
        axes.fill_between(
            ours.intensity_g, ours.band_low, ours.band_high, color=SKY, alpha=0.35, lw=0, label="±2σ"
        )
        axes.plot(ours.intensity_g, ours.robust, color=BLACK, label="N2Cloud, robust")
        axes.plot(ours.intensity_g, ours.fitted, "--", color=PURPLE, label="N2Cloud, Eq. 1")
        axes.plot(frame.intensity_g, frame.fitted, color=PURPLE, label="MCA, Eq. 1")
        reach = [0.1, *own.intensity_g[own.robust < 0.98]]
        for check in checks[checks.limit_state == name].itertuples():
            axes.axvline(
                check.factored_capacity_g, color=GREEN, linestyle="-.", lw=1, label="Factored capacity"
            )
            axes.axvline(check.factored_demand_g, color=ORANGE, linestyle="-.", lw=1, label="Factored demand")
            reach.append(check.factored_demand_g)
        reach.append(published[f"capacity_{name}_n2cloud"])
        axes.axvline(reach[-1], linestyle=":", label="Published factored capacity", **PUBLISHED)
        axes.set(title=MARKS[name]["label"], xlabel="RotD50 at the two periods (g)")
        axes.set(xlim=(0, 1.15 * max(reach)), ylim=(0, 1))
    for procedure, label, marker in (("n2cloud", "N2Cloud", "D"), ("mca", "MCA", "x")):
        median = published[f"median_{procedure}"]
        panels[0, 0].plot(median, 0.5, marker, markersize=5, label=f"Published {label} median", **PUBLISHED)
    panels[0, 0].figure.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside lower center", ncols=3)
    for axes in panels[:, 0]:
        axes.set_ylabel("Probability of exceedance")
