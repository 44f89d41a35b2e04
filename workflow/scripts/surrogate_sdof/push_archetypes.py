import pandas as pd

from sidesway.analysis.idealization import equivalent_curve, has_backbone, idealize
from sidesway.design.steel.building import Building
from sidesway.design.steel.frame import design_steel_frame
from sidesway.design.steel.model import sample_models
from sidesway.engines import get_engine
from sidesway.stats.sampling import generator, monte_carlo
from sidesway_workflow.runtime.cache import cached
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.tables import write_table

_, outputs, params = begin()
engine, uncertainty = get_engine(params.engine), params.uncertainty


@cached(apart_from=["archetypes"])
def push(name: str, building: Building) -> tuple[pd.DataFrame, list[dict]]:
    """The design's schedule, and a row for each sampled frame."""
    design = design_steel_frame(building, params.design)
    labels = {"archetype": name, "height_m": building.height, "tributary_ratio": building.tributary_ratio}
    labels |= building.model_dump(include={"stories", "span_m", "dead_load_pa"})
    normals = monte_carlo(
        generator(params.seed, "pushover", name), params.realizations, uncertainty.correlation
    )
    rows = []
    for realization, frame in enumerate(
        sample_models(design, params.modelling, uncertainty.factors(normals))
    ):
        pushover = engine.pushover(frame, **dict(params.pushover))
        displacement, force = equivalent_curve(pushover, engine.modes(frame, 1))
        row = labels | {"realization": realization, "outcome": str(pushover.outcome)}
        if has_backbone(force):
            backbone = idealize(displacement, force)
            row |= backbone.parameters() | {
                "overstrength": backbone.cap_strength / design.response_coefficient
            }
        rows.append(row | {"last_displacement_m": displacement[-1], "curve": force.astype("float32")})
    return design.schedule(), rows


schedules, pushovers = {}, []
for name, building in progress(params.archetypes, "archetypes"):
    schedules[name], rows = push(name, building)
    pushovers += rows

write_table(outputs.designs, pd.concat(schedules, names=["archetype"]).droplevel(1))
write_table(outputs.pushovers, pd.DataFrame(pushovers))
