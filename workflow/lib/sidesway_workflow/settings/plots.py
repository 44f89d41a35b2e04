"""The settings of every figure."""

from typing import Annotated

from pydantic import Field

from sidesway._settings import Settings


class PlotSettings(Settings):
    dpi: Annotated[int, Field(ge=30, le=1200)]
    font_size: Annotated[float, Field(ge=4, le=24)]
