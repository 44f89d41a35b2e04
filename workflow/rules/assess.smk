own = settings.assess
ASSESSED = f"{RESULTS}/assess/{{building}}"


OWN_SHAKING = dict(engine=settings.engine, record_count=own.records.count)
PORTFOLIO = dict(
    seed=settings.seed,
    surrogate=own.surrogate,
    condensing=own.portfolio_condensing,
    **OWN_SHAKING,
)


rule analyze_own_frame:
    input:
        kernels=KERNELS,
        records=records_file(own.records),
    output:
        design=table_file("assess/{building}", "design"),
        modes=table_file("assess/{building}", "modes"),
        pushover=table_file("assess/{building}", "pushover"),
        ida=f"{ASSESSED}/data/ida.parquet",
        reference=f"{ASSESSED}/data/ida_estimate.parquet",
    log:
        log_file("assess", "analyze_own_frame_{building}"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=30, engine=settings.engine),
    params:
        **tracked(
            "assess/analyze_own_frame",
            frame=own_frame,
            plan=own.ida,
            collapse=own.collapse,
            max_time_step=own.max_time_step_s,
            **OWN_SHAKING,
        ),
    script:
        "../scripts/assess/analyze_own_frame.py"


rule apply_shortcuts:
    input:
        kernels=KERNELS,
        records=records_file(own.records),
        unscaled=set_files(*own.cloud_sets),
    output:
        estimates=f"{ASSESSED}/data/shortcut_estimates.parquet",
    log:
        log_file("assess", "apply_shortcuts_{building}"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=10, engine=settings.engine),
    params:
        **tracked(
            "assess/apply_shortcuts",
            frame=own_frame,
            plan=own.ida,
            surrogate=own.surrogate,
            balance=own.balance,
            seed=settings.seed,
            **OWN_SHAKING,
        ),
    script:
        "../scripts/assess/apply_shortcuts.py"


rule compare_shortcuts:
    input:
        modes=rules.analyze_own_frame.output.modes,
        reference=rules.analyze_own_frame.output.reference,
        estimates=rules.apply_shortcuts.output.estimates,
    output:
        comparison=table_file("assess/{building}", "collapse_comparison"),
    log:
        log_file("assess", "compare_shortcuts_{building}"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked("assess/compare_shortcuts", hazard=own_hazard, warnings=own_warnings),
    script:
        "../scripts/assess/compare_shortcuts.py"


rule plot_own_frame:
    input:
        modes=rules.analyze_own_frame.output.modes,
        pushover=rules.analyze_own_frame.output.pushover,
        ida=rules.analyze_own_frame.output.ida,
        comparison=rules.compare_shortcuts.output.comparison,
    output:
        figure_files("assess/{building}", "pushover_ida_fragility"),
    log:
        log_file("assess", "plot_own_frame_{building}"),
    localrule: True
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked("assess/plot_own_frame", plots=settings.plots, label=own_label, collapse=own.collapse),
    script:
        "../scripts/assess/plot_own_frame.py"


rule assess_own_pushover:
    input:
        kernels=KERNELS,
        records=records_file(own.records),
        unscaled=set_files(*own.cloud_sets),
    output:
        system=table_file("assess/{building}", "equivalent_system"),
        cloud=table_file("assess/{building}", "cloud"),
        checks=table_file("assess/{building}", "safety_checks"),
        damage=table_file("assess/{building}", "damage_index"),
        curve=f"{ASSESSED}/data/capacity_curve.parquet",
        fragilities=f"{ASSESSED}/data/fragilities.parquet",
    log:
        log_file("assess", "assess_own_pushover_{building}"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5, engine=settings.engine),
    params:
        **tracked(
            "assess/assess_own_pushover",
            file=own_file,
            samples=own.posterior_samples,
            balance=own.balance,
            eta=own.eta,
            seed=settings.seed,
            **OWN_SHAKING,
        ),
    script:
        "../scripts/assess/assess_own_pushover.py"


rule plot_own_pushover:
    input:
        system=rules.assess_own_pushover.output.system,
        cloud=rules.assess_own_pushover.output.cloud,
        checks=rules.assess_own_pushover.output.checks,
        damage=rules.assess_own_pushover.output.damage,
        curve=rules.assess_own_pushover.output.curve,
        fragilities=rules.assess_own_pushover.output.fragilities,
    output:
        figure_files("assess/{building}", "cloud_fragility_damage"),
    log:
        log_file("assess", "plot_own_pushover_{building}"),
    localrule: True
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked("assess/plot_own_pushover", plots=settings.plots, label=own_label),
    script:
        "../scripts/assess/plot_own_pushover.py"


rule assess_portfolio:
    input:
        kernels=KERNELS,
        records=records_file(own.records),
    output:
        results=table_file("assess/{building}", "portfolio"),
        outcomes=table_file("assess/{building}", "analysis_outcomes"),
        warnings=table_file("assess/{building}", "warnings"),
        points=f"{ASSESSED}/data/portfolio.parquet",
    log:
        log_file("assess", "assess_portfolio_{building}"),
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=30, engine=settings.engine),
    params:
        **tracked("assess/assess_portfolio", file=own_file, **PORTFOLIO),
    script:
        "../scripts/assess/assess_portfolio.py"


rule plot_portfolio:
    input:
        points=rules.assess_portfolio.output.points,
        warnings=rules.assess_portfolio.output.warnings,
    output:
        figure_files("assess/{building}", "portfolio"),
    log:
        log_file("assess", "plot_portfolio_{building}"),
    localrule: True
    conda:
        CONDA
    threads: 1
    resources:
        **needs(minutes=5),
    params:
        **tracked("assess/plot_portfolio", plots=settings.plots, label=own_label),
    script:
        "../scripts/assess/plot_portfolio.py"


rule time_portfolio:
    input:
        kernels=KERNELS,
        records=records_file(own.records),
    output:
        f"{RESULTS}/benchmark/data/parts/portfolio.csv",
    log:
        log_file("benchmark", "time_portfolio"),
    conda:
        CONDA
    threads: ALONE
    resources:
        **needs(minutes=10),
    params:
        **tracked(
            "assess/time_portfolio",
            size=own.benchmark_buildings,
            **PORTFOLIO | {"engine": "fast"},
        ),
    script:
        "../scripts/assess/time_portfolio.py"


BENCHMARK_PARTS.append(rules.time_portfolio.output[0])

LAST_RULES = {
    "steel_frame": rules.plot_own_frame,
    "pushover": rules.plot_own_pushover,
    "portfolio": rules.plot_portfolio,
}


use rule write_provenance as record_assess_provenance with:
    input:
        [expand(LAST_RULES[file.kind].output, building=name) for name, file in BUILDINGS.items()],
    output:
        f"{RESULTS}/assess/resolved_config.json",
    log:
        log_file("assess", "write_provenance"),
    params:
        **tracked("common/write_provenance", config=resolved_config("assess")),


rule assess:
    """Your own steel frames, pushover curves and portfolios."""
    input:
        rules.record_assess_provenance.output,
