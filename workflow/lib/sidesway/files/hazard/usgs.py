"""The JSON of the USGS's hazard services."""

import json
from collections.abc import Iterator
from typing import Any

from sidesway.files.hazard.raw import RawCurve
from sidesway.files.hazard.words import Said, period_in
from sidesway.files.text import TextFile


def _json_curves(file: TextFile, node: Any) -> Iterator[RawCurve]:
    """The services have used three layouts: levels in the metadata under two names, or beside the rates."""
    response = node["response"]
    for entry in response.get("hazardCurves", [response]) if isinstance(response, dict) else response:
        about = entry.get("metadata", entry)
        measure = about["imt"]["value"] if isinstance(about["imt"], dict) else about["imt"]
        if (period := period_in(measure)) is None:
            continue
        for data in entry["data"] if isinstance(entry["data"], list) else [entry["data"]]:
            if data.get("component", "Total") != "Total":
                continue
            series = data.get("values", data)
            levels = series.get("xs") or about.get("xvals") or about["xvalues"]
            rates = series.get("ys") or series.get("yvals") or series["yvalues"]
            where = data if "latitude" in data else about
            location = (float(where["longitude"]), float(where["latitude"])) if "latitude" in where else None
            numbers = [float(x) for x in levels], [float(y) for y in rates]
            yield RawCurve(
                file,
                None,
                *numbers,
                Said("annual_rate", period=period),
                site_name=str(about.get("siteClass", "")),
                location=location,
            )


def read(file: TextFile) -> list[RawCurve]:
    try:
        node = json.loads("\n".join(file.lines))
    except json.JSONDecodeError as error:
        raise file.fault(f"is not valid JSON, or is cut short: {error.msg}", error.lineno - 1) from None
    except (RecursionError, ValueError):
        raise file.fault("is not a USGS hazard response") from None
    try:
        return list(_json_curves(file, node))
    except KeyError as error:
        raise file.fault(f"is not a USGS hazard response: it has no {error}") from None
    except (AttributeError, TypeError, ValueError, OverflowError):
        raise file.fault("is not a USGS hazard response: its curves are not lists of numbers") from None
