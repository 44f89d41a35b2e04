"""Draw both engines' adaptive pushovers, and each yielded hinge's demands in one against the other."""

from sidesway.plots.curves import plot_engines
from sidesway.plots.style import BLACK, BLUE
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.energy_damage.figures import ROOF, SHEAR, labelled_figure

inputs, outputs, params = begin()
hinges, curves = read_table(inputs.hinges).query("yielded"), read_table(inputs.curves)

with labelled_figure(outputs.figure, params, 1, 3) as (pushovers, *panels):
    plot_engines(pushovers, curves, "case", curves.roof_m, curves.shear_kn)
    pushovers.set(xlabel=ROOF, ylabel=SHEAR, title="Adaptive pushovers", xlim=0, ylim=0)
    quantities = {"rotation": ("Peak rotation", "rad", 1), "energy_j": ("Dissipated energy", "kJ", 1e3)}
    for axes, (name, (title, unit, size)) in zip(panels, quantities.items(), strict=True):
        axes.scatter(hinges[f"opensees_{name}"] / size, hinges[f"fast_{name}"] / size, s=10, color=BLUE)
        axes.axline((0, 0), slope=1, color=BLACK, linewidth=0.7)
        axes.set(xlabel=f"OpenSees ({unit})", ylabel=f"Fast engine ({unit})")
        axes.set_title(f"{title}, {len(hinges)} yielded hinges")
