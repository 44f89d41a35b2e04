import shutil

import pytest
import yaml

from checking import INPUTS, PUSHOVER, Refused, check, written
from helpers import ROOT
from sidesway_workflow.cli import main

EXAMPLES = ROOT / "config" / "examples"


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example_is_shown_and_drawn(path, tmp_path, capsys):
    assert main(["check", str(path), "--plot", str(tmp_path / "out.png")]) == 0
    assert capsys.readouterr().out.startswith(yaml.safe_load(path.read_text())["label"])
    assert (tmp_path / "out.png").stat().st_size > 10_000


def test_the_json_has_each_curve_as_read():
    found = check(INPUTS / "building" / "numbered_names.yaml")
    (curve,) = found["hazard"]
    assert (found["label"], curve["period_s"], curve["intensities_g"][3], curve["annual_rates"][3]) == (
        "101",
        None,
        0.4,
        6e-4,
    )
    assert max(found["pushover"]["base_shear_n"]) == 1.79e6
    assert "states no period" in found["warnings"][0]


def test_a_hazard_that_misses_the_period_is_only_a_warning(tmp_path):
    found = check(
        written(tmp_path, PUSHOVER | {"hazard": {"files": [INPUTS / "hazard" / "pga_heading.csv"]}})
    )
    assert "does not reach the period 0.56" in found["warnings"][0]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("label_cp1251.yaml", "line 1: a name is in an unknown encoding"),
        ("loads_in_kpa.yaml", r"building\.dead_load_pa is 4\.3, which is implausible\. Is it in kPa"),
        ("roof_first.yaml", "listed from the roof down"),
    ],
)
def test_a_slip_in_a_building_file_is_named(name, message):
    with pytest.raises(Refused, match=rf"{name}.*{message}"):
        check(INPUTS / "building" / name)


def test_sections_from_the_roof_down_are_doubted(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    content = yaml.safe_load((EXAMPLES / "steel_4_story.yaml").read_text())
    assert all("is extrapolated" in text for text in check(written(tmp_path, content))["warnings"])
    content["sections"] = {name: shapes[::-1] for name, shapes in content["sections"].items()}
    assert "listed from the roof down" in check(written(tmp_path, content))["warnings"][0]
