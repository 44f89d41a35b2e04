"""What the analyses of every kind of model refuse."""

import math

UNSTABLE = "the frame is unstable under its gravity load"


def require_positive(**values: float) -> None:
    for name, value in values.items():
        if not value > 0:
            raise ValueError(f"{name} must be positive, not {value}")


def require_finite_scale(scale: float) -> None:
    if not math.isfinite(scale):
        raise ValueError(f"scale must be finite, not {scale}")
