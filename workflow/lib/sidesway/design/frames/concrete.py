"""A rectangular concrete member that yields in flexure, with the hinges of Haselton et al. (2008, 2016).

The ranges of their tests, the stiffer secant and the meaning of λ are recalled, and were not checked against them.
"""

import math
from dataclasses import dataclass

import numpy as np

from sidesway.design.frames.members import Fitted, Law
from sidesway.design.frames.options import FrameOptions
from sidesway.design.hinges import Backbone
from sidesway.design.yielding import yield_point
from sidesway.models.materials import Values
from sidesway.units import MPA

_CAP_RATIO = 1.13
# A factor, and its bounds on EI/EIg.
_SECANTS = {"to_yield": (0.75, 0.2, 0.6), "to_40_percent": (1.33, 0.35, 0.8)}
_SHEAR_RIGIDITY = 0.4 * 5 / 6  # over E Ag


@dataclass(frozen=True, kw_only=True)
class ConcreteSection:
    """Lengths in m and areas in m².

    cover: from a face to the centre of its bars.
    top_steel, bottom_steel, side_steel: at the two faces that bending strains, and between them.
    tie_steel: of all the legs that one set of ties has along the depth.
    strength_mpa, steel_yield_mpa, modulus_mpa: expected values; the last is the concrete's.
    bar_slip: whether the bars can slip from the joint, which adds to the plastic rotation.
    """

    depth: float
    width: float
    cover: float
    bar_diameter: float
    top_steel: float
    bottom_steel: float
    side_steel: float
    tie_steel: float
    tie_spacing: float
    strength_mpa: float
    steel_yield_mpa: float
    modulus_mpa: float
    bar_slip: bool = True

    @property
    def axial_rigidity(self) -> float:
        return MPA * self.modulus_mpa * self.width * self.depth

    def yield_moments(self, axial: Values) -> list[Values]:
        """In N m, with the bottom and with the top in tension."""
        faces = self.bottom_steel, self.top_steel
        sizes = self.width, self.depth, self.cover
        materials = self.strength_mpa, self.steel_yield_mpa, self.modulus_mpa
        return [
            yield_point(*sizes, (*steel, self.side_steel), axial, *materials)[1]
            for steel in (faces, faces[::-1])
        ]

    def _shear_strength(self, axial: Values) -> Values:
        """In N, of the concrete and the ties, by the simple rule of ACI 318."""
        d, stress = self.depth - self.cover, axial / (MPA * self.width * self.depth)
        concrete = 0.17 * (1 + stress / 14) * math.sqrt(self.strength_mpa) * self.width * d
        return MPA * (concrete + self.tie_steel * self.steel_yield_mpa * d / self.tie_spacing)

    def column(self, length: Values, axial: Values, options: FrameOptions) -> Law:
        area, d = self.width * self.depth, self.depth - self.cover
        if np.any((load := axial / (MPA * self.strength_mpa * area)) >= 1):
            raise ValueError("a column's gravity load exceeds its squash load")
        ties = self.tie_steel / (self.width * self.tie_spacing)
        bars = (self.top_steel + self.bottom_steel + self.side_steel) / (self.width * d)
        buckling = self.tie_spacing / self.bar_diameter * math.sqrt(self.steel_yield_mpa / 100)
        confined = 0.12 * (1 + 0.55 * self.bar_slip) * 0.16**load * (0.02 + 40 * ties) ** 0.43
        plastic = (
            confined * 0.54 ** (0.01 * self.strength_mpa) * 0.66 ** (0.1 * buckling) * 2.27 ** (10 * bars)
        )
        # The laws are symmetric. Under sway one end sags and the other hogs, so the mean keeps the member's shear.
        moments = self.yield_moments(axial)
        moment = (moments[0] + moments[1]) / 2
        backbone = Backbone(
            yield_moment=moment,
            cap_ratio=_CAP_RATIO,
            plastic_rotation=plastic,
            post_cap_rotation=np.minimum(0.76 * 0.031**load * (0.02 + 40 * ties) ** 1.02, 0.10),
            residual_ratio=0.0,
            ultimate_rotation=math.inf,
            capacity=30 * 0.3**load * plastic,  # their λ is the energy over My θp
        )
        factor, least, most = _SECANTS[options.concrete_stiffness]
        fitted = [
            Fitted("axial load ratio", load, 0, 0.7),
            Fitted("tie ratio", ties, 0.002, 0.02),
            Fitted("tie spacing over depth", self.tie_spacing / d, 0.1, 0.6),
            Fitted("concrete strength in MPa", self.strength_mpa, 20, 120),
            Fitted(
                "stronger yield moment over the weaker",
                np.maximum(moments[0] / moments[1], moments[1] / moments[0]),
                1,
                1.5,
            ),
            Fitted(
                "shear at the cap over its strength",
                2 * _CAP_RATIO * moment / length / self._shear_strength(axial),
                0,
                1,
            ),
        ]
        return Law(
            backbone=backbone,
            rigidity=np.clip(factor * (0.1 + load) ** 0.8, least, most)
            * self.axial_rigidity
            * self.depth**2
            / 12,
            shear_rigidity=_SHEAR_RIGIDITY * self.axial_rigidity,
            rule="peak_oriented",
            fitted=fitted,
        )

    def beam(self, span: Values, options: FrameOptions) -> Law:
        return self.column(span, 0.0, options)

    def panel(self, beam_depth: Values, doublers: Values, options: FrameOptions) -> None:
        return None
