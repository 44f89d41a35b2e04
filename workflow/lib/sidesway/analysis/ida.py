"""Incremental dynamic analysis: bracket the collapse, bisect it, and fill the curve (Vamvatsikos and Cornell 2004)."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated, Any, Generic, Literal, Protocol, TypeVar

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from pydantic import Field

from sidesway._settings import Fraction, Positive, Settings
from sidesway.engines import Engine, History, Outcome
from sidesway.models import Oscillator, PlaneFrame
from sidesway.motions import Record, scale_factor
from sidesway.units import Array

_MOST_FAILURES = 6


class HasOutcome(Protocol):
    @property
    def outcome(self) -> Outcome: ...


Run = TypeVar("Run", bound=HasOutcome)


class IdaPlan(Settings):
    """Intensities rise from `first_g`, which should be elastic, by the factor `growth` up to `largest_g`.

    The collapse is bracketed to the share `tolerance`, and no gap below it is left wider than the share `gap`.
    """

    first_g: Positive
    growth: Annotated[float, Field(gt=1)]
    largest_g: Positive
    tolerance: Fraction
    gap: Annotated[float, Field(gt=0, le=1)]


class CollapseRule(Settings):
    """Collapse is a drift beyond the limit, or the curve first flattening to `slope_ratio` of its first slope.

    One story can fall while the roof stays within its limit, so a story drift of `fallen_story_drift` counts too.
    """

    drift: Literal["roof", "story"]
    drift_limit: Fraction
    slope_ratio: Annotated[float, Field(ge=0, lt=1)]
    fallen_story_drift: Fraction | None = None

    @property
    def limits(self) -> dict[str, Any]:
        """As arguments of `Engine.history`."""
        fallen = self.fallen_story_drift or math.inf
        if self.drift == "roof":
            return {"roof_drift_limit": self.drift_limit, "story_drift_limit": fallen}
        return {"story_drift_limit": min(self.drift_limit, fallen)}


def limits_of(model: PlaneFrame | Oscillator, limits: Mapping[str, Any]) -> dict[str, Any]:
    """These arguments of `Engine.history`, with an oscillator also stopped where its spring breaks.

    A broken oscillator has collapsed, though its free mass may never stray as far as the drift limit.
    """
    if not isinstance(model, Oscillator):
        return dict(limits)
    return {**limits, "roof_drift_limit": min(limits.get("roof_drift_limit", math.inf), model.ultimate_drift)}


class Ending(StrEnum):
    """What set a curve's capacity. After the last two it is only a lower bound."""

    LIMIT = "limit"
    FLATTENED = "flattened"
    SURVIVED = "survived"
    UNCONVERGED = "unconverged"


@dataclass(frozen=True, eq=False)
class IdaCurve(Generic[Run]):
    """Every analysis that was run, by rising intensity. A demand is infinite at collapse and NaN if unconverged."""

    intensities: Array
    demands: Array
    runs: list[Run]
    capacity: float
    ending: Ending

    def table(self, **labels: object) -> pd.DataFrame:
        """A row for each analysis; the functions below read tables of this form."""
        outcomes = [str(run.outcome) for run in self.runs]
        columns = {"intensity_g": self.intensities, "demand": self.demands, "outcome": outcomes}
        return pd.DataFrame(labels | columns | {"capacity_g": self.capacity, "ending": str(self.ending)})


def _widest_gap(points: Iterable[float]) -> tuple[float, float]:
    """Its width and its middle."""
    ordered = np.sort(list(points))
    widest = int(np.diff(ordered).argmax())
    return float(ordered[widest + 1] - ordered[widest]), float(ordered[widest : widest + 2].mean())


def _bracket(demands: dict[float, float]) -> tuple[float, float]:
    """The lowest intensity that collapsed, and before it the highest below that which did not."""
    upper = min((im for im, demand in demands.items() if demand == math.inf), default=math.inf)
    return max(
        (im for im, demand in demands.items() if im < upper and math.isfinite(demand)), default=0.0
    ), upper


def _next_intensity(demands: dict[float, float], plan: IdaPlan) -> float | None:
    if not demands:
        return min(plan.first_g, plan.largest_g)
    lower, upper = _bracket(demands)
    if upper == math.inf and max(demands) < plan.largest_g:
        return min(plan.growth * max(demands), plan.largest_g)
    if upper < math.inf and upper - lower > plan.tolerance * max(lower, plan.tolerance * plan.first_g):
        return _widest_gap(im for im in [0.0, *demands] if lower <= im <= upper)[1]
    if lower == 0:
        return None
    width, middle = _widest_gap(im for im in [0.0, *demands] if im <= lower)
    return middle if width > plan.gap * lower else None


