"""Each law as an OpenSees uniaxial material."""

import math
from typing import Any

import numpy as np

from sidesway.engines.opensees._library import ops
from sidesway.models import IMK, Elastic, Elastoplastic, Material, Trilinear
from sidesway.models.materials import Values

_FAR = 1e6  # yield deformations; stands for a limit that is never reached
# Stands for no deterioration. Given zero, OpenSees still weakens a spring whose work has rounded to below zero.
_AMPLE_CAPACITY = 1e9


def define_material(
    tag: int, material: Material, shape: tuple[int, ...] = (), index: tuple[int, ...] = (), into: Any = ops
) -> None:
    """Define the spring at `index` of a group of springs of this `shape`. `into` takes the commands."""

    def pick(value: Values) -> float:
        if not isinstance(value, np.ndarray):
            return float(value)
        return float((value if value.shape == shape else np.broadcast_to(value, shape))[index])

    stiffness = pick(material.stiffness)
    if isinstance(material, Elastic):
        into.uniaxialMaterial("Elastic", tag, stiffness)
        return
    force = pick(material.yield_force)
    reach = force / stiffness
    match material:
        case Elastoplastic():
            into.uniaxialMaterial("ElasticPP", tag, stiffness, reach)
        case Trilinear():
            corner = pick(material.second_deformation)
            corner_force = force + pick(material.second_stiffness) * (corner - reach)
            far_force = corner_force + pick(material.third_stiffness) * _FAR * reach
            points = (reach, force, corner, corner_force, corner + _FAR * reach, far_force)
            into.uniaxialMaterial("MultiLinear", tag, *points)
        case IMK(deterioration=capacity):
            rule = str(np.broadcast_to(material.rule, shape)[index])
            backbone = (
                pick(material.plastic_deformation),
                pick(material.post_cap_deformation),
                min(pick(material.ultimate_deformation), _FAR * reach),
                force,
                pick(material.cap_ratio),
                pick(material.residual_ratio),
            )
            modes = [capacity.strength, capacity.post_cap, capacity.reloading, capacity.unloading]
            if rule == "bilinear":
                del modes[2]
            capacities = [min(pick(mode), _AMPLE_CAPACITY) for mode in modes]
            exponents_and_rates = [1.0] * (len(modes) + 2)
            arguments = [stiffness, *backbone, *backbone, *capacities, *exponents_and_rates]
            if rule == "pinching":
                arguments += [pick(material.pinch_force), pick(material.pinch_deformation)]
            name = {"bilinear": "IMKBilin", "peak_oriented": "IMKPeakOriented", "pinching": "IMKPinching"}
            ultimate = pick(material.ultimate_deformation)
            if rule == "bilinear" and math.isfinite(ultimate):
                # On its own, IMKBilin regains its strength when it turns back from beyond the ultimate.
                into.uniaxialMaterial("IMKBilin", -tag, *arguments)
                into.uniaxialMaterial("MinMax", tag, -tag, "-min", -ultimate, "-max", ultimate)
            else:
                into.uniaxialMaterial(name[rule], tag, *arguments)
