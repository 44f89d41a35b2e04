"""The fast engine against OpenSees, within the limits of `snakemake parity`."""

from dataclasses import replace

import numpy as np
import pytest

from sidesway.analysis.surrogate import SurrogateModel, backbone_from, surrogate_oscillator
from sidesway.engines import Outcome
from sidesway.models import Elastoplastic, Joints
from sidesway.motions import scale_factor
from sidesway_workflow.verification.limits import LIMITS
from sidesway_workflow.verification.specimens import cyclic_history, random_materials

MATERIALS = list(random_materials(np.random.default_rng(0)))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("name", MATERIALS)
def test_materials(fast, opensees, name, seed):
    rng = np.random.default_rng(seed)
    path, material = cyclic_history(rng), random_materials(rng)[name]
    expected = opensees.hysteresis(material, path)
    assert (
        np.abs(fast.hysteresis(material, path) - expected).max()
        < LIMITS["force_error"] * np.abs(expected).max()
    )


@pytest.mark.parametrize("name", MATERIALS)
def test_a_law_does_not_depend_on_the_step(fast, name):
    rng = np.random.default_rng(7)
    path, material = cyclic_history(rng), random_materials(rng)[name]
    turns = np.flatnonzero(np.diff(np.sign(np.diff(path)))) + 1
    assert fast.hysteresis(material, path[turns]) == pytest.approx(
        fast.hysteresis(material, path)[turns], abs=1e-6
    )


@pytest.mark.parametrize("index", [0, 21, 34])
def test_a_deteriorating_oscillator(fast, opensees, far_field, index):
    backbone = backbone_from(SurrogateModel.published().median(22.0))
    oscillator = surrogate_oscillator(backbone, height=backbone.yield_m, gamma=50, damping_ratio=0.03)
    scale = scale_factor(far_field[index], oscillator.period, 0.7)
    ours, theirs = (engine.history(oscillator, far_field[index], scale=scale) for engine in (fast, opensees))
    assert theirs.roof_drift > 2
    assert ours.roof_drift == pytest.approx(theirs.roof_drift, rel=LIMITS["peak_displacement_error_p95"])


VARIANTS = {
    "full": lambda frame: frame,
    "rigid joints": lambda frame: replace(frame, joints=replace(frame.joints, panels=None)),
    "bare centre lines": lambda frame: replace(frame, joints=Joints(), gravity_frame=None, beam_loads=0.0),
    "unequal bays, weak base": lambda frame: replace(
        frame, bay_widths=[5.0, 8.0, 7.0], base_hinges=Elastoplastic(1e10, np.array([3e5, 6e5, 6e5, 3e5]))
    ),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_frame(fast, opensees, archetype, far_field, variant):
    frame = VARIANTS[variant](archetype("3-1-2-1", beam_plastic_rotation=0.8, column_yield_moment=1.1))
    assert fast.modes(frame).periods == pytest.approx(
        opensees.modes(frame).periods, rel=LIMITS["period_error"]
    )

    ours, theirs = fast.pushover(frame), opensees.pushover(frame)
    assert ours.outcome == theirs.outcome == Outcome.COMPLETED
    assert ours.base_shear == pytest.approx(
        theirs.base_shear, abs=LIMITS["base_shear_error"] * theirs.base_shear.max()
    )

    record = far_field[0].window(0.01, 0.9)
    ours, theirs = (engine.history(frame, record, scale=1.5) for engine in (fast, opensees))
    assert ours.outcome == theirs.outcome == Outcome.COMPLETED
    assert theirs.story_drift > 0.03
    assert ours.story_drifts == pytest.approx(theirs.story_drifts, rel=LIMITS["story_drift_error_median"])
