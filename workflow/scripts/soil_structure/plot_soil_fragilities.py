"""Collapse fragility curves on a fixed base and on soil (Fig. 7), beside those of the paper's Table 5.

A band is the confidence interval of the median.
"""

import numpy as np

from sidesway.plots.curves import plot_fragility
from sidesway.plots.style import PUBLISHED, figure
from sidesway.stats.lognormal import Lognormal
from sidesway_workflow.report.scorecard import published_values
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table
from sidesway_workflow.studies.soil_structure.figures import SUPPORT_STYLES, building_title, records_note

LABELS = {"sa": "$S_a(T_1)$ (g)", "saavg": "$S_{a,avg}$ from $0.5T_1$ to $2T_1$ (g)"}

inputs, outputs, params = begin()
fits, paper = read_table(inputs.table5), published_values("soil_structure")
observed = read_table(inputs.capacities).query("criterion == 'either' and reached")
note = f"Bands: {params.confidence:.0%} confidence. {records_note(params.record_set)}"

with figure(outputs, 2, fits.stories.nunique(), squeeze=False, note=note, **dict(params.plots)) as panels:
    for axes, ((im, stories), own) in zip(panels.flat, fits.groupby(["im", "stories"]), strict=True):
        upto = 2.2 * max(own.median_g.max(), paper.get(f"median_{im}_fixed_{stories}", 0))
        levels = np.linspace(0, upto, 200)
        for fit in own.itertuples():
            style, claim = SUPPORT_STYLES[fit.support], f"{im}_{fit.support}_{stories}"
            points = observed.query(
                "im == @im and stories == @stories and support == @fit.support"
            ).capacity_g
            plot_fragility(axes, Lognormal(fit.median_g, fit.dispersion), upto, observed=points, **style)
            band = (
                Lognormal(median, fit.dispersion).cdf(levels)
                for median in (fit.median_low_g, fit.median_high_g)
            )
            axes.fill_between(levels, *band, color=style["color"], alpha=0.12, linewidth=0)
            if f"median_{claim}" in paper:
                curve = Lognormal(paper[f"median_{claim}"], paper[f"beta_{claim}"])
                plot_fragility(
                    axes, curve, upto, **style | PUBLISHED | {"label": f"Paper, {style['label'].lower()}"}
                )
        axes.set(title=building_title(stories), xlabel=LABELS[im], ylabel="Probability of collapse")
    panels[0, 0].legend(loc="lower right")
