import math
from dataclasses import replace

import numpy as np
import pytest

from concrete_frames import study
from sidesway.design.concrete import Sizes, aci, design_frame, mander, size_for_period, space_frame
from sidesway.design.concrete.building import gravity_loads
from sidesway.design.concrete.demands import analyse
from sidesway.engines import get_engine
from sidesway.models.space_frame import COLUMN
from sidesway.units import GRAVITY

COLUMN_CAGE = aci.Cage(
    depth=0.6, width=0.6, cover=0.045, bar=0.025, top=4, bottom=4, side=2, tie=0.012, legs=4, spacing=0.1
)


@pytest.fixture(scope="module")
def special():
    return design_frame(study().building(18), Sizes(0.85, 0.75))


def test_a_beams_strength_is_that_of_the_stress_block():
    cage = replace(COLUMN_CAGE, width=0.4, top=0, side=0)
    pull = cage.steel_area * 400e6
    nominal = pull * (cage.effective_depth - pull / (2 * 0.85 * 25e6 * 0.4))
    curve = aci.interaction(cage, 25e6, 400e6)
    assert [curve.nominal(0), curve.design(0)] == pytest.approx([nominal, 0.9 * nominal], rel=1e-3)


def test_a_columns_curve_runs_from_its_bars_pull_to_its_squash_load():
    curve, steel = aci.interaction(COLUMN_CAGE, 25e6, 400e6), COLUMN_CAGE.steel_area
    squash = 0.85 * 25e6 * (0.36 - steel) + 400e6 * steel
    assert curve.compression[[0, -1]] == pytest.approx([-400e6 * steel, squash], rel=0.005)
    assert curve.factor[[0, -1]].tolist() == [0.9, 0.65]


def test_confinement_follows_mander():
    assert [mander.strength_gain(ratio) for ratio in (0, 0.1, 0.2)] == pytest.approx(
        [1, 1.565, 1.972], abs=1e-3
    )
    # A 510 mm core with twelve clear gaps of 132.7 mm between bars, and 88 mm between ties.
    effectiveness = (1 - 12 * 0.1327**2 / (6 * 0.51**2)) * (1 - 0.088 / 1.02) ** 2 / (1 - 0.005890 / 0.51**2)
    pressure = effectiveness * 4 * 1.131e-4 * 400e6 / (0.51 * 0.1)
    assert mander.confining_pressure(COLUMN_CAGE, 400e6)[0] == pytest.approx(pressure, rel=1e-3)


def test_closer_ties_give_a_stronger_and_tougher_core():
    building, law = study().building(6), study().modelling.concrete
    cages = None, replace(COLUMN_CAGE, spacing=0.25), COLUMN_CAGE
    plain, loose, tight = (mander.concrete(building, law, cage) for cage in cages)
    assert building.concrete_strength == pytest.approx(plain.strength)
    assert plain.strength < loose.strength < tight.strength
    assert plain.residual_strain < loose.residual_strain < tight.residual_strain


def test_the_members_carry_all_of_table_2():
    building, sizes = study().building(6), Sizes(0.55, 0.65)
    dead, live = (loads @ building.grid.lengths / GRAVITY for loads in gravity_loads(building, sizes))
    assert live == pytest.approx(540 * (5 * 250 + 150))
    assert dead == pytest.approx(540 * 6 * 520 + 96 * (5 * 570 + 300) + 2500 * sizes.volume(building.grid))


def test_the_ground_columns_balance_the_factored_weight():
    building, sizes = study().building(6), Sizes(0.55, 0.65)
    grid, (dead, live) = building.grid, gravity_loads(building, sizes)
    ground = (grid.kinds == COLUMN) & (grid.member_stories == 0)
    carried = analyse(building, sizes).compression[:, ground].sum(axis=1)
    assert carried[0] == pytest.approx(grid.floor_loads(1.2 * dead + 1.6 * live).sum())
    assert carried[-1] == pytest.approx(grid.floor_loads(0.7 * dead).sum())


def test_the_base_shear_follows_asce_7(special):
    assert special.demands.base_shear_ratio == pytest.approx(0.044)
    period = study().building(6).seismic.code_period(19.2)
    assert period == pytest.approx(1.4 * 0.0466 * 19.2**0.9, rel=1e-3)


def test_the_special_frame_passes_its_capacity_design(special):
    assert special.passes
    assert {"strong_column", "joint_shear", "confinement"} <= set(special.ratios)
    assert max(special.ratios["beam_flexure"], special.ratios["strong_column"]) > 0.9
    assert sorted(np.concatenate([group.members for group in special.groups])) == list(range(18 * 62))


def test_members_that_are_too_small_fail():
    ratios = design_frame(study().building(12), Sizes(0.5, 0.5)).ratios
    assert min(ratios["drift"], ratios["column_axial"]) > 1


def test_sizing_meets_a_period_or_says_that_it_cannot():
    building, engine = (
        study().case(6, "fixed", {"building": {"stories": 3, "bays": (2, 1)}}).building,
        get_engine(),
    )

    def period_of(design):
        return engine.modes(space_frame(design, study().modelling), 1).periods[0]

    chosen, tried = size_for_period(building, 0.42, 0.05, period_of)
    fitting = [one for one in tried if one.design.passes and math.isclose(one.period, 0.42, abs_tol=0.021)]
    assert chosen in fitting and len(fitting) > 1
    assert chosen.design.sizes.volume(building.grid) == min(
        one.design.sizes.volume(building.grid) for one in fitting
    )
    with pytest.raises(ValueError, match="no 3-story design"):
        size_for_period(building, 3.0, 0.05, period_of)
