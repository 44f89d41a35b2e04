"""A pushover curve as analysis programs write it, made into a curve from the origin to its last sound point."""

import re
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from sidesway.files.columns import Column, Table, find_table
from sidesway.files.tables import Row, split_rows, with_point
from sidesway.files.text import TextFile, as_number, is_missing
from sidesway.units import FOOT, GRAVITY, INCH, Array

MOST_ROWS = 1_000_000

_KIP = 4448.2216
_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": INCH, "ft": FOOT, "inch": INCH}
_NEWTONS = {"N": 1.0, "kN": 1e3, "MN": 1e6, "kip": _KIP, "kips": _KIP, "lbf": _KIP / 1000, "lb": _KIP / 1000}
_NEWTONS |= {"tonf": 1000 * GRAVITY, "tf": 1000 * GRAVITY, "kgf": GRAVITY}
_ROOF = (
    *("roof_displacement", "roof_disp", "roof_displ", "top_displacement", "monitored_displacement"),
    *("monitored_displ", "displacement", "displ", "disp", "d"),
)
_SHEAR = ("base_shear", "base_force", "base_reaction", "shear", "force", "vb", "v")
_SETTINGS = {"roof_displacement": "displacement_units", "base_shear": "force_units"}

_ROUND_OFF = 1e-5  # of the peak shear
_LOADED = 0.01  # of the peak shear: the push has begun
_LEAST_DROP = 0.01  # of the peak shear, at one displacement
_LARGEST_SNAP_BACK = 0.25  # of the displacement, as strength drops
_FEWEST_TO_JUDGE = 5  # rows before one that may have diverged


class PushoverCurve(NamedTuple):
    """In m and N, from the origin. A displacement repeats only where the strength drops."""

    roof_displacement: Array
    base_shear: Array
    warnings: list[str]


