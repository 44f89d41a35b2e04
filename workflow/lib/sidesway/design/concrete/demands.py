"""Linear analysis of the cracked frame under gravity and the equivalent lateral forces, with P-delta."""

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.sparse.linalg import splu

from sidesway.design.asce7 import vertical_distribution
from sidesway.design.concrete.building import ConcreteBuilding, Sizes, gravity_loads
from sidesway.engines import kinematics as basic
from sidesway.models.space_frame import COLUMN
from sidesway.units import GRAVITY, Array

_CRACKED_COLUMN, _CRACKED_BEAM = 0.7, 0.35
_ACCIDENTAL_ECCENTRICITY = 0.05
_ORTHOGONAL_SHARE = 0.3
_LIVE_SHARE = 0.5


def torsional_stiffness(building: ConcreteBuilding, depth: Array, width: Array) -> Array:
    """GJ of the cracked rectangle."""
    long, short = np.maximum(depth, width), np.minimum(depth, width)
    return (
        building.torsion_share
        * building.modulus
        / 2.4
        * long
        * short**3
        * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
    )


@dataclass(frozen=True, eq=False)
class Demands:
    """Factored forces by (combination, member), the first combination being gravity alone.

    `moments` has two more axes: the section's plane (y, z), and the place (first face, middle, second face).
    Sagging and compression are positive. `shears` has the larger plane's, and `overload_shears` the same with the
    earthquake doubled. `gravity_shears` is that of a simply supported clear span.
    """

    compression: Array
    moments: Array
    shears: Array
    overload_shears: Array
    gravity_shears: Array
    clear_lengths: Array
    drifts: Array
    stability: Array
    period: float
    base_shear_ratio: float


def _member_stiffness(building: ConcreteBuilding, sizes: Sizes) -> Array:
    grid = building.grid
    depths, widths = sizes.rectangles(grid)
    axial = building.modulus * depths * widths / grid.lengths
    bending = axial * np.where(grid.kinds == COLUMN, _CRACKED_COLUMN, _CRACKED_BEAM) / 12
    matrices = np.zeros((len(depths), basic.DEFORMATIONS, basic.DEFORMATIONS))
    matrices[:, basic.STRETCH, basic.STRETCH] = axial
    matrices[:, basic.TWIST, basic.TWIST] = torsional_stiffness(building, depths, widths) / grid.lengths
    for start, size in ((basic.START_Y, depths), (basic.START_Z, widths)):
        matrices[:, start : start + 2, start : start + 2] = np.multiply.outer(
            bending * size**2, [[4, 2], [2, 4]]
        )
    return matrices


def _joint_sizes(building: ConcreteBuilding, sizes: Sizes) -> Array:
    """For each member, the depth of those that cross it at its ends."""
    grid = building.grid
    depths, columns = sizes.rectangles(grid)[0], grid.kinds == COLUMN
    by_story = np.zeros((2, grid.stories))
    by_story[columns.astype(int), grid.member_stories] = depths
    return by_story[(~columns).astype(int), grid.member_stories]


