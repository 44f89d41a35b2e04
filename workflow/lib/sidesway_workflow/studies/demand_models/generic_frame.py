"""A generic moment frame (Zareian and Krawinkler 2006): no sections, only distributions of stiffness and strength."""

from typing import Annotated

import numpy as np
from pydantic import Field

from sidesway._settings import Count, Fraction, NonNegative, Positive, Settings
from sidesway.design.asce7 import vertical_distribution
from sidesway.design.hinges import ELEMENT_STIFFENING, Backbone, hinged_members
from sidesway.models import PlaneFrame, Rayleigh
from sidesway.units import GRAVITY

Stories = Annotated[int, Field(ge=2)]
Ssd = Annotated[float, Field(ge=1, le=3)]


class Target(Settings):
    """The four numbers that a generic frame is built to have.

    stories: the number of stories, N.
    period_s: the first-mode period, T.
    ssd: the beams' stiffness and strength over the height, from 1 (as the design story shear) to 3 (uniform).
    cy: the yield base shear over the seismic weight.
    """

    stories: Stories
    period_s: Positive
    ssd: Ssd
    cy: Positive

    @property
    def name(self) -> str:
        return f"N{self.stories}_T{self.period_s:g}_SSD{self.ssd:g}_CY{self.cy:g}"


class GenericHinge(Settings):
    """The backbone of every hinge, apart from its yield moment. Rotations are in rad.

    cap_ratio, residual_ratio: the peak and the residual moment, over the yield moment.
    plastic_rotation: from yield to the peak.
    post_cap_rotation: from the peak to where the falling branch would reach zero moment.
    ultimate_rotation: where the hinge breaks.
    capacity: Λ, the hysteretic energy that the hinge can dissipate over its yield moment.
    """

    cap_ratio: Annotated[float, Field(ge=1)]
    plastic_rotation: Positive
    post_cap_rotation: Positive
    residual_ratio: Annotated[float, Field(ge=0, le=0.9)]
    ultimate_rotation: Positive
    capacity: Positive


class GenericLayout(Settings):
    """What all generic frames share. Every story and every bay is alike.

    gravity_ratio: the P-delta load over the seismic weight.
    column_strength_ratio: twice a column's yield moment, over the sum of the beams' at the joint above it. That is
        ΣMc/ΣMb where the next story is as strong.
    damping_ratio: Rayleigh damping, as a share of critical.
    """

    bays: Count
    story_height_m: Positive
    span_m: Positive
    floor_mass_kg: Positive
    gravity_ratio: NonNegative
    column_strength_ratio: Positive
    damping_ratio: Fraction
    hinge: GenericHinge


def generic_frame(layout: GenericLayout, target: Target, rigidity: float, strength: float) -> PlaneFrame:
    """A frame with the target's stories and SSD. Columns are as stiff as the beams above them, and do not stretch.

    target: its period sets only the design forces. `tuned_generic_frame` finds the frame that meets its period and CY.
    rigidity: EI of the first floor's beams, in N·m².
    strength: their yield moment, in N·m.
    """
    heights = np.full(target.stories, layout.story_height_m)
    masses = np.full(target.stories, layout.floor_mass_kg)
    shear = np.cumsum(vertical_distribution(masses, heights, target.period_s)[::-1])[::-1]
    profile = (shear + (target.ssd - 1) / 2 * (1 - shear))[:, None]
    beams_at_joint = np.array([1.0] + [2.0] * (layout.bays - 1) + [1.0])
    beam = Backbone(yield_moment=strength * profile, **dict(layout.hinge))
    column_moment = layout.column_strength_ratio * strength * profile * beams_at_joint / 2
    column = Backbone(yield_moment=column_moment, **dict(layout.hinge))
    return PlaneFrame(
        story_heights=heights,
        bay_widths=np.full(layout.bays, layout.span_m),
        floor_masses=masses,
        floor_weights=layout.gravity_ratio * GRAVITY * masses,
        beams=hinged_members(beam, rigidity * profile, layout.span_m),
        columns=hinged_members(column, rigidity * profile, layout.story_height_m),
        column_axial_rigidity=1e4 * rigidity,
        damping=Rayleigh(ratio=layout.damping_ratio, stiffness_factor=ELEMENT_STIFFENING),
    )
