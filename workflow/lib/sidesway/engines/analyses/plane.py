"""The analyses of an oscillator or a plane frame."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from sidesway.engines.analyses.adaptive import Pusher, push_adaptively
from sidesway.engines.analyses.checks import UNSTABLE, require_finite_scale, require_positive
from sidesway.engines.results import AdaptivePushover, History, Modes, Pushover
from sidesway.models import Material, Oscillator, PlaneFrame
from sidesway.motions import Record
from sidesway.units import Array


@dataclass(frozen=True)
class Shaking:
    """A record as an engine runs it: times `scale`, with each of its steps cut into `substeps`."""

    record: Record
    scale: float
    substeps: int
    roof_drift_limit: float
    story_drift_limit: float
    trace: bool
    hinges: bool

    @property
    def time_step(self) -> float:
        return self.record.time_step / self.substeps

    @property
    def steps(self) -> int:
        return (len(self.record.acceleration) - 1) * self.substeps


class PlaneAnalyses(ABC):
    def __init__(self) -> None:
        self._known_modes: WeakKeyDictionary[PlaneFrame, Modes] = WeakKeyDictionary()

    def modes(self, frame: PlaneFrame, count: int = 3) -> Modes:
        """The lowest `count` modes, or as many as the frame has floors."""
        require_positive(count=count)
        count = min(count, frame.stories)
        known = self._known_modes.get(frame)
        if known is None or len(known.periods) < count:
            squares, shapes = self._eigen(frame, count)
            if not squares[0] > 0:
                raise ValueError(UNSTABLE)
            known = Modes(2 * np.pi / np.sqrt(squares), shapes / shapes[:, -1:], frame.floor_masses)
            self._known_modes[frame] = known
        return Modes(known.periods[:count], known.shapes[:count], known.masses)

    def pushover(
        self,
        frame: PlaneFrame,
        *,
        pattern: Array | None = None,
        drift_step: float = 2e-4,
        drift_limit: float = 0.2,
        strength_loss: float = 0.2,
        springs: bool = False,
    ) -> Pushover:
        """Push in equal steps of roof drift until `strength_loss` of the peak is lost, or to `drift_limit`.

        `pattern` gives the floor forces in proportion; the default is mass times the first mode. `springs` asks for
        their rotations at the last step.
        """
        require_positive(drift_step=drift_step, drift_limit=drift_limit, strength_loss=strength_loss)
        if pattern is None:
            pattern = frame.floor_masses * self.modes(frame, 1).shapes[0]
        pattern = np.asarray(pattern, dtype=float)
        if pattern.shape != (frame.stories,) or not pattern.sum() > 0:
            raise ValueError(f"pattern needs {frame.stories} floor forces with a positive sum")
        steps = math.ceil(drift_limit / drift_step - 1e-9)
        return self._pushover(
            frame, pattern / pattern.sum(), drift_step * frame.height, steps, strength_loss, springs
        )

    def adaptive_pushover(
        self,
        frame: PlaneFrame,
        *,
        drift_step: float = 2e-4,
        drift_limit: float = 0.2,
        stiffness_ratio: float = 1e-6,
    ) -> AdaptivePushover:
        """Push in equal steps of roof drift, each adding forces in proportion to mass times the tangent mode.

        It ends when that mode's ω² falls below `stiffness_ratio` of its first value, as it does when the
        stiffness turns singular or negative, or else at `drift_limit`.
        """
        require_positive(drift_step=drift_step, drift_limit=drift_limit, stiffness_ratio=stiffness_ratio)
        self.modes(frame, 1)  # refuses an unstable frame
        step, steps = drift_step * frame.height, math.ceil(drift_limit / drift_step - 1e-9)
        return push_adaptively(self._pusher(frame), frame.floor_masses, step, steps, stiffness_ratio)

    def history(
        self,
        model: PlaneFrame | Oscillator,
        record: Record,
        *,
        scale: float = 1.0,
        max_time_step: float = 0.01,
        roof_drift_limit: float = math.inf,
        story_drift_limit: float = math.inf,
        trace: bool = False,
        hinges: bool = False,
    ) -> History:
        """Newmark's average acceleration from rest, to the record's end or the first drift limit passed.

        The time step is the record's own, divided evenly until it is at most `max_time_step`.
        `hinges` asks for the demands on a frame's hinges.
        """
        require_positive(
            max_time_step=max_time_step,
            roof_drift_limit=roof_drift_limit,
            story_drift_limit=story_drift_limit,
        )
        require_finite_scale(scale)
        substeps = max(math.ceil(record.time_step / max_time_step - 1e-9), 1)
        shaking = Shaking(
            record, float(scale), substeps, float(roof_drift_limit), float(story_drift_limit), trace, hinges
        )
        if isinstance(model, Oscillator):
            if hinges:
                raise ValueError("an oscillator has no hinges to report")
            return self._oscillator_history(model, shaking)
        return self._frame_history(model, shaking)

    def _rayleigh(self, frame: PlaneFrame) -> tuple[float, float]:
        return frame.damping.coefficients(self.modes(frame, max(frame.damping.modes)).periods)

    @abstractmethod
    def hysteresis(self, material: Material, deformations: Array) -> Array:
        """The forces in one spring that is led through these deformations."""

    @abstractmethod
    def _eigen(self, frame: PlaneFrame, count: int) -> tuple[Array, Array]:
        """Squared circular frequencies, rising, and their shapes by (mode, floor)."""

    @abstractmethod
    def _pushover(
        self, frame: PlaneFrame, pattern: Array, step: float, steps: int, loss: float, springs: bool
    ) -> Pushover: ...

    @abstractmethod
    def _pusher(self, frame: PlaneFrame) -> Pusher: ...

    @abstractmethod
    def _oscillator_history(self, oscillator: Oscillator, shaking: Shaking) -> History: ...

    @abstractmethod
    def _frame_history(self, frame: PlaneFrame, shaking: Shaking) -> History: ...
