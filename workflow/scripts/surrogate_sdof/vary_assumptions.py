"""What each lost input is worth: mean frames pushed with one assumption changed, beside the published equations.

Nothing else in the study uses these variants.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import pandas as pd

from sidesway.analysis.idealization import equivalent_curve, has_backbone, idealize
from sidesway.analysis.surrogate import PARAMETERS, SurrogateModel
from sidesway.design.steel.frame import SteelFrame, design_steel_frame
from sidesway.design.steel.model import steel_frame_model
from sidesway.design.steel.sizing import DesignError
from sidesway.engines import get_engine
from sidesway.models import Joints, PlaneFrame
from sidesway.units import GRAVITY
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import write_table

REDUCED_SECTION_STRENGTH = (
    1.1 * 0.7 / 1.2
)  # 1.1 times a plastic modulus cut by 30%, in place of 1.2 times the whole


def variants(design: SteelFrame, sized_here: bool) -> Iterator[tuple[str, PlaneFrame]]:
    modelling = params.modelling
    frame = steel_frame_model(design, modelling)
    yield "as modelled", frame
    yield "live load in the mass", replace(frame, floor_masses=frame.floor_weights / GRAVITY)
    yield "centre lines, no panel zones", replace(frame, joints=Joints())
    yield "no doublers", steel_frame_model(replace(design, doublers=0 * design.doublers), modelling)
    yield (
        "reduced beam sections",
        steel_frame_model(design, modelling, {"beam_yield_moment": REDUCED_SECTION_STRENGTH}),
    )
    yield (
        "clear span in beam rotation",
        steel_frame_model(design, modelling.model_copy(update={"beam_length": "clear_span"})),
    )
    ductile = {
        "beam_plastic_rotation": 2.0,
        "column_plastic_rotation": 2.0,
        "beam_cap_ratio": 1.2,
        "column_cap_ratio": 1.2,
    }
    yield "twice the plastic rotation, 20% more at the cap", steel_frame_model(design, modelling, ductile)
    if sized_here:
        basis = design.basis
        lenient = basis.seismic.model_copy(update={"drift_period": "computed"})
        for name, change in (
            ("W14 columns", {"column_families": (14,)}),
            ("drift from the computed period", {"seismic": lenient}),
        ):
            with suppress(DesignError):  # no such frame exists, so there is no row
                yield (
                    name,
                    steel_frame_model(
                        design_steel_frame(design.building, basis.model_copy(update=change)), modelling
                    ),
                )


_, outputs, params = begin()
engine, rows = get_engine(params.engine), []
for case, (building, sections) in params.frames.items():
    rows.append(
        {"case": case, "variant": "published equations"} | SurrogateModel.published().median(building.height)
    )
    for variant, frame in variants(design_steel_frame(building, params.design, sections), sections is None):
        pushover = engine.pushover(frame, **dict(params.pushover))
        displacement, force = equivalent_curve(pushover, engine.modes(frame, 1))
        found = idealize(displacement, force).parameters() if has_backbone(force) else {}
        rows.append({"case": case, "variant": variant, "outcome": pushover.outcome} | found)
write_table(outputs[0], pd.DataFrame(rows)[["case", "variant", *PARAMETERS, "outcome"]])
