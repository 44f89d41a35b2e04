"""Volume 2 files of the California Strong Motion Instrumentation Program, with one or more channels."""

import re

from sidesway.files.records.channel import Channel
from sidesway.files.records.statements import units_in
from sidesway.files.text import NUMBER, TextFile

_BLOCK = re.compile(
    rf"\s*(\d+)\s+points\s+of\s+(accel|veloc|displ)\w*\s+data\s+equally\s+spaced\s+at\s+({NUMBER})(.*)", re.I
)
_END = re.compile(r"\s*/&|.{0,40}end\s+of\s+data", re.IGNORECASE)
_NAME = re.compile(r"\bchan\s*\d+\s*:\s*(\S+(?: {1,2}deg)?)", re.IGNORECASE)
_PEAK = re.compile(rf"peak\s+acceleration\s*=\s*({NUMBER})\s*(\S+)", re.IGNORECASE)


def read(file: TextFile) -> list[Channel] | None:
    if opening := file.find(r"^\s*(response\s+and\s+fourier|uncorrected\s+accelerogram)", 1):
        kind = (
            "a response spectrum (Volume 3)"
            if "response" in opening[1][0].lower()
            else "uncorrected (Volume 1)"
        )
        raise file.fault(f"this CSMIP file is {kind}; use the Volume 2 acceleration history", 0)
    if not file.find(r"^\s*corrected\s+accelerogram|points\s+of\s+(accel|veloc|displ)\w*\s+data\s+equally"):
        return None
    worded = [
        (index, line[:300]) for index, line in enumerate(file.lines) if re.search(r"[a-z]{3}|/&", line, re.I)
    ]
    stops = [index for index, line in worded if _BLOCK.match(line) or _END.match(line)] + [len(file.lines)]
    channels: list[Channel] = []
    name, peak, unfinished = None, None, None
    for index, line in worded:
        if not name and (found := _NAME.search(line)):
            name, unfinished = " ".join(found[1].split()), index
        if found := _PEAK.search(line):
            peak = found[1], units_in(found[2]), index
        if (block := _BLOCK.match(line)) and block[2].lower() == "accel":
            units = units_in(block[4]) or (peak and peak[1])
            channel = Channel(file, name or str(len(channels) + 1), units, file.number(block[3], index))
            layout = re.search(r"\(\d+[fe]([1-9]\d*)\.", block[4], re.IGNORECASE)
            channel.read_lines(
                index + 1, min(stop for stop in stops if stop > index), int(layout[1]) if layout else 10
            )
            channel.check_count(int(block[1]), index)
            if peak and peak[1] == units:
                channel.check_peak(peak[0], peak[2])
            channels.append(channel)
            name = peak = unfinished = None
    if not channels and (blocks := [block for _, line in worded if (block := _BLOCK.match(line))]):
        kind = "velocity" if blocks[0][2].lower() == "veloc" else "displacement"
        raise file.fault(f"this is a {kind} record, not an acceleration history")
    # A file cut in a velocity or a displacement has lost the channels that followed.
    last_block = max((index for index, line in worded if _BLOCK.match(line)), default=0)
    closed = any(_END.match(line) for index, line in worded if index > last_block)
    if not channels or unfinished is not None or not (closed or last_block < channels[-1].lines[0]):
        raise file.fault("the file is cut short within a channel", len(file.lines) - 1)
    return channels
