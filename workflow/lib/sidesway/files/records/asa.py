"""Mexico's Archivo Estándar de Aceleración, version 2.0."""

import re

from sidesway.files.records.channel import Channel, fortran_numbers
from sidesway.files.records.header import Header
from sidesway.files.records.statements import units_in
from sidesway.files.text import TextFile

_COUNT_SLACK = 10  # published files are often a few samples off their own count


def _by_channel(header: Header, name: str, count: int) -> list[tuple[str, int]]:
    """Lists such as /a/b/c, for channels 1 to 6 and then 7 to 12; blank where there is no entry."""
    entries = []
    for channels in ("C1-C6", "C7-C12"):
        text, line = header.get(f"{name}{channels}")
        entries += [(entry.strip(), line) for entry in text.removeprefix("/").split("/") if text]
    return (entries + [("", header.get(name)[1])] * count)[:count]


def read(file: TextFile) -> list[Channel] | None:
    if not file.find(r"ARCHIVO\s+EST.{1,2}NDAR\s+DE\s+ACELERACI"):
        return None
    opening = file.find(r"^\s*DATOS\s+DE\s+ACELERACI", 1000)
    rules = [i for i in range(opening[0], len(file.lines))[:20] if "-+-" in file.lines[i]] if opening else []
    if len(rules) < 2:
        raise file.fault("the file is cut short before its table of accelerations", len(file.lines) - 1)
    header = Header(TextFile(file.path, [line if ":" in line else "" for line in file.lines[: rules[0]]]))
    count = header.number("NUMERO DE CANALES")
    if count not in range(1, 13):
        raise file.fault(
            f"declares {count:g} channels; ASA holds from 1 to 12", header.get("NUMERO DE CANALES")[1]
        )
    names, steps, counts, peaks = (
        _by_channel(header, name, int(count))
        for name in ("ORIENTACION", "INTERVALO DE MUESTREO,", "NUM. TOTAL DE MUESTRAS,", "ACEL. MAX.(Gal),")
    )
    units = units_in(header.get("UNIDADES")[0])
    channels = [
        Channel(file, name or str(number), units, file.number(*step, "the time step") if step[0] else None)
        for number, ((name, _), step) in enumerate(zip(names, steps, strict=True), start=1)
    ]
    layout = re.search(r"F(\d+)\.", header.get("FORMATO DATOS")[0], re.IGNORECASE)
    width = max(int(layout[1]), 1) if layout else 10
    for index in range(rules[1] + 1, len(file.lines)):
        values = fortran_numbers(file, index, width)
        present = channels
        if 0 < len(values) != len(channels):  # some channels have ended, and left their fields blank
            present = [
                c for n, c in enumerate(channels) if file.lines[index][n * width : (n + 1) * width].strip()
            ]
            if len(present) != len(values):
                raise file.fault(f"has {len(values)} values for {len(channels)} channels", index)
        for channel, value in zip(present, values, strict=False):
            channel.extend([value], index)
    for channel, declared, peak in zip(channels, counts, peaks, strict=True):
        if declared[0]:
            channel.check_count(file.number(*declared, "the number of samples"), declared[1], _COUNT_SLACK)
        if units == "cm/s2":
            channel.check_peak(*peak)
    return channels
