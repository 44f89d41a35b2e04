"""The settings of the surrogate SDOF study."""

import re
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from sidesway._settings import Count, Fraction, NonNegative, Positive, Settings
from sidesway.analysis.ida import CollapseRule, IdaPlan
from sidesway.design.steel.building import Building
from sidesway.design.steel.frame import DesignBasis, FrameSections
from sidesway.design.steel.model import Modelling
from sidesway.design.steel.uncertainty import Uncertainty
from sidesway_workflow.runtime.records import RecordChoice
from sidesway_workflow.settings.fields import Distinct, SampleSize
from sidesway_workflow.settings.surrogate import SurrogateSettings


def _archetype_name(name: str) -> str:
    if not re.fullmatch(r"[1-9]\d*(-[1-9]\d*){3}", name):
        raise ValueError(f"{name!r} is not a name like 6-1-2-1")
    return name


Archetype = Annotated[str, AfterValidator(_archetype_name)]


class Layout(Settings):
    """The geometry and floor loads of the archetypes. An archetype's name picks one entry from each list.

    width_bays, length_bays: the plan's bays across and along the moment frames.
    frame_bays: the bays of one moment frame.
    cladding_pa: per area of wall; the other loads are per area of floor.
    """

    spans_m: Distinct[Positive]
    dead_loads_pa: Distinct[Positive]
    width_bays: Distinct[Annotated[int, Field(ge=2)]]
    length_bays: Count
    frame_bays: Count
    first_story_height_m: Positive
    story_height_m: Positive
    live_load_pa: NonNegative
    roof_live_load_pa: NonNegative
    cladding_pa: NonNegative

    def building(self, archetype: str) -> Building:
        """The building of a name such as 6-1-2-1: its stories, then its span, dead load and width, from 1."""
        stories, *choices = map(int, archetype.split("-"))
        values = self.model_dump()
        lists = {"spans_m": "span_m", "dead_loads_pa": "dead_load_pa", "width_bays": "width_bays"}
        for (options, key), choice in zip(lists.items(), choices, strict=True):
            if choice > len(values[options]):
                raise ValueError(f"archetype {archetype} asks for entry {choice} of layout.{options}")
            values[key] = values.pop(options)[choice - 1]
        return Building(stories=stories, **values)

    @model_validator(mode="after")
    def _frame_fits(self) -> Self:
        if self.frame_bays > self.length_bays:
            raise ValueError("frame_bays cannot exceed length_bays")
        return self


class PushoverSettings(Settings):
    """A push goes in steps of `drift_step` to `drift_limit`, both roof drift ratios.

    strength_loss: the share of the peak base shear whose loss ends it sooner. A backbone needs at least 0.2.
    """

    drift_step: Annotated[float, Field(ge=1e-6, le=0.005)]
    drift_limit: Fraction
    strength_loss: Annotated[float, Field(ge=0.2, lt=1)]


class Surrogate(SurrogateSettings):
    """`compared_gammas` are the energy capacities, in multiples of Fy Dy, that Fig. 11 compares."""

    compared_gammas: Distinct[Positive]


class Validation(Settings):
    """The frames that are compared with their surrogates.

    levels: the stripes' Sa(T1), in multiples of the maximum considered earthquake's, S_MT.
    samples: the number of random frames, and of random surrogates, in each stripe.
    """

    archetypes: Distinct[Archetype]
    levels: Distinct[Positive]
    samples: SampleSize


class Example1(Settings):
    """The 4-story building of Section 7: its height, and the number of random surrogates."""

    height_m: Positive
    samples: SampleSize


class Example2(Settings):
    """The 12-story building of Section 8, its members (Table 8), and the number of random models of each kind."""

    building: Building
    sections: FrameSections
    samples: SampleSize

    @model_validator(mode="after")
    def _sections_exist(self) -> Self:
        self.sections.shapes(self.building)
        return self


class Config(Settings):
    """The whole study, as config/studies/surrogate_sdof.yaml sets it.

    realizations: the number of random frames that are pushed for each archetype.
    sensitivity_archetypes: those that are also pushed with one assumption changed at a time.
    plotted_archetypes: those whose every pushover is drawn in Fig. 6.
    allowed_error_rise: the share by which a regression's model error may grow as terms are dropped.
    """

    archetypes: Distinct[Archetype]
    layout: Layout
    design: DesignBasis
    modelling: Modelling
    uncertainty: Uncertainty
    realizations: SampleSize
    pushover: PushoverSettings
    sensitivity_archetypes: Distinct[Archetype]
    plotted_archetypes: Distinct[Archetype]
    allowed_error_rise: Fraction
    records: RecordChoice
    max_time_step_s: Annotated[float, Field(ge=1e-5, le=0.05)]
    ida: IdaPlan
    collapse: CollapseRule
    surrogate: Surrogate
    validation: Validation
    example1: Example1
    example2: Example2

    @model_validator(mode="after")
    def _cases_agree(self) -> Self:
        heights = {self.layout.building(name).stories for name in self.archetypes}
        if len(heights) < 2:
            raise ValueError("archetypes needs at least two numbers of stories, to regress period on height")
        for name in self.validation.archetypes:
            if self.layout.building(name).stories not in heights:
                raise ValueError(f"validation.archetypes has {name}, but archetypes has none of its height")
        for name in self.sensitivity_archetypes:
            self.layout.building(name)
        for name in self.plotted_archetypes:
            if name not in self.archetypes:
                raise ValueError(f"plotted_archetypes has {name}, which archetypes does not list")
        if self.collapse.drift != "roof":
            raise ValueError("collapse.drift must be roof: the surrogate has no stories")
        return self
