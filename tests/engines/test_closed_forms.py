"""Both engines against textbook results."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import find_peaks

from helpers import shear_frame
from sidesway.engines import Outcome
from sidesway.models import IMK, Deterioration, Elastic, Elastoplastic, Members, Oscillator, Rayleigh
from sidesway.motions import Record, spectral_acceleration
from sidesway.units import GRAVITY

YIELDING_COLUMNS = Members(2.25e7, Elastoplastic(1e12, 3e5))


def test_a_shear_building_has_its_exact_modes(engine):
    stories, odd = 5, np.array([1, 3, 5])
    modes = engine.modes(shear_frame(stories))
    angles = odd * np.pi / (2 * stories + 1)
    assert modes.periods == pytest.approx(np.pi / (np.sqrt(2e7 / 1e5) * np.sin(angles / 2)), rel=1e-3)
    first = np.sin(angles[0] * np.arange(1, stories + 1))
    assert modes.shapes[0] == pytest.approx(first / first[-1], rel=1e-3)
    assert engine.modes(shear_frame(stories), stories).mass_ratios.sum() == pytest.approx(1)


def test_gravity_takes_p_over_h_from_the_stiffness(engine):
    period = engine.modes(shear_frame(floor_weights=[1.5e7])).periods[0]
    assert period == pytest.approx(2 * np.pi * np.sqrt(1e5 / (2e7 - 1.5e7 / 3)), rel=1e-3)


def test_a_frame_beyond_its_buckling_load_is_refused(fast):
    with pytest.raises(ValueError, match="unstable"):
        fast.modes(shear_frame(floor_weights=[7e7]))


def test_a_sway_mechanism_falls_along_the_p_delta_line(engine):
    curve = engine.pushover(shear_frame(columns=YIELDING_COLUMNS, floor_weights=[3e6]), drift_step=1e-3)
    assert curve.outcome == Outcome.COMPLETED
    assert curve.base_shear[-1] < 0.8 * curve.base_shear.max() <= curve.base_shear[-2]
    assert curve.base_shear[10:] == pytest.approx(
        (4 * 3e5 - 3e6 * curve.roof_displacement[10:]) / 3, rel=1e-4
    )


def test_a_flat_plateau_can_be_pushed_to_the_limit(fast):
    curve = fast.pushover(shear_frame(columns=YIELDING_COLUMNS), drift_limit=0.05)
    assert curve.outcome == Outcome.DRIFT_LIMIT
    assert curve.base_shear[-1] == pytest.approx(4e5, rel=1e-4)


def decay_ratio(sway):
    peaks = sway[find_peaks(sway)[0]]
    return np.log(peaks[2] / peaks[6]) / (2 * np.pi * 4)


@pytest.mark.parametrize("modes", [(1, 1), (1, 3)])
def test_free_vibration_decays_at_the_rayleigh_ratio(engine, modes):
    kick = Record("kick", 0.005, np.concatenate([np.sin(np.linspace(0, np.pi, 100)), np.zeros(1600)]))
    run = engine.history(shear_frame(3, damping=Rayleigh(ratio=0.04, modes=modes)), kick, trace=True)
    assert decay_ratio(run.floor_displacements[:, -1]) == pytest.approx(0.04, rel=0.02)


def test_a_steel_frame_has_nearly_its_nominal_damping(fast, archetype):
    """A little less: its panel zones flex undamped."""
    kick = Record("kick", 0.01, np.concatenate([0.1 * np.sin(np.linspace(0, np.pi, 80)), np.zeros(1500)]))
    run = fast.history(archetype("6-1-2-1"), kick, trace=True)
    assert decay_ratio(run.floor_displacements[:, -1]) == pytest.approx(0.03, rel=0.05)


def test_an_elastic_oscillator_gives_the_spectrum(engine, far_field):
    record = far_field[2]
    run = engine.history(Oscillator(spring=Elastic(4 * np.pi**2)), record, max_time_step=0.002)
    assert run.roof_drift * 4 * np.pi**2 / GRAVITY == pytest.approx(
        spectral_acceleration(record, 1.0), rel=2e-3
    )


def test_a_held_load_on_an_elastoplastic_oscillator(engine):
    """Energy gives the ductility 1 / (2 (1 - P/Fy))."""
    oscillator = Oscillator(spring=Elastoplastic(100.0, 1.0), damping_ratio=0.0, height=0.01)
    run = engine.history(oscillator, Record("held", 0.0005, np.full(4000, 0.875)))
    assert run.roof_drift == pytest.approx(4.0, rel=2e-3)


def test_a_history_stops_at_the_first_step_past_its_limit(engine, far_field):
    frame, record = shear_frame(2), replace(far_field[2], acceleration=far_field[2].acceleration[:800])
    whole = engine.history(frame, record, trace=True)
    stopped = engine.history(frame, record, roof_drift_limit=whole.roof_drift / 2)
    assert (whole.outcome, stopped.outcome) == (Outcome.COMPLETED, Outcome.DRIFT_LIMIT)
    assert stopped.steps == np.argmax(np.abs(whole.floor_displacements[:, -1]) > whole.roof_drift * 3)


def peak_oriented(**capacities):
    return IMK(
        rule="peak_oriented",
        stiffness=1.0,
        yield_force=1.0,
        cap_ratio=1.3,
        plastic_deformation=4.0,
        post_cap_deformation=10.0,
        residual_ratio=0.3,
        ultimate_deformation=20.0,
        deterioration=Deterioration(**capacities),
    )


def test_the_imk_backbone(engine):
    path = np.linspace(0, 21, 2101)
    forces = engine.hysteresis(peak_oriented(), path)
    assert np.interp([1, 5, 10, 15, 20.5], path, forces) == pytest.approx([1, 1.3, 0.65, 0.3, 0], abs=1e-6)


def test_strength_falls_by_the_energy_rule(fast):
    spent = 0.5 + 3 * (1 + 1.225) / 2 - 1.225**2 / 2
    kept = 1 - spent / (50 - spent)
    force = fast.hysteresis(peak_oriented(strength=50.0), np.array([4.0, -3.0]))[-1]
    assert -force == pytest.approx(kept + kept * 0.075 * (3 - kept))


def test_the_energy_balance_closes_up_to_collapse(fast, archetype, far_field):
    """Under these two records both column hinges at one joint yield in the same step."""
    frame = archetype("6-1-2-1")
    period = fast.modes(frame).periods[0]
    for record in (far_field[12], far_field[28]):
        scale = 1.8 / period / spectral_acceleration(record, period)
        run = fast.history(frame, record, scale=scale, roof_drift_limit=0.1, trace=True)
        left = run.energies.input - run.energies.kinetic - run.energies.damping - run.energies.absorbed
        assert run.story_drift > 0.05
        assert np.abs(left).max() < 0.01 * run.energies.input.max()
