"""A user's pushover curve, with its cloud, its fragilities and its energy damage index."""

from sidesway.plots.style import BLACK, BLUE, VERMILION, figure, literal
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.runtime.warned import warnings_of

inputs, outputs, params = begin()
system, curve, cloud = read_table(inputs.system).iloc[0], read_table(inputs.curve), read_table(inputs.cloud)
damage, checks = read_table(inputs.damage), read_table(inputs.checks).dropna(subset="median_g")
sa_label = f"$S_a$({system.period_s:.2f} s) (g)"

with figure(outputs, 2, 2, warnings=warnings_of(read_table(inputs.checks)), **dict(params.plots)) as (
    (capacity, points),
    (fragility, index),
):
    capacity.plot(curve.roof_m, curve.shear_kn, color=BLACK, label="Pushover")
    corners = (
        [0, system.yield_displacement_m, system.ultimate_displacement_m],
        [0, *[system.yield_force_kn] * 2],
    )
    capacity.plot(
        *([system.participation * value for value in axis] for axis in corners),
        "--",
        label="Elastoplastic equivalent",
    )
    capacity.set(xlabel="Roof displacement (m)", ylabel="Base shear (kN)", xlim=0, ylim=0)

    fell = cloud.roof_m > system.collapse_roof_displacement_m
    points.loglog(cloud.sa_g[~fell], cloud.roof_m[~fell], ".", color=BLUE, label="Unscaled records")
    points.loglog(cloud.sa_g[fell], cloud.roof_m[fell], "x", color=VERMILION, label="Collapse")
    points.set(xlabel=sa_label, ylabel="Peak roof displacement (m)")

    for (name, own), ratio in zip(
        read_table(inputs.fragilities).groupby("limit_state", sort=False), checks.safety_ratio, strict=True
    ):
        fragility.plot(own.sa_g, own["mean"], label=f"{literal(name)}: safety ratio {ratio:.2f}")
        fragility.fill_between(own.sa_g, own.lower, own.upper, alpha=0.2, linewidth=0)
    fragility.set(xlabel=sa_label, ylabel="Probability of exceedance", xlim=0, ylim=(0, 1))
    fragility.set_title(f"Robust fragility ±2σ; checks under {literal(str(checks.hazard.iloc[0]))}")

    index.plot(damage.sa_p50_g, damage.damage_index, color=BLACK, label="Median over records")
    index.fill_betweenx(
        damage.damage_index, damage.sa_p16_g, damage.sa_p84_g, color="0.85", label="16th to 84th percentile"
    )
    index.set(xlabel=sa_label, ylabel="Energy damage index", xlim=0, ylim=(0, 1))
    for axes in (capacity, points, fragility, index):
        axes.legend(loc="lower right")
    capacity.figure.suptitle(literal(params.label))
