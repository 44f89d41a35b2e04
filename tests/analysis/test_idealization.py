import numpy as np
import pytest
from scipy.integrate import quad

from sidesway.analysis.ida import CollapseRule, IdaPlan, run_ida
from sidesway.analysis.idealization import Backbone, idealize
from sidesway.analysis.surrogate import PARAMETERS, SurrogateModel, backbone_from, surrogate_oscillator
from sidesway.stats.sampling import generator
from sidesway.units import GRAVITY


@pytest.mark.parametrize("end", [0.9, 1.2])
def test_a_trilinear_curve_is_its_own_backbone(end):
    displacement = np.linspace(0, end, round(end * 100) + 1)
    force = np.interp(displacement, [0, 0.1, 0.5, 2.5], [0, 0.25, 0.3, 0]) * (1 - 1e-12 * displacement)
    assert list(vars(idealize(displacement, force)).values()) == pytest.approx([0.1, 0.25, 0.5, 0.3, 0.9])


@pytest.mark.parametrize("end", [2.5, 3.0])
def test_a_smooth_curve_meets_the_three_rules(end):
    displacement = np.linspace(0, end, 4001)
    found = idealize(displacement, np.sin(displacement))
    assert np.sin(0.6 * found.yield_m) == pytest.approx(0.6 * found.yield_strength, rel=1e-5)
    xs, ys = found.points
    assert np.trapezoid(ys[:3], xs[:3]) == pytest.approx(1, rel=1e-3)
    assert np.trapezoid(ys[2:], xs[2:]) == pytest.approx(quad(np.sin, xs[2], xs[3])[0], rel=1e-3)


def test_a_curve_that_never_falls_is_refused():
    with pytest.raises(ValueError, match="20%"):
        idealize(np.arange(4.0), np.array([0, 1, 1, 0.9]))


def test_the_first_example_of_the_paper():
    found = backbone_from(SurrogateModel.published().median(15.7))
    assert list(vars(found).values()) == pytest.approx([0.13, 0.23, 0.75, 0.27, 1.46], abs=0.01)


def test_parameters_and_backbone_are_inverses():
    backbone = Backbone(0.1, 0.25, 0.5, 0.3, 0.9)
    assert vars(backbone_from(backbone.parameters())) == pytest.approx(vars(backbone))


def test_the_oscillator_has_lost_a_fifth_at_the_ultimate(fast):
    backbone = Backbone(0.1, 0.25, 0.5, 0.3, 0.9)
    oscillator = surrogate_oscillator(backbone, height=10, gamma=50, damping_ratio=0.03)
    displacements, strengths = backbone.points
    assert fast.hysteresis(oscillator.spring, displacements) / GRAVITY == pytest.approx(strengths)


def test_samples_scatter_as_table_7_says():
    logs = np.log(SurrogateModel.published().sample(43.0, 20000, generator(0))[PARAMETERS])
    expected = [0.07, np.hypot(0.10, 0.07), np.hypot(0.25, 0.97 * 0.07), np.hypot(0.37, 0.95 * 0.07), 0]
    assert logs.std().tolist() == pytest.approx(expected, abs=0.006)


def test_a_surrogate_collapses_at_its_ultimate_displacement(engine, far_field):
    backbone, rule = (
        Backbone(0.1, 0.1, 0.3, 0.11, 0.5),
        CollapseRule(drift="roof", drift_limit=0.1, slope_ratio=0),
    )
    plan = IdaPlan(first_g=0.1, growth=2, largest_g=20, tolerance=0.01, gap=1)
    reached = {}
    for option in ("fails", "runs_on"):
        model = surrogate_oscillator(
            backbone, height=30, gamma=100, damping_ratio=0.03, beyond_ultimate=option
        )
        curve = run_ida(engine, model, far_field[0], period=model.period, rule=rule, plan=plan)
        reached[option] = 30 * curve.demands[curve.intensities == curve.capacity][0]
    assert 0.45 < reached["fails"] <= 0.5 < 0.7 < reached["runs_on"]
