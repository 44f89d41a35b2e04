from sidesway_workflow.soil_cases import split_pairs
from sidesway_workflow.studies.soil_structure import SUPPORTS

soil = settings.soil_structure
SOIL = f"{RESULTS}/soil_structure"
SOIL_RECORDS = set_files(*BUILT_IN_SETS)
SOIL_STUDY_RECORDS = set_files(soil.record_set) if soil.record_set else SOIL_RECORDS
SOIL_SIZES = f"{SOIL}/data/parts/sizes_{{stories}}.csv"
SOIL_MODELS = {
    (stories, support): soil.case(stories, support) for stories in soil.buildings for support in SUPPORTS
}

# Each job's labels, case and pairs. The study's own models are the variant `base`.
SOIL_JOBS = {
    f"{stories}_{support}_{variant}_{batch}": ((stories, support, variant), case, share)
    for (stories, support, variant), case, pairs in [
        *(((*model, "base"), case, soil.choose_pairs()) for model, case in SOIL_MODELS.items()),
        *(
            (
                (v.stories, v.support, v.name),
                soil.case(v.stories, v.support, v.changes),
                soil.choose_pairs(v.pairs),
            )
            for v in soil.active_variants
        ),
    ]
    for batch, share in split_pairs(pairs).items()
}


rule size_concrete_building:
    input:
        kernels=FIBRE_KERNELS,
    output:
        SOIL_SIZES,
    log:
        log_file("soil_structure", "size_concrete_building_{stories}"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=10, engine=settings.engine),
    params:
        **tracked(
            "soil_structure/size_concrete_building",
            engine=settings.engine,
            target=lambda w: (soil.building(int(w.stories)), soil.archetypes[int(w.stories)].period_s),
            tolerance=soil.period_tolerance,
            modelling=soil.modelling,
        ),
    script:
        "../scripts/soil_structure/size_concrete_building.py"


rule run_soil_ida:
    input:
        kernels=FIBRE_KERNELS,
        records=SOIL_STUDY_RECORDS,
        sizes=lambda wildcards: SOIL_SIZES.format(stories=SOIL_JOBS[wildcards.job][0][0]),
    output:
        runs=f"{SOIL}/data/parts/ida_{{job}}.parquet",
    log:
        log_file("soil_structure", "run_soil_ida_{job}"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=30, engine=settings.engine),
    params:
        **tracked(
            "soil_structure/run_soil_ida",
            engine=settings.engine,
            job=lambda wildcards: SOIL_JOBS[wildcards.job],
        ),
    script:
        "../scripts/soil_structure/run_soil_ida.py"


