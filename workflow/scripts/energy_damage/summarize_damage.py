"""The sampled frames' median damage curves and their η, η by kind of record, and how every analysis ended."""

from dataclasses import asdict

import numpy as np
import pandas as pd

from sidesway.analysis.damage import energy_functions, energy_index, fit_eta, index_at
from sidesway.analysis.ida import Ending, stable_points
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import count_outcomes, read_table, write_table

STEPS = 500
NEAR_YIELD = 0.25  # of the yield displacement, either way


def values_at(sample: pd.Series, axis: str, grid: np.ndarray) -> pd.DataFrame:
    """One frame's curves on a grid of `roof_m` or `pga_g`.

    A collapsed frame has an index of at least 1. An IDA that found no collapse says nothing beyond its end.
    """
    curve, own = curves[curves["sample"] == sample["sample"]], points[points["sample"] == sample["sample"]]
    roof, demands, last = grid, own.demand, sample.ultimate_displacement_m
    if axis == "pga_g":
        roof = np.interp(grid, curve.pga_g, curve.roof_m)
        demands, last = own.intensity_g, sample.collapse_pga_g
    park_ang = index_at(demands, own.park_ang, grid)
    if sample.ending == Ending.LIMIT:
        park_ang = np.where(grid > last, np.maximum(park_ang, 1), park_ang)
    else:
        park_ang = np.where(grid <= demands.max(), park_ang, np.nan)
    strain, hysteretic = energy_functions(curve.roof_m.to_numpy(), curve.shear_kn.to_numpy(), roof)
    static = {
        name: np.interp(roof, curve.roof_m, curve[name], right=np.nan) for name in ("shear_kn", "energy_kn_m")
    }
    return pd.DataFrame(
        {"at": grid, "park_ang": park_ang, "strain": strain, "hysteretic": hysteretic} | static
    )


def median_curves(axis: str, end: float) -> pd.DataFrame:
    grid = np.linspace(0, end, STEPS + 1)
    values = pd.concat(values_at(sample, axis, grid) for _, sample in samples.iterrows())
    return values.groupby("at").median().dropna(subset="park_ang")


def gap_near_yield(own: pd.DataFrame) -> float:
    """The share of the squared gap between the indices that arises about the jump of Eq. 8."""
    squares = (own.energy_index - own.park_ang) ** 2
    jump = own.index[np.argmax(own.strain > 0)]
    return squares[np.abs(own.index / jump - 1) < NEAR_YIELD].sum() / squares.sum()


def trend(own: pd.DataFrame) -> pd.Series:
    """Percentiles of η over one kind of record, and its least-squares rise when the duration doubles."""
    fitted = own.dropna(subset="eta")
    doublings = np.log2(fitted.strong_duration_s)
    return pd.Series(
        {
            "records": len(own),
            "without_eta": len(own) - len(fitted),
            "median_strong_duration_s": own.strong_duration_s.median(),
            "median_eta": own.eta.median(),
            "eta_p16": own.eta.quantile(0.16),
            "eta_p84": own.eta.quantile(0.84),
            "eta_per_doubling": doublings.cov(fitted.eta) / doublings.var(),
            "median_beam_eta": own.beam_eta.median(),
            "beam_eta_p16": own.beam_eta.quantile(0.16),
            "beam_eta_p84": own.beam_eta.quantile(0.84),
            "median_last_park_ang": own.last_park_ang.median(),
        }
    )


inputs, outputs, _ = begin()
samples, curves, runs = map(read_table, (inputs.samples, inputs.curves, inputs.runs))
points = stable_points(runs)
medians = {
    "roof_m": median_curves("roof_m", samples.ultimate_displacement_m.median()),
    "pga_g": median_curves("pga_g", samples.collapse_pga_g.median()),
}
fits = {
    axis: fit_eta(*own[["strain", "hysteretic", "park_ang"]].to_numpy().T) for axis, own in medians.items()
}
table = pd.concat(medians, names=["axis"])
eta = fits["roof_m"].eta
table["energy_index"] = energy_index(eta, table.strain, table.hysteretic)

write_table(outputs.samples, samples)
write_table(outputs.runs, runs)
write_table(outputs.curves, curves.assign(energy_index=energy_index(eta, curves.strain, curves.hysteretic)))
write_table(outputs.medians, table)
write_table(
    outputs.fit,
    pd.DataFrame({"axis": axis} | asdict(fit) for axis, fit in fits.items()).assign(
        gap_share_near_yield=[gap_near_yield(table.loc["roof_m"]), np.nan]
    ),
)
write_table(outputs.groups, read_table(inputs.etas).groupby(["group", "beta"], sort=False).apply(trend))
outcomes = {
    "central pushovers": read_table(inputs.strengths).pushover_outcome,
    "sampled pushovers": samples.pushover_outcome,
    "example IDA": read_table(inputs.example_runs).outcome,
    "sampled IDA": runs.outcome,
    "IDA by record": read_table(inputs.record_runs).outcome,
}
write_table(outputs.outcomes, count_outcomes(outcomes))
