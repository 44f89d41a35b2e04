"""How a backbone becomes a surrogate oscillator, in the study and in `assess` alike."""

from typing import Any

from sidesway._settings import Fraction, Positive, Settings
from sidesway.analysis.surrogate import BeyondUltimate


class SurrogateSettings(Settings):
    """`effective_height_ratio` is the share of the height that stands in for H/Γ where Γ is unknown."""

    gamma: Positive
    damping_ratio: Fraction
    effective_height_ratio: Fraction
    beyond_ultimate: BeyondUltimate = "fails"

    @property
    def spring(self) -> dict[str, Any]:
        """As arguments of `surrogate_oscillator`."""
        return self.model_dump(include={"gamma", "damping_ratio", "beyond_ultimate"})
