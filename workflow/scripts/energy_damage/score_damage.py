"""Our value for each of the paper's claims. One about a W section that the config leaves out is skipped."""

from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table, write_claims

inputs, outputs, _ = begin()
frame, fit = read_table(inputs.frame).iloc[0], read_table(inputs.fit).set_index("axis").loc["roof_m"]
post_cap = read_table(inputs.members).groupby("section").post_cap_rotation.first()
values = {
    f"theta_pc_{name.lower()}": post_cap[name] for name in ("W14x68", "W16x89", "W18x97") if name in post_cap
}
values |= {
    "period": frame.period_s,
    "participation": frame.participation,
    "modal_mass": frame.modal_mass_t,
    "yield_displacement": frame.yield_displacement_m,
    "yield_energy": frame.yield_energy_kn_m,
    "performance_sd": frame.spectral_displacement_m,
    "performance_ductility": frame.ductility,
    "collapse_pga": frame.collapse_pga_g,
    "eta_beam": frame.beam_eta,
    "eta_building": frame.eta,
    "eta_probabilistic": fit.eta,
    "index_gap": fit.gap,
    "displacement_gap": frame.displacement_gap,
    "spectrum_misfit": (read_table(inputs.mean).ratio - 1).abs().max(),
    "correlation_error": read_table(inputs.correlations).largest_error.max(),
}
write_claims(outputs.claims, values)
