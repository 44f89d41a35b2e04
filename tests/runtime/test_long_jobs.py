"""The cache of finished analyses, and the lines of progress."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from helpers import shear_frame
from sidesway.models.space_frame import Grid
from sidesway.motions import Record
from sidesway_workflow.runtime.cache import Cached, require_self_contained
from sidesway_workflow.runtime.progress import progress


def test_only_the_same_arguments_in_the_same_context_are_reused(tmp_path):
    record, frame = Record("r", 0.01, np.array([0, 1, 0])), shear_frame()
    cases = [
        (frame, record),
        (shear_frame(floor_masses=[np.nextafter(1e5, 0)]), record),
        (shear_frame(damping=replace(frame.damping, ratio=0.04)), record),
        (frame, replace(record, acceleration=np.array([0, 2, 0]))),
        (frame, replace(record, time_step=0.02)),
        ([1, 2], [3]),
        ([1], [2, 3]),
        (pd.DataFrame({"a": [1.0]}),),
        (pd.DataFrame({"a": [2.0]}),),
        (pd.DataFrame({"b": [2.0]}),),
    ]
    numbers = iter(range(100))
    first, again, other = (Cached(lambda *_: next(numbers), tmp_path, context) for context in "aab")
    assert [first(*case) for case in cases] == [again(*case) for case in cases] == list(range(len(cases)))
    assert again(shear_frame(), replace(record)) == 0
    assert other(*cases[0]) == len(cases)


def test_what_a_model_has_memoised_is_no_part_of_its_key(tmp_path):
    grid, keeper = Grid(bays_x=1, bays_y=1, bay=5.0, stories=1, story_height=3.0), Cached(id, tmp_path, None)
    keeper(grid)
    vars(grid)["memoised"] = 1
    keeper(grid)
    assert (keeper.computed, keeper.reused) == (1, 1)


@pytest.mark.parametrize("kept_bytes", [0, 20])
def test_a_file_that_was_cut_short_is_computed_again(tmp_path, kept_bytes):
    keeper = Cached(lambda count: list(range(count)), tmp_path, None)
    keeper(50)
    (path,) = tmp_path.iterdir()
    path.write_bytes(path.read_bytes()[:kept_bytes])
    assert keeper(50) == list(range(50)) and keeper.computed == 2


def test_an_argument_that_cannot_be_compared_is_refused(tmp_path):
    with pytest.raises(TypeError, match="object cannot be part of a cache key"):
        Cached(id, tmp_path, None)(object())


def test_a_function_that_reads_a_variable_of_its_script_is_not_cached():
    script = {"__name__": "__main__", "scale": 2, "LIMIT": 3, "np": np}
    exec(
        "def pure(x): return np.sqrt(x) * LIMIT\ndef helper(): return scale\ndef leaky(x): return x * helper()",
        script,
    )
    require_self_contained(script["pure"])
    with pytest.raises(TypeError, match="leaky is cached on its arguments alone, but also reads scale"):
        require_self_contained(script["leaky"])


@pytest.mark.parametrize(
    ("seconds", "expected"),
    [
        ([1] * 10, []),
        ([8] * 7, ["3 of 7 pairs, about 32 s left", "6 of 7 pairs, about 8 s left"]),
        ([0, 0, 0, 600, 600], ["4 of 5 pairs, about 10 min left"]),
        ([7200, 1], ["1 of 2 pairs, about 2.0 h left"]),
    ],
)
def test_progress_speaks_now_and_then_and_ignores_reused_items(seconds, expected):
    now, said = [0], []
    for item in progress(seconds, "pairs", say=said.append, clock=lambda: now[0]):
        now[0] += item
    assert said == expected
