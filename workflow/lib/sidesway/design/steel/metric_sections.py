"""IPE beams and square tubes, with their properties computed from their dimensions, in SI."""

import csv
import math
import re
from collections.abc import Sequence

import numpy as np

from sidesway._resources import resource_path
from sidesway.design.steel.sections import Shapes

# The area of a root fillet over r², and its centroid's distance from the flange over r.
_FILLET_AREA = 1 - math.pi / 4
_FILLET_ARM = (10 - 3 * math.pi) / (12 - 3 * math.pi)


def _shapes(**properties: np.ndarray) -> Shapes:
    return np.rec.fromarrays(list(properties.values()), [(name, float) for name in properties])


def ipe_shapes(names: Sequence[str]) -> Shapes:
    with resource_path("ipe_shapes.csv").open(newline="", encoding="utf-8") as file:
        table = {name: sizes for name, *sizes in list(csv.reader(file))[1:]}
    for name in names:
        if name not in table:
            raise ValueError(f"{name} is not one of {', '.join(table)}")
    depth, width, web, flange, radius = np.array([table[name] for name in names], float).T / 1000
    inside = depth - 2 * flange
    fillets, arm = 4 * _FILLET_AREA * radius**2, inside / 2 - _FILLET_ARM * radius
    return _shapes(
        depth=depth,
        ix=(width * depth**3 - (width - web) * inside**3) / 12 + fillets * arm**2,
        zx=(width * depth**2 - (width - web) * inside**2) / 4 + fillets * arm,
        web_slenderness=(inside - 2 * radius) / web,
        flange_slenderness=width / (2 * flange),
    )


def tube_shapes(names: Sequence[str]) -> Shapes:
    """Welded square tubes with sharp corners, named by width and wall in mm, as in "400x12"."""
    sizes = []
    for name in names:
        found = re.fullmatch(r"(\d+(?:\.\d+)?)x(\d+(?:\.\d+)?)", name)
        if not found or not 0 < 2 * float(found[2]) < float(found[1]):
            raise ValueError(f"{name} is not a tube's width and wall in mm, such as 400x12")
        sizes.append(found.groups())
    width, wall = np.array(sizes, float).T / 1000
    inside = width - 2 * wall
    return _shapes(
        depth=width,
        area=width**2 - inside**2,
        ix=(width**4 - inside**4) / 12,
        zx=(width**3 - inside**3) / 4,
        slenderness=width / wall,
    )
