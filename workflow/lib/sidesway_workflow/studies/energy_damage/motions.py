"""The motions of the energy damage study: its pool of seeds, and their matches to random targets."""

import numpy as np

from sidesway.motions import Record
from sidesway.motions.code_spectra import NtcDfSpectrum
from sidesway.motions.matching import match_spectrum, resample
from sidesway.motions.simulation import SoftSite, simulate_motion
from sidesway.stats.sampling import generator, monte_carlo
from sidesway.units import Array
from sidesway_workflow.studies.energy_damage.settings import Matching

_CORRELATION_LENGTH = 1.0  # in ln T; ordinates a factor of two apart have a correlation of 0.8


def _periods(matching: Matching) -> Array:
    return np.geomspace(*matching.period_range_s, matching.periods)


def simulated(seed: int, site: SoftSite, matching: Matching, duration_s: float, index: int) -> Record:
    """Motion number `index`, from 0, of this length. `seed` is the run's random seed.

    Each has a random stream of its own, so that adding a motion changes no other.
    """
    name = f"simulated_{duration_s:g}s_{index + 1}"
    return simulate_motion(generator(seed, "soft site", name), site, name, duration_s, matching.time_step_s)


def target_factors(seed: int, matching: Matching, count: int) -> Array:
    """Smooth lognormal multiples of the design spectrum for `count` motions, by (motion, period).

    Their mean is 1 at every period. `seed` is the run's random seed.
    """
    logs = np.log(_periods(matching))
    correlation = np.exp(-((logs[:, None] - logs) ** 2) / (2 * _CORRELATION_LENGTH**2))
    factors = np.exp(matching.target_sigma * monte_carlo(generator(seed, "targets"), count, correlation))
    return factors / factors.mean(axis=0)


def matched(
    record: Record, spectrum: NtcDfSpectrum, matching: Matching, factors: Array | None = None
) -> Record:
    """The record, matched to the design spectrum or to that times one row of `target_factors`.

    The target PGA takes the factor of the shortest period.
    """
    factors = np.ones(1) if factors is None else factors
    periods, record = _periods(matching), resample(record, matching.time_step_s)
    target, pga = factors * spectrum.ordinates(periods), factors[0] * spectrum.a0_g
    return match_spectrum(record, periods, target, pga, matching.iterations)


def strong_duration(record: Record) -> float:
    """The time in s from 5 to 95% of the Arias intensity."""
    return record.window(0.05, 0.95).duration
