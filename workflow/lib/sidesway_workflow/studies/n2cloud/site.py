"""The site's code spectra, and the risk that is accepted at each limit state."""

from sidesway._settings import Fraction, Positive, Settings
from sidesway.motions.ntc2018 import Ntc2018Spectrum, Soil
from sidesway.stats.dcfd import acceptable_rate


class Level(Ntc2018Spectrum):
    probability: Fraction


class Site(Settings):
    soil: Soil
    reference_years: Positive
    sld: Level
    slv: Level
    slc: Level

    def level(self, limit_state: str) -> Level:
        """The infills' life safety is checked at the frame's."""
        return getattr(self, limit_state.removesuffix("_infills"))

    def acceptable_rate(self, limit_state: str) -> float:
        return acceptable_rate(self.level(limit_state).probability, self.reference_years)
