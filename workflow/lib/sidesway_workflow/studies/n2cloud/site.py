"""The site's code spectra, and the risk that is accepted at each limit state."""

from sidesway._settings import Fraction, Positive, Settings
from sidesway.motions.ntc2018 import Ntc2018Spectrum, Soil
from sidesway.stats.dcfd import acceptable_rate


class Level(Ntc2018Spectrum):
    """A limit state's elastic spectrum, and the `probability` that it is exceeded in the reference period."""

    probability: Fraction


class Site(Settings):
    """The soil class, the reference period, and the code's shaking for each limit state."""

    soil: Soil
    reference_years: Positive
    sld: Level
    slv: Level
    slc: Level

    def level(self, limit_state: str) -> Level:
        """The shaking for one of the `LIMIT_STATES`. SLV-infills shares that of SLV."""
        return getattr(self, limit_state.removesuffix("_infills"))

    def acceptable_rate(self, limit_state: str) -> float:
        """How often the limit state may be exceeded, per year."""
        return acceptable_rate(self.level(limit_state).probability, self.reference_years)
