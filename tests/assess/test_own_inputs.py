"""Users' records, hazard curves and buildings, through the workflow."""

import json
import shutil

import numpy as np
import pandas as pd
import pytest
import yaml

from checking import INPUTS, PUSHOVER, written
from helpers import ROOT, snakemake
from record_files import at2, motion
from sidesway.files.text import InputError
from sidesway_workflow.config import load_config

LEVELS = np.geomspace(0.02, 50, 30)


def power_law(path, rate_at_1g):
    path.write_text("sa,annual rate\n" + "".join(f"{sa},{rate_at_1g * sa**-2}\n" for sa in LEVELS))
    return str(path)


def test_n2cloud_reads_a_hazard_between_two_periods(tmp_path):
    # The geometric mean of the building's periods lies midway between these on a log axis.
    files = [
        {"file": power_law(tmp_path / f"{period}.csv", rate), "period_s": period}
        for period, rate in ((0.351, 4e-4), (0.440, 1e-4))
    ]
    change = {"n2cloud": {"hazard": {"source": {"files": files, "label": "mine"}}}}
    hazard = load_config(ROOT / "config", change).n2cloud.site_hazard
    assert (hazard.label, hazard.dispersion) == ("mine", 0)
    assert hazard.curve.rate(1.0) == pytest.approx(2e-4, rel=1e-3)


@pytest.mark.parametrize("study", ["n2cloud", "soil_structure"])
def test_a_hazard_that_misses_the_period_stops_the_run_before_it_starts(tmp_path, study):
    files = [{"file": power_law(tmp_path / "short.csv", 1e-4), "period_s": 0.1}]
    with pytest.raises(InputError, match=r"short\.csv: has hazard at 0\.1 s"):
        load_config(ROOT / "config", {study: {"hazard": {"source": {"files": files}}}})


def test_the_soil_study_takes_a_folder_of_pairs_and_a_hazard_file(tmp_path):
    (tmp_path / "mine").mkdir()
    for number in range(8):
        (tmp_path / "mine" / f"r{number}.AT2").write_text("\n".join(at2(motion(number))) + "\n")
    (tmp_path / "pairs.csv").write_text("file,pair\n" + "".join(f"r{n}.AT2,p{n // 2}\n" for n in range(8)))
    source = {"files": [power_law(tmp_path / "hazard.csv", 1e-3)], "label": "my site"}
    own = {
        "record_sets": {"mine": {"folder": "mine", "table": "pairs.csv"}},
        "soil_structure": {"record_set": "mine", "variants": [], "hazard": {"source": source}},
    }
    (tmp_path / "own.json").write_text(json.dumps(own))
    tables = "results/smoke/soil_structure/tables"
    snakemake(tmp_path, f"{tables}/table06_collapse_rates.csv", "--cores", "2", "--configfile", "own.json")
    rates = pd.read_csv(tmp_path / tables / "table06_collapse_rates.csv")
    assert set(pd.read_csv(tmp_path / tables / "collapse_by_pair.csv").pair) == {"p0", "p1", "p2", "p3"}
    assert set(rates.hazard) == {"my site"}
    assert rates.local_k.tolist() == pytest.approx([2, 2], rel=1e-3)


def test_assess_runs_each_example(assessed):
    results = assessed / "results" / "smoke" / "assess"
    comparison = pd.read_csv(
        results / "steel_4_story" / "tables" / "collapse_comparison.csv", index_col="method"
    )
    assert 0.3 < comparison.median_g["regression_model"] / comparison.median_g["full_ida"] < 3
    assert len(pd.read_csv(results / "pushover" / "tables" / "safety_checks.csv")) > 0
    assert len(pd.read_csv(results / "portfolio" / "tables" / "portfolio.csv")) == 10


def test_a_warning_reaches_the_table_and_the_terminal(assessed, tmp_path):
    directory = shutil.copytree(assessed, tmp_path / "run")
    frame = yaml.safe_load((ROOT / "config" / "examples" / "steel_4_story.yaml").read_text())
    pushover = PUSHOVER | {"table": INPUTS / "pushover" / "past_zero_strength.csv"}
    portfolio = {"kind": "portfolio", "table": INPUTS / "portfolio" / "r2d_height_in_feet.csv"}
    short = {"hazard": {"files": [INPUTS / "hazard" / "nine_return_periods.csv"]}}
    for name, content in {
        "steel_4_story": frame | short,
        "spent": pushover | short,
        "town": portfolio,
    }.items():
        written(directory, content).rename(directory / f"{name}.yaml")
    buildings = "assess={buildings: [steel_4_story.yaml, spent.yaml, town.yaml]}"
    printed = snakemake(directory, "assess", config=[buildings]).stdout
    for words in (
        "from extending the hazard curve",
        "states no period",
        "strength is zero",
        "2: not assessed",
    ):
        assert words in printed
    results = directory / "results" / "smoke" / "assess"
    ida = pd.read_csv(results / "steel_4_story" / "tables" / "collapse_comparison.csv").iloc[0]
    exact = (ida.median_g / 0.5) ** -2.5 / 2475 * np.exp((2.5 * ida.dispersion) ** 2 / 2)
    assert ida.annual_rate == pytest.approx(exact, rel=0.01)
    assert ida.extrapolated_share > 0.9 and "above its last point, 0.5 g" in ida.warning
    assert pd.read_csv(
        results / "town" / "tables" / "portfolio.csv"
    ).collapse_probability.isna().tolist() == [False, True]
