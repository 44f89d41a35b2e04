"""The 18 intensity measures (IM) of Anvarsamarin et al. (2018), and how well each predicts drift.

A scenario is one IM with one of two kinds of peak story drift, the engineering demand parameter (EDP).
"""

import math

import numpy as np
import pandas as pd

from sidesway.motions.pairs import RecordPair
from sidesway.stats.regression import regress

# Multiples of the period over which Saavg1 to Saavg5 average the spectrum.
AVERAGING_RANGES = ((0.2, 2.0), (0.2, 1.5), (0.5, 2.0), (0.5, 1.5), (0.3, 1.7))
MEASURES = (
    "sa",
    "sa_srss",
    "sa_mean",
    *(f"saavg{number}_{period}" for number in range(1, 6) for period in ("t1", "t2", "mean")),
)
# Each EDP's column in the IDA table: the SRSS of both directions, and the larger of the two.
DEMANDS = {"srss": "demand", "max": "axis_drift"}


def intensity_measures(pair: RecordPair, first: float, second: float, count: int) -> dict[str, float]:
    """A pair's `MEASURES` by name, in g, from the geometric mean of its components' 5%-damped spectra.

    first, second: the model's first two periods, in s.
    count: the number of evenly spaced periods in an average (Eq. 4).
    """
    at_first, at_second = pair.spectrum_g([first, second])
    values = [at_first, math.hypot(at_first, at_second), math.sqrt(at_first * at_second)]
    for lowest, highest in AVERAGING_RANGES:
        periods = np.outer([first, second], np.linspace(lowest, highest, count))
        logs = np.log(pair.spectrum_g(periods)).mean(axis=1)
        values += [*np.exp(logs), np.exp(logs.mean())]
    return dict(zip(MEASURES, map(float, values), strict=True))


def scenario_dispersions(points: pd.DataFrame) -> pd.DataFrame:
    """The scatter of ln EDP about a line in ln IM, for each scenario.

    points: a row for each analysis below collapse, with its `DEMANDS`, its `scale` factor, and the unscaled `MEASURES`.
    The result has each line's `slope`, the standard deviation about it as `dispersion`, and its number of `analyses`.
    """
    rows = []
    for edp, column in DEMANDS.items():
        for measure in MEASURES:
            terms = pd.DataFrame({"intercept": 1.0, "slope": np.log(points.scale * points[measure])})
            line = regress(terms, np.log(points[column]))
            rows.append((edp, measure, line.mean["slope"], line.residual_deviation, len(points)))
    return pd.DataFrame(rows, columns=["edp", "im", "slope", "dispersion", "analyses"])
