"""A guard against change, and no validation: these numbers are our own, from a smoke run.

A change that is meant to move them updates `pinned_values.csv`, and says why in its commit.
"""

from pathlib import Path

import pandas as pd
import pytest

PINNED = pd.read_csv(Path(__file__).with_name("pinned_values.csv"))


@pytest.mark.parametrize(
    "pin", list(PINNED.itertuples()), ids=lambda pin: f"{pin.table}:{pin.column}:{pin.row}"
)
def test_a_result_has_not_moved(assessed, pin):
    table = pd.read_csv(assessed / "results" / "smoke" / pin.table, index_col=0)
    # The tolerance allows for another processor's rounding, which a nonlinear history amplifies.
    assert table.loc[pin.row, pin.column] == pytest.approx(pin.value, rel=1e-3)
