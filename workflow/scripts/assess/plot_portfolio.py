"""Each building's median roof drift and probability of collapse, against the intensity that it met."""

from sidesway_workflow.assess.figures import draw_portfolio
from sidesway_workflow.assess.jobs import building_folder
from sidesway_workflow.runtime.jobs import begin

_, outputs, params = begin()
draw_portfolio(building_folder(outputs), params.label, dict(params.plots))
