"""Hazard curves in a table of anyone's making: in columns or in rows, one curve or one for each period."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sidesway.files.hazard.raw import RawCurve
from sidesway.files.hazard.words import Said, names_intensity, said_in, unknown_unit
from sidesway.files.numeric import read_numeric_block
from sidesway.files.tables import Row, is_numeric, split_rows, with_point
from sidesway.files.text import TextFile, as_number

_PERIOD_HEADING = r"(periods?|t|imt)\W*(s|sec)?\W*"
_LEAST_LEVEL_G = 1e-3


class _Series(NamedTuple):
    """A column or a row of numbers, and the line of each."""

    heading: str
    numbers: list[float]
    lines: list[int]


def _is_number(cell: str) -> bool:
    return as_number(with_point(cell)) is not None


def _split(row: Row) -> tuple[str, list[str]]:
    """A row's label, and the cells from its first number on."""
    first = next((n for n, cell in enumerate(row.cells) if _is_number(cell)), len(row.cells))
    return " ".join(row.cells[:first]).strip(), row.cells[first:]


def _in_rows(file: TextFile) -> tuple[list[_Series], int] | None:
    """The series of a table whose intensities run along a row, and its first line."""
    rows = list(split_rows(file))
    start = next(
        (n for n, row in enumerate(rows) if len(c := _split(row)[1]) > 2 and is_numeric(Row(0, c))), None
    )
    if start is None or len(rows := rows[start:]) < 2:
        return None
    corner, cells = _split(rows[0])
    by_period = bool(re.fullmatch(_PERIOD_HEADING, corner, re.IGNORECASE))
    labelled = all(_split(row)[0] for row in rows[1:])
    if not (by_period or labelled or (not corner and len(rows) == 2)):
        return None
    series = []
    for row in rows:
        label, numbers = _split(row)
        if by_period and not label:
            label, numbers = f"{with_point(numbers[0])} s", numbers[1:]
        if len(numbers) != len(cells):
            raise file.fault(
                f"has {len(numbers)} values where line {rows[0].line + 1} has {len(cells)}", row.line
            )
        values = [file.number(with_point(cell), row.line) for cell in numbers]
        series.append(
            _Series("Sa" if by_period and row is rows[0] else label, values, [row.line] * len(values))
        )
    return series, rows[0].line


def _in_columns(file: TextFile) -> tuple[list[_Series], int]:
    """The series, and the line at which the titles end."""
    block = read_numeric_block(file)
    width, headings = len(block.values[0]), block.headings(file)
    for line, row in zip(block.lines, block.values, strict=True):
        if len(row) != width or width < 2 or (width > 2 and not headings):
            cause = "a plain hazard curve has an intensity and a rate, and several curves need a heading each"
            raise file.fault(f"has {len(row)} values; {cause}", line)
    end = block.titles[-1].line if block.titles else 0
    if not headings and block.titles:  # between spaces, words do not line up with their columns
        last = file.lines[end].strip("# \t")
        parts = re.split(r"\s{2,}|\t", last)
        split = re.fullmatch(r"((?:p?sa|pga|im)\S*(?: ?[(\[][^)\]]*[)\]])*),? (.*)", last, re.IGNORECASE)
        headings = parts if len(parts) == 2 else list(split.groups()) if split else ["", last]
    elif block.titles and len(block.titles) > 1 and headings[0] != block.titles[-1].cells[0].lstrip("# "):
        end = block.titles[-2].line if len(block.titles[-2].cells) == width else end
    named = [f"{with_point(one)} s" if _is_number(one) else one for one in headings or ["", ""]]
    columns = map(list, zip(*block.values, strict=True))
    return [_Series(*pair, block.lines) for pair in zip(named, columns, strict=True)], end


def _rates_come_first(first: _Series, second: _Series) -> bool:
    """By their headings, or else by numbers that can only be rates."""
    said = [said_in(one.heading).quantity for one in (first, second)]
    if any(said):
        return bool(said[0] and not said[1])
    if names_intensity(first.heading) or names_intensity(second.heading):
        return not names_intensity(first.heading)
    return bool(
        (np.diff(first.numbers) < 0).all() and min(first.numbers) < _LEAST_LEVEL_G <= min(second.numbers)
    )


def _curve(file: TextFile, levels: _Series, values: _Series, titles: Said) -> RawCurve:
    line = levels.lines[0] - (len(set(levels.lines)) > 1)
    if unit := unknown_unit(levels.heading):
        raise file.fault(f"its intensities are in {unit!r}; they must be in g, %g, m/s2 or cm/s2", line)
    of_levels, of_values = (
        replace(said_in(levels.heading), quantity=None, years=None),
        said_in(values.heading),
    )
    if None not in (of_levels.period, of_values.period) and of_levels.period != of_values.period:
        raise file.fault(f"the headings {levels.heading!r} and {values.heading!r} name two periods", line)
    if of_values.quantity not in (None, "probability"):  # a title's time is then about something else
        titles = replace(titles, years=None, in_percent=None)
    said = replace(of_values, to_g=of_levels.to_g).over(of_levels, titles, of_values)
    doubts = []
    if levels.heading and of_levels == Said() and not names_intensity(levels.heading):
        doubts.append(f"the heading {levels.heading!r} is not understood, and is taken for intensities in g")
    if values.heading and said.quantity is None:
        doubts.append(
            "its headings do not say whether it gives rates or probabilities, so it is taken to give annual rates, "
            "or probabilities if investigation_time_years is set"
        )
    return RawCurve(file, values.lines, levels.numbers, values.numbers, said, doubts=doubts)


def read(file: TextFile) -> list[RawCurve]:
    series, end = _in_rows(file) or _in_columns(file)
    # Among a column for each period, the one that they share names none.
    shared = [one for one in series if said_in(one.heading).period is None]
    first = shared[0] if len(series) > 2 and len(shared) == 1 else series[0]
    others = [one for one in series if one is not first]
    titles = said_in(" \n ".join(file.lines[:end]))
    if len(others) > 1 and all(said_in(one.heading).quantity for one in others):
        # One curve, given as a rate and also as a probability or a return period.
        said = [said_in(one.heading) for one in others]
        keys = [(one.period, one.statistic) for one in said]
        others = [one for place, one in enumerate(others) if keys[place] not in keys[:place]]
    if not _rates_come_first(first, others[0]):
        return [_curve(file, first, values, titles) for values in others]
    curves = [_curve(file, levels, first, titles) for levels in others]
    if not (first.heading or others[0].heading):
        curves[0].doubts.append("it has no headings, and its first column is taken for the rates")
    return curves
