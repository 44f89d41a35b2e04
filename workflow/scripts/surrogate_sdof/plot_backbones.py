"""Draw each validation frame's pushover curve, and the trilinear backbone that is fitted to it (Fig. 9)."""

from sidesway.analysis.idealization import Backbone
from sidesway.plots.style import BLACK, SKY, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.surrogate_sdof.figures import STAND_INS

inputs, outputs, params = begin()
frames = read_table(inputs.frames).query("case != 'example2'").set_index("case")
curves = read_table(inputs.curves).set_index("case")

with figure(outputs, 1, len(frames), squeeze=False, note=STAND_INS, **dict(params.plots)) as panels:
    for axes, (case, frame) in zip(panels.flat, frames.iterrows(), strict=True):
        axes.plot(
            curves.displacement_m[case], curves.strength[case], color=SKY, linewidth=2.5, label="Pushover"
        )
        axes.plot(
            *Backbone.from_row(frame).points, "o--", color=BLACK, markersize=4, label="Idealised backbone"
        )
        axes.set(
            title=f"Archetype {case}", xlabel="Displacement $D$ (m)", ylabel="$F / m^*$ (g)", xlim=0, ylim=0
        )
        axes.legend(loc="lower center")
