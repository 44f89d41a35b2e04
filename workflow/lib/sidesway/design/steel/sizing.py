"""Choosing the W shapes of a steel special moment frame.

A floor has one beam, and a story one exterior and one interior column. Sizes change only every few stories,
counted from the roof, and no member is lighter than the one above it. The search starts from the lightest
shapes, and buys stiffness where a tonne of steel removes most drift.
"""

from collections.abc import Iterator

import numpy as np

from sidesway.design.steel import aisc
from sidesway.design.steel.checks import Demands, FrameChecks
from sidesway.design.steel.sections import Shapes, all_shapes
from sidesway.units import Array

BEAM, EXTERIOR, INTERIOR = range(3)
_BEAM_FAMILIES = (18, 21, 24, 27, 30, 33, 36)
_LEAST_STEP = 1.05  # each rung of a ladder is this much stiffer than the last


class DesignError(ValueError):
    """No shapes on offer pass the checks."""


def _ladder(shapes: Shapes) -> Shapes:
    """The economical shapes: each is stiffer and stronger than every lighter one that was kept."""
    kept = [0] if len(shapes) else []
    for row in range(1, len(shapes)):
        if shapes.ix[row] > _LEAST_STEP * shapes.ix[kept[-1]] and shapes.zx[row] > shapes.zx[kept[-1]]:
            kept.append(row)
    return shapes[kept].view(np.recarray)


class _Search:
    """`sizes` holds each member's rung on its ladder, by (tier of stories, BEAM or EXTERIOR or INTERIOR)."""

    def __init__(self, checks: FrameChecks, column_family: int, stories_per_size: int) -> None:
        self.checks, building = checks, checks.building
        shapes = all_shapes()
        compact = aisc.compactness(shapes, checks.steel) <= 1
        self.beams = _ladder(shapes[compact & np.isin(shapes.family, _BEAM_FAMILIES)].view(np.recarray))
        self.columns = _ladder(shapes[compact & (shapes.family == column_family)].view(np.recarray))
        self.roles = np.where(checks.beams_at_joint == 1, EXTERIOR, INTERIOR)
        self.rungs = np.array([len(self.beams), len(self.columns), len(self.columns)])
        from_roof = np.arange(building.stories)[::-1] // stories_per_size
        self.tiers = from_roof[0] - from_roof
        self.beam_length = building.span_m * building.frame_bays

    def shapes(self, sizes: Array) -> tuple[Shapes, Shapes]:
        sizes = sizes[self.tiers]
        return self.beams[sizes[:, BEAM]].view(np.recarray), self.columns[sizes[:, self.roles]].view(
            np.recarray
        )

    def mass(self, sizes: Array) -> float:
        beams, columns = self.shapes(sizes)
        return float(beams.mass.sum() * self.beam_length + columns.mass.sum(axis=1) @ self.checks.heights)

    def _failing(self, sizes: Array, demands: Demands) -> Array:
        beams, columns = self.shapes(sizes)
        failing = np.zeros((len(beams), 3), bool)
        failing[:, BEAM] = np.max(list(self.checks.beam_ratios(beams, columns, demands).values()), axis=0) > 1
        weak = np.max(list(self.checks.column_ratios(columns, demands).values()), axis=0) > 1
        if not weak.any():
            # At a weak joint the upper column grows until it equals the lower.
            joints = self.checks.strong_column_ratios(beams, columns, demands)[:-1] > 1
            smaller_above = columns.zx[1:] < columns.zx[:-1]
            weak[1:] |= joints & smaller_above
            weak[:-1] |= joints & ~smaller_above
        for role in (EXTERIOR, INTERIOR):
            failing[:, role] = weak[:, self.roles == role].any(axis=1)
        return np.logical_or.reduceat(failing, np.flatnonzero(np.diff(self.tiers, prepend=-1)))

    def strengthened(self, sizes: Array) -> tuple[Array, float] | None:
        """The lightest sizes from these upwards that are strong enough, and their excess of drift."""
        demands, fresh = None, True
        while True:
            sizes = np.maximum.accumulate(sizes[::-1])[::-1]
            if (sizes >= self.rungs).any():
                return None
            if demands is None:
                demands, fresh = self.checks.demands(*self.shapes(sizes)), True
            failing = self._failing(sizes, demands)
            if failing.any():
                sizes, fresh = sizes + failing, False
            elif fresh:
                return sizes, float(np.maximum(np.maximum(demands.drift, demands.stability) - 1, 0).sum())
            else:
                demands = None

    def _stiffer(self, sizes: Array) -> Iterator[tuple[Array, float]]:
        demands = self.checks.demands(*self.shapes(sizes))
        story = int(np.argmax(np.maximum(demands.drift, demands.stability)))
        tier, below = self.tiers[story], self.tiers[max(story - 1, 0)]
        for member in sorted({(tier, BEAM), (below, BEAM), (tier, EXTERIOR), (tier, INTERIOR)}):
            trial = sizes.copy()
            trial[member] += 1
            if (found := self.strengthened(trial)) and self.mass(found[0]) > self.mass(sizes):
                yield found

    def _trimmed(self, sizes: Array) -> Array:
        """Take back, from the roof down, every step that later ones made needless."""
        for tier in reversed(range(len(sizes))):
            for role in (BEAM, EXTERIOR, INTERIOR):
                while sizes[tier, role] > sizes[tier + 1 :, role].max(initial=0):
                    trial = sizes.copy()
                    trial[tier, role] -= 1
                    found = self.strengthened(trial)
                    if not found or found[1] > 0 or self.mass(found[0]) >= self.mass(sizes):
                        break
                    sizes = found[0]
        return sizes

    def run(self) -> Array | None:
        found = self.strengthened(np.zeros((self.tiers[-1] + 1, 3), int))
        while found and found[1] > 0:
            sizes, excess = found
            options = list(self._stiffer(sizes))
            gains = [(excess - left) / (self.mass(trial) - self.mass(sizes)) for trial, left in options]
            found = options[int(np.argmax(gains))] if options else None
        return self._trimmed(found[0]) if found else None