def trace_ida(
    analyze: Callable[[float], Run], demand: Callable[[Run], float], plan: IdaPlan, slope_ratio: float = 0.0
) -> IdaCurve[Run]:
    """`analyze` runs one intensity, and `demand` gives that run's EDP, or infinity if it collapsed.

    An unconverged run is kept but tells nothing: the search goes on around it. A collapse found while filling
    replaces the one above it, so the capacity is the lowest that was met.
    """
    runs: dict[float, Run] = {}
    demands: dict[float, float] = {}
    failures = 0
    while failures < _MOST_FAILURES and (intensity := _next_intensity(demands, plan)) is not None:
        run = runs[intensity] = analyze(intensity)
        failures += run.outcome == Outcome.UNCONVERGED
        demands[intensity] = math.nan if run.outcome == Outcome.UNCONVERGED else demand(run)

    capacity, upper = _bracket(demands)
    if upper < math.inf and (failures < _MOST_FAILURES or upper <= (1 + plan.tolerance) * capacity):
        ending = Ending.LIMIT
    else:
        ending = Ending.SURVIVED if capacity >= plan.largest_g else Ending.UNCONVERGED
    intensities = np.array(sorted(runs))
    values = np.array([demands[im] for im in intensities])
    stable = (intensities <= capacity) & np.isfinite(values)
    softness = np.diff(values[stable], prepend=0.0) / np.diff(intensities[stable], prepend=0.0)
    if (flat := slope_ratio * softness > softness[:1]).any():
        capacity, ending = float(intensities[stable][flat.argmax() - 1]), Ending.FLATTENED
    return IdaCurve(intensities, values, [runs[im] for im in intensities], capacity, ending)


def run_ida(
    engine: Engine,
    model: PlaneFrame | Oscillator,
    record: Record,
    *,
    period: float,
    rule: CollapseRule,
    plan: IdaPlan,
    max_time_step: float = 0.01,
) -> IdaCurve[History]:
    """Drift against the 5%-damped spectral acceleration at `period`; a period of zero gives PGA."""
    unit_scale = scale_factor(record, period, 1.0)

    def analyze(intensity: float) -> History:
        return engine.history(
            model,
            record,
            scale=intensity * unit_scale,
            max_time_step=max_time_step,
            **limits_of(model, rule.limits),
        )

    def drift(history: History) -> float:
        if history.outcome == Outcome.DRIFT_LIMIT:
            return math.inf
        return history.roof_drift if rule.drift == "roof" else history.story_drift

    return trace_ida(analyze, drift, plan, rule.slope_ratio)


def stable_points(runs: pd.DataFrame) -> pd.DataFrame:
    """The converged analyses at or below their curve's capacity."""
    return runs[(runs.intensity_g <= runs.capacity_g) & np.isfinite(runs.demand)]


def capacities(runs: pd.DataFrame, by: str | list[str]) -> pd.DataFrame:
    """A row for each curve. `censored` marks a capacity that is only a lower bound."""
    curves = runs.groupby(by, sort=False)[["capacity_g", "ending"]].first().reset_index()
    return curves.assign(censored=curves.ending.isin([Ending.SURVIVED, Ending.UNCONVERGED]))


def demand_percentiles(
    runs: pd.DataFrame, by: str, levels: ArrayLike, percents: ArrayLike = (16, 50, 84)
) -> Array:
    """Demands ranked across the curves, by (percent, level). Infinite once that share has collapsed.

    A curve whose capacity is censored is left out above it.
    """
    levels, rows = np.asarray(levels, float), []
    for (_, curve), censored in zip(runs.groupby(by, sort=False), capacities(runs, by).censored, strict=True):
        points = stable_points(curve)
        beyond = math.nan if censored else math.inf
        rows.append(
            np.interp(levels, np.append(0, points.intensity_g), np.append(0, points.demand), right=beyond)
        )
    # Interpolating towards infinity would give NaN, so a huge number stands in for it.
    huge = 1e300
    table = pd.DataFrame(np.minimum(rows, huge)).quantile(np.divide(percents, 100)).to_numpy()
    return np.where(table > math.sqrt(huge), math.inf, table)
