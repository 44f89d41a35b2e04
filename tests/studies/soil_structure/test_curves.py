import math

import numpy as np
import pandas as pd
import pytest

from concrete_frames import pair_of
from sidesway.analysis.ida import CollapseRule, IdaPlan
from sidesway.motions import Record, spectral_acceleration
from sidesway.motions.pairs import RecordPair
from sidesway_workflow.studies.soil_structure.curves import Peaks, curve_table, with_last_flattening
from sidesway_workflow.studies.soil_structure.scenarios import (
    MEASURES,
    intensity_measures,
    scenario_dispersions,
)


def test_the_slope_and_the_drift_limit_are_kept_apart():
    calls = []

    def analyze(intensity):
        """Ten times softer beyond 1 g, so that 10% is reached at 1.9 g."""
        calls.append(intensity)
        drift = 0.01 * intensity + 0.09 * max(intensity - 1, 0)
        outcome = "drift_limit" if drift > 0.1 else "completed"
        return Peaks(outcome, drift, axis_drift=drift / 2, story=1, steps=1)

    plan = IdaPlan(first_g=0.1, growth=2, largest_g=10, tolerance=0.01, gap=0.03)
    runs = curve_table(analyze, plan, CollapseRule(drift="story", drift_limit=0.1, slope_ratio=0.2))
    assert [runs.ending[0], runs.limit_ending[0]] == ["flattened", "limit"]
    assert [runs.capacity_g[0], runs.limit_capacity_g[0]] == pytest.approx([1.0, 1.9], abs=0.05)
    assert len(calls) == len(runs)
    assert runs.axis_drift[0] == runs.demand[0] / 2


@pytest.mark.parametrize(("last_drift", "expected"), [(0.095, [0.8, "flattened"]), (0.06, [1.0, "limit"])])
def test_a_curve_that_stiffens_again_has_not_collapsed(last_drift, expected):
    points = {
        "intensity_g": [0.1, 0.2, 0.4, 0.8, 1.0, 1.1],
        "demand": [0.002, 0.004, 0.04, 0.05, last_drift, math.inf],
    }
    ends = {"capacity_g": 0.2, "ending": "flattened", "limit_capacity_g": 1.0, "limit_ending": "limit"}
    curve = with_last_flattening(pd.DataFrame(points | ends), 0.2)
    assert [curve.capacity_g[0], curve.ending[0]] == expected
    assert curve.first_flat_capacity_g[0] == 0.2


def test_the_measures_are_the_papers(far_field):
    x, y = far_field[:2]
    measures = intensity_measures(RecordPair("MUL", x, y), 1.0, 0.8, 16)

    def sa(period):
        return math.sqrt(spectral_acceleration(x, period) * spectral_acceleration(y, period))

    assert len(measures) == 18
    assert measures["sa_srss"] == pytest.approx(math.hypot(sa(1.0), sa(0.8)))
    assert measures["saavg3_t1"] == pytest.approx(
        math.prod(sa(tenths / 10) for tenths in range(5, 21)) ** (1 / 16)
    )
    assert measures["saavg5_mean"] ** 2 == pytest.approx(measures["saavg5_t1"] * measures["saavg5_t2"])


def test_the_measure_that_drives_the_drift_is_the_least_dispersed():
    rng = np.random.default_rng(0)
    points = pd.DataFrame(rng.lognormal(0, 0.4, (2000, 19)), columns=["scale", *MEASURES])
    driven = (points.scale * points.saavg2_t2) ** 1.2
    points = points.assign(
        demand=driven * rng.lognormal(0, 0.1, 2000), axis_drift=driven * rng.lognormal(0, 0.2, 2000)
    )
    table = scenario_dispersions(points).sort_values("dispersion")
    assert len(table) == 36
    assert table.iloc[0].tolist()[:4] == [
        "srss",
        "saavg2_t2",
        pytest.approx(1.2, abs=0.02),
        pytest.approx(0.1, abs=0.01),
    ]


def test_components_of_unlike_steps_and_lengths_are_sampled_together():
    pair = RecordPair("unlike", Record("x", 0.02, np.array([0, 2, 4])), Record("y", 0.01, np.array([1, 1])))
    assert pair.sampled(0.01).tolist() == [[0, 1], [1, 1], [2, 0], [3, 0], [4, 0]]


def test_a_window_cuts_both_components_at_the_same_times():
    pair = pair_of(
        np.r_[np.zeros(100), np.ones(50), np.zeros(350)], np.r_[np.zeros(250), np.ones(50), np.zeros(200)]
    )
    kept = pair.window(0.001, 0.999).sampled(0.01)
    assert len(kept) == 202
    assert kept.sum(axis=0) == pytest.approx([50, 50])
    with pytest.raises(ValueError, match="window"):
        pair.window(0.9, 0.1)
