"""Empirical backbones of steel members, joints and connections. docs/frames.md gives the sources."""

import math
from dataclasses import replace

import numpy as np

from sidesway.design.hinges import Backbone
from sidesway.design.steel.sections import Shapes
from sidesway.models import IMK, Trilinear
from sidesway.models.materials import Values
from sidesway.units import MPA, Array

_REFERENCE_DEPTH = 0.533
_REFERENCE_STRESS = 355 * MPA


def cyclic_beam_backbone(
    shapes: Shapes, stress: Values, shear_span: Values, unbraced_slenderness: Values
) -> Backbone:
    """An I beam without a reduced section, by Lignos and Krawinkler (2011). Lb/ry matters above 533 mm deep."""
    web, flange, span = shapes.web_slenderness, shapes.flange_slenderness, shear_span / shapes.depth
    depth, strength = shapes.depth / _REFERENCE_DEPTH, stress / _REFERENCE_STRESS
    variables = web, flange, unbraced_slenderness, span, depth, strength

    def fitted(shallow: tuple[float, ...], deep: tuple[float, ...]) -> Array:
        """Each is a constant, and then the exponents of `variables`."""
        laws = [
            law[0] * math.prod(v**e for v, e in zip(variables, law[1:], strict=True))
            for law in (shallow, deep)
        ]
        return np.where(depth <= 1, laws[0], laws[1])

    return Backbone(
        yield_moment=1.17 * shapes.zx * stress,
        cap_ratio=1.11,
        plastic_rotation=fitted(
            (0.0865, -0.365, -0.140, 0, 0.340, -0.721, -0.230),
            (0.318, -0.550, -0.345, -0.023, 0.090, -0.330, -0.130),
        ),
        post_cap_rotation=fitted(
            (5.63, -0.565, -0.800, 0, 0, -0.280, -0.430), (7.50, -0.610, -0.710, -0.110, 0, -0.161, -0.320)
        ),
        residual_ratio=0.4,
        ultimate_rotation=0.2,
        capacity=fitted((495, -1.34, -0.595, 0, 0, 0, -0.360), (536, -1.26, -0.525, -0.130, 0, 0, -0.291)),
    )


def beam_backbone(shapes: Shapes, stress: float, length: Values, unbraced_slenderness: Values) -> Backbone:
    """The same beam with the monotonic strength and rotations of NIST (2017)."""
    web, flange, depth = shapes.web_slenderness, shapes.flange_slenderness, shapes.depth / _REFERENCE_DEPTH
    return replace(
        cyclic_beam_backbone(shapes, stress, length, unbraced_slenderness),
        yield_moment=1.2 * shapes.zx * stress,
        cap_ratio=1.1,
        plastic_rotation=0.07 * web**-0.3 * flange**-0.1 * (length / shapes.depth) ** 0.3 * depth**-0.7,
        post_cap_rotation=4.6 * web**-0.5 * flange**-0.8 * depth**-0.3,
    )


def reduced_beam_backbone(
    shapes: Shapes,
    stress: float,
    length: Values,
    unbraced_slenderness: Values,
    cut: float,
    *,
    monotonic: bool,
) -> Backbone:
    """A reduced beam section, whose flanges lose `cut` of their width on each side.

    Its strength is that of NIST (2017). Its rotations are NIST's too if `monotonic`, and else those of Lignos and
    Krawinkler (2011), whose Λ serves for both.
    """
    web, flange, span = shapes.web_slenderness, shapes.flange_slenderness, length / shapes.depth
    depth, strength, bracing = (
        shapes.depth / _REFERENCE_DEPTH,
        stress / _REFERENCE_STRESS,
        unbraced_slenderness,
    )
    lost = 2 * cut * shapes.flange_width * shapes.flange_thickness * (shapes.depth - shapes.flange_thickness)
    if monotonic:
        plastic, post_cap = (
            0.09 * web**-0.3 * flange**-0.1 * span**0.1 * depth**-0.8,
            6.5 * web**-0.5 * flange**-0.9,
        )
    else:
        plastic = (
            0.19 * web**-0.314 * flange**-0.1 * bracing**-0.185 * span**0.113 * depth**-0.76 * strength**-0.07
        )
        post_cap = 9.52 * web**-0.513 * flange**-0.863 * bracing**-0.108 * strength**-0.36
    return Backbone(
        yield_moment=1.1 * (shapes.zx - lost) * stress,
        cap_ratio=1.1,
        plastic_rotation=plastic,
        post_cap_rotation=post_cap,
        residual_ratio=0.4,
        ultimate_rotation=0.2,
        capacity=585 * web**-1.14 * flange**-0.632 * bracing**-0.205 * strength**-0.391,
    )


