"""OpenSeesPy, imported so that it loads without a system BLAS and keeps quiet."""

import ctypes
import importlib
import importlib.util
import os
from pathlib import Path
from types import ModuleType


def _preload_bundled_libraries() -> None:
    spec = importlib.util.find_spec("openseespylinux")
    for folder in (spec and spec.submodule_search_locations) or []:
        for name in ("libquadmath", "libgfortran", "libblas"):
            for path in Path(folder, "lib").glob(f"{name}*"):
                ctypes.CDLL(str(path), ctypes.RTLD_GLOBAL)


def _load() -> ModuleType:
    try:
        return importlib.import_module("openseespy.opensees")
    except RuntimeError:
        # The 3.7 wheel holds a BLAS, but its LAPACK looks for one on the system only.
        _preload_bundled_libraries()
        return importlib.import_module("openseespy.opensees")


ops = _load()
ops.logFile(os.devnull, "-noEcho")


def analyze(*arguments: float) -> bool:
    """Whether `ops.analyze` converged. After a failure the model is back at its last committed step.

    From 3.7.0 to at least 3.8.0, OpenSees does not revert a constrained node after a failed step, so a retry would
    part joints from their diaphragm. Setting the analysis up anew from the committed state mends that.
    """
    if ops.analyze(*arguments) == 0:
        return True
    ops.domainChange()
    return False
