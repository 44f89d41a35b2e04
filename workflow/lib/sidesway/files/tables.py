"""Delimited text as people and spreadsheets save it."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from sidesway.files.text import TextFile, as_number

_SAMPLED_LINES = 300
_COMMA_NUMBER = re.compile(r"[+-]?\d*,\d+([eE][+-]?\d+)?")
_RUN_TOGETHER = re.compile(r"(\.\d+(?:[eEdD][+-]?\d+)?)(?=-\d*\.\d)")  # Fortran leaves no space for a sign


class Row(NamedTuple):
    """`line` counts from zero. Cells are trimmed, and empty ones at the end are dropped."""

    line: int
    cells: list[str]


def _delimiter(lines: list[str]) -> str | None:
    """The one that most of the lines use; None stands for spaces. The last lines are data, whatever the titles."""
    sample = [
        re.sub(r'"[^"]*"', "0.0", line) for line in islice(filter(str.strip, reversed(lines)), _SAMPLED_LINES)
    ]
    for delimiter in ";\t|":
        if 2 * sum(delimiter in line.lstrip() for line in sample) >= len(sample):
            return delimiter
    if 2 * sum("," in line for line in sample) < len(sample):
        return None
    # Commas that only ever stand between digits, where no number has a point, are decimal commas.
    cells = Counter(
        all(
            _COMMA_NUMBER.fullmatch(cell) or cell.lstrip("+-").isdigit() for cell in line.rstrip(", ").split()
        )
        for line in sample
        if re.match(r"\s*[+-]?[\d.,]", line)
    )
    return None if cells[True] > 10 * cells[False] else ","


def split_rows(file: TextFile, delimiter: str | None = "detect") -> Iterator[Row]:
    """Every row that is not empty."""
    if delimiter == "detect":
        delimiter = _delimiter(file.lines)
    if delimiter is None:
        for index, line in enumerate(file.lines):
            if cells := _RUN_TOGETHER.sub(r"\1 ", line).replace('"', " ").rstrip(",; \t").split():
                yield Row(index, cells)
        return
    reader, index = (
        csv.reader((line + "\n" for line in file.lines), delimiter=delimiter, skipinitialspace=True),
        0,
    )
    try:
        for cells in reader:
            cells = [cell.strip() for cell in cells]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield Row(index, cells)
            index = reader.line_num
    except csv.Error:
        raise file.fault("a quotation mark is not closed, or the line is far too long", index) from None


def with_point(cell: str) -> str:
    """A cell with its decimal comma, if it has one, made a point."""
    return cell.replace(",", ".") if "," in cell and _COMMA_NUMBER.fullmatch(cell) else cell


def is_numeric(row: Row) -> bool:
    return all(as_number(with_point(cell)) is not None for cell in row.cells)