def column_yield_moment(shapes: Shapes, stress: float, load: Values) -> Array:
    """`load` is the gravity load over the squash load."""
    return 1.15 * shapes.zx * stress * np.where(load <= 0.2, 1 - load / 2, 9 / 8 * (1 - load))


def column_backbone(shapes: Shapes, stress: float, length: Values, axial: Values) -> Backbone:
    """A W column under its gravity load: monotonic backbone of Lignos et al. (2019)."""
    web, slender = shapes.web_slenderness, length / shapes.ry
    load = axial / (shapes.area * stress)
    if np.any(load >= 1):
        raise ValueError("a column's gravity load exceeds its squash load")
    spare = 1 - load
    light = 25000 * web**-2.14 * slender**-0.53 * spare**4.92
    heavy = 268000 * web**-2.30 * slender**-1.30 * spare**1.19
    return Backbone(
        yield_moment=column_yield_moment(shapes, stress, load),
        cap_ratio=np.clip(12.5 * web**-0.2 * slender**-0.4 * spare**0.4, 1.0, 1.3),
        plastic_rotation=np.minimum(294 * web**-1.7 * slender**-0.7 * spare**1.6, 0.2),
        post_cap_rotation=np.minimum(90 * web**-0.8 * slender**-0.8 * spare**2.5, 0.3),
        residual_ratio=0.5 - 0.4 * load,
        ultimate_rotation=0.15,
        capacity=np.minimum(np.where(load <= 0.35, light, heavy), 3.0),
        capacity_share=0.9,
    )


def tube_backbone(shapes: Shapes, stress: float, axial: Values) -> Backbone:
    """A square tube by Lignos and Krawinkler (2010), under its gravity load in N. Its strength is as for W columns."""
    load, strength = axial / (shapes.area * stress), stress / (380 * MPA)
    if np.any(load >= 1):
        raise ValueError("a column's gravity load exceeds its squash load")
    spare = 1 - load
    return Backbone(
        yield_moment=column_yield_moment(shapes, stress, load),
        cap_ratio=1.1,
        plastic_rotation=0.614 * shapes.slenderness**-1.05 * spare**1.18 * strength**-0.11,
        post_cap_rotation=13.82 * shapes.slenderness**-1.22 * spare**3.04 * strength**-0.15,
        residual_ratio=0.25,
        ultimate_rotation=0.25,
        capacity=3012 * shapes.slenderness**-2.49 * spare**3.51 * strength**-0.20,
    )


def panel_zones(
    columns: Shapes, beam_depth: Values, doublers: Values, stress: float, modulus: float, hardening: float
) -> Trilinear:
    """Krawinkler's model (Gupta and Krawinkler 1999), as moment against shear strain."""
    shear_modulus = modulus / 2.6
    volume = columns.depth * (columns.web_thickness + doublers) * beam_depth
    stiffness, strength = 0.95 * shear_modulus * volume, 0.55 * stress * volume
    return Trilinear(
        stiffness=stiffness,
        yield_force=strength,
        second_stiffness=0.95 * shear_modulus * columns.flange_width * columns.flange_thickness**2,
        second_deformation=4 * strength / stiffness,
        third_stiffness=hardening * stiffness,
    )


def shear_tabs(beams: Shapes, stress: float, modulus: float, span: float, gap: float, count: float) -> IMK:
    """`count` bare shear tabs, each in series with half of its beam. They fail when the gap closes.

    The backbone joins the first, second and fourth points of Elkady and Lignos (2015).
    """
    peak = 0.121 * count * beams.zx * stress
    beam_rotation = peak * span / (6 * count * modulus * beams.ix)
    moments = 0.521, 0.967, 0.901
    first, second, last = (
        tab + m * beam_rotation for tab, m in zip((0.0045, 0.0465, 0.10), moments, strict=True)
    )
    return IMK(
        rule="pinching",
        stiffness=moments[0] * peak / first,
        yield_force=moments[0] * peak,
        cap_ratio=moments[1] / moments[0],
        plastic_deformation=second - first,
        post_cap_deformation=(last - second) * moments[1] / (moments[1] - moments[2]),
        ultimate_deformation=gap / (beams.depth / 2),
        pinch_force=0.5,  # with the next, reloads through 0.57 of the peak rotation at 0.4 of the peak moment
        pinch_deformation=0.43,
    )