rule tabulate_concrete_designs:
    input:
        sizes=expand(SOIL_SIZES, stories=soil.buildings),
    output:
        members=table_file("soil_structure", "designs"),
        checks=table_file("soil_structure", "design_checks"),
        tried=table_file("soil_structure", "sizes_tried"),
    log:
        log_file("soil_structure", "tabulate_concrete_designs"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked(
            "soil_structure/tabulate_concrete_designs",
            buildings=[soil.building(stories) for stories in soil.buildings],
        ),
    script:
        "../scripts/soil_structure/tabulate_concrete_designs.py"


rule characterize_soil_models:
    input:
        kernels=FIBRE_KERNELS,
        sizes=expand(SOIL_SIZES, stories=soil.buildings),
    output:
        modes=table_file("soil_structure", "modes"),
        cones=table_file("soil_structure", "table01_cones"),
        periods=table_file("soil_structure", "table03_periods"),
        pushovers=f"{SOIL}/data/pushovers.parquet",
    log:
        log_file("soil_structure", "characterize_soil_models"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=10, engine=settings.engine),
    params:
        **tracked(
            "soil_structure/characterize_soil_models",
            engine=settings.engine,
            cases=[SOIL_MODELS[stories, "ssi"] for stories in soil.buildings],
            velocities=soil.table3_velocities_m_s,
            drift_step=soil.pushover_drift_step,
        ),
    script:
        "../scripts/soil_structure/characterize_soil_models.py"


rule measure_pairs:
    input:
        kernels=SPECTRUM_KERNEL,
        records=SOIL_STUDY_RECORDS,
        modes=rules.characterize_soil_models.output.modes,
    output:
        pairs=table_file("soil_structure", "table04_pairs"),
        measures=f"{SOIL}/data/intensity_measures.parquet",
        spectrum=f"{SOIL}/data/example_spectrum.parquet",
    log:
        log_file("soil_structure", "measure_pairs"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked(
            "soil_structure/measure_pairs",
            pairs=soil.choose_pairs(),
            window=soil.window,
            period_count=soil.averaging_periods,
        ),
    script:
        "../scripts/soil_structure/measure_pairs.py"


rule summarize_soil_ida:
    input:
        runs=expand(rules.run_soil_ida.output.runs, job=SOIL_JOBS),
        measures=rules.measure_pairs.output.measures,
        pushovers=rules.characterize_soil_models.output.pushovers,
    output:
        ida=f"{SOIL}/data/ida.parquet",
        scenarios=table_file("soil_structure", "fig06_scenarios"),
        outcomes=table_file("soil_structure", "analysis_outcomes"),
    log:
        log_file("soil_structure", "summarize_soil_ida"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked("soil_structure/summarize_soil_ida", slope_ratio=soil.collapse.slope_ratio),
    script:
        "../scripts/soil_structure/summarize_soil_ida.py"


rule fit_soil_fragilities:
    input:
        ida=rules.summarize_soil_ida.output.ida,
        measures=rules.measure_pairs.output.measures,
    output:
        curves=table_file("soil_structure", "collapse_by_pair"),
        capacities=f"{SOIL}/data/capacities.parquet",
        fragilities=table_file("soil_structure", "fragilities_by_criterion"),
        table5=table_file("soil_structure", "table05_fragilities"),
        falls=table_file("soil_structure", "table05_soil_effect"),
    log:
        log_file("soil_structure", "fit_soil_fragilities"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked("soil_structure/fit_soil_fragilities", confidence=soil.confidence),
    script:
        "../scripts/soil_structure/fit_soil_fragilities.py"


rule compare_soil_variants:
    input:
        ida=rules.summarize_soil_ida.output.ida,
    output:
        table_file("soil_structure", "variants"),
    log:
        log_file("soil_structure", "compare_soil_variants"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked("soil_structure/compare_soil_variants"),
    script:
        "../scripts/soil_structure/compare_soil_variants.py"


rule integrate_collapse_rates:
    input:
        fragilities=rules.fit_soil_fragilities.output.fragilities,
    output:
        rates=table_file("soil_structure", "table06_collapse_rates"),
    log:
        log_file("soil_structure", "integrate_collapse_rates"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked(
            "soil_structure/integrate_collapse_rates",
            hazards=soil.hazards,
            hazard_warnings=soil.hazard_warnings,
            local_rates=soil.hazard.local_rates,
        ),
    script:
        "../scripts/soil_structure/integrate_collapse_rates.py"


rule score_soil_structure:
    input:
        periods=rules.characterize_soil_models.output.periods,
        scenarios=rules.summarize_soil_ida.output.scenarios,
        table5=rules.fit_soil_fragilities.output.table5,
        falls=rules.fit_soil_fragilities.output.falls,
        rates=rules.integrate_collapse_rates.output.rates,
    output:
        claims=f"{SOIL}/claims.csv",
    log:
        log_file("soil_structure", "score_soil_structure"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked("soil_structure/score_soil_structure"),
    script:
        "../scripts/soil_structure/score_soil_structure.py"


rule plot_soil_pushovers:
    input:
        pushovers=rules.characterize_soil_models.output.pushovers,
        checks=rules.tabulate_concrete_designs.output.checks,
    output:
        figure_files("soil_structure", "pushovers"),
    log:
        log_file("soil_structure", "plot_soil_pushovers"),
    localrule: True
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **drawn("soil_structure/plot_soil_pushovers"),
    script:
        "../scripts/soil_structure/plot_soil_pushovers.py"


rule plot_soil_ida:
    input:
        ida=rules.summarize_soil_ida.output.ida,
    output:
        figure_files("soil_structure", "ida_curves"),
    log:
        log_file("soil_structure", "plot_soil_ida"),
    localrule: True
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **drawn(
            "soil_structure/plot_soil_ida",
            drift_limit="soil_structure.collapse.drift_limit",
            record_set="soil_structure.record_set",
        ),
    script:
        "../scripts/soil_structure/plot_soil_ida.py"


rule plot_average_spectrum:
    input:
        modes=rules.characterize_soil_models.output.modes,
        measures=rules.measure_pairs.output.measures,
        spectrum=rules.measure_pairs.output.spectrum,
    output:
        figure_files("soil_structure", "fig05_average_spectrum"),
    log:
        log_file("soil_structure", "plot_average_spectrum"),
    localrule: True
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **drawn("soil_structure/plot_average_spectrum"),
    script:
        "../scripts/soil_structure/plot_average_spectrum.py"


rule plot_scenarios:
    input:
        scenarios=rules.summarize_soil_ida.output.scenarios,
    output:
        figure_files("soil_structure", "fig06_scenarios"),
    log:
        log_file("soil_structure", "plot_scenarios"),
    localrule: True
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **drawn(
            "soil_structure/plot_scenarios",
            record_set="soil_structure.record_set",
        ),
    script:
        "../scripts/soil_structure/plot_scenarios.py"


rule plot_soil_fragilities:
    input:
        table5=rules.fit_soil_fragilities.output.table5,
        capacities=rules.fit_soil_fragilities.output.capacities,
    output:
        figure_files("soil_structure", "fig07_fragilities"),
    log:
        log_file("soil_structure", "plot_soil_fragilities"),
    localrule: True
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **drawn(
            "soil_structure/plot_soil_fragilities",
            confidence="soil_structure.confidence",
            record_set="soil_structure.record_set",
        ),
    script:
        "../scripts/soil_structure/plot_soil_fragilities.py"


rule plot_hazard_fits:
    input:
        rates=rules.integrate_collapse_rates.output.rates,
    output:
        figure_files("soil_structure", "fig08_hazard_fits"),
    log:
        log_file("soil_structure", "plot_hazard_fits"),
    localrule: True
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **drawn(
            "soil_structure/plot_hazard_fits",
            hazards="soil_structure.hazards",
            local_rates="soil_structure.hazard.local_rates",
        ),
    script:
        "../scripts/soil_structure/plot_hazard_fits.py"


rule soil_structure:
    """Anvarsamarin et al. (2018): soil-structure interaction in 3D concrete frames."""
    input:
        finished("soil_structure"),


include: "fibre_verification.smk"
