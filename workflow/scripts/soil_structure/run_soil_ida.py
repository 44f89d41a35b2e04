"""Shake one model to collapse under a few pairs of components, and write a row for each response history.

The intensity is the geometric mean of the components' Sa at the model's first period.
"""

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
engine, job, case = get_engine(params.engine), params.job, params.job.case
frame = case.frame(chosen_sizes(inputs.sizes))
period = engine.modes(frame, 1).periods[0]


@cached
def shake(engine: Engine, model: SpaceFrame, pair: RecordPair, options: dict) -> Peaks:
    return Peaks.of(engine.history(model, pair, **options))


def trace(pair: RecordPair, station_vs: float) -> pd.DataFrame:
    model = case.site.founded(frame, station_vs) if case.site and case.site.record_velocities else frame
    # The intensity is that of the whole pair, though only its strong part is analysed.
    unscaled, strong = float(pair.spectrum_g(period)), pair.window(*case.window)

    def analyze(intensity: float) -> Peaks:
        return shake(engine, model, strong, case.history_options | {"scale": intensity / unscaled})

    return curve_table(analyze, case.ida, case.collapse).assign(pair=pair.name, unscaled_g=unscaled)


pairs = read_pairs(inputs.records, job.pairs)
runs = pd.concat(map(trace, progress(pairs, "pairs"), describe_pairs(pairs, job.pairs).vs_m_s))
write_table(outputs.runs, runs.assign(stories=job.stories, support=job.support, variant=job.variant))
