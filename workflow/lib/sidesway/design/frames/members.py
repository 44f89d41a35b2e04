"""What the model of a frame needs to know of its members, whatever they are made of."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields, replace
from typing import Any, NamedTuple, Protocol

import numpy as np

from sidesway.design.frames.options import FrameOptions
from sidesway.design.hinges import Backbone
from sidesway.models import Trilinear
from sidesway.models.materials import Values
from sidesway.units import Array

_UNYIELDING = 1e3  # times the stiffest panel zone, for a rigid joint among them


class Fitted(NamedTuple):
    """A variable of a hinge's equations, and the range of the tests behind them."""

    name: str
    value: Values
    low: float
    high: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Law:
    """A member's hinge and its stiffness, in N and m.

    rigidity, shear_rigidity: EI between the hinges, and G times the shear area.
    offset, stub_rigidity: a beam's hinge lies this far from the column's face, on a stub of this EI.
    """

    backbone: Backbone
    rigidity: Values
    shear_rigidity: Values
    rule: Any = "bilinear"
    offset: Values = 0.0
    stub_rigidity: Values = 1.0
    fitted: list[Fitted] = field(default_factory=list)


class Sections(Protocol):
    """One section, or an array of them. Lengths are between the joints' faces, in m; `axial` is gravity's, in N."""

    @property
    def depth(self) -> Values: ...
    @property
    def axial_rigidity(self) -> Values: ...
    def beam(self, span: Values, options: FrameOptions) -> Law: ...
    def column(self, length: Values, axial: Values, options: FrameOptions) -> Law: ...
    def panel(self, beam_depth: Values, doublers: Values, options: FrameOptions) -> Trilinear | None:
        """The joint at a column's top. None is rigid."""


@dataclass(frozen=True, eq=False)
class Stated:
    """A section known only by its size, its stiffness and its backbone. Its joints are rigid."""

    depth: float
    axial_rigidity: float
    law: Law

    def beam(self, span: Values, options: FrameOptions) -> Law:
        return self.law

    def column(self, length: Values, axial: Values, options: FrameOptions) -> Law:
        return self.law

    def panel(self, beam_depth: Values, doublers: Values, options: FrameOptions) -> None:
        return None


@dataclass(frozen=True, eq=False)
class WithBackbone:
    """A section whose backbone and hysteresis rule are stated, in place of those from its equations."""

    section: Sections
    backbone: Backbone
    rule: str

    @property
    def depth(self) -> Values:
        return self.section.depth

    @property
    def axial_rigidity(self) -> Values:
        return self.section.axial_rigidity

    def beam(self, span: Values, options: FrameOptions) -> Law:
        return replace(self.section.beam(span, options), backbone=self.backbone, rule=self.rule, fitted=[])

    def column(self, length: Values, axial: Values, options: FrameOptions) -> Law:
        return replace(
            self.section.column(length, axial, options), backbone=self.backbone, rule=self.rule, fitted=[]
        )

    def panel(self, beam_depth: Values, doublers: Values, options: FrameOptions) -> Trilinear | None:
        return self.section.panel(beam_depth, doublers, options)


class Schedule:
    """A grid of named sections of any kinds, which answers as one array of sections does.

    `outside` gathers, by section, each variable that lay outside the range of its hinge's equations.
    """

    def __init__(self, names: list[list[str]], sections: dict[str, Sections]) -> None:
        self.names, self._sections = np.array(names), sections
        self.outside: dict[str, dict[str, Fitted]] = {}

    @property
    def kinds(self) -> set[type]:
        """The classes of its sections, whatever backbones they were given."""
        return {
            type(one.section if isinstance(one, WithBackbone) else one) for one in self._sections.values()
        }

    def _each(self, ask: Callable[..., Any], *values: Values) -> Iterator[Any]:
        grids = [np.broadcast_to(value, self.names.shape) for value in values]
        for (level, place), name in np.ndenumerate(self.names):
            try:
                yield ask(self._sections[name], *(float(grid[level, place]) for grid in grids))
            except ValueError as error:
                raise ValueError(f"{name} at level {level + 1}: {error}") from None

    def _grid(self, values: Any) -> Array:
        return np.reshape([np.ravel(value)[0] for value in values], self.names.shape)

    def _stacked(self, kind: type, parts: list[Any], **given: Any) -> Any:
        names = [one.name for one in fields(kind) if one.name not in given]
        return kind(**{name: self._grid(getattr(part, name) for part in parts) for name in names}, **given)

    def _laws(self, role: str, laws: list[Law]) -> Law:
        for name, law in zip(self.names.flat, laws, strict=True):
            for one in law.fitted:
                if not one.low <= (value := float(np.ravel(one.value)[0])) <= one.high:
                    self.outside.setdefault(f"{role} {name}", {}).setdefault(
                        one.name, one._replace(value=value)
                    )
        return self._stacked(
            Law, laws, backbone=self._stacked(Backbone, [law.backbone for law in laws]), fitted=[]
        )

    @property
    def depth(self) -> Array:
        return self._grid(self._each(lambda section: section.depth))

    @property
    def axial_rigidity(self) -> Array:
        return self._grid(self._each(lambda section: section.axial_rigidity))

    def beam(self, span: Values, options: FrameOptions) -> Law:
        return self._laws("beam", list(self._each(lambda section, *at: section.beam(*at, options), span)))

    def column(self, length: Values, axial: Values, options: FrameOptions) -> Law:
        return self._laws(
            "column", list(self._each(lambda section, *at: section.column(*at, options), length, axial))
        )

    def panel(self, beam_depth: Values, doublers: Values, options: FrameOptions) -> Trilinear | None:
        panels = list(self._each(lambda section, *at: section.panel(*at, options), beam_depth, doublers))
        if not any(panels):
            return None
        stiff = _UNYIELDING * max(float(np.max(panel.stiffness)) for panel in panels if panel)
        rigid = Trilinear(
            stiffness=stiff,
            yield_force=stiff,
            second_stiffness=stiff / 2,
            second_deformation=2.0,
            third_stiffness=stiff / 4,
        )
        return self._stacked(Trilinear, [panel or rigid for panel in panels])
