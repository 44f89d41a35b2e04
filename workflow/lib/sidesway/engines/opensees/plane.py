"""An oscillator or a plane frame in OpenSees. Python steps in only to check a limit or to rescue a step."""

import math
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from sidesway.engines.analyses.plane import PlaneAnalyses, Shaking
from sidesway.engines.opensees._library import ops
from sidesway.engines.opensees.driver import Solver, analyze, damp_members, hinged_solver
from sidesway.engines.opensees.materials import define_material
from sidesway.engines.opensees.plane_builder import Built, build_frame, build_oscillator
from sidesway.engines.opensees.pusher import OpenSeesPusher
from sidesway.engines.results import HingeDemands, History, Outcome, Pushover
from sidesway.models import Material, Oscillator, PlaneFrame
from sidesway.units import Array

_HISTORY_STEPS_PER_CHECK = 100
_PUSHOVER_STEPS_PER_CHECK = 10


def _under_gravity(frame: PlaneFrame, solver: Solver) -> Built:
    built = build_frame(frame)
    solver.apply_gravity()
    return built


@contextmanager
def _recording(built: Built, hinges: bool = False) -> Iterator[list[Array]]:
    """Yields a list that afterwards holds a table of time and floor sways, now and at each committed step.

    With `hinges` it also holds a table of their rotations and one of their moments.
    """
    result: list[Array] = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sways.bin")
        ops.recorder("Node", "-binary", str(path), "-time", "-node", *built.floor_nodes, "-dof", 1, "disp")
        widths = {path: len(built.floor_nodes) + 1}
        for response in ("basicDeformation", "basicForce") if hinges else ():
            path = Path(folder, f"{response}.bin")
            ops.recorder("Element", "-binary", str(path), "-ele", *built.hinges, response)
            widths[path] = len(built.hinges)
        ops.record()
        try:
            yield result
        finally:
            ops.wipe()
        for path, width in widths.items():
            row = np.dtype([("values", np.float64, width), ("newline", np.uint8)])
            result.append(np.fromfile(path, row)["values"])


def _on_grid(table: Array, progress: Array) -> Array:
    """Drop the rows of sub-steps; `progress` counts whole steps."""
    return table[np.abs(progress - np.round(progress)) < 1e-4]


def _hinge_demands(built: Built, rotations: Array, moments: Array) -> HingeDemands:
    """The work is summed over the plastic rotation, to which elastic steps add nothing."""
    plastic = rotations - moments / np.array(list(built.hinges.values()))
    dissipated = np.maximum(np.trapezoid(moments, plastic, axis=0), 0.0)
    return HingeDemands(np.abs(rotations).max(axis=0).reshape(-1, 2), dissipated.reshape(-1, 2))


def _shake(built: Built, solver: Solver, heights: Array, shaking: Shaking) -> History:
    record, dt = shaking.record, shaking.time_step
    values = record.acceleration.tolist()
    ops.timeSeries(
        "Path", 2, "-dt", record.time_step, "-values", *values, "-factor", shaking.scale, "-useLast"
    )
    ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
    solver.start_newmark()

    def drifts(sways: Array) -> tuple[Array, Array]:
        return np.abs(sways[..., -1]) / heights.sum(), np.abs(np.diff(sways, prepend=0.0)) / heights

    def beyond_limit(sways: Array) -> Array:
        roof, stories = drifts(sways)
        return (roof > shaking.roof_drift_limit) | (stories.max(axis=-1) > shaking.story_drift_limit)

    limited = math.isfinite(min(shaking.roof_drift_limit, shaking.story_drift_limit))
    batch = _HISTORY_STEPS_PER_CHECK if limited else shaking.steps
    outcome = Outcome.COMPLETED
    with _recording(built, shaking.hinges) as recorded:
        while (left := shaking.steps - round(ops.getTime() / dt)) > 0 and not beyond_limit(built.sways()):
            if not analyze(min(batch, left), dt) and not solver.rescue(lambda h: analyze(1, h), dt):
                outcome = Outcome.UNCONVERGED
                break
    sways = _on_grid(recorded[0], recorded[0][:, 0] / dt)[:, 1:]
    if (beyond := beyond_limit(sways)).any():
        sways, outcome = sways[: beyond.argmax() + 1], Outcome.DRIFT_LIMIT
    roof, stories = drifts(sways)
    steps, trace = len(sways) - 1, sways if shaking.trace else None
    done = recorded[0][:, 0] / dt < steps + 1e-4
    hinges = _hinge_demands(built, recorded[1][done], recorded[2][done]) if shaking.hinges else None
    return History(float(roof.max()), stories.max(axis=0), outcome, dt, steps, trace, hinges=hinges)


