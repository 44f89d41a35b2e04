"""The nonlinear model of a plane moment frame. Building files and the steel studies all build through here."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from sidesway.design.frames.members import Law, Sections
from sidesway.design.frames.options import FrameOptions
from sidesway.design.frames.steel import SteelI
from sidesway.design.hinges import ELEMENT_STIFFENING, Backbone, hinged_members
from sidesway.design.steel.hinges import shear_tabs
from sidesway.models import Elastic, GravityFrame, Joints, Members, PlaneFrame, Rayleigh
from sidesway.models.frame import Stubs
from sidesway.models.materials import Values
from sidesway.units import Array

_PIN = 1e-7  # of the hinge that it replaces


@dataclass(frozen=True, eq=False, kw_only=True)
class GravityFraming:
    """The columns, and the shear tabs on each floor, that lean on one moment frame. Sections are by story.

    axial: in N, on one column.
    span, gap: in m, of the beams and from their ends to the columns.
    """

    columns: SteelI
    column_count: float
    axial: Values
    beams: SteelI
    connection_count: float
    span: float
    gap: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Layout:
    """A frame in SI, as `PlaneFrame` has it but with sections. Beams are by (floor, bay), columns by (story, line).

    upper_columns: the sections above mid-height, if any column is spliced.
    column_loads: gravity's compression in each column, which sets its hinges.
    doublers: the plates' thickness at each joint.
    """

    story_heights: Array
    bay_widths: Array
    floor_masses: Array
    floor_weights: Array
    beams: Sections
    columns: Sections
    column_loads: Values
    damping: Rayleigh
    upper_columns: Sections | None = None
    doublers: Values = 0.0
    beam_loads: Values = 0.0
    is_pinned: bool = False
    gravity: GravityFraming | None = None


class Model(NamedTuple):
    """The frame, and the laws that its hinges follow. `upper_columns` repeats `columns` where there is no splice."""

    frame: PlaneFrame
    beams: Law
    columns: Law
    upper_columns: Law


def _varied(backbone: Backbone, member: str, factors: Mapping[str, float]) -> Backbone:
    return replace(
        backbone,
        **{name: value * factors.get(f"{member}_{name}", 1.0) for name, value in vars(backbone).items()},
    )


def _shear_softening(law: Law, length: Values, options: FrameOptions) -> Values:
    """The factor on EI with which a member sways as far by bending alone as it does by bending and shear."""
    return 1 / (1 + options.shear_deformation * 12 * law.rigidity / (law.shear_rigidity * length**2))


def _gravity_frame(
    gravity: GravityFraming, heights: Array, options: FrameOptions, factors: Mapping[str, float]
) -> GravityFrame:
    post, count, beams = (
        gravity.columns.column(heights, gravity.axial, options),
        gravity.column_count,
        gravity.beams,
    )
    backbone = _varied(
        replace(post.backbone, yield_moment=count * post.backbone.yield_moment), "column", factors
    )
    modulus = beams.modulus * beams.modulus_factor
    return GravityFrame(
        columns=hinged_members(backbone, count * post.rigidity, heights),
        connections=shear_tabs(
            beams.shapes, beams.stress, modulus, gravity.span, gravity.gap, gravity.connection_count
        ),
    )


def frame_model(layout: Layout, options: FrameOptions, factors: Mapping[str, float] | None = None) -> Model:
    """`factors` multiply the fields of the backbones, by names such as `beam_yield_moment`."""
    factors, heights = factors or {}, layout.story_heights
    shape, tops = (len(heights), len(layout.bay_widths) + 1), layout.upper_columns or layout.columns
    # A joint is as wide as the column below it, and as deep as the floor's deepest beam.
    has_size = options.joints != "centre_lines"
    width = has_size * np.broadcast_to(tops.depth, shape)
    depth = has_size * np.broadcast_to(layout.beams.depth, (shape[0], shape[1] - 1)).max(axis=1)
    spans = layout.bay_widths - (width[:, :-1] + width[:, 1:]) / 2
    clear = (heights - (depth + np.append(0, depth[:-1])) / 2)[:, None]
    if min(spans.min(), clear.min()) <= 0:
        raise ValueError("the members are deeper than their bays are wide or their stories high")

    def members(law: Law, member: str, length: Values) -> Members:
        rigidity = law.rigidity * _shear_softening(law, length, options)
        return hinged_members(
            _varied(law.backbone, member, factors), rigidity, length - 2 * law.offset, law.rule
        )

    beam, lower = (
        layout.beams.beam(spans, options),
        layout.columns.column(clear, layout.column_loads, options),
    )
    slab = options.beam_stiffness_factor
    beam = replace(beam, rigidity=slab * beam.rigidity, stub_rigidity=slab * beam.stub_rigidity)
    upper, axial = lower, layout.columns.axial_rigidity
    if layout.upper_columns:
        upper, axial = (
            tops.column(clear, layout.column_loads, options),
            2 / (1 / axial + 1 / tops.axial_rigidity),
        )
    columns = members(lower, "column", clear)
    stubs = Stubs(beam.offset, beam.stub_rigidity * _shear_softening(beam, spans, options))
    frame = PlaneFrame(
        story_heights=heights,
        bay_widths=layout.bay_widths,
        floor_masses=layout.floor_masses,
        floor_weights=layout.floor_weights,
        beams=members(beam, "beam", spans),
        columns=columns,
        column_axial_rigidity=axial,
        damping=replace(layout.damping, stiffness_factor=ELEMENT_STIFFENING),
        joints=Joints(
            width=width,
            depth=depth,
            panels=tops.panel(depth[:, None], layout.doublers, options)
            if options.joints == "panel_zones"
            else None,
        ),
        beam_loads=layout.beam_loads,
        base_hinges=Elastic(_PIN * np.broadcast_to(columns.hinges.stiffness, shape)[0])
        if layout.is_pinned
        else None,
        gravity_frame=_gravity_frame(layout.gravity, heights, options, factors) if layout.gravity else None,
        upper_columns=members(upper, "column", clear) if layout.upper_columns else None,
        stubs=stubs if np.any(beam.offset) else None,
    )
    return Model(frame, beam, lower, upper)
