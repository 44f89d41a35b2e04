"""A user's pushover curve, with its cloud, its fragilities and its energy damage index."""

from sidesway_workflow.assess.figures import draw_pushover
from sidesway_workflow.assess.jobs import building_folder
from sidesway_workflow.runtime.jobs import begin

_, outputs, params = begin()
draw_pushover(building_folder(outputs), params.label, dict(params.plots))
