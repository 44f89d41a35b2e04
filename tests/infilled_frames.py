import numpy as np

from helpers import ROOT
from sidesway_workflow.config import load_config
from sidesway_workflow.studies.n2cloud.building.description import InfilledBuilding
from sidesway_workflow.studies.n2cloud.building.model import infilled_model

STUDY = load_config(ROOT / "config", {"scale": "paper"}).n2cloud


def small_frame(stories=2, **changes):
    """An L of three heavily loaded bays, with the stand-in's materials and openings."""
    values = STUDY.building.model_dump() | {
        "story_heights_m": [3.0] * stories,
        "bays_x_m": [4.0, 3.0],
        "bays_y_m": [5.0, 3.5],
        "strip_bays": [2, 1],
        "floor_kpa": 15,
        "roof_kpa": 15,
    }
    values["masonry"]["story_thickness"] = [1.0] * stories
    return infilled_model(InfilledBuilding(**values | changes), np.array([0.12, 0.1]))
