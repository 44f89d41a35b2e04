"""No edit may leave a result stale, and no two runs may write one folder."""

import json
import pickle
from pathlib import Path

from filelock import FileLock

from helpers import ROOT, planned, snakemake
from sidesway_workflow.runtime.tracking import code_digest, job_sources

RECORDS = "results/smoke/records/far_field.parquet"


def test_each_fingerprint_covers_all_that_its_job_ran(verified):
    logs = list(verified.glob("results/smoke/logs/*/*.log"))
    assert len(logs) > 100 and sum(log.parent.name == "assess" for log in logs) > 10
    missed = {}
    for log in logs:
        seen = json.loads((verified / "witnessed" / f"{log.parent.name}_{log.name}").read_text())
        params = pickle.loads(bytes.fromhex(seen["params"]))
        covered = job_sources(ROOT / "workflow" / "scripts" / f"{params['script']}.py", params)
        assert code_digest(covered) == params["code"], log
        missed[log.stem] = set(map(Path, seen["used"])) - covered
    assert {job: files for job, files in missed.items() if files} == {}


def test_an_edit_to_the_hazard_reader_reruns_the_risk_and_no_frame(assessed, checkout):
    examples = [str(ROOT / "config" / "examples" / name) for name in ("steel_4_story.yaml", "pushover.yaml")]
    options = {
        "root": checkout,
        "config": [f"assess={{buildings: {examples}}}"],
    }  # the files that were assessed
    assert planned(assessed, "assess", **options) == {"assess/write_provenance"}
    with (checkout / "workflow/lib/sidesway/files/hazard/raw.py").open("a") as file:
        file.write("\nEDITED = True\n")
    jobs = planned(assessed, "assess", **options)
    assert {"assess/compare_shortcuts_steel_4_story", "assess/assess_own_pushover_pushover"} <= jobs
    assert "assess/analyze_own_frame_steel_4_story" not in jobs


def test_a_run_with_snakemakes_lock_sees_a_local_run(tmp_path):
    with FileLock(tmp_path / "results" / "smoke" / ".lock"):
        done = snakemake(tmp_path, RECORDS, "--workflow-profile", "none", "--cores", "1", check=False)
    assert done.returncode != 0 and "Another run is writing results/smoke" in done.stderr


def test_a_local_run_sees_snakemakes_lock_until_it_is_lifted(tmp_path):
    (locks := tmp_path / ".snakemake" / "locks").mkdir(parents=True)
    (locks / "0.output.lock").write_text("results/smoke/n2cloud/claims.csv\n")
    done = snakemake(tmp_path, RECORDS, check=False)
    assert done.returncode != 0 and "run once with --unlock" in done.stderr
    snakemake(tmp_path, "--unlock")
    snakemake(tmp_path, RECORDS)
