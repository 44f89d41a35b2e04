# Each rule that draws a study's or a check's figures has a twin, which draws them from results/reference/.
FIGURES = "results/figures"
REDRAWN = []

for drawing in [one for one in workflow.rules if one.params.get("script") in DRAWN]:
    if not (REFERENCE / Path(drawing.output[0]).parts[2]).exists():
        continue  # a new study, which has no snapshot yet
    unnamed, named = moved(drawing.output, FIGURES)
    REDRAWN += [unnamed, list(named.values())]

    # An inherited rule cannot be named in a loop, so this one repeats `plot`.
    rule:
        name:
            drawing.name.replace("plot_", "redraw_")
        input:
            **moved(drawing.input, REFERENCE)[1],
        output:
            *unnamed,
            **named,
        log:
            f"{FIGURES}/logs/{drawing.name}.log",
        localrule: True
        conda:
            CONDA
        threads: 1
        resources:
            **needs(minutes=5),
        params:
            **redrawn(drawing.params.script),
        script:
            "../scripts/{params.script}.py"


# A figure's bare file name is a target too.
for path in flatten(REDRAWN):

    rule:
        name:
            Path(path).name
        input:
            path,


use rule write_report as write_reference_report with:
    input:
        REDRAWN,
        scorecard=REFERENCE / "scorecard.csv",
    output:
        f"{FIGURES}/report.html",
    log:
        f"{FIGURES}/logs/write_report.log",
    params:
        **tracked("common/write_report", sources=report_sources(), scale="paper"),


rule figures:
    """Redraw every paper-scale figure from results/reference/, with their report. Runs no analysis."""
    input:
        rules.write_reference_report.output,
