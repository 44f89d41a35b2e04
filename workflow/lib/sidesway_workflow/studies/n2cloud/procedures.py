"""The two procedures of Ebrahimian et al. 2023: a cloud on the frame, and N2Cloud on its equivalent oscillators."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sidesway._settings import Fraction, Settings
from sidesway.analysis.n2 import EquivalentSystem, equivalent_system
from sidesway.engines import Engine, Outcome
from sidesway.engines.results import InfilledPushover
from sidesway.models.infilled_frame import InfilledFrame
from sidesway.motions.pairs import RecordPair
from sidesway.motions.rotated import rotd50
from sidesway.units import Array
from sidesway_workflow.studies.n2cloud.limit_states import LIMIT_STATES, ONSETS, LimitStates


class Direction(NamedTuple):
    """`axis` is 0 for x and 1 for y. `sign` is 1 along that axis and -1 against it."""

    axis: int
    sign: int


DIRECTIONS = {"x+": Direction(0, 1), "x-": Direction(0, -1), "y+": Direction(1, 1), "y-": Direction(1, -1)}


class PushoverPlan(Settings):
    """Roof drifts. The push ends at collapse, which must come before `drift_limit`."""

    drift_step: Fraction
    drift_limit: Fraction


@dataclass(frozen=True, eq=False)
class Capacity:
    """Of one direction. `onsets` has the oscillator's displacement at each limit state and at `collapse`."""

    direction: str
    system: EquivalentSystem
    onsets: dict[str, float]


class Push(NamedTuple):
    """A push to collapse. `stories` has the story, counted from 1, where each of the capacity's onsets occurs."""

    capacity: Capacity
    pushover: InfilledPushover
    stories: dict[str, int]


def _onset(displacements: Array, ratios: Array) -> tuple[float, int]:
    """Where ratios by (step, story) first reach 1, and in which story."""
    critical = ratios.max(axis=1)
    step = int(np.argmax(critical >= 1))
    around = slice(step - 1, step + 1)
    return float(np.interp(1.0, critical[around], displacements[around])), int(ratios[step].argmax()) + 1


def push_to_collapse(
    engine: Engine, frame: InfilledFrame, limits: LimitStates, direction: str, plan: PushoverPlan
) -> Push:
    """Also returns the pushover, and the story in which each limit state begins."""
    axis, sign = DIRECTIONS[direction]
    pushover = engine.pushover(frame, axis, sign, stop=limits.collapsed, **dict(plan))
    ratios = limits.ratios(pushover.deformations) | {"collapse": limits.collapse_ratio(pushover.deformations)}
    if early := [name for name, values in ratios.items() if values[0].max() >= 1]:
        raise ValueError(f"the frame passes {early[0]} under its gravity load alone")
    if missed := [name for name, values in ratios.items() if values.max() < 1]:
        cause = {Outcome.COMPLETED: "reached its drift limit", Outcome.UNCONVERGED: "failed to converge"}
        raise ValueError(
            f"the pushover in {direction} {cause.get(pushover.outcome, 'ended in collapse')} before {missed[0]},"
            f" at a roof displacement of {pushover.roof_displacement[-1]:.3f} m"
        )
    modes = engine.modes(frame)
    order = np.roll(np.arange(3), 2 - axis)  # puts the roof's sway along the push last
    system = equivalent_system(
        pushover.roof_displacement,
        pushover.base_shear,
        frame.inertia[:, order].ravel(),
        modes.shapes[modes.dominant(axis)][:, order].ravel(),
        np.tile(order == axis, frame.stories),
    )
    found = {name: _onset(pushover.roof_displacement / system.participation, v) for name, v in ratios.items()}
    capacity = Capacity(direction, system, {name: onset for name, (onset, _) in found.items()})
    return Push(capacity, pushover, {name: story for name, (_, story) in found.items()})


def _intensity(pair: RecordPair, periods: Sequence[float]) -> float:
    return float(np.exp(np.log(rotd50(pair, periods)).mean()))


def frame_cloud(
    engine: Engine,
    frame: InfilledFrame,
    limits: LimitStates,
    pairs: Sequence[RecordPair],
    time_step: float,
) -> pd.DataFrame:
    """A row for each pair. The intensity is the geometric mean of RotD50 at the periods along x and along y."""
    modes, rows = engine.modes(frame), []
    periods = [modes.periods[modes.dominant(axis)] for axis in range(2)]
    for pair in pairs:
        history = engine.history(frame, pair, time_step=time_step, stop=limits.collapsed)
        ratios, criteria = limits.ratios(history.peaks), limits.collapse_ratios(history.peaks)
        met = [name for name, values in criteria.items() if values.max() >= 1]
        row: dict[str, Any] = {"pair": pair.name, "intensity_g": _intensity(pair, periods)}
        row |= {name: values.max() for name, values in ratios.items()}
        row |= {"collapsed": bool(met), "outcome": str(history.outcome), "criterion": " ".join(met)}
        rows.append(row | {"critical_story": int(ratios["slc"].argmax()) + 1})
    return pd.DataFrame(rows)


def oscillator_cloud(
    engine: Engine,
    capacities: Sequence[Capacity],
    pairs: Sequence[RecordPair],
    damping: float,
    time_step: float,
) -> pd.DataFrame:
    """A row for each pair. Each direction's oscillator feels one component, and its peak that way counts."""
    rows, periods = [], [capacity.system.period for capacity in capacities]
    onsets = np.array([[capacity.onsets[name] for name in ONSETS] for capacity in capacities])
    for pair in pairs:
        peaks, outcome = [], Outcome.COMPLETED
        for capacity in capacities:
            axis, sign = DIRECTIONS[capacity.direction]
            history = engine.history(
                capacity.system.oscillator(damping),
                (pair.x, pair.y)[axis],
                scale=sign,
                max_time_step=time_step,
                trace=True,
            )
            peaks.append(np.max(np.asarray(history.floor_displacements)))
            outcome = history.outcome if outcome == Outcome.COMPLETED else outcome
        *ratios, collapse = (np.array(peaks)[:, None] / onsets).max(axis=0)
        row: dict[str, Any] = {"pair": pair.name, "intensity_g": _intensity(pair, periods)}
        row |= dict(zip(LIMIT_STATES, ratios, strict=True))
        rows.append(row | {"collapsed": bool(collapse >= 1), "outcome": str(outcome)})
    return pd.DataFrame(rows)
