"""A table whose columns are found by their headings, with the units that it states for them."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from sidesway.files.tables import Row, is_numeric, split_rows, with_point
from sidesway.files.text import TextFile, as_number

_TITLE_LINES = 50
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_BRACKETED = re.compile(r"(.*?)[\s_]*[(\[]([^()\[\]]*)[)\]]")


def key_of(heading: str) -> str:
    """Letter case, spaces and punctuation do not matter in a heading. A percent sign does."""
    return re.sub(r"[\W_]+", "", heading.casefold().replace("%", "pct").replace("²", "2"))


@dataclass(frozen=True)
class Column:
    """Its other `spellings`, and the factor that brings each of its `units` to SI. Earlier ones are preferred."""

    spellings: Sequence[str] = ()
    units: Mapping[str, float] = field(default_factory=dict)

    def unit_named(self, text: str) -> str | None:
        return next((unit for unit in self.units if key_of(unit) == key_of(text)), None)


class _Match(NamedTuple):
    """`unit` is as the heading has it, whether we know it or not."""

    name: str
    rank: tuple[int, int]
    unit: str


@dataclass(frozen=True)
class Table:
    """`columns` has the position of each column that was found, and `units` the unit of each that states one."""

    file: TextFile
    columns: dict[str, int]
    rows: list[Row]
    delimiter: str | None = None
    units: dict[str, str] = field(default_factory=dict)
    header: Row | None = None

    def cells(self, name: str) -> list[str]:
        position = self.columns.get(name, math.inf)
        return [row.cells[int(position)] if position < len(row.cells) else "" for row in self.rows]

    @property
    def unused_headings(self) -> list[str]:
        cells = self.header.cells if self.header else []
        return [cell for position, cell in enumerate(cells) if cell and position not in self.columns.values()]

    def texts(self, name: str) -> list[str]:
        cells = self.cells(name)
        for row, cell in zip(self.rows, cells, strict=True):
            self.file.require_known_encoding(cell, row.line, name)
        return cells

    def numbers(self, name: str, *, optional: bool = False) -> list[float]:
        """In the file's units. An empty cell of an `optional` column is NaN."""
        cells = self.cells(name)
        self._refuse_ambiguous_marks(name, cells)
        return [
            math.nan if optional and not cell else self.file.number(with_point(cell), row.line, name)
            for row, cell in zip(self.rows, cells, strict=True)
        ]

    def _refuse_ambiguous_marks(self, name: str, cells: list[str]) -> None:
        """1,250 is a decimal only if the table shows elsewhere that its commas are; between semicolons, 1.250 too."""
        for mark, word in {",": "comma", ".": "point"}.items():
            doubtful = next(
                (i for i, cell in enumerate(cells) if mark in cell and _GROUPED.fullmatch(cell)), None
            )
            # Whole hundreds beside 1.260 suggest thousands, wherever a comma could have been the decimal mark.
            has_hundreds = self.delimiter != "," and any(
                re.fullmatch(r"[+-]?[1-9]\d\d", cell) for cell in cells
            )
            if doubtful is None or (mark == "." and self.delimiter != ";" and not has_hundreds):
                continue
            marked = (
                cell
                for row in self.rows
                for cell in row.cells
                if mark in cell and not _GROUPED.fullmatch(cell)
            )
            if not any(as_number(with_point(cell)) is not None for cell in marked):
                cause = f"{name} {cells[doubtful]!r} may have a decimal or a thousands {word}"
                raise self.file.fault(
                    f"{cause}; drop the {word}, or add a zero after the decimals", self.rows[doubtful].line
                )


class _Vocabulary:
    def __init__(self, columns: Mapping[str, Column]) -> None:
        self._columns = columns
        self._known: dict[str, _Match] = {}
        for name, column in columns.items():
            for rank, spelling in enumerate(column.spellings or [name]):
                for order, unit in enumerate([*column.units, ""]):
                    for joint in ("", "in") if unit else ("",):
                        self._known.setdefault(
                            key_of(spelling + joint + unit), _Match(name, (rank, order), unit)
                        )

    def match(self, heading: str) -> _Match | None:
        if found := self._known.get(key_of(heading)):
            return found
        parts = _BRACKETED.fullmatch(heading[:200])
        if parts and (found := self._known.get(key_of(parts[1]))) and self._columns[found.name].units:
            return _Match(found.name, (len(self._known), 0), parts[2])
        return None

    def between_spaces(self, words: list[str]) -> list[str]:
        """The headings of a table printed with spaces, in which `Base Force (kN)` came apart."""
        headings: list[str] = []
        while words:
            spans = (" ".join(words[:count]) for count in (4, 3, 2))
            heading = next((span for span in spans if self.match(span)), words[0])
            words = words[len(heading.split()) :]
            if headings and heading.startswith(("(", "[")):
                headings[-1] += f" {heading}"
            elif key_of(heading) or headings:  # a comment's mark heads no column
                headings.append(heading)
        return headings


