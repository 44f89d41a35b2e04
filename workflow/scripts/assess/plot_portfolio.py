"""Each building's median roof drift and probability of collapse, against the intensity that it met."""

import numpy as np

from sidesway.plots.style import BLUE, VERMILION, figure, literal
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.runtime.warned import warnings_of

MOST_LARGE_DOTS = 300
LEAST_PROBABILITY_SHOWN = 0.05

inputs, outputs, params = begin()
table = read_table(inputs.points).dropna(subset="collapse_probability")
is_many = len(table) > MOST_LARGE_DOTS
dots = {"markersize": 1.5 if is_many else 5, "linestyle": "", "rasterized": is_many}
warnings = warnings_of(read_table(inputs.warnings))

with figure(outputs, 1, 2, sharex=True, warnings=warnings, **dict(params.plots)) as (drift, collapse):
    for is_warned, own in table.groupby(table.warning != ""):
        style = {"color": VERMILION, "marker": "x"} if is_warned else {"color": BLUE, "marker": "o"}
        standing = own[np.isfinite(own.roof_drift_p50)]
        label = (
            f"{'Outside the fitted range, or in doubt' if is_warned else 'In the fitted range'}: {len(own):,}"
        )
        drift.plot(standing.sa_g, standing.roof_drift_p50, label=label, **dots, **style)
        collapse.plot(own.sa_g, own.collapse_probability, clip_on=False, **dots, **style)
    highest = table.roof_drift_p50[np.isfinite(table.roof_drift_p50)].to_numpy().max(initial=1e-3)
    drift.set(xlabel="$S_a(T_1)$ (g)", ylabel="Median roof drift ratio, where not collapse")
    drift.set(xlim=(0, 1.1 * max(table.sa_g.max(), 0.01)), ylim=(0, 1.25 * highest))
    collapse.set(xlabel="$S_a(T_1)$ (g)", ylabel="Probability of collapse")
    collapse.set_ylim(0, min(1.1 * max(table.collapse_probability.max(), LEAST_PROBABILITY_SHOWN), 1))
    drift.legend(loc="upper left")
    drift.figure.suptitle(literal(params.label))
