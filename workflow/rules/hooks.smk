from sidesway_workflow.runtime.cache import forget
from sidesway_workflow.runtime.run_lock import lock_or_exit
from sidesway_workflow.report.summaries import assessment_summary, summary

HELD = []


onstart:
    asked = workflow.dag_settings
    folders = {Path(*Path(job.log[0]).parts[:2]) for job in workflow.dag.needrun_jobs() if job.log}
    HELD.extend(lock_or_exit(folder, workflow.execution_settings.lock) for folder in folders)
    if asked.forceall or asked.forcerun or asked.forcetargets:
        forget(
            Path(RESULTS), {job.rule.name for job in workflow.dag.jobs if workflow.dag.reason(job).forced}
        )


onsuccess:
    targets = workflow.dag_settings.targets
    if "snapshot" in targets:
        print("\nThe reference results are in results/reference/.")
    if "figures" in targets:
        print(f"\nThe figures are in {FIGURES}/, and all of them in {FIGURES}/report.html.")
    for path in flatten(REDRAWN):
        if Path(path).name in targets:
            print(f"\nThe figure is {path}.")
    if "assess" in targets:
        print("", assessment_summary(Path(RESULTS, "assess"), BUILDINGS), sep="\n")
    if any(job.rule.name == "write_report" for job in workflow.dag.jobs):
        print("", summary(Path(RESULTS)), sep="\n")
