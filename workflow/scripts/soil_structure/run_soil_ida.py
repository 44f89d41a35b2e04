"""One model under a few pairs. The intensity is the components' geometric mean Sa at the model's first period."""

import pandas as pd

from sidesway.engines import Engine, get_engine
from sidesway.models.space_frame import SpaceFrame
from sidesway.motions.pairs import RecordPair
from sidesway_workflow.runtime.cache import cached
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.tables import write_table
from sidesway_workflow.studies.soil_structure.cases import chosen_sizes, describe_pairs, read_pairs
from sidesway_workflow.studies.soil_structure.curves import Peaks, curve_table

inputs, outputs, params = begin()
engine, sizes = get_engine(params.engine), chosen_sizes(inputs.sizes)
(stories, support, variant), case, choice = params.job
frame = case.frame(sizes)
period = engine.modes(frame, 1).periods[0]


@cached
def shake(engine: Engine, model: SpaceFrame, pair: RecordPair, settings: dict) -> Peaks:
    return Peaks.of(engine.history(model, pair, **settings))


def trace(pair: RecordPair, velocity: float) -> pd.DataFrame:
    shaken = case.site.founded(frame, velocity) if case.site and case.site.record_velocities else frame
    unscaled, strong = float(pair.spectrum_g(period)), pair.window(*case.window)
    settings = {"time_step": case.time_step_s} | case.collapse.limits

    def analyze(intensity: float) -> Peaks:
        return shake(engine, shaken, strong, settings | {"scale": intensity / unscaled})

    return curve_table(analyze, case.ida, case.collapse).assign(pair=pair.name, unscaled_g=unscaled)


pairs = read_pairs(inputs.records, choice)
runs = pd.concat(map(trace, progress(pairs, "pairs"), describe_pairs(pairs, choice).vs_m_s))
write_table(outputs.runs, runs.assign(stories=stories, support=support, variant=variant))
