"""What a cluster needs of the rules and the profiles."""

import ast

import yaml
from snakemake.api import SnakemakeApi
from snakemake.settings.types import ResourceSettings

from helpers import ROOT


def test_every_rule_that_runs_has_a_log_threads_memory_and_run_time(tmp_path):
    with SnakemakeApi() as api:
        workflow = api.workflow(ResourceSettings(cores=2), snakefile=ROOT / "Snakefile", workdir=tmp_path)
        rules = [rule for rule in workflow._workflow.rules if not rule.norun]
    assert len(rules) > 100
    assert [
        rule.name for rule in rules if not (rule.log and {"mem_mb", "runtime"} <= set(rule.resources.keys()))
    ] == []
    assert all(rule.conda_env and "_cores" in rule.resources.keys() for rule in rules)  # noqa: SIM118


def test_every_script_says_what_it_makes():
    scripts = list(ROOT.glob("workflow/scripts/*/*.py"))
    assert [path.name for path in scripts if not ast.get_docstring(ast.parse(path.read_text()))] == []


def test_both_profiles_rerun_the_same_jobs():
    default, slurm = (
        yaml.safe_load((ROOT / "profiles" / name / "config.yaml").read_text())
        for name in ("default", "slurm")
    )
    assert {key for key in default if slurm.get(key) != default[key]} == {"cores", "nolock"}
