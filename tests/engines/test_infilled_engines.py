from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import eigvalsh

from helpers import RIGID
from infilled_frames import STUDY, small_frame
from sidesway.engines import get_engine
from sidesway.engines.fast.hinged import infilled as fast_module
from sidesway.models import Members
from sidesway.motions import Record
from sidesway.motions.pairs import RecordPair
from sidesway_workflow.studies.n2cloud.limit_states import LimitStates

FAST, OPENSEES = map(get_engine, ("fast", "opensees"))
both_engines = pytest.mark.parametrize("solver", [FAST, OPENSEES], ids=["fast", "opensees"])


def strong_pair(records, scale):
    start = np.abs(records[0].acceleration).argmax() - 20
    return RecordPair(
        "strong", *(Record("", 0.01, scale * r.acceleration[start : start + 100]) for r in records[:2])
    )


@both_engines
def test_one_story_has_the_periods_of_its_columns_struts_and_gravity(solver):
    frame = replace(small_frame(1), columns=Members(2e7, RIGID), beams=Members(1e14, RIGID))
    stiffness = -np.diag(frame.inertia[0] * 9.80665 / 3)
    for column, (x, y) in enumerate(frame.plan):
        for axis, motion in enumerate(([1, 0, -y], [0, 1, x])):
            held = column in frame.bays[frame.bay_axes == axis]
            stiffness += (12 if held else 3) * 2e7 / 27 * np.outer(motion, motion)
    for wall, ((x, y), far) in enumerate(frame.plan[frame.bays[frame.walls]]):
        dx, dy = far - [x, y]
        stretch = np.array([dx, dy, x * dy - y * dx]) / np.sqrt(dx**2 + dy**2 + 9)
        stiffness += sum(strut.stiffness[0, wall] for strut in frame.struts) * np.outer(stretch, stretch)
    periods = 2 * np.pi / np.sqrt(eigvalsh(stiffness, np.diag(frame.inertia[0])))
    assert solver.modes(frame).periods == pytest.approx(periods, rel=1e-4)


def test_free_vibration_decays_at_the_mass_damping():
    frame = replace(small_frame(1), member_damping=0.0)
    periods, pulse = FAST.modes(frame).periods, np.zeros(1000)
    pulse[1] = 1.0
    motions = FAST.history(frame, RecordPair("", *[Record("", 0.002, pulse)] * 2), time_step=0.002).motions
    modal = ((motions - motions[0]) * FAST.modes(frame).shapes[0] * frame.inertia).sum(axis=(1, 2))
    crests = np.flatnonzero((modal[1:-1] > modal[:-2]) & (modal[1:-1] > modal[2:])) + 1
    rate = np.log(modal[crests[0]] / modal[crests[4]]) / (0.002 * (crests[4] - crests[0]))
    assert rate == pytest.approx(0.05 * 2 * np.pi / np.sqrt(periods[0] * periods[1]), rel=0.02)


def test_a_mechanism_carries_its_plastic_shear_less_p_delta():
    frame = small_frame(1)
    law = replace(frame.columns.hinges, yield_force=5e4, stiffness=2e7, cap_ratio=1.0)
    frame = replace(frame, columns=Members(2e7, law), beams=Members(1e14, RIGID))
    pushover = FAST.pushover(frame, 0, -1, drift_step=5e-4, drift_limit=0.022)
    expected = len(frame.plan) * 2 * 5e4 / 3 - frame.floor_weights[0] * 0.022
    assert pushover.base_shear[-1] == pytest.approx(expected, rel=0.01)


def test_pushovers_agree_to_collapse():
    frame = small_frame()
    limits = LimitStates(frame, STUDY.limit_states)
    ours, theirs = (
        e.pushover(frame, 1, -1, drift_step=3e-4, stop=limits.collapsed) for e in (FAST, OPENSEES)
    )
    assert ours.outcome == theirs.outcome == "drift_limit"
    assert ours.base_shear == pytest.approx(theirs.base_shear, abs=0.005 * theirs.base_shear.max())
    assert list(limits.collapsed(ours.deformations)[-2:]) == [False, True]


def test_histories_agree_after_hinges_yield_and_panels_break(far_field):
    frame, pair = small_frame(), strong_pair(far_field, 1.3)
    ours, theirs = (e.history(frame, pair, time_step=0.01) for e in (FAST, OPENSEES))
    ratios = LimitStates(frame, STUDY.limit_states).ratios(theirs.peaks)
    assert ours.outcome == theirs.outcome == "completed"
    assert min(ratios["sld"].max(), ratios["slv_infills"].max()) > 1
    for mine, reference in zip([ours.motions, *ours.peaks], [theirs.motions, *theirs.peaks], strict=True):
        assert mine == pytest.approx(reference, abs=0.01 * np.abs(reference).max())


def test_a_history_stops_at_the_first_step_that_meets_the_rule(far_field):
    frame, pair = small_frame(), strong_pair(far_field, 1.3)
    drifts = np.linalg.norm(FAST.history(frame, pair).motions[:, 0, :2], axis=1) / 3
    stopped = FAST.history(frame, pair, stop=lambda peaks: peaks.story_drifts[..., 0] > 0.005)
    first = np.argmax(drifts > 0.005)
    assert (stopped.outcome, len(stopped.motions)) == ("drift_limit", first + 1)
    assert stopped.peaks.story_drifts[0] == pytest.approx(drifts[first])


def test_a_failed_step_is_reported_as_unconverged(far_field, monkeypatch):
    shake = fast_module.shake_floors
    monkeypatch.setattr(fast_module, "shake_floors", lambda *arguments: min(shake(*arguments), 7))
    history = FAST.history(small_frame(), strong_pair(far_field, 0.1))
    assert (history.outcome, len(history.motions)) == ("unconverged", 8)
