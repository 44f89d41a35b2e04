"""What a finished study or check gives to the report."""

import base64
from pathlib import Path
from typing import NamedTuple

import pandas as pd
import yaml
from PIL import Image

from sidesway_workflow.report import captions
from sidesway_workflow.report.grid import Grid
from sidesway_workflow.runtime.tables import read_provenance
from sidesway_workflow.runtime.warned import warnings_in

_SCREEN_DPI = 110


class Figure(NamedTuple):
    """Its size is in screen pixels, so that text is as large in one figure as in the next."""

    name: str
    caption: str
    data: str
    width: int
    height: int


def _figure(path: Path, caption: str) -> Figure:
    with Image.open(path) as image:
        width, height = (round(side * _SCREEN_DPI / image.info["dpi"][0]) for side in image.size)
    return Figure(path.stem, caption, base64.b64encode(path.read_bytes()).decode(), width, height)


class Part:
    """Its tables are in `folder`, and its figures in `drawn`. A `borrowed` one is the reference's."""

    def __init__(self, name: str, folder: Path, drawn: Path, borrowed: bool = False) -> None:
        self.name, self.folder, self.borrowed, self.texts = name, folder, borrowed, captions.texts(name)
        self.provenance = read_provenance(folder)
        self.settings = yaml.safe_dump(self.provenance["config"], default_flow_style=None, sort_keys=False)
        self.warnings = warnings_in(folder)
        self.missing: list[str] = []
        self.figures = [_figure(*found) for found in self._present(drawn, "figures", ".png")]
        self.tables: list[tuple[str, str, Grid]] = []
        self.outcomes: list[tuple[str, Grid]] = []
        self.analyses = self.unconverged = 0
        for path, caption in self._present(folder, "tables", ".csv"):
            table = pd.read_csv(path)
            if path.stem.endswith("analysis_outcomes"):
                self.outcomes.append((caption, Grid.of(table, table.unconverged > 0)))
                self.analyses += table.total.sum()
                self.unconverged += table.unconverged.sum()
            else:
                self.tables.append((path.stem, caption, Grid.of(table)))

    def _present(self, folder: Path, kind: str, suffix: str) -> list[tuple[Path, str]]:
        """A run that failed after an earlier one had finished may have taken files away."""
        listed = {folder / kind / f"{name}{suffix}": text for name, text in self.texts.get(kind, {}).items()}
        self.missing += [path.name for path in listed if not path.exists()]
        return [(path, text) for path, text in listed.items() if path.exists()]
