"""Elastic response spectra, exact for motion that is linear between its samples (Nigam and Jennings 1969)."""

import cmath
import math

import numpy as np
from numpy.typing import ArrayLike

from sidesway._jit import kernel
from sidesway.motions.record import Record
from sidesway.units import GRAVITY, Array

# Peaks fall between samples at short periods. Looking this often in a cycle misses at most 0.05% of one.
_LOOKS_PER_CYCLE = 100
# An oscillator far stiffer than the sampling can excite follows the ground, whose peaks are at the samples.
_MOST_LOOKS_PER_STEP = 200


@kernel
def _peak_displacement(acceleration: Array, time_step: float, period: float, damping: float) -> float:
    """Steps the complex modal coordinate q' = s q - a(t), whose imaginary part is ωd times the displacement."""
    omega = 2 * math.pi / period
    root = omega * complex(-damping, math.sqrt(1 - damping**2))
    looks = min(math.ceil(_LOOKS_PER_CYCLE * time_step / period), _MOST_LOOKS_PER_STEP)
    step = time_step / looks
    decay = cmath.exp(root * step)
    held = (decay - 1) / root
    ramped = (held / step - 1) / root
    state, peak = 0j, 0.0
    for sample in range(len(acceleration) - 1):
        change = (acceleration[sample + 1] - acceleration[sample]) / looks
        for look in range(looks):
            state = decay * state - held * (acceleration[sample] + look * change) - ramped * change
            peak = max(peak, abs(state.imag))
    # The first swing of the free vibration after the record can be the largest at long periods.
    decay = cmath.exp(root * 2 * math.pi / (root.imag * _LOOKS_PER_CYCLE))
    for _ in range(_LOOKS_PER_CYCLE // 2):
        state *= decay
        peak = max(peak, abs(state.imag))
    return peak / root.imag


def spectral_acceleration(record: Record, periods: ArrayLike, damping: float = 0.05) -> Array:
    """Pseudo-acceleration in g, in the shape of `periods`.

    periods: in s. Zero gives the PGA.
    damping: the ratio to critical.
    """
    periods = np.asarray(periods, dtype=float)
    if not ((periods >= 0) & np.isfinite(periods)).all():
        raise ValueError("periods must be finite and not negative")
    if not 0 <= damping < 1:
        raise ValueError(f"damping is a ratio from 0 to below 1, not {damping}")

    def ordinate(period: float) -> float:
        if period == 0:
            return record.pga_g
        peak = _peak_displacement(record.acceleration, record.time_step, period, float(damping))
        return peak * (2 * math.pi / period) ** 2 / GRAVITY

    return np.reshape([ordinate(period) for period in periods.ravel().tolist()], periods.shape)


def scale_factor(record: Record, period: float, target_g: float) -> float:
    """The factor that brings the record's 5%-damped spectral acceleration at `period`, in s, to `target_g`."""
    present = float(spectral_acceleration(record, period))
    if present == 0:
        raise ValueError(f"record {record.name} is all zeros, so it cannot be scaled")
    return target_g / present
