"""The settings of the N2Cloud study."""

import math
from typing import Annotated, Self

from pydantic import Field, model_validator

from sidesway._settings import Count, Fraction, NonNegative, Positive, Settings
from sidesway.stats.cloud import FEWEST_STANDING
from sidesway.stats.robust_fragility import FEWEST_SAMPLES
from sidesway_workflow.runtime.records import SetName
from sidesway_workflow.settings.fields import Distinct
from sidesway_workflow.settings.hazard import Hazard
from sidesway_workflow.studies.n2cloud.building.description import InfilledBuilding, Periods
from sidesway_workflow.studies.n2cloud.fits import Suitability
from sidesway_workflow.studies.n2cloud.limit_states import LimitRules
from sidesway_workflow.studies.n2cloud.procedures import PushoverPlan
from sidesway_workflow.studies.n2cloud.site import Site


class PairChoice(Settings):
    """`count` pairs spread evenly through the sets, or all of them."""

    sets: Distinct[SetName]
    count: Annotated[int, Field(ge=FEWEST_STANDING)] | None


class UncertainHazard(Hazard):
    """The median curve, and βUH. With a `source`, `source_dispersion` is its βUH."""

    dispersion: Annotated[NonNegative, Field(le=1.5)]
    source_dispersion: Annotated[NonNegative, Field(le=1.5)] | None = None


class Variants(Settings):
    long_period_s: Annotated[float, Field(ge=0.05, le=3)]
    long_period_limits: tuple[Positive, ...]
    sld_factors: tuple[Positive, ...]


class Parity(Settings):
    pairs: Count
    window_s: Annotated[float, Field(ge=0.1)]
    drift_limit: Fraction


class Config(Settings):
    building: InfilledBuilding
    periods_s: Periods
    limit_states: LimitRules
    pushover: PushoverPlan
    oscillator_damping: Annotated[float, Field(ge=0, lt=1)]
    time_step_s: Annotated[float, Field(gt=0, le=0.02)]
    records: PairChoice
    suitability: Suitability
    posterior_samples: Annotated[int, Field(ge=FEWEST_SAMPLES)]
    site: Site
    hazard: UncertainHazard
    variants: Variants
    parity: Parity

    @property
    def mean_period_s(self) -> float:
        return math.sqrt(self.periods_s.x * self.periods_s.y)

    @property
    def site_hazard(self) -> UncertainHazard:
        """A source's curve is read at the mean period, and its βUH at the code's SLV ordinate."""
        if not (source := self.hazard.source):
            return self.hazard
        ordinate = float(self.site.slv.ordinates([self.mean_period_s], self.site.soil)[0])
        curve, dispersion = source.read().median_and_dispersion(
            self.mean_period_s, ordinate, self.hazard.source_dispersion
        )
        return UncertainHazard.of(curve, label=source.label, dispersion=dispersion)

    @property
    def hazard_warnings(self) -> list[str]:
        return self.hazard.warnings(self.mean_period_s)

    @model_validator(mode="after")
    def _hazard_reaches_the_period(self) -> Self:
        _ = self.site_hazard
        return self
