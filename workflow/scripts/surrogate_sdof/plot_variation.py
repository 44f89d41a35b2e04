"""Draw the coefficient of variation of each backbone parameter against the number of stories (Fig. 7)."""

from sidesway.plots.style import figure
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.surrogate_sdof.figures import STAND_INS

SETS = {
    "Up to the cap": {
        "ductility": r"$\mu$",
        "strength_ratio": r"$\lambda_F^c$",
        "pre_cap_ratio": r"$\lambda_D^c$",
        "hardening_ratio": r"$\alpha_s$",
    },
    "Beyond the cap": {"post_cap_ratio": r"$\lambda_D^u$", "softening_ratio": r"$\alpha_c$"},
}

inputs, outputs, params = begin()
covs = read_table(inputs.spread).pivot(index="stories", columns="parameter", values="cov")

with figure(outputs, 1, 2, note=STAND_INS, **dict(params.plots)) as panels:
    for axes, (title, symbols) in zip(panels, SETS.items(), strict=True):
        for (parameter, symbol), marker in zip(symbols.items(), "os^D", strict=False):
            axes.plot(covs[parameter], marker=marker, label=symbol)
        axes.set(title=title, xlabel="Stories", ylabel="Coefficient of variation", xticks=covs.index, ylim=0)
        axes.legend()
