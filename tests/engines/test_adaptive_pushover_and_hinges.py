"""Both engines against the closed forms of a portal, the energy balance, and each other."""

import numpy as np
import pytest

from sidesway.engines import Outcome, get_engine
from sidesway.models import IMK, Elastic, Elastoplastic, Members, Oscillator, PlaneFrame, Rayleigh
from sidesway.motions import Record

ENGINES = ["fast", "opensees"]
HEIGHT, RIGIDITY, SPRING, MOMENT, PLASTIC = 3.0, 2e7, 4e8, 2e5, 0.02
TIMES = np.arange(300) * 0.01
SINE = Record("sine", 0.01, 6 * np.sin(2 * np.pi * TIMES / 0.6) * (TIMES < 1.8))


def hinge(moment=MOMENT):
    return IMK(
        rule="bilinear",
        stiffness=SPRING,
        yield_force=moment,
        cap_ratio=1.2,
        plastic_deformation=PLASTIC,
        post_cap_deformation=0.2,
    )


def frame(stories, beams, columns, damping=0.02):
    return PlaneFrame(
        story_heights=np.full(stories, HEIGHT),
        bay_widths=np.array([6.0, 6.0]),
        floor_masses=np.full(stories, 4e4),
        floor_weights=np.zeros(stories),
        beams=beams,
        columns=columns,
        column_axial_rigidity=1e13,
        damping=Rayleigh(ratio=damping),
    )


def portal(columns):
    """Its beams are rigid, so the three columns are in double curvature."""
    return frame(1, Members(1e5 * RIGIDITY, Elastic(1e5 * SPRING)), Members(RIGIDITY, columns))


def uneven_frame(damping=0.02):
    """No two members are as strong, so that a wrong order of hinges shows."""
    beams = hinge(MOMENT * np.linspace(0.8, 0.5, 4).reshape(2, 2))
    columns = hinge(MOMENT * np.linspace(1.0, 1.5, 6).reshape(2, 3))
    return frame(2, Members(RIGIDITY, beams), Members(RIGIDITY, columns), damping)


@pytest.mark.parametrize("engine", ENGINES)
def test_a_portal_stops_where_its_hinges_cap(engine):
    pushover = get_engine(engine).adaptive_pushover(portal(hinge()), drift_step=1e-4)
    rotation = MOMENT / SPRING + PLASTIC
    drift = rotation + 1.2 * MOMENT * HEIGHT / (6 * RIGIDITY)
    assert pushover.outcome == Outcome.COMPLETED
    assert pushover.roof_displacement[-1] == pytest.approx(drift * HEIGHT, rel=0.01)
    assert pushover.base_shear[-1] == pytest.approx(6 * 1.2 * MOMENT / HEIGHT, rel=0.002)
    assert pushover.hinge_rotations[2:] == pytest.approx(rotation, rel=0.015)
    assert pushover.stiffness_ratios[-1] < 1e-6 < pushover.stiffness_ratios[:-1].min()


@pytest.mark.parametrize("engine", ENGINES)
def test_a_mechanism_without_hardening_ends_the_pushover_as_singular(engine):
    pushover = get_engine(engine).adaptive_pushover(portal(Elastoplastic(SPRING, MOMENT)), drift_step=1e-4)
    assert pushover.outcome == Outcome.COMPLETED
    assert pushover.base_shear[-1] == pytest.approx(6 * MOMENT / HEIGHT, rel=1e-3)


@pytest.mark.parametrize("name", ENGINES)
def test_an_elastic_frame_is_pushed_in_its_first_mode_to_the_limit(name):
    engine, members = get_engine(name), Members(RIGIDITY, Elastic(SPRING))
    model = frame(3, members, members)
    pushover = engine.adaptive_pushover(model, drift_step=1e-3, drift_limit=5e-3)
    modes, roof = engine.modes(model, 1), 5e-3 * model.height
    assert pushover.outcome == Outcome.DRIFT_LIMIT
    assert pushover.floor_displacements[-1] == pytest.approx(roof * modes.shapes[0], rel=1e-5)
    shear = roof * modes.equivalent_masses[0] * (2 * np.pi / modes.periods[0]) ** 2
    assert pushover.base_shear[-1] == pytest.approx(shear, rel=1e-5)


def test_the_pattern_adapts_to_a_soft_story():
    """Once the first story yields the floors move as one, so they take equal forces."""
    columns = Members(RIGIDITY, hinge(MOMENT * np.array([[1.0], [5.0]])))
    model = frame(2, Members(1e5 * RIGIDITY, Elastic(1e5 * SPRING)), columns)
    pushover = get_engine().adaptive_pushover(model, drift_step=1e-4)
    upper_stiffness = 6 / HEIGHT**2 / (1 / SPRING + HEIGHT / (6 * RIGIDITY))
    upper_shear = upper_stiffness * np.diff(pushover.floor_displacements)[:, 0]
    shares = np.diff(upper_shear) / np.diff(pushover.base_shear)
    assert shares[0] == pytest.approx((5**0.5 - 1) / 2, rel=1e-3)
    assert shares[-3] == pytest.approx(0.5, abs=0.01)


def test_the_hinges_dissipate_what_the_frame_absorbs():
    quiet = Record("sine", 0.01, np.append(SINE.acceleration, np.zeros(1000)))
    history = get_engine().history(uneven_frame(0.1), quiet, hinges=True, trace=True)
    left = history.energies.input[-1] - history.energies.damping[-1]
    assert history.hinges.dissipated_energy.sum() == pytest.approx(left, rel=0.02)


@pytest.mark.parametrize("limit", [np.inf, 0.01])
def test_the_engines_agree_on_every_hinge(limit):
    fast, opensees = (
        get_engine(name).history(uneven_frame(), SINE, hinges=True, roof_drift_limit=limit).hinges
        for name in ENGINES
    )
    assert fast.peak_rotation.shape == (10, 2)
    assert (fast.dissipated_energy > 100).sum() >= 4
    assert fast.peak_rotation == pytest.approx(opensees.peak_rotation, rel=0.01)
    assert fast.dissipated_energy == pytest.approx(opensees.dissipated_energy, rel=0.02, abs=20)


def test_an_oscillator_has_no_hinges():
    with pytest.raises(ValueError, match="no hinges"):
        get_engine().history(Oscillator(spring=Elastic(1.0)), SINE, hinges=True)
