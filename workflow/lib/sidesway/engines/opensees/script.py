"""A plane frame as an OpenSeesPy script that stands alone. It has the very commands that our own engine gives."""

from collections.abc import Callable, Mapping
from string import Template
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from sidesway._resources import resource_path
from sidesway.engines.opensees.plane_builder import build_frame
from sidesway.models import PlaneFrame


def _literal(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_literal, value))}]"
    return (
        f'"{value}"'
        if isinstance(value, str)
        else repr(float(f"{value:.10g}") if isinstance(value, float) else int(value))
    )


def _comment(text: str) -> str:
    """A user's words must not end the comment that they stand in."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


class _Writer:
    """Takes the place of OpenSees, and writes down what it is told."""

    def __init__(self, notes: Mapping[str, str]) -> None:
        self.lines: list[str] = []
        self._notes = notes

    def say(self, text: str) -> None:
        self.lines += [
            "",
            f"    # {text}" + (f": {_comment(self._notes[text])}" if text in self._notes else ""),
        ]

    def __getattr__(self, command: str) -> Callable[..., None]:
        return lambda *arguments: self.lines.append(
            f"    ops.{command}({', '.join(map(_literal, arguments))})"
        )


def frame_script(frame: PlaneFrame, title: str, beams: ArrayLike, columns: ArrayLike) -> str:
    """`beams` and `columns` name the sections, for the comments."""
    notes = {f"Beam at floor {i + 1}, bay {j + 1}": str(name) for (i, j), name in np.ndenumerate(beams)}
    notes |= {f"Column in story {i + 1}, line {j + 1}": str(name) for (i, j), name in np.ndenumerate(columns)}
    built = build_frame(frame, writer := _Writer(notes))
    values = {
        "floor_nodes": built.floor_nodes,
        "masses": frame.floor_masses.tolist(),
        "heights": frame.story_heights.tolist(),
        "damped": built.damped_elements,
        "ratio": frame.damping.ratio,
        "modes": [min(mode, frame.stories) for mode in frame.damping.modes],
        "factor": frame.damping.stiffness_factor,
    }
    template = Template(resource_path("opensees_script.txt").read_text(encoding="utf-8"))
    literals = {name: _literal(value) for name, value in values.items()}
    return template.substitute(literals, title=_comment(title), model="\n".join(writer.lines))
