"""Draw the stand-in's plan, and the backbones of a column and a panel in its weakest story (Fig. 1)."""

import numpy as np

from sidesway.plots.style import BLACK, ORANGE, VERMILION, figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.n2cloud.building.members import member_backbones
from sidesway_workflow.studies.n2cloud.building.model import design_for_gravity, panel_shears
from sidesway_workflow.studies.n2cloud.figures import MARKS
from sidesway_workflow.studies.n2cloud.files import read_frame
from sidesway_workflow.studies.n2cloud.limit_states import LimitStates

inputs, outputs, params = begin()
building, frame = params.building, read_frame(inputs.walls, params.building)
design, limits = design_for_gravity(building), LimitStates(frame, params.limit_states)
story = read_table(inputs.targets).query("limit_state == 'slc'").story.mode()[0] - 1
shears = panel_shears(building, design, read_table(inputs.walls).thickness_m.to_numpy())[story]
column = design.columns.axial_load[story].argmax()
backbones = member_backbones(design.columns, building.concrete)

with figure(outputs, 1, 3, **dict(params.plots)) as (plan, member, panel):
    plan.plot(*frame.plan[frame.bays].T, color="0.6", linewidth=1)
    per_metre = shears / frame.spans[frame.walls]
    for bay, width in zip(frame.walls, 7 * per_metre / per_metre.max(), strict=True):
        plan.plot(*frame.plan[frame.bays[bay]].T, color=ORANGE, linewidth=width, solid_capstyle="butt")
    plan.plot(*frame.plan.T, "s", color=BLACK, markersize=4)
    plan.plot(0, 0, "+", color=VERMILION, markersize=9, label="Centre of mass")
    plan.set(
        title="Stand-in building: walls drawn by strength", xlabel="x (m)", ylabel="y (m)", aspect="equal"
    )
    plan.legend(loc="upper right")
    plan.grid(visible=False)

    moment, flexure, shear, slip, cap, post_cap, _ = (values[story, column] for values in backbones)
    rotations = 100 * np.array([0, flexure + shear + slip, cap, cap + post_cap])
    moments = moment / 1e3 * np.array([0, 1, building.concrete.cap_ratio, 0])
    member.plot(rotations, moments, color=BLACK)
    for name, values in limits.column_capacities().items():
        rotation = 100 * values[story, column, 0]
        member.plot(
            rotation, np.interp(rotation, rotations, moments), linestyle="", clip_on=False, **MARKS[name]
        )
    member.set(
        title=f"Most loaded column of story {story + 1}", xlabel="Chord rotation (%)", ylabel="Moment (kN m)"
    )

    drifts = 100 * np.append(0, building.masonry.drifts)
    forces = shears.max() / 1e3 * np.append(0, building.masonry.shears)
    panel.plot(drifts, forces, color=BLACK)
    drift = 100 * limits.panel_capacities[story, shears.argmax()]
    panel.plot(drift, np.interp(drift, drifts, forces), linestyle="", **MARKS["slv_infills"])
    panel.set(title=f"Strongest panel of story {story + 1}", xlabel="Drift (%)", ylabel="Shear (kN)")
    for axes in (member, panel):
        axes.set(xlim=(0, None), ylim=(0, None))
        axes.legend()
