import pandas as pd

from sidesway.engines import get_engine
from sidesway.models.infilled_frame import InfilledFrame
from sidesway.motions.pairs import RecordPair
from sidesway_workflow.runtime.cache import cached
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.records import read_pair_sets
from sidesway_workflow.runtime.tables import write_table
from sidesway_workflow.studies.n2cloud.files import read_frame
from sidesway_workflow.studies.n2cloud.limit_states import LimitStates
from sidesway_workflow.studies.n2cloud.procedures import frame_cloud

inputs, outputs, params = begin()
engine, frame = get_engine(params.engine), read_frame(inputs.walls, params.building)
limits = LimitStates(frame, params.limit_states)
pairs = read_pair_sets(inputs.records, params.records_count)[params.batch :: params.batch_count]


@cached(apart_from=["pair_count", "batch", "batch_count"])
def shake(model: InfilledFrame, pair: RecordPair) -> pd.DataFrame:
    return frame_cloud(engine, model, limits, [pair], params.time_step_s)


write_table(
    outputs.runs, pd.concat([shake(frame, pair) for pair in progress(pairs, "pairs")] or [pd.DataFrame()])
)
