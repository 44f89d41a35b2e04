import pytest

from helpers import ROOT
from sidesway.files.text import InputError
from sidesway_workflow.config import load_config


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"seeds": {"count": 3}}, "seeds: count is 3, so durations_s needs as many entries"),
        ({"seeds": {"set": "lake_bed"}}, "seeds.set: 'lake_bed' is not a record set"),
        ({"sensitivity": {"durations_s": [5]}}, "sensitivity.durations_s must be at least 16 s"),
        ({"matching": {"checked_range_s": [0.2, 6]}}, "matching: checked_range_s must rise, and lie within"),
        ({"balance": {"tc_s": 0.1}}, "balance: ta_s, tb_s and tc_s must rise"),
        ({"scatter": {"truncation": 20}}, "scatter: truncation times yield_stress_cov"),
    ],
)
def test_a_bad_setting_is_named(change, message):
    with pytest.raises(InputError, match=message):
        load_config(ROOT / "config", {"energy_damage": change})
