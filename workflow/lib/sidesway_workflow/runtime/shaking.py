"""The IDA of a plane frame or an oscillator under a job's settings. No curve is traced twice."""

from collections.abc import Callable
from typing import Any

import pandas as pd

from sidesway.analysis.ida import run_ida
from sidesway.engines import Engine
from sidesway.models import Oscillator, PlaneFrame
from sidesway.motions import Record
from sidesway_workflow.runtime.cache import cached


def ida_settings(params: Any) -> dict[str, Any]:
    """A job's `collapse`, `ida` and `max_time_step_s`, as arguments of `run_ida`."""
    return {"rule": params.collapse, "plan": params.ida, "max_time_step": params.max_time_step_s}


@cached
def _curve(
    engine: Engine, model: PlaneFrame | Oscillator, record: Record, settings: dict[str, Any]
) -> pd.DataFrame:
    return run_ida(engine, model, record, **settings).table()


def ida_tables(engine: Engine, params: Any) -> Callable[..., pd.DataFrame]:
    """A function of a model, a record, the intensity measure's period in s, and labels for the table's rows."""

    def table(
        model: PlaneFrame | Oscillator, record: Record, period: float, /, **labels: Any
    ) -> pd.DataFrame:
        runs = _curve(engine, model, record, ida_settings(params) | {"period": float(period)})
        return pd.DataFrame(labels | {"record": record.name} | dict(runs.items()))

    return table
