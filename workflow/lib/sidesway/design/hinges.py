"""A member's backbone, and the springs and the element that follow it."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from sidesway.models import IMK, Deterioration, Members
from sidesway.models.materials import Values

# A hinge is this many times stiffer than its element in double curvature (Ibarra and Krawinkler 2005).
HINGE_STIFFNESS_RATIO = 10.0
ELEMENT_STIFFENING = 1 + 1 / HINGE_STIFFNESS_RATIO


@dataclass(frozen=True, eq=False, kw_only=True)
class Backbone:
    """A member's end moment against its chord rotation.

    `capacity` is Λ of the basic strength. The post-cap and unloading modes have `capacity_share` of it.
    """

    yield_moment: Values
    cap_ratio: Values
    plastic_rotation: Values
    post_cap_rotation: Values
    residual_ratio: Values
    ultimate_rotation: Values
    capacity: Values
    capacity_share: Values = 1.0


def hinged_members(backbone: Backbone, rigidity: Values, length: Values, rule: Any = "bilinear") -> Members:
    """Elements and springs in series that follow the backbone in double curvature.

    rigidity, length: EI in N m², and the span between the hinges in m.
    rule: that of `IMK`.
    """
    element = ELEMENT_STIFFENING * 6 * rigidity / length
    element_rotation = backbone.yield_moment / element
    # A sampled cap may fall below yield, and a sampled hardening may be steeper than the element allows.
    cap_ratio = np.clip(backbone.cap_ratio, 1.001, 1.001 + 0.5 * backbone.plastic_rotation / element_rotation)
    capacity, lesser = backbone.capacity, backbone.capacity_share * backbone.capacity
    unloading = np.where(
        rule == "bilinear", lesser, math.inf
    )  # the other rules soften through their reloading
    hinges = IMK(
        rule=rule,
        stiffness=HINGE_STIFFNESS_RATIO * element,
        yield_force=backbone.yield_moment,
        cap_ratio=cap_ratio,
        plastic_deformation=backbone.plastic_rotation - (cap_ratio - 1) * element_rotation,
        post_cap_deformation=backbone.post_cap_rotation + cap_ratio * element_rotation,
        residual_ratio=np.minimum(backbone.residual_ratio, 0.9),
        ultimate_deformation=backbone.ultimate_rotation,
        deterioration=Deterioration(strength=capacity, post_cap=lesser, unloading=unloading),
    )
    return Members(ELEMENT_STIFFENING * rigidity, hinges)
