"""What the energy damage study does with one frame and one motion: push it, shake it, and fit η."""

import math
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sidesway.analysis.damage import calibrate_eta, energy_functions, park_ang, weighted_index
from sidesway.analysis.energy_balance import EnergyBalance, Spectrum
from sidesway.analysis.ida import IdaCurve, IdaPlan, stable_points, trace_ida
from sidesway.engines import Engine, History, Outcome
from sidesway.motions import Record, scale_factor, spectral_acceleration
from sidesway.units import Array
from sidesway_workflow.studies.energy_damage.frame import BilinearFrame, FrameLayout, central_members
from sidesway_workflow.studies.energy_damage.settings import PushoverSettings

_BEAM = 0  # the first bay of the first floor
_NEGLIGIBLE_ENERGY = 1e-3  # J; elastic hinges leave only rounding errors


def unit_spectrum(record: Record, damping: float) -> Spectrum:
    """Of the record at a PGA of 1 g."""
    unit = Record(record.name, record.time_step, record.acceleration / record.pga_g)
    return partial(spectral_acceleration, unit, damping=damping)


class CaseSettings(NamedTuple):
    """The config keys that decide how a frame is built, pushed and shaken."""

    frame: FrameLayout
    pushover: PushoverSettings
    ida: IdaPlan
    max_time_step_s: float


def case_settings(params: Any) -> CaseSettings:
    """From a job's params, which cannot themselves be part of a cache key."""
    return CaseSettings(params.frame, params.pushover, params.ida, params.max_time_step_s)


class HingeDamage(NamedTuple):
    """Peak chord rotations in rad and Park-Ang indices, both by (member, end), and the building's index."""

    rotation: Array
    park_ang: Array
    weighted: float


@dataclass(eq=False)
class DamageCase:
    """A frame, analysed for its modes and its adaptive pushover. As a cache key it is its three fields.

    members: one sample's rows, like those of `central_members`, or None for the central frame. Every sample
        has the central frame's mass.
    curve: the capacity curve, as roof displacements in m and base shears in N.
    beam_curve: the first beam's backbone up to θu, as chord rotations in rad and moments in N m.
    """

    engine: Engine
    settings: CaseSettings
    members: pd.DataFrame | None = None

    def __post_init__(self) -> None:
        layout = self.settings.frame
        central = BilinearFrame(layout, central_members(layout))
        self.frame = central if self.members is None else BilinearFrame(layout, self.members)
        self.model = self.frame.model(central.calibrated_mass(self.engine))
        self.modes = self.engine.modes(self.model)
        self.pushover = self.engine.adaptive_pushover(self.model, **dict(self.settings.pushover))
        self.curve = self.pushover.roof_displacement, self.pushover.base_shear
        self.ultimate_roof_m = self.pushover.roof_displacement[-1]
        rotations = np.linspace(0, self.frame.ultimate_rotation[_BEAM], 1001)
        self.beam_curve = rotations, self.frame.moments(_BEAM, rotations)
        self._capacities = {
            "ultimate": self.frame.ultimate_rotation[:, None],
            "yield_force": self.frame.yield_moment[:, None],
            "ultimate_force": self.frame.ultimate_moment[:, None],
        }

    def capacity_table(self, balance: EnergyBalance, spectrum: Spectrum) -> pd.DataFrame:
        """Each step of the pushover, with its energy functions and the PGA that takes the frame there."""
        roof, shear = self.curve
        strain, hysteretic = energy_functions(roof, shear, roof)
        static = {"roof_m": roof, "shear_kn": shear / 1e3, "energy_kn_m": balance.energy / 1e3}
        return pd.DataFrame(static).assign(
            strain=strain, hysteretic=hysteretic, pga_g=balance.scales(spectrum)
        )

    def hinge_damage(self, run: History, beta: float) -> HingeDamage:
        assert run.hinges is not None
        rotations, energies = (
            self.frame.chord_rotations(run.hinges.peak_rotation),
            run.hinges.dissipated_energy,
        )
        indices = park_ang(rotations, energies, beta=beta, **self._capacities)
        return HingeDamage(rotations, indices, weighted_index(indices, energies, _NEGLIGIBLE_ENERGY))

    def shake(self, record: Record, pga_g: float) -> History:
        """To the record's end, or until the roof passes the pushover's ultimate displacement."""
        return self.engine.history(
            self.model,
            record,
            scale=scale_factor(record, 0.0, pga_g),
            max_time_step=self.settings.max_time_step_s,
            roof_drift_limit=self.ultimate_roof_m / self.model.height,
            hinges=True,
        )

    def ida(self, record: Record) -> IdaCurve[History]:
        """Roof displacement against PGA."""

        def roof(run: History) -> float:
            return math.inf if run.outcome == Outcome.DRIFT_LIMIT else run.roof_drift * self.model.height

        return trace_ida(partial(self.shake, record), roof, self.settings.ida)

    def damage_table(self, ida: IdaCurve[History], beta: float, **labels: object) -> pd.DataFrame:
        """The IDA's table with the building's index, and the first beam's at the end that it leaves worse."""
        damage = [self.hinge_damage(run, beta) for run in ida.runs]
        end = damage[int(np.sum(ida.intensities < ida.capacity))].park_ang[_BEAM].argmax()
        return ida.table(**labels).assign(
            park_ang=[run.weighted for run in damage],
            beam_rotation=[run.rotation[_BEAM, end] for run in damage],
            beam_park_ang=[run.park_ang[_BEAM, end] for run in damage],
        )

    def summary(self, runs: pd.DataFrame) -> dict[str, Any]:
        """η of one damage table, and how its IDA ended."""
        points = stable_points(runs)
        return asdict(calibrate_eta(*self.curve, points.demand, points.park_ang)) | {
            "beam_eta": calibrate_eta(*self.beam_curve, points.beam_rotation, points.beam_park_ang).eta,
            "last_park_ang": np.append(math.nan, points.park_ang)[-1],
            "collapse_pga_g": runs.capacity_g.iloc[0],
            "ending": runs.ending.iloc[0],
        }