def size_moment_frame(
    checks: FrameChecks, column_families: tuple[int, ...], stories_per_size: int
) -> tuple[Shapes, Shapes]:
    """Beams by floor and columns by (story, line), from the first family of columns that can pass."""
    for family in column_families:
        search = _Search(checks, family, stories_per_size)
        if (sizes := search.run()) is not None:
            return search.shapes(sizes)
    offered = ", ".join(f"W{family}" for family in column_families)
    raise DesignError(
        f"no {checks.building.stories}-story frame with columns from {offered} passes the checks"
    )


def _lightest(shapes: Shapes, passes: Array, what: str) -> Shapes:
    """`passes` is indexed by (member, shape)."""
    if not passes.any(axis=1).all():
        raise DesignError(f"no W shape is large enough for the {what}")
    return shapes[passes.argmax(axis=1)].view(np.recarray)


def size_gravity_frame(checks: FrameChecks) -> tuple[Shapes, Shapes]:
    """Simple beams for strength and a deflection of span/240, and W14 columns for axial load, by story."""
    building, steel, shapes = checks.building, checks.steel, all_shapes()
    loads, span = building.gravity_beam_loads, building.span_m
    moment = np.maximum(loads.combined(1.2, 1.6), loads.combined(1.4, 0))[:, None] * span**2 / 8
    inertia = 240 * 5 * loads.combined(1, 1)[:, None] * span**3 / (384 * steel.modulus)
    compact = shapes.flange_slenderness <= 0.38 * np.sqrt(steel.modulus / steel.nominal)
    passes = compact & (aisc.braced_moment_strength(shapes, steel) >= moment) & (shapes.ix >= inertia)
    beams = _lightest(shapes, passes, "gravity beams")
    axial = building.gravity_column_loads.combined(1.2, 1.6)[:, None]
    nonslender = shapes.web_slenderness <= 1.49 * np.sqrt(steel.modulus / steel.nominal)
    strong = aisc.compression_strength(shapes, steel, checks.heights[:, None]) >= axial
    return beams, _lightest(shapes, (shapes.family == 14) & nonslender & strong, "gravity columns")
