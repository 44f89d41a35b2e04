"""A site's hazard curves, at any period between those that its files give."""

import math
from dataclasses import dataclass

import numpy as np

from sidesway.files.text import InputError, as_number
from sidesway.stats.dcfd import intensity_at_rate
from sidesway.stats.risk import HazardCurve

_SAME_PERIOD = 0.01
# A spectrum peaks and turns between periods that lie further apart: by this factor, or from PGA by this many seconds.
_WIDE_RATIO, _WIDE_FROM_PGA_S = 3.5, 0.2
_BAND = {"0.16", "0.5", "0.84"}


def _between(short: HazardCurve, long: HazardCurve, weight: float) -> HazardCurve:
    """Along uniform hazard spectra, over the rates that both curves cover."""
    rates = np.union1d(short.rates, long.rates)[::-1]
    rates = rates[
        (rates <= min(short.rates[0], long.rates[0])) & (rates >= max(short.rates[-1], long.rates[-1]))
    ]
    low, high = (np.interp(-np.log(rates), -np.log(c.rates), np.log(c.intensities)) for c in (short, long))
    return HazardCurve(np.exp(low + weight * (high - low)), rates)


@dataclass(frozen=True)
class SiteHazard:
    """Curves by statistic ("mean", or a quantile such as "0.84") and by period. A period of None fits any.

    `doubts` are sentences about the files, whatever the period.
    """

    name: str
    curves: dict[str, dict[float | None, HazardCurve]]
    doubts: tuple[str, ...] = ()

    @property
    def _central(self) -> str:
        """The statistic that serves as the mean: failing that the median, or a lone curve that is no quantile."""
        lone = [name for name in self.curves if len(self.curves) == 1 and as_number(name) is None]
        return next((name for name in ("mean", "0.5", *lone) if name in self.curves), "mean")

    def _around(self, period: float, statistic: str) -> list[float]:
        """The given period that matches, or the two that enclose this one. None if the curve states no period."""
        if statistic not in self.curves:
            raise InputError(f"{self.name}: has no {statistic} curve, only {', '.join(self.curves)}")
        if not (periods := sorted(given for given in self.curves[statistic] if given is not None)):
            return []
        if (
            abs((nearest := min(periods, key=lambda given: abs(given - period))) - period)
            <= _SAME_PERIOD * period
        ):
            return [nearest]
        if not periods[0] < period < periods[-1]:
            given = ", ".join(f"{given:g}" for given in periods)
            raise InputError(
                f"{self.name}: has hazard at {given} s, which does not reach the period {period:.3g} s"
            )
        return [max(p for p in periods if p < period), min(p for p in periods if p > period)]

    def curve(self, period: float, statistic: str = "mean") -> HazardCurve:
        """Between two periods the spectrum is straight on log axes, and from PGA straight in the period."""
        statistic = self._central if statistic == "mean" else statistic
        around, curves = self._around(period, statistic), self.curves[statistic]
        if len(around) < 2:
            return curves[next(iter(around), None)]
        short, long = around
        if (
            curves[short].rates[-1] >= curves[long].rates[0]
            or curves[long].rates[-1] >= curves[short].rates[0]
        ):
            raise InputError(f"{self.name}: the curves at {short:g} and {long:g} s have no rates in common")
        weight = math.log(period / short, long / short) if short else period / long
        return _between(curves[short], curves[long], weight)

    def warnings(self, period: float) -> list[str]:
        """All that is in doubt about the curve at this period."""
        said, around = list(self.doubts), self._around(period, self._central)
        if not around:
            said.append(f"{self.name} states no period, and is used as it is at {period:.3g} s")
        if len(around) == 2 and around[1] > (_WIDE_RATIO * around[0] or _WIDE_FROM_PGA_S):
            short = f"{around[0]:g} s" if around[0] else "PGA"
            said.append(
                f"the hazard at {period:.3g} s is interpolated across a wide gap, from {short} to {around[1]:g} s, "
                "and may miss the spectrum's peak"
            )
        return said

    def median_and_dispersion(
        self, period: float, intensity: float, stated: float | None
    ) -> tuple[HazardCurve, float]:
        """What DCFD needs: the median curve, and βUH at this intensity unless it is `stated`.

        βUH comes from the 16% and 84% curves. Without them it is 0, since the mean curve already holds that
        uncertainty. A stated βUH makes a lone curve count as the median.
        """
        has_band = self.curves.keys() >= _BAND
        if stated is None and not has_band:
            return self.curve(period), 0.0
        median = self.curve(period, "0.5" if "0.5" in self.curves else "mean")
        if stated is not None:
            return median, stated
        rate = float(median.rate(intensity))
        low, high = (intensity_at_rate(self.curve(period, share), rate) for share in ("0.16", "0.84"))
        return median, math.log(high / low) / 2
