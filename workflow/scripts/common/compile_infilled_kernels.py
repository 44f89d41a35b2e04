"""Run each analysis for a step or two, which fills numba's cache."""

import numpy as np

from sidesway.engines import get_engine
from sidesway.motions import Record
from sidesway.motions.pairs import RecordPair
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.studies.n2cloud.building.model import infilled_model

_, _, params = begin()
engine, pulse = get_engine(params.engine), Record("pulse", 0.01, np.array([0, 1, 0]))
frame = infilled_model(params.building, np.full(2, 0.25))
engine.pushover(frame, 0, drift_limit=1e-4)
engine.history(frame, RecordPair("pulse", pulse, pulse))
