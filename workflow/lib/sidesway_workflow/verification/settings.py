"""The settings of the parity checks and the benchmark."""

from typing import Annotated, Literal

from pydantic import Field

from sidesway._settings import Count, Positive, Settings
from sidesway.analysis.ida import IdaPlan
from sidesway.motions.condensing import Condensing
from sidesway_workflow.settings.fields import Distinct
from sidesway_workflow.studies.surrogate_sdof.settings import Archetype

System = Literal["BandGeneral", "BandSPD", "ProfileSPD", "SparseGeneral", "UmfPack", "FullGeneral"]
Algorithm = Literal["Newton", "KrylovNewton", "ModifiedNewton", "Linear"]


class ShakenFrame(Settings):
    archetype: Archetype
    sampled: bool
    records: Annotated[int, Field(ge=1, le=20)]

    @property
    def name(self) -> str:
        return f"{self.archetype}_{'sampled' if self.sampled else 'mean'}"


class Convergence(Settings):
    archetypes: Distinct[Archetype]
    records: Count


class Benchmark(Settings):
    archetype: Archetype
    record: str
    mce_multiple: Positive
    repeats: Count
    solvers: Distinct[tuple[System, Algorithm]]
    tolerances: Distinct[Positive]
    iterations: Distinct[Count]


class FrameFiles(Settings):
    """Published frames and shipped examples by their files' names, and the records that each meets."""

    names: Distinct[Literal["smf_4", "smf_8", "sac_3", "steel_frame", "concrete_frame"]]
    records: Annotated[int, Field(ge=1, le=44)]


class Config(Settings):
    material_histories: Count
    pushed: Distinct[Archetype]
    shaken: Distinct[ShakenFrame]
    frame_files: FrameFiles
    oscillator_records: Count
    convergence: Convergence
    condensing: Condensing
    ida: IdaPlan
    benchmark: Benchmark
