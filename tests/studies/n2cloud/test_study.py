import re

import numpy as np
import pandas as pd
import pytest

from helpers import ROOT
from sidesway.files.text import InputError
from sidesway.motions import Record
from sidesway_workflow.config import load_config
from sidesway_workflow.runtime.records import read_pair_sets, write_records
from sidesway_workflow.studies.n2cloud.fits import (
    Suitability,
    cloud_of,
    describe_cloud,
    distance_outside_band,
)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"records": {"sets": ["mine"]}}, "n2cloud.records.sets[0]: 'mine' is not a record set"),
        ({"records": {"count": 3}}, "n2cloud.records.count: input should be greater"),
        ({"building": {"strip_bays": [5, 6, 3]}}, "n2cloud.building: strip_bays needs"),
        ({"building": {"story_heights_m": [3, 3]}}, "story_thickness needs an entry for each"),
        ({"building": {"masonry": {"drifts": [0.002, 0.003, 0.005, 0.02]}}}, "flatter than the last"),
        ({"hazard": {"intensities_g": [0.1, 1]}}, "n2cloud.hazard: a hazard curve needs"),
        ({"hazard": {"intensities_g": [0.1, 1], "annual_rates": [0.01, 0.01]}}, "must fall"),
    ],
)
def test_bad_config_names_its_key(change, message):
    with pytest.raises(InputError, match=re.escape(message)):
        load_config(ROOT / "config", {"n2cloud": change})


def test_pairs_of_several_sets_keep_distinct_names(tmp_path):
    paths = [tmp_path / f"{name}.parquet" for name in "ab"]
    for path in paths:
        write_records(path, [Record(f"{path.stem}{i}", 0.01, [0, 1]) for i in range(4)], list("ppqq"))
    assert [(pair.name, pair.y.name) for pair in read_pair_sets(paths, 2)] == [("a/p", "a1"), ("b/p", "b1")]


def test_an_unconverged_run_is_neither_a_collapse_nor_a_ratio():
    runs = pd.DataFrame(
        {
            "intensity_g": [0.2, 0.5, 1.0],
            "slv": [0.3, 0.4, 3.0],
            "collapsed": [False, False, True],
            "outcome": ["completed", "unconverged", "drift_limit"],
        }
    )
    cloud, suitability = cloud_of(runs, "slv"), Suitability(least_dispersion=0.5, least_share_each_side=0.2)
    assert (list(cloud.intensities), list(cloud.collapsed)) == ([0.2, 1.0], [False, True])
    assert describe_cloud(cloud, suitability)["suits"]
    assert describe_cloud(cloud_of(runs[:1], "slv"), suitability)["faults"] == (
        "intensities too alike; too few beyond the limit state"
    )


def test_only_the_middle_of_a_fragility_must_lie_in_the_band():
    fragility = np.array([0.1, 0.3, 0.8, 0.9])
    assert distance_outside_band(fragility, np.full(4, 0.2), np.full(4, 0.85)) == 0
    assert distance_outside_band(fragility, np.full(4, 0.2), np.full(4, 0.7)) == pytest.approx(0.1)
