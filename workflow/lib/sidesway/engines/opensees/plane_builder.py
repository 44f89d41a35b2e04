"""An oscillator or a plane frame as an OpenSees model."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import count, product
from typing import Any, NamedTuple

import numpy as np

from sidesway.engines.opensees._library import ops
from sidesway.engines.opensees.driver import begin_model
from sidesway.engines.opensees.materials import define_material
from sidesway.engines.results import SpringRotations
from sidesway.models import GravityFrame, Material, Oscillator, PlaneFrame
from sidesway.models.materials import Values
from sidesway.units import Array

_LINEAR, _P_DELTA = 1, 2
_RIGID = 100.0  # times the stiffest member's EI, for the short bars of a joint
_GROUND = 0
_NODES_PER_JOINT = 100
_ASIDE = 10.0  # m from the frame to the leaning and gravity columns


class _Joint(NamedTuple):
    x: float
    y: float
    width: float
    depth: float
    sway: int
    with_columns: int
    with_beams: int


@dataclass
class Built:
    """The node whose first freedom is each floor's sway, and the elements that carry damping.

    `hinges` gives the first stiffness of each hinge's element, in the order of `HingeDemands`.
    """

    floor_nodes: list[int] = field(default_factory=list)
    damped_elements: list[int] = field(default_factory=list)
    hinges: dict[int, float] = field(default_factory=dict)
    panels: list[int] = field(default_factory=list)

    def hinge_rotations(self) -> Array:
        return np.abs([ops.basicDeformation(tag) for tag in self.hinges]).reshape(-1, 2)

    def rotations(self, joints: tuple[int, int]) -> SpringRotations:
        panels = (
            np.abs([ops.basicDeformation(tag) for tag in self.panels]) if self.panels else np.zeros(joints)
        )
        return SpringRotations(self.hinge_rotations(), panels.reshape(joints))

    def sways(self) -> Array:
        return np.array([ops.nodeDisp(node, 1) for node in self.floor_nodes])


def build_oscillator(oscillator: Oscillator) -> Built:
    begin_model(1, 1)
    ops.node(1, 0.0)
    ops.node(2, 0.0, "-mass", float(oscillator.mass))
    ops.fix(1, 1)
    define_material(1, oscillator.spring)
    ops.element("zeroLength", 1, 1, 2, "-mat", 1, "-dir", 1)
    return Built([2])


class _FrameBuilder:
    """Ties are all equalDOF to a node that is itself free, so the quick Plain constraint handler serves.

    A parallelogram joint moves like a cross of two rigid bars. The bar that turns with the columns carries the
    beams' ends, and the bar that turns with the beams carries the columns' ends.
    """

    def __init__(self, frame: PlaneFrame, into: Any) -> None:
        self.frame, self.into = frame, into
        self.say = getattr(into, "say", lambda text: None)  # a script has comments
        self.built = Built()
        self.tags = count(1)
        self.x = np.concatenate([[0.0], np.cumsum(frame.bay_widths)])
        self.y = np.cumsum(frame.story_heights)
        self.levels, self.lines = np.append(0.0, self.y), np.append(self.x, self.x[-1] + _ASIDE)
        self.nodes_at: Counter[int] = Counter()
        self.beam_shape, self.column_shape = (frame.stories, frame.bays), (frame.stories, frame.bays + 1)
        self.rigid = _RIGID * float(max(np.max(frame.beams.rigidity), np.max(frame.columns.rigidity)))

    def node(self, x: float, y: float, *, sway: int | None, rise: int | None, turns: bool = True) -> int:
        """`sway` and `rise` name the node that this one moves with: `_GROUND`, or None if it moves freely."""
        # Tags run joint by joint and floor by floor, an order with a far smaller profile than RCM finds.
        level, line = np.abs(self.levels - y).argmin(), np.abs(self.lines - x).argmin()
        place = int(level * len(self.lines) + line)
        self.nodes_at[place] += 1
        tag = place * _NODES_PER_JOINT + self.nodes_at[place]
        self.into.node(tag, float(x), float(y))
        fixed = [int(sway == _GROUND), int(rise == _GROUND), int(not turns)]
        if any(fixed):
            self.into.fix(tag, *fixed)
        for freedom, leader in enumerate((sway, rise), start=1):
            if leader:
                self.into.equalDOF(leader, tag, freedom)
        return tag

    def spring(self, one: int, other: int, material: Material, shape: tuple[int, ...], *index: int) -> int:
        tag = next(self.tags)
        define_material(tag, material, shape, index, self.into)
        self.into.element("zeroLength", tag, one, other, "-mat", tag, "-dir", 3)
        return tag

    def hinge(self, one: int, other: int, material: Material, shape: tuple[int, ...], *index: int) -> None:
        tag = self.spring(one, other, material, shape, *index)
        self.built.hinges[tag] = float(np.broadcast_to(material.stiffness, shape)[index])

    def member(self, i: int, j: int, rigidity: float, axial: float = 1.0) -> int:
        tag = next(self.tags)
        self.into.element("elasticBeamColumn", tag, i, j, float(axial), 1.0, float(rigidity), _LINEAR)
        self.built.damped_elements.append(tag)
        return tag

    def arm(self, centre: int, face: int) -> None:
        self.into.element(
            "elasticBeamColumn", next(self.tags), centre, face, 1.0, 1.0, self.rigid, _LINEAR, "-release", 2
        )

    def leaning_column(self) -> None:
        """Its nodes lead the floors' sway and hold their mass."""
        self.say("Leaning column, with each floor's mass and gravity load")
        x = self.lines[-1]
        below = self.node(x, 0.0, sway=_GROUND, rise=_GROUND, turns=False)
        for y, mass, weight in zip(self.y, self.frame.floor_masses, self.frame.floor_weights, strict=True):
            above = self.node(x, y, sway=None, rise=None, turns=False)
            self.into.element(
                "elasticBeamColumn", next(self.tags), below, above, self.rigid, 1.0, 1e-9, _P_DELTA
            )
            self.into.mass(above, float(mass), 0.0, 0.0)
            self.into.load(above, 0.0, -float(weight), 0.0)
            self.built.floor_nodes.append(above)
            below = above

    def joint(self, floor: int, line: int) -> _Joint:
        self.say(f"Joint at floor {floor + 1}, column line {line + 1}")
        x, y, sway = self.x[line], self.y[floor], self.built.floor_nodes[floor]
        with_columns = with_beams = self.node(x, y, sway=sway, rise=None)
        if (panels := self.frame.joints.panels) is not None:
            with_beams = self.node(x, y, sway=sway, rise=with_columns)
            self.built.panels.append(
                self.spring(with_columns, with_beams, panels, self.column_shape, floor, line)
            )
        width = np.broadcast_to(self.frame.joints.width, self.column_shape)[floor, line]
        depth = np.broadcast_to(self.frame.joints.depth, self.frame.stories)[floor]
        return _Joint(x, y, width, depth, sway, with_columns, with_beams)

    def beam(self, i: int, j: int, rigidity: Values, index: tuple[int, ...]) -> None:
        tag = self.member(i, j, np.broadcast_to(rigidity, self.beam_shape)[index])
        if load := float(np.broadcast_to(self.frame.beam_loads, self.beam_shape)[index]):
            self.into.eleLoad("-ele", tag, "-type", "-beamUniform", -load)

    def beam_end(self, joint: _Joint, side: int, index: tuple[int, ...]) -> int:
        """`side` is 1 for a beam's left end and -1 for its right."""
        rise, stubs = None if joint.width else joint.with_columns, self.frame.stubs
        x, held = joint.x + side * joint.width / 2, joint.with_beams
        end = self.node(x, joint.y, sway=joint.sway, rise=rise)
        if joint.width:
            self.arm(joint.with_columns, end)
        if stubs and (length := np.broadcast_to(stubs.length, self.beam_shape)[index]):
            self.into.equalDOF(joint.with_beams, face := end, 3)
            held = self.node(x + side * length, joint.y, sway=joint.sway, rise=None)
            end = self.node(x + side * length, joint.y, sway=joint.sway, rise=held)
            left, right = [face, held][::side]
            self.beam(left, right, stubs.rigidity, index)
        self.hinge(held, end, self.frame.beams.hinges, self.beam_shape, *index)
        return end

    def column_end(self, joint: _Joint, side: int, index: tuple[int, ...]) -> int:
        sway = None if joint.depth else joint.sway
        end = self.node(joint.x, joint.y + side * joint.depth / 2, sway=sway, rise=joint.with_columns)
        if joint.depth:
            self.arm(joint.with_beams, end)
        columns = self.frame.upper_columns if side < 0 and self.frame.upper_columns else self.frame.columns
        self.hinge(joint.with_columns, end, columns.hinges, self.column_shape, *index)
        return end

    def column_base(self, line: int) -> int:
        ground, end = (
            self.node(self.x[line], 0.0, sway=_GROUND, rise=_GROUND, turns=t) for t in (False, True)
        )
        if self.frame.base_hinges is None:
            self.hinge(ground, end, self.frame.columns.hinges, self.column_shape, 0, line)
        else:
            self.hinge(ground, end, self.frame.base_hinges, self.column_shape[1:], line)
        return end

    def moment_frame(self) -> None:
        frame = self.frame
        joints = {index: self.joint(*index) for index in product(*map(range, self.column_shape))}
        lower, upper, axial = (
            np.broadcast_to(value, self.column_shape)
            for value in (
                frame.columns.rigidity,
                (frame.upper_columns or frame.columns).rigidity,
                frame.column_axial_rigidity,
            )
        )
        for (story, line), joint in joints.items():
            self.say(f"Column in story {story + 1}, line {line + 1}")
            index, below = (story, line), joints.get((story - 1, line))
            foot = self.column_end(below, 1, index) if below else self.column_base(line)
            head = self.column_end(joint, -1, index)
            if lower[index] != upper[index]:
                middle = (joint.y - joint.depth / 2 + (below.y + below.depth / 2 if below else 0.0)) / 2
                splice = self.node(joint.x, middle, sway=None, rise=None)
                self.member(foot, splice, lower[index], axial[index])
                foot = splice
            self.member(foot, head, upper[index], axial[index])
        for floor, bay in product(range(frame.stories), range(frame.bays)):
            self.say(f"Beam at floor {floor + 1}, bay {bay + 1}")
            index = floor, bay
            ends = self.beam_end(joints[index], 1, index), self.beam_end(joints[floor, bay + 1], -1, index)
            self.beam(*ends, frame.beams.rigidity, index)
        hinges, in_columns = list(self.built.hinges.items()), 2 * len(joints)
        self.built.hinges = dict(hinges[in_columns:] + hinges[:in_columns])

    def gravity_frame(self, gravity: GravityFrame) -> None:
        self.say("Gravity framing: one continuous column, and a spring for each floor's connections")
        x, shape = self.lines[-1], (self.frame.stories,)
        levels = [(0.0, _GROUND), *zip(self.y, self.built.floor_nodes, strict=True)]
        joints = [self.node(x, y, sway=sway, rise=_GROUND) for y, sway in levels]
        for story, rigidity in enumerate(np.broadcast_to(gravity.columns.rigidity, shape)):
            foot, head = (self.node(x, y, sway=sway, rise=_GROUND) for y, sway in levels[story : story + 2])
            self.member(foot, head, rigidity)
            self.spring(joints[story], foot, gravity.columns.hinges, shape, story)
            self.spring(joints[story + 1], head, gravity.columns.hinges, shape, story)
            anchor = self.node(x, self.y[story], sway=_GROUND, rise=_GROUND, turns=False)
            self.spring(anchor, joints[story + 1], gravity.connections, shape, story)


def build_frame(frame: PlaneFrame, into: Any = ops) -> Built:
    """The frame, with its gravity loads not yet applied. `into` takes the commands."""
    begin_model(2, 3, into)
    into.geomTransf("Linear", _LINEAR)
    into.geomTransf("PDelta", _P_DELTA)
    builder = _FrameBuilder(frame, into)
    builder.leaning_column()
    builder.moment_frame()
    if frame.gravity_frame is not None:
        builder.gravity_frame(frame.gravity_frame)
    return builder.built