class OpenSeesPlane(PlaneAnalyses):
    """`test` may hold the `tolerance` and the `iterations` of `hinged_solver`."""

    def __init__(self, system: str = "BandGeneral", algorithm: str = "Newton", **test: Any) -> None:
        super().__init__()
        self._system, self._algorithm, self._test = system, algorithm, test

    def _solver(self, model: PlaneFrame | Oscillator) -> Solver:
        mass = model.mass if isinstance(model, Oscillator) else model.floor_masses.sum()
        return hinged_solver(self._system, self._algorithm, mass, **self._test)

    def hysteresis(self, material: Material, deformations: Array) -> Array:
        ops.wipe()
        define_material(1, material)
        ops.testUniaxialMaterial(1)
        forces = np.empty(len(deformations))
        for step, deformation in enumerate(deformations):
            ops.setStrain(float(deformation))
            forces[step] = ops.getStress()
        return forces

    def _eigen(self, frame: PlaneFrame, count: int) -> tuple[Array, Array]:
        built = _under_gravity(frame, self._solver(frame))
        # ARPACK needs twice as many masses as modes.
        squares = np.array(
            ops.eigen("-genBandArpack" if frame.stories > 2 * count else "-fullGenLapack", count)
        )
        shapes = [
            [ops.nodeEigenvector(node, mode + 1, 1) for node in built.floor_nodes] for mode in range(count)
        ]
        return squares, np.array(shapes)

    def _pushover(
        self, frame: PlaneFrame, pattern: Array, step: float, steps: int, loss: float, springs: bool
    ) -> Pushover:
        solver = self._solver(frame)
        built = _under_gravity(frame, solver)
        roof = built.floor_nodes[-1]
        ops.timeSeries("Linear", 2)
        ops.pattern("Plain", 2, 2)
        for node, force in zip(built.floor_nodes, pattern, strict=True):
            ops.load(node, float(force), 0.0, 0.0)
        origin = ops.nodeDisp(roof, 1)

        def advance(size: float) -> bool:
            ops.integrator("DisplacementControl", roof, 1, size)
            converged = analyze(1)
            ops.integrator("DisplacementControl", roof, 1, step)
            return converged

        ops.integrator("DisplacementControl", roof, 1, step)
        batch = _PUSHOVER_STEPS_PER_CHECK if math.isfinite(loss) else steps
        batch = 1 if springs else batch  # they are read where the analysis stops
        outcome, peak = Outcome.DRIFT_LIMIT, 0.0
        with _recording(built) as recorded:
            while (left := steps - round((ops.nodeDisp(roof, 1) - origin) / step)) > 0:
                if not analyze(min(batch, left)) and not solver.rescue(advance, step):
                    outcome = Outcome.UNCONVERGED
                    break
                peak = max(peak, ops.getTime())
                if ops.getTime() < (1 - loss) * peak:
                    break
            rotations = built.rotations((frame.stories, frame.bays + 1)) if springs else None
        table = _on_grid(recorded[0], (recorded[0][:, -1] - origin) / step)
        if (lost := table[1:, 0] < (1 - loss) * np.maximum.accumulate(table[1:, 0])).any():
            table, outcome = table[: lost.argmax() + 2], Outcome.COMPLETED
        return Pushover(table[:, 0], table[:, 1:] - table[0, 1:], outcome, springs=rotations)

    def _pusher(self, frame: PlaneFrame) -> OpenSeesPusher:
        solver = self._solver(frame)
        return OpenSeesPusher(_under_gravity(frame, solver), solver)

    def _oscillator_history(self, oscillator: Oscillator, shaking: Shaking) -> History:
        built = build_oscillator(oscillator)
        ops.rayleigh(oscillator.dashpot / oscillator.mass, 0.0, 0.0, 0.0)
        return _shake(built, self._solver(oscillator), np.array([oscillator.height]), shaking)

    def _frame_history(self, frame: PlaneFrame, shaking: Shaking) -> History:
        mass_factor, stiffness_factor = self._rayleigh(frame)
        built = _under_gravity(frame, self._solver(frame))
        ops.rayleigh(mass_factor, 0.0, 0.0, 0.0)
        damp_members(1, built.damped_elements, stiffness_factor)
        solver = replace(self._solver(frame), drops_broken=not shaking.hinges)
        return _shake(built, solver, frame.story_heights, shaking)
