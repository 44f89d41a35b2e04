"""The motions of the energy damage study: its pool of seeds, and their matches to random targets."""

from typing import Any

import numpy as np

from sidesway.motions import Record
from sidesway.motions.matching import match_spectrum, resample
from sidesway.motions.simulation import simulate_motion
from sidesway.stats.sampling import generator, monte_carlo
from sidesway.units import Array

_CORRELATION_LENGTH = 1.0  # in ln T; ordinates a factor of two apart have a correlation of 0.8


def matched_periods(params: Any) -> Array:
    shortest, longest = params.matching.period_range_s
    return np.geomspace(shortest, longest, params.matching.periods)


def simulated(params: Any, duration: float, index: int) -> Record:
    name = f"simulated_{duration:g}s_{index + 1}"
    rng = generator(params.seed, "soft site", name)
    return simulate_motion(rng, params.soft_site, name, duration, params.matching.time_step_s)


def target_factors(params: Any, count: int) -> Array:
    """Smooth lognormal multiples of the design spectrum by (motion, period), whose mean is 1 at every period."""
    logs = np.log(matched_periods(params))
    correlation = np.exp(-((logs[:, None] - logs) ** 2) / (2 * _CORRELATION_LENGTH**2))
    normals = monte_carlo(generator(params.seed, "targets"), count, correlation)
    factors = np.exp(params.matching.target_sigma * normals)
    return factors / factors.mean(axis=0)


def matched(params: Any, seed: Record, factors: Array | None = None) -> Record:
    """To the design spectrum times `factors`. The PGA takes the factor of the shortest period."""
    factors = np.ones(1) if factors is None else factors
    periods, seed = matched_periods(params), resample(seed, params.matching.time_step_s)
    target, pga = factors * params.spectrum.ordinates(periods), factors[0] * params.spectrum.a0_g
    return match_spectrum(seed, periods, target, pga, params.matching.iterations)


def strong_duration(record: Record) -> float:
    return record.window(0.05, 0.95).duration
