"""One channel as a file gives it, and the checks that make it a record."""

import math
import re
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from sidesway.files.records.statements import IN_SI
from sidesway.files.text import TextFile, as_number
from sidesway.motions.record import Record

Units = Literal["g", "m/s2", "cm/s2"]

LARGEST_PGA_G = 5.0  # the largest ever recorded is about 4
TIME_STEPS_S = (1e-5, 0.25)
_PEAK_TOLERANCE = 0.03
_SEED_VERTICAL = "[a-z][hgln]z"  # band, instrument and orientation, such as HNZ or BHZ
_VERTICAL = re.compile(
    rf"(.*[\s_.-])?((v|up?|u-d|dwn|down|ver|vrt)(\W.*)?|(z|az|acc\w*z|up|ud[12]?|vert\w*|{_SEED_VERTICAL})([\W_].*)?)",
    re.IGNORECASE,
)
UNCORRECTED = (
    "is uncorrected: its baseline and long periods may be wrong, so filter it or take a processed record"
)


def is_vertical(name: str) -> bool:
    return bool(_VERTICAL.fullmatch(name[:200]))


def fortran_numbers(file: TextFile, index: int, width: int | None = None) -> list[float]:
    """A line's numbers, which may run together: at a sign, or with fields of a known width."""
    line = file.lines[index].rstrip()
    cells = re.sub(r"(?<=[\d.])(?=[+-])", " ", line).split()
    if width and any(cell.count(".") > 1 for cell in cells):
        cells = [line[max(end - width, 0) : end].strip() for end in range(len(line), 0, -width)][::-1]
    return [file.number(cell, index) for cell in cells if cell]


@dataclass
class Channel:
    """`lines` has the line of each value. `units` and `time_step` are None where the file does not state them.

    Channels of different files that share a `recording` are components of one motion. `doubts` are clauses about the
    file.
    """

    file: TextFile
    name: str
    units: str | None
    time_step: float | None
    values: list[float] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    recording: str = ""
    doubts: list[str] = field(default_factory=list)

    @property
    def warnings(self) -> list[str]:
        return [self.file.remark(doubt) for doubt in self.doubts]

    @property
    def is_vertical(self) -> bool:
        return is_vertical(self.name)

    def extend(self, values: list[float], index: int) -> None:
        self.values += values
        self.lines += [index] * len(values)

    def read_lines(self, start: int, stop: int | None = None, width: int | None = None) -> None:
        for index in range(start, len(self.file.lines) if stop is None else stop):
            self.extend(fortran_numbers(self.file, index, width), index)

    def check_count(self, declared: float, index: int, slack: int = 0) -> None:
        """Zeros that pad the last line are dropped."""
        if declared < 2 or declared != int(declared):
            raise self.file.fault(f"the header declares {declared:g} samples", index)
        count = int(declared)
        if len(self.values) > count and self.lines[count] == self.lines[-1] and not any(self.values[count:]):
            del self.values[count:], self.lines[count:]
        if abs(len(self.values) - count) > slack:
            cause = (
                "the file is cut short" if len(self.values) < count else "the header or the data are wrong"
            )
            text = f"channel {self.name} ends after {len(self.values)} samples, but line {index + 1} declares {count}"
            raise self.file.fault(f"{text}: {cause}", self.lines[-1] if self.lines else index)

    def check_peak(self, printed: str, index: int, factor: float = 1.0) -> None:
        """`printed` is the header's peak, which `factor` brings to the data's units. A blank one is not checked."""
        if not (declared := as_number(printed.strip())) or not self.values:
            return
        decimals = re.fullmatch(r"[+-]?\d*\.?(\d*)", printed.strip())
        rounding = 10.0 ** -len(decimals[1]) if decimals else 0.0
        peak = max(map(abs, self.values)) / factor
        if abs(peak - abs(declared)) > _PEAK_TOLERANCE * abs(declared) + rounding:
            cause = f"the header gives channel {self.name} a peak of {abs(declared):g}, but its data peak at {peak:g}"
            raise self.file.fault(cause, index)

    def record(self, time_step: float | None, units: str | None) -> Record:
        """With the time step and the units that the user states, if any."""
        fault = self.file.fault
        if units is not None and units not in IN_SI:
            raise fault(f"{units!r} is not a unit; use g, m/s2 or cm/s2")
        if units and self.units and units != self.units:
            raise fault(f"states its units as {self.units}, not {units}")
        if (
            time_step is not None
            and self.time_step
            and not math.isclose(time_step, self.time_step, rel_tol=1e-3)
        ):
            raise fault(f"states its time step as {self.time_step:g} s, not {time_step:g} s")
        units, time_step = self.units or units, time_step if self.time_step is None else self.time_step
        if units is None or time_step is None:
            needed = {
                "units (--units, or units in config)": units,
                "time step (--dt, or time_step_s in config)": time_step,
            }
            raise fault(
                "does not state its " + " or its ".join(k for k, value in needed.items() if value is None)
            )
        if not TIME_STEPS_S[0] <= time_step <= TIME_STEPS_S[1]:
            raise fault(
                f"a time step of {time_step:g} s is not from {TIME_STEPS_S[0]:g} to {TIME_STEPS_S[1]:g} s"
            )
        if len(self.values) < 2:
            raise fault(f"channel {self.name} has fewer than two samples")
        record = Record(self.name, time_step, np.array(self.values) * IN_SI[units])
        if record.pga_g == 0:
            raise fault(f"channel {self.name} is all zeros")
        if record.pga_g > LARGEST_PGA_G:
            cause = (
                f"channel {self.name} peaks at {record.pga_g:.3g} g if it is in {units}, which is implausible"
            )
            raise fault(
                f"{cause}; check its units",
                self.lines[int(np.abs(record.acceleration).argmax())] if self.lines else None,
            )
        return record