class _Rows:
    """The curve as it is being cleaned, and what there is to say about that."""

    def __init__(self, table: Table) -> None:
        self.file, self.warnings = table.file, list[str]()
        cells = zip(*map(table.cells, _SETTINGS), strict=True)
        sound = max((n for n, pair in enumerate(cells) if not any(map(is_missing, pair))), default=0) + 1
        self._say([row.line for row in table.rows[sound:]], "as the analysis gave no number there")
        table = replace(table, rows=table.rows[:sound])
        self.roof, self.shear = (np.array(table.numbers(name)) for name in _SETTINGS)
        self.lines = np.array([row.line for row in table.rows])

    def _say(self, lines: list[int], reason: str) -> None:
        if lines:
            first, last = lines[0] + 1, lines[-1] + 1
            some = f"{len(lines)} of " if len(lines) <= last - first else ""
            which = f"line {first} is" if first == last else f"{some}lines {first} to {last} are"
            self.warnings.append(self.file.remark(f"{which} left out, {reason}"))

    def leave_out(self, unwanted: Array, reason: str = "") -> None:
        self._say(self.lines[unwanted].tolist() if reason else [], reason)
        self.roof, self.shear, self.lines = (one[~unwanted] for one in (self.roof, self.shear, self.lines))

    def from_row(self, row: int) -> Array:
        return np.arange(len(self.roof)) >= row

    def drop_diverged(self) -> None:
        """A step that leaps far beyond all before it, and lands where no structure could."""
        roof, shear = np.abs(self.roof), np.abs(self.shear)
        for row in range(max(len(roof) - 3, _FEWEST_TO_JUDGE), len(roof)):
            reach, peak = roof[:row].max(), shear[:row].max()
            if not reach > _LOADED * np.median(roof[-_FEWEST_TO_JUDGE:]):
                continue  # all before it are steps of the gravity load
            leaps = roof[row] > 3 * reach and roof[row] - reach > 20 * np.abs(np.diff(roof[:row])).max()
            has_turned = self.shear[row] * self.shear[shear[:row].argmax()] < 0
            is_too_strong = shear[row] > 3 * peak and (leaps or shear[row] * reach > 2 * peak * roof[row])
            if is_too_strong or roof[row] > 100 * reach or (leaps and has_turned):
                self.leave_out(self.from_row(row), "as the analysis diverged there")
                return
            if leaps:
                text = f"this step is {roof[row] / reach:.0f} times as far as all before it. Did it converge?"
                self.warnings.append(self.file.remark(text, self.lines[row]))

    def start_from_gravity(self) -> None:
        """The last row before the push is the origin. Rows before it are the steps of the gravity load."""
        size = np.abs(self.shear)
        loaded = int(np.argmax(size > _LOADED * size.max()))
        origin = max(np.flatnonzero(size[:loaded] <= _ROUND_OFF * size.max()), default=None)
        if origin is None and loaded > 1:
            # A recorder's load factor also runs through the gravity steps, but off the line that the push follows.
            rise, run = np.diff(self.shear[: loaded + 1]), np.diff(self.roof[: loaded + 1])
            off_line = np.abs(rise * run[-1] - rise[-1] * run) > 0.9 * np.abs(rise * run[-1])
            origin = max(np.flatnonzero(off_line & (np.abs(run) < 0.1 * abs(run[-1]))) + 1, default=None)
        self.shear = self.shear * np.sign(self.shear[loaded])
        if origin is None:
            self.roof, self.shear, self.lines = (
                np.append(0, self.roof),
                np.append(0, self.shear),
                np.append(-1, self.lines),
            )
        else:
            self.leave_out(~self.from_row(int(origin)), "as steps of the gravity load")
            self.roof, self.shear[0] = self.roof - self.roof[0], 0.0
        self.roof = self.roof * np.sign(self.roof[np.abs(self.roof).argmax()])

    def keep_going_forward(self) -> None:
        self.leave_out(
            self.from_row(np.flatnonzero(self.roof == self.roof.max())[-1] + 1), "as the roof springs back"
        )
        furthest = np.maximum.accumulate(self.roof)
        has_moved = np.diff(furthest, prepend=-1) > 0
        at_furthest = self.shear[np.maximum.accumulate(np.where(has_moved, np.arange(len(furthest)), 0))]
        is_drop = self.shear < at_furthest - _LEAST_DROP * self.shear.max()
        is_back = self.roof < furthest
        wrong = is_back & (
            (self.shear > at_furthest) | (self.shear < 0) | (self.roof < (1 - _LARGEST_SNAP_BACK) * furthest)
        )
        if wrong.any():
            raise self.file.fault(
                "the roof moves back; a pushover must go one way", self.lines[wrong.argmax()]
            )
        is_lowest = np.append(has_moved[1:] | (self.shear[1:] >= self.shear[:-1]), True) & (
            np.diff(self.shear, prepend=0) < 0
        )
        kept = has_moved | (is_drop & is_lowest)
        if (snapped := is_back & kept).any():
            text = "the roof moves back as strength is lost, which is taken as a drop at one displacement"
            self.warnings.append(self.file.remark(text, self.lines[snapped.argmax()]))
        self.roof = furthest
        self.leave_out(~kept, "as the roof does not move on")

    def end_at_zero_strength(self) -> None:
        peak = int(self.shear.argmax())
        if not (spent := self.from_row(peak + 1) & (self.shear <= 0)).any():
            return
        row = int(spent.argmax())
        end = np.interp(0, self.shear[[row, row - 1]], self.roof[[row, row - 1]])
        beyond = self.from_row(row + (self.shear[row] == 0))
        self.leave_out(beyond, "as the curve ends where its strength is zero")
        if self.shear[-1] > 0:
            self.roof, self.shear = np.append(self.roof, end), np.append(self.shear, 0.0)


def _is_data(row: Row) -> bool:
    return all(is_missing(cell) or as_number(with_point(cell)) is not None for cell in row.cells)


def _shear_comes_first(table: Table) -> bool:
    """On the way to the peak, the shear is always ahead of the displacement, each as a share of its largest."""
    cells = zip(*map(table.cells, _SETTINGS), strict=True)
    sizes = np.abs([[as_number(with_point(cell)) or 0.0 for cell in pair] for pair in cells])[:-1]
    shares = sizes / np.maximum(sizes.max(axis=0, initial=0), 1e-300)
    return len(shares) > 2 and bool(np.diff(shares[: shares.argmax(axis=0).min() + 1]).sum() < 0)


