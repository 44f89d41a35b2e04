"""Slips in a building file that no schema sees: wrong units, and lists in the wrong order.

What cannot be a building is refused, and what is merely unusual gets a warning. Each message names the likely slip.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sidesway.analysis.n2 import equivalent_system
from sidesway.design.steel.building import Building
from sidesway.design.steel.frame import DesignBasis, FrameSections
from sidesway.files.pushover import PushoverCurve
from sidesway.units import GRAVITY


class Range(NamedTuple):
    """Values outside `usual` get a warning, and those outside `possible` are refused. Zero passes."""

    possible: tuple[float, float]
    usual: tuple[float, float]
    slip: str

    def doubts(self, name: str, value: float) -> list[str]:
        if value and not self.possible[0] <= value <= self.possible[1]:
            raise ValueError(f"{name} is {value:.4g}, which is implausible. {self.slip}")
        if value and not self.usual[0] <= value <= self.usual[1]:
            return [f"{name} is {value:.4g}, which is unusual. {self.slip}"]
        return []


STORY_HEIGHT = Range((1.5, 30), (2.2, 8), "Is it in feet or millimetres, and not in metres?")
SPAN = Range((1, 60), (2.5, 15), "Is it in feet or millimetres, and not in metres?")
YIELD_STRESS = Range((100, 1500), (200, 700), "Is it in ksi or Pa, and not in MPa?")
STEEL_MODULUS = Range((5e4, 5e5), (1.8e5, 2.2e5), "Is it in GPa, ksi or Pa, and not in MPa?")

_IN_PASCALS = "Is it in kPa, psf or kg/m², and not in Pa?"
_BUILDING = {
    "first_story_height_m": STORY_HEIGHT,
    "story_height_m": STORY_HEIGHT,
    "span_m": SPAN,
    "dead_load_pa": Range((300, 1e5), (1500, 15_000), _IN_PASCALS),
    "live_load_pa": Range((30, 1e5), (500, 15_000), _IN_PASCALS),
    "roof_live_load_pa": Range((10, 1e5), (200, 15_000), _IN_PASCALS),
    "cladding_pa": Range((10, 1e5), (150, 10_000), _IN_PASCALS),
}
_ORDINATE = Range((1e-3, 20), (0.02, 3), "Is it in %g or m/s², and not in g?")
_STRENGTH = Range((1e-3, 10), (0.02, 2.5), "Please check force_units and masses_kg.")
_HEAVIER_ABOVE = 1.15


def heavier_above(name: str, first: float, top: float) -> list[str]:
    """For a size that falls with height in almost every building."""
    if top > _HEAVIER_ABOVE * first:
        return [f"{name} are heavier at the roof than at the base. Are they listed from the roof down?"]
    return []


def steel_frame_doubts(building: Building, basis: DesignBasis, sections: FrameSections | None) -> list[str]:
    checked = [(f"building.{key}", getattr(building, key), limits) for key, limits in _BUILDING.items()]
    checked += [
        ("design.steel.yield_stress_mpa", basis.steel.yield_stress_mpa, YIELD_STRESS),
        ("design.steel.modulus_mpa", basis.steel.modulus_mpa, STEEL_MODULUS),
        ("design.seismic.sds_g", basis.seismic.sds_g, _ORDINATE),
        ("design.seismic.sd1_g", basis.seismic.sd1_g, _ORDINATE),
    ]
    said = [doubt for name, value, limits in checked for doubt in limits.doubts(name, value)]
    if sections:
        beams, columns = sections.shapes(building)
        said += heavier_above("the columns", *columns.mass[[0, -1]].sum(axis=1)) or heavier_above(
            "the beams", *beams.mass[[0, -1]]
        )
    return said


def pushover_doubts(
    curve: PushoverCurve, masses_kg: Sequence[float], mode_shape: Sequence[float]
) -> list[str]:
    """The limits grow with the number of floors, and leave room for a building that is given as one mass."""
    floors, sway, said = len(masses_kg), np.abs(mode_shape), []
    if sway[0] > sway[-1]:
        raise ValueError(
            "mode_shape is larger at its first value than at its last. Are the floors listed from the roof down? "
            "masses_kg and mode_shape run from the first floor up"
        )
    if sway.max() > 1.05 * sway[-1] or np.ptp(np.sign(mode_shape)) == 2:
        said.append(
            "mode_shape does not grow towards the roof. Is it the first mode, from the first floor up?"
        )
    slip = "Please check displacement_units."
    reach = Range((1e-3, max(5.0, floors)), (3e-3, max(1.0, 0.5 * floors)), slip)
    period = Range(
        (0.01, 20),
        (0.02 * math.sqrt(floors), max(2.0, 0.6 * floors)),
        f"{slip[:-1]}, force_units and masses_kg.",
    )
    said += reach.doubts("the last roof displacement, in m,", curve.roof_displacement[-1])
    said += _STRENGTH.doubts(
        "the peak base shear over the weight", curve.base_shear.max() / (GRAVITY * sum(masses_kg))
    )
    system = equivalent_system(curve.roof_displacement, curve.base_shear, masses_kg, mode_shape)
    return said + period.doubts("the period, in s,", system.period)
