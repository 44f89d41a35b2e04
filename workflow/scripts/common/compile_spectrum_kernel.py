"""Find one spectral ordinate, which fills numba's cache."""

import numpy as np

from sidesway.motions import Record, spectral_acceleration
from sidesway_workflow.runtime.jobs import begin

begin()
spectral_acceleration(Record("pulse", 0.01, np.array([0, 1, 0])), 1.0)
