"""Multiple-stripe analysis: the same models and records at a few fixed intensities."""

from collections.abc import Iterable, Sequence

import pandas as pd

from sidesway.analysis.ida import limits_of
from sidesway.engines import Engine
from sidesway.models import Oscillator, PlaneFrame
from sidesway.motions import Record, scale_factor


def run_stripes(
    engine: Engine,
    models: Iterable[PlaneFrame | Oscillator],
    records: Iterable[Record],
    *,
    period: float,
    unit_g: float,
    levels: Sequence[float],
    **history: float,
) -> pd.DataFrame:
    """Each model under its own record, with Sa(`period`) at each of `levels` times `unit_g`.

    The remaining arguments go to `Engine.history`.
    """
    rows = []
    for sample, (model, record) in enumerate(zip(models, records, strict=True)):
        scale, options = scale_factor(record, period, unit_g), limits_of(model, history)
        for level in levels:
            run = engine.history(model, record, scale=level * scale, **options)
            rows.append((sample, record.name, level, run.roof_drift, run.story_drift, str(run.outcome)))
    return pd.DataFrame(rows, columns=["sample", "record", "level", "roof_drift", "story_drift", "outcome"])
