"""The demands that a loss assessment needs from one history: peak and residual drifts, and floor accelerations."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from sidesway.engines import Engine, Outcome
from sidesway.models import PlaneFrame
from sidesway.motions import Record
from sidesway.units import GRAVITY, Array

# In first periods: the quiet that follows the record, and its last part, over which the sway is averaged.
_QUIET, _AVERAGED = 6, 3


class Demands(NamedTuple):
    """Drift ratios by story, and peak absolute accelerations in g by level, the ground first.

    They mean something only if the `outcome` is `completed`.
    """

    outcome: Outcome
    peak_drifts: Array
    residual_drifts: Array
    floor_accelerations_g: Array


def _accelerations(displacements: Array, ground: Array, step: float) -> Array:
    """Absolute, by (step, floor). Under Newmark's rule a second difference is a mean over three steps."""
    mean = (
        np.diff(displacements, 2, axis=0) / step**2 + np.convolve(ground, [0.25, 0.5, 0.25], "valid")[:, None]
    )
    return mean[1:-1] - np.diff(mean, 2, axis=0) / 4  # undoes that mean, to 1% at ten steps a cycle


def demands(engine: Engine, frame: PlaneFrame, record: Record, scale: float, **history: Any) -> Demands:
    """The frame under `scale` times the record, and then left to sway. The other arguments go to `Engine.history`.

    The residual drift is the mean over whole cycles at the end, since light damping takes long to bring it to rest.
    """
    period = float(engine.modes(frame, 1).periods[0])
    quiet = np.zeros(math.ceil(_QUIET * period / record.time_step))
    longer = replace(record, acceleration=np.append(record.acceleration, quiet))
    run = engine.history(frame, longer, scale=scale, trace=True, **history)
    if run.outcome != Outcome.COMPLETED or run.floor_displacements is None:
        unknown = np.full(frame.stories + 1, np.nan)
        return Demands(run.outcome, unknown[1:], unknown[1:], unknown)
    sways, times = run.floor_displacements, run.time_step * np.arange(run.steps + 1)
    ground = scale * np.interp(
        times, record.time_step * np.arange(len(longer.acceleration)), longer.acceleration
    )
    at_rest = sways[-round(_AVERAGED * period / run.time_step) :].mean(axis=0)
    peaks = np.append(np.abs(ground).max(), np.abs(_accelerations(sways, ground, run.time_step)).max(axis=0))
    return Demands(
        run.outcome,
        run.story_drifts,
        np.abs(np.diff(at_rest, prepend=0)) / frame.story_heights,
        peaks / GRAVITY,
    )
