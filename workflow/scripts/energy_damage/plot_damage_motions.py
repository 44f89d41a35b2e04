"""Draw one seed beside its matched motion (Fig. 3), and all matched spectra against their target (Fig. 12)."""

from sidesway.plots.curves import plot_cloud
from sidesway.plots.style import BLACK, BLUE, GREEN, VERMILION
from sidesway.units import GRAVITY
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.energy_damage.figures import labelled_figure

AXES = {"xlabel": "Period (s)", "ylabel": "$S_a$, 5% damped (g)", "xlim": 0, "ylim": 0}

inputs, outputs, params = begin()
histories, spectra, mean = map(read_table, (inputs.example, inputs.spectra, inputs.mean))
target, matched = (spectra[spectra.role == role] for role in ("target", "matched"))

with labelled_figure(outputs.example, params, 2, 2) as ((accelerations, spectrum), (velocity, displacement)):
    spectrum.plot(target.period_s, target.sa_g, color=BLACK, label="Design spectrum")
    for role, colour in (("matched", BLUE), ("seed", VERMILION)):
        own = histories[histories.role == role]
        ordinates = spectra[spectra.record == own.record.iloc[0]]
        label = role.capitalize()
        accelerations.plot(
            own.time_s, own.acceleration_m_s2 / GRAVITY, color=colour, linewidth=0.4, label=label
        )
        spectrum.plot(ordinates.period_s, ordinates.sa_g, color=colour, label=label)
    own = histories[histories.role == "matched"]
    velocity.plot(own.time_s, own.velocity_m_s, linewidth=0.5)
    displacement.plot(own.time_s, own.displacement_m, linewidth=0.5)
    accelerations.set(xlabel="Time (s)", ylabel="Acceleration (g)")
    velocity.set(xlabel="Time (s)", ylabel="Velocity of the matched motion (m/s)")
    displacement.set(xlabel="Time (s)", ylabel="Displacement of the matched motion (m)")
    spectrum.set(**AXES)

with labelled_figure(outputs.spectra, params, 1, 2) as (spectrum, ratio):
    motions = matched.groupby("record")
    plot_cloud(spectrum, ((own.period_s, own.sa_g) for _, own in motions), f"{len(motions)} matched motions")
    spectrum.plot(target.period_s, target.sa_g, color=BLACK, label="Design spectrum")
    spectrum.plot(matched.groupby("period_s").sa_g.mean(), color=BLUE, label="Mean")
    periods = read_table(inputs.samples).period_s
    spectrum.axvspan(periods.min(), periods.max(), color=GREEN, label="$T_1$ of the sampled frames")
    spectrum.set(**AXES)
    ratio.plot(mean.period_s, mean.ratio, color=BLUE)
    ratio.axhspan(0.9, 1.1, color="0.5", alpha=0.12, label="Within 10%")
    ratio.set(xlabel="Period (s)", ylabel="Mean over design spectrum", ylim=(0.8, 1.2))
