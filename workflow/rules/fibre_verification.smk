FIBRE_PARITY = f"{RESULTS}/parity/data/parts/fibre"
FIBRE_CHECKS = soil.parity_jobs()


use rule job as compare_fibre_materials with:
    input:
        kernels=FIBRE_KERNELS,
        sizes=SOIL_SIZES.format(stories=soil.parity[0].archetype),
    output:
        rows=f"{FIBRE_PARITY}_materials.csv",
    params:
        **tracked(
            "verification/compare_fibre_materials",
            kernels="fibre",
            case=soil.case(soil.parity[0].archetype, "fixed"),
            material_histories=settings.verification.material_histories,
            seed=settings.seed,
        ),


use rule job as compare_fibre_frame with:
    input:
        kernels=FIBRE_KERNELS,
        records=SOIL_RECORDS,
        sizes=lambda wildcards: SOIL_SIZES.format(stories=FIBRE_CHECKS[wildcards.frame].specimen.archetype),
    output:
        rows=f"{FIBRE_PARITY}_rows_{{frame}}.csv",
        pushovers=f"{FIBRE_PARITY}_pushovers_{{frame}}.parquet",
        runs=f"{FIBRE_PARITY}_runs_{{frame}}.parquet",
    resources:
        **needs(minutes=90),
    params:
        **tracked(
            "verification/compare_fibre_frame",
            kernels="fibre",
            job=lambda wildcards: FIBRE_CHECKS[wildcards.frame],
            pushover_drift_step=soil.pushover_drift_step,
        ),


use rule job as judge_fibre_parity with:
    input:
        rows=[
            rules.compare_fibre_materials.output.rows,
            *expand(rules.compare_fibre_frame.output.rows, frame=FIBRE_CHECKS),
        ],
        pushovers=expand(rules.compare_fibre_frame.output.pushovers, frame=FIBRE_CHECKS),
        runs=expand(rules.compare_fibre_frame.output.runs, frame=FIBRE_CHECKS),
    output:
        rows=f"{FIBRE_PARITY}.csv",
        runs=f"{RESULTS}/parity/data/fibre_histories.parquet",
        pushovers=f"{RESULTS}/parity/data/fibre_pushovers.parquet",
        outcomes=table_file("parity", "fibre_analysis_outcomes"),
    params:
        **tracked("verification/judge_fibre_parity"),


use rule plot as plot_fibre_parity with:
    input:
        runs=rules.judge_fibre_parity.output.runs,
        pushovers=rules.judge_fibre_parity.output.pushovers,
    output:
        figure_files("parity", "fibre_frames"),
    params:
        **drawn("verification/plot_fibre_parity"),


use rule job as time_fibre_engines with:
    input:
        kernels=FIBRE_KERNELS,
        records=SOIL_RECORDS,
        sizes=SOIL_SIZES.format(stories=soil.benchmark.archetype),
    output:
        rows=f"{RESULTS}/benchmark/data/parts/fibre.csv",
        solvers=table_file("benchmark", "fibre_opensees_solvers"),
    threads: ALONE
    resources:
        **needs(minutes=30),
    params:
        **tracked(
            "verification/time_fibre_engines",
            kernels="fibre",
            case=soil.specimen(soil.benchmark, "fixed", soil.benchmark.window),
            benchmark=soil.benchmark,
        ),


PARITY_PARTS.append(rules.judge_fibre_parity.output.rows)
BENCHMARK_PARTS.append(rules.time_fibre_engines.output.rows)
