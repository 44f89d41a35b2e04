"""Hazard curves in NRML, the XML of OpenQuake and EFEHR."""

from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from sidesway.files.hazard.raw import RawCurve
from sidesway.files.hazard.words import Said, period_in
from sidesway.files.text import TextFile

_DAMPING_PERCENT = 5


def _numbers(file: TextFile, parent: Element, name: str) -> list[float]:
    if (node := parent.find(f".//{{*}}{name}")) is None:
        raise file.fault(f"has a hazard curve without <{name}>")
    return [file.number(word, None, f"in <{name}>,") for word in (node.text or "").split()]


def _said(file: TextFile, group: Element) -> Said:
    """NRML 0.3 has the measure on its levels."""
    about = {key: value for node in (*group.iterfind("{*}IML"), group) for key, value in node.attrib.items()}

    def number(name: str) -> float | None:
        return file.number(about[name].strip(), None, name) if name in about else None

    measure, statistic = about.get("IMT", ""), about.get("statistics", "mean")
    period = number("saPeriod") if measure.upper() == "SA" else period_in(measure)
    if period and number("saDamping") not in (None, _DAMPING_PERCENT, _DAMPING_PERCENT / 100):
        raise file.fault(f"is the hazard at {about['saDamping']}% damping, where sidesway needs 5%")
    if statistic == "quantile":
        statistic = f"{file.number(about.get('quantileValue', ''), None, 'quantileValue'):g}"
    elif "statistics" not in about and "gsimTreePath" in about:
        statistic = f"branch {about.get('sourceModelTreePath', '')} {about['gsimTreePath']}"
    other = measure if period is None and measure.upper() not in ("", "SA") else None
    return Said(
        "probability", number("investigationTime"), period=period, statistic=statistic, other_measure=other
    )


def read(file: TextFile) -> list[RawCurve]:
    try:
        root = fromstring("\n".join(file.lines).lstrip(), forbid_dtd=True)
    except DefusedXmlException:
        raise file.fault("declares a document type or entities, which are not allowed") from None
    except ParseError as error:
        cause = str(error).partition(":")[0]
        raise file.fault(f"is not valid XML, or is cut short: {cause}", error.position[0] - 1) from None
    curves = []
    for group in root.iterfind(".//{*}hazardCurves"):
        said, levels = _said(file, group), _numbers(file, group, "IMLs")
        for curve in group.iterfind("{*}hazardCurve"):
            if len(place := _numbers(file, curve, "pos")) < 2:
                raise file.fault("has a <pos> without a longitude and a latitude")
            curves.append(
                RawCurve(file, None, levels, _numbers(file, curve, "poEs"), said, "", (place[0], place[1]))
            )
    return curves
