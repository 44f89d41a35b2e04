"""The settings of the energy damage study."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sidesway._settings import Count, Fraction, NonNegative, Positive, Settings, Window
from sidesway.analysis.energy_balance import BalanceRule
from sidesway.analysis.ida import IdaPlan
from sidesway.motions.code_spectra import NtcDfSpectrum
from sidesway.motions.matching import SHORTEST_SEED
from sidesway.motions.simulation import SoftSite
from sidesway_workflow.runtime.records import SetName
from sidesway_workflow.settings.fields import Distinct, SampleSize
from sidesway_workflow.studies.energy_damage.frame import FrameLayout
from sidesway_workflow.studies.energy_damage.member_scatter import MemberScatter


class Seeds(Settings):
    """`count` seeds from the record `set`, or else one of `candidates` simulated for each of `durations_s`."""

    set: SetName | None
    count: Count
    durations_s: Distinct[Positive]
    candidates: Count

    @property
    def kind(self) -> str:
        return "recorded" if self.set else "simulated"

    @model_validator(mode="after")
    def _lengths_suffice(self) -> Self:
        if not self.set and len(self.durations_s) != self.count:
            raise ValueError(f"count is {self.count}, so durations_s needs as many entries")
        return self


class Matching(Settings):
    """A seed is matched to `per_seed` targets, which scatter lognormally about the design spectrum.

    target_sigma: the standard deviation of the targets' logarithms.
    periods, iterations: how many periods of `period_range_s` are matched, and in how many passes.
    checked_range_s: the periods over which seeds are compared and the mean spectrum is judged.
    time_step_s: of the simulated and the matched motions.
    """

    per_seed: Count
    target_sigma: Annotated[float, Field(ge=0, le=0.5)]
    period_range_s: tuple[Positive, Positive]
    checked_range_s: tuple[Positive, Positive]
    periods: Annotated[int, Field(ge=10)]
    iterations: Count
    time_step_s: Positive

    @model_validator(mode="after")
    def _ranges_nest(self) -> Self:
        (first, last), (low, high) = self.period_range_s, self.checked_range_s
        if not first <= low < high <= last:
            raise ValueError("checked_range_s must rise, and lie within period_range_s")
        if first < 4 * self.time_step_s:
            raise ValueError("period_range_s must start at four times time_step_s or above")
        return self


class PushoverSettings(Settings):
    """The step and limit are roof drift ratios. The push ends where ω² is `stiffness_ratio` of its first value."""

    drift_step: Annotated[float, Field(ge=1e-6, le=0.001)]
    drift_limit: Annotated[float, Field(ge=0.02, lt=1)]
    stiffness_ratio: Fraction


class Sensitivity(Settings):
    """The records, and the other values of Park and Ang's β, for which η is fitted again.

    record_count: how many of each of `record_sets` and of the matched motions, or None for all.
    per_duration: how many simulated motions of each of `durations_s`.
    """

    record_sets: Distinct[Literal["far_field", "near_field"]]
    record_count: SampleSize | None
    durations_s: Distinct[Positive]
    per_duration: Count
    betas: Distinct[NonNegative]


class Parity(Settings):
    """Both engines shake `frames` frames, the central one first, at `levels` times the collapse PGA.

    window: the shares of a motion's Arias intensity between which it is kept, to spare OpenSees's time.
    """

    frames: Count
    levels: Distinct[Fraction]
    window: Window


class Config(Settings):
    """The section `energy_damage` of the config. docs/energy_damage.md explains each key."""

    frame: FrameLayout
    spectrum: NtcDfSpectrum
    soft_site: SoftSite
    seeds: Seeds
    matching: Matching
    pushover: PushoverSettings
    park_ang_beta: NonNegative
    max_time_step_s: Annotated[float, Field(ge=1e-5, le=0.05)]
    ida: IdaPlan
    example_ida_gap: Fraction
    balance: BalanceRule
    spectrum_damping_ratio: Fraction
    example_pga_g: Positive
    code_pgas_g: Distinct[Positive]
    scatter: MemberScatter
    samples: SampleSize
    sensitivity: Sensitivity
    parity: Parity

    @model_validator(mode="after")
    def _cases_agree(self) -> Self:
        shortest = SHORTEST_SEED * self.matching.period_range_s[1]
        for name, group in (("seeds", self.seeds), ("sensitivity", self.sensitivity)):
            if min(group.durations_s) < shortest:
                raise ValueError(f"{name}.durations_s must be at least {shortest:g} s to be matched")
        if self.parity.frames > self.samples + 1:
            raise ValueError("parity.frames cannot exceed samples by more than one, the central frame")
        return self
