"""The paper's worked example (Section 3): the central frame's pushover, IDA, energy balance and η.

It is shaken by the first matched motion. Further tables give its performance under the design spectrum alone,
and under other readings of the energy balance and of the yield moment.
"""

from dataclasses import asdict
from itertools import product

import numpy as np
import pandas as pd

from sidesway.analysis.damage import energy_functions, energy_index
from sidesway.analysis.energy_balance import CapacityExceeded, EnergyBalance, Spectrum
from sidesway.analysis.ida import stable_points
from sidesway.engines import get_engine
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.tables import write_table
from sidesway_workflow.studies.energy_damage.cases import DamageCase, case_settings, unit_spectrum

ELASTIC = 0.999  # of the first stiffness; below it a hinge has formed
OVERSTRENGTH = 1.17  # My over Z fy, Eq. 16


def performance(balance: EnergyBalance, spectrum: Spectrum, pga: float) -> dict[str, object]:
    """The performance point at this PGA in g, or blanks and the reason that there is none."""
    try:
        return {"status": "performance point found"} | asdict(balance.performance_point(spectrum, pga))
    except CapacityExceeded as error:
        blank = dict.fromkeys(["roof_displacement_m", "spectral_displacement_m", "ductility"], np.nan)
        return {"status": str(error), **blank}


def yield_point(case: DamageCase) -> dict[str, object]:
    """Yield at the first hinge and on the bilinear curve, with the ultimate and the performance point."""
    balance = EnergyBalance(*case.curve, case.modes, params.balance)
    displacement, shear = case.curve
    last_elastic = np.argmax(case.pushover.stiffness_ratios < ELASTIC) - 1
    return {
        "pushover_outcome": str(case.pushover.outcome),
        "first_hinge_displacement_m": displacement[last_elastic],
        "first_hinge_energy_kn_m": balance.energy[last_elastic] / 1e3,
        "yield_displacement_m": balance.yield_displacement,
        "yield_shear_kn": balance.yield_displacement * shear[1] / displacement[1] / 1e3,
        "yield_energy_kn_m": balance.yield_energy / 1e3,
        "ultimate_displacement_m": displacement[-1],
    } | performance(balance, spectrum, params.example_pga_g)


def static_roof(balance: EnergyBalance, spectrum: Spectrum) -> np.ndarray:
    """The energy balance's roof displacement in m at the IDA's intensities, up to the ultimate one."""
    return np.interp(runs.intensity_g, balance.scales(spectrum), balance.displacement)


def displacement_gap(static: np.ndarray) -> float:
    """The median relative difference from the IDA's roof displacements, short of collapse."""
    return (static / runs.demand - 1).abs()[points.index].median()


def code_spectrum(periods: np.ndarray) -> np.ndarray:
    return params.spectrum.ordinates(periods) / params.spectrum.a0_g


inputs, outputs, params = begin()
engine, motion = get_engine(params.engine), read_records(inputs.motions)[0]
case = DamageCase(engine, case_settings(params))
frame, model, pushover = case.frame, case.model, case.pushover
balance = EnergyBalance(*case.curve, case.modes, params.balance)
spectrum = unit_spectrum(motion, params.spectrum_damping_ratio)

runs = case.damage_table(case.ida(motion), params.park_ang_beta)
runs["static_roof_m"] = static_roof(balance, spectrum)
points, building = stable_points(runs), case.summary(runs)

rotations, moments = case.beam_curve
strain, hysteretic = energy_functions(rotations, moments, rotations)
write_table(
    outputs.beam,
    pd.DataFrame(
        {"rotation": rotations, "moment_kn_m": moments / 1e3, "strain": strain, "hysteretic": hysteretic}
    ),
)

summary = {
    "motion": motion.name,
    "floor_mass_t": model.floor_masses[0] / 1e3,
    "period_s": case.modes.periods[0],
    "participation": balance.participation,
    "modal_mass_t": balance.modal_mass / 1e3,
    **yield_point(case),
    **building,
    "displacement_gap": displacement_gap(runs.static_roof_m),
}
write_table(outputs.frame, pd.DataFrame([summary]))
write_table(outputs.members, frame.hinge_table())
write_table(outputs.runs, runs)
write_table(outputs.curve, case.capacity_table(balance, spectrum))

plastic = np.maximum(frame.chord_rotations(pushover.hinge_rotations) - frame.yield_rotation[:, None], 0)
write_table(
    outputs.hinges,
    frame.members.loc[:, :"section"].assign(
        first_plastic_rotation=plastic[:, 0], second_plastic_rotation=plastic[:, 1]
    ),
)
drifts = np.diff(pushover.floor_displacements[-1], prepend=0) / model.story_heights
write_table(outputs.drifts, pd.DataFrame({"story": np.arange(model.stories) + 1, "drift": drifts}))

periods = np.geomspace(0.05, 4, 250)
demand = pd.DataFrame({"period_s": periods, "sa_g": params.example_pga_g * spectrum(periods)})
for name, ductility in (("elastic", 1.0), ("inelastic", np.fmax(summary["ductility"], 1.0))):
    sd, energy = balance.demand(lambda _: demand.sa_g.to_numpy(), periods, ductility)
    demand[f"{name}_sd_m"], demand[f"{name}_energy_ratio"] = sd, energy / balance.yield_energy
write_table(outputs.demand, demand)

code = pd.DataFrame([{"pga_g": pga} | performance(balance, code_spectrum, pga) for pga in params.code_pgas_g])
index = energy_index(building["eta"], *energy_functions(*case.curve, code.roof_displacement_m))
write_table(outputs.code, code.assign(energy_index=np.where(code.ductility.isna(), np.nan, index)))

variants = []
for work, damping in product(
    ("roof", "modal"), sorted({params.spectrum_damping_ratio, params.frame.damping_ratio})
):
    other = EnergyBalance(*case.curve, case.modes, params.balance.model_copy(update={"work": work}))
    damped = unit_spectrum(motion, damping)
    static = static_roof(other, damped)
    variants.append(
        {"work": work, "spectrum_damping": damping, "displacement_gap": displacement_gap(static)}
        | {"first_static_over_dynamic": static[0] / runs.demand[0]}
        | performance(other, damped, params.example_pga_g)
    )
write_table(outputs.balances, pd.DataFrame(variants))

weaker = frame.members.assign(yield_stress_mpa=params.frame.yield_stress_mpa / OVERSTRENGTH)
strengths = {"1.17 Z fy": case, "Z fy": DamageCase(engine, case_settings(params), weaker)}
write_table(
    outputs.strengths,
    pd.DataFrame({"yield_moment": name} | yield_point(own) for name, own in strengths.items()),
)