def _headers(
    file: TextFile, vocabulary: _Vocabulary
) -> Iterator[tuple[str | None, Row, list[_Match | None]]]:
    opening = TextFile(file.path, file.lines[:_TITLE_LINES])
    for delimiter in (",", ";", "\t", "|", None):
        for row in islice(split_rows(opening, delimiter), _TITLE_LINES):
            if delimiter is None:
                row = Row(row.line, vocabulary.between_spaces(row.cells[:500]))
            yield delimiter, row, [vocabulary.match(cell) for cell in row.cells]


def _chosen(file: TextFile, header: Row, matches: list[_Match | None]) -> dict[str, tuple[int, _Match]]:
    """Of several columns for one name, that with the preferred spelling and unit."""
    chosen: dict[str, tuple[int, _Match]] = {}
    found = sorted(
        ((match, position) for position, match in enumerate(matches) if match), key=lambda m: m[0].rank
    )
    for match, position in found:
        if (best := chosen.setdefault(match.name, (position, match)))[0] != position and best[
            1
        ].rank == match.rank:
            raise file.fault(f"has two columns for {match.name}", header.line)
    return chosen


def _units_row(
    row: Row, positions: Mapping[str, int], columns: Mapping[str, Column]
) -> dict[str, str] | None:
    """The units that a row below the headings gives, or None if it is a row of data."""
    cells = {
        name: row.cells[position].strip("()[]")
        for name, position in positions.items()
        if columns[name].units and position < len(row.cells)
    }
    has_numbers = any(cell and is_numeric(Row(0, [cell])) for cell in row.cells)
    if has_numbers or not any(columns[name].unit_named(cell) for name, cell in cells.items()):
        return None
    return {name: cell for name, cell in cells.items() if key_of(cell)}


def find_table(file: TextFile, columns: Mapping[str, Column], required: str, most_rows: int) -> Table | None:
    """The rows below the line that has the `required` heading, or None if no line has it.

    A unit may stand in a heading or in a row below it. One that a column does not have is refused.
    """
    if len(file.lines) > 2 * most_rows + _TITLE_LINES:
        raise file.fault(f"has {len(file.lines):,} lines, over the limit of {most_rows:,} rows")
    found = [
        one for one in _headers(file, _Vocabulary(columns)) if any(m and m.name == required for m in one[2])
    ]
    if not found:
        return None
    delimiter, header, matches = max(found, key=lambda one: len({match.name for match in one[2] if match}))
    chosen = _chosen(file, header, matches)
    positions = {name: position for name, (position, _) in chosen.items()}
    stated = [(name, match.unit, header.line) for name, (_, match) in chosen.items() if match.unit]
    rows = [row for row in split_rows(file, delimiter) if row.line > header.line]
    if (
        rows
        and delimiter is None
        and len(rows[0].cells) == len(measured := [n for n in positions if columns[n].units])
    ):
        # Between spaces, columns without a unit leave no empty cell.
        places = {name: place for place, name in enumerate(sorted(measured, key=positions.__getitem__))}
    else:
        places = positions
    if rows and (below := _units_row(rows[0], places, columns)) is not None:
        stated += [(name, unit, rows[0].line) for name, unit in below.items()]
        del rows[0]
    units: dict[str, str] = {}
    for name, text, line in stated:
        if (unit := columns[name].unit_named(text)) is None:
            known = ", ".join(columns[name].units)
            raise file.fault(f"{text!r} is not a unit that sidesway knows for {name}; it knows {known}", line)
        if columns[name].units[units.setdefault(name, unit)] != columns[name].units[unit]:
            raise file.fault(f"states {name} both in {units[name]} and in {unit}", line)
    if not 0 < len(rows) <= most_rows:
        raise file.fault(f"has {len(rows):,} rows below its headings; it needs from 1 to {most_rows:,}")
    unknown = [position for position, match in enumerate(matches[: max(positions.values())]) if not match]
    may_shift = delimiter is None and any(position + 1 in unknown for position in unknown)
    for row in rows:
        # Between spaces, a heading of two unknown words would shift every column that follows it.
        if len(row.cells) > len(header.cells) or (may_shift and len(row.cells) < len(header.cells)):
            cause = (
                "is a comma in a value unquoted?" if delimiter else "does a heading or a value hold a space?"
            )
            raise file.fault(
                f"has {len(row.cells)} cells under {len(header.cells)} headings; {cause}", row.line
            )
    return Table(file, positions, rows, delimiter, units, header)


def read_named_columns(file: TextFile, columns: Mapping[str, Column], required: str, most_rows: int) -> Table:
    """As `find_table`, for a table that must have headings."""
    if (table := find_table(file, columns, required, most_rows)) is None:
        raise file.fault(f"has no column headed {required}; the headings are {', '.join(columns)}")
    return table
