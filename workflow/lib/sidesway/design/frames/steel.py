"""Steel I sections and tubes as members of a frame.

The ranges of the hinges' equations are recalled from their papers, and were not checked against them.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from sidesway.design.frames.members import Fitted, Law
from sidesway.design.frames.options import FrameOptions, ReducedSection
from sidesway.design.steel import hinges
from sidesway.design.steel.sections import Shapes
from sidesway.models import Trilinear
from sidesway.models.materials import Values
from sidesway.units import MPA

_BRACING_LIMIT = 0.095  # Lb/ry of a highly ductile beam, in units of E/(Ry Fy) (AISC 341-16, D1.2b)
_SHEAR_MODULUS = 1 / 2.6  # over Young's
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(8)
# Of h/tw, bf/2tf, Lb/ry, the shear span over the depth, and the depth in mm.
_BEAM_VARIABLES = ("h/tw", "bf/2tf", "Lb/ry", "L/d", "depth in mm")
_WHOLE_RANGES = ((20, 55), (4, 8), (20, 80), (2.5, 7), (102, 915))
_REDUCED_RANGES = ((21, 55), (4.5, 7.5), (20, 65), (2.3, 6.3), (530, 915))


def _cut_flexibility(shapes: Shapes, reduced: ReducedSection, span: Values, side: int) -> Values:
    """What half of a cut adds to ∫ x²/I dx, with x from midspan. `side` is 1 towards the column and -1 away."""
    half, cut = reduced.length * shapes.depth / 2, reduced.cut * shapes.flange_width
    radius, flange = (cut**2 + half**2) / (2 * cut), shapes.flange_thickness
    per_width = (
        flange * (shapes.depth - flange) ** 2 + flange**3 / 3
    )  # I lost by a cut of unit depth on all four tips
    total: Values = 0.0
    for point, weight in zip((_POINTS + 1) / 2, _WEIGHTS / 2, strict=True):
        here = cut - radius + np.sqrt(radius**2 - (point * half) ** 2)
        added = 1 / (shapes.ix - here * per_width) - 1 / shapes.ix
        total = total + weight * half * (span / 2 + side * point * half) ** 2 * added
    return total


@dataclass(frozen=True, eq=False)
class _Steel:
    """`stress` is the expected yield stress and `modulus` Young's, in Pa. `modulus_factor` is for a sampled frame.

    `unbraced_slenderness` is a beam's Lb/ry where the options give no bracing, in place of the code's limit.
    """

    shapes: Shapes
    stress: float
    modulus: float
    modulus_factor: float = 1.0
    unbraced_slenderness: float | None = None

    @property
    def _modulus(self) -> float:
        return self.modulus * self.modulus_factor

    @property
    def depth(self) -> Values:
        return self.shapes.depth

    @property
    def axial_rigidity(self) -> Values:
        return self._modulus * self.shapes.area

    @property
    def _stiffness(self) -> dict[str, Any]:
        web = self.shapes.depth * self.shapes.web_thickness
        return {
            "rigidity": self._modulus * self.shapes.ix,
            "shear_rigidity": _SHEAR_MODULUS * self._modulus * web,
        }

    def panel(self, beam_depth: Values, doublers: Values, options: FrameOptions) -> Trilinear:
        return hinges.panel_zones(
            self.shapes, beam_depth, doublers, self.stress, self._modulus, options.panel_hardening
        )


class SteelI(_Steel):
    """Rolled or welded I sections, bent about their strong axis."""

    def beam(self, span: Values, options: FrameOptions) -> Law:
        shapes, reduced = self.shapes, options.reduced_beam_section
        offset = reduced.start * shapes.flange_width + reduced.length * shapes.depth / 2 if reduced else 0.0
        if np.any((between := span - 2 * offset) <= shapes.depth):
            raise ValueError("the span between its hinges is less than its depth")
        length = between / 2 if options.beam_length == "shear_span" else between
        bracing = (
            options.beam_bracing_m / shapes.ry
            if options.beam_bracing_m
            else self.unbraced_slenderness or _BRACING_LIMIT * self.modulus / self.stress
        )
        is_nist = options.steel_beam_hinges == "nist"
        values = (
            shapes.web_slenderness,
            shapes.flange_slenderness,
            bracing,
            between / 2 / shapes.depth,
            1000 * shapes.depth,
        )
        ranges = _REDUCED_RANGES if reduced else _WHOLE_RANGES
        fitted = [
            Fitted(name, value, *limits)
            for name, value, limits in zip(_BEAM_VARIABLES, values, ranges, strict=True)
        ]
        fitted.append(Fitted("yield stress in MPa", self.stress / MPA, 240, 450))
        if not reduced:
            backbone = (hinges.beam_backbone if is_nist else hinges.cyclic_beam_backbone)(
                shapes, self.stress, length, bracing
            )
            return Law(backbone=backbone, fitted=fitted, **self._stiffness)
        # Each part gets the rigidity with which it bends as much under sway as it does with its half of the cut.
        inner, stub = between**3 / 24, (span**3 - between**3) / 24
        return Law(
            backbone=hinges.reduced_beam_backbone(
                shapes, self.stress, length, bracing, reduced.cut, monotonic=is_nist
            ),
            rigidity=self._modulus / (1 / shapes.ix + _cut_flexibility(shapes, reduced, between, -1) / inner),
            shear_rigidity=self._stiffness["shear_rigidity"],
            offset=offset,
            stub_rigidity=self._modulus
            / (1 / shapes.ix + _cut_flexibility(shapes, reduced, between, 1) / stub),
            fitted=fitted,
        )

    def _column_as_beam(self, length: Values, options: FrameOptions) -> Law:
        member = self.shapes, self.stress, length / 2, length / self.shapes.ry
        is_nist = options.steel_beam_hinges == "nist"
        if options.reduced_beam_section:
            return Law(
                backbone=hinges.reduced_beam_backbone(*member, cut=0.0, monotonic=is_nist), **self._stiffness
            )
        return Law(
            backbone=(hinges.beam_backbone if is_nist else hinges.cyclic_beam_backbone)(*member),
            **self._stiffness,
        )

    def column(self, length: Values, axial: Values, options: FrameOptions) -> Law:
        if options.steel_column_hinges == "as_beams":
            return self._column_as_beam(length, options)
        fitted = [
            Fitted("h/tw", self.shapes.web_slenderness, 3.7, 57.5),
            Fitted("Lb/ry", length / self.shapes.ry, 38.4, 120),
            Fitted("axial load ratio", axial / (self.shapes.area * self.stress), 0, 0.75),
        ]
        return Law(
            backbone=hinges.column_backbone(self.shapes, self.stress, length, axial),
            fitted=fitted,
            **self._stiffness,
        )


class SteelTube(_Steel):
    """Square and rectangular tubes. `web_thickness` is that of both walls. A tube is never cut."""

    def beam(self, span: Values, options: FrameOptions) -> Law:
        return self.column(span, 0.0, options)

    def column(self, length: Values, axial: Values, options: FrameOptions) -> Law:
        fitted = [
            Fitted("width over wall", self.shapes.slenderness, 20, 40),
            Fitted("depth over width", self.shapes.depth / self.shapes.flange_width, 0.99, 1.01),
            Fitted("axial load ratio", axial / (self.shapes.area * self.stress), 0, 0.4),
        ]
        return Law(
            backbone=hinges.tube_backbone(self.shapes, self.stress, axial), fitted=fitted, **self._stiffness
        )
