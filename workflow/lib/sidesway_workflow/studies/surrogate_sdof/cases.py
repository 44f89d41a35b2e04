"""The frames that the study's jobs analyse."""

from typing import NamedTuple

from sidesway.design.steel.building import Building
from sidesway.design.steel.frame import DesignBasis, FrameSections, SteelFrame, design_steel_frame


class FrameCase(NamedTuple):
    """A steel moment frame, before it is designed.

    name: an archetype's name or `example2`. It labels the results and seeds the random numbers.
    building: the geometry and loads.
    sections: the beams and columns, where the paper lists them.
    """

    name: str
    building: Building
    sections: FrameSections | None = None

    def design(self, basis: DesignBasis) -> SteelFrame:
        """The frame with its `sections`, or else with members sized to the code values of `basis`."""
        return design_steel_frame(self.building, basis, self.sections)
