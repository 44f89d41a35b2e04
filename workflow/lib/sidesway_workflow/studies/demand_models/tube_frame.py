"""A perimeter moment frame of IPE beams and tube columns, with rigid joint zones and a leaning column."""

from typing import Self

import numpy as np
from pydantic import model_validator

from sidesway._settings import Count, Fraction, NonNegative, Positive, Settings
from sidesway.design.steel import hinges
from sidesway.design.steel.metric_sections import ipe_shapes, tube_shapes
from sidesway.design.steel.sections import Shapes
from sidesway.models import Joints, PlaneFrame, Rayleigh
from sidesway.units import GRAVITY, MPA, Array

_UNBRACED_SLENDERNESS = 50.0  # Lb/ry; it enters only for beams over 533 mm deep, and weakly


class TubeFrameBasis(Settings):
    """What all example buildings share.

    story_height_m: of every story above the first.
    floor_load_pa: the dead load and the sustained live load. It gives both mass and gravity.
    cladding_pa: the weight of the facade, per area of wall.
    tributary_width_m: the width of floor that the frame's own beams carry. The rest is on the leaning column.
    expected_yield_mpa, modulus_mpa: the steel's yield stress and Young's modulus.
    damping_ratio: Rayleigh damping, as a share of critical.
    """

    first_story_height_m: Positive
    story_height_m: Positive
    floor_load_pa: Positive
    cladding_pa: NonNegative
    tributary_width_m: NonNegative
    expected_yield_mpa: Positive
    modulus_mpa: Positive
    damping_ratio: Fraction


class TubeFrameBuilding(Settings):
    """One example building.

    length_m, width_m: its plan. One of the two frames along the length is modelled.
    bays: the number of equal bays in that frame.
    beams: an IPE section for each story from the first up, such as IPE450.
    columns: likewise a square tube, by its width and wall in mm, such as 400x12.
    """

    length_m: Positive
    width_m: Positive
    bays: Count
    beams: tuple[str, ...]
    columns: tuple[str, ...]

    @model_validator(mode="after")
    def _sections_exist(self) -> Self:
        if not 2 <= len(self.beams) == len(self.columns):
            raise ValueError("beams and columns need one section each for two or more stories")
        ipe_shapes(self.beams), tube_shapes(self.columns)
        return self


def _tube_backbone(shapes: Shapes, stress: float, axial: Array) -> hinges.Backbone:
    """The hinges of tube columns, from their yield stress in Pa and their gravity load in N.

    Rotations and Λ follow Lignos and Krawinkler (2010), recalled and unconfirmed. Strength is as for W columns.
    """
    load, strength = axial / (shapes.area * stress), stress / (380 * MPA)
    if np.any(load >= 1):
        raise ValueError("a column's gravity load exceeds its squash load")
    spare = 1 - load
    return hinges.Backbone(
        yield_moment=hinges.column_yield_moment(shapes, stress, load),
        cap_ratio=1.1,
        plastic_rotation=0.614 * shapes.slenderness**-1.05 * spare**1.18 * strength**-0.11,
        post_cap_rotation=13.82 * shapes.slenderness**-1.22 * spare**3.04 * strength**-0.15,
        residual_ratio=0.25,
        ultimate_rotation=0.25,
        capacity=3012 * shapes.slenderness**-2.49 * spare**3.51 * strength**-0.20,
    )


def tube_frame_model(building: TubeFrameBuilding, basis: TubeFrameBasis) -> PlaneFrame:
    """One frame of the building, with half of its mass and weight."""
    beams, columns = (
        shapes[:, None].view(np.recarray)
        for shapes in (ipe_shapes(building.beams), tube_shapes(building.columns))
    )
    stress, modulus = basis.expected_yield_mpa * MPA, basis.modulus_mpa * MPA
    span = building.length_m / building.bays
    heights = np.array([basis.first_story_height_m] + [basis.story_height_m] * (len(beams) - 1))
    wall = basis.cladding_pa * (heights + np.append(heights[1:], 0)) / 2
    half_perimeter = building.length_m + building.width_m
    weights = basis.floor_load_pa * building.length_m * building.width_m / 2 + wall * half_perimeter
    line_loads = (basis.floor_load_pa * basis.tributary_width_m + wall)[:, None]
    bays_carried = np.array([0.5] + [1.0] * (building.bays - 1) + [0.5])
    axial = np.cumsum(line_loads[::-1], axis=0)[::-1] * span * bays_carried

    clear_span = span - columns.depth
    clear_height = heights[:, None] - (beams.depth + np.vstack([[0], beams.depth[:-1]])) / 2
    beam = hinges.cyclic_beam_backbone(beams, stress, clear_span / 2, _UNBRACED_SLENDERNESS)
    return PlaneFrame(
        story_heights=heights,
        bay_widths=np.full(building.bays, span),
        floor_masses=weights / GRAVITY,
        floor_weights=weights,
        beams=hinges.hinged_members(beam, modulus * beams.ix, clear_span),
        columns=hinges.hinged_members(
            _tube_backbone(columns, stress, axial), modulus * columns.ix, clear_height
        ),
        column_axial_rigidity=modulus * columns.area,
        damping=Rayleigh(ratio=basis.damping_ratio, stiffness_factor=hinges.ELEMENT_STIFFENING),
        joints=Joints(width=columns.depth, depth=beams.depth[:, 0]),
        beam_loads=line_loads,
    )
