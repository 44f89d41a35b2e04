"""A rule's script run on its own, as under a debugger. It gets the job that Snakemake would have given it."""

import argparse
import sys
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from snakemake.api import SnakemakeApi
from snakemake.dag import DAG
from snakemake.jobs import Job
from snakemake.settings.types import ConfigSettings, DAGSettings, ResourceSettings

from sidesway.files.yaml_file import read_yaml
from sidesway_workflow.runtime.project import ROOT
from sidesway_workflow.settings.validation import merged


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=sys.modules["__main__"].__doc__)
    parser.add_argument(
        "output", type=Path, help="one of the files that the job makes, under results/<scale>/"
    )
    parser.add_argument("--configfile", type=Path, help="settings of your own, as for Snakemake")
    return parser.parse_args()


def job_from_command_line() -> Any:
    """With `input`, `output`, `params`, `log` and `rule`. Its inputs must exist, and its outputs are overwritten."""
    arguments, script = _arguments(), Path(sys.argv[0]).stem
    target, own = arguments.output.as_posix(), read_yaml(arguments.configfile) if arguments.configfile else {}
    scale = next(iter(arguments.output.parts[1:]), "")
    settings = ConfigSettings(config=merged(own, {} if scale == "figures" else {"scale": scale}))
    with SnakemakeApi() as api:
        workflow = api.workflow(ResourceSettings(cores=1), settings, snakefile=ROOT / "Snakefile")._workflow
        workflow.dag_settings = DAGSettings()
        rules = [rule for rule in workflow.rules if Path(rule.params.get("script", "")).name == script]
        if (rule := next((rule for rule in rules if rule.is_producer(target)), None)) is None:
            made = "\n  ".join(str(path) for rule in rules for path in rule.output)
            sys.exit(f"{script}.py does not make {target}. It makes\n  {made}")
        job = Job(rule, DAG(workflow, rules=[rule]), rule.get_wildcards(target))
        found = SimpleNamespace(
            input=job.input._plainstrings(),
            output=job.output._plainstrings(),
            log=job.log._plainstrings(),
            params=job.params,
            rule=rule.name,
        )
    if missing := [path for path in found.input if not Path(path).exists()]:
        sys.exit(f"Make its inputs first: snakemake {' '.join(missing)} --config scale={scale}")
    for path in found.output:
        Path(path).parent.mkdir(parents=True, exist_ok=True)
    return found
