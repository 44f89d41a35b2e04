"""PEER AT2 files, of NGA-West2 and of the two older styles."""

import re

from sidesway.files.records.channel import Channel, fortran_numbers
from sidesway.files.records.statements import Statements, refuse_other_quantity, units_in
from sidesway.files.text import NUMBER, TextFile, as_number, is_missing

_NAMED = rf"NPTS\s*=\s*({NUMBER})[\s,;]*DT\s*=\s*({NUMBER})"
_TRAILING = rf"^\s*({NUMBER})[\s,]+({NUMBER})[\s,]+NPTS[\s,]+DT"


def _names(file: TextFile, header: int) -> tuple[str, str]:
    """The component, and the recording: the earthquake, date and station that stand before it on its line."""
    for line in [line for line in file.lines[:header] if line.strip()][1:]:
        fields = re.sub(r"\([^)]*\)?", "", line[:300]).split(",")
        if len(fields) > 2 and (last := fields[-1].strip()):
            sequence_number = re.match(r"RSN\d+_", file.path.name, re.IGNORECASE)
            return last, (sequence_number[0] if sequence_number else "") + ",".join(fields[:-1]).strip()
    return "", ""


def read(file: TextFile) -> list[Channel] | None:
    found = file.find(_NAMED) or file.find(_TRAILING)
    statement = file.find(
        r"\b(ACCELERATION|VELOCITY|DISPLACEMENT)\b.{0,40}\bUNITS\b.*", found[0] if found else 200
    )
    if not found:
        if file.find(r"^\s*PEER\b.{0,30}STRONG MOTION DATABASE", 3):
            refuse_other_quantity(file, " ".join(file.lines[:6]), None)
            raise file.fault("has a PEER header without a readable line of NPTS and DT")
        return None
    header, (count, step) = found[0], found[1].groups()
    if statement:
        refuse_other_quantity(file, statement[1][1], statement[0])
    stated, (name, recording) = Statements(file, range(header)), _names(file, header)
    channel = Channel(
        file,
        name or stated.component() or "1",
        (statement and units_in(statement[1][0])) or stated.units(),
        file.number(step, header),
        recording=recording,
    )
    if not statement and channel.units is None:
        stated.refuse_other_quantity()
    declared = file.number(count, header)
    for index in range(header + 1, len(file.lines)):
        words = file.lines[index].split()
        is_text = not re.match(r"\s*[+-]?\.?\d", file.lines[index]) and any(
            as_number(word) is None and not is_missing(word) for word in words
        )
        if is_text and len(channel.values) >= declared:
            break  # a trailer
        if not is_text or channel.values:
            channel.extend(fortran_numbers(file, index), index)
    channel.check_count(declared, header)
    # The count cannot show a file that was cut within its last number.
    first, last = (file.lines[channel.lines[end]].split()[-1] for end in (0, -1))
    cut = channel.lines[-1] == len(file.lines) - 1 and channel.values[-1] != 0
    if cut and re.search(r"E[+-]\d\d$", first) and not re.search(r"E[+-]\d\d$", last):
        raise file.fault(f"the file is cut short within its last value, {last!r}", channel.lines[-1])
    if channel.units == "g" and (peak := file.find(rf"PGA\s*=\s*({NUMBER})\s*G\b", header + 1)):
        channel.check_peak(peak[1][1], peak[0])
    return [channel]
