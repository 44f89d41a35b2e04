"""What a hazard file's headings and titles say about its curves."""

import re
from dataclasses import dataclass, fields
from typing import Literal

from sidesway.files.records.statements import IN_SI, units_in
from sidesway.files.text import NUMBER, as_number
from sidesway.units import GRAVITY

Quantity = Literal["annual_rate", "probability", "return_period"]

_DECIMAL = r"\d+(?:[.,]\d+)?|\.\d+"
_NOT_DAMPING = r"(?![\d.,]*\s*%)"
_PERIODS = (
    rf"(?<![a-z])p?sa\s*[(\[ ]?\s*(?:(?:at )?t\d?\s*=\s*|at )?({_DECIMAL})(?![\dp]){_NOT_DAMPING}(?![\d.]*\s*g\b)",
    rf"(?<![a-z])(?:t1?|period)\s*[=:]\s*({_DECIMAL})",
    rf"(?<![\w.])({_DECIMAL})[ -]?(?:s|sec|seconds?)\b",
)
_OTHER_MEASURES = r"(?<![a-z])(pgv|pgd|mmi|cav|arias|avg ?sa|sa ?avg|s[dv](?= ?\())(?![a-z])"
_QUANTITIES: dict[Quantity, str] = {
    "probability": r"poe|prob|(?<![a-z])(ape|aep|pe|p(?= ?[(\[]))(?![a-z])|chance",
    "return_period": r"return|recurrence|(?<![a-z])(rp|tr|ari)(?![a-z])|retorno|ritorno",
    "annual_rate": r"rates?\b|freq|maf|lambda|λ|(?<![a-z])(afo?e|aroe?|tasa)(?![a-z])",
}
_YEAR = r"(?:years?|yrs?|y|años|anni)(?![a-z])"
_ANNUAL = rf"annual|yearly|(?<![a-z])(apo?e|aep)(?![a-z])|(per|in (a|one)|/) ?{_YEAR}"
_INTENSITY = r"(?<![a-z])(p?sa|im|iml|pga|levels?|x)(?![a-z])|intensi|ground motion|accel|spectral"


@dataclass(frozen=True)
class Said:
    """None, or empty, where the words are silent. A period of 0 is PGA.

    statistic: "mean", a quantile such as "0.84", or another name such as "rlz-003".
    to_g: the factor that brings the intensities to g.
    other_measure: an intensity measure that is no acceleration, such as PGV.
    """

    quantity: Quantity | None = None
    years: float | None = None
    in_percent: bool | None = None
    period: float | None = None
    statistic: str | None = None
    to_g: float | None = None
    other_measure: str | None = None

    def over(self, *others: "Said") -> "Said":
        """With what this leaves open taken from the first of the others to say it."""
        layers = [vars(said) for said in (self, *others)]
        return Said(
            *(next((one[f.name] for one in layers if one[f.name] is not None), None) for f in fields(self))
        )


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def period_in(text: str) -> float | None:
    """The period of the one intensity measure that the text names."""
    text = re.sub(r"sa_?(\d+)[p.](\d+)", r"sa(\1.\2)", text.lower()).replace("_", " ")
    found = {_number(number) for pattern in _PERIODS for number in re.findall(pattern, text)}
    found |= {0.0} if re.search(r"(?<![a-z])pga(?![a-z])|peak ground acc", text) else set()
    return found.pop() if len(found) == 1 else None


def statistic_in(text: str) -> str | None:
    text = text.lower().replace("_", " ")
    if found := re.search(r"(?:quantile(?: curve)?|fractile)[- =:]*(0?\.\d+)", text):
        return f"{float(found[1]):g}"
    if found := re.search(
        r"(\d\d?(?:\.\d+)?) ?(?:th|st|nd|rd|%)?[ -](?:percentile|fractile)|^(?:p ?(\d\d)|(\d\d?) ?%)$", text
    ):
        return f"{float(next(filter(None, found.groups()))) / 100:g}"
    if found := re.search(r"rlz-\d+|(?<=kind=['\"])(?!mean)[\w-]+|^(?:# ?)?(max|std)(?=,|$)", text):
        return found[0].lstrip("# ")
    if re.search(r"\bmedian\b", text) and not re.search(r"\bmean\b(?! annual)", text):
        return "0.5"
    return "mean" if re.search(r"\bmean\b", text) else None


def _years(text: str) -> float | None:
    if found := re.search(rf"investigation ?time\s*[=:]\s*['\"]?({NUMBER})", text):
        return as_number(found[1])
    # "2% in 50 years" names a point of the curve, and not the time of its probabilities.
    times = {_number(number) for number in re.findall(rf"(?<![\d.])(?<!% in )({_DECIMAL})[ -]?{_YEAR}", text)}
    return times.pop() if len(times) == 1 else 1.0 if re.search(_ANNUAL, text) and not times else None


def said_in(text: str) -> Said:
    """Of a heading, or of a file's titles."""
    text = text[:5000].lower()
    plain = text.replace("_", " ")
    quantity = next((name for name, words in _QUANTITIES.items() if re.search(words, plain)), None)
    years = _years(plain)
    if quantity is None and years is not None:
        quantity = "annual_rate" if re.search(_ANNUAL, plain) else "probability"
    if quantity is None and re.fullmatch(rf"(t |period )?[(\[]?{_YEAR}[)\]]?", plain):
        quantity = "return_period"
    units, other = units_in(text), re.search(_OTHER_MEASURES, plain)
    return Said(
        quantity,
        years,
        bool(re.search(r"[(\[,] ?% ?[)\]]|\bin %|% ?$|percent\b|\bpct\b", plain)) or None
        if quantity
        else None,
        period_in(text),
        statistic_in(text),
        IN_SI[units] / GRAVITY if units else None,
        other[0].upper() if other else None,
    )


def names_intensity(heading: str) -> bool:
    return bool(re.search(_INTENSITY, heading.lower().replace("_", " ")) or units_in(heading))


def unknown_unit(heading: str) -> str | None:
    """What an intensity's heading has where its unit would stand, if that is none that we know."""
    for part in [] if units_in(heading) else re.findall(r"[(\[]([^)\]]*)[)\]]", heading):
        if not re.search(r"^\s*(t\w?\b|[\d.]|rot|geo|-\s*$|$)|damp", part, re.IGNORECASE):
            return part
    return None
