"""Each published claim beside our value for it."""

import math
from pathlib import Path
from typing import Any

import pandas as pd

from sidesway._resources import resource_path
from sidesway_workflow.runtime.tables import read_table

OWN_CLAIMS = sorted(Path(__file__).parents[1].glob("studies/*/claims.csv"))  # besides those of resources/

_ROUNDING = 1e-12  # a value exactly on a tolerance is within it
GROUPS = {
    "Formula checks": ["formula", "inconsistent"],
    "Simulated results": ["simulated"],
    "Calibrated inputs": ["calibrated"],
}


def listed_claims(**reading: Any) -> pd.DataFrame:
    """Every study's claims. `reading` goes to `pandas.read_csv`."""
    return pd.concat(
        [pd.read_csv(path, **reading) for path in (resource_path("claims.csv"), *OWN_CLAIMS)],
        ignore_index=True,
    )


def published_values(study: str) -> pd.Series:
    """The paper's own numbers, by claim, for overlaying on figures."""
    return listed_claims().set_index(["study", "id"]).published[study]


def status(claim: Any, value: float | None) -> str:
    """A claim that was computed but came out undefined is `outside`; `None` means that it was not computed."""
    if claim.kind == "needs_data":
        return "needs_data"
    if value is None:
        return "not_run"
    target = float(claim.target)
    match claim.rule:
        case "rel":
            excess = abs(value - target) - float(claim.tolerance) * abs(target)
        case "abs":
            excess = abs(value - target) - float(claim.tolerance)
        case "min":
            excess = target - value
        case "max":
            excess = value - target
        case _:
            raise ValueError(f"claim {claim.id} has the unknown rule {claim.rule!r}")
    if math.isnan(excess) or excess > _ROUNDING:
        return "outside"
    return "calibrated" if claim.kind == "calibrated" else "within"


def build_scorecard(results: Path) -> pd.DataFrame:
    """From the values of each study that has a folder in `results`."""
    files = {path.parent.name: path for path in results.glob("*/claims.csv")}
    claims = listed_claims(dtype=str, keep_default_na=False)
    values = {
        (study, row.id): row.value for study, path in files.items() for row in read_table(path).itertuples()
    }
    if unknown := values.keys() - set(zip(claims.study, claims.id, strict=True)):
        raise ValueError(f"values for claims that claims.csv does not list: {sorted(unknown)}")
    found = [(claim, values.get((claim.study, claim.id))) for claim in claims.itertuples()]
    return claims.assign(
        value=[math.nan if value is None else value for _, value in found],
        status=[status(claim, value) for claim, value in found],
    )


def compared(claims: pd.DataFrame) -> pd.Series:
    return ~claims.status.isin(["needs_data", "not_run"])


def tally(claims: pd.DataFrame) -> dict[str, tuple[int, int]]:
    """By group, how many claims are met and how many were compared."""
    judged = claims[compared(claims)]
    met = {group: judged.status[judged.kind.isin(kinds)] != "outside" for group, kinds in GROUPS.items()}
    return {group: (int(one.sum()), len(one)) for group, one in met.items()}
