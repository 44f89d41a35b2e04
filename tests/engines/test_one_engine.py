import pytest

from concrete_frames import small_frame
from helpers import shear_frame
from sidesway.analysis.ida import CollapseRule, IdaPlan, run_ida
from sidesway.models import Elastic, Oscillator
from sidesway.motions.pairs import RecordPair


def test_a_model_and_a_motion_that_do_not_fit_are_named(fast, far_field):
    with pytest.raises(TypeError, match="a SpaceFrame is shaken by a RecordPair, not a Record"):
        fast.history(small_frame(), far_field[0])
    with pytest.raises(TypeError, match="a PlaneFrame is shaken by a Record, not a RecordPair"):
        fast.history(shear_frame(), RecordPair("both", *far_field[:2]))
    with pytest.raises(TypeError, match="a pushover needs a frame"):
        fast.pushover(Oscillator(spring=Elastic(1.0)))


def test_the_one_ida_brackets_a_space_frames_drift_limit(fast, far_field):
    frame, pair = small_frame(), RecordPair("both", *far_field[:2]).window(0.3, 0.6)
    rule, period = CollapseRule(drift="story", drift_limit=0.01, slope_ratio=0), fast.modes(frame).periods[0]
    plan = IdaPlan(first_g=0.1, growth=3, largest_g=20, tolerance=0.05, gap=1)
    curve = run_ida(fast, frame, pair, period=period, rule=rule, plan=plan)
    below, above = (
        fast.history(frame, pair, scale=share * curve.capacity / pair.spectrum_g(period)).story_drift
        for share in (1, 1.06)
    )
    assert below <= 0.01 < above
