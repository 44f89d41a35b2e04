"""The nonlinear model of a designed steel frame, at its central values or for one realization."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Literal

import numpy as np
import pandas as pd

from sidesway._settings import Fraction, NonNegative, Positive, Settings
from sidesway.design.steel import hinges
from sidesway.design.steel.frame import SteelFrame
from sidesway.models import GravityFrame, Joints, PlaneFrame, Rayleigh
from sidesway.units import GRAVITY

_BRACING_LIMIT = 0.095  # Lb/ry of a highly ductile beam, in units of E/(Ry Fy) (AISC 341-16, D1.2b)


class Modelling(Settings):
    """`beam_length` is the L of the beams' plastic rotation: their clear span, or half of it."""

    dead_load_factor: Positive
    live_load_factor: NonNegative
    damping_ratio: Fraction
    beam_length: Literal["shear_span", "clear_span"]
    panel_hardening: Fraction
    shear_tab_gap_m: Positive


def _varied(backbone: hinges.Backbone, member: str, factors: Mapping[str, float]) -> hinges.Backbone:
    return replace(
        backbone,
        **{name: value * factors.get(f"{member}_{name}", 1.0) for name, value in vars(backbone).items()},
    )


def sample_models(design: SteelFrame, modelling: Modelling, factors: pd.DataFrame) -> Iterator[PlaneFrame]:
    """A model for each row of `Uncertainty.factors`."""
    return (steel_frame_model(design, modelling, row) for row in factors.to_dict("records"))


def steel_frame_model(
    design: SteelFrame, modelling: Modelling, factors: Mapping[str, float] | None = None
) -> PlaneFrame:
    """`factors` multiply the central values; they are a row of `Uncertainty.factors`."""
    factors = factors or {}
    building, steel = design.building, design.basis.steel
    stress, modulus = steel.expected, steel.modulus * factors.get("modulus", 1.0)
    dead = modelling.dead_load_factor * factors.get("dead_load", 1.0)
    live = modelling.live_load_factor * factors.get("live_load", 1.0)
    heights, floors = building.story_heights, building.floor_loads
    beams, columns = design.beams[:, None].view(np.recarray), design.columns

    spans = building.span_m - (columns.depth[:, :-1] + columns.depth[:, 1:]) / 2
    length = spans / 2 if modelling.beam_length == "shear_span" else spans
    beam = hinges.beam_backbone(beams, stress, length, _BRACING_LIMIT * steel.modulus / stress)
    clear = (heights - (design.beams.depth + np.append(0, design.beams.depth[:-1])) / 2)[:, None]
    column = hinges.column_backbone(
        columns, stress, clear, building.column_loads.combined(dead, live)[:, None]
    )

    posts = building.gravity_lines * (building.length_bays + 1)
    tabs = building.gravity_lines * building.length_bays * 2
    post = hinges.column_backbone(
        design.gravity_columns, stress, heights, building.gravity_column_loads.combined(dead, live)
    )
    post = _varied(replace(post, yield_moment=posts * post.yield_moment), "column", factors)

    return PlaneFrame(
        story_heights=heights,
        bay_widths=np.full(building.frame_bays, building.span_m),
        floor_masses=dead * floors.dead / GRAVITY,
        floor_weights=floors.combined(dead, live),
        beams=hinges.hinged_members(_varied(beam, "beam", factors), modulus * beams.ix, spans),
        columns=hinges.hinged_members(_varied(column, "column", factors), modulus * columns.ix, clear),
        column_axial_rigidity=modulus * columns.area,
        damping=Rayleigh(ratio=modelling.damping_ratio, stiffness_factor=hinges.ELEMENT_STIFFENING),
        joints=Joints(
            width=columns.depth,
            depth=design.beams.depth,
            panels=hinges.panel_zones(
                columns, beams.depth, design.doublers, stress, modulus, modelling.panel_hardening
            ),
        ),
        beam_loads=building.beam_loads.combined(dead, live)[:, None],
        gravity_frame=GravityFrame(
            columns=hinges.hinged_members(post, posts * modulus * design.gravity_columns.ix, heights),
            connections=hinges.shear_tabs(
                design.gravity_beams, stress, modulus, building.span_m, modelling.shear_tab_gap_m, tabs
            ),
        ),
    )
