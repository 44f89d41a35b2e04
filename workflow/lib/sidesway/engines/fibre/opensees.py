"""The analyses of a space frame in OpenSees. A step costs far more than the Python that calls it."""

from collections.abc import Callable

import numpy as np

from sidesway.engines.fibre.interface import (
    GRAVITY_STEPS,
    GRAVITY_TIGHTENING,
    TOLERANCE,
    Dissipation,
    FibreEngine,
    Pusher,
)
from sidesway.engines.fibre.opensees_model import Built, add_cones, build, define_material
from sidesway.engines.interface import UNSTABLE
from sidesway.engines.opensees._library import analyze, ops
from sidesway.models.fibres import Concrete, Steel
from sidesway.models.space_frame import SpaceFrame
from sidesway.units import Array

_ITERATIONS = 25
_RESCUES = (("KrylovNewton",), ("ModifiedNewton", "-initial"))
_RESCUE_ITERATIONS = 200
_SPLIT, _DEPTH = 4, 3
_SLACK = 100.0  # on the unbalance that a member allows within itself, when a history is tried again


class OpenSeesFibreEngine(FibreEngine):
    def __init__(
        self, tolerance: float = TOLERANCE, system: str = "ProfileSPD", algorithm: str = "KrylovNewton"
    ) -> None:
        super().__init__(tolerance)
        self._system, self._algorithm = system, algorithm

    def _configure(self, unbalance: float) -> None:
        ops.wipeAnalysis()
        ops.constraints("Transformation")
        ops.numberer("Plain")
        ops.system(self._system)
        self._use(unbalance, _ITERATIONS, self._algorithm)

    def _use(self, unbalance: float, iterations: int, *algorithm: str) -> None:
        self._in_use = algorithm
        ops.test("NormUnbalance", unbalance, iterations, 0, 0)
        ops.algorithm(*algorithm)

    def _advance(
        self, attempt: Callable[[float], bool], size: float, unbalance: float, depth: int = 0
    ) -> bool:
        """One step, in smaller ones if it fails, and in the smallest by other algorithms."""
        if attempt(size):
            return True
        if depth < _DEPTH:
            return all(self._advance(attempt, size / _SPLIT, unbalance, depth + 1) for _ in range(_SPLIT))
        usual = self._in_use
        try:
            for algorithm in _RESCUES:
                self._use(unbalance, _RESCUE_ITERATIONS, *algorithm)
                if attempt(size):
                    return True
            return False
        finally:
            self._use(unbalance, _ITERATIONS, *usual)

    def _under_gravity(self, frame: SpaceFrame, slack: float = 1.0) -> Built:
        unbalance = self._allowed_unbalance(frame)
        built = build(frame, slack * GRAVITY_TIGHTENING * unbalance)
        self._configure(GRAVITY_TIGHTENING * unbalance)
        ops.integrator("LoadControl", 1 / GRAVITY_STEPS)
        ops.analysis("Static")
        if ops.analyze(GRAVITY_STEPS) != 0:
            raise ValueError(UNSTABLE)
        ops.loadConst("-time", 0.0)
        return built

    def hysteresis(self, material: Concrete | Steel, strains: Array) -> Array:
        ops.wipe()
        define_material(1, material)
        ops.testUniaxialMaterial(1)
        return np.array([(ops.setStrain(float(strain)), ops.getStress())[1] for strain in strains])

    def _eigen(self, frame: SpaceFrame, count: int) -> tuple[Array, Array]:
        built = self._under_gravity(frame)
        ops.wipeAnalysis()
        ops.constraints("Transformation")
        ops.numberer("RCM")
        solver = "-genBandArpack" if frame.floor_inertia.size > 2 * count + 2 else "-fullGenLapack"
        squares = np.array(ops.eigen(solver, count))
        shapes = [[ops.nodeEigenvector(node, mode + 1) for node in built.floors] for mode in range(count)]
        return squares, np.array(shapes)[..., [0, 1, 5]]

    def _pusher(self, frame: SpaceFrame, axis: int, pattern: Array) -> Pusher:
        built, unbalance = self._under_gravity(frame), self._allowed_unbalance(frame)
        ops.timeSeries("Linear", 2)
        ops.pattern("Plain", 2, 2)
        # OpenSees takes the pattern from the unbalanced forces, so it must dwarf what the last step left of them.
        unit = 1e6 * unbalance
        for node, force in zip(built.floors, unit * pattern, strict=True):
            ops.load(node, *(force * np.eye(6)[axis]).tolist())
        # Krylov's acceleration knows nothing of the controlled displacement, and loses the path at the peak.
        self._use(unbalance, _ITERATIONS, "Newton")

        def sways() -> Array:
            return np.array([ops.nodeDisp(node, axis + 1) for node in built.floors])

        def attempt(length: float) -> bool:
            ops.integrator("DisplacementControl", built.floors[-1], axis + 1, length)
            return analyze(1)

        origin = sways()
        return lambda length: (
            (unit * ops.getTime(), sways() - origin) if self._advance(attempt, length, unbalance) else None
        )

    def _shake(
        self, frame: SpaceFrame, dissipation: Dissipation, ground: Array, step: float, limit: float
    ) -> Array:
        # Where a crushing section snaps back, its member cannot settle on its own, however small the step. With a
        # looser test within members it settles together with the frame, whose tolerance stays as it is.
        for slack in (1.0, _SLACK):
            sways = self._try_shaking(frame, dissipation, ground, step, limit, slack)
            has_fallen = np.hypot(*np.diff(sways[-1], axis=0).T).max() > limit * frame.grid.story_height
            if has_fallen or len(sways) == len(ground):
                break
        return sways

    def _try_shaking(
        self,
        frame: SpaceFrame,
        dissipation: Dissipation,
        ground: Array,
        step: float,
        limit: float,
        slack: float,
    ) -> Array:
        built, unbalance = self._under_gravity(frame, slack), self._allowed_unbalance(frame)
        driven = dict(zip(built.floors, frame.floor_inertia[:, 0].tolist(), strict=True))
        if frame.foundation and built.mat and dissipation.cones:
            add_cones(frame, built.mat, dissipation.cones)
            driven[built.mat] = frame.foundation.mass
        # Forces rather than a uniform excitation, which would also drive the soil's added masses.
        for axis in (0, 1):
            ops.timeSeries("Path", 2 + axis, "-dt", step, "-values", *ground[:, axis].tolist(), "-useLast")
            ops.pattern("Plain", 2 + axis, 2 + axis)
            for node, mass in driven.items():
                ops.load(node, *(-mass * np.eye(6)[axis]).tolist())
        ops.region(1, "-nodeOnly", *built.floors, "-rayleigh", dissipation.mass_factor, 0.0, 0.0, 0.0)
        members = range(1, len(frame.sections) + 1)
        ops.region(2, "-eleOnly", *members, "-rayleigh", 0.0, 0.0, dissipation.stiffness_factor, 0.0)
        self._configure(unbalance)
        ops.integrator("Newmark", 0.5, 0.25)
        ops.analysis("Transient")

        sways = np.zeros((len(ground), len(built.floors) + 1, 2))
        for row in range(1, len(ground)):
            if not self._advance(lambda size: analyze(1, size), step, unbalance):
                return sways[:row]
            sways[row, 1:] = [ops.nodeDisp(node)[:2] for node in built.floors]
            if built.mat:
                x, y, *_, twist = ops.nodeDisp(built.mat)
                sways[row, 0] = x - twist * frame.mass_centre[1], y + twist * frame.mass_centre[0]
            if np.hypot(*np.diff(sways[row], axis=0).T).max() > limit * frame.grid.story_height:
                return sways[: row + 1]
        return sways
