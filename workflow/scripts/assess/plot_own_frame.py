"""A frame's pushover and IDA curves, and its collapse fragility by each method."""

from sidesway_workflow.assess.frame_figures import draw_overview
from sidesway_workflow.assess.jobs import building_folder
from sidesway_workflow.runtime.jobs import begin

_, outputs, params = begin()
draw_overview(building_folder(outputs), params.label, params.collapse, dict(params.plots))