def analyse(building: ConcreteBuilding, sizes: Sizes) -> Demands:
    grid, seismic = building.grid, building.seismic
    kinematics = basic.Kinematics(grid, np.zeros(2))
    floors, beams = kinematics.floors, grid.kinds != COLUMN
    stiffness = _member_stiffness(building, sizes)
    dead, live = gravity_loads(building, sizes)
    first_order = splu(kinematics.stiffness(stiffness))

    def forces(displacements: Array) -> Array:
        deformations = (kinematics.compatibility @ displacements).reshape(len(beams), -1)
        return np.einsum("mij,mj->mi", stiffness, deformations)

    def under_gravity(loads: Array) -> Array:
        clamped = np.zeros((len(beams), basic.DEFORMATIONS))
        clamped[:, [basic.START_Y, basic.END_Y]] = np.outer(beams * loads * grid.bay**2 / 12, [1, -1])
        return clamped + forces(
            first_order.solve(kinematics.gravity(loads) - kinematics.compatibility.T @ clamped.ravel())
        )

    dead_forces, live_forces = under_gravity(dead), under_gravity(live)
    leaning = stiffness.copy()
    for chord in (basic.CHORD_Y, basic.CHORD_Z):
        leaning[:, chord, chord] = (dead_forces + _LIVE_SHARE * live_forces)[:, basic.STRETCH] * grid.lengths
    second_order = splu(kinematics.stiffness(leaning))

    weights, heights = grid.floor_loads(dead), np.full(grid.stories, grid.story_height)
    carried = np.cumsum(grid.floor_loads(dead + _LIVE_SHARE * live)[::-1])[::-1]
    quakes, drifts, stability, periods, ratios = [], [], [], [], []
    for axis in (0, 1):
        sways, loads = floors[:, axis], np.zeros(kinematics.size)
        loads[sways] = weights * np.cumsum(heights)
        shape = first_order.solve(loads)[sways]
        period = 2 * np.pi * np.sqrt(weights @ shape**2 / (GRAVITY * loads[sways] @ shape))
        limited = min(period, seismic.code_period(grid.height))
        drift_period = limited if seismic.drift_period == "limited" else period

        loads[sways] = (
            seismic.drift_coefficient(drift_period)
            * weights.sum()
            * vertical_distribution(weights, heights, drift_period)
        )
        plain, amplified = (
            np.diff(matrix.solve(loads)[sways], prepend=0) / heights for matrix in (first_order, second_order)
        )
        drifts.append(seismic.deflection_amplification * np.abs(amplified))
        stability.append(carried * plain / np.cumsum(loads[sways][::-1])[::-1])

        periods.append(period)
        ratios.append(seismic.response_coefficient(limited))
        loads[sways] = ratios[-1] * weights.sum() * vertical_distribution(weights, heights, limited)
        torque = np.zeros(kinematics.size)
        torque[floors[:, 2]] = _ACCIDENTAL_ECCENTRICITY * grid.plan[1 - axis] * loads[sways]
        quakes.append((forces(second_order.solve(loads)), forces(second_order.solve(torque))))

    earthquakes = [
        along * quakes[axis][0] + twist * quakes[axis][1] + across * _ORTHOGONAL_SHARE * quakes[1 - axis][0]
        for axis, along, twist, across in product((0, 1), (-1, 1), (-1, 1), (-1, 1))
    ]
    vertical = 0.2 * seismic.sds_g
    seismic_gravity = [(1.2 + vertical, _LIVE_SHARE), (0.9 - vertical, 0.0)]
    factors = np.array([(1.2, 1.6)] + [pair for pair in seismic_gravity for _ in earthquakes])
    lateral = np.array([np.zeros_like(dead_forces), *earthquakes, *earthquakes])
    total = np.tensordot(factors, [dead_forces, live_forces], 1) + lateral
    spans = beams * (factors @ [dead, live])

    clear = grid.lengths - _joint_sizes(building, sizes)
    places = 0.5 + np.outer(clear / grid.lengths, [-0.5, 0, 0.5])
    starts, ends = [basic.START_Y, basic.START_Z], [basic.END_Y, basic.END_Z]
    moments = total[..., starts, None] * (places[:, None] - 1) + total[..., ends, None] * places[:, None]
    moments[:, :, 0] += spans[..., None] * grid.bay**2 * places * (1 - places) / 2

    def shears(cases: Array) -> Array:
        return np.abs(cases[..., starts] + cases[..., ends]).max(axis=-1) / grid.lengths + spans * clear / 2

    return Demands(
        compression=-total[..., basic.STRETCH],
        moments=moments,
        shears=shears(total),
        overload_shears=shears(total + lateral),
        gravity_shears=spans[1] * clear / 2,
        clear_lengths=clear,
        drifts=np.max(drifts, axis=0),
        stability=np.max(stability, axis=0),
        period=float(max(periods)),
        base_shear_ratio=max(ratios),
    )