def _bare_table(file: TextFile) -> tuple[Table, list[str]]:
    """Two columns without headings, perhaps after the steps' numbers. OpenSees records the load first."""
    rows = list(split_rows(file))
    if not rows or len(rows[-1].cells) == 1:  # whole numbers between commas look like one column of decimals
        rows = list(split_rows(file, ","))
    start = next((n for n, row in enumerate(rows) if _is_data(row) and len(row.cells) > 1), len(rows))
    data = rows[start:]
    width = len(data[0].cells) if data else 0
    is_numbered = width == 3 and [row.cells[0] for row in data[:3]] in (list("012"), list("123"))
    if width - is_numbered != 2 or (start and len(rows[start - 1].cells) == width):
        raise file.fault("has no columns headed roof_displacement and base_shear, nor just two bare columns")
    if len(data) > MOST_ROWS:
        raise file.fault(f"has {len(data):,} rows, over the limit of {MOST_ROWS:,}")
    if odd := next((row for row in data if len(row.cells) != width), None):
        raise file.fault(f"has {len(odd.cells)} values where the first row has {width}", odd.line)
    table = Table(file, {"roof_displacement": width - 2, "base_shear": width - 1}, data)
    if not _shear_comes_first(table):
        return table, []
    swapped = replace(table, columns={"roof_displacement": width - 1, "base_shear": width - 2})
    return swapped, [file.remark("has no headings, and its first column is taken for the base shear")]


def _factor(table: Table, name: str, known: dict[str, float], setting: str | None) -> float:
    """To SI. A heading's unit outweighs one in the titles, and either must agree with the setting."""
    line = table.header.line if table.header else table.rows[0].line
    if (stated := table.units.get(name)) is None:
        titles = [
            (n, text)
            for n, text in enumerate(table.file.lines[:line])
            if re.search(r"\bunits?\b", text, re.I)
        ]
        for index, text in titles:
            # "in" is a unit only where no other follows it.
            words = re.findall(
                r"[a-z]+", re.sub(r"(?i)\bin (?!and\b)(?=[a-z])", "", text.lower().partition("unit")[2])
            )
            if len(found := {unit for unit in known if unit.lower() in words}) == 1:
                stated, line = found.pop(), index
    if stated and setting and known[stated] != known[setting]:
        cause = f"states {name} in {stated}, but {_SETTINGS[name]} is {setting}"
        raise table.file.fault(f"{cause}, and it has no column headed {name} or {name}_{setting}", line)
    if not (unit := stated or setting):
        raise table.file.fault(f"does not state the unit of {name}; give {_SETTINGS[name]}")
    return known[unit]


def read_pushover(
    path: Path, displacement_units: str | None = None, force_units: str | None = None
) -> PushoverCurve:
    """The curve as it will be used, with a warning for each group of rows that is left out.

    The units supply what the file does not state, and must agree with what it does.
    """
    file = TextFile.open(path)
    units = {"roof_displacement": (_METRES, displacement_units), "base_shear": (_NEWTONS, force_units)}
    columns = {
        name: Column(spellings, ({setting: known[setting]} if setting else {}) | known)
        for (name, (known, setting)), spellings in zip(units.items(), (_ROOF, _SHEAR), strict=True)
    }
    found = find_table(
        file, columns | {"case": Column(["load_case", "output_case"])}, "roof_displacement", MOST_ROWS
    )
    table, warnings = (found, []) if found else _bare_table(file)
    if "base_shear" not in table.columns:
        raise file.fault("has no column headed base_shear")
    if len(cases := list(dict.fromkeys(filter(None, table.cells("case"))))) > 1:
        raise file.fault(f"holds several load cases ({', '.join(cases[:5])}); keep the rows of one")
    metres, newtons = (_factor(table, name, *stated) for name, stated in units.items())
    rows = _Rows(table)
    rows.drop_diverged()
    if rows.roof.any() and rows.shear.any():
        rows.start_from_gravity()
        rows.keep_going_forward()
        rows.end_at_zero_strength()
    if len(np.unique(rows.roof)) < 4 or not rows.shear[1] > 0:
        raise file.fault("needs at least three points beyond the origin, the first of them under load")
    return PushoverCurve(rows.roof * metres + 0.0, rows.shear * newtons + 0.0, warnings + rows.warnings)
