"""The two horizontal components of a recording."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sidesway.motions.record import Record, arias_span
from sidesway.motions.spectra import spectral_acceleration
from sidesway.units import Array


@dataclass(frozen=True, eq=False)
class RecordPair:
    """The components along `x` and `y`. They may differ in step and in length; the shorter is followed by rest."""

    name: str
    x: Record
    y: Record

    @property
    def duration(self) -> float:
        return max(self.x.duration, self.y.duration)

    def sampled(self, time_step: float) -> Array:
        """Accelerations by (step, axis)."""
        return self._at(time_step * np.arange(math.ceil(self.duration / time_step - 1e-9) + 1))

    def spectrum_g(self, periods: ArrayLike) -> Array:
        """The geometric mean of the components' 5%-damped spectra."""
        return np.sqrt(spectral_acceleration(self.x, periods) * spectral_acceleration(self.y, periods))

    def window(self, start: float, end: float) -> "RecordPair":
        """The part in which both components' Arias intensity grows from the share `start` to the share `end`."""
        step = min(self.x.time_step, self.y.time_step)
        both = self.sampled(step)
        kept = arias_span(both, start, end)
        return RecordPair(
            self.name, Record(self.x.name, step, both[kept, 0]), Record(self.y.name, step, both[kept, 1])
        )

    def _at(self, times: Array) -> Array:
        return np.column_stack(
            [
                np.interp(
                    times, part.time_step * np.arange(len(part.acceleration)), part.acceleration, right=0
                )
                for part in (self.x, self.y)
            ]
        )
