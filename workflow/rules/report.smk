use rule job as write_provenance with:
    input:
        lambda wildcards: results_of(wildcards.part),
    output:
        provenance_file("{part}"),
    params:
        **tracked("common/write_provenance", config=lambda wildcards: resolved_config(wildcards.part)),


# This rule and the next are local, because a job on a cluster does not know the targets of its run.
use rule job as write_scorecard with:
    input:
        lambda wildcards: [f"{RESULTS}/{part}/claims.csv" for part in requested_parts() if part in STUDIES],
    output:
        report(SCORECARD, caption="../report/scorecard.rst", category="Scorecard"),
    localrule: True
    params:
        **tracked("common/write_scorecard", claims=contents(OWN_CLAIMS, named=False)),


use rule job as write_report with:
    input:
        lambda wildcards: [path for part in requested_parts() for path in results_of(part)],
        lambda wildcards: [provenance_file(part) for part in requested_parts()],
        scorecard=SCORECARD,
    output:
        REPORT,
    localrule: True
    params:
        **tracked("common/write_report", sources=report_sources(), scale=settings.scale),


use rule job as snapshot with:
    """Copy what has finished at paper scale into results/reference/. Runs no analysis."""
    log:
        "results/paper/logs/common/snapshot.log",
    localrule: True
    params:
        **tracked("common/snapshot", run="results/paper", reference="results/reference"),
