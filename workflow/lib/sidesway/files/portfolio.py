"""A table of buildings, each with the intensity that it met: our own columns, or an inventory of SimCenter's R2D."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from sidesway.files.columns import Column, Table, key_of, read_named_columns
from sidesway.files.text import TextFile
from sidesway.units import FOOT, GRAVITY, INCH, Array

MOST_ROWS = 1_000_000
MOST_STORIES = 200

_IN_G = {
    "g": 1.0,
    "%g": 0.01,
    "percent g": 0.01,
    "m/s2": 1 / GRAVITY,
    "cm/s2": 0.01 / GRAVITY,
    "gal": 0.01 / GRAVITY,
}
_COLUMNS = {
    "id": Column(["id", "building_id", "building", "name"]),
    "stories": Column(
        ["stories", "storeys", "floors", "number_of_stories", "number_of_storeys", "n_stories"]
    ),
    "height_m": Column(
        ["height", "building_height"],
        {"m": 1.0, "ft": FOOT, "feet": FOOT, "cm": 0.01, "mm": 1e-3, "in": INCH},
    ),
    "period_s": Column(
        ["period", "t1", "period_t1", "fundamental_period"], {"s": 1.0, "sec": 1.0, "seconds": 1.0}
    ),
    "sa_g": Column(["sa", "sa_t1", "psa"], _IN_G),
    "type": Column(["structure_type", "structural_type", "building_type"]),
}
_RANGES = {"stories": (1, MOST_STORIES), "height_m": (2, 1000), "period_s": (0.05, 20), "sa_g": (0, 20)}
_OF_R2D = {"numberofstories", "structuretype", "planarea", "occupancyclass", "yearbuilt"}
_WITHOUT_BEARING = _OF_R2D | {
    "name",
    "building",
    "latitude",
    "longitude",
    "lat",
    "lon",
    "replacementcost",
    "population",
}
# Hazus's model building types, which R2D uses. S1 is the steel moment frame.
_STEEL_MOMENT_FRAME = r"s1[lmh]?|smr?f|.*steel.*(moment|mr?f).*"
_OTHER_TYPE = r"(w[12]|s[2-5]|c[1-3]|pc[12]|rm[12]|urm|mh)[almh]?|.*(wood|timber|concrete|masonry|braced).*"
# The height of the surrogate study's archetypes, for a building that gives only its stories.
_FIRST_STORY_M, _STORY_M = 4.5, 3.5
_USUAL_STORY_M = (2.2, 7.0)
_STRONGEST_USUAL_G = 5.0


class Portfolio(NamedTuple):
    """`buildings` has `id`, `height_m`, `period_s` (NaN if not given), `sa_g`, `is_frame` and each row's `doubt`."""

    buildings: pd.DataFrame
    warnings: list[str]


def _in_si(table: Table, name: str) -> Array:
    factor = _COLUMNS[name].units[table.units[name]] if name in table.units else 1.0
    return factor * np.array(table.numbers(name, optional=name != "sa_g"))


def _require_range(table: Table, name: str, values: pd.Series) -> None:
    low, high = _RANGES[name]
    if (wrong := (values < low) | (values > high) | ((values % 1 > 0) & (name == "stories"))).any():
        kind = "a whole number" if name == "stories" else "a value"
        hint = (
            "; is it in %g or cm/s2? Say so in its heading"
            if name == "sa_g" and values[wrong].iloc[0] > 0
            else ""
        )
        cause = f"{name} is {values[wrong].iloc[0]:g}, not {kind} from {low} to {high}{hint}"
        raise table.file.fault(cause, table.rows[wrong.argmax()].line)


def _heights_are_in_feet(table: Table, rows: pd.DataFrame) -> bool:
    """For a height whose heading has no unit. R2D's are in feet, unless the stories show that they are not."""
    if "height_m" in table.units or rows.height_m.isna().all() or table.header is None:
        return False
    is_r2d = bool(_OF_R2D & set(map(key_of, table.header.cells)))
    each = (rows.height_m / rows.stories).dropna()
    if len(each) and each.median() > _USUAL_STORY_M[1] and not is_r2d:
        cause = (
            f"its stories would be {each.median():.3g} m high; if they are in feet, head the column height_ft"
        )
        raise table.file.fault(cause, table.header.line)
    return is_r2d and (each.empty or each.median() > _USUAL_STORY_M[1])


def _doubts(rows: pd.DataFrame, types: pd.Series) -> dict[str, pd.Series]:
    """Each doubt, and the rows that it is about."""
    each = rows.height_m / rows.stories
    is_known = (types == "") | types.str.fullmatch(_STEEL_MOMENT_FRAME, flags=re.IGNORECASE)
    return {
        "not assessed, since its type is no steel moment frame": ~rows.is_frame,
        "its type is not known, and is taken for a steel moment frame": rows.is_frame & ~is_known,
        "its height does not fit its number of stories": (each < _USUAL_STORY_M[0])
        | (each > _USUAL_STORY_M[1]),
        f"its Sa is over {_STRONGEST_USUAL_G:g} g, and may be in %g or m/s2": rows.sa_g > _STRONGEST_USUAL_G,
    }


def read_portfolio(path: Path) -> Portfolio:
    """A height, if given, wins over the stories."""
    table = read_named_columns(TextFile.open(path), _COLUMNS, "id", MOST_ROWS)
    if "sa_g" not in table.columns or not {"stories", "height_m"} & table.columns.keys():
        raise table.file.fault("needs columns headed sa_g, and stories or height_m")
    rows = pd.DataFrame({"id": table.texts("id")} | {name: _in_si(table, name) for name in _RANGES})
    warnings = []
    if _heights_are_in_feet(table, rows):
        rows["height_m"] *= FOOT
        warnings.append("its heights have no unit, and are taken to be in feet, as in R2D")
    for name in _RANGES:
        _require_range(table, name, rows[name])
    if unused := [heading for heading in table.unused_headings if key_of(heading) not in _WITHOUT_BEARING]:
        warnings.append(f"these columns are not used: {', '.join(unused[:12])}")

    types = pd.Series(table.texts("type"), dtype=str)
    rows["is_frame"], rows["doubt"] = ~types.str.fullmatch(_OTHER_TYPE, flags=re.IGNORECASE), ""
    for doubt, about in _doubts(rows, types).items():
        if about.any():
            rows.loc[about, "doubt"] = (rows.doubt[about] + "; " + doubt).str.removeprefix("; ")
            more = f" and {about.sum() - 5:,} more" if about.sum() > 5 else ""
            warnings.append(f"building {', '.join(rows.id[about][:5])}{more}: {doubt}")
    rows["height_m"] = rows.height_m.fillna(_FIRST_STORY_M + _STORY_M * (rows.stories - 1))
    for wrong, cause in (
        (rows.id == "", "has no id"),
        (rows.id.str.lower().isin(["total", "totals", "sum"]), "looks like a total, not a building"),
        (rows.id.duplicated(), "repeats an id"),
        (rows.height_m.isna(), "has neither stories nor height_m"),
    ):
        if wrong.any():
            raise table.file.fault(cause, table.rows[wrong.argmax()].line)
    if not rows.is_frame.any():
        raise table.file.fault("holds no steel moment frame, which is all that the surrogate stands for")
    return Portfolio(rows.drop(columns="stories"), [table.file.remark(text) for text in warnings])
