"""A frame's own demand and collapse model, from its IDA (Kia et al. 2018, Eqs. 7 and 13-14)."""

import math

import numpy as np
import pandas as pd

from sidesway.analysis.ida import capacities, stable_points
from sidesway.stats.lognormal import Lognormal
from sidesway.stats.regression import regress


def _moments(curves: pd.DataFrame) -> tuple[float, float]:
    """The capacities' mean and standard deviation in g, from a censored fit if some are only lower bounds."""
    if not curves.censored.any():
        return float(curves.capacity_g.mean()), float(curves.capacity_g.std())
    known = curves[curves.capacity_g > 0]
    fit = Lognormal.fit(known.capacity_g, known.censored)
    mean = fit.median * math.exp(fit.dispersion**2 / 2)
    return mean, mean * math.sqrt(math.expm1(fit.dispersion**2))


def fit_demand(runs: pd.DataFrame, levels: int | None) -> dict[str, float]:
    """The fields of a `DemandModel`, and `rho`, the posterior correlation of a and b.

    runs: one frame's IDA, with a row for each analysis and a curve for each `record`.
    levels: the number of equal steps of Sa up to the mean capacity. Each curve is read at these steps as far as its
        own capacity, since the analyses crowd near collapse and would weight the fit. None fits them as they are.
    """
    mean, deviation = _moments(capacities(runs, "record"))
    points = []
    for _, curve in stable_points(runs).groupby("record"):
        sa = np.arange(mean / levels, curve.intensity_g.max(), mean / levels) if levels else curve.intensity_g
        points.append([sa, np.interp(sa, np.append(0, curve.intensity_g), np.append(0, curve.demand))])
    ln_sa, ln_drift = np.log(np.hstack(points))
    posterior = regress(pd.DataFrame({"a": 1.0, "b": ln_sa}), ln_drift)
    moments = {"collapse_mean_g": mean, "collapse_sd_g": deviation}
    return {**posterior.mean, "sigma": posterior.sigma, **moments, "rho": posterior.correlation.a.b}


def at_drift_limit(runs: pd.DataFrame) -> pd.DataFrame:
    """The same IDA table, with the capacity of each `frame` and `record` set by the drift limit alone."""
    keys = [runs.frame, runs.record]
    first_collapse = runs.intensity_g.where(np.isinf(runs.demand), np.inf).groupby(keys).transform("min")
    standing = runs.intensity_g.where((runs.intensity_g < first_collapse) & np.isfinite(runs.demand), 0.0)
    ending = runs.ending.where(
        runs.ending != "flattened", np.where(np.isfinite(first_collapse), "limit", "survived")
    )
    return runs.assign(capacity_g=standing.groupby(keys).transform("max"), ending=ending)
