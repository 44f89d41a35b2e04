"""The scorecard, with formula checks, simulated results and calibrated inputs kept apart."""

from typing import Any

import pandas as pd

from sidesway_workflow.report.grid import Grid
from sidesway_workflow.report.parts import Part
from sidesway_workflow.report.scorecard import GROUPS, compared, tally


def counts(scorecard: pd.DataFrame, studies: list[Part]) -> dict[str, str]:
    """A row of the report's first table."""
    claims = scorecard[scorecard.study.isin([study.name for study in studies])]
    met = {
        f"{group} met": f"{within} of {count}" if count else "none"
        for group, (within, count) in tally(claims).items()
    }
    failed, total = sum(study.unconverged for study in studies), sum(study.analyses for study in studies)
    return met | {
        "Not compared": str((~compared(claims)).sum()),
        "Failed analyses": f"{failed:,} of {total:,}",
    }


def _test(claim: Any) -> str:
    return {
        "rel": f"{claim.target:.4g} ± {100 * claim.tolerance:g}%",
        "abs": f"{claim.target:.4g} ± {claim.tolerance:g}",
        "min": f"at least {claim.target:.4g}",
        "max": f"at most {claim.target:.4g}",
    }.get(claim.rule, "")


def _grid(claims: pd.DataFrame) -> Grid:
    notes = claims.kind.map({"inconsistent": " (the printed value does not follow from the paper's inputs)"})
    table = {
        "Quantity": claims.quantity + notes.fillna(""),
        "Where": claims["where"],
        "Published": claims.published,
        "Here": claims.value,
        "Judged against": [_test(claim) for claim in claims.itertuples()],
        "Status": claims.status.str.replace("_", " "),
    }
    return Grid.of(pd.DataFrame(table), claims.status == "outside")


def claim_tables(claims: pd.DataFrame) -> list[tuple[str, Grid]]:
    """One study's claims by group, each under its count."""
    judged = claims[compared(claims)]
    tables = [
        (f"{group}: {within} of {count} met", _grid(judged[judged.kind.isin(GROUPS[group])]))
        for group, (within, count) in tally(claims).items()
        if count
    ]
    if len(others := claims[~compared(claims)]):
        tables.append((f"Not compared: {len(others)}", _grid(others)))
    return tables
