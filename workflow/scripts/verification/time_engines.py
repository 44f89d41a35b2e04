"""Tabulate the processor time of the same plane analyses in both engines, on one core each.

The fast engine's time includes laying the model out and finding its modes. OpenSees's leaves those out: the
time of a one-step analysis is taken off. OpenSees runs each case in one `analyze` call, with its quickest solver.
"""

import math
import multiprocessing
from collections.abc import Callable
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from dataclasses import replace
from functools import partial

import pandas as pd
from threadpoolctl import threadpool_limits

from sidesway.analysis.idealization import equivalent_curve, idealize
from sidesway.analysis.surrogate import surrogate_oscillator
from sidesway.engines import Engine, Outcome, get_engine
from sidesway.motions import scale_factor
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.records import named_record
from sidesway_workflow.runtime.tables import write_table
from sidesway_workflow.runtime.timing import least_time
from sidesway_workflow.verification.plane import archetype_model

TRIAL_SHARE = 0.3  # of a frame's record, on which the solvers are compared
AGREEMENT = 0.02

inputs, outputs, params = begin()
threadpool_limits(1)
settings, fast = params.benchmark, get_engine()
frame = archetype_model(params, settings.archetype, sampled=False)
record = named_record(inputs.records, settings.record)
modes, pushover = fast.modes(frame, 1), fast.pushover(frame)
backbone = idealize(*equivalent_curve(pushover, modes))
# A spring that broke at Du would have nothing to compute for the rest of the record.
oscillator = surrogate_oscillator(
    backbone,
    height=frame.height / modes.participation[0],
    gamma=50,
    damping_ratio=0.03,
    beyond_ultimate="runs_on",
)
period = modes.periods[0]
scale = settings.mce_multiple * scale_factor(record, period, params.design.seismic.mce_g(period))
last_drift = pushover.roof_displacement[-1] / frame.height
shares = {
    share: replace(record, acceleration=record.acceleration[: 2 + int(share * len(record.acceleration))])
    for share in (0.0, TRIAL_SHARE, 1.0)
}


def sdof_history(engine: Engine, share: float) -> float:
    run = engine.history(oscillator, shares[share], scale=scale)
    return run.story_drift if run.outcome == Outcome.COMPLETED else math.nan


def frame_history(engine: Engine, share: float) -> float:
    run = engine.history(replace(frame), shares[share], scale=scale)  # a copy, so that nothing is remembered
    return run.story_drift if run.outcome == Outcome.COMPLETED else math.nan


def frame_pushover(engine: Engine, share: float) -> float:
    run = engine.pushover(replace(frame), drift_limit=max(share * last_drift, 1e-9), strength_loss=math.inf)
    return run.base_shear[-1] if run.outcome == Outcome.DRIFT_LIMIT else math.nan


def net_time(case: Callable[[Engine, float], float], engine: Engine, share: float, repeats: int) -> float:
    """Infinite if this solver does not get the fast engine's answer."""
    answers = []
    total = least_time(lambda: answers.append(case(engine, share)), repeats)
    if not abs(answers[0] / case(fast, share) - 1) < AGREEMENT:
        return math.inf
    return total - least_time(partial(case, engine, 0.0), repeats)


def opensees_with(solver: tuple[str, str]) -> Engine:
    system, algorithm = solver
    return get_engine("opensees", system=system, algorithm=algorithm)


def _trial(case: Callable[[Engine, float], float], solver: tuple[str, str], share: float) -> float:
    return net_time(case, opensees_with(solver), share, 1)


def trial_time(case: Callable[[Engine, float], float], solver: tuple[str, str], share: float) -> float:
    """In a process of its own, because some of OpenSees's solvers can abort. Such a trial is infinite too."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        try:
            return pool.submit(_trial, case, solver, share).result()
        except BrokenProcessPool:
            print(f"{case.__name__}: OpenSees aborted with {solver}", flush=True)
            return math.inf


rows, trials = [], []
for case in (sdof_history, frame_history, frame_pushover):
    share = TRIAL_SHARE if case is frame_history else 1.0
    case(fast, share)  # loads the compiled code before the trials fork
    times = {
        solver: trial_time(case, solver, share)
        for solver in progress(settings.solvers, f"solvers on {case.__name__}")
    }
    best = min(times, key=times.__getitem__)
    rounds = [  # in turn, so that both meet the same load on the machine
        (net_time(case, opensees_with(best), 1.0, 1), least_time(partial(case, fast, 1.0), 1))
        for _ in range(settings.repeats)
    ]
    opensees_s, fast_s = map(min, zip(*rounds, strict=True))
    if math.isinf(opensees_s):
        raise ValueError(f"{case.__name__}: the engines disagree, so their times cannot be compared")
    rows.append(
        {"case": case.__name__, "fast_s": fast_s, "opensees_s": opensees_s, "ratio": opensees_s / fast_s}
    )
    trials += [
        (case.__name__, *solver, seconds, solver == best, case(fast, 1.0))
        for solver, seconds in times.items()
    ]

write_table(outputs.rows, pd.DataFrame(rows))
write_table(
    outputs.solvers,
    pd.DataFrame(trials, columns=["case", "system", "algorithm", "trial_s", "chosen", "response"]),
)
