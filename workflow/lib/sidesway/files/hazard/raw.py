"""A hazard curve as a file has it, and the checks that make it annual rates against intensities in g."""

import math
from dataclasses import dataclass, field
from typing import SupportsIndex

import numpy as np

from sidesway.files.hazard.words import Said
from sidesway.files.text import TextFile
from sidesway.stats.risk import HazardCurve
from sidesway.units import Array

_LARGEST_G = 100.0
_LARGEST_RISE = 1.05  # of a rate over that of a lower intensity, which interpolation or rounding can explain
_FREQUENT_RATE, _STRONGEST_FREQUENT_G = 1 / 475, 8.0


@dataclass(frozen=True)
class RawCurve:
    """`lines` has the line of each point. `doubts` are clauses about the file, which grow as the curve is read."""

    file: TextFile
    lines: list[int] | None
    levels: list[float]
    values: list[float]
    said: Said
    site_name: str = ""
    location: tuple[float, float] | None = None
    doubts: list[str] = field(default_factory=list)

    def _line(self, point: SupportsIndex) -> int | None:
        return self.lines[point] if self.lines else None

    def _rates(self, years: float | None) -> Array:
        """Infinite where the probability is 1."""
        said, fault = self.said, self.file.fault
        values = np.array(self.values) / (100 if said.in_percent else 1)
        quantity = said.quantity or ("probability" if years else "annual_rate")
        if quantity == "probability" and years and said.years and not math.isclose(years, said.years):
            raise fault(f"states an investigation time of {said.years:g} years, not {years:g}")
        if quantity == "annual_rate" and said.years not in (None, 1):
            raise fault(f"gives rates in {said.years:g} years; head them as annual rates or as probabilities")
        wrong = ~np.isfinite(values) | (values < 0) | ((values > 1) & (quantity == "probability"))
        if wrong.any():
            raise fault(
                f"{values[wrong][0]:g} is no {quantity.replace('_', ' ')}", self._line(wrong.argmax())
            )
        if not said.quantity and not years and values.max() <= 1 and (values > 0.98).sum() > 1:
            self.doubts.append(
                "its values level off at 1, as probabilities do, but are taken as annual rates"
            )
        with np.errstate(divide="ignore"):
            if quantity != "probability":
                return values if quantity == "annual_rate" else 1 / values
            if not (years := said.years or years) or years < 0:
                raise fault("gives probabilities without their time; state investigation_time_years")
            return -np.log1p(-values) / years

    def curve(self, years: float | None) -> HazardCurve:
        """`years` is the investigation time that the user states."""
        if len(self.levels) != len(self.values) or not self.levels:
            raise self.file.fault(f"has {len(self.levels)} intensities for {len(self.values)} rates")
        order = np.argsort(self.levels, kind="stable")
        levels, rates = np.array(self.levels)[order] * (self.said.to_g or 1.0), self._rates(years)[order]
        least = np.minimum.accumulate(rates)
        for wrong, cause in (
            (~((levels >= 0) & (levels <= _LARGEST_G)), "is not a plausible intensity in g"),
            (np.append(False, levels[1:] == levels[:-1]), "g is listed twice"),
            (rates > _LARGEST_RISE * least, "g is exceeded more often than a lower intensity"),
        ):
            if wrong.any():
                raise self.file.fault(f"{levels[wrong][0]:g} {cause}", self._line(order[wrong.argmax()]))
        if (risen := rates > least).any():
            at = ", ".join(f"{level:g}" for level in levels[risen][:5])
            self.doubts.append(f"the rate rises a little at {at} g, and those points are left out")
        # A probability of 1 and a rate of 0 both say only that the true rate is out of the file's range.
        known = (levels > 0) & (rates > 0) & np.isfinite(rates) & ~risen
        if len(np.unique(rates[known])) < 2:
            raise self.file.fault("the curve has fewer than two different rates above 0", self._line(0))
        if (strong := levels[known & (rates >= _FREQUENT_RATE)].max(initial=0)) > _STRONGEST_FREQUENT_G:
            self.doubts.append(
                f"{strong:g} g is exceeded more often than once in 475 years. Are its intensities in %g or m/s2?"
            )
        return HazardCurve(levels[known], rates[known])
