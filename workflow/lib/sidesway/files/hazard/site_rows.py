"""A row for each site and curve, under a heading for each intensity: OpenQuake, the USGS and New Zealand's NSHM."""

import re
from dataclasses import replace

from sidesway.files.hazard.raw import RawCurve
from sidesway.files.hazard.words import Said, said_in, statistic_in
from sidesway.files.tables import split_rows, with_point
from sidesway.files.text import TextFile, as_number

_AXIS = r"(?:lon|lat)\w*[\s\"]*"
_HEADER = rf"(?:^|[,;\t\"])\s*{_AXIS}([,;\t])[\s\"]*{_AXIS}(?:[,;\t]|$)"
# What is said of a column, its intensity, and perhaps a unit: poe-0.05, SA(1.0)-0.05, annual poe - 0.05 g.
_LEVEL = re.compile(r"(?:(.*?\D)\s*[-_ ]\s*|(poe))??(\d*[.,]?\d+(?:e[+-]?\d+)?)\s*(%?g)?")
_ABOUT_THE_ROW = {
    "name": ("name", "custom_site_id", "site_id"),
    "vs30": ("vs30",),
    "measure": ("period", "imt", "period_s"),
    "statistic": ("statistic", "agg", "stat"),
}


def _level_columns(names: list[str]) -> dict[Said, dict[int, float]]:
    """By what their headings say, the position and intensity of each column of a curve."""
    groups: dict[Said, dict[int, float]] = {}
    for position, name in enumerate(names):
        found = _LEVEL.fullmatch(name[:100])
        if found and (level := as_number(with_point(found[3]))) is not None:
            words = found[1] or found[2] or ""
            if (said := said_in(f"{words} ({found[4]})" if found[4] else words)) != Said() or not words:
                groups.setdefault(said, {})[position] = level
    return groups


def _said_in_row(file: TextFile, cells: dict[str, str], line: int) -> Said:
    measure, statistic = cells.get("measure", ""), cells.get("statistic", "")
    said = Said(period=period) if (period := as_number(with_point(measure))) is not None else said_in(measure)
    if measure and said.period is None and not said.other_measure:
        raise file.fault(f"{measure!r} is no period or intensity measure that sidesway knows", line)
    quantile = as_number(with_point(statistic))
    name = f"{quantile:g}" if quantile is not None else statistic_in(statistic) or statistic.lower() or None
    return replace(said, statistic=name)


def read(file: TextFile) -> list[RawCurve] | None:
    if not (found := file.find(_HEADER, 50)):
        return None
    body = replace(file, lines=[""] * found[0] + file.lines[found[0] :])  # a comment's quotes need not match
    header, *rows = split_rows(body, found[1][1])
    names, titles = [cell.lower() for cell in header.cells], " ".join(file.lines[: header.line])
    measure = re.search(r"imt\s*=\s*[\"']*([\w.()]+)", titles, re.IGNORECASE)
    if measure and said_in(measure[1]).period is None:
        raise file.fault(f"is the hazard of {measure[1]}, not of PGA or a spectral acceleration", 0)
    above = said_in(titles).over(Said(statistic=statistic_in(file.path.name.replace("median", ""))))
    lon, lat = (
        next((n for n, name in enumerate(names) if name.startswith(axis)), -1) for axis in ("lon", "lat")
    )
    if min(lon, lat) < 0 or not (groups := _level_columns(names)):
        raise file.fault("the headings should be lon, lat and the intensities", header.line)
    about = {
        key: names.index(name) for key, known in _ABOUT_THE_ROW.items() for name in known if name in names
    }
    # Bare intensities after a site's name are the USGS's, which gives annual rates.
    usual = Said("annual_rate" if names[:1] == ["name"] else None)
    curves = []
    for row in rows:
        if len(row.cells) != len(names):
            raise file.fault(
                f"has {len(row.cells)} cells under {len(names)} headings; is it cut short?", row.line
            )
        cells = {key: row.cells[position] for key, position in about.items()}
        site = cells.get("name") or (f"vs30 {cells['vs30']}" if "vs30" in cells else "")
        in_row = _said_in_row(file, cells, row.line)
        for heading, columns in groups.items():
            x, y, *values = (file.number(with_point(row.cells[n]), row.line) for n in (lon, lat, *columns))
            said = in_row.over(heading, above, usual)
            if heading.quantity == "annual_rate":
                said = replace(said, years=heading.years)
            if said.quantity is None and said.period is not None and heading.period is not None:
                said = replace(
                    said, quantity="probability"
                )  # only OpenQuake names the measure in each heading
            curves.append(
                RawCurve(file, [row.line] * len(values), list(columns.values()), values, said, site, (x, y))
            )
    return curves
