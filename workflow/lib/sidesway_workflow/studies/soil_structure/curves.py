"""The study's IDA curves as tables, with the capacity by each collapse criterion kept apart."""

from collections.abc import Callable
from typing import NamedTuple, Self

import pandas as pd

from sidesway.analysis.ida import CollapseRule, Ending, IdaPlan, flattening, stable_points, trace_ida
from sidesway.engines import Outcome
from sidesway.engines.results import SpaceHistory


class Peaks(NamedTuple):
    """What the study keeps of a response history.

    story_drift: the peak story drift ratio, as the SRSS of both directions at one instant.
    axis_drift: the peak story drift ratio along x or y, whichever is larger.
    story: the one that drifted most, counted from 1.
    steps: the number of time steps taken.
    """

    outcome: Outcome
    story_drift: float
    axis_drift: float
    story: int
    steps: int

    @classmethod
    def of(cls, history: SpaceHistory) -> Self:
        story = int(history.drifts_srss.argmax()) + 1
        return cls(history.outcome, history.story_drift, history.axis_drift, story, history.steps)


def curve_table(analyze: Callable[[float], Peaks], plan: IdaPlan, rule: CollapseRule) -> pd.DataFrame:
    """Trace one IDA curve. `analyze` runs a response history at an intensity in g.

    The result is `IdaCurve.table` with each history's `Peaks`, and with the capacity and the ending by the drift limit
    alone, as `limit_capacity_g` and `limit_ending`.
    """
    curve = trace_ida(analyze, rule.demand, plan, rule.slope_ratio)
    table = curve.table().join(pd.DataFrame(curve.runs)[["axis_drift", "story", "steps"]])
    return table.assign(limit_capacity_g=curve.limit_capacity, limit_ending=str(curve.limit_ending))


def with_last_flattening(curve: pd.DataFrame, slope_ratio: float) -> pd.DataFrame:
    """One `curve_table`, with `capacity_g` and `ending` set by its last flattening, or else by the drift limit.

    A curve is flat where its slope is below `slope_ratio` of its first. It may flatten at yield and stiffen again,
    which is no collapse. The values by the first flattening stay, as `first_flat_capacity_g` and `first_flat_ending`.
    """
    capacity, ending = curve.limit_capacity_g.iloc[0], curve.limit_ending.iloc[0]
    points = stable_points(curve.assign(capacity_g=capacity))
    if (flat := flattening(points.intensity_g, points.demand, slope_ratio, "last")) is not None:
        capacity, ending = flat, str(Ending.FLATTENED)
    first = {"first_flat_capacity_g": curve.capacity_g, "first_flat_ending": curve.ending}
    return curve.assign(**first, capacity_g=capacity, ending=ending)
