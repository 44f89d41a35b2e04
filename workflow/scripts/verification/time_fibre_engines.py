"""The processor time of one response history in both engines, on one core, with the same mesh, step and tolerance.

Both are timed with their modes already known. The fast engine's time includes copying its state under gravity.
OpenSees's leaves out building the model and loading it: the time of a one-step history is taken off.
"""

import time
from functools import partial

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from sidesway.engines import Outcome, get_engine
from sidesway.motions import Record
from sidesway.motions.pairs import RecordPair
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.tables import write_table
from sidesway_workflow.runtime.timing import least_time
from sidesway_workflow.studies.soil_structure.cases import chosen_sizes, read_pairs

# A solver's time counts only if the engines' peak drifts differ by less than this share.
AGREEMENT = 0.02

inputs, outputs, params = begin()
threadpool_limits(1)
case, benchmark, fast = params.case, params.benchmark, get_engine()
frame = case.frame(chosen_sizes(inputs.sizes))
(whole,) = read_pairs(inputs.records, [benchmark.pair])
pair, rest = whole.window(*case.window), Record("rest", case.time_step_s, np.zeros(2))
shaking = {
    "scale": benchmark.sa_g / whole.spectrum_g(fast.modes(frame).periods[0]),
    "time_step": case.time_step_s,
}
ours = fast.history(frame, pair, **shaking)
fast_s = least_time(partial(fast.history, frame, pair, **shaking), 3)

trials = []
for system, algorithm in progress(benchmark.solvers, "solvers"):
    opensees = get_engine("opensees", system=system, algorithm=algorithm)
    opensees.modes(frame)
    start = time.process_time()
    opensees.history(frame, RecordPair("rest", rest, rest), **shaking)
    built = time.process_time()
    theirs = opensees.history(frame, pair, **shaking)
    seconds = time.process_time() - built - (built - start)
    agrees = (
        theirs.outcome == Outcome.COMPLETED and abs(ours.story_drift / theirs.story_drift - 1) < AGREEMENT
    )
    trials.append((system, algorithm, seconds, theirs.steps, theirs.story_drift, agrees))

solvers = pd.DataFrame(
    trials, columns=["system", "algorithm", "opensees_s", "steps", "story_drift", "agrees"]
)
if not solvers.agrees.any():
    raise ValueError("fibre_history: the engines disagree, so their times cannot be compared")
best = solvers.opensees_s[solvers.agrees].min()
row = {"case": "fibre_history", "fast_s": fast_s, "opensees_s": best, "ratio": best / fast_s}
write_table(outputs.rows, pd.DataFrame([row]))
write_table(outputs.solvers, solvers)
