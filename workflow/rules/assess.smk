assessing = settings.assess
ASSESSED = f"{RESULTS}/assess/{{building}}"


OWN_SHAKING = dict(**HINGED, records=assessing.records)
OWN_FRAME = {key: own(key) for key in ("building", "design", "sections", "modelling")}
PORTFOLIO = dict(
    seed=settings.seed,
    surrogate=assessing.surrogate,
    portfolio_condensing=assessing.portfolio_condensing,
    **OWN_SHAKING,
)


use rule job as analyze_own_frame with:
    input:
        kernels=KERNELS,
        records=records_file(assessing.records),
    output:
        design=table_file("assess/{building}", "design"),
        modes=table_file("assess/{building}", "modes"),
        pushover=table_file("assess/{building}", "pushover"),
        ida=f"{ASSESSED}/data/ida.parquet",
        reference=f"{ASSESSED}/data/ida_estimate.parquet",
    resources:
        **needs(minutes=30, engine=settings.engine),
    params:
        **tracked(
            "assess/analyze_own_frame",
            **OWN_FRAME,
            ida=assessing.ida,
            collapse=assessing.collapse,
            max_time_step_s=assessing.max_time_step_s,
            **OWN_SHAKING,
        ),


use rule job as apply_shortcuts with:
    input:
        kernels=KERNELS,
        records=records_file(assessing.records),
        unscaled=set_files(*assessing.cloud_sets),
    output:
        estimates=f"{ASSESSED}/data/shortcut_estimates.parquet",
    resources:
        **needs(minutes=10, engine=settings.engine),
    params:
        **tracked(
            "assess/apply_shortcuts",
            **OWN_FRAME,
            ida=assessing.ida,
            surrogate=assessing.surrogate,
            balance=assessing.balance,
            seed=settings.seed,
            **OWN_SHAKING,
        ),


use rule job as compare_shortcuts with:
    input:
        modes=rules.analyze_own_frame.output.modes,
        reference=rules.analyze_own_frame.output.reference,
        estimates=rules.apply_shortcuts.output.estimates,
    output:
        comparison=table_file("assess/{building}", "collapse_comparison"),
    params:
        **tracked("assess/compare_shortcuts", file=own_file, contents=own_contents),


use rule plot as plot_own_frame with:
    input:
        modes=rules.analyze_own_frame.output.modes,
        pushover=rules.analyze_own_frame.output.pushover,
        ida=rules.analyze_own_frame.output.ida,
        comparison=rules.compare_shortcuts.output.comparison,
    output:
        figure_files("assess/{building}", "pushover_ida_fragility"),
    params:
        **tracked("assess/plot_own_frame", plots=settings.plots, label=own_label, collapse=assessing.collapse),


use rule job as assess_own_pushover with:
    input:
        kernels=KERNELS,
        records=records_file(assessing.records),
        unscaled=set_files(*assessing.cloud_sets),
    output:
        system=table_file("assess/{building}", "equivalent_system"),
        cloud=table_file("assess/{building}", "cloud"),
        checks=table_file("assess/{building}", "safety_checks"),
        damage=table_file("assess/{building}", "damage_index"),
        curve=f"{ASSESSED}/data/capacity_curve.parquet",
        fragilities=f"{ASSESSED}/data/fragilities.parquet",
    resources:
        **needs(minutes=5, engine=settings.engine),
    params:
        **tracked(
            "assess/assess_own_pushover",
            file=own_file,
            contents=own_contents,
            posterior_samples=assessing.posterior_samples,
            balance=assessing.balance,
            eta=assessing.eta,
            seed=settings.seed,
            **OWN_SHAKING,
        ),


use rule plot as plot_own_pushover with:
    input:
        system=rules.assess_own_pushover.output.system,
        cloud=rules.assess_own_pushover.output.cloud,
        checks=rules.assess_own_pushover.output.checks,
        damage=rules.assess_own_pushover.output.damage,
        curve=rules.assess_own_pushover.output.curve,
        fragilities=rules.assess_own_pushover.output.fragilities,
    output:
        figure_files("assess/{building}", "cloud_fragility_damage"),
    params:
        **tracked("assess/plot_own_pushover", plots=settings.plots, label=own_label),


use rule job as assess_portfolio with:
    input:
        kernels=KERNELS,
        records=records_file(assessing.records),
    output:
        results=table_file("assess/{building}", "portfolio"),
        outcomes=table_file("assess/{building}", "analysis_outcomes"),
        warnings=table_file("assess/{building}", "warnings"),
        points=f"{ASSESSED}/data/portfolio.parquet",
    resources:
        **needs(minutes=30, engine=settings.engine),
    params:
        **tracked("assess/assess_portfolio", file=own_file, contents=own_contents, **PORTFOLIO),


use rule plot as plot_portfolio with:
    input:
        points=rules.assess_portfolio.output.points,
        warnings=rules.assess_portfolio.output.warnings,
    output:
        figure_files("assess/{building}", "portfolio"),
    params:
        **tracked("assess/plot_portfolio", plots=settings.plots, label=own_label),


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
        f"{RESULTS}/logs/assess/write_provenance.log",
    params:
        **tracked("common/write_provenance", config=resolved_config("assess")),


rule assess:
    """Your own steel frames, pushover curves and portfolios."""
    input:
        rules.record_assess_provenance.output,
