import math

import numpy as np
import pytest
from scipy.stats import gmean, norm

from helpers import shear_frame
from sidesway.analysis.demands import demands
from sidesway.analysis.p695 import Archetype, Capacity, evaluate
from sidesway.engines import Modes
from sidesway.models import Elastoplastic, Members, Rayleigh
from sidesway.motions import Record, spectral_acceleration
from sidesway.motions.p695 import normalisation_factors
from sidesway.stats.lognormal import Lognormal
from sidesway.units import GRAVITY

ARCHETYPE = Archetype(
    design_category="Dmax", design_base_shear_n=1e5, design_requirements="good", test_data="B", modelling="b"
)


def test_the_code_period_is_asce_7s():
    feet = 16.46 / 0.3048
    assert ARCHETYPE.period(16.46, "steel") == pytest.approx(1.4 * 0.028 * feet**0.8, rel=2e-3)
    assert ARCHETYPE.period(16.46, "concrete") == pytest.approx(1.4 * 0.016 * feet**0.9, rel=2e-3)


def test_the_margins_are_those_of_p695s_tables(far_field):
    # One mass, with the computed period below the code's 1 s, and a ductility of 4 at that code period.
    at_yield = 3e5 / 1e5 / (2 * math.pi) ** 2
    capacity = Capacity(3e5, 4 * at_yield, True, Modes(np.array([0.8]), np.ones((1, 1)), np.array([1e5])))
    found = evaluate(ARCHETYPE, 1.0, capacity, [3.0, 4.0, 9.0], "far_field")
    factors = normalisation_factors("far_field")
    median = gmean([factors[one.name] * spectral_acceleration(one, 1.0) for one in far_field])
    assert found["sct_g"] == pytest.approx(4 * median, rel=0.03)
    assert (found["overstrength"], found["period_based_ductility"], found["smt_g"]) == pytest.approx(
        (3, 4, 0.9)
    )
    # Tables 7-1b, 7-2b and 7-3.
    assert (found["ssf"], found["beta_total"]) == pytest.approx((1.31, 0.525), abs=0.006)
    assert (found["acmr_20"], found["acmr_10"]) == pytest.approx((1.56, 1.96), abs=0.006)
    assert (
        found["acmr"] == pytest.approx(1.31 * found["sct_g"] / 0.9, rel=0.005) and found["verdict"] == "pass"
    )
    assert evaluate(ARCHETYPE, 1.0, capacity, [2.0, 2.5, 9.0], "far_field")["verdict"] == "fail"


def test_stripes_give_back_the_fragility_that_made_them():
    levels, totals = np.array([0.3, 0.6, 1.0, 2.5]), np.array([40, 44, 20, 30])
    fit = Lognormal.fit_stripes(levels, totals * norm.cdf(np.log(levels / 0.9) / 0.45), totals)
    assert (fit.median, fit.dispersion) == pytest.approx((0.9, 0.45), rel=1e-4)


@pytest.mark.parametrize("collapses", [[0, 0, 0], [9, 9, 9], [0, 0, 9], [0, 4, 9], [8, 4, 1]])
def test_stripes_that_fix_no_fragility_are_refused(collapses):
    with pytest.raises(ValueError, match="collapse"):
        Lognormal.fit_stripes([0.5, 1, 2], collapses, [9, 9, 9])


def test_a_lightly_damped_floor_feels_the_spectral_acceleration(engine, far_field):
    frame, record = shear_frame(damping=Rayleigh(ratio=0.01)), far_field[0]
    found, period = demands(engine, frame, record, 0.5), engine.modes(frame).periods[0]
    spring_force = 2e7 * 3.0 * found.peak_drifts[0]
    assert found.floor_accelerations_g == pytest.approx(
        [0.5 * record.pga_g, spring_force / 1e5 / GRAVITY], rel=0.005
    )
    assert found.floor_accelerations_g[1] == pytest.approx(
        0.5 * spectral_acceleration(record, period, 0.01), rel=0.05
    )
    assert found.residual_drifts[0] < 0.01 * found.peak_drifts[0]


def test_a_pulse_leaves_the_plastic_part_of_its_drift(fast):
    frame = shear_frame(columns=Members(2.25e7, Elastoplastic(1e13, 1.5e5)))
    found = demands(fast, frame, Record("pulse", 0.01, np.array([0, *[5.0] * 20, 0])), 1.0)
    at_yield = 4 * 1.5e5 / 3.0 / 2e7 / 3.0
    assert found.peak_drifts[0] > 5 * at_yield
    assert found.residual_drifts[0] == pytest.approx(found.peak_drifts[0] - at_yield, rel=0.01)
