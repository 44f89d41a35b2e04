"""The settings of the N2Cloud study.

This module imports the hazard readers. A class that an analysis takes as a param is defined elsewhere, so that
an edit to those readers does not rerun it.
"""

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
    """The median curve, and the log `dispersion` of its intensities (βUH). A `source` takes `source_dispersion`."""

    dispersion: Annotated[NonNegative, Field(le=1.5)]
    source_dispersion: Annotated[NonNegative, Field(le=1.5)] | None = None


class Variants(Settings):
    """The refits that explain missed claims.

    long_period_limits: each keeps the pairs whose RotD50 at `long_period_s`, over their intensity, is at most so
        many times the same ratio of the code's SLV spectrum.
    sld_factors: each multiplies the deformation at which SLD begins.
    """

    long_period_s: Annotated[float, Field(ge=0.05, le=3)]
    long_period_limits: tuple[Positive, ...]
    sld_factors: tuple[Positive, ...]


class Parity(Settings):
    """What both engines run: the strongest `window_s` of so many `pairs`, and pushes to a roof drift ratio."""

    pairs: Count
    window_s: Annotated[float, Field(ge=0.1)]
    drift_limit: Fraction


class Config(Settings):
    """The section `n2cloud` of the config. docs/n2cloud.md explains each key."""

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
        """The hazard to use. A source's curve is read at the mean period, and its βUH at the SLV ordinate."""
        if not (source := self.hazard.source):
            return self.hazard
        ordinate = float(self.site.slv.ordinates([self.mean_period_s], self.site.soil)[0])
        curve, dispersion = source.read().median_and_dispersion(
            self.mean_period_s, ordinate, self.hazard.source_dispersion
        )
        return UncertainHazard.of(curve, label=source.label, dispersion=dispersion)

    @property
    def hazard_warnings(self) -> list[str]:
        """Any doubts about reading a source at the mean period."""
        return self.hazard.warnings(self.mean_period_s)

    @model_validator(mode="after")
    def _hazard_reaches_the_period(self) -> Self:
        _ = self.site_hazard
        return self
